//! Algebraic identities. None of them hides a fault: `0 / x` and `x / x` stay, since `x` may be 0.

use super::Work;
use crate::compiler::ast::BinaryOperator::{Add, Divide, Multiply, Percent, Power, Remainder, Subtract};
use crate::compiler::quads::{Op, Operand};

pub fn run(work: &mut Work) {
    for index in 0..work.len() {
        match work.op(index) {
            Op::Store(value, place) if value.place() == Some(place) => {
                work.remove(index, "why-stores-itself", Some(value))
            }
            op => simplified(op).into_iter().for_each(|(after, reason)| work.rewrite(index, after, reason, None)),
        }
    }
}

fn simplified(op: Op) -> Option<(Op, &'static str)> {
    let Op::Binary(operator, left, right, place) = op else { return None };
    let store = |value| Op::Store(value, place);
    Some(match (left.constant(), operator, right.constant()) {
        (_, Add | Subtract, Some(0)) | (_, Multiply | Divide | Power, Some(1)) => (store(left), "why-identity"),
        (Some(0), Add, _) | (Some(1), Multiply, _) => (store(right), "why-identity"),
        (Some(0), Multiply | Percent, _) | (_, Multiply | Percent, Some(0)) | (_, Remainder, Some(1 | -1)) => {
            (store(Operand::Number(0)), "why-always-the-same")
        }
        (_, Subtract, _) if left == right => (store(Operand::Number(0)), "why-always-the-same"),
        (_, Power, Some(0)) | (Some(1), Power, _) => (store(Operand::Number(1)), "why-always-the-same"),
        (None, Power, Some(2)) => (Op::Binary(Multiply, left, left, place), "why-cheaper"),
        _ => return None,
    })
}
