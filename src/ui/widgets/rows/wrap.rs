//! The rows that a step is about are never cut: they take more lines.

use std::ops::Range;

use crate::ui::widgets::text::elide;
use crate::views::kit::table::{Cell, Row, Table};

/// Marked rows are looked for this far each way.
const REACH: usize = 24;

/// The rows that are current or changed, in order, each with its number of lines.
#[derive(Clone, Default)]
pub struct Marked(Vec<(usize, usize)>);

impl Marked {
    pub fn near(table: &Table, middle: usize, lines: impl Fn(&Row) -> usize) -> Self {
        let rows = (middle.saturating_sub(REACH)..table.len.min(middle + REACH)).map(|index| (index, table.row(index)));
        let current = table.current.map_or(0..0, |first| first..first + table.current_length);
        let marked = rows.filter(|(index, row)| row.changed || current.contains(index));
        Self(marked.map(|(index, row)| (index, lines(&row))).collect())
    }

    pub fn span(&self) -> Option<Range<usize>> {
        Some(self.0.first()?.0..self.0.last()?.0 + 1)
    }

    /// How many lines come before a row.
    pub fn line_of(&self, row: usize) -> usize {
        row + self.0.iter().take_while(|(index, _)| *index < row).map(|(_, lines)| lines - 1).sum::<usize>()
    }

    pub fn row_at(&self, line: usize) -> usize {
        (0..=line).rfind(|&row| self.line_of(row) <= line).unwrap_or(0)
    }
}

/// Breaks cells into lines of `room` characters, at blanks where it can. What passes `most` lines ends in `…`.
pub fn wrap(mut cells: Vec<Cell>, room: usize, most: usize) -> Vec<Vec<Cell>> {
    const HANGING: &str = "  ";
    let mut lines = Vec::new();
    while lines.len() + 1 < most && room > 2 * HANGING.len() {
        let start: Vec<char> = cells.iter().flat_map(|cell| cell.text.chars()).take(room + 1).collect();
        if start.len() <= room {
            break;
        }
        let after_comma = |at: &usize| start[*at] == ' ' || start[*at - 1] == ',';
        let end = (room / 2..=room).rfind(after_comma).unwrap_or(room);
        let mut rest = split_off(&mut cells, end);
        rest.drain(..rest.iter().take_while(|cell| cell.text.trim().is_empty()).count());
        if let Some(first) = rest.first_mut() {
            first.text = format!("{HANGING}{}", first.text.trim_start());
            lines.push(std::mem::replace(&mut cells, rest));
        }
    }
    elide(&mut cells, room);
    lines.push(cells);
    lines
}

/// Leaves the first `count` characters, and returns the rest.
fn split_off(cells: &mut Vec<Cell>, mut count: usize) -> Vec<Cell> {
    for index in 0..cells.len() {
        if let Some((at, _)) = cells[index].text.char_indices().nth(count) {
            let tail = Cell::new(cells[index].text.split_off(at), cells[index].style);
            return [tail].into_iter().chain(cells.split_off(index + 1)).collect();
        }
        count -= cells[index].text.chars().count();
    }
    Vec::new()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wrapped(parts: &[&str], room: usize, most: usize) -> Vec<String> {
        let lines = wrap(parts.iter().map(Cell::plain).collect(), room, most);
        lines.into_iter().map(|line| line.into_iter().map(|cell| cell.text).collect()).collect()
    }

    #[test]
    fn lines_break_at_blanks_and_commas_and_only_the_last_is_cut() {
        assert_eq!(wrapped(&["E →", " E + T", "   más"], 9, 3), ["E → E + T", "  más"]);
        assert_eq!(wrapped(&["{10,20,30,40,50,60}"], 8, 2), ["{10,20,", "  30,40…"]);
        assert_eq!(wrapped(&["abcdefghij"], 6, 3), ["abcdef", "  ghij"]);
    }
}
