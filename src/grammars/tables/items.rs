//! The closure of a set of LR items.

use std::collections::VecDeque;

use super::Basis;
use crate::grammars::bnf::Item;
use crate::grammars::{RuleId, TerminalSet};

/// Closure adds all the productions of a nonterminal with the same lookaheads, so it is kept by nonterminal.
pub struct Closure<'a> {
    basis: &'a Basis,
    has_lookaheads: bool,
    /// In the order in which they were added.
    rules: Vec<RuleId>,
    is_added: Vec<bool>,
    lookaheads: Vec<TerminalSet>,
    items_visited: usize,
}

impl<'a> Closure<'a> {
    pub fn new(basis: &'a Basis, has_lookaheads: bool) -> Self {
        let count = basis.bnf.nonterminals.len();
        let lookaheads = vec![TerminalSet::default(); count];
        Self { basis, has_lookaheads, rules: Vec::new(), is_added: vec![false; count], lookaheads, items_visited: 0 }
    }

    /// Adds the productions of each nonterminal that stands after a dot, and does the same for those, until nothing is new.
    pub fn close(&mut self, kernel: &[(Item, TerminalSet)]) {
        self.clear();
        let mut waiting = VecDeque::new();
        for (item, lookahead) in kernel {
            waiting.extend(self.add_for(*item, lookahead));
        }
        let mut lookahead = TerminalSet::default();
        while let Some(rule) = waiting.pop_front() {
            self.copy_lookahead(rule, &mut lookahead);
            for &production in self.basis.bnf.productions_of(rule) {
                waiting.extend(self.add_for(Item { production, dot: 0 }, &lookahead));
            }
        }
    }

    /// `A → α • B β` adds B's productions. Returns B if they, or some of their lookaheads, are new.
    fn add_for(&mut self, item: Item, lookahead: &TerminalSet) -> Option<RuleId> {
        self.items_visited += 1;
        let rule = item.next(&self.basis.bnf)?.rule()?;
        let was_added = self.is_added[rule.index()];
        let is_news = if self.has_lookaheads { self.add_lookaheads(rule, item, lookahead) } else { !was_added };
        if is_news && !was_added {
            self.is_added[rule.index()] = true;
            self.rules.push(rule);
        }
        is_news.then_some(rule)
    }

    /// `A → α • B β, a` gives B's productions FIRST(β a). Returns whether they lacked any of it.
    fn add_lookaheads(&mut self, rule: RuleId, item: Item, lookahead: &TerminalSet) -> bool {
        if lookahead.is_empty() {
            return false;
        }
        let rest = self.basis.sets.rest(item.production, item.dot as usize + 1);
        let own = &mut self.lookaheads[rule.index()];
        let mut grew = own.add_all(&rest.first);
        if rest.nullable {
            grew |= own.add_all(lookahead);
        }
        grew
    }

    /// The items of the kernel that was last closed.
    pub fn items<'b>(&'b self, kernel: &'b [(Item, TerminalSet)]) -> impl Iterator<Item = (Item, &'b TerminalSet)> {
        let added = self.rules.iter().flat_map(move |&rule| {
            let item = move |&production| (Item { production, dot: 0 }, &self.lookaheads[rule.index()]);
            self.basis.bnf.productions_of(rule).iter().map(item)
        });
        kernel.iter().map(|(item, lookahead)| (*item, lookahead)).chain(added)
    }

    /// The steps that the last closing took.
    pub fn cost(&self) -> usize {
        if self.has_lookaheads { self.items_visited * self.basis.steps_for_a_set() } else { self.items_visited }
    }

    /// Into a set that is used over and over, which spares an allocation for each nonterminal.
    fn copy_lookahead(&self, rule: RuleId, copy: &mut TerminalSet) {
        if self.has_lookaheads {
            copy.clear();
            copy.add_all(&self.lookaheads[rule.index()]);
        }
    }

    fn clear(&mut self) {
        self.items_visited = 0;
        for rule in self.rules.drain(..) {
            self.is_added[rule.index()] = false;
            self.lookaheads[rule.index()].clear();
        }
    }
}
