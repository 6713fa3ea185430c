//! Tables as plain text.

use std::io::{self, Write};

use crate::views::kit::table::Table;

/// Past this depth a row says its depth in figures, which keeps the text linear in the tree's size.
const DEEPEST_INDENT: usize = 60;

pub fn write(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    for row in table.header().into_iter().chain(table.rows()) {
        write!(out, "{:1$}", "", 2 * row.indent.min(DEEPEST_INDENT))?;
        if row.indent > DEEPEST_INDENT {
            write!(out, "[{}] ", row.indent)?;
        }
        writeln!(out, "{}", table.text(&row).trim_end())?;
    }
    Ok(())
}

pub fn write_title(title: &str, rule: char, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{title}\n{}", rule.to_string().repeat(title.chars().count()))
}
