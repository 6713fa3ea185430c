//! The lines of a text in our own notations.

use super::expression::Expressions;
use super::regex::RegexId;
use super::span_in;
use crate::base::diagnostic::Mistake;
use crate::base::signs::is_blank;
use crate::base::source::Span;

/// A line that is no comment.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// Without the blanks around it.
    pub text: &'a str,
    /// With them, since they place a table's cells.
    pub whole: &'a str,
    file: &'a str,
}

impl Line<'_> {
    pub fn span(self) -> Span {
        self.span_of(self.text)
    }

    /// `part` must be a slice of the line.
    pub fn span_of(self, part: &str) -> Span {
        span_in(self.file, part)
    }

    pub fn parse(self, part: &str, expressions: &mut Expressions) -> Result<RegexId, Mistake> {
        expressions.parse(part, self.span_of(part).start as usize)
    }
}

/// `#` is a character of the course's examples, so it takes a space after it to start a comment.
pub fn is_comment(line: &str) -> bool {
    line.split_whitespace().next() == Some("#")
}

pub fn lines(file: &str) -> Vec<Line<'_>> {
    let has_lines = file.contains('\n');
    let line = |whole| {
        let from_text = str::trim_start_matches(whole, is_blank);
        let text = if whole.ends_with("\\ ") { from_text } else { from_text.trim_end_matches(is_blank) };
        Line { text, whole, file }
    };
    let is_passed_over = |line: &Line| line.text.is_empty() || (has_lines && is_comment(line.text));
    file.lines().map(line).filter(|line| !is_passed_over(line)).collect()
}
