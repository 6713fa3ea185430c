//! Turns a JFLAP 7 file into the text that the user would have typed for the same grammar or automaton.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use roxmltree::Node;

use crate::base::messages::{Message, msg};
use crate::base::progress::{Halt, MAX_STATES};
use crate::base::search::nesting;
use crate::base::signs;
use crate::base::source::abridged;

/// What means something in our regular expressions, and is an ordinary character in JFLAP's.
const SPECIAL: &str = "|?[]{}\\\"'=#%→∪⁺…␣.^$&@~⁰¹²³⁴⁵⁶⁷⁸⁹";
/// The XML reader recurses, and JFLAP's files are a few levels deep.
const MAX_NESTING: isize = 64;

#[derive(Debug, PartialEq, Eq)]
pub enum Import {
    Grammar(String),
    Automaton(String),
}

pub fn is_xml(text: &str) -> bool {
    ["<?xml", "<structure>", "<structure ", "<!--"].iter().any(|start| text.trim_start().starts_with(start))
}

pub fn import(xml: &str) -> Result<Import, Message> {
    let mut depths = xml.split('<').skip(1).scan(0, |depth, tag| {
        let opens =
            tag.starts_with(|c: char| !"/!?".contains(c)) && !tag.split('>').next().unwrap_or_default().ends_with('/');
        *depth = (*depth + nesting(opens, tag.starts_with('/'))).max(0);
        Some(*depth)
    });
    if depths.any(|depth| depth > MAX_NESTING) {
        return Err(msg!("jflap-not-jflap"));
    }
    let document = roxmltree::Document::parse(xml.trim_start())
        .map_err(|error| msg!("jflap-damaged", line = error.pos().row as usize, column = error.pos().col as usize))?;
    let root =
        Some(document.root_element()).filter(|root| root.has_tag_name("structure")).ok_or(msg!("jflap-not-jflap"))?;
    match child_text(root, "type").trim() {
        _ if root.has_attribute("type") => Err(msg!("jflap-version")),
        "grammar" => grammar(root).map(Import::Grammar),
        "fa" => automaton(root).map(Import::Automaton),
        "re" => Ok(Import::Automaton(expression(child_text(root, "expression")))),
        "" => Err(msg!("jflap-not-jflap")),
        other => Err(msg!("jflap-type", name = abridged(other, 24))),
    }
}

fn child_text<'a>(node: Node<'a, '_>, name: &str) -> &'a str {
    node.children().find(|child| child.has_tag_name(name)).and_then(|child| child.text()).unwrap_or_default()
}

fn grammar(root: Node) -> Result<String, Message> {
    let mut text = String::new();
    let mut heads = HashSet::new();
    let mut used = BTreeSet::new();
    for production in root.descendants().filter(|node| node.has_tag_name("production")) {
        let left = child_text(production, "left").trim();
        let head = left.parse::<char>().ok().filter(|head| head.is_uppercase());
        let head = head.ok_or_else(|| msg!("jflap-not-context-free", name = abridged(left, 24)))?;
        let right: Vec<char> =
            child_text(production, "right").chars().filter(|c| !c.is_control() && !"λε".contains(*c)).collect();
        let spelt = |&symbol: &char| match symbol {
            '"' => "'\"'".to_owned(),
            _ if symbol.is_alphanumeric() || "+-*/()=".contains(symbol) => symbol.to_string(),
            _ => format!("\"{symbol}\""),
        };
        let body =
            if right.is_empty() { "ε".to_owned() } else { right.iter().map(spelt).collect::<Vec<_>>().join(" ") };
        text += &format!("{head} → {body}\n");
        heads.insert(head);
        used.extend(right.into_iter().filter(|symbol| symbol.is_uppercase()));
    }
    // A capital is a nonterminal even if it has no production.
    Ok(text
        + &used.into_iter().filter(|own| !heads.contains(own)).map(|own| format!("{own} → ∅\n")).collect::<String>())
}

/// JFLAP has a bar and a space as characters. The reader warns of them below a comment that quotes the original.
fn expression(written: &str) -> String {
    let written = written.split_whitespace().collect::<Vec<_>>().join(" ");
    let spelt = |character: char| match character {
        '+' => "|".to_owned(),
        '!' => "ε".to_owned(),
        'ø' | 'Ø' => "∅".to_owned(),
        _ if SPECIAL.contains(character) || signs::plain(character) != character => format!("\\{character}"),
        _ => character.to_string(),
    };
    let text: String = written.chars().map(spelt).collect();
    if text.is_empty() {
        return "∅\n".to_owned();
    }
    let comment = if written.contains(['|', ' ']) { format!("# JFLAP: {written}\n") } else { String::new() };
    // Our notation would take these for words of its own.
    comment + &text.replace("eol", "e\\ol").replace("Not(", "N\\ot(").replace("->", "-\\>") + "\n"
}

