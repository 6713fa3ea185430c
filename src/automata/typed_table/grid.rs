//! Finds the cells of a table, whether spaces, tabs, bars or commas part them.
//!
//! Full rows are read in order. Where cells are left blank, each of the others goes under the title that is above it.

use std::ops::Range;

use crate::automata::line::Line;
use crate::base::diagnostic::Mistake;
use crate::base::messages::msg;
use crate::base::signs::{self, is_blank};

const START_MARKS: &str = "→>⇒►▶↔";
const ACCEPTING_MARKS: &str = "*←↔";

pub struct Grid<'a> {
    pub header: Line<'a>,
    /// Without the one that heads the states.
    pub titles: Vec<&'a str>,
    /// At least one.
    pub rows: Vec<Row<'a>>,
}

pub struct Row<'a> {
    pub line: Line<'a>,
    pub name: &'a str,
    pub is_start: bool,
    pub accepts: bool,
    /// One for each title.
    pub cells: Vec<&'a str>,
}

/// A title, a name or a cell, and where it stands by each of the two ways to tell.
#[derive(Clone)]
struct Item<'a> {
    text: &'a str,
    /// How many separators are before it.
    field: usize,
    columns: Range<usize>,
}

impl<'a> Grid<'a> {
    pub fn read(lines: &[Line<'a>]) -> Result<Self, Mistake> {
        let mut written = lines.iter().copied().filter(|line| !is_ruled(line.text));
        let header = written.next().unwrap_or(lines[0]);
        let body: Vec<Line> = written.collect();
        if body.is_empty() {
            return Err((header.span(), msg!("regex-one-start")));
        }
        let separator = separator(&body);
        let titles = items(header.whole, separator, 0, false);
        let in_rows: Vec<Vec<Item>> =
            body.iter().map(|line| items(line.whole, separator, marks(*line).len(), true)).collect();
        let (corner, cells) = in_order(&titles, &in_rows, 0)
            .or_else(|| placed(&titles, &in_rows, |item| item.field..item.field + 1))
            .or_else(|| placed(&titles, &in_rows, |item| item.columns.clone()))
            .or_else(|| in_order(&titles, &in_rows, 1))
            .or_else(|| in_order(&titles, &in_rows, words_for_states(&titles)))
            .ok_or_else(|| wrong_count(&titles, &body, &in_rows))?;
        let has_stars_in_front = body.iter().any(|line| marks(*line).contains(is_star));
        let row = |((&line, items), cells): ((&Line<'a>, &Vec<Item<'a>>), _)| {
            let written = items.first().map_or(&line.text[line.text.len()..], |name| name.text);
            let name = if has_stars_in_front { written } else { written.trim_end_matches(is_star) };
            let is_marked = |wanted: &str| marks(line).contains(|own| wanted.contains(signs::plain(own)));
            let accepts = is_marked(ACCEPTING_MARKS) || name != written;
            Row { line, name, is_start: is_marked(START_MARKS), accepts, cells }
        };
        let rows = body.iter().zip(&in_rows).zip(cells).map(row).collect();
        Ok(Self { header, titles: titles[corner..].iter().map(|title| title.text).collect(), rows })
    }
}

pub fn is_marked(line: Line) -> bool {
    marks(line).contains(is_mark)
}

pub fn is_star(character: char) -> bool {
    signs::plain(character) == '*'
}

fn is_mark(character: char) -> bool {
    [START_MARKS, ACCEPTING_MARKS].iter().any(|marks| marks.contains(signs::plain(character)))
}

/// All that comes before a row's name.
fn marks(line: Line<'_>) -> &str {
    let from_name =
        line.whole.trim_start_matches(|own| is_blank(own) || is_mark(own) || "-=|,;\\".contains(signs::plain(own)));
    &line.whole[..line.whole.len() - from_name.len()]
}

/// `|---|---|`, `+--+` and the like.
fn is_ruled(line: &str) -> bool {
    let is_box_drawing = |own: char| ('─'..='╿').contains(&own);
    let is_stroke = |own: char| "-=_─━═".contains(signs::plain(own));
    line.chars().filter(|&own| is_stroke(own)).count() >= 3
        && line.chars().zip(line.chars().skip(1)).any(|(one, next)| is_stroke(one) && (is_stroke(next) || next == '|'))
        && line.chars().all(|own| is_blank(own) || is_stroke(own) || is_box_drawing(own) || "|+:".contains(own))
}

/// Commas also part the states in a cell, so they part the cells only if one follows each row's name.
fn separator(rows: &[Line]) -> char {
    let after_name = |line: &Line| {
        let from_name = &line.whole[marks(*line).len()..];
        from_name.chars().find(|&own| is_blank(own) || ",;{[(".contains(own))
    };
    if rows.iter().any(|line| line.text.contains(|own| signs::plain(own) == '|')) {
        return '|';
    }
    [',', ';'].into_iter().find(|&sign| rows.iter().all(|line| after_name(line) == Some(sign))).unwrap_or('\t')
}

/// The items from an offset on. In a row, a set such as `{p, q}` or `p, q` is one.
fn items(line: &str, separator: char, from: usize, is_row: bool) -> Vec<Item<'_>> {
    let mut items: Vec<Item> = Vec::new();
    let mut start = None;
    let mut field = 0;
    let mut column = 0;
    let mut is_enclosed = false;
    let mut last = ' ';
    for (at, character) in line.char_indices() {
        let is_separator = signs::plain(character) == separator && last != '\\' && !is_enclosed;
        let is_in_set = is_row && start.is_some() && (is_enclosed || last == ',');
        if at < from || is_separator || (is_blank(character) && !is_in_set) {
            start = None;
            last = ' ';
        } else if !is_blank(character) {
            if start.is_none() {
                items.push(Item { text: "", field, columns: column..column });
            }
            let item = items.len() - 1;
            items[item].text = &line[*start.get_or_insert(at)..at + character.len_utf8()];
            items[item].columns.end = column + 1;
            is_enclosed = is_row && if is_enclosed { !"}]\"".contains(character) } else { "{[\"".contains(character) };
            last = character;
        }
        if is_separator {
            field += 1;
        }
        column = signs::column_after(column, character);
    }
    items
}

