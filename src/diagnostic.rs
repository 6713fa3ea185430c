//! Problems found in a program, as data.

use serde::Serialize;

use crate::messages::{Message, msg};
use crate::source::{Edit, Span};

/// How many diagnostics are shown. The rest are counted.
pub const MAX_SHOWN: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
    Note,
}

impl Severity {
    pub fn label_key(self) -> &'static str {
        match self {
            Self::Error => "severity-error",
            Self::Warning => "severity-warning",
            Self::Note => "severity-note",
        }
    }
}

/// The phase that found a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    Scan,
    Parse,
    Analyse,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub origin: Origin,
    pub span: Span,
    /// Its key is the diagnostic's stable code.
    pub message: Message,
    /// The edits that mend the problem, if any are known.
    pub fix: Vec<Edit>,
}

impl Diagnostic {
    pub fn new(severity: Severity, origin: Origin, span: Span, message: Message) -> Self {
        Self { severity, origin, span, message, fix: Vec::new() }
    }

    pub fn error(origin: Origin, span: Span, message: Message) -> Self {
        Self::new(Severity::Error, origin, span, message)
    }

    /// Adds the fix of writing `text` in place of the diagnostic's span.
    pub fn replaced_by(mut self, text: impl Into<String>) -> Self {
        self.fix.push(Edit::new(self.span, text));
        self
    }
}

/// The diagnostics of one compilation. Memory stays bounded however many there are.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    counts: [[usize; 3]; 3],
}

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        let count = &mut self.counts[diagnostic.origin as usize][diagnostic.severity as usize];
        *count += 1;
        if *count <= MAX_SHOWN {
            self.kept.push(diagnostic);
        }
    }

    /// Counts errors that were found but not described.
    pub fn count_unlisted_errors(&mut self, origin: Origin, count: usize) {
        self.counts[origin as usize][Severity::Error as usize] += count;
    }

    /// Puts the list in source order and cuts it to [`MAX_SHOWN`], errors before anything else.
    pub fn finish(&mut self) {
        self.kept.sort_by_key(|diagnostic| (diagnostic.severity, diagnostic.span.start));
        self.kept.truncate(MAX_SHOWN);
        self.kept.sort_by_key(|diagnostic| diagnostic.span.start);
    }

    pub fn shown(&self) -> &[Diagnostic] {
        &self.kept
    }

    pub fn shown_mut(&mut self) -> &mut [Diagnostic] {
        &mut self.kept
    }

    pub fn hidden_count(&self) -> usize {
        self.counts.as_flattened().iter().sum::<usize>() - self.kept.len()
    }

    pub fn errors_in(&self, origin: Origin) -> usize {
        self.counts[origin as usize][Severity::Error as usize]
    }

    pub fn count(&self, severity: Severity) -> usize {
        self.counts.iter().map(|by_severity| by_severity[severity as usize]).sum()
    }

    /// "2 errors, 1 warning"
    pub fn tally(&self) -> Message {
        match (self.count(Severity::Error), self.count(Severity::Warning)) {
            (0, 0) => msg!("problems-none"),
            (errors, warnings) => msg!("problems-tally", errors = errors, warnings = warnings),
        }
    }

    pub fn has_errors(&self) -> bool {
        self.count(Severity::Error) > 0
    }

    pub fn first_error(&self) -> Option<&Diagnostic> {
        self.kept.iter().find(|diagnostic| diagnostic.severity == Severity::Error)
    }
}
