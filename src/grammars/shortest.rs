//! The shortest strings that symbols derive, and example sentences.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap, HashSet};

use super::bnf::{Bnf, ProductionId};
use super::written::Symbol;
use super::{Grammar, RuleId, Terminal};

/// No longer string is written out. A small grammar can have a shortest sentence of astronomic length.
pub const LONGEST_EXAMPLE: usize = 200;
/// How many sentential forms the search for examples may look at.
const MOST_FORMS: usize = 20_000;

#[derive(Clone, Debug)]
pub struct Shortest {
    /// For each productive nonterminal, its least length and a production that gives it.
    best: Vec<Option<(usize, ProductionId)>>,
}

impl Shortest {
    pub fn new(bnf: &Bnf) -> Self {
        let mut shortest = Self { best: vec![None; bnf.nonterminals.len()] };
        bnf.until_settled(|id, production| {
            let known = shortest.best[production.head.index()];
            let better =
                shortest.length(&production.body).filter(|&length| known.is_none_or(|(known, _)| length < known));
            shortest.best[production.head.index()] = better.map(|length| (length, id)).or(known);
            better.is_some()
        });
        shortest
    }

    pub fn is_productive(&self, rule: RuleId) -> bool {
        self.best[rule.index()].is_some()
    }

    /// Nothing if the symbols derive no string of terminals.
    pub fn length(&self, symbols: &[Symbol]) -> Option<usize> {
        let own = |symbol: &Symbol| symbol.rule().map_or(Some(1), |rule| Some(self.best[rule.index()]?.0));
        symbols.iter().try_fold(0, |sum, symbol| Some((sum + own(symbol)?).min(1 << 24)))
    }

    pub fn string(&self, bnf: &Bnf, symbols: &[Symbol]) -> Option<Vec<Terminal>> {
        self.length(symbols).filter(|&length| length <= LONGEST_EXAMPLE)?;
        let mut string = Vec::new();
        let mut waiting: Vec<Symbol> = symbols.iter().rev().copied().collect();
        while let Some(symbol) = waiting.pop() {
            match symbol {
                Symbol::Terminal(terminal) => string.push(terminal),
                Symbol::Rule(rule) => {
                    let production = self.best[rule.index()].filter(|&(length, _)| length > 0);
                    waiting.extend(production.iter().flat_map(|&(_, id)| bnf.body(id).iter().rev()));
                }
            }
        }
        Some(string)
    }

    /// The shortest string of the symbols that starts with `first`. The end of the input starts the empty one.
    pub fn string_from(&self, bnf: &Bnf, symbols: &[Symbol], first: Terminal) -> Option<Vec<Terminal>> {
        if first == Grammar::END {
            return self.string(bnf, symbols).filter(Vec::is_empty);
        }
        let mut leading: Vec<Option<Vec<Terminal>>> = vec![None; bnf.nonterminals.len()];
        let lead = |leading: &[Option<Vec<Terminal>>], symbols: &[Symbol]| {
            let vanishing = symbols.iter().take_while(|&&symbol| self.length(&[symbol]) == Some(0)).count();
            let from = |(at, &symbol): (usize, &Symbol)| {
                let start = match symbol {
                    Symbol::Terminal(terminal) => (terminal == first).then(|| vec![first])?,
                    Symbol::Rule(rule) => leading[rule.index()].clone()?,
                };
                Some([start, self.string(bnf, &symbols[at + 1..])?].concat()).filter(|own| own.len() <= LONGEST_EXAMPLE)
            };
            symbols.iter().enumerate().take(vanishing.min(LONGEST_EXAMPLE) + 1).filter_map(from).min_by_key(Vec::len)
        };
        bnf.until_settled(|_, production| {
            let known = leading[production.head.index()].as_ref().map_or(usize::MAX, Vec::len);
            let better = lead(&leading, &production.body).filter(|string| string.len() < known);
            better.map(|string| leading[production.head.index()] = Some(string)).is_some()
        });
        lead(&leading, symbols)
    }

    /// Up to `count` short sentences, shortest first.
    pub fn sentences(&self, bnf: &Bnf, count: usize) -> Vec<Vec<Terminal>> {
        let start = vec![Symbol::Rule(Grammar::START)];
        let mut found: BTreeSet<_> = self.string(bnf, &start).map(|own| (own.len(), own)).into_iter().collect();
        let mut seen = HashSet::new();
        let mut forms = BinaryHeap::from([Reverse((0, start))]);
        while let Some(Reverse((_, form))) = forms.pop().filter(|_| found.len() < count && seen.len() < MOST_FORMS) {
            let Some((at, rule)) = form.iter().enumerate().find_map(|(at, symbol)| Some((at, symbol.rule()?))) else {
                found.extend(self.string(bnf, &form).map(|own| (own.len(), own)));
                continue;
            };
            for &id in bnf.productions_of(rule).iter().filter(|&&id| form.len() + bnf.body(id).len() <= LONGEST_EXAMPLE)
            {
                let next = [&form[..at], bnf.body(id), &form[at + 1..]].concat();
                // Counting the symbols too keeps forms that only grow nullable ones from going first for ever.
                if let Some(length) = self.length(&next).filter(|_| seen.insert(next.clone())) {
                    forms.push(Reverse((4 * length + next.len().saturating_sub(length), next)));
                }
            }
        }
        found.into_iter().map(|(_, sentence)| sentence).collect()
    }
}
