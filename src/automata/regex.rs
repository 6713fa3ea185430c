//! Regular expressions in the course's notation, parsed by recursive descent.

use std::collections::BTreeMap;

use super::Mistake;
use super::characters::CharSet;
use crate::index::index_type;
use crate::messages::{Message, msg};
use crate::progress::MAX_STATES;
use crate::source::Span;

const MAX_NESTING: usize = 256;
/// Each character of a class is a column of every table, and the classes are found in quadratic time.
const MAX_LENGTH: usize = 50_000;

index_type!(RegexId for Regex);

#[derive(Clone, Debug)]
pub struct Regex {
    pub kind: RegexKind,
    pub span: Span,
    depth: usize,
    /// Its characters, if all its strings are one character long.
    characters: Option<CharSet>,
}

#[derive(Clone, Debug)]
pub enum RegexKind {
    /// `ε`
    Empty,
    /// `∅` is the set with no characters.
    Set(CharSet),
    Sequence(Vec<RegexId>),
    Union(Vec<RegexId>),
    Star(RegexId),
    Plus(RegexId),
    Optional(RegexId),
    Times(RegexId, usize),
}

/// Expressions and their parts. A named one is shared by all its uses.
#[derive(Clone, Debug, Default)]
pub struct Regexes {
    pub nodes: Vec<Regex>,
    pub names: BTreeMap<String, RegexId>,
    pub plus_is_union: bool,
    pub ignores_case: bool,
    /// What is right in our notation, but usually means something else.
    pub doubts: Vec<Mistake>,
    length: usize,
}

impl Regexes {
    /// `offset` is where the text stands in its file.
    pub fn parse(&mut self, text: &str, offset: usize) -> Result<RegexId, Mistake> {
        self.length += text.chars().count();
        if self.length > MAX_LENGTH {
            return Err((Span::new(offset, offset + text.len()), msg!("regex-too-long", limit = MAX_LENGTH)));
        }
        let mut parser = Parser { regexes: self, rest: text, end: offset + text.len(), open: 0 };
        let whole = parser.union()?;
        parser.peek().map_or(Ok(whole), |stray| Err(parser.mistake(msg!("regex-unopened", sign = stray.to_string()))))
    }

    pub fn characters(&self, id: RegexId) -> Option<&CharSet> {
        self.nodes[id].characters.as_ref()
    }
}

struct Parser<'a> {
    regexes: &'a mut Regexes,
    rest: &'a str,
    end: usize,
    open: usize,
}

type Parsed = Result<RegexId, Mistake>;

