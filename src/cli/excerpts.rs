//! Problems for the terminal, each with its place and an excerpt of its line.

use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::{Source, Span};
use crate::compiler::debugger::Report;
use crate::compiler::pipeline::Compilation;

/// How much of a long line is shown on each side of a problem, in bytes.
const CONTEXT_BYTES: usize = 100;

pub struct Excerpts<'a> {
    pub source: &'a Source,
    pub diagnostics: &'a Diagnostics,
    pub path: &'a Path,
    pub locale: Locale,
}

impl<'a> Excerpts<'a> {
    pub fn of(compilation: &'a Compilation, path: &'a Path, locale: Locale) -> Self {
        Self { source: &compilation.source, diagnostics: &compilation.diagnostics, path, locale }
    }

    pub fn diagnostics(&self) -> String {
        let diagnostics = self.diagnostics;
        let shown =
            diagnostics.shown().iter().map(|found| self.render(found.severity, &found.message, Some(found.span), &[]));
        let hidden = diagnostics.hidden_count();
        shown.chain((hidden > 0).then(|| msg!("problems-more", count = hidden).text(self.locale) + "\n")).collect()
    }

    pub fn report(&self, report: &Report) -> String {
        self.render(report.severity, &report.message, report.span, &report.calls)
    }

    fn render(&self, severity: Severity, message: &Message, span: Option<Span>, notes: &[Message]) -> String {
        let (source, path) = (self.source, self.path.display().to_string());
        let level = Level::ERROR.with_name(self.locale.text(severity.label_key()));
        let mut group = Group::with_title(level.primary_title(message.text(self.locale)).id(message.key()));
        if let Some(span) = span {
            let line = source.line_of(span.start);
            let (text, marked) = excerpt(source, span);
            let (column, is_cut) =
                (source.column_of(span.start), span.start - source.line_span(line).start > marked.start as u32);
            let snippet = Snippet::source(text).line_start(line).annotation(AnnotationKind::Primary.span(marked));
            // The renderer counts columns from the start of the text that it is given.
            group = match is_cut {
                true => group.element(Origin::path(path).line(line).char_column(column)).element(snippet),
                false => group.element(snippet.path(path)),
            };
        }
        let notes = notes.iter().map(|note| Level::NOTE.no_name().message(note.text(self.locale)));
        Renderer::plain().render(&[group.elements(notes)]) + "\n\n"
    }
}

/// The part of the span's first line that is near its start, and where the span is in that.
fn excerpt(source: &Source, span: Span) -> (&str, std::ops::Range<usize>) {
    let line = source.line_span(source.line_of(span.start));
    let (text, at) = (source.slice(line), (span.start - line.start) as usize);
    let (start, end) =
        (text.floor_char_boundary(at.saturating_sub(CONTEXT_BYTES)), text.ceil_char_boundary(at + CONTEXT_BYTES));
    (&text[start..end], at - start..(at + span.len()).min(end) - start)
}
