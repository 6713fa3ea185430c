//! The listing: the numbered source with its problems, then the result of each phase that ran.

use std::io::{self, Write};

use super::Subject;
use crate::diagnostic::Diagnostic;
use crate::messages::{Locale, msg};
use crate::views::Compiled;

const PARTS: [Subject; 5] = [Subject::Tokens, Subject::Tree, Subject::Symbols, Subject::Quads, Subject::Tm];

pub fn write(compiled: &Compiled, name: &str, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    write_title(&msg!("listing-title", name = name).text(locale), '=', out)?;
    write_source(compiled, locale, out)?;
    writeln!(out)?;
    write_title(&locale.text("title-problems"), '-', out)?;
    for diagnostic in compiled.diagnostics.shown() {
        let (line, column) =
            (compiled.source.line_of(diagnostic.span.start), compiled.source.column_of(diagnostic.span.start));
        writeln!(out, "{line}:{column}: {}", described(diagnostic, locale))?;
    }
    writeln!(out, "{}", compiled.diagnostics.tally().text(locale))?;
    for part in PARTS.into_iter().filter(|part| part.obstacle(compiled).is_none()) {
        writeln!(out)?;
        write_title(&locale.text(part.title_key()), '-', out)?;
        super::write(part, compiled, name, locale, out)?;
    }
    Ok(())
}

fn write_source(compiled: &Compiled, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let source = &compiled.source;
    let mut problems = compiled.diagnostics.shown().iter().peekable();
    for line in 1..=source.written_line_count() {
        writeln!(out, "{}", format!("{line:4}  {}", source.line_text(line)).trim_end())?;
        while let Some(problem) = problems.next_if(|problem| source.line_of(problem.span.start) <= line) {
            writeln!(out, "****  {}", described(problem, locale))?;
        }
    }
    Ok(())
}

fn described(diagnostic: &Diagnostic, locale: Locale) -> String {
    format!("{}: {}", locale.text(diagnostic.severity.label_key()), diagnostic.message.text(locale))
}

fn write_title(title: &str, rule: char, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{title}\n{}", rule.to_string().repeat(title.chars().count()))
}
