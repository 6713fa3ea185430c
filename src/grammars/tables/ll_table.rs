//! The LL(1) table: a production stands in its head's row, under each terminal that predicts it.

use super::{Basis, Conflicts, contested};
use crate::grammars::bnf::{Bnf, ProductionId};
use crate::grammars::{RuleId, Terminal, TerminalSet};

#[derive(Debug)]
pub struct LlTable {
    predict: Vec<TerminalSet>,
    pub conflicts: Conflicts,
}

impl LlTable {
    pub fn new(Basis { bnf, sets, .. }: &Basis) -> Self {
        let predict: Vec<_> =
            (0..bnf.productions.len()).map(|index| sets.predict(bnf, ProductionId::new(index))).collect();
        let mut conflicts = Conflicts::default();
        for rule in bnf.rule_ids() {
            conflicts.add(rule.index(), &contested(bnf.productions_of(rule).iter().map(|id| &predict[id.index()])));
        }
        Self { predict, conflicts }
    }

    pub fn predict(&self, production: ProductionId) -> &TerminalSet {
        &self.predict[production.index()]
    }

    pub fn cell(&self, bnf: &Bnf, rule: RuleId, terminal: Terminal) -> Vec<ProductionId> {
        bnf.productions_of(rule).iter().copied().filter(|&id| self.predict(id).contains(terminal)).collect()
    }

    /// A row's cells, by the index of their terminal.
    pub fn row(&self, bnf: &Bnf, rule: RuleId) -> Vec<Vec<ProductionId>> {
        let mut cells = vec![Vec::new(); bnf.vocabulary.terminals.len()];
        for &id in bnf.productions_of(rule) {
            self.predict(id).iter().for_each(|terminal| cells[terminal.index()].push(id));
        }
        cells
    }
}
