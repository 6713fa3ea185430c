//! A shortest input that brings a parser to a conflict.
//!
//! The search goes down from the start symbol through the productions that are open at the conflict,
//! keeping track of whether the conflict's terminal can follow each. That is the lookahead-sensitive
//! path of Isradisaikul and Myers (2015). An LL parser is treated as an automaton with one state.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use super::Basis;
use super::automaton::Automaton;
use super::items::Item;
use crate::grammars::bnf::Bnf;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId, Terminal};

const MOST_PLACES: usize = 200_000;

/// A sentential form, cut at the conflict.
#[derive(Clone, Debug)]
pub struct Witness {
    pub before: Vec<Symbol>,
    pub after: Vec<Symbol>,
}

/// Where the search is to end.
#[derive(Clone, Copy, Debug)]
pub struct Goal {
    pub state: usize,
    pub item: Item,
    /// Whether the terminal must be able to follow the item's production.
    pub needs_follower: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    state: usize,
    rule: RuleId,
    is_followed: bool,
}

/// The item whose dot is before a place's nonterminal, and the visit to which that item belongs.
type Visit = (Option<Place>, Option<(usize, Item)>);

pub fn find(basis: &Basis, automaton: Option<&Automaton>, terminal: Terminal, goal: Goal) -> Option<Witness> {
    let bnf = &basis.bnf;
    let start = Place { state: 0, rule: bnf.productions[Bnf::ADDED].head, is_followed: terminal == Grammar::END };
    let mut visits: Vec<Visit> = vec![(Some(start), None)];
    let mut seen = HashSet::new();
    let mut waiting = BinaryHeap::from([Reverse((0usize, 0))]);
    while let Some(Reverse((distance, visit))) = waiting.pop().filter(|_| visits.len() < MOST_PLACES) {
        let Some(place) = visits[visit].0 else { return Some(witness(bnf, &visits, visit)) };
        for &production in bnf.productions_of(place.rule).iter().filter(|_| !seen.contains(&place)) {
            let mut state = place.state;
            let mut distance = distance;
            for dot in 0.. {
                let item = Item { production, dot };
                let mut add = |next: Option<Place>| {
                    waiting.push(Reverse((distance, visits.len())));
                    visits.push((next, Some((visit, item))));
                };
                if state == goal.state && item == goal.item && (place.is_followed || !goal.needs_follower) {
                    add(None);
                }
                let Some(symbol) = item.next(bnf) else { break };
                if let Some(rule) = symbol.rule() {
                    let rest = basis.sets.rest(production, dot as usize + 1);
                    let is_followed = rest.first.contains(terminal) || (rest.nullable && place.is_followed);
                    Some(Place { state, rule, is_followed })
                        .filter(|next| !seen.contains(next))
                        .into_iter()
                        .for_each(|next| add(Some(next)));
                }
                let moved = automaton.map_or(Some(0), |automaton| automaton.states[state].goto(symbol));
                let Some((next, length)) = moved.zip(basis.shortest.length(&[symbol])) else { break };
                state = next;
                distance = distance.saturating_add(length);
            }
        }
        seen.insert(place);
    }
    None
}

fn witness(bnf: &Bnf, visits: &[Visit], goal: usize) -> Witness {
    let open: Vec<Item> =
        std::iter::successors(visits[goal].1, |&(visit, _)| visits[visit].1).map(|(_, item)| item).collect();
    let before = open.iter().rev().flat_map(|item| &bnf.body(item.production)[..item.dot as usize]);
    // In all but the innermost item, the symbol after the dot is the one being derived.
    let after = open
        .iter()
        .enumerate()
        .flat_map(|(level, item)| &bnf.body(item.production)[item.dot as usize + level.min(1)..]);
    Witness { before: before.copied().collect(), after: after.copied().collect() }
}

impl Witness {
    /// A whole sentence in which `terminal` comes right after the cut.
    pub fn sentence(&self, Basis { bnf, shortest, .. }: &Basis, terminal: Terminal) -> Option<Vec<Terminal>> {
        Some([shortest.string(bnf, &self.before)?, shortest.string_from(bnf, &self.after, terminal)?].concat())
    }
}
