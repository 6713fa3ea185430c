//! The strategy of Báez and Vargas, steps 9 to 12 of their procedure.

use super::{Parser, Strategy};
use crate::grammars::acepta::{self, RuleSets};
use crate::grammars::parser::{Hints, Tree};
use crate::grammars::{Grammar, Neighbours, PointId, RuleId, Terminal};

pub struct Acepta {
    sets: Vec<RuleSets>,
    neighbours: Neighbours,
    /// The position of the token that the last error left next. One token gets one message.
    reported: Option<usize>,
}

impl Acepta {
    pub fn new(grammar: &Grammar, hints: &Hints) -> Self {
        Self {
            sets: acepta::sets(grammar, &hints.reserved_words),
            neighbours: Neighbours::new(grammar),
            reported: None,
        }
    }

    fn drop_while(&mut self, parser: &mut Parser, unwanted: impl Fn(&Self, Terminal) -> bool) {
        if parser.lookahead() != Grammar::END && unwanted(self, parser.lookahead()) {
            self.error(parser);
            parser.skip_while(|_, terminal| unwanted(self, terminal));
            self.reported = Some(parser.position());
        }
    }

    /// The paper's three conditions, and a fourth without which right programs would be refused:
    /// the token may not be one that can follow the rule.
    fn overflows(&self, rule: RuleId, terminal: Terminal) -> bool {
        let sets = &self.sets[rule.index()];
        sets.contenido_total.contains(terminal)
            && !sets.inicio.contains(terminal)
            && !self.neighbours.can_follow(terminal, terminal)
            && !sets.posterior.contains(terminal)
    }

    /// The paper's rule INICIAL, which takes the start rule again for as long as there is input.
    fn start_again(&mut self, parser: &mut Parser) {
        self.error(parser);
        self.drop_while(parser, |acepta, terminal| !acepta.sets[Grammar::START.index()].inicio.contains(terminal));
        if parser.has_leftovers() { parser.jump(parser.grammar.rules[Grammar::START].entry) } else { parser.exit() }
    }
}

impl Strategy for Acepta {
    /// *Salto* follows: the parser goes on past the terminal or the choice.
    fn error(&mut self, parser: &mut Parser) {
        parser.report_unless(self.reported == Some(parser.position()));
        self.reported = Some(parser.position());
    }

    fn before_step(&mut self, parser: &mut Parser) {
        let rule = parser.rule();
        self.drop_while(parser, |acepta, terminal| !acepta.sets[rule.index()].acepta.contains(terminal));
    }

    /// *Bucle*: a token that can never stand twice in a row loses its repeats.
    fn matched(&mut self, parser: &mut Parser, matched: Terminal) {
        if !self.neighbours.can_follow(matched, matched) {
            self.drop_while(parser, |_, terminal| terminal == matched);
        }
    }

    /// *Salto* over a rule that the next token does not start.
    fn call(&mut self, parser: &mut Parser, rule: RuleId, next: PointId) {
        if parser.grammar.is_nullable(rule) || parser.grammar.first(rule).contains(parser.lookahead()) {
            parser.enter(rule, next);
        } else {
            self.no_alternative(parser, next);
        }
    }

    fn leave(&mut self, parser: &mut Parser) {
        if parser.has_leftovers() {
            return self.start_again(parser);
        }
        let rule = parser.rule();
        if parser.node() != Tree::ROOT && self.sets[rule.index()].stops_overflow {
            self.drop_while(parser, |acepta, terminal| acepta.overflows(rule, terminal));
        }
        parser.exit();
    }
}
