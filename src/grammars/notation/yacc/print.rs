//! Writes a transformed grammar into its Yacc file. What the transformation has not touched stays as it was typed.

use std::collections::{HashMap, HashSet};

use super::MID_RULE;
use crate::base::messages::{Message, msg};
use crate::base::source::{Edit, Span, abridged};
use crate::grammars::bnf::{Bnf, Production};
use crate::grammars::notation::Rewriting;
use crate::grammars::written::{Symbol, Written, YaccText};
use crate::grammars::{Grammar, RuleId};

const LONGEST_LIST: usize = 300;

type Names<'a> = (&'a str, Vec<&'a str>);

struct Printer<'a> {
    text: &'a str,
    old: &'a Bnf,
    new: &'a Bnf,
    /// The old productions, without the mid-rule actions.
    typed: Vec<(&'a Production, YaccText)>,
    texts: HashMap<Names<'a>, YaccText>,
}

pub fn rewrite(text: &str, written: &Written, old: &Bnf, new: &Bnf) -> Rewriting {
    // Yacc has no brackets, so the productions are those that were written, in their order.
    let pairs = old.numbered().zip(&written.productions);
    let typed: Vec<_> = pairs.filter_map(|((_, own), written)| Some((own, written.yacc?))).collect();
    let texts = typed.iter().rev().map(|&(own, text)| (old.names(own), text)).collect();
    let printer = Printer { text, old, new, typed, texts };
    let mut edits = printer.edits(written.span.start);
    let start = printer.symbol(Symbol::Rule(Grammar::START));
    edits.extend(written.start_span.filter(|span| text[span.range()] != start).map(|span| Edit::new(span, start)));
    Rewriting { edits, warnings: printer.losses() }
}

