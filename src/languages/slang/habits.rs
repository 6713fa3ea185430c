//! Words of their own for the mistakes that C and Pascal teach.

use crate::diagnostic::{Diagnostic, Origin};
use crate::grammar::{Grammar, Terminal};
use crate::languages::Syntax;
use crate::messages::{Message, msg};
use crate::parser::{NodeId, SyntaxError, TokenEdit};
use crate::source::{Edit, Span, abridged};

pub fn diagnose(syntax: &Syntax, error: &SyntaxError) -> Option<Diagnostic> {
    if let Some(diagnostic) = foreign_word(syntax, error.position) {
        return Some(diagnostic);
    }
    match error.repair.as_ref().map(|repair| repair.edit()) {
        Some(TokenEdit::Stray { .. }) => Some(late_declaration(syntax, error.next_node)),
        Some(edit @ TokenEdit::Splice { at, deleted, inserted }) => {
            let written: Vec<&str> = (*at..at + deleted).map(|position| syntax.terminal_name(position)).collect();
            let meant: Vec<&str> =
                inserted.iter().map(|&terminal| syntax.grammar().terminals[terminal].text.as_str()).collect();
            Some(syntax.repaired(edit, habit(syntax, *at, &written, &meant)?))
        }
        Some(_) => None,
        None => unrepaired_habit(syntax, error),
    }
}

/// A word whose repair would change what the program means gets an explanation and no fix.
fn foreign_word(syntax: &Syntax, at: usize) -> Option<Diagnostic> {
    let (word, after) =
        (syntax.lexeme(at).to_uppercase(), syntax.terminals.get(at + 2).map(|_| syntax.terminal_name(at + 2)));
    let error = |message| Diagnostic::error(Origin::Parse, syntax.token(at).span, message);
    Some(match word.as_str() {
        "AND" | "OR" => error(msg!("parse-no-connectives", word = word.as_str())),
        "MOD" => error(msg!("parse-foreign-operator", written = word.as_str(), meant = "|")).replaced_by("|"),
        "DIV" => error(msg!("parse-foreign-operator", written = word.as_str(), meant = "/")).replaced_by("/"),
        "INT" if at > 0 && syntax.terminal_name(at - 1) == ";" && after == Some(";") => {
            error(msg!("parse-type-without-var"))
        }
        "(" => foreign_statement(syntax, at.checked_sub(1)?)?,
        _ => return None,
    })
}

/// Another language's name for `WRITE` or `READ`.
fn foreign_statement(syntax: &Syntax, at: usize) -> Option<Diagnostic> {
    if at > 0 && !matches!(syntax.terminal_name(at - 1), ";" | "BEGIN" | "THEN" | "ELSE" | "DO") {
        return None;
    }
    let meant = match syntax.lexeme(at).to_uppercase().as_str() {
        "PRINT" | "PRINTF" | "PRINTLN" | "PUTS" | "ESCRIBIR" | "IMPRIMIR" => "WRITE",
        "INPUT" | "SCANF" | "READLN" | "LEER" => "READ",
        _ => return None,
    };
    let message = msg!("parse-foreign-statement", written = syntax.lexeme(at), meant = meant);
    Some(Diagnostic::error(Origin::Parse, syntax.token(at).span, message).replaced_by(meant))
}

/// A list in parentheses after the name of a procedure.
pub fn parameters(grammar: &Grammar, terminals: &[Terminal], at: usize) -> Option<usize> {
    const LONGEST_LIST: usize = 60;
    let mut names = terminals[at.checked_sub(2)?..].iter().map(|&terminal| grammar.terminals[terminal].text.as_str());
    if !matches!([names.next()?, names.next()?, names.next()?], ["CALL" | "PROC", "ID", "("]) {
        return None;
    }
    let mut depth = 1;
    let closes = |name: &str| {
        depth += i32::from(name == "(") - i32::from(name == ")");
        depth == 0
    };
    names
        .take(LONGEST_LIST)
        .take_while(|name| !matches!(*name, ":=" | "BEGIN"))
        .position(closes)
        .map(|inside| inside + 2)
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

/// The strategies that do not repair still know a habit by what was found and what was expected.
fn unrepaired_habit(syntax: &Syntax, error: &SyntaxError) -> Option<Diagnostic> {
    let (at, found) = (error.position, syntax.terminals[error.position]);
    let habits = &syntax.language.hints.habits;
    let &(_, meant) = habits.iter().find(|(written, meant)| *written == found && error.expected.contains(*meant))?;
    let message = habit(syntax, at, &[syntax.terminal_name(at)], &[&syntax.grammar().terminals[meant].text])?;
    Some(syntax.repaired(&TokenEdit::Splice { at, deleted: 1, inserted: vec![meant] }, message))
}

fn habit(syntax: &Syntax, at: usize, written: &[&str], meant: &[&str]) -> Option<Message> {
    let before = |distance: usize| at.checked_sub(distance).map(|position| syntax.terminal_name(position));
    let next = || abridged(syntax.lexeme(at + written.len()), 32);
    Some(match (written, meant) {
        (["="], [":="]) => msg!("parse-equals-for-assign"),
        ([":="], ["="]) => msg!("parse-assign-for-equals"),
        (["-"], ["NEG"]) => msg!("parse-unary-minus", operand = if next() == "(" { "(…)".to_owned() } else { next() }),
        (["END", ..], ["FI"]) => msg!("parse-end-for-closer", opener = "IF", closer = "FI"),
        (["END", ..], ["OD"]) => msg!("parse-end-for-closer", opener = "DO", closer = "OD"),
        ([], ["FI", ";"]) => msg!("parse-unclosed", opener = "IF", closer = "FI;"),
        ([], ["OD", ";"]) => msg!("parse-unclosed", opener = "DO", closer = "OD;"),
        ([], ["INT"]) if before(1) == Some("VAR") => msg!("parse-var-without-type", name = next()),
        ([], ["VAR"]) => msg!("parse-type-without-var"),
        ([], ["CALL"]) => msg!("parse-missing-call", name = next()),
        ([], ["."]) => msg!("parse-missing-period"),
        (["(", ..], _) if matches!(before(2), Some("CALL" | "PROC")) => msg!("parse-no-parameters"),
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
