//! Gives a written grammar the points that the recursive-descent parser walks.
//!
//! Their FIRST and FOLLOW are those of the grammar's BNF, in which each pair of brackets is a nonterminal.

use super::bnf::Bnf;
use super::first_follow::{Rest, Sets};
use super::notation::{self, Style};
use super::written::{Symbol, Term, Written};
use super::{Action, Alternatives, Bracket, Grammar, Item, Point, PointId, Rule, RuleId};

impl Grammar {
    /// Reads EBNF that has no errors.
    pub fn read(text: &str) -> Option<Self> {
        let written = notation::read_quietly(text, Style::EBNF)?;
        let bnf = Bnf::of(&written);
        Some(Self::new(&written, &bnf, &Sets::new(&bnf)))
    }

    pub fn new(written: &Written, bnf: &Bnf, sets: &Sets) -> Self {
        let mut linker = Linker { bnf, sets, points: Vec::new() };
        let rules =
            bnf.rule_ids().zip(written.alternatives()).map(|(rule, bodies)| linker.rule(rule, &bodies)).collect();
        Self { terminals: written.vocabulary.terminals.clone(), rules, points: linker.points }
    }
}

/// Works from the end of a rule to its start, so that a point is made after the one that it leads to.
struct Linker<'a> {
    bnf: &'a Bnf,
    sets: &'a Sets,
    points: Vec<Point>,
}

impl Linker<'_> {
    fn rule(&mut self, rule: RuleId, bodies: &[&[Term]]) -> Rule {
        let exit = self.add(rule, Rest::empty());
        let (alternatives, branches) = self.branches(rule, bodies, exit);
        let entry = if let [only] = branches[..] {
            only
        } else {
            let choice = self.add_before(Symbol::Rule(rule), exit);
            self.points[choice].action = Action::Choose { bracket: Bracket::Group, branches, next: exit };
            choice
        };
        let follow = self.sets.follow[rule.index()].clone();
        Rule { name: self.bnf.rule_name(rule).to_owned(), alternatives, entry, exit, follow }
    }

    /// The items of each of a nonterminal's bodies, and the point where each starts. All lead to `after`.
    fn branches(
        &mut self,
        head: RuleId,
        bodies: &[impl AsRef<[Term]>],
        after: PointId,
    ) -> (Alternatives, Vec<PointId>) {
        let with_symbols = bodies.iter().zip(self.bnf.alternatives(head));
        with_symbols.map(|(terms, production)| self.sequence(terms.as_ref(), &production.body, after)).unzip()
    }

    fn sequence(&mut self, terms: &[Term], symbols: &[Symbol], mut next: PointId) -> (Vec<Item>, PointId) {
        let mut items = Vec::new();
        for (term, &symbol) in terms.iter().zip(symbols).rev() {
            let point = self.add_before(symbol, next);
            let mut item = Item { point, inside: Vec::new() };
            self.points[point].action = match (term, symbol) {
                (_, Symbol::Terminal(terminal)) => Action::Match { terminal, next },
                (Term::Symbol(_), Symbol::Rule(rule)) => Action::Call { rule, next },
                (&Term::Bracketed(bracket, ref bodies), Symbol::Rule(head)) => {
                    let after_branch = if bracket == Bracket::Repetition { point } else { next };
                    let (inside, branches) = self.branches(head, bodies, after_branch);
                    item.inside = inside;
                    Action::Choose { bracket, branches, next }
                }
            };
            items.push(item);
            next = point;
        }
        items.reverse();
        (items, next)
    }

    fn add_before(&mut self, symbol: Symbol, next: PointId) -> PointId {
        self.add(self.points[next].rule, self.sets.rest_from(symbol, &self.points[next].rest))
    }

    fn add(&mut self, rule: RuleId, rest: Rest) -> PointId {
        self.points.push(Point { rule, action: Action::Return, rest });
        PointId::new(self.points.len() - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_expression_grammar_has_the_textbook_sets() {
        let text = "E → T E'\nE' → + T E' | ε\nT → F T'\nT' → * F T' | ε\nF → \"(\" E \")\" | id";
        let grammar = Grammar::read(text).unwrap();
        let sets = |name: &str| {
            let rule = grammar.rule_named(name).unwrap();
            let joined = |set| grammar.names(set).collect::<Vec<_>>().join(" ");
            (joined(grammar.first(rule)), grammar.is_nullable(rule), joined(&grammar.rules[rule].follow))
        };
        assert_eq!(sets("E"), ("( id".into(), false, "$ )".into()));
        assert_eq!(sets("T'"), ("*".into(), true, "$ + )".into()));
        assert_eq!(sets("F"), ("( id".into(), false, "$ + * )".into()));
    }
}
