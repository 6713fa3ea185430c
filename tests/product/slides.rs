//! Stepped pages as slides, from the command line.

use std::path::Path;

use roxmltree::{Document, Node};

use crate::{Ran, project, slanglab, slanglab_on};

const CURRENT: &str = "#fff0b8";

/// What one slide of the HTML shows.
#[derive(Debug)]
struct Frame {
    step: String,
    caption: String,
    titles: Vec<String>,
    /// For each panel, the texts that lie on something lit.
    lit: Vec<String>,
}

fn text(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|own| own.text()).collect()
}

fn number(node: Node, name: &str) -> f64 {
    node.attribute(name).unwrap().parse().unwrap()
}

/// Checks too that each row of a table, and all that is lit, lies inside its panel.
fn lit_in(panel: Node) -> String {
    let size: Vec<f64> =
        panel.attribute("viewBox").unwrap().split(' ').skip(2).map(|own| own.parse().unwrap()).collect();
    let marks: Vec<Node> = panel.children().filter(|own| own.attribute("fill") == Some(CURRENT)).collect();
    let mut lit = Vec::new();
    for own in panel.children().filter(|own| own.has_tag_name("text")) {
        let (x, y, width) = (number(own, "x"), number(own, "y"), 7.8 * text(own).chars().count() as f64);
        let covers = |mark: &Node| {
            (0.0..number(*mark, "width")).contains(&(x - number(*mark, "x")))
                && (0.0..number(*mark, "height")).contains(&(y - number(*mark, "y")))
        };
        if own.children().any(|child| child.has_tag_name("tspan")) {
            let left = if own.has_attribute("text-anchor") { x - width } else { x };
            assert!(left >= 0.0 && left + width <= size[0] && y <= size[1], "{} is outside {size:?}", text(own));
        }
        if marks.iter().any(covers) && (0.0..size[0]).contains(&x) && (0.0..size[1]).contains(&y) {
            lit.push(text(own).trim().to_owned());
        }
    }
    lit.join(" ")
}

#[track_caller]
fn frames(ran: &Ran) -> Vec<Frame> {
    assert!(ran.stdout.ends_with("</html>\n"), "{ran:?}");
    let frame = |rest: &str| {
        let section = format!("<section>{}</section>", rest.split("</section>").next().unwrap());
        let document = Document::parse(&section).unwrap();
        let first = |name| document.descendants().find(|own| own.has_tag_name(name)).unwrap();
        let on_stage = |name| first("svg").children().filter(move |own| own.has_tag_name(name));
        Frame {
            step: text(first("span")),
            caption: text(first("p")),
            titles: on_stage("text").map(text).collect(),
            lit: on_stage("svg").map(lit_in).collect(),
        }
    };
    ran.stdout.split("<section>").skip(1).map(frame).collect()
}

fn of_sample(words: &[&str], name: &str) -> Ran {
    slanglab(words, &project("samples").join(name), "")
}

#[test]
fn an_lr_parse_is_a_frame_a_step_with_its_row_and_its_move_lit() {
    let ran = of_sample(&["grammar", "--slides", "lr-parse", "--parse", "id + id"], "grammars/expressions.grammar");
    let frames = frames(&ran);
    let steps: Vec<&str> = frames.iter().map(|frame| frame.step.as_str()).collect();
    assert_eq!((steps.len(), steps[0], steps[10], steps[11]), (12, "Step 0", "Step 10", "Result"));
    assert!(frames[2].titles[0].contains("ACTION and GOTO") && frames[2].caption.contains("F → id"), "{frames:?}");
    assert!(frames[2].lit[0].starts_with("5 r6") && frames[2].lit[1].contains("0 id 5 + id $"), "{:?}", frames[2]);
    assert!(
        ["http://", "https://", "src=", "url("].iter().all(|own| !ran.stdout.replace("xmlns=\"http", "").contains(own))
    );
}

#[test]
fn every_stepped_page_has_slides_on_which_something_is_lit() {
    let programs =
        ["scan", "parse", "analyse", "quads", "optimise", "code", "run"].map(|own| vec!["slides", "-O", own]);
    let grammars = ["sets", "descent", "ll", "lr-states", "lr-parse"].map(|own| vec!["grammar", "--slides", own]);
    let automata = ["nfa", "dfa", "minimal", "test", "compare", "scanner"].map(|own| {
        vec!["regex", "--slides", own, "--match", "abb", "--compare", "(a|b)*b", "--scan", "abbabb", "--file"]
    });
    let pages = [
        (&programs[..], "wasteful.slg"),
        (&grammars, "grammars/predictive.grammar"),
        (&automata, "automata/ends-in-abb.regex"),
    ];
    for (words, sample) in pages.into_iter().flat_map(|(all, sample)| all.iter().map(move |words| (words, sample))) {
        let words = [&words[..1], &["--steps", "1-6"], &words[1..]].concat();
        let frames = frames(&of_sample(&words, sample));
        assert!(
            frames.iter().all(|frame| !frame.caption.is_empty() && (1..=2).contains(&frame.titles.len())),
            "{frames:?}"
        );
        assert!(frames.iter().any(|frame| frame.lit.iter().any(|lit| !lit.is_empty())), "{words:?}: {frames:?}");
    }
}

