//! The listing of a TINY program, laid out as the book's compiler lays it out. Course scripts read
//! it, so its fixed words are the book's in every language.

use std::io::{self, Write};

use super::Job;
use crate::base::diagnostic::{Origin, Severity};
use crate::base::messages::Locale;
use crate::compiler::ast::{ExpressionId, ExpressionKind, NameId, StatementKind};
use crate::compiler::languages::Syntax;
use crate::compiler::pipeline::{Compilation, Front};
use crate::compiler::scanner::Category;
use crate::grammars::Grammar;
use crate::grammars::parser::Recovery;
use crate::views::compiler::tokens::class_of;
use crate::views::compiler::tree::{Folds, Item, TreeKind, TreeView};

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

/// Returns the lines on which each symbol is met, as the book's walk meets them.
fn write_tree(front: &Front, out: &mut dyn Write) -> io::Result<Vec<Vec<usize>>> {
    let ast = &front.ast;
    let source = &front.syntax.source;
    let mut lines_of_use = vec![Vec::new(); front.analysis.symbols.len()];
    let nodes = TreeView::new(front, TreeKind::Syntax, &Folds::default()).nodes;
    // The book's tree has only statements and expressions, so nothing else adds to the depth.
    let mut depths = vec![0; nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        depths[index] = depths[node.parent as usize];
        let ((label, name), start) = match node.item {
            Item::Statement(id) => (describe_statement(&ast.statements[id].kind), ast.statements[id].span.start),
            Item::Expression(id) => (describe_expression(front, id), ast.expressions[id].token.start),
            _ => continue,
        };
        depths[index] += 1;
        if let Some(symbol) = name.and_then(|name| front.analysis.symbol_of(name)) {
            lines_of_use[symbol.index()].push(source.line_of(start));
        }
        if !label.is_empty() {
            let name = name.map_or("", |name| source.slice(ast.names[name].span));
            writeln!(out, "{:1$}{label}{name}", "", 2 * depths[index].min(DEEPEST_INDENT))?;
        }
    }
    Ok(lines_of_use)
}

/// The label of a node, and the name that follows it.
fn describe_expression(front: &Front, id: ExpressionId) -> (String, Option<NameId>) {
    let expression = front.ast.expressions[id];
    match expression.kind {
        ExpressionKind::Number(value) => (format!("Const: {value}"), None),
        ExpressionKind::Name(name) => ("Id: ".to_owned(), Some(name)),
        ExpressionKind::Unary(..) | ExpressionKind::Invalid => (String::new(), None),
        _ => (format!("Op: {}", front.syntax.source.slice(expression.token)), None),
    }
}

fn describe_statement(kind: &StatementKind) -> (String, Option<NameId>) {
    let (label, name) = match kind {
        StatementKind::If { .. } => ("If", None),
        StatementKind::Repeat { .. } => ("Repeat", None),
        StatementKind::Assign { target, .. } => ("Assign to: ", Some(*target)),
        StatementKind::Read(names) => ("Read: ", names.first().copied()),
        StatementKind::Write(_) => ("Write", None),
        _ => ("", None),
    };
    (label.to_owned(), name)
}
