//! Reads the chain of calls out of the machine's memory.

use crate::ast::{Ast, BlockId};
use crate::codegen::{AC1, DYNAMIC_LINK, FP, LINK, Maker, RETURN_ADDRESS, Routine, variable_offset};
use crate::pipeline::{Back, Compilation};
use crate::quads::{Op, QuadId};
use crate::semantics::{Class, SymbolId};
use crate::tm::Machine;

/// One activation record on the stack.
#[derive(Clone, Copy, Debug)]
pub struct Activation {
    /// The address of its first cell.
    pub base: i32,
    pub block: BlockId,
    /// What it is executing, or the call that it waits for.
    pub quad: QuadId,
}

/// The records on the stack, the main block's first. There are none until that one is set up.
pub fn activations(back: &Back, machine: &Machine) -> Vec<Activation> {
    let activation = |base: i32, address: i32| match back.code.notes.get(usize::try_from(address).ok()?)?.maker {
        Maker::Quad(quad) => Some(Activation { base, block: back.quads.list[quad].block, quad }),
        Maker::Routine(_) => None,
    };
    let caller = |callee: &Activation| {
        let base = machine.cell(callee.base + DYNAMIC_LINK).filter(|&base| base > callee.base);
        activation(base.filter(|_| callee.block != Ast::MAIN)?, machine.cell(callee.base + RETURN_ADDRESS)? - 1)
    };
    let newest =
        address_in_frame(back, machine).and_then(|address| activation(machine.registers[FP as usize], address));
    let mut stack: Vec<Activation> = std::iter::successors(newest, caller).collect();
    stack.reverse();
    stack
}

/// An instruction of the block whose record `fp` points at. The last jump of a call or a return
/// finds `fp` already changed.
fn address_in_frame(back: &Back, machine: &Machine) -> Option<i32> {
    let pc = machine.pc() - i32::from(machine.halted);
    let address = usize::try_from(pc).ok()?;
    Some(match back.code.notes.get(address)?.maker {
        Maker::Routine(Routine::Start) => return None,
        Maker::Routine(_) => machine.registers[LINK as usize] - 1,
        Maker::Quad(quad) if back.code.quad_starts[quad.index() + 1] as usize == address + 1 => {
            match back.quads.list[quad].op {
                Op::Call(_) => back.code.program.at(pc)?.destination(address)? as i32,
                Op::Return => machine.registers[AC1 as usize] - 1,
                _ => pc,
            }
        }
        Maker::Quad(_) => pc,
    })
}

/// The instruction that stands for the machine's place in the source: inside a run-time routine,
/// the one that called it.
pub fn source_address(compilation: &Compilation, machine: &Machine, pc: i32) -> Option<usize> {
    let address = usize::try_from(pc).ok()?;
    match compilation.back.as_ref().and_then(|back| back.code.notes.get(address)).map(|note| note.maker) {
        Some(Maker::Routine(Routine::Power | Routine::Cosine)) => {
            usize::try_from(machine.registers[LINK as usize] - 1).ok()
        }
        _ => Some(address),
    }
}

/// The cell of a variable as the newest activation sees it.
pub fn variable_address(compilation: &Compilation, stack: &[Activation], symbol: SymbolId) -> Option<i32> {
    let analysis = &compilation.front.as_ref()?.analysis;
    let Class::Variable { slot } = analysis.symbols[symbol].class else { return None };
    // Procedures are not values, so the static chain always leads to a block's newest record.
    let home = stack.iter().rev().find(|activation| activation.block == analysis.scope_of_symbol(symbol).block)?;
    Some(home.base + variable_offset(slot))
}
