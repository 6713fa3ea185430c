//! What is amiss in a grammar, or keeps it from being parsed top-down.

use std::borrow::Borrow;
use std::collections::{BTreeMap, HashMap, VecDeque};

use super::bnf::{Bnf, ProductionId};
use super::first_follow::{Rest, Sets};
use super::shortest::Shortest;
use super::written::Symbol;
use super::{Grammar, RuleId, TerminalSet};
use crate::base::search::reached;

#[derive(Clone, Debug)]
pub struct Checks {
    pub unreachable: Vec<RuleId>,
    pub unproductive: Vec<RuleId>,
    /// Nonterminals that derive themselves alone.
    pub cycles: Vec<Knot>,
    pub left_recursions: Vec<Knot>,
    /// Productions of one head, with how many symbols they share.
    pub common_prefixes: Vec<(Vec<ProductionId>, usize)>,
    /// For each head that fails the pairwise disjointness test, the first pair that fails it.
    pub overlaps: Vec<Overlap>,
    /// Each with the earlier production that it repeats.
    pub repeats: Vec<[ProductionId; 2]>,
}

/// Nonterminals that all lead to one another.
#[derive(Clone, Debug)]
pub struct Knot {
    pub members: Vec<RuleId>,
    /// A shortest way from the first back to itself.
    pub way_round: Vec<ProductionId>,
}

#[derive(Clone, Debug)]
pub struct Overlap {
    pub pair: [ProductionId; 2],
    pub shared: TerminalSet,
    pub shares_empty: bool,
}

/// For each nonterminal, those that it leads to, and by which production.
type Leads = Vec<Vec<(RuleId, ProductionId)>>;

impl Checks {
    pub fn new(bnf: &Bnf, sets: &Sets, shortest: &Shortest) -> Self {
        let reachable = reachable_from(bnf, [Grammar::START]);
        let mut seen = HashMap::new();
        let repeat = |(id, own): (ProductionId, &'_ super::bnf::Production)| {
            Some([id, *seen.entry((own.head, bnf.body(id))).or_insert(id)]).filter(|pair| pair[0] != pair[1])
        };
        Self {
            unreachable: bnf.rule_ids().filter(|rule| !reachable[rule.index()]).collect(),
            unproductive: bnf.rule_ids().filter(|&rule| !shortest.is_productive(rule)).collect(),
            cycles: cycles(bnf, sets),
            left_recursions: left_recursions(bnf, sets),
            common_prefixes: bnf.rule_ids().flat_map(|rule| common_prefixes(bnf, rule)).collect(),
            overlaps: bnf.rule_ids().filter_map(|rule| overlap(bnf, sets, rule)).collect(),
            repeats: bnf.numbered().filter_map(repeat).collect(),
        }
    }
}

pub fn reachable_from(bnf: &Bnf, starts: impl IntoIterator<Item = RuleId>) -> Vec<bool> {
    let used_by = |rule| bnf.alternatives(RuleId::new(rule)).flat_map(|own| &own.body);
    let starts = starts.into_iter().map(RuleId::index).collect();
    reached(bnf.nonterminals.len(), starts, |rule| used_by(rule).filter_map(|own| Some(own.rule()?.index())))
}

pub fn left_recursions(bnf: &Bnf, sets: &Sets) -> Vec<Knot> {
    knots(&leads(bnf, sets, |_, _| true))
}

pub fn cycles(bnf: &Bnf, sets: &Sets) -> Vec<Knot> {
    knots(&leads(bnf, sets, |id, position| sets.rest(id, position + 1).nullable))
}

/// A head leads to each nonterminal that can stand first in its production and passes the test.
fn leads(bnf: &Bnf, sets: &Sets, counts: impl Fn(ProductionId, usize) -> bool) -> Leads {
    let mut leads = vec![Vec::new(); bnf.nonterminals.len()];
    for (id, production) in bnf.numbered() {
        let corners = sets.corners(&production.body).iter().enumerate().filter(|&(at, _)| counts(id, at));
        leads[production.head.index()].extend(corners.filter_map(|(_, symbol)| Some((symbol.rule()?, id))));
    }
    leads
}

