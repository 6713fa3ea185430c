//! The machine's fast way against single steps, on random TM programs.

use fastrand::Rng;
use slanglab::unstable::{History, Machine, Options, SourceKind, Stop, Stops, compile};

use crate::generated::INPUT;
use crate::support::Script;

/// Random instructions, mixed with the runs that the machine fuses.
fn random_program(rng: &mut Rng) -> String {
    let mut lines = vec!["LDC 6,20(0)".to_owned()];
    while lines.len() < 40 {
        let register = |rng: &mut Rng| if rng.usize(..25) == 0 { 7 } else { rng.usize(..5) };
        let number = |rng: &mut Rng| if rng.usize(..10) == 0 { rng.i32(..) } else { rng.i32(-2..9) };
        let cell =
            |rng: &mut Rng| format!("{}({})", rng.i32(0..4), if rng.usize(..12) == 0 { rng.usize(..8) } else { 6 });
        let value = |rng: &mut Rng, r| {
            if rng.bool() { format!("LDC {r},{}(0)", number(rng)) } else { format!("LD {r},{}", cell(rng)) }
        };
        let operator = ["ADD", "SUB", "MUL", "ADD", "SUB", "MUL", "DIV"][rng.usize(..7)];
        let (jump, distance) =
            (["JLT", "JLE", "JGT", "JGE", "JEQ", "JNE"][rng.usize(..6)], rng.i32(-(lines.len() as i32)..6));
        let test = vec![
            format!("{jump} 0,2(7)"),
            "LDC 0,0(0)".into(),
            "LDA 7,1(7)".into(),
            "LDC 0,1(0)".into(),
            format!("JEQ 0,{distance}(7)"),
        ];
        lines.extend(match rng.usize(..10) {
            0 => vec![value(rng, 0), format!("ST 0,{}", cell(rng))],
            1 | 2 => {
                let (waiting, operate) = (format!("LD 1,{}(6)", rng.i32(1..3)), format!("{operator} 0,1,0"));
                let start = [value(rng, 0), "ST 0,1(6)".into(), value(rng, 0), waiting, operate];
                let ending = [Vec::new(), vec![format!("ST 0,{}", cell(rng))], test];
                [&start[[0, 0, 1, 3][rng.usize(..4)]..], &ending[rng.usize(..3)]].concat()
            }
            3 => vec![value(rng, 0), value(rng, 1), format!("{operator} 0,0,1")],
            4 => [vec!["LD 1,1(6)".into(), "SUB 0,1,0".into()], test].concat(),
            5 => vec![format!("{jump} {},{distance}({})", register(rng), if rng.usize(..9) == 0 { 2 } else { 7 })],
            6 => vec![format!("{operator} {},{},{}", register(rng), register(rng), register(rng))],
            7 => vec![format!("LDA {},{}({})", register(rng), number(rng), register(rng))],
            8 if rng.bool() => vec![
                format!("LDC {},{}(0)", register(rng), number(rng)),
                format!("{operator} {},{},{}", register(rng), register(rng), register(rng)),
                format!("LDA {},{}({})", register(rng), number(rng), register(rng)),
                format!("SUB {},{},{}", register(rng), register(rng), register(rng)),
                format!("{jump} {},{distance}(7)", register(rng)),
            ],
            8 => vec![format!("{} {},0,0", ["OUT", "OUT", "IN"][rng.usize(..3)], register(rng))],
            _ => vec![format!("{} {},{}", ["LD", "ST"][rng.usize(..2)], register(rng), cell(rng))],
        });
    }
    lines.push("LDC 7,1(0)".to_owned());
    lines.iter().enumerate().map(|(address, line)| format!("{address}: {line}\n")).collect()
}

#[test]
fn the_fast_way_equals_single_stepping() {
    let (mut rng, mut long_runs) = (Rng::with_seed(5), 0);
    for _ in 0..1500 {
        let (text, last_step) = (random_program(&mut rng), rng.u64(1..1500));
        let compilation = compile(&*text, Options { kind: SourceKind::Tm, ..Options::default() });
        let program = compilation.program().unwrap();
        // A machine that may take only one more step never goes the fast way.
        let (mut slow, mut script, mut counts) =
            (Machine::new(64), Script { input: INPUT.into(), ..Script::default() }, vec![0; 1024]);
        let mut stop = Stop::StepLimit;
        while stop == Stop::StepLimit && slow.steps < last_step {
            let (pc, steps) = (slow.pc(), slow.steps);
            stop = slow.run(program, &mut script, steps + 1);
            if slow.steps > steps {
                counts[pc as usize] += 1;
            }
        }
        let (mut fast, mut fast_script) = (Machine::new(64), Script { input: INPUT.into(), ..Script::default() });
        assert_eq!(
            (fast.run(program, &mut fast_script, last_step), &fast, fast_script.output),
            (stop, &slow, script.output),
            "{text}"
        );

        let mut history = History::new(program.clone(), 64, INPUT.to_vec());
        history.advance(last_step, &Stops::default());
        let length = program.instructions().len();
        assert_eq!((&history.now().machine, &history.counts()[..length]), (&slow, &counts[..length]), "{text}");
        long_runs += usize::from(slow.steps > 200);
    }
    assert!(long_runs > 200, "{long_runs}");
}
