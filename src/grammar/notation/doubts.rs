//! Warns of terminals that were probably meant to be something else.

use std::collections::{HashMap, HashSet};

use super::words::{self, Kind, Token};
use crate::diagnostic::{Diagnostic, Diagnostics, Origin, Severity};
use crate::messages::{Message, msg};

/// What people type, or a PDF gives, for ε.
const LIKE_EMPTY: [&str; 6] = ["∈", "Λ", "€", "Є", "є", "eps"];

pub struct Doubts {
    heads: HashSet<String>,
    /// The heads, and the terminals so far.
    by_lower_case: HashMap<String, String>,
    terminals: HashSet<String>,
    has_capital_heads: bool,
}

impl Doubts {
    pub fn new(heads: &[String]) -> Self {
        Self {
            heads: heads.iter().cloned().collect(),
            by_lower_case: heads.iter().map(|head| (head.to_lowercase(), head.clone())).collect(),
            terminals: HashSet::new(),
            has_capital_heads: heads.iter().all(|head| words::is_capital(head)),
        }
    }

    /// Takes each terminal once, where it first occurs.
    pub fn check(&mut self, token: &Token, diagnostics: &mut Diagnostics) {
        if let Some(doubt) = self.doubt(token).filter(|_| token.kind != Kind::Quoted) {
            // Braces are terminals in most programming languages.
            let severity = if token.text == "{" { Severity::Note } else { Severity::Warning };
            diagnostics.push(Diagnostic::new(
                severity,
                Origin::Parse,
                token.span,
                doubt.with("name", token.text.as_str()),
            ));
        }
        self.by_lower_case.entry(token.text.to_lowercase()).or_insert_with(|| token.text.clone());
        self.terminals.insert(token.text.clone());
    }

    fn doubt(&self, token: &Token) -> Option<Message> {
        let (name, letters) = (token.text.as_str(), words::letters(&token.text));
        Some(match self.by_lower_case.get(&name.to_lowercase()) {
            Some(other) if letters.len() > 1 && other != name => msg!("notation-case", other = other.as_str()),
            _ if LIKE_EMPTY.contains(&name) => msg!("notation-like-empty"),
            _ if name == "{" => msg!("notation-braces"),
            _ if name == "//" => msg!("notation-late-comment"),
            _ if token.kind == Kind::Arrow && name != ":" => msg!("notation-second-arrow"),
            _ if token.kind == Kind::Angled || (self.has_capital_heads && words::is_capital(name)) => {
                msg!("notation-no-rule")
            }
            _ if self.has_capital_heads && self.is_run_together(&letters) => {
                msg!("notation-run-together", spaced = letters.join(" "))
            }
            _ => return None,
        })
    }

    /// `TE'`, `aSb` or `ab`, but not `ID`, `Else` or `Entero`.
    fn is_run_together(&self, letters: &[&str]) -> bool {
        let is_head = |letter: &&str| self.heads.contains(*letter);
        let is_capitalised_word = letters.len() > 3 && letters[1..].iter().all(|letter| !words::is_capital(letter));
        let holds_heads =
            letters.iter().any(is_head) && letters.iter().all(|letter| is_head(letter) || !words::is_capital(letter));
        let is_made_of_terminals =
            letters.iter().all(|letter| self.terminals.contains(*letter) && letter.starts_with(char::is_alphanumeric));
        letters.len() > 1 && ((holds_heads && !is_capitalised_word) || is_made_of_terminals)
    }
}
