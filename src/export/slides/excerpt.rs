//! As much of a table as fits so many characters and lines, round its current cell.

use std::collections::VecDeque;
use std::ops::Range;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::views::kit::drawing::Look;
use crate::views::kit::table::{COLUMN_GAP, Cell, Row, Shape, Style, Table};

/// In a drawing's points.
pub const ROW_HEIGHT: f64 = 18.0;
/// Columns are left out before any is squeezed to less than this.
const NARROWEST: usize = 14;

pub struct Excerpt {
    pub columns: Vec<ShownColumn>,
    pub header: Option<Line>,
    pub lines: Vec<Line>,
    pub is_grid: bool,
    /// Which of the table's rows these are.
    pub rows: Range<usize>,
    /// Whether columns had to be left out.
    pub is_narrowed: bool,
}

#[derive(Clone, Copy)]
pub struct ShownColumn {
    /// Among the table's.
    index: usize,
    pub width: usize,
    pub right: bool,
}

/// A row that wraps is several lines.
pub struct Line {
    /// In columns, one for each that is shown.
    pub cells: Vec<Cell>,
    pub shape: Shape,
    pub look: Look,
    pub current_cell: Option<usize>,
    pub starts_card: bool,
}

impl Excerpt {
    /// In characters and lines.
    pub fn extent(&self) -> [usize; 2] {
        let flowing = self.lines.iter().filter(|line| line.shape == Shape::Flow).map(|line| width_of(&line.cells));
        [flowing.fold(total_width(&self.columns), usize::max), self.lines.len() + usize::from(self.header.is_some())]
    }
}

/// The current row wraps, so that none of it is lost. The others are cut short, unless `wraps`.
pub fn cut(table: &Table, wraps: bool, [width, height]: [usize; 2]) -> Excerpt {
    let header = table.header().filter(|_| height > 1);
    let room = height.max(1) - usize::from(header.is_some());
    let focus = table.current.or(table.anchor).unwrap_or(0).min(table.len.saturating_sub(1));
    // What belongs to a row comes after it, so there is more room below it than above.
    let above = (room / 3).min(room.saturating_sub(table.current_length));
    let first = focus.saturating_sub(above).min(table.len.saturating_sub(room));
    let mut range = first..table.len.min(first + room);
    let rows: Vec<Row> = range.clone().map(|index| table.row(index)).collect();
    let (columns, is_narrowed) = columns(table, header.iter().chain(&rows), width);
    let least_indent = rows.iter().map(|row| row.indent).min().unwrap_or(0);
    let cutter = Cutter { table, columns: &columns, width, least_indent };
    let mut blocks: VecDeque<Vec<Line>> =
        range.clone().zip(&rows).map(|(index, row)| cutter.lines(row, Some(index), wraps)).collect();
    while blocks.len() > 1 && blocks.iter().map(Vec::len).sum::<usize>() > room {
        if range.end - focus > 2 * (focus - range.start) {
            blocks.pop_back();
            range.end -= 1;
        } else {
            blocks.pop_front();
            range.start += 1;
        }
    }
    let header = header.and_then(|header| cutter.lines(&header, None, false).pop());
    let lines = blocks.into_iter().flatten().take(room).collect();
    Excerpt { is_grid: table.frozen.is_some() && columns.len() > 1, columns, header, lines, rows: range, is_narrowed }
}

/// Returns too whether any that cannot be spared were left out.
fn columns<'a>(table: &Table, rows: impl Iterator<Item = &'a Row>, width: usize) -> (Vec<ShownColumn>, bool) {
    let mut widths = vec![0; table.columns.len()];
    let mut has_columns = false;
    for row in rows.filter(|row| row.shape == Shape::Columns) {
        widths.iter_mut().zip(&row.cells).for_each(|(own, cell)| *own = cell.text.width().max(*own));
        has_columns = true;
    }
    let column = |(index, width): (usize, usize)| ShownColumn { index, width, right: table.columns[index].right };
    let mut shown: Vec<ShownColumn> = widths.into_iter().enumerate().map(column).filter(|_| has_columns).collect();
    // The table's own widths stay the same from step to step, so they are kept while there is room.
    let steady = |own: &ShownColumn| ShownColumn { width: own.width.max(table.columns[own.index].width), ..*own };
    let steady: Vec<ShownColumn> = shown.iter().map(steady).collect();
    if total_width(&steady) <= width {
        return (steady, false);
    }
    while total_width(&shown) > width
        && let Some(spared) = shown.iter().rposition(|own| table.columns[own.index].is_optional())
    {
        shown.remove(spared);
    }
    let mut cap = width;
    while total_width(&shown) > width && cap >= NARROWEST.min(width) && cap > 0 {
        shown.iter_mut().for_each(|own| own.width = own.width.min(cap));
        cap -= 1;
    }
    let count = shown.len();
    let shown = around_current(table, &shown, width);
    let is_narrowed = shown.len() < count;
    (shown, is_narrowed)
}

