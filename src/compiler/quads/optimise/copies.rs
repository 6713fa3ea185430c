//! Copy propagation, and results sent straight to where a copy would take them.

use super::facts::Facts;
use super::{Work, next_kept};
use crate::compiler::quads::{Op, Operand, Place};

pub fn run(work: &mut Work) {
    send_results_straight(work);
    Facts::walk(work, |work, facts, index| {
        facts.substitute(work, index, "why-copy");
        match work.op(index) {
            // Reading a temporary in place of a variable would only keep the temporary alive.
            Op::Store(Operand::Place(Place::Temp(_)), Place::Variable(_)) => None,
            Op::Store(value @ Operand::Place(from), to) if from != to => Some((to, value, [Some(to), None])),
            _ => None,
        }
    });
}

fn send_results_straight(work: &mut Work) {
    let mut readers = vec![0usize; work.place_count()];
    (0..work.len()).flat_map(|index| work.op(index).places_read()).for_each(|place| readers[work.number(place)] += 1);
    for index in 0..work.len() {
        let op = work.op(index);
        if let Some(temp @ Place::Temp(_)) = op.result().filter(|&result| readers[work.number(result)] == 1)
            && let Some(next) = next_kept(&work.quads.list, index)
            && let Op::Store(value, variable) = work.op(next)
            && value.place() == Some(temp)
        {
            work.rewrite(index, op.with_result(variable), "why-straight-there", Some(Operand::Place(variable)));
            work.remove(next, "why-already-there", Some(Operand::Place(variable)));
        }
    }
}
