//! TM code as a `.tm` file that the book's simulator loads.
//!
//! A course's scripts write this for every program, so lines are built by hand in one buffer.

use std::collections::BTreeMap;
use std::io::{self, Write};

use crate::codegen::{Maker, Remark};
use crate::messages::{Locale, msg};
use crate::quads::{Operand, Place};
use crate::tm::Instruction;
use crate::views::Compiled;
use crate::views::code::{self, LineKind};

/// The book's simulator splits a longer line in two.
const LONGEST_LINE_BYTES: usize = 118;
const ADDRESS_WIDTH: usize = 4;
const OPERANDS_WIDTH: usize = 13;

pub fn write(compiled: &Compiled, name: &str, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let mut text = format!("* {}", msg!("listing-tm-title", name = name).text(locale));
    write_line(&mut text, out)?;
    let (mut phrases, line_word) = (BTreeMap::new(), locale.text("code-line-word"));
    for line in compiled.code_lines() {
        let address = line.address as usize;
        match (line.kind, compiled.whole()) {
            (LineKind::Instruction, whole) => {
                push_instruction(&mut text, address, code::instruction_at(compiled, address));
                match whole.map(|(front, back)| (front, back.code.notes[address].remark)) {
                    Some((_, Remark::Phrase(key))) => {
                        text += phrases.entry(key.as_ptr()).or_insert_with(|| locale.text(key))
                    }
                    Some((front, Remark::Operand(Operand::Place(Place::Variable(symbol))))) => {
                        text += front.name(symbol)
                    }
                    Some((_, Remark::None)) => {}
                    _ => text += &code::remark(compiled, address, locale),
                }
            }
            (LineKind::Source(number), _) => {
                let source = compiled.source.line_text(number as usize).trim_start();
                let source = &source[..source.floor_char_boundary(LONGEST_LINE_BYTES)];
                text.extend(["* ", &line_word, " ", itoa::Buffer::new().format(number), "  ", source]);
            }
            (kind, _) => {
                text += match kind {
                    LineKind::Comment(_) => "",
                    LineKind::Heading(Maker::Quad(_)) => "*   ",
                    _ => "* ",
                };
                text.extend(code::heading(compiled, kind, locale).cells.into_iter().map(|cell| cell.text));
            }
        }
        write_line(&mut text, out)?;
    }
    Ok(())
}

fn push_instruction(text: &mut String, address: usize, Instruction { opcode, r, s, t, d }: Instruction) {
    let pad = |text: &mut String, count: usize| text.push_str(&"              "[..count]);
    let (mut digits, register) = (itoa::Buffer::new(), |number: u8| char::from(b'0' + number));
    let address = digits.format(address);
    pad(text, ADDRESS_WIDTH.saturating_sub(address.len()));
    text.extend([address, ":  ", opcode.name()]);
    pad(text, 5 - opcode.name().len());
    let start = text.len();
    text.extend([register(r), ',']);
    if opcode.takes_registers() {
        text.extend([register(s), ',', register(t)]);
    } else {
        text.push_str(digits.format(d));
        text.extend(['(', register(s), ')']);
    }
    pad(text, OPERANDS_WIDTH.saturating_sub(text.len() - start).max(1));
}

/// Writes the line and empties the buffer.
fn write_line(text: &mut String, out: &mut dyn Write) -> io::Result<()> {
    text.truncate(text[..text.floor_char_boundary(LONGEST_LINE_BYTES)].trim_ascii_end().len());
    if text.bytes().fold(false, |found, byte| found | (byte < b' ')) {
        *text = text.replace(char::is_control, " ");
    }
    text.push('\n');
    out.write_all(text.as_bytes())?;
    text.clear();
    Ok(())
}
