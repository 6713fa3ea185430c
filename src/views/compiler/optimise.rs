//! The optimiser's work: the quadruples before and after, each rewrite with its reason, and the gain.

use std::ops::ControlFlow;
use std::sync::Arc;

use super::{Compiled, quads};
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::abridged;
use crate::compiler::pipeline::{Back, Compilation, Front, Options, compile};
use crate::compiler::quads::optimise::{Pass, Rewrite};
use crate::compiler::quads::{Op, Quad, QuadId};
use crate::machine::{DEFAULT_DATA_WORDS, Host, Machine, Output, Stop};
use crate::views::kit::selection::Target;
use crate::views::kit::table::{Cell, Column, Row, Style, Table};

/// A run that is longer than this is not counted to its end.
pub const MOST_STEPS_COUNTED: u64 = 5_000_000;

pub fn rewrites(back: &Back) -> &[Rewrite] {
    back.optimisation.as_ref().map_or(&[], |optimisation| &optimisation.rewrites)
}

/// The quadruples once `step` rewrites have been made.
pub fn quads_at(back: &Back, step: usize) -> Vec<Quad> {
    if step > rewrites(back).len() {
        return back.quads.list.clone();
    }
    let mut list = back.generated().list.clone();
    rewrites(back)[..step].iter().for_each(|rewrite| list[rewrite.quad].op = rewrite.after);
    list
}

/// `after` is [`quads_at`] this step, and the two sides share `width` characters. Without one, nothing is cut.
pub fn side_by_side<'a>(
    compiled: &'a Compiled,
    (front, back): (&'a Front, &'a Back),
    after: Arc<Vec<Quad>>,
    step: usize,
    width: Option<usize>,
    locale: Locale,
) -> Table<'a> {
    let (lines, before) = (compiled.quad_lines(), &back.generated().list);
    let half = |width: usize| width.saturating_sub(Column::numbers(before.len()).width + 4) / 2;
    let side = width.map_or(usize::MAX, half).clamp(8, 40);
    let row = move |quad: QuadId| {
        let (old, new) = (before[quad], after[quad.index()].op);
        let text = |op| abridged(&quads::text(front, op, false), width.map_or(usize::MAX, |_| side));
        Row::new(match new {
            Op::Nothing => [Cell::new(text(old.op), Style::Struck), Cell::dim(locale.text("optimise-removed"))],
            _ if new == old.op => [Cell::dim(text(old.op)), Cell::plain(text(new))],
            _ => [Cell::new(text(old.op), Style::Struck), Cell::new(text(new), Style::Accent)],
        })
    };
    let columns = vec![
        Column::numbers(before.len()),
        Column::left(side).titled("column-before", locale),
        Column::left(0).titled("column-after", locale),
    ];
    let current = step.checked_sub(1).and_then(|index| rewrites(back).get(index));
    let current = current.and_then(|rewrite| quads::row_of(lines, rewrite.quad));
    compiled.quad_table(lines, columns, locale, row).with_current(current)
}

/// The quadruples that are left.
pub fn result<'a>(compiled: &'a Compiled, (front, back): (&'a Front, &'a Back), locale: Locale) -> Table<'a> {
    let row = move |quad: QuadId| Row::new([Cell::plain(quads::text(front, back.quads.list[quad].op, false))]);
    let columns = vec![Column::right(Column::numbers(back.quads.list.len()).width + 1), Column::left(0)];
    compiled.quad_table(compiled.kept_quad_lines(), columns, locale, row)
}

/// The rewrites made by a step.
pub fn changes<'a>((front, back): (&'a Front, &'a Back), step: usize, locale: Locale) -> Table<'a> {
    let all = rewrites(back);
    let row = move |index: usize| {
        let rewrite = &all[index];
        let reason = reason(front, back, rewrite).text(locale);
        Row::new([Cell::dim(rewrite.quad.index() + 1), Cell::plain(reason)]).about(Target::Quad(rewrite.quad.index()))
    };
    let numbers = Column::numbers(back.quads.list.len()).titled("column-quad", locale);
    Table::new(vec![numbers, Column::left(0).titled("column-reason", locale)], step.min(all.len()), row)
        .with_current(step.checked_sub(1).filter(|&index| index < all.len()))
        .locating(move |places| all.iter().position(|rewrite| Some(rewrite.quad.index()) == places.quad))
}

