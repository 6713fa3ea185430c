//! `slanglab check`

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use serde::Serialize;

use super::excerpts::Excerpts;
use super::{Context, Exit};
use crate::base::diagnostic::{Certainty, Diagnostic, Origin, Severity};
use crate::base::messages::{Locale, Message};
use crate::base::source::{Source, Span};
use crate::compiler::pipeline::Compilation;

pub fn check(context: &Context, matches: &ArgMatches) -> io::Result<Exit> {
    let (is_json, locale) = (matches.get_one("format").copied().unwrap_or(false), context.locale);
    let (mut out, mut worst) = (io::stdout().lock(), Exit::Success);
    for path in matches.get_many::<PathBuf>("file").into_iter().flatten() {
        let result = context.compile(path, None);
        worst = worst.max(match &result {
            Ok(compilation) if compilation.diagnostics.has_errors() => Exit::BadInput,
            Ok(_) => Exit::Success,
            Err((exit, _)) => *exit,
        });
        match result {
            result if is_json => writeln!(out, "{}", serde_json::to_string(&FileReport::new(path, result, locale))?)?,
            Ok(compilation) => {
                let problems = Excerpts::of(&compilation, path, locale).diagnostics();
                writeln!(out, "{problems}{}: {}", path.display(), compilation.diagnostics.tally().text(locale))?;
            }
            Err(failure) => _ = context.complain_of_file(path, failure),
        }
    }
    Ok(worst)
}

#[derive(Serialize)]
struct FileReport {
    file: String,
    repaired: Option<String>,
    diagnostics: Vec<Problem>,
    /// How many more there are than those listed.
    omitted: usize,
}

#[derive(Serialize)]
struct Problem {
    severity: Severity,
    phase: Origin,
    code: &'static str,
    line: usize,
    column: usize,
    message: String,
    /// `sure`, `guess` or nothing.
    fix: Option<&'static str>,
}

impl FileReport {
    fn new(path: &Path, result: Result<Compilation, (Exit, Message)>, locale: Locale) -> Self {
        let file = path.display().to_string();
        match result {
            Ok(compilation) => {
                let problems = compilation
                    .diagnostics
                    .shown()
                    .iter()
                    .map(|found| Problem::new(found, &compilation.source, locale));
                Self {
                    file,
                    repaired: compilation.repaired(),
                    diagnostics: problems.collect(),
                    omitted: compilation.diagnostics.hidden_count(),
                }
            }
            Err((_, message)) => {
                let problem =
                    Problem::new(&Diagnostic::error(Origin::Scan, Span::default(), message), &Source::new(""), locale);
                Self { file, repaired: None, diagnostics: vec![problem], omitted: 0 }
            }
        }
    }
}

impl Problem {
    fn new(diagnostic: &Diagnostic, source: &Source, locale: Locale) -> Self {
        Self {
            severity: diagnostic.severity,
            phase: diagnostic.origin,
            code: diagnostic.message.key(),
            line: source.line_of(diagnostic.span.start),
            column: source.column_of(diagnostic.span.start),
            message: diagnostic.message.text(locale),
            fix: diagnostic.fix_certainty().map(Certainty::name),
        }
    }
}
