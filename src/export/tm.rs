//! TM code as a `.tm` file that the book's simulator loads.

use std::io::{self, Write};

use crate::messages::{Locale, msg};
use crate::views::Compiled;
use crate::views::code::{self, LineKind};

/// The book's simulator splits a longer line in two.
const LONGEST_LINE_BYTES: usize = 118;

pub fn write(compiled: &Compiled, name: &str, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    write_line(&format!("* {}", msg!("listing-tm-title", name = name).text(locale)), out)?;
    for line in compiled.code_lines() {
        let address = line.address as usize;
        let text = if line.kind == LineKind::Instruction {
            let instruction = code::instruction_at(compiled, address);
            let (opcode, operands) = (instruction.opcode.name(), instruction.operands());
            format!("{address:4}:  {opcode:<4} {operands:<12} {}", code::remark(compiled, address, locale))
        } else {
            let indent = if matches!(line.kind, LineKind::Heading(crate::codegen::Maker::Quad(_))) { "  " } else { "" };
            let cells = code::heading(compiled, line.kind, locale).cells;
            format!("* {indent}{}", cells.into_iter().map(|cell| cell.text).collect::<String>())
        };
        write_line(&text, out)?;
    }
    Ok(())
}

fn write_line(text: &str, out: &mut dyn Write) -> io::Result<()> {
    let fitting = &text[..text.floor_char_boundary(LONGEST_LINE_BYTES)];
    writeln!(out, "{}", fitting.replace(char::is_control, " ").trim_end())
}
