//! The course's terms, and where a text uses them.
//!
//! A chapter is one wording, with a term on each line: its spellings between commas, a colon, and its meaning.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

use super::page::verbatim;
use crate::base::messages::{Locale, Message};

/// The keys of each one's heading and of its terms.
const CHAPTERS: [(&str, &str); 3] = [
    ("room-compiler", "glossary-compiler"),
    ("room-grammars", "glossary-grammars"),
    ("room-automata", "glossary-automata"),
];

pub struct Glossary {
    pub terms: Vec<Term>,
    /// By their first word, the longest first: the spellings, each with the index of its term.
    spellings: HashMap<String, Vec<(String, usize)>>,
}

pub struct Term {
    /// The key of its heading.
    pub chapter: &'static str,
    /// Its first spelling.
    pub name: String,
    pub meaning: Message,
}

impl Glossary {
    pub fn of(locale: Locale) -> &'static Self {
        static ALL: LazyLock<[Glossary; 2]> = LazyLock::new(|| Locale::ALL.map(Glossary::new));
        &ALL[locale as usize]
    }

    fn new(locale: Locale) -> Self {
        let mut glossary = Self { terms: Vec::new(), spellings: HashMap::new() };
        for (chapter, key) in CHAPTERS {
            for (spellings, meaning) in locale.text(key).lines().filter_map(|line| line.split_once(": ")) {
                spellings.split(", ").for_each(|spelling| glossary.add_spelling(spelling));
                let name = spellings.split(", ").next().unwrap_or_default().to_owned();
                glossary.terms.push(Term { chapter, name, meaning: verbatim(meaning) });
            }
        }
        glossary
    }

    /// For the term that is added next. A word may start a sentence, but FIRST is not `first`.
    fn add_spelling(&mut self, spelling: &str) {
        let mut letters = spelling.chars();
        let capitalised = letters.next().map(|first| first.to_uppercase().chain(letters).collect());
        for spelling in [spelling.to_owned()].into_iter().chain(capitalised) {
            let alike = self.spellings.entry(first_word(&spelling).to_owned()).or_default();
            alike.push((spelling, self.terms.len()));
            alike.sort_by_key(|(own, _)| std::cmp::Reverse(own.len()));
        }
    }

    /// Each term in a text, at the first of its places that `counts`.
    pub fn find(&self, text: &str, counts: impl Fn(usize) -> bool) -> Vec<(Range<usize>, &Term)> {
        let mut found: Vec<(Range<usize>, &Term)> = Vec::new();
        let mut at = 0;
        while let Some(skipped) = text[at..].find(is_in_word) {
            let start = at + skipped;
            let word = first_word(&text[start..]);
            let fits = |(spelling, _): &&(String, usize)| text[start..].strip_prefix(spelling).is_some_and(ends_term);
            let spelt = self.spellings.get(word).and_then(|alike| alike.iter().find(fits));
            at = start + spelt.map_or(word.len(), |(spelling, _)| spelling.len());
            let term = spelt.map(|&(_, index)| &self.terms[index]);
            let is_new = |term: &&Term| found.iter().all(|(_, own)| own.name != term.name);
            found.extend(term.filter(is_new).filter(|_| counts(start)).map(|term| (start..at, term)));
        }
        found
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn first_word(text: &str) -> &str {
    text.split(|character| !is_in_word(character)).next().unwrap_or_default()
}

/// Neither `Shift+F10` nor `tokens.lex` has a term.
fn ends_term(rest: &str) -> bool {
    !rest.strip_prefix(['+', '.']).unwrap_or(rest).starts_with(is_in_word)
}
