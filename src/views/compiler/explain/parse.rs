//! The steps of the parser, recovery included.

use super::Explanation;
use crate::base::diagnostic::Origin;
use crate::base::messages::{Message, msg};
use crate::compiler::languages::Syntax;
use crate::compiler::pipeline::Compilation;
use crate::grammars::Bracket;
use crate::grammars::parser::{
    Attempt, Leaf, NodeId, ParseEvent, ParseEventKind, Reach, Recovery, Repair, TokenEdit, Tree,
};
use crate::views::compiler::parsing::{open_rule, rule_name};
use crate::views::compiler::tokens;
use crate::views::compiler::tree::node_label;

pub(super) fn explain(compilation: &Compilation, syntax: &Syntax, step: usize) -> Explanation {
    let Some(&event) = syntax.parse.events.at_step(step) else {
        let errors = compilation.diagnostics.errors_in(Origin::Parse);
        return match (step, errors) {
            (0, _) => msg!("step-parse-start", rule = rule_name(syntax, Tree::ROOT)),
            (_, 0) => msg!("step-parse-done", nodes = syntax.parse.tree.nodes.len()),
            _ => msg!("step-parse-done-with-errors", count = errors, recovery = compilation.options.recovery.name()),
        }
        .into();
    };
    let is_repaired = compilation.options.recovery == Recovery::Repair;
    let next = syntax.token(event.position as usize).span;
    let rule_at = |node| rule_name(syntax, open_rule(syntax, node));
    let said = descent_step(&syntax.parse.tree, event, rule_at);
    let repair = |error: u16| syntax.parse.errors[error as usize].repair.as_ref();
    let sentence = match event.kind {
        ParseEventKind::Leaf => {
            let sentence = leaf(compilation, syntax, event.node, said).with("rule", rule_at(event.node));
            return Explanation::at(syntax.span_of_node(event.node), sentence);
        }
        ParseEventKind::Exit => return Explanation::at(syntax.span_of_node(event.node), said),
        ParseEventKind::Error(error) => {
            let error = &syntax.parse.errors[error as usize];
            if error.habit.is_some() {
                let habit = syntax.diagnose(error);
                return Explanation::at(habit.span, msg!("step-parse-habit", message = habit.message));
            }
            let found = said.with("found", syntax.describe_token(error.position));
            let sentence = found.with("expected", syntax.describe_set(&error.expected));
            return Explanation::at(syntax.token(error.position).span, sentence);
        }
        ParseEventKind::Attempt { error, attempt: index } if let Some(repair) = repair(error) => {
            msg!("step-parse-attempt", attempt = attempt(syntax, &repair.attempts[index as usize]))
        }
        ParseEventKind::Repair(error) if let Some(repair) = repair(error) => verdict(syntax, repair),
        _ => said.with("token", lookahead(syntax, event, is_repaired)),
    };
    Explanation::at(next, sentence)
}

/// The sentence for an event with any grammar, still without its tokens. `rule_at` names the rule open at a node.
pub fn descent_step<'a>(tree: &Tree, event: ParseEvent, rule_at: impl Fn(NodeId) -> &'a str) -> Message {
    let said = match event.kind {
        ParseEventKind::Enter if event.node == Tree::ROOT => msg!("step-parse-enter-start"),
        ParseEventKind::Enter => msg!("step-parse-enter", caller = rule_at(tree.nodes[event.node].parent)),
        ParseEventKind::Choose { bracket: Bracket::Option, .. } => msg!("step-parse-take-option"),
        ParseEventKind::Choose { bracket: Bracket::Repetition, .. } => msg!("step-parse-repeat"),
        ParseEventKind::Choose { branch, .. } => msg!("step-parse-choose", number = branch as usize + 1),
        ParseEventKind::PassOver(Bracket::Repetition) => msg!("step-parse-end-repetition"),
        ParseEventKind::PassOver(_) => msg!("step-parse-leave-out"),
        ParseEventKind::Insist => msg!("step-parse-insist"),
        ParseEventKind::Exit => msg!("step-parse-exit"),
        ParseEventKind::Error(_) => msg!("step-parse-error"),
        ParseEventKind::SilentError => msg!("step-parse-silent-error"),
        ParseEventKind::Attempt { attempt, .. } => msg!("descent-attempt", number = attempt as usize + 1),
        ParseEventKind::Repair(_) => msg!("descent-repaired"),
        ParseEventKind::Leaf => msg!(match tree.leaf(event.node) {
            Some(Leaf::Invented(_)) => "step-parse-invented",
            Some(Leaf::Moved(_)) => "step-parse-moved",
            Some(Leaf::Skipped(_)) => "step-parse-skip-repair",
            Some(Leaf::Respelt(..)) => "step-parse-respelt",
            _ => "step-parse-match",
        }),
    };
    said.with("rule", rule_at(event.node))
}

