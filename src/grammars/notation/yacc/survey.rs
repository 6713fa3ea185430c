//! Notes where the symbols, the brackets and the comments of a Yacc file are, for the editor.

use std::collections::HashSet;

use super::words::{Kind, Token};
use crate::base::c_code::{comment_length, literal_length};
use crate::base::source::Span;
use crate::base::survey::{NameKind, Survey};

/// The directives after which a name is a symbol. After others it may be a word of Bison's own.
const NAMING: &str = "%token %term %left %right %nonassoc %binary %precedence %start %type %nterm %destructor %printer";

pub fn of_tokens(text: &str, tokens: &[Token], survey: &mut Survey) {
    let plain: Vec<&Token> = tokens.iter().filter(|token| token.kind != Kind::Aside).collect();
    let divider = plain.iter().position(|token| token.text == "%%").unwrap_or(plain.len());
    let is_head = |at: usize| {
        at > divider && plain[at].kind == Kind::Name && plain.get(at + 1).is_some_and(|next| next.kind == Kind::Arrow)
    };
    let heads: HashSet<&str> = (0..plain.len()).filter(|&at| is_head(at)).map(|at| plain[at].text).collect();
    let mut directive = "";
    for (at, token) in plain.iter().enumerate() {
        let is_listed = NAMING.split(' ').any(|own| own == directive);
        match token.kind {
            Kind::Directive => directive = token.text,
            Kind::Literal => survey.quotations.push(token.span),
            Kind::Name if is_head(at) => {
                directive = "";
                survey.declare(NameKind::Nonterminal, token.text, token.span);
            }
            Kind::Name if at < divider && !is_listed => {}
            Kind::Name if heads.contains(token.text) => survey.mention(NameKind::Nonterminal, token.text, token.span),
            Kind::Name if is_listed => survey.declare(NameKind::Terminal, token.text, token.span),
            Kind::Name => survey.mention(NameKind::Terminal, token.text, token.span),
            _ => {}
        }
    }
    let labels: HashSet<&str> = tokens.iter().filter_map(|own| own.text.strip_prefix('[')?.strip_suffix(']')).collect();
    let is_nonterminal = |name: &str| heads.contains(name) && !labels.contains(name);
    for token in tokens.iter().filter(|token| matches!(token.kind, Kind::Code | Kind::Aside)) {
        of_code(text, token.span, &is_nonterminal, survey);
    }
    let end = tokens.last().map_or(0, |last| last.span.end as usize);
    of_code(text, Span::new(end, text.len()), &|_| false, survey);
}

/// In an action, `$sum`, `@sum` and `$[sum]` name a symbol of the rule.
fn of_code(text: &str, code: Span, is_nonterminal: &dyn Fn(&str) -> bool, survey: &mut Survey) {
    let mut at = code.start as usize;
    while at < code.end as usize {
        let rest = &text[at..code.end as usize];
        let mut length = rest.ceil_char_boundary(1);
        if rest.starts_with("//") || rest.starts_with("/*") {
            length = comment_length(rest).unwrap_or(rest.len());
            survey.comments.push(Span::new(at, at + length));
        } else if rest.starts_with(['"', '\'']) {
            length = literal_length(rest).unwrap_or(1);
            survey.quotations.push(Span::new(at, at + length));
        } else if let Some(after) = rest.strip_prefix(['$', '@']) {
            let signs = if after.starts_with('[') { "_.-" } else { "_" };
            let after = after.strip_prefix('[').unwrap_or(after);
            let name = after.split(|own: char| !own.is_alphanumeric() && !signs.contains(own)).next().unwrap_or("");
            let start = at + rest.len() - after.len();
            if is_nonterminal(name) {
                survey.mention(NameKind::Nonterminal, name, Span::new(start, start + name.len()));
            }
        } else {
            survey.sign(&rest[..length], at as u32);
        }
        at += length;
    }
}
