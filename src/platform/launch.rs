//! What the two front ends share at the start.

use std::path::PathBuf;

use crate::base::messages::Locale;
use crate::compiler::pipeline::{Generator, Options, SourceKind};
use crate::compiler::quads::optimise::Passes;
use crate::grammars::parser::Recovery;

/// What the command line asks of the window.
#[derive(Clone, Debug, Default)]
pub struct Launch {
    pub files: Vec<PathBuf>,
    pub locale: Option<Locale>,
    pub kind: Option<SourceKind>,
    pub recovery: Option<Recovery>,
    pub generator: Generator,
    pub passes: Option<Passes>,
}

impl Launch {
    /// How a program is compiled until the user chooses otherwise.
    pub fn options(&self, usual_recovery: Recovery) -> Options {
        let recovery = self.recovery.unwrap_or(usual_recovery);
        Options { recovery, generator: self.generator, passes: self.passes, ..Options::default() }
    }
}

pub fn system_locale() -> Locale {
    sys_locale::get_locale().map_or(Locale::English, |tag| Locale::from_tag(&tag))
}
