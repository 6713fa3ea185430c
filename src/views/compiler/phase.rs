//! The phases as the window presents them.

use crate::base::diagnostic::Origin;
use crate::base::messages::{Message, msg};
use crate::compiler::pipeline::{Compilation, SourceKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Scan,
    Parse,
    Analyse,
    Quads,
    Optimise,
    Code,
    Run,
}

impl Phase {
    pub const ALL: [Self; 7] =
        [Self::Scan, Self::Parse, Self::Analyse, Self::Quads, Self::Optimise, Self::Code, Self::Run];

    pub fn title_key(self) -> &'static str {
        match self {
            Self::Scan => "phase-scan",
            Self::Parse => "phase-parse",
            Self::Analyse => "phase-analyse",
            Self::Quads => "phase-quads",
            Self::Optimise => "phase-optimise",
            Self::Code => "phase-code",
            Self::Run => "phase-run",
        }
    }

    /// Whether the phase has a part in this kind of file at all.
    pub fn applies(self, compilation: &Compilation) -> bool {
        self.applies_to(compilation.options.kind)
    }

    pub fn applies_to(self, kind: SourceKind) -> bool {
        kind != SourceKind::Tm || self >= Self::Code
    }

    /// Whether it ran. Errors keep the later phases from running.
    pub fn ran(self, compilation: &Compilation) -> bool {
        match self {
            Self::Scan | Self::Parse | Self::Analyse => compilation.front.is_some(),
            Self::Optimise => compilation.back.as_ref().is_some_and(|back| back.optimisation.is_some()),
            _ => self.applies(compilation) && compilation.program().is_some(),
        }
    }

    /// How many events it recorded.
    pub fn event_count(self, compilation: &Compilation) -> usize {
        match (self, &compilation.front, &compilation.back) {
            (Self::Scan, Some(front), _) => front.syntax.scan.events.len(),
            (Self::Parse, Some(front), _) => front.syntax.parse.events.len(),
            (Self::Analyse, Some(front), _) => front.analysis.events.len(),
            (Self::Quads, _, Some(back)) => back.generated().events.len(),
            (Self::Optimise, _, Some(back)) => super::optimise::rewrites(back).len(),
            (Self::Code, _, Some(back)) => back.code.events.len(),
            _ => 0,
        }
    }

    pub fn error_count(self, compilation: &Compilation) -> usize {
        let origin = match self {
            Self::Scan => Origin::Scan,
            Self::Parse if compilation.loaded.is_none() => Origin::Parse,
            Self::Code if compilation.loaded.is_some() => Origin::Parse,
            Self::Analyse => Origin::Analyse,
            _ => return 0,
        };
        compilation.diagnostics.errors_in(origin)
    }

    /// A few words for the phase strip.
    pub fn status(self, compilation: &Compilation) -> Message {
        match (self, &compilation.front, &compilation.back) {
            _ if !self.applies(compilation) => msg!("status-not-for-tm"),
            _ if self.error_count(compilation) > 0 => msg!("status-errors", count = self.error_count(compilation)),
            (Self::Optimise, ..) if compilation.options.passes.is_none() => msg!("status-off"),
            _ if !self.ran(compilation) => msg!("status-blocked"),
            (Self::Scan, Some(front), _) => msg!("status-tokens", count = front.syntax.scan.tokens.len()),
            (Self::Parse, ..) => msg!("status-no-errors"),
            (Self::Analyse, Some(front), _) => {
                msg!("status-scopes", scopes = front.analysis.scopes.len(), names = front.analysis.symbols.len())
            }
            (Self::Quads, _, Some(back)) => msg!("status-quads", count = back.quads.list.len()),
            (Self::Optimise, ..) => msg!("status-rewrites", count = self.event_count(compilation)),
            (Self::Code, ..) => msg!("status-instructions", count = super::code::instruction_count(compilation)),
            _ => msg!("status-ready"),
        }
    }
}
