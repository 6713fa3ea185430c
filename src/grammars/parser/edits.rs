//! The edits of the tokens with which a syntax error is repaired, as a parse records them.

use super::Leaf;
use crate::grammars::{RuleId, Terminal};

/// A change to the tokens. `at` and `to` are positions in the input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TokenEdit {
    /// A name is a misspelt reserved word.
    Respell { at: usize, terminal: Terminal },
    /// A token and the next change places.
    Swap { at: usize },
    /// An insertion, a deletion, a replacement, or a short run of them.
    Splice { at: usize, deleted: usize, inserted: Vec<Terminal> },
    /// The tokens from `at` up to `to` get a pair of parentheses.
    Enclose { at: usize, to: usize, pair: [Terminal; 2] },
    /// A rule stands where it does not belong, and is parsed there all the same.
    Stray { at: usize, rule: RuleId },
}

impl TokenEdit {
    pub fn at(&self) -> usize {
        match *self {
            Self::Respell { at, .. }
            | Self::Swap { at }
            | Self::Splice { at, .. }
            | Self::Enclose { at, .. }
            | Self::Stray { at, .. } => at,
        }
    }

    /// The position of the first token after the edit.
    pub fn end(&self) -> usize {
        match *self {
            Self::Respell { at, .. } => at + 1,
            Self::Swap { at } => at + 2,
            Self::Splice { at, deleted, .. } => at + deleted,
            Self::Enclose { to, .. } => to,
            Self::Stray { at, .. } => at,
        }
    }

    /// What the parser reads in place of the edited tokens.
    pub fn leaves(&self) -> Vec<Leaf> {
        let (at, end) = (self.at() as u32, self.end() as u32);
        match self {
            Self::Respell { terminal, .. } => vec![Leaf::Respelt(at, *terminal)],
            Self::Swap { .. } => vec![Leaf::Moved(at + 1), Leaf::Moved(at)],
            Self::Splice { inserted, .. } => {
                (at..end).map(Leaf::Skipped).chain(inserted.iter().copied().map(Leaf::Invented)).collect()
            }
            Self::Enclose { pair, .. } => {
                let [open, close] = pair.map(Leaf::Invented);
                [open].into_iter().chain((at..end).map(Leaf::Matched)).chain([close]).collect()
            }
            Self::Stray { .. } => Vec::new(),
        }
    }
}

/// How far parsing gets after an edit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    /// It fails again at the token in this position.
    Token(usize),
    End,
}

#[derive(Clone, Debug)]
pub struct Attempt {
    pub edit: TokenEdit,
    pub reach: Reach,
}

#[derive(Clone, Debug)]
pub struct Repair {
    /// How many edits were tried in all.
    pub tried: usize,
    /// The winner, then its closest rivals.
    pub attempts: Vec<Attempt>,
}

impl Repair {
    pub fn edit(&self) -> &TokenEdit {
        &self.attempts[0].edit
    }
}
