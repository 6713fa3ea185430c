//! A plain interpreter for generated programs. It shares no code with the compiler.

use std::cell::Cell;
use std::collections::{HashMap, VecDeque};

use super::generator::{Block, Condition, Expression, Statement};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    DivisionByZero,
    NoInput,
    /// The program runs too long to be worth comparing.
    TooLong,
}

#[derive(Default)]
pub struct Interpreter {
    input: VecDeque<i32>,
    pub output: String,
    pub overflowed: bool,
    steps: usize,
}

#[derive(Default)]
struct Scope<'a> {
    values: HashMap<&'static str, Cell<i32>>,
    procedures: &'a [(String, Block)],
    outer: Option<&'a Scope<'a>>,
}

impl Scope<'_> {
    fn find(&self, name: &str) -> Option<&Cell<i32>> {
        self.values.get(name).or_else(|| self.outer?.find(name))
    }
}

pub fn interpret(program: &Block, input: &[i32]) -> (Interpreter, Result<(), Trouble>) {
    let mut interpreter = Interpreter { input: input.iter().copied().collect(), ..Interpreter::default() };
    let result = interpreter.block(program, &Scope { values: [("fuel", Cell::new(0))].into(), ..Scope::default() });
    (interpreter, result)
}

impl Interpreter {
    fn block(&mut self, block: &Block, outer: &Scope) -> Result<(), Trouble> {
        let values = block.constants.iter().copied().chain(block.variables.iter().map(|&name| (name, 0)));
        let values = values.map(|(name, value)| (name, Cell::new(value))).collect();
        self.statements(&block.body, &Scope { values, procedures: &block.procedures, outer: Some(outer) })
    }

    fn statements(&mut self, statements: &[Statement], scope: &Scope) -> Result<(), Trouble> {
        self.steps += 1;
        if self.steps > 3000 {
            return Err(Trouble::TooLong);
        }
        statements.iter().try_for_each(|statement| self.statement(statement, scope))
    }

    fn statement(&mut self, statement: &Statement, scope: &Scope) -> Result<(), Trouble> {
        match statement {
            Statement::Assign(name, value) => scope.find(name).unwrap().set(self.value(value, scope)?),
            Statement::If(test, then, otherwise) => {
                let chosen = if self.holds(test, scope)? { then } else { otherwise };
                self.statements(chosen, scope)?;
            }
            Statement::While(test, body) => {
                while self.holds(test, scope)? {
                    self.statements(body, scope)?;
                }
            }
            Statement::For(name, from, to, body) => {
                let (from, to) = (self.value(from, scope)?, self.value(to, scope)?);
                let values = scope.find(name).is_none().then(|| (*name, Cell::new(0))).into_iter().collect();
                let scope = Scope { values, procedures: &[], outer: Some(scope) };
                let counter = scope.find(name).unwrap();
                counter.set(from);
                while counter.get() <= to {
                    self.statements(body, &scope)?;
                    counter.set(self.narrow(i64::from(counter.get()) + 1));
                }
            }
            Statement::Call(name) => {
                let mut scopes = std::iter::successors(Some(scope), |scope| scope.outer);
                let (home, block) = scopes
                    .find_map(|home| Some((home, &home.procedures.iter().find(|(own, _)| own == name)?.1)))
                    .unwrap();
                self.block(block, home)?;
            }
            Statement::Read(names) => {
                for name in names {
                    scope.find(name).unwrap().set(self.input.pop_front().ok_or(Trouble::NoInput)?);
                }
            }
            Statement::Write(label, values) => {
                self.output += label.unwrap_or_default();
                for value in values {
                    let value = self.value(value, scope)?;
                    self.output += &format!("{value}{}", if label.is_some() { "" } else { "\n" });
                }
                self.output += if label.is_some() { "\n" } else { "" };
            }
        }
        Ok(())
    }

    fn holds(&mut self, Condition(left, comparison, right): &Condition, scope: &Scope) -> Result<bool, Trouble> {
        let (left, right) = (self.value(left, scope)?, self.value(right, scope)?);
        Ok(match *comparison {
            "=" => left == right,
            "<>" => left != right,
            "<" => left < right,
            "<=" => left <= right,
            ">" => left > right,
            _ => left >= right,
        })
    }

    fn value(&mut self, expression: &Expression, scope: &Scope) -> Result<i32, Trouble> {
        let exact = match expression {
            Expression::Number(value) => i64::from(*value),
            Expression::Name(name) => i64::from(scope.find(name).unwrap().get()),
            Expression::Unary(operator, operand) => match (*operator, i64::from(self.value(operand, scope)?)) {
                ("NEG", value) => -value,
                ("ABS", value) => value.abs(),
                (_, degrees) => (((degrees % 360) as f64).to_radians().cos() * 1000.0).round() as i64,
            },
            Expression::Binary(left, operator, right) => {
                match (i64::from(self.value(left, scope)?), *operator, i64::from(self.value(right, scope)?)) {
                    (_, "/" | "|", 0) | (0, "^", ..0) => return Err(Trouble::DivisionByZero),
                    (a, "+", b) => a + b,
                    (a, "-", b) => a - b,
                    (a, "*", b) => a * b,
                    (a, "/", b) => a / b,
                    (a, "|", b) => a % b,
                    (a, "%", b) => i64::from(self.narrow(a * b)) / 100,
                    (a, _, b @ ..0) => {
                        if a.abs() == 1 {
                            a.pow((-b % 2) as u32)
                        } else {
                            0
                        }
                    }
                    (a, _, b) => {
                        let (power, wrapped) = (a as i32).overflowing_pow(b as u32);
                        self.overflowed |= wrapped;
                        i64::from(power)
                    }
                }
            }
        };
        Ok(self.narrow(exact))
    }

    fn narrow(&mut self, exact: i64) -> i32 {
        self.overflowed |= i32::try_from(exact).is_err();
        exact as i32
    }
}
