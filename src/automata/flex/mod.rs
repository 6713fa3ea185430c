//! Reads a Flex file, so that a text is cut where the scanner that Flex 2.6 writes would cut it.
//!
//! Flex reads bytes and this reads characters. An action is not run, and where that could matter there is a warning.

mod code;
mod pattern;
mod sections;
mod signs;
mod survey;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use code::{Change, Reach, Word};
use sections::Sections;
pub use survey::survey;

use super::gathered;
use super::specification::{ConditionChange, Specification, TokenName, TokenRule};
use crate::base::diagnostic::{Diagnostic, Mistake, doubt};
use crate::base::messages::msg;
use crate::base::source::{Edit, Source, Span, abridged};

/// A text as Flex sees it.
pub struct FlexFile {
    pub specification: Result<Specification, Mistake>,
    pub places: Places,
    pub marks: Marks,
}

/// Our own token rules borrow some of Flex's notation, so a text can have the marks of both.
#[derive(Clone, Copy, Debug, Default)]
pub struct Marks {
    pub has_divider: bool,
    /// `%option`, or an action such as `{ return NAME; }`.
    pub shared: bool,
    /// `%{`, a start condition, or more C than a `return`.
    pub flex: bool,
    /// A definition with `=`, a bare token name, or spaces within a pattern.
    pub ours: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Definitions,
    Rules,
    Code,
    Comment,
}

/// Which kind of text is where, for the editor's colours.
#[derive(Debug)]
pub struct Places(Vec<(usize, Place)>);

impl Places {
    pub fn at(&self, offset: usize) -> Place {
        self.0[self.0.partition_point(|&(start, _)| start <= offset) - 1].1
    }
}

pub fn read(source: &Source) -> FlexFile {
    let mut sections = Sections::read(source.text());
    let places = Places(std::mem::take(&mut sections.places));
    FlexFile { specification: specification(source, &sections), places, marks: sections.marks }
}

fn specification(source: &Source, sections: &Sections) -> Result<Specification, Mistake> {
    if let Some(mistake) = &sections.mistake {
        return Err(mistake.clone());
    }
    let end = Span::empty_at(source.text().trim_end().len() as u32);
    let divider = sections.divider.ok_or((end, msg!("flex-no-divider")))?;
    let mut specification = Specification {
        conditions: sections.conditions.iter().map(|own| own.name.to_owned()).collect(),
        doubts: sections.patterns.doubts.clone(),
        ..Specification::default()
    };
    add_rules(sections, &mut specification)?;
    if specification.rules.is_empty() {
        return Err((divider, msg!("flex-no-rules")));
    }
    let returns_any = specification.rules.iter().any(|rule| rule.name != TokenName::Unnamed);
    for rule in specification.rules.iter_mut().filter(|rule| rule.name == TokenName::Unnamed) {
        rule.name = if returns_any { TokenName::skip() } else { TokenName::Line(source.line_of(rule.span.start)) };
    }
    specification.doubts.extend(code_that_matters(sections));
    specification.doubts.extend(names_without_braces(sections));
    specification.doubts = gathered(specification.doubts);
    Ok(specification)
}

fn add_rules(sections: &Sections, specification: &mut Specification) -> Result<(), Mistake> {
    let returning_macros: BTreeSet<&str> = code::returning_macros(&sections.code).collect();
    // Rules that end in `|` share the action that comes after them.
    for sharing in sections.rules.split_inclusive(|rule| rule.action.is_some()) {
        let action = sharing.last().and_then(|rule| rule.action.as_deref()).unwrap_or_default();
        let patterns = sharing.iter().enumerate().filter_map(|(at, rule)| Some((at, rule, rule.pattern.as_ref()?)));
        if patterns.clone().next().is_none() {
            continue;
        }
        let effects = code::effects(sections.patterns.text, action, &returning_macros);
        let change = change_of(&effects.changes, sections, &mut specification.doubts);
        for (at, written, pattern) in patterns {
            specification.rules.push(TokenRule {
                name: effects.token.clone().map_or(TokenName::Unnamed, TokenName::Word),
                conditions: written.conditions.clone(),
                change,
                ..pattern::rule(pattern, sections, at > 0, &mut specification.expressions.regexes)?
            });
        }
    }
    Ok(())
}

