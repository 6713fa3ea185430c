//! The user's messages and actions for a table's empty cells.
//!
//! Each is a comment line of the grammar's file, so that other tools still read the file:
//! `#on-error.v1 LL R a REPLACE(R S) RETAIN : A comma is missing`.
//! Version 1 names an LR state by its number, and version 2 by its items.

use super::state_names::{self, StateName};
use super::words::{self, Kind, Token};
use super::{Notation, quoted_if_needed};
use crate::base::diagnostic::{Diagnostics, Mistake, doubt};
use crate::base::messages::msg;
use crate::base::source::{Span, abridged};
use crate::grammars::bnf::Bnf;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, Terminal};

const MARK: &str = "on-error.v";

/// A row of one of the tables. LR(0), SLR(1) and LALR(1) have the same states, and so share entries.
#[derive(Clone, Debug)]
pub enum Place {
    /// By the top of the stack.
    Ll(Symbol),
    Lr(StateName),
    CanonicalLr(StateName),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remedy {
    Pop,
    /// The last symbol ends on top.
    Push(Vec<Symbol>),
    Advance,
    Exit,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub place: Place,
    pub terminal: Terminal,
    pub remedies: Vec<Remedy>,
    /// The remedies as they were written.
    pub actions: String,
    pub message: String,
    /// Of its line.
    pub span: Span,
}

pub fn read(text: &str, bnf: &Bnf, diagnostics: &mut Diagnostics) -> Vec<Entry> {
    let mut entries = Vec::new();
    let mut start = 0;
    for line in text.split_inclusive('\n') {
        let span = Span::new(start, start + line.trim_end().len());
        start += line.len();
        if let Some(rest) = after_mark(line) {
            entries.extend(entry(rest, span, bnf).map_err(|(span, problem)| diagnostics.push(doubt(span, problem))));
        }
    }
    entries
}

/// The rest of a line, if it is an entry's.
pub fn after_mark(line: &str) -> Option<&str> {
    line.trim().trim_start_matches(['#', '/']).strip_prefix(MARK).filter(|_| words::is_comment(line))
}

pub fn line(start: &str, actions: &str, message: &str) -> String {
    format!("{start} {} : {}", actions.trim(), message.trim()).trim_end().to_owned()
}

/// The start of the line for a cell, in the earliest version that can say it.
pub fn line_start(bnf: &Bnf, notation: Notation, place: &Place, terminal: Terminal) -> String {
    let name = |symbol| match symbol {
        Symbol::Terminal(Grammar::END) => "$".to_owned(),
        _ => quoted_if_needed(bnf.name(symbol)),
    };
    let state = |table, state: &StateName| match state {
        StateName::Number(number) => format!("1 {table} {number}"),
        StateName::Kernel { items, .. } => {
            format!(
                "2 {table} {}",
                items.iter().map(|item| state_names::spell(item, bnf)).collect::<Vec<_>>().join(" ")
            )
        }
    };
    let version_and_row = match place {
        Place::Ll(symbol) => format!("1 LL {}", name(*symbol)),
        Place::Lr(own) => state("LR", own),
        Place::CanonicalLr(own) => state("LR1", own),
    };
    let comment = if notation == Notation::Yacc { "//" } else { "#" };
    format!("{comment}{MARK}{version_and_row} {}", name(Symbol::Terminal(terminal)))
}

fn entry(line: &str, span: Span, bnf: &Bnf) -> Result<Entry, Mistake> {
    let malformed = || (span, msg!("entry-malformed"));
    let (version, line) = line.split_once(char::is_whitespace).ok_or_else(malformed)?;
    if !matches!(version, "1" | "2") {
        return Err((span, msg!("entry-version")));
    }
    let (kernel, line) = match line.trim_start().split_once(char::is_whitespace) {
        Some((table @ ("LR" | "LR1"), rest)) if version == "2" => {
            let (name, rest) = state_names::read(rest, bnf).ok_or((span, msg!("entry-no-items")))?;
            // With a number in the items' place, the rest reads as in version 1.
            (Some(name), format!("{table} 0 {rest}"))
        }
        _ => (None, line.to_owned()),
    };
    let line = line.as_str();
    // The message is free text, so a quote left open in it is no mistake.
    let tokens = words::split(line).tokens;
    let [table, row, column, rest @ ..] = &tokens[..] else { return Err(malformed()) };
    let unknown = |token: &Token| (span, msg!("entry-unknown-symbol", name = abridged(&token.text, 24)));
    let symbol = |token: &Token| {
        // In quotes, `$` is the grammar's own terminal and not the end of the input.
        let dollar = bnf.symbol_named("'$'").filter(|_| token.kind == Kind::Quoted && token.text == "$");
        dollar.or(bnf.symbol_named(&token.text)).ok_or_else(|| unknown(token))
    };
    let state = || kernel.or_else(|| row.text.parse().ok().map(StateName::Number)).ok_or_else(malformed);
    let place = match table.text.as_str() {
        "LL" => Place::Ll(symbol(row)?),
        "LR" => Place::Lr(state()?),
        "LR1" => Place::CanonicalLr(state()?),
        _ => return Err(malformed()),
    };
    let terminal = match symbol(column)? {
        Symbol::Terminal(terminal) => terminal,
        Symbol::Rule(_) => bnf.terminal_named(&column.text).ok_or_else(|| unknown(column))?,
    };
    let colon = rest.iter().position(|token| token.kind == Kind::Arrow && token.text == ":").ok_or_else(malformed)?;
    let mut remedies = Vec::new();
    let mut words = rest[..colon].iter();
    while let Some(word) = words.next() {
        for action in word.text.to_uppercase().split('-').filter(|action| !matches!(*action, "" | ",")) {
            let mut pushed = || {
                words.next().filter(|open| open.is_sign("(")).ok_or_else(malformed)?;
                let symbols = words.by_ref().take_while(|close| !close.is_sign(")")).map(symbol);
                symbols.collect::<Result<_, _>>().map(Remedy::Push)
            };
            match action {
                "POP" => remedies.push(Remedy::Pop),
                "PUSH" => remedies.push(pushed()?),
                "REPLACE" => remedies.extend([Remedy::Pop, pushed()?]),
                "ADVANCE" => remedies.push(Remedy::Advance),
                "EXIT" => remedies.push(Remedy::Exit),
                "RETAIN" => {}
                _ => return Err((span, msg!("entry-unknown-action", name = abridged(action, 24)))),
            }
        }
    }
    let colon = rest[colon].span;
    let actions = line[column.span.end as usize..colon.start as usize].trim().to_owned();
    let message = line[colon.end as usize..].trim().to_owned();
    Ok(Entry { place, terminal, remedies, actions, message, span })
}
