//! The code that no quadruple asks for by itself: the start of a run, powers and cosines.

use super::emitter::{Emitter, Landing};
use super::{AC, AC1, FP, GP, LINK, Maker, Remark, Routine, SCRATCH, SCRATCH1};
use crate::machine::Opcode::{Div, Jeq, Jge, Ld, Lda, Mul, St, Sub};
use crate::machine::PC;

pub fn emit(routine: Routine, out: &mut Emitter) {
    out.maker = Maker::Routine(routine);
    out.land(Landing::Routine(routine));
    match routine {
        Routine::Start => return start(out),
        Routine::Power => power(out),
        Routine::Cosine => cosine(out),
    }
    out.address(Lda, PC, 0, LINK, "remark-return");
}

fn start(out: &mut Emitter) {
    out.address(Ld, GP, 0, AC, "remark-top-of-memory");
    out.address(St, AC, 0, AC, "remark-clear-cell");
    out.address(Lda, FP, 0, GP, "remark-main-frame");
}

/// By squaring. A negative exponent raises `1 / base`, which truncates to the same as `1 / baseⁿ`.
fn power(out: &mut Emitter) {
    let (base, exponent, result, half) = (AC, AC1, SCRATCH, SCRATCH1);
    out.constant(result, 1, "remark-result");
    out.address(Jge, exponent, 1, PC, Remark::None);
    out.registers(Div, [base, result, base], "remark-negative-exponent");
    out.constant(half, 2, Remark::None);
    out.registers(Div, [half, exponent, half], "remark-half-exponent");
    out.registers(Sub, [exponent, exponent, half], Remark::None);
    out.registers(Sub, [exponent, exponent, half], Remark::None);
    out.address(Jeq, exponent, 1, PC, "remark-even-exponent");
    out.watched(Mul, [result, result, base], "remark-odd-exponent");
    out.address(Jeq, half, 3, PC, "remark-exponent-spent");
    out.watched(Mul, [base, base, base], "remark-square-base");
    out.address(Lda, exponent, 0, half, Remark::None);
    out.address(Lda, PC, -10, PC, "remark-repeat");
    out.address(Lda, AC, 0, result, "remark-result");
}

/// As the sine of an angle z between -90 and 90, by Taylor's series in Horner's form.
fn cosine(out: &mut Emitter) {
    /// `10⁷ · (π/180)ⁿ / n! · 10^(2n-2)` for n = 9, 7, 5, 3, 1, with alternating signs.
    const COEFFICIENTS: [i32; 5] = [41, -979, 13_496, -88_610, 174_533];
    let (angle, sum, square, scale) = (AC, AC1, SCRATCH, SCRATCH1);
    out.constant(AC1, 360, Remark::None);
    out.registers(Div, [SCRATCH, angle, AC1], Remark::None);
    out.registers(Mul, [SCRATCH, SCRATCH, AC1], Remark::None);
    out.registers(Sub, [angle, angle, SCRATCH], "remark-whole-turns");
    out.constant(AC1, 0, Remark::None);
    for (offset, remark) in [(-180, "remark-half-turn"), (-90, "remark-as-sine")] {
        out.address(Jge, angle, 1, PC, "remark-already-positive");
        out.registers(Sub, [angle, AC1, angle], "remark-change-sign");
        out.address(Lda, angle, offset, angle, remark);
    }
    out.registers(Mul, [square, angle, angle], "remark-angle-squared");
    out.constant(scale, 10_000, Remark::None);
    out.constant(sum, COEFFICIENTS[0], "remark-series-term");
    for coefficient in &COEFFICIENTS[1..] {
        out.registers(Mul, [sum, sum, square], Remark::None);
        out.registers(Div, [sum, sum, scale], Remark::None);
        out.address(Lda, sum, *coefficient, sum, "remark-series-term");
    }
    out.registers(Mul, [AC, sum, angle], Remark::None);
    out.constant(scale, 5000, Remark::None);
    out.registers(Div, [AC, AC, scale], "remark-twice-the-result");
    out.constant(AC1, 2, Remark::None);
    out.registers(Div, [AC1, AC, AC1], Remark::None);
    out.registers(Sub, [AC, AC, AC1], "remark-rounded-half");
}
