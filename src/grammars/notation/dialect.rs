//! What a text's habits say of its signs: whether they are terminals, or the operators of some EBNF.

use std::collections::HashSet;

use super::enclosed::nearby;
use super::layout::Rule;
use super::token::{Kind, Token};
use super::{Findings, Style};
use crate::base::messages::msg;
use crate::base::search::closing;
use crate::base::source::{Edit, Span, abridged};
use crate::grammars::written::MAX_TOKENS;

/// Every notation needs quotes round these, so they say nothing of a grammar's habits.
const ALWAYS_QUOTED: [&str; 10] = ["", "|", "[", "]", "{", "}", ".", "$", "//", "∅"];
const MOST_COPIES: usize = 64;

/// Whether terminals go between quotes, so that a bare sign is unlikely to be one.
pub fn quotes_terminals(tokens: &[Token]) -> bool {
    let quoted = tokens.iter().filter(|own| own.kind == Kind::Quoted && !ALWAYS_QUOTED.contains(&own.text.as_str()));
    // The words of a comment may hold any sign.
    let mut is_in_remark = false;
    let outside_remarks = (1..tokens.len()).filter(|&at| {
        is_in_remark = !tokens[at].starts_line && (is_in_remark || super::layout::starts_remark(&tokens[at]));
        !is_in_remark
    });
    quoted.count() > 2 * outside_remarks.filter(|&at| is_bare_terminal(tokens, at)).count()
}

/// Whether a sign without quotes has no job in any notation. It is not the first token.
fn is_bare_terminal(tokens: &[Token], at: usize) -> bool {
    let before = &tokens[at - 1];
    let sign = &tokens[at];
    let is_suffix = sign.is_repeater() && before.ends_operand() && (before.touches(sign) || before.is_closer());
    let is_arrow = sign.starts_line || (before.starts_line && before.can_be_head());
    let is_punctuation =
        sign.is_opener() || sign.is_closer() || sign.is_any_of(&[",", ";", ".", "..", "...", "…", "?"]);
    let is_beside_quotes =
        before.kind == Kind::Quoted || tokens.get(at + 1).is_some_and(|next| next.kind == Kind::Quoted);
    let is_iso = (sign.is_any_of(&["/", "-"]) && (is_beside_quotes || before.is_sign("}")))
        || (sign.is_sign("*") && copies(before).is_some());
    let has_job = is_suffix || is_arrow || is_punctuation || is_iso || sign.is_any_of(&["//", "#", "--"]);
    sign.kind == Kind::Sign && !has_job && !sign.means_empty()
}

pub struct Dialect {
    pub is_ebnf: bool,
    pub quotes_terminals: bool,
    /// The signs that are somewhere between quotes, and so are no terminals where they are bare.
    quoted: HashSet<String>,
    repeated_heads: HashSet<String>,
    has_other_arrows: bool,
    /// Whether commas join the symbols of a sequence, as in ISO's EBNF.
    has_commas: bool,
    /// Whether `/` parts the alternatives, as in ABNF and PEG.
    has_slashes: bool,
}

impl Dialect {
    pub fn of(rules: &[Rule], style: Style, quotes_terminals: bool, findings: &mut Findings) -> Self {
        let tokens = || rules.iter().flat_map(|rule| &rule.body);
        let quoted: HashSet<String> =
            tokens().filter(|own| own.kind == Kind::Quoted).map(|own| own.text.clone()).collect();
        let mut heads = HashSet::new();
        let repeated_heads =
            rules.iter().map(|rule| &rule.head.text).filter(|head| !heads.insert(*head)).cloned().collect();
        let has_other_arrows = rules.first().is_some_and(Rule::has_other_arrow);
        let has_marks = rules.iter().any(|rule| rule.mark.is_some());
        let has_slashes = has_other_arrows && quotes_terminals && tokens().all(|own| own.kind != Kind::Bar);
        let is_iso_like = (quotes_terminals && (has_marks || has_other_arrows)) || (has_marks && has_other_arrows);
        let has_commas = (quotes_terminals && quoted.contains(",")) || (is_iso_like && commas_join(rules));
        let mut dialect = Self {
            is_ebnf: false,
            quotes_terminals,
            quoted,
            repeated_heads,
            has_other_arrows,
            has_commas,
            has_slashes,
        };
        dialect.is_ebnf = style.is_ebnf.unwrap_or_else(|| dialect.must_be_ebnf(rules, findings));
        dialect
    }

