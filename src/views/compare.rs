//! All the recovery strategies on the same text.

use super::Compiled;
use crate::diagnostic::{Diagnostic, Diagnostics, Origin};
use crate::parser::{Leaf, Recovery};
use crate::scanner::scan;

#[derive(Clone, Debug)]
pub struct Outcome {
    pub recovery: Recovery,
    /// The syntax errors that are shown.
    pub messages: Vec<Diagnostic>,
    pub errors: usize,
    pub skipped: usize,
    pub inserted: usize,
    /// Tokens respelt or moved.
    pub changed: usize,
}

impl Compiled {
    pub fn comparison(&self) -> &[Outcome] {
        self.comparison.get_or_init(|| {
            let Some(language) = self.front.as_ref().map(|front| front.syntax.language) else { return Vec::new() };
            let mut lexical = Diagnostics::default();
            let tokens = scan(self.source.text(), language.lexicon, false, &mut lexical);
            let outcome = |recovery| {
                let mut diagnostics = lexical.clone();
                let syntax = language.parse(self.source.clone(), tokens.clone(), recovery, false, &mut diagnostics);
                let count = |counts: fn(&Leaf) -> bool| syntax.parse.tree.leaves().filter(counts).count();
                Outcome {
                    recovery,
                    messages: diagnostics
                        .shown()
                        .iter()
                        .filter(|found| found.origin == Origin::Parse)
                        .cloned()
                        .collect(),
                    errors: diagnostics.errors_in(Origin::Parse),
                    skipped: count(|leaf| matches!(leaf, Leaf::Skipped(_))),
                    inserted: count(|leaf| matches!(leaf, Leaf::Invented(_))),
                    changed: count(|leaf| matches!(leaf, Leaf::Respelt(..) | Leaf::Moved(_))),
                }
            };
            Recovery::ALL.map(outcome).into()
        })
    }
}
