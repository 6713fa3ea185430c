//! The sets of LR items and the transitions between them.
//!
//! One construction serves all the methods. LR(0) has no lookaheads. LR(1) tells states apart by
//! theirs. LALR(1) takes the LR(0) states and passes lookaheads along their transitions until none grows.

use std::collections::{BTreeSet, HashMap};

use super::Basis;
use crate::grammar::bnf::{Bnf, ProductionId};
use crate::grammar::written::Symbol;
use crate::grammar::{Grammar, RuleId, TerminalSet};
use crate::progress::{Halt, Progress};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    pub production: ProductionId,
    pub dot: u32,
}

impl Item {
    const START: Self = Self { production: Bnf::ADDED, dot: 0 };

    /// The symbol after the dot.
    pub fn next(self, bnf: &Bnf) -> Option<Symbol> {
        bnf.body(self.production).get(self.dot as usize).copied()
    }

    fn advanced(self) -> Self {
        Self { dot: self.dot + 1, ..self }
    }
}

#[derive(Clone, Debug)]
pub struct State {
    /// The items that closure did not add, with their lookaheads.
    pub kernel: Vec<(Item, TerminalSet)>,
    /// In the order in which their symbols come up in the items.
    pub transitions: Vec<(Symbol, u32)>,
    /// The places of the transitions, in the order of their symbols.
    by_symbol: Vec<u32>,
    /// The state whose transition first led here.
    pub parent: u32,
}

impl State {
    fn new(kernel: Vec<(Item, TerminalSet)>, parent: usize) -> Self {
        Self { kernel, transitions: Vec::new(), by_symbol: Vec::new(), parent: parent as u32 }
    }

    pub fn goto(&self, symbol: Symbol) -> Option<usize> {
        let found = self.by_symbol.binary_search_by_key(&symbol, |&place| self.transitions[place as usize].0).ok()?;
        Some(self.transitions[self.by_symbol[found] as usize].1 as usize)
    }
}

#[derive(Clone, Debug)]
pub struct Automaton {
    /// In the order of discovery.
    pub states: Vec<State>,
    pub has_lookaheads: bool,
}

impl Automaton {
    pub fn new(basis: &Basis, has_lookaheads: bool, progress: &Progress) -> Result<Self, Halt> {
        let end = has_lookaheads.then_some(Grammar::END).into_iter().collect();
        let mut states = vec![State::new(vec![(Item::START, end)], 0)];
        let (mut closure, mut numbers) = (Closure::new(basis, has_lookaheads), HashMap::new());
        let (mut current, mut size) = (0, 0);
        while current < states.len() {
            progress.report(states.len(), size)?;
            for (symbol, kernel) in closure.successors(&states[current].kernel) {
                let key = key_of(&kernel);
                let kernel_size = key.len() + kernel.iter().map(|(_, set)| 8 + set.words().len()).sum::<usize>();
                let target = *numbers.entry(key).or_insert_with(|| {
                    size += kernel_size;
                    states.push(State::new(kernel, current));
                    states.len() as u32 - 1
                });
                states[current].transitions.push((symbol, target));
                size += 2;
            }
            let State { transitions, by_symbol, .. } = &mut states[current];
            by_symbol.extend(0..transitions.len() as u32);
            by_symbol.sort_by_key(|&place| transitions[place as usize].0);
            current += 1;
        }
        Ok(Self { states, has_lookaheads })
    }

    /// From the LR(0) automaton to that of LALR(1).
    pub fn with_lookaheads(&self, basis: &Basis, progress: &Progress) -> Result<Self, Halt> {
        let (mut states, mut closure) = (self.states.clone(), Closure::new(basis, true));
        states[0].kernel[0].1.insert(Grammar::END);
        let (mut waiting, mut current) = (BTreeSet::from([0]), 0);
        // Sweeping upwards lets a state collect from many others before it passes anything on.
        while let Some(&next) = waiting.range(current..).next().or(waiting.first()) {
            progress.report(states.len(), 0)?;
            waiting.remove(&next);
            current = next;
            let kernel = states[current].kernel.clone();
            closure.close(&kernel);
            for (item, lookahead) in closure.items(&kernel) {
                let Some(target) = item.next(&basis.bnf).and_then(|symbol| states[current].goto(symbol)) else {
                    continue;
                };
                let moved = states[target].kernel.iter_mut().find(|(own, _)| *own == item.advanced());
                if moved.is_some_and(|(_, own)| own.add_all(lookahead)) {
                    waiting.insert(target);
                }
            }
        }
        Ok(Self { states, has_lookaheads: true })
    }

