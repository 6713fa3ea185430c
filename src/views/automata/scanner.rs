//! The token rules at work on a text, a character at a time.

use std::sync::Arc;

use super::machine::{Machine, Which};
use super::{AutomataStudy, Missing, Subject, built, spelt};
use crate::automata::scan::{self, Scan, ScanRecovery, ScanStep, ScanStepKind};
use crate::messages::{Message, msg};
use crate::views::drawing::{Look, Part};
use crate::views::page::{Content, Control, Page, Pane, Panel, offers};
use crate::views::study::{Action, Choice, Field, View};
use crate::views::table::{Cell, Column, Row, Style, Table};

/// Backing up takes quadratic time at worst, and this is done between two frames.
const LONGEST_TEXT: usize = 5000;
/// How much of the text is shown on each side of the buffer.
const CONTEXT: usize = 16;
/// The token of a lone expression.
const UNNAMED: &str = "TOKEN";

fn text(subject: Subject, view: &View) -> String {
    subject
        .field(view, Field::Text, "text")
        .unwrap_or_else(|| super::test::strings(subject, view).lines().take(3).collect())
}

fn scanned(subject: Subject, view: &View, text: &str) -> Result<Arc<Scan>, Missing> {
    let (dfa, recovery) = (
        &built(&subject.automata.minimal)?.dfa,
        view.pick(Choice::ScanRecovery, &ScanRecovery::ALL).unwrap_or(ScanRecovery::DropRead),
    );
    if text.chars().count() > LONGEST_TEXT {
        return Err(Missing(Some(msg!("input-long-string", limit = LONGEST_TEXT))));
    }
    Ok(subject.study.scans.get((text.to_owned(), recovery as usize), || scan::scan(dfa, text, recovery)))
}

impl AutomataStudy {
    /// The scan of the text that a view holds, or why there is none.
    pub fn scan(&self, view: &View) -> Option<Result<Arc<Scan>, Message>> {
        let subject = self.subject(view.locale)?;
        scanned(subject, view, &text(subject, view)).map_or_else(|missing| missing.0.map(Err), |scan| Some(Ok(scan)))
    }
}

pub(super) fn page<'a>(subject: Subject<'a>, view: &View) -> Result<Page<'a>, Missing> {
    let (machine, text) = (subject.machine(Which::Minimal)?, text(subject, view));
    let (recovery, keys) = (
        view.choice(Choice::ScanRecovery).unwrap_or(0).min(1),
        ["lexer-drop-read", "lexer-drop-first"].map(Message::new),
    );
    let menu = Control::Menu(msg!("lexer-recovery"), offers(Choice::ScanRecovery, recovery, keys));
    let typed = text.clone();
    let editor = Panel::new(msg!("part-text"), || Content::Text(Field::Text, typed));
    let scan = match scanned(subject, view, &text) {
        Ok(scan) => scan,
        Err(missing) => {
            let page = missing.page(msg!("part-tokens"));
            return Ok(Page { layout: Pane::beside("scanner", 0.4, editor, page.layout), ..page });
        }
    };
    let (steps, step) = (scan.steps.len(), view.current(scan.steps.len()).map(|index| scan.steps[index].clone()));
    let errors = scan.lexemes.iter().filter(|lexeme| lexeme.rule.is_none()).count();
    let is_token =
        |rule: &usize| !subject.automata.specification.rules.get(*rule).is_some_and(|rule| rule.is_skipped());
    let sentence = match (&step, view.step) {
        (Some(step), _) => explain(subject, machine, &text, step),
        (_, Some(_)) => msg!("lexer-start"),
        _ => msg!(
            "lexer-done",
            tokens = scan.lexemes.iter().filter_map(|lexeme| lexeme.rule).filter(is_token).count(),
            errors = errors
        ),
    };
    let (state, shown) = (
        step.as_ref().map(|step| step.state),
        view.step.map_or(scan.lexemes.len(), |_| step.as_ref().map_or(0, |own| own.lexemes)),
    );
    let before =
        step.as_ref().and_then(|step| if let ScanStepKind::Read(before) = step.kind { Some(before) } else { None });
    let look = move |part| {
        Look::of(
            true,
            state
                .is_some_and(|own| part == Part::Node(own) || before.is_some_and(|from| part == Part::Edge(from, own))),
            false,
        )
    };
    let is_error = step.as_ref().is_some_and(|step| step.kind == ScanStepKind::Error);
    let span = step
        .as_ref()
        .filter(|step| step.kind == ScanStepKind::Token)
        .and_then(|step| Some(subject.automata.specification.rules.get(machine.accepts()[step.state]?)?.span));
    let (tape, is_new) = (tape(&text, step.as_ref()), is_error || span.is_some());
    let tokens = Panel::new(msg!("part-tokens"), move || tokens(subject, scan, text, shown, is_new));
    let right = Pane::above(
        "scanner buffer",
        0.86,
        machine.diagram(view, state, look),
        Panel::new(msg!("part-buffer"), || tape),
    );
    let layout = Pane::beside("scanner", 0.4, Pane::above("scanner text", 0.7, tokens.with(menu), editor), right);
    Ok(Page { steps, is_error, span, ..Page::new(layout, sentence) })
}

