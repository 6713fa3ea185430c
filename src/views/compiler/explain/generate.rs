//! The steps of the two generators: quadruples, and TM code.

use super::Explanation;
use crate::base::messages::{Message, msg};
use crate::base::source::abridged;
use crate::compiler::codegen::{Maker, Remark};
use crate::compiler::pipeline::{Back, Compilation, Front};
use crate::compiler::quads::{Op, QuadEventKind};
use crate::machine::{Instruction, Opcode};
use crate::views::compiler::{code, optimise, quads};

pub(super) fn quads(front: &Front, back: &Back, step: usize) -> Explanation {
    let made = back.generated();
    let Some(event) = made.events.at_step(step) else {
        let key = if step == 0 { "step-quads-start" } else { "step-quads-done" };
        return msg!(key, count = made.list.len(), temps = made.temps.len()).into();
    };
    let (action, key) = quads::action_of(made, event);
    let sentence = match event.kind {
        QuadEventKind::Fill(jump) => {
            msg!(key, number = jump.index() + 1, quad = quads::text(front, made.list[jump].op, false))
        }
        QuadEventKind::Emit => {
            let (op, is_open) = quads::last_emitted(made, event);
            msg!(key, quad = abridged(&quads::text(front, op, is_open), 60))
        }
        _ => msg!(key, text = abridged(front.syntax.source.slice(event.span), 32)),
    };
    Explanation::at(event.span, sentence.with("action", action))
}

pub(super) fn optimise(front: &Front, back: &Back, step: usize) -> Explanation {
    let rewrites = optimise::rewrites(back);
    let Some(rewrite) = step.checked_sub(1).and_then(|index| rewrites.get(index)) else {
        return msg!(if step == 0 { "step-optimise-start" } else { "step-optimise-done" }, count = rewrites.len())
            .into();
    };
    let key = match rewrite.after {
        Op::Nothing => "step-optimise-remove",
        after if after == rewrite.before => "step-optimise-note",
        _ => "step-optimise-rewrite",
    };
    let [before, after] = [rewrite.before, rewrite.after].map(|op| abridged(&quads::text(front, op, false), 40));
    let reason = optimise::reason(front, back, rewrite);
    let sentence = msg!(key, pass = msg!(rewrite.pass.title_key()), before = before, after = after, reason = reason);
    Explanation::at(back.quads.list[rewrite.quad].span, sentence)
}

pub(super) fn code(compilation: &Compilation, front: &Front, back: &Back, step: usize) -> Explanation {
    let Some(event) = back.code.events.at_step(step) else {
        let key = match (step, front.has_book_addresses) {
            (0, false) => "step-code-start",
            (0, true) => "step-code-tree-start",
            (_, false) => "step-code-done",
            (_, true) => "step-code-tree-done",
        };
        return msg!(key, count = back.code.notes.len()).into();
    };
    let address = event.address as usize;
    let (instruction, note) = (code::instruction_at(compilation, address), back.code.notes[address]);
    let (operands, is_open) = code::operands_at(compilation, address, step);
    let maker = match note.maker {
        Maker::Quad(quad) => {
            msg!("term-value", text = abridged(&quads::text(front, back.quads.list[quad].op, false), 40))
        }
        Maker::Tree(part) => match back.code.tree_parts[part as usize].span {
            span if span.is_empty() => msg!("step-code-program-end"),
            span => msg!("term-value", text = abridged(compilation.source.slice(span), 32)),
        },
        Maker::Routine(routine) => msg!("step-code-routine", name = msg!(routine.name_key())),
    };
    let sentence = if event.is_backpatch {
        msg!("step-code-backpatch", address = address, to = event.emitted as usize)
    } else if is_open {
        msg!("step-code-open-jump", maker = maker)
    } else {
        msg!("step-code-emit", maker = maker, effect = effect(front, instruction, address, note.remark))
    };
    let sentence = sentence.with("instruction", format!("{} {operands}", instruction.opcode.name()));
    Explanation { sentence, span: compilation.span_at(address) }
}

/// What an instruction will do, in terms of the program.
fn effect(front: &Front, instruction: Instruction, address: usize, remark: Remark) -> Message {
    let Instruction { opcode, r, s, t, d } = instruction;
    let named = match remark {
        Remark::Operand(operand) => msg!("term-value", text = quads::operand(front, operand)),
        _ => msg!("effect-cell", cell = format!("{d}(r{s})")),
    };
    let message = match (opcode, instruction.destination(address), opcode.condition()) {
        (_, Some(to), Some(condition)) => msg!("effect-jump-if", to = to, condition = condition),
        (_, Some(to), None) => msg!("effect-jump", to = to),
        (Opcode::Halt, ..) => msg!("effect-halt"),
        (Opcode::In, ..) => msg!("effect-in"),
        (Opcode::Out | Opcode::Outi | Opcode::Outc, ..) => msg!("effect-out"),
        (Opcode::Ld, ..) => msg!("effect-load", what = named),
        (Opcode::St, ..) => msg!("effect-store", what = named),
        (Opcode::Ldc, ..) => msg!("effect-set", value = d),
        (Opcode::Lda, ..) => {
            msg!("effect-set", value = format!("r{s} {} {}", if d < 0 { '−' } else { '+' }, d.unsigned_abs()))
        }
        _ => msg!("effect-set", value = format!("r{s} {} r{t}", super::run::sign(opcode))),
    };
    message.with("r", format!("r{r}"))
}
