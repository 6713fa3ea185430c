//! Generated programs against the plain interpreter.

use slanglab::unstable::{Fault, Opcode, Options, Stop, compile};

use crate::support::interpreter::{Trouble, interpret};
use crate::support::{compiled, generator, run};

pub const INPUT: [i32; 24] = [
    7,
    -3,
    i32::MAX,
    0,
    i32::MIN,
    12,
    -1,
    2,
    360,
    -2_000_000_000,
    5,
    1,
    9,
    -8,
    4,
    46_341,
    3,
    -90,
    6,
    0,
    11,
    -7,
    2,
    100,
];

#[test]
fn the_machine_agrees_with_the_interpreter() {
    let (mut halted, mut faulted) = (0, 0);
    for seed in 0..1500 {
        let program = generator::program(seed);
        let (expected, ending) = interpret(&program, &INPUT);
        let ending = match ending {
            Ok(()) => Stop::Halted,
            Err(Trouble::DivisionByZero) => Stop::Fault(Fault::DivisionByZero),
            Err(Trouble::NoInput) => Stop::NeedsInput,
            Err(Trouble::TooLong) => continue,
        };
        let (script, stop, _) = run(&compiled(&program.text()), &INPUT);
        assert_eq!(
            (script.output, stop, script.overflowed),
            (expected.output, ending, expected.overflowed),
            "{}",
            program.text()
        );
        *(if stop == Stop::Halted { &mut halted } else { &mut faulted }) += 1;
    }
    assert!(halted > 800 && faulted > 50, "{halted} halted, {faulted} faulted");
}

#[test]
fn the_cosine_is_right_for_every_angle() {
    let expected: String = (-720..=720)
        .map(|degrees| format!("{}\n", (f64::from(degrees).to_radians().cos() * 1000.0).round() as i32))
        .collect();
    assert_eq!(run(&compiled("BEGIN FOR a = NEG 720 TO 720 DO WRITE(COS(a)); OD; END."), &[]).0.output, expected);
}

#[test]
fn every_instruction_comes_from_the_source_or_a_named_routine() {
    for seed in 0..100 {
        let compilation = compiled(&generator::program(seed).text());
        let notes = &compilation.back.as_ref().unwrap().code.notes;
        assert_eq!(notes.len(), compilation.program().unwrap().instructions().len());
        for (address, note) in notes.iter().enumerate() {
            let is_from_source =
                compilation.span_at(address).is_some_and(|span| !compilation.source.slice(span).is_empty());
            assert_ne!(is_from_source, format!("{:?}", note.maker).starts_with("Routine"), "{address} of seed {seed}");
        }
    }
}

#[test]
fn recording_the_events_changes_no_result() {
    for seed in 0..50 {
        let text = generator::program(seed).text();
        let (plain, recorded) = (compiled(&text), compile(&*text, Options { record: true, ..Options::default() }));
        assert_eq!(plain.program().unwrap().instructions(), recorded.program().unwrap().instructions());
        assert_eq!(plain.diagnostics.shown(), recorded.diagnostics.shown());
    }
}

#[test]
fn routines_and_extensions_are_left_out_unless_used() {
    let compilation = compiled("BEGIN VAR INT a; READ(a); WRITE(a + 1); END.");
    let opcodes: Vec<Opcode> =
        compilation.program().unwrap().instructions().iter().map(|instruction| instruction.opcode).collect();
    use Opcode::{Add, Halt, In, Ld, Lda, Ldc, Out, St};
    assert_eq!(opcodes, [Ld, St, Lda, In, St, Ld, Ldc, Add, Out, Halt]);
}

#[test]
fn temporaries_reuse_their_slots() {
    let lowest_cell = |statements: usize| {
        let compilation = compiled(&format!(
            "BEGIN VAR INT a; {} END.",
            "a := (a + 1) * (a + 2) - (a + 3) * (a + 4);".repeat(statements)
        ));
        compilation
            .program()
            .unwrap()
            .instructions()
            .iter()
            .filter(|found| found.opcode == Opcode::St)
            .map(|found| found.d)
            .min()
    };
    assert_eq!((lowest_cell(1), lowest_cell(50)), (Some(-5), Some(-5)));
}
