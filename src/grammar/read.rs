//! Reads the notation of `assets/grammars`: words between spaces, `→`, `|`, brackets and quoted terminals.

use std::iter::Peekable;
use std::str::SplitWhitespace;

use super::{Alternatives, Bracket, Grammar, Item, ItemKind, Point, PointId, Rule, RuleId, Terminal, TerminalName};

/// The head of a rule whose brackets do not pair up.
#[derive(Debug, PartialEq, Eq)]
pub struct UnbalancedRule(pub String);

impl Grammar {
    pub fn read(text: &str) -> Result<Self, UnbalancedRule> {
        let written = written_rules(text);
        let mut reader = Reader {
            heads: written.iter().map(|(head, _)| *head).collect(),
            grammar: Grammar {
                terminals: vec![TerminalName { text: "$".to_owned(), quoted: false }],
                rules: Vec::new(),
                points: Vec::new(),
            },
        };
        for (head, body) in &written {
            reader.rule(head, body).ok_or_else(|| UnbalancedRule((*head).to_owned()))?;
        }
        let mut grammar = reader.grammar;
        super::points::link(&mut grammar);
        super::sets::compute(&mut grammar);
        Ok(grammar)
    }
}

/// Each head with its body. A line without an arrow continues the rule above.
fn written_rules(text: &str) -> Vec<(&str, String)> {
    let mut rules: Vec<(&str, String)> = Vec::new();
    for line in text.lines().filter(|line| !line.starts_with('#')) {
        if let Some((head, body)) = line.split_once('→') {
            rules.push((head.trim(), body.to_owned()));
        } else if let Some((_, body)) = rules.last_mut() {
            body.push(' ');
            body.push_str(line);
        }
    }
    rules
}

type Words<'a> = Peekable<SplitWhitespace<'a>>;

struct Reader<'a> {
    heads: Vec<&'a str>,
    grammar: Grammar,
}

impl Reader<'_> {
    fn rule(&mut self, head: &str, body: &str) -> Option<()> {
        let entry = self.new_point();
        let alternatives = self.alternatives(&mut body.split_whitespace().peekable(), None)?;
        let exit = self.new_point();
        self.grammar.rules.push(Rule { name: head.to_owned(), alternatives, entry, exit, follow: Default::default() });
        Some(())
    }

    fn alternatives(&mut self, words: &mut Words, closing: Option<&str>) -> Option<Alternatives> {
        let mut alternatives = vec![Vec::new()];
        loop {
            match words.next() {
                word @ (None | Some(")" | "]" | "}")) => return (word == closing).then_some(alternatives),
                Some("|") => alternatives.push(Vec::new()),
                Some("ε") => {}
                Some(word) => {
                    let item = self.item(word, words)?;
                    alternatives.last_mut()?.push(item);
                }
            }
        }
    }

    fn item(&mut self, word: &str, words: &mut Words) -> Option<Item> {
        let point = self.new_point();
        let kind = if let Some(bracket) = Bracket::ALL.into_iter().find(|bracket| bracket.signs().0 == word) {
            ItemKind::Bracketed(bracket, self.alternatives(words, Some(bracket.signs().1))?)
        } else if let Some(rule) = self.heads.iter().position(|head| *head == word) {
            ItemKind::Rule(RuleId::new(rule))
        } else {
            ItemKind::Terminal(self.terminal(word))
        };
        Some(Item { point, kind })
    }

    fn terminal(&mut self, word: &str) -> Terminal {
        let unquoted = word.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let text = unquoted.unwrap_or(word);
        self.grammar.terminal_named(text).unwrap_or_else(|| {
            self.grammar.terminals.push(TerminalName { text: text.to_owned(), quoted: unquoted.is_some() });
            Terminal::new(self.grammar.terminals.len() - 1)
        })
    }

    fn new_point(&mut self) -> PointId {
        self.grammar.points.push(Point { rule: RuleId::new(self.grammar.rules.len()), ..Point::default() });
        PointId::new(self.grammar.points.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unclosed_bracket_names_its_rule() {
        assert_eq!(Grammar::read("a → b\nb → { x").unwrap_err(), UnbalancedRule("b".to_owned()));
    }
}