/// The buffer between brackets, with the text on either side.
fn tape(text: &str, step: Option<&ScanStep>) -> Table<'static> {
    let buffer = step.map_or(0..0, |step| step.buffer.clone());
    let show = |part: &str| if part.is_empty() { String::new() } else { spelt(part) };
    let before = &text[text.ceil_char_boundary(buffer.start.saturating_sub(CONTEXT))..buffer.start];
    let after = &text[buffer.end..text.floor_char_boundary(buffer.end + 2 * CONTEXT)];
    Table::lines(vec![Row::flow([
        Cell::dim(show(before)),
        Cell::new(format!("‹{}›", show(&text[buffer])), Style::Number),
        Cell::plain(show(after)),
    ])])
}

fn tokens(subject: Subject, scan: Arc<Scan>, text: String, shown: usize, is_new: bool) -> Content {
    let (count, steps) = (scan.lexemes.len(), scan.clone());
    let row = move |index: usize| {
        let lexeme = &scan.lexemes[index];
        let name =
            match lexeme.rule.map(|rule| (subject.rule_name(rule), subject.automata.specification.rules.get(rule))) {
                None => Cell::new(format!("✗ {}", subject.locale.text("severity-error")), Style::Error),
                Some((Some(name), Some(rule))) if rule.is_skipped() => Cell::dim(name),
                Some((name, _)) => Cell::new(name.unwrap_or(UNNAMED), Style::Keyword),
            };
        Row::new([Cell::dim(index + 1), name, Cell::plain(spelt(&text[lexeme.range.clone()]))])
    };
    let columns = [
        Column::right(0).named("#"),
        Column::left(0).titled("column-token", subject.locale),
        Column::left(0).titled("column-lexeme", subject.locale),
    ];
    let mut table = Table::grid(columns.into(), 0, count, row).with_current(shown.checked_sub(1).filter(|_| is_new));
    table.len = shown;
    table.on_click(move |index, _| vec![Action::GoTo(steps.steps.partition_point(|step| step.lexemes <= index) + 1)])
}

fn explain(subject: Subject, machine: Machine, text: &str, step: &ScanStep) -> Message {
    let (buffer, rule) = (&text[step.buffer.clone()], machine.accepts()[step.state]);
    let name = rule.and_then(|rule| subject.rule_name(rule)).unwrap_or(UNNAMED);
    let said = match step.kind {
        ScanStepKind::Read(before) => {
            let character = spelt(&buffer.chars().next_back().map(String::from).unwrap_or_default());
            msg!(
                if rule.is_some() { "lexer-read-accepting" } else { "lexer-read" },
                character = character,
                before = machine.name(before)
            )
        }
        ScanStepKind::BackUp(end) => msg!("lexer-back-up", returned = spelt(&text[step.buffer.end..end])),
        ScanStepKind::Error => msg!("lexer-error"),
        ScanStepKind::Token => {
            let nfa = &subject.automata.nfa;
            let live = nfa.run(buffer).last().unwrap_or_default();
            let rival =
                live.iter().filter_map(|&state| nfa.accepts[state as usize]).filter(|&other| Some(other) != rule).min();
            match rival.and_then(|rival| subject.rule_name(rival)) {
                _ if rule
                    .and_then(|rule| subject.automata.specification.rules.get(rule))
                    .is_some_and(|rule| rule.is_skipped()) =>
                {
                    msg!("lexer-skipped")
                }
                Some(rival) => msg!("lexer-tie", rival = rival),
                None => msg!("lexer-token"),
            }
        }
    };
    said.with("buffer", spelt(buffer)).with("state", machine.name(step.state)).with("name", name)
}