pub fn reason(front: &Front, back: &Back, rewrite: &Rewrite) -> Message {
    let subject = rewrite.subject.map(|subject| quads::operand(front, subject)).unwrap_or_default();
    let register = rewrite.subject.and_then(|subject| back.homes()?.register(subject.place()?)).unwrap_or_default();
    msg!(rewrite.reason, subject = subject, register = format!("r{register}"))
}

/// How many rewrites each pass has made by a step.
pub fn counts(back: &Back, step: usize) -> [usize; Pass::TABLE.len()] {
    let mut counts = [0; Pass::TABLE.len()];
    rewrites(back).iter().take(step).for_each(|rewrite| counts[rewrite.pass as usize] += 1);
    counts
}

#[derive(Clone, Copy, Debug)]
pub struct Measure {
    pub quads: usize,
    pub instructions: usize,
    pub executed: u64,
    pub stop: Stop,
}

impl Compiled {
    /// The same text compiled without the optimiser.
    pub fn unoptimised(&self) -> &Compilation {
        let options = Options { passes: None, record: false, ..self.options };
        self.indexes.unoptimised.get_or_init(|| compile(self.source.text(), options))
    }
}

/// The size and the run of the code without the optimiser and with it.
pub fn measures(compiled: &Compiled, inputs: &[i32]) -> Option<[Measure; 2]> {
    let back = compiled.back.as_ref()?;
    let measure = |compilation: &Compilation, quads: &[Quad]| {
        let (program, mut machine) = (compilation.program()?, Machine::new(DEFAULT_DATA_WORDS));
        let stop = machine.run(program, &mut Silent(inputs.iter()), MOST_STEPS_COUNTED);
        let quads = quads.iter().filter(|quad| quad.op != Op::Nothing).count();
        Some(Measure { quads, instructions: program.instructions().len(), executed: machine.steps, stop })
    };
    Some([measure(compiled.unoptimised(), &back.generated().list)?, measure(compiled, &back.quads.list)?])
}

/// Before, after and the share saved, for size and for time. A run that did not end has a `+`.
pub fn gain([before, after]: [Measure; 2], locale: Locale) -> Table<'static> {
    let is_whole = |measure: Measure| matches!(measure.stop, Stop::Halted | Stop::Fault(_));
    let row = |(key, figures, are_whole): (&'static str, [u64; 2], [bool; 2])| {
        let [old, new] = [0, 1].map(|side| format!("{}{}", figures[side], if are_whole[side] { "" } else { "+" }));
        let saved = format!("{:.0}%", 100.0 - 100.0 * figures[1] as f64 / figures[0].max(1) as f64);
        Row::new(
            [locale.text(key), old, new, if are_whole == [true; 2] { saved } else { String::new() }].map(Cell::plain),
        )
    };
    let rows = [
        ("phase-quads", [before.quads as u64, after.quads as u64], [true; 2]),
        ("optimise-size", [before.instructions as u64, after.instructions as u64], [true; 2]),
        ("optimise-executed", [before.executed, after.executed], [before, after].map(is_whole)),
    ];
    let figures = ["column-before", "column-after", "optimise-saved"].map(|key| Column::right(9).titled(key, locale));
    Table::of_rows([Column::left(16)].into_iter().chain(figures).collect(), rows.map(row).into())
}

struct Silent<'a>(std::slice::Iter<'a, i32>);

impl Host for Silent<'_> {
    fn read(&mut self, _address: usize) -> Option<i32> {
        self.0.next().copied()
    }

    fn write(&mut self, _output: Output) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}
