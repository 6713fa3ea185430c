//! The steps of the scanner, by token or by character.

use super::{Explanation, excerpt};
use crate::automata::characters::visible;
use crate::base::diagnostic::{Diagnostic, Origin};
use crate::base::messages::{Message, msg};
use crate::base::source::Span;
use crate::compiler::languages::Syntax;
use crate::compiler::pipeline::Compilation;
use crate::compiler::scanner::{Category, ScanEventKind};
use crate::views::automata::minimal_name;
use crate::views::compiler::tokens::class_of;

pub(super) fn explain(compilation: &Compilation, syntax: &Syntax, step: usize) -> Explanation {
    let Some(event) = syntax.scan.events.at_step(step) else {
        let key = if step == 0 { "step-scan-start" } else { "step-scan-done" };
        return msg!(key, characters = compilation.source.character_count(), tokens = syntax.scan.tokens.len()).into();
    };
    let text = excerpt(compilation, event.span);
    let is_about_it = |found: &&Diagnostic| found.origin == Origin::Scan && found.span.start == event.span.start;
    let problem = compilation.diagnostics.shown().iter().find(is_about_it);
    let sentence = match (event.kind, problem.map(|found| found.message.clone())) {
        (ScanEventKind::Comment, _) => msg!("step-scan-comment"),
        (ScanEventKind::Error, Some(problem)) => msg!("step-scan-error", problem = problem),
        (ScanEventKind::Error, None) => msg!("step-scan-unreadable", text = text),
        (ScanEventKind::Token, problem) => {
            let class = class_of(syntax, event.tokens as usize - 1);
            let key = match class.category {
                Category::Reserved => "step-scan-reserved",
                Category::Symbol => "step-scan-symbol",
                Category::Name => "step-scan-name",
                Category::Number => "step-scan-number",
                Category::String => "step-scan-string",
                Category::End => "step-scan-end",
            };
            let token = format!("{}_", class.name);
            match problem {
                Some(problem) => msg!("step-scan-doubtful", problem = problem, token = token),
                None if matches!(class.category, Category::Reserved | Category::Name | Category::Number) => {
                    with_end(compilation, event.span, msg!(key, text = text, token = token))
                }
                None => msg!(key, text = text, token = token),
            }
        }
    };
    Explanation::at(event.span, sentence)
}

/// Adds why a word or a number goes no further.
fn with_end(compilation: &Compilation, span: Span, what: Message) -> Message {
    match character_after(compilation, span) {
        Some(next) if next.is_whitespace() => msg!("step-scan-ends-at-blank", what = what),
        Some(next) => msg!("step-scan-ends-at", what = what, next = visible(next, "")),
        None => what,
    }
}

fn character_after(compilation: &Compilation, span: Span) -> Option<char> {
    compilation.source.text()[span.end as usize..].chars().next()
}

/// The step by token that is reached once `count` characters have been read.
pub fn step_after_characters(compilation: &Compilation, syntax: &Syntax, count: usize) -> usize {
    let read = count.checked_sub(1).and_then(|index| compilation.source.character_span(index));
    read.map_or(count.min(1) * usize::MAX, |read| {
        syntax.scan.events.partition_point(|event| event.span.end <= read.end && !event.span.is_empty())
    })
}

pub fn by_character(compilation: &Compilation, syntax: &Syntax, count: usize) -> Explanation {
    let step = step_after_characters(compilation, syntax, count);
    let Some(read) = count.checked_sub(1).and_then(|index| compilation.source.character_span(index)) else {
        return explain(compilation, syntax, step);
    };
    if let Some(event) = syntax.scan.events.at_step(step).filter(|event| event.span.end == read.end) {
        return with_state(syntax, event.span, explain(compilation, syntax, step).sentence);
    }
    let character = excerpt(compilation, read);
    match syntax.scan.events.get(step).filter(|event| event.span.covers(read)) {
        None if compilation.source.slice(read) == "\n" => Explanation::at(read, msg!("step-scan-line-end")),
        None => Explanation::at(read, msg!("step-scan-blank")),
        Some(event) => {
            let buffer = Span { end: read.end, ..event.span };
            let key = if event.kind == ScanEventKind::Comment { "step-scan-in-comment" } else { "step-scan-character" };
            let next = character_after(compilation, read).map(|next| visible(next, "")).unwrap_or_default();
            with_state(
                syntax,
                buffer,
                msg!(key, character = character, buffer = excerpt(compilation, buffer), next = next),
            )
        }
    }
}

/// Adds the state that the buffer leads to in the language's DFA, under its name in the Automata workspace.
fn with_state(syntax: &Syntax, buffer: Span, sentence: Message) -> Explanation {
    let Some(minimal) = &*syntax.language.token_automaton else { return Explanation::at(buffer, sentence) };
    let state = minimal.dfa.state_after(syntax.source.slice(buffer)).map_or(msg!("step-scan-dead-state"), |state| {
        let key = if minimal.dfa.accepts[state].is_some() { "step-scan-accepting-state" } else { "step-scan-state" };
        msg!(key, state = minimal_name(minimal, state))
    });
    Explanation::at(buffer, state.with("what", sentence))
}
