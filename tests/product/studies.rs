//! `slanglab grammar` and `slanglab regex`.

use std::path::Path;

use serde_json::json;

use crate::{Ran, files_in, json, project, slanglab, slanglab_on};

fn grammar(sample: &str, words: &[&str]) -> Ran {
    slanglab(&[&["grammar"], words].concat(), &project("samples/grammars").join(sample), "")
}

fn regex(expression: &str, words: &[&str]) -> Ran {
    slanglab(&[&["regex"], words].concat(), Path::new(expression), "")
}

#[test]
fn the_json_of_a_grammar_has_its_sets_and_the_counts_of_each_method() {
    let all = json(&grammar("predictive.grammar", &["--format", "json"]));
    assert_eq!([&all["start"], &all["nullable"], &all["unreachable"]], [&json!("E"), &json!(["E'", "T'"]), &json!([])]);
    assert_eq!([&all["first"]["E'"], &all["follow"]["E"]], [&json!(["+"]), &json!(["$", ")"])]);
    assert_eq!([&all["ll1"], &all["lr0"]], [&json!({"conflicts": 0}), &json!({"states": 16, "conflicts": 4})]);
    let one = json(&grammar("calculator.y", &["--format", "json", "--method", "lalr", "--parse", "1 + + ; 2 ;"]));
    assert_eq!([&one["lalr"]["conflicts"], &one["lr1"]], [&json!(0), &json!(null)]);
    assert_eq!(one["parse"], json!({"method": "lalr", "accepted": false, "errors": 1}));
}

#[test]
fn conflicts_are_no_failure_but_wrong_input_is() {
    let code = |sample, words| grammar(sample, words).code;
    assert_eq!(code("ambiguous.grammar", &["--parse", "id + id"]), 0);
    assert_eq!(
        [code("expressions.grammar", &["--parse", "id +"]), code("expressions.grammar", &["--parse", "id ? id"])],
        [1, 1]
    );
    assert_eq!(code("expressions.grammar", &["--method", "ll1", "--on-error", "panic"]), 2);
    assert_eq!([code("expressions.grammar", &["--show", "sets", "--format", "svg"]), code("missing", &[])], [2, 2]);
    let wrong = slanglab_on(&["grammar"], "a.txt", "S → a\nT b");
    assert!(wrong.code == 1 && wrong.stdout.is_empty() && wrong.stderr.contains("a.txt:2:1"), "{wrong:?}");
}

#[test]
fn an_empty_language_is_in_no_class_and_a_rule_that_derives_nothing_is_named_in_the_verdict() {
    for text in ["P → P x | P y", "S → a S", "S → A\nA → S"] {
        let all = slanglab_on(&["grammar"], "a.txt", text).stdout;
        assert!(all.contains("The language is empty") && !all.contains("The grammar is"), "{all}");
    }
    let checks = slanglab_on(&["grammar", "--show", "checks"], "a.txt", "S → a | P\nP → P x").stdout;
    assert!(checks.contains("But P derives no string of terminals"), "{checks}");
}

#[test]
fn a_parse_that_cannot_end_lists_an_error_with_its_cause() {
    let doubling: String = (0..20).map(|at| format!("n{at} → n{0} n{0}\n", at + 1)).collect();
    let cases = [
        ("P → P x | y", ["--method", "ll1"], "y x", "P is left-recursive"),
        ("S → A\nA → S | a", ["--method", "ll1"], "a", "S derives itself alone"),
        ("S → C\nA → B | a\nB → A\nC → A", ["--method", "lalr"], "a", "derives itself alone"),
        (&format!("{doubling}n20 → ε"), ["--method", "ll1"], "", "has not ended in 200"),
        ("S → S", ["--recovery", "classic"], "", "✗"),
    ];
    for (text, [option, value], input, cause) in cases {
        let ran = slanglab_on(&["grammar", option, value, "--parse", input, "--show", "errors"], "a.txt", text);
        assert!(ran.code == 1 && ran.stdout.contains(cause), "{text}: {ran:?}");
    }
}

#[test]
fn an_entry_that_has_lost_its_state_is_named() {
    let ran = slanglab_on(&["grammar"], "a.txt", "S → a c\n#on-error.v2 LR [S -> a . b] a ADVANCE : Twice");
    assert!(ran.code == 0 && ran.stderr.contains("entry-no-state") && ran.stderr.contains("a.txt:2:1"), "{ran:?}");
}

