//! The listing of a TINY program, laid out as the book's compiler lays it out. Course scripts read
//! it, so its fixed words are the book's in every language.

use std::io::{self, Write};

use super::Job;
use crate::base::diagnostic::{Origin, Severity};
use crate::base::messages::Locale;
use crate::compiler::ast::{Ast, ExpressionId, ExpressionKind, NameId, StatementId, StatementKind, WriteItem};
use crate::compiler::languages::Syntax;
use crate::compiler::pipeline::{Compilation, Front};
use crate::compiler::scanner::Category;
use crate::grammars::Grammar;
use crate::grammars::parser::Recovery;
use crate::views::compiler::tokens::class_of;

/// Indentation stops growing here, which keeps the listing of a long sum linear.
const DEEPEST_INDENT: usize = 300;

pub fn write(job: &Job, front: &Front, out: &mut dyn Write) -> io::Result<()> {
    let Job { compiled: compilation, name, locale, .. } = *job;
    writeln!(out, "\nTINY COMPILATION: {name}")?;
    write_source(compilation, &front.syntax, locale, out)?;
    writeln!(out, "\nSyntax tree:")?;
    let lines_of_use = write_tree(front, out)?;
    if front.ast.recovered {
        return Ok(());
    }
    writeln!(out, "\nBuilding Symbol Table...\n\nSymbol table:\n")?;
    writeln!(out, "Variable Name  Location   Line Numbers\n-------------  --------   ------------")?;
    for (location, (symbol, lines)) in front.analysis.symbols.iter().zip(lines_of_use).enumerate() {
        let lines: String = lines.iter().map(|line| format!("{line:4} ")).collect();
        writeln!(out, "{:<14} {location:<8}  {lines}", compilation.source.slice(symbol.span))?;
    }
    writeln!(out, "\nChecking Types...")?;
    for error in compilation.diagnostics.shown().iter().filter(|found| found.severity == Severity::Error) {
        let line = compilation.source.line_of(error.span.start);
        writeln!(out, "Type error at line {line}: {}", error.message.text(locale))?;
    }
    writeln!(out, "\nType Checking Finished")
}

/// Each line, then its tokens, with an error after the token at which it shows.
fn write_source(compilation: &Compilation, syntax: &Syntax, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let source = &compilation.source;
    let is_classic = compilation.options.recovery == Recovery::Classic && !syntax.refused;
    let is_ours = |origin| origin == Origin::Scan || (origin == Origin::Parse && !is_classic);
    let shown = compilation.diagnostics.shown().iter();
    let mut ours = shown.filter(|found| found.severity == Severity::Error && is_ours(found.origin)).peekable();
    let mut books = syntax.parse.errors.iter().filter(|_| is_classic).peekable();
    let mut echoed = 0;
    for position in 0..syntax.terminals.len() {
        let is_end = syntax.terminals[position] == Grammar::END;
        let line = if is_end { source.written_line_count() + 1 } else { syntax.line(position) };
        for number in std::mem::replace(&mut echoed, line) + 1..=line.min(source.written_line_count()) {
            writeln!(out, "{number:4}: {}", source.line_text(number))?;
        }
        let token = token(syntax, position);
        writeln!(out, "\t{line}: {token}")?;
        while let Some(error) = books.next_if(|error| error.position == position) {
            let is_leftover = error.expected.iter().eq([Grammar::END]);
            let problem =
                if is_leftover { "Code ends before file".to_owned() } else { format!("unexpected token -> {token}") };
            writeln!(out, "\n>>> Syntax error at line {line}: {problem}")?;
        }
        while let Some(error) = ours.next_if(|error| is_end || error.span.start <= syntax.token(position).span.end) {
            let line = source.line_of(error.span.start);
            writeln!(out, "\n>>> Syntax error at line {line}: {}", error.message.text(locale))?;
        }
    }
    Ok(())
}

fn token(syntax: &Syntax, position: usize) -> String {
    let lexeme = syntax.lexeme(position);
    match class_of(syntax, position).category {
        Category::Reserved => format!("reserved word: {lexeme}"),
        Category::Name => format!("ID, name= {lexeme}"),
        Category::Number => format!("NUM, val= {lexeme}"),
        Category::End => "EOF".to_owned(),
        Category::Symbol | Category::String => lexeme.to_owned(),
    }
}

#[derive(Clone, Copy)]
enum Node {
    Statement(StatementId),
    Expression(ExpressionId),
}

/// Returns the lines on which each symbol is met, as the book's walk meets them.
fn write_tree(front: &Front, out: &mut dyn Write) -> io::Result<Vec<Vec<usize>>> {
    let ast = &front.ast;
    let source = &front.syntax.source;
    let mut lines_of_use = vec![Vec::new(); front.analysis.symbols.len()];
    let mut waiting: Vec<(Node, usize)> =
        ast.blocks[Ast::MAIN].body.iter().rev().map(|&id| (Node::Statement(id), 1)).collect();
    while let Some((node, depth)) = waiting.pop() {
        let ((label, name, children), start) = match node {
            Node::Statement(id) => (describe_statement(front, id), ast.statements[id].span.start),
            Node::Expression(id) => (describe_expression(front, id), ast.expressions[id].token.start),
        };
        if let Some(symbol) = name.and_then(|name| front.analysis.symbol_of(name)) {
            lines_of_use[symbol.index()].push(source.line_of(start));
        }
        if !label.is_empty() {
            let name = name.map_or("", |name| source.slice(ast.names[name].span));
            writeln!(out, "{:1$}{label}{name}", "", 2 * depth.min(DEEPEST_INDENT))?;
        }
        waiting.extend(children.into_iter().rev().map(|child| (child, depth + 1)));
    }
    Ok(lines_of_use)
}

/// The label of a node, the name that follows it, and its children.
type Description = (String, Option<NameId>, Vec<Node>);

fn describe_expression(front: &Front, id: ExpressionId) -> Description {
    let expression = front.ast.expressions[id];
    match expression.kind {
        ExpressionKind::Number(value) => (format!("Const: {value}"), None, Vec::new()),
        ExpressionKind::Name(name) => ("Id: ".to_owned(), Some(name), Vec::new()),
        ExpressionKind::Binary(_, left, right) | ExpressionKind::Compare(_, left, right) => {
            let operator = front.syntax.source.slice(expression.token);
            (format!("Op: {operator}"), None, vec![Node::Expression(left), Node::Expression(right)])
        }
        _ => (String::new(), None, Vec::new()),
    }
}

fn describe_statement(front: &Front, id: StatementId) -> Description {
    let kind = &front.ast.statements[id].kind;
    let inner = kind.bodies().flat_map(|body| &body.statements).map(|&id| Node::Statement(id));
    let (label, name, children) = match *kind {
        StatementKind::If { condition, .. } => {
            ("If", None, [Node::Expression(condition)].into_iter().chain(inner).collect())
        }
        StatementKind::Repeat { condition, .. } => {
            ("Repeat", None, inner.chain([Node::Expression(condition)]).collect())
        }
        StatementKind::Assign { target, value } => ("Assign to: ", Some(target), vec![Node::Expression(value)]),
        StatementKind::Read(ref names) => ("Read: ", names.first().copied(), Vec::new()),
        StatementKind::Write(ref items) if let [WriteItem::Value(value)] = items[..] => {
            ("Write", None, vec![Node::Expression(value)])
        }
        _ => ("", None, Vec::new()),
    };
    (label.to_owned(), name, children)
}
