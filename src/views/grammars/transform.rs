//! A transformation, before and after.

use std::collections::HashSet;

use super::Subject;
use crate::base::messages::{Message, msg};
use crate::grammars::bnf::Bnf;
use crate::grammars::transform::Transform;
use crate::grammars::written::Term;
use crate::views::kit::page::{Content, Control, Note, Offer, Page, Pane, Panel, offers};
use crate::views::kit::table::{Cell, Row, Style, Table};
use crate::views::kit::view::{Action, Choice, View};

/// For each transformation: its name, what it does, and what is said when it has nothing to do.
const WORDS: [[&str; 3]; 4] = [
    ["transform-to-bnf", "transform-to-bnf-how", "transform-already-bnf"],
    ["transform-useless", "transform-useless-how", "check-no-useless"],
    ["transform-recursion", "transform-recursion-how", "check-no-left-recursion"],
    ["transform-factoring", "transform-factoring-how", "check-no-prefixes"],
];

pub(super) fn applicable(subject: Subject) -> impl Iterator<Item = Transform> {
    let checks = &subject.analysis.checks;
    Transform::ALL.into_iter().filter(move |transform| match transform {
        Transform::ToBnf => subject.analysis.written.has_brackets(),
        Transform::Useless => !checks.unreachable.is_empty() || !checks.unproductive.is_empty(),
        Transform::LeftRecursion => !checks.left_recursions.is_empty(),
        Transform::LeftFactoring => {
            let hidden = subject.study.hidden_prefixes(subject.analysis);
            !checks.common_prefixes.is_empty() || hidden.iter().any(|own| own.can_be_factored())
        }
    })
}

pub(super) fn page<'a>(subject: Subject<'a>, view: &View) -> Page<'a> {
    let usual = applicable(subject).next().unwrap_or(Transform::LeftRecursion);
    let transform = view.pick(Choice::Transform, &Transform::ALL).unwrap_or(usual);
    let applies = applicable(subject).any(|own| own == transform);
    let [_, how, needless] = WORDS[transform as usize];
    let result = subject.study.transformed(subject.analysis, transform);
    let (before, after, edits) = match &*result {
        Ok((new, rewriting)) => {
            let old = if transform == Transform::ToBnf { written_rows(subject) } else { rows(subject, subject.bnf) };
            let new_rows = rows(subject, new);
            (marked(&old, &new_rows, "− "), marked(&new_rows, &old, "+ "), applies.then(|| rewriting.edits.clone()))
        }
        Err(problem) => (Table::lines(rows(subject, subject.bnf)).into(), Content::Hint(problem.clone()), None),
    };
    let before = Panel::new(msg!("part-before"), || before);
    let sides = Pane::beside("transform", 0.5, before, Panel::new(msg!("part-after"), || after));
    let warnings = (*result).iter().flat_map(|(_, rewriting)| rewriting.warnings.iter().cloned());
    let warnings: Vec<Note> = warnings.map(Note::warning).collect();
    let warning_count = warnings.len();
    let layout = if warnings.is_empty() {
        sides
    } else {
        Pane::above("transform warnings", 0.66, sides, Panel::new(msg!("transform-warnings"), || warnings))
    };
    let drops_more =
        applies && transform == Transform::LeftRecursion && !subject.analysis.checks.unproductive.is_empty();
    let mut how = msg!(if applies { how } else { needless });
    if drops_more {
        how = msg!("word-two-sentences", first = msg!("transform-unproductive-first"), second = how);
    }
    // In a small window the warnings are behind a tab.
    if warning_count > 0 {
        how = msg!("word-two-sentences", first = how, second = msg!("transform-see-warnings", count = warning_count));
    }
    let sentence = (*result).as_ref().err().cloned().unwrap_or(how);
    let tabs = Control::Tabs(offers(Choice::Transform, transform as usize, WORDS.map(|[name, ..]| Message::new(name))));
    let actions =
        edits.map(|edits| vec![Action::Choose(Choice::Transform, transform as usize), Action::Rewrite(edits)]);
    let apply = Offer::new(msg!("transform-apply"), actions.unwrap_or_default());
    Page { controls: vec![tabs, Control::Button(apply)], is_error: result.is_err(), ..Page::new(layout, sentence) }
}

fn rows(subject: Subject, bnf: &Bnf) -> Vec<Row> {
    bnf.numbered().map(|(id, _)| Row::flow(Subject { bnf, ..subject }.production_cells(id))).collect()
}

fn written_rows(subject: Subject) -> Vec<Row> {
    let row = |production: &crate::grammars::written::WrittenProduction| {
        let mut cells = vec![Cell::new(subject.bnf.rule_name(production.head), Style::Accent), Cell::dim(" →")];
        write_terms(subject, &production.body, &mut cells);
        Row::flow(cells)
    };
    subject.analysis.written.productions.iter().map(row).collect()
}

fn write_terms(subject: Subject, terms: &[Term], cells: &mut Vec<Cell>) {
    cells.extend(terms.is_empty().then(|| Cell::dim(" ε")));
    for term in terms {
        match term {
            Term::Symbol(symbol) => cells.push(subject.symbol_cell(*symbol)),
            Term::Bracketed(bracket, inside) => {
                for (index, terms) in inside.iter().enumerate() {
                    cells.push(Cell::dim(format!(" {}", if index == 0 { bracket.signs().0 } else { "|" })));
                    write_terms(subject, terms, cells);
                }
                cells.push(Cell::dim(format!(" {}", bracket.signs().1)));
            }
        }
    }
}

/// The rows, with a sign on those that the other side lacks.
fn marked<'a>(rows: &[Row], others: &[Row], sign: &str) -> Content<'a> {
    let text = |row: &Row| row.cells.iter().map(|cell| cell.text.as_str()).collect::<String>();
    let others: HashSet<String> = others.iter().map(text).collect();
    let mark = |row: &Row| {
        let changed = !others.contains(&text(row));
        let sign = Cell::dim(if changed { sign } else { "  " });
        Row { changed, ..Row::flow([sign].into_iter().chain(row.cells.clone())) }
    };
    Table::lines(rows.iter().map(mark).collect()).into()
}
