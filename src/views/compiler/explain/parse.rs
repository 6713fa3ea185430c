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
    let (rule, token) = (rule_name(syntax, open_rule(syntax, event.node)), lookahead(syntax, event, is_repaired));
    let repair = |error: u16| syntax.parse.errors[error as usize].repair.as_ref();
    let sentence = match event.kind {
        ParseEventKind::Enter if event.node == Tree::ROOT => msg!("step-parse-enter-start", rule = rule),
        ParseEventKind::Enter => {
            msg!(
                "step-parse-enter",
                rule = rule,
                caller = rule_name(syntax, syntax.parse.tree.nodes[event.node].parent),
                token = token
            )
        }
        ParseEventKind::Choose { bracket, branch } => {
            let key = match bracket {
                Bracket::Group => "step-parse-choose",
                Bracket::Option => "step-parse-take-option",
                Bracket::Repetition => "step-parse-repeat",
            };
            msg!(key, token = token, rule = rule, number = branch as usize + 1)
        }
        ParseEventKind::PassOver(Bracket::Repetition) => msg!("step-parse-end-repetition", token = token, rule = rule),
        ParseEventKind::PassOver(_) => msg!("step-parse-leave-out", token = token, rule = rule),
        ParseEventKind::Insist => msg!("step-parse-insist", token = token, rule = rule),
        ParseEventKind::Leaf => {
            return Explanation::at(syntax.span_of_node(event.node), leaf(compilation, syntax, event.node, rule));
        }
        ParseEventKind::Exit => {
            return Explanation::at(syntax.span_of_node(event.node), msg!("step-parse-exit", rule = rule));
        }
        ParseEventKind::Error(error) => {
            let error = &syntax.parse.errors[error as usize];
            if error.habit.is_some() {
                let habit = syntax.diagnose(error);
                return Explanation::at(habit.span, msg!("step-parse-habit", message = habit.message));
            }
            let sentence = msg!(
                "step-parse-error",
                found = syntax.describe_token(error.position),
                expected = syntax.describe_set(&error.expected)
            );
            return Explanation::at(syntax.token(error.position).span, sentence);
        }
        ParseEventKind::SilentError => msg!("step-parse-silent-error", token = token),
        ParseEventKind::Attempt { error, attempt: index } => repair(error)
            .map_or(msg!("step-parse-start", rule = rule), |repair| {
                msg!("step-parse-attempt", attempt = attempt(syntax, &repair.attempts[index as usize]))
            }),
        ParseEventKind::Repair(error) => {
            repair(error).map_or(msg!("step-parse-start", rule = rule), |repair| verdict(syntax, repair))
        }
    };
    Explanation::at(next, sentence)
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

fn leaf(compilation: &Compilation, syntax: &Syntax, node: NodeId, rule: &str) -> Message {
    let written = |position: u32| syntax.describe_token(position as usize);
    match syntax.parse.tree.leaf(node) {
        Some(Leaf::Moved(position)) => msg!("step-parse-moved", token = written(position)),
        Some(Leaf::Invented(terminal)) => {
            msg!("step-parse-invented", token = syntax.describe_terminal(terminal), rule = rule)
        }
        Some(Leaf::Respelt(position, meant)) => {
            msg!("step-parse-respelt", token = written(position), meant = syntax.describe_terminal(meant))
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
            msg!(key, token = written(position), rule = rule)
        }
        _ => msg!(
            "step-parse-match",
            rule = rule,
            token = node_label(syntax, node).into_iter().map(|cell| cell.text).collect::<String>()
        ),
    }
}

/// An edit that was tried, and how far the parse got after it.
pub fn attempt(syntax: &Syntax, attempt: &Attempt) -> Message {
    match attempt.reach {
        Reach::End => msg!("repair-reaches-end", edit = edit(syntax, &attempt.edit)),
        Reach::Token(position) => {
            msg!(
                "repair-reaches",
                edit = edit(syntax, &attempt.edit),
                token = syntax.describe_token(position),
                line = syntax.line(position)
            )
        }
    }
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
    let text = syntax.describe_tokens(edit.at()..edit.end().max(edit.at() + 1));
    match edit {
        TokenEdit::Respell { terminal, .. } => {
            msg!("repair-respell", text = text, new = syntax.describe_terminal(*terminal))
        }
        TokenEdit::Swap { at } => {
            msg!("repair-swap", first = syntax.describe_token(*at), second = syntax.describe_token(at + 1))
        }
        TokenEdit::Splice { deleted: 0, inserted, .. } => {
            msg!("repair-insert", text = text, new = syntax.describe_terminals(inserted))
        }
        TokenEdit::Splice { inserted, .. } if inserted.is_empty() => msg!("repair-delete", text = text),
        TokenEdit::Splice { inserted, .. } => {
            msg!("repair-replace", text = text, new = syntax.describe_terminals(inserted))
        }
        TokenEdit::Enclose { .. } => msg!("repair-enclose", text = text),
        TokenEdit::Stray { .. } => msg!("repair-stray", text = text),
    }
}
