//! The fast way through a program: decoded once, with the pc in a local, jump targets resolved and
//! common runs of instructions fused.
//!
//! Whatever is out of the ordinary (input, output, a fault, an overflow to report) is left to the
//! plain machine, one step at a time. Steps are counted at jumps, from the distance run since the last.

use super::decode::{Decoded, Ending, Start};
use super::{Host, Machine, Opcode, PC};

/// Runs until an instruction needs the plain machine, or `last_step` is no further off than the code is long.
#[inline(never)]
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
            host.jumped(from, None);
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
    macro_rules! operate {
        ($opcode:expr, $operation:expr) => {{
            // Until the pc moves, the plain machine can start the run afresh.
            macro_rules! both {
                ($left:expr, $right:expr, $length:expr) => {{
                    let left = $left;
                    *cell!($operation.waiting) = left;
                    (registers[0], pc) = (left, pc + $length);
                    (left, $right, 1)
                }};
            }
            let (left, right, loaded) = match $operation.start {
                Start::CellAndConstant(left, right) => both!(*cell!(left), right, 2),
                Start::ConstantAndCell(left, right) => both!(left, *cell!(right), 2),
                Start::Cells(left, right) => both!(*cell!(left), *cell!(right), 2),
                Start::Right(right) => both!(registers[0], value!(right), 1),
                Start::Ready => (*cell!($operation.waiting), registers[0], 0),
            };
            let Some((result, _)) = $opcode.compute(left, right).filter(|&(_, wrapped)| !wrapped || wraps) else {
                break;
            };
            (registers[0], registers[1], pc) = (result, left, pc + loaded + 2);
            match $operation.ending {
                Ending::None => {}
                Ending::Store(cell) => {
                    *cell!(cell) = result;
                    pc += 1;
                }
                Ending::Test(signs, _) if signs.include(result) => {
                    hop!(pc, pc + 3);
                    (registers[0], pc) = (1, pc + 2);
                }
                Ending::Test(_, to) => {
                    hop!(pc + 2, pc + 4);
                    registers[0] = 0;
                    jump!(pc, to);
                }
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
            Decoded::JumpThrough(cell) => {
                let Some(to) = cell.offset.checked_add(register!(cell.base)).map(|to| to as u32 as usize) else {
                    break;
                };
                host.jumped(pc, Some(to));
                (steps_before, pc) = (steps_before.wrapping_add(pc as u64 + 1).wrapping_sub(to as u64), to);
                if steps_before.wrapping_add(pc as u64) >= safe_steps {
                    break;
                }
            }
            Decoded::Branch(signs, r, to) if signs.include(register!(r)) => jump!(pc, to),
            Decoded::Skip | Decoded::Branch(..) => pc += 1,
            Decoded::Copy(from, to) => {
                let value = *cell!(from);
                *cell!(to) = value;
                (registers[0], pc) = (value, pc + 2);
            }
            Decoded::Set(value, cell) => {
                *cell!(cell) = value;
                (registers[0], pc) = (value, pc + 2);
            }
            Decoded::Add(ref operation) => operate!(Opcode::Add, operation),
            Decoded::Sub(ref operation) => operate!(Opcode::Sub, operation),
            Decoded::Mul(ref operation) => operate!(Opcode::Mul, operation),
            Decoded::Div(ref operation) => operate!(Opcode::Div, operation),
            Decoded::Pair(opcode, left, right) => {
                let (left, right) = (value!(left), value!(right));
                (registers[0], registers[1]) = (left, right);
                finish!(3, 0, opcode.compute(left, right));
            }
        }
    }
    registers[PC as usize] = pc as i32;
    (machine.registers, machine.steps) = (registers, steps_before.wrapping_add(pc as u64));
}
