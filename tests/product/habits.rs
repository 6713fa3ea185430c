//! Habits from other languages, lost closers, and how far a fix can be trusted.

use slanglab::unstable::{Certainty, Locale, Options, Recovery, SourceKind, compile};

use crate::support::{compiled, habits};

#[test]
fn a_habit_gets_one_message_and_no_sure_fix_changes_its_meaning() {
    let mut failures = String::new();
    for habit in habits::corpus() {
        let (verdict, wrong) = (habit.verdict(), habit.compiled(&habit.written));
        let said: Vec<String> =
            wrong.diagnostics.shown().iter().map(|found| found.message.text(Locale::English)).collect();
        if verdict.messages != 1 || (verdict.fix == Some(Certainty::Sure) && !verdict.keeps_meaning) {
            failures += &format!("{}: {said:?}\n{}\n", habit.name, wrong.repaired().unwrap_or_default());
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn every_habit_is_worded_in_both_languages_under_every_strategy() {
    for habit in habits::corpus() {
        for recovery in Recovery::ALL {
            let wrong =
                compile(&*habit.written, Options { kind: habit.kind, recovery, record: true, ..Options::default() });
            let message = &wrong.diagnostics.first_error().unwrap().message;
            assert_ne!(message.text(Locale::English), message.text(Locale::Spanish), "{}", habit.name);
            assert!(!message.text(Locale::English).contains("``"), "{}", habit.name);
        }
    }
}

#[test]
fn fixes_that_meet_are_made_in_the_order_of_their_words() {
    let cases = [
        (
            SourceKind::Slang,
            "BEGIN\n  IF 1 > 0 THEN\n    WRITE(1);\n  print(2);\nEND.",
            "BEGIN\n  IF 1 > 0 THEN\n    WRITE(1);\n  FI;\n  WRITE(2);\nEND.",
        ),
        (SourceKind::Tiny, "if x < 5:\n  s := -1\nwrite s", "if x < 5 then\n  s := (0 - 1)\nend;\nwrite s"),
        (
            SourceKind::Tiny,
            "var a: integer;\nbegin\n  read a\n  a = -a\n  write a\nend.",
            "\n  read a;\n  a := (0 - a);\n  write a",
        ),
    ];
    for (kind, wrong, right) in cases {
        assert_eq!(compile(wrong, Options { kind, ..Options::default() }).repaired().as_deref(), Some(right));
    }
}

#[test]
fn a_lost_closer_goes_back_where_the_layout_ends_its_construct() {
    for indent in ["  ", "\t"] {
        let share = habits::closers_put_back(&habits::lost_closers(200, indent));
        assert!(share >= 98.0, "{share}");
    }
}

#[test]
fn a_lost_closer_names_its_opener_and_is_a_guess_without_layout() {
    let said = |text: &str| {
        let error = compiled(text).diagnostics.first_error().cloned().unwrap();
        (error.message.text(Locale::English), error.certainty.name())
    };
    let message = "Missing `FI` to close the `IF` of line 2.".to_owned();
    assert_eq!(said("BEGIN\n  IF 1 < 2 THEN\n    WRITE(1);\n  WRITE(2);\nEND."), (message.clone(), "sure"));
    assert_eq!(said("BEGIN\nIF 1 < 2 THEN\nWRITE(1);\nWRITE(2);\nEND."), (message, "guess"));
}

#[test]
fn a_repair_is_a_guess_if_it_invents_or_drops_something_or_has_rivals() {
    let cases = [
        ("a := 1\nWRITE(a);", Some("sure")),
        ("WRTE(a);", Some("sure")),
        ("WRITE(a;", Some("sure")),
        ("a := 1;;", Some("sure")),
        ("a := ;", Some("guess")),
        ("a := a a;", Some("guess")),
        ("a := a * * 2;", Some("guess")),
        ("a := (a + 1 * 2;", Some("guess")),
        ("the rest is still to be written", None),
    ];
    for (line, expected) in cases {
        let compilation = compiled(&format!("BEGIN\nVAR INT a;\nREAD(a);\n{line}\nEND."));
        let fix = compilation.diagnostics.first_error().unwrap().fix_certainty();
        assert_eq!(fix.map(Certainty::name), expected, "{line}");
    }
}

#[test]
fn a_loop_on_the_counter_of_a_loop_around_it_gets_a_warning() {
    let codes = |inner: &str| -> Vec<&str> {
        let text = format!("BEGIN FOR k := 1 TO 5 DO WRITE(k); FOR {inner} := 1 TO 2 DO WRITE({inner}); OD; OD; END.");
        compiled(&text).diagnostics.shown().iter().map(|found| found.message.key()).collect()
    };
    assert_eq!((codes("K"), codes("j")), (vec!["name-shared-counter"], vec![]));
}

#[test]
fn a_text_of_another_kind_is_named_for_what_it_is() {
    let texts = [
        ("slg", "BEGIN\n  VAR INT k;\n  READ(k);\n  WRITE(k);\nEND.\n"),
        ("tny", "read k;\nif k < 3 then write k end\n"),
        ("tm", "* seven\n0: LDC 1,7(0)\n1: OUT 1,0,0\n"),
        ("grammar", "E -> E + T | T\nT -> id\n"),
    ];
    for (extension, text) in texts {
        for kind in SourceKind::ALL.into_iter().filter(|kind| kind.extension() != extension) {
            let diagnostics = compile(text, Options { kind, ..Options::default() }).diagnostics;
            let named: Vec<_> = diagnostics.shown().iter().map(|found| found.right_extension).collect();
            assert_eq!(named, [Some(extension)], "{kind:?}");
        }
    }
}
