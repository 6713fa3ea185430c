//! TM code as a `.tm` file that the book's simulator loads.
//!
//! A course's scripts write this for every program, so lines are built by hand in one buffer.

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
    let phrases: Vec<String> =
        compiled.back.iter().flat_map(|back| &back.code.phrases).map(|key| locale.text(key)).collect();
    let line_word = locale.text("code-line-word");
    for line in compiled.code_lines() {
        let address = line.address as usize;
        match (line.kind, compiled.whole()) {
            (LineKind::Instruction, whole) => {
                push_instruction(&mut text, address, code::instruction_at(compiled, address));
                match whole.map(|(front, back)| (front, back.code.notes[address].remark)) {
                    Some((_, Remark::Phrase(phrase))) => text += &phrases[phrase as usize],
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

/// Fills the fields into a blank line of the longest length that an instruction can have.
fn push_instruction(text: &mut String, address: usize, Instruction { opcode, r, s, t, d }: Instruction) {
    let (mut line, mut end, mut digits) = ([b' '; 48], 0, itoa::Buffer::new());
    let mut put = |column: usize, bytes: &[u8]| {
        end = end.max(column);
        for &byte in bytes {
            line[end] = byte;
            end += 1;
        }
        end
    };
    let address = digits.format(address);
    let colon = put(ADDRESS_WIDTH.saturating_sub(address.len()), address.as_bytes());
    put(colon, b":");
    put(colon + 3, opcode.name().as_bytes());
    put(colon + 8, &[b'0' + r, b',']);
    if opcode.takes_registers() {
        put(0, &[b'0' + s, b',', b'0' + t]);
    } else {
        put(0, digits.format(d).as_bytes());
        put(0, &[b'(', b'0' + s, b')']);
    }
    let end = put(colon + 7 + OPERANDS_WIDTH, b" ");
    text.push_str(std::str::from_utf8(&line[..end]).unwrap_or_default());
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