/// The token that the parser goes by: after a repair, not the one in the text.
fn lookahead(syntax: &Syntax, event: ParseEvent, is_repaired: bool) -> String {
    let tree = &syntax.parse.tree;
    let next_leaf = (event.grown as usize..tree.nodes.len()).map(NodeId::new).find(|&node| tree.leaf(node).is_some());
    let is_planned = |leaf: Leaf| match leaf {
        Leaf::Invented(_) => {
            syntax.parse.errors.iter().any(|error| error.repair.is_some() || (error.habit.is_some() && is_repaired))
        }
        _ => matches!(leaf, Leaf::Respelt(..) | Leaf::Moved(_)),
    };
    let planned = next_leaf.and_then(|node| tree.leaf(node)).filter(|&leaf| is_planned(leaf));
    if let Some(terminal) = planned.and_then(|leaf| leaf.terminal(&syntax.terminals)) {
        return syntax.grammar().terminals[terminal].text.clone();
    }
    tokens::named(syntax, event.position as usize, 24)
}

/// Adds a leaf's tokens to its sentence. One that is skipped has a sentence for each recovery.
fn leaf(compilation: &Compilation, syntax: &Syntax, node: NodeId, said: Message) -> Message {
    let written = |position: u32| syntax.describe_token(position as usize);
    match syntax.parse.tree.leaf(node) {
        Some(Leaf::Moved(position)) => said.with("token", written(position)),
        Some(Leaf::Invented(terminal)) => said.with("token", syntax.describe_terminal(terminal)),
        Some(Leaf::Respelt(at, meant)) => {
            said.with("token", written(at)).with("meant", syntax.describe_terminal(meant))
        }
        Some(Leaf::Skipped(position)) => {
            let key = match compilation.options.recovery {
                _ if syntax.refused => "step-parse-skip-stopped",
                Recovery::None => "step-parse-skip-stopped",
                Recovery::Classic => "step-parse-skip-classic",
                Recovery::Panic => "step-parse-skip-panic",
                Recovery::Acepta => "step-parse-skip-acepta",
                Recovery::Repair => "step-parse-skip-repair",
            };
            msg!(key, token = written(position))
        }
        _ => said.with("token", node_label(syntax, node).into_iter().map(|cell| cell.text).collect::<String>()),
    }
}

/// An edit that was tried, and how far the parse got after it.
pub fn attempt(syntax: &Syntax, attempt: &Attempt) -> Message {
    let reach = match attempt.reach {
        Reach::End => msg!("repair-reaches-end"),
        Reach::Token(at) => msg!("repair-reaches", token = syntax.describe_token(at), line = syntax.line(at)),
    };
    reach.with("edit", edit(syntax, &attempt.edit))
}

fn verdict(syntax: &Syntax, repair: &Repair) -> Message {
    let key = match repair.attempts.get(1).map(|rival| rival.reach.cmp(&repair.attempts[0].reach)) {
        None => "step-parse-repair-only",
        Some(std::cmp::Ordering::Less) => "step-parse-repair-furthest",
        Some(_) => "step-parse-repair-likeliest",
    };
    msg!(key, tried = repair.tried, edit = edit(syntax, repair.edit()))
}

fn edit(syntax: &Syntax, edit: &TokenEdit) -> Message {
    let said = match edit {
        TokenEdit::Respell { terminal, .. } => msg!("repair-respell", new = syntax.describe_terminal(*terminal)),
        TokenEdit::Swap { at } => {
            msg!("repair-swap", first = syntax.describe_token(*at), second = syntax.describe_token(at + 1))
        }
        TokenEdit::Splice { deleted, inserted, .. } if *deleted == 0 || !inserted.is_empty() => {
            let key = if *deleted == 0 { "repair-insert" } else { "repair-replace" };
            msg!(key, new = syntax.describe_terminals(inserted))
        }
        TokenEdit::Splice { .. } => msg!("repair-delete"),
        TokenEdit::Enclose { .. } => msg!("repair-enclose"),
        TokenEdit::Stray { .. } => msg!("repair-stray"),
    };
    said.with("text", syntax.describe_tokens(edit.at()..edit.end().max(edit.at() + 1)))
}
