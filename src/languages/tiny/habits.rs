//! Words of their own for what people expect of TINY and it does not have.

use crate::diagnostic::{Diagnostic, Origin};
use crate::grammar::{Grammar, Terminal};
use crate::languages::Syntax;
use crate::messages::msg;
use crate::parser::{SyntaxError, TokenEdit};
use crate::source::{Edit, Span};

pub fn diagnose(syntax: &Syntax, error: &SyntaxError) -> Option<Diagnostic> {
    let (at, edit) = (error.position, error.repair.as_ref().map(|repair| repair.edit()));
    let before = at.checked_sub(1).map_or("", |before| syntax.terminal_name(before));
    let error_at = |position: usize, message| Diagnostic::error(Origin::Parse, syntax.token(position).span, message);
    match (edit, before, syntax.terminal_name(at)) {
        (Some(edit @ &TokenEdit::Respell { at, terminal }), ..) => {
            let (written, word) = (syntax.lexeme(at), syntax.grammar().terminals[terminal].text.as_str());
            if matches!(written.to_lowercase().as_str(), "while" | "do") {
                return Some(error_at(at, msg!("parse-no-while")));
            }
            let message = msg!("parse-upper-case", found = written, meant = word);
            written.eq_ignore_ascii_case(word).then(|| syntax.repaired(edit, message))
        }
        (Some(TokenEdit::Splice { deleted: 1, inserted, .. }), ";", "end" | "until" | "else" | "$")
            if inserted.is_empty() =>
        {
            let edit = edit.filter(|edit| edit.at() + 1 == at)?;
            Some(syntax.repaired(edit, msg!("parse-separator-before-closer", closer = syntax.describe_token(at))))
        }
        (Some(_), _, "-") if before != ";" && !error.expected.contains(syntax.terminals[at]) => {
            // After `*`, `/` or `-` a plain `0 -` would group wrongly.
            let place = Span::empty_at(syntax.token(at).span.start);
            let fix = (!matches!(before, "*" | "/" | "-")).then(|| Edit::new(place, "0 ")).into_iter().collect();
            Some(Diagnostic { fix, ..error_at(at, msg!("parse-no-unary-minus")) })
        }
        (Some(edit @ TokenEdit::Splice { deleted: 1, inserted, .. }), _, found) if edit.at() == at => {
            match (found, inserted.first().map(|&meant| syntax.grammar().terminals[meant].text.as_str())) {
                ("=", Some(":=")) => Some(syntax.repaired(edit, msg!("parse-equals-for-assign"))),
                (":=", Some("=")) => Some(syntax.repaired(edit, msg!("parse-assign-for-equals"))),
                _ => None,
            }
        }
        _ => None,
    }
}

/// A `;` after the last statement of a sequence.
pub fn trailing_separator(grammar: &Grammar, terminals: &[Terminal], at: usize) -> Option<usize> {
    let name = |at: usize| terminals.get(at).map(|&terminal| grammar.terminals[terminal].text.as_str());
    matches!((name(at)?, name(at + 1)?), (";", "end" | "until" | "else" | "$")).then_some(1)
}

/// A test without a comparison lacks one.
pub fn favourite(grammar: &Grammar, terminals: &[Terminal], at: usize) -> Option<Terminal> {
    const LONGEST_TEST: usize = 60;
    let name = |terminal: &Terminal| grammar.terminals[*terminal].text.as_str();
    let ends_operands = |word: &&str| !matches!(*word, "ID" | "NUM" | "(" | ")" | "+" | "-" | "*" | "/");
    let opener = terminals[..at].iter().rev().take(LONGEST_TEST).map(name).find(ends_operands)?;
    let closer = terminals[at..].iter().take(LONGEST_TEST).map(name).find(ends_operands)?;
    grammar.terminal_named("<").filter(|_| matches!(opener, "if" | "until") && !matches!(closer, "<" | "="))
}
