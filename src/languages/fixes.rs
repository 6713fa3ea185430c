//! A repair of the tokens as edits to the text, spaced and cased like their surroundings.

use super::Syntax;
use crate::grammar::{Grammar, Terminal};
use crate::parser::TokenEdit;
use crate::scanner::Category;
use crate::source::{Edit, Span};

pub fn text_edits(syntax: &Syntax, edit: &TokenEdit) -> Vec<Edit> {
    let span = syntax.span_of_tokens(edit.at()..edit.end());
    match edit {
        TokenEdit::Respell { terminal, .. } => vec![replacement(syntax, span, spelt(syntax, &[*terminal]))],
        &TokenEdit::Swap { at } => [(at, at + 1), (at + 1, at)]
            .map(|(place, token)| replacement(syntax, syntax.token(place).span, syntax.lexeme(token).to_owned()))
            .into(),
        TokenEdit::Splice { at, deleted: 0, inserted } => vec![insertion(syntax, *at, inserted)],
        TokenEdit::Splice { inserted, .. } if inserted.is_empty() => vec![deletion(syntax, span)],
        TokenEdit::Splice { inserted, .. } => vec![replacement(syntax, span, spelt(syntax, inserted))],
        TokenEdit::Enclose { at, .. } => {
            let before = syntax.gap_before(*at).to(Span::empty_at(span.start));
            let before = if syntax.source.slice(before) == " " { before } else { Span::empty_at(span.start) };
            vec![Edit::new(before, "("), Edit::new(Span::empty_at(span.end), ")")]
        }
        TokenEdit::Stray { .. } => Vec::new(),
    }
}

/// Where missing tokens belong: after the token before, unless they open the line of the next.
pub fn insertion_point(syntax: &Syntax, at: usize, inserted: &[Terminal]) -> Span {
    let ends_line = |terminal: &Terminal| syntax.language.line_enders.contains(*terminal);
    let opens_line = syntax.terminals[at] != Grammar::END
        && syntax.terminals[..at].last().is_some_and(ends_line)
        && !inserted.last().is_some_and(ends_line);
    if opens_line { Span::empty_at(syntax.token(at).span.start) } else { syntax.gap_before(at) }
}

/// Terminals as text, with stand-ins for names and numbers.
pub fn spelt(syntax: &Syntax, terminals: &[Terminal]) -> String {
    let language = syntax.language;
    let is_reserved = |&position: &usize| language.hints.reserved_words.contains(syntax.terminals[position]);
    let first_reserved = (0..syntax.terminals.len()).find(is_reserved).map(|position| syntax.lexeme(position));
    let writes_lower_case = first_reserved.is_some_and(|word| word.chars().all(char::is_lowercase));
    let mut text = String::new();
    for &terminal in terminals {
        let name = &language.grammar.terminals[terminal].text;
        let word = match language.category(terminal) {
            Category::Name => "x".to_owned(),
            Category::Number => "1".to_owned(),
            Category::String => "\"\"".to_owned(),
            Category::Reserved if writes_lower_case => name.to_lowercase(),
            _ => name.clone(),
        };
        if wants_space(&text, &word) {
            text.push(' ');
        }
        text += &word;
    }
    text
}

fn insertion(syntax: &Syntax, at: usize, inserted: &[Terminal]) -> Edit {
    let place = insertion_point(syntax, at, inserted);
    let text = spelt(syntax, inserted);
    let is_whole_line = at > 0
        && syntax.line(at - 1) < syntax.line(at)
        && place == syntax.gap_before(at)
        && syntax.language.line_enders.contains(syntax.terminals[at - 1]);
    if is_whole_line {
        let line = syntax.source.line_text(syntax.line(at));
        return Edit::new(place, format!("\n{}{text}", &line[..line.len() - line.trim_start().len()]));
    }
    replacement(syntax, place, text)
}

fn replacement(syntax: &Syntax, span: Span, text: String) -> Edit {
    let (before, after) = around(syntax, span);
    let space = |left: &str, right: &str| if wants_space(left, right) { " " } else { "" };
    Edit::new(span, format!("{}{text}{}", space(before, &text), space(&text, after)))
}

fn deletion(syntax: &Syntax, span: Span) -> Edit {
    let (before, after) = around(syntax, span);
    if before.ends_with(char::is_whitespace) && after.starts_with(' ') {
        return Edit::new(Span { end: span.end + 1, ..span }, "");
    }
    Edit::new(span, if wants_space(before, after) { " " } else { "" })
}

fn around(syntax: &Syntax, span: Span) -> (&str, &str) {
    let text = syntax.source.text();
    (&text[..span.start as usize], &text[span.end as usize..])
}

fn wants_space(left: &str, right: &str) -> bool {
    let (Some(last), Some(first)) = (left.chars().next_back(), right.chars().next()) else { return false };
    let would_fuse = matches!((last, first), ('(', '*') | ('0'..='9', '.'));
    let hugs = last == '(' || matches!(first, ')' | ',' | ';' | '.') || (first == '(' && last.is_alphabetic());
    !last.is_whitespace() && !first.is_whitespace() && (would_fuse || !hugs)
}
