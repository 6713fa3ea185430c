//! Reads an automaton typed as its transition table.
//!
//! ```text
//!        a      b    ε
//! → p    p,q    p    -
//! * q    -      -    p
//! ```

use std::collections::HashMap;

use super::Mistake;
use super::characters::CharSet;
use super::nfa::Nfa;
use super::notation::Line;
use super::regex::{RegexKind, Regexes};
use crate::messages::msg;
use crate::progress::{Halt, MAX_STATES};
use crate::source::abridged;

const START_MARKS: [&str; 2] = ["→", "->"];
const NO_STATE: [&str; 5] = ["-", "∅", "–", "—", ""];

struct Row<'a> {
    line: Line<'a>,
    name: &'a str,
    is_start: bool,
    accepts: bool,
    cells: Vec<&'a str>,
}

/// Only a table has a line after the first that starts with a mark.
pub fn is_table(lines: &[Line]) -> bool {
    let is_marked =
        |line: &Line| line.text.starts_with('*') || START_MARKS.iter().any(|mark| line.text.starts_with(mark));
    lines[1..].iter().any(is_marked) && !lines.iter().any(|line| line.text == "%%")
}

pub fn read(lines: &[Line]) -> Result<Nfa, Mistake> {
    let (header, rows): (_, Vec<Row>) = (lines[0], lines[1..].iter().map(|&line| row(line)).collect());
    if let Some(extra) = rows.get(MAX_STATES) {
        return Err((extra.line.span_of(extra.name), Halt::TooManyStates.message()));
    }
    let (mut titles, mut regexes) = (header.text.split_whitespace().collect::<Vec<_>>(), Regexes::default());
    // A word in the corner, such as δ, heads the states.
    if rows.iter().all(|row| row.cells.len() + 1 == titles.len()) {
        titles.remove(0);
    }
    let labels = titles.iter().map(|title| label(header, title, &mut regexes)).collect::<Result<Vec<_>, _>>()?;
    let (mut nfa, mut numbers) = (Nfa::default(), HashMap::new());
    for row in &rows {
        if numbers.insert(row.name, nfa.add_state()).is_some() || NO_STATE.contains(&row.name) {
            return Err((row.line.span_of(row.name), msg!("regex-bad-state-name")));
        }
        nfa.names.push(abridged(row.name, 24));
    }
    let starts: Vec<&Row> = rows.iter().filter(|row| row.is_start).collect();
    let [start] = starts[..] else {
        let wrong = starts.get(1).copied().unwrap_or(&rows[0]);
        return Err((wrong.line.span_of(wrong.name), msg!("regex-one-start")));
    };
    nfa.start = numbers[start.name];
    for (from, row) in rows.iter().enumerate() {
        if row.cells.len() != labels.len() {
            return Err((
                row.line.span_of(row.line.text),
                msg!("regex-cell-count", found = row.cells.len(), expected = labels.len()),
            ));
        }
        nfa.accepts[from] = row.accepts.then_some(0);
        for (cell, label) in row.cells.iter().zip(&labels) {
            for name in cell.trim_matches(['{', '}']).split(',').map(str::trim).filter(|name| !NO_STATE.contains(name))
            {
                let unknown = || (row.line.span_of(name), msg!("regex-unknown-state", name = abridged(name, 24)));
                nfa.add_edge(from, label.as_ref(), *numbers.get(name).ok_or_else(unknown)?);
            }
        }
    }
    Ok(nfa)
}

fn row(line: Line) -> Row {
    let rest = line.text.trim_start_matches(|c: char| c.is_whitespace() || "*→->".contains(c));
    let marks = &line.text[..line.text.len() - rest.len()];
    let (mut words, mut start, mut last) = (Vec::new(), None, ' ');
    // A space after a comma or a brace does not end a cell.
    for (at, character) in rest.char_indices().chain([(rest.len(), '\n')]) {
        if !character.is_whitespace() {
            (start, last) = (start.or(Some(at)), character);
        } else if at == rest.len() || !(matches!(last, ',' | '{') || rest[at..].trim_start().starts_with('}')) {
            words.extend(start.take().map(|start| &rest[start..at]));
        }
    }
    let name = if words.is_empty() { rest } else { words.remove(0) };
    Row { line, name, is_start: marks.contains(['→', '>']), accepts: marks.contains('*'), cells: words }
}

/// Nothing is the column of ε. A lone sign stands for itself.
fn label(header: Line, title: &str, regexes: &mut Regexes) -> Result<Option<CharSet>, Mistake> {
    let mut characters = title.chars();
    if let (Some(only), None) = (characters.next().filter(char::is_ascii_punctuation), characters.next()) {
        return Ok(Some(CharSet::one(only)));
    }
    let id = header.parse(title, regexes)?;
    match (&regexes.nodes[id].kind, regexes.characters(id)) {
        (RegexKind::Empty, _) => Ok(None),
        (_, Some(set)) => Ok(Some(set.clone())),
        _ => Err((header.span_of(title), msg!("regex-bad-column"))),
    }
}
