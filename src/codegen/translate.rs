//! The code for each kind of quadruple, and the way to its operands.

use std::sync::Arc;

use super::emitter::{Emitter, Landing};
use super::frames::variable_offset;
use super::{
    AC, AC1, Code, DYNAMIC_LINK, FP, Frames, GP, LINK, Maker, RETURN_ADDRESS, Remark, Routine, SCRATCH, STATIC_LINK,
    TooLarge,
};
use crate::ast::{Ast, BinaryOperator, BlockId, UnaryOperator};
use crate::quads::{Op, Operand, Place, QuadId, Quads};
use crate::scanner::string_value;
use crate::semantics::{Analysis, Class, Owner, SymbolId};
use crate::source::Source;
use crate::tm::Opcode::{Add, Div, Halt, In, Jge, Ld, Lda, Mul, Out, Outc, Outi, St, Sub};
use crate::tm::{PC, Program};

pub struct Translator<'a> {
    pub(super) out: Emitter,
    quads: &'a Quads,
    analysis: &'a Analysis,
    source: &'a Source,
    frames: Frames,
    block: BlockId,
    /// Whether the last quadruple left 0 in `ac`, so that a run of declarations loads it once.
    ac_is_zero: bool,
}

impl<'a> Translator<'a> {
    pub fn new(quads: &'a Quads, analysis: &'a Analysis, source: &'a Source, record: bool) -> Self {
        let frames = Frames::lay_out(quads, analysis);
        Self { out: Emitter::new(record), quads, analysis, source, frames, block: Ast::MAIN, ac_is_zero: false }
    }

    pub fn run(mut self) -> Result<Code, TooLarge> {
        Routine::Start.emit(&mut self.out);
        let mut quad_starts = Vec::with_capacity(self.quads.list.len() + 1);
        for (index, quad) in self.quads.list.iter().enumerate() {
            quad_starts.push(self.out.here() as u32);
            (self.out.maker, self.block) = (Maker::Quad(QuadId::new(index)), quad.block);
            self.translate(quad.op);
            if self.out.is_full() {
                return Err(TooLarge(QuadId::new(index)));
            }
        }
        quad_starts.push(self.out.here() as u32);
        for routine in [Routine::Power, Routine::Cosine] {
            if self.out.is_awaited(Landing::Routine(routine)) {
                routine.emit(&mut self.out);
            }
        }
        if self.out.is_full() {
            return Err(TooLarge(QuadId::new(self.quads.list.len() - 1)));
        }
        let Emitter { instructions, notes, watched, events, .. } = self.out;
        Ok(Code {
            program: Arc::new(Program::new(instructions, watched)),
            notes,
            quad_starts,
            frames: self.frames,
            events,
        })
    }

    fn translate(&mut self, op: Op) {
        let ac_is_zero = std::mem::take(&mut self.ac_is_zero);
        match op {
            Op::Declare(symbol) => return self.declare(symbol, ac_is_zero),
            Op::Binary(operator, left, right, _) => self.binary(operator, left, right),
            Op::Unary(operator, operand, _) => self.unary(operator, operand),
            Op::Store(value, _) => self.load(AC, value),
            Op::Read(_) => self.out.registers(In, [AC, 0, 0], Remark::None),
            Op::Write(value) | Op::Print(value) => {
                self.load(AC, value);
                self.out.registers(if matches!(op, Op::Write(_)) { Out } else { Outi }, [AC, 0, 0], Remark::None);
            }
            Op::PrintText(literal) => string_value(self.source.slice(literal)).chars().for_each(|c| self.print(c)),
            Op::NewLine => self.print('\n'),
            Op::Label(label) => self.out.land(Landing::Label(label)),
            Op::Jump(label) => self.out.jump(Lda, PC, Landing::Label(label), Remark::Label(label)),
            Op::JumpIf(comparison, left, right, label) => self.jump_if(comparison, left, right, label),
            Op::Proc(symbol) => self.out.land(Landing::Procedure(symbol)),
            Op::Call(symbol) => self.call(symbol),
            Op::Return => {
                self.out.address(Ld, AC1, RETURN_ADDRESS, FP, "cell-return-address");
                self.out.address(Ld, FP, DYNAMIC_LINK, FP, "remark-callers-frame");
                self.out.address(Lda, PC, 0, AC1, "remark-return");
            }
            Op::Halt => self.out.registers(Halt, [0; 3], Remark::None),
        }
        if let Some(place) = op.result() {
            self.store(place);
        }
    }

    /// Memory starts at 0 and a loop sets its counter, so only a procedure's variables need clearing.
    fn declare(&mut self, symbol: SymbolId, ac_is_zero: bool) {
        if matches!(self.analysis.scope_of_symbol(symbol).owner, Owner::Procedure(_)) {
            if !ac_is_zero {
                self.out.constant(AC, 0, "remark-variables-start-at-zero");
            }
            self.store(Place::Variable(symbol));
            self.ac_is_zero = true;
        }
    }

