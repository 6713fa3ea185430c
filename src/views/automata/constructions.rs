//! Thompson's construction, the subset construction and partition refinement, a step at a time.

use super::machine::{Machine, Which};
use super::reasons::{self, and_why, group_name};
use super::{Missing, Subject, built};
use crate::automata::dfa::{DEAD, Subsets};
use crate::automata::minimise::Minimal;
use crate::automata::nfa::PieceKind;
use crate::base::messages::{Message, msg};
use crate::base::source::abridged;
use crate::views::kit::drawing::{Look, Part};
use crate::views::kit::page::{Content, Page, Pane, Panel};
use crate::views::kit::table::{Cell, Column, Row, Style, Table};
use crate::views::kit::view::{Action, Choice, View};

/// A click on a row draws the diagram round its state.
fn choosing_states<'a>(table: Table<'a>, chosen: Option<usize>) -> Content<'a> {
    let current = table.current.or(chosen.filter(|&state| state < table.len));
    table.with_current(current).on_click(|state, _| vec![Action::Choose(Choice::State, state)])
}

pub(super) fn thompson<'a>(subject: Subject<'a>, view: &View) -> Page<'a> {
    let nfa = &subject.automata.nfa;
    let machine = Machine::of_nfa(subject);
    let chosen = view.choice(Choice::State);
    let steps = nfa.steps.len();
    let current = view.current(nfa.steps.len());
    let taken = if steps == 0 { 1 } else { view.taken(steps) };
    let piece = current.map(|index| nfa.steps[index]);
    let mut is_there = vec![steps == 0; nfa.state_count()];
    nfa.steps.iter().take(taken).flat_map(|piece| [piece.start, piece.end]).for_each(|state| is_there[state] = true);
    for (from, edges) in nfa.edges.iter().enumerate() {
        is_there[from] |= taken == steps || edges.iter().any(|edge| edge.step < taken);
    }
    let step_of =
        move |from: usize, to: usize| nfa.edges[from].iter().find(|edge| edge.to == to).map_or(0, |edge| edge.step);
    let look = move |part| match part {
        Part::Node(state) => {
            Look::of(is_there[state], piece.is_some_and(|piece| state == piece.start || state == piece.end), false)
        }
        Part::Edge(from, to) => Look::of(step_of(from, to) < taken, current == Some(step_of(from, to)), false),
    };
    let explain = move |index: usize| {
        let piece = nfa.steps[index];
        let key = match piece.kind {
            PieceKind::Empty => "thompson-empty",
            PieceKind::Characters => "thompson-characters",
            PieceKind::Nothing => "thompson-nothing",
            PieceKind::Sequence => "thompson-sequence",
            PieceKind::Union => "thompson-union",
            PieceKind::Star => "thompson-star",
            PieceKind::Plus => "thompson-plus",
            PieceKind::Optional => "thompson-optional",
            PieceKind::Complement => "thompson-complement",
            PieceKind::Rule => "thompson-rule",
        };
        let part = abridged(subject.study.source.slice(piece.span), 40);
        msg!(key, part = part, start = machine.name(piece.start), end = machine.name(piece.end))
    };
    let table = Panel::new(msg!("part-nfa-table"), move || {
        let table = machine.table(nfa.state_count(), None, move |from, _, to| step_of(from, to) < taken);
        choosing_states(table.with_current(piece.map(|piece| piece.start)), chosen)
    });
    let diagram = machine.diagram(view, piece.map(|piece| piece.start), look);
    let count = nfa.state_count();
    if steps == 0 {
        return Page::new(Pane::beside("typed", 0.35, table, diagram), msg!("thompson-typed", count = count));
    }
    let history = Panel::new(msg!("part-nfa-steps"), move || subject.history(taken, current, explain));
    let layout = Pane::above("nfa", 0.48, diagram, Pane::beside("nfa below", 0.35, table, history));
    let at_rest = msg!(if view.step.is_some() { "thompson-start" } else { "thompson-done" }, count = count);
    let sentence = current.map_or(at_rest, |index| and_why(explain(index), reasons::piece(nfa.steps[index].kind)));
    Page { steps, span: piece.map(|piece| piece.span), ..Page::new(layout, sentence) }
}

