//! Notes where the definitions, the start conditions, the brackets and the comments of a Flex file are.

use super::sections::Sections;
use super::{Place, name_at};
use crate::automata::span_in;
use crate::automata::survey::of_pattern;
use crate::base::source::Span;
use crate::base::survey::{NameKind, Survey};

pub fn survey(text: &str) -> Survey {
    let sections = Sections::read(text);
    let definitions = &sections.patterns.definitions;
    let mut survey = Survey::default();
    let of_rules = sections.rules.iter().filter_map(|rule| Some(rule.pattern.as_ref()?.span));
    for pattern in definitions.values().copied().chain(of_rules) {
        of_pattern(text, pattern, &['"'], &mut survey);
    }
    for brace in survey.brackets.clone() {
        let name = text[brace as usize..].strip_prefix('{').map_or("", name_at);
        if definitions.contains_key(name) {
            survey.mention(NameKind::Definition, name, span_in(text, name));
        }
    }
    for name in definitions.keys() {
        survey.declare(NameKind::Definition, name, span_in(text, name));
    }
    // The first is `INITIAL`, which is not in the text.
    for condition in &sections.conditions[1..] {
        survey.declare(NameKind::Condition, condition.name, span_in(text, condition.name));
    }
    let is_declared = |name: &str| sections.condition(name).is_some_and(|index| index > 0);
    for name in sections.listed_conditions.iter().filter(|name| is_declared(name)) {
        survey.mention(NameKind::Condition, name, span_in(text, name));
    }
    let actions = sections.rules.iter().filter_map(|rule| rule.action.as_ref()).flatten();
    for word in actions.chain(&sections.code) {
        survey.sign(word.text, word.span.start);
        survey.quotations.extend(word.text.starts_with(['"', '\'']).then_some(word.span));
        if is_declared(word.text) {
            survey.mention(NameKind::Condition, word.text, word.span);
        }
    }
    // A comment's place starts one byte into it.
    let comments = sections.places.windows(2).filter(|pair| pair[0].1 == Place::Comment);
    survey.comments.extend(comments.map(|pair| Span::new(pair[0].0 - 1, pair[1].0)));
    survey
}
