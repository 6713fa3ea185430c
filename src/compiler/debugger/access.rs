//! What the next instruction does with data memory, and the static links that lead it there.

use crate::compiler::codegen::{FP, STATIC_LINK};
use crate::compiler::pipeline::Compilation;
use crate::machine::{Machine, Opcode};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Access {
    pub cell: i32,
    pub is_write: bool,
    /// Where the value goes, or comes from.
    pub register: u8,
    /// The cells of the static links followed so far, in order. The last is `cell` while the walk goes on.
    pub links: Vec<i32>,
}

impl Access {
    pub fn next(compilation: &Compilation, machine: &Machine) -> Option<Self> {
        let instruction = compilation.program()?.at(machine.pc()).filter(|_| !machine.halted)?;
        if !matches!(instruction.opcode, Opcode::Ld | Opcode::St) {
            return None;
        }
        let address = machine.pc() as usize;
        let walk = compilation.back.as_ref().map_or(0..0, |back| back.code.links_around(address));
        let first = machine.registers[FP as usize].wrapping_add(STATIC_LINK);
        let links = std::iter::successors(Some(first), |&link| Some(machine.cell(link)?.wrapping_add(STATIC_LINK)));
        Some(Self {
            cell: machine.effective_address(instruction),
            is_write: instruction.opcode == Opcode::St,
            register: instruction.r,
            links: links.take(walk.filter(|&link| link <= address).count()).collect(),
        })
    }
}
