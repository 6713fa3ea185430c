//! Signs that are plain characters in our expressions, and something else in other books and tools.
//!
//! Each keeps our reading. Its warning names the other, and its fix rewrites the text to mean that.

use unicode_normalization::UnicodeNormalization;

use crate::base::diagnostic::{Diagnostic, doubt};
use crate::base::messages::msg;
use crate::base::signs::{self, Spelling};
use crate::base::source::Span;

/// What other tools and LaTeX write, and what we write for it.
const FOREIGN_WORDS: [(&str, &str); 8] = [
    ("\\cup", "|"),
    ("\\mid", "|"),
    ("\\cdot", ""),
    ("\\ast", "*"),
    ("⋆", "*"),
    ("★", "*"),
    ("not(", "Not("),
    ("NOT(", "Not("),
];

/// A place in an expression at which a character is about to be read as itself.
#[derive(Clone, Copy)]
pub struct Literal<'a> {
    pub before: &'a str,
    pub rest: &'a str,
    /// Where `rest` starts in its file.
    pub offset: usize,
    /// Token rules are full of words and signs that are meant as they stand.
    pub is_in_token_rule: bool,
    pub is_from_jflap: bool,
}

impl<'a> Literal<'a> {
    pub fn doubt(self) -> Option<Diagnostic> {
        let of_any_text = [Self::class_escape, Self::power, Self::stray_sign, Self::letter_of_a_formula, Self::range];
        let of_expressions = [Self::empty, Self::union, Self::foreign_word, Self::sign_of_other_tools];
        let mut checks = of_any_text.iter().chain(of_expressions.iter().filter(|_| !self.is_in_token_rule));
        checks.find_map(|check| check(self))
    }

    /// `[a..z]`
    pub fn doubt_in_class(self) -> Option<Diagnostic> {
        let (written, range) = self.ends_of_range(&["...", "..", "…"])?;
        Some(doubt(self.span(written), msg!("regex-maybe-range")).replaced_by(range))
    }

    /// `0..9`, `a-z` or `a|..|z`, outside brackets.
    fn range(self) -> Option<Diagnostic> {
        let (written, range) = self.ends_of_range(&["...", "..", "…", "|..|", "-"])?;
        let is_whole_alphabet = ["a-z", "A-Z", "0-9", "1-9"].contains(&range.as_str());
        (is_whole_alphabet || !written.contains('-'))
            .then(|| doubt(self.span(written), msg!("regex-maybe-range")).replaced_by(format!("[{range}]")))
    }

    /// Two letters or digits in order with one of the signs between, as they are written and as a class has them.
    fn ends_of_range(self, signs: &[&str]) -> Option<(&'a str, String)> {
        let first = self.rest.chars().next().filter(char::is_ascii_alphanumeric)?;
        let from_last = signs.iter().find_map(|sign| self.rest[1..].trim_start().strip_prefix(sign))?.trim_start();
        let last = from_last.chars().next().filter(|&own| own.is_ascii_alphanumeric() && own > first)?;
        Some((&self.rest[..self.rest.len() - from_last.len() + 1], format!("{first}-{last}")))
    }

    /// Equation editors put `𝑎` for `a`.
    fn letter_of_a_formula(self) -> Option<Diagnostic> {
        let letter = self.first();
        let plain: String = letter.nfkc().collect();
        let is_mathematical = letter.starts_with(|own| ('𝐀'..='𝟿').contains(&own)) && plain.is_ascii();
        is_mathematical.then(|| doubt(self.span(letter), msg!("regex-maybe-letters")).replaced_by(plain))
    }

    fn foreign_word(self) -> Option<Diagnostic> {
        let (written, meant) = FOREIGN_WORDS.into_iter().find(|(written, _)| self.rest.starts_with(written))?;
        let message = match meant {
            "" => msg!("regex-plain-sign", sign = written),
            _ => msg!("regex-maybe-ours", text = written, meant = meant),
        };
        Some(doubt(self.span(written), message).replaced_by(meant))
    }

    fn class_escape(self) -> Option<Diagnostic> {
        let classes = [("\\d", "[0-9]"), ("\\w", "[A-Za-z0-9_]"), ("\\s", "[ \\t\\n]")];
        let (escape, class) = classes.into_iter().find(|(escape, _)| self.rest.starts_with(escape))?;
        Some(doubt(self.span(escape), msg!("regex-no-escapes", name = &escape[1..])).replaced_by(class))
    }

