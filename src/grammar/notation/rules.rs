//! Reads rules in BNF or EBNF, with or without spaces, and with or without a mark at the end of each.

use std::collections::HashSet;

use super::doubts::Doubts;
use super::words::{self, Kind, Token};
use super::{Style, Symbols, report};
use crate::diagnostic::Diagnostics;
use crate::grammar::written::{Builder, MAX_TOKENS, Mistake, Symbol, Term, WrittenProduction, too_long};
use crate::grammar::{Bracket, Grammar, RuleId};
use crate::messages::msg;
use crate::source::{Span, abridged};

const MAX_NESTING: usize = 256;

struct Rule<'a> {
    head: &'a Token,
    arrow: &'a Token,
    body: &'a [Token],
}

pub fn read(
    text: &str,
    style: Style,
    builder: &mut Builder,
    diagnostics: &mut Diagnostics,
) -> Result<Symbols, Mistake> {
    let tokens = words::split(text, diagnostics);
    let rules = split_rules(&tokens, style, diagnostics);
    let symbols = style.symbols.unwrap_or_else(|| guess_symbols(&rules));
    let heads =
        rules.iter().map(|rule| builder.head(&rule.head.text, rule.head.span)).collect::<Result<Vec<_>, _>>()?;
    if let (Some(first), Some(last)) = (tokens.first(), tokens.last()) {
        let line_start = text[..first.span.start as usize].rfind('\n').map_or(0, |end| end + 1);
        builder.written.span = Span::new(line_start, last.span.end as usize);
    }
    let mut reader = BodyReader {
        is_ebnf: style.is_ebnf,
        doubts: (!diagnostics.has_errors()).then(|| Doubts::new(&builder.written.nonterminals)),
        quoted_heads: rules.iter().filter(|rule| rule.head.kind == Kind::Quoted).map(|rule| &*rule.head.text).collect(),
        builder,
        diagnostics,
    };
    for (rule, head) in rules.iter().zip(heads) {
        // `A → ∅` makes a nonterminal with no productions.
        if matches!(rule.body, [only] if only.is_sign("∅")) {
            continue;
        }
        let body: Vec<Token> = rule.body.iter().flat_map(|token| reader.symbols_of(token, symbols)).collect();
        match pair_brackets(&body, style.is_ebnf) {
            Ok(closers) => reader.rule(head, rule, &body, &closers)?,
            Err(mistake) => report(mistake, reader.diagnostics),
        }
    }
    tokens.get(MAX_TOKENS - 1).map_or(Ok(symbols), |last| Err((last.span, too_long())))
}

fn starts_rule(tokens: &[Token]) -> bool {
    matches!(tokens, [head, arrow, ..]
        if matches!(head.kind, Kind::Name | Kind::Angled | Kind::Quoted) && arrow.kind == Kind::Arrow)
}

/// Cuts before each token that passes the test.
fn cut_before(tokens: &[Token], is_start: impl Fn(usize) -> bool) -> Vec<&[Token]> {
    let starts: Vec<usize> = (0..=tokens.len()).filter(|&at| at == 0 || at == tokens.len() || is_start(at)).collect();
    starts.windows(2).map(|pair| &tokens[pair[0]..pair[1]]).collect()
}

fn split_rules<'a>(tokens: &'a [Token], style: Style, diagnostics: &mut Diagnostics) -> Vec<Rule<'a>> {
    let mut pieces = cut_before(tokens, |at| tokens[at].starts_line && starts_rule(&tokens[at..]));
    let is_ended_by = |mark: &str, piece: &[Token]| {
        starts_rule(piece) && piece[piece.len() - 1].is_sign(mark) && (mark == "." || piece[1].text == ":")
    };
    let mark = [".", ";"].into_iter().find(|mark| pieces.iter().all(|piece| is_ended_by(mark, piece)));
    if let Some(mark) = mark {
        let marked = cut_before(tokens, |at| tokens[at - 1].is_sign(mark) && starts_rule(&tokens[at..]));
        pieces = marked.into_iter().map(|piece| &piece[..piece.len() - 1]).collect();
    }
    let mut rules = Vec::new();
    for piece in pieces {
        let strays = match piece {
            [head, arrow, body @ ..] if starts_rule(piece) => {
                rules.push(Rule { head, arrow, body });
                if mark.is_some() { Vec::new() } else { stray_lines(piece, style) }
            }
            _ => cut_before(piece, |at| piece[at].starts_line),
        };
        strays.into_iter().for_each(|line| report(stray_line(line), diagnostics));
    }
    rules
}

