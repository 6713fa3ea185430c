//! The formats of an export, and the promise that the user's text stays text.

use std::path::Path;

use crate::{json, slanglab, slanglab_on};

const PROGRAM: &str = "{ <script>alert(1)</script> }\nBEGIN INT n = 2; VAR INT año;\n  READ(año);\n  \
                       WRITE(\"\\input{x} <b>&|`*\", año + n);\nEND.\n";

fn export(words: &[&str]) -> String {
    let ran = slanglab_on(&[&["export"], words].concat(), "a.slg", PROGRAM);
    assert_eq!(ran.code, 0, "{ran:?}");
    ran.stdout
}

/// The text of each `text` element of an SVG, which must be well-formed.
fn svg_texts(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .filter_map(|node| Some(node.text()?.to_owned()))
        .collect()
}

#[test]
fn csv_keeps_its_accents_and_holds_no_formula() {
    let text = export(&["tokens", "--format", "csv"]);
    let mut reader = csv::Reader::from_reader(text.strip_prefix('\u{feff}').unwrap().as_bytes());
    assert_eq!(reader.headers().unwrap(), vec!["Line", "Col", "Token", "Lexeme", "Value"]);
    let lexemes: Vec<String> = reader.records().map(|record| record.unwrap()[3].to_owned()).collect();
    assert_eq!(lexemes[..9], ["BEGIN", "INT", "n", "'=", "2", ";", "VAR", "INT", "año"]);
    assert!(lexemes.contains(&"'+".to_owned()) && lexemes.contains(&"\"\\input{x} <b>&|`*\"".to_owned()));
}

#[test]
fn json_and_markdown_hold_the_rows_of_the_table() {
    let tree = json(&slanglab_on(&["export", "tree", "--format", "json"], "a.slg", PROGRAM));
    assert_eq!((&tree["version"], &tree["rows"][2]), (&1.into(), &serde_json::json!({"depth": 2, "cells": ["BEGIN"]})));
    let table = export(&["tokens", "--format", "markdown"]);
    assert!(
        table.contains("| 2 | 1 | BEGIN\\_ | BEGIN |  |") && table.contains("\\\\input{x} &lt;b>&amp;\\|\\`\\*"),
        "{table}"
    );
}

#[test]
fn latex_is_escaped_and_not_verbatim() {
    for what in ["listing", "tokens", "tree", "flow"] {
        let text = export(&[what, "--format", "latex"]);
        assert!(
            text.contains("\\textbackslash{}input\\{x\\}") && !text.contains("\\input") && !text.contains("verb"),
            "{text}"
        );
    }
}

