//! Finds the LR states that the user's error entries name, after whatever has been done to the rules since.

use std::collections::{BTreeMap, HashMap};

use super::automaton::{Automaton, State};
use super::{Basis, Method};
use crate::grammars::TerminalSet;
use crate::grammars::bnf::Item;
use crate::grammars::notation::entries::Place;
use crate::grammars::notation::state_names::StateName;

/// Why an entry is not used. One that might belong to another state would mislead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lost {
    NoState,
    SeveralStates,
}

/// The state of each entry for a method's table, by the entry's index.
pub fn of_entries(basis: &Basis, method: Method, automaton: &Automaton) -> BTreeMap<usize, Result<usize, Lost>> {
    let mut finder = None;
    let mut states = BTreeMap::new();
    for (index, entry) in basis.entries.iter().enumerate() {
        let name = match (&entry.place, method == Method::Lr1) {
            (Place::Lr(name), false) | (Place::CanonicalLr(name), true) => name,
            _ => continue,
        };
        states.insert(index, finder.get_or_insert_with(|| Finder::new(automaton)).state_named(name));
    }
    states
}

/// The row that a new entry for a state has.
pub fn place_of(method: Method, state: &State) -> Place {
    let name = |items| StateName::Kernel { items, is_whole: true };
    match method {
        Method::Lr1 => Place::CanonicalLr(name(state.kernel.clone())),
        _ => Place::Lr(name(state.kernel.iter().map(|(item, _)| (*item, TerminalSet::default())).collect())),
    }
}

struct Finder<'a> {
    states: &'a [State],
    /// The states whose kernels have an item.
    holders: HashMap<Item, Vec<usize>>,
}

impl<'a> Finder<'a> {
    fn new(Automaton { states, .. }: &'a Automaton) -> Self {
        let mut holders = HashMap::<Item, Vec<usize>>::new();
        for (index, state) in states.iter().enumerate() {
            state.kernel.iter().for_each(|(item, _)| holders.entry(*item).or_default().push(index));
        }
        Self { states, holders }
    }

    fn state_named(&self, name: &StateName) -> Result<usize, Lost> {
        match name {
            StateName::Number(state) => Some(*state).filter(|&own| own < self.states.len()).ok_or(Lost::NoState),
            StateName::Kernel { items, is_whole } => self.nearest(self.with_core(items, *is_whole)?, items),
        }
    }

    /// The states with just these items, or else with the only kernel that has them all.
    fn with_core(&self, items: &[(Item, TerminalSet)], is_whole: bool) -> Result<Vec<usize>, Lost> {
        let mut wanted: Vec<Item> = items.iter().map(|(item, _)| *item).collect();
        wanted.sort();
        wanted.dedup();
        let mut by_core = BTreeMap::<Vec<Item>, Vec<usize>>::new();
        for &state in wanted.first().and_then(|item| self.holders.get(item)).into_iter().flatten() {
            let mut core: Vec<Item> = self.states[state].kernel.iter().map(|(item, _)| *item).collect();
            core.sort();
            if wanted.iter().all(|item| core.binary_search(item).is_ok()) {
                by_core.entry(core).or_default().push(state);
            }
        }
        match by_core.get(&wanted) {
            Some(same) if is_whole => Ok(same.clone()),
            _ => only(by_core.into_values()),
        }
    }

    /// Of LR(1) states with the same items, the one whose lookaheads differ least.
    fn nearest(&self, states: Vec<usize>, items: &[(Item, TerminalSet)]) -> Result<usize, Lost> {
        let distance = |state: usize| -> usize {
            let differences = |(named, lookaheads): &(Item, TerminalSet)| {
                let (_, own) = self.states[state].kernel.iter().find(|(item, _)| item == named)?;
                Some(own.len() + lookaheads.len() - 2 * own.shared_with(lookaheads).len())
            };
            items.iter().filter_map(differences).sum()
        };
        let least = states.iter().copied().map(distance).min();
        only(states.into_iter().filter(|&state| Some(distance(state)) == least))
    }
}

fn only<T>(mut candidates: impl Iterator<Item = T>) -> Result<T, Lost> {
    let first = candidates.next().ok_or(Lost::NoState)?;
    if candidates.next().is_some() { Err(Lost::SeveralStates) } else { Ok(first) }
}
