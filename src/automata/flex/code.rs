//! The C in a Flex file. It is never run: only what an action returns, and where it takes the scanner, is read.

use std::collections::BTreeSet;

use crate::base::c_code::{comment_length, literal_length};
use crate::base::search::{closing, nesting};
use crate::base::source::{Span, abridged};

/// Calls that move the scanner in the text, and so change where it is cut.
const MOVING_CALLS: [&str; 7] = ["yymore", "yyless", "unput", "yyunput", "input", "yyinput", "yy_set_bol"];
const CONDITION_CHANGES: [&str; 3] = ["BEGIN", "yy_push_state", "yy_pop_state"];
const CONTROL: [&str; 7] = ["if", "else", "while", "for", "switch", "?", "#"];
const LONGEST_NAME: usize = 40;

/// A name, a number, a literal, a comment, a sign or a line end.
#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    pub text: &'a str,
    pub span: Span,
}

impl Word<'_> {
    pub fn is_comment(self) -> bool {
        self.text.starts_with("/*") || self.text.starts_with("//")
    }

    pub fn is_name(self) -> bool {
        self.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
    }
}

/// The words of a text from an offset on.
pub fn words(text: &str, mut at: usize) -> impl Iterator<Item = Word<'_>> {
    std::iter::from_fn(move || {
        loop {
            let rest = text[at..].trim_start_matches(super::is_blank);
            let start = text.len() - rest.len();
            at = start + word_length(rest)?;
            if &text[start..at] != "\\\n" {
                return Some(Word { text: &text[start..at], span: Span::new(start, at) });
            }
        }
    })
}

fn word_length(rest: &str) -> Option<usize> {
    let is_in_name = |character: char| character.is_alphanumeric() || character == '_';
    let first = rest.chars().next()?;
    let length = match first {
        '/' if rest[1..].starts_with(['*', '/']) => comment_length(rest),
        '\\' if rest.starts_with("\\\n") => Some(2),
        '"' | '\'' => Some(literal_length(rest).unwrap_or_else(|to_line_end| to_line_end)),
        _ if is_in_name(first) => rest.find(|character| !is_in_name(character)),
        _ => Some(first.len_utf8()),
    };
    Some(length.unwrap_or(rest.len()))
}

/// The macros that some code defines with a `return` inside.
pub fn returning_macros<'a>(code: &[Word<'a>]) -> impl Iterator<Item = &'a str> {
    code.split(|word| word.text == "\n").filter_map(|line| match line {
        [hash, define, name, body @ ..] if hash.text == "#" && define.text == "define" => {
            body.iter().any(|word| word.text == "return").then_some(name.text)
        }
        _ => None,
    })
}

/// The uses of `REJECT`, `yymore` and their kin.
pub fn moves<'a>(code: &[Word<'a>]) -> impl Iterator<Item = Word<'a>> {
    let is_called = |at: usize| code.get(at + 1).is_some_and(|next| next.text == "(");
    let is_move =
        move |&at: &usize| code[at].text == "REJECT" || (MOVING_CALLS.contains(&code[at].text) && is_called(at));
    (0..code.len()).filter(is_move).map(|at| code[at])
}

pub fn changes_condition(word: Word) -> bool {
    CONDITION_CHANGES.contains(&word.text)
}

/// What can be known of an action without running it.
#[derive(Default)]
pub struct Effects<'a> {
    /// What its first `return` returns.
    pub token: Option<String>,
    pub changes: Vec<Change<'a>>,
}

/// A `BEGIN`, a `yy_push_state` or a `yy_pop_state`.
pub struct Change<'a> {
    pub call: Word<'a>,
    pub argument: Option<Word<'a>>,
    pub reach: Reach,
}

/// Whether a statement is run when its action is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    Always,
    Sometimes,
    Never,
}

/// The action is without its comments.
pub fn effects<'a>(text: &str, action: &[Word<'a>], returning_macros: &BTreeSet<&str>) -> Effects<'a> {
    let mut effects = Effects::default();
    // What the returns so far leave of the way here.
    let mut open_way = Reach::Always;
    for (at, is_controlled) in controlled(action).enumerate() {
        let word = action[at];
        let rest = &action[at + 1..];
        let reach = open_way.max(if is_controlled { Reach::Sometimes } else { Reach::Always });
        if changes_condition(word) {
            let argument = rest.iter().copied().find(|own| !matches!(own.text, "(" | "\n"));
            effects.changes.push(Change { call: word, argument, reach });
        } else if word.text == "return" || returning_macros.contains(word.text) {
            if open_way == Reach::Always {
                let macro_name = (word.text != "return").then(|| word.text.to_owned());
                effects.token = expression(text, rest).or(macro_name);
            }
            open_way = open_way.max(if is_controlled { Reach::Sometimes } else { Reach::Never });
        }
    }
    effects
}

