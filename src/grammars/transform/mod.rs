//! Rewritings of a grammar that keep its language.

mod factoring;
pub mod hidden_prefixes;
mod recursion;

use std::collections::{HashMap, HashSet};

use super::bnf::{Bnf, Namer, Production};
use super::shortest::Shortest;
use super::written::{self, Precedence, Symbol};
use super::{Grammar, RuleId, checks};
use crate::base::messages::{Message, msg};
use crate::base::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transform {
    ToBnf,
    Useless,
    LeftRecursion,
    LeftFactoring,
}

impl Transform {
    pub const ALL: [Self; 4] = [Self::ToBnf, Self::Useless, Self::LeftRecursion, Self::LeftFactoring];

    pub fn apply(self, bnf: &Bnf) -> Result<Bnf, Message> {
        match self {
            Self::ToBnf => Ok(Rules::new(bnf).into_bnf()),
            // The unproductive go first, since dropping their productions can leave others unreachable.
            Self::Useless => Ok(keep_reachable(&remove_unproductive(bnf)?, [Grammar::START])),
            Self::LeftRecursion => recursion::remove(bnf),
            Self::LeftFactoring => factoring::factor(bnf),
        }
    }
}

fn keep_reachable(bnf: &Bnf, roots: impl IntoIterator<Item = RuleId>) -> Bnf {
    let reachable = checks::reachable_from(bnf, roots);
    let mut rules = Rules::new(bnf);
    bnf.rule_ids().filter(|rule| !reachable[rule.index()]).for_each(|rule| rules.bodies[rule.index()].clear());
    rules.into_bnf()
}

fn remove_unproductive(bnf: &Bnf) -> Result<Bnf, Message> {
    let shortest = Shortest::new(bnf);
    let mut rules = Rules::new(bnf);
    if !shortest.is_productive(Grammar::START) {
        return Err(msg!("transform-empty-language", name = bnf.rule_name(Grammar::START)));
    }
    rules.bodies.iter_mut().for_each(|bodies| bodies.retain(|body| shortest.length(body).is_some()));
    Ok(rules.into_bnf())
}

type Body = Vec<Symbol>;

/// A grammar being rewritten. A nonterminal that is left without bodies and without uses is dropped.
struct Rules<'a> {
    original: &'a Bnf,
    namer: Namer,
    names: Vec<String>,
    bodies: Vec<Vec<Body>>,
    /// The order in which to write them. The first is the start symbol.
    order: Vec<RuleId>,
    /// What `%prec` gives each production that has it.
    declared: HashMap<(RuleId, Body), (Precedence, String)>,
}

impl<'a> Rules<'a> {
    fn new(bnf: &'a Bnf) -> Self {
        let names: Vec<String> = bnf.rule_ids().map(|rule| bnf.rule_name(rule).to_owned()).collect();
        let bodies = |rule| bnf.alternatives(rule).map(|own| own.body.clone()).collect();
        let namer = Namer::new(&bnf.vocabulary, &names);
        let bodies = bnf.rule_ids().map(bodies).collect();
        let declared =
            |(_, own): (_, &Production)| Some(((own.head, own.body.clone()), own.declared_precedence.clone()?));
        let declared = bnf.numbered().filter_map(declared).collect();
        Self { original: bnf, namer, names, bodies, order: bnf.rules_in_order(), declared }
    }

    /// Adds a nonterminal that is named after another, and written below it.
    fn add_after(&mut self, parent: RuleId, bodies: Vec<Body>) -> RuleId {
        let rule = RuleId::new(self.names.len());
        self.names.push(self.namer.after(&self.names[parent.index()]));
        self.bodies.push(bodies);
        let is_new = |own: &&RuleId| own.index() >= self.original.rule_ids().len();
        let below = self.order.iter().position(|&own| own == parent).map_or(0, |at| at + 1);
        self.order.insert(below + self.order[below..].iter().take_while(is_new).count(), rule);
        rule
    }

    fn check_size(&self) -> Result<(), Message> {
        check_size(self.bodies.iter().map(Vec::len).sum(), self.bodies.iter().flatten().map(Vec::len).sum())
    }

    fn into_bnf(self) -> Bnf {
        let used: HashSet<RuleId> = self.bodies.iter().flatten().flatten().filter_map(|symbol| symbol.rule()).collect();
        let is_kept =
            |rule: &RuleId| !self.bodies[rule.index()].is_empty() || used.contains(rule) || *rule == self.order[0];
        let kept: Vec<RuleId> = self.order.iter().copied().filter(is_kept).collect();
        let numbers: HashMap<RuleId, RuleId> = kept.iter().copied().zip((0..).map(RuleId::new)).collect();
        let renumber = |&symbol: &Symbol| symbol.rule().map_or(symbol, |rule| Symbol::Rule(numbers[&rule]));
        let production = |(rule, body): (RuleId, &Body)| Production {
            head: numbers[&rule],
            body: body.iter().map(renumber).collect(),
            span: Span::default(),
            declared_precedence: self.declared.get(&(rule, body.clone())).cloned(),
        };
        let productions = kept.iter().flat_map(|&rule| self.bodies[rule.index()].iter().map(move |body| (rule, body)));
        let names = kept.iter().map(|rule| self.names[rule.index()].clone()).collect();
        Bnf::new(self.original.vocabulary.clone(), names, productions.map(production).collect())
    }
}

fn check_size(productions: usize, length: usize) -> Result<(), Message> {
    written::check_size(productions, length).map_err(|problem| msg!("transform-too-large", problem = problem))
}

fn without_repeats(mut bodies: Vec<Body>) -> Vec<Body> {
    let mut seen = HashSet::new();
    bodies.retain(|body| seen.insert(body.clone()));
    bodies
}
