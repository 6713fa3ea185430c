//! Damaged samples, and the texts with which the fuzzer once brought a reader down.

use fastrand::Rng;

use crate::support::exercise::{READERS, exercise};

const PIECES: [&str; 24] = [
    "→", " -> ", "|", "\n", "(", ")", "[", "]", "{", "}", "*", "+", "'", "\"", "ε", "∅", "$", ".", "%%", " E ", "<",
    ">", "\\", "ñ",
];

#[test]
fn whatever_the_text_every_page_of_a_study_is_made() {
    let (mut rng, mut clean) = (Rng::with_seed(1), 0);
    for (reader, folder) in [("grammar", "samples/grammars"), ("regex", "samples/automata")] {
        for file in crate::files_in(folder) {
            for round in 0..40 {
                let mut text = std::fs::read_to_string(&file).unwrap();
                for _ in 0..round % 4 {
                    let start = text.floor_char_boundary(rng.usize(text.len() / 2..=text.len()));
                    text.replace_range(
                        start..text.ceil_char_boundary(start + rng.usize(..3)),
                        PIECES[rng.usize(..PIECES.len())],
                    );
                }
                clean += usize::from(exercise(reader, &text, rng.u64(..)));
            }
        }
    }
    assert!(clean > 300, "only {clean} texts got past their reader");
}

/// Each file is named after its reader.
#[test]
fn what_the_fuzzer_found_stays_mended() {
    for file in crate::files_in("tests/hostile") {
        let (name, text) = (file.file_name().unwrap().to_str().unwrap(), std::fs::read_to_string(&file).unwrap());
        let (reader, mut rng) =
            (READERS.into_iter().find(|reader| name.starts_with(reader)).unwrap(), Rng::with_seed(1));
        let is_clean = (0..60).filter(|_| exercise(reader, &text, rng.u64(..))).count() > 0;
        assert_eq!(is_clean, !name.contains("wrong"), "{name}");
    }
}
