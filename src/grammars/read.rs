//! Gives a written grammar the points that the recursive-descent parser walks.

use super::notation::{self, Style};
use super::written::{Symbol, Term, Written};
use super::{Alternatives, Grammar, Item, ItemKind, Point, PointId, Rule, RuleId};

impl Grammar {
    /// Reads EBNF that has no errors.
    pub fn read(text: &str) -> Option<Self> {
        notation::read_quietly(text, Style::EBNF).map(|written| Self::new(&written))
    }

    pub fn new(written: &Written) -> Self {
        let mut grammar =
            Self { terminals: written.vocabulary.terminals.clone(), rules: Vec::new(), points: Vec::new() };
        for (name, bodies) in written.nonterminals.iter().zip(written.alternatives()) {
            let entry = grammar.new_point();
            let alternatives = grammar.alternatives(bodies.into_iter());
            let exit = grammar.new_point();
            grammar.rules.push(Rule { name: name.clone(), alternatives, entry, exit, follow: Default::default() });
        }
        super::points::link(&mut grammar);
        super::sets::compute(&mut grammar);
        grammar
    }

    fn alternatives<'a>(&mut self, bodies: impl Iterator<Item = &'a [Term]>) -> Alternatives {
        bodies.map(|body| body.iter().map(|term| self.item(term)).collect()).collect()
    }

    fn item(&mut self, term: &Term) -> Item {
        let point = self.new_point();
        let kind = match term {
            &Term::Symbol(Symbol::Terminal(terminal)) => ItemKind::Terminal(terminal),
            &Term::Symbol(Symbol::Rule(rule)) => ItemKind::Rule(rule),
            Term::Bracketed(bracket, inside) => {
                ItemKind::Bracketed(*bracket, self.alternatives(inside.iter().map(Vec::as_slice)))
            }
        };
        Item { point, kind }
    }

    fn new_point(&mut self) -> PointId {
        self.points.push(Point { rule: RuleId::new(self.rules.len()), ..Point::default() });
        PointId::new(self.points.len() - 1)
    }
}
