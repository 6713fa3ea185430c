//! What the directives of a Yacc file say of its symbols.

use std::collections::{HashMap, HashSet};

use super::words::{Kind, Token};
use crate::base::messages::msg;
use crate::base::source::{Edit, abridged};
use crate::grammars::notation::{Findings, nearest};
use crate::grammars::written::{Associativity, Precedence};

/// Those that belong to one alternative.
pub const IN_RULES: [&str; 7] = ["%prec", "%=", "%empty", "%dprec", "%merge", "%expect", "%expect-rr"];
/// Those of Bison 3.8 and of Berkeley Yacc.
const DIRECTIVES: &str = "%start %token %left %right %nonassoc %precedence %type %nterm %prec %empty %union %code %define \
    %expect %expect-rr %debug %defines %header %destructor %printer %error-verbose %file-prefix %fixed-output-files \
    %glr-parser %ident %initial-action %language %lex-param %parse-param %param %locations %name-prefix %no-lines \
    %nondeterministic-parser %output %pure-parser %require %skeleton %token-table %verbose %yacc %dprec %merge";
const PREDEFINED: [&str; 4] = ["error", "YYerror", "YYEOF", "YYUNDEF"];

#[derive(Default)]
pub struct Declarations<'a> {
    pub start: Option<Token<'a>>,
    pub tokens: Vec<Token<'a>>,
    /// The symbols that `%type` or `%nterm` names.
    pub typed: Vec<Token<'a>>,
    /// Each string, with the token that it stands for.
    pub aliases: Vec<(&'a str, &'a str)>,
    /// The token with number 0.
    pub end: Option<&'a str>,
    /// Whether only `%prec` gives a production a precedence.
    pub lacks_default_precedence: bool,
    names: HashSet<&'a str>,
    by_alias: HashMap<&'a str, &'a str>,
    precedences: HashMap<&'a str, Precedence>,
    levels: usize,
}

impl<'a> Declarations<'a> {
    pub fn new(tokens: &[Token<'a>], findings: &mut Findings) -> Self {
        let mut declared = Self::default();
        for declaration in tokens.chunk_by(|_, next| next.kind != Kind::Directive) {
            declared.add(declaration[0], &declaration[1..], findings);
        }
        declared.names = declared.tokens.iter().map(|token| token.text).chain(PREDEFINED).collect();
        declared.by_alias = declared.aliases.iter().copied().chain([("YYerror", "error")]).collect();
        for (alias, name) in &declared.aliases {
            if let Some(&precedence) = declared.precedences.get(alias) {
                declared.precedences.insert(name, precedence);
            }
        }
        declared
    }

    pub fn is_token(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    /// The name of the token that an alias stands for, or else the text itself.
    pub fn resolve(&self, written: &'a str) -> &'a str {
        self.by_alias.get(written).copied().unwrap_or(written)
    }

    pub fn precedence(&self, written: &'a str) -> Option<Precedence> {
        self.precedences.get(self.resolve(written)).copied()
    }

    fn add(&mut self, directive: Token<'a>, values: &[Token<'a>], findings: &mut Findings) {
        let symbols = values.iter().copied().filter(Token::is_symbol);
        // Older versions wrote `%pure_parser`.
        let name = directive.text.replace('_', "-");
        match name.as_str() {
            _ if directive.kind != Kind::Directive => {}
            "%start" => self.set_start(symbols, findings),
            "%token" | "%term" | "%0" => self.add_tokens(values, true),
            "%type" | "%nterm" => self.typed.extend(symbols),
            "%no-default-prec" => self.lacks_default_precedence = true,
            "%default-prec" => self.lacks_default_precedence = false,
            _ if let Some(associativity) = Associativity::declared_by(&name[1..]) => {
                self.levels += 1;
                let precedence = Precedence { level: self.levels, associativity };
                self.precedences.extend(symbols.map(|symbol| (symbol.text, precedence)));
                self.add_tokens(values, false);
            }
            _ if DIRECTIVES.split(' ').any(|known| known == name) => {}
            _ => warn_of_unknown(directive, findings),
        }
    }

    fn set_start(&mut self, symbols: impl Iterator<Item = Token<'a>>, findings: &mut Findings) {
        for symbol in symbols {
            let start = *self.start.get_or_insert(symbol);
            if start.text != symbol.text {
                let message = msg!("notation-second-start", name = symbol.text, other = start.text);
                let swap = vec![Edit::new(start.span, symbol.text), Edit::new(symbol.span, start.text)];
                findings.warn(symbol.span, message, swap);
            }
        }
    }

    /// `NAME 300 "alias"`, of which the number and the alias may be missing.
    fn add_tokens(&mut self, values: &[Token<'a>], has_aliases: bool) {
        let mut last = None;
        for &value in values {
            match (value.kind, last) {
                (Kind::Number, _) if value.text.trim_start_matches(['0', 'x', 'X']).is_empty() => self.end = last,
                (Kind::Literal, Some(name)) if has_aliases && value.text.starts_with('"') => {
                    self.aliases.push((value.text, name));
                    last = None;
                }
                (Kind::Name | Kind::Literal, _) => {
                    self.tokens.push(value);
                    last = Some(value.text).filter(|text| !text.starts_with('"'));
                }
                _ => {}
            }
        }
    }
}

pub fn warn_of_unknown(directive: Token, findings: &mut Findings) {
    let name = abridged(directive.text, 40);
    let lower_case = directive.text.to_lowercase();
    let known = || DIRECTIVES.split(' ');
    match known().find(|own| *own == lower_case).or_else(|| nearest(&lower_case, known())) {
        Some(other) => {
            let message = msg!("notation-near-directive", name = name, other = other);
            findings.warn(directive.span, message, vec![Edit::new(directive.span, other)]);
        }
        None => findings.warn(directive.span, msg!("notation-directive", name = name), Vec::new()),
    }
}

pub fn is_directive(text: &str) -> bool {
    let name = text.replace('_', "-");
    DIRECTIVES.split(' ').chain(["%no-default-prec", "%default-prec", "%term", "%binary"]).any(|known| known == name)
}
