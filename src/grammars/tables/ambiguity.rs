//! A bounded search for a sentence with two trees that part ways at a conflict.
//!
//! Ambiguity is undecidable, so finding none proves nothing.

use std::collections::VecDeque;

use super::TableCell;
use super::trace::{Ending, Trace};
use crate::grammars::Terminal;

const MOVES_FOR_EACH_SENTENCE: usize = 60_000;
const MOVES_IN_ALL: usize = 600_000;

pub struct Ambiguity {
    pub sentence: Vec<Terminal>,
    pub parses: [Trace; 2],
    /// The side that each parse takes at the conflict.
    pub sides: [usize; 2],
}

/// `parse` follows a script of choices, and gives nothing if that can no longer lead to the sentence.
pub fn find(
    candidates: impl Iterator<Item = Vec<Terminal>>,
    conflict: TableCell,
    cost_of_a_move: usize,
    parse: impl Fn(&[Terminal], &[usize]) -> Option<Trace>,
) -> Option<Ambiguity> {
    let mut spent = 0;
    for sentence in candidates {
        let mut scripts = VecDeque::from([Vec::new()]);
        let mut accepted = Vec::<(Vec<usize>, Trace)>::new();
        let limit = (spent + MOVES_FOR_EACH_SENTENCE).min(MOVES_IN_ALL);
        while let Some(script) = scripts.pop_front().filter(|_| spent < limit) {
            let trace = parse(&sentence, &script);
            spent += 4 + cost_of_a_move * trace.as_ref().map_or(script.len(), |trace| trace.moves.len());
            let Some(trace) = trace else { continue };
            if let Ending::Undecided(sides) = trace.ending {
                scripts.extend((0..sides.min(64)).map(|side| [&script[..], &[side]].concat()));
            } else if trace.is_accepted() {
                let parting = |other: &[usize]| script.iter().zip(other).position(|(own, other)| own != other);
                let twin = accepted.iter().enumerate().find_map(|(index, (other, _))| {
                    parting(other).filter(|&at| trace.conflicts[at] == conflict).map(|at| (index, at))
                });
                if let Some((index, at)) = twin {
                    let mut both = [accepted.swap_remove(index), (script, trace)];
                    both.sort_by_key(|(script, _)| script[at]);
                    let sides = both.each_ref().map(|(script, _)| script[at]);
                    return Some(Ambiguity { sentence, parses: both.map(|(_, trace)| trace), sides });
                }
                accepted.push((script, trace));
            }
        }
    }
    None
}
