//! What Bison would refuse or warn of, and is read here all the same.

use std::collections::HashSet;

use super::Rule;
use super::declarations::Declarations;
use super::words::{Kind, Token};
use crate::base::messages::msg;
use crate::base::signs;
use crate::base::source::{Edit, Span, abridged};
use crate::grammars::bnf::Bnf;
use crate::grammars::notation::{Findings, nearest};
use crate::grammars::written::Written;

/// Each of so many undeclared names is compared with the declared ones.
const MOST_COMPARED: usize = 50;
const NAMES_IN_A_WARNING: usize = 20;

/// Names that are neither tokens nor heads, and names that are both. `divider` is the first `%%`.
pub(super) fn of_names(rules: &[Rule], declarations: &Declarations, divider: Span, findings: &mut Findings) {
    let heads: HashSet<&str> = rules.iter().map(|rule| rule.head.text).collect();
    for token in declarations.tokens.iter().filter(|token| heads.contains(token.text)) {
        findings.warn(token.span, msg!("notation-token-with-rule", name = token.text), Vec::new());
    }
    let is_undeclared =
        |own: &&Token| own.kind == Kind::Name && !heads.contains(own.text) && !declarations.is_token(own.text);
    let uses: Vec<&Token> = rules.iter().flat_map(|rule| &rule.tokens).filter(is_undeclared).collect();
    let mut seen = HashSet::new();
    let mut plain: Vec<&Token> = Vec::new();
    for (index, &first) in uses.iter().filter(|own| seen.insert(own.text)).enumerate() {
        let Some(other) = (index < MOST_COMPARED).then(|| meant(first.text, rules, declarations)).flatten() else {
            plain.push(first);
            continue;
        };
        let edits = uses.iter().filter(|own| own.text == first.text).map(|own| Edit::new(own.span, other)).collect();
        findings.warn(first.span, msg!("notation-undeclared-near", name = first.text, other = other), edits);
    }
    for group in plain.chunks(NAMES_IN_A_WARNING) {
        let names = group.iter().map(|own| own.text).collect::<Vec<_>>().join(" ");
        let message = msg!("notation-undeclared", names = abridged(&names, 1000), count = group.len());
        let declaration = Edit::new(Span::empty_at(divider.start), format!("%token {names}\n"));
        findings.warn(group[0].span, message, vec![declaration]);
    }
    for typed in declarations.typed.iter().filter(is_undeclared).filter(|own| seen.insert(own.text)) {
        findings.warn(typed.span, msg!("notation-only-typed", name = typed.text), Vec::new());
    }
}

/// What an undeclared name is a slip for.
fn meant<'a>(name: &str, rules: &[Rule<'a>], declarations: &Declarations<'a>) -> Option<&'a str> {
    let known = || rules.iter().map(|rule| rule.head.text).chain(declarations.tokens.iter().map(|token| token.text));
    // `NULL` is a keyword of many languages.
    let is_empty = signs::empty_string(name).is_some() && !["null", "nil"].contains(&name.to_lowercase().as_str());
    let is_long = name.len() > 2;
    (known().find(|own| is_long && own.eq_ignore_ascii_case(name)))
        .or(is_empty.then_some("%empty"))
        .or_else(|| nearest(name, known().filter(|_| is_long)))
}

/// An input is given the token of its end only if every sentence has it.
pub(super) fn of_end(written: &Written, declarations: &Declarations, findings: &mut Findings) {
    let Some(end) = written.vocabulary.end_token.filter(|_| Bnf::of(written).final_token().is_none()) else { return };
    let name = written.vocabulary.terminals[end].text.as_str();
    let span = declarations.tokens.iter().find(|token| token.text == name).map_or(written.span, |token| token.span);
    findings.note(span, msg!("notation-end-token", name = name), Vec::new());
}
