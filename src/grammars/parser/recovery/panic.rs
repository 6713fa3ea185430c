//! Panic mode (Louden, section 4.5.1): each rule checks the input on the way in and on the way out,
//! and skips to a token of its synchronising set.

use super::{Parser, Strategy};
use crate::grammars::parser::{NodeId, Tree};
use crate::grammars::{Action, Grammar, PointId, RuleId, Terminal, TerminalSet};

pub struct Panic {
    closers: Vec<PointId>,
    /// Set by an error and cleared by a match, so that one mistake is reported once.
    silent: bool,
}

impl Panic {
    pub fn new(grammar: &Grammar) -> Self {
        Self { closers: closers(grammar), silent: false }
    }

    fn synchronises(&self, parser: &Parser, terminal: Terminal) -> bool {
        terminal == Grammar::END
            || handed_down(parser.tree(), parser.node(), &self.closers)
                .any(|point| parser.grammar.points[point].rest.first.contains(terminal))
    }

    /// The book's `error; scanto(FIRST ∪ synchset)`.
    fn scan_to_known_token(&mut self, parser: &mut Parser) {
        self.error(parser);
        let first = parser.grammar.first(parser.rule());
        parser.skip_while(|parser, terminal| !first.contains(terminal) && !self.synchronises(parser, terminal));
    }

    fn check_entry(&mut self, parser: &mut Parser) {
        let first = parser.grammar.first(parser.rule());
        let nullable = parser.grammar.is_nullable(parser.rule());
        if first.contains(parser.lookahead()) || (nullable && self.synchronises(parser, parser.lookahead())) {
            return;
        }
        self.scan_to_known_token(parser);
        if !first.contains(parser.lookahead()) {
            parser.exit();
        }
    }
}

impl Strategy for Panic {
    fn error(&mut self, parser: &mut Parser) {
        parser.report_unless(self.silent);
        self.silent = true;
    }

    fn started(&mut self, parser: &mut Parser) {
        self.check_entry(parser);
    }

    fn call(&mut self, parser: &mut Parser, rule: RuleId, next: PointId) {
        if parser.enter(rule, next) {
            self.check_entry(parser);
        }
    }

    fn matched(&mut self, _parser: &mut Parser, _terminal: Terminal) {
        self.silent = false;
    }

    fn leave(&mut self, parser: &mut Parser) {
        if !self.synchronises(parser, parser.lookahead()) {
            self.scan_to_known_token(parser);
        }
        parser.exit();
    }
}

/// The synchronising set of the rule open at `node`.
pub fn synchronising_set(grammar: &Grammar, tree: &Tree, node: NodeId) -> TerminalSet {
    let mut set: TerminalSet = [Grammar::END].into_iter().collect();
    for point in handed_down(tree, node, &closers(grammar)) {
        set.add_all(&grammar.points[point].rest.first);
    }
    set
}

/// The points whose FIRST sets make up a synchronising set. Each call adds the point after it, and
/// a call between parentheses starts afresh.
fn handed_down(tree: &Tree, node: NodeId, closers: &[PointId]) -> impl Iterator<Item = PointId> {
    let mut inside_parentheses = false;
    tree.resumes(node).take_while(move |point| !std::mem::replace(&mut inside_parentheses, closers.contains(point)))
}

/// The points before the `)` of each `"(" rule ")"`.
fn closers(grammar: &Grammar) -> Vec<PointId> {
    let after_sign = |action: &Action, sign: &str| match *action {
        Action::Match { terminal, next } if grammar.terminals[terminal].text == sign => Some(next),
        _ => None,
    };
    let closer = |action: &Action| match grammar.points[after_sign(action, "(")?].action {
        Action::Call { next, .. } => after_sign(&grammar.points[next].action, ")").map(|_| next),
        _ => None,
    };
    grammar.points.iter().filter_map(|point| closer(&point.action)).collect()
}
