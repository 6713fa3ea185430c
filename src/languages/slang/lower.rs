//! SLANG's parse tree to the AST. After syntax errors any part of a rule may be missing.

use std::collections::HashMap;

use crate::ast::{
    Ast, BinaryOperator, Block, BlockId, Body, Comparison, Declaration, DeclarationKind, Expression, ExpressionId,
    ExpressionKind, Name, NameId, Spelling, SpellingId, Statement, StatementId, StatementKind, UnaryOperator,
    WriteItem,
};
use crate::languages::Syntax;
use crate::parser::{Leaf, NodeId, Tree};
use crate::source::Span;

pub fn lower(syntax: &Syntax, recovered: bool) -> Ast {
    let ast = Ast { recovered, ..Ast::default() };
    let mut lowering = Lowering { syntax, tree: &syntax.parse.tree, ast, spellings: HashMap::new(), block: Ast::MAIN };
    lowering.block(lowering.child(Tree::ROOT, "block").unwrap_or(Tree::ROOT));
    if recovered {
        lowering.note_skipped_names();
    }
    lowering.ast
}

struct Lowering<'a> {
    syntax: &'a Syntax,
    tree: &'a Tree,
    ast: Ast,
    /// By the text as written and as folded, so that most names are found without folding.
    spellings: HashMap<String, SpellingId>,
    /// The block that declarations go to.
    block: BlockId,
}

impl<'a> Lowering<'a> {
    /// `block → BEGIN declaration_part [ statement_part ] END`
    fn block(&mut self, node: NodeId) -> BlockId {
        let id = BlockId::new(self.ast.blocks.len());
        let (opener, closer) = (self.span_of_child(node, "BEGIN"), self.span_of_child(node, "END"));
        self.ast.blocks.push(Block { span: self.span(node), opener, closer, ..Block::default() });
        let outer = std::mem::replace(&mut self.block, id);
        self.ast.blocks[id].body = self.statements(node);
        self.block = outer;
        id
    }

    /// The statements in a node's lists. A declaration goes to the block, wherever it stands.
    fn statements(&mut self, node: NodeId) -> Vec<StatementId> {
        let mut statements = Vec::new();
        for child in self.tree.children(node) {
            match self.symbol(child) {
                "statement" => statements.extend(self.rules(child).next().and_then(|kind| self.statement(kind))),
                "declaration_part" | "statement_part" => statements.append(&mut self.statements(child)),
                "constant_declaration" => self.constants(child),
                "variable_declaration" => self.variables(child),
                "procedure_declaration" => self.procedure(child),
                _ => {}
            }
        }
        statements
    }

    /// `constant_declaration → type_declarer ID "=" NUMBER { "," ID "=" NUMBER } ";"`
    fn constants(&mut self, node: NodeId) {
        let damaged = self.is_damaged(node);
        for (name, number) in self.children(node, "ID").zip(self.children(node, "NUMBER")) {
            let kind = DeclarationKind::Constant(self.number(number).unwrap_or(1));
            let name = self.declared_name(node, Some(name));
            self.declare(name, kind, self.ast.names[name].span.to(self.span(number)), damaged);
        }
    }

    /// `variable_declaration → VAR type_declarer ID { "," ID } ";"`
    fn variables(&mut self, node: NodeId) {
        let damaged = self.is_damaged(node);
        for name in self.children(node, "ID") {
            let name = self.declared_name(node, Some(name));
            self.declare(name, DeclarationKind::Variable, self.ast.names[name].span, damaged);
        }
    }

    /// `procedure_declaration → PROC ID [ ";" ] block ";"`
    fn procedure(&mut self, node: NodeId) {
        let name = self.declared_name(node, self.child(node, "ID"));
        let block = self.block(self.child(node, "block").unwrap_or(node));
        self.declare(name, DeclarationKind::Procedure(block), self.span(node), false);
    }

    fn declare(&mut self, name: NameId, kind: DeclarationKind, span: Span, damaged: bool) {
        self.ast.blocks[self.block].declarations.push(Declaration { name, kind, span, damaged });
    }

