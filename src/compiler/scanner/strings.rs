//! String literals, and the quotes that word processors and other languages put around them.

use super::{Category, Scanner};
use crate::base::messages::msg;

impl Scanner<'_> {
    pub(super) fn string(&mut self, opening: char) {
        self.end += opening.len_utf8();
        // Between straight quotes a curly one is ordinary text.
        let straight = if opening == '"' { closing_quote(self.rest(), |c| c == '"') } else { None };
        match straight.or_else(|| closing_quote(self.rest(), is_quote)) {
            Some(length) => {
                self.end += length;
                if straight.is_none() {
                    let straightened = quoted(&string_value(self.buffer()));
                    self.diagnostics.push(self.warning(msg!("scan-typographic-quotes")).replaced_by(straightened));
                }
            }
            None => self.unclosed_string(),
        }
        self.token(self.lexicon.kind_of(Category::String));
    }

    /// The string is taken to end before the `);` that closes its line, if there is one.
    fn unclosed_string(&mut self) {
        let line = self.rest().lines().next().unwrap_or_default();
        let code = line.rsplit_once('{').map_or(line, |(code, _comment)| code).trim_end();
        let before_close = code.trim_end_matches(';').trim_end().strip_suffix(')');
        self.end += before_close.unwrap_or(line).len();
        let closed = format!("{}\"", self.buffer());
        self.diagnostics.push(self.error(msg!("scan-unclosed-string")).replaced_by(closed).guessed());
        self.scan.gaps.push(self.span());
    }

    pub(super) fn single_quoted_string(&mut self) -> bool {
        let Some(inside) = self.rest().strip_prefix('\'').filter(|_| self.lexicon.has_strings()) else { return false };
        // As in Pascal, two quotes inside stand for one.
        let Some(length) = closing_quote(inside, |c| c == '\'') else { return false };
        self.end += 1 + length;
        let value = inside[..length - 1].replace("''", "'");
        self.diagnostics.push(self.error(msg!("scan-single-quotes")).replaced_by(quoted(&value)));
        self.token(self.lexicon.kind_of(Category::String));
        true
    }
}

/// The text that a string literal stands for.
pub fn string_value(literal: &str) -> String {
    let is_straight = literal.len() >= 2 && literal.starts_with('"') && literal.ends_with('"');
    let inside = literal.strip_prefix(is_quote).unwrap_or(literal);
    let inside = inside.strip_suffix(is_quote).unwrap_or(inside);
    let inside = if is_straight { inside.to_owned() } else { inside.replace(is_quote, "\"") };
    inside.replace("\"\"", "\"")
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

fn is_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”')
}

/// The length of `text` through the first quote on its line that is not doubled.
fn closing_quote(text: &str, is_quote: impl Fn(char) -> bool) -> Option<usize> {
    let mut characters = text.char_indices().take_while(|&(_, c)| c != '\n').peekable();
    while let Some((offset, character)) = characters.next() {
        if is_quote(character) && characters.next_if(|&(_, next)| is_quote(next)).is_none() {
            return Some(offset + character.len_utf8());
        }
    }
    None
}
