//! TM code as a `.tm` file that the book's simulator loads.
//!
//! A course's scripts write this for every program, so lines are built by hand in one buffer.

use std::io::{self, Write};

use crate::base::messages::{Locale, msg};
use crate::compiler::codegen::{Maker, Remark};
use crate::compiler::quads::{Operand, Place};
use crate::machine::Instruction;
use crate::views::compiler::Compiled;
use crate::views::compiler::code::{self, Line, LineKind};

/// The book's simulator splits a longer line in two.
const LONGEST_LINE_BYTES: usize = 118;
const LONGEST_INSTRUCTION_BYTES: usize = 48;
const BUFFER_BYTES: usize = 1 << 15;
const ADDRESS_WIDTH: usize = 4;
const OPERANDS_WIDTH: usize = 13;

pub fn write(compiled: &Compiled, name: &str, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let phrases = compiled.back.iter().flat_map(|back| &back.code.phrases).map(|key| locale.text(key)).collect();
    let line_word = locale.text("code-line-word");
    let mut writer = Writer { compiled, locale, phrases, line_word, bytes: Vec::new(), line_start: 0 };
    writer.put("* ");
    writer.put_free_text(&msg!("listing-tm-title", name = name).text(locale));
    writer.end_line();
    let mut result = Ok(());
    code::for_each_line(compiled, |line| {
        writer.line(line);
        if writer.bytes.len() >= BUFFER_BYTES {
            result = std::mem::replace(&mut result, Ok(())).and_then(|()| out.write_all(&writer.bytes));
            writer.bytes.clear();
            writer.line_start = 0;
        }
    });
    result.and_then(|()| out.write_all(&writer.bytes))
}

struct Writer<'a> {
    compiled: &'a Compiled,
    locale: Locale,
    phrases: Vec<String>,
    line_word: String,
    bytes: Vec<u8>,
    line_start: usize,
}

impl Writer<'_> {
    fn line(&mut self, Line { address, kind }: Line) {
        let compiled = self.compiled;
        let address = address as usize;
        match kind {
            LineKind::Instruction => self.instruction(address, code::instruction_at(compiled, address)),
            LineKind::Source(number) => {
                for part in ["* ", &self.line_word, " ", itoa::Buffer::new().format(number), "  "] {
                    self.bytes.extend_from_slice(part.as_bytes());
                }
                self.put_free_text(compiled.source.line_text(number as usize).trim_start());
            }
            LineKind::Comment(number) => self.put_free_text(compiled.source.line_text(number as usize).trim_start()),
            LineKind::Heading(maker) => {
                self.put(if matches!(maker, Maker::Quad(_)) { "*   " } else { "* " });
                code::heading(compiled, kind, self.locale).cells.iter().for_each(|cell| self.put_free_text(&cell.text));
            }
        }
        self.end_line();
    }

    fn instruction(&mut self, address: usize, Instruction { opcode, r, s, t, d }: Instruction) {
        // The fields are filled into a blank line of the longest length that they can have.
        self.bytes.extend_from_slice(&[b' '; LONGEST_INSTRUCTION_BYTES]);
        let line = &mut self.bytes[self.line_start..];
        let colon = put_number(line, 0, ADDRESS_WIDTH, address as u32);
        line[colon] = b':';
        line[colon + 3..].iter_mut().zip(opcode.name().bytes()).for_each(|(place, byte)| *place = byte);
        line[colon + 8..][..2].copy_from_slice(&[b'0' + r, b',']);
        let after_r = colon + 10;
        let (mut end, registers) = if opcode.takes_registers() {
            (after_r, [b'0' + s, b',', b'0' + t])
        } else {
            (put_number(line, after_r, 1, d), [b'(', b'0' + s, b')'])
        };
        line[end..][..3].copy_from_slice(&registers);
        end += 3;
        let remark = self.compiled.whole().map(|(front, back)| (front, back.code.notes[address].remark));
        if !matches!(remark, Some((_, Remark::None))) {
            end = end.max(colon + 7 + OPERANDS_WIDTH) + 1;
        }
        self.bytes.truncate(self.line_start + end);
        match remark {
            Some((_, Remark::None)) => {}
            Some((_, Remark::Phrase(phrase))) => self.bytes.extend_from_slice(self.phrases[phrase as usize].as_bytes()),
            Some((front, Remark::Operand(Operand::Place(Place::Variable(symbol))))) => {
                self.put_free_text(front.name(symbol))
            }
            _ => self.put_free_text(&code::remark(self.compiled, address, self.locale)),
        }
    }

    fn put(&mut self, text: &str) {
        self.bytes.extend_from_slice(text.as_bytes());
    }

    /// As much of the user's text as fits, with blanks for its tabs.
    fn put_free_text(&mut self, text: &str) {
        let room = LONGEST_LINE_BYTES.saturating_sub(self.bytes.len() - self.line_start);
        self.bytes.extend(text[..text.floor_char_boundary(room)].bytes().map(|byte| byte.max(b' ')));
    }

    fn end_line(&mut self) {
        self.bytes.truncate(self.line_start + self.bytes[self.line_start..].trim_ascii_end().len());
        self.bytes.push(b'\n');
        self.line_start = self.bytes.len();
    }
}

/// Writes a number flush right in at least `width` columns from `start`, and returns where it ends.
fn put_number(line: &mut [u8], start: usize, width: usize, number: impl itoa::Integer) -> usize {
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(number).as_bytes();
    let end = start + digits.len().max(width);
    line[end - digits.len()..end].copy_from_slice(digits);
    end
}