/// The first change of condition in an action is made, with a warning if the C could do otherwise.
fn change_of(changes: &[Change], sections: &Sections, doubts: &mut Vec<Diagnostic>) -> Option<ConditionChange> {
    let first = changes.first()?;
    let target = first.argument.and_then(|own| if own.text == "0" { Some(0) } else { sections.condition(own.text) });
    let change = match first.call.text {
        "yy_pop_state" => Some(ConditionChange::Pop),
        "yy_push_state" => target.map(ConditionChange::Push),
        _ => target.map(ConditionChange::Begin),
    };
    let problem = match first.reach {
        Reach::Never => Some(msg!("flex-change-after-return")),
        _ if change.is_none() => {
            Some(msg!("flex-change-to-unknown", name = abridged(first.argument.map_or("", |own| own.text), 24)))
        }
        Reach::Always if changes[1..].iter().all(|own| own.reach == Reach::Never) => None,
        _ => Some(msg!("flex-change-depends")),
    };
    doubts.extend(problem.map(|own| doubt(first.call.span, own.with("call", first.call.text))));
    change.filter(|_| first.reach != Reach::Never)
}

/// What moves the scanner in its text, and what changes the condition from outside an action.
fn code_that_matters(sections: &Sections) -> Vec<Diagnostic> {
    let actions = sections.rules.iter().filter(|rule| rule.pattern.is_some()).filter_map(|rule| rule.action.as_deref());
    let moves = actions.chain([&sections.code[..]]).flat_map(code::moves);
    let changes = sections.code.iter().copied().filter(|&word| code::changes_condition(word));
    let not_run = |word: Word| doubt(word.span, msg!("flex-not-run", call = word.text));
    moves.chain(changes.filter(|_| sections.conditions.len() > 1)).map(not_run).collect()
}

/// A definition that is never used between braces, and whose name stands bare in patterns.
fn names_without_braces(sections: &Sections) -> Vec<Diagnostic> {
    let patterns = &sections.patterns;
    let of_rules = sections.rules.iter().filter_map(|rule| Some(rule.pattern.as_ref()?.span));
    let mut bare: Vec<Word> = Vec::new();
    for span in patterns.definitions.values().copied().chain(of_rules) {
        bare.extend(bare_words(patterns.text, span).filter(|word| {
            let is_its_own_text = patterns.definitions.get(word.text).map(|own| own.covers(word.span));
            is_its_own_text == Some(false) && !patterns.used.contains(word.text)
        }));
    }
    bare.sort_by_key(|word| word.span.start);
    let doubt_of = |first: &Word| Diagnostic {
        fix: bare.iter().map(|word| Edit::new(word.span, format!("{{{}}}", word.text))).collect(),
        ..doubt(first.span, msg!("flex-name-without-braces", name = abridged(first.text, 24)))
    };
    bare.first().map(doubt_of).into_iter().collect()
}

/// The names in a pattern that are outside quotes, brackets and braces.
fn bare_words(text: &str, span: Span) -> impl Iterator<Item = Word<'_>> {
    let mut is_enclosed = false;
    let mut is_escaped = false;
    code::words(&text[..span.end as usize], span.start as usize).filter(move |word| {
        let is_plain = !is_enclosed && !is_escaped;
        match word.text {
            "[" | "{" if !is_escaped => is_enclosed = true,
            "]" | "}" if !is_escaped => is_enclosed = false,
            _ => {}
        }
        is_escaped = word.text == "\\" && !is_escaped;
        is_plain && word.is_name()
    })
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() && character != '\n'
}

/// The name that a text starts with, or nothing. Flex's names may hold hyphens.
fn name_at(text: &str) -> &str {
    if !text.starts_with(|first: char| first.is_alphabetic() || first == '_') {
        return "";
    }
    let after = text.trim_start_matches(|own: char| own.is_alphanumeric() || own == '_' || own == '-');
    &text[..text.len() - after.len()]
}
