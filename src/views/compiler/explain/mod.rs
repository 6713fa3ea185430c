//! The sentence for each step: what happened and why, with its real values.

mod actions;
mod analyse;
mod descent;
mod generate;
mod parse;
mod purpose;
mod rewrites;
mod run;
mod scan;
mod terms;

pub use descent::Narrator;
pub use parse::attempt;
pub use run::run;
pub use scan::{by_character, step_after_characters};

use super::phase::Phase;
use crate::base::messages::{Message, msg};
use crate::base::source::{Span, abridged};
use crate::compiler::pipeline::Compilation;

pub struct Explanation {
    pub sentence: Message,
    /// The text that the step is about.
    pub span: Option<Span>,
}

impl Explanation {
    fn at(span: Span, sentence: Message) -> Self {
        Self { sentence, span: Some(span) }
    }
}

impl From<Message> for Explanation {
    fn from(sentence: Message) -> Self {
        Self { sentence, span: None }
    }
}

/// For a step of a compiler phase. Step 0 introduces the phase, and a step past its last sums it up.
pub fn step(compilation: &Compilation, phase: Phase, step: usize) -> Explanation {
    match (phase, &compilation.front, &compilation.back) {
        (Phase::Scan, Some(front), _) => scan::explain(compilation, &front.syntax, step),
        (Phase::Parse, Some(front), _) => parse::explain(compilation, &front.syntax, step),
        (Phase::Analyse, Some(front), _) => analyse::explain(compilation, front, step),
        (Phase::Quads, Some(front), Some(back)) => actions::explain(front, back, step),
        (Phase::Optimise, Some(front), Some(back)) if back.optimisation.is_some() => {
            rewrites::explain(front, back, step)
        }
        (Phase::Code, Some(front), Some(back)) => generate::code(compilation, front, back, step),
        _ => not_run(compilation, phase).into(),
    }
}

/// Why a phase has no steps.
pub fn not_run(compilation: &Compilation, phase: Phase) -> Message {
    match compilation.diagnostics.first_error() {
        _ if !phase.applies(compilation) => msg!("step-not-for-tm"),
        Some(error) => {
            msg!("step-blocked", line = compilation.source.line_of(error.span.start), error = error.message.clone())
        }
        None if phase == Phase::Optimise => msg!("step-optimise-off"),
        None => msg!("step-loaded", count = super::code::instruction_count(compilation)),
    }
}

fn excerpt(compilation: &Compilation, span: Span) -> String {
    abridged(compilation.source.slice(span), 40)
}

#[cfg(test)]
mod tests;
