//! The walk over the grammar, and the moves that a recovery strategy may make in it.

use std::collections::VecDeque;

use super::tree::Node;
use super::{
    Leaf, MAX_KEPT_ERRORS, MAX_NESTING, NodeId, NodeKind, Parse, ParseEvent, ParseEventKind, Repair, SyntaxError, Tree,
};
use crate::base::events::Events;
use crate::grammars::{Action, Bracket, Grammar, PointId, RuleId, Terminal, TerminalSet};

/// About what programs have. Room that is not used costs nothing, and growing costs a copy.
const NODES_PER_TOKEN: usize = 3;

pub struct Parser<'a> {
    pub grammar: &'a Grammar,
    input: &'a [Terminal],
    point: PointId,
    /// The innermost open rule.
    node: NodeId,
    /// Leaves that a repair has lined up, to be read before the input.
    planned: VecDeque<Leaf>,
    last_match: Mark,
    /// How many times each rule is open.
    open: Vec<usize>,
    finished: bool,
    result: Parse,
}

/// The parser's state between two tokens, to which it can be wound back.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark {
    pub point: PointId,
    pub node: NodeId,
    pub position: usize,
    nodes: usize,
    events: usize,
}

impl<'a> Parser<'a> {
    pub fn new(grammar: &'a Grammar, input: &'a [Terminal], record: bool) -> Self {
        let events = Events::new(record);
        Self {
            grammar,
            input,
            point: PointId::default(),
            node: Tree::ROOT,
            planned: VecDeque::new(),
            last_match: Mark::default(),
            open: vec![0; grammar.rules.len()],
            finished: false,
            result: Parse {
                tree: Tree { nodes: Vec::with_capacity(input.len() * NODES_PER_TOKEN), token_count: 0 },
                errors: Vec::new(),
                unlisted_errors: 0,
                too_deep: None,
                events,
            },
        }
    }

    pub fn run(mut self, mut strategy: impl Strategy) -> Parse {
        self.enter(Grammar::START, PointId::default());
        self.last_match = self.mark();
        strategy.started(&mut self);
        while !self.finished {
            strategy.before_step(&mut self);
            self.step(&mut strategy);
        }
        self.result
    }

    fn step(&mut self, strategy: &mut impl Strategy) {
        match self.grammar.points[self.point].action {
            Action::Match { terminal, next } if terminal == self.lookahead() => {
                self.take(next);
                strategy.matched(self, terminal);
            }
            Action::Match { terminal, next } => strategy.mismatch(self, terminal, next),
            Action::Call { rule, next } => strategy.call(self, rule, next),
            Action::Choose { bracket, ref branches, next } => {
                if let Some(branch) = self.grammar.branch_for(branches, self.lookahead()) {
                    self.go_to(branches[branch], ParseEventKind::Choose { bracket, branch: branch as u16 });
                } else if bracket == Bracket::Repetition && strategy.insists(self, branches, next) {
                    self.go_to(branches[0], ParseEventKind::Insist);
                } else if let Some(past) = self.grammar.way_past(bracket, branches, next) {
                    self.go_to(past, ParseEventKind::PassOver(bracket));
                } else {
                    strategy.no_alternative(self, next);
                }
            }
            Action::Return => strategy.leave(self),
        }
    }

    #[inline(always)]
    pub fn lookahead(&self) -> Terminal {
        let planned = self.planned.front().and_then(|leaf| leaf.terminal(self.input));
        planned.unwrap_or(self.input[self.position()])
    }

    pub fn position(&self) -> usize {
        self.result.tree.token_count
    }

    pub fn point(&self) -> PointId {
        self.point
    }

    pub fn node(&self) -> NodeId {
        self.node
    }

    pub fn rule(&self) -> RuleId {
        self.grammar.points[self.point].rule
    }

    pub fn tree(&self) -> &Tree {
        &self.result.tree
    }

    /// Whether the start rule is at its end with input left over.
    pub fn has_leftovers(&self) -> bool {
        self.node == Tree::ROOT && self.lookahead() != Grammar::END
    }

    /// Returns false, having stopped the parse, if that nests too deep.
    #[inline(always)]
    pub fn enter(&mut self, rule: RuleId, resume: PointId) -> bool {
        if self.open[rule.index()] > MAX_NESTING {
            // Level 257 is known by what stands inside it; the token that opened it is the one before.
            self.result.too_deep = Some(self.position().saturating_sub(1));
            self.stop();
            return false;
        }
        self.open[rule.index()] += 1;
        self.node = self.result.tree.add(NodeKind::Rule { rule, resume }, self.node);
        self.go_to(self.grammar.rules[rule].entry, ParseEventKind::Enter);
        true
    }

    #[inline]
    pub fn exit(&mut self) {
        if self.node == Tree::ROOT {
            self.skip_while(|_, _| true);
            self.finished = true;
        }
        let end = NodeId::new(self.result.tree.nodes.len());
        self.result.tree.nodes[self.node].end = end;
        let Node { kind, parent, .. } = self.result.tree.nodes[self.node];
        if let NodeKind::Rule { rule, resume } = kind {
            self.go_to(self.grammar.rules[rule].exit, ParseEventKind::Exit);
            self.open[rule.index()] -= 1;
            self.node = parent;
            self.point = resume;
        }
    }

    /// Gives up: closes every open rule and skips the rest of the input.
    pub fn stop(&mut self) {
        self.planned.clear();
        while !self.finished {
            self.exit();
        }
    }

    /// Moves the dot without reading anything.
    pub fn jump(&mut self, point: PointId) {
        self.point = point;
    }

    /// Goes on as if `terminal` had been there.
    pub fn invent(&mut self, terminal: Terminal, next: PointId) {
        self.point = next;
        self.add_leaf(Leaf::Invented(terminal));
    }

