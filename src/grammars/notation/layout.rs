//! Cuts a grammar's tokens into rules, by its lines, its indentation and the marks that end its rules.

use std::collections::HashSet;

use super::token::{self, Kind, Token, starts_rule};
use super::{Findings, header};
use crate::base::messages::msg;
use crate::base::source::{Edit, Span, abridged};

/// These are as often terminals, so they are arrows only where a rule must start. Each is before any that it starts with.
const OTHER_ARROWS: [&str; 11] = ["==>", "=>", "⇒", "⟹", ":=", "≔", "::", "<-", "←", "=", ">"];
/// Lines shorter than this were not broken for want of room.
const SHORT_LINE: usize = 50;

pub struct Rule {
    pub head: Token,
    pub arrow: Token,
    pub body: Vec<Token>,
    /// The `;` or `.` that ends it.
    pub mark: Option<Span>,
}

impl Rule {
    pub fn span(&self) -> Span {
        self.head.span.to(self.mark.or(token::span_of(&self.body)).unwrap_or(self.arrow.span))
    }

    /// Whether its arrow is `=` or the like, as in Wirth's and ISO's EBNF.
    pub fn has_other_arrow(&self) -> bool {
        OTHER_ARROWS.contains(&self.arrow.text.as_str())
    }

    pub fn alternatives(&self) -> impl Iterator<Item = &[Token]> {
        self.body.split(|own| own.kind == Kind::Bar)
    }
}

/// Drops the comments that start with a sign which could be a terminal, where it cannot be one.
pub fn without_remarks(tokens: &[Token], quotes_terminals: bool, comments: &mut Vec<Span>) -> Vec<Token> {
    let mut kept: Vec<Token> = Vec::new();
    let heads: HashSet<&str> = token::lines(tokens).map(|line| line[0].text.as_str()).collect();
    let has_arrows = tokens.iter().any(Token::is_true_arrow);
    for line in token::lines(tokens) {
        let wants_more = kept.last().is_some_and(Token::wants_more);
        let is_late_remark = |at: &usize| is_late_remark(line, *at, quotes_terminals, &heads);
        let end = if is_remark_line(line, has_arrows) && !wants_more {
            Some(0)
        } else {
            (1..line.len()).find(is_late_remark)
        };
        let (code, remark) = line.split_at(end.unwrap_or(line.len()));
        comments.extend(token::span_of(remark));
        kept.extend_from_slice(code);
    }
    kept
}

/// Words follow the sign, and it is in a place where a bare terminal would be odd.
fn is_late_remark(line: &[Token], at: usize, quotes_terminals: bool, heads: &HashSet<&str>) -> bool {
    let before = &line[at - 1];
    let sign = &line[at];
    let after = &line[at + 1..];
    let is_word = |own: &Token| own.kind == Kind::Name && !heads.contains(own.text.as_str());
    let has_words = || after.iter().take(3).take_while(|own| own.kind != Kind::Bar).any(is_word);
    let is_odd = quotes_terminals || (before.is_sign(";") && after.len() > 1);
    starts_remark(sign) && (sign.text.starts_with("///") || (is_odd && !before.touches(sign) && has_words()))
}

pub fn starts_remark(token: &Token) -> bool {
    token.kind == Kind::Sign && ["//", "#", "--"].iter().any(|sign| token.text.starts_with(sign))
}

/// A ruler, a heading such as `Part two:`, the fence of a block of code, or a comment as Ada, Lisp or TeX writes it.
fn is_remark_line(line: &[Token], has_arrows: bool) -> bool {
    let first = &line[0];
    let is_ruler = first.text.len() > 2 && first.text.chars().all(|own| "-=*_~`".contains(own));
    let is_fence = first.kind == Kind::Quoted && first.text == "`";
    let has_words =
        line.get(1).is_some_and(|next| next.is_sign(";") || !first.touches(next)) && !starts_rule(&line[1..]);
    let is_marked = first.is_any_of(&["--", ";", "%"]) && first.indent == 0 && has_words;
    let is_heading = matches!(line, [words @ .., colon] if words.len() > 1 && colon.kind == Kind::Arrow && !colon.is_true_arrow() && words.iter().all(|own| own.kind == Kind::Name));
    is_marked
        || (is_heading && has_arrows && first.indent == 0 && !header::declares(line))
        || first.is_sign("%%")
        || is_fence
        || (is_ruler && first.kind != Kind::Quoted)
}

