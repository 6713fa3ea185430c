//! Writes a grammar as text that reads back as the same grammar.

use super::words::{self, Kind};
use super::{Notation, Style, Symbols};
use crate::diagnostic::Diagnostics;
use crate::grammar::bnf::{Bnf, Production};
use crate::grammar::written::Symbol;

const LONGEST_LINE: usize = 60;

/// The rules, followed by the comment lines of the text that they replace.
pub fn print(bnf: &Bnf, notation: Notation, style: Style, replaced: &str) -> String {
    let is_unspaced = bnf.rule_ids().all(|rule| words::is_capital(bnf.rule_name(rule)))
        && bnf.numbered().all(|(_, production)| production.body.len() < 2);
    let printer =
        Printer { bnf, style, is_read_by_letters: style.symbols.map_or(is_unspaced, |own| own == Symbols::Letters) };
    let rule = |rule| {
        let productions = bnf.productions_of(rule).iter().map(|&id| &bnf.productions[id]);
        if notation == Notation::Yacc {
            let bodies: Vec<String> = productions.map(|production| printer.yacc_body(production)).collect();
            return format!("{} : {} ;", printer.yacc_symbol(Symbol::Rule(rule)), bodies.join("\n    | "));
        }
        let (head, bodies) =
            (printer.symbol(Symbol::Rule(rule)), productions.map(|own| printer.body(own)).collect::<Vec<_>>());
        let is_short = bodies.iter().map(|body| body.chars().count() + 3).sum::<usize>() <= LONGEST_LINE;
        let bar = if is_short { " | ".to_owned() } else { format!("\n{:1$} | ", "", head.chars().count()) };
        format!("{head} → {}", if bodies.is_empty() { "∅".to_owned() } else { bodies.join(&bar) })
    };
    let is_kept =
        |line: &&str| words::is_comment(line) && (notation != Notation::Yacc || line.trim_start().starts_with('/'));
    bnf.rule_ids().map(rule).chain(replaced.lines().filter(is_kept).map(str::to_owned)).collect::<Vec<_>>().join("\n")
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
    match &words::split(&format!("a {name}"), &mut Diagnostics::default())[..] {
        [_, token] if token.text == name && !token.means_empty() => Some(token.kind),
        _ => None,
    }
}

struct Printer<'a> {
    bnf: &'a Bnf,
    style: Style,
    is_read_by_letters: bool,
}

impl Printer<'_> {
    fn body(&self, production: &Production) -> String {
        let symbols: Vec<String> = production.body.iter().map(|&symbol| self.symbol(symbol)).collect();
        if symbols.is_empty() { "ε".to_owned() } else { symbols.join(" ") }
    }

    fn symbol(&self, symbol: Symbol) -> String {
        let name = self.bnf.name(symbol);
        let is_whole = !self.is_read_by_letters || words::letters(name).len() == 1;
        let is_special =
            matches!(name, "." | "∅" | "{" | "}" | "//") || (self.style.is_ebnf && "()[]{}".contains(name));
        let is_head = |name: &str| self.bnf.rule_named(name).is_some();
        match (symbol, kind_of(name)) {
            (Symbol::Rule(_), Some(Kind::Name)) if is_whole => name.to_owned(),
            (Symbol::Rule(_), _) if name.starts_with(char::is_alphanumeric) => format!("<{name}>"),
            (Symbol::Terminal(_), Some(Kind::Name | Kind::Sign))
                if is_whole && !is_special && !name.split('-').all(is_head) =>
            {
                name.to_owned()
            }
            _ => quoted(name),
        }
    }

    fn yacc_body(&self, production: &Production) -> String {
        let mut words: Vec<String> = production.body.iter().map(|&symbol| self.yacc_symbol(symbol)).collect();
        words.extend(words.is_empty().then(|| "%empty".to_owned()));
        words.extend(production.declared_precedence.iter().map(|(_, name)| format!("%prec {name}")));
        words.join(" ")
    }

    fn yacc_symbol(&self, symbol: Symbol) -> String {
        let name = self.bnf.name(symbol);
        match symbol {
            Symbol::Terminal(terminal)
                if self.bnf.vocabulary.terminals[terminal].quoted && !name.starts_with(['\'', '"']) =>
            {
                let quote = if name.chars().count() == 1 || name.starts_with('\\') { '\'' } else { '"' };
                format!("{quote}{name}{quote}")
            }
            Symbol::Terminal(_) if name == "\"" => "'\"'".to_owned(),
            Symbol::Terminal(_) => name.to_owned(),
            Symbol::Rule(_) => name.replace("$@", "action.").replace('\'', ".tail"),
        }
    }
}
