//! The fast way through a program: decoded once, with the pc in a local, jump targets resolved and
//! common runs of instructions fused.
//!
//! Whatever is out of the ordinary (input, output, a fault, an overflow to report) is left to the
//! plain machine, one step at a time. Steps are counted at jumps, from the distance run since the last.

use super::{Host, Instruction, Machine, Opcode, PC};

/// There is one for each address, so a jump into the middle of a fused run finds an entry of its own.
#[derive(Clone, Copy, Debug)]
pub enum Decoded {
    Plain,
    Load(u8, Cell),
    Store(u8, Cell),
    Address(u8, Cell),
    Constant(u8, i32),
    Arithmetic(Opcode, [u8; 3]),
    Jump(u32),
    JumpThrough(Cell),
    Branch(Signs, u8, u32),
    /// `r0 = value; ST 0,cell`
    Move(Value, Cell),
    /// `r0 = right; LD 1,left; OP 0,1,0`
    Combine(Opcode, Value, Cell),
    /// `r0 = left; ST 0,cell; r0 = right; LD 1,cell; OP 0,1,0`
    Operate(Opcode, Value, Cell, Value),
    /// `r0 = left; r1 = right; OP 0,0,1`
    Pair(Opcode, Value, Value),
    /// The book's comparison, which makes 0 or 1 of `r0`, and the `JEQ` that tests it.
    Test(Signs, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    offset: i32,
    base: u8,
}

/// A cell's contents, or the cell's offset as a constant.
#[derive(Clone, Copy, Debug)]
pub struct Value {
    offset: i32,
    base: u8,
    is_constant: bool,
}

/// A bit each for negative, zero and positive.
#[derive(Clone, Copy, Debug)]
pub struct Signs(u8);

impl Signs {
    fn of(opcode: Opcode) -> Option<Self> {
        opcode.condition().map(|_| Self((0..3).map(|bit| u8::from(opcode.jumps_on(bit - 1)) << bit).sum()))
    }

