//! The recovery of a first hand-written parser (Louden, section 4.5.3): report everything, skip little.

use std::collections::BTreeMap;

use super::{Parser, Strategy};
use crate::grammars::parser::NodeId;
use crate::grammars::{Action, Grammar, PointId, Terminal};

#[derive(Default)]
pub struct Classic {
    /// For each open repetition, the position at which it last went round by force.
    forced_passes: BTreeMap<(NodeId, PointId), usize>,
}

impl Strategy for Classic {
    fn mismatch(&mut self, parser: &mut Parser, terminal: Terminal, next: PointId) {
        parser.report_at(parser.position(), [terminal].into_iter().collect(), None);
        parser.invent(terminal, next);
    }

    fn no_alternative(&mut self, parser: &mut Parser, next: PointId) {
        parser.report_at(parser.position(), parser.grammar.points[parser.point()].rest.first.clone(), None);
        parser.skip();
        parser.jump(next);
    }

    fn leave(&mut self, parser: &mut Parser) {
        if parser.has_leftovers() {
            parser.report_at(parser.position(), [Grammar::END].into_iter().collect(), None);
        }
        while self.forced_passes.last_key_value().is_some_and(|((node, _), _)| *node >= parser.node()) {
            self.forced_passes.pop_last();
        }
        parser.exit();
    }

    /// A list such as `{ ";" statement }` ends only at a token that may follow it.
    fn insists(&mut self, parser: &Parser, branches: &[PointId], next: PointId) -> bool {
        let grammar = parser.grammar;
        let starts_with_one_token =
            matches!(branches, [only] if matches!(grammar.points[*only].action, Action::Match { .. }));
        let position = parser.position();
        starts_with_one_token
            && parser.lookahead() != Grammar::END
            && !grammar.possible_at(next).contains(parser.lookahead())
            && self.forced_passes.insert((parser.node(), parser.point()), position) != Some(position)
    }
}
