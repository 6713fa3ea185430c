//! Two expressions compared: their minimal DFAs, run side by side.

use super::machine::{Machine, Which};
use super::{Missing, Subject, spelt, verdict_cell};
use crate::automata::compare::Comparison;
use crate::base::messages::{Message, msg};
use crate::views::kit::drawing::{Look, Part};
use crate::views::kit::page::{Input, Page, Pane, Panel};
use crate::views::kit::table::{Cell, Column, Row, Style, Table};
use crate::views::kit::view::{Action, Field, View};

pub(super) fn page<'a>(subject: Subject<'a>, view: &View) -> Page<'a> {
    let text = subject.field(view, Field::Other, "compare").unwrap_or_default();
    let [one, other] = [Which::Minimal, Which::Other].map(|which| Machine::new(subject, which));
    let page = match (one, other, subject.automata.other.get()) {
        (Ok(one), Ok(other), Some(Ok((_, comparison)))) => compared(subject, view, [one, other], comparison),
        (Err(missing), ..) => missing.page(msg!("part-pairs")),
        (Ok(one), other, _) => {
            let page = other.err().unwrap_or(Missing(None)).page(msg!("part-pairs"));
            let layout = Pane::beside("compare above", 0.5, one.diagram(view, None, |_| Look::Plain), page.layout);
            Page { layout, is_error: page.is_error && !text.trim().is_empty(), ..page }
        }
    };
    Page { input: Some(Input { field: Field::Other, label_key: "compare-second", text }), ..page }
}

fn verdict(comparison: &Comparison) -> Message {
    match comparison.difference() {
        None => msg!("compare-equal", count = comparison.pairs.len()),
        Some((text, is_first)) => {
            msg!(if is_first { "compare-only-first" } else { "compare-only-second" }, text = spelt(&text))
        }
    }
}

fn compared<'a>(subject: Subject<'a>, view: &View, machines: [Machine<'a>; 2], comparison: &'a Comparison) -> Page<'a> {
    let steps = comparison.pairs.len();
    let taken = view.taken(steps);
    let current = view.current(steps);
    let shown = current.or((view.step.is_none() && !comparison.are_equal).then_some(steps - 1));
    let name = move |side: usize, pair: usize| {
        comparison.pairs[pair].states[side].map_or("∅".to_owned(), |state| machines[side].name(state))
    };
    let [one, other] = [0, 1].map(|side| {
        let state = shown.and_then(|pair| comparison.pairs[pair].states[side]);
        machines[side]
            .diagram(view, state, move |part| Look::of(true, state.is_some_and(|own| part == Part::Node(own)), false))
    });
    let pairs = Panel::new(msg!("part-pairs"), move || {
        let row = move |index: usize| {
            let verdict = |side: usize| {
                let verdict = verdict_cell(subject, comparison.pairs[index].accepts[side].then_some(usize::MAX));
                Cell { text: format!("{:3} {}", name(side, index), verdict.text), ..verdict }
            };
            Row::new([Cell::new(spelt(&comparison.string(index)), Style::Keyword), verdict(0), verdict(1)])
        };
        let columns = ["automaton-string", "compare-first", "compare-second"]
            .map(|key| Column::left(20).at_most(40).titled(key, subject.locale));
        Table { frozen: Some(0), ..Table::new(columns.into(), taken, row) }
            .with_current(shown)
            .on_click(|index, _| vec![Action::GoTo(index + 1)])
    });
    let sentence = match (current, view.step) {
        (Some(pair), _) if comparison.are_equal || pair + 1 < steps => {
            let key = if comparison.pairs[pair].accepts[0] { "compare-both-accept" } else { "compare-both-reject" };
            msg!(key, text = spelt(&comparison.string(pair)), one = name(0, pair), other = name(1, pair))
        }
        (None, Some(_)) => msg!("compare-start"),
        _ => verdict(comparison),
    };
    let layout = Pane::above("compare", 0.6, Pane::beside("compare above", 0.5, one, other), pairs);
    Page { steps, ..Page::new(layout, sentence) }
}
