//! A string stepped through any of the three automata, and a list of strings with their verdicts.

use super::machine::{Machine, Which};
use super::{Automata, AutomataTopic, Subject, built, reasons, spelt, spelt_part, verdict_cell};
use crate::base::messages::{Message, msg};
use crate::base::signs::{self, Spelling};
use crate::views::kit::drawing::{Look, Part};
use crate::views::kit::page::{Content, Control, Input, Page, Pane, Panel, offers};
use crate::views::kit::table::{Cell, Column, Row, Style, Table};
use crate::views::kit::view::{Action, Choice, Field, View};

/// Each step keeps its live states, of which there can be thousands.
const LONGEST_STEPPED: usize = 500;
const EXAMPLES: usize = 6;

/// What the user has typed or the text suggests, or else the first few strings of the alphabet.
pub(super) fn strings(subject: Subject, view: &View) -> String {
    let typed = subject.field(view, Field::Strings, "input");
    typed.or_else(|| examples_of_rules(subject)).unwrap_or_else(|| first_strings(subject.automata))
}

fn first_strings(automata: &Automata) -> String {
    let examples = automata.nfa.sets.iter().filter_map(|set| set.example());
    let letters: Vec<char> = examples.filter(|own| !own.is_whitespace()).take(4).collect();
    let mut all = vec![String::new()];
    for index in 0..100 {
        let Some(start) = all.get(index).cloned() else { break };
        all.extend(letters.iter().map(|letter| format!("{start}{letter}")));
    }
    let is_small = automata.nfa.state_count() < 500;
    let (accepted, rejected): (Vec<String>, _) =
        all.into_iter().skip(1).partition(|own| is_small && automata.rule_for(own).is_some());
    accepted.into_iter().take(EXAMPLES / 2).chain(rejected).take(EXAMPLES).collect::<Vec<_>>().join("\n")
}

/// A Flex file has too many characters for the first strings to say anything, so some of its rules give one each.
fn examples_of_rules(subject: Subject) -> Option<String> {
    let minimal = built(&subject.automata.minimal).ok().filter(|_| subject.specification().is_flex())?;
    let mut examples = minimal.dfa.examples();
    // The scanner gets these as its text, where the opening of a comment would swallow the rest.
    let rules = &subject.specification().rules;
    examples.retain(|&rule, _| !rules[rule].is_skipped() && rules[rule].change.is_none());
    let spread = examples.values().step_by(examples.len().div_ceil(2 * EXAMPLES).max(1));
    Some(spread.map(String::as_str).collect::<Vec<_>>().join("\n"))
}

/// `ε` alone stands for the empty string, `\ε` for the letter, `\n` for a line end, and `\\` for a backslash.
pub fn meant(typed: &str) -> String {
    let is_epsilon = |text: &str| text.chars().count() == 1 && signs::empty_string(text) == Some(Spelling::Sure);
    match typed.strip_prefix('\\') {
        _ if is_epsilon(typed) => String::new(),
        Some(letter) if is_epsilon(letter) => letter.to_owned(),
        _ => typed.split("\\\\").map(|part| part.replace("\\n", "\n")).collect::<Vec<_>>().join("\\"),
    }
}

pub(super) fn verdicts<'a>(subject: Subject<'a>, strings: &str) -> Content<'a> {
    let strings: Vec<String> = strings.lines().map(str::to_owned).collect();
    let count = strings.len();
    let chosen = strings.clone();
    let row = move |index: usize| {
        let text = meant(&strings[index]);
        Row::new([Cell::new(spelt(&text), Style::Keyword), verdict_cell(subject, subject.automata.rule_for(&text))])
    };
    Table::grid(vec![Column::left(12).at_most(26), Column::left(0)], 0, count, row).on_click(move |index, _| {
        vec![Action::Fill(Field::Input, chosen[index].clone()), Action::Open(AutomataTopic::Test as usize)]
    })
}

