//! A Flex pattern as a list of signs, with its definitions expanded.
//!
//! Flex pastes a definition's text in place of `{name}`, and not always between parentheses, so that is done here too.

use std::collections::{BTreeMap, BTreeSet};

use super::is_blank;
use crate::automata::characters::CharSet;
use crate::automata::regex::{Bounds, MAX_NESTING, bounds};
use crate::base::diagnostic::{Diagnostic, Mistake, doubt};
use crate::base::messages::{Message, msg};
use crate::base::progress::MAX_STATES;
use crate::base::signs;
use crate::base::source::{Span, abridged};

/// Definitions that use one another can double the text at each level.
const MOST_EXPANDED: usize = 200_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sign {
    Characters(CharSet),
    /// `""`
    Empty,
    Open,
    Close,
    Bar,
    Star,
    Plus,
    Optional,
    Count(Bounds),
    Slash,
    LineStart,
    LineEnd,
    /// `{-}` and `{+}`, between classes.
    Without,
    With,
}

/// What `%option` and `(?isx: … )` can set.
#[derive(Clone, Copy, Default)]
pub struct Flags {
    pub ignores_case: bool,
    point_is_any: bool,
    skips_blanks: bool,
}

/// What the patterns of a file share.
#[derive(Default)]
pub struct Patterns<'a> {
    pub text: &'a str,
    pub definitions: BTreeMap<&'a str, Span>,
    pub flags: Flags,
    /// With `%option lex-compat`, no definition is put between parentheses.
    pub is_like_lex: bool,
    pub used: BTreeSet<&'a str>,
    pub doubts: Vec<Diagnostic>,
    expanded: usize,
}

pub struct Pattern {
    pub signs: Vec<(Sign, Span)>,
    pub span: Span,
    /// The first, if there are any. The pattern's end is found all the same.
    pub mistake: Option<Mistake>,
}

impl<'a> Patterns<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, ..Self::default() }
    }

    /// Reads from an offset to the first blank that is not quoted.
    pub fn read(&mut self, at: usize) -> Pattern {
        let mut reader = Reader {
            rest: &self.text[at..],
            end: self.text.len(),
            flags: self.flags,
            outer_flags: Vec::new(),
            expanding: Vec::new(),
            ends_rule: true,
            has_slash: false,
            signs: Vec::new(),
            mistake: None,
            patterns: self,
        };
        reader.signs();
        Pattern { span: Span::new(at, reader.here()), signs: reader.signs, mistake: reader.mistake }
    }
}

struct Reader<'a, 'b> {
    patterns: &'b mut Patterns<'a>,
    /// What is left of the rule's text or of a definition's, and where that ends.
    rest: &'a str,
    end: usize,
    flags: Flags,
    outer_flags: Vec<Flags>,
    expanding: Vec<&'a str>,
    /// Whether nothing of the pattern follows `rest`.
    ends_rule: bool,
    has_slash: bool,
    signs: Vec<(Sign, Span)>,
    mistake: Option<Mistake>,
}

