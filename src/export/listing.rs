//! The listing: the numbered source with its problems, then the result of each phase that ran.

use std::io::{self, Write};

use super::text::write_title;
use super::{Format, Job, Subject};
use crate::base::diagnostic::Diagnostic;
use crate::base::messages::{Locale, msg};
use crate::views::compiler::Compiled;
use crate::views::kit::page::Exhibit;
use crate::views::kit::table::{Cell, Row, Table};

const PARTS: [Subject; 5] = [Subject::Tokens, Subject::Tree, Subject::Symbols, Subject::Quads, Subject::Tm];

pub fn write(job: &Job, format: Format, out: &mut dyn Write) -> io::Result<()> {
    let Job { compiled, name, locale, .. } = *job;
    let parts = PARTS.into_iter().filter(|part| part.obstacle(compiled).is_none());
    if format == Format::Text {
        write_title(&msg!("listing-title", name = name).text(locale), '=', out)?;
        return write_body(job, parts, out);
    }
    let lines = source_lines(compiled, locale).map(|line| Row::flow([Cell::plain(line)])).collect();
    let source = Exhibit::Table(Table::of_rows(Vec::new(), lines));
    let mut document = vec![(locale.text(Subject::Listing.title_key()), source)];
    document.extend([Subject::Problems].into_iter().chain(parts).map(|own| job.part(own, Format::Text)));
    format.write(name, &document, job.manner, locale, out)
}

pub fn write_body(job: &Job, parts: impl Iterator<Item = Subject>, out: &mut dyn Write) -> io::Result<()> {
    let Job { compiled, locale, .. } = *job;
    source_lines(compiled, locale).try_for_each(|line| writeln!(out, "{line}"))?;
    writeln!(out)?;
    write_title(&locale.text("title-problems"), '-', out)?;
    problems(compiled, locale).try_for_each(|line| writeln!(out, "{line}"))?;
    for part in parts {
        writeln!(out)?;
        write_title(&locale.text(part.title_key()), '-', out)?;
        job.write_part(part, Format::Text, out)?;
    }
    Ok(())
}

/// Each problem with its place, and then their count.
fn problems(compiled: &Compiled, locale: Locale) -> impl Iterator<Item = String> {
    let placed = move |problem: &Diagnostic| {
        let start = problem.span.start;
        let (line, column) = (compiled.source.line_of(start), compiled.source.column_of(start));
        format!("{line}:{column}: {}", described(problem, locale))
    };
    compiled.diagnostics.shown().iter().map(placed).chain([compiled.diagnostics.tally().text(locale)])
}

/// Each numbered line, followed by its problems.
fn source_lines(compiled: &Compiled, locale: Locale) -> impl Iterator<Item = String> {
    let source = &compiled.source;
    let mut problems = compiled.diagnostics.shown().iter().peekable();
    (1..=source.written_line_count()).flat_map(move |line| {
        let own = std::iter::from_fn(|| problems.next_if(|problem| source.line_of(problem.span.start) <= line));
        let own: Vec<String> = own.map(|problem| format!("****  {}", described(problem, locale))).collect();
        [format!("{line:4}  {}", source.line_text(line)).trim_end().to_owned()].into_iter().chain(own)
    })
}

fn described(diagnostic: &Diagnostic, locale: Locale) -> String {
    format!("{}: {}", locale.text(diagnostic.severity.label_key()), diagnostic.message.text(locale))
}