#[test]
fn a_parse_is_written_with_its_trace_and_its_derivation() {
    let text = grammar("expressions.grammar", &["--method", "slr", "--parse", "id * id", "--lang", "es"]).stdout;
    for line in
        ["I4 = ir_a(I0, ()", "0 T 2 * 7 F 10", "reducir T → T * F", "⇒ ‹T * F›", "⇒ T * ‹id›", "La entrada se acepta"]
    {
        assert!(text.contains(line), "no {line} in {text}");
    }
    let descent = grammar("arithmetic.ebnf", &["--recovery", "panic", "--parse", "(2+-3)*4-+5"]);
    assert!(descent.stdout.contains("Enter <factor>") && descent.stdout.contains("found 2 errors"), "{descent:?}");
    let refused = grammar("expressions.grammar", &["--recovery", "panic", "--parse", "id"]);
    assert!(refused.code == 1 && refused.stderr.contains("E has more than one production"), "{refused:?}");
}

#[test]
fn a_transformed_grammar_is_read_back_in_its_own_notation() {
    for (sample, name) in [("expressions.grammar", "a.grammar"), ("calculator.y", "a.y"), ("untidy.grammar", "a.ebnf")]
    {
        let text = grammar(sample, &["--transform", "left-recursion", "--ebnf"]).stdout;
        let after = json(&slanglab_on(&["grammar", "--format", "json", "--ebnf"], name, &text));
        assert_eq!([&after["left_recursive"], &after["unproductive"]], [&json!([]), &json!([])], "{text}");
    }
}

#[test]
fn every_sample_reads_without_a_word_and_can_be_written_in_both_languages() {
    let grammars =
        ["samples/grammars", "assets/grammars"].into_iter().flat_map(files_in).map(|file| (&["grammar"][..], file));
    let automata = ["samples/automata", "assets/tokens"]
        .into_iter()
        .flat_map(files_in)
        .map(|file| (&["regex", "--file"][..], file));
    for (index, (words, file)) in grammars.chain(automata).enumerate() {
        let ran = slanglab(&[&["--lang", ["en", "es"][index % 2]], words].concat(), &file, "");
        assert!(ran.code == 0 && ran.stderr.is_empty() && ran.stdout.lines().count() > 10, "{file:?}: {}", ran.stderr);
    }
}

/// Needs a C compiler, which Rust itself needs on these systems.
#[cfg(unix)]
#[test]
fn the_parser_in_c_compiles_and_parses() {
    use std::process::Command;

    let folder = tempfile::tempdir().unwrap();
    let (source, program) = (folder.path().join("a.c"), folder.path().join("a"));
    let awkward =
        "<a list> → item' <a list> | ε\nitem' → int | \"*/\" | '\"' | ??/ | \\ item' | año | ( <a list> ) | item_prime";
    std::fs::write(&source, slanglab_on(&["grammar", "--show", "c"], "a.txt", awkward).stdout).unwrap();
    assert!(
        Command::new("cc")
            .args(["-std=c99", "-Wall", "-Werror", "-o"])
            .args([&program, &source])
            .status()
            .unwrap()
            .success()
    );
    let run = |input: &str| {
        std::fs::write(folder.path().join("input"), input).unwrap();
        let output =
            Command::new(&program).stdin(std::fs::File::open(folder.path().join("input")).unwrap()).output().unwrap();
        (output.status.success(), String::from_utf8(output.stdout).unwrap())
    };
    assert_eq!(run("int"), (true, "a list -> item' a list\nitem' -> int\na list -> ε\naccepted\n".to_owned()));
    assert!(run("( */ \" ) ??/ \\ año item_prime").0);
    assert!(matches!(run("( int"), (false, text) if text.ends_with("syntax error at $\n")));
    assert_eq!(grammar("expressions.grammar", &["--show", "c"]).code, 1);
}

#[test]
fn the_json_of_an_expression_has_its_counts_its_matches_and_its_comparison() {
    let ran = regex("(a|b)*abb", &["--format", "json", "--match", "abb", "--match", "", "--match", "-a"]);
    let matches = json!({"abb": true, "": false, "-a": false});
    assert_eq!(
        json(&ran),
        json!({"nfa": {"states": 11}, "dfa": {"states": 5}, "minimal": {"states": 4}, "matches": matches})
    );
    let compared = json(&regex("D = [0-9]\nD+D", &["--format", "json", "--plus-is-union", "--compare", "D?"]));
    assert_eq!(compared["compare"], json!({"equal": false, "string": "", "in_first": false}));
}

#[test]
fn a_wrong_or_an_explosive_expression_is_refused_with_its_cause() {
    let wrong = regex("añ(b|*)", &[]);
    assert!(
        wrong.code == 1 && wrong.stderr.contains("expression:1:6") && wrong.stderr.contains("nothing before it"),
        "{wrong:?}"
    );
    let explosive = regex("(a|b)*a(a|b){20}", &[]);
    assert!(explosive.code == 1 && explosive.stderr.contains("limit of 100000 states"), "{explosive:?}");
}