struct State {
    marks: String,
    name: String,
    /// By the title of the column.
    edges: BTreeMap<String, Vec<usize>>,
}

fn automaton(root: Node) -> Result<String, Message> {
    let mut states = Vec::<State>::new();
    let mut numbers = BTreeMap::new();
    let mut taken = HashSet::new();
    let mut add = |states: &mut Vec<State>, wanted: &str, marks: String| {
        let mut name: String = wanted.chars().filter(|c| c.is_alphanumeric() || "_'".contains(*c)).take(16).collect();
        while name.is_empty() || !taken.insert(name.clone()) {
            name = format!("{name}_{}", states.len());
        }
        states.push(State { marks, name, edges: BTreeMap::new() });
        if states.len() > MAX_STATES { Err(Halt::TooManyStates.message()) } else { Ok(states.len() - 1) }
    };
    for node in root.descendants().filter(|node| node.has_tag_name("state")) {
        let id = node.attribute("id").unwrap_or_default();
        let has = |name| node.children().any(|child| child.has_tag_name(name));
        let marks = format!("{}{}", if has("initial") { '→' } else { ' ' }, if has("final") { '*' } else { ' ' });
        numbers.insert(id, add(&mut states, node.attribute("name").unwrap_or(&format!("q{id}")), marks)?);
    }
    if !states.iter().any(|state| state.marks.starts_with('→')) {
        return Err(msg!("jflap-no-start"));
    }
    for node in root.descendants().filter(|node| node.has_tag_name("transition")) {
        let end = |tag| {
            let name = child_text(node, tag);
            numbers.get(name.trim()).copied().ok_or_else(|| msg!("jflap-no-state", name = abridged(name, 24)))
        };
        let mut from = end("from")?;
        let to = end("to")?;
        let titles = titles(child_text(node, "read"));
        // An edge that reads a word becomes a chain of new states.
        for (index, title) in titles.iter().enumerate() {
            let next = if index + 1 == titles.len() { to } else { add(&mut states, "", "  ".to_owned())? };
            states[std::mem::replace(&mut from, next)].edges.entry(title.clone()).or_default().push(next);
        }
    }
    table(&states)
}

fn titles(read: &str) -> Vec<String> {
    let title = |character: char| match character {
        ' ' => "␣".to_owned(),
        '\n' | '\t' | '\r' => character.escape_default().to_string(),
        _ if character.is_ascii_alphanumeric() || is_plain_letter(character) => character.to_string(),
        _ => format!("\\{character}"),
    };
    let in_class = |own: char| if own.is_alphanumeric() { own.to_string() } else { title(own) };
    match read.chars().collect::<Vec<char>>()[..] {
        [] | ['λ' | 'ε'] => vec!["ε".to_owned()],
        ['[', first, '-', last, ']'] => vec![format!("[{}-{}]", in_class(first), in_class(last))],
        // JFLAP reads `a,b` as one word, which is seldom meant. Between quotes it gets a warning.
        [_, ',', _, ..] if read.chars().all(|own| own.is_ascii_alphanumeric() || ", ".contains(own)) => {
            vec![format!("\"{}\"", read.replace(' ', "␣"))]
        }
        _ => read.chars().map(title).collect(),
    }
}

fn is_plain_letter(character: char) -> bool {
    let text = character.to_string();
    character.is_alphabetic() && signs::empty_string(&text).or(signs::empty_set(&text)).is_none()
}

fn table(states: &[State]) -> Result<String, Message> {
    let titles: BTreeSet<&str> = states.iter().flat_map(|state| state.edges.keys()).map(String::as_str).collect();
    let mut titles = Vec::from_iter(titles);
    titles.extend(titles.is_empty().then_some("ε"));
    if titles.len() * states.len() > 1_000_000 {
        return Err(Halt::TooLarge.message());
    }
    let row = |state: &State| {
        let names = |to: &Vec<usize>| to.iter().map(|&own| states[own].name.as_str()).collect::<Vec<_>>().join(",");
        let cell = |title: &&str| state.edges.get(*title).map_or("-".to_owned(), names);
        [format!("{} {}", state.marks, state.name)].into_iter().chain(titles.iter().map(cell)).collect::<Vec<_>>()
    };
    let header = [""].iter().chain(&titles).map(|&title| title.to_owned()).collect();
    let rows: Vec<Vec<String>> = [header].into_iter().chain(states.iter().map(row)).collect();
    let width = |at: usize| rows.iter().map(|row| row[at].chars().count()).max().unwrap_or(0).min(12);
    let widths: Vec<usize> = (0..=titles.len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let padded: String = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}  ")).collect();
        format!("{}\n", padded.trim_end())
    };
    Ok(rows.iter().map(line).collect())
}
