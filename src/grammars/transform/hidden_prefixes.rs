//! Brings to light a common prefix that stands behind a nonterminal, as `x` does in `P → x | Q` and `Q → x y`.
//!
//! A nonterminal that starts like another alternative is replaced by its productions, until the alternatives that
//! start alike do so with the same symbol. For some grammars that never ends, so the work has a limit.

use std::collections::BTreeMap;

use super::{Body, without_repeats};
use crate::grammars::bnf::Bnf;
use crate::grammars::checks::{first_overlap, left_recursions, shared_length};
use crate::grammars::first_follow::{Rest, Sets};
use crate::grammars::written::Symbol;
use crate::grammars::{RuleId, TerminalSet};

/// For one rule.
const MOST_SUBSTITUTIONS: usize = 24;
const MOST_NEW_SYMBOLS: usize = 400;

/// A rule with alternatives that start alike, but not with the same symbol.
pub struct HiddenPrefix {
    pub rule: RuleId,
    /// Its bodies with the prefix in the open, if it can be brought there.
    pub(super) exposed: Option<Vec<Body>>,
}

impl HiddenPrefix {
    pub fn can_be_factored(&self) -> bool {
        self.exposed.is_some()
    }
}

pub fn find(bnf: &Bnf, sets: &Sets) -> Vec<HiddenPrefix> {
    let search = Search { bnf, sets, heights: heights(bnf, sets) };
    bnf.rule_ids().filter_map(|rule| search.in_rule(rule)).collect()
}

/// The longest chain of nonterminals that each can start with. One that is left-recursive has none, and is never replaced.
fn heights(bnf: &Bnf, sets: &Sets) -> Vec<Option<usize>> {
    let mut heights = vec![Some(1); bnf.nonterminals.len()];
    left_recursions(bnf, sets).iter().flat_map(|knot| &knot.members).for_each(|rule| heights[rule.index()] = None);
    bnf.until_settled(|_, production| {
        let below = sets.corners(&production.body).iter().filter_map(|symbol| heights[symbol.rule()?.index()]).max();
        let own = &mut heights[production.head.index()];
        let raised = own.map(|height| height.max(below.unwrap_or(0) + 1));
        std::mem::replace(own, raised) != raised
    });
    heights
}

struct Search<'a> {
    bnf: &'a Bnf,
    sets: &'a Sets,
    heights: Vec<Option<usize>>,
}

impl Search<'_> {
    fn in_rule(&self, rule: RuleId) -> Option<HiddenPrefix> {
        let mut bodies: Vec<Body> = self.bnf.alternatives(rule).map(|own| own.body.clone()).collect();
        let limit = bodies.iter().map(|body| body.len() + 1).sum::<usize>() + MOST_NEW_SYMBOLS;
        for substitutions in 0..=MOST_SUBSTITUTIONS {
            let Some((prefix, rivals)) = self.clash(&bodies) else {
                return (substitutions > 0).then_some(HiddenPrefix { rule, exposed: Some(bodies) });
            };
            // The highest goes first, since it may start with one of the others.
            let height = |symbol: &Symbol| Some((self.heights[symbol.rule()?.index()]?, symbol.rule()?));
            let highest = rivals.iter().filter_map(height).max().filter(|_| self.heights[rule.index()].is_some());
            match highest.and_then(|(_, highest)| self.substituted(&bodies, &prefix, highest, limit)) {
                Some(substituted) => bodies = substituted,
                None => break,
            }
        }
        Some(HiddenPrefix { rule, exposed: None })
    }

    /// A prefix of some bodies, with two symbols after it from which they go on with the same terminal.
    fn clash(&self, bodies: &[Body]) -> Option<(Body, [Symbol; 2])> {
        let mut groups: Vec<Vec<&[Symbol]>> = vec![bodies.iter().map(Vec::as_slice).collect()];
        while let Some(group) = groups.pop().filter(|group| group.len() > 1) {
            let at = shared_length(group.iter().copied());
            let mut branches = BTreeMap::<Symbol, Vec<&[Symbol]>>::new();
            for body in group.iter().filter(|body| body.len() > at) {
                branches.entry(body[at]).or_default().push(body);
            }
            let firsts: Vec<Rest> = branches.values().map(|bodies| self.first(bodies, at)).collect();
            if let Some(pair) = first_overlap(&firsts) {
                let symbols: Vec<Symbol> = branches.into_keys().collect();
                return Some((group[0][..at].to_vec(), pair.map(|index| symbols[index])));
            }
            groups.extend(branches.into_values().filter(|branch| branch.len() > 1));
        }
        None
    }

    fn first(&self, bodies: &[&[Symbol]], from: usize) -> Rest {
        let mut first = TerminalSet::default();
        for &symbol in bodies.iter().flat_map(|body| self.sets.corners(&body[from..])) {
            first.add_all(&self.sets.first_of(symbol));
        }
        Rest { first, nullable: false }
    }

    /// `α B γ` becomes `α δ γ` for each `B → δ`, unless the bodies would pass `limit` symbols.
    fn substituted(&self, bodies: &[Body], prefix: &[Symbol], rule: RuleId, mut limit: usize) -> Option<Vec<Body>> {
        let mut substituted = Vec::new();
        let mut add = |body: Body| {
            limit = limit.checked_sub(body.len() + 1)?;
            substituted.push(body);
            Some(())
        };
        for body in bodies {
            match body.strip_prefix(prefix).and_then(|rest| rest.strip_prefix(&[Symbol::Rule(rule)])) {
                Some(rest) => {
                    self.bnf.alternatives(rule).try_for_each(|own| add([prefix, &own.body, rest].concat()))?
                }
                None => add(body.clone())?,
            }
        }
        Some(without_repeats(substituted))
    }
}