    /// Whether a text that is not said to be EBNF has no other sensible reading.
    fn must_be_ebnf(&self, rules: &[Rule], findings: &mut Findings) -> bool {
        let is_operator = |body: &[Token], at: usize| body[at].is_opener() || self.is_suffix(body, at);
        let find = |is_sought: &dyn Fn(&[Token], usize) -> bool| {
            let first = |rule: &'_ Rule| {
                (0..rule.body.len()).find(|&at| is_sought(&rule.body, at)).map(|at| rule.body[at].span)
            };
            rules.iter().find_map(first)
        };
        let quotes_brackets = ["(", "[", "{"].iter().any(|own| self.quoted.contains(*own))
            && find(&|body, at| body[at].is_opener() && self.quoted.contains(&body[at].text)).is_some();
        let repeats_group = find(&|body, at| self.is_suffix(body, at) && body[at - 1].is_closer()).is_some();
        let is_sure =
            self.quotes_terminals && (quotes_brackets || repeats_group || self.has_other_arrows || self.has_commas);
        let operator = find(&is_operator).filter(|_| is_sure);
        if let Some(span) = operator.filter(|_| !self.has_other_arrows) {
            findings.note(span, msg!("notation-taken-as-ebnf", name = &findings.text[span.range()]), Vec::new());
        }
        operator.is_some()
    }

    /// Whether the sign at a place repeats what is before it, as in `a*`, `a+ b` or `(a)?`, and is not between two symbols, as in `a*b`.
    pub fn is_suffix(&self, body: &[Token], at: usize) -> bool {
        let Some([before, sign]) = body.get(at.max(1) - 1..=at).and_then(<[Token]>::as_array) else { return false };
        if !sign.is_repeater() || !before.ends_operand() {
            return false;
        }
        let is_no_terminal =
            before.is_closer() || self.has_other_arrows || self.quoted.contains(&sign.text) || sign.is_sign("?");
        let next = body.get(at + 1).filter(|next| !next.ends_choice());
        let ends_braces = before.is_sign("}") && sign.is_sign("*");
        if self.quotes_terminals && is_no_terminal {
            true
        } else if before.touches(sign) {
            ends_braces || before.kind == Kind::Class || next.is_none_or(|next| !sign.touches(next))
        } else {
            (ends_braces || before.kind == Kind::Class) && next.is_none()
        }
    }

    /// The class of a head's only rule, if that is just `[0-9]+` and so defines a token.
    pub fn repeated_class<'a>(&self, rule: &'a Rule) -> Option<&'a Token> {
        let [class, plus] = &rule.body[..] else { return None };
        (class.kind == Kind::Class && plus.is_sign("+") && !self.repeated_heads.contains(&rule.head.text))
            .then_some(class)
    }

    /// A rule's body in the one EBNF that the reader knows.
    pub fn translate(&self, body: &[Token], findings: &mut Findings) -> Vec<Token> {
        let mut plain: Vec<Token> = Vec::new();
        let mut rest = body;
        while !rest.is_empty() && plain.len() <= MAX_TOKENS {
            let follows_operand = plain.last().is_some_and(|last| last.ends_operand() || last.is_repeater());
            let is_after_comma = body[..body.len() - rest.len()].last().is_some_and(|last| last.is_sign(","));
            let used = self.translate_start(rest, follows_operand && !is_after_comma, &mut plain, findings);
            rest = &rest[used..];
        }
        plain
    }

    /// Returns how many tokens it has dealt with.
    fn translate_start(
        &self,
        tokens: &[Token],
        follows_operand: bool,
        plain: &mut Vec<Token>,
        findings: &mut Findings,
    ) -> usize {
        let first = &tokens[0];
        let is_iso = self.has_commas || (self.is_ebnf && self.quotes_terminals && self.has_other_arrows);
        let is_minus = is_iso && first.is_sign("-");
        let ends_braces = plain.last().is_some_and(|last| last.is_sign("}"));
        match tokens {
            _ if first.is_sign(",") && self.has_commas => {}
            [_, next, ..] if is_iso && let Some(bracket) = iso_bracket(first, next) => {
                plain.push(first.joined(next, Kind::Sign, bracket));
                return 2;
            }
            // `{ a }-` is a repetition less the empty string.
            [_, after @ ..] if is_minus && ends_braces && operand_length(after) == 0 => {
                plain.push(first.becoming(Kind::Sign, "+"))
            }
            _ if first.is_sign("/") && self.has_slashes => plain.push(first.becoming(Kind::Bar, "|")),
            _ if self.quotes_terminals
                && let Some((described, used)) = description(tokens, follows_operand, findings.text) =>
            {
                plain.push(described);
                return used;
            }
            [_, excepted @ ..] if is_minus && follows_operand && operand_length(excepted) > 0 => {
                let used = 1 + operand_length(excepted);
                let span = first.span.to(tokens[used - 1].span);
                let name = abridged(&findings.text[span.range()], 24);
                findings.warn(span, msg!("notation-exception", name = name), Vec::new());
                return used;
            }
            [count, star, repeated @ ..]
                if is_iso
                    && star.is_sign("*")
                    && let Some(count) = copies(count) =>
            {
                let repeated = &repeated[..operand_length(repeated)];
                let repeated: Vec<Token> = repeated.iter().filter(|own| !own.is_sign(",")).cloned().collect();
                (0..count).for_each(|_| plain.extend_from_slice(&repeated));
                return 2 + operand_length(&tokens[2..]);
            }
            _ => plain.push(first.clone()),
        }
        1
    }
}