    fn binary(&mut self, operator: BinaryOperator, left: Operand, right: Operand) {
        let (a, b) = self.load_pair(left, right);
        match operator {
            BinaryOperator::Add => self.out.watched(Add, [AC, a, b], Remark::None),
            BinaryOperator::Subtract => self.out.watched(Sub, [AC, a, b], Remark::None),
            BinaryOperator::Multiply => self.out.watched(Mul, [AC, a, b], Remark::None),
            BinaryOperator::Divide => self.out.watched(Div, [AC, a, b], Remark::None),
            BinaryOperator::Remainder => {
                self.out.registers(Div, [SCRATCH, a, b], "remark-quotient");
                self.out.registers(Mul, [SCRATCH, SCRATCH, b], Remark::None);
                self.out.registers(Sub, [AC, a, SCRATCH], "remark-remainder");
            }
            BinaryOperator::Percent => {
                self.out.watched(Mul, [AC, a, b], Remark::None);
                self.out.constant(AC1, 100, Remark::None);
                self.out.registers(Div, [AC, AC, AC1], "remark-per-cent");
            }
            BinaryOperator::Power => {
                if a != AC {
                    for (to, from) in [(SCRATCH, AC), (AC, AC1), (AC1, SCRATCH)] {
                        self.out.address(Lda, to, 0, from, "remark-exchange");
                    }
                }
                self.call_routine(Routine::Power);
            }
        }
    }

    fn unary(&mut self, operator: UnaryOperator, operand: Operand) {
        self.load(AC, operand);
        if operator == UnaryOperator::Cosine {
            return self.call_routine(Routine::Cosine);
        }
        if operator == UnaryOperator::Absolute {
            self.out.address(Jge, AC, 2, PC, "remark-already-positive");
        }
        self.out.constant(AC1, 0, Remark::None);
        self.out.watched(Sub, [AC, AC1, AC], "remark-change-sign");
    }

    fn print(&mut self, character: char) {
        self.out.constant(AC, character as i32, Remark::Character(character));
        self.out.registers(Outc, [AC, 0, 0], Remark::None);
    }

    /// The caller builds the new record's header just under its own record.
    fn call(&mut self, procedure: SymbolId) {
        let new = -self.frames.size(self.block);
        self.out.address(St, FP, new + DYNAMIC_LINK, FP, "cell-dynamic-link");
        let home = self.record_at(self.analysis.scope_of_symbol(procedure).level, AC);
        self.out.address(St, home, new + STATIC_LINK, FP, "cell-static-link");
        self.out.address(Lda, AC, 3, PC, Remark::None);
        self.out.address(St, AC, new + RETURN_ADDRESS, FP, "cell-return-address");
        self.out.address(Lda, FP, new, FP, "remark-new-frame");
        self.out.jump(Lda, PC, Landing::Procedure(procedure), "remark-enter-procedure");
    }

    fn call_routine(&mut self, routine: Routine) {
        self.out.address(Lda, LINK, 1, PC, "cell-return-address");
        self.out.jump(Lda, PC, Landing::Routine(routine), routine.name_key());
    }

    /// Brings two operands to `ac` and `ac1`, and says which went where.
    pub(super) fn load_pair(&mut self, left: Operand, right: Operand) -> (u8, u8) {
        let (a, b) = if self.is_in_ac(right) { (AC1, AC) } else { (AC, AC1) };
        self.load(a, left);
        self.load(b, right);
        (a, b)
    }

    pub(super) fn load(&mut self, register: u8, operand: Operand) {
        match operand {
            Operand::Number(value) => self.out.constant(register, value, Remark::None),
            Operand::Constant(_, value) => self.out.constant(register, value, Remark::Operand(operand)),
            Operand::Place(place) => {
                if let Some((offset, base)) = self.cell(place, register) {
                    self.out.address(Ld, register, offset, base, Remark::Operand(operand));
                }
            }
        }
    }

    fn store(&mut self, place: Place) {
        if let Some((offset, base)) = self.cell(place, AC1) {
            self.out.address(St, AC, offset, base, Remark::Operand(Operand::Place(place)));
        }
    }

    fn is_in_ac(&self, operand: Operand) -> bool {
        matches!(operand, Operand::Place(Place::Temp(temp)) if self.frames.temp_offset(temp).is_none())
    }

    /// The offset and base register of a place in memory. Reaching it may use up `spare`.
    fn cell(&mut self, place: Place, spare: u8) -> Option<(i32, u8)> {
        match place {
            Place::Temp(temp) => Some((self.frames.temp_offset(temp)?, FP)),
            Place::Variable(symbol) => {
                let Class::Variable { slot } = self.analysis.symbols[symbol].class else { return None };
                Some((variable_offset(slot), self.record_at(self.analysis.scope_of_symbol(symbol).level, spare)))
            }
        }
    }

    /// A register that points at the visible record of a level, following static links if need be.
    fn record_at(&mut self, level: usize, spare: u8) -> u8 {
        if level == 1 {
            return GP;
        }
        (level..self.analysis.scope_of_block(self.block).level).fold(FP, |base, _| {
            self.out.address(Ld, spare, STATIC_LINK, base, "remark-follow-static-link");
            spare
        })
    }
}