    /// `a^*`, `a^+`, `a^3` and `a^{3}`, as a superscript is typed.
    fn power(self) -> Option<Diagnostic> {
        let exponent = signs::strip(self.rest, "^").filter(|_| self.follows_operand())?;
        let is_braced = exponent.starts_with('{');
        let inside = exponent.strip_prefix('{').unwrap_or(exponent);
        let after_digits = inside.trim_start_matches(|own: char| own.is_ascii_digit());
        let (meant, after) = match inside.chars().next().map(signs::plain)? {
            '*' => ("*".to_owned(), signs::strip(inside, "*")?),
            '+' => ("⁺".to_owned(), signs::strip(inside, "+")?),
            '0'..='9' => (format!("{{{}}}", &inside[..inside.len() - after_digits.len()]), after_digits),
            _ => return None,
        };
        let after = if is_braced { after.strip_prefix('}')? } else { after };
        let written = &self.rest[..self.rest.len() - after.len()];
        Some(doubt(self.span(written), msg!("regex-maybe-power")).replaced_by(meant))
    }

    /// A dot for concatenation, a dash from a slide, or what JFLAP has as a character.
    fn stray_sign(self) -> Option<Diagnostic> {
        let sign = self.first();
        let (message, meant) = match signs::plain(sign.chars().next()?) {
            '·' | '∘' | '•' => (msg!("regex-plain-sign", sign = sign), ""),
            '-' if sign != "-" => (msg!("regex-maybe-hyphen", sign = sign), "-"),
            '\\' if self.is_from_jflap && self.rest.starts_with("\\|") => {
                return Some(doubt(self.span("\\|"), msg!("regex-jflap-bar")).replaced_by("|"));
            }
            _ => return None,
        };
        Some(doubt(self.span(sign), message).replaced_by(meant))
    }

    /// `eps`, `Λ`, `Ø`, or a lone `&` in a text that has no other ε.
    fn empty(self) -> Option<Diagnostic> {
        let sign = self.first();
        let after_word = self.rest.trim_start_matches(char::is_alphabetic);
        let word = &self.rest[..self.rest.len() - after_word.len()];
        let starts_word = !self.before.ends_with(char::is_alphabetic);
        for written in [word, sign].into_iter().filter(|&own| starts_word || own == sign) {
            if signs::empty_string(written).is_some() || (written == sign && self.is_lone_sign_for_empty()) {
                return Some(doubt(self.span(written), msg!("regex-maybe-empty", text = written)).replaced_by("ε"));
            }
            if signs::empty_set(written).is_some() {
                return Some(doubt(self.span(written), msg!("regex-maybe-nothing", text = written)).replaced_by("∅"));
            }
        }
        None
    }

    fn is_lone_sign_for_empty(self) -> bool {
        let sign = self.first();
        let neighbours = [self.previous(), self.next()];
        let is_epsilon = |own: char| signs::empty_string(own.encode_utf8(&mut [0; 4])) == Some(Spelling::Sure);
        signs::lone_empty_string(sign).is_some()
            && neighbours.iter().flatten().all(|&own| "(|)".contains(own))
            && neighbours.contains(&Some('|'))
            && !self.others().any(|own| sign.contains(own) || is_epsilon(own))
    }

    /// `a U b`, as `∪` is typed, and `(a/b)` or `(a,b)` in a text that has no bar.
    fn union(self) -> Option<Diagnostic> {
        let sign = self.first();
        let is_set_apart = self.before.ends_with([' ', ')', '*']) && self.rest[sign.len()..].starts_with([' ', '(']);
        let has_bar = || self.others().any(|own| signs::plain(own) == '|');
        let is_between_symbols = self.previous().is_some_and(|own| own.is_alphanumeric() || ")*".contains(own))
            && self.next().is_some_and(|own| own.is_alphanumeric() || own == '(');
        let is_meant = match sign {
            "∨" | "⋃" => true,
            "U" => is_set_apart || !self.others().any(|own| own.is_uppercase() && own != 'U'),
            "u" | "v" => is_set_apart && !has_bar(),
            "/" | "," => is_between_symbols && !has_bar() && !self.has_numbers(),
            _ => false,
        };
        (is_meant && self.follows_operand() && self.precedes_operand())
            .then(|| doubt(self.span(sign), msg!("regex-maybe-bar", sign = sign)).replaced_by("|"))
    }

