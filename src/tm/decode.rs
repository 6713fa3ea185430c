//! Instructions decoded once for the fast way: jump targets resolved, and common runs fused.

use super::{Instruction, Opcode, PC};

/// There is one for each address, so a jump into the middle of a fused run finds an entry of its own.
/// The commonest runs have a variant for each operator, which saves a second dispatch.
#[derive(Clone, Copy, Debug)]
pub enum Decoded {
    Plain,
    Load(u8, Cell),
    Store(u8, Cell),
    Address(u8, Cell),
    Constant(u8, i32),
    Arithmetic(Opcode, [u8; 3]),
    Skip,
    Jump(u32),
    JumpThrough(Cell),
    Branch(Signs, u8, u32),
    /// `LDC 0,value; ST 0,cell`
    Set(i32, Cell),
    /// `r0 = left; r1 = right; OP 0,0,1`
    Pair(Opcode, Value, Value),
    /// `LD 0,from; ST 0,to`
    Copy(Cell, Cell),
    Add(Operation),
    Sub(Operation),
    Mul(Operation),
    Div(Operation),
}

/// The book's code for an operator, `LD 1,waiting; OP 0,1,0`, with what commonly surrounds it.
#[derive(Clone, Copy, Debug)]
pub struct Operation {
    pub start: Start,
    pub waiting: Cell,
    pub ending: Ending,
}

#[derive(Clone, Copy, Debug)]
pub enum Start {
    /// The left side waits, and the right is in r0.
    Ready,
    /// `ST 0,waiting; r0 = right`
    Right(Value),
    /// `LD 0,left; ST 0,waiting; LD 0,right`
    Cells(Cell, Cell),
    /// `LD 0,left; ST 0,waiting; LDC 0,right`
    CellAndConstant(Cell, i32),
    /// `LDC 0,left; ST 0,waiting; LD 0,right`
    ConstantAndCell(i32, Cell),
}

#[derive(Clone, Copy, Debug)]
pub enum Ending {
    None,
    /// `ST 0,cell`
    Store(Cell),
    /// The four instructions that make 0 or 1 of r0, and the `JEQ` that tests it.
    Test(Signs, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub offset: i32,
    pub base: u8,
}

/// A cell's contents, or the cell's offset as a constant.
#[derive(Clone, Copy, Debug)]
pub struct Value {
    pub offset: i32,
    pub base: u8,
    pub is_constant: bool,
}

/// A bit each for negative, zero and positive.
#[derive(Clone, Copy, Debug)]
pub struct Signs(u8);

impl Signs {
    fn of(opcode: Opcode) -> Option<Self> {
        opcode.condition().map(|_| Self((0..3).map(|bit| u8::from(opcode.jumps_on(bit - 1)) << bit).sum()))
    }

    #[inline(always)]
    pub fn include(self, value: i32) -> bool {
        self.0 >> (u8::from(value >= 0) + u8::from(value > 0)) & 1 != 0
    }
}

pub fn decode(code: &[Instruction]) -> Vec<Decoded> {
    (0..code.len())
        .map(|address| fuse(&code[address..], address).unwrap_or_else(|| single(code[address], address)))
        .collect()
}

fn single(instruction: Instruction, address: usize) -> Decoded {
    let Instruction { opcode, r, s, t, d } = instruction;
    let cell = Cell { offset: d, base: s };
    match (opcode, instruction.destination(address), Signs::of(opcode)) {
        // The plain machine does not count these as jumps, and the two must agree.
        (_, Some(to), _) if to == address + 1 => Decoded::Skip,
        (_, Some(to), None) => Decoded::Jump(to as u32),
        (_, Some(to), Some(signs)) if r != PC => Decoded::Branch(signs, r, to as u32),
        (Opcode::Lda, ..) if r == PC && s != PC => Decoded::JumpThrough(cell),
        _ if r == PC => Decoded::Plain,
        (Opcode::Ldc, ..) => Decoded::Constant(r, d),
        (Opcode::Lda, ..)
            if s == PC
                && let Some(value) = d.checked_add(address as i32 + 1) =>
        {
            Decoded::Constant(r, value)
        }
        _ if s == PC || t == PC => Decoded::Plain,
        (Opcode::Ld, ..) => Decoded::Load(r, cell),
        (Opcode::St, ..) => Decoded::Store(r, cell),
        (Opcode::Lda, ..) => Decoded::Address(r, cell),
        (Opcode::Add | Opcode::Sub | Opcode::Mul | Opcode::Div, ..) => Decoded::Arithmetic(opcode, [r, s, t]),
        _ => Decoded::Plain,
    }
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
        (is_constant || cell(index, Opcode::Ld, r).is_some()).then_some(Value {
            offset: found.d,
            base: found.s,
            is_constant,
        })
    };
    let operator = |index: usize, registers| match single(*code.get(index)?, 0) {
        Decoded::Arithmetic(opcode, own) if own == registers => Some(opcode),
        _ => None,
    };
    let operation = |start, at: usize| {
        let (waiting, opcode) = (cell(at, Opcode::Ld, 1)?, operator(at + 1, [0, 1, 0])?);
        // A store that puts this result away for the next operator belongs to that one's run.
        let is_own = |stored: &Cell| value(at + 3, 0).and(cell(at + 4, Opcode::Ld, 1)) != Some(*stored);
        let ending = cell(at + 2, Opcode::St, 0)
            .filter(is_own)
            .map(Ending::Store)
            .or_else(|| test(code.get(at + 2..)?, address + at + 2));
        let operation = Operation { start, waiting, ending: ending.unwrap_or(Ending::None) };
        (at == 0 || cell(at - 2, Opcode::St, 0) == Some(waiting)).then_some(match opcode {
            Opcode::Add => Decoded::Add(operation),
            Opcode::Sub => Decoded::Sub(operation),
            Opcode::Mul => Decoded::Mul(operation),
            _ => Decoded::Div(operation),
        })
    };
    let whole = || match (cell(0, Opcode::Ld, 0)?, value(2, 0)?) {
        (left, right) if right.is_constant => operation(Start::CellAndConstant(left, right.offset), 3),
        (left, Value { offset, base, .. }) => operation(Start::Cells(left, Cell { offset, base }), 3),
    };
    whole()
        .or_else(|| {
            operation(Start::ConstantAndCell(value(0, 0)?.offset, cell(2, Opcode::Ld, 0)?), 3)
                .filter(|_| code[0].opcode == Opcode::Ldc)
        })
        .or_else(|| operation(Start::Right(value(1, 0)?), 2))
        .or_else(|| operation(Start::Ready, 0))
        .or_else(|| Some(Decoded::Copy(cell(0, Opcode::Ld, 0)?, cell(1, Opcode::St, 0)?)))
        .or_else(|| Some(Decoded::Set(value(0, 0)?.offset, cell(1, Opcode::St, 0)?)))
        .or_else(|| Some(Decoded::Pair(operator(2, [0, 0, 1])?, value(0, 0)?, value(1, 1)?)))
}

fn test(code: &[Instruction], address: usize) -> Option<Ending> {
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
    Some(Ending::Test(signs, test.destination(address + 4)? as u32))
}
