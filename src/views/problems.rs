//! The problems of a text, as a table.

use super::table::{Cell, Column, Row, Table};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::messages::{Locale, msg};
use crate::source::Source;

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
