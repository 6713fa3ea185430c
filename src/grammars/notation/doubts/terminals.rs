//! Doubts about single symbols: terminals that were probably meant to be something else, and the other way round.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::Doubts;
use crate::base::messages::{Message, msg};
use crate::base::signs::{self, Spelling};
use crate::base::source::{Edit, Span, abridged};
use crate::grammars::notation::dialect::quoting;
use crate::grammars::notation::layout::Rule;
use crate::grammars::notation::symbols::is_short_head;
use crate::grammars::notation::token::{self, Kind, Token};
use crate::grammars::notation::{Findings, nearest};

/// Past this many, a grammar's terminals are not compared with each of its heads.
const MOST_COMPARISONS: usize = 250_000;
const EMPTY_NOUNS: [&str; 5] = ["string", "word", "cadena", "palabra", "cadeia"];

/// A symbol where it is used.
#[derive(Clone, Copy)]
struct Use<'a> {
    token: &'a Token,
    rule: &'a Rule,
    /// Whether it is all that its alternative has.
    is_alone: bool,
}

impl<'a> Doubts<'a> {
    /// The uses of each name that is not between quotes, in the order in which the names first occur.
    fn uses(&self, rules: &'a [Rule]) -> Vec<Vec<Use<'a>>> {
        let mut by_name = BTreeMap::<&str, Vec<Use>>::new();
        for rule in rules {
            for alternative in rule.alternatives() {
                for token in alternative.iter().filter(|own| own.kind != Kind::Quoted) {
                    by_name.entry(&token.text).or_default().push(Use { token, rule, is_alone: alternative.len() == 1 });
                }
            }
        }
        let mut uses: Vec<Vec<Use>> = by_name.into_values().collect();
        uses.sort_by_key(|uses| uses[0].token.span);
        uses
    }

    pub(super) fn of_terminals(&self, findings: &mut Findings) {
        let mut uses = self.uses(self.rules);
        uses.retain(|uses| !self.names.is_head(&uses[0].token.text));
        let terminals: HashSet<&str> = uses.iter().map(|uses| uses[0].token.text.as_str()).collect();
        let heads: Vec<&Token> = self.rules.iter().map(|rule| &rule.head).collect();
        let near_heads = if heads.len() * uses.len() <= MOST_COMPARISONS { &heads[..] } else { &[] };
        let mut by_lower_case: HashMap<String, &Token> =
            heads.iter().map(|&head| (head.text.to_lowercase(), head)).collect();
        let text = findings.text;
        for uses in &uses {
            let token = uses[0].token;
            let twin = *by_lower_case.entry(token.text.to_lowercase()).or_insert(token);
            let as_typed = |other: &Token| replacing(uses, &text[other.span.range()]);
            let doubt = match token.kind {
                Kind::Described => Some((msg!("notation-described"), Vec::new())),
                Kind::Class => class_doubt(token, text),
                _ if token.means_empty() => lambda_doubt(uses),
                _ if self.header.nonterminals.contains(&token.text) && token.text != "," => {
                    Some((msg!("notation-no-productions"), Vec::new()))
                }
                _ if self.names.is_declared(&token.text) => None,
                // There it is the end of the input, which comes to the same as ε.
                _ if token.is_sign("$") && uses.iter().all(|own| own.rule.head.text == heads[0].text) => None,
                _ if let Some(doubt) = empty_doubt(uses, &terminals) => Some(doubt),
                _ if twin.text != token.text
                    && self.names.letters(&token.text).len() > 1
                    && !is_token_of(twin, uses) =>
                {
                    Some((msg!("notation-case", other = twin.text.as_str()), as_typed(twin)))
                }
                _ if let Some(head) = misspelt(token, near_heads) => {
                    Some((msg!("notation-near", other = head.text.as_str()), as_typed(head)))
                }
                _ => self.plain_doubt(uses, &terminals),
            };
            let Some((message, edits)) = doubt else { continue };
            let name = abridged(if token.kind == Kind::Class { &text[token.span.range()] } else { &token.text }, 40);
            let span = edits.first().map_or(token.span, |edit| edit.span);
            findings.warn(span, message.with("name", name), edits);
        }
    }

    fn plain_doubt(&self, uses: &[Use], terminals: &HashSet<&str>) -> Option<(Message, Vec<Edit>)> {
        let token = uses[0].token;
        let name = token.text.as_str();
        let has_short_heads = self.names.has_short_heads;
        let letters = self.names.letters(name);
        let is_made_of_terminals = letters.len() > 1
            && letters.iter().all(|letter| terminals.contains(letter) && letter.starts_with(char::is_alphanumeric));
        let is_operator = self.dialect.is_ebnf && (token.is_opener() || token.is_closer() || token.is_repeater());
        let is_end = token.is_sign("$") || uses.iter().all(|own| own.rule.body.iter().any(|own| own.is_sign("%prec")));
        Some(match token.kind {
            Kind::Name if has_short_heads && (self.names.is_run_together(name) || is_made_of_terminals) => {
                let spaced = letters.join(" ");
                (msg!("notation-run-together", spaced = spaced.as_str()), replacing(uses, &spaced))
            }
            Kind::Angled => (msg!("notation-no-rule"), Vec::new()),
            Kind::Name if has_short_heads && is_short_head(name) => (msg!("notation-no-rule"), Vec::new()),
            _ if token.is_any_of(&["...", "…"]) && uses.iter().any(|own| own.is_alone) => {
                (msg!("notation-dots"), Vec::new())
            }
            _ if is_operator || is_end => return None,
            _ if self.header.lists_terminals => (msg!("notation-unlisted"), Vec::new()),
            Kind::Sign if self.dialect.is_ebnf && self.dialect.quotes_terminals && !token.is_any_of(&["/", ";"]) => {
                let edits = if name == "," { replacing(uses, " ") } else { Vec::new() };
                (msg!(if name == "," { "notation-comma" } else { "notation-bare-sign" }), edits)
            }
            _ => return None,
        })
    }

    /// `(empty)` or `cadena vacía`, as a whole alternative.
    pub(super) fn of_empty_phrases(&self, findings: &mut Findings) {
        let is_noun = |word: &Token| EMPTY_NOUNS.contains(&word.text.to_lowercase().as_str());
        let is_adjective = |word: &Token| {
            word.kind == Kind::Name
                && !self.names.is_head(&word.text)
                && signs::empty_string(&word.text) == Some(Spelling::Doubtful)
        };
        let is_phrase = |alternative: &&[Token]| match alternative {
            [open, word, close] => open.is_opener() && is_adjective(word) && close.is_closer(),
            [one, other] => (is_noun(one) && is_adjective(other)) || (is_adjective(one) && is_noun(other)),
            _ => false,
        };
        let phrases = self.rules.iter().flat_map(Rule::alternatives).filter(is_phrase);
        let spans: Vec<Span> = phrases.filter_map(token::span_of).collect();
        if let Some(&first) = spans.first() {
            let message = msg!("notation-empty-phrase", name = abridged(&findings.text[first.range()], 40));
            findings.warn(first, message, spans.iter().map(|&span| Edit::new(span, "ε")).collect());
        }
    }

    /// `<if> ::= if <test>`, where nonterminals go between brackets.
    pub(super) fn of_bare_heads(&self, findings: &mut Findings) {
        let heads = self.rules.iter().map(|rule| &rule.head);
        let angled: HashSet<&str> = heads.filter(|head| head.kind == Kind::Angled).map(|head| &*head.text).collect();
        let has = |kind| self.tokens().any(|own| own.kind == kind);
        if angled.is_empty() || (!has(Kind::Angled) && has(Kind::Quoted)) {
            return;
        }
        for uses in self.uses(self.rules).iter().filter(|uses| angled.contains(uses[0].token.text.as_str())) {
            let bare: Vec<&Token> = uses.iter().map(|own| own.token).filter(|own| own.kind == Kind::Name).collect();
            if let Some(first) = bare.first() {
                let edits = bare.iter().map(|own| quoting(own)).collect();
                findings.warn(first.span, msg!("notation-bare-head", name = first.text.as_str()), edits);
            }
        }
    }

    /// `eps` or `true` in rules that are guessed to have a symbol in each letter. They are as they were before being cut.
    pub fn of_cut_words(&self, rules: &'a [Rule], findings: &mut Findings) {
        let mut has_warned = false;
        for uses in self.uses(rules) {
            let token = uses[0].token;
            let letters = self.names.letters(&token.text);
            if letters.len() < 3 || token.kind != Kind::Name || token.means_empty() {
                continue;
            }
            let message = |key| msg!(key, name = abridged(&token.text, 40), spaced = abridged(&letters.join(" "), 80));
            if signs::empty_string(&token.text).is_some() {
                findings.warn(token.span, message("notation-cut-empty"), replacing(&uses, "ε"));
            } else if !has_warned && is_word(&letters) {
                findings.warn(token.span, message("notation-cut-word"), Vec::new());
                has_warned = true;
            }
        }
    }
}

fn replacing(uses: &[Use], text: &str) -> Vec<Edit> {
    uses.iter().map(|own| Edit::new(own.token.span, text)).collect()
}

/// Whether three small letters in a row have a vowel, and are not neighbours in the alphabet as those of `abc` are.
fn is_word(letters: &[&str]) -> bool {
    let is_small = |letter: &&str| letter.len() == 1 && letter.starts_with(char::is_lowercase);
    letters.split(|letter| !is_small(letter)).any(|run| {
        let codes = || run.iter().map(|letter| letter.as_bytes()[0]);
        let spread = codes().max().unwrap_or(0) - codes().min().unwrap_or(0);
        run.len() > 2
            && spread > 6
            && codes().any(|code| b"aeiou".contains(&code))
            && !codes().all(|code| b"abcwxyz".contains(&code))
    })
}

/// Whether it is the token that a rule of the same name stands for, as in `number → NUMBER`.
fn is_token_of(head: &Token, uses: &[Use]) -> bool {
    let is_capitals = !uses[0].token.text.contains(char::is_lowercase);
    is_capitals && uses.iter().any(|own| own.rule.head.text == head.text)
}

/// The head that is one slip of the fingers away. `digit` beside `digits` and `term1` beside `term2` are no slips.
fn misspelt<'a>(token: &Token, heads: &[&'a Token]) -> Option<&'a Token> {
    let name = token.text.as_str();
    if name.len() < 5 || name.contains(char::is_numeric) || !token.can_be_head() {
        return None;
    }
    let is_candidate =
        |head: &&&Token| head.kind == token.kind && !head.text.starts_with(name) && !name.starts_with(&head.text);
    let near = nearest(name, heads.iter().filter(is_candidate).map(|head| head.text.as_str()))?;
    heads.iter().find(|head| head.text == near).copied()
}

