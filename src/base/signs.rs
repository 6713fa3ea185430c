//! The signs that look like the plain ones, and the ways of writing ε and ∅. Every reader asks here.
//!
//! Slides, PDFs and word processors put look-alikes in place of what was typed, and each course has its own ε.

use std::borrow::Cow;

/// Each plain sign, with the characters that stand for it.
const LOOK_ALIKES: [(char, &str); 14] = [
    ('|', "│┃∣❘❙⏐⎮ǀ￨¦"),
    ('*', "∗⁎✱﹡"),
    ('+', "﹢➕"),
    ('-', "‐‑‒–—−﹣"),
    ('\'', "‘’‚‛′ʹʼ´"),
    ('"', "“”„‟″"),
    ('<', "⟨〈〈‹"),
    ('>', "⟩〉〉›"),
    (':', "∶꞉"),
    ('/', "∕⁄"),
    ('^', "ˆ"),
    ('·', "⋅∙"),
    // The last two are the arrows of the Symbol and Wingdings fonts, as Word and PowerPoint copy them.
    ('→', "⟶➔➜➝➞➙➛⭢🡒🡢🡪↦⟼⇾￫\u{f0ae}\u{f0e0}"),
    ('⇒', "⟹⇨\u{f0de}"),
];
/// Keyboards for Chinese and Japanese have a wide twin of each ASCII sign, this far above it.
const WIDE_OFFSET: u32 = 0xFEE0;
const TAB_WIDTH: usize = 8;
const INVISIBLE: &str = "\u{ad}\u{200b}\u{200c}\u{200d}\u{200e}\u{200f}\u{2060}\u{fe0e}\u{fe0f}\u{feff}";

/// In plain signs, and each before any that it starts with.
const ARROWS: [&str; 4] = ["--->", "-->", "->", "→"];

/// The epsilons and lambdas of Greek, of phonetics, of mathematical type and of the Symbol font.
const EMPTY_STRING: Spellings = Spellings {
    sure: "ε ϵ ɛ 𝛆 𝜀 𝜺 𝝴 𝞮 𝛜 𝜖 𝝐 𝞊 𝟄 \u{f065} λ 𝛌 𝜆 𝝀 𝝺 𝞴 \u{f06c} epsilon épsilon lambda %empty \\epsilon \\varepsilon \\lambda",
    doubtful: "∈ ∊ Λ € Є є Ɛ ℇ ℰ ξ έ Ԑ ԑ ƛ eps epsilon épsilon epsilón lambda landa empty vacío vacio vacía vacia nil null nulo",
};
const EMPTY_SET: Spellings =
    Spellings { sure: "∅ ⌀ \u{f0c6} \\emptyset \\varnothing", doubtful: "Ø ø ϕ φ Φ ɸ 𝜙 𝜑 phi" };
/// Some courses write ε with one of these, but only where it stands alone.
const SIGNS_FOR_EMPTY: [&str; 6] = ["^", "&", "$", "#", "@", "~"];

/// Lists with spaces between. A sure spelling counts only as it is written, and a doubtful one in any case.
struct Spellings {
    sure: &'static str,
    doubtful: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// It can mean nothing else, so a reader takes it.
    Sure,
    /// It may be an ordinary symbol, so a reader keeps it as one and warns.
    Doubtful,
}

impl Spellings {
    fn of(&self, word: &str) -> Option<Spelling> {
        if self.sure.split(' ').any(|own| own == word) {
            return Some(Spelling::Sure);
        }
        let lower_case = word.to_lowercase();
        self.doubtful.split(' ').any(|own| own == word || own == lower_case).then_some(Spelling::Doubtful)
    }
}

/// Whether a whole word is a way of writing ε.
pub fn empty_string(word: &str) -> Option<Spelling> {
    EMPTY_STRING.of(word)
}

/// The same, for a word that is all there is in an alternative or a cell.
pub fn lone_empty_string(word: &str) -> Option<Spelling> {
    empty_string(word).or(SIGNS_FOR_EMPTY.contains(&word).then_some(Spelling::Doubtful))
}

/// Whether a whole word is a way of writing ∅.
pub fn empty_set(word: &str) -> Option<Spelling> {
    EMPTY_SET.of(word)
}

/// The sign that a character looks like, or else the character itself.
pub fn plain(character: char) -> char {
    if character.is_ascii() {
        return character;
    }
    let narrow = (character as u32).checked_sub(WIDE_OFFSET).and_then(char::from_u32);
    let listed = || LOOK_ALIKES.iter().find(|(_, others)| others.contains(character)).map(|&(sign, _)| sign);
    narrow.filter(char::is_ascii_punctuation).or_else(listed).unwrap_or(character)
}

/// A text in plain signs, without what cannot be seen. Its length may differ, so it gives no places.
pub fn plain_text(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { text.chars().filter(|&own| !is_invisible(own)).map(plain).collect() }
}

/// Whether a character takes no room, as those that web pages leave in copied text.
pub fn is_invisible(character: char) -> bool {
    !character.is_ascii() && INVISIBLE.contains(character)
}

pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || is_invisible(character)
}

/// The column, from 0, that comes after a character.
pub fn column_after(column: usize, character: char) -> usize {
    if character == '\t' { (column / TAB_WIDTH + 1) * TAB_WIDTH } else { column + 1 }
}

/// What a character stands for after a backslash.
pub fn unescaped(character: char) -> char {
    match character {
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        other => other,
    }
}

/// What follows `sign` in a text that starts with it, or with its look-alikes.
pub fn strip<'a>(text: &'a str, sign: &str) -> Option<&'a str> {
    let mut rest = text.chars();
    sign.chars().all(|wanted| rest.next().map(plain) == Some(wanted)).then_some(rest.as_str())
}

/// What follows the arrow that a text starts with.
pub fn strip_arrow(text: &str) -> Option<&str> {
    ARROWS.into_iter().find_map(|arrow| strip(text, arrow))
}

/// Whether a character can open a quotation. Word processors turn quotes the wrong way, so either way counts.
pub fn is_quote(character: char) -> bool {
    matches!(plain(character), '\'' | '"')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn look_alikes_become_plain_and_letters_stay() {
        assert_eq!(plain_text("E′ ⟶ “ñ” ∗ T │ （a−b）\u{200b}Ａ"), "E' → \"ñ\" * T | (a-b)Ａ");
        assert_eq!(["–> a", "—-> a", "🡪 a", "- > a"].map(strip_arrow), [Some(" a"), Some(" a"), Some(" a"), None]);
        assert!(is_quote('’') && !is_quote('<'));
    }

    #[test]
    fn a_spelling_is_sure_only_if_it_can_mean_nothing_else() {
        let (sure, doubtful) = (Some(Spelling::Sure), Some(Spelling::Doubtful));
        assert_eq!(
            ["𝜀", "lambda", "LAMBDA", "Vacío", "Λ"].map(empty_string),
            [sure, sure, doubtful, doubtful, doubtful]
        );
        assert_eq!(["", "e", "^"].map(empty_string), [None; 3]);
        assert_eq!(lone_empty_string("^"), doubtful);
        assert_eq!(["∅", "Ø", "0"].map(empty_set), [sure, doubtful, None]);
    }
}
