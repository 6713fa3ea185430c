//! Conditional jumps that are right for all values.
//!
//! TM can only compare with 0, and `a - b` wraps round when the signs differ. So the signs are
//! looked at first, and settle the matter when they differ.

use std::cmp::Ordering;

use super::emitter::Landing;
use super::translate::Translator;
use super::{AC, Remark};
use crate::compiler::ast::Comparison;
use crate::compiler::quads::{LabelId, Operand};
use crate::machine::Opcode::{Jeq, Jge, Jgt, Jle, Jlt, Jne, Lda, Sub};
use crate::machine::{Opcode, PC};

impl Translator<'_> {
    pub(super) fn jump_if(&mut self, comparison: Comparison, left: Operand, right: Operand, label: LabelId) {
        let is_ordering = !matches!(comparison, Comparison::Equal | Comparison::NotEqual);
        // A jump for when the signs show how the operands are ordered. `left_over` instructions follow it.
        let settle = |this: &mut Self, opcode, register, ordering: Ordering, left_over| {
            if comparison.holds(ordering) {
                this.out.jump(opcode, register, Landing::Label(label), "remark-signs-differ");
            } else {
                this.out.address(opcode, register, left_over, PC, "remark-signs-differ");
            }
        };
        let tested = match (left.constant(), right.constant()) {
            (Some(_), None) => return self.jump_if(comparison.mirrored(), right, left, label),
            (_, Some(0)) => self.fetch(left, AC),
            (_, Some(limit)) => {
                let a = self.fetch(left, AC);
                if is_ordering {
                    let (opcode, ordering) = if limit > 0 { (Jlt, Ordering::Less) } else { (Jge, Ordering::Greater) };
                    settle(self, opcode, a, ordering, 2);
                }
                self.out.address(Lda, AC, limit.wrapping_neg(), a, "remark-difference");
                AC
            }
            (None, None) => {
                let (a, b) = self.fetch_pair(left, right);
                if is_ordering {
                    self.out.address(Jge, a, 2, PC, "remark-check-signs");
                    settle(self, Jge, b, Ordering::Less, 4);
                    self.out.address(Lda, PC, 1, PC, "remark-both-negative");
                    settle(self, Jlt, b, Ordering::Greater, 2);
                }
                self.out.registers(Sub, [AC, a, b], "remark-difference");
                AC
            }
        };
        self.out.jump(opcode_for(comparison), tested, Landing::Label(label), Remark::Label(label));
    }
}

fn opcode_for(comparison: Comparison) -> Opcode {
    match comparison {
        Comparison::Equal => Jeq,
        Comparison::NotEqual => Jne,
        Comparison::Less => Jlt,
        Comparison::LessOrEqual => Jle,
        Comparison::Greater => Jgt,
        Comparison::GreaterOrEqual => Jge,
    }
}
