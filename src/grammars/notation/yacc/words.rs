//! Splits a Yacc file into tokens, of which each piece of C is one.

use crate::base::c_code::{comment_length, literal_length};
use crate::base::diagnostic::Mistake;
use crate::base::messages::msg;
use crate::base::search::{closing, nesting};
use crate::base::signs::{self, is_blank};
use crate::base::source::Span;
use crate::grammars::notation::enclosed;
use crate::grammars::written::{MAX_TOKENS, too_long};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// A character or a string, with its quotes.
    Literal,
    Number,
    Directive,
    /// An action or a predicate.
    Code,
    /// `:`, or an arrow in its place.
    Arrow,
    Sign,
    /// A comment, a `<type>`, a `[label]` or the C of `%{ %}`, none of which changes the grammar.
    Aside,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
}

impl Token<'_> {
    pub fn is_symbol(&self) -> bool {
        matches!(self.kind, Kind::Name | Kind::Literal)
    }
}

/// The tokens up to the second `%%`.
pub fn split(text: &str) -> Result<Vec<Token<'_>>, Mistake> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start_matches(is_blank);
    let mut is_in_rules = false;
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let opener = Span::new(start, start + first.len_utf8());
        let (kind, length) = token(rest, first);
        let length = length.ok_or_else(|| (opener, msg!("notation-unpaired", sign = first.to_string())))?;
        if &rest[..length] == "%%" && std::mem::replace(&mut is_in_rules, true) {
            break;
        }
        if tokens.len() == MAX_TOKENS {
            return Err((opener, too_long()));
        }
        let text = if signs::plain(first) == '|' { "|" } else { &rest[..length] };
        tokens.push(Token { kind, text, span: Span::new(start, start + length) });
        rest = rest[length..].trim_start_matches(is_blank);
    }
    Ok(tokens)
}

/// The kind of the token that a text starts with, and its length unless it is left open.
fn token(text: &str, first: char) -> (Kind, Option<usize>) {
    let starts = |openers: &[&str]| openers.iter().any(|opener| text.starts_with(opener));
    match first {
        '%' if starts(&["%%", "%<", "%>", "%="]) => (Kind::Directive, Some(2)),
        '%' if starts(&["%{"]) => (Kind::Aside, code_length(text, true)),
        '%' if starts(&["%?"]) => (Kind::Code, code_length(text, false)),
        '%' => (Kind::Directive, Some(1 + word_length(&text[1..]))),
        '/' if starts(&["//", "/*"]) => (Kind::Aside, comment_length(text)),
        '#' if starts(&["#line ", "# "]) => (Kind::Aside, text.find('\n').or(Some(text.len()))),
        // The first Yacc wrote an action as `= { … }`.
        '=' if text[1..].trim_start().starts_with('{') => (Kind::Code, code_length(text, false)),
        '{' => (Kind::Code, code_length(text, false)),
        // Bison's mark for an alias that is to be translated.
        '_' if starts(&["_(\""]) => (Kind::Aside, Some(2)),
        '"' | '\'' => (Kind::Literal, literal_length(text).ok()),
        _ if signs::is_quote(first) => (Kind::Literal, enclosed::quotation(text).map(|(_, length)| length)),
        '<' => (Kind::Aside, type_length(text)),
        '[' => (Kind::Aside, text.find(']').map(|end| end + 1)),
        '0'..='9' => (Kind::Number, Some(word_length(text))),
        _ if let Some(after) = signs::strip_arrow(text).or_else(|| text.strip_prefix("::=")) => {
            (Kind::Arrow, Some(text.len() - after.len()))
        }
        ':' => (Kind::Arrow, Some(1)),
        _ if first.is_alphabetic() || first == '_' || first == '.' => (Kind::Name, Some(word_length(text))),
        _ => (Kind::Sign, Some(first.len_utf8())),
    }
}

fn word_length(text: &str) -> usize {
    let is_past = |&(at, own): &(usize, char)| {
        !(own.is_alphanumeric() || "_.-".contains(own)) || (own == '-' && signs::strip_arrow(&text[at..]).is_some())
    };
    text.char_indices().find(is_past).map_or(text.len(), |(at, _)| at)
}

/// A type of C++ may hold others, as `<std::map<int, std::list<int>>>` does.
fn type_length(text: &str) -> Option<usize> {
    let change = |(at, byte)| nesting(byte == b'<', byte == b'>' && !text[..at].ends_with('-'));
    closing(0, text.bytes().enumerate().map(change)).map(|last| last + 1)
}

/// Of C between braces, or between `%{` and `%}`. Its strings and comments may hold either.
fn code_length(text: &str, is_prologue: bool) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = 0;
    let mut depth = 0;
    loop {
        at += match &bytes[at..] {
            [] => return None,
            [b'%', b'}', ..] if is_prologue => return Some(at + 2),
            [b'}', ..] if depth == 1 && !is_prologue => return Some(at + 1),
            [b'/', b'/' | b'*', ..] => comment_length(&text[at..])?,
            [b'"' | b'\'', ..] => literal_length(&text[at..]).unwrap_or(1),
            [byte, ..] => {
                depth += nesting(*byte == b'{', *byte == b'}');
                1
            }
        };
    }
}
