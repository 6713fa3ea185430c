//! Instructions decoded once for the fast way: jump targets resolved, and common runs fused.

use super::chain::Chain;
use super::{Instruction, Opcode, PC};

/// There is one for each address, so a jump into the middle of a fused run finds an entry of its own.
#[derive(Clone, Copy, Debug)]
pub enum Decoded {
    Plain,
    Load(u8, Cell),
    Store(u8, Cell),
    Constant(u8, i32),
    /// These two always become links of a [`Chain`].
    Address(u8, Cell),
    Arithmetic(Opcode, [u8; 3]),
    SkipTo(u32),
    Jump(u32),
    JumpThrough(Cell),
    Branch(Signs, u8, u32),
    /// `LDC 0,value; ST 0,cell`
    Set(i32, Cell),
    /// `r0 = left; r1 = right; OP 0,0,1`
    Pair(Opcode, Value, Value),
    /// `LD 0,from; ST 0,to`
    Copy(Cell, Cell),
    Operate(Operation),
    Chain(Chain),
}

/// The book's code for an operator, `LD 1,waiting; OP 0,1,0`, with what commonly surrounds it.
/// Its shape says which of the other fields count.
#[derive(Clone, Copy, Debug)]
pub struct Operation {
    /// The number of a [`Shape`].
    pub shape: u8,
    /// A constant is the offset of its side.
    pub left: Cell,
    pub right: Cell,
    pub waiting: Cell,
    /// Where the result is stored. For a test, its offset is where to go if the sign is not one of `signs`.
    pub target: Cell,
    pub signs: Signs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub opcode: Opcode,
    pub start: Start,
    pub ending: Ending,
}

impl Shape {
    const COUNT: u8 = 4 * 6 * 3;

    pub const fn numbered(number: u8) -> Self {
        use Start::*;
        let number = number as usize;
        Self {
            opcode: [Opcode::Add, Opcode::Sub, Opcode::Mul, Opcode::Div][number % 4],
            start: [Ready, Cell, Constant, Cells, CellAndConstant, ConstantAndCell][number / 4 % 6],
            ending: [Ending::None, Ending::Store, Ending::Test][number / 24],
        }
    }

    fn number(self) -> Option<u8> {
        (0..Self::COUNT).find(|&number| Self::numbered(number) == self)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// The left side waits, and the right is in r0.
    Ready,
    /// `ST 0,waiting; LD 0,right`
    Cell,
    /// `ST 0,waiting; LDC 0,right`
    Constant,
    /// `LD 0,left; ST 0,waiting; LD 0,right`
    Cells,
    /// `LD 0,left; ST 0,waiting; LDC 0,right`
    CellAndConstant,
    /// `LDC 0,left; ST 0,waiting; LD 0,right`
    ConstantAndCell,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    None,
    /// `ST 0,target`
    Store,
    /// The four instructions that make 0 or 1 of r0, and the `JEQ` that tests it.
    Test,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub offset: i32,
    pub base: u8,
}

/// A cell's contents, or the cell's offset as a constant.
#[derive(Clone, Copy, Debug)]
pub struct Value {
    pub cell: Cell,
    pub is_constant: bool,
}

/// The numbers on which a jump is taken: so many after the first, going round from the greatest to the least.
#[derive(Clone, Copy, Debug, Default)]
pub struct Signs {
    first: i32,
    more: u32,
}

impl Signs {
    pub fn of(opcode: Opcode) -> Option<Self> {
        let (first, last): (i32, i32) = match opcode {
            Opcode::Jlt => (i32::MIN, -1),
            Opcode::Jle => (i32::MIN, 0),
            Opcode::Jgt => (1, i32::MAX),
            Opcode::Jge => (0, i32::MAX),
            Opcode::Jeq => (0, 0),
            Opcode::Jne => (1, -1),
            _ => return None,
        };
        Some(Self { first, more: last.wrapping_sub(first) as u32 })
    }

    #[inline(always)]
    pub fn include(self, value: i32) -> bool {
        value.wrapping_sub(self.first) as u32 <= self.more
    }
}

pub fn decode(code: &[Instruction]) -> Vec<Decoded> {
    (0..code.len())
        .map(|address| fuse(&code[address..], address).unwrap_or_else(|| single(code[address], address)))
        .collect()
}

pub fn single(instruction: Instruction, address: usize) -> Decoded {
    let Instruction { opcode, r, s, t, d } = instruction;
    let cell = Cell { offset: d, base: s };
    match (opcode, instruction.destination(address), Signs::of(opcode)) {
        // The plain machine does not report these as jumps, and the two must agree.
        (_, Some(to), _) if to == address + 1 || instruction.skips_to(address).is_some() => Decoded::SkipTo(to as u32),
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
        let own = Value { cell: Cell { offset: found.d, base: found.s }, is_constant };
        (is_constant || cell(index, Opcode::Ld, r).is_some()).then_some(own)
    };
    let operator = |index: usize, registers| match single(*code.get(index)?, 0) {
        Decoded::Arithmetic(opcode, own) if own == registers => Some(opcode),
        _ => None,
    };
    let operation = |start, [left, right]: [Cell; 2], at: usize| {
        let (waiting, opcode) = (cell(at, Opcode::Ld, 1)?, operator(at + 1, [0, 1, 0])?);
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
        .or_else(|| Chain::at(code, address).map(Decoded::Chain))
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