    #[inline(always)]
    fn include(self, value: i32) -> bool {
        self.0 >> (value.signum() + 1) & 1 != 0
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
    let Some(first) = value(0, 0) else { return fuse_test(code, address) };
    let combine = |from: usize| Some((operator(from + 2, [0, 1, 0])?, value(from, 0)?, cell(from + 1, Opcode::Ld, 1)?));
    match (cell(1, Opcode::St, 0), combine(2)) {
        (Some(waiting), Some((opcode, right, cell))) if cell == waiting => {
            Some(Decoded::Operate(opcode, first, cell, right))
        }
        (Some(cell), _) => Some(Decoded::Move(first, cell)),
        _ => combine(0)
            .map(|(opcode, right, left)| Decoded::Combine(opcode, right, left))
            .or_else(|| Some(Decoded::Pair(operator(2, [0, 0, 1])?, first, value(1, 1)?))),
    }
}

fn fuse_test(code: &[Instruction], address: usize) -> Option<Decoded> {
    let signs = Signs::of(code[0].opcode)?;
    let to_truth = [
        Instruction::address(code[0].opcode, 0, 2, PC),
        Instruction::address(Opcode::Ldc, 0, 0, 0),
        Instruction::address(Opcode::Lda, PC, 1, PC),
        Instruction::address(Opcode::Ldc, 0, 1, 0),
    ];
    let test = code.strip_prefix(&to_truth)?.first().filter(|test| test.opcode == Opcode::Jeq && test.r == 0)?;
    Some(Decoded::Test(signs, test.destination(address + 4)? as u32))
}

/// Runs until an instruction needs the plain machine, or `last_step` is no further off than the code is long.
pub fn run(machine: &mut Machine, code: &[Decoded], host: &mut impl Host, last_step: u64) {
    let Some(safe_steps) = last_step.checked_sub(code.len() as u64).filter(|&safe| machine.steps < safe) else {
        return;
    };
    let (mut registers, memory, wraps) = (machine.registers, machine.memory.as_mut_slice(), !host.minds_overflow());
    let mut pc = registers[PC as usize] as u32 as usize;
    // The steps taken so far are this plus the pc.
    let mut steps_before = machine.steps.wrapping_sub(pc as u64);
    macro_rules! register {
        ($index:expr) => {
            registers[$index as usize & 7]
        };
    }
    macro_rules! cell {
        ($cell:expr) => {
            match memory.get_mut($cell.offset.wrapping_add(register!($cell.base)) as u32 as usize) {
                Some(cell) => cell,
                None => break,
            }
        };
    }
    macro_rules! value {
        ($value:expr) => {
            if $value.is_constant { $value.offset } else { *cell!($value) }
        };
    }
    // The instructions before the last are done by now, so only that one is left if it is special.
    macro_rules! finish {
        ($length:expr, $register:expr, $result:expr) => {{
            pc += $length - 1;
            let Some((result, _)) = $result.filter(|&(_, wrapped): &(i32, bool)| wraps || !wrapped) else { break };
            register!($register) = result;
            pc += 1;
        }};
    }
    macro_rules! hop {
        ($from:expr, $to:expr) => {{
            let (from, to) = ($from, $to as usize);
            host.jumped(from, to);
            steps_before = steps_before.wrapping_add(from as u64 + 1).wrapping_sub(to as u64);
            pc = to;
        }};
    }
    macro_rules! jump {
        ($from:expr, $to:expr) => {{
            hop!($from, $to);
            if steps_before.wrapping_add(pc as u64) >= safe_steps {
                break;
            }
        }};
    }
    while let Some(decoded) = code.get(pc) {
        match *decoded {
            Decoded::Plain => break,
            Decoded::Load(r, cell) => (register!(r), pc) = (*cell!(cell), pc + 1),
            Decoded::Store(r, cell) => {
                *cell!(cell) = register!(r);
                pc += 1;
            }
            Decoded::Address(r, cell) => finish!(1, r, Some(cell.offset.overflowing_add(register!(cell.base)))),
            Decoded::Constant(r, value) => (register!(r), pc) = (value, pc + 1),
            Decoded::Arithmetic(opcode, [r, s, t]) => finish!(1, r, opcode.compute(register!(s), register!(t))),
            Decoded::Jump(to) => jump!(pc, to),
            Decoded::JumpThrough(cell) => match cell.offset.checked_add(register!(cell.base)) {
                Some(to) => jump!(pc, to as u32),
                None => break,
            },
            Decoded::Branch(signs, r, to) if signs.include(register!(r)) => jump!(pc, to),
            Decoded::Branch(..) => pc += 1,
            Decoded::Move(value, cell) => {
                let value = value!(value);
                *cell!(cell) = value;
                (registers[0], pc) = (value, pc + 2);
            }
            Decoded::Combine(opcode, right, left) => {
                let (right, left) = (value!(right), *cell!(left));
                (registers[0], registers[1]) = (right, left);
                finish!(3, 0, opcode.compute(left, right));
            }
            Decoded::Operate(opcode, left, cell, right) => {
                let left = value!(left);
                *cell!(cell) = left;
                (registers[0], pc) = (left, pc + 2);
                let right = value!(right);
                (registers[0], registers[1]) = (right, left);
                finish!(3, 0, opcode.compute(left, right));
            }
            Decoded::Pair(opcode, left, right) => {
                let (left, right) = (value!(left), value!(right));
                (registers[0], registers[1]) = (left, right);
                finish!(3, 0, opcode.compute(left, right));
            }
            Decoded::Test(signs, _) if signs.include(registers[0]) => {
                hop!(pc, pc + 3);
                (registers[0], pc) = (1, pc + 2);
            }
            Decoded::Test(_, to) => {
                hop!(pc + 2, pc + 4);
                registers[0] = 0;
                jump!(pc, to);
            }
        }
    }
    registers[PC as usize] = pc as i32;
    (machine.registers, machine.steps) = (registers, steps_before.wrapping_add(pc as u64));
}