/// A line continues a rule only beside a bar, after the arrow, or inside EBNF's brackets.
fn stray_lines(rule: &[Token], style: Style) -> Vec<&[Token]> {
    let (mut strays, mut open, mut wants_more) = (Vec::new(), 0isize, true);
    for line in cut_before(rule, |at| at > 1 && rule[at].starts_line) {
        let count = |signs: [&str; 2]| line.iter().filter(|token| signs.iter().any(|sign| token.is_sign(sign))).count();
        let has_arrow = line.iter().any(|token| token.kind == Kind::Arrow && token.text != ":");
        let continues = line[0].kind == Kind::Bar || open > 0 || (wants_more && !has_arrow);
        if !continues && line[0].span != rule[0].span {
            strays.push(line);
        }
        open += if style.is_ebnf { count(["[", "{"]) as isize - count(["]", "}"]) as isize } else { 0 };
        wants_more = matches!(line[line.len() - 1].kind, Kind::Bar | Kind::Arrow);
    }
    strays
}

fn stray_line(line: &[Token]) -> Mistake {
    match line.iter().position(|token| token.kind == Kind::Arrow) {
        Some(0) => (line[0].span, msg!("notation-no-head")),
        Some(arrow) => (line[0].span.to(line[arrow - 1].span), msg!("notation-long-head")),
        None => (line[0].span, msg!("notation-no-arrow", name = abridged(&line[0].text, 24))),
    }
}

fn guess_symbols(rules: &[Rule]) -> Symbols {
    let is_spaced =
        |pair: &[Token]| pair.iter().all(|token| token.kind != Kind::Bar) && pair[0].span.end < pair[1].span.start;
    let is_unspaced = |rule: &Rule| {
        rule.head.kind == Kind::Name && words::is_capital(&rule.head.text) && !rule.body.windows(2).any(is_spaced)
    };
    if rules.iter().all(is_unspaced) { Symbols::Letters } else { Symbols::Words }
}

/// Whether the sign at a place repeats what is before it, as in `a*`, `a+ b` or `(a)?`, and is not between two symbols, as in `a*b`.
fn is_suffix(body: &[Token], at: usize) -> bool {
    let is_one_of = |token: &Token, signs: &[&str]| signs.iter().any(|sign| token.is_sign(sign));
    let Some([before, sign]) = body.get(at.max(1) - 1..=at).and_then(<[Token]>::as_array) else { return false };
    let can_end = !matches!(before.kind, Kind::Sign | Kind::Bar | Kind::Arrow) || is_one_of(before, &[")", "]", "}"]);
    let is_last = body.get(at + 1).is_none_or(|next| next.kind == Kind::Bar || is_one_of(next, &[")", "]", "}"]));
    let is_apart = is_last || body[at + 1].span.start > sign.span.end;
    let ends_braces = before.is_sign("}") && sign.is_sign("*");
    is_one_of(sign, &["*", "+", "?"])
        && can_end
        && if before.span.end == sign.span.start { is_apart || ends_braces } else { ends_braces && is_last }
}

/// For each bracket that opens something, where it closes. A parenthesis opens a group only if it holds a bar or has a suffix.
fn pair_brackets(body: &[Token], is_ebnf: bool) -> Result<Vec<Option<(Bracket, usize)>>, Mistake> {
    let (mut closers, mut open) = (vec![None; body.len()], Vec::<(Bracket, usize, bool)>::new());
    let unpaired = |at: usize| (body[at].span, msg!("notation-unpaired", sign = body[at].text.as_str()));
    for (at, token) in body.iter().enumerate().filter(|_| is_ebnf) {
        let find = |side: fn(Bracket) -> &'static str| Bracket::ALL.into_iter().find(|&own| token.is_sign(side(own)));
        if let Some(bracket) = find(|bracket| bracket.signs().0) {
            open.push((bracket, at, false));
            if open.len() > MAX_NESTING {
                return Err((token.span, msg!("notation-too-deep", limit = MAX_NESTING)));
            }
        } else if let Some(bracket) = find(|bracket| bracket.signs().1) {
            while bracket != Bracket::Group && open.pop_if(|(own, ..)| *own == Bracket::Group).is_some() {}
            match open.pop_if(|(own, ..)| *own == bracket) {
                Some((_, start, has_bar)) if has_bar || bracket != Bracket::Group || is_suffix(body, at + 1) => {
                    closers[start] = Some((bracket, at))
                }
                None if bracket != Bracket::Group => return Err(unpaired(at)),
                _ => {}
            }
        } else if let Some((.., has_bar)) = open.last_mut() {
            *has_bar |= token.kind == Kind::Bar;
        }
    }
    open.iter().find(|(bracket, ..)| *bracket != Bracket::Group).map_or(Ok(closers), |&(_, at, _)| Err(unpaired(at)))
}

