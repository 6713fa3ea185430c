//! No recovery: the first error ends the parse.

use super::{Parser, Strategy};
use crate::grammars::{PointId, Terminal};

pub struct StopAtFirst;

impl Strategy for StopAtFirst {
    fn mismatch(&mut self, parser: &mut Parser, _terminal: Terminal, next: PointId) {
        self.no_alternative(parser, next);
    }

    fn no_alternative(&mut self, parser: &mut Parser, _next: PointId) {
        parser.report();
        parser.stop();
    }

    fn leave(&mut self, parser: &mut Parser) {
        if parser.has_leftovers() {
            parser.report();
        }
        parser.exit();
    }
}
