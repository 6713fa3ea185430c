//! How an error entry names an LR state: by the items of its kernel, as in `[E -> T .] [T -> T . * F]`.
//!
//! The names are stored in users' files, so nothing here depends on how a grammar's notation is guessed.

use crate::grammars::bnf::{Bnf, Item, ProductionId};
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, TerminalSet};

const ARROWS: [&str; 2] = ["->", "→"];
const DOTS: [&str; 2] = [".", "•"];

#[derive(Clone, Debug)]
pub enum StateName {
    /// As version 1 has it. Any change to the rules can give the number to another state.
    Number(usize),
    /// The items that the grammar still has, and whether those are all that were written.
    /// Only LR(1) needs their lookaheads, to tell apart states that have the same items.
    Kernel { items: Vec<(Item, TerminalSet)>, is_whole: bool },
}

pub fn spell((item, lookaheads): &(Item, TerminalSet), bnf: &Bnf) -> String {
    let (head, body) = bnf.names(&bnf.productions[item.production]);
    let mut words: Vec<String> = body.into_iter().map(quoted_if_needed).collect();
    words.insert(item.dot as usize, DOTS[0].to_owned());
    words.extend((!lookaheads.is_empty()).then(|| ",".to_owned()));
    words.extend(lookaheads.iter().map(|own| quoted_if_needed(bnf.name(Symbol::Terminal(own)))));
    format!("[{} {} {}]", quoted_if_needed(head), ARROWS[0], words.join(" "))
}

/// The name that a text starts with, and the rest of the text.
pub fn read<'a>(text: &'a str, bnf: &Bnf) -> Option<(StateName, &'a str)> {
    let mut rest = text.trim_start();
    let mut items = Vec::new();
    let mut is_whole = true;
    loop {
        let (words, after) = words_of_item(rest.strip_prefix('[')?)?;
        let found = items_spelt(&words, bnf)?;
        is_whole &= !found.is_empty();
        items.extend(found);
        rest = after.trim_start();
        if !rest.starts_with('[') {
            return Some((StateName::Kernel { items, is_whole }, rest));
        }
    }
}

/// None if the production is gone, and several if the grammar repeats it. Nothing if the words are no item.
fn items_spelt(words: &[Word], bnf: &Bnf) -> Option<Vec<(Item, TerminalSet)>> {
    let mut parts = words.splitn(2, |word| word.is_any_of(&[","]));
    let [head, arrow, body @ ..] = parts.next()? else { return None };
    let dot = body.iter().position(|word| word.is_any_of(&DOTS)).filter(|_| arrow.is_any_of(&ARROWS))?;
    let names: Vec<&str> = body[..dot].iter().chain(&body[dot + 1..]).map(|word| word.text.as_str()).collect();
    let has_body = |id: &ProductionId| bnf.body(*id).iter().map(|&own| bnf.name(own)).eq(names.iter().copied());
    let candidates = bnf.rule_named(&head.text).map_or(&[][..], |rule| bnf.productions_of(rule));
    let mut productions: Vec<ProductionId> = candidates.iter().copied().filter(has_body).collect();
    // The added start symbol takes another name when the user takes its own.
    let is_after_start = head.text.starts_with(bnf.rule_name(Grammar::START).trim_end_matches('\''));
    if productions.is_empty() && is_after_start && has_body(&Bnf::ADDED) {
        productions.push(Bnf::ADDED);
    }
    let lookaheads: TerminalSet = parts.flatten().filter_map(|word| bnf.terminal_named(&word.text)).collect();
    let item = |production| (Item { production, dot: dot as u32 }, lookaheads.clone());
    Some(productions.into_iter().map(item).collect())
}

struct Word {
    text: String,
    is_quoted: bool,
}

impl Word {
    fn is_any_of(&self, signs: &[&str]) -> bool {
        !self.is_quoted && signs.contains(&self.text.as_str())
    }
}

/// The words up to the closing bracket, and what follows it.
fn words_of_item(mut rest: &str) -> Option<(Vec<Word>, &str)> {
    let mut words = Vec::new();
    loop {
        rest = rest.trim_start();
        if let Some(after) = rest.strip_prefix(']') {
            return Some((words, after));
        }
        let is_quoted = rest.starts_with('"');
        let (text, length) = if is_quoted {
            let mut strings = serde_json::Deserializer::from_str(rest).into_iter();
            (strings.next()?.ok()?, strings.byte_offset())
        } else {
            let length = rest.find(ends_word)?;
            (rest[..length].to_owned(), length)
        };
        words.push(Word { text, is_quoted });
        rest = &rest[length..];
    }
}

fn ends_word(character: char) -> bool {
    character.is_whitespace() || character == ']'
}

/// As a JSON string, which can hold any name.
fn quoted_if_needed(name: &str) -> String {
    let is_sign = ARROWS.contains(&name) || DOTS.contains(&name) || matches!(name, "," | "[" | "");
    if is_sign || name.starts_with('"') || name.contains(ends_word) {
        serde_json::Value::from(name).to_string()
    } else {
        name.to_owned()
    }
}
