//! A shortest input that brings a parser to a conflict.
//!
//! The search goes down from the start symbol through the productions that are open at the conflict,
//! keeping track of whether the conflict's terminal can follow each. That is the lookahead-sensitive
//! path of Isradisaikul and Myers (2015). An LL parser is treated as an automaton with one state.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use super::Basis;
use super::automaton::Automaton;
use crate::grammars::bnf::{Bnf, Item};
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId, Terminal};

/// For all the sides of a conflict together, since the window waits. A look at an item is one step.
const MOST_STEPS: usize = 1_000_000;
const STEPS_FOR_A_VISIT: usize = 4;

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

#[derive(Clone, Copy)]
enum Target {
    Place(Place),
    /// The goal with this index.
    Goal(usize),
}

/// With the item that leads to the target, and the visit to which that item belongs.
type Visit = (Target, Option<(usize, Item)>);

/// For each goal, its witness, unless there is none or the budget ends first.
pub fn find(basis: &Basis, automaton: Option<&Automaton>, terminal: Terminal, goals: &[Goal]) -> Vec<Option<Witness>> {
    let bnf = &basis.bnf;
    let start = Place { state: 0, rule: bnf.productions[Bnf::ADDED].head, is_followed: terminal == Grammar::END };
    let mut visits: Vec<Visit> = vec![(Target::Place(start), None)];
    let mut waiting = BinaryHeap::from([Reverse((0usize, 0))]);
    let mut seen = HashSet::new();
    let mut found = vec![None; goals.len()];
    let mut steps = 0;
    while let Some(Reverse((distance, visit))) = waiting.pop().filter(|_| found.iter().any(Option::is_none)) {
        let place = match visits[visit].0 {
            Target::Place(_) if steps + STEPS_FOR_A_VISIT * visits.len() > MOST_STEPS => break,
            Target::Place(place) if seen.insert(place) => place,
            Target::Place(_) => continue,
            Target::Goal(goal) => {
                found[goal].get_or_insert_with(|| witness(bnf, &visits, visit));
                continue;
            }
        };
        for &production in bnf.productions_of(place.rule) {
            let mut state = place.state;
            let mut distance = distance;
            for dot in 0.. {
                steps += 1;
                let item = Item { production, dot };
                let mut add = |target| {
                    waiting.push(Reverse((distance, visits.len())));
                    visits.push((target, Some((visit, item))));
                };
                let is_met = |goal: &Goal| {
                    goal.state == state && goal.item == item && (place.is_followed || !goal.needs_follower)
                };
                (0..goals.len()).filter(|&goal| is_met(&goals[goal])).for_each(|goal| add(Target::Goal(goal)));
                let Some(symbol) = item.next(bnf) else { break };
                if let Some(rule) = symbol.rule() {
                    let rest = basis.sets.rest(production, dot as usize + 1);
                    let is_followed = rest.first.contains(terminal) || (rest.nullable && place.is_followed);
                    let next = Place { state, rule, is_followed };
                    if !seen.contains(&next) {
                        add(Target::Place(next));
                    }
                }
                let moved = automaton.map_or(Some(0), |automaton| automaton.states[state].goto(symbol));
                let Some((next, length)) = moved.zip(basis.shortest.length(&[symbol])) else { break };
                state = next;
                distance = distance.saturating_add(length);
            }
        }
    }
    found
}

fn witness(bnf: &Bnf, visits: &[Visit], goal: usize) -> Witness {
    let open: Vec<Item> =
        std::iter::successors(visits[goal].1, |&(visit, _)| visits[visit].1).map(|(_, item)| item).collect();
    let before = open.iter().rev().flat_map(|item| &bnf.body(item.production)[..item.dot as usize]);
    // In all but the innermost item, the symbol after the dot is the one being derived.
    let rest = |(level, item): (usize, &Item)| &bnf.body(item.production)[item.dot as usize + level.min(1)..];
    let after = open.iter().enumerate().flat_map(rest);
    Witness { before: before.copied().collect(), after: after.copied().collect() }
}

impl Witness {
    /// A whole sentence in which `terminal` comes right after the cut.
    pub fn sentence(&self, Basis { bnf, shortest, .. }: &Basis, terminal: Terminal) -> Option<Vec<Terminal>> {
        Some([shortest.string(bnf, &self.before)?, shortest.string_from(bnf, &self.after, terminal)?].concat())
    }
}
