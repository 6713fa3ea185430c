//! Finds where a text has a second reading. Each warning names that reading, and its fix is the edit that takes it.

mod shape;
mod terminals;

use super::dialect::Dialect;
use super::header::Header;
use super::layout::Rule;
use super::symbols::Names;
use super::token::Token;
use super::{Findings, Style};
use crate::grammars::written::Written;

pub struct Doubts<'a> {
    /// With one token for each symbol.
    pub rules: &'a [Rule],
    pub names: &'a Names<'a>,
    pub dialect: &'a Dialect,
    pub header: &'a Header,
}

impl<'a> Doubts<'a> {
    pub fn raise(&self, written: &Written, style: Style, findings: &mut Findings) {
        self.of_end_marks(findings);
        self.of_slashes(findings);
        self.of_mixed_arrows(findings);
        self.of_start(written, findings);
        if !self.dialect.is_ebnf && style.is_ebnf.is_none() {
            self.of_ebnf(findings);
        }
        self.of_lines(findings);
        self.of_operators(findings);
        self.of_empty_phrases(findings);
        self.of_terminals(findings);
        self.of_bare_heads(findings);
    }

    fn tokens(&self) -> impl Iterator<Item = &'a Token> + use<'a> {
        self.rules.iter().flat_map(|rule| &rule.body)
    }
}
