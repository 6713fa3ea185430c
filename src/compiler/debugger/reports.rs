//! What to tell the user when a run goes wrong: the cause, its line, and the chain of calls.

use super::calls::{activations, source_address};
use crate::base::diagnostic::Severity;
use crate::base::messages::{Message, msg};
use crate::base::source::Span;
use crate::compiler::pipeline::Compilation;
use crate::machine::{Fault, Machine};

/// A longer chain is shown by its two ends.
const CALLS_SHOWN: usize = 12;

#[derive(Clone, Debug)]
pub struct Report {
    pub severity: Severity,
    pub message: Message,
    pub span: Option<Span>,
    /// The running block first, then its callers.
    pub calls: Vec<Message>,
}

impl Report {
    /// An error at the instruction that the machine is about to execute.
    pub fn error(compilation: &Compilation, machine: &Machine, message: Message) -> Self {
        Self::new(compilation, machine, machine.pc(), Severity::Error, message)
    }

    pub fn fault(compilation: &Compilation, machine: &Machine, fault: Fault) -> Self {
        let message = match fault {
            Fault::DivisionByZero => msg!("run-division-by-zero"),
            Fault::DataAddress(_) if compilation.with_frames().is_some() => {
                msg!("run-stack-overflow", words = machine.memory.len())
            }
            Fault::DataAddress(address) => msg!("run-data-address", address = address, last = machine.memory.len() - 1),
            Fault::InstructionAddress(address) => msg!("run-instruction-address", address = address),
        };
        Self::error(compilation, machine, message)
    }

    /// For the instruction that the machine has just executed.
    pub fn overflow(compilation: &Compilation, machine: &Machine) -> Self {
        Self::new(compilation, machine, machine.pc() - 1, Severity::Warning, msg!("run-overflow"))
    }

    fn new(compilation: &Compilation, machine: &Machine, pc: i32, severity: Severity, message: Message) -> Self {
        let address = source_address(compilation, machine, pc);
        // An operator may stand lines below the start of its expression.
        let line = |offset| compilation.source.line_of(offset);
        let origin = address.and_then(|address| compilation.origin(address));
        let span =
            origin.map(|(span, at)| if line(at) == line(span.start) { span } else { Span { start: at, ..span } });
        let line = span.map(|span| compilation.source.line_of(span.start));
        Self { severity, message, span, calls: chain_of_calls(compilation, machine, line) }
    }
}

/// Calls that repeat, as in endless recursion, are counted.
fn chain_of_calls(compilation: &Compilation, machine: &Machine, newest_line: Option<usize>) -> Vec<Message> {
    let Some((front, back)) = compilation.whole() else { return Vec::new() };
    let stack = activations(back, machine);
    let mut repeats: Vec<_> = stack.chunk_by(|outer, inner| outer.quad == inner.quad).rev().collect();
    let left_out: Option<usize> = (repeats.len() > CALLS_SHOWN)
        .then(|| repeats.drain(CALLS_SHOWN / 2..repeats.len() - CALLS_SHOWN / 2).map(<[_]>::len).sum());
    let mut calls = Vec::new();
    for (index, repeat) in repeats.iter().enumerate() {
        let name = front.scope_title(front.analysis.scope_of_block(repeat[0].block));
        let own_line = compilation.source.line_of(back.quads.list[repeat[0].quad].at);
        let line = newest_line.filter(|_| index == 0).unwrap_or(own_line);
        calls.extend(left_out.filter(|_| index == CALLS_SHOWN / 2).map(|count| msg!("run-more-calls", count = count)));
        calls.push(msg!("run-call", name = name, line = line, count = repeat.len()));
    }
    calls
}
