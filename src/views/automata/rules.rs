//! The rules of a Flex file as they were read: where each is tried, what it makes, and where it leads.

use super::Subject;
use super::machine::Machine;
use crate::automata::specification::{ConditionChange, TokenRule};
use crate::base::source::abridged;
use crate::views::kit::page::Content;
use crate::views::kit::table::{Cell, Column, Row, Style, Table};
use crate::views::kit::view::Action;

const WIDEST_PATTERN: usize = 22;

/// During a scan, the rules that are not tried in its condition are dimmed, and the one that has matched is marked.
pub(super) fn table<'a>(
    subject: Subject<'a>,
    minimal: Machine<'a>,
    condition: Option<usize>,
    matched: Option<usize>,
) -> Content<'a> {
    let specification = subject.specification();
    let source = &subject.study.source;
    let rules = &specification.rules;
    let has_conditions = specification.conditions.len() > 1;
    let mut can_match = vec![false; rules.len()];
    minimal.accepts().iter().flatten().for_each(|&rule| can_match[rule] = true);
    let titled = |key| Column::left(0).titled(key, subject.locale);
    let mut columns = vec![Column::right(0).titled("column-line", subject.locale)];
    columns.extend(has_conditions.then(|| titled("lexer-condition").at_most(WIDEST_PATTERN)));
    columns.extend([titled("lexer-pattern").at_most(WIDEST_PATTERN), titled("column-token")]);
    let row = move |index: usize| {
        let rule = &rules[index];
        let is_tried = condition.is_none_or(|own| rule.is_tried_in(own)) || matched == Some(index);
        let cell = |text: String, style| Cell::new(text, if is_tried { style } else { Style::Dim });
        let mut cells = vec![Cell::dim(source.line_of(rule.span.start))];
        cells.extend(has_conditions.then(|| cell(conditions(subject, rule), Style::Accent)));
        cells.push(cell(abridged(source.slice(rule.span), 200), Style::Plain));
        let effect = subject.rule_name(index).unwrap_or_default() + &change(subject, rule);
        cells.push(if can_match[index] {
            cell(effect, if rule.is_skipped() { Style::Plain } else { Style::Keyword })
        } else {
            Cell::new(format!("{effect} ✗ {}", subject.locale.text("lexer-never")), Style::Error)
        });
        Row::new(cells)
    };
    let table = Table::grid(columns, 0, rules.len(), row).with_current(matched);
    table.on_click(move |index, _| vec![Action::Select(rules[index].span)])
}

fn conditions(subject: Subject, rule: &TokenRule) -> String {
    let names = &subject.specification().conditions;
    if rule.conditions.len() == names.len() {
        return "*".to_owned();
    }
    rule.conditions.iter().map(|&own| names[own].as_str()).collect::<Vec<_>>().join(",")
}

fn change(subject: Subject, rule: &TokenRule) -> String {
    let names = &subject.specification().conditions;
    match rule.change {
        None => String::new(),
        Some(ConditionChange::Begin(to)) => format!(" → {}", names[to]),
        Some(ConditionChange::Push(to)) => format!(" → push {}", names[to]),
        Some(ConditionChange::Pop) => " → pop".to_owned(),
    }
}