/// For each word, whether it is in a statement under an `if`, a loop or the like.
fn controlled(action: &[Word]) -> impl Iterator<Item = bool> {
    let mut depth = 0usize;
    let mut control_depth = None;
    action.iter().map(move |word| {
        match word.text {
            "{" | "(" => depth += 1,
            "}" | ")" => depth = depth.saturating_sub(1),
            // What the preprocessor leaves out can be anywhere below.
            "#" => control_depth = Some(usize::MAX),
            own if CONTROL.contains(&own) => control_depth = control_depth.or(Some(depth)),
            _ => {}
        }
        if matches!(word.text, ";" | "}") && control_depth == Some(depth) {
            control_depth = None;
        }
        control_depth.is_some()
    })
}

/// The text up to the end of the statement, without parentheses round the whole of it.
fn expression(text: &str, rest: &[Word]) -> Option<String> {
    let statement = rest.iter().copied().take_while(|word| !matches!(word.text, ";" | "}"));
    let all: Vec<Word> = statement.filter(|word| word.text != "\n").take(2 * LONGEST_NAME).collect();
    let mut inside = &all[..];
    while is_parenthesised(inside) {
        inside = &inside[1..inside.len() - 1];
    }
    let written = &text[inside.first()?.span.to(inside.last()?.span).range()];
    Some(abridged(&written.split_whitespace().collect::<Vec<_>>().join(" "), LONGEST_NAME))
}

fn is_parenthesised(words: &[Word]) -> bool {
    let end = closing(0, words.iter().map(|word| nesting(word.text == "(", word.text == ")")));
    words.len() > 1 && words[0].text == "(" && end == Some(words.len() - 1)
}

/// Whether what follows a rule's first space is rather the rest of a pattern, or a bare token name, than C.
pub fn is_no_code(action: &[Word]) -> bool {
    let texts: Vec<&str> = action.iter().map(|word| word.text).collect();
    if texts.iter().any(|&own| matches!(own, "if" | "switch" | "while" | "for" | "\n")) {
        return false;
    }
    let before_return = texts.split(|&own| own == "return").next().unwrap_or_default();
    match before_return {
        [] | ["{"] | ["{", "}"] | [";"] | ["|"] => false,
        ["ECHO" | "REJECT" | "BEGIN", ..] => false,
        // A macro may bring its own semicolon.
        [_, "(", .., ")"] if action[0].is_name() => false,
        // `{D}+` and `{2}` start as a block does.
        ["{", _, "}", _, ..] if action[1].text != ";" => true,
        ["{", ..] => false,
        // A statement calls, assigns or counts.
        [.., ";"] | [.., ";", "{"] => {
            let does_something = texts.iter().any(|&own| matches!(own, "(" | "="))
                || texts.windows(2).any(|pair| matches!(pair, ["+", "+"] | ["-", "-"] | ["<", "<"]));
            let starts_as_c = action[0].is_name() || matches!(texts[0], "+" | "-" | "*" | "(" | ";");
            let is_statement = (starts_as_c && does_something) || (action[0].is_name() && is_tight(action));
            !is_statement
        }
        _ => true,
    }
}

/// Whether the last semicolon follows its statement at once, as in `break;`.
fn is_tight(action: &[Word]) -> bool {
    action.windows(2).any(|pair| pair[1].text == ";" && pair[0].span.end == pair[1].span.start)
}

/// Whether a line is a pattern and then an action that starts with `return`, which no line of C is.
pub fn is_returning_rule(line: &str) -> bool {
    let Some((pattern, action)) = line.split_once(char::is_whitespace) else { return false };
    let first = words(pattern, 0).next();
    let is_c =
        first.is_some_and(|own| own.is_comment() || CONTROL.contains(&own.text)) || pattern.ends_with([';', ':']);
    !is_c && words(action, 0).find(|word| word.text != "{").is_some_and(|word| word.text == "return")
}
