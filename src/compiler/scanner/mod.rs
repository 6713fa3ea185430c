//! Text to tokens. The scanner never fails: it reports what it cannot read, skips it and goes on.

mod comments;
mod lexicon;
mod strings;

use std::collections::{BTreeMap, HashSet};

pub use comments::looks_like_code;
pub use lexicon::{Category, ForeignSymbol, Lexicon, TokenClass, TokenKind};
pub use strings::string_value;

use crate::base::diagnostic::{Certainty, Diagnostic, Diagnostics, Origin, Severity};
use crate::base::events::Events;
use crate::base::index::{Arena, index_type};
use crate::base::messages::{Message, msg};
use crate::base::source::{Edit, Span, abridged};

index_type!(TokenId for Token);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Scan {
    /// The last one marks the end of the text.
    pub tokens: Vec<Token>,
    pub comments: Vec<Span>,
    /// Text that was dropped or cut short, in order. A syntax error beside it is the same mistake.
    pub gaps: Vec<Span>,
    pub events: Events<ScanEvent>,
}

#[derive(Clone, Copy, Debug)]
pub struct ScanEvent {
    pub kind: ScanEventKind,
    pub span: Span,
    /// How many tokens there are after this event.
    pub tokens: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScanEventKind {
    Token,
    Comment,
    Error,
}

pub fn scan(text: &str, lexicon: &Lexicon, record: bool, diagnostics: &mut Diagnostics) -> Scan {
    let mut symbols: Vec<_> = lexicon.spellings(Category::Symbol).collect();
    symbols.sort_by_key(|(spelling, _)| std::cmp::Reverse(spelling.len()));
    let mut scanner = Scanner {
        text,
        lexicon,
        reserved: lexicon.spellings(Category::Reserved).collect(),
        symbols_longest_first: symbols,
        name_kind: lexicon.kind_of(Category::Name),
        number_kind: lexicon.kind_of(Category::Number),
        start: 0,
        end: 0,
        names_reported: HashSet::new(),
        underscored: BTreeMap::new(),
        braces: comments::Braces::default(),
        diagnostics,
        scan: Scan {
            tokens: Vec::with_capacity(text.len() / 2),
            comments: Vec::new(),
            gaps: Vec::new(),
            events: Events::new(record),
        },
    };
    while let Some(first) = scanner.skip_blanks() {
        scanner.lexeme(first);
    }
    scanner.token(lexicon.kind_of(Category::End));
    scanner.report_underscores();
    scanner.scan
}

struct Scanner<'a> {
    text: &'a str,
    lexicon: &'a Lexicon,
    reserved: Vec<(&'static str, TokenKind)>,
    symbols_longest_first: Vec<(&'static str, TokenKind)>,
    name_kind: TokenKind,
    number_kind: TokenKind,
    /// The lexeme being read is `text[start..end]`.
    start: usize,
    end: usize,
    names_reported: HashSet<String>,
    /// Where each name with an underscore stands.
    underscored: BTreeMap<String, Vec<Span>>,
    braces: comments::Braces,
    diagnostics: &'a mut Diagnostics,
    scan: Scan,
}

impl<'a> Scanner<'a> {
    fn lexeme(&mut self, first: char) {
        match first {
            'a'..='z' | 'A'..='Z' => self.word(),
            '{' => self.opening_brace(),
            '}' => self.closing_brace(),
            '0'..='9' => self.number(),
            '"' | '“' | '”' if self.lexicon.has_strings() => self.string(first),
            '"' if self.unwanted_string() => {}
            '–' | '−' => self.typographic_minus(first),
            _ if is_letter(first) => self.word(),
            _ => {
                if !(self.foreign_comment() || self.foreign_symbol() || self.symbol() || self.single_quoted_string()) {
                    self.illegal_characters(first);
                }
            }
        }
    }

    fn word(&mut self) {
        // An underscore is an error, but reading past it keeps the name in one piece.
        self.take_while(|c| is_letter(c) || c.is_ascii_digit() || c == '_');
        let word = self.buffer();
        let is_word = |spelling: &str| {
            if self.lexicon.ignores_case {
                spelling.eq_ignore_ascii_case(word)
            } else {
                spelling.len() == word.len() && starts_with(word, spelling)
            }
        };
        match self.reserved.iter().find(|(spelling, _)| is_word(spelling)) {
            Some(&(_, kind)) => self.token(kind),
            None => {
                self.check_name(word);
                self.token(self.name_kind);
            }
        }
    }

    fn check_name(&mut self, name: &str) {
        let limit = self.lexicon.max_name_length;
        if name.bytes().any(|byte| byte == b'_') {
            let span = self.span();
            self.underscored.entry(self.lexicon.folded(name)).or_default().push(span);
        }
        let has_digits = !self.lexicon.digits_in_names && name.bytes().any(|byte| byte.is_ascii_digit());
        if has_digits && self.names_reported.insert(self.lexicon.folded(name)) {
            self.diagnostics.push(self.error(msg!("scan-digit-in-name", name = abridged(name, limit))));
        }
        let too_long = name.len() > limit && name.chars().count() > limit;
        if (too_long || !name.is_ascii()) && self.names_reported.insert(self.lexicon.folded(name)) {
            self.diagnostics.push(if too_long {
                self.error(msg!("scan-name-too-long", length = name.chars().count(), limit = limit))
            } else {
                self.warning(msg!("scan-accented-name", name = name))
            });
        }
    }

    /// One message a name. Its fix renames every use, and is a guess if another name is already so spelt.
    fn report_underscores(&mut self) {
        if self.underscored.is_empty() {
            return;
        }
        let (text, lexicon) = (self.text, self.lexicon);
        let mut taken: HashSet<String> =
            self.scan.tokens.iter().map(|own| lexicon.folded(&text[own.span.range()])).collect();
        let mut names: Vec<(String, Vec<Span>)> = std::mem::take(&mut self.underscored).into_iter().collect();
        names.sort_by_key(|(_, uses)| uses[0]);
        for (name, uses) in names {
            let message = msg!("scan-underscore", name = abridged(&text[uses[0].range()], lexicon.max_name_length));
            let fix = uses.iter().map(|&span| Edit::new(span, text[span.range()].replace('_', ""))).collect();
            let certainty = if taken.insert(name.replace('_', "")) { Certainty::Sure } else { Certainty::GUESS };
            self.diagnostics.push(Diagnostic { fix, certainty, ..Diagnostic::error(Origin::Scan, uses[0], message) });
        }
    }

    fn number(&mut self) {
        self.take_while(|c| c.is_ascii_digit());
        let whole = self.buffer();
        if matches!(self.rest().as_bytes(), [b'.', b'0'..=b'9', ..]) {
            self.end += 1;
            self.take_while(|c| c.is_ascii_digit());
            let message = msg!("scan-decimal-number", number = abridged(self.buffer(), 24));
            let is_whole = self.buffer().trim_end_matches('0').ends_with('.');
            self.diagnostics.push(if is_whole {
                self.error(message).replaced_by(whole).guessed()
            } else {
                self.error(message)
            });
        } else if whole.parse::<i32>().is_err() {
            let message = msg!("scan-number-too-large", number = abridged(whole, 24), limit = i32::MAX);
            self.diagnostics.push(self.error(message));
        }
        self.token(self.number_kind);
    }

    fn symbol(&mut self) -> bool {
        let Some((spelling, kind)) = self.symbol_starting(self.rest()) else { return false };
        self.end += spelling.len();
        self.token(kind);
        true
    }

    fn foreign_symbol(&mut self) -> bool {
        let Some(foreign) = self.lexicon.foreign_symbols.iter().find(|f| starts_with(self.rest(), f.written)) else {
            return false;
        };
        if self.symbol_starting(self.rest()).is_some_and(|(own, _)| own.len() > foreign.written.len()) {
            return false;
        }
        self.end += foreign.written.len();
        // Part of a symbol is only a guess at it, so a syntax error beside it is the same mistake.
        if foreign.meant.starts_with(foreign.written) {
            self.scan.gaps.push(self.span());
        }
        let message = msg!(foreign.message_key, word = foreign.written, meant = foreign.meant);
        let error = self.error(message);
        let error = match foreign.fix {
            Some(certainty) => Diagnostic { certainty, ..error.replaced_by(foreign.meant) },
            None => error,
        };
        self.read_as(foreign.meant, error);
        true
    }

    /// In a language without strings, one is a single mistake.
    fn unwanted_string(&mut self) -> bool {
        let inside = &self.rest()[1..];
        let Some(length) = inside.find(['"', '\n']).filter(|&end| inside[end..].starts_with('"')) else { return false };
        self.end += length + 2 + usize::from(inside[length + 1..].starts_with(','));
        self.diagnostics.push(self.error(msg!("scan-no-strings")));
        self.drop_lexeme();
        true
    }

    fn typographic_minus(&mut self, dash: char) {
        self.end += dash.len_utf8();
        self.read_as("-", self.warning(msg!("scan-typographic-minus", character = dash.to_string())).replaced_by("-"));
    }

    fn read_as(&mut self, symbol: &str, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
        if let Some((_, kind)) = self.symbol_starting(symbol) {
            self.token(kind);
        }
    }

    fn illegal_characters(&mut self, first: char) {
        // A word in another script is one mistake.
        let is_foreign_letter = |c: char| c.is_alphabetic() && !is_letter(c);
        self.take_while(|c| c == first || (is_foreign_letter(first) && is_foreign_letter(c)));
        let code = format!("U+{:04X}", first as u32);
        let error = if first.is_control() || unicode_width::UnicodeWidthChar::width(first) == Some(0) {
            self.error(msg!("scan-invisible-character", code = code))
        } else {
            self.error(msg!("scan-illegal-character", character = first.to_string(), code = code)).guessed()
        };
        self.diagnostics.push(error.replaced_by(self.stand_in_for_gap()));
        self.drop_lexeme();
    }

    /// What keeps the neighbours of deleted text apart.
    fn stand_in_for_gap(&self) -> &'static str {
        let touches = |neighbour: Option<char>| neighbour.is_some_and(char::is_alphanumeric);
        let joins_words = touches(self.text[..self.start].chars().next_back()) && touches(self.rest().chars().next());
        if joins_words { " " } else { "" }
    }

    fn symbol_starting(&self, text: &str) -> Option<(&'static str, TokenKind)> {
        self.symbols_longest_first.iter().copied().find(|(spelling, _)| starts_with(text, spelling))
    }

    /// Starts a new lexeme and returns its first character.
    fn skip_blanks(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.start = self.end;
        self.rest().chars().next()
    }

    fn take_while(&mut self, accepts: impl Fn(char) -> bool) {
        // Nearly all text is ASCII, which needs no decoding.
        let bytes = self.text.as_bytes();
        while let Some(&byte) = bytes.get(self.end).filter(|byte| byte.is_ascii()) {
            if !accepts(char::from(byte)) {
                return;
            }
            self.end += 1;
        }
        let rest = self.rest();
        self.end += rest.find(|c| !accepts(c)).unwrap_or(rest.len());
    }

    #[inline(always)]
    fn token(&mut self, kind: TokenKind) {
        self.scan.tokens.add(Token { kind, span: self.span() });
        self.event(ScanEventKind::Token);
    }

    fn drop_lexeme(&mut self) {
        self.scan.gaps.push(self.span());
        self.event(ScanEventKind::Error);
    }

    fn event(&mut self, kind: ScanEventKind) {
        self.scan.events.record(ScanEvent { kind, span: self.span(), tokens: self.scan.tokens.len() as u32 });
    }

    fn error(&self, message: Message) -> Diagnostic {
        Diagnostic::error(Origin::Scan, self.span(), message)
    }

    fn warning(&self, message: Message) -> Diagnostic {
        Diagnostic::new(Severity::Warning, Origin::Scan, self.span(), message)
    }

    fn span(&self) -> Span {
        Span::new(self.start, self.end)
    }

    fn buffer(&self) -> &'a str {
        &self.text[self.start..self.end]
    }

    fn rest(&self) -> &'a str {
        &self.text[self.end..]
    }
}

/// Byte by byte, which for two or three bytes is several times quicker than the library's call.
fn starts_with(text: &str, prefix: &str) -> bool {
    text.len() >= prefix.len() && text.bytes().zip(prefix.bytes()).all(|(own, wanted)| own == wanted)
}

/// The Latin letters, with or without accents.
fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
        || (matches!(character, '\u{C0}'..='\u{24F}' | '\u{1E00}'..='\u{1EFF}') && character.is_alphabetic())
}
