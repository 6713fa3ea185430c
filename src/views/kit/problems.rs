//! The problems of a text, as a table.

use super::table::{Cell, Column, Row, Table};
use crate::base::diagnostic::{Diagnostic, Diagnostics};
use crate::base::messages::{Locale, msg};
use crate::base::source::{Edit, Source, Span, abridged};

pub fn table(diagnostics: &Diagnostics, source: &Source, locale: Locale) -> Table<'static> {
    let row = |problem: &Diagnostic| {
        let start = problem.span.start;
        let place = [source.line_of(start), source.column_of(start)].map(Cell::dim);
        let said = [locale.text(problem.severity.label_key()), problem.message.text(locale)].map(Cell::plain);
        Row::new(place.into_iter().chain(said))
    };
    let more = (diagnostics.hidden_count() > 0).then(|| msg!("problems-more", count = diagnostics.hidden_count()));
    let closing = more.into_iter().chain([diagnostics.tally()]).map(|own| Row::flow([Cell::dim(own.text(locale))]));
    let columns = vec![
        Column::numbers(source.written_line_count()).titled("column-line", locale),
        Column::right(3).titled("column-column", locale),
        Column::left(11).titled("column-class", locale),
        Column::left(0).titled("column-message", locale),
    ];
    Table::of_rows(columns, diagnostics.shown().iter().map(row).chain(closing).collect())
}

/// The first few lines that a fix changes, as it leaves them. Nothing if it only removes lines.
pub fn fixed_lines(diagnostic: &Diagnostic, source: &Source) -> String {
    const MOST_LINES: usize = 3;
    let mut edits: Vec<&Edit> = diagnostic.fix.iter().collect();
    edits.sort_by_key(|edit| edit.span);
    let on_one_line = |one: &&Edit, next: &&Edit| source.line_of(one.span.end) == source.line_of(next.span.start);
    let fixed = |edits: &[&Edit]| {
        let line = |offset| source.line_span(source.line_of(offset));
        let whole = line(edits[0].span.start).to(line(edits[edits.len() - 1].span.end));
        let shifted = |edit: &&Edit| {
            Edit::new(Span { start: edit.span.start - whole.start, end: edit.span.end - whole.start }, &edit.text)
        };
        let old = Source::new(source.slice(whole));
        let new = old.edited(&edits.iter().map(shifted).collect::<Vec<Edit>>());
        let is_new = |own: &&str| !own.trim().is_empty() && !old.text().lines().any(|line| line == *own);
        new.lines()
            .filter(is_new)
            .map(|own| abridged(own.trim(), 80))
            .take(MOST_LINES)
            .collect::<Vec<String>>()
            .join("\n")
    };
    let stretches = edits.chunk_by(on_one_line).map(fixed).filter(|lines| !lines.is_empty());
    stretches.take(MOST_LINES).collect::<Vec<String>>().join("\n…\n")
}
