//! The minimal DFA by partition refinement, in Hopcroft's order so that it takes n log n time.
//!
//! States that can reach no accepting one are dropped first. After that a missing edge needs no dead
//! state to stand for it, provided that every first group is used as a splitter (Valmari 2012).

use std::collections::{BTreeMap, VecDeque};
use std::ops::Range;

use super::dfa::{DEAD, Dfa};
use crate::base::progress::{Halt, Progress};
use crate::base::search::reached;

#[derive(Debug)]
pub struct Minimal {
    /// For the empty language it has one state, which is dead.
    pub dfa: Dfa,
    /// For each state, the states of the first DFA that it stands for.
    pub members: Vec<Vec<usize>>,
    /// How many groups there were before any split.
    pub first_groups: usize,
    /// Each makes the next group.
    pub splits: Vec<Split>,
    groups: Vec<Option<usize>>,
}

/// On a class of characters, part of a group goes into the splitter and the rest does not.
#[derive(Clone, Copy, Debug)]
pub struct Split {
    pub group: usize,
    pub class: usize,
    pub splitter: usize,
    /// How many splits had been made when the splitter was taken.
    pub taken_after: usize,
    /// Whether the new group is the part that goes into it.
    pub new_goes_in: bool,
}

impl Minimal {
    pub fn new(dfa: &Dfa, progress: &Progress) -> Result<Self, Halt> {
        let mut sources = vec![Vec::new(); dfa.state_count()];
        for from in 0..dfa.state_count() {
            dfa.edges(from).for_each(|(class, to)| sources[to].push((class as u32, from as u32)));
        }
        let mut partition = Partition::new(dfa, &sources);
        let first_groups = partition.ranges.len();
        let mut splits = Vec::new();
        let mut waiting: VecDeque<usize> = (0..first_groups).collect();
        while let Some(splitter) = waiting.pop_front() {
            progress.report(partition.ranges.len(), 0)?;
            let mut edges: Vec<(u32, u32)> =
                partition.members(splitter).iter().flat_map(|&state| &sources[state]).copied().collect();
            edges.sort_unstable();
            let taken_after = splits.len();
            for edges in edges.chunk_by(|one, other| one.0 == other.0) {
                for (group, new_goes_in) in partition.split_off(edges.iter().map(|&(_, from)| from as usize)) {
                    waiting.push_back(first_groups + splits.len());
                    splits.push(Split { group, class: edges[0].0 as usize, splitter, taken_after, new_goes_in });
                }
            }
        }
        let mut members: Vec<Vec<usize>> =
            (0..partition.ranges.len()).map(|group| partition.members(group).to_vec()).collect();
        members.iter_mut().for_each(|states| states.sort_unstable());
        members.sort();
        Ok(Self { dfa: merged(dfa, &members), members, first_groups, splits, groups: partition.groups })
    }

    /// The group of a state of the first DFA after some of the splits. A dead state is in none.
    pub fn group_after(&self, splits: usize, state: usize) -> Option<usize> {
        let earlier = |&group: &usize| Some(self.splits[group.checked_sub(self.first_groups)?].group);
        std::iter::successors(self.groups[state], earlier).find(|&group| group < self.first_groups + splits)
    }
}

fn merged(dfa: &Dfa, members: &[Vec<usize>]) -> Dfa {
    let alphabet = dfa.alphabet.clone();
    let mut numbers = vec![DEAD; dfa.state_count()];
    if members.is_empty() {
        return Dfa { table: vec![DEAD; alphabet.classes.len()], alphabet, starts: vec![0], accepts: vec![None] };
    }
    (0..).zip(members).for_each(|(number, states)| states.iter().for_each(|&state| numbers[state] = number));
    let renumber = |&to: &u32| numbers.get(to as usize).copied().unwrap_or(DEAD);
    let table = members.iter().flat_map(|states| dfa.row(states[0])).map(renumber);
    let starts = dfa.starts.iter().map(|&start| numbers[start] as usize).collect();
    let accepts = members.iter().map(|states| dfa.accepts[states[0]]).collect();
    Dfa { alphabet, starts, table: table.collect(), accepts }
}

/// Each group is a stretch of one list, so that a split costs only what it moves.
struct Partition {
    states: Vec<usize>,
    places: Vec<usize>,
    groups: Vec<Option<usize>>,
    ranges: Vec<Range<usize>>,
}

impl Partition {
    /// The states that are not dead, by the rule that they accept.
    fn new(dfa: &Dfa, sources: &[Vec<(u32, u32)>]) -> Self {
        let count = dfa.state_count();
        let mut ends: Vec<usize> = (0..count).filter(|&own| dfa.accepts[own].is_some()).collect();
        // A start condition without rules is still a place for the scanner to be in.
        if dfa.starts.len() > 1 {
            ends.extend(&dfa.starts);
        }
        let is_live = reached(count, ends, |state| sources[state].iter().map(|&(_, from)| from as usize));
        let mut by_rule = BTreeMap::<Option<usize>, Vec<usize>>::new();
        (0..count).filter(|&own| is_live[own]).for_each(|own| by_rule.entry(dfa.accepts[own]).or_default().push(own));
        let mut partition =
            Self { states: Vec::new(), places: vec![0; count], groups: vec![None; count], ranges: Vec::new() };
        for states in by_rule.into_values() {
            let start = partition.states.len();
            partition.states.extend(states);
            partition.add_group(start..partition.states.len());
        }
        partition
    }

    fn members(&self, group: usize) -> &[usize] {
        &self.states[self.ranges[group].clone()]
    }

    fn add_group(&mut self, range: Range<usize>) {
        for place in range.clone() {
            self.places[self.states[place]] = place;
            self.groups[self.states[place]] = Some(self.ranges.len());
        }
        self.ranges.push(range);
    }

    /// Splits each group that holds some of the states and others too. The smaller part becomes a new
    /// group. Returns each group that was split, and whether the new one has those states.
    fn split_off(&mut self, states: impl Iterator<Item = usize>) -> Vec<(usize, bool)> {
        let mut counts = BTreeMap::<usize, usize>::new();
        for state in states {
            let Some(group) = self.groups[state] else { continue };
            let count = counts.entry(group).or_default();
            let front = self.ranges[group].start + *count;
            let place = self.places[state];
            self.states.swap(front, place);
            self.places[self.states[place]] = place;
            self.places[state] = front;
            *count += 1;
        }
        let mut splits = Vec::new();
        for (group, count) in counts {
            let Range { start, end } = self.ranges[group];
            let (chosen, others) = (start..start + count, start + count..end);
            if !others.is_empty() {
                let is_fewer = chosen.len() <= others.len();
                let (new, kept) = if is_fewer { (chosen, others) } else { (others, chosen) };
                self.ranges[group] = kept;
                self.add_group(new);
                splits.push((group, is_fewer));
            }
        }
        splits
    }
}
