//! The steps of the scope stack and the type checks.

use super::{Explanation, excerpt};
use crate::base::messages::{Message, msg};
use crate::base::source::abridged;
use crate::compiler::pipeline::{Compilation, Front};
use crate::compiler::semantics::{AnalyseEvent, AnalyseEventKind, Class, Demand, Owner, Role, SymbolId, Type};

pub(super) fn explain(compilation: &Compilation, front: &Front, step: usize) -> Explanation {
    let analysis = &front.analysis;
    let Some(event) = analysis.events.at_step(step) else {
        let done = msg!("step-analyse-done", names = analysis.symbols.len(), scopes = analysis.scopes.len());
        return if step == 0 { msg!("step-analyse-start") } else { done }.into();
    };
    let top = &analysis.scopes[event.scope];
    let text = excerpt(compilation, event.span);
    let part = event.part.map(|part| excerpt(compilation, front.ast.expressions[part].span)).unwrap_or_default();
    let about = |key, symbol| about(front, event, key, symbol);
    let sentence = match event.kind {
        AnalyseEventKind::Push => match top.parent {
            None => msg!("step-analyse-push-main", scope = front.scope_title(top)),
            Some(_) if top.owner == Owner::Loop => msg!("step-analyse-push-loop", name = text),
            Some(parent) => msg!(
                "step-analyse-push",
                scope = front.scope_title(top),
                level = top.level,
                outer = front.scope_title(&analysis.scopes[parent])
            ),
        },
        AnalyseEventKind::Pop => msg!("step-analyse-pop", scope = front.scope_title(top), count = top.symbols.len()),
        AnalyseEventKind::Declare(symbol) => declaration(front, event, symbol),
        AnalyseEventKind::Duplicate(first) => about("step-analyse-duplicate", first),
        AnalyseEventKind::Miss(scope) => {
            let scope = &analysis.scopes[scope];
            let sentence = match scope.parent {
                Some(outer) => msg!("step-analyse-miss", outer = front.scope_title(&analysis.scopes[outer])),
                None => msg!("step-analyse-last-miss"),
            };
            sentence.with("name", text).with("scope", front.scope_title(scope)).with("level", scope.level)
        }
        AnalyseEventKind::Found(symbol) if event.part.is_some() => about("step-analyse-found-value", symbol),
        AnalyseEventKind::Found(symbol) => about("step-analyse-found", symbol),
        AnalyseEventKind::Misused(symbol, role) => about("step-analyse-misused", symbol).with("rule", rule_for(role)),
        AnalyseEventKind::Undeclared => msg!("step-analyse-undeclared", name = text),
        AnalyseEventKind::Literal => msg!("step-analyse-literal", text = text),
        AnalyseEventKind::Operation(Type::Boolean) => msg!("step-analyse-comparison", operator = text, text = part),
        AnalyseEventKind::Operation(_) => msg!("step-analyse-operation", operator = text, text = part),
        AnalyseEventKind::BadOperand => msg!("step-analyse-bad-operand", operator = text, text = part),
        AnalyseEventKind::Check(demand, found) => {
            let rule = match demand {
                Demand::Assignment(name) => {
                    msg!("demand-rule-assignment", name = excerpt(compilation, front.ast.names[name].span))
                }
                Demand::Condition => msg!("demand-rule-condition"),
                Demand::Bound => msg!("demand-rule-bound"),
                Demand::Output => msg!("demand-rule-output"),
            };
            let key = if found == demand.wanted() { "step-analyse-fits" } else { "step-analyse-misfits" };
            msg!(key, text = text, rule = rule, found = msg!(found.phrase_key()))
        }
    };
    Explanation::at(event.span, sentence)
}

fn declaration(front: &Front, event: &AnalyseEvent, symbol: SymbolId) -> Message {
    let own = |key| about(front, event, key, symbol);
    let declared = match front.analysis.symbols[symbol].class {
        Class::Constant(value) => own("step-analyse-declare-constant").with("value", value),
        Class::Variable { slot } if front.ast.declares_on_use => {
            own("step-analyse-declare-on-use").with("offset", front.offset(slot))
        }
        Class::Variable { slot } => own("step-analyse-declare-variable").with("offset", front.offset(slot)),
        Class::Procedure(_) => own("step-analyse-declare-procedure"),
    };
    match front.analysis.symbols[symbol].shadows {
        Some(outer) => about(front, event, "step-analyse-shadows", outer).with("declared", declared),
        None => declared,
    }
}

/// A sentence that may name a symbol, its class, and where it is declared.
fn about(front: &Front, event: &AnalyseEvent, key: &'static str, id: SymbolId) -> Message {
    let (symbol, home) = (&front.analysis.symbols[id], front.analysis.scope_of_symbol(id));
    msg!(
        key,
        name = abridged(front.syntax.source.slice(event.span), 32),
        class = msg!(symbol.class.phrase_key()),
        scope = front.scope_title(home),
        level = home.level,
        line = front.syntax.source.line_of(symbol.span.start)
    )
}

fn rule_for(role: Role) -> Message {
    msg!(match role {
        Role::Value => "demand-rule-value",
        Role::Assigned | Role::ReadInto | Role::Counted => "demand-rule-variable",
        Role::Called => "demand-rule-procedure",
    })
}
