//! Reads a text of the Automata workspace: an expression, a list of token rules, or a transition table.

use super::nfa::Nfa;
use super::regex::{RegexId, Regexes};
use super::{Mistake, typed_table};
use crate::messages::msg;
use crate::source::{Span, abridged};

/// The names of rules whose text makes no token.
const SKIPPED: [&str; 2] = ["skip", "omitir"];

#[derive(Debug, Default)]
pub struct Specification {
    pub regexes: Regexes,
    /// A lone expression is one rule without a name.
    pub rules: Vec<TokenRule>,
    pub table: Option<Nfa>,
}

#[derive(Clone, Debug)]
pub struct TokenRule {
    pub name: String,
    pub pattern: RegexId,
    pub span: Span,
}

impl TokenRule {
    pub fn is_skipped(&self) -> bool {
        SKIPPED.contains(&self.name.as_str())
    }
}

/// A line that is no comment, without the blanks around it.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub text: &'a str,
    start: usize,
}

impl<'a> Line<'a> {
    /// `part` must be a slice of the line.
    pub fn span_of(self, part: &str) -> Span {
        let start = self.start + (part.as_ptr() as usize - self.text.as_ptr() as usize);
        Span::new(start, start + part.len())
    }

    pub fn parse(self, part: &str, regexes: &mut Regexes) -> Result<RegexId, Mistake> {
        regexes.parse(part, self.span_of(part).start as usize)
    }

    /// The name and the expression of `name = expression`.
    fn definition(self) -> Option<(&'a str, &'a str)> {
        let (name, rest) = self.first_name()?;
        ["=", "→", "->"].into_iter().find_map(|sign| Some((name, rest.trim_start().strip_prefix(sign)?)))
    }

    fn first_name(self) -> Option<(&'a str, &'a str)> {
        let end = self.text.find(|c: char| !c.is_alphanumeric() && c != '_')?;
        self.text.starts_with(char::is_alphabetic).then(|| self.text.split_at(end))
    }
}

impl Specification {
    pub fn has_token_rules(&self) -> bool {
        self.rules.iter().any(|rule| !rule.name.is_empty())
    }

    pub fn nfa(&self) -> Result<Nfa, Mistake> {
        let patterns: Vec<RegexId> = self.rules.iter().map(|rule| rule.pattern).collect();
        let too_large =
            |halt: crate::progress::Halt| (self.rules.last().map_or(Span::default(), |rule| rule.span), halt.message());
        self.table.clone().map_or_else(|| Nfa::thompson(&self.regexes, &patterns).map_err(too_large), Ok)
    }
}

pub fn read(text: &str, plus_is_union: bool) -> Result<Specification, Mistake> {
    let mut specification = Specification::default();
    specification.regexes.plus_is_union = plus_is_union;
    let lines = lines(text);
    let (&last, before) = lines.split_last().ok_or((Span::default(), msg!("regex-no-text")))?;
    if typed_table::is_table(&lines) {
        return Ok(Specification { table: Some(typed_table::read(&lines)?), ..specification });
    }
    if let Some(divider) = lines.iter().position(|line| line.text == "%%").filter(|_| lines.len() > 1) {
        lines[..divider].iter().try_for_each(|&line| define(line, true, &mut specification.regexes).map(drop))?;
        for &line in lines[divider + 1..].iter().take_while(|line| line.text != "%%") {
            specification.rules.push(token_rule(line, &mut specification.regexes)?);
        }
        let no_rules = (lines[divider].span_of(lines[divider].text), msg!("regex-no-token-rules"));
        return if specification.rules.is_empty() { Err(no_rules) } else { Ok(specification) };
    }
    before.iter().try_for_each(|&line| define(line, false, &mut specification.regexes).map(drop))?;
    // Alone and without spaces, `a=b` is an expression of three characters.
    let is_definition =
        last.definition().is_some_and(|(_, rest)| !before.is_empty() || rest.starts_with(char::is_whitespace));
    let defined = if is_definition { define(last, false, &mut specification.regexes)? } else { None };
    let pattern = defined.map_or_else(|| last.parse(last.text, &mut specification.regexes), Ok)?;
    specification.rules.push(TokenRule { name: String::new(), pattern, span: last.span_of(last.text) });
    Ok(specification)
}

/// `#` is a character of the course's examples, so it takes a space after it to start a comment.
fn lines(text: &str) -> Vec<Line<'_>> {
    let whole = Line { text, start: 0 };
    let has_lines = text.contains('\n');
    let is_comment = |line: &str| has_lines && line.split_whitespace().next() == Some("#");
    let trimmed = text.lines().map(|line| if line.ends_with("\\ ") { line.trim_start() } else { line.trim() });
    trimmed
        .filter(|line| !line.is_empty() && !is_comment(line))
        .map(|text| Line { text, start: whole.span_of(text).start as usize })
        .collect()
}

/// Above Flex's `%%`, a definition needs no sign.
fn define(line: Line, is_flex: bool, regexes: &mut Regexes) -> Result<Option<RegexId>, Mistake> {
    if let Some(options) = line.text.strip_prefix("%option") {
        regexes.ignores_case |= options.contains("caseless") || options.contains("case-insensitive");
        return Ok(None);
    }
    let found = line
        .definition()
        .or_else(|| line.first_name().filter(|(_, rest)| is_flex && rest.starts_with(char::is_whitespace)));
    let (name, pattern) = found.ok_or((line.span_of(line.text), msg!("regex-not-a-definition")))?;
    let mut words = pattern.split(|c: char| !c.is_alphanumeric() && c != '_');
    if let Some(own) =
        words.find(|word| *word == name && name.chars().count() > 1 && !pattern.contains(['"', '\'', '[']))
    {
        return Err((line.span_of(own), msg!("regex-recursive", name = abridged(name, 24))));
    }
    let defined = line.parse(pattern, regexes)?;
    regexes.names.insert(name.to_owned(), defined);
    Ok(Some(defined))
}

/// `pattern NAME`, or as in Flex `pattern { return NAME; }`.
fn token_rule(line: Line, regexes: &mut Regexes) -> Result<TokenRule, Mistake> {
    let span = line.span_of(line.text);
    let returned = line
        .text
        .rsplit_once("return")
        .filter(|(before, after)| before.ends_with(|c: char| c.is_whitespace() || c == '{') && after.contains(';'));
    let (pattern, name) = match returned {
        Some((before, after)) => (
            before.trim_end().trim_end_matches('{'),
            after.trim_matches(|c: char| c.is_whitespace() || "();}".contains(c)),
        ),
        None => line.text.rsplit_once(char::is_whitespace).unwrap_or_default(),
    };
    let name = if name == ";" { SKIPPED[0] } else { name };
    if !(name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_')) {
        return Err((span, msg!("regex-no-token-name")));
    }
    Ok(TokenRule { name: name.to_owned(), pattern: line.parse(pattern, regexes)?, span })
}
