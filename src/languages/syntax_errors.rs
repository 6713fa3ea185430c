//! Syntax errors in the user's terms: one message for one mistake.

use super::{Syntax, fixes};
use crate::diagnostic::{Diagnostic, Diagnostics, Origin, Severity};
use crate::grammar::{Grammar, Terminal, TerminalSet};
use crate::messages::{Argument, Message, msg};
use crate::parser::{MAX_NESTING, SyntaxError, TokenEdit};
use crate::scanner::Category;
use crate::source::{Span, abridged};

/// A repair this few tokens after another on the same line mends the same mistake.
const SAME_MISTAKE_DISTANCE: usize = 2;
const LONGEST_STATEMENT: usize = 40;

pub fn report(syntax: &Syntax, diagnostics: &mut Diagnostics) {
    let mut found: Vec<Diagnostic> = Vec::new();
    let mut previous: Option<&TokenEdit> = None;
    let line = |diagnostic: &Diagnostic| syntax.source.line_of(diagnostic.span.start);
    for error in &syntax.parse.errors {
        let diagnostic = syntax.diagnose(error);
        let edit = error.repair.as_ref().map(|repair| repair.edit());
        let is_same_token = |known: &&Diagnostic| known.severity == Severity::Error && known.span == diagnostic.span;
        let same_token = diagnostics.shown().iter().find(is_same_token).map(|known| known.span);
        if let Some(gap) = same_token.or_else(|| lexical_cause(syntax, error)).or_else(|| guess_ahead(syntax, error)) {
            join_lexical_error(syntax, gap, diagnostic, diagnostics);
        } else if let Some(last) = found
            .last_mut()
            .filter(|last| is_close(previous, edit) || is_same_advice(last, &diagnostic))
            .filter(|last| line(last) == line(&diagnostic))
        {
            last.fix.extend(diagnostic.fix);
        } else {
            found.push(diagnostic);
        }
        previous = edit;
    }
    if let Some(position) = syntax.parse.too_deep {
        let message = msg!("parse-too-deep", limit = MAX_NESTING);
        found.push(Diagnostic::error(Origin::Parse, syntax.token(position).span, message));
    }
    found.into_iter().for_each(|diagnostic| diagnostics.push(diagnostic));
    diagnostics.count_unlisted_errors(Origin::Parse, syntax.parse.unlisted_errors);
}

/// Advice that comes without a fix is given once for a line.
fn is_same_advice(last: &Diagnostic, next: &Diagnostic) -> bool {
    next.fix.is_empty() && last.message == next.message && next.message.key() != "parse-expected"
}

fn is_close(previous: Option<&TokenEdit>, edit: Option<&TokenEdit>) -> bool {
    previous.zip(edit).is_some_and(|(previous, edit)| edit.at() <= previous.end() + SAME_MISTAKE_DISTANCE)
}

/// The text that the scanner dropped beside the error, or on its line.
fn lexical_cause(syntax: &Syntax, error: &SyntaxError) -> Option<Span> {
    let first = error.repair.as_ref().map_or(error.position, |repair| repair.edit().at());
    let last = error.repair.as_ref().map_or(0, |repair| repair.edit().end().saturating_sub(1)).max(error.position);
    let before = syntax.token(first.saturating_sub(1)).span;
    let line = syntax.source.line_span(syntax.line(error.position));
    let near = Span { start: before.start.min(line.start), end: syntax.token(last).span.end };
    let near = if first == 0 { near.to(Span::default()) } else { near };
    let gaps = &syntax.scan.gaps;
    gaps[..gaps.partition_point(|gap| gap.start <= near.end)].last().copied().filter(|gap| gap.end > near.start)
}

/// A symbol further on in the statement that the scanner could only guess at, as in Pascal's `VAR a, b : INTEGER;`.
fn guess_ahead(syntax: &Syntax, error: &SyntaxError) -> Option<Span> {
    let is_in_statement = |&at: &usize| {
        !syntax.language.line_enders.contains(syntax.terminals[at]) && syntax.line(at) == syntax.line(error.position)
    };
    let ahead = (error.position..syntax.terminals.len()).take(LONGEST_STATEMENT).take_while(is_in_statement);
    ahead
        .map(|at| syntax.token(at).span)
        .find(|&span| syntax.source.slice(span) == ":" && syntax.scan.gaps.binary_search(&span).is_ok())
}

fn join_lexical_error(syntax: &Syntax, gap: Span, diagnostic: Diagnostic, diagnostics: &mut Diagnostics) {
    // Closing a comment brings back the text that the parser missed.
    let hides_text = syntax.scan.comments.last() == Some(&gap);
    let is_cause = |known: &&mut Diagnostic| known.severity == Severity::Error && known.span.start == gap.start;
    if let Some(cause) = diagnostics.shown_mut().iter_mut().find(is_cause).filter(|_| !hides_text) {
        cause.fix.retain(|own| own.span.is_empty() || !diagnostic.fix.iter().any(|edit| edit.span.covers(own.span)));
        cause.fix.extend(diagnostic.fix);
    }
}

