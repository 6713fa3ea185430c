//! Whether two automata accept the same strings, by running them side by side, breadth first.

use std::collections::HashSet;

use super::characters::Alphabet;
use super::dfa::Dfa;
use crate::base::progress::{Halt, Progress};

#[derive(Debug)]
pub struct Comparison {
    /// In the order in which they were reached. If the automata differ, the last shows it.
    pub pairs: Vec<Pair>,
    pub are_equal: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Pair {
    /// Nothing is the dead state.
    pub states: [Option<usize>; 2],
    pub accepts: [bool; 2],
    /// The pair before, and the character read there.
    from: Option<(usize, char)>,
}

impl Comparison {
    pub fn new(dfas: [&Dfa; 2], progress: &Progress) -> Result<Self, Halt> {
        let alphabet = Alphabet::new(&dfas.map(|dfa| dfa.alphabet.classes.clone()).concat());
        let mut characters: Vec<char> = alphabet.classes.iter().filter_map(|class| class.example()).collect();
        characters.sort_by_key(|character| (!character.is_alphanumeric(), *character));
        let pair = |states: [Option<usize>; 2], from| Pair {
            states,
            accepts: [0, 1].map(|side| states[side].is_some_and(|state| dfas[side].accepts[state].is_some())),
            from,
        };
        let mut pairs = vec![pair([Some(0); 2], None)];
        let mut seen = HashSet::from([[Some(0); 2], [None; 2]]);
        let mut current = 0;
        while let Some(&Pair { states, accepts, .. }) = pairs.get(current) {
            progress.report(pairs.len(), 0)?;
            if accepts[0] != accepts[1] {
                pairs.truncate(current + 1);
                return Ok(Self { pairs, are_equal: false });
            }
            for &character in &characters {
                let next = [0, 1].map(|side| dfas[side].next(states[side]?, character));
                pairs.extend(seen.insert(next).then(|| pair(next, Some((current, character)))));
            }
            current += 1;
        }
        Ok(Self { pairs, are_equal: true })
    }

    /// A shortest string that leads to a pair.
    pub fn string(&self, pair: usize) -> String {
        let back: Vec<(usize, char)> =
            std::iter::successors(self.pairs[pair].from, |&(before, _)| self.pairs[before].from).collect();
        back.into_iter().rev().map(|(_, character)| character).collect()
    }

    /// A shortest string that only one of the two accepts, and whether that is the first.
    pub fn difference(&self) -> Option<(String, bool)> {
        let last = self.pairs.len() - 1;
        (!self.are_equal).then(|| (self.string(last), self.pairs[last].accepts[0]))
    }
}
