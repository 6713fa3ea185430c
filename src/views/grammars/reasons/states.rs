//! Why closure adds what it adds, and why a goto is or is not a new state.

use super::members_round;
use crate::base::messages::{Message, msg};
use crate::base::source::abridged;
use crate::grammars::bnf::Item;
use crate::grammars::tables::Method;
use crate::grammars::tables::automaton::State;
use crate::grammars::tables::lr_table::LrTable;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, TerminalSet};
use crate::views::grammars::Subject;

pub fn closure(subject: Subject, table: &LrTable, state: usize) -> Message {
    let bnf = subject.bnf;
    let items = subject.items(table, state);
    let (kernel, added) = items.split_at(table.automaton.states[state].kernel.len());
    let name = format!("I{state}");
    let mut before_rules = kernel.iter().filter_map(|(item, own)| Some((*item, own, item.next(bnf)?.rule()?)));
    let mut heads: Vec<_> = added.iter().map(|(item, _)| bnf.productions[item.production].head).collect();
    heads.dedup();
    let Some((item, own, rule)) = before_rules.clone().find(|(.., rule)| heads.first() == Some(rule)) else {
        return match before_rules.next() {
            Some((item, _, rule)) => {
                msg!("lr-closure-barren", state = name, item = subject.item(item), name = bnf.rule_name(rule))
            }
            None => msg!("lr-closure-empty", state = name),
        };
    };
    let mut said = msg!("lr-closure", state = name, item = subject.item(item), name = bnf.rule_name(rule));
    if table.automaton.has_lookaheads {
        let set = subject.braced(members_round(subject, &handed_on(subject, item, own), Grammar::END));
        said = msg!("lr-closure-lookaheads", what = said, name = bnf.rule_name(rule), set = set);
    }
    let others: Vec<&str> = heads.iter().skip(1).take(40).map(|&head| bnf.rule_name(head)).collect();
    if others.is_empty() {
        said
    } else {
        msg!("lr-closure-more", what = said, names = abridged(&others.join(", "), 50))
    }
}

/// `A → α • B β, a` gives B's items FIRST(β a).
fn handed_on(subject: Subject, item: Item, own: &TerminalSet) -> TerminalSet {
    subject.analysis.basis.sets.rest(item.production, item.dot as usize + 1).first_before(own)
}

pub fn goto(subject: Subject, table: &LrTable, state: usize, (symbol, target): (Symbol, usize)) -> Message {
    let states = &table.automaton.states;
    let items = subject.items(table, state);
    let first = items.iter().map(|&(item, _)| item).find(|item| item.next(subject.bnf) == Some(symbol));
    // Where nothing can follow, LALR(1) lists fewer items than its transitions were made from.
    let (moved, _) = states[target].kernel[0];
    let item = first.unwrap_or(Item { dot: moved.dot - 1, ..moved });
    let twin = || states[..target].iter().position(|own| has_same_core(own, &states[target]));
    let outcome = match (states[target].parent as usize == state, table.method) {
        (false, Method::Lalr) => msg!("lr-goto-merged"),
        (false, _) => msg!("lr-goto-known"),
        (true, Method::Lr1) => {
            twin().map_or(msg!("lr-goto-new"), |twin| msg!("lr-goto-twin", twin = format!("I{twin}")))
        }
        (true, _) => msg!("lr-goto-new"),
    };
    msg!(
        "lr-goto-moves",
        state = format!("I{state}"),
        symbol = subject.bnf.name(symbol),
        item = subject.item(item),
        others = states[target].kernel.len() - 1,
        outcome = outcome.with("target", format!("I{target}"))
    )
}

fn has_same_core(one: &State, other: &State) -> bool {
    let is_in_other = |item: &Item| other.kernel.iter().any(|(own, _)| own == item);
    one.kernel.len() == other.kernel.len() && one.kernel.iter().all(|(item, _)| is_in_other(item))
}