impl Syntax {
    /// The message and fix for one error, whether or not it is reported on its own.
    pub fn diagnose(&self, error: &SyntaxError) -> Diagnostic {
        (self.language.habit)(self, error).unwrap_or_else(|| match &error.repair {
            Some(repair) => self.repaired(repair.edit(), self.describe_mistake(repair.edit(), error)),
            None => self.unrepaired(error),
        })
    }

    /// A diagnostic at the place of an edit, with that edit as its fix.
    pub(super) fn repaired(&self, edit: &TokenEdit, message: Message) -> Diagnostic {
        let span = match edit {
            TokenEdit::Splice { at, deleted: 0, inserted } => fixes::insertion_point(self, *at, inserted),
            _ => self.span_of_tokens(edit.at()..edit.end().max(edit.at() + 1)),
        };
        Diagnostic { fix: fixes::text_edits(self, edit), ..Diagnostic::error(Origin::Parse, span, message) }
    }

    fn unrepaired(&self, error: &SyntaxError) -> Diagnostic {
        let position = error.position;
        let line_is_cut_short = position > 0
            && self.line(position - 1) < self.line(position)
            && !self.language.line_enders.contains(self.terminals[position - 1]);
        let is_missing = line_is_cut_short || self.terminals[position] == Grammar::END;
        let span = if is_missing { self.gap_before(position) } else { self.token(position).span };
        let message = msg!(
            "parse-expected",
            expected = self.describe_set(&error.expected),
            found = self.describe_token(position)
        );
        Diagnostic::error(Origin::Parse, span, message)
    }

    fn describe_mistake(&self, edit: &TokenEdit, error: &SyntaxError) -> Message {
        let written = self.describe_tokens(edit.at()..edit.end().max(edit.at() + 1));
        match edit {
            TokenEdit::Respell { terminal, .. } => {
                msg!("parse-misspelt", found = written, meant = self.describe_terminal(*terminal))
            }
            TokenEdit::Swap { at } => {
                msg!("parse-swapped", first = self.describe_token(*at), second = self.describe_token(at + 1))
            }
            TokenEdit::Splice { deleted: 0, inserted, .. } => {
                msg!("parse-missing", expected = self.describe_wanted(edit, inserted, error), found = written)
            }
            TokenEdit::Splice { inserted, at, .. } if inserted.is_empty() && *at == error.position => {
                msg!("parse-unexpected", found = written, expected = self.describe_set(&error.expected))
            }
            TokenEdit::Splice { inserted, .. } if !inserted.is_empty() => {
                msg!("parse-wrong-token", expected = self.describe_wanted(edit, inserted, error), found = written)
            }
            TokenEdit::Enclose { .. } => msg!("parse-missing-parentheses", found = written),
            TokenEdit::Splice { .. } | TokenEdit::Stray { .. } => msg!("parse-out-of-place", found = written),
        }
    }

    /// What an edit puts in. Where any operand or operator would do, the message says that.
    fn describe_wanted(&self, edit: &TokenEdit, inserted: &[Terminal], error: &SyntaxError) -> Message {
        let stands_for = |(rule, _): &&(_, _)| {
            let first = self.grammar().first(*rule);
            matches!(inserted, [only] if first.contains(*only) && self.language.category(*only) != Category::Reserved
                && self.grammar().terminals[*only].text != "("
                && (self.language.category(*only) != Category::Name)
                && (edit.at() != error.position || error.expected.includes(first)))
        };
        self.language
            .phrases
            .iter()
            .find(stands_for)
            .map_or_else(|| self.describe_terminals(inserted), |(_, key)| msg!(key))
    }

    /// "an expression, `,` or `)`"
    pub fn describe_set(&self, expected: &TerminalSet) -> Argument {
        let mut rest = expected.clone();
        let mut phrases: Vec<Message> = Vec::new();
        for &(rule, key) in &self.language.phrases {
            let first = self.grammar().first(rule);
            if expected.includes(first) {
                rest.remove_all(first);
                phrases.extend(Some(msg!(key)).filter(|phrase| !phrases.contains(phrase)));
            }
        }
        phrases.extend(rest.iter().map(|terminal| self.describe_terminal(terminal)));
        Argument::AnyOf(phrases)
    }

    pub fn describe_terminal(&self, terminal: Terminal) -> Message {
        match self.language.category(terminal) {
            Category::Reserved | Category::Symbol => quoted(&self.grammar().terminals[terminal].text),
            Category::Name => msg!("term-name"),
            Category::Number => msg!("term-number"),
            Category::String => msg!("term-string"),
            Category::End => msg!("term-end"),
        }
    }

    pub fn describe_terminals(&self, terminals: &[Terminal]) -> Message {
        match terminals {
            [only] => self.describe_terminal(*only),
            _ => quoted(&fixes::spelt(self, terminals)),
        }
    }

    pub fn describe_token(&self, position: usize) -> Message {
        self.describe_tokens(position..position + 1)
    }

    pub fn describe_tokens(&self, positions: std::ops::Range<usize>) -> Message {
        match self.terminals[positions.start] {
            Grammar::END => msg!("term-end"),
            _ => quoted(self.source.slice(self.span_of_tokens(positions))),
        }
    }
}

fn quoted(text: &str) -> Message {
    msg!("term-quoted", text = abridged(text, 32))
}