    fn statement(&mut self, node: NodeId) -> Option<StatementId> {
        let kind = match self.symbol(node) {
            // assign_statement → ID ":=" expression
            "assign_statement" => StatementKind::Assign {
                target: self.name(node, self.child(node, "ID")),
                value: self.expression_in(node, self.child(node, "expression")),
            },
            // if_statement → IF relation THEN statement_part [ else_part ] FI
            "if_statement" => {
                let else_part = self.child(node, "else_part");
                let end = self.span_of_child(node, "FI");
                let middle = else_part.map_or(end, |part| self.span_of_child(part, "ELSE"));
                StatementKind::If {
                    condition: self.expression_in(node, self.child(node, "relation")),
                    then: self.body(node, "THEN", middle),
                    otherwise: else_part.map(|part| self.body(part, "ELSE", end)),
                }
            }
            // while_statement → WHILE relation DO statement_part OD
            "while_statement" => StatementKind::While {
                condition: self.expression_in(node, self.child(node, "relation")),
                body: self.body(node, "DO", self.span_of_child(node, "OD")),
            },
            // for_statement → FOR ID ( "=" | ":=" ) expression TO expression DO statement_part OD
            "for_statement" => StatementKind::For {
                counter: self.declared_name(node, self.child(node, "ID")),
                from: self.expression_in(node, self.child(node, "expression")),
                to: self.expression_in(node, self.children(node, "expression").nth(1)),
                body: self.body(node, "DO", self.span_of_child(node, "OD")),
            },
            // call_statement → CALL ID
            "call_statement" => StatementKind::Call(self.name(node, self.child(node, "ID"))),
            // read_statement → READ "(" ID { "," ID } ")"
            "read_statement" => {
                StatementKind::Read(self.children(node, "ID").map(|id| self.name(node, Some(id))).collect())
            }
            // write_statement → WRITE "(" write_item { "," write_item } ")"
            "write_statement" => {
                StatementKind::Write(self.children(node, "write_item").map(|item| self.write_item(item)).collect())
            }
            _ => return None,
        };
        self.ast.statements.push(Statement { kind, span: self.span(node), damaged: self.is_damaged(node) });
        Some(StatementId::new(self.ast.statements.len() - 1))
    }

    fn body(&mut self, node: NodeId, opener: &'static str, closer: Span) -> Body {
        Body { opener: self.span_of_child(node, opener), statements: self.statements(node), closer }
    }

    /// `write_item → expression | STRING`
    fn write_item(&mut self, node: NodeId) -> WriteItem {
        match self.child(node, "STRING") {
            Some(string) => WriteItem::Text(self.span(string)),
            None => WriteItem::Value(self.expression_in(node, self.child(node, "expression"))),
        }
    }

    fn expression_in(&mut self, parent: NodeId, node: Option<NodeId>) -> ExpressionId {
        match node {
            Some(node) if self.symbol(node) == "factor" => self.factor(node),
            Some(node) => self.operations(node),
            None => self.operand(ExpressionKind::Invalid, Span::empty_at(self.span(parent).end)),
        }
    }

    /// `relation`, `expression` and `term`: operands with operators between them, grouped from the left.
    fn operations(&mut self, node: NodeId) -> ExpressionId {
        let is_operator = |lowering: &Self, part: &NodeId| lowering.symbol(*part).ends_with("_operator");
        let mut parts = self.rules(node).peekable();
        let first = parts.next_if(|part| !is_operator(self, part));
        let mut left = self.expression_in(node, first);
        while let Some(operator) = parts.next() {
            let operand = parts.next_if(|part| !is_operator(self, part));
            let right = self.expression_in(node, operand);
            let kind = infix(self.sign(operator), left, right);
            left = self.operation(kind, self.span(operator), left, right);
        }
        left
    }

    /// `factor → NUMBER | ID | "(" relation ")" | unary_op factor | COS "(" expression ")"`
    fn factor(&mut self, node: NodeId) -> ExpressionId {
        let Some(first) = self.tree.children(node).find(|&child| !self.symbol(child).is_empty()) else {
            return self.expression_in(node, None);
        };
        let token = self.span(first);
        let operator = match self.symbol(first) {
            "NUMBER" => {
                return self.operand(self.number(first).map_or(ExpressionKind::Invalid, ExpressionKind::Number), token);
            }
            "ID" => {
                let name = self.name(node, Some(first));
                return self.operand(ExpressionKind::Name(name), token);
            }
            "(" => None,
            "COS" => Some(UnaryOperator::Cosine),
            _ if self.sign(first) == "ABS" => Some(UnaryOperator::Absolute),
            _ => Some(UnaryOperator::Negate),
        };
        let inner = self.expression_in(node, self.rules(node).find(|&part| part != first));
        let whole = match operator {
            Some(operator) => self.operation(ExpressionKind::Unary(operator, inner), token, inner, inner),
            None => inner,
        };
        let span = self.span(node);
        let expression = &mut self.ast.expressions[whole];
        (expression.span, expression.parenthesised) = (span, operator.is_none());
        whole
    }

    fn operand(&mut self, kind: ExpressionKind, span: Span) -> ExpressionId {
        let id = ExpressionId::new(self.ast.expressions.len());
        self.ast.expressions.push(Expression { kind, span, token: span, parenthesised: false, first: id });
        id
    }

    fn operation(
        &mut self,
        kind: ExpressionKind,
        token: Span,
        left: ExpressionId,
        right: ExpressionId,
    ) -> ExpressionId {
        let (left, right) = (self.ast.expressions[left], self.ast.expressions[right]);
        let span = left.span.to(right.span).to(token);
        self.ast.expressions.push(Expression { kind, span, token, parenthesised: false, first: left.first });
        ExpressionId::new(self.ast.expressions.len() - 1)
    }

    fn number(&self, leaf: NodeId) -> Option<i32> {
        self.syntax.lexeme(self.tree.leaf(leaf)?.token()?).parse().ok()
    }

    fn name(&mut self, parent: NodeId, leaf: Option<NodeId>) -> NameId {
        let token = leaf.and_then(|leaf| self.tree.leaf(leaf)?.token());
        let name = Name { spelling: token.map(|token| self.spelling(token)), span: self.span(leaf.unwrap_or(parent)) };
        self.ast.names.push(name);
        NameId::new(self.ast.names.len() - 1)
    }

