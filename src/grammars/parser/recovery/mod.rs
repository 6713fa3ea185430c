//! Ways to go on after a syntax error, one to a file.

mod acepta;
mod classic;
mod none;
pub mod panic;
pub mod repair;

use serde::{Deserialize, Serialize};

use super::descent::{Parser, Strategy};
use super::{Hints, Input, Parse};
use crate::grammars::Grammar;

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
}

pub fn parse<'a>(
    grammar: &'a Grammar,
    hints: &'a Hints,
    input: &'a Input<'a>,
    recovery: Recovery,
    record: bool,
) -> Parse {
    let parser = Parser::new(grammar, input.terminals, record);
    match recovery {
        Recovery::None => parser.run(none::StopAtFirst),
        Recovery::Classic => parser.run(classic::Classic::default()),
        Recovery::Panic => parser.run(panic::Panic::new(grammar)),
        Recovery::Acepta => parser.run(acepta::Acepta::new(grammar, hints)),
        Recovery::Repair => parser.run(repair::Repairer::new(grammar, hints, input)),
    }
}
