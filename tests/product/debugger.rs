//! Time travel: any way of reaching a step gives the same state.

use slanglab::unstable::{Breakpoints, Compilation, Debugger, History, Motion, Stops};

use crate::generated::INPUT;
use crate::support::{compiled, generator};

fn history(compilation: &Compilation) -> History {
    History::new(compilation.program().unwrap().clone(), 2048, INPUT.to_vec())
}

fn assert_seeks_equal_fresh_runs(compilation: &Compilation, steps: impl Iterator<Item = u64>) {
    let mut travelled = history(compilation);
    for step in steps {
        travelled.seek(step);
        let mut fresh = history(compilation);
        fresh.advance(step, &Stops::default());
        assert!(travelled.now() == fresh.now(), "step {step} of\n{}", compilation.source.text());
    }
}

#[test]
fn seeking_equals_a_fresh_run() {
    let mut rng = fastrand::Rng::with_seed(3);
    for seed in 0..60 {
        assert_seeks_equal_fresh_runs(&compiled(&generator::program(seed).text()), (0..12).map(|_| rng.u64(0..900)));
    }
}

#[test]
fn seeking_across_checkpoints_equals_a_fresh_run() {
    let endless = compiled("BEGIN VAR INT a, b; READ(a); WHILE 0 < 1 DO b := b * 31 + a; WRITE(b); OD; END.");
    assert_seeks_equal_fresh_runs(&endless, [700_000, 131_072, 131_071, 650_001, 0, 262_145].into_iter());
}

#[test]
fn thinned_checkpoints_still_give_the_right_state() {
    let counter = compiled("BEGIN VAR INT a; WHILE 0 < 1 DO a := a + 1; OD; END.");
    // With a memory this large there is room for only four checkpoints.
    let large = || History::new(counter.program().unwrap().clone(), 4 << 20, Vec::new());
    let (mut travelled, mut fresh) = (large(), large());
    travelled.seek(1_500_000);
    travelled.seek(600_001);
    fresh.seek(600_001);
    assert!(travelled.now() == fresh.now());
    assert!(travelled.bytes() < 17 << 20, "only the present moment has the whole memory");
}

const CALLS: &str =
    "BEGIN\nVAR INT a;\nPROC p\nBEGIN\na := a + 1;\na := a * 2;\nEND;\nCALL p;\nCALL p;\nWRITE(a);\nEND.";

fn lines_after(text: &str, breakpoints: &[usize], motions: &[Motion]) -> Vec<usize> {
    let compilation = compiled(text);
    let breakpoints = Breakpoints { lines: breakpoints.iter().copied().collect(), ..Breakpoints::default() };
    let mut debugger = Debugger::new(&compilation, Vec::new(), &breakpoints).unwrap();
    let line_after = |&motion: &Motion| {
        debugger.start(motion);
        while debugger.is_moving() {
            debugger.work();
        }
        compilation.line_at(debugger.machine().pc() as usize).unwrap_or(0)
    };
    motions.iter().map(line_after).collect()
}

#[test]
fn lines_are_stepped_into_over_and_out_of_calls() {
    use Motion::{NextLine, Out, Over, PreviousLine};
    assert_eq!(
        lines_after(CALLS, &[], &[NextLine, NextLine, Over, NextLine, NextLine, Out, PreviousLine]),
        [1, 8, 9, 5, 6, 10, 7]
    );
}

#[test]
fn breakpoints_stop_a_run_both_ways() {
    use Motion::{Run, RunBack};
    assert_eq!(
        lines_after(CALLS, &[6, 9], &[Run, Run, Run, Run, RunBack, RunBack, RunBack, RunBack]),
        [6, 9, 6, 0, 6, 9, 6, 0]
    );
    assert_eq!(lines_after(CALLS, &[4], &[Run]), [5], "a line without code stops at the next");
}

#[test]
fn the_last_write_is_found_far_back() {
    let text = "BEGIN\nVAR INT a, i;\na := 5;\nWHILE i < 90000 DO i := i + 1; OD;\nEND.";
    assert_eq!(
        lines_after(text, &[], &[Motion::Run, Motion::ToLastWrite(65_532), Motion::ToLastWrite(65_532)]),
        [0, 3, 3]
    );
}

#[test]
fn a_run_pauses_at_its_first_overflow_only() {
    let text = "BEGIN\nVAR INT a;\na := 2147483647 + 1;\na := a - 1;\nEND.";
    assert_eq!(lines_after(text, &[], &[Motion::Run, Motion::Run]), [3, 0]);
}
