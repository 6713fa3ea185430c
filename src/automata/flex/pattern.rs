//! The signs of a Flex pattern, parsed by recursive descent into the same expressions as the course's notation.

use super::sections::Sections;
use super::signs::{Pattern, Sign};
use crate::automata::characters::CharSet;
use crate::automata::regex::{MAX_NESTING, RegexId, RegexKind, Regexes};
use crate::automata::specification::{TokenName, TokenRule, TrailingContext};
use crate::base::diagnostic::Mistake;
use crate::base::messages::{Message, msg};
use crate::base::source::{Span, abridged};

/// `rule → [ "^" ] union [ "/" union | "$" ]`
pub fn rule(
    pattern: &Pattern,
    file: &Sections,
    follows_bar: bool,
    regexes: &mut Regexes,
) -> Result<TokenRule, Mistake> {
    let mut parser = Parser { signs: &pattern.signs, next: 0, open: 0, whole: pattern.span, file, regexes };
    let needs_line_start = parser.eat(&Sign::LineStart);
    let head = parser.union()?;
    let mut rule = TokenRule { needs_line_start, ..TokenRule::new(TokenName::Unnamed, head, pattern.span) };
    let context_start = parser.next;
    let context = if parser.eat(&Sign::Slash) {
        Some((parser.union()?, fixed_length(&pattern.signs[context_start + 1..])))
    } else if parser.eat(&Sign::LineEnd) {
        Some((parser.add(RegexKind::Set(CharSet::one('\n')), context_start)?, Some(1)))
    } else {
        None
    };
    if parser.next < pattern.signs.len() {
        return Err(parser.stray());
    }
    if let Some((context, length)) = context {
        rule.pattern = parser.add(RegexKind::Sequence(vec![head, context]), 0)?;
        // After a rule whose action is `|`, Flex never cuts the context off by its length.
        let length = length.filter(|_| !follows_bar);
        rule.context = Some(length.map_or(TrailingContext::After(head), TrailingContext::Fixed));
    }
    Ok(rule)
}

/// Flex goes by the signs, so for it `a|b` has no fixed length.
fn fixed_length(signs: &[(Sign, Span)]) -> Option<usize> {
    signs.iter().try_fold(0usize, |length, (sign, _)| match sign {
        Sign::Bar | Sign::Star | Sign::Plus | Sign::Optional | Sign::Count(..) => None,
        Sign::Characters(_) => Some(length + 1),
        Sign::Without | Sign::With => length.checked_sub(1),
        _ => Some(length),
    })
}

struct Parser<'a> {
    signs: &'a [(Sign, Span)],
    next: usize,
    open: usize,
    whole: Span,
    file: &'a Sections<'a>,
    regexes: &'a mut Regexes,
}

type Parsed = Result<RegexId, Mistake>;

impl<'a> Parser<'a> {
    /// `union → sequence { "|" sequence }`
    fn union(&mut self) -> Parsed {
        let start = self.next;
        let mut sides = vec![self.sequence()?];
        while self.eat(&Sign::Bar) {
            sides.push(self.sequence()?);
        }
        self.add(RegexKind::Union(sides), start)
    }

    /// `sequence → repetition { repetition }`
    fn sequence(&mut self) -> Parsed {
        let start = self.next;
        let mut parts = vec![self.repetition()?];
        loop {
            match self.peek() {
                Some(Sign::Characters(_) | Sign::Empty | Sign::Open) => parts.push(self.repetition()?),
                Some(&Sign::Count(count)) => {
                    let so_far = self.add(RegexKind::Sequence(parts), start)?;
                    self.next += 1;
                    parts = vec![self.regexes.counted(so_far, count, self.span_from(start))?];
                }
                _ => return self.add(RegexKind::Sequence(parts), start),
            }
        }
    }

    /// `repetition → atom { "*" | "+" | "?" | "{" count "}" }`
    fn repetition(&mut self) -> Parsed {
        let start = self.next;
        let mut inner = self.atom()?;
        loop {
            let kind = match self.peek() {
                Some(Sign::Star) => RegexKind::Star(inner),
                Some(Sign::Plus) => RegexKind::Plus(inner),
                Some(Sign::Optional) => RegexKind::Optional(inner),
                Some(&Sign::Count(count)) if !self.file.counts_bind_loosely => {
                    self.next += 1;
                    inner = self.regexes.counted(inner, count, self.span_from(start))?;
                    continue;
                }
                _ => return Ok(inner),
            };
            self.next += 1;
            inner = self.add(kind, start)?;
        }
    }

    /// `atom → "(" union ")" | '""' | class { ( "{-}" | "{+}" ) class }`
    fn atom(&mut self) -> Parsed {
        let start = self.next;
        if self.eat(&Sign::Open) {
            return self.group(start);
        }
        if self.eat(&Sign::Empty) {
            return self.add(RegexKind::Empty, start);
        }
        let mut set = self.characters()?.clone();
        loop {
            set = if self.eat(&Sign::With) {
                CharSet::union([&set, self.characters()?])
            } else if self.eat(&Sign::Without) {
                CharSet::union([&set.complement(), self.characters()?]).complement()
            } else {
                return self.add(RegexKind::Set(set), start);
            };
        }
    }

    fn group(&mut self, start: usize) -> Parsed {
        self.open += 1;
        if self.open > MAX_NESTING {
            return Err(self.mistake(msg!("notation-too-deep", limit = MAX_NESTING)));
        }
        let inner = self.union();
        self.open -= 1;
        if self.peek().is_none() {
            return Err((self.signs[start].1, msg!("flex-open-group")));
        }
        let inner = inner?;
        if self.eat(&Sign::Close) { Ok(inner) } else { Err(self.stray()) }
    }

    fn characters(&mut self) -> Result<&'a CharSet, Mistake> {
        match self.peek() {
            Some(Sign::Characters(set)) => {
                self.next += 1;
                Ok(set)
            }
            None | Some(Sign::Bar | Sign::Close) => Err(self.mistake(msg!("flex-missing"))),
            Some(_) => Err(self.stray()),
        }
    }

    /// The next sign has no place where it is.
    fn stray(&self) -> Mistake {
        let (sign, span) = &self.signs[self.next];
        let written = abridged(&self.file.patterns.text[span.range()], 24);
        self.mistake(match sign {
            Sign::Close => msg!("regex-unopened", sign = ")"),
            Sign::Slash | Sign::LineEnd => msg!("flex-bad-context", sign = written),
            _ => msg!("regex-nothing-to-repeat", sign = written),
        })
    }

    fn add(&mut self, kind: RegexKind, start: usize) -> Parsed {
        self.regexes.add(kind, self.span_from(start))
    }

    /// From a sign to the last that was taken.
    fn span_from(&self, start: usize) -> Span {
        let first = self.signs[start].1;
        Span { end: first.end.max(self.signs[self.next - 1].1.end), ..first }
    }

    fn peek(&self) -> Option<&'a Sign> {
        self.signs.get(self.next).map(|(sign, _)| sign)
    }

    fn eat(&mut self, sign: &Sign) -> bool {
        let is_next = self.peek() == Some(sign);
        if is_next {
            self.next += 1;
        }
        is_next
    }

    fn mistake(&self, message: Message) -> Mistake {
        (self.signs.get(self.next).map_or(self.whole, |&(_, span)| span), message)
    }
}
