//! TINY and the TM console, against the book's own compiler and simulator.

use slanglab::unstable::{Generator, Options, Passes, SourceKind, compile};

use super::{files_in, slanglab, slanglab_on};
use crate::support::{self, TINY_LOOPS};

fn cases(folder: &str, extension: &str) -> impl Iterator<Item = std::path::PathBuf> {
    files_in(&format!("tests/programs/{folder}")).into_iter().filter(move |file| file.extension().unwrap() == extension)
}

fn expected(file: &std::path::Path, extension: &str) -> String {
    std::fs::read_to_string(file.with_extension(extension)).unwrap()
}

#[test]
fn the_code_and_the_listing_are_the_books() {
    for file in cases("tiny", "tny") {
        let code = |text: &str| -> Vec<String> {
            text.lines()
                .filter(|line| !line.starts_with('*'))
                .map(|line| line.split_whitespace().take(3).collect())
                .collect()
        };
        assert_eq!(code(&slanglab(&["export", "tm"], &file, "").stdout), code(&expected(&file, "code")));
        let lines = |text: &str| text.lines().map(|line| line.trim_end().to_owned()).collect::<Vec<_>>();
        assert_eq!(lines(&slanglab(&["export", "listing"], &file, "").stdout), lines(&expected(&file, "listing")));
    }
}

#[test]
fn classic_gives_the_books_errors_and_repair_gives_one() {
    for file in cases("classic", "tny") {
        let errors = |recovery| {
            let listing = slanglab(&["export", "listing", "--recovery", recovery], &file, "").stdout;
            listing.lines().filter(|line| line.starts_with(">>>")).map(str::to_owned).collect::<Vec<_>>()
        };
        assert_eq!(errors("classic"), expected(&file, "errors").lines().collect::<Vec<_>>());
        assert_eq!(errors("repair").len(), 1, "{file:?}");
    }
}

#[test]
fn the_console_gives_the_books_transcripts() {
    for file in cases("console", "tm") {
        assert_eq!(slanglab(&["tm"], &file.with_extension(""), &expected(&file, "in")).stdout, expected(&file, "out"));
    }
}

#[test]
fn the_end_of_input_ends_the_console_even_in_a_run() {
    let ran = slanglab(&["tm"], &crate::project("tests/programs/console/countdown.tm"), "g\n");
    assert!(ran.code == 0 && ran.stdout.ends_with("Enter value for IN instruction: Simulation done.\n"), "{ran:?}");
}

#[test]
fn what_tiny_lacks_gets_one_message_that_says_so() {
    let cases = [
        ("if x < 1 then write x; end", "parse-separator-before-closer", Some("if x < 1 then write x end")),
        (
            "if x < 1 then write x; else write 0 end",
            "parse-separator-before-closer",
            Some("if x < 1 then write x else write 0 end"),
        ),
        ("repeat x := 1; until x = 1", "parse-separator-before-closer", Some("repeat x := 1 until x = 1")),
        ("write x;", "parse-separator-before-closer", Some("write x")),
        ("while x < 9 do x := x + 1 end", "parse-no-while", None),
        ("if x > 1 then write x end", "scan-no-such-comparison", Some("if 1 < x then write x end")),
        ("if x <> 1 then write x end", "scan-no-such-comparison", None),
        ("x1 := 2; write x1", "scan-digit-in-name", None),
        ("x := -5", "parse-no-unary-minus", Some("x := (0 - 5)")),
        ("x := 2 * -5", "parse-no-unary-minus", Some("x := 2 * (0 - 5)")),
        ("WRITE x", "parse-upper-case", Some("write x")),
        ("x = 1", "parse-equals-for-assign", Some("x := 1")),
        ("write x < 1", "type-value", None),
        ("repeat x := 1 until x", "type-condition", None),
    ];
    for (wrong, code, right) in cases {
        let compilation =
            compile(format!("read x;\n{wrong}"), Options { kind: SourceKind::Tiny, ..Options::default() });
        let codes: Vec<&str> = compilation.diagnostics.shown().iter().map(|found| found.message.key()).collect();
        assert_eq!(
            (codes, compilation.repaired()),
            (vec![code], right.map(|right| format!("read x;\n{right}"))),
            "{wrong}"
        );
    }
}

#[test]
fn the_content_tells_tiny_from_slang() {
    assert_eq!(slanglab_on(&["run"], "a.txt", "{ BEGIN END. } END := 4; write END").stdout, "4\n");
    assert_eq!(slanglab_on(&["run", "--codegen", "tree"], "a.txt", "BEGIN END.").code, 2);
}

#[test]
fn only_the_books_comparison_is_wrong_for_far_operands() {
    let text = "if 0 - 2000000000 < 2000000000 then write 1 else write 0 end";
    assert_eq!(slanglab_on(&["run"], "a.tny", text).stdout, "0\n");
    assert_eq!(slanglab_on(&["run", "--codegen", "quads"], "a.tny", text).stdout, "1\n");
}

#[test]
fn optimised_loops_execute_at_most_45_per_cent_of_the_books_instructions() {
    for (name, text) in TINY_LOOPS {
        let run = |generator, passes| {
            let (script, _, machine) = support::run(
                &compile(text, Options { kind: SourceKind::Tiny, generator, passes, ..Options::default() }),
                &[300],
            );
            (script.output, machine.steps)
        };
        let (book, plain, optimised) =
            (run(Generator::Tree, None), run(Generator::Quads, None), run(Generator::Quads, Some(Passes::ALL)));
        assert_eq!((&plain.0, &optimised.0), (&book.0, &book.0), "{name}");
        assert!(optimised.1 * 100 <= book.1 * 45, "{name}: {} of {}", optimised.1, book.1);
    }
}

#[test]
fn a_long_program_is_written_whole_and_in_order() {
    for statements in [400, 1000, 1100] {
        let ran = crate::slanglab_on(&["export", "tm"], "a.tny", "a := a + 1;\n".repeat(statements) + "write a");
        let addresses = ran.stdout.lines().filter_map(|line| line.split_once(':')?.0.trim().parse::<usize>().ok());
        assert!(addresses.eq(0..6 * statements + 5));
    }
}
