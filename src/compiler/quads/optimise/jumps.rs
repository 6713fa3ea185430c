//! Jump threading, and the jumps and labels that it leaves idle.

use super::{Work, next_kept};
use crate::compiler::quads::{LabelId, Op};

/// A longer chain, or a circle, is followed no further in one round.
const LONGEST_CHAIN: usize = 8;

pub fn run(work: &mut Work) {
    let landings = landings(work);
    for index in 0..work.len() {
        let op = work.op(index);
        let Some(label) = op.destination() else { continue };
        let landing = |label: LabelId| landings[work.quads.labels[label].at.index()];
        let onward = |&label: &LabelId| match work.quads.list.get(landing(label)).map(|quad| quad.op) {
            Some(Op::Jump(next)) => Some(next),
            _ => None,
        };
        let last = std::iter::successors(Some(label), onward).take(LONGEST_CHAIN).last().unwrap_or(label);
        let is_ahead = work.quads.labels[label].at.index() > index;
        if is_ahead && landing(label) == landings[index + 1] {
            work.remove(index, "why-jumps-to-next", None);
        } else if onward(&last).is_none() && last != label {
            work.rewrite(index, op.with_destination(last), "why-jumps-to-jump", None);
        } else if let Op::JumpIf(comparison, left, right, _) = op
            && let Some(next) = next_kept(&work.quads.list, index)
            && let Op::Jump(other) = work.op(next)
            && is_ahead
            && landing(label) == landings[next + 1]
        {
            work.rewrite(index, Op::JumpIf(comparison.negated(), left, right, other), "why-jumps-over-jump", None);
            work.remove(next, "why-jump-absorbed", None);
        }
    }
    remove_idle_labels(work);
}

fn remove_idle_labels(work: &mut Work) {
    let mut is_used = vec![false; work.quads.labels.len()];
    (0..work.len()).filter_map(|index| work.op(index).destination()).for_each(|label| is_used[label.index()] = true);
    for index in 0..work.len() {
        if matches!(work.op(index), Op::Label(label) if !is_used[label.index()]) {
            work.remove(index, "why-idle-label", None);
        }
    }
}

/// For each place in the list, the first quadruple from there on that does something.
fn landings(work: &Work) -> Vec<usize> {
    let mut landings = vec![work.len(); work.len() + 1];
    for index in (0..work.len()).rev() {
        landings[index] =
            if matches!(work.op(index), Op::Nothing | Op::Label(_)) { landings[index + 1] } else { index };
    }
    landings
}
