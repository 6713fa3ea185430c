//! Exports that go into another document. `scripts/check-latex` has pdfLaTeX set them.

use std::path::Path;

use crate::{project, slanglab, slanglab_on};

const PROGRAM: &str = "BEGIN WRITE(1, \"a;b\"); END.";

#[test]
fn a_fragment_is_no_document_and_names_the_packages_that_it_needs() {
    let fragment = |what| slanglab_on(&["export", what, "--fragment"], "a.slg", PROGRAM).stdout;
    for (what, needs, lacks) in [("tokens", "array", "tikz"), ("ast", "forest", "automata"), ("flow", "tikz", "forest")]
    {
        let text = fragment(what);
        let (comment, body): (Vec<&str>, Vec<&str>) = text.lines().partition(|line| line.starts_with('%'));
        let (comment, body) = (comment.concat(), body.concat());
        assert!(text.starts_with('%') && comment.contains(needs) && !comment.contains(lacks), "{text}");
        assert!(["document", "usepackage", "section"].iter().all(|word| !body.contains(word)), "{text}");
    }
    assert!(fragment("listing").contains("\\subsection*{Tokens}"));
}

#[test]
fn a_long_table_in_a_fragment_runs_over_pages_and_loses_no_row() {
    let program = format!("BEGIN {} END.", "WRITE(12345); ".repeat(30));
    let text = slanglab_on(&["export", "tokens", "--fragment"], "a.slg", &program).stdout;
    assert_eq!(
        (text.matches("\\begin{longtable}").count(), text.matches("& 12345 & 12345").count()),
        (1, 30),
        "{text}"
    );
    let wide = program.replace("12345", &format!("\"{}\"", "x".repeat(70)));
    let text = slanglab_on(&["export", "tokens", "--fragment"], "a.slg", wide).stdout;
    assert_eq!(
        [text.matches("max width").count(), text.matches("Lexeme").count(), text.matches("& WRITE &").count()],
        [4, 4, 30]
    );
}

#[test]
fn a_tree_is_a_forest_with_its_brackets_in_order() {
    let words = ["grammar", "--parse", "a ]", "--show", "tree", "--format", "latex"];
    let text = slanglab_on(&words, "a.grammar", "S → A ']'\nA → a").stdout;
    let tree: String = text.replace(",draw,rounded corners", "").split_whitespace().collect();
    assert!(tree.contains("[{S}[{A}[{a}]][{{]}}]]\\end{forest}"), "{text}");
}

#[test]
fn an_automaton_has_the_states_of_tikz_and_each_of_its_transitions() {
    let text = slanglab(&["regex", "--show", "minimal", "--fragment"], Path::new("(a|b)*abb"), "").stdout;
    let count = |part| text.matches(part).count();
    assert_eq!(["\\usetikzlibrary{automata}", "\\node[state", ",initial]", ",accepting]"].map(count), [1, 4, 1, 1]);
    assert_eq!(["{a}", "{b}", "loop above"].map(count), [4, 4, 2], "{text}");
}

#[test]
fn csv_has_commas_in_any_language_unless_another_separator_is_asked_for() {
    let tokens = |words: &[&str]| slanglab_on(&[&["export", "tokens"], words].concat(), "a.slg", PROGRAM);
    assert!(tokens(&["--format", "csv", "--lang", "es"]).stdout.contains("\r\n1,1,"));
    for (name, byte) in [(";", b';'), ("tab", b'\t')] {
        let text = tokens(&["--separator", name]).stdout;
        let mut reader = csv::ReaderBuilder::new().delimiter(byte).from_reader(text.as_bytes());
        let lexemes: Vec<String> = reader.records().map(|record| record.unwrap()[3].to_owned()).collect();
        assert_eq!(lexemes[3..8], ["1", ",", "\"a;b\"", ")", ";"]);
    }
    let table = slanglab(&["grammar", "--separator", ";"], &project("samples/grammars/expressions.grammar"), "");
    assert!(table.stdout.contains(";s5;"), "{table:?}");
    for (words, cause) in [
        (&["--separator", "x"][..], "`tab`"),
        (&["--separator", ";", "--format", "json"], "only for the format `csv`"),
        (&["--fragment", "--format", "html"], "only for the format `latex`"),
    ] {
        let ran = tokens(words);
        assert!(ran.code == 2 && ran.stdout.is_empty() && ran.stderr.contains(cause), "{ran:?}");
    }
}