pub(super) fn page<'a>(subject: Subject<'a>, view: &View) -> Page<'a> {
    let which = view.pick(Choice::Automaton, &[Which::Nfa, Which::Dfa, Which::Minimal]).unwrap_or(Which::Nfa);
    let strings = strings(subject, view);
    let first = strings.lines().next().unwrap_or_default();
    let text = view.fields.get(&Field::Input).map_or(first, String::as_str).to_owned();
    let names = ["topic-nfa", "topic-dfa", "topic-minimal"].map(Message::new);
    let controls = vec![Control::Tabs(offers(Choice::Automaton, which as usize, names))];
    let page = match Machine::new(subject, which) {
        Ok(_) if text.chars().count() > LONGEST_STEPPED => {
            super::Missing(Some(msg!("input-long-string", limit = LONGEST_STEPPED))).page(msg!("part-run"))
        }
        Ok(machine) => run(subject, view, machine, &meant(&text), strings),
        Err(missing) => missing.page(msg!("part-run")),
    };
    Page { controls, input: Some(Input { field: Field::Input, label_key: "automaton-string", text }), ..page }
}

fn run<'a>(subject: Subject<'a>, view: &View, machine: Machine<'a>, text: &str, strings: String) -> Page<'a> {
    let nfa = &subject.automata.nfa;
    let characters: Vec<char> = text.chars().collect();
    let is_dfa = machine.dfa().is_some();
    let lives = subject.study.runs.get((machine.which, text.to_owned()), || match machine.dfa() {
        None => nfa.run(text).collect(),
        Some(dfa) => {
            let after = text.chars().scan(Some(0), |state, character| {
                *state = state.and_then(|own| dfa.next(own, character));
                Some(*state)
            });
            [Some(0)].into_iter().chain(after).map(|state| Vec::from_iter(state.map(|own| own as u32))).collect()
        }
    });
    let steps = characters.len();
    let taken = view.taken(characters.len());
    let set = move |states: &[u32]| match states {
        [only] if is_dfa => machine.name(*only as usize),
        _ => machine.set(states.iter().map(|&own| own as usize)),
    };
    let live = &lives[taken];
    let rule = live.iter().filter_map(|&state| machine.accepts()[state as usize]).min();
    let sentence = match (view.step, taken.checked_sub(1)) {
        (None, _) => reasons::verdict(machine, &characters, &lives),
        (_, None) => msg!(if is_dfa { "automaton-starts" } else { "automaton-starts-in-closure" }, live = set(live)),
        (_, Some(before)) => {
            let said = match (lives[before].is_empty(), live.is_empty()) {
                (true, _) => msg!("automaton-still-stuck"),
                (_, true) => msg!("automaton-stuck"),
                _ if is_dfa => msg!("automaton-reads"),
                _ => reasons::nfa_move(subject, &lives[before], characters[before], "automaton-reads-with-closure"),
            };
            let character = spelt(&characters[before].to_string());
            said.with("character", character).with("before", set(&lives[before])).with("live", set(live))
        }
    };
    let focus = live.last().map(|&own| own as usize);
    let shared = lives.clone();
    let read = view.current(steps).map(|index| characters[index]);
    let look = move |part| {
        let is_live = |step: usize, state: usize| shared[step].binary_search(&(state as u32)).is_ok();
        let leads = |from: usize, own, to: usize| is_dfa || nfa.moved(&[from as u32], own).contains(&(to as u32));
        let has_moved = |from, to| read.is_some_and(|own| is_live(taken - 1, from) && leads(from, own, to));
        match part {
            Part::Node(state) => Look::of(true, is_live(taken, state), false),
            Part::Edge(from, to) => Look::of(true, is_live(taken, to) && has_moved(from, to), false),
        }
    };
    let current = view.step.map(|_| taken);
    let trace = Panel::new(msg!("part-run"), move || {
        let row = move |index: usize| {
            let [read, rest] =
                [&characters[..index], &characters[index..]].map(|part| spelt_part(&String::from_iter(part)));
            Row::new([Cell::dim(read), Cell::new(rest, Style::Keyword), Cell::plain(set(&lives[index]))])
        };
        let columns = vec![
            Column::left(0).keeping_end().at_most(16).titled("column-read", subject.locale),
            Column::right(0).at_most(16).titled("column-unread", subject.locale),
            Column::left(0).titled("column-live", subject.locale),
        ];
        let mut table = Table::grid(columns, 0, steps + 1, row).with_current(current);
        table.len = taken + 1;
        table.on_click(|index, _| vec![Action::GoTo(index)])
    });
    let list = Panel::new(msg!("part-list"), || Content::Text(Field::Strings, strings));
    let layout =
        Pane::above("test", 0.55, machine.diagram(view, focus, look), Pane::beside("test below", 0.33, list, trace));
    Page { steps, is_error: view.step.is_none() && rule.is_none(), ..Page::new(layout, sentence) }
}