    /// All the items of a state, the kernel first.
    pub fn items(&self, basis: &Basis, state: usize) -> Vec<(Item, TerminalSet)> {
        let (mut closure, kernel) = (Closure::new(basis, self.has_lookaheads), &self.states[state].kernel);
        closure.close(kernel);
        closure.items(kernel).map(|(item, lookahead)| (item, lookahead.clone())).collect()
    }
}

/// What makes two kernels the same state, whatever the order of their items.
fn key_of(kernel: &[(Item, TerminalSet)]) -> Vec<usize> {
    let mut sorted: Vec<&(Item, TerminalSet)> = kernel.iter().collect();
    sorted.sort_by_key(|(item, _)| *item);
    let mut key = Vec::with_capacity(4 * kernel.len());
    for (item, lookahead) in sorted {
        key.extend([item.production.index(), item.dot as usize, lookahead.words().len()]);
        key.extend(lookahead.words());
    }
    key
}

/// Closure adds all the productions of a nonterminal with the same lookaheads, so it is kept by nonterminal.
pub struct Closure<'a> {
    basis: &'a Basis,
    has_lookaheads: bool,
    /// In the order in which they were added.
    rules: Vec<RuleId>,
    is_added: Vec<bool>,
    lookaheads: Vec<TerminalSet>,
}

impl<'a> Closure<'a> {
    pub fn new(basis: &'a Basis, has_lookaheads: bool) -> Self {
        let count = basis.bnf.nonterminals.len();
        let (is_added, lookaheads) = (vec![false; count], vec![TerminalSet::default(); count]);
        Self { basis, has_lookaheads, rules: Vec::new(), is_added, lookaheads }
    }

    pub fn close(&mut self, kernel: &[(Item, TerminalSet)]) {
        for rule in self.rules.drain(..) {
            self.is_added[rule.index()] = false;
            self.lookaheads[rule.index()].clear();
        }
        let mut waiting = std::collections::VecDeque::new();
        kernel.iter().for_each(|(item, lookahead)| waiting.extend(self.add_for(*item, lookahead)));
        while let Some(rule) = waiting.pop_front() {
            let lookahead = self.lookaheads[rule.index()].clone();
            for &production in self.basis.bnf.productions_of(rule) {
                waiting.extend(self.add_for(Item { production, dot: 0 }, &lookahead));
            }
        }
    }

    /// `A → α • B β, a` adds B's productions with FIRST(β a). Returns B if that is anything new.
    fn add_for(&mut self, item: Item, lookahead: &TerminalSet) -> Option<RuleId> {
        let rule = item.next(&self.basis.bnf)?.rule()?;
        let mut is_news = !self.is_added[rule.index()];
        if self.has_lookaheads {
            let (rest, own) =
                (self.basis.sets.rest(item.production, item.dot as usize + 1), &mut self.lookaheads[rule.index()]);
            is_news = !lookahead.is_empty() && own.add_all(&rest.first) | (rest.nullable && own.add_all(lookahead));
        }
        if is_news && !std::mem::replace(&mut self.is_added[rule.index()], true) {
            self.rules.push(rule);
        }
        is_news.then_some(rule)
    }

    /// The items of the kernel that was last closed.
    pub fn items<'b>(&'b self, kernel: &'b [(Item, TerminalSet)]) -> impl Iterator<Item = (Item, &'b TerminalSet)> {
        let added = self.rules.iter().flat_map(move |&rule| {
            let item = move |&production| (Item { production, dot: 0 }, &self.lookaheads[rule.index()]);
            self.basis.bnf.productions_of(rule).iter().map(item)
        });
        kernel.iter().map(|(item, lookahead)| (*item, lookahead)).chain(added)
    }

    /// For each symbol after a dot, the kernel that goto gives.
    fn successors(&mut self, kernel: &[(Item, TerminalSet)]) -> Vec<(Symbol, Vec<(Item, TerminalSet)>)> {
        self.close(kernel);
        let (mut successors, mut places) = (Vec::new(), HashMap::new());
        for (item, lookahead) in self.items(kernel) {
            let Some(symbol) = item.next(&self.basis.bnf) else { continue };
            let place = *places.entry(symbol).or_insert_with(|| {
                successors.push((symbol, Vec::new()));
                successors.len() - 1
            });
            successors[place].1.push((item.advanced(), lookahead.clone()));
        }
        successors
    }
}
