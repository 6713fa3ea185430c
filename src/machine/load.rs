//! Reads `.tm` files, as loosely as they are written in practice.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::{Instruction, MAX_WORDS, Opcode, Program};
use crate::base::diagnostic::{Diagnostic, Diagnostics, Mistake, Origin};
use crate::base::messages::msg;
use crate::base::source::{Source, Span, abridged};

#[derive(Clone, Debug)]
pub struct Loaded {
    pub program: Arc<Program>,
    /// The instructions that the file gives, in the order of their addresses.
    pub written: Vec<Written>,
}

#[derive(Clone, Copy, Debug)]
pub struct Written {
    pub address: u32,
    /// From the address to the last operand.
    pub span: Span,
    pub remark: Span,
    /// The comment lines just above it.
    pub comments: Span,
}

impl Loaded {
    pub fn written_at(&self, address: usize) -> Option<&Written> {
        let index = self.written.binary_search_by_key(&address, |written| written.address as usize);
        index.ok().map(|index| &self.written[index])
    }
}

pub fn load(source: &Source, diagnostics: &mut Diagnostics) -> Loaded {
    let mut found: Vec<(Written, Instruction)> = Vec::new();
    let mut comments: Option<Span> = None;
    for line in 1..=source.line_count() {
        let span = source.line_span(line);
        let mut reader = Reader { rest: source.slice(span), end: span.end };
        if reader.peek() == Some('*') {
            comments = Some(comments.unwrap_or(span).to(span));
        } else if reader.peek().is_some() {
            match reader.line() {
                Ok((written, instruction)) => {
                    found.push((Written { comments: comments.take().unwrap_or_default(), ..written }, instruction))
                }
                Err((span, message)) => diagnostics.push(Diagnostic::error(Origin::Parse, span, message)),
            }
        }
    }
    // A text in which no line gets past its first word is no TM code, and one message says so.
    let is_at_first_word = |error: &Diagnostic| {
        error.message.key() == "load-expected" && error.span.start == start_of_line(source, error.span)
    };
    if found.is_empty() && diagnostics.shown().iter().all(is_at_first_word) {
        let key = if source.text().trim().is_empty() { "file-empty" } else { "load-no-instructions" };
        *diagnostics = Diagnostics::only(Diagnostic::error(Origin::Parse, Span::default(), msg!(key)));
    }
    // Of two lines with one address the last stands.
    found.reverse();
    found.sort_by_key(|(written, _)| written.address);
    found.dedup_by_key(|(written, _)| written.address);
    let mut instructions = vec![Instruction::HALT; found.last().map_or(0, |(last, _)| last.address as usize + 1)];
    for (written, instruction) in &found {
        instructions[written.address as usize] = *instruction;
    }
    let written = found.into_iter().map(|(written, _)| written).collect();
    Loaded { program: Arc::new(Program::new(instructions, FixedBitSet::new())), written }
}

fn start_of_line(source: &Source, span: Span) -> u32 {
    let line = source.line_span(source.line_of(span.start));
    line.end - source.slice(line).trim_start().len() as u32
}

type Read<T> = Result<T, Mistake>;

struct Reader<'a> {
    rest: &'a str,
    /// Where the line ends in the text.
    end: u32,
}

impl<'a> Reader<'a> {
    /// `address: OPCODE operands remark`
    fn line(&mut self) -> Read<(Written, Instruction)> {
        let (address, start) = self.number("load-an-address")?;
        if !(0..MAX_WORDS as i64).contains(&address) {
            return Err((start, msg!("load-address-range", limit = MAX_WORDS - 1)));
        }
        self.sign(&[':'], "load-a-colon")?;
        let opcode = self.opcode()?;
        let r = self.register()?;
        self.sign(&[','], "load-a-comma")?;
        let instruction = if opcode.takes_registers() {
            let s = self.register()?;
            self.sign(&[','], "load-a-comma")?;
            Instruction::registers(opcode, r, s, self.register()?)
        } else {
            let (d, span) = self.number("load-a-displacement")?;
            let d = i32::try_from(d).map_err(|_| (span, msg!("load-displacement-range")))?;
            self.sign(&['(', ','], "load-a-base")?;
            let s = self.register()?;
            self.rest = self.rest.trim_start().strip_prefix(')').unwrap_or(self.rest);
            Instruction::address(opcode, r, d, s)
        };
        let span = Span { end: self.offset(), ..start };
        self.peek();
        let remark = Span { start: self.offset(), end: self.end };
        Ok((Written { address: address as u32, span, remark, comments: Span::default() }, instruction))
    }

    fn opcode(&mut self) -> Read<Opcode> {
        self.peek();
        match self.take_while(char::is_alphabetic) {
            ("", _) => Err(self.expected("load-an-opcode")),
            (name, span) => {
                Opcode::named(name).ok_or_else(|| (span, msg!("load-unknown-opcode", name = abridged(name, 16))))
            }
        }
    }

    fn register(&mut self) -> Read<u8> {
        let (number, span) = self.number("load-a-register")?;
        u8::try_from(number).ok().filter(|&register| register < 8).ok_or((span, msg!("load-register-range")))
    }

    fn number(&mut self, what: &'static str) -> Read<(i64, Span)> {
        self.peek();
        let (signs, start) = self.take_while(|c| matches!(c, '+' | '-' | ' '));
        let (digits, span) = self.take_while(|c| c.is_ascii_digit());
        if digits.is_empty() {
            return Err(self.expected(what));
        }
        let size = digits.parse().unwrap_or(i64::MAX);
        Ok((if signs.matches('-').count() % 2 == 1 { -size } else { size }, start.to(span)))
    }

    fn sign(&mut self, signs: &[char], what: &'static str) -> Read<()> {
        self.peek();
        self.rest = self.rest.strip_prefix(signs).ok_or_else(|| self.expected(what))?;
        Ok(())
    }

    fn expected(&mut self, what: &'static str) -> Mistake {
        let (word, span) = self.take_while(|c| !c.is_whitespace());
        let found =
            if word.is_empty() { msg!("term-line-end") } else { msg!("term-quoted", text = abridged(word, 24)) };
        (span, msg!("load-expected", expected = msg!(what), found = found))
    }

    /// The next character after any blanks.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn take_while(&mut self, accepts: impl Fn(char) -> bool) -> (&'a str, Span) {
        let start = self.offset();
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !accepts(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        (taken, Span { start, end: self.offset() })
    }

    fn offset(&self) -> u32 {
        self.end - self.rest.len() as u32
    }
}
