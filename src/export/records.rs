//! Tables as CSV, JSON and Markdown.

use std::io::{self, Write};

use super::exhibit::{fields, has_columns};
use super::manner::Separator;
use crate::views::kit::table::{Row, Table};

const JSON_VERSION: u32 = 1;
/// Excel reads a CSV file as UTF-8 only if it starts with this.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// As many fields as there are columns.
fn padded(table: &Table, row: &Row) -> Vec<String> {
    let mut fields = fields(row);
    fields.resize(table.columns.len().max(1), String::new());
    fields
}

/// An outline gets a first column with each row's depth.
pub fn write_csv(table: &Table, separator: Separator, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    let is_outline = !has_columns(table) && table.rows().any(|row| row.indent > 0);
    let mut writer =
        csv::WriterBuilder::new().delimiter(separator.byte()).terminator(csv::Terminator::CRLF).from_writer(out);
    for row in table.header().into_iter().chain(table.rows()) {
        let record =
            is_outline.then(|| row.indent.to_string()).into_iter().chain(padded(table, &row).into_iter().map(defused));
        // The cause must stay in sight, so that a closed pipe can end quietly.
        writer.write_record(record).map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(cause) => cause,
            _ => io::ErrorKind::InvalidData.into(),
        })?;
    }
    writer.flush()
}

/// A spreadsheet takes a field that starts with one of these signs for a formula, unless an apostrophe comes first.
fn defused(field: String) -> String {
    let is_number =
        field.strip_prefix('-').is_some_and(|digits| digits.parse::<u64>().is_ok() && !digits.starts_with('+'));
    if field.starts_with(['=', '+', '-', '@']) && !is_number { format!("'{field}") } else { field }
}

pub fn write_json(title: &str, table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let columns = serde_json::json!(table.header().map(|header| fields(&header)).unwrap_or_default());
    let title = serde_json::json!(title);
    write!(out, "{{\"version\":{JSON_VERSION},\"title\":{title},\"columns\":{columns},\"rows\":[")?;
    for (index, row) in table.rows().enumerate() {
        let comma = if index > 0 { "," } else { "" };
        write!(out, "{comma}\n{}", serde_json::json!({"depth": row.indent, "cells": fields(&row)}))?;
    }
    writeln!(out, "\n]}}")
}

/// A table in Markdown must have a header. Any other becomes a block of code, in which nothing needs escaping.
pub fn write_markdown(title: &str, table: &Table, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "## {}\n", escaped(title))?;
    let Some(header) = table.header() else {
        let backticks = |row: Row| table.text(&row).split(|c| c != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(table.rows().map(backticks).max().unwrap_or(0).max(2) + 1);
        writeln!(out, "{fence}")?;
        super::text::write(table, out)?;
        return writeln!(out, "{fence}");
    };
    let line = |row: &Row| {
        format!("| {} |", padded(table, row).iter().map(|field| escaped(field)).collect::<Vec<_>>().join(" | "))
    };
    let rule: String = table.columns.iter().map(|column| if column.right { "--:|" } else { "---|" }).collect();
    writeln!(out, "{}\n|{rule}", line(&header))?;
    table.rows().try_for_each(|row| writeln!(out, "{}", line(&row)))
}

fn escaped(text: &str) -> String {
    let character = |character: char| match character {
        '<' => "&lt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' | '#' => format!("\\{character}"),
        _ if character.is_control() => " ".to_owned(),
        _ => character.to_string(),
    };
    text.chars().map(character).collect()
}