/// The columns that stay in view, and then those nearest to the current one.
fn around_current(table: &Table, columns: &[ShownColumn], width: usize) -> Vec<ShownColumn> {
    let current = table.current_column.unwrap_or(0);
    let mut by_claim = columns.to_vec();
    by_claim
        .sort_by_key(|own| (own.index != current, own.index >= table.frozen.unwrap_or(0), own.index.abs_diff(current)));
    let mut left = width + COLUMN_GAP;
    let fits = |own: &ShownColumn| left.checked_sub(own.width + COLUMN_GAP).map(|rest| left = rest).is_some();
    let mut kept: Vec<ShownColumn> = by_claim.into_iter().take_while(fits).collect();
    kept.sort_by_key(|own| own.index);
    kept
}

fn total_width(columns: &[ShownColumn]) -> usize {
    columns.iter().map(|own| own.width + COLUMN_GAP).sum::<usize>().saturating_sub(COLUMN_GAP)
}

fn width_of(cells: &[Cell]) -> usize {
    cells.iter().map(|cell| cell.text.width()).sum()
}

struct Cutter<'a> {
    table: &'a Table<'a>,
    columns: &'a [ShownColumn],
    width: usize,
    /// Of the rows in view, which are all set that much further out.
    least_indent: usize,
}

impl Cutter<'_> {
    /// The header has no index.
    fn lines(&self, row: &Row, index: Option<usize>, wraps: bool) -> Vec<Line> {
        let Self { table, columns, .. } = *self;
        let is_current = index.is_some() && index == table.current;
        // A table of one row may have a current cell alone.
        let has_current_cell = is_current || (index.is_some() && table.len == 1);
        let current_cell = columns.iter().position(|own| has_current_cell && Some(own.index) == table.current_column);
        let wraps = wraps || is_current;
        let lines = match row.shape {
            Shape::Flow => self.flowing(row, wraps),
            Shape::Columns => self.in_columns(row, wraps),
        };
        let line = |(number, cells)| Line {
            cells,
            shape: row.shape,
            look: Look::of(true, is_current, row.changed),
            current_cell,
            starts_card: number == 0 && row.card.is_some_and(|card| card.first),
        };
        lines.into_iter().enumerate().map(line).collect()
    }

    fn flowing(&self, row: &Row, wraps: bool) -> Vec<Vec<Cell>> {
        let indent = (2 * row.indent.saturating_sub(self.least_indent)).min(self.width / 2);
        let mut lines = fitted(&row.cells, self.width - indent, wraps, false);
        lines.iter_mut().for_each(|line| line.insert(0, Cell::plain(" ".repeat(indent))));
        lines
    }

    fn in_columns(&self, row: &Row, wraps: bool) -> Vec<Vec<Cell>> {
        let pieces = |column: &ShownColumn| {
            let cell = row.cells.get(column.index..=column.index).unwrap_or_default();
            fitted(cell, column.width, wraps, self.table.columns[column.index].keeps_end)
        };
        let pieces: Vec<Vec<Vec<Cell>>> = self.columns.iter().map(pieces).collect();
        let line = |number: usize| {
            let cell = |own: &Vec<Vec<Cell>>| own.get(number).and_then(|piece| piece.first()).cloned();
            pieces.iter().map(|own| cell(own).unwrap_or(Cell::plain(""))).collect()
        };
        (0..pieces.iter().map(Vec::len).max().unwrap_or(1)).map(line).collect()
    }
}

/// Cells as one or more lines of some width: broken at blanks if `wraps`, and otherwise cut with `…`.
fn fitted(cells: &[Cell], width: usize, wraps: bool, keeps_end: bool) -> Vec<Vec<Cell>> {
    let plain = |own: char| if own.is_control() { ' ' } else { own };
    let mut letters: Vec<Letter> =
        cells.iter().flat_map(|cell| cell.text.chars().map(|own| (plain(own), cell.style))).collect();
    if !wraps && fitting(letters.iter(), width) < letters.len() {
        let room = width.saturating_sub(1);
        if keeps_end {
            letters.drain(..letters.len() - fitting(letters.iter().rev(), room));
            letters.insert(0, ('…', letters.first().map_or(Style::Dim, |own| own.1)));
        } else {
            letters.truncate(fitting(letters.iter(), room));
            letters.push(('…', letters.last().map_or(Style::Dim, |own| own.1)));
        }
    }
    let (mut lines, mut rest) = (Vec::new(), &letters[..]);
    loop {
        let most = fitting(rest.iter(), width).max(1);
        if most >= rest.len() {
            lines.push(joined(rest));
            return lines;
        }
        let blank = rest[..=most].iter().rposition(|own| own.0 == ' ').filter(|&at| at > most / 2);
        lines.push(joined(&rest[..blank.unwrap_or(most)]));
        rest = &rest[blank.map_or(most, |at| at + 1)..];
    }
}

type Letter = (char, Style);

/// How many of some letters fit a width.
fn fitting<'a>(letters: impl Iterator<Item = &'a Letter>, width: usize) -> usize {
    let mut used = 0;
    let fits = |letter: &&Letter| {
        used += letter.0.width().unwrap_or(1);
        used <= width
    };
    letters.take_while(fits).count()
}

fn joined(letters: &[Letter]) -> Vec<Cell> {
    let cell = |run: &[Letter]| Cell::new(run.iter().map(|own| own.0).collect::<String>(), run[0].1);
    letters.chunk_by(|one, other| one.1 == other.1).map(cell).collect()
}