    /// Drops the next token, unless it is the end of the input.
    pub fn skip(&mut self) {
        if self.lookahead() != Grammar::END {
            self.add_leaf(Leaf::Skipped(self.position() as u32));
        }
    }

    pub fn skip_while(&mut self, unwanted: impl Fn(&Self, Terminal) -> bool) {
        while self.lookahead() != Grammar::END && unwanted(self, self.lookahead()) {
            self.skip();
        }
    }

    /// Reports an error at the next token.
    pub fn report(&mut self) {
        let expected = if self.is_only_counting() { TerminalSet::default() } else { self.expected() };
        self.report_at(self.position(), expected, None);
    }

    /// Whether there are so many errors that further ones are not described.
    pub fn is_only_counting(&self) -> bool {
        self.result.errors.len() == MAX_KEPT_ERRORS
    }

    pub fn report_at(&mut self, position: usize, expected: TerminalSet, repair: Option<Repair>) {
        if self.is_only_counting() {
            self.result.unlisted_errors += 1;
            return self.record(ParseEventKind::SilentError, self.node);
        }
        let next_node = NodeId::new(self.result.tree.nodes.len());
        let error = SyntaxError { position, expected, next_node, repair, habit: None };
        error.events(self.result.errors.len() as u16).for_each(|kind| self.record(kind, self.node));
        self.result.errors.push(error);
    }

    pub fn report_unless(&mut self, is_silent: bool) {
        if is_silent { self.record(ParseEventKind::SilentError, self.node) } else { self.report() }
    }

    /// Every terminal that could have come after the last one matched.
    pub fn expected(&self) -> TerminalSet {
        let mut expected = TerminalSet::default();
        for point in std::iter::once(self.last_match.point).chain(self.tree().resumes(self.last_match.node)) {
            expected.add_all(&self.grammar.points[point].rest.first);
            if !self.grammar.points[point].rest.nullable {
                return expected;
            }
        }
        expected.insert(Grammar::END);
        expected
    }

    /// The present state, unless a repair is still being read.
    pub fn resting_mark(&self) -> Option<Mark> {
        self.planned.is_empty().then(|| self.mark())
    }

    pub fn wind_back(&mut self, mark: Mark) {
        self.result.tree.nodes.truncate(mark.nodes);
        self.result.events.truncate(mark.events);
        self.point = mark.point;
        self.node = mark.node;
        self.result.tree.token_count = mark.position;
        self.last_match = mark;
        self.open.fill(0);
        for rule in self.result.tree.ancestors(mark.node).filter_map(|open| self.result.tree.rule(open)) {
            self.open[rule.index()] += 1;
        }
    }

    /// Reads `leaves` in place of the next tokens.
    pub fn plan(&mut self, leaves: Vec<Leaf>) {
        self.planned = leaves.into();
        self.drop_planned_skips();
    }

    #[inline(always)]
    fn take(&mut self, next: PointId) {
        self.point = next;
        match self.planned.pop_front() {
            None => self.add_leaf(Leaf::Matched(self.position() as u32)),
            Some(leaf) => {
                self.add_leaf(leaf);
                self.drop_planned_skips();
            }
        }
        self.last_match = self.mark();
    }

    fn drop_planned_skips(&mut self) {
        while let Some(leaf) = self.planned.pop_front_if(|leaf| matches!(leaf, Leaf::Skipped(_))) {
            self.add_leaf(leaf);
        }
    }

    fn mark(&self) -> Mark {
        let nodes = self.result.tree.nodes.len();
        let events = self.result.events.len();
        Mark { point: self.point, node: self.node, position: self.position(), nodes, events }
    }

    #[inline(always)]
    fn add_leaf(&mut self, leaf: Leaf) {
        let node = self.result.tree.add(NodeKind::Leaf(leaf), self.node);
        self.record(ParseEventKind::Leaf, node);
    }

    #[inline(always)]
    fn go_to(&mut self, point: PointId, kind: ParseEventKind) {
        self.point = point;
        self.record(kind, self.node);
    }

    #[inline(always)]
    fn record(&mut self, kind: ParseEventKind, node: NodeId) {
        let position = self.position() as u32;
        let grown = self.result.tree.nodes.len() as u32;
        self.result.events.record(ParseEvent { kind, node, point: self.point, position, grown });
    }
}

/// The places where a strategy can step in. At a mismatch, a missing branch or a rule's end it must move the parser on.
pub trait Strategy {
    /// An error is at the next token.
    fn error(&mut self, parser: &mut Parser) {
        parser.report();
    }

    /// The grammar wants `terminal`, and the next token is another.
    fn mismatch(&mut self, parser: &mut Parser, terminal: Terminal, next: PointId) {
        self.error(parser);
        parser.invent(terminal, next);
    }

    /// The next token starts no branch of a choice that cannot be left out.
    fn no_alternative(&mut self, parser: &mut Parser, next: PointId) {
        self.error(parser);
        parser.jump(next);
    }

    /// The dot is at the end of a rule.
    fn leave(&mut self, parser: &mut Parser);

    /// The start rule has been entered.
    fn started(&mut self, _parser: &mut Parser) {}

    fn before_step(&mut self, _parser: &mut Parser) {}

    fn call(&mut self, parser: &mut Parser, rule: RuleId, next: PointId) {
        parser.enter(rule, next);
    }

    fn matched(&mut self, _parser: &mut Parser, _terminal: Terminal) {}

    /// Whether to go round a repetition again though the next token starts none of its branches.
    fn insists(&mut self, _parser: &Parser, _branches: &[PointId], _next: PointId) -> bool {
        false
    }
}