/// Whether there are commas, each between two operands, and operands seldom stand side by side without one.
fn commas_join(rules: &[Rule]) -> bool {
    let pairs = || rules.iter().flat_map(|rule| rule.body.windows(2));
    let is_misplaced = |pair: &[Token]| pair[1].is_sign(",") && (pair[0].is_opener() || pair[0].kind == Kind::Bar);
    let is_joined = |pair: &&[Token]| {
        pair[0].ends_operand() && pair[1].starts_operand() && !pair.iter().all(|own| own.kind == Kind::Name)
    };
    let commas = pairs().filter(|pair| pair[1].is_sign(",")).count();
    let is_quoting = pairs().any(|pair| pair[0].kind == Kind::Quoted) || commas > 2;
    commas > 0 && !pairs().any(is_misplaced) && (is_quoting || commas >= pairs().filter(is_joined).count())
}

/// ISO's spellings for keyboards that had no brackets or braces.
fn iso_bracket(first: &Token, next: &Token) -> Option<&'static str> {
    let is_bare = |token: &Token| matches!(token.kind, Kind::Sign | Kind::Arrow);
    let spellings = [(["(", "/"], "["), (["/", ")"], "]"), (["(", ":"], "{"), ([":", ")"], "}")];
    let (_, bracket) = spellings.into_iter().find(|(signs, _)| *signs == [&*first.text, &*next.text])?;
    (is_bare(first) && is_bare(next) && first.touches(next)).then_some(bracket)
}

/// The number in `3 * digit`.
fn copies(token: &Token) -> Option<usize> {
    token.text.parse().ok().filter(|&count| token.kind == Kind::Name && count <= MOST_COPIES)
}

/// How many tokens the first symbol or pair of brackets takes, or else 0.
fn operand_length(tokens: &[Token]) -> usize {
    let end = closing(0, tokens.iter().take(MOST_COPIES).map(Token::nesting));
    end.filter(|_| tokens[0].starts_operand()).map_or(0, |last| last + 1)
}

/// ISO's `? any letter ?`, or a pattern as `/\d+/` or `r"\d+"`, with how many tokens it takes.
fn description(tokens: &[Token], follows_operand: bool, text: &str) -> Option<(Token, usize)> {
    let first = &tokens[0];
    let line = nearby(&text[first.span.start as usize..]);
    let length = match tokens {
        [_, pattern, ..]
            if ["r", "#"].contains(&&*first.text) && pattern.kind == Kind::Quoted && first.touches(pattern) =>
        {
            (first.kind != Kind::Quoted).then(|| first.span.to(pattern.span).len())?
        }
        _ if first.kind != Kind::Sign => return None,
        _ if line.starts_with('?') && !follows_operand => line[1..].find('?')? + 2,
        _ if line.starts_with('/') && !line[1..].starts_with([' ', '/', '"', '\'']) => {
            line[1..].match_indices('/').find(|&(at, _)| !line[..=at].ends_with('\\'))?.0 + 2
        }
        _ => return None,
    };
    let span = Span::new(first.span.start as usize, first.span.start as usize + length);
    let used = tokens.iter().take_while(|own| own.span.start < span.end).count();
    Some((Token { span, ..first.becoming(Kind::Described, &text[span.range()]) }, used))
}

/// The edit that puts a token between quotes, which makes it a terminal.
pub fn quoting(token: &Token) -> Edit {
    Edit::new(token.span, format!("\"{}\"", token.text))
}
