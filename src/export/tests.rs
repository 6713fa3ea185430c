//! Damaged samples through every phase, view and export.

use fastrand::Rng;

use super::*;
use crate::base::messages::Locale;
use crate::compiler::pipeline::{Options, SourceKind, compile};
use crate::compiler::quads::optimise::Passes;
use crate::grammars::parser::Recovery;
use crate::platform::samples::SAMPLES;
use crate::views::compiler::FINISHED;
use crate::views::compiler::links::{Links, target_at};
use crate::views::compiler::phase::Phase;
use crate::views::compiler::{code, explain};

const PIECES: [&str; 40] = [
    "BEGIN ",
    " END",
    ";",
    "(",
    ")",
    "{",
    "}",
    "\"",
    "“",
    " IF ",
    " THEN ",
    " FI",
    " ELSE ",
    "x",
    ":=",
    ":",
    "=",
    "99999999999",
    "ñ",
    "\t",
    "\n",
    " PROC p ",
    "CALL ",
    "-",
    " VAR INT ",
    " INT k = ",
    " FOR ",
    " repeat ",
    " until ",
    " if ",
    " end ",
    " while ",
    ".",
    ",",
    "<",
    "'",
    "//",
    "*",
    "7",
    "\u{200b}",
];

fn damaged(text: &str, rng: &mut Rng) -> String {
    let mut text = text.to_owned();
    for _ in 0..rng.usize(..6).pow(2) {
        let start = text.floor_char_boundary(rng.usize(..=text.len()));
        let end = text.floor_char_boundary(start + [0, 0, 1, 3, 8, 40][rng.usize(..6)]);
        text.replace_range(start..end, if rng.usize(..3) == 0 { "" } else { PIECES[rng.usize(..PIECES.len())] });
    }
    text
}

#[test]
fn whatever_the_text_every_step_is_explained_and_every_export_is_written() {
    let mut rng = Rng::with_seed(1);
    for round in 0..450 {
        let (text, locale) = (damaged(SAMPLES[round % SAMPLES.len()].text, &mut rng), Locale::ALL[round % 2]);
        let kind = SourceKind::of(SAMPLES[round % SAMPLES.len()].file_name.as_ref(), &text);
        let (recovery, passes) = (Recovery::ALL[rng.usize(..7).min(4)], rng.bool().then_some(Passes::ALL));
        let compiled =
            Compiled::new(compile(&*text, Options { kind, recovery, passes, record: true, ..Options::default() }));
        for (subject, ..) in Subject::TABLE.into_iter().filter(|(subject, ..)| subject.obstacle(&compiled).is_none()) {
            let mut written = Vec::new();
            let (job, formats) = (
                Job { compiled: &compiled, name: "a", locale, inputs: &[3, 4], manner: Manner::default() },
                subject.formats(),
            );
            // Pictures and runs are slow, and have tests of their own.
            let format =
                Some(formats[rng.usize(..formats.len())]).filter(|&format| format != Format::Png).unwrap_or_default();
            if subject == Subject::Report && round % 20 > 0 {
                continue;
            }
            job.write(subject, format, &mut written).unwrap();
            assert!(!written.is_empty() || subject == Subject::Flow, "{subject:?} of {text}");
        }
        for phase in Phase::ALL {
            for step in 0..phase.event_count(&compiled) + 2 {
                let explanation = explain::step(&compiled, phase, step);
                assert!(
                    !explanation.sentence.text(locale).is_empty()
                        && explanation.span.is_none_or(|span| text.get(span.range()).is_some()),
                    "{text}"
                );
            }
        }
        for target in (0..text.len() as u32).step_by(5).filter_map(|offset| target_at(&compiled, offset)) {
            let links = Links::of(&compiled, target);
            assert!(links.includes(&compiled, target), "{text}");
            code::table(&compiled, FINISHED, locale).locate(&links.places());
        }
        for edit in compiled.diagnostics.shown().iter().flat_map(|found| &found.fix) {
            assert!(text.get(edit.span.range()).is_some(), "{text}");
        }
    }
}
