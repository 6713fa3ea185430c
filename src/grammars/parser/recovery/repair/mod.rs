//! Repair: the cheapest edit after which parsing goes on (Burke and Fisher 1987; Diekmann and Tratt 2020).
//!
//! At an error, edits are tried at that token and up to four before it. Each is judged by how far a
//! bare recogniser then gets through the rest of the input. The parser is wound back to the winner's
//! place and reads the edited tokens.

mod candidates;
mod race;
mod trial;

use std::collections::VecDeque;

use super::panic::Panic;
use super::{Parser, Strategy};
use crate::grammars::parser::descent::Mark;
use crate::grammars::parser::{Hints, Input, TokenEdit};
use crate::grammars::{Grammar, PointId, RuleId, Terminal};
use candidates::Search;
pub use candidates::misspelling_distance;

const LOOK_BACK: usize = 4;

/// The search may read this many tokens, and this many more for each token of the input.
const BASE_BUDGET: usize = 400_000;
const BUDGET_PER_TOKEN: usize = 20;

pub(super) struct Repairer<'a> {
    search: Search<'a>,
    /// The states before the last few tokens, oldest first. None is older than the last repair.
    marks: VecDeque<Mark>,
    /// Takes over, until a token is matched, where no edit helps or the budget is spent.
    panic: Panic,
    panicking: bool,
}

impl<'a> Repairer<'a> {
    pub fn new(grammar: &'a Grammar, hints: &'a Hints, input: &'a Input<'a>) -> Self {
        let budget = BASE_BUDGET + BUDGET_PER_TOKEN * input.terminals.len();
        let search = Search::new(grammar, hints, input, budget);
        Self { search, marks: VecDeque::new(), panic: Panic::new(grammar), panicking: false }
    }

    fn remember(&mut self, parser: &Parser) {
        if self.marks.len() > LOOK_BACK {
            self.marks.pop_front();
        }
        if let Some(mark) = parser.resting_mark() {
            self.marks.push_back(mark);
        }
    }

    fn recover(&mut self, parser: &mut Parser) {
        if parser.is_only_counting() {
            self.panicking = true;
            return;
        }
        let position = parser.position();
        let expected = parser.expected();
        let marks: Vec<Mark> = self.marks.drain(..).collect();
        let repair = self.search.best_repair(parser.tree(), &marks, position);
        let place = repair.as_ref().map_or(position, |repair| repair.edit().at());
        if let Some(&mark) = marks.iter().find(|mark| mark.position == place) {
            parser.wind_back(mark);
        }
        let Some(repair) = repair else {
            self.panicking = true;
            return;
        };
        let edit = repair.edit().clone();
        parser.report_at(position, expected, Some(repair));
        match edit {
            TokenEdit::Stray { rule, .. } => _ = parser.enter(rule, parser.point()),
            _ => parser.plan(edit.leaves()),
        }
    }
}

impl Strategy for Repairer<'_> {
    fn started(&mut self, parser: &mut Parser) {
        self.remember(parser);
    }

    fn matched(&mut self, parser: &mut Parser, terminal: Terminal) {
        self.panicking = false;
        self.panic.matched(parser, terminal);
        self.remember(parser);
    }

    fn call(&mut self, parser: &mut Parser, rule: RuleId, next: PointId) {
        if self.panicking { self.panic.call(parser, rule, next) } else { _ = parser.enter(rule, next) }
    }

    fn mismatch(&mut self, parser: &mut Parser, terminal: Terminal, next: PointId) {
        if self.panicking { self.panic.mismatch(parser, terminal, next) } else { self.recover(parser) }
    }

    fn no_alternative(&mut self, parser: &mut Parser, next: PointId) {
        if self.panicking { self.panic.no_alternative(parser, next) } else { self.recover(parser) }
    }

    fn leave(&mut self, parser: &mut Parser) {
        if self.panicking {
            self.panic.leave(parser);
        } else if parser.has_leftovers() {
            self.recover(parser);
        } else {
            parser.exit();
        }
    }
}
