//! The reasons of the LL(1) parser. Each quotes the set that it rests on.

use super::{Step, because};
use crate::base::messages::{Message, msg};
use crate::grammars::bnf::ProductionId;
use crate::grammars::tables::TableCell;
use crate::grammars::tables::ll_parser::LlRecovery;
use crate::grammars::tables::trace::MoveKind;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId};

pub(super) fn sentence(step: Step) -> Message {
    let subject = step.subject;
    let at = step.at();
    let (act, why) = match at.kind {
        MoveKind::Expand(id) => {
            let why = if at.is_conflict { conflict(step, id) } else { prediction(step, id) };
            (step.say("move-do-expand").with("production", subject.production(id)), why)
        }
        MoveKind::Match => (step.say("move-do-match"), msg!("why-matches")),
        MoveKind::Accept => (msg!("move-do-accept"), msg!("why-all-read")),
        MoveKind::Skip => (step.say("move-do-skip"), skip(step)),
        MoveKind::Pop => (step.say("move-do-pop"), pop(step)),
        MoveKind::Restart => {
            (msg!("move-do-restart", name = subject.bnf.rule_name(Grammar::START)), msg!("why-restart"))
        }
        MoveKind::Entry(index) => {
            let actions = subject.analysis.basis.entries[index].actions.as_str();
            return because(msg!("move-do-entry", actions = actions), step.say("why-ll-entry"));
        }
        _ if step.question.ll_recovery == LlRecovery::Entries => (msg!("move-do-stop"), msg!("why-no-entry")),
        _ => (msg!("move-do-stop"), msg!("why-no-recovery")),
    };
    if at.is_reported { msg!("why-error", why = error(step), what = because(act, why)) } else { because(act, why) }
}

fn prediction(step: Step, id: ProductionId) -> Message {
    let subject = step.subject;
    let body = subject.bnf.body(id);
    let terminal = step.at().terminal;
    let first = &subject.analysis.basis.sets.rest(id, 0).first;
    if body.first() == Some(&Symbol::Terminal(terminal)) {
        step.say("why-begins")
    } else if first.contains(terminal) {
        step.say("why-in-first").with("body", subject.symbols(body)).with("set", step.set(first))
    } else {
        with_follow(step, "why-nullable", subject.bnf.productions[id].head)
    }
}

fn conflict(step: Step, id: ProductionId) -> Message {
    let subject = step.subject;
    let rule = subject.bnf.productions[id].head;
    let terminal = step.at().terminal;
    let rival = subject.analysis.ll.cell(subject.bnf, rule, terminal).into_iter().find(|&own| own != id).unwrap_or(id);
    let side = step.side_taken(TableCell { row: rule.index(), terminal }, "why-earlier-wins");
    step.say("why-ll-conflict").with("other", subject.production(rival)).with("side", side)
}

fn error(step: Step) -> Message {
    match step.top() {
        top if top.depth == 0 => step.say("why-input-left"),
        top if top.symbol.rule().is_none() => step.say("why-mismatch"),
        _ => step.say("why-unpredicted").with("set", step.expected()),
    }
}

fn skip(step: Step) -> Message {
    let Some(rule) = step.top().symbol.rule() else { return msg!("why-stack-empty") };
    if !step.subject.analysis.basis.sets.follow[rule.index()].contains(step.at().terminal) {
        with_follow(step, "why-neither-set", rule)
    } else if step.question.ll_recovery == LlRecovery::Sync {
        step.say("why-lone-start")
    } else {
        step.say("why-no-fresh-start")
    }
}

fn pop(step: Step) -> Message {
    match step.top().symbol.rule() {
        None => step.say("why-missing"),
        Some(rule) if step.subject.analysis.basis.sets.follow[rule.index()].contains(step.at().terminal) => {
            with_follow(step, "why-follows", rule)
        }
        Some(_) => msg!("why-input-ended"),
    }
}

fn with_follow(step: Step, key: &'static str, rule: RuleId) -> Message {
    step.say(key).with("set", step.set(&step.subject.analysis.basis.sets.follow[rule.index()]))
}
