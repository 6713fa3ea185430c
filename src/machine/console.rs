//! What a run has read and printed. It is part of the run's state, so it rewinds with the rest.

use std::collections::VecDeque;

use super::Output;
use crate::base::messages::{Message, msg};
use crate::base::source::abridged;

/// A word that the user typed, as a value for `IN`.
pub fn parse_input(word: &str) -> Result<i32, Message> {
    let word = word.trim_start_matches('\u{feff}');
    word.replace(['−', '–'], "-")
        .parse()
        .map_err(|_| msg!("run-bad-input", word = abridged(word, 24), least = i32::MIN, most = i32::MAX))
}

/// Past this many items the oldest are dropped, which bounds the memory of an endless printer.
const ITEMS_KEPT: usize = 1 << 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Printed {
    Output(Output),
    /// A value, and the address of the instruction that read it.
    Input {
        value: i32,
        address: u32,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Console {
    items: VecDeque<Printed>,
    dropped: u64,
}

impl Console {
    /// The most memory that one takes.
    pub const MAX_BYTES: usize = ITEMS_KEPT * size_of::<Printed>();

    pub fn push(&mut self, item: Printed) {
        if self.items.len() == ITEMS_KEPT {
            self.items.pop_front();
            self.dropped += 1;
        }
        self.items.push_back(item);
    }

    pub fn items(&self) -> impl Iterator<Item = Printed> + '_ {
        self.items.iter().copied()
    }

    /// How many items there have been in all.
    pub fn total(&self) -> u64 {
        self.dropped + self.items.len() as u64
    }

    pub fn is_cut(&self) -> bool {
        self.dropped > 0
    }
}
