//! Reads the rules and the declarations of a Yacc or Bison file, and passes over its C.

use std::collections::{HashMap, HashSet};

use crate::grammar::written::{
    Associativity, Builder, MAX_TOKENS, Mistake, Precedence, Symbol, Term, WrittenProduction, too_long,
};
use crate::messages::msg;
use crate::source::{Span, abridged};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Name,
    /// A character or a string, with its quotes.
    Literal,
    Directive,
    Code,
    Sign,
}

#[derive(Clone, Copy, Debug)]
struct Token<'a> {
    kind: Kind,
    text: &'a str,
    span: Span,
}

#[derive(Default)]
struct Declarations<'a> {
    start: Option<Token<'a>>,
    /// The token that each string stands for.
    aliases: Vec<(&'a str, &'a str)>,
    precedences: HashMap<&'a str, Precedence>,
}

pub fn is_yacc(text: &str) -> bool {
    text.lines().any(|line| line.trim_start().starts_with("%%"))
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Mistake> {
    let tokens = split(text)?;
    let divider = tokens.iter().position(|token| token.text == "%%").unwrap_or(tokens.len());
    let (declarations, rules) = (declarations(&tokens[..divider]), tokens.get(divider + 1..).unwrap_or_default());
    let is_head = |at: &usize| rules[*at].kind == Kind::Name && rules.get(at + 1).is_some_and(|next| next.text == ":");
    let heads: Vec<usize> = (0..rules.len()).filter(is_head).collect();
    if let Some(stray) = rules.first().filter(|_| heads.first() != Some(&0)) {
        return Err((stray.span, msg!("notation-no-arrow", name = abridged(stray.text, 24))));
    }
    if let Some(start) = declarations.start.filter(|start| !heads.iter().any(|&at| rules[at].text == start.text)) {
        return Err((start.span, msg!("notation-no-start", name = start.text)));
    }
    for head in declarations.start.iter().chain(heads.iter().map(|&at| &rules[at])) {
        builder.head(head.text, head.span)?;
    }
    builder.written.span = rules.iter().map(|token| token.span).reduce(Span::to).unwrap_or_default();
    let names = tokens.iter().filter(|token| token.kind == Kind::Name).map(|token| token.text).collect();
    let aliases = declarations.aliases.iter().copied().collect();
    let mut reader = Reader { builder, declarations: &declarations, aliases, names, actions: 0 };
    for (index, &at) in heads.iter().enumerate() {
        reader.rule(rules[at], &rules[at + 1..heads.get(index + 1).copied().unwrap_or(rules.len())])?;
    }
    for (alias, name) in declarations.aliases {
        let terminal = builder.terminal_named(name);
        builder.written.vocabulary.aliases.extend(terminal.map(|terminal| (unquoted(alias).to_owned(), terminal)));
    }
    builder.written.vocabulary.error_token = builder.terminal_named("error");
    Ok(())
}

fn declarations<'a>(tokens: &[Token<'a>]) -> Declarations<'a> {
    let (mut declared, mut level) = (Declarations::default(), 0);
    for declaration in tokens.chunk_by(|_, next| next.kind != Kind::Directive) {
        let symbols: Vec<Token> =
            declaration.iter().copied().filter(|token| matches!(token.kind, Kind::Name | Kind::Literal)).collect();
        let associativity = match declaration[0].text {
            "%left" => Associativity::Left,
            "%right" => Associativity::Right,
            "%nonassoc" => Associativity::Forbidden,
            "%precedence" => Associativity::Unspecified,
            "%start" => {
                declared.start = symbols.first().copied();
                continue;
            }
            "%token" => {
                let pairs =
                    symbols.windows(2).filter(|pair| pair[0].kind == Kind::Name && pair[1].text.starts_with('"'));
                declared.aliases.extend(pairs.map(|pair| (pair[1].text, pair[0].text)));
                continue;
            }
            _ => continue,
        };
        level += 1;
        declared.precedences.extend(symbols.iter().map(|symbol| (symbol.text, Precedence { level, associativity })));
    }
    for (alias, name) in &declared.aliases {
        if let Some(&precedence) = declared.precedences.get(alias) {
            declared.precedences.insert(name, precedence);
        }
    }
    declared
}

struct Reader<'a> {
    builder: &'a mut Builder,
    declarations: &'a Declarations<'a>,
    aliases: HashMap<&'a str, &'a str>,
    names: HashSet<&'a str>,
    /// How many mid-rule actions there have been.
    actions: usize,
}

