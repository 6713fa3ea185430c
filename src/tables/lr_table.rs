//! The ACTION table of an LR method. Its cells are worked out from the states when they are asked for.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::entry_states::{self, Lost};
use super::items::{Automaton, Closure};
use super::{Basis, Conflicts, Method, TableCell, contested};
use crate::grammar::bnf::{Bnf, ProductionId};
use crate::grammar::written::{Associativity, Symbol};
use crate::grammar::{Grammar, Terminal, TerminalSet};
use crate::progress::{Halt, Progress};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LrAction {
    Shift(usize),
    Reduce(ProductionId),
    Accept,
}

#[derive(Debug)]
pub struct LrTable {
    pub method: Method,
    pub automaton: Arc<Automaton>,
    /// For each state, its complete items in the order of the productions, with the terminals that they reduce on.
    reductions: Vec<Vec<(ProductionId, TerminalSet)>>,
    /// How many items each state has, those of its closure included.
    pub item_counts: Vec<usize>,
    pub conflicts: Conflicts,
    /// How many conflicts precedence declarations have settled.
    pub settled: usize,
    /// The state of each of the user's entries for this table, by the entry's index.
    pub entry_states: BTreeMap<usize, Result<usize, Lost>>,
}

impl LrTable {
    pub fn new(basis: &Basis, method: Method, automaton: Arc<Automaton>, progress: &Progress) -> Result<Self, Halt> {
        let (bnf, mut closure) = (&basis.bnf, Closure::new(basis, automaton.has_lookaheads));
        let (every, mut size): (TerminalSet, _) = (bnf.terminal_ids().collect(), 0);
        let mut table = Self {
            method,
            automaton: automaton.clone(),
            reductions: Vec::new(),
            item_counts: Vec::new(),
            conflicts: Conflicts::default(),
            settled: 0,
            entry_states: entry_states::of_entries(basis, method, &automaton),
        };
        for (row, state) in automaton.states.iter().enumerate() {
            progress.report(automaton.states.len(), size)?;
            closure.close(&state.kernel);
            let reduction = |production: ProductionId, lookahead: &TerminalSet| match method {
                _ if production == Bnf::ADDED => TerminalSet::from_iter([Grammar::END]),
                Method::Lr0 => every.clone(),
                Method::Slr => basis.sets.follow[bnf.productions[production].head.index()].clone(),
                _ => lookahead.clone(),
            };
            let complete = closure.items(&state.kernel).filter(|(item, _)| item.next(bnf).is_none());
            let mut reductions: Vec<_> =
                complete.map(|(item, own)| (item.production, reduction(item.production, own))).collect();
            reductions.sort_by_key(|(production, _)| *production);
            size += reductions.iter().map(|(_, set)| 4 + set.words().len()).sum::<usize>();
            table.reductions.push(reductions);
            table.item_counts.push(closure.items(&state.kernel).count());
            table.find_conflicts(bnf, row);
        }
        Ok(table)
    }

    pub fn state_count(&self) -> usize {
        self.automaton.states.len()
    }

    /// The shift comes first and then the earliest production, which is the choice that Yacc makes.
    pub fn actions(&self, bnf: &Bnf, cell: TableCell) -> Vec<LrAction> {
        self.ruling(bnf, cell).unwrap_or_default()
    }

    /// The index of the user's entry for a cell.
    pub fn entry(&self, basis: &Basis, TableCell { row, terminal }: TableCell) -> Option<usize> {
        let in_row = self.entry_states.iter().filter(|(_, state)| **state == Ok(row));
        in_row.map(|(&index, _)| index).find(|&index| basis.entries[index].terminal == terminal)
    }

    pub fn expected(&self, bnf: &Bnf, row: usize) -> TerminalSet {
        let has_action = |&terminal: &Terminal| !self.actions(bnf, TableCell { row, terminal }).is_empty();
        bnf.terminal_ids().filter(|&terminal| Some(terminal) != bnf.vocabulary.error_token).filter(has_action).collect()
    }

    /// What Bison reduces by in an empty cell: the state's commonest reduction, unless it can shift `error`.
    pub fn default_reduction(&self, bnf: &Bnf, cell: TableCell) -> Option<ProductionId> {
        self.ruling(bnf, cell)?;
        let actions = |terminal| self.actions(bnf, TableCell { terminal, ..cell });
        if bnf.vocabulary.error_token.is_some_and(|error| matches!(actions(error).first(), Some(LrAction::Shift(_)))) {
            return None;
        }
        let count = |(production, on): &(ProductionId, TerminalSet)| {
            (
                on.iter().filter(|&terminal| actions(terminal).first() == Some(&LrAction::Reduce(*production))).count(),
                *production,
            )
        };
        let commonest = self.reductions[cell.row].iter().rev().map(count).max_by_key(|(count, _)| *count);
        commonest.filter(|(count, _)| *count > 0).map(|(_, production)| production)
    }

    /// Nothing where `%nonassoc` makes the cell an error.
    fn ruling(&self, bnf: &Bnf, TableCell { row, terminal }: TableCell) -> Option<Vec<LrAction>> {
        let mut shift = self.automaton.states[row].goto(Symbol::Terminal(terminal));
        let mut actions = Vec::new();
        for &(production, _) in self.reductions[row].iter().filter(|(_, on)| on.contains(terminal)) {
            let ranks = shift.and_then(|_| bnf.precedence(production).zip(bnf.vocabulary.precedences.get(&terminal)));
            match ranks.map(|(own, next)| (own.level.cmp(&next.level), next.associativity)) {
                Some((Ordering::Less, _) | (Ordering::Equal, Associativity::Right)) => continue,
                Some((Ordering::Greater, _) | (Ordering::Equal, Associativity::Left)) => shift = None,
                Some((Ordering::Equal, Associativity::Forbidden)) => return None,
                _ => {}
            }
            actions.push(if production == Bnf::ADDED { LrAction::Accept } else { LrAction::Reduce(production) });
        }
        Some(shift.map(LrAction::Shift).into_iter().chain(actions).collect())
    }

    fn find_conflicts(&mut self, bnf: &Bnf, row: usize) {
        let shifted = |&(symbol, _): &(Symbol, u32)| if let Symbol::Terminal(own) = symbol { Some(own) } else { None };
        let shifts: TerminalSet = self.automaton.states[row].transitions.iter().filter_map(shifted).collect();
        let mut open = contested(self.reductions[row].iter().map(|(_, on)| on).chain([&shifts]));
        if !bnf.vocabulary.precedences.is_empty() {
            let before = open.len();
            open = open.iter().filter(|&terminal| self.actions(bnf, TableCell { row, terminal }).len() > 1).collect();
            self.settled += before - open.len();
        }
        self.conflicts.add(row, &open);
    }
}
