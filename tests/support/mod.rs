//! What the tests and the benchmarks share.

pub mod generator;
pub mod interpreter;
pub mod slips;

use std::ops::ControlFlow;

use slanglab::unstable::{Compilation, Host, Machine, Options, Output, Stop, compile};

pub fn compiled(text: &str) -> Compilation {
    compile(text, Options::default())
}

/// Feeds a run its input and collects what it prints.
#[derive(Default)]
pub struct Script {
    pub input: std::collections::VecDeque<i32>,
    pub output: String,
    pub overflowed: bool,
}

impl Host for Script {
    fn read(&mut self, _address: usize) -> Option<i32> {
        self.input.pop_front()
    }

    fn write(&mut self, output: Output) -> ControlFlow<()> {
        self.output += &match output {
            Output::Line(value) => format!("{value}\n"),
            Output::Number(value) => value.to_string(),
            Output::Character(character) => character.to_string(),
        };
        ControlFlow::Continue(())
    }

    fn overflowed(&mut self, _address: usize, _step: u64) -> ControlFlow<()> {
        self.overflowed = true;
        ControlFlow::Continue(())
    }
}

pub fn run(compilation: &Compilation, input: &[i32]) -> (Script, Stop, Machine) {
    let program =
        compilation.program().unwrap_or_else(|| panic!("{:?}\n{}", compilation.diagnostics, compilation.source.text()));
    let (mut script, mut machine) =
        (Script { input: input.iter().copied().collect(), ..Script::default() }, Machine::new(65_536));
    let stop = machine.run(program, &mut script, 2_000_000_000);
    (script, stop, machine)
}

/// A right program of about `lines` lines, with procedures, loops and conditions.
pub fn long_program(lines: usize) -> String {
    let procedure = |n| {
        format!(
            "  PROC p{n}\n  BEGIN\n    VAR INT k;\n    k := total * 3 + {n};\n    WHILE k > 10 DO\n      k := k / 2 - 1;\n    OD;\n    \
             IF k | 2 = 0 THEN total := total + k; FI;\n  END;\n"
        )
    };
    let count = lines / 10;
    let calls: String = (0..count).map(|n| format!("  CALL p{n};\n")).collect();
    format!("BEGIN\n  VAR INT total;\n{}{calls}  WRITE(total);\nEND.\n", (0..count).map(procedure).collect::<String>())
}
