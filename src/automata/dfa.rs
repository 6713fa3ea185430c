//! Deterministic automata, and the subset construction.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use super::characters::Alphabet;
use super::nfa::Nfa;
use crate::base::progress::{Halt, Progress};

/// In a table, the dead state.
pub const DEAD: u32 = u32::MAX;

/// State 0 is the first start.
#[derive(Clone, Debug)]
pub struct Dfa {
    pub alphabet: Arc<Alphabet>,
    /// One for each of the NFA's.
    pub starts: Vec<usize>,
    /// A row for each state, with a cell for each class of characters.
    pub table: Vec<u32>,
    /// For each state, the token rule that it accepts.
    pub accepts: Vec<Option<usize>>,
}

impl Dfa {
    pub fn state_count(&self) -> usize {
        self.accepts.len()
    }

    pub fn row(&self, state: usize) -> &[u32] {
        let width = self.alphabet.classes.len();
        &self.table[state * width..][..width]
    }

    /// Each class with the state that it leads to.
    pub fn edges(&self, state: usize) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.row(state).iter().enumerate().filter(|(_, to)| **to != DEAD).map(|(class, &to)| (class, to as usize))
    }

    pub fn next(&self, state: usize, character: char) -> Option<usize> {
        Some(self.row(state)[self.alphabet.class_of(character)?]).filter(|&to| to != DEAD).map(|to| to as usize)
    }

    pub fn state_after(&self, text: &str) -> Option<usize> {
        text.chars().try_fold(0, |state, character| self.next(state, character))
    }

    /// For the rules that the states near the start accept, a shortest string without blanks.
    pub fn examples(&self) -> BTreeMap<usize, String> {
        const MOST_VISITED: usize = 300;
        let mut reached = vec![(0, String::new())];
        let mut seen = HashSet::from([0]);
        for index in 0..MOST_VISITED {
            let Some((state, text)) = reached.get(index).cloned() else { break };
            for (class, to) in self.edges(state) {
                let character = self.alphabet.classes[class].example().filter(char::is_ascii_graphic);
                reached.extend(character.filter(|_| seen.insert(to)).map(|own| (to, format!("{text}{own}"))));
            }
        }
        let accepted = reached.into_iter().skip(1).rev();
        accepted.filter_map(|(state, text)| Some((self.accepts[state]?, text))).collect()
    }

    pub fn rule_for(&self, text: &str) -> Option<usize> {
        self.accepts[self.state_after(text)?]
    }
}

#[derive(Debug)]
pub struct Subsets {
    pub dfa: Dfa,
    /// For each state, its states of the NFA.
    pub members: Vec<Arc<[u32]>>,
    /// For each state, how many edges there were when it was found.
    pub found_after: Vec<usize>,
    /// The cells of the table in the order in which they were filled.
    pub filled: Vec<u32>,
}

impl Subsets {
    pub fn new(nfa: &Nfa, progress: &Progress) -> Result<Self, Halt> {
        let (alphabet, mut seen) = (Arc::new(Alphabet::new(&nfa.sets)), vec![false; nfa.state_count()]);
        // No edge leads to a start when there are several, so their closures all differ.
        let mut members: Vec<Arc<[u32]>> =
            nfa.starts.iter().map(|&start| nfa.closure(&[start as u32], &mut seen).into()).collect();
        let mut numbers: HashMap<Arc<[u32]>, u32> = members.iter().cloned().zip(0..).collect();
        let mut found_after = vec![0; members.len()];
        let (mut table, mut filled, mut size) = (Vec::new(), Vec::new(), 0);
        let (mut moved, mut current) = (vec![Vec::new(); alphabet.classes.len()], 0);
        while current < members.len() {
            for edge in members[current].iter().flat_map(|&state| &nfa.edges[state as usize]) {
                edge.set
                    .iter()
                    .flat_map(|&set| &alphabet.classes_of_set[set])
                    .for_each(|&class| moved[class].push(edge.to as u32));
            }
            for targets in &mut moved {
                let mut to = DEAD;
                if !targets.is_empty() {
                    filled.push(table.len() as u32);
                    to = *numbers.entry(nfa.closure(targets, &mut seen).into()).or_insert_with_key(|closure| {
                        size += closure.len();
                        members.push(closure.clone());
                        found_after.push(filled.len());
                        members.len() as u32 - 1
                    });
                    targets.clear();
                }
                table.push(to);
                progress.report(members.len(), size + 2 * table.len())?;
            }
            current += 1;
        }
        let accepts = members.iter().map(|states| nfa.rule_of(states)).collect();
        let starts = (0..nfa.starts.len()).collect();
        Ok(Self { dfa: Dfa { alphabet, starts, table, accepts }, members, found_after, filled })
    }
}
