//! Habits from other languages, and closers that the layout tells of: what is put right before the search for a repair.
//!
//! A search among small edits finds a program that parses, but seldom the one that was meant: for `k--` it offers
//! `k := 1`. So a wrong program's words first go through its language's table, and then its nesting is mended by its
//! indentation. The parser reads the result, and searches only for what is still wrong.

mod blocks;
mod closers;
mod common;
mod draft;
mod layout;
mod names;
mod pairing;
mod pattern;
mod phrases;
mod reserved;
mod table;

use std::sync::LazyLock;

use fixedbitset::FixedBitSet;

pub use closers::ANY_STATEMENT;
pub use common::{Reads, rows as common_rows};
use draft::{Draft, Provenance};
pub use pairing::Construct;
pub use table::{Habit, guess, lacking, sure};

use super::Language;
use crate::base::diagnostic::Diagnostic;
use crate::base::source::{Source, Span};
use crate::compiler::scanner::Scan;
use crate::grammars::Terminal;
use crate::grammars::parser::{Leaf, Slot};

/// A longer program was not typed by hand, and goes straight to the search.
const MAX_TOKENS: usize = 250_000;

/// What a language knows of its users' habits.
pub struct Habits {
    pub table: LazyLock<Vec<Habit>>,
    /// The first is the one that can have an `ELSE`.
    pub constructs: &'static [Construct],
    pub semicolon: Semicolon,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Semicolon {
    Terminates,
    Separates,
}

/// How much is believed of what could also be a slip of the finger.
#[derive(Clone, Copy)]
pub struct Trust<'a> {
    /// Nothing of the kind is believed on or beside these lines, which are in order.
    pub doubted_lines: &'a [usize],
    /// Whether the layout is believed elsewhere.
    pub believes_layout: bool,
}

impl Trust<'_> {
    pub const ALL: Self = Self { doubted_lines: &[], believes_layout: true };

    fn doubts(self, line: usize) -> bool {
        let lines = self.doubted_lines;
        lines.get(lines.partition_point(|&own| own + 1 < line)).is_some_and(|&own| own <= line + 1)
    }
}

/// A program with its habits put right.
pub struct Reading {
    /// What the parser is to read, and for each of those tokens where it comes from and on which line it stands.
    pub terminals: Vec<Terminal>,
    pub slots: Vec<Slot>,
    pub lines: Vec<usize>,
    /// In the order of the text.
    pub habits: Vec<Found>,
    /// The written words that were taken out, in order. What the scanner said of them no longer holds.
    pub dropped: Vec<Span>,
    /// How many of the habits rest on the layout alone.
    pub by_layout: usize,
}

#[derive(Clone, Debug)]
pub struct Found {
    pub diagnostic: Diagnostic,
    /// Whether it has a word or a sign from another language, so that it cannot be a slip of the finger.
    pub is_telltale: bool,
    /// The text that was recognised, in each place that the message stands for.
    pub extents: Vec<Span>,
}

impl Found {
    /// Whether a repair inside the habit, or right beside it on its line, mends more of the same mistake.
    pub fn explains(&self, source: &Source, repair: &Diagnostic) -> bool {
        let touches = |extent: &Span| {
            let between = Span { start: extent.end.min(repair.span.end), end: extent.start.max(repair.span.start) };
            between.start >= between.end || source.slice(between).trim_matches([' ', '\t']).is_empty()
        };
        (self.is_telltale || self.diagnostic.fix.is_empty()) && self.extents.iter().any(touches)
    }
}

/// The table is tried only on the `suspects`, which are lines. Nothing if no habit is found.
pub fn read(
    language: &'static Language,
    source: &Source,
    scan: &Scan,
    terminals: &[Terminal],
    suspects: &FixedBitSet,
    trust: Trust,
) -> Option<Reading> {
    if terminals.len() + scan.gaps.len() > MAX_TOKENS {
        return None;
    }
    let mut draft = Draft::new(language, source, scan, terminals);
    table::apply(&mut draft, &language.habits.table, suspects, trust);
    blocks::raise_begins(&mut draft, trust);
    // A comment or a string that is not closed may have swallowed closers.
    let hides_words = scan.gaps.iter().any(|&gap| gap.len() > 1 && source.slice(gap).starts_with(['{', '"']));
    let by_layout =
        closers::mend(&mut draft, Trust { believes_layout: trust.believes_layout && !hides_words, ..trust });
    (!draft.findings.is_empty()).then(|| Reading::new(draft, by_layout))
}

impl Reading {
    fn new(mut draft: Draft, by_layout: usize) -> Self {
        draft.rank_edits();
        let mut leaders: Vec<usize> = (0..draft.findings.len()).filter(|&finding| draft.is_leader(finding)).collect();
        leaders.sort_by_key(|&leader| draft.findings[leader].diagnostic.span.start);
        let place = |finding: usize| leaders.iter().position(|&leader| leader == draft.leader(finding));
        let places: Vec<Option<usize>> = (0..draft.findings.len()).map(place).collect();
        let found = |&leader: &usize| {
            let finding = &draft.findings[leader];
            let fix = if finding.is_mendable { finding.diagnostic.fix.clone() } else { Vec::new() };
            Found {
                diagnostic: Diagnostic { fix, ..finding.diagnostic.clone() },
                is_telltale: false,
                extents: Vec::new(),
            }
        };
        let mut habits: Vec<Found> = leaders.iter().map(found).collect();
        for (finding, place) in
            draft.findings.iter().zip(&places).filter_map(|(finding, place)| Some((finding, (*place)?)))
        {
            habits[place].is_telltale |= finding.is_telltale;
            habits[place].extents.push(finding.extent);
        }
        draft.dropped.sort();
        let mut reading = Self {
            terminals: Vec::new(),
            slots: Vec::new(),
            lines: Vec::new(),
            habits,
            dropped: draft.dropped,
            by_layout,
        };
        for word in draft.words {
            let Some(terminal) = word.terminal else { continue };
            let leaf = match word.source {
                Provenance::Token(position) => Leaf::Matched(position as u32),
                Provenance::Respelt(position) => Leaf::Respelt(position as u32, terminal),
                Provenance::Invented | Provenance::DroppedSign => Leaf::Invented(terminal),
            };
            let habit = word.finding.filter(|_| !word.is_written()).and_then(|finding| places[finding]);
            reading.terminals.push(terminal);
            reading.slots.push(Slot { leaf, habit });
            reading.lines.push(word.line);
        }
        reading
    }

    pub fn has_dropped(&self, offset: u32) -> bool {
        self.dropped[..self.dropped.partition_point(|span| span.start <= offset)]
            .last()
            .is_some_and(|span| span.contains(offset))
    }
}
