//! Arithmetic between registers, decoded a few instructions at a time with the jump that follows.
//! That is what optimised code mostly is.

use super::decode::{Decoded, Signs, single};
use super::{Instruction, Opcode};

/// The fast way has more registers than the machine. One takes the constants that no instruction loads.
const SCRATCH: u8 = 8;
const ALWAYS_ZERO: u8 = 9;
const OPCODES: [Opcode; 4] = [Opcode::Add, Opcode::Sub, Opcode::Mul, Opcode::Div];
const MAX_LINKS: usize = 3;

#[derive(Clone, Copy, Debug)]
pub struct Chain {
    /// Says how many links count, and their opcodes.
    pub shape: u8,
    pub links: [Link; MAX_LINKS],
    /// How many instructions the links stand for, and how many with the jump, if there is one.
    pub links_length: u8,
    pub length: u8,
    /// It jumps if this register has one of these signs.
    pub tested: u8,
    pub signs: Signs,
    pub to: u32,
    /// Whether it is a jump that the host is not told of.
    pub is_skip: bool,
}

/// `LDC holder,constant; OP r,s,t`. It also stands for the `OP` alone, and for `LDA r,constant(s)`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Link {
    pub constant: i32,
    pub holder: u8,
    pub registers: [u8; 3],
}

impl Link {
    /// In instructions.
    pub fn length(self) -> usize {
        if self.holder == SCRATCH { 1 } else { 2 }
    }

    /// The link that `code` starts with.
    fn at(code: &[Instruction], address: usize) -> Option<(Opcode, Self)> {
        let decoded = |index: usize| code.get(index).map(|&found| single(found, address + index));
        let link = |constant, holder, registers| Self { constant, holder, registers };
        match (decoded(0)?, decoded(1)) {
            (Decoded::Constant(holder, constant), Some(Decoded::Arithmetic(opcode, registers))) => {
                Some((opcode, link(constant, holder, registers)))
            }
            (Decoded::Arithmetic(opcode, registers), _) => Some((opcode, link(0, SCRATCH, registers))),
            (Decoded::Address(r, cell), _) => Some((Opcode::Add, link(cell.offset, SCRATCH, [r, cell.base, SCRATCH]))),
            _ => None,
        }
    }
}

impl Chain {
    /// The longest that `code` starts with.
    pub fn at(code: &[Instruction], address: usize) -> Option<Self> {
        let (mut links, mut length, mut shape) = ([Link::default(); MAX_LINKS], 0, 0);
        for (index, place) in links.iter_mut().enumerate() {
            let Some((opcode, link)) = Link::at(&code[length..], address + length) else { break };
            *place = link;
            length += link.length();
            shape += (1 + OPCODES.iter().position(|&own| own == opcode)?) * OPCODES.len().pow(index as u32);
        }
        let next = code.get(length).map(|&found| single(found, address + length));
        let jump = match next {
            Some(Decoded::Branch(signs, tested, to)) => Some((signs, tested, to)),
            Some(Decoded::Jump(to) | Decoded::SkipTo(to)) => Some((Signs::of(Opcode::Jeq)?, ALWAYS_ZERO, to)),
            _ => None,
        };
        let (signs, tested, to) = jump.unwrap_or((Signs::of(Opcode::Jne)?, ALWAYS_ZERO, 0));
        let (shape, links_length) = (shape as u8, length as u8);
        let length = links_length + u8::from(jump.is_some());
        let is_skip = matches!(next, Some(Decoded::SkipTo(_)));
        (shape > 0).then_some(Self { shape, links, links_length, length, tested, signs, to, is_skip })
    }

    /// A shape's digits, from 1 to 4 and lowest first, are its opcodes.
    pub const fn opcodes(shape: u8) -> [Option<Opcode>; MAX_LINKS] {
        let (mut opcodes, mut rest, mut index) = ([None; MAX_LINKS], shape as usize, 0);
        while rest > 0 {
            opcodes[index] = Some(OPCODES[(rest - 1) % OPCODES.len()]);
            rest = (rest - 1) / OPCODES.len();
            index += 1;
        }
        opcodes
    }
}
