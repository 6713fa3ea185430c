//! Type checks, and the warnings about operators.

use super::names::Role;
use super::{AnalyseEventKind, Analyser, Class};
use crate::base::diagnostic::Severity;
use crate::base::messages::msg;
use crate::base::source::abridged;
use crate::compiler::ast::{BinaryOperator, Expression, ExpressionId, ExpressionKind, NameId, UnaryOperator};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Integer,
    Boolean,
    /// After an error. It fits anywhere, so that one mistake gives one message.
    Unknown,
}

impl Type {
    pub fn phrase_key(self) -> &'static str {
        match self {
            Self::Integer => "type-an-integer",
            Self::Boolean => "type-a-boolean",
            Self::Unknown => "type-unknown",
        }
    }
}

/// What a statement wants an expression for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Demand {
    Assignment(NameId),
    Condition,
    Bound,
    Output,
}

impl Demand {
    pub fn wanted(self) -> Type {
        if self == Self::Condition { Type::Boolean } else { Type::Integer }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Check {
    pub whole: ExpressionId,
    pub demand: Demand,
}

impl Analyser<'_> {
    pub(super) fn require(&mut self, whole: ExpressionId, demand: Demand) {
        self.analysis.checks.record(Check { whole, demand });
        let found = self.type_of(whole);
        let wanted = demand.wanted();
        let span = self.ast.expressions[whole].span;
        if found != Type::Unknown {
            self.record(AnalyseEventKind::Check(demand, found), span);
        }
        self.part = None;
        if found != wanted && found != Type::Unknown {
            let key = if wanted == Type::Boolean { "type-condition" } else { "type-value" };
            self.report(Severity::Error, span, msg!(key, text = abridged(self.source.slice(span), 32)));
        }
    }

    /// Operands come before their operator, so a stack of types is all that is needed.
    fn type_of(&mut self, whole: ExpressionId) -> Type {
        let mut types = std::mem::take(&mut self.type_stack);
        for (id, part) in self.ast.parts(whole) {
            self.part = Some(id);
            let found = match part.kind {
                ExpressionKind::Number(_) => {
                    self.record(AnalyseEventKind::Literal, part.token);
                    Type::Integer
                }
                ExpressionKind::Name(name) => self.resolve(name, Role::Value).map_or(Type::Unknown, |_| Type::Integer),
                ExpressionKind::Unary(..) => self.operation(part, &[types.pop()], Type::Integer),
                ExpressionKind::Binary(..) => {
                    self.warn_of_operator(part);
                    self.operation(part, &[types.pop(), types.pop()], Type::Integer)
                }
                ExpressionKind::Compare(..) => self.operation(part, &[types.pop(), types.pop()], Type::Boolean),
                ExpressionKind::Invalid => Type::Unknown,
            };
            types.push(found);
            if let Some(kept) = self.analysis.types.get_mut(id.index()) {
                *kept = found;
            }
        }
        let found = types.pop().unwrap_or(Type::Unknown);
        types.clear();
        self.type_stack = types;
        found
    }

    fn operation(&mut self, operation: &Expression, operands: &[Option<Type>], result: Type) -> Type {
        if operands.contains(&Some(Type::Boolean)) {
            self.record(AnalyseEventKind::BadOperand, operation.token);
            let message = msg!("type-operand", operator = self.source.slice(operation.token));
            self.report(Severity::Error, operation.token, message);
            return Type::Unknown;
        }
        self.record(AnalyseEventKind::Operation(result), operation.token);
        result
    }

    fn warn_of_operator(&mut self, whole: &Expression) {
        let ExpressionKind::Binary(operator, left, right) = whole.kind else { return };
        use BinaryOperator::{Add, Divide, Percent, Power, Remainder, Subtract};
        let left = &self.ast.expressions[left];
        let left_binds_first = !left.parenthesised
            && matches!(left.kind, ExpressionKind::Binary(inner, ..) if !matches!(inner, Add | Subtract));
        match operator {
            Divide | Remainder if self.is_constant_zero(right) => {
                self.report(Severity::Warning, whole.token, msg!("operator-divides-by-zero"));
            }
            Power if left_binds_first => {
                let base = abridged(self.source.slice(left.span), 32);
                self.report(Severity::Warning, whole.token, msg!("operator-power-priority", base = base));
            }
            Percent if !std::mem::replace(&mut self.noted_percent, true) => {
                self.report(Severity::Note, whole.token, msg!("operator-percent"));
            }
            _ => {}
        }
    }

    fn is_constant_zero(&self, expression: ExpressionId) -> bool {
        match self.ast.expressions[expression].kind {
            ExpressionKind::Number(value) => value == 0,
            ExpressionKind::Name(name) => {
                self.analysis.symbol_of(name).is_some_and(|id| self.analysis.symbols[id].class == Class::Constant(0))
            }
            ExpressionKind::Unary(UnaryOperator::Negate | UnaryOperator::Absolute, inner) => {
                self.is_constant_zero(inner)
            }
            _ => false,
        }
    }
}
