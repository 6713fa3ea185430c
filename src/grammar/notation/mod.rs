//! Reads a grammar as textbooks, slides and other tools write it, and writes one back.

mod doubts;
pub mod entries;
mod print;
mod rules;
mod words;
mod yacc;

use std::path::Path;

pub use print::{print, quoted_if_needed};

use super::written::{Builder, Mistake, Written};
use crate::diagnostic::{Diagnostic, Diagnostics, Origin, Severity};
use crate::messages::msg;
use crate::source::Span;

/// What the user or the file's name says of the notation. The rest is guessed from the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub is_ebnf: bool,
    pub symbols: Option<Symbols>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbols {
    Words,
    /// Each character is a symbol.
    Letters,
}

impl Style {
    pub fn of_file(path: &Path) -> Self {
        Self { is_ebnf: path.extension().is_some_and(|found| found.eq_ignore_ascii_case("ebnf")), symbols: None }
    }
}

/// How a text was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Rules(Symbols),
    Yacc,
}

/// Returns nothing if there are errors.
pub fn read(text: &str, style: Style, diagnostics: &mut Diagnostics) -> Option<(Written, Notation)> {
    let mut builder = Builder::new();
    let read = if yacc::is_yacc(text) {
        yacc::read(text, &mut builder).map(|()| Notation::Yacc)
    } else {
        rules::read(text, style, &mut builder, diagnostics).map(Notation::Rules)
    };
    let notation = read.map_err(|mistake| report(mistake, diagnostics)).ok()?;
    if builder.written.productions.is_empty() && !diagnostics.has_errors() {
        report((Span::default(), msg!("notation-no-rules")), diagnostics);
    }
    (!diagnostics.has_errors()).then_some((builder.written, notation))
}

/// Whether a text with no telling extension starts as a grammar does.
pub fn looks_like_grammar(text: &str) -> bool {
    let start = &text[..text.floor_char_boundary(4096)];
    let tokens = words::split(start, &mut Diagnostics::default());
    let is_name = |token: &words::Token| !token.text.starts_with(|c: char| c.is_ascii_digit() || c == '*');
    matches!(&tokens[..], [head, arrow, ..] if is_name(head) && arrow.kind == words::Kind::Arrow)
        || yacc::is_yacc(start)
}

fn report((span, message): Mistake, diagnostics: &mut Diagnostics) {
    diagnostics.push(Diagnostic::error(Origin::Parse, span, message));
}

fn warn((span, message): Mistake, diagnostics: &mut Diagnostics) {
    diagnostics.push(Diagnostic::new(Severity::Warning, Origin::Parse, span, message));
}