impl<'a> Reader<'a> {
    /// `tokens` start with the colon.
    fn rule(&mut self, head: Token, tokens: &[Token<'a>]) -> Result<(), Mistake> {
        let head = self.builder.head(head.text, head.span)?;
        for alternative in tokens.chunk_by(|_, next| next.text != "|") {
            let mut production =
                WrittenProduction { head, body: Vec::new(), span: alternative[0].span, precedence: None };
            let (mut rest, mut action, mut span) = (alternative[1..].iter(), None, None);
            while let Some(token) = rest.next() {
                match (token.kind, token.text) {
                    (Kind::Directive, "%prec") => {
                        let name = rest.next().ok_or((token.span, msg!("notation-prec")))?.text;
                        let unranked = Precedence { level: 0, associativity: Associativity::Unspecified };
                        production.precedence = Some((self.precedence(name).unwrap_or(unranked), name.to_owned()));
                    }
                    (Kind::Directive, "%empty" | "%dprec" | "%merge" | "%expect" | "%expect-rr")
                    | (Kind::Sign, ";") => {}
                    (Kind::Directive, _) => break,
                    (Kind::Sign, sign) => return Err((token.span, msg!("notation-stray", sign = sign))),
                    (kind, _) => {
                        if let Some(earlier) = action.take() {
                            production.body.push(self.mid_rule_action(earlier)?);
                        }
                        if kind == Kind::Code {
                            action = Some(token.span);
                        } else {
                            production.body.push(Term::Symbol(self.symbol(*token)?));
                            span = Some(token.span.to(span.unwrap_or(token.span)));
                        }
                    }
                }
            }
            production.span = span.unwrap_or(production.span);
            self.builder.count(1, production.body.len(), production.span)?;
            self.builder.written.productions.push(production);
        }
        Ok(())
    }

    fn mid_rule_action(&mut self, span: Span) -> Result<Term, Mistake> {
        self.actions += 1;
        let head = self.builder.head(&format!("$@{}", self.actions), span)?;
        self.builder.count(1, 0, span)?;
        self.builder.written.productions.push(WrittenProduction { head, body: Vec::new(), span, precedence: None });
        Ok(Term::Symbol(Symbol::Rule(head)))
    }

    fn symbol(&mut self, token: Token<'a>) -> Result<Symbol, Mistake> {
        if let Some(rule) = self.builder.rule_named(token.text) {
            return Ok(Symbol::Rule(rule));
        }
        let written = self.aliases.get(token.text).copied().unwrap_or(token.text);
        // `'a'` and `a` are different symbols, so where both occur the first keeps its quotes.
        let name = Some(unquoted(written)).filter(|name| !self.names.contains(name) && !name.trim().is_empty());
        let terminal = self.builder.terminal(name.unwrap_or(written), unquoted(written) != written, token.span)?;
        let precedence = self.precedence(written);
        self.builder.written.vocabulary.precedences.extend(precedence.map(|precedence| (terminal, precedence)));
        Ok(Symbol::Terminal(terminal))
    }

    fn precedence(&self, written: &str) -> Option<Precedence> {
        self.declarations.precedences.get(self.aliases.get(written).unwrap_or(&written)).copied()
    }
}

fn unquoted(text: &str) -> &str {
    if text.starts_with(['"', '\'']) { &text[1..text.len() - 1] } else { text }
}

/// The tokens up to the second `%%`, without comments, numbers, `<types>` and `[labels]`.
fn split(text: &str) -> Result<Vec<Token<'_>>, Mistake> {
    let (mut tokens, mut rest, mut dividers) = (Vec::new(), text.trim_start(), 0);
    while let Some(first) = rest.chars().next().filter(|_| tokens.len() < MAX_TOKENS) {
        let start = text.len() - rest.len();
        let word = |from: usize| {
            rest[from..]
                .find(|c: char| !(c.is_alphanumeric() || "_.-".contains(c)))
                .map_or(rest.len(), |end| from + end)
        };
        let (kind, length) = match first {
            '%' if rest.starts_with("%%") => (Some(Kind::Directive), Some(2)),
            '%' if rest.starts_with("%{") => (None, code_length(rest, true)),
            '%' => (Some(Kind::Directive), Some(word(1))),
            '/' if rest.starts_with("//") || rest.starts_with("/*") => (None, comment_length(rest)),
            '{' => (Some(Kind::Code), code_length(rest, false)),
            '"' | '\'' => (Some(Kind::Literal), literal_length(rest)),
            '<' => (None, rest.find('>').map(|end| rest.len() - rest[end..].trim_start_matches('>').len())),
            '[' => (None, rest.find(']').map(|end| end + 1)),
            '0'..='9' => (None, Some(word(0))),
            _ if first.is_alphabetic() || first == '_' || first == '.' => (Some(Kind::Name), Some(word(0))),
            _ => (Some(Kind::Sign), Some(first.len_utf8())),
        };
        let opener = Span::new(start, start + first.len_utf8());
        let length = length.ok_or_else(|| (opener, msg!("notation-unpaired", sign = first.to_string())))?;
        dividers += usize::from(&rest[..length] == "%%");
        if dividers == 2 {
            break;
        }
        tokens.extend(kind.map(|kind| Token { kind, text: &rest[..length], span: Span::new(start, start + length) }));
        rest = rest[length..].trim_start();
    }
    tokens.get(MAX_TOKENS - 1).map(|last| (last.span, too_long())).map_or(Ok(tokens), Err)
}

fn comment_length(text: &str) -> Option<usize> {
    if text.starts_with("//") { text.find('\n').or(Some(text.len())) } else { text[2..].find("*/").map(|end| end + 4) }
}

fn literal_length(text: &str) -> Option<usize> {
    let (bytes, mut at) = (text.as_bytes(), 1);
    while *bytes.get(at).filter(|&&byte| byte != b'\n')? != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

/// Of C between braces, or between `%{` and `%}`. Its strings and comments may hold either.
fn code_length(text: &str, is_prologue: bool) -> Option<usize> {
    let (bytes, mut at, mut depth) = (text.as_bytes(), 0, 0isize);
    loop {
        at += match &bytes[at..] {
            [] => return None,
            [b'%', b'}', ..] if is_prologue => return Some(at + 2),
            [b'}', ..] if depth == 1 && !is_prologue => return Some(at + 1),
            [b'/', b'/' | b'*', ..] => comment_length(&text[at..])?,
            [b'"' | b'\'', ..] => literal_length(&text[at..]).unwrap_or(1),
            [byte, ..] => {
                depth += isize::from(*byte == b'{') - isize::from(*byte == b'}');
                1
            }
        };
    }
}
