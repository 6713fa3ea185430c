//! The semantic stack at a step, with what that step has pushed and popped.

use std::cmp::Reverse;

use super::{Compiled, quads};
use crate::base::messages::{Locale, msg};
use crate::compiler::pipeline::Front;
use crate::compiler::quads::{Entry, Held, LabelId, QuadId, Quads};
use crate::views::kit::selection::Target;
use crate::views::kit::table::{Cell, Column, Row, Style, Table};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    Pushed,
    Kept,
    Popped,
}

impl Compiled {
    /// The first quadruple to be emitted with the stack at its deepest.
    pub(super) fn deepest_quad(&self) -> Option<QuadId> {
        *self.indexes.deepest_quad.get_or_init(|| {
            let quads = self.back.as_ref()?.generated();
            let deepest = quads.events.iter().min_by_key(|event| Reverse(quads.stack.depth(event.stack)))?;
            Some(QuadId::new((deepest.emitted as usize).min(quads.list.len() - 1)))
        })
    }
}

pub fn step_emitting(quads: &Quads, quad: QuadId) -> usize {
    quads.events.partition_point(|event| event.emitted as usize <= quad.index()) + 1
}

/// The top comes first.
pub fn table(front: &Front, quads: &Quads, step: usize, locale: Locale) -> Table<'static> {
    let held_at = |step| -> Vec<Held> {
        quads.events.at_step(step).into_iter().flat_map(|event| quads.stack.at(event.stack)).collect()
    };
    let (before, now) = (held_at(step.saturating_sub(1)), held_at(step));
    let is_in = |stack: &[Held], held: &Held| stack.binary_search_by(|other| held.serial.cmp(&other.serial)).is_ok();
    let present = now.iter().map(|held| (held, if is_in(&before, held) { Change::Kept } else { Change::Pushed }));
    let popped = before.iter().filter(|held| !is_in(&now, held)).map(|held| (held, Change::Popped));
    let mut entries: Vec<(&Held, Change)> = present.chain(popped).collect();
    entries.sort_by_key(|(held, _)| Reverse(held.serial));
    let rows = entries.into_iter().flat_map(|(held, change)| card(front, quads, held.entry, change, locale));
    let mut table = Table::of_rows(vec![Column::left(1), Column::left(9), Column::left(0)], rows.collect());
    table.anchor = Some(0);
    table
}

/// A value takes one row. A jump or a label takes another, to say where it leads.
fn card(front: &Front, quads: &Quads, entry: Entry, change: Change, locale: Locale) -> Vec<Row> {
    let is_popped = change == Change::Popped;
    let goal = |label: LabelId| msg!(quads.labels[label].goal.phrase_key());
    let (text, role, target) = match entry {
        Entry::Operand(operand) => (quads::operand(front, operand), msg!("held-operand"), None),
        Entry::Limit(operand) => (quads::operand(front, operand), msg!("held-limit"), None),
        Entry::Operator(token) => {
            (front.syntax.source.slice(token).to_owned(), msg!("held-operator"), Some(Target::Text(token)))
        }
        Entry::Target(symbol) => {
            (front.name(symbol).to_owned(), msg!("held-target"), Some(Target::Symbol(symbol.index())))
        }
        Entry::Counter(symbol) => {
            (front.name(symbol).to_owned(), msg!("held-counter"), Some(Target::Symbol(symbol.index())))
        }
        Entry::PendingJump(jump) => {
            let op = quads.list[jump].op;
            let key = if is_popped { "held-filled-jump" } else { "held-pending-jump" };
            let role = op.destination().map_or(msg!(key), |label| msg!(key, goal = goal(label)));
            (
                format!("{} {}", jump.index() + 1, quads::text(front, op, !is_popped)),
                role,
                Some(Target::Quad(jump.index())),
            )
        }
        Entry::LoopStart(label) => {
            (quads::label(label), goal(label), Some(Target::Quad(quads.labels[label].at.index())))
        }
    };
    let is_jump = matches!(entry, Entry::PendingJump(_));
    let (sign, style) = match change {
        Change::Pushed => (Cell::new("→", Style::Accent), Style::Accent),
        Change::Kept => (Cell::plain(""), Style::Plain),
        Change::Popped => (Cell::dim("←"), Style::Dim),
    };
    let text = Cell::new(text, style);
    let rows = match entry {
        Entry::PendingJump(_) | Entry::LoopStart(_) => {
            vec![Row::new([sign, text]), Row::flow([Cell::dim(format!("   {}", role.text(locale)))])]
        }
        _ => vec![Row::new([sign, text, Cell::dim(if is_popped { msg!("held-popped") } else { role }.text(locale))])],
    };
    let length = rows.len();
    let changed = change == Change::Pushed || (is_popped && is_jump);
    rows.into_iter().enumerate().map(|(index, row)| Row { target, changed, ..row }.in_card(index, length)).collect()
}
