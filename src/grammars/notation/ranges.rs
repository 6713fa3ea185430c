//! The short ways to write many terminals: `[a-z]`, `"a" ... "z"`, `0..9` and `a | b | … | z`.

use super::token::{self, Kind, Token};
use crate::base::signs;

/// A class with more characters is one terminal.
const MOST_MEMBERS: usize = 256;
const DOTS: [&str; 3] = ["...", "..", "…"];

/// The kind, the members and the length of the class that a line starts with, if its brackets do not mean an option.
pub fn class(line: &str, has_classes: bool, is_head: impl Fn(&str) -> bool) -> Option<(Kind, String, usize)> {
    let rest = line.strip_prefix('[')?;
    let (end, _) = rest.match_indices(']').find(|&(at, _)| !rest[..at].replace("\\\\", "").ends_with('\\'))?;
    let inside = &rest[..end];
    let is_wrapped =
        ["\"\"", "''", "<>"].iter().any(|ends| inside.starts_with(&ends[..1]) && inside.ends_with(&ends[1..]));
    if inside.len() < 2 || is_wrapped || inside.split('-').all(is_head) {
        return None;
    }
    let negated = inside.strip_prefix('^');
    let parts = Parts::of(negated.unwrap_or(inside));
    let is_spaced = inside.starts_with(' ') && parts.escapes == 0;
    let is_marked = parts.ranges > 0 || parts.escapes > 0 || (negated.is_some() && !inside.contains('<'));
    let is_sure = is_marked && !is_spaced && (parts.letters == 0 || parts.ranges > 1);
    let is_repeated = rest[end + 1..].starts_with(['+', '*']);
    let is_digits = inside.bytes().all(|own| own.is_ascii_digit());
    let is_short_list = is_digits
        || inside.bytes().all(|own| own.is_ascii_punctuation() && own != b'|')
        || matches!(inside.as_bytes(), [one, other] if one != other && one.eq_ignore_ascii_case(other));
    if !(is_sure || (has_classes && is_short_list) || (is_digits && is_repeated)) {
        return None;
    }
    let length = end + 2;
    if negated.is_some() || parts.is_endless || parts.members.len() > MOST_MEMBERS {
        return Some((Kind::Described, line[..length].to_owned(), length));
    }
    Some((Kind::Class, parts.members.into_iter().collect(), length))
}

/// What stands between the brackets of a class.
#[derive(Default)]
struct Parts {
    members: Vec<char>,
    ranges: usize,
    escapes: usize,
    /// The letters and digits outside ranges, which suggest a name such as `else-part`.
    letters: usize,
    /// Whether it has members that are not listed, as those of `\w`.
    is_endless: bool,
}

impl Parts {
    fn of(inside: &str) -> Self {
        let characters: Vec<char> = inside.chars().collect();
        let mut parts = Self::default();
        let mut rest = &characters[..];
        loop {
            let used = match *rest {
                [] => return parts,
                ['\\' | '#', 'x' | 'u', ..] => {
                    parts.is_endless = true;
                    parts.escapes += 1;
                    2 + rest[2..].iter().take_while(|own| own.is_ascii_hexdigit()).count()
                }
                ['\\', escaped, ..] => parts.add_escape(escaped),
                ['a', '-', 'Z', ..] | ['A', '-', 'z', ..] => parts.add_range(('a'..='z').chain('A'..='Z')),
                [low, '-', high, ..] if is_range(low, high) => parts.add_range(low..=high),
                [only, ..] => {
                    if only.is_ascii_alphanumeric() {
                        parts.letters += 1;
                    }
                    parts.add([only]);
                    1
                }
            };
            rest = &rest[used..];
        }
    }

    /// Returns how many characters spell it.
    fn add_range(&mut self, members: impl Iterator<Item = char>) -> usize {
        self.ranges += 1;
        self.add(members);
        3
    }

    /// Returns how many characters spell it.
    fn add_escape(&mut self, escaped: char) -> usize {
        self.escapes += 1;
        self.is_endless |= escaped.is_alphanumeric() && !"ntr".contains(escaped);
        self.add([signs::unescaped(escaped)]);
        2
    }

    fn add(&mut self, members: impl IntoIterator<Item = char>) {
        for member in members.into_iter().take(MOST_MEMBERS + 1) {
            if self.members.len() <= MOST_MEMBERS && !self.members.contains(&member) {
                self.members.push(member);
            }
        }
    }
}

/// Whether both are digits, small letters or capitals, and in order.
fn is_range(low: char, high: char) -> bool {
    let kinds: [fn(char) -> bool; 3] = [char::is_numeric, char::is_lowercase, char::is_uppercase];
    low < high && kinds.iter().any(|is_kind| is_kind(low) && is_kind(high))
}

/// Puts a class in place of each range that is written with dots or with a hyphen.
pub fn gather(body: &[Token], is_head: impl Fn(&str) -> bool) -> Vec<Token> {
    token::with_runs_joined(body, |before, rest| {
        let starts_choice = before.last().is_none_or(|own| own.kind == Kind::Bar || own.is_opener());
        range(rest, starts_choice, &is_head)
    })
}

/// The class that some tokens start with, and how many of them spell it.
fn range(tokens: &[Token], starts_choice: bool, is_head: impl Fn(&str) -> bool) -> Option<(Token, usize)> {
    let first = &tokens[0];
    let (low, high, used) = ends(tokens)?;
    let last = &tokens[used - 1];
    let ends_choice = tokens.get(used).is_none_or(Token::ends_choice);
    let is_choice = starts_choice && ends_choice;
    let is_sure = if tokens[..used].iter().any(|own| own.kind == Kind::Bar) {
        is_choice && is_range(low, high)
    } else if first.kind == Kind::Quoted && last.kind == Kind::Quoted {
        is_range(low, high) || (low < high && tokens[1].is_any_of(&DOTS))
    } else {
        // `a - b` and `l .. u` are sentences of many grammars.
        let is_long = "aA01".contains(low) && high as u32 >= low as u32 + 5;
        is_choice && is_range(low, high) && is_long && !(is_head(&low.to_string()) && is_head(&high.to_string()))
    };
    let kind = if high as u32 > low as u32 + MOST_MEMBERS as u32 { Kind::Described } else { Kind::Class };
    let text = || if kind == Kind::Class { (low..=high).collect() } else { format!("[{low}-{high}]") };
    is_sure.then(|| (first.joined(last, kind, text()), used))
}

/// The first and the last character of what looks like a range, and how many tokens it takes.
fn ends(tokens: &[Token]) -> Option<(char, char, usize)> {
    let character = |token: &Token| token.text.parse().ok().filter(|_| matches!(token.kind, Kind::Name | Kind::Quoted));
    if let Some((low, high)) = tokens[0].text.split_once('-').filter(|_| tokens[0].kind == Kind::Name) {
        return Some((low.parse().ok()?, high.parse().ok()?, 1));
    }
    let low = character(&tokens[0])?;
    let is_separator = |token: &&Token| token.kind == Kind::Bar;
    let dots = 1 + tokens[1..].iter().take(1).filter(is_separator).count();
    let is_hyphen = |own: &Token| dots == 1 && own.is_sign("-") && tokens[0].kind == Kind::Quoted;
    tokens.get(dots).filter(|own| own.is_any_of(&DOTS) || is_hyphen(own))?;
    let is_filler = |token: &&Token| is_separator(token) || token.is_any_of(&DOTS) || token.is_sign(".");
    let last = dots + 1 + tokens[dots + 1..].iter().take_while(is_filler).count();
    Some((low, character(tokens.get(last)?)?, last + 1))
}
