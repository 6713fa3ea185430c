//! LALR tables beside Bison's, and the automata. Prints the table in `docs/performance.md`. Needs `bison`.
//!
//! With `-- nullable` it measures only the grammars of nullable rules.

mod window;

use std::path::Path;
use std::process::{Command, Output};
use std::time::Instant;

use egui::{Key, Modifiers};
use fastrand::Rng;
use slanglab::unstable::minimal_of;
use window::{Window, key};

const RUNS: usize = 15;
const RANDOM_GRAMMARS: usize = 300;
const NULLABLE_RULES: usize = 1600;
/// `i` stands for a rule's number, and `j` and `k` for the next two.
const NULLABLE_SHAPES: [&str; 8] = [
    "Ai → ti | ε",
    "Ai → Aj ti | ε",
    "Ai → ti Aj | Aj",
    "Ai → ti Aj | Aj | ε",
    "Ai → Aj ti Aj | ε",
    "Ai → Aj Ak ti | ε",
    "Ai → Aj Ak | ti | ε",
    "Ai → Aj Aj | ti | ε",
];

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|own| own != "--bench").collect();
    match &arguments[..] {
        [word, shape] if word == "nullable" => open_nullable(shape),
        [word] if word == "nullable" => all_nullable(),
        _ => {
            all_nullable();
            all_others();
        }
    }
}

/// Each in a process of its own, so that the peak of memory is its own.
fn all_nullable() {
    for shape in NULLABLE_SHAPES {
        assert!(Command::new(std::env::current_exe().unwrap()).args(["nullable", shape]).status().unwrap().success());
    }
}

fn open_nullable(shape: &str) {
    let text = nullable_grammar(shape);
    let start = Instant::now();
    let mut window = Window::open(&text, Key::Num1);
    let opening = start.elapsed().as_secs_f64();
    let memory = peak_memory();
    let visit = |page: Key| {
        let start = Instant::now();
        window.frame(vec![key(page, Modifiers::COMMAND)]);
        window.frame(Vec::new());
        format!("{:.2}", start.elapsed().as_secs_f64())
    };
    let pages = [Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8].map(visit).join(" ");
    println!(
        "{NULLABLE_RULES} rules {shape}: at rest in {opening:.2} s and {memory}; pages 2 to 8 in {pages} s and {}",
        peak_memory()
    );
}

/// Rules that do not call one another are called in a row by a start rule.
fn nullable_grammar(shape: &str) -> String {
    let rule = |at: usize| {
        let numbers = [('i', at), ('j', at + 1), ('k', at + 2)];
        numbers.into_iter().fold(format!("{shape}\n"), |rule, (letter, own)| rule.replace(letter, &own.to_string()))
    };
    let rules: String = (0..NULLABLE_RULES).map(rule).collect();
    if shape.contains('j') {
        format!("{rules}A{NULLABLE_RULES} → ε\nA{} → ε\n", NULLABLE_RULES + 1)
    } else {
        format!("S →{}\n{rules}", (0..NULLABLE_RULES).map(|at| format!(" A{at}")).collect::<String>())
    }
}

/// Of resident memory, where Linux tells it.
fn peak_memory() -> String {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let kibibytes =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
    kibibytes.map_or("unknown memory".to_owned(), |own: usize| format!("{} MiB", own / 1024))
}

fn all_others() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.y");
    std::fs::write(&file, language()).unwrap();
    let facts = lalr(&file);
    let [ours, theirs] = medians([&|| drop(lalr(&file)), &|| drop(bison(&file, &[]))]);
    println!(
        "LALR, {} productions and {} states: {ours:.1} ms, and Bison {theirs:.1} ms",
        facts["productions"].as_array().unwrap().len(),
        facts["lalr"]["states"]
    );
    for expression in ["(a|b)*a(a|b){9}", "[a-z]{1000}"] {
        let (states, [time]) =
            (minimal_of(expression).unwrap().members.len(), medians([&|| drop(minimal_of(expression))]));
        println!("{expression}, built and minimised to {states} states: {time:.1} ms");
    }
    let [time] = medians([&|| assert!(minimal_of("(a|b)*a(a|b){20}").is_none())]);
    println!("(a|b)*a(a|b){{20}} meets the limit on states: {time:.0} ms");
    let chain: String = (0..2499).map(|at| format!("n{at} → a{} n{} | b\n", at % 200, at + 1)).collect();
    for (name, text) in [("300 productions", language()), ("5,000 productions", chain)] {
        let frames = [Key::Num1, Key::Num3, Key::Num5, Key::Num6, Key::Num7].map(|page| stepping_frames(&text, page));
        let [median, slowest] = [0, 1].map(|index| frames.iter().map(|own| own[index]).fold(0.0, f64::max));
        println!(
            "A frame while stepping {name}, on the slowest of five pages: {median:.1} ms, and at most {slowest:.1} ms"
        );
    }
    compare_with_bison(&file);
}

