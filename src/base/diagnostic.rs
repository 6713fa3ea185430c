//! Problems found in a program, as data.

use serde::Serialize;

use crate::base::messages::{Message, msg};
use crate::base::source::{Edit, Span};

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

/// Whether a fix is known to be what the author meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certainty {
    Sure,
    /// With the name, number or operator that was made up for it, if any.
    Guess {
        invented: Option<&'static str>,
    },
}

impl Certainty {
    pub const GUESS: Self = Self::Guess { invented: None };

    pub fn name(self) -> &'static str {
        if self == Self::Sure { "sure" } else { "guess" }
    }
}

/// What is wrong with a text, and where.
pub type Mistake = (Span, Message);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub origin: Origin,
    pub span: Span,
    /// Its key is the diagnostic's stable code.
    pub message: Message,
    /// The edits that mend the problem, if any are known.
    pub fix: Vec<Edit>,
    pub certainty: Certainty,
    /// For a text of another kind than its name says, the extension that it should have.
    pub right_extension: Option<&'static str>,
}

impl Diagnostic {
    pub fn new(severity: Severity, origin: Origin, span: Span, message: Message) -> Self {
        Self { severity, origin, span, message, fix: Vec::new(), certainty: Certainty::Sure, right_extension: None }
    }

    pub fn error(origin: Origin, span: Span, message: Message) -> Self {
        Self::new(Severity::Error, origin, span, message)
    }

    pub fn warning(origin: Origin, span: Span, message: Message) -> Self {
        Self::new(Severity::Warning, origin, span, message)
    }

    /// Adds the fix of writing `text` in place of the diagnostic's span.
    pub fn replaced_by(mut self, text: impl Into<String>) -> Self {
        self.fix.push(Edit::new(self.span, text));
        self
    }

    pub fn guessed(self) -> Self {
        Self { certainty: Certainty::GUESS, ..self }
    }

    /// Nothing where there is no fix.
    pub fn fix_certainty(&self) -> Option<Certainty> {
        (!self.fix.is_empty()).then_some(self.certainty)
    }

    /// Takes in another sign of the same mistake. A mistake without a fix does not get part of one.
    pub fn absorb(&mut self, other: Self) {
        if self.fix.is_empty() {
            return;
        }
        self.fix.retain(|own| own.span.is_empty() || !other.fix.iter().any(|edit| edit.span.covers(own.span)));
        if self.certainty == Certainty::Sure {
            self.certainty = other.fix_certainty().unwrap_or(Certainty::GUESS);
        }
        self.fix.extend(other.fix);
    }

    /// Where the fix leaves what it made up, in the text after it.
    pub fn invention(&self) -> Option<Span> {
        let Certainty::Guess { invented: Some(word) } = self.certainty else { return None };
        let (edit, offset) = self.fix.iter().find_map(|edit| Some((edit, edit.text.rfind(word)?)))?;
        let earlier = self.fix.iter().filter(|other| other.span < edit.span);
        let (added, removed) =
            earlier.fold((0, 0), |sums, other| (sums.0 + other.text.len(), sums.1 + other.span.len()));
        let start = (edit.span.start as usize + added + offset).saturating_sub(removed);
        Some(Span::new(start, start + word.len()))
    }
}

/// A warning that a text has another reading. Its fix, if it is given one, takes that reading.
pub fn doubt(span: Span, message: Message) -> Diagnostic {
    Diagnostic::warning(Origin::Parse, span, message)
}

/// The diagnostics of one compilation. Memory stays bounded however many there are.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    counts: [[usize; 3]; 3],
}

impl Diagnostics {
    pub fn only(diagnostic: Diagnostic) -> Self {
        let mut diagnostics = Self::default();
        diagnostics.push(diagnostic);
        diagnostics
    }

    pub fn push(&mut self, diagnostic: Diagnostic) {
        let count = &mut self.counts[diagnostic.origin as usize][diagnostic.severity as usize];
        *count += 1;
        if *count <= MAX_SHOWN {
            self.kept.push(diagnostic);
        }
    }

    /// Takes back those that another has come to stand for.
    pub fn withdraw(&mut self, is_withdrawn: impl Fn(&Diagnostic) -> bool) {
        for diagnostic in self.kept.extract_if(.., |diagnostic| is_withdrawn(diagnostic)) {
            self.counts[diagnostic.origin as usize][diagnostic.severity as usize] -= 1;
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
