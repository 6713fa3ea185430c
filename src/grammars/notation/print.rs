//! Writes a grammar as text that reads back as the same grammar.

use super::token::Kind;
use super::{Style, Symbols, read_quietly, symbols, words};
use crate::base::source::{Edit, Source};
use crate::grammars::bnf::{Bnf, Production};
use crate::grammars::written::{Symbol, Written};
use crate::grammars::{Grammar, RuleId};

const LONGEST_LINE: usize = 60;

pub fn rewrite(source: &Source, written: &Written, style: Style, new: &Bnf) -> Vec<Edit> {
    let edits = |quoting| Printer::new(new, style, written.is_ebnf, quoting).edits(source, written);
    let reads_back = |edits: &[Edit]| {
        read_quietly(&source.edited(edits), style).is_some_and(|read| spelt(&Bnf::of(&read)) == spelt(new))
    };
    // How a sign is read depends on the whole text, so only reading it shows whether the plain way will do.
    let plain = edits(Quoting::WhereNeeded);
    if reads_back(&plain) { plain } else { edits(Quoting::Everywhere) }
}

fn spelt(bnf: &Bnf) -> Vec<(&str, Vec<&str>)> {
    bnf.numbered().map(|(_, own)| bnf.names(own)).collect()
}

/// A name as it must be written to be read as one symbol.
pub fn quoted_if_needed(name: &str) -> String {
    if kind_of(name) == Some(Kind::Name) { name.to_owned() } else { quoted(name) }
}

fn quoted(name: &str) -> String {
    match name {
        "'$'" => name.to_owned(),
        _ if !name.contains('"') => format!("\"{name}\""),
        _ if !name.contains('\'') => format!("'{name}'"),
        _ => format!("“{name}”"),
    }
}

/// What a name reads as, if it reads as itself.
fn kind_of(name: &str) -> Option<Kind> {
    match &words::split(&format!("a {name}")).tokens[..] {
        [_, token] if token.text == name && !token.means_empty() => Some(token.kind),
        _ => None,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Quoting {
    WhereNeeded,
    Everywhere,
}

struct Printer<'a> {
    bnf: &'a Bnf,
    quoting: Quoting,
    is_ebnf: bool,
    is_read_by_letters: bool,
}

impl<'a> Printer<'a> {
    fn new(bnf: &'a Bnf, style: Style, is_ebnf: bool, quoting: Quoting) -> Self {
        let is_unspaced = bnf.rule_ids().all(|rule| symbols::is_capital(bnf.rule_name(rule)))
            && bnf.numbered().all(|(_, production)| production.body.len() < 2);
        let is_read_by_letters = style.symbols.map_or(is_unspaced, |own| own == Symbols::Letters);
        Self { bnf, quoting, is_ebnf, is_read_by_letters }
    }

    /// The comments and the declarations that stood among the rules go below them.
    fn edits(&self, source: &Source, written: &Written) -> Vec<Edit> {
        let start = self.symbol(Symbol::Rule(Grammar::START));
        let is_renamed = written.nonterminals[0] != self.bnf.rule_name(Grammar::START);
        let renaming = written.start_span.filter(|_| is_renamed).map(|span| Edit::new(span, start));
        let is_among_rules = |start: u32| written.span.range().contains(&(start as usize));
        let mut lines: Vec<String> = self.bnf.rule_ids().map(|rule| self.rule(rule)).collect();
        let rule_count = lines.len();
        for aside in written.asides.iter().filter(|aside| is_among_rules(aside.start)) {
            let mut line = source.slice(*aside).to_owned();
            if let Some(edit) = renaming.as_ref().filter(|edit| aside.range().contains(&(edit.span.start as usize))) {
                let at = (edit.span.start - aside.start) as usize;
                line.replace_range(at..at + edit.span.len(), &edit.text);
            }
            lines.push(line);
        }
        let rest_of_line = source.text()[written.span.end as usize..].lines().next().unwrap_or_default();
        if lines.len() > rule_count && !rest_of_line.trim().is_empty() {
            lines.push(String::new());
        }
        let renaming = renaming.filter(|edit| !is_among_rules(edit.span.start));
        [Edit::new(written.span, lines.join("\n"))].into_iter().chain(renaming).collect()
    }

    fn rule(&self, rule: RuleId) -> String {
        let head = self.symbol(Symbol::Rule(rule));
        let bodies: Vec<String> = self.bnf.alternatives(rule).map(|own| self.body(own)).collect();
        let is_short = bodies.iter().map(|body| body.chars().count() + 3).sum::<usize>() <= LONGEST_LINE;
        let bar = if is_short { " | ".to_owned() } else { format!("\n{:1$} | ", "", head.chars().count()) };
        format!("{head} → {}", if bodies.is_empty() { "∅".to_owned() } else { bodies.join(&bar) })
    }

    fn body(&self, production: &Production) -> String {
        let mut words: Vec<String> = production.body.iter().map(|&symbol| self.symbol(symbol)).collect();
        words.extend(words.is_empty().then(|| "ε".to_owned()));
        words
            .extend(production.declared_precedence.iter().map(|(_, name)| format!("%prec {}", quoted_if_needed(name))));
        words.join(" ")
    }

    fn symbol(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Rule(rule) => self.nonterminal(self.bnf.rule_name(rule)),
            Symbol::Terminal(terminal) => self.terminal(self.bnf.terminal_name(terminal)),
        }
    }

    fn nonterminal(&self, name: &str) -> String {
        match kind_of(name) {
            Some(Kind::Name) if self.is_whole(name) => name.to_owned(),
            _ if name.starts_with(char::is_alphanumeric) => format!("<{name}>"),
            _ => quoted(name),
        }
    }

    fn terminal(&self, name: &str) -> String {
        let is_special = matches!(name, "." | "∅" | "{" | "}" | "//") || (self.is_ebnf && "()[]{}".contains(name));
        let is_bare = self.quoting == Quoting::WhereNeeded
            && matches!(kind_of(name), Some(Kind::Name | Kind::Sign))
            && self.is_whole(name)
            && !is_special
            && !name.split('-').all(|part| self.bnf.rule_named(part).is_some());
        if is_bare { name.to_owned() } else { quoted(name) }
    }

    fn is_whole(&self, name: &str) -> bool {
        !self.is_read_by_letters || symbols::is_one_letter(name)
    }
}