#[test]
fn token_rules_scan_a_text() {
    let ran = slanglab(
        &["regex", "--format", "json", "--scan", "if:", "--file"],
        &project("samples/automata/numbers.lex"),
        "",
    );
    assert_eq!(
        (ran.code, &json(&ran)["tokens"]),
        (1, &json!([{"token": "IF", "lexeme": "if"}, {"token": null, "lexeme": ":"}]))
    );
}

#[test]
fn a_flex_file_cuts_alike_in_every_encoding_and_with_every_line_end() {
    let text = "%{\n/* año */\n%}\nL [a-zñ]\n%x NOTE\n%%\n{L}+$ return LAST;\n{L}+ |\n\\n return WORD;\n# BEGIN(NOTE);\n<NOTE>.\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect();
    let forms: [Vec<u8>; 6] = [
        format!("\u{feff}{text}").into(),
        format!("{}\x1a", text.replace('\n', "\r\n")).into(),
        text.replace('\n', "\r").into(),
        text.chars().map(|own| own as u8).collect(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ];
    let tokens = [("LAST", "año"), ("WORD", "\n"), ("WORD", "a"), ("skip", "?"), ("skip", "#"), ("skip", "b")];
    let expected = json!(tokens.map(|(token, lexeme)| json!({"token": token, "lexeme": lexeme})));
    for bytes in forms {
        let ran = slanglab_on(&["regex", "--format", "json", "--scan", "año\na?#b", "--file"], "LAB.L", bytes);
        assert_eq!((ran.code, &json(&ran)["tokens"]), (0, &expected), "{}", ran.stderr);
    }
}

#[test]
fn a_string_to_match_may_be_epsilon_or_have_a_line_end() {
    let ran = regex("x*|y eol", &["--format", "json", "--match", "ε", "--match", "y\\n"]);
    assert_eq!(json(&ran)["matches"], json!({"ε": true, "y\\n": true}));
    let letter = regex("x*|\\λ", &["--format", "json", "--match", "λ", "--compare", "(x+y)*"]);
    assert!(json(&letter)["matches"]["λ"] == true && letter.stderr.contains("--plus-is-union"), "{letter:?}");
}

#[test]
fn the_manual_page_and_the_completions_know_the_commands() {
    assert!(slanglab(&[], Path::new("man"), "").stdout.contains(".SH \"slanglab grammar\""));
    assert!(slanglab(&["completions"], Path::new("bash"), "").stdout.contains("--plus-is-union"));
}

#[test]
fn each_command_reads_its_own_kind_of_jflap_file() {
    let (grammar, automaton) = (project("tests/stored/grammar.jff"), project("tests/stored/automaton.jff"));
    assert_eq!(
        json(&slanglab(&["grammar", "--format", "json"], &grammar, ""))["productions"],
        json!(["S → a S b", "S → ε"])
    );
    assert_eq!(json(&slanglab(&["regex", "--format", "json", "--file"], &automaton, ""))["minimal"]["states"], 3);
    assert!(slanglab(&["grammar"], &automaton, "").stderr.contains("slanglab regex --file"));
}

#[test]
fn no_break_spaces_from_a_slide_read_as_spaces() {
    for (folder, words) in [("samples/automata", &["regex", "--file"][..]), ("samples/grammars", &["grammar"])] {
        for path in files_in(folder).into_iter().filter(|path| !path.ends_with("explosion.regex")) {
            let (name, text) = (path.file_name().unwrap().to_str().unwrap(), std::fs::read_to_string(&path).unwrap());
            // A space inside a class or a message stands for itself.
            let pasted = text.replace(' ', "\u{a0}").replace("[\u{a0}", "[ ");
            let [plain, pasted] = [text, pasted].map(|text| slanglab_on(words, name, text));
            assert_eq!((pasted.code, pasted.stderr), (0, String::new()), "{name}");
            assert_eq!(pasted.stdout.replace('\u{a0}', " "), plain.stdout, "{name}");
        }
    }
}

#[test]
fn a_file_that_is_not_unicode_is_read_with_a_warning() {
    let ran = slanglab_on(&["regex", "--format", "json", "--match", "año", "--file"], "a.regex", b"a\xF1o");
    assert_eq!(json(&ran)["matches"]["año"], true);
    assert!(ran.stderr.starts_with("warning") && ran.stderr.contains("Windows-1252"), "{}", ran.stderr);
}