/// The first step is the start state's closure, and each later one fills a cell.
pub(super) fn subsets<'a>(subject: Subject<'a>, view: &View) -> Result<Page<'a>, Missing> {
    let subsets = built(&subject.automata.subsets)?;
    let machine = Machine::new(subject, Which::Dfa)?;
    let nfa = Machine::of_nfa(subject);
    let steps = 1 + subsets.filled.len();
    let chosen = view.choice(Choice::State);
    let taken = view.taken(steps);
    let current = view.current(steps);
    let found = subsets.found_after.partition_point(|&edges| edges < taken);
    let width = subsets.dfa.alphabet.classes.len();
    let last_cell = taken.checked_sub(2).map(|index| subsets.filled[index] as usize);
    let is_filled = move |state: usize, class: usize| last_cell.is_some_and(|last| state * width + class <= last);
    let edge = current.and(last_cell).map(|cell| (cell / width, cell % width, subsets.dfa.table[cell] as usize));
    let target = current.map(|_| edge.map_or(0, |(.., to)| to));
    let look = move |part| match part {
        Part::Node(state) => {
            Look::of(state < found, target == Some(state), edge.is_some_and(|(from, ..)| from == state))
        }
        Part::Edge(from, to) => {
            let is_there = subsets.dfa.edges(from).any(|(class, own)| own == to && is_filled(from, class));
            Look::of(is_there, edge.is_some_and(|edge| (edge.0, edge.2) == (from, to)), false)
        }
    };
    let table = Panel::new(msg!("part-dfa-table"), move || {
        let members = Box::new(move |state: usize| nfa.set(subsets.members[state].iter().map(|&own| own as usize)));
        let has_edge = move |state, class, _| is_filled(state, class);
        let mut table = machine.table(subsets.members.len(), Some(("column-nfa-states", members)), has_edge);
        table.len = found;
        table.current = current.map(|_| edge.map_or(0, |(from, ..)| from));
        table.current_column = edge.map(|(_, class, _)| machine.column_of(&table, class));
        choosing_states(table, chosen)
    });
    // The NFA shows the subset that a state stands for.
    let shown = target.or(chosen).and_then(|state| subsets.members.get(state));
    let is_member = move |state: usize| shown.is_some_and(|own| own.contains(&(state as u32)));
    let members = move |part| Look::of(true, matches!(part, Part::Node(state) if is_member(state)), false);
    let mut nfa_view = view.clone();
    nfa_view.choices.remove(&Choice::State);
    let source = nfa.diagram(&nfa_view, shown.and_then(|own| Some(*own.first()? as usize)), members);
    let explain = move |index| subset_step(machine, subject, subsets, index);
    let history = Panel::new(msg!("part-dfa-steps"), move || subject.history(taken, current, explain));
    let above = Pane::beside("dfa above", 0.42, table, machine.diagram(view, target, look));
    let layout = Pane::above("dfa", 0.57, above, [source, history]);
    let at_rest = msg!(if view.step.is_some() { "subset-start" } else { "subset-done" }, count = subsets.members.len());
    let sentence = current.map_or(at_rest, |index| reasons::subset(subject, machine, subsets, index, explain));
    Ok(Page { steps, ..Page::new(layout, sentence) })
}

fn subset_step(dfa: Machine, subject: Subject, subsets: &Subsets, index: usize) -> Message {
    let nfa = Machine::of_nfa(subject);
    let classes = &subsets.dfa.alphabet.classes;
    let set = |states: &[u32]| abridged(&nfa.set(states.iter().map(|&own| own as usize)), 60);
    let Some(cell) = index.checked_sub(1).map(|index| subsets.filled[index] as usize) else {
        let starts = &subject.automata.nfa.starts;
        let key = if starts.len() == 1 { "subset-first" } else { "subset-first-of-several" };
        return msg!(key, start = nfa.name(starts[0]), closure = set(&subsets.members[0]), state = dfa.name(0));
    };
    let from = cell / classes.len();
    let class = &classes[cell % classes.len()];
    let to = subsets.dfa.table[cell] as usize;
    let moved = subject.automata.nfa.moved(&subsets.members[from], class.example().unwrap_or_default());
    let key = if subsets.found_after[to] == index { "subset-new" } else { "subset-known" };
    let symbol = abridged(&class.label(), 24);
    let closure = set(&subsets.members[to]);
    msg!(key, from = dfa.name(from), symbol = symbol, moved = set(&moved), closure = closure, to = dfa.name(to))
}

