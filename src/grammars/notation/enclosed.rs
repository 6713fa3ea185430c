//! Finds where a comment, a quotation or a name between angle brackets ends.

use crate::base::search::{closing, nesting};
use crate::base::signs;

/// How far ahead a closing mark is sought where it may not exist, in bytes. It keeps a huge line from costing its square.
const REACH: usize = 400;

/// The start of a text, up to the end of its line or of the reach.
pub fn nearby(text: &str) -> &str {
    let text = &text[..text.floor_char_boundary(REACH)];
    text.split('\n').next().unwrap_or_default()
}

/// Measures `/* … */` and `(* … *)`. Without its closer, each opener is two plain signs.
pub struct Comments {
    may_close_c: bool,
    may_close_pascal: bool,
    may_nest: bool,
}

impl Comments {
    pub fn new() -> Self {
        Self { may_close_c: true, may_close_pascal: true, may_nest: true }
    }

    pub fn length(&mut self, text: &str, starts_line: bool) -> Option<usize> {
        let inside = text.strip_prefix("/*").or(text.strip_prefix("(*"))?;
        // `(*|/)` is a choice of operators.
        if nearby(inside).trim_start().starts_with('|') {
            return None;
        }
        if text.starts_with('/') {
            let end = self.may_close_c.then(|| inside.find("*/")).flatten();
            self.may_close_c = end.is_some();
            return Some(end? + 4);
        }
        // `( * p )` may be written `(*p)`, but no comment closes so.
        let first_bracket = nearby(inside).find(['(', ')']).map(|at| &inside[..=at]);
        let is_set_apart = inside.starts_with(|next: char| next.is_whitespace() || next == '*');
        if !starts_line && !is_set_apart && !first_bracket.is_some_and(|start| start.ends_with("*)")) {
            return None;
        }
        let nested = self.may_nest.then(|| nested_end(inside)).flatten();
        self.may_nest = nested.is_some();
        let end = nested.or_else(|| self.may_close_pascal.then(|| inside.find("*)")).flatten());
        self.may_close_pascal = end.is_some();
        Some(end? + 4)
    }
}

fn nested_end(inside: &str) -> Option<usize> {
    closing(1, inside.as_bytes().windows(2).map(|pair| nesting(pair == b"(*", pair == b"*)")))
}

/// What is between the quotes that a text starts with, and the length of the whole.
pub fn quotation(text: &str) -> Option<(String, usize)> {
    let open = text.chars().next()?;
    let inside = nearby(&text[open.len_utf8()..]);
    let is_alike = |close: char| signs::plain(close) == signs::plain(open);
    // A straight quote may stand inside curly ones, and a curly one inside straight ones.
    let (name, length) = match open {
        '`' => up_to(inside, |close| "`'".contains(close)).filter(|(name, _)| !name.contains([' ', '|'])),
        _ => up_to(inside, |close| is_alike(close) && close.is_ascii() == open.is_ascii())
            .or_else(|| up_to(inside, is_alike)),
    }?;
    Some((name, open.len_utf8() + length))
}

fn up_to(inside: &str, closes: impl Fn(char) -> bool) -> Option<(String, usize)> {
    // Three quotes in a row are a quoted quote.
    let is_tripled = inside.chars().take(2).filter(|&own| closes(own)).count() == 2;
    let mut name = String::new();
    let mut has_escapes = false;
    for (at, character) in inside.char_indices() {
        let end = at + character.len_utf8();
        if closes(character) && !(at == 0 && is_tripled) {
            let backslashes = name.chars().rev().take_while(|&own| own == '\\').count();
            // `"\"` is a backslash, so only what follows tells it from the start of `"\""`.
            let goes_on = inside[end..].starts_with(|next: char| !next.is_whitespace() && !"|;,.)]}".contains(next));
            if backslashes % 2 == 0 || !(has_escapes || goes_on) || !inside[end..].contains(&closes) {
                return Some((name, end));
            }
            has_escapes = true;
            name.pop();
        }
        name.push(character);
    }
    None
}

/// What is between the angle brackets, or their look-alikes, that a text starts with, and the length of the whole.
pub fn angle_brackets(text: &str) -> Option<(&str, usize)> {
    let inside = signs::strip(text, "<")?;
    let inside = &inside[..inside.floor_char_boundary(REACH)];
    let end = inside.find(|own| matches!(signs::plain(own), '<' | '>' | '|'))?;
    let after = signs::strip(&inside[end..], ">")?;
    let opener = text.chars().next()?.len_utf8();
    Some((&inside[..end], opener + inside.len() - after.len()))
}
