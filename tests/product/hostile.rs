//! Damaged samples, taken down the fuzzer's paths.

use fastrand::Rng;

use crate::support::exercise::exercise;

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