struct BodyReader<'a> {
    builder: &'a mut Builder,
    diagnostics: &'a mut Diagnostics,
    is_ebnf: bool,
    /// None once a rule is malformed, since its symbols would all look doubtful.
    doubts: Option<Doubts>,
    quoted_heads: HashSet<&'a str>,
}

/// A rule's tokens, with the result of [`pair_brackets`].
type Body<'a> = (&'a [Token], &'a [Option<(Bracket, usize)>]);

impl BodyReader<'_> {
    /// A word is several symbols in a grammar without spaces, and in `expr-term` if both are heads.
    fn symbols_of(&self, token: &Token, symbols: Symbols) -> Vec<Token> {
        let is_head = |name: &str| self.builder.rule_named(name).is_some();
        match token.kind {
            Kind::Name | Kind::Sign | Kind::Arrow if symbols == Symbols::Letters && !token.means_empty() => {
                token.cut(&words::letters(&token.text))
            }
            Kind::Name if !is_head(&token.text) && token.text.split('-').all(is_head) => {
                token.cut(&token.text.split('-').flat_map(|part| ["-", part]).skip(1).collect::<Vec<_>>())
            }
            _ => vec![token.clone()],
        }
    }

    fn rule(
        &mut self,
        head: RuleId,
        rule: &Rule,
        tokens: &[Token],
        closers: &[Option<(Bracket, usize)>],
    ) -> Result<(), Mistake> {
        for mut range in alternatives((tokens, closers), 0..tokens.len()) {
            let before = range.start.checked_sub(1).map_or(rule.arrow, |bar| &tokens[bar]);
            let span = tokens[range.clone()].iter().map(|token| token.span).reduce(Span::to).unwrap_or(before.span);
            if head == Grammar::START && !range.is_empty() && tokens[range.end - 1].is_sign("$") {
                range.end -= 1;
            }
            self.builder.count(1, 0, span)?;
            let body = self.sequence((tokens, closers), range)?;
            self.builder.written.productions.push(WrittenProduction { head, body, span, precedence: None });
        }
        Ok(())
    }

    fn sequence(
        &mut self,
        body @ (tokens, closers): Body,
        range: std::ops::Range<usize>,
    ) -> Result<Vec<Term>, Mistake> {
        let (mut terms, mut at) = (Vec::new(), range.start);
        while at < range.end {
            let (own, end) = (closers[at].map(|(bracket, _)| bracket), closers[at].map_or(at, |(_, close)| close) + 1);
            let inside =
                if own.is_some() { alternatives(body, at + 1..end - 1) } else { std::iter::once(at..end).collect() };
            let suffix = (self.is_ebnf && end < range.end && is_suffix(tokens, end)).then(|| tokens[end].text.as_str());
            let brackets = match suffix {
                Some("?") if own != Some(Bracket::Repetition) => vec![Some(Bracket::Option)],
                Some("+") => vec![own, Some(Bracket::Repetition)],
                Some(_) => vec![Some(Bracket::Repetition)],
                None => vec![own],
            };
            for bracket in brackets {
                let Some(bracket) = bracket else {
                    terms.extend(self.symbol(&tokens[at])?.map(Term::Symbol));
                    continue;
                };
                self.builder.count(inside.len() + usize::from(bracket != Bracket::Group), 1, tokens[at].span)?;
                let inside = inside.iter().map(|range| self.sequence(body, range.clone())).collect::<Result<_, _>>()?;
                terms.push(Term::Bracketed(bracket, inside));
            }
            at = end + usize::from(suffix.is_some());
        }
        Ok(terms)
    }

    fn symbol(&mut self, token: &Token) -> Result<Option<Symbol>, Mistake> {
        self.builder.count(0, 1, token.span)?;
        let (name, is_quoted) = (token.text.as_str(), token.kind == Kind::Quoted);
        if let Some(rule) = self.builder.rule_named(name).filter(|_| !is_quoted || self.quoted_heads.contains(name)) {
            return Ok(Some(Symbol::Rule(rule)));
        }
        if token.means_empty() {
            return Ok(None);
        }
        if let Some(doubts) = self.doubts.as_mut().filter(|_| self.builder.terminal_named(name).is_none()) {
            doubts.check(token, self.diagnostics);
        }
        Ok(Some(Symbol::Terminal(self.builder.terminal(name, is_quoted, token.span)?)))
    }
}

/// Cuts at the bars that are inside no brackets.
fn alternatives((tokens, closers): Body, range: std::ops::Range<usize>) -> Vec<std::ops::Range<usize>> {
    let (mut found, mut start, mut at) = (Vec::new(), range.start, range.start);
    while at < range.end {
        if tokens[at].kind == Kind::Bar {
            found.push(std::mem::replace(&mut start, at + 1)..at);
        }
        at = closers[at].map_or(at, |(_, close)| close) + 1;
    }
    found.push(start..range.end);
    found
}