/// The strongly connected components that hold a cycle, by Kosaraju's two searches.
fn knots(leads: &Leads) -> Vec<Knot> {
    let mut finished = Vec::new();
    let mut seen = vec![false; leads.len()];
    let mut sources = vec![Vec::new(); leads.len()];
    let mut waiting: Vec<(usize, bool)> = (0..leads.len()).map(|rule| (rule, false)).collect();
    while let Some((rule, is_finished)) = waiting.pop() {
        if is_finished {
            finished.push(rule);
        } else if !std::mem::replace(&mut seen[rule], true) {
            waiting.push((rule, true));
            for (target, _) in &leads[rule] {
                sources[target.index()].push(rule);
                waiting.push((target.index(), false));
            }
        }
    }
    let mut component = vec![None; leads.len()];
    let mut knots = Vec::new();
    for &root in finished.iter().rev() {
        let mut members = Vec::new();
        let mut waiting = vec![root];
        while let Some(rule) = waiting.pop() {
            if component[rule].is_none() {
                component[rule] = Some(root);
                members.push(RuleId::new(rule));
                waiting.extend(&sources[rule]);
            }
        }
        members.sort();
        let way =
            members.first().and_then(|&first| way_round(leads, first, |own| component[own.index()] == Some(root)));
        knots.extend(way.map(|way_round| Knot { members, way_round }));
    }
    knots.sort_by_key(|knot| knot.members[0]);
    knots
}

fn way_round(leads: &Leads, start: RuleId, is_member: impl Fn(RuleId) -> bool) -> Option<Vec<ProductionId>> {
    let mut came_by = HashMap::new();
    let mut waiting = VecDeque::from([start]);
    while !came_by.contains_key(&start) {
        let rule = waiting.pop_front()?;
        for &(target, id) in leads[rule.index()].iter().filter(|(target, _)| is_member(*target)) {
            came_by.entry(target).or_insert_with(|| {
                waiting.push_back(target);
                (rule, id)
            });
        }
    }
    let back = std::iter::successors(came_by.get(&start), |(rule, _)| came_by.get(rule).filter(|_| *rule != start));
    let mut way: Vec<ProductionId> = back.map(|&(_, id)| id).collect();
    way.reverse();
    Some(way)
}

fn common_prefixes(bnf: &Bnf, rule: RuleId) -> Vec<(Vec<ProductionId>, usize)> {
    let mut groups = BTreeMap::<Symbol, Vec<ProductionId>>::new();
    for &id in bnf.productions_of(rule) {
        bnf.body(id).first().into_iter().for_each(|&first| groups.entry(first).or_default().push(id));
    }
    let with_length = |group: Vec<ProductionId>| {
        let length = shared_length(group.iter().map(|&id| bnf.body(id)));
        (group, length)
    };
    groups.into_values().filter(|group| group.len() > 1).map(with_length).collect()
}

/// How many symbols all the bodies start with.
pub fn shared_length<'a>(mut bodies: impl Iterator<Item = &'a [Symbol]>) -> usize {
    let first = bodies.next().unwrap_or_default();
    bodies.map(|body| body.iter().zip(first).take_while(|(one, other)| one == other).count()).min().unwrap_or(0)
}

fn overlap(bnf: &Bnf, sets: &Sets, rule: RuleId) -> Option<Overlap> {
    let productions = bnf.productions_of(rule);
    let rests: Vec<&Rest> = productions.iter().map(|&id| sets.rest(id, 0)).collect();
    let [earlier, later] = first_overlap(&rests)?;
    let shared = rests[earlier].first.shared_with(&rests[later].first);
    let shares_empty = rests[earlier].nullable && rests[later].nullable;
    Some(Overlap { pair: [productions[earlier], productions[later]], shared, shares_empty })
}

/// The first two that can start with the same terminal, or can both be empty.
pub fn first_overlap(rests: &[impl Borrow<Rest>]) -> Option<[usize; 2]> {
    let meet = |one: &Rest, other: &Rest| one.first.meets(&other.first) || (one.nullable && other.nullable);
    let mut seen = Rest::default();
    let later = rests.iter().map(Borrow::borrow).position(|own| {
        let overlaps = meet(&seen, own);
        seen.first.add_all(&own.first);
        seen.nullable |= own.nullable;
        overlaps
    })?;
    Some([rests.iter().position(|own| meet(own.borrow(), rests[later].borrow()))?, later])
}
