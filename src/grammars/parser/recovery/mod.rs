//! Ways to go on after a syntax error, one to a file.

mod acepta;
mod classic;
mod none;
pub mod panic;
pub mod repair;

use serde::{Deserialize, Serialize};

use super::descent::Parser;
use super::{Hints, Input, Parse};
use crate::grammars::{PointId, RuleId, Terminal};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Recovery {
    None,
    Classic,
    Panic,
    Acepta,
    #[default]
    Repair,
}

impl Recovery {
    pub const ALL: [Self; 5] = [Self::None, Self::Classic, Self::Panic, Self::Acepta, Self::Repair];

    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Classic => "classic",
            Self::Panic => "panic",
            Self::Acepta => "acepta",
            Self::Repair => "repair",
        }
    }

    /// The key of a line that says how it works.
    pub fn summary_key(self) -> &'static str {
        match self {
            Self::None => "recovery-none",
            Self::Classic => "recovery-classic",
            Self::Panic => "recovery-panic",
            Self::Acepta => "recovery-acepta",
            Self::Repair => "recovery-repair",
        }
    }

    pub(super) fn drive<'a>(self, parser: Parser<'a>, hints: &'a Hints, input: &'a Input<'a>) -> Parse {
        let grammar = parser.grammar;
        match self {
            Self::None => parser.run(none::StopAtFirst),
            Self::Classic => parser.run(classic::Classic::default()),
            Self::Panic => parser.run(panic::Panic::new(grammar)),
            Self::Acepta => parser.run(acepta::Acepta::new(grammar, hints)),
            Self::Repair => parser.run(repair::Repairer::new(grammar, hints, input)),
        }
    }
}

/// The places where a strategy can step in. Each required method must move the parser on.
pub(super) trait Strategy {
    /// The grammar wants `terminal`, and the next token is another.
    fn mismatch(&mut self, parser: &mut Parser, terminal: Terminal, next: PointId);

    /// The next token starts no branch of a choice that cannot be left out.
    fn no_alternative(&mut self, parser: &mut Parser, next: PointId);

    /// The dot is at the end of a rule.
    fn leave(&mut self, parser: &mut Parser);

    /// The start rule has been entered.
    fn started(&mut self, _parser: &mut Parser) {}

    fn before_step(&mut self, _parser: &mut Parser) {}

    fn call(&mut self, parser: &mut Parser, rule: RuleId, next: PointId) {
        parser.enter(rule, next);
    }

    fn matched(&mut self, _parser: &mut Parser, _terminal: Terminal) {}

    /// Whether to go round a repetition again though the next token starts none of its branches.
    fn insists(&mut self, _parser: &Parser, _branches: &[PointId], _next: PointId) -> bool {
        false
    }
}
