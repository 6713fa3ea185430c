//! What a text of the Automata workspace says, whichever notation it is in.

use super::expression::Expressions;
use super::nfa::Nfa;
use super::regex::RegexId;
use super::thompson::thompson;
use crate::base::diagnostic::{Diagnostic, Mistake};
use crate::base::messages::{Locale, msg};
use crate::base::source::Span;

/// The names of rules whose text makes no token.
pub const SKIPPED: [&str; 2] = ["skip", "omitir"];

#[derive(Debug, Default)]
pub struct Specification {
    pub expressions: Expressions,
    /// A lone expression is one rule without a name.
    pub rules: Vec<TokenRule>,
    pub table: Option<Nfa>,
    /// Flex's start conditions, from `INITIAL` on. The other notations have none.
    pub conditions: Vec<String>,
    /// What is right as it stands, but may mean something else. A fix gives the other reading.
    pub doubts: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub struct TokenRule {
    pub name: TokenName,
    /// With its trailing context, which counts towards the longest match.
    pub pattern: RegexId,
    pub span: Span,
    /// The start conditions in which it is tried, in order.
    pub conditions: Vec<usize>,
    pub needs_line_start: bool,
    pub context: Option<TrailingContext>,
    pub change: Option<ConditionChange>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TokenName {
    Unnamed,
    Word(String),
    /// Where no action returns anything, a rule is known by its line.
    Line(usize),
}

/// How the token is told from what must follow it, in a match of `head/context`.
#[derive(Clone, Copy, Debug)]
pub enum TrailingContext {
    /// The context has this many characters.
    Fixed(usize),
    /// The token is the longest start of the match that fits this head.
    After(RegexId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConditionChange {
    Begin(usize),
    Push(usize),
    Pop,
}

/// A place where the automaton is entered. Only a Flex scanner has more than one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Start {
    pub condition: usize,
    /// A condition that has rules with `^` has a start of this kind, before its plain one.
    pub is_for_line_start: bool,
}

impl Specification {
    pub fn is_flex(&self) -> bool {
        !self.conditions.is_empty()
    }

    pub fn has_token_rules(&self) -> bool {
        self.rules.iter().any(|rule| rule.name != TokenName::Unnamed)
    }

    /// In the order of the automata's start states.
    pub fn starts(&self) -> Vec<Start> {
        let mut starts = Vec::new();
        for condition in 0..self.conditions.len().max(1) {
            if self.rules.iter().any(|rule| rule.needs_line_start && rule.is_tried_in(condition)) {
                starts.push(Start { condition, is_for_line_start: true });
            }
            starts.push(Start { condition, is_for_line_start: false });
        }
        starts
    }

    pub fn nfa(&self) -> Result<Nfa, Mistake> {
        if let Some(table) = &self.table {
            return Ok(table.clone());
        }
        let starts = self.starts();
        let with_its_starts =
            |rule: &TokenRule| (rule.pattern, (0..starts.len()).filter(|&at| rule.is_tried_at(starts[at])).collect());
        let patterns: Vec<_> = self.rules.iter().map(with_its_starts).collect();
        let last_rule = self.rules.last().map_or(Span::default(), |rule| rule.span);
        thompson(&self.expressions.regexes, starts.len(), &patterns).map_err(|halt| (last_rule, halt.message()))
    }
}

impl TokenRule {
    /// A rule that is tried everywhere and does no more than make its token.
    pub fn new(name: TokenName, pattern: RegexId, span: Span) -> Self {
        Self { name, pattern, span, conditions: vec![0], needs_line_start: false, context: None, change: None }
    }

    pub fn is_skipped(&self) -> bool {
        matches!(&self.name, TokenName::Word(word) if SKIPPED.contains(&word.as_str()))
    }

    pub fn is_tried_in(&self, condition: usize) -> bool {
        self.conditions.binary_search(&condition).is_ok()
    }

    fn is_tried_at(&self, start: Start) -> bool {
        self.is_tried_in(start.condition) && (start.is_for_line_start || !self.needs_line_start)
    }
}

impl TokenName {
    pub fn skip() -> Self {
        Self::Word(SKIPPED[0].to_owned())
    }

    pub fn text(&self, locale: Locale) -> Option<String> {
        match self {
            Self::Unnamed => None,
            Self::Word(word) => Some(word.clone()),
            Self::Line(line) => Some(msg!("flex-line", line = *line).text(locale)),
        }
    }
}
