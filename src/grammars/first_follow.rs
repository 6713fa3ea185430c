//! Nullable, FIRST, FOLLOW and Predict as the textbooks work them out: pass by pass, until nothing changes.

use super::bnf::{Bnf, ProductionId};
use super::written::Symbol;
use super::{Grammar, RuleId, Terminal, TerminalSet};

#[derive(Clone, Debug, Default)]
pub struct Sets {
    pub nullable: Vec<bool>,
    pub first: Vec<TerminalSet>,
    pub follow: Vec<TerminalSet>,
    /// For each production, and each place for a dot in it.
    rests: Vec<Vec<Rest>>,
    pub story: Story,
}

/// What can start the end of a production.
#[derive(Clone, Debug, Default)]
pub struct Rest {
    pub first: TerminalSet,
    pub nullable: bool,
}

impl Rest {
    pub fn empty() -> Self {
        Self { first: TerminalSet::default(), nullable: true }
    }

    /// What can come next, if `followers` can come after the rest.
    pub fn first_before(&self, followers: &TerminalSet) -> TerminalSet {
        let mut first = self.first.clone();
        if self.nullable {
            first.add_all(followers);
        }
        first
    }
}

impl Sets {
    pub fn new(bnf: &Bnf) -> Self {
        let mut sets = Self::empty(bnf.nonterminals.len());
        sets.story.begin(SetKind::Nullable);
        sets.settle(bnf, Self::grow_nullable);
        sets.story.begin(SetKind::First);
        sets.settle(bnf, Self::grow_first);
        sets.rests = bnf.productions.iter().map(|production| sets.rests_of(&production.body)).collect();
        sets.story.begin(SetKind::Follow);
        sets.start_follow(bnf);
        sets.settle(bnf, Self::grow_follow);
        sets
    }

    /// Applies a rule to every production, again and again, until a whole pass adds nothing.
    fn settle(&mut self, bnf: &Bnf, grow: fn(&mut Self, &Bnf, ProductionId) -> bool) {
        while self.story.is_whole() {
            let mut grew = false;
            for (id, _) in bnf.numbered() {
                grew |= grow(self, bnf, id);
            }
            if !grew {
                return self.story.record(Grammar::START, [], Bnf::ADDED, Reason::Settled);
            }
            self.story.next_pass();
        }
        // With no story left to tell, a quicker order will do.
        bnf.until_settled(|id, _| grow(self, bnf, id));
    }

    /// `A → X₁ … Xₙ` makes A nullable if every Xᵢ is.
    fn grow_nullable(&mut self, bnf: &Bnf, id: ProductionId) -> bool {
        let head = bnf.productions[id].head;
        let grows = !self.nullable[head.index()] && bnf.body(id).iter().all(|&symbol| self.is_nullable(symbol));
        if grows {
            self.nullable[head.index()] = true;
            self.story.record(head, [], id, Reason::Vanishes);
        }
        grows
    }

    /// `A → X₁ … Xₙ` adds each FIRST(Xᵢ) to FIRST(A), up to the first Xᵢ that is not nullable.
    fn grow_first(&mut self, bnf: &Bnf, id: ProductionId) -> bool {
        let head = bnf.productions[id].head;
        let mut grew = false;
        for (position, &symbol) in self.corners(bnf.body(id)).iter().enumerate() {
            let first = self.first_of(symbol);
            grew |= self.story.add(&mut self.first, head, &first, id, Reason::BeginsWith(position));
        }
        grew
    }

    /// The end of the input follows the start symbol, and the one that was added above it.
    fn start_follow(&mut self, bnf: &Bnf) {
        let end = TerminalSet::from_iter([Grammar::END]);
        self.story.add(&mut self.follow, Grammar::START, &end, Bnf::ADDED, Reason::IsStart);
        self.follow[bnf.productions[Bnf::ADDED].head.index()] = end;
    }

    /// `A → α B β` adds FIRST(β) to FOLLOW(B), and FOLLOW(A) too if β is nullable.
    fn grow_follow(&mut self, bnf: &Bnf, id: ProductionId) -> bool {
        let head = bnf.productions[id].head;
        let mut grew = false;
        for (position, symbol) in bnf.body(id).iter().enumerate() {
            let Some(rule) = symbol.rule() else { continue };
            let rest = &self.rests[id.index()][position + 1];
            grew |= self.story.add(&mut self.follow, rule, &rest.first, id, Reason::FollowedBy(position));
            if rest.nullable {
                let follow = self.follow[head.index()].clone();
                grew |= self.story.add(&mut self.follow, rule, &follow, id, Reason::Ends);
            }
        }
        grew
    }

