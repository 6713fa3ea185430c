//! All the recovery strategies on the same text.

use super::Compiled;
use crate::base::diagnostic::{Diagnostic, Diagnostics, Origin};
use crate::base::messages::{Locale, Message, msg};
use crate::compiler::scanner::scan;
use crate::grammars::parser::{Leaf, Recovery};
use crate::views::kit::table::{Cell, Column, Row, Style, Table};

#[derive(Clone, Debug)]
pub struct Outcome {
    pub recovery: Recovery,
    /// The syntax errors that are shown.
    pub messages: Vec<Diagnostic>,
    pub errors: usize,
    pub skipped: usize,
    pub inserted: usize,
    /// Tokens respelt or moved.
    pub changed: usize,
}

impl Outcome {
    /// How many messages it gives, then what it does to the tokens.
    pub fn counts(&self) -> [Message; 4] {
        [
            ("compare-messages", self.errors),
            ("compare-skipped", self.skipped),
            ("compare-inserted", self.inserted),
            ("compare-changed", self.changed),
        ]
        .map(|(key, count)| msg!(key, count = count))
    }
}

/// A row of counts for each strategy, and under it a row for each of its messages.
pub fn table(compiled: &Compiled, locale: Locale) -> Table<'static> {
    let mut rows = Vec::new();
    for outcome in compiled.comparison() {
        let name = Cell::new(outcome.recovery.name(), Style::Accent);
        let counts = [outcome.errors, outcome.skipped, outcome.inserted, outcome.changed].map(Cell::plain);
        rows.push(Row::new([name].into_iter().chain(counts)));
        rows.extend(outcome.messages.iter().map(|found| {
            let said = Cell::plain(placed(compiled, found).text(locale));
            Row::new(std::iter::repeat_n(Cell::plain(""), 5).chain([said]))
        }));
    }
    let counts = ["column-errors", "column-skipped", "column-inserted", "column-changed"];
    let columns = [Column::left(7).titled("column-recovery", locale)]
        .into_iter()
        .chain(counts.map(|key| Column::right(0).titled(key, locale)))
        .chain([Column::left(0).titled("column-message", locale)]);
    Table::of_rows(columns.collect(), rows)
}

pub fn placed(compiled: &Compiled, found: &Diagnostic) -> Message {
    let line = compiled.source.line_of(found.span.start);
    msg!("compare-message", line = line.to_string(), problem = found.message.clone())
}

impl Compiled {
    pub fn comparison(&self) -> &[Outcome] {
        self.indexes.comparison.get_or_init(|| {
            let Some(language) = self.front.as_ref().map(|front| front.syntax.language) else { return Vec::new() };
            let mut lexical = Diagnostics::default();
            let tokens = scan(self.source.text(), language.lexicon, false, &mut lexical);
            let outcome = |recovery| {
                let mut diagnostics = lexical.clone();
                let syntax = language.parse(self.source.clone(), tokens.clone(), recovery, false, &mut diagnostics);
                let count = |counts: fn(&Leaf) -> bool| syntax.parse.tree.leaves().filter(counts).count();
                let found = diagnostics.shown().iter().filter(|found| found.origin == Origin::Parse);
                Outcome {
                    recovery,
                    messages: found.cloned().collect(),
                    errors: diagnostics.errors_in(Origin::Parse),
                    skipped: count(|leaf| matches!(leaf, Leaf::Skipped(_))),
                    inserted: count(|leaf| matches!(leaf, Leaf::Invented(_))),
                    changed: count(|leaf| matches!(leaf, Leaf::Respelt(..) | Leaf::Moved(_))),
                }
            };
            Recovery::ALL.map(outcome).into()
        })
    }
}
