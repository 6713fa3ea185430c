//! Large input works, and input past a limit is refused by name.

use super::{json, slanglab_on};

fn nested(opening: &str, middle: &str, closing: &str, depth: usize) -> String {
    format!("{}{middle}{}", opening.repeat(depth), closing.repeat(depth))
}

#[test]
fn flat_lists_and_sums_have_no_limit() {
    let sum = format!("BEGIN WRITE(0{}); END.", " + 1".repeat(200_000));
    let statements = format!("BEGIN VAR INT a; {} WRITE(a); END.", "a := a + 1;\n".repeat(50_000));
    assert_eq!(slanglab_on(&["run"], "a.slg", &sum).stdout, "200000\n");
    assert_eq!(slanglab_on(&["run"], "a.slg", statements).stdout, "50000\n");
    assert_eq!(slanglab_on(&["export", "ast"], "a.slg", sum).stdout.lines().count(), 400_003);
}

#[test]
fn nesting_works_to_256_levels_and_is_refused_beyond() {
    let programs: [fn(usize) -> String; 4] = [
        |depth| format!("BEGIN WRITE({}); END.", nested("(", "1", ")", depth)),
        |depth| format!("BEGIN WRITE({}); END.", nested("ABS ", "1", "", depth)),
        |depth| format!("BEGIN {} END.", nested("IF 0 < 1 THEN ", "WRITE(1);", " FI;", depth)),
        |depth| format!("BEGIN {} END.", nested("PROC p BEGIN ", "WRITE(1);", " END; CALL p;", depth)),
    ];
    for program in programs {
        assert_eq!(slanglab_on(&["run"], "a.slg", program(256)).stdout, "1\n", "{}", program(2));
        for depth in [258, 100_000] {
            let report = json(&slanglab_on(&["check", "--format", "json"], "a.slg", program(depth)));
            assert_eq!(report["diagnostics"].as_array().unwrap().len(), 1);
            assert_eq!(report["diagnostics"][0]["code"], "parse-too-deep", "{}", program(2));
        }
    }
}

#[test]
fn all_kinds_of_nesting_at_once_fit_the_stack() {
    let statements = nested("WHILE 1 < 0 DO ", &format!("WRITE({});", nested("(", "1", ")", 256)), " OD;", 256);
    let program = format!("BEGIN {} END.", nested("PROC p BEGIN ", &statements, " END; CALL p;", 256));
    assert_eq!(slanglab_on(&["run"], "a.slg", program).code, 0);
}

#[test]
fn open_parentheses_without_end_get_one_refusal() {
    for recovery in ["none", "classic", "panic", "acepta", "repair"] {
        let ran =
            slanglab_on(&["check", "--recovery", recovery], "a.slg", format!("BEGIN WRITE({}", "(".repeat(100_000)));
        assert!(
            ran.code == 1
                && ran.stdout.contains("limit of 256 levels")
                && ran.stdout.ends_with("1 error, 0 warnings\n"),
            "{ran:?}"
        );
    }
}

#[test]
fn two_hundred_diagnostics_are_shown_and_the_rest_counted() {
    let statements: String = (0..500).map(|n| format!("v{n} := 1;\n")).collect();
    let report = json(&slanglab_on(&["check", "--format", "json"], "a.slg", format!("BEGIN\n{statements}END.")));
    assert_eq!((report["diagnostics"].as_array().unwrap().len(), report["omitted"].as_u64()), (200, Some(300)));
}

#[test]
fn the_limits_of_file_and_machine_are_named() {
    let refusals = [
        (slanglab_on(&["run"], "a.slg", vec![b' '; (16 << 20) + 1]), 1, "16 MiB"),
        (slanglab_on(&["run"], "a.tm", "16777216: HALT 0,0,0"), 1, "16777215"),
        (slanglab_on(&["run", "--memory", "16777217"], "a.tm", "0: HALT 0,0,0"), 1, "16777216"),
        (slanglab_on(&["run", "--max-steps", "50"], "a.tm", "0: LDC 7,0(0)"), 3, "limit of 50 steps"),
    ];
    for (ran, code, words) in refusals {
        assert!(ran.code == code && ran.stderr.contains(words), "{ran:?}");
    }
}