pub fn rules(tokens: &[Token], quotes_terminals: bool, findings: &mut Findings) -> Vec<Rule> {
    let tokens = with_other_arrows(tokens, findings.text);
    let first = (0..tokens.len()).find(|&at| tokens[at].starts_line && starts_rule(&tokens[at..]));
    let (preamble, tokens) = tokens.split_at(first.unwrap_or(tokens.len()));
    pass_over(preamble, tokens, findings);
    let mut pieces = cut_before(tokens, |at| tokens[at].starts_line && starts_rule(&tokens[at..]));
    let mark = [".", ";"].into_iter().find(|mark| is_end_mark(mark, &pieces, quotes_terminals));
    if let Some(mark) = mark {
        // If each rule has its mark, a line that looks like a new rule may be the rest of one.
        let is_always_there = pieces.iter().all(|piece| ends_with(piece, mark));
        let may_start = |at: usize| tokens[at - 1].is_sign(mark) || (tokens[at].starts_line && !is_always_there);
        pieces = cut_before(tokens, |at| starts_rule(&tokens[at..]) && may_start(at));
    }
    let rule = |piece: &[Token]| {
        let is_marked = mark.is_some_and(|mark| ends_with(piece, mark));
        let (piece, end) = piece.split_at(if is_marked { piece.len() - 1 } else { piece.len() });
        check_lines(piece, is_marked, findings);
        Rule { head: piece[0].clone(), arrow: piece[1].clone(), body: piece[2..].to_vec(), mark: token::span_of(end) }
    };
    pieces.into_iter().map(rule).collect()
}

/// Makes an arrow of each `=` or the like that follows a head. There, as in ISO's EBNF, a head may be several words.
fn with_other_arrows(tokens: &[Token], text: &str) -> Vec<Token> {
    let mut marked: Vec<Token> = Vec::new();
    // The arrow of the rule above, and the indentation of its head.
    let mut above: Option<(String, usize)> = None;
    let mut rest = tokens;
    while let Some(first) = rest.first() {
        let before = marked.last();
        let follows_mark = before.is_some_and(|own| own.is_sign(";")) && above.as_ref().is_some_and(|own| own.0 == "=");
        let wants_more = before.is_some_and(Token::wants_more);
        let may_start = |arrow: &str| match &above {
            Some((usual, indent)) if usual == arrow => {
                first.indent <= *indent || before.is_some_and(|own| own.is_sign(";"))
            }
            Some((_, indent)) => first.indent <= *indent && !wants_more,
            None => true,
        };
        let found = (first.starts_line || follows_mark).then(|| other_arrow(rest)).flatten();
        if let Some((words, arrow)) = found.filter(|(_, arrow)| may_start(arrow)) {
            let name: Vec<&str> = rest[..words].iter().map(|word| word.text.as_str()).collect();
            marked.push(Token { starts_line: true, ..first.joined(&rest[words - 1], first.kind, name.join(" ")) });
            let mut pieces = rest[words].cut(&[arrow, &rest[words].text[arrow.len()..]], text);
            pieces[0].kind = Kind::Arrow;
            marked.extend(pieces.into_iter().filter(|piece| !piece.text.is_empty()));
            above = Some((arrow.to_owned(), first.indent));
            rest = &rest[words + 1..];
            continue;
        }
        if first.starts_line && starts_rule(rest) {
            above = Some((rest[1].text.clone(), first.indent));
        }
        marked.push(first.clone());
        rest = &rest[1..];
    }
    marked
}

/// How many words the head has, and the arrow after them.
fn other_arrow(tokens: &[Token]) -> Option<(usize, &'static str)> {
    let more = tokens[1..].iter().take_while(|own| own.kind == Kind::Name && !own.starts_line).count();
    let sign = tokens.get(1 + more).filter(|sign| sign.kind == Kind::Sign && tokens[0].can_be_head())?;
    let arrow = OTHER_ARROWS.into_iter().find(|arrow| sign.text.starts_with(arrow))?;
    let is_lone_head = more == 0 || (arrow == "=" && tokens[0].kind == Kind::Name);
    (is_lone_head && !["==", ">="].contains(&sign.text.as_str())).then_some((1 + more, arrow))
}

