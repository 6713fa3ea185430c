//! The user's error entries: their marks in the tables, their form, and what is amiss with them.

use super::Subject;
use crate::base::diagnostic::{Diagnostic, Origin, Severity};
use crate::base::messages::msg;
use crate::base::source::{Edit, Span};
use crate::grammars::Terminal;
use crate::grammars::notation::entries::{self, Entry, Place};
use crate::grammars::notation::state_names::StateName;
use crate::grammars::tables::analysis::Analysis;
use crate::grammars::tables::entry_states::{Lost, place_of};
use crate::grammars::tables::ll_parser::LlRecovery;
use crate::grammars::tables::lr_parser::LrRecovery;
use crate::grammars::tables::lr_table::LrTable;
use crate::grammars::tables::{Method, TableCell};
use crate::grammars::written::Symbol;
use crate::views::kit::table::{Cell, Style};
use crate::views::kit::view::{Action, Choice, EntryForm};

/// A row of one of the tables.
#[derive(Clone, Copy)]
pub(super) enum TableRow<'a> {
    Ll(Symbol),
    Lr(&'a LrTable, usize),
}

fn entry_at<'a>(subject: Subject<'a>, row: TableRow, terminal: Terminal) -> Option<&'a Entry> {
    let basis = &subject.analysis.basis;
    let index = match row {
        TableRow::Ll(top) => basis.ll_entry(top, terminal),
        TableRow::Lr(table, row) => table.entry(basis, TableCell { row, terminal }),
    };
    Some(&basis.entries[index?])
}

/// The mark in a cell that has an entry.
pub(super) fn mark(subject: Subject, row: TableRow, terminal: Terminal) -> Option<Cell> {
    Some(Cell::new(format!("✗ {}", entry_at(subject, row, terminal)?.actions), Style::Invented))
}

pub(super) fn edit(subject: Subject, row: TableRow, terminal: Terminal) -> Vec<Action> {
    let bnf = subject.bnf;
    let entry = entry_at(subject, row, terminal);
    let (name, place) = match row {
        TableRow::Ll(top) => (bnf.name(top).to_owned(), Place::Ll(top)),
        TableRow::Lr(table, state) => (state.to_string(), place_of(table.method, &table.automaton.states[state])),
    };
    let then = match row {
        TableRow::Ll(_) => (Choice::LlRecovery, LlRecovery::Entries as usize),
        TableRow::Lr(..) => (Choice::LrRecovery, LrRecovery::Entries as usize),
    };
    let form = EntryForm {
        title: msg!("entry-title", row = name, column = bnf.terminal_name(terminal)),
        actions: entry.map(|entry| entry.actions.clone()).unwrap_or_default(),
        message: entry.map(|entry| entry.message.clone()).unwrap_or_default(),
        line_start: entries::line_start(bnf, subject.analysis.notation, &place, terminal),
        span: entry.map(|entry| entry.span),
        then,
    };
    vec![Action::EditEntry(form)]
}

impl EntryForm {
    /// The edit that saves the entry, or removes it.
    pub fn edit(&self, text: &str, keeps: bool) -> Edit {
        let line = entries::line(&self.line_start, &self.actions, &self.message);
        match self.span {
            Some(span) if keeps => Edit::new(span, line),
            Some(span) => Edit::new(Span::new(span.start as usize, text.len().min(span.end as usize + 1)), ""),
            None => {
                let line_end = if text.ends_with('\n') { "" } else { "\n" };
                Edit::new(Span::empty_at(text.len() as u32), format!("{line_end}{line}\n"))
            }
        }
    }
}

/// The entries of the LR tables that have been built, each with its table and its state.
fn of_lr_tables(analysis: &Analysis) -> impl Iterator<Item = (&Entry, &LrTable, Result<usize, Lost>)> {
    let shared = [Method::Lr0, Method::Slr, Method::Lalr].into_iter().find_map(|method| analysis.lr_table(method));
    shared.into_iter().chain(analysis.lr_table(Method::Lr1)).flat_map(move |table| {
        table.entry_states.iter().map(move |(&index, &state)| (&analysis.basis.entries[index], table, state))
    })
}

/// A warning for each entry that has lost its state.
pub(super) fn lost(analysis: &Analysis) -> impl Iterator<Item = Diagnostic> {
    of_lr_tables(analysis).filter_map(|(entry, _, state)| {
        let key = match state.err()? {
            Lost::NoState => "entry-no-state",
            Lost::SeveralStates => "entry-several-states",
        };
        Some(Diagnostic::warning(Origin::Analyse, entry.span, msg!(key)))
    })
}

/// One note for all the entries that name their states by number. Its fix names them by their items.
pub(super) fn numbered(analysis: &Analysis) -> Option<Diagnostic> {
    let rewrite = |(entry, table, state): (&Entry, &LrTable, Result<usize, Lost>)| {
        let (Place::Lr(StateName::Number(_)) | Place::CanonicalLr(StateName::Number(_))) = entry.place else {
            return None;
        };
        let place = place_of(table.method, &table.automaton.states[state.ok()?]);
        let start = entries::line_start(&analysis.basis.bnf, analysis.notation, &place, entry.terminal);
        Some(Edit::new(entry.span, entries::line(&start, &entry.actions, &entry.message)))
    };
    let mut fix: Vec<Edit> = of_lr_tables(analysis).filter_map(rewrite).collect();
    fix.sort_by_key(|edit| edit.span.start);
    let note = Diagnostic::new(Severity::Note, Origin::Analyse, fix.first()?.span, msg!("entry-numbered"));
    Some(Diagnostic { fix, ..note })
}
