//! Notes where the symbols, the brackets and the comments of plain rules are, for the editor.

use std::collections::HashSet;

use super::entries;
use super::header::Header;
use super::layout::Rule;
use super::token::{Kind, Token};
use super::words;
use crate::base::source::Span;
use crate::base::survey::{NameKind, Survey};

/// `tokens` are all those of the text, and `rules` have one token for each symbol.
pub fn of_rules(text: &str, tokens: &[Token], header: &Header, rules: &[Rule], survey: &mut Survey) {
    let heads: HashSet<&str> = rules.iter().map(|rule| rule.head.text.as_str()).collect();
    let has_quoted_heads = rules.iter().any(|rule| rule.head.kind == Kind::Quoted);
    let is_nonterminal = |token: &Token| {
        let is_named = heads.contains(token.text.as_str()) || header.nonterminals.contains(&token.text);
        token.can_be_head() && is_named && (token.kind != Kind::Quoted || has_quoted_heads)
    };
    for rule in rules {
        survey.declare(NameKind::Nonterminal, &rule.head.text, name_span(&rule.head, text));
        for token in rule.body.iter().filter(|token| token.can_be_head() && !token.means_empty()) {
            let kind = if is_nonterminal(token) { NameKind::Nonterminal } else { NameKind::Terminal };
            survey.mention(kind, &token.text, name_span(token, text));
        }
    }
    for token in tokens {
        // A declaration starts with the name of its part, as in `S = A`.
        let earlier = &header.spans[..header.spans.partition_point(|span| span.start < token.span.start)];
        let is_declared = earlier.last().is_some_and(|span| span.covers(token.span));
        let is_directive = text[..token.span.start as usize].ends_with('%');
        match token.kind {
            _ if is_declared && !is_directive && is_nonterminal(token) => {
                survey.mention(NameKind::Nonterminal, &token.text, name_span(token, text))
            }
            Kind::Sign => survey.sign(&token.text, token.span.start),
            Kind::Quoted => survey.quotations.push(token.span),
            _ => {}
        }
    }
}

/// The nonterminals in the lines that give a table's empty cells their actions.
pub fn of_entries(text: &str, start: Option<&str>, survey: &mut Survey) {
    let nonterminals = survey.mentions.iter().filter(|mention| mention.kind == NameKind::Nonterminal);
    let nonterminals: HashSet<String> = nonterminals.map(|mention| mention.name.clone()).collect();
    for comment in survey.comments.clone() {
        let Some(entry) = entries::after_mark(&text[comment.range()]) else { continue };
        let offset = comment.start + (text[comment.range()].trim_end().len() - entry.len()) as u32;
        let tokens = words::split(entry).tokens;
        // The version and the table come first, and the message last.
        let symbols = tokens.iter().skip(2).take_while(|token| token.kind != Kind::Arrow || token.is_true_arrow());
        for token in symbols.filter(|token| token.kind == Kind::Name) {
            let mut span = Span { start: offset + token.span.start, end: offset + token.span.end };
            if nonterminals.contains(&token.text) {
                survey.mention(NameKind::Nonterminal, &token.text, span);
            } else if let Some(start) = start.filter(|&start| token.text.strip_suffix('\'') == Some(start)) {
                // The LR methods name their added symbol after the start.
                span.end = span.start + start.len() as u32;
                survey.mention(NameKind::Nonterminal, start, span);
            }
        }
    }
}

fn name_span(token: &Token, text: &str) -> Span {
    if token.kind == Kind::Name {
        return token.span;
    }
    let start = text.ceil_char_boundary(token.span.start as usize + 1);
    let end = text.floor_char_boundary((token.span.end as usize).saturating_sub(1));
    Span::new(start, end.max(start))
}