/// The median and the slowest, in milliseconds.
fn stepping_frames(text: &str, page: Key) -> [f64; 2] {
    let mut window = Window::open(text, Key::Num1);
    window.frame(vec![key(page, Modifiers::COMMAND)]);
    let frame = |turn: usize| {
        let start = Instant::now();
        window.frame(vec![key(
            if turn.is_multiple_of(6) || page == Key::Num1 { Key::F6 } else { Key::F10 },
            Modifiers::NONE,
        )]);
        1000.0 * start.elapsed().as_secs_f64()
    };
    let mut times: Vec<f64> = (0..60).map(frame).collect();
    times.sort_by(f64::total_cmp);
    [times[times.len() / 2], times[times.len() - 1]]
}

/// In milliseconds. The works take turns, so that a slow spell of the machine falls on all alike.
fn medians<const N: usize>(works: [&dyn Fn(); N]) -> [f64; N] {
    let mut times = [(); N].map(|()| Vec::new());
    for turn in 0..RUNS * N {
        let start = Instant::now();
        works[turn % N]();
        times[turn % N].push(1000.0 * start.elapsed().as_secs_f64());
    }
    times.map(|mut own: Vec<f64>| *own.select_nth_unstable_by(RUNS / 2, f64::total_cmp).1)
}

fn facts(file: &Path, method: &str) -> serde_json::Value {
    let mut command = Command::new(env!("CARGO_BIN_EXE_slanglab"));
    serde_json::from_slice(
        &command.args(["grammar", "--format", "json", "--method", method]).arg(file).output().unwrap().stdout,
    )
    .unwrap()
}

fn lalr(file: &Path) -> serde_json::Value {
    facts(file, "lalr")
}

fn bison(file: &Path, options: &[&str]) -> Output {
    Command::new("bison")
        .args(options)
        .args(["-Wnone", "-o"])
        .args([&file.with_extension("c"), file])
        .output()
        .expect("bison runs")
}

/// Statements over expressions with many levels of priority, as a programming language has.
fn language() -> String {
    let mut rules = vec!["list : list statement | %empty".to_owned()];
    for kind in 0..44 {
        rules.push(format!("statement : \"key{kind}\" tail{kind} ';'"));
        rules.push(format!("tail{kind} : e0 | '{{' list '}}' | NAME '=' e0 | %empty"));
    }
    for level in 0..25 {
        let next = level + 1;
        rules.push(format!("e{level} : e{level} \"op{level}\" e{next} | e{level} \"alt{level}\" e{next} | e{next}"));
    }
    rules.push("e25 : '(' e0 ')' | NAME | NUMBER".to_owned());
    format!("%token NAME NUMBER\n%%\n{} ;\n", rules.join(" ;\n"))
}

/// Bison has one state more, for after the end of the input, and first drops useless symbols.
fn compare_with_bison(file: &Path) {
    let (mut rng, mut compared) = (Rng::with_seed(1), 0);
    while compared < RANDOM_GRAMMARS {
        let body = |rng: &mut Rng| {
            (0..rng.usize(..5))
                .map(|_| ["'a'", "'b'", "'c'", "'d'", "s", "t", "u", "v"][rng.usize(..8)])
                .collect::<Vec<_>>()
                .join(" ")
        };
        let rules = ["s", "t", "u", "v"].map(|head| {
            format!("{head} : {} ;", (0..rng.usize(1..4)).map(|_| body(&mut rng)).collect::<Vec<_>>().join(" | "))
        });
        std::fs::write(file, format!("%%\n{}\n", rules.join("\n"))).unwrap();
        if ["unreachable", "unproductive"].iter().any(|kind| lalr(file)[kind] != serde_json::json!([])) {
            continue;
        }
        for (method, option) in [("lalr", "-Dlr.type=lalr"), ("lr1", "-Dlr.type=canonical-lr")] {
            bison(file, &[option, "--report=state"]);
            let (report, ours) = (std::fs::read_to_string(file.with_extension("output")).unwrap(), facts(file, method));
            let states = report
                .lines()
                .filter(|line| line.strip_prefix("State ").is_some_and(|rest| rest.parse::<usize>().is_ok()))
                .count();
            assert_eq!(
                (&ours[method]["states"], ours[method]["conflicts"] != 0),
                (&(states - 1).into(), report.contains("conflicts:")),
                "{rules:?}"
            );
        }
        compared += 1;
    }
    println!("{compared} random grammars have Bison's number of LALR(1) and LR(1) states, and conflicts where it has");
}
