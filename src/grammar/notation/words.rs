//! Splits the text of a grammar into symbols, bars and arrows.

use super::report;
use crate::diagnostic::Diagnostics;
use crate::grammar::written::MAX_TOKENS;
use crate::messages::msg;
use crate::source::Span;

const ARROWS: [&str; 8] = ["-->", "->", "–>", "—>", "→", "⟶", "::=", ":"];
const EMPTY: [&str; 7] = ["ε", "ϵ", "ɛ", "λ", "epsilon", "lambda", "%empty"];
const PRIMES: [char; 3] = ['\'', '’', '′'];
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
/// Signs that never join their neighbours, as the two in `:=` do.
const LONE_SIGNS: &str = "()[]{},;.$|";

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// Without quotes or angle brackets.
    pub text: String,
    pub span: Span,
    pub starts_line: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    Angled,
    Quoted,
    Sign,
    Bar,
    Arrow,
}

impl Token {
    pub fn is_sign(&self, sign: &str) -> bool {
        self.kind == Kind::Sign && self.text == sign
    }

    pub fn means_empty(&self) -> bool {
        if self.kind == Kind::Quoted { self.text.is_empty() } else { is_empty_word(&self.text) }
    }

    /// The token cut into pieces of its own text.
    pub fn cut(&self, pieces: &[&str]) -> Vec<Self> {
        let mut end = self.span.start;
        let piece = |text: &&str| {
            let start = end.min(self.span.end);
            end += text.len() as u32;
            let kind = if text.starts_with(char::is_alphanumeric) { Kind::Name } else { Kind::Sign };
            Self { kind, text: (*text).to_owned(), span: Span { start, end: end.min(self.span.end) }, ..*self }
        };
        // A typographic prime is longer than the plain one that stands for it, so places would drift.
        let is_exact = self.text.len() == self.span.len();
        pieces.iter().map(piece).map(|token| if is_exact { token } else { Self { span: self.span, ..token } }).collect()
    }
}

pub fn is_empty_word(word: &str) -> bool {
    EMPTY.contains(&word)
}

/// One capital, with any primes.
pub fn is_capital(name: &str) -> bool {
    let mut characters = name.trim_end_matches('\'').chars();
    characters.next().is_some_and(char::is_uppercase) && characters.next().is_none()
}

/// The symbols of a word in a grammar written without spaces.
pub fn letters(mut word: &str) -> Vec<&str> {
    let mut letters = Vec::new();
    while let Some(first) = word.chars().next() {
        let after = match ["id", "num"].into_iter().find_map(|known| word.strip_prefix(known)) {
            Some(after) => after,
            None => word[first.len_utf8()..].trim_start_matches('\''),
        };
        letters.push(&word[..word.len() - after.len()]);
        word = after;
    }
    letters
}

pub fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#') || line.trim_start().starts_with("//")
}

pub fn split(text: &str, diagnostics: &mut Diagnostics) -> Vec<Token> {
    let (mut tokens, mut line_end) = (Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        line_end += line.len();
        let (mut rest, first) = (if is_comment(line) { "" } else { without_numbering(line) }, tokens.len());
        while !rest.trim_start().is_empty() && tokens.len() < MAX_TOKENS {
            rest = rest.trim_start();
            let start = line_end - rest.len();
            let Some((kind, text, length)) = token(rest) else {
                report((Span::new(start, start + rest.trim_end().len()), msg!("notation-open-quote")), diagnostics);
                break;
            };
            tokens.push(Token {
                kind,
                text,
                span: Span::new(start, start + length),
                starts_line: tokens.len() == first,
            });
            rest = &rest[length..];
        }
    }
    tokens
}

/// Drops `1.`, `1)` or `(1)` from the start of a rule, and the bullet of a list.
fn without_numbering(line: &str) -> &str {
    let line = line.trim_start();
    let line = ["- ", "• "].into_iter().find_map(|bullet| line.strip_prefix(bullet)).unwrap_or(line).trim_start();
    let digits = line.strip_prefix('(').unwrap_or(line);
    let after = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    after.strip_prefix(['.', ')']).filter(|_| after.len() < digits.len()).unwrap_or(line)
}

/// The kind, the name and the length of the token that a text starts with.
fn token(text: &str) -> Option<(Kind, String, usize)> {
    let plain = |kind, length: usize| Some((kind, text[..length].to_owned(), length));
    let first = text.chars().next()?;
    if let Some((_, close)) = QUOTES.into_iter().find(|&(open, _)| open == first) {
        let inside = &text[first.len_utf8()..];
        // Three quotes in a row are a quoted quote.
        let skipped = if inside.chars().take(2).eq([close; 2]) { close.len_utf8() } else { 0 };
        let length = skipped + inside[skipped..].find(close)?;
        return Some((Kind::Quoted, inside[..length].to_owned(), first.len_utf8() + length + close.len_utf8()));
    }
    if is_name_character(first) {
        let length = name_length(text);
        return Some((Kind::Name, text[..length].replace(PRIMES, "'"), length));
    }
    if let Some(name) = angled(text) {
        return Some((Kind::Angled, name.replace(PRIMES, "'"), name.len() + 2));
    }
    if let Some(sign) = ["%empty", "||", "...", "..", ":=", "::"].into_iter().find(|sign| text.starts_with(sign))
        && !text.starts_with("::=")
    {
        return plain(Kind::Sign, sign.len());
    }
    if let Some(arrow) = ARROWS.into_iter().find(|arrow| text.starts_with(arrow)) {
        return plain(Kind::Arrow, arrow.len());
    }
    if LONE_SIGNS.contains(first) {
        return plain(if first == '|' { Kind::Bar } else { Kind::Sign }, 1);
    }
    let ends_run = |&(offset, character): &(usize, char)| {
        character.is_whitespace()
            || is_name_character(character)
            || LONE_SIGNS.contains(character)
            || QUOTES.iter().any(|&(open, _)| open == character)
            || angled(&text[offset..]).is_some()
    };
    plain(Kind::Sign, text.char_indices().skip(1).find(ends_run).map_or(text.len(), |(offset, _)| offset))
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// A hyphen belongs to a name when more of the name follows it.
fn name_length(text: &str) -> usize {
    let mut rest = text.trim_start_matches(is_name_character);
    while let Some(more) = rest.strip_prefix('-').filter(|more| more.starts_with(is_name_character)) {
        rest = more.trim_start_matches(is_name_character);
    }
    text.len() - rest.trim_start_matches(PRIMES).len()
}

fn angled(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('<').filter(|inside| inside.starts_with(is_name_character))?;
    let end = inside.find(|c| !(is_name_character(c) || PRIMES.contains(&c) || " -./".contains(c)))?;
    (inside[end..].starts_with('>') && !inside[..end].ends_with(' ')).then(|| &inside[..end])
}
