//! The ACTION and GOTO tables, and a shift-reduce parse by them.

use super::entries::{self, TableRow};
use super::moves::{self, Replay};
use super::reasons::lr::{self, SETTLED_MARK};
use super::{GrammarTopic, SteppedPage, Subject, conflicts, recovery_menu};
use crate::base::messages::msg;
use crate::grammars::tables::TableCell;
use crate::grammars::tables::lr_parser::LrRecovery;
use crate::grammars::tables::lr_table::{LrAction, LrTable};
use crate::grammars::written::Symbol;
use crate::views::kit::page::{Content, Control, Offer, Page, Pane, Panel, Side, Staging, verbatim};
use crate::views::kit::table::{Cell, Column, Row, Style, Table};
use crate::views::kit::view::{Action, Choice, View};

const MOST_OFFERED: usize = 300;
/// On the screen, a cell has no room for more.
const MOST_ACTIONS_SHOWN: usize = 12;
/// Room for the four lines that a reason names at most.
const STATE_HEIGHT: f32 = 122.0;

pub(super) fn page<'a>(subject: Subject<'a>, view: &View) -> SteppedPage<'a> {
    let method = subject.lr_method(view);
    let title = msg!("part-lr-table", method = method.name());
    let recovery = moves::lr_recovery(subject, view);
    let keys = ["recovery-off", "recovery-lr-panic", "recovery-error-token", "recovery-entries"];
    let mut controls = vec![subject.method_tabs(view), recovery_menu(Choice::LrRecovery, recovery as usize, keys)];
    controls.extend((recovery == LrRecovery::Panic).then(|| panic_menu(subject, view)));
    let table = match subject.lr_table(method, title.clone()) {
        Ok(table) => table,
        Err(page) => return (Page { controls, input: Some(subject.input(view)), ..*page }, None),
    };
    let replay = Replay::new(subject, view, method);
    let current = replay.top().zip(replay.current).map(|((_, row), at)| TableCell { row, terminal: at.terminal });
    let (trace, tree) = replay.panels(view);
    let is_whole = view.is_whole;
    let grid = Panel::new(title, move || grid(subject, table, recovery == LrRecovery::Entries, current, is_whole));
    let grid = grid.with((table.settled > 0).then(|| Control::Remark(msg!("lr-settled-legend"))));
    let grid = match view.step {
        Some(_) => Pane::band(Side::Bottom, STATE_HEIGHT, lr::panel(subject, table, replay.step()), grid),
        None => grid.into(),
    };
    let layout = Pane::beside("lr", 0.47, grid, Pane::above("lr side", 0.5, trace, tree));
    let staging = Staging::beside("part-lr-table", 0.42, "part-trace").under_second("part-state", STATE_HEIGHT - 20.0);
    (replay.complete(Page { controls, staging, ..Page::new(layout, msg!("lr-start")) }, view), replay.production())
}

fn panic_menu(subject: Subject, view: &View) -> Control {
    let offer = |rule: crate::grammars::RuleId| {
        let choice = Choice::Spared(rule.index());
        let is_spared = view.is_on(choice);
        Offer { is_chosen: !is_spared, ..Offer::toggle(verbatim(subject.bnf.rule_name(rule)), choice, is_spared) }
    };
    let rules = subject.bnf.rules_in_order().into_iter().take(MOST_OFFERED);
    Control::Checks(msg!("grammar-nonterminals"), rules.map(offer).collect())
}

fn grid<'a>(
    subject: Subject<'a>,
    table: &'a LrTable,
    has_entries: bool,
    current: Option<TableCell>,
    is_whole: bool,
) -> Content<'a> {
    let most = if is_whole { usize::MAX } else { MOST_ACTIONS_SHOWN };
    // A file holds the cells as the books write them, for other programs to read.
    let marks_settled = table.settled > 0 && !is_whole;
    let bnf = subject.bnf;
    let marks = subject.marks();
    let symbols: Vec<Symbol> =
        bnf.terminal_ids().map(Symbol::Terminal).chain(bnf.rules_in_order().into_iter().map(Symbol::Rule)).collect();
    let digits = table.state_count().ilog10() as usize + 1;
    let column = |&symbol: &Symbol| {
        Column::left(if symbol.rule().is_some() { digits } else { digits + 1 + usize::from(marks_settled) })
            .at_most(20)
            .named(bnf.name(symbol))
    };
    let mut columns: Vec<Column> =
        [Column::right(digits).named("I")].into_iter().chain(symbols.iter().map(column)).collect();
    let place = |terminal| symbols.iter().position(|&own| own == Symbol::Terminal(terminal)).map_or(0, |at| at + 1);
    for &cell in table.conflicts.kept.iter().take(100) {
        let own = &mut columns[place(cell.terminal)].width;
        let actions = table.actions(bnf, cell);
        *own = marks(&actions[..actions.len().min(MOST_ACTIONS_SHOWN)]).len().min(20).max(*own);
    }
    let current_column = current.map(|cell| place(cell.terminal));
    let order = symbols.clone();
    let row = move |row: usize| {
        let cells = table.row(bnf, row, most.saturating_add(1));
        let settlement = |terminal| {
            let (production, ruling) = table.settlement(bnf, TableCell { row, terminal })?;
            Some((terminal, production, ruling))
        };
        let settled: Vec<_> =
            if marks_settled { bnf.terminal_ids().filter_map(settlement).collect() } else { Vec::new() };
        let cell = |&symbol: &Symbol| {
            let Symbol::Terminal(terminal) = symbol else {
                let goto = table.automaton.states[row].goto(symbol);
                return Cell::new(goto.map(|own| own.to_string()).unwrap_or_default(), Style::Accent);
            };
            let actions = &cells[terminal.index()];
            let entry = || entries::mark(subject, TableRow::Lr(table, row), terminal).filter(|_| has_entries);
            let mut cell = match actions[..] {
                [] => entry().unwrap_or(Cell::dim("")),
                [LrAction::Reduce(_)] => Cell::new(marks(actions), Style::Number),
                [_] => Cell::plain(marks(actions)),
                _ if actions.len() > most => Cell::new(marks(&actions[..most]) + "/…", Style::Error),
                _ => Cell::new(marks(actions), Style::Error),
            };
            cell.text.extend(settled.iter().any(|own| own.0 == terminal).then_some(SETTLED_MARK));
            cell
        };
        let cells = [Cell::dim(row)].into_iter().chain(order.iter().map(cell));
        Row { hint: lr::settled_hint(bnf, &settled), ..Row::new(cells) }
    };
    let mut grid = Table::grid(columns, 1, table.state_count(), row).with_current(current.map(|cell| cell.row));
    grid.current_column = current_column;
    grid.on_click(move |row, column| {
        let show = |state| vec![Action::Choose(Choice::State, state), GrammarTopic::LrStates.open()];
        let terminal = match column.checked_sub(1).and_then(|column| symbols.get(column)) {
            Some(&Symbol::Terminal(terminal)) => terminal,
            Some(&symbol) => return table.automaton.states[row].goto(symbol).map(show).unwrap_or_default(),
            None => return show(row),
        };
        match table.actions(bnf, TableCell { row, terminal })[..] {
            [] => entries::edit(subject, TableRow::Lr(table, row), terminal),
            [LrAction::Shift(state)] => show(state),
            [LrAction::Reduce(id)] => vec![Action::Select(bnf.productions[id].span)],
            [LrAction::Accept] => Vec::new(),
            _ => conflicts::open(subject, table.method, TableCell { row, terminal }),
        }
    })
}
