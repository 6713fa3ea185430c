//! Where characters stand on a line, in cells of the fixed-width font.

use unicode_width::UnicodeWidthChar;

const TAB_CELLS: usize = 4;

/// The cells that a character takes when it starts at `column`.
fn cells(character: char, column: usize) -> usize {
    match character {
        '\t' => TAB_CELLS - column % TAB_CELLS,
        _ => character.width().unwrap_or(1),
    }
}

/// Each character's offset, the column where it starts, and its cells.
pub fn layout(line: &str) -> impl Iterator<Item = (usize, char, usize, usize)> + '_ {
    line.char_indices().scan(0, |column, (offset, character)| {
        let (start, width) = (*column, cells(character, *column));
        *column += width;
        Some((offset, character, start, width))
    })
}

pub fn column_at(line: &str, offset: usize) -> usize {
    line[..line.floor_char_boundary(offset)].chars().fold(0, |column, character| column + cells(character, column))
}

/// The gap between characters that is nearest to a column.
pub fn offset_near(line: &str, column: f32) -> usize {
    layout(line)
        .find(|&(_, _, start, width)| width > 0 && column < start as f32 + width as f32 / 2.0)
        .map_or(line.len(), |(offset, ..)| offset)
}

/// The character that covers a column.
pub fn offset_under(line: &str, column: f32) -> Option<usize> {
    layout(line).find(|&(_, _, start, width)| column < (start + width) as f32).map(|(offset, ..)| offset)
}
