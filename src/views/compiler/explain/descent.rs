//! The steps of recursive descent with any grammar: the compiler's, or the user's own.

use std::cmp::Ordering;
use std::ops::Range;

use crate::base::messages::{Message, msg};
use crate::grammars::parser::{
    Hints, Leaf, NodeId, Parse, ParseEvent, ParseEventKind, Recovery, Repair, TokenEdit, Tree,
};
use crate::grammars::{Bracket, Grammar, Neighbours, RuleId, Terminal, acepta};

pub struct Narrator<'a> {
    pub grammar: &'a Grammar,
    pub hints: &'a Hints,
    pub parse: &'a Parse,
    pub terminals: &'a [Terminal],
    pub recovery: Recovery,
    /// How to speak of some tokens of the input, and of some terminals that are not in it.
    pub written: &'a dyn Fn(Range<usize>) -> Message,
    pub made_up: &'a dyn Fn(&[Terminal]) -> Message,
}

impl Narrator<'_> {
    /// The sentence for an event, still without the token that it is about.
    pub fn step(&self, index: usize) -> Message {
        let tree = &self.parse.tree;
        let event = self.parse.events[index];
        let name_at = |node| self.grammar.rules[self.rule_at(node)].name.as_str();
        let repair = |error: u16| self.parse.errors[error as usize].repair.as_ref();
        let said = match event.kind {
            ParseEventKind::Enter if event.node == Tree::ROOT => msg!("step-parse-enter-start"),
            ParseEventKind::Enter => msg!("step-parse-enter", caller = name_at(tree.nodes[event.node].parent)),
            ParseEventKind::Choose { bracket: Bracket::Option, .. } => msg!("step-parse-take-option"),
            ParseEventKind::Choose { bracket: Bracket::Repetition, .. } => msg!("step-parse-repeat"),
            ParseEventKind::Choose { branch, .. } => msg!("step-parse-choose", number = branch as usize + 1),
            ParseEventKind::PassOver(Bracket::Repetition) => msg!("step-parse-end-repetition"),
            ParseEventKind::PassOver(Bracket::Option) => msg!("step-parse-leave-out"),
            ParseEventKind::PassOver(Bracket::Group) => msg!("descent-empty"),
            ParseEventKind::Insist => msg!("step-parse-insist"),
            ParseEventKind::Exit if self.is_at_end_of_rule(index) => msg!("step-parse-exit"),
            ParseEventKind::Exit => msg!("step-parse-give-up"),
            ParseEventKind::Attempt { error, attempt } if let Some(repair) = repair(error) => {
                msg!("descent-attempt", edit = self.edit(&repair.attempts[attempt as usize].edit))
            }
            ParseEventKind::Repair(error) if let Some(repair) = repair(error) => self.verdict(repair),
            ParseEventKind::Leaf => self.leaf(event),
            ParseEventKind::Error(_) => msg!("step-parse-error"),
            _ => msg!("step-parse-silent-error"),
        };
        said.with("rule", name_at(event.node))
    }

    fn rule_at(&self, node: NodeId) -> RuleId {
        self.parse.tree.ancestors(node).find_map(|own| self.parse.tree.rule(own)).unwrap_or_default()
    }

    /// Whether the dot had got there by itself before an exit.
    fn is_at_end_of_rule(&self, exit: usize) -> bool {
        let before = self.parse.events[exit.saturating_sub(1)];
        let resumed = self.parse.tree.resumes(before.node).next().filter(|_| before.kind == ParseEventKind::Exit);
        resumed.unwrap_or(before.point) == self.parse.events[exit].point
    }

    fn leaf(&self, event: ParseEvent) -> Message {
        match self.parse.tree.leaf(event.node) {
            Some(Leaf::Invented(_)) => msg!("step-parse-invented"),
            Some(Leaf::Moved(_)) => msg!("step-parse-moved"),
            Some(Leaf::Respelt(_, meant)) => msg!("step-parse-respelt", meant = (self.made_up)(&[meant])),
            Some(Leaf::Skipped(position)) => msg!(self.why_skipped(event, position as usize)),
            _ => msg!("step-parse-match"),
        }
    }

    fn why_skipped(&self, event: ParseEvent, position: usize) -> &'static str {
        let terminal = self.terminals[position];
        let is_left_over = self.parse.tree.nodes[event.node].parent == Tree::ROOT
            && event.point == self.grammar.rules[Grammar::START].exit;
        let is_tolerated = || {
            let sets = acepta::sets(self.grammar, &self.hints.reserved_words);
            sets[self.rule_at(event.node).index()].acepta.contains(terminal)
        };
        match self.recovery {
            _ if self.parse.too_deep.is_some_and(|stop| stop <= position) => "step-parse-skip-stopped",
            Recovery::None => "step-parse-skip-stopped",
            Recovery::Repair if self.is_repaired(event.node) => "step-parse-skip-repair",
            Recovery::Repair => "step-parse-skip-unrepaired",
            _ if is_left_over => "step-parse-skip-left-over",
            Recovery::Classic => "step-parse-skip-classic",
            Recovery::Panic => "step-parse-skip-panic",
            Recovery::Acepta if self.repeats(event.node, terminal) => "step-parse-skip-repeat",
            Recovery::Acepta if is_tolerated() => "step-parse-skip-overflow",
            Recovery::Acepta => "step-parse-skip-acepta",
        }
    }

    /// Whether the last error before a node was put right by an edit. Errors that are only counted never are.
    fn is_repaired(&self, node: NodeId) -> bool {
        let errors = &self.parse.errors;
        let before = errors.iter().rposition(|error| error.next_node <= node);
        let before = before.filter(|&index| index + 1 < errors.len() || self.parse.unlisted_errors == 0);
        before.is_some_and(|index| errors[index].repair.is_some() || errors[index].habit.is_some())
    }

    /// Whether a skipped token is one of a run that starts with the token last matched, and that no sentence has.
    fn repeats(&self, node: NodeId, terminal: Terminal) -> bool {
        let mut before = (0..node.index()).rev().map(|own| self.parse.tree.leaf(NodeId::new(own)));
        let is_same = |position: u32| self.terminals[position as usize] == terminal;
        let first = before.find(|leaf| !matches!(*leaf, Some(Leaf::Skipped(at)) if is_same(at)));
        matches!(first.flatten(), Some(Leaf::Matched(at)) if is_same(at))
            && !Neighbours::new(self.grammar).can_follow(terminal, terminal)
    }

    fn verdict(&self, repair: &Repair) -> Message {
        let key = match repair.attempts.get(1).map(|rival| rival.reach.cmp(&repair.attempts[0].reach)) {
            None => "step-parse-repair-only",
            Some(Ordering::Less) => "step-parse-repair-furthest",
            Some(_) => "step-parse-repair-likeliest",
        };
        msg!(key, tried = repair.tried, edit = self.edit(repair.edit()))
    }

    fn edit(&self, edit: &TokenEdit) -> Message {
        describe_edit(edit, self.written, self.made_up)
    }
}

pub(super) fn describe_edit(
    edit: &TokenEdit,
    written: &dyn Fn(Range<usize>) -> Message,
    made_up: &dyn Fn(&[Terminal]) -> Message,
) -> Message {
    let said = match edit {
        TokenEdit::Respell { terminal, .. } => msg!("repair-respell", new = made_up(&[*terminal])),
        &TokenEdit::Swap { at } => msg!("repair-swap", first = written(at..at + 1), second = written(at + 1..at + 2)),
        TokenEdit::Splice { deleted: 0, inserted, .. } => msg!("repair-insert", new = made_up(inserted)),
        TokenEdit::Splice { inserted, .. } if inserted.is_empty() => msg!("repair-delete"),
        TokenEdit::Splice { inserted, .. } => msg!("repair-replace", new = made_up(inserted)),
        TokenEdit::Enclose { .. } => msg!("repair-enclose"),
        TokenEdit::Stray { .. } => msg!("repair-stray"),
    };
    said.with("text", written(edit.at()..edit.end().max(edit.at() + 1)))
}