#[test]
fn a_tree_is_an_svg_a_png_and_a_dot_graph() {
    assert!(svg_texts(&export(&["ast", "--format", "svg"])).contains(&"\"\\input{x} <b>&|`*\"".to_owned()));
    assert!(
        export(&["ast", "--format", "dot"])
            .contains(r#"[label="\"\\input{x} <b>&amp;|`*\"", shape=box, style=rounded];"#)
    );
    let folder = tempfile::tempdir().unwrap();
    export(&["ast", "-o", folder.path().join("a.PNG").to_str().unwrap()]);
    let picture = resvg::tiny_skia::Pixmap::load_png(folder.path().join("a.PNG")).unwrap();
    let count =
        |colour: [u8; 3]| picture.pixels().iter().filter(|own| [own.red(), own.green(), own.blue()] == colour).count();
    // Only text is purple.
    assert!(count([255; 3]) > picture.pixels().len() / 2 && count([0x6f, 0x30, 0xc8]) > 100);
}

#[test]
fn an_automaton_is_drawn_with_its_labels_apart() {
    let svg = slanglab(&["regex", "--show", "dfa", "--format", "svg"], Path::new("([a-c]x|[^\"<])*abb<?"), "").stdout;
    let document = roxmltree::Document::parse(&svg).unwrap();
    let place = |node: roxmltree::Node| {
        let [x, y] = ["x", "y"].map(|name| node.attribute(name).unwrap().parse::<f64>().unwrap());
        (x, y, 3.9 * node.text().unwrap().chars().count() as f64)
    };
    let labels: Vec<_> = document.descendants().filter(|node| node.has_tag_name("text")).map(place).collect();
    assert!(labels.len() > 30 && svg_texts(&svg).contains(&"<".to_owned()));
    for (index, one) in labels.iter().enumerate() {
        assert!(
            labels[..index]
                .iter()
                .all(|other| (one.0 - other.0).abs() >= one.2 + other.2 || (one.1 - other.1).abs() >= 13.0),
            "{one:?}"
        );
    }
}

#[test]
fn the_report_has_every_phase_and_the_run_and_links_that_lead_somewhere() {
    let page = export(&["report", "--input", "40"]);
    for part in ["tokens", "tree", "ast", "symbols", "quads", "flow", "tm", "run"] {
        assert!(page.contains(&format!("<h2 id=\"{part}\">")), "{part}");
    }
    assert!(
        page.contains("<span class=\"dim\">{ &lt;script&gt;alert(1)&lt;/script&gt; }</span>")
            && page.contains("<span class=\"keyword\">READ</span>")
    );
    assert!(
        page.contains("año ← 40\n\\input{x} &lt;b&gt;&amp;|`*42\n")
            && !page.contains("<script")
            && !page.contains("<b>")
    );
    let links: Vec<&str> = page.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert!(links.contains(&"#tm-4") && links.contains(&"#line-4"));
    assert!(links.iter().all(|link| page.matches(&format!("id=\"{}\"", &link[1..])).count() == 1), "{links:?}");
    assert!(export(&["report"]).contains("asks for año"));
}

#[test]
fn a_format_that_does_not_suit_is_refused_with_those_that_do() {
    let ran = slanglab_on(&["export", "tokens", "--format", "svg"], "a.slg", PROGRAM);
    assert!(
        ran.code == 2 && ran.stdout.is_empty() && ran.stderr.contains("text, csv, json, markdown, latex, html"),
        "{ran:?}"
    );
    let wide = slanglab_on(&["export", "tree", "--format", "png"], "a.tny", "a := a + 1;".repeat(3000) + "write a");
    assert!(wide.code == 1 && wide.stderr.contains("limit for a picture"), "{wide:?}");
}

#[test]
fn the_problems_the_recoveries_and_the_changes_are_tables() {
    let wrong =
        |words: &[&str]| slanglab_on(&[&["export"], words].concat(), "a.slg", "BEGIN print(1); WRITE(2) END.").stdout;
    let problems = wrong(&["problems", "--format", "csv"]);
    assert!(problems.contains("1,7,error,\"This statement is written `WRITE`, not `print`.\""), "{problems}");
    assert!(wrong(&["report"]).contains("written <code>WRITE</code>, not <code>print</code>."));
    assert!(wrong(&["listing", "--format", "markdown"]).contains("## Problems"));
    let recoveries = wrong(&["recoveries", "--format", "csv"]);
    assert!(recoveries.contains("\nnone,1,") && recoveries.contains("\nrepair,2,0,1,1,"), "{recoveries}");
    let changes =
        slanglab_on(&["export", "changes", "-O", "--format", "csv"], "a.slg", "BEGIN WRITE(2 + 3); END.").stdout;
    assert!(changes.contains("Reason\r\n1,"), "{changes}");
    let refused = slanglab_on(&["export", "changes"], "a.slg", PROGRAM);
    assert!(refused.code == 1 && refused.stderr.contains("optimiser is off"), "{refused:?}");
}

#[test]
fn a_file_is_not_filled_with_text_if_its_name_promises_something_else() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, more: &[&str]| {
        let path = folder.path().join(name);
        let ran = slanglab_on(&[&["grammar", "-o", path.to_str().unwrap()], more].concat(), "a.grammar", "S → x");
        (ran.code, ran.stderr.contains("png"), path.exists())
    };
    for name in ["a.jpg", "a.GIF", "a.pdf", "a.docx"] {
        assert_eq!(write(name, &[]), (2, true, false), "{name}");
    }
    assert_eq!([write("a.out", &[]), write("a.jpg", &["--format", "text"])], [(0, false, true); 2]);
}
