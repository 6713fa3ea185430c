//! Finite automata: from a regular expression to an NFA, a DFA, the minimal DFA and a scanner.

pub mod characters;
pub mod compare;
pub mod dfa;
pub mod minimise;
pub mod nfa;
pub mod notation;
pub mod regex;
pub mod scan;
mod typed_table;

use dfa::Subsets;
use minimise::Minimal;

use crate::messages::Message;
use crate::progress::Progress;
use crate::source::Span;

/// What is wrong with a text, and where.
pub type Mistake = (Span, Message);

/// The minimal DFA of a text, if nothing is wrong with it.
pub fn minimal_of(text: &str) -> Option<Minimal> {
    let (specification, progress) = (notation::read(text, false).ok()?, Progress::default());
    let nfa = specification.nfa().ok()?;
    let subsets = Subsets::new(&nfa, &progress).ok()?;
    Minimal::new(&subsets.dfa, &progress).ok()
}

#[cfg(test)]
mod tests;
