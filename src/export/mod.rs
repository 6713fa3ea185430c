//! A compilation's tables, written out.

mod book_listing;
mod listing;
mod text;
mod tm;

use std::io::{self, Write};

pub use text::write as write_text;

use crate::messages::{Locale, Message, msg};
use crate::pipeline::SourceKind;
use crate::views::phase::FINISHED;
use crate::views::tree::{Folds, TreeKind, TreeView};
use crate::views::{Compiled, optimise, parsing, quads, scopes, tokens};

/// The events of a larger text would not fit in memory.
const MAX_TRACED_BYTES: usize = 4 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Listing,
    Tokens,
    Summary,
    Trace,
    Tree,
    Ast,
    Symbols,
    Quads,
    Tm,
}

impl Subject {
    /// Each with its name on the command line and the key of its title, in the order of declaration.
    pub const TABLE: [(Self, &'static str, &'static str); 9] = [
        (Self::Listing, "listing", "title-listing"),
        (Self::Tokens, "tokens", "title-tokens"),
        (Self::Summary, "summary", "title-summary"),
        (Self::Trace, "trace", "title-trace"),
        (Self::Tree, "tree", "title-parse-tree"),
        (Self::Ast, "ast", "title-syntax-tree"),
        (Self::Symbols, "symbols", "title-symbols"),
        (Self::Quads, "quads", "phase-quads"),
        (Self::Tm, "tm", "phase-code"),
    ];

    pub fn name(self) -> &'static str {
        Self::TABLE[self as usize].1
    }

    pub fn title_key(self) -> &'static str {
        Self::TABLE[self as usize].2
    }

    /// Whether a text is to be compiled with its events.
    pub fn needs_events(self, text: &str) -> bool {
        self == Self::Trace && text.len() <= MAX_TRACED_BYTES
    }

    /// Why a compilation has no such thing to write, if it has none.
    pub fn obstacle(self, compiled: &Compiled) -> Option<Message> {
        match self {
            Self::Listing => None,
            Self::Quads | Self::Tm if compiled.diagnostics.has_errors() => Some(msg!("export-has-errors")),
            Self::Tm => None,
            Self::Trace if compiled.source.text().len() > MAX_TRACED_BYTES => {
                Some(msg!("export-trace-limit", limit = MAX_TRACED_BYTES >> 20))
            }
            _ => compiled.front.is_none().then(|| msg!("export-not-for-tm")),
        }
    }
}

pub fn write(subject: Subject, compiled: &Compiled, name: &str, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let tree = |front, kind, out: &mut dyn Write| {
        text::write(&TreeView::new(front, kind, &Folds::default()).outline(front, FINISHED), out)
    };
    match (subject, &compiled.front, &compiled.back) {
        (Subject::Listing, Some(front), _) if compiled.options.kind == SourceKind::Tiny => {
            book_listing::write(compiled, front, name, locale, out)
        }
        (Subject::Listing, ..) => listing::write(compiled, name, locale, out),
        (Subject::Tm, ..) => tm::write(compiled, name, locale, out),
        (Subject::Tokens, Some(front), _) => text::write(&tokens::table(&front.syntax, FINISHED, None, locale), out),
        (Subject::Summary, Some(_), _) => text::write(&tokens::summary(compiled, locale), out),
        (Subject::Trace, Some(front), _) => {
            text::write(&parsing::trace(compiled, &front.syntax, FINISHED, locale), out)
        }
        (Subject::Tree, Some(front), _) => tree(front, TreeKind::Parse, out),
        (Subject::Ast, Some(front), _) => tree(front, TreeKind::Syntax, out),
        (Subject::Symbols, Some(front), _) => text::write(&scopes::symbols(compiled, front, FINISHED, locale), out),
        (Subject::Quads, Some(front), Some(back)) if back.optimisation.is_some() => {
            text::write(&optimise::result(compiled, (front, back), locale), out)
        }
        (Subject::Quads, Some(front), Some(back)) => {
            text::write(&quads::table(compiled, (front, back), FINISHED, locale), out)
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests;