    /// As they are before the first step, for so many nonterminals.
    pub fn empty(count: usize) -> Self {
        let empty = vec![TerminalSet::default(); count];
        Self { nullable: vec![false; count], first: empty.clone(), follow: empty, ..Self::default() }
    }

    pub fn replay(&mut self, step: &SetStep) {
        let owner = step.owner.index();
        match step.kind {
            SetKind::Nullable => self.nullable[owner] |= step.reason == Reason::Vanishes,
            SetKind::First => step.added.iter().for_each(|&member| self.first[owner].insert(member)),
            SetKind::Follow => step.added.iter().for_each(|&member| self.follow[owner].insert(member)),
        }
    }

    pub fn rest(&self, production: ProductionId, dot: usize) -> &Rest {
        &self.rests[production.index()][dot]
    }

    /// The next tokens on which an LL(1) parser chooses a production.
    pub fn predict(&self, bnf: &Bnf, production: ProductionId) -> TerminalSet {
        self.rest(production, 0).first_before(&self.follow[bnf.productions[production].head.index()])
    }

    pub fn is_nullable(&self, symbol: Symbol) -> bool {
        symbol.rule().is_some_and(|rule| self.nullable[rule.index()])
    }

    /// The symbols of a body that can stand first in what it derives.
    pub fn corners<'a>(&self, body: &'a [Symbol]) -> &'a [Symbol] {
        let vanishing = body.iter().take_while(|&&symbol| self.is_nullable(symbol)).count();
        &body[..body.len().min(vanishing + 1)]
    }

    pub fn first_of(&self, symbol: Symbol) -> TerminalSet {
        match symbol {
            Symbol::Terminal(terminal) => TerminalSet::from_iter([terminal]),
            Symbol::Rule(rule) => self.first[rule.index()].clone(),
        }
    }

    /// A rest with one more symbol in front.
    pub fn rest_from(&self, symbol: Symbol, after: &Rest) -> Rest {
        let mut first = self.first_of(symbol);
        if self.is_nullable(symbol) {
            first.add_all(&after.first);
        }
        Rest { first, nullable: self.is_nullable(symbol) && after.nullable }
    }

    fn rests_of(&self, body: &[Symbol]) -> Vec<Rest> {
        let mut rests = vec![Rest::empty(); body.len() + 1];
        for (position, &symbol) in body.iter().enumerate().rev() {
            rests[position] = self.rest_from(symbol, &rests[position + 1]);
        }
        rests
    }
}

/// Each addition to a set with its reason, to be shown a step at a time. That of a huge grammar is cut short.
#[derive(Clone, Debug, Default)]
pub struct Story {
    pub steps: Vec<SetStep>,
    kind: SetKind,
    pass: usize,
    members: usize,
    is_cut_short: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum SetKind {
    #[default]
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

impl Story {
    const MOST_MEMBERS: usize = 200_000;
    const MOST_PASSES: usize = 200;

    pub fn is_whole(&self) -> bool {
        !self.is_cut_short
    }

    fn begin(&mut self, kind: SetKind) {
        self.kind = kind;
        self.pass = 1;
    }

    fn next_pass(&mut self) {
        self.pass += 1;
        self.is_cut_short |= self.pass > Self::MOST_PASSES;
    }

    /// Adds `members` to the set that `owner` has among `sets`. Returns whether that grew.
    fn add(
        &mut self,
        sets: &mut [TerminalSet],
        owner: RuleId,
        members: &TerminalSet,
        by: ProductionId,
        why: Reason,
    ) -> bool {
        let set = &mut sets[owner.index()];
        if set.includes(members) {
            return false;
        }
        self.record(owner, members.iter().filter(|&member| !set.contains(member)), by, why);
        set.add_all(members)
    }

    fn record(&mut self, owner: RuleId, added: impl IntoIterator<Item = Terminal>, by: ProductionId, reason: Reason) {
        if self.is_whole() {
            let added = Vec::from_iter(added);
            self.members += added.len();
            self.is_cut_short = self.members >= Self::MOST_MEMBERS;
            self.steps.push(SetStep { kind: self.kind, pass: self.pass, owner, added, production: by, reason });
        }
    }
}