    /// The point and the anchors of grep and its kin, and the point of books that concatenate with it.
    fn sign_of_other_tools(self) -> Option<Diagnostic> {
        let sign = self.first();
        let is_repeated = matches!(self.next(), Some('*' | '+'));
        let (message, meant) = match sign {
            "." | "Σ" | "∑" if is_repeated || sign != "." => (msg!("regex-maybe-any", sign = sign), "Not(eol)"),
            "." if self.follows_operand() && self.precedes_operand() && !self.has_numbers() => {
                (msg!("regex-plain-sign", sign = sign), "")
            }
            "^" if self.previous().is_none() && self.precedes_operand() => (msg!("regex-maybe-anchor"), ""),
            "$" if self.next().is_none() && self.before.trim_start().starts_with('^') => {
                (msg!("regex-maybe-anchor"), "")
            }
            _ => return None,
        };
        Some(doubt(self.span(sign), message).replaced_by(meant))
    }

    /// Where there are classes, names or digits beyond the binary, a point or a slash is likely part of a number.
    fn has_numbers(self) -> bool {
        self.others().any(|own| own == '[' || own.is_uppercase() || ('2'..='9').contains(&own))
    }

    fn follows_operand(self) -> bool {
        self.previous().is_some_and(|own| !"(|".contains(own))
    }

    fn precedes_operand(self) -> bool {
        self.next().is_some_and(starts_operand)
    }

    fn previous(self) -> Option<char> {
        self.before.trim_end().chars().next_back().map(signs::plain)
    }

    fn next(self) -> Option<char> {
        self.rest[self.first().len()..].trim_start().chars().next().map(signs::plain)
    }

    /// The characters near this one. A limit keeps a long expression from taking quadratic time.
    fn others(self) -> impl Iterator<Item = char> {
        const NEAR: usize = 200;
        self.before.chars().rev().take(NEAR).chain(self.rest.chars().skip(1).take(NEAR))
    }

    pub fn span(self, written: &str) -> Span {
        Span::new(self.offset, self.offset + written.len())
    }

    fn first(self) -> &'a str {
        &self.rest[..self.rest.ceil_char_boundary(1)]
    }
}

fn starts_operand(character: char) -> bool {
    !"|∪)*+?".contains(signs::plain(character))
}

/// The first of an expression's `+`, given by their offsets in it, that may be meant as a union.
pub fn plus_for_union(text: &str, pluses: &[usize], is_in_token_rule: bool) -> Option<usize> {
    let after = |at: usize| &text[text.ceil_char_boundary(at + 1)..];
    let is_symbol = |own: char| own.is_alphanumeric() || "(∅{∈&^$€".contains(own);
    let has_operand_after = |&at: &usize| after(at).trim_start().starts_with(is_symbol);
    // Whoever writes a union with `+` has no bars, classes or quotes, and no `+` at the end of anything.
    let is_from_a_book = !is_in_token_rule
        && !text.contains(|own| "|∪[?\"\\".contains(signs::plain(own)))
        && pluses.iter().all(has_operand_after);
    let looks_like_a_choice = |at: usize| {
        let mut next = after(at).chars();
        let is_between_spaces = text[..at].ends_with(' ') && after(at).starts_with(' ') && !is_in_token_rule;
        is_between_spaces || (next.next().is_some_and(char::is_alphanumeric) && next.next() == Some(')'))
    };
    pluses.iter().copied().filter(has_operand_after).find(|&at| is_from_a_book || looks_like_a_choice(at))
}

/// JFLAP matches a space like any other character.
pub fn spaces_of_jflap(text: &str, offset: usize) -> impl Iterator<Item = Diagnostic> {
    let span = move |at: usize| Span::new(offset + at, offset + at + 1);
    text.match_indices(' ').map(move |(at, _)| doubt(span(at), msg!("regex-jflap-space")).replaced_by("␣"))
}