    fn declared_name(&mut self, parent: NodeId, leaf: Option<NodeId>) -> NameId {
        let name = self.name(parent, leaf);
        match self.ast.names[name].spelling {
            Some(spelling) => self.ast.spellings[spelling].may_be_declared = true,
            None => self.ast.lost_declaration = true,
        }
        name
    }

    fn spelling(&mut self, token: usize) -> SpellingId {
        let written = self.syntax.lexeme(token);
        if let Some(&known) = self.spellings.get(written) {
            return known;
        }
        let text = self.syntax.language.lexicon.folded(written);
        let id = *self.spellings.entry(text.clone()).or_insert(SpellingId::new(self.ast.spellings.len()));
        if id.index() == self.ast.spellings.len() {
            self.ast.spellings.push(Spelling { text, may_be_declared: false });
        }
        self.spellings.insert(written.to_owned(), id);
        id
    }

    fn note_skipped_names(&mut self) {
        for leaf in self.tree.leaves() {
            if let Leaf::Skipped(token) | Leaf::Respelt(token, _) = leaf
                && self.syntax.terminal_name(token as usize) == "ID"
            {
                let spelling = self.spelling(token as usize);
                self.ast.spellings[spelling].may_be_declared = true;
            }
        }
    }

    /// Whether recovery or the scanner changed a node's own tokens, up to the statements inside it.
    /// A closing `;` is no part of what it means.
    fn is_damaged(&self, node: NodeId) -> bool {
        if !self.ast.recovered {
            return false;
        }
        let end = self.child(node, "statement_part").unwrap_or(self.tree.nodes[node].end);
        let is_changed =
            |part| self.symbol(part) != ";" && !matches!(self.tree.leaf(part), None | Some(Leaf::Matched(_)));
        let next_token = self.tree.nodes.get(end.index()).map_or(self.tree.token_count, |next| next.position as usize);
        let head = Span { start: self.span(node).start, end: self.syntax.token(next_token).span.start };
        let gaps = &self.syntax.scan.gaps;
        let next_gap = gaps.get(gaps.partition_point(|gap| gap.start < head.start));
        (node.index()..end.index()).map(NodeId::new).any(is_changed) || next_gap.is_some_and(|gap| gap.start < head.end)
    }

    /// The grammar symbol that a node stands for; nothing for a skipped token.
    fn symbol(&self, node: NodeId) -> &'static str {
        let grammar = self.syntax.grammar();
        match self.tree.rule(node) {
            Some(rule) => &grammar.rules[rule].name,
            None => {
                let terminal = self.tree.leaf(node).and_then(|leaf| leaf.terminal(&self.syntax.terminals));
                terminal.map_or("", |terminal| &grammar.terminals[terminal].text)
            }
        }
    }

    /// The terminal inside an operator's rule.
    fn sign(&self, operator: NodeId) -> &'static str {
        self.tree.children(operator).map(|child| self.symbol(child)).find(|sign| !sign.is_empty()).unwrap_or_default()
    }

    fn children(&self, node: NodeId, symbol: &'static str) -> impl Iterator<Item = NodeId> + use<'a> {
        let matching: Vec<NodeId> = self.tree.children(node).filter(|&child| self.symbol(child) == symbol).collect();
        matching.into_iter()
    }

    fn child(&self, node: NodeId, symbol: &'static str) -> Option<NodeId> {
        self.tree.children(node).find(|&child| self.symbol(child) == symbol)
    }

    fn rules(&self, node: NodeId) -> impl Iterator<Item = NodeId> + use<'a> {
        let tree = self.tree;
        tree.children(node).filter(move |&child| tree.rule(child).is_some())
    }

    fn span(&self, node: NodeId) -> Span {
        self.syntax.span_of_node(node)
    }

    fn span_of_child(&self, node: NodeId, symbol: &'static str) -> Span {
        self.child(node, symbol).map_or(Span::empty_at(self.span(node).end), |child| self.span(child))
    }
}

fn infix(sign: &str, left: ExpressionId, right: ExpressionId) -> ExpressionKind {
    let binary = |operator| ExpressionKind::Binary(operator, left, right);
    let compare = |comparison| ExpressionKind::Compare(comparison, left, right);
    match sign {
        "+" => binary(BinaryOperator::Add),
        "-" => binary(BinaryOperator::Subtract),
        "*" => binary(BinaryOperator::Multiply),
        "/" => binary(BinaryOperator::Divide),
        "|" => binary(BinaryOperator::Remainder),
        "%" => binary(BinaryOperator::Percent),
        "^" => binary(BinaryOperator::Power),
        "=" => compare(Comparison::Equal),
        "<>" => compare(Comparison::NotEqual),
        "<" => compare(Comparison::Less),
        "<=" => compare(Comparison::LessOrEqual),
        ">" => compare(Comparison::Greater),
        ">=" => compare(Comparison::GreaterOrEqual),
        _ => ExpressionKind::Invalid,
    }
}
