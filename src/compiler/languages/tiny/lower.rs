//! TINY's parse tree to the AST. After syntax errors any part of a rule may be missing.

use crate::base::source::Span;
use crate::compiler::ast::{Ast, Block, Body, StatementId, StatementKind, WriteItem};
use crate::compiler::languages::Syntax;
use crate::compiler::languages::lowering::Lowering;
use crate::grammars::parser::{NodeId, Tree};

/// `program → stmt_sequence`
pub fn lower(syntax: &Syntax, recovered: bool) -> Ast {
    let mut lowering = Lowering::new(syntax, recovered);
    let lists = lowering.children(Tree::ROOT, "stmt_sequence");
    let body = lists.flat_map(|list| statements(&mut lowering, Some(list))).collect();
    let span = lowering.span(Tree::ROOT);
    let (opener, closer) = (Span::empty_at(span.start), Span::empty_at(span.end));
    lowering.ast.blocks.push(Block { span, opener, closer, declarations: Vec::new(), body });
    Ast { declares_on_use: true, ..lowering.ast }
}

/// `stmt_sequence → statement { ";" statement }`
fn statements(lowering: &mut Lowering, list: Option<NodeId>) -> Vec<StatementId> {
    let Some(list) = list else { return Vec::new() };
    lowering.rules(list).filter_map(|node| statement(lowering, lowering.rules(node).next()?)).collect()
}

fn statement(lowering: &mut Lowering, node: NodeId) -> Option<StatementId> {
    let (name, expression) = (lowering.child(node, "ID"), lowering.child(node, "exp"));
    let kind = match lowering.symbol(node) {
        // if_stmt → if exp then stmt_sequence [ else stmt_sequence ] end
        "if_stmt" => {
            let has_else = lowering.child(node, "else").is_some();
            StatementKind::If {
                condition: lowering.expression_in(node, expression),
                then: body(lowering, node, 0, ["then", if has_else { "else" } else { "end" }]),
                otherwise: has_else.then(|| body(lowering, node, 1, ["else", "end"])),
            }
        }
        // repeat_stmt → repeat stmt_sequence until exp
        "repeat_stmt" => StatementKind::Repeat {
            body: body(lowering, node, 0, ["repeat", "until"]),
            condition: lowering.expression_in(node, expression),
        },
        // assign_stmt → ID ":=" exp
        "assign_stmt" => {
            StatementKind::Assign { target: lowering.name(node, name), value: lowering.expression_in(node, expression) }
        }
        // read_stmt → read ID
        "read_stmt" => StatementKind::Read(vec![lowering.name(node, name)]),
        // write_stmt → write exp
        "write_stmt" => StatementKind::Write(vec![WriteItem::Value(lowering.expression_in(node, expression))]),
        _ => return None,
    };
    Some(lowering.add_statement(node, kind))
}

fn body(lowering: &mut Lowering, node: NodeId, index: usize, words: [&'static str; 2]) -> Box<Body> {
    let [opener, closer] = words.map(|word| lowering.span_of_child(node, word));
    Box::new(Body {
        opener,
        statements: statements(lowering, lowering.children(node, "stmt_sequence").nth(index)),
        closer,
    })
}
