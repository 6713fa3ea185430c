//! Fetch, decode and execute.

use std::ops::ControlFlow;

use super::{Instruction, Opcode, PC, Program};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Machine {
    pub registers: [i32; 8],
    pub memory: Vec<i32>,
    /// How many instructions have been executed, `HALT` included.
    pub steps: u64,
    pub halted: bool,
}

/// Why a run came back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Halted,
    /// The instruction at the pc cannot be executed, and has changed nothing.
    Fault(Fault),
    /// The instruction at the pc is `IN`, and the host has no value for it.
    NeedsInput,
    StepLimit,
    /// The host asked for it.
    Paused,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    DivisionByZero,
    DataAddress(i32),
    InstructionAddress(i32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Output {
    Line(i32),
    Number(i32),
    Character(char),
}

impl std::fmt::Display for Output {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Line(value) => writeln!(formatter, "{value}"),
            Self::Number(value) => write!(formatter, "{value}"),
            Self::Character(character) => write!(formatter, "{character}"),
        }
    }
}

/// The world around the machine. What a host does not watch costs nothing.
pub trait Host {
    fn read(&mut self, address: usize) -> Option<i32>;

    fn write(&mut self, output: Output) -> ControlFlow<()>;

    /// Whether it wants to hear of overflows.
    fn minds_overflow(&self) -> bool {
        false
    }

    /// A watched instruction has just wrapped round, at this step.
    fn overflowed(&mut self, _step: u64) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// The instruction at `from` has jumped: to its own destination, or to one that it worked out.
    /// One that always skips ahead goes unreported, as it does so each time that it is reached.
    fn jumped(&mut self, _from: usize, _worked_out: Option<usize>) {}

    /// Whether it wants the two calls below, which cost the machine its fast way.
    fn watches_steps(&self) -> bool {
        false
    }

    fn stored(&mut self, _cell: usize) {}

    /// An instruction has been executed, and left these registers.
    fn executed(&mut self, _registers: &[i32; 8]) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

impl Machine {
    pub fn new(data_words: usize) -> Self {
        let mut memory = vec![0; data_words.max(1)];
        memory[0] = memory.len() as i32 - 1;
        Self { registers: [0; 8], memory, steps: 0, halted: false }
    }

    pub fn pc(&self) -> i32 {
        self.registers[PC as usize]
    }

    pub fn cell(&self, address: i32) -> Option<i32> {
        self.memory.get(usize::try_from(address).ok()?).copied()
    }

    /// A register as the next instruction reads it: the pc has moved on by then.
    pub fn operand(&self, register: u8) -> i32 {
        self.registers[register as usize].wrapping_add(i32::from(register == PC))
    }

    /// The `a` of the next instruction, if it has the form `r,d(s)`.
    pub fn effective_address(&self, instruction: Instruction) -> i32 {
        instruction.d.wrapping_add(self.operand(instruction.s))
    }

    #[inline(always)]
    pub(super) fn step(&mut self, program: &Program, host: &mut impl Host) -> Option<Stop> {
        let pc = self.pc();
        let Some(instruction) = program.at(pc) else { return Some(Stop::Fault(Fault::InstructionAddress(pc))) };
        self.registers[PC as usize] = pc + 1;
        let mut step = Step {
            registers: &mut self.registers,
            memory: &mut self.memory,
            program,
            address: pc as usize,
            number: self.steps + 1,
        };
        let ending = match step.execute(instruction, host) {
            Ok(ending) => ending,
            Err(stop) => {
                self.registers[PC as usize] = pc;
                return Some(stop);
            }
        };
        self.steps += 1;
        let (from, to) = (pc as usize, self.pc() as u32 as usize);
        if to != from + 1 && instruction.skips_to(from).is_none() {
            host.jumped(from, instruction.destination(from).is_none().then_some(to));
        }
        ending.or(host.executed(&self.registers).is_break().then_some(Stop::Paused))
    }
}

struct Step<'a> {
    registers: &'a mut [i32; 8],
    memory: &'a mut [i32],
    program: &'a Program,
    address: usize,
    number: u64,
}

impl Step<'_> {
    /// `Err` if the instruction could not be executed; `Ok(Some)` if it was, and the run stops after it.
    #[inline(always)]
    fn execute(&mut self, instruction: Instruction, host: &mut impl Host) -> Result<Option<Stop>, Stop> {
        // The masks tell the compiler that no index is out of range.
        let r = instruction.r as usize & 7;
        let (value, s, t) =
            (self.registers[r], self.registers[instruction.s as usize & 7], self.registers[instruction.t as usize & 7]);
        let a = instruction.d.wrapping_add(s);
        let pause = |flow: ControlFlow<()>| flow.is_break().then_some(Stop::Paused);
        match instruction.opcode {
            Opcode::Halt => return Ok(Some(Stop::Halted)),
            Opcode::In => self.registers[r] = host.read(self.address).ok_or(Stop::NeedsInput)?,
            Opcode::Out => return Ok(pause(host.write(Output::Line(value)))),
            Opcode::Outi => return Ok(pause(host.write(Output::Number(value)))),
            Opcode::Outc => {
                let character = char::from_u32(value as u32).unwrap_or(char::REPLACEMENT_CHARACTER);
                return Ok(pause(host.write(Output::Character(character))));
            }
            Opcode::Add | Opcode::Sub | Opcode::Mul | Opcode::Div => {
                let result = instruction.opcode.compute(s, t).ok_or(Stop::Fault(Fault::DivisionByZero))?;
                return Ok(pause(self.set(r, result, host)));
            }
            Opcode::Ld => self.registers[r] = *self.cell(a)?,
            Opcode::St => {
                *self.cell(a)? = value;
                host.stored(a as usize);
            }
            Opcode::Lda => return Ok(pause(self.set(r, instruction.d.overflowing_add(s), host))),
            Opcode::Ldc => self.registers[r] = instruction.d,
            Opcode::Jlt => self.jump_if(value < 0, a),
            Opcode::Jle => self.jump_if(value <= 0, a),
            Opcode::Jgt => self.jump_if(value > 0, a),
            Opcode::Jge => self.jump_if(value >= 0, a),
            Opcode::Jeq => self.jump_if(value == 0, a),
            Opcode::Jne => self.jump_if(value != 0, a),
        }
        Ok(None)
    }

    #[inline(always)]
    fn set(&mut self, register: usize, (value, wrapped): (i32, bool), host: &mut impl Host) -> ControlFlow<()> {
        self.registers[register] = value;
        if wrapped && host.minds_overflow() && self.program.watched.contains(self.address) {
            return host.overflowed(self.number);
        }
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn cell(&mut self, address: i32) -> Result<&mut i32, Stop> {
        self.memory.get_mut(address as usize).ok_or(Stop::Fault(Fault::DataAddress(address)))
    }

    #[inline(always)]
    fn jump_if(&mut self, condition: bool, address: i32) {
        if condition {
            self.registers[PC as usize] = address;
        }
    }
}
