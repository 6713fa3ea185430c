//! What a text declares beside its rules: the four parts of a grammar, and Yacc's precedences.
//!
//! ```text
//! Terminales = { x y }      G = ({S}, {a, b}, P, S)      %start S
//! Axioma = M                P = { S → aS, S → b }        %left + -
//! Producciones = {
//! ```

use std::collections::{HashMap, HashSet};

use super::token::{self, Kind, Token, starts_rule};
use crate::base::search::nesting;
use crate::base::signs;
use crate::base::source::Span;
use crate::grammars::written::{Associativity, Precedence};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Terminals,
    Nonterminals,
    Start,
    Productions,
    /// All four, between parentheses.
    Grammar,
    Level(Associativity),
}

/// The names of each part, in small letters and without spaces.
const NAMES: [(Part, &str); 5] = [
    (
        Part::Terminals,
        "terminales terminals terminais símbolosterminales token tokens alfabeto alphabet sigma σ σt t vt",
    ),
    (
        Part::Nonterminals,
        "noterminales nonterminals nãoterminais símbolosnoterminales variables variáveis n v vn nt σn",
    ),
    (Part::Start, "axioma axiom start startsymbol inicial inicio símboloinicial simboloinicial s"),
    (Part::Productions, "producciones productions produções reglas rules p r"),
    (Part::Grammar, "g gramática gramatica grammar"),
];
/// A name so short could as well be a nonterminal.
const SHORT_NAME: usize = 2;

#[derive(Default)]
pub struct Header {
    pub terminals: HashSet<String>,
    /// Whether the terminals are said to be all that there are.
    pub lists_terminals: bool,
    pub nonterminals: HashSet<String>,
    pub start: Option<Token>,
    pub precedences: HashMap<String, Precedence>,
    /// Where the declarations stand.
    pub spans: Vec<Span>,
    levels: usize,
}

/// Takes the declarations out, and leaves the rules.
pub fn take(tokens: &[Token], text: &str) -> (Header, Vec<Token>) {
    let mut header = Header::default();
    let mut rules: Vec<Token> = Vec::new();
    // Where rules are written with `=` or `:`, a line such as `start = a` is one of them.
    let has_arrows = tokens.iter().any(Token::is_true_arrow);
    let heads = || tokens.windows(2).filter(|pair| pair[1].is_true_arrow()).map(|pair| pair[0].text.as_str());
    let heads: HashSet<&str> = heads().collect();
    let mut braced_from = None;
    let mut rest = tokens;
    while let Some(line) = token::lines(rest).next() {
        let wants_more = rules.last().is_some_and(Token::wants_more);
        let used = match part_of(line, has_arrows).filter(|_| !wants_more) {
            None => {
                rules.extend_from_slice(line);
                line.len()
            }
            Some((Part::Productions, name_length)) => {
                let is_braced = rest.get(name_length).is_some_and(|own| own.is_sign("{"));
                braced_from = is_braced.then_some(rules.len());
                let used = if is_braced { name_length + 1 } else { name_length };
                header.spans.extend(token::span_of(&rest[..used]));
                used
            }
            Some((part, name_length)) => {
                let used = declaration_length(rest, name_length);
                header.declare(part, &rest[name_length..used], &heads, text);
                header.spans.extend(token::span_of(&rest[..used]));
                used
            }
        };
        rest = &rest[used..];
    }
    if let Some(from) = braced_from {
        let braced = rules.split_off(from);
        rules.extend(unbraced(braced, &header));
    }
    (header, rules)
}

pub fn declares(line: &[Token]) -> bool {
    part_of(line, true).is_some()
}

/// The part that a line declares, and how many tokens come before its value.
fn part_of(line: &[Token], has_arrows: bool) -> Option<(Part, usize)> {
    let named = |words: &[Token]| {
        let name: String = words.iter().flat_map(|word| word.text.chars()).filter(|own| own.is_alphabetic()).collect();
        let name = name.to_lowercase();
        let part = NAMES.iter().find(|(_, names)| names.split(' ').any(|own| own == name))?.0;
        Some((part, name.chars().count() <= SHORT_NAME))
    };
    if let [percent, word, ..] = line
        && percent.is_sign("%")
        && percent.touches(word)
    {
        let part = Associativity::declared_by(&word.text).map(Part::Level);
        return Some((part.or_else(|| Some(named(&line[1..2])?.0))?, 2));
    }
    let length = line.iter().take(4).take_while(|word| word.kind == Kind::Name).count();
    let sign = line.get(length).filter(|sign| has_arrows && (sign.text == "=" || sign.text == ":"))?;
    let (part, is_short) = named(&line[..length])?;
    let value = &line[length + 1..];
    let fits = match part {
        Part::Start => value.iter().filter(|own| own.is_operand()).count() == 1 && !(is_short && sign.text == ":"),
        Part::Grammar => value.first().is_some_and(|first| first.is_any_of(&["(", "<", "{", "⟨"])),
        Part::Productions if value.is_empty() => true,
        _ => value.first().map_or(!is_short, |first| first.is_sign("{") || (!is_short && part != Part::Productions)),
    };
    fits.then_some((part, length + 1))
}