#[test]
fn a_long_or_wide_table_is_cut_round_its_current_row_which_is_whole() {
    let name = format!("{}z", "long".repeat(7));
    let program = format!("{}{name} := 1;\nwrite {name}", "a := 1;\n".repeat(300));
    let words = ["slides", "scan", "--steps", "1201", "--panels", "tokens,source,summary,lexicon"];
    let frames = frames(&slanglab_on(&words, "a.tny", program));
    let [frame] = &frames[..] else { panic!("{frames:?}") };
    assert!(frame.titles[0].ends_with("1201 of 1201") && frame.lit[1].starts_with("301"), "{frame:?}");
    assert!(frame.lit[0].contains('z') && !frame.lit[0].contains('…'), "{frame:?}");
    let grammar: String = (0..60).map(|number| format!("S → token{number} end\n")).collect();
    let words = ["grammar", "--slides", "lr-parse", "--parse", "token50 end", "--steps", "1", "--panels", "lr-table"];
    let frames = self::frames(&slanglab_on(&words, "a.grammar", grammar));
    assert!(frames[0].titles[0].contains("some columns") && frames[0].lit[0].contains("s52"), "{frames:?}");
}

#[test]
fn the_current_node_of_a_big_tree_is_in_view() {
    let frames = frames(&of_sample(&["slides", "parse", "--steps", "200-230", "--panels", "parse-tree"], "primes.slg"));
    assert!(frames.len() == 31 && frames.iter().all(|frame| !frame.lit[0].is_empty()), "{frames:?}");
}

#[test]
fn a_run_goes_by_instruction_or_by_line_and_reads_its_input() {
    let program = "read n;\nn := n * 2;\nwrite n";
    let run = |words: &[&str]| slanglab_on(&[&["slides", "run"], words].concat(), "a.tny", program);
    let by_line = run(&["--input", "21", "--by", "line", "--panels", "source,console"]);
    let lines: Vec<String> = frames(&by_line).into_iter().map(|frame| frame.lit[0].clone()).collect();
    assert!(
        lines.join("|").contains("1  read n;|2  n := n * 2;|3  write n") && by_line.stdout.contains(">42<"),
        "{lines:?}"
    );
    assert!(frames(&run(&["--input", "21"])).len() > 2 * lines.len());
    assert_eq!(frames(&run(&[])).last().unwrap().step, "Step 2");
}

#[test]
fn past_the_limit_of_frames_a_range_must_be_chosen() {
    let run = |words: &[&str]| slanglab_on(&[&["slides", "run"], words].concat(), "a.tny", "repeat a := 1 until a = 0");
    let refused = run(&[]);
    assert!(
        refused.code == 1 && refused.stdout.is_empty() && refused.stderr.contains("limit of 500 frames"),
        "{refused:?}"
    );
    assert_eq!(frames(&run(&["--steps", "300000-300002"]))[2].step, "Step 300002");
    for (words, cause) in [
        (["--steps", "9-3"], "a step or a range"),
        (["--steps", "99999999999"], "no such steps"),
        (["--format", "csv"], "html, latex"),
        (["--steps=1", "--panels=x"], "registers"),
    ] {
        let ran = run(&words);
        assert!(ran.code == 2 && ran.stdout.is_empty() && ran.stderr.contains(cause), "{ran:?}");
    }
    let still = slanglab_on(&["grammar", "--slides", "conflicts"], "a.grammar", "S → a");
    assert!(still.code == 1 && still.stderr.contains("no steps"), "{still:?}");
}

#[test]
fn the_users_text_stays_text_in_both_formats() {
    let program = "BEGIN WRITE(\"</svg><script>\\end{frame}%\"); END.";
    let slides = |words: &[&str]| {
        slanglab_on(&[&["slides", "scan", "--panels", "source,tokens"], words].concat(), "a.slg", program)
    };
    let html = slides(&[]);
    let count = frames(&html).len();
    assert_eq!(html.stdout.matches("<script>").count(), 1);
    let beamer = slides(&["--format", "latex"]).stdout;
    assert!(beamer.starts_with("\\documentclass[aspectratio=169]{beamer}") && beamer.contains("\\rowcolor"));
    assert_eq!(beamer.matches("\\end{frame}").count(), count);
    let fragment = slanglab(&["regex", "--slides", "nfa", "--fragment"], Path::new("a"), "").stdout;
    assert!(fragment.starts_with('%') && fragment.contains("\\begin{frame}") && !fragment.contains("{document}"));
}