fn class_doubt(token: &Token, text: &str) -> Option<(Message, Vec<Edit>)> {
    let typed = &text[token.span.range()];
    let mended = typed.replace("a-Z", "a-zA-Z").replace("A-z", "A-Za-z");
    (mended != typed)
        .then(|| (msg!("notation-mixed-range", other = mended.as_str()), vec![Edit::new(token.span, mended)]))
}

/// In `λ x . term` the λ is no empty string.
fn lambda_doubt(uses: &[Use]) -> Option<(Message, Vec<Edit>)> {
    let starts_sequence = |own: &&Use| {
        let at = own.rule.body.partition_point(|other| other.span.start <= own.token.span.start);
        own.rule.body.get(at).is_some_and(Token::is_operand)
    };
    let edits: Vec<Edit> = uses.iter().filter(starts_sequence).map(|own| quoting(own.token)).collect();
    (["λ", "lambda"].contains(&uses[0].token.text.as_str()) && !edits.is_empty())
        .then(|| (msg!("notation-lambda"), edits))
}

/// A word or a sign that stands alone as an alternative, and that some write for ε.
fn empty_doubt(uses: &[Use], terminals: &HashSet<&str>) -> Option<(Message, Vec<Edit>)> {
    let name = uses[0].token.text.as_str();
    let lone: Vec<Use> = uses.iter().copied().filter(|own| own.is_alone).collect();
    let rule = lone.first()?.rule;
    let is_operator = |alternative: &[Token]| matches!(alternative, [only] if only.kind == Kind::Sign);
    let is_empty = match name {
        // Alone in its rule it means that there are no productions.
        "∅" => rule.body.len() > 1,
        // As one letter of the alphabet, it would have its neighbour with it.
        "e" => {
            lone.len() == uses.len()
                && rule.body.len() > 3
                && !["d", "f", "E"].iter().any(|own| terminals.contains(own))
        }
        "null" | "nil" | "NULL" | "NIL" if ["true", "TRUE"].iter().any(|own| terminals.contains(own)) => false,
        _ if rule.body.len() > 1 && rule.alternatives().all(is_operator) => false,
        _ => signs::lone_empty_string(name).or(signs::empty_set(name)) == Some(Spelling::Doubtful),
    };
    is_empty.then(|| (msg!("notation-like-empty"), replacing(&lone, "ε")))
}