/// A declaration takes its line, and more of them while its set is open.
fn declaration_length(tokens: &[Token], name_length: usize) -> usize {
    let is_set = tokens.get(name_length).is_some_and(|own| own.is_sign("{"));
    let mut lines = token::lines(tokens);
    let mut length = lines.next().map_or(0, <[Token]>::len);
    let is_closed = |length: usize| {
        let last = tokens[..length].iter().rev().take(2).find(|own| !own.is_any_of(&[",", ";", "."]));
        last.is_some_and(|last| last.is_sign("}"))
    };
    while is_set && !is_closed(length) {
        let Some(line) = lines.next().filter(|line| !starts_rule(line) && part_of(line, true).is_none()) else { break };
        length += line.len();
    }
    length
}

impl Header {
    fn declare(&mut self, part: Part, value: &[Token], heads: &HashSet<&str>, text: &str) {
        match part {
            Part::Terminals => {
                self.lists_terminals |= value.first().is_some_and(|first| first.is_sign("{"));
                self.terminals.extend(members(value, text));
            }
            Part::Nonterminals => self.nonterminals.extend(members(value, text)),
            Part::Start => self.start = value.iter().find(|own| own.is_operand()).cloned(),
            Part::Grammar => self.start = self.start.take().or_else(|| start_of_tuple(value, heads)),
            Part::Level(associativity) => {
                self.levels += 1;
                let precedence = Precedence { level: self.levels, associativity };
                self.precedences.extend(members(value, text).into_iter().map(|name| (name, precedence)));
            }
            Part::Productions => {}
        }
    }
}

/// The names in a list. Spaces or commas part them, so `|=` is one.
fn members(value: &[Token], text: &str) -> Vec<String> {
    let last = value.iter().rposition(|own| own.is_sign("}")).unwrap_or(value.len());
    let inside = if value.first().is_some_and(|first| first.is_sign("{")) { &value[1..last] } else { value };
    let joins = |own: &Token| !own.is_sign(",") && !matches!(own.kind, Kind::Quoted | Kind::Angled);
    let name = |word: &[Token]| match word {
        [only] => only.text.clone(),
        _ => signs::plain_text(&text[token::span_of(word).unwrap_or_default().range()]).into_owned(),
    };
    inside.chunk_by(|one, next| one.touches(next) && joins(one) && joins(next)).map(name).collect()
}

/// Books differ on the order of the four, so it is the nonterminal outside the sets. `P` is one only if no other is.
fn start_of_tuple(tuple: &[Token], heads: &HashSet<&str>) -> Option<Token> {
    let mut depth = 0;
    let outside = tuple.iter().filter(|own| {
        depth += nesting(own.is_sign("{"), own.is_sign("}"));
        depth == 0 && heads.contains(own.text.as_str())
    });
    outside.max_by_key(|own| !["P", "R", "T", "N", "V"].contains(&own.text.as_str())).cloned()
}

/// The rules of a set, without its closing brace and the commas between them.
fn unbraced(mut tokens: Vec<Token>, header: &Header) -> Vec<Token> {
    let close = tokens.iter().rposition(|own| !own.is_any_of(&[",", ";", "."]));
    tokens.truncate(close.filter(|&at| tokens[at].is_sign("}")).unwrap_or(tokens.len()));
    let starts: Vec<usize> =
        (1..tokens.len()).filter(|&at| tokens.get(at + 1).is_some_and(Token::is_true_arrow)).collect();
    let separates = |sign: &&str| starts.iter().all(|&at| tokens[at - 1].is_sign(sign));
    let separator = [",", ";"].into_iter().find(separates);
    if separator.is_some_and(|sign| sign == "," || !header.terminals.contains(sign)) {
        starts.iter().for_each(|&at| tokens[at].starts_line = true);
        let kept = tokens.into_iter().enumerate().filter(|(at, _)| starts.binary_search(&(at + 1)).is_err());
        tokens = kept.map(|(_, token)| token).collect();
    }
    tokens.first_mut().into_iter().for_each(|first| first.starts_line = true);
    tokens
}
