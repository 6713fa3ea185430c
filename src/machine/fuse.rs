//! Finds the common runs of instructions, which the fast way executes as one.

use super::decode::{
    ALWAYS_ZERO, Cell, Chain, Decoded, Ending, Link, MAX_LINKS, OPCODES, Operation, SCRATCH, Shape, Start, Value,
    single,
};
use super::instruction::Signs;
use super::{Instruction, Opcode, PC};

pub fn decode(code: &[Instruction]) -> Vec<Decoded> {
    (0..code.len())
        .map(|address| fuse(&code[address..], address).unwrap_or_else(|| single(code[address], address)))
        .collect()
}

fn fuse(code: &[Instruction], address: usize) -> Option<Decoded> {
    // A fused run changes r0 and r1, so neither may be the base of one of its cells.
    let cell = |index: usize, opcode, r| {
        let found =
            code.get(index).filter(|found| found.opcode == opcode && found.r == r && (2..PC).contains(&found.s))?;
        Some(Cell { offset: found.d, base: found.s })
    };
    let value = |index: usize, r| {
        let found = code.get(index).filter(|found| found.r == r)?;
        let is_constant = found.opcode == Opcode::Ldc;
        let own = Value { cell: Cell { offset: found.d, base: found.s }, is_constant };
        (is_constant || cell(index, Opcode::Ld, r).is_some()).then_some(own)
    };
    let operator = |index: usize, registers| match single(*code.get(index)?, 0) {
        Decoded::Arithmetic(opcode, own) if own == registers => Some(opcode),
        _ => None,
    };
    let operation = |start, [left, right]: [Cell; 2], at: usize| {
        let waiting = cell(at, Opcode::Ld, 1)?;
        let opcode = operator(at + 1, [0, 1, 0])?;
        // A store that puts this result away for the next operator belongs to that one's run.
        let is_own = |stored: &Cell| value(at + 3, 0).and(cell(at + 4, Opcode::Ld, 1)) != Some(*stored);
        let (ending, target, signs) =
            match (cell(at + 2, Opcode::St, 0).filter(is_own), test(&code[at + 2..], address + at + 2)) {
                (Some(stored), _) => (Ending::Store, stored, Signs::default()),
                (_, Some((signs, to))) => (Ending::Test, Cell { offset: to as i32, base: 0 }, signs),
                _ => (Ending::None, Cell::default(), Signs::default()),
            };
        let shape = Shape { opcode, start, ending }.number()?;
        (at == 0 || cell(at - 2, Opcode::St, 0) == Some(waiting)).then_some(Decoded::Operate(Operation {
            shape,
            left,
            right,
            waiting,
            target,
            signs,
        }))
    };
    let both_sides = || {
        let (left, right) = (value(0, 0)?, value(2, 0)?);
        let start = match (left.is_constant, right.is_constant) {
            (false, false) => Start::Cells,
            (false, true) => Start::CellAndConstant,
            (true, false) => Start::ConstantAndCell,
            (true, true) => return None,
        };
        operation(start, [left.cell, right.cell], 3)
    };
    let right_side =
        |right: Value| operation(if right.is_constant { Start::Constant } else { Start::Cell }, [right.cell; 2], 2);
    both_sides()
        .or_else(|| right_side(value(1, 0)?))
        .or_else(|| operation(Start::Ready, Default::default(), 0))
        .or_else(|| Some(Decoded::Copy(cell(0, Opcode::Ld, 0)?, cell(1, Opcode::St, 0)?)))
        .or_else(|| Some(Decoded::Set(value(0, 0)?.cell.offset, cell(1, Opcode::St, 0)?)))
        .or_else(|| chain(code, address).map(Decoded::Chain))
        .or_else(|| Some(Decoded::Pair(operator(2, [0, 0, 1])?, value(0, 0)?, value(1, 1)?)))
}

fn test(code: &[Instruction], address: usize) -> Option<(Signs, u32)> {
    let signs = Signs::of(code.first()?.opcode)?;
    let to_truth = [
        Instruction::address(code[0].opcode, 0, 2, PC),
        Instruction::address(Opcode::Ldc, 0, 0, 0),
        Instruction::address(Opcode::Lda, PC, 1, PC),
        Instruction::address(Opcode::Ldc, 0, 1, 0),
    ];
    let test = code.strip_prefix(&to_truth)?.first().filter(|test| {
        test.opcode == Opcode::Jeq && test.r == 0 && test.destination(address + 4) != Some(address + 5)
    })?;
    Some((signs, test.destination(address + 4)? as u32))
}

/// The longest chain that `code` starts with.
fn chain(code: &[Instruction], address: usize) -> Option<Chain> {
    let mut links = [Link::default(); MAX_LINKS];
    let mut length = 0;
    let mut shape = 0;
    for (index, place) in links.iter_mut().enumerate() {
        let Some((opcode, found)) = link(&code[length..], address + length) else { break };
        *place = found;
        length += found.length();
        shape += (1 + OPCODES.iter().position(|&own| own == opcode)?) * OPCODES.len().pow(index as u32);
    }
    let next = code.get(length).map(|&found| single(found, address + length));
    let jump = match next {
        Some(Decoded::Branch(signs, tested, to)) => Some((signs, tested, to)),
        Some(Decoded::Jump(to) | Decoded::SkipTo(to)) => Some((Signs::of(Opcode::Jeq)?, ALWAYS_ZERO, to)),
        _ => None,
    };
    let (signs, tested, to) = jump.unwrap_or((Signs::of(Opcode::Jne)?, ALWAYS_ZERO, 0));
    let links_length = length as u8;
    let length = if jump.is_some() { links_length + 1 } else { links_length };
    let is_skip = matches!(next, Some(Decoded::SkipTo(_)));
    (shape > 0).then_some(Chain { shape: shape as u8, links, links_length, length, tested, signs, to, is_skip })
}

/// The link that `code` starts with.
fn link(code: &[Instruction], address: usize) -> Option<(Opcode, Link)> {
    let decoded = |index: usize| code.get(index).map(|&found| single(found, address + index));
    let link = |constant, holder, registers| Link { constant, holder, registers };
    match (decoded(0)?, decoded(1)) {
        (Decoded::Constant(holder, constant), Some(Decoded::Arithmetic(opcode, registers))) => {
            Some((opcode, link(constant, holder, registers)))
        }
        (Decoded::Arithmetic(opcode, registers), _) => Some((opcode, link(0, SCRATCH, registers))),
        (Decoded::Address(r, cell), _) => Some((Opcode::Add, link(cell.offset, SCRATCH, [r, cell.base, SCRATCH]))),
        _ => None,
    }
}
