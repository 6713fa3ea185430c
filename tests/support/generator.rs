//! Random SLANG programs that are right by construction, as a tree of their own and as text.

use std::fmt::Write;

use fastrand::Rng;

const NAMES: [&str; 7] = ["a", "b", "count", "x1", "total", "n", "year"];
const EXTREMES: [i32; 8] = [0, 1, 100, 46_341, 65_536, 1_073_741_824, 2_000_000_000, i32::MAX];
pub const COMPARISONS: [&str; 6] = ["=", "<>", "<", "<=", ">", ">="];
pub const OPERATORS: [&str; 7] = ["+", "-", "*", "/", "|", "%", "^"];

pub struct Block {
    pub constants: Vec<(&'static str, i32)>,
    pub variables: Vec<&'static str>,
    pub procedures: Vec<(String, Block)>,
    pub body: Vec<Statement>,
}

pub enum Statement {
    Assign(&'static str, Expression),
    If(Condition, Vec<Statement>, Vec<Statement>),
    While(Condition, Vec<Statement>),
    For(&'static str, Expression, Expression, Vec<Statement>),
    Call(String),
    Read(Vec<&'static str>),
    /// With a label, everything goes on one line.
    Write(Option<&'static str>, Vec<Expression>),
}

pub struct Condition(pub Expression, pub &'static str, pub Expression);

pub enum Expression {
    Number(i32),
    Name(&'static str),
    Unary(&'static str, Box<Expression>),
    Binary(Box<Expression>, &'static str, Box<Expression>),
}

pub fn program(seed: u64) -> Block {
    Generator { rng: Rng::with_seed(seed), values: Vec::new(), procedures: Vec::new(), made: 0 }.block(1)
}

struct Generator {
    rng: Rng,
    /// The names in scope, innermost last, each with whether it is a variable.
    values: Vec<(&'static str, bool)>,
    procedures: Vec<String>,
    made: usize,
}

impl Generator {
    fn block(&mut self, level: usize) -> Block {
        let (values, procedures) = (self.values.len(), self.procedures.len());
        let mut names = NAMES;
        self.rng.shuffle(&mut names);
        let (constants, variables) = names[..self.rng.usize(3..6)].split_at(self.rng.usize(0..3));
        self.values
            .extend(constants.iter().map(|&name| (name, false)).chain(variables.iter().map(|&name| (name, true))));
        let constants = constants.iter().map(|&name| (name, self.number())).collect();
        let count = if level > 3 { 0 } else { self.rng.usize(0..if level == 1 { 3 } else { 2 }) };
        let declared = (0..count).map(|_| self.procedure(level)).collect();
        let count = self.rng.usize(2..6);
        let mut body = self.statements(count, 0);
        body.push(Statement::Write(None, variables.iter().map(|&name| Expression::Name(name)).collect()));
        self.values.truncate(values);
        self.procedures.truncate(procedures);
        Block { constants, variables: variables.to_vec(), procedures: declared, body }
    }

    fn procedure(&mut self, level: usize) -> (String, Block) {
        self.made += 1;
        let name = format!("task{}", self.made);
        self.procedures.push(name.clone());
        (name, self.block(level + 1))
    }

    fn statements(&mut self, count: usize, depth: usize) -> Vec<Statement> {
        (0..count).map(|_| self.statement(depth)).collect()
    }

    fn inner(&mut self, depth: usize) -> Vec<Statement> {
        let count = self.rng.usize(1..3);
        self.statements(count, depth + 1)
    }

    fn statement(&mut self, depth: usize) -> Statement {
        match self.rng.usize(..if depth < 2 { 13 } else { 9 }) {
            0..=2 if !self.procedures.is_empty() => self.call(),
            3 => Statement::Read((0..self.rng.usize(1..3)).map(|_| self.name(true)).collect()),
            4 | 5 => Statement::Write(
                self.rng.bool().then_some("é \"so\": "),
                (0..self.rng.usize(1..3)).map(|_| self.expression(2)).collect(),
            ),
            9 | 10 => Statement::If(
                self.condition(),
                self.inner(depth),
                if self.rng.bool() { self.inner(depth) } else { Vec::new() },
            ),
            11 => {
                let mut body = self.inner(depth);
                body.push(Statement::Assign("fuel", binary(Expression::Name("fuel"), "+", Expression::Number(1))));
                Statement::While(
                    Condition(Expression::Name("fuel"), "<", Expression::Number(self.rng.i32(1..30))),
                    body,
                )
            }
            12 => {
                let (from, to) =
                    (Expression::Number(self.rng.i32(0..3)), binary(self.expression(1), "|", Expression::Number(5)));
                let to = if self.rng.bool() { to } else { Expression::Name("fuel") };
                let (known, counter) = (self.values.len(), if self.rng.bool() { "i" } else { self.name(true) });
                self.values.push((counter, true));
                let body = self.inner(depth);
                self.values.truncate(known);
                Statement::For(counter, from, to, body)
            }
            _ => Statement::Assign(self.name(true), self.expression(3)),
        }
    }

    /// A call burns fuel, so that recursion ends.
    fn call(&mut self) -> Statement {
        let call = Statement::Call(self.procedures[self.rng.usize(..self.procedures.len())].clone());
        let burn = Statement::Assign("fuel", binary(Expression::Name("fuel"), "+", Expression::Number(1)));
        Statement::If(Condition(Expression::Name("fuel"), "<", Expression::Number(40)), vec![burn, call], Vec::new())
    }

    fn condition(&mut self) -> Condition {
        Condition(self.expression(1), COMPARISONS[self.rng.usize(..6)], self.expression(1))
    }

    fn expression(&mut self, depth: usize) -> Expression {
        match self.rng.usize(..if depth == 0 { 5 } else { 12 }) {
            0 | 1 => Expression::Number(self.number()),
            2..=4 => Expression::Name(self.name(false)),
            5 | 6 => Expression::Unary(
                ["NEG", "NEG", "ABS", "COS"][self.rng.usize(..4)],
                Box::new(self.expression(depth - 1)),
            ),
            choice => {
                let operator = OPERATORS[self.rng.usize(..if choice < 9 { 3 } else { 7 })];
                // Most divisors are kept from 0, or few programs would run far.
                let is_safe = matches!(operator, "/" | "|") && self.rng.usize(..6) > 0;
                let right = if is_safe { Expression::Number(self.number().max(1)) } else { self.expression(depth - 1) };
                binary(self.expression(depth - 1), operator, right)
            }
        }
    }

    fn number(&mut self) -> i32 {
        if self.rng.usize(..5) == 0 { EXTREMES[self.rng.usize(..EXTREMES.len())] } else { self.rng.i32(0..12) }
    }

    fn name(&mut self, must_be_variable: bool) -> &'static str {
        loop {
            let name = self.values[self.rng.usize(..self.values.len())].0;
            if !must_be_variable || self.values.iter().rfind(|(other, _)| *other == name).unwrap().1 {
                return name;
            }
        }
    }
}

fn binary(left: Expression, operator: &'static str, right: Expression) -> Expression {
    Expression::Binary(Box::new(left), operator, Box::new(right))
}

impl Block {
    pub fn text(&self) -> String {
        let mut text = String::new();
        self.write(&mut text, "");
        text.replacen("VAR INT ", "VAR INT fuel, ", 1) + ".\n"
    }

    fn write(&self, text: &mut String, outer: &str) {
        let indent = format!("{outer}  ");
        writeln!(text, "{outer}BEGIN").unwrap();
        if !self.constants.is_empty() {
            let constants: Vec<_> = self.constants.iter().map(|(name, value)| format!("{name} = {value}")).collect();
            writeln!(text, "{indent}INT {};", constants.join(", ")).unwrap();
        }
        writeln!(text, "{indent}VAR INT {};", self.variables.join(", ")).unwrap();
        for (name, block) in &self.procedures {
            writeln!(text, "{indent}PROC {name}").unwrap();
            block.write(text, &indent);
            text.push_str(";\n");
        }
        write!(text, "{}{outer}END", lines(&self.body, &indent)).unwrap();
    }
}

fn lines(statements: &[Statement], indent: &str) -> String {
    let inner = |statements| lines(statements, &format!("{indent}  ")) + indent;
    let condition = |Condition(left, comparison, right): &Condition| {
        let text = format!("{} {comparison} {}", left.text(0), right.text(0));
        if text.len() % 2 == 0 { format!("({text})") } else { text }
    };
    let line = |statement| match statement {
        &Statement::Assign(name, ref value) => format!("{name} := {}", value.text(0)),
        Statement::If(test, then, otherwise) if otherwise.is_empty() => {
            format!("IF {} THEN\n{}FI", condition(test), inner(then))
        }
        Statement::If(test, then, otherwise) => {
            format!("IF {} THEN\n{}ELSE\n{}FI", condition(test), inner(then), inner(otherwise))
        }
        Statement::While(test, body) => format!("WHILE {} DO\n{}OD", condition(test), inner(body)),
        Statement::For(name, from, to, body) => {
            format!("FOR {name} = {} TO {} DO\n{}OD", from.text(0), to.text(0), inner(body))
        }
        Statement::Call(name) => format!("CALL {name}"),
        Statement::Read(names) => format!("READ({})", names.join(", ")),
        Statement::Write(label, values) => {
            let label = label.map(|label| format!("\"{}\"", label.replace('"', "\"\"")));
            format!(
                "WRITE({})",
                label.into_iter().chain(values.iter().map(|value| value.text(0))).collect::<Vec<_>>().join(", ")
            )
        }
    };
    statements.iter().map(|statement| format!("{indent}{};\n", line(statement))).collect()
}

impl Expression {
    /// In parentheses only if it binds less tightly than `priority`.
    fn text(&self, priority: u8) -> String {
        match self {
            Self::Number(value) => value.to_string(),
            Self::Name(name) => (*name).to_owned(),
            Self::Unary("COS", operand) => format!("COS({})", operand.text(0)),
            Self::Unary(operator, operand) => format!("{operator} {}", operand.text(3)),
            Self::Binary(left, operator, right) => {
                let own = if matches!(*operator, "+" | "-") { 1 } else { 2 };
                let text = format!("{} {operator} {}", left.text(own), right.text(own + 1));
                if own < priority { format!("({text})") } else { text }
            }
        }
    }
}
