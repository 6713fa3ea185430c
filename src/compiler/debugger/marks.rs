//! Marks on instructions: where source lines start, and where the user wants to stop.

use std::collections::BTreeSet;

use crate::compiler::pipeline::Compilation;
use crate::machine::Program;

pub const LINE_START: u8 = 1;
pub const BREAKPOINT: u8 = 2;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Breakpoints {
    pub lines: BTreeSet<usize>,
    pub instructions: BTreeSet<usize>,
}

pub struct Marks {
    pub bytes: Vec<u8>,
    pub has_breakpoints: bool,
    /// The line and address of each line start, in order.
    starts: Vec<(u32, u32)>,
}

impl Marks {
    /// A line starts wherever it can be entered from another line, or a loop within it goes round.
    pub fn new(compilation: &Compilation, program: &Program) -> Self {
        let instructions = program.instructions();
        let lines: Vec<u32> = (0..instructions.len()).map(|at| compilation.line_at(at).unwrap_or(0) as u32).collect();
        let mut bytes = vec![0; program.memory().len()];
        let mut run_start = 0;
        for (address, instruction) in instructions.iter().enumerate() {
            if address == 0 || lines[address] != lines[address - 1] {
                bytes[address] = LINE_START;
                run_start = address;
            }
            if let Some(to) = instruction.destination(address).filter(|&to| to < lines.len())
                && (lines[to] != lines[address] || (run_start..=address).contains(&to))
            {
                bytes[to] = LINE_START;
            }
        }
        let mut starts = Vec::new();
        for (address, &line) in lines.iter().enumerate() {
            if line == 0 {
                bytes[address] = 0;
            } else if bytes[address] == LINE_START {
                starts.push((line, address as u32));
            }
        }
        starts.sort_unstable();
        Self { bytes, has_breakpoints: false, starts }
    }

    /// A breakpoint on a line without code stops at the next line that has some.
    pub fn set_breakpoints(&mut self, breakpoints: &Breakpoints) {
        self.bytes.iter_mut().for_each(|marks| *marks &= !BREAKPOINT);
        self.has_breakpoints = *breakpoints != Breakpoints::default();
        let on_lines = breakpoints.lines.iter().flat_map(|&wanted| {
            let rest = &self.starts[self.starts.partition_point(|&(line, _)| (line as usize) < wanted)..];
            rest.iter().take_while(|start| start.0 == rest[0].0).map(|&(_, address)| address as usize)
        });
        for address in on_lines.chain(breakpoints.instructions.iter().copied()) {
            if let Some(marks) = self.bytes.get_mut(address) {
                *marks |= BREAKPOINT;
            }
        }
    }
}