impl<'a> Reader<'a, '_> {
    fn signs(&mut self) {
        while let Some(first) = self.rest.chars().next() {
            if first.is_whitespace() && !self.flags.skips_blanks {
                return;
            }
            let start = self.here();
            if let Err(problem) = self.sign(first, start) {
                self.mistake.get_or_insert((Span::new(start, self.here()), problem));
            }
            self.patterns.expanded += self.here() - start;
            if self.patterns.expanded > MOST_EXPANDED {
                self.mistake.get_or_insert((self.span_from(start), msg!("regex-too-long", limit = MOST_EXPANDED)));
                return;
            }
        }
    }

    /// Takes at least one character.
    fn sign(&mut self, first: char, start: usize) -> Result<(), Message> {
        if self.eat("(?#") {
            return self.skip_past(")", "(?#");
        }
        if self.flags.skips_blanks && self.eat("/*") {
            return self.skip_past("*/", "/*");
        }
        if first == '\\' {
            let character = self.character().ok_or(msg!("regex-lone-backslash"))?;
            self.literal(character, start);
            return Ok(());
        }
        self.rest = &self.rest[first.len_utf8()..];
        let sign = match first {
            _ if first.is_whitespace() => return Ok(()),
            '"' => return self.quoted(start),
            '{' => return self.braces(start),
            '[' => Sign::Characters(self.class()?),
            '.' if self.flags.point_is_any => Sign::Characters(CharSet::default().complement()),
            '.' => Sign::Characters(CharSet::one('\n').complement()),
            '(' => self.open()?,
            ')' => {
                self.flags = self.outer_flags.pop().unwrap_or(self.flags);
                Sign::Close
            }
            '}' => return Err(msg!("regex-unopened", sign = "}")),
            '|' => Sign::Bar,
            '*' => Sign::Star,
            '+' => Sign::Plus,
            '?' => Sign::Optional,
            '/' => {
                self.has_slash = true;
                Sign::Slash
            }
            '^' if self.signs.is_empty() => Sign::LineStart,
            '$' if self.is_at_end_of_rule() => Sign::LineEnd,
            _ => {
                self.doubt_curly_quote(first, start);
                self.literal(first, start);
                return Ok(());
            }
        };
        self.push(sign, start);
        Ok(())
    }

    /// `(`, or `(?i-s:` with the flags to set and to clear.
    fn open(&mut self) -> Result<Sign, Message> {
        self.outer_flags.push(self.flags);
        if self.eat("?") {
            let mut value = true;
            while !self.eat(":") {
                match () {
                    () if self.eat("i") => self.flags.ignores_case = value,
                    () if self.eat("s") => self.flags.point_is_any = value,
                    () if self.eat("x") => self.flags.skips_blanks = value,
                    () if self.eat("-") => value = false,
                    () => return Err(msg!("flex-bad-flags")),
                }
            }
        }
        Ok(Sign::Open)
    }

    fn quoted(&mut self, start: usize) -> Result<(), Message> {
        if self.eat("\"") {
            self.push(Sign::Empty, start);
            return Ok(());
        }
        self.push(Sign::Open, start);
        loop {
            let at = self.here();
            if self.eat("\"") {
                self.push(Sign::Close, at);
                return Ok(());
            }
            let character = self.character().ok_or(msg!("flex-unclosed", sign = "\""))?;
            self.literal(character, at);
        }
    }

    /// `{name}`, `{2,5}`, `{-}` or `{+}`.
    fn braces(&mut self, start: usize) -> Result<(), Message> {
        let is_inside = |character: char| character.is_alphanumeric() || "_-+,".contains(character);
        let inside = &self.rest[..self.rest.find(|own| !is_inside(own)).unwrap_or(self.rest.len())];
        self.rest = self.rest[inside.len()..].strip_prefix('}').ok_or(msg!("flex-bare-brace"))?;
        let sign = match inside {
            "-" => Sign::Without,
            "+" => Sign::With,
            _ if inside.starts_with(|first: char| first.is_ascii_digit()) => {
                Sign::Count(bounds(inside).ok_or(msg!("regex-bad-count", limit = MAX_STATES))?)
            }
            _ if super::name_at(inside).is_empty() => return Err(msg!("flex-bare-brace")),
            _ => return self.expand(inside, start),
        };
        self.push(sign, start);
        Ok(())
    }

    fn expand(&mut self, name: &'a str, start: usize) -> Result<(), Message> {
        let shown = abridged(name, 24);
        let span = *self.patterns.definitions.get(name).ok_or(msg!("flex-unknown-name", name = shown.as_str()))?;
        if self.expanding.contains(&name) {
            return Err(msg!("regex-recursive", name = shown));
        }
        if self.expanding.len() == MAX_NESTING {
            return Err(msg!("notation-too-deep", limit = MAX_NESTING));
        }
        self.patterns.used.insert(name);
        let definition = &self.patterns.text[span.range()];
        let is_last = self.is_at_end_of_rule();
        let is_bare = self.patterns.is_like_lex
            || definition.starts_with('^')
            || definition.ends_with('$')
            || (is_last && self.has_slash && !self.flags.skips_blanks);
        let use_span = self.span_from(start);
        let first_sign = self.signs.len();
        if !is_bare {
            self.signs.push((Sign::Open, use_span));
        }
        self.read_definition(name, span, is_bare && is_last);
        if is_bare {
            self.signs[first_sign..].iter_mut().for_each(|(_, own)| *own = use_span);
        } else {
            self.signs.push((Sign::Close, use_span));
        }
        Ok(())
    }

    fn read_definition(&mut self, name: &'a str, span: Span, ends_rule: bool) {
        let outer = (self.rest, self.end, self.ends_rule);
        self.rest = &self.patterns.text[span.range()];
        self.end = span.end as usize;
        self.ends_rule = ends_rule;
        self.expanding.push(name);
        self.signs();
        if !self.rest.is_empty() {
            self.mistake.get_or_insert((span, msg!("flex-space-in-definition", name = abridged(name, 24))));
        }
        self.expanding.pop();
        (self.rest, self.end, self.ends_rule) = outer;
    }

    /// After its `[`. The first character is plain even if it is `]`.
    fn class(&mut self) -> Result<CharSet, Message> {
        let is_negated = self.eat("^");
        let mut sets = Vec::new();
        let mut is_backwards = false;
        while sets.is_empty() || !self.eat("]") {
            if let Some(named) = self.named_class()? {
                sets.push(named);
                continue;
            }
            self.doubt_name_in_class();
            let first = self.character().ok_or(msg!("flex-unclosed", sign = "["))?;
            let is_range = !self.rest.starts_with("-]") && self.eat("-");
            let last = if is_range { self.character().ok_or(msg!("flex-unclosed", sign = "["))? } else { first };
            is_backwards |= last < first;
            sets.push(self.range(first, last));
        }
        if is_backwards {
            return Err(msg!("flex-backward-range"));
        }
        let set = CharSet::union(&sets);
        Ok(if is_negated { set.complement() } else { set })
    }

    fn range(&self, first: char, last: char) -> CharSet {
        // Each byte of a character beyond ASCII is in `\x80-\xff`, which is how a Flex file takes them all.
        let takes_all_bytes = first <= '\u{80}' && last == '\u{ff}';
        let set = CharSet::range(first, if takes_all_bytes { char::MAX } else { last });
        if !(self.flags.ignores_case && first.is_ascii_alphabetic() && last.is_ascii_alphabetic()) {
            return set;
        }
        let other_case = |letter: char| char::from(letter as u8 ^ 0x20);
        CharSet::union([&set, &CharSet::range(other_case(first), other_case(last))])
    }

    /// `[:alpha:]` or `[:^alpha:]`.
    fn named_class(&mut self) -> Result<Option<CharSet>, Message> {
        let Some(inside) = self.rest.strip_prefix("[:") else { return Ok(None) };
        let from_name = inside.strip_prefix('^').unwrap_or(inside);
        let after = from_name.trim_start_matches(|own: char| own.is_ascii_alphabetic());
        let name = &from_name[..from_name.len() - after.len()];
        let Some(rest) = after.strip_prefix(":]") else { return Ok(None) };
        self.rest = rest;
        let set = named_class(&name.to_lowercase()).ok_or(msg!("flex-unknown-class", name = abridged(name, 24)))?;
        let set = set.in_its_cases(self.flags.ignores_case);
        Ok(Some(if inside.starts_with('^') { set.complement() } else { set }))
    }

    /// One character or one escape, within the line.
    fn character(&mut self) -> Option<char> {
        let start = self.here();
        let first = self.next_in_line()?;
        if first != '\\' {
            return Some(first);
        }
        let is_hexadecimal =
            self.rest.strip_prefix('x').is_some_and(|own| own.starts_with(|c: char| c.is_ascii_hexdigit()));
        let (radix, most_digits) = if is_hexadecimal && self.eat("x") { (16, 2) } else { (8, 3) };
        let digits = self.rest.chars().take(most_digits).take_while(|own| own.is_digit(radix)).count();
        if let Ok(code) = u32::from_str_radix(&self.rest[..digits], radix) {
            self.rest = &self.rest[digits..];
            if (0x81..0xff).contains(&code) {
                self.patterns.doubts.push(doubt(self.span_from(start), msg!("flex-bytes")));
            }
            return Some(char::from(code as u8));
        }
        Some(match self.next_in_line()? {
            'a' => '\x07',
            'b' => '\x08',
            'f' => '\x0c',
            'v' => '\x0b',
            other => signs::unescaped(other),
        })
    }

    fn literal(&mut self, character: char, start: usize) {
        self.push(Sign::Characters(CharSet::one(character).in_its_cases(self.flags.ignores_case)), start);
    }

    /// Slides curl the quotes, and Flex then looks for them in the text.
    fn doubt_curly_quote(&mut self, character: char, start: usize) {
        if signs::plain(character) == '"' {
            self.patterns.doubts.push(doubt(self.span_from(start), msg!("flex-curly-quote")).replaced_by("\""));
        }
    }

    fn doubt_name_in_class(&mut self) {
        let Some(name) = self.rest.strip_prefix('{').map(super::name_at) else { return };
        if self.patterns.definitions.contains_key(name) && self.rest[1 + name.len()..].starts_with('}') {
            let span = Span::new(self.here(), self.here() + name.len() + 2);
            let name = abridged(&self.patterns.text[span.range()], 24);
            self.patterns.doubts.push(doubt(span, msg!("flex-name-in-class", name = name)));
        }
    }

    fn is_at_end_of_rule(&self) -> bool {
        self.rest.chars().next().map_or(self.ends_rule, |next| next == '\n' || is_blank(next))
    }

    fn skip_past(&mut self, closer: &str, opener: &str) -> Result<(), Message> {
        let after = self.rest.split_once(closer).map(|(_, after)| after);
        self.rest = after.unwrap_or_default();
        after.map(drop).ok_or(msg!("flex-unclosed", sign = opener))
    }

    fn next_in_line(&mut self) -> Option<char> {
        let next = self.rest.chars().next().filter(|&own| own != '\n')?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn push(&mut self, sign: Sign, start: usize) {
        self.signs.push((sign, self.span_from(start)));
    }

    fn here(&self) -> usize {
        self.end - self.rest.len()
    }

    fn span_from(&self, start: usize) -> Span {
        Span::new(start, self.here())
    }
}

/// As in C's own locale, which has ASCII alone.
fn named_class(name: &str) -> Option<CharSet> {
    let has: fn(&char) -> bool = match name {
        "alnum" => char::is_ascii_alphanumeric,
        "alpha" => char::is_ascii_alphabetic,
        "blank" => |own| matches!(own, ' ' | '\t'),
        "cntrl" => char::is_ascii_control,
        "digit" => char::is_ascii_digit,
        "graph" => char::is_ascii_graphic,
        "lower" => char::is_ascii_lowercase,
        "print" => |own| matches!(own, ' '..='~'),
        "punct" => char::is_ascii_punctuation,
        "space" => |own| matches!(own, ' ' | '\t'..='\r'),
        "upper" => char::is_ascii_uppercase,
        "xdigit" => char::is_ascii_hexdigit,
        _ => return None,
    };
    Some(CharSet::union(&('\0'..='\x7f').filter(has).map(CharSet::one).collect::<Vec<_>>()))
}
