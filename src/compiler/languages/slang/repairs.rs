//! What SLANG tells the search for a repair, and its own words for some of the repairs.

use crate::base::diagnostic::{Diagnostic, Origin};
use crate::base::messages::{Message, msg};
use crate::base::source::{Edit, Span, abridged};
use crate::compiler::languages::Syntax;
use crate::grammars::parser::{NodeId, SyntaxError, TokenEdit};
use crate::grammars::{Grammar, Terminal};

pub fn diagnose(syntax: &Syntax, error: &SyntaxError) -> Option<Diagnostic> {
    match error.repair.as_ref().map(|repair| repair.edit()) {
        Some(TokenEdit::Stray { .. }) => Some(late_declaration(syntax, error.next_node)),
        Some(edit @ TokenEdit::Splice { at, deleted, inserted }) => {
            let written: Vec<&str> = (*at..at + deleted).map(|position| syntax.terminal_name(position)).collect();
            let meant: Vec<&str> =
                inserted.iter().map(|&terminal| syntax.grammar().terminals[terminal].text.as_str()).collect();
            Some(syntax.repaired(edit, wording(syntax, *at, &written, &meant)?))
        }
        _ => None,
    }
}

/// A condition without a comparison lacks one, and items of a `WRITE` lack a comma sooner than an operator.
pub fn favourite(grammar: &Grammar, terminals: &[Terminal], at: usize) -> Option<Terminal> {
    const LONGEST_STATEMENT: usize = 60;
    let name = |terminal: &Terminal| grammar.terminals[*terminal].text.as_str();
    let is_inside = |word: &&str| !matches!(*word, ";" | "THEN" | "DO" | "ELSE" | "BEGIN");
    let before: Vec<&str> =
        terminals[..at].iter().rev().take(LONGEST_STATEMENT).map(name).take_while(is_inside).collect();
    let after = terminals[at..].iter().take(LONGEST_STATEMENT).map(name).take_while(is_inside);
    let has_comparison =
        before.iter().copied().chain(after).any(|word| matches!(word, "=" | "<>" | "<" | "<=" | ">" | ">="));
    grammar.terminal_named(match *before.last()? {
        "IF" | "WHILE" if !has_comparison => "<",
        "WRITE" if before.len() > 2 => ",",
        "FOR" => "=",
        _ => return None,
    })
}

fn wording(syntax: &Syntax, at: usize, written: &[&str], meant: &[&str]) -> Option<Message> {
    let next = abridged(syntax.lexeme(at + written.len()), 32);
    let follows_var = at > 0 && syntax.terminal_name(at - 1) == "VAR";
    Some(match (written, meant) {
        ([], ["INT"]) if follows_var => msg!("parse-var-without-type", name = next),
        ([], ["VAR"]) => msg!("parse-type-without-var"),
        ([], ["CALL"]) => msg!("parse-missing-call", name = next),
        ([], ["."]) => msg!("parse-missing-period"),
        _ => return None,
    })
}

/// A declaration among the statements. Its fix moves it up to the others.
fn late_declaration(syntax: &Syntax, node: NodeId) -> Diagnostic {
    let tree = &syntax.parse.tree;
    // Nesting too deep can end the parse before the declaration is entered.
    let node = node.min(NodeId::new(tree.nodes.len() - 1));
    let is_a = |node: NodeId, name: &str| tree.rule(node) == syntax.grammar().rule_named(name);
    let block = tree.ancestors(node).find(|&open| is_a(open, "block")).unwrap_or(node);
    let declarations = tree.children(block).find(|&child| is_a(child, "declaration_part"));
    let procedures_end = declarations.filter(|&part| part < node && is_a(node, "procedure_declaration"));
    let after_begin = (tree.tokens(block).start + 1).min(tree.token_count);
    let target = procedures_end.map_or(after_begin, |part| tree.tokens(part).end);

    let first = tree.tokens(node).start;
    let span = syntax.span_of_node(node);
    let with_layout = syntax.gap_before(first).to(span);
    let with_layout = Span { start: layout_start(syntax, with_layout.start, span.start), ..with_layout };
    let moved = syntax.source.slice(with_layout).to_owned();
    let message = if tree.ancestors(node).any(|open| Some(open) == declarations) {
        msg!("parse-declaration-after-procedure")
    } else {
        msg!("parse-declaration-after-statement")
    };
    let fix = vec![Edit::new(syntax.gap_before(target), moved), Edit::new(with_layout, "")];
    Diagnostic { fix, ..Diagnostic::error(Origin::Parse, syntax.token(first).span, message) }
}

/// Where the blanks before a declaration start. A comment before them stays where it is.
fn layout_start(syntax: &Syntax, previous_end: u32, start: u32) -> u32 {
    previous_end + syntax.source.slice(Span { start: previous_end, end: start }).trim_end().len() as u32
}