/// Cuts before each token that passes the test.
fn cut_before(tokens: &[Token], is_start: impl Fn(usize) -> bool) -> Vec<&[Token]> {
    let starts: Vec<usize> = (0..=tokens.len()).filter(|&at| at == 0 || at == tokens.len() || is_start(at)).collect();
    starts.windows(2).map(|pair| &tokens[pair[0]..pair[1]]).collect()
}

fn ends_with(piece: &[Token], mark: &str) -> bool {
    piece.last().is_some_and(|last| last.is_sign(mark))
}

/// Whether a sign ends the rules, and is not their last terminal.
fn is_end_mark(mark: &str, pieces: &[&[Token]], quotes_terminals: bool) -> bool {
    let ended: Vec<&[Token]> = pieces.iter().copied().filter(|piece| ends_with(piece, mark)).collect();
    let is_by_custom = |piece: &&[Token]| mark == "." || piece[1].text == ":" || piece[1].text == "=";
    let stands_alone =
        |piece: &&[Token]| matches!(piece, [.., before, last] if last.starts_line && !before.wants_more());
    let is_usual = 2 * ended.len() >= pieces.len();
    let is_everywhere = ended.len() == pieces.len();
    (is_everywhere && ended.iter().all(is_by_custom))
        || (is_usual && (quotes_terminals || ended.iter().any(stands_alone)))
}

/// A title above the rules is passed over. A line with a bar, an arrow or one of their symbols is a rule gone wrong.
fn pass_over(preamble: &[Token], rules: &[Token], findings: &mut Findings) {
    let used: HashSet<&str> =
        rules.iter().take(if preamble.is_empty() { 0 } else { usize::MAX }).map(|own| &*own.text).collect();
    for line in token::lines(preamble) {
        let is_rule = line.iter().any(|own| own.kind == Kind::Bar || own.is_true_arrow())
            || (line.len() > 1 && used.contains(&*line[0].text) && line[0].can_be_head());
        if is_rule || rules.is_empty() {
            report_stray(line, findings);
        } else {
            let message = msg!("notation-title", name = abridged(&line[0].text, 24));
            findings.warn(line[0].span, message, vec![Edit::new(Span::empty_at(line[0].span.start), "# ")]);
        }
    }
}

/// A line continues a rule beside a bar, after the arrow, inside brackets, before the rule's mark, or if it is indented.
fn check_lines(rule: &[Token], is_marked: bool, findings: &mut Findings) {
    let lines = cut_before(rule, |at| at > 1 && rule[at].starts_line);
    let mut open = 0;
    let mut wrapped = Vec::new();
    for pair in lines.windows(2) {
        let above = pair[0];
        let line = pair[1];
        let last = &above[above.len() - 1];
        open += above.iter().map(Token::nesting).sum::<isize>();
        let has_arrow = line.iter().any(Token::is_true_arrow);
        let is_awaited = last.wants_more() && !has_arrow;
        if line[0].kind == Kind::Bar || is_awaited || (open > 0 && !has_arrow) {
            continue;
        }
        if is_marked || (line[0].indent > rule[0].indent && !has_arrow) {
            wrapped.push((above, line));
        } else {
            report_stray(line, findings);
        }
    }
    // Short lines under one another, in a rule without bars, may each be an alternative.
    let is_apart = |(above, line): &(&[Token], &[Token])| {
        let length = token::span_of(above).unwrap_or_default().len();
        let is_linked = above[above.len() - 1].is_any_of(&[",", "/"]) || line[0].is_any_of(&[",", "/"]);
        length < SHORT_LINE && !is_linked && line[0].indent == wrapped[0].1[0].indent
    };
    if !wrapped.is_empty() && wrapped.iter().all(is_apart) && rule.iter().all(|own| own.kind != Kind::Bar) {
        let bars = wrapped.iter().map(|(_, line)| Edit::new(Span::empty_at(line[0].span.start), "| ")).collect();
        findings.warn(wrapped[0].1[0].span, msg!("notation-wrapped", name = abridged(&rule[0].text, 24)), bars);
    }
}

fn report_stray(line: &[Token], findings: &mut Findings) {
    let mistake = match line.iter().position(|token| token.kind == Kind::Arrow) {
        Some(0) => (line[0].span, msg!("notation-no-head")),
        Some(arrow) => (line[0].span.to(line[arrow - 1].span), msg!("notation-long-head")),
        None => (line[0].span, msg!("notation-no-arrow", name = abridged(&line[0].text, 24))),
    };
    findings.report(mistake);
}
