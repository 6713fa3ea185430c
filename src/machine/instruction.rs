//! Instructions, and how they are written.

use std::fmt;

/// The register that holds the address of the next instruction.
pub const PC: u8 = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opcode {
    Halt,
    In,
    Out,
    Add,
    Sub,
    Mul,
    Div,
    Ld,
    St,
    Lda,
    Ldc,
    Jlt,
    Jle,
    Jgt,
    Jge,
    Jeq,
    Jne,
    /// An extension: prints a character.
    Outc,
    /// An extension: prints a number without a line end.
    Outi,
}

impl Opcode {
    /// Every opcode with its name and the key of its description, in the order of declaration.
    pub const TABLE: [(Self, &'static str, &'static str); 19] = [
        (Self::Halt, "HALT", "opcode-halt"),
        (Self::In, "IN", "opcode-in"),
        (Self::Out, "OUT", "opcode-out"),
        (Self::Add, "ADD", "opcode-add"),
        (Self::Sub, "SUB", "opcode-sub"),
        (Self::Mul, "MUL", "opcode-mul"),
        (Self::Div, "DIV", "opcode-div"),
        (Self::Ld, "LD", "opcode-ld"),
        (Self::St, "ST", "opcode-st"),
        (Self::Lda, "LDA", "opcode-lda"),
        (Self::Ldc, "LDC", "opcode-ldc"),
        (Self::Jlt, "JLT", "opcode-jlt"),
        (Self::Jle, "JLE", "opcode-jle"),
        (Self::Jgt, "JGT", "opcode-jgt"),
        (Self::Jge, "JGE", "opcode-jge"),
        (Self::Jeq, "JEQ", "opcode-jeq"),
        (Self::Jne, "JNE", "opcode-jne"),
        (Self::Outc, "OUTC", "opcode-outc"),
        (Self::Outi, "OUTI", "opcode-outi"),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::TABLE.iter().find(|(_, known, _)| known.eq_ignore_ascii_case(name)).map(|&(opcode, ..)| opcode)
    }

    pub fn name(self) -> &'static str {
        Self::TABLE[self as usize].1
    }

    pub fn help_key(self) -> &'static str {
        Self::TABLE[self as usize].2
    }

    /// Whether its operands are `r,s,t`. The others have `r,d(s)`.
    pub fn takes_registers(self) -> bool {
        !matches!(self, Self::Ld | Self::St | Self::Lda | Self::Ldc) && self.condition().is_none()
    }

    /// How a conditional jump compares its register with 0.
    pub fn condition(self) -> Option<&'static str> {
        match self {
            Self::Jlt => Some("<"),
            Self::Jle => Some("≤"),
            Self::Jgt => Some(">"),
            Self::Jge => Some("≥"),
            Self::Jeq => Some("="),
            Self::Jne => Some("≠"),
            _ => None,
        }
    }

    /// The result of an arithmetic opcode, and whether it wrapped round. `None` for a division by zero.
    #[inline(always)]
    pub fn compute(self, left: i32, right: i32) -> Option<(i32, bool)> {
        match self {
            Self::Add => Some(left.overflowing_add(right)),
            Self::Sub => Some(left.overflowing_sub(right)),
            Self::Mul => Some(left.overflowing_mul(right)),
            _ => (right != 0).then(|| left.overflowing_div(right)),
        }
    }

    /// Whether it is a conditional jump that is taken when its register holds `value`.
    pub fn jumps_on(self, value: i32) -> bool {
        Signs::of(self).is_some_and(|signs| signs.include(value))
    }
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instruction {
    pub opcode: Opcode,
    pub r: u8,
    pub s: u8,
    pub t: u8,
    pub d: i32,
}

impl Instruction {
    pub const HALT: Self = Self::registers(Opcode::Halt, 0, 0, 0);

    pub const fn registers(opcode: Opcode, r: u8, s: u8, t: u8) -> Self {
        Self { opcode, r, s, t, d: 0 }
    }

    pub const fn address(opcode: Opcode, r: u8, d: i32, s: u8) -> Self {
        Self { opcode, r, s, t: 0, d }
    }

    pub fn operands(self) -> String {
        let Self { opcode, r, s, t, d } = self;
        if opcode.takes_registers() { format!("{r},{s},{t}") } else { format!("{r},{d}({s})") }
    }

    /// Where it can jump when it stands at `address`, if that does not depend on the run.
    pub fn destination(self, address: usize) -> Option<usize> {
        let is_jump = self.opcode.condition().is_some() || (self.opcode == Opcode::Lda && self.r == PC);
        match self {
            Self { s: PC, d, .. } if is_jump => usize::try_from(d.checked_add(address as i32 + 1)?).ok(),
            Self { opcode: Opcode::Ldc, r: PC, d, .. } => usize::try_from(d).ok(),
            _ => None,
        }
    }

    /// Its destination, if that is ahead and it goes there without a test.
    pub(super) fn skips_to(self, address: usize) -> Option<usize> {
        self.destination(address).filter(|&to| to > address && self.opcode.condition().is_none())
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {}", self.opcode.name(), self.operands())
    }
}