/// How many titles head the states, and each row's cells.
type Cells<'a> = (usize, Vec<Vec<&'a str>>);

fn in_order<'a>(titles: &[Item], rows: &[Vec<Item<'a>>], corner: usize) -> Option<Cells<'a>> {
    let cells = |row: &Vec<Item<'a>>| row.iter().skip(1).map(|cell| cell.text).collect::<Vec<_>>();
    let all: Vec<_> = rows.iter().map(cells).collect();
    all.iter().all(|cells| cells.len() + corner == titles.len()).then_some((corner, all))
}

/// How many titles there are in a corner such as `Present state` or `Estado actual`.
fn words_for_states(titles: &[Item]) -> usize {
    let is_word = |title: &&Item| title.text.chars().count() > 1 && title.text.chars().all(char::is_alphabetic);
    let words: Vec<String> = titles.iter().take_while(is_word).take(2).map(|title| title.text.to_lowercase()).collect();
    if words.iter().any(|word| word.starts_with("state") || word.starts_with("estado")) { words.len() } else { 0 }
}

fn placed<'a>(titles: &[Item], rows: &[Vec<Item<'a>>], extent: fn(&Item) -> Range<usize>) -> Option<Cells<'a>> {
    /// Blank cells take no room in the text, but they do in memory.
    const MOST_CELLS: usize = 4_000_000;
    let end_of_names = rows.iter().filter_map(|row| Some(extent(row.first()?).end)).max()?;
    let corner = titles.partition_point(|title| extent(title).start < end_of_names);
    let titles = &titles[corner..];
    let are_apart = titles.windows(2).all(|pair| extent(&pair[0]).end <= extent(&pair[1]).start);
    // A corner such as δ may stand anywhere, when each row has a cell for each of the other titles.
    let is_corner = |title: &Item| ["δ", "Δ", "Q"].contains(&title.text);
    if !are_apart || titles.first().is_none_or(is_corner) || titles.len() * rows.len() > MOST_CELLS {
        return None;
    }
    let cells_of = |row: &Vec<Item<'a>>| {
        let mut cells = vec![""; titles.len()];
        for cell in row.iter().skip(1) {
            let own = extent(cell);
            let first = titles.partition_point(|title| extent(title).end <= own.start);
            let end = titles.partition_point(|title| extent(title).start < own.end);
            if end != first + 1 || !std::mem::replace(&mut cells[first], cell.text).is_empty() {
                return None;
            }
        }
        Some(cells)
    };
    Some((corner, rows.iter().map(cells_of).collect::<Option<_>>()?))
}

/// Blames the first row that differs from the header, with or without a corner as most rows have it.
fn wrong_count(titles: &[Item], lines: &[Line], rows: &[Vec<Item>]) -> Mistake {
    let counts: Vec<usize> = rows.iter().map(|row| row.len().saturating_sub(1)).collect();
    let has_corner = counts.iter().all(|&count| count < titles.len()) && counts.contains(&(titles.len() - 1));
    let expected = if has_corner { titles.len() - 1 } else { titles.len() };
    let wrong = counts.iter().position(|&count| count != expected).unwrap_or(0);
    (lines[wrong].span(), msg!("regex-cell-count", found = counts[wrong], expected = expected))
}