impl Parser<'_> {
    /// `union → sequence { "|" sequence }`, where `0|1|…|9` is a range.
    fn union(&mut self) -> Parsed {
        let (start, mut sides) = (self.here(), vec![self.sequence()?]);
        while self.eat("|") || self.eat("∪") || (self.regexes.plus_is_union && self.eat("+")) {
            let before = self.rest;
            let is_range = (self.eat("…") || self.eat("...")) && self.eat("|");
            self.rest = if is_range { self.rest } else { before };
            let mut side = self.sequence()?;
            if is_range {
                let only = |id: &RegexId| self.regexes.characters(*id)?.only();
                let range = sides.last().and_then(only).zip(only(&side)).filter(|(first, last)| first < last);
                let (first, last) = range.ok_or((self.regexes.nodes[side].span, msg!("regex-bad-range")))?;
                let single = |id: &RegexId| self.regexes.characters(*id).filter(|set| set.only().is_some()).cloned();
                let mut sets = vec![CharSet::range(first, last)];
                while let Some(set) = sides.last().and_then(single) {
                    sets.push(set);
                    sides.pop();
                }
                side = self.add(RegexKind::Set(CharSet::union(&sets)), start)?;
            }
            sides.push(side);
        }
        if let [only] = sides[..] { Ok(only) } else { self.add(RegexKind::Union(sides), start) }
    }

    /// `sequence → repetition { repetition }`
    fn sequence(&mut self) -> Parsed {
        let (start, mut parts) = (self.here(), vec![self.repetition()?]);
        while self.peek().is_some_and(|next| !"|∪)+".contains(next)) {
            parts.push(self.repetition()?);
        }
        if let [only] = parts[..] { Ok(only) } else { self.add(RegexKind::Sequence(parts), start) }
    }

    /// `repetition → atom { "*" | "+" | "?" | "{" count "}" }`
    fn repetition(&mut self) -> Parsed {
        let (start, mut inner) = (self.here(), self.atom()?);
        loop {
            inner = match self.peek() {
                Some('{') if !self.rest.trim_start()[1..].trim_start().starts_with(char::is_alphabetic) => {
                    self.counted(inner, start)?
                }
                _ if self.eat("*") || self.eat("∗") => self.add(RegexKind::Star(inner), start)?,
                _ if self.eat("⁺") || (!self.regexes.plus_is_union && self.eat("+")) => {
                    self.add(RegexKind::Plus(inner), start)?
                }
                _ if self.eat("?") => self.add(RegexKind::Optional(inner), start)?,
                _ => return Ok(inner),
            };
        }
    }

    /// `{k}`, and as in Flex `{m,n}` and `{m,}`.
    fn counted(&mut self, inner: RegexId, start: usize) -> Parsed {
        let bad = self.mistake(msg!("regex-bad-count", limit = MAX_STATES));
        let (inside, rest) = self.rest.trim_start()[1..].split_once('}').ok_or(bad.clone())?;
        let count =
            |text: &str| text.trim().parse::<usize>().ok().filter(|&count| count <= MAX_STATES).ok_or(bad.clone());
        let (least, most) = inside.split_once(',').unwrap_or((inside, inside));
        let least = count(least)?;
        let further =
            if most.trim().is_empty() { None } else { Some(count(most)?.checked_sub(least).ok_or(bad.clone())?) };
        self.rest = rest;
        let needed = self.times(inner, least, start)?;
        let more = match further {
            Some(0) => return Ok(needed),
            Some(further) => {
                let optional = self.add(RegexKind::Optional(inner), start)?;
                self.times(optional, further, start)?
            }
            None => self.add(RegexKind::Star(inner), start)?,
        };
        self.add(RegexKind::Sequence(vec![needed, more]), start)
    }

    fn times(&mut self, inner: RegexId, count: usize, start: usize) -> Parsed {
        match count {
            0 => self.add(RegexKind::Empty, start),
            1 => Ok(inner),
            _ => self.add(RegexKind::Times(inner, count), start),
        }
    }

    fn atom(&mut self) -> Parsed {
        let start = self.here();
        let longest = self
            .regexes
            .names
            .iter()
            .filter(|(name, _)| self.rest.starts_with(*name))
            .max_by_key(|(name, _)| name.len());
        if let Some((name, &named)) = longest
            .filter(|(name, _)| name.len() >= 3 || !(self.rest.starts_with("eol") || self.rest.starts_with("Not(")))
        {
            self.rest = &self.rest[name.len()..];
            return Ok(named);
        }
        let set = match self.peek() {
            None | Some('|' | '∪' | ')') => return Err(self.mistake(msg!("regex-missing"))),
            Some(sign @ ('*' | '+' | '?')) => {
                return Err(self.mistake(msg!("regex-nothing-to-repeat", sign = sign.to_string())));
            }
            Some(sign @ (']' | '}')) => return Err(self.mistake(msg!("regex-unopened", sign = sign.to_string()))),
            Some('(') => return self.group(),
            Some('{') => return self.braced_name(),
            Some(quote @ ('"' | '\'' | '“')) => return self.quoted(quote),
            Some('[') => self.class()?,
            _ if ["ε", "ϵ", "λ"].iter().any(|empty| self.eat(empty)) => return self.add(RegexKind::Empty, start),
            _ if self.eat("∅") => CharSet::default(),
            _ if self.eat("eol") => CharSet::one('\n'),
            _ if self.rest.starts_with("Not(") && self.eat("Not") => {
                let inner = self.group()?;
                let wrong = (Span::new(start, self.end - self.rest.len()), msg!("regex-not-of-strings"));
                self.regexes.characters(inner).ok_or(wrong)?.complement()
            }
            _ => {
                self.regexes.doubts.extend(self.doubt().map(|doubt| self.mistake(doubt)));
                self.literal()?
            }
        };
        self.add(RegexKind::Set(set), start)
    }

    fn doubt(&self) -> Option<Message> {
        match self.rest.chars().take(4).collect::<Vec<char>>()[..] {
            ['\\', class @ ('d' | 'w' | 's'), ..] => Some(msg!("regex-no-escapes", name = class.to_string())),
            ['^', '*' | '+', ..] | ['·' | '∘', ..] => {
                Some(msg!("regex-plain-sign", sign = self.rest.chars().take(1).collect::<String>()))
            }
            [_, '+', other, ')'] if other.is_alphanumeric() && !self.regexes.plus_is_union => {
                Some(msg!("regex-maybe-union"))
            }
            _ => None,
        }
    }

    fn group(&mut self) -> Parsed {
        let unclosed = self.unclosed();
        self.open += 1;
        if self.open > MAX_NESTING {
            return Err(self.mistake(msg!("notation-too-deep", limit = MAX_NESTING)));
        }
        self.eat("(");
        let inner = self.union()?;
        self.open -= 1;
        if self.eat(")") { Ok(inner) } else { Err(unclosed) }
    }

    /// Flex's way to use a definition.
    fn braced_name(&mut self) -> Parsed {
        let (name, rest) = self.rest[1..].split_once('}').ok_or_else(|| self.unclosed())?;
        let unknown = || match name.trim_start().starts_with(char::is_alphabetic) {
            true => self.mistake(msg!("regex-unknown-name", name = crate::source::abridged(name, 24))),
            false => self.mistake(msg!("regex-nothing-to-repeat", sign = "{")),
        };
        let named = *self.regexes.names.get(name.trim()).ok_or_else(unknown)?;
        self.rest = rest;
        Ok(named)
    }

    fn quoted(&mut self, quote: char) -> Parsed {
        let (start, unclosed, mut parts) = (self.here(), self.unclosed(), Vec::new());
        let close = if quote == '“' { '”' } else { quote };
        self.rest = &self.rest[quote.len_utf8()..];
        while !self.rest.starts_with(close) {
            let at = self.end - self.rest.len();
            let set = self.literal().map_err(|_| unclosed.clone())?;
            parts.push(self.add(RegexKind::Set(set), at)?);
        }
        self.rest = &self.rest[close.len_utf8()..];
        match parts[..] {
            [] => self.add(RegexKind::Empty, start),
            [only] => Ok(only),
            _ => self.add(RegexKind::Sequence(parts), start),
        }
    }

    /// Between brackets a space is a character like any other.
    fn class(&mut self) -> Result<CharSet, Mistake> {
        let (unclosed, is_negated, mut sets) = (self.unclosed(), self.rest.starts_with("[^"), Vec::new());
        self.rest = &self.rest[1 + usize::from(is_negated)..];
        while !self.rest.starts_with(']') {
            let (start, first) = (self.end - self.rest.len(), self.character().ok_or(unclosed.clone())?);
            let mut last = first;
            if let Some(rest) = self.rest.strip_prefix('-').filter(|rest| !rest.starts_with(']')) {
                self.rest = rest;
                last = self.character().ok_or(unclosed.clone())?;
            }
            if last < first {
                return Err((Span::new(start, self.end - self.rest.len()), msg!("regex-bad-range")));
            }
            sets.push(CharSet::range(first, last));
        }
        self.rest = &self.rest[1..];
        let set = self.in_its_cases(CharSet::union(&sets));
        Ok(if is_negated { set.complement() } else { set })
    }

    fn literal(&mut self) -> Result<CharSet, Mistake> {
        let lone_backslash = self.mistake(msg!("regex-lone-backslash"));
        let character = self.character().ok_or(lone_backslash)?;
        Ok(self.in_its_cases(CharSet::one(character)))
    }

    fn in_its_cases(&self, set: CharSet) -> CharSet {
        if self.regexes.ignores_case { set.in_both_cases() } else { set }
    }

    fn character(&mut self) -> Option<char> {
        let mut characters = self.rest.chars();
        let character = match characters.next()? {
            '\\' => match characters.next()? {
                'n' => '\n',
                't' => '\t',
                'r' => '\r',
                other => other,
            },
            '␣' => ' ',
            other => other,
        };
        self.rest = characters.as_str();
        Some(character)
    }

    fn add(&mut self, kind: RegexKind, start: usize) -> Parsed {
        let nodes = &self.regexes.nodes;
        let (parts, characters) = match &kind {
            RegexKind::Empty => (&[][..], None),
            RegexKind::Set(set) => (&[][..], Some(set.clone())),
            RegexKind::Sequence(parts) => (&parts[..], None),
            RegexKind::Union(sides) => (
                &sides[..],
                sides
                    .iter()
                    .map(|&side| nodes[side].characters.as_ref())
                    .collect::<Option<Vec<_>>>()
                    .map(CharSet::union),
            ),
            RegexKind::Star(inner)
            | RegexKind::Plus(inner)
            | RegexKind::Optional(inner)
            | RegexKind::Times(inner, _) => (std::slice::from_ref(inner), None),
        };
        let (depth, span) = (
            parts.iter().map(|&part| nodes[part].depth + 1).max().unwrap_or(0),
            Span::new(start, self.end - self.rest.len()),
        );
        // A pair of parentheses can hold a union, a sequence and a repetition.
        if depth > 3 * MAX_NESTING {
            return Err((span, msg!("notation-too-deep", limit = MAX_NESTING)));
        }
        self.regexes.nodes.push(Regex { kind, span, depth, characters });
        Ok(RegexId::new(self.regexes.nodes.len() - 1))
    }

    fn peek(&self) -> Option<char> {
        self.rest.trim_start().chars().next()
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    /// Skips spaces, and returns the place of the next character.
    fn here(&mut self) -> usize {
        self.rest = self.rest.trim_start();
        self.end - self.rest.len()
    }

    fn unclosed(&self) -> Mistake {
        self.mistake(msg!("notation-unpaired", sign = self.peek().unwrap_or_default().to_string()))
    }

    fn mistake(&self, message: Message) -> Mistake {
        let start = self.end - self.rest.trim_start().len();
        (Span::new(start, start + self.peek().map_or(0, char::len_utf8)), message)
    }
}
