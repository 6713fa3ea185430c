//! LR items, and the closure of a set of them.

use std::collections::VecDeque;

use super::Basis;
use crate::grammars::bnf::{Bnf, ProductionId};
use crate::grammars::written::Symbol;
use crate::grammars::{RuleId, TerminalSet};

/// A production with a dot in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    pub production: ProductionId,
    pub dot: u32,
}

impl Item {
    pub(super) const START: Self = Self { production: Bnf::ADDED, dot: 0 };

    /// The symbol after the dot.
    pub fn next(self, bnf: &Bnf) -> Option<Symbol> {
        bnf.body(self.production).get(self.dot as usize).copied()
    }

    pub(super) fn advanced(self) -> Self {
        Self { dot: self.dot + 1, ..self }
    }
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

    /// Returns the steps that it took.
    pub fn close(&mut self, kernel: &[(Item, TerminalSet)]) -> usize {
        for rule in self.rules.drain(..) {
            self.is_added[rule.index()] = false;
            self.lookaheads[rule.index()].clear();
        }
        let mut waiting = VecDeque::new();
        let mut visited = kernel.len();
        let mut lookahead = TerminalSet::default();
        kernel.iter().for_each(|(item, lookahead)| waiting.extend(self.add_for(*item, lookahead)));
        while let Some(rule) = waiting.pop_front() {
            if self.has_lookaheads {
                lookahead.clear();
                lookahead.add_all(&self.lookaheads[rule.index()]);
            }
            for &production in self.basis.bnf.productions_of(rule) {
                waiting.extend(self.add_for(Item { production, dot: 0 }, &lookahead));
                visited += 1;
            }
        }
        visited * if self.has_lookaheads { self.basis.steps_for_a_set() } else { 1 }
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
}
