//! Syntax errors in the user's terms: one message for one mistake.

use super::habits::Finding;
use super::{Syntax, fixes};
use crate::base::diagnostic::{Diagnostic, Diagnostics, Origin, Severity};
use crate::base::messages::{Argument, Message, msg};
use crate::base::source::{Span, abridged};
use crate::compiler::scanner::Category;
use crate::grammars::parser::{Leaf, MAX_NESTING, NodeId, SyntaxError, TokenEdit};
use crate::grammars::{Grammar, Terminal, TerminalSet};

/// A repair this few tokens after another on the same line mends the same mistake.
const SAME_MISTAKE_DISTANCE: usize = 2;
const LONGEST_STATEMENT: usize = 40;

pub fn report(syntax: &Syntax, diagnostics: &mut Diagnostics) {
    let errors = &syntax.parse.errors;
    let habit = |error: &SyntaxError| error.habit.map(|habit| &syntax.habits[habit]);
    let mut habits: Vec<Finding> = errors.iter().filter_map(habit).cloned().collect();
    let mut found: Vec<Diagnostic> = Vec::new();
    let mut previous: Option<&TokenEdit> = None;
    let line = |diagnostic: &Diagnostic| syntax.source.line_of(diagnostic.span.start);
    for error in errors.iter().filter(|error| error.habit.is_none()) {
        let diagnostic = syntax.diagnose(error);
        let edit = error.repair.as_ref().map(|repair| repair.edit());
        let is_same_token = |known: &&Diagnostic| known.severity == Severity::Error && known.span == diagnostic.span;
        let same_token = diagnostics.shown().iter().find(is_same_token).map(|known| known.span);
        let gap = same_token.or_else(|| lexical_cause(syntax, error)).or_else(|| guess_ahead(syntax, error));
        if let Some(habit) =
            habits.iter_mut().find(|habit| edit.is_some() && habit.explains(&syntax.source, &diagnostic))
        {
            habit.diagnostic.absorb(diagnostic);
        } else if let Some(cause) = gap.and_then(|gap| lexical_error(gap, diagnostics)) {
            // Closing a comment brings back the text that the parser missed.
            if syntax.scan.comments.last() != gap.as_ref() {
                cause.absorb(diagnostic);
            }
        } else if let Some(last) =
            found.last_mut().filter(|last| is_close(previous, edit) && line(last) == line(&diagnostic))
        {
            last.absorb(diagnostic);
        } else {
            found.push(diagnostic);
        }
        previous = edit;
    }
    found.extend(habits.into_iter().map(|habit| habit.diagnostic));
    found.sort_by_key(|diagnostic| diagnostic.span.start);
    if let Some(position) = syntax.parse.too_deep {
        let message = msg!("parse-too-deep", limit = MAX_NESTING);
        found.push(Diagnostic::error(Origin::Parse, syntax.token(position).span, message));
    }
    found.into_iter().for_each(|diagnostic| diagnostics.push(diagnostic));
    diagnostics.count_unlisted_errors(Origin::Parse, syntax.parse.unlisted_errors);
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

/// Nothing if the gap has turned out to be part of a habit, or is a comment, which hides nothing from the parser.
fn lexical_error(gap: Span, diagnostics: &mut Diagnostics) -> Option<&mut Diagnostic> {
    let is_cause = |known: &&mut Diagnostic| known.severity == Severity::Error && known.span.start == gap.start;
    diagnostics.shown_mut().iter_mut().find(is_cause).filter(|cause| cause.message.key() != "scan-foreign-comment")
}

impl Syntax {
    /// The message and fix for one error, whether or not it is reported on its own.
    pub fn diagnose(&self, error: &SyntaxError) -> Diagnostic {
        if let Some(habit) = error.habit {
            return self.habits[habit].diagnostic.clone();
        }
        let Some(repair) = &error.repair else { return self.unrepaired(error) };
        let edit = repair.edit();
        let mut diagnostic = (self.language.wording)(self, error).unwrap_or_else(|| {
            let own_words = self.confused_sign(edit).or_else(|| self.missing_closer(edit, error));
            self.repaired(edit, own_words.unwrap_or_else(|| self.describe_mistake(edit, error)))
        });
        match fixes::certainty(self, repair) {
            Some(certainty) => diagnostic.certainty = certainty,
            None => diagnostic.fix.clear(),
        }
        diagnostic
    }

    /// Words for an edit that puts one of the language's signs in place of another that people take for it.
    pub(super) fn confused_sign(&self, edit: &TokenEdit) -> Option<Message> {
        let TokenEdit::Splice { at, deleted: 1, inserted } = edit else { return None };
        let &[meant] = &inserted[..] else { return None };
        let has_operand = || matches!(self.terminal_name(at + 1), "ID" | "NUMBER" | "(");
        let is_confused = self.language.hints.habits.contains(&(self.terminals[*at], meant));
        (is_confused && (self.terminal_name(*at) != "-" || has_operand())).then(|| match self.terminal_name(*at) {
            "=" => msg!("parse-equals-for-assign"),
            ":=" => msg!("parse-assign-for-equals"),
            _ => msg!("parse-unary-minus", meant = format!("NEG {}", abridged(self.lexeme(at + 1), 32))),
        })
    }

    /// Names the opener, for an edit that starts by putting in its closer.
    fn missing_closer(&self, edit: &TokenEdit, error: &SyntaxError) -> Option<Message> {
        let TokenEdit::Splice { at, deleted, inserted } = edit else { return None };
        let (tree, closer) = (&self.parse.tree, self.grammar().terminals[*inserted.first()?].text.as_str());
        self.language.habits.constructs.iter().find(|construct| construct.closer == closer)?;
        let mut later = (error.next_node.index()..tree.nodes.len()).map(NodeId::new);
        let leaf = later.find(|&node| matches!(tree.leaf(node), Some(Leaf::Invented(_))))?;
        let opener = tree.tokens(tree.nodes[leaf].parent).start;
        let opener = msg!("term-opener", text = abridged(self.lexeme(opener), 32), line = self.line(opener));
        match deleted {
            0 => Some(msg!("parse-unclosed", opener = opener, closer = closer)),
            1 if self.terminal_name(*at) == "END" => {
                Some(msg!("parse-end-for-closer", opener = opener, closer = closer, found = self.lexeme(*at)))
            }
            _ => None,
        }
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
        let is_confused =
            |(written, meant): &&_| *written == self.terminals[position] && error.expected.contains(*meant);
        if let Some(&(_, meant)) = self.language.hints.habits.iter().find(is_confused) {
            let edit = TokenEdit::Splice { at: position, deleted: 1, inserted: vec![meant] };
            if let Some(message) = self.confused_sign(&edit) {
                return self.repaired(&edit, message);
            }
        }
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
            TokenEdit::Enclose { .. } => {
                let name = abridged(self.source.slice(self.span_of_tokens(edit.at()..edit.end())), 32);
                msg!("parse-missing-parentheses", name = name)
            }
            TokenEdit::Splice { .. } | TokenEdit::Stray { .. } => msg!("parse-out-of-place", found = written),
        }
    }

    /// What an edit puts in. Where any operand or operator would do, the message says that.
    fn describe_wanted(&self, edit: &TokenEdit, inserted: &[Terminal], error: &SyntaxError) -> Message {
        // A message does not quote code that the repair made up.
        let is_made_up = |&terminal: &Terminal| fixes::stand_in(self, terminal).is_some();
        let inserted = if inserted.iter().any(is_made_up) { &inserted[..1] } else { inserted };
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
