//! Nullable, FIRST, FOLLOW and Predict as the textbooks work them out: pass by pass, until nothing changes.

use super::bnf::{Bnf, ProductionId};
use super::written::Symbol;
use super::{Grammar, RuleId, Terminal, TerminalSet};

/// Once this many members have been recorded, the rest is worked out without steps.
const MOST_RECORDED: usize = 200_000;

#[derive(Clone, Debug, Default)]
pub struct Sets {
    pub nullable: Vec<bool>,
    pub first: Vec<TerminalSet>,
    pub follow: Vec<TerminalSet>,
    /// For each production, and each place for a dot in it.
    rests: Vec<Vec<Rest>>,
    pub steps: Vec<SetStep>,
    recorded: usize,
}

/// What can start the end of a production.
#[derive(Clone, Debug)]
pub struct Rest {
    pub first: TerminalSet,
    pub nullable: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SetKind {
    Nullable,
    First,
    Follow,
}

#[derive(Clone, Debug)]
pub struct SetStep {
    pub kind: SetKind,
    pub pass: usize,
    pub owner: RuleId,
    pub added: Vec<Terminal>,
    pub production: ProductionId,
    pub reason: Reason,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// Every symbol of the production is nullable.
    Vanishes,
    /// The production can begin with its symbol at this position.
    BeginsWith(usize),
    IsStart,
    /// The owner stands at this position, and the rest can begin with what was added.
    FollowedBy(usize),
    /// The owner can end the production, so it has the head's FOLLOW.
    Ends,
    /// A whole pass changed nothing.
    Settled,
}

impl Sets {
    pub fn new(bnf: &Bnf) -> Self {
        let (count, empty) = (bnf.nonterminals.len(), vec![TerminalSet::default(); bnf.nonterminals.len()]);
        let mut sets = Self { nullable: vec![false; count], first: empty.clone(), follow: empty, ..Self::default() };
        sets.settle(bnf, SetKind::Nullable, Self::grow_nullable);
        sets.settle(bnf, SetKind::First, Self::grow_first);
        sets.rests = bnf.productions.iter().map(|production| sets.rests_of(&production.body)).collect();
        let end = TerminalSet::from_iter([Grammar::END]);
        sets.add(SetKind::Follow, 1, Grammar::START, &end, (Bnf::ADDED, Reason::IsStart));
        sets.follow[count - 1] = end;
        sets.settle(bnf, SetKind::Follow, Self::grow_follow);
        sets
    }

    pub fn rest(&self, production: ProductionId, dot: usize) -> &Rest {
        &self.rests[production.index()][dot]
    }

    /// The next tokens on which an LL(1) parser chooses a production.
    pub fn predict(&self, bnf: &Bnf, production: ProductionId) -> TerminalSet {
        let Rest { first, nullable } = self.rest(production, 0);
        let mut predict = first.clone();
        if *nullable {
            predict.add_all(&self.follow[bnf.productions[production].head.index()]);
        }
        predict
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        symbol.rule().is_some_and(|rule| self.nullable[rule.index()])
    }

    /// Whether `steps` tell the whole story.
    pub fn is_recorded(&self) -> bool {
        self.recorded < MOST_RECORDED
    }

    fn settle(&mut self, bnf: &Bnf, kind: SetKind, grow: fn(&mut Self, &Bnf, ProductionId, usize) -> bool) {
        for pass in 1.. {
            if !self.is_recorded() || pass > 200 {
                self.recorded = MOST_RECORDED;
                return bnf.until_settled(|id, _| grow(self, bnf, id, pass));
            }
            if !bnf.numbered().fold(false, |grew, (id, _)| grow(self, bnf, id, pass) | grew) {
                return self.record(kind, pass, Grammar::START, Vec::new(), (Bnf::ADDED, Reason::Settled));
            }
        }
    }

    fn grow_nullable(&mut self, bnf: &Bnf, id: ProductionId, pass: usize) -> bool {
        let head = bnf.productions[id].head;
        let grows = !self.nullable[head.index()] && bnf.body(id).iter().all(|&symbol| self.is_nullable(symbol));
        if grows {
            self.nullable[head.index()] = true;
            self.record(SetKind::Nullable, pass, head, Vec::new(), (id, Reason::Vanishes));
        }
        grows
    }

    fn grow_first(&mut self, bnf: &Bnf, id: ProductionId, pass: usize) -> bool {
        let (head, mut grew) = (bnf.productions[id].head, false);
        for (position, &symbol) in bnf.body(id).iter().enumerate() {
            grew |= self.add(SetKind::First, pass, head, &self.first_of(symbol), (id, Reason::BeginsWith(position)));
            if !self.is_nullable(symbol) {
                break;
            }
        }
        grew
    }

    fn grow_follow(&mut self, bnf: &Bnf, id: ProductionId, pass: usize) -> bool {
        let (head, mut grew) = (bnf.productions[id].head, false);
        for (position, symbol) in bnf.body(id).iter().enumerate() {
            let Some(owner) = symbol.rule() else { continue };
            let Rest { first, nullable } = self.rest(id, position + 1).clone();
            grew |= self.add(SetKind::Follow, pass, owner, &first, (id, Reason::FollowedBy(position)));
            if nullable {
                grew |= self.add(SetKind::Follow, pass, owner, &self.follow[head.index()].clone(), (id, Reason::Ends));
            }
        }
        grew
    }

    fn first_of(&self, symbol: Symbol) -> TerminalSet {
        match symbol {
            Symbol::Terminal(terminal) => TerminalSet::from_iter([terminal]),
            Symbol::Rule(rule) => self.first[rule.index()].clone(),
        }
    }

    fn rests_of(&self, body: &[Symbol]) -> Vec<Rest> {
        let mut rests = vec![Rest { first: TerminalSet::default(), nullable: true }; body.len() + 1];
        for (position, &symbol) in body.iter().enumerate().rev() {
            let mut rest = Rest { first: self.first_of(symbol), nullable: false };
            if self.is_nullable(symbol) {
                rest.first.add_all(&rests[position + 1].first);
                rest.nullable = rests[position + 1].nullable;
            }
            rests[position] = rest;
        }
        rests
    }

    fn add(
        &mut self,
        kind: SetKind,
        pass: usize,
        owner: RuleId,
        members: &TerminalSet,
        why: (ProductionId, Reason),
    ) -> bool {
        let is_recorded = self.is_recorded();
        let set = &mut if kind == SetKind::First { &mut self.first } else { &mut self.follow }[owner.index()];
        if set.includes(members) {
            return false;
        }
        let added = members.iter().take_while(|_| is_recorded).filter(|&member| !set.contains(member)).collect();
        set.add_all(members);
        self.record(kind, pass, owner, added, why);
        true
    }

    fn record(&mut self, kind: SetKind, pass: usize, owner: RuleId, added: Vec<Terminal>, why: (ProductionId, Reason)) {
        if self.is_recorded() {
            self.recorded += added.len();
            self.steps.push(SetStep { kind, pass, owner, added, production: why.0, reason: why.1 });
        }
    }
}