/// The first step makes the first groups, each later one splits a group, and the last merges each group.
pub(super) fn refinement<'a>(subject: Subject<'a>, view: &View) -> Result<Page<'a>, Missing> {
    let minimal = built(&subject.automata.minimal)?;
    let dfa = Machine::new(subject, Which::Dfa)?;
    let machine = Machine::new(subject, Which::Minimal)?;
    let steps = minimal.splits.len() + 2;
    let chosen = view.choice(Choice::State);
    let taken = view.taken(steps);
    let current = view.current(steps);
    let splits = taken.saturating_sub(1).min(minimal.splits.len());
    let split = current.and_then(|index| minimal.splits.get(index.checked_sub(1)?));
    let new = minimal.first_groups + splits.saturating_sub(1);
    let explain = move |index| refinement_step(dfa, minimal, index);
    let history = Panel::new(msg!("part-minimal-steps"), move || subject.history(taken, current, explain));
    let (table, diagram) = if taken == steps {
        let table = Panel::new(msg!("part-minimal-table"), move || {
            let members =
                Box::new(move |state: usize| dfa.set(minimal.members.get(state).into_iter().flatten().copied()));
            let table = machine.table(minimal.dfa.state_count(), Some(("column-dfa-states", members)), |_, _, _| true);
            choosing_states(table, chosen)
        });
        (table, machine.diagram(view, None, |_| Look::Plain))
    } else {
        let group = move |part| if let Part::Node(state) = part { minimal.group_after(splits, state) } else { None };
        let is_new = move |part| split.is_some() && group(part) == Some(new);
        let look = move |part| Look::of(true, is_new(part), split.is_some_and(|own| group(part) == Some(own.group)));
        let focus = (0..dfa.accepts().len()).find(|&state| is_new(Part::Node(state)));
        let table = move || groups(subject, dfa, minimal, (taken > 0).then_some(splits), split.map(|own| own.class));
        (Panel::new(msg!("part-groups"), table), dfa.diagram(view, focus, look))
    };
    let layout = Pane::above("minimal", 0.68, Pane::beside("minimal above", 0.42, table, diagram), history);
    let at_rest = if view.step.is_some() { msg!("refine-start") } else { explain(steps - 1) };
    let sentence = current.map_or(at_rest, |index| reasons::refinement(dfa, minimal, index, explain));
    Ok(Page { steps, ..Page::new(layout, sentence) })
}

/// The DFA's table by groups, with the group that each edge leads into.
fn groups<'a>(
    subject: Subject<'a>,
    machine: Machine<'a>,
    minimal: &'a Minimal,
    splits: Option<usize>,
    class: Option<usize>,
) -> Content<'a> {
    let Some((splits, dfa)) = splits.zip(machine.dfa()) else {
        return machine.table(machine.accepts().len(), None, |_, _, _| true).into();
    };
    let group = move |state| minimal.group_after(splits, state);
    let mut order: Vec<usize> = (0..dfa.state_count()).filter(|&state| group(state).is_some()).collect();
    order.sort_by_cached_key(|&state| group(state));
    let new = class.map(|_| minimal.first_groups + splits - 1);
    let count = order.len();
    let current = order.iter().position(|&state| group(state) == new);
    let row = move |index: usize| {
        let state = order[index];
        let target = |to: usize| Cell::plain(format!("{} {}", machine.name(to), group_name(group(to))));
        let cell = |&to: &u32| if to == DEAD { Cell::dim("") } else { target(to as usize) };
        let name = format!("{}{}", if dfa.accepts[state].is_some() { '*' } else { ' ' }, machine.name(state));
        let names = [Cell::new(group_name(group(state)), Style::Keyword), Cell::new(name, Style::Accent)];
        Row { changed: group(state) == new, ..Row::new(names.into_iter().chain(dfa.row(state).iter().map(cell))) }
    };
    let titles = ["column-group", "column-state"].map(|key| subject.locale.text(key)).into_iter();
    let columns = titles
        .chain(dfa.alphabet.classes.iter().map(|class| abridged(&class.label(), 24)))
        .map(|title| Column::left(0).named(title));
    let mut table = Table::grid(columns.collect(), 2, count, row).with_current(current);
    table.current_column = class.map(|class| class + 2);
    table.into()
}

fn refinement_step(dfa: Machine, minimal: &Minimal, index: usize) -> Message {
    let count = dfa.accepts().len();
    let members = |splits, group| {
        abridged(&dfa.set((0..count).filter(|&state| minimal.group_after(splits, state) == Some(group))), 40)
    };
    let Some(done) = index.checked_sub(1) else {
        let groups: Vec<String> = (0..minimal.first_groups.min(4)).map(|group| members(0, group)).collect();
        let dead = (0..count).filter(|&state| minimal.group_after(0, state).is_none()).count();
        let more = if minimal.first_groups > 4 { " …" } else { "" };
        let groups = if groups.is_empty() { "∅".to_owned() } else { groups.join(" ") + more };
        return msg!(if dead > 0 { "refine-first-with-dead" } else { "refine-first" }, groups = groups, dead = dead);
    };
    let Some(split) = minimal.splits.get(done) else {
        return msg!("refine-done", before = count, count = minimal.members.len());
    };
    let (new, kept) = (members(index, minimal.first_groups + done), members(index, split.group));
    let (inside, outside) = if split.new_goes_in { (new, kept) } else { (kept, new) };
    let symbol = dfa.dfa().map(|own| abridged(&own.alphabet.classes[split.class].label(), 24)).unwrap_or_default();
    let splitter = members(split.taken_after, split.splitter);
    msg!("refine-split", symbol = symbol, inside = inside, outside = outside, splitter = splitter)
}