impl Printer<'_> {
    /// A changed rule goes where its head first stood, with the new nonterminals below it.
    fn edits(&self, first_rule: u32) -> Vec<Edit> {
        let mut replacements = self.replacements();
        let mut edits = Vec::new();
        if let Some(rules) = replacements.remove(&None) {
            edits.push(Edit::new(Span::empty_at(first_rule), rules.join("\n") + "\n"));
        }
        for run in self.typed.chunk_by(|one, next| one.1.rule == next.1.rule) {
            let head = run[0].0.head;
            let span = run[0].1.rule;
            match replacements.remove(&Some(head)) {
                Some(rules) if self.is_unchanged(head) => {
                    let end = if self.text[span.range()].ends_with(';') { "" } else { " ;" };
                    edits.push(Edit::new(Span::empty_at(span.end), format!("{end}\n{}", rules.join("\n"))));
                }
                Some(rules) => edits.push(Edit::new(span, rules.join("\n"))),
                None if self.is_unchanged(head) => {}
                None => edits.push(Edit::new(self.with_line_end(span), "")),
            }
        }
        edits
    }

    /// The text of each changed or new rule, by the old nonterminal in whose place it goes.
    fn replacements(&self) -> HashMap<Option<RuleId>, Vec<String>> {
        let rewritten = self.new.numbered().filter(|(_, own)| !self.texts.contains_key(&self.new.names(own)));
        let used: HashSet<Symbol> = rewritten.flat_map(|(_, own)| own.body.iter().copied()).collect();
        let mut replacements = HashMap::<_, Vec<String>>::new();
        let mut place = None;
        let mut actions = Vec::new();
        for rule in self.new.rule_ids() {
            let name = self.new.rule_name(rule);
            if name.starts_with(MID_RULE) {
                // In an untouched production the action itself stands for its nonterminal.
                actions.extend(used.contains(&Symbol::Rule(rule)).then(|| self.rule(rule)));
                continue;
            }
            let old = self.old.rule_named(name);
            place = old.or(place);
            if !old.is_some_and(|old| self.is_unchanged(old)) {
                replacements.entry(place).or_default().push(self.rule(rule));
            }
        }
        if !actions.is_empty() {
            replacements.entry(place).or_default().extend(actions);
        }
        replacements
    }

    fn is_unchanged(&self, old: RuleId) -> bool {
        let before = self.old.alternatives(old).map(|own| self.old.names(own));
        let after = |new| self.new.alternatives(new).map(|own| self.new.names(own));
        self.new.rule_named(self.old.rule_name(old)).is_some_and(|new| before.eq(after(new)))
    }

    fn with_line_end(&self, span: Span) -> Span {
        let fills_lines =
            self.text[..span.start as usize].ends_with('\n') && self.text[span.end as usize..].starts_with('\n');
        if fills_lines { Span { end: span.end + 1, ..span } } else { span }
    }

    fn rule(&self, rule: RuleId) -> String {
        let bodies: Vec<String> = self.new.alternatives(rule).map(|own| self.body(own)).collect();
        format!("{} : {} ;", self.symbol(Symbol::Rule(rule)), bodies.join("\n    | "))
    }

    fn body(&self, production: &Production) -> String {
        let typed = self.texts.get(&self.new.names(production)).map(|own| &self.text[own.alternative.range()]);
        if let Some(typed) = typed.filter(|typed| !typed.is_empty()) {
            return typed.to_owned();
        }
        let mut words: Vec<String> = production.body.iter().map(|&symbol| self.symbol(symbol)).collect();
        words.extend(words.is_empty().then(|| "%empty".to_owned()));
        words.extend(production.declared_precedence.iter().map(|(_, name)| format!("%prec {name}")));
        words.join(" ")
    }

    fn symbol(&self, symbol: Symbol) -> String {
        let name = self.new.name(symbol);
        let is_enclosed = name.len() > 2 && name.starts_with(['\'', '"']);
        match symbol {
            Symbol::Terminal(terminal) if self.new.vocabulary.terminals[terminal].quoted && !is_enclosed => {
                let is_character = name.chars().count() == 1 || name.starts_with('\\');
                let is_string =
                    || !self.text.contains(&format!("'{name}'")) && self.text.contains(&format!("\"{name}\""));
                if is_character && !is_string() { format!("'{name}'") } else { format!("\"{name}\"") }
            }
            Symbol::Terminal(_) => name.to_owned(),
            Symbol::Rule(_) => self.free_name(name),
        }
    }

    /// Yacc's names have no primes. A second transformation must not take a name that the first has made.
    fn free_name(&self, name: &str) -> String {
        let mut free = name.replace(MID_RULE, "action.").replace('\'', ".tail");
        while free != name && self.old.symbol_named(&free).is_some() {
            free.push('_');
        }
        free
    }

    /// What the productions that are gone had, and their successors lack.
    fn losses(&self) -> Vec<Message> {
        let kept: HashSet<Names> = self.new.numbered().map(|(_, own)| self.new.names(own)).collect();
        let mut made: Vec<&Production> = self.new.numbered().map(|(_, own)| own).collect();
        made.retain(|own| !self.texts.contains_key(&self.new.names(own)));
        if made.is_empty() {
            return Vec::new();
        }
        let gone = || self.typed.iter().filter(|(own, _)| !kept.contains(&self.old.names(own)));
        let spelt = |own: &Production| format!("{} → {}", self.old.rule_name(own.head), self.old.spell(&own.body));
        let mut carried: Vec<&str> =
            made.iter().filter_map(|own| Some(&*own.declared_precedence.as_ref()?.1)).collect();
        let mut losses = Vec::new();
        for (own, _) in gone() {
            let Some((_, name)) = &own.declared_precedence else { continue };
            match carried.iter().position(|other| other == name) {
                Some(at) => drop(carried.swap_remove(at)),
                None => losses.push(msg!("transform-drops-prec", name = name.as_str(), production = spelt(own))),
            }
        }
        let with_code: Vec<String> = gone().filter(|(_, text)| text.has_code).map(|(own, _)| spelt(own)).collect();
        if !with_code.is_empty() {
            let productions = abridged(&with_code.join(",  "), LONGEST_LIST);
            losses.push(msg!("transform-drops-actions", productions = productions, count = with_code.len()));
        }
        let is_ranked =
            |id| self.old.precedence(id).is_some() && !kept.contains(&self.old.names(&self.old.productions[id]));
        losses.extend(self.old.numbered().any(|(id, _)| is_ranked(id)).then(|| msg!("transform-yacc")));
        losses
    }
}
