//! The steps of the scope stack and the type checks.

use super::{Explanation, excerpt};
use crate::base::messages::msg;
use crate::compiler::pipeline::{Compilation, Front};
use crate::compiler::semantics::{AnalyseEventKind, Class, Owner, Scope, SymbolId};

pub(super) fn explain(compilation: &Compilation, front: &Front, step: usize) -> Explanation {
    let analysis = &front.analysis;
    let Some(event) = analysis.events.at_step(step) else {
        let done = msg!("step-analyse-done", names = analysis.symbols.len(), scopes = analysis.scopes.len());
        return if step == 0 { msg!("step-analyse-start") } else { done }.into();
    };
    let top = &analysis.scopes[event.scope];
    let text = excerpt(compilation, event.span);
    let in_scope =
        |key, scope: &Scope| msg!(key, name = text.as_str(), scope = front.scope_title(scope), level = scope.level);
    let about = |key, id: SymbolId| {
        let symbol = &analysis.symbols[id];
        let line = compilation.source.line_of(symbol.span.start);
        in_scope(key, analysis.scope_of_symbol(id)).with("class", msg!(symbol.class.phrase_key())).with("line", line)
    };
    let sentence = match event.kind {
        AnalyseEventKind::Push if top.owner == Owner::Loop => in_scope("step-analyse-push-loop", top),
        AnalyseEventKind::Push => in_scope("step-analyse-push", top),
        AnalyseEventKind::Pop => in_scope("step-analyse-pop", top).with("count", top.symbols.len()),
        AnalyseEventKind::Declare(id) => {
            let declared = match analysis.symbols[id].class {
                Class::Constant(value) => about("step-analyse-declare-constant", id).with("value", value),
                Class::Variable { slot } => {
                    about("step-analyse-declare-variable", id).with("offset", front.offset(slot))
                }
                Class::Procedure(_) => about("step-analyse-declare-procedure", id),
            };
            match analysis.symbols[id].shadows {
                Some(outer) => about("step-analyse-shadows", outer).with("declared", declared),
                None => declared,
            }
        }
        AnalyseEventKind::Duplicate(first) => about("step-analyse-duplicate", first),
        AnalyseEventKind::Miss(scope) => in_scope("step-analyse-miss", &analysis.scopes[scope]),
        AnalyseEventKind::Found(id) => about("step-analyse-found", id),
        AnalyseEventKind::Misused(id) => about("step-analyse-misused", id),
        AnalyseEventKind::Undeclared => msg!("step-analyse-undeclared", name = text.as_str()),
        AnalyseEventKind::Operation(result) => {
            msg!("step-analyse-operation", operator = text.as_str(), result = msg!(result.phrase_key()))
        }
        AnalyseEventKind::Check { wanted, found } => {
            let key = if wanted == found { "step-analyse-fits" } else { "step-analyse-misfits" };
            msg!(key, text = text.as_str(), wanted = msg!(wanted.phrase_key()), found = msg!(found.phrase_key()))
        }
    };
    Explanation::at(event.span, sentence)
}
