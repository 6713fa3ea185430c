//! The pages of the Automata workspace.

mod compare;
mod constructions;
mod machine;
mod scanner;
mod test;

use std::sync::{Arc, OnceLock};

pub use machine::minimal_name;
use machine::{Machine, Which};

use super::drawing::Drawing;
use super::memo::Memo;
use super::page::{Content, Control, Page, Panel, offers};
use super::study::{Action, Choice, Field, Study, Topic, View, suggestions};
use super::table::{Cell, Column, Row, Style, Table};
use crate::automata::characters::visible;
use crate::automata::compare::Comparison;
use crate::automata::dfa::Subsets;
use crate::automata::minimise::Minimal;
use crate::automata::nfa::Nfa;
use crate::automata::notation::{self, Specification};
use crate::automata::scan::Scan;
use crate::diagnostic::{Diagnostic, Diagnostics, Origin, Severity};
use crate::messages::{Locale, Message, msg};
use crate::progress::{Halt, Progress};
use crate::source::{Source, abridged};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AutomataTopic {
    Nfa,
    Dfa,
    Minimal,
    Test,
    Compare,
    Scanner,
}

impl AutomataTopic {
    const ALL: [(Self, &'static str); 6] = [
        (Self::Nfa, "topic-nfa"),
        (Self::Dfa, "topic-dfa"),
        (Self::Minimal, "topic-minimal"),
        (Self::Test, "topic-test"),
        (Self::Compare, "topic-compare"),
        (Self::Scanner, "topic-scanner"),
    ];
}

pub struct AutomataStudy {
    source: Arc<Source>,
    diagnostics: Diagnostics,
    pub automata: Option<Automata>,
    /// By the automaton, and the state in focus.
    drawings: Memo<(Which, Option<usize>), Drawing>,
    runs: Memo<(Which, String), Vec<Vec<u32>>>,
    scans: Memo<(String, usize), Scan>,
}

/// The later ones are filled in by another thread.
pub struct Automata {
    pub specification: Specification,
    pub nfa: Nfa,
    pub subsets: OnceLock<Result<Subsets, Halt>>,
    pub minimal: OnceLock<Result<Minimal, Halt>>,
    /// The expression to compare with.
    other_text: String,
    pub other: OnceLock<Result<(Minimal, Comparison), Message>>,
}

impl AutomataStudy {
    pub fn new(source: Arc<Source>, view: &View) -> Self {
        let mut diagnostics = Diagnostics::default();
        let other_text = field(&source, view, Field::Other, "compare").unwrap_or_default();
        let automata =
            notation::read(source.text(), view.choice(Choice::PlusIsUnion) == Some(1)).and_then(|specification| {
                let (subsets, minimal, other) = Default::default();
                Ok(Automata { nfa: specification.nfa()?, specification, subsets, minimal, other_text, other })
            });
        let automata =
            automata.map_err(|(span, message)| diagnostics.push(Diagnostic::error(Origin::Parse, span, message))).ok();
        for (span, doubt) in automata.iter().flat_map(|automata| automata.specification.regexes.doubts.clone()) {
            diagnostics.push(Diagnostic::new(Severity::Warning, Origin::Parse, span, doubt));
        }
        let (drawings, runs, scans) = Default::default();
        Self { source, diagnostics, automata, drawings, runs, scans }
    }

    fn subject(&self, locale: Locale) -> Option<Subject<'_>> {
        Some(Subject { study: self, automata: self.automata.as_ref()?, locale })
    }
}

/// What the user has typed in a field, or else what the text's comments suggest.
fn field(source: &Source, view: &View, field: Field, word: &str) -> Option<String> {
    let mut suggested: Vec<&str> = suggestions(source.text(), word).collect();
    suggested.truncate(if matches!(field, Field::Strings | Field::Text) { usize::MAX } else { 1 });
    view.fields.get(&field).cloned().or_else(|| (!suggested.is_empty()).then(|| suggested.join("\n")))
}

impl Automata {
    /// The token rule that a string matches.
    pub fn rule_for(&self, text: &str) -> Option<usize> {
        match self.subsets.get() {
            Some(Ok(subsets)) => subsets.dfa.rule_for(text),
            _ => self.nfa.rule_of(&self.nfa.run(text).last()?),
        }
    }

    fn compare(&self, minimal: &Minimal, progress: &Progress) -> Result<(Minimal, Comparison), Message> {
        let (mut regexes, text) = (self.specification.regexes.clone(), &self.other_text);
        if text.trim().is_empty() {
            return Err(msg!("compare-type-one"));
        }
        let at_column = |(span, problem): crate::automata::Mistake| {
            msg!("compare-mistake", column = text[..span.start as usize].chars().count() + 1, problem = problem)
        };
        let pattern = regexes.parse(text, 0).map_err(at_column)?;
        let build = || {
            let other = Minimal::new(&Subsets::new(&Nfa::thompson(&regexes, &[pattern])?, progress)?.dfa, progress)?;
            Comparison::new([&minimal.dfa, &other.dfa], progress).map(|comparison| (other, comparison))
        };
        build().map_err(Halt::message)
    }
}

impl Study for AutomataStudy {
    fn source(&self) -> &Source {
        &self.source
    }

    fn diagnostics(&self) -> &Diagnostics {
        &self.diagnostics
    }

    fn work(&self, progress: &Progress, done: &dyn Fn()) {
        let Some(automata) = &self.automata else { return };
        let subsets = automata.subsets.get_or_init(|| Subsets::new(&automata.nfa, progress));
        done();
        let minimal =
            automata.minimal.get_or_init(|| Minimal::new(&subsets.as_ref().map_err(|halt| *halt)?.dfa, progress));
        done();
        automata.other.get_or_init(|| automata.compare(minimal.as_ref().map_err(|halt| halt.message())?, progress));
    }

    fn notation(&self, view: &View) -> Control {
        let name = match self.automata.as_ref().map(|automata| &automata.specification) {
            Some(own) if own.table.is_some() => "regex-is-table",
            Some(own) if own.has_token_rules() => "regex-is-rules",
            _ => "regex-is-expression",
        };
        let meanings = ["regex-plus-repeats", "regex-plus-is-union"].map(Message::new);
        Control::Menu(msg!(name), offers(Choice::PlusIsUnion, view.choice(Choice::PlusIsUnion).unwrap_or(0), meanings))
    }

    fn topics(&self, view: &View) -> Vec<Topic> {
        let topic = |(topic, title_key)| {
            let (status, has_errors) = match self.subject(view.locale) {
                Some(subject) => subject.status(topic),
                None if topic == AutomataTopic::Nfa => (self.diagnostics.tally(), true),
                None => (msg!("status-blocked"), false),
            };
            Topic { title_key, status, has_errors }
        };
        AutomataTopic::ALL.map(topic).into()
    }

    fn page(&self, view: &View) -> Option<Page<'_>> {
        let subject = self.subject(view.locale)?;
        let page = match AutomataTopic::ALL.get(view.topic)?.0 {
            AutomataTopic::Nfa => Ok(constructions::thompson(subject, view)),
            AutomataTopic::Dfa => constructions::subsets(subject, view),
            AutomataTopic::Minimal => constructions::refinement(subject, view),
            AutomataTopic::Test => Ok(test::page(subject, view)),
            AutomataTopic::Compare => Ok(compare::page(subject, view)),
            AutomataTopic::Scanner => scanner::page(subject, view),
        };
        let title = Message::new(AutomataTopic::ALL[view.topic].1);
        let mut page = page.unwrap_or_else(|missing| missing.page(title));
        let strings = test::strings(subject, view);
        page.aside = Some(Panel::new(msg!("part-strings"), move || test::verdicts(subject, &strings)));
        Some(page)
    }
}

#[derive(Clone, Copy)]
struct Subject<'a> {
    study: &'a AutomataStudy,
    automata: &'a Automata,
    locale: Locale,
}

/// Why something is not there. With no reason, it is still being built.
struct Missing(Option<Message>);

impl Missing {
    fn content<'a>(&self) -> Content<'a> {
        self.0.clone().map_or(Content::Busy, Content::Hint)
    }

    fn page<'a>(self, title: Message) -> Page<'a> {
        let content = self.content();
        Page {
            is_error: self.0.is_some(),
            ..Page::new(Panel::new(title, || content).into(), self.0.unwrap_or(msg!("automaton-building")))
        }
    }
}

fn built<T>(slot: &OnceLock<Result<T, Halt>>) -> Result<&T, Missing> {
    slot.get().ok_or(Missing(None))?.as_ref().map_err(|halt| Missing(Some(halt.message())))
}

impl<'a> Subject<'a> {
    fn status(self, topic: AutomataTopic) -> (Message, bool) {
        let states = |count: Result<usize, Missing>| match count {
            Ok(count) => (msg!("status-states", count = count), false),
            Err(Missing(None)) => (msg!("status-working"), false),
            Err(_) => (msg!("status-not-built"), true),
        };
        let key = match (topic, self.automata.other.get()) {
            (AutomataTopic::Nfa, _) => return states(Ok(self.automata.nfa.state_count())),
            (AutomataTopic::Dfa, _) => return states(built(&self.automata.subsets).map(|own| own.members.len())),
            (AutomataTopic::Minimal, _) => return states(built(&self.automata.minimal).map(|own| own.members.len())),
            (AutomataTopic::Test, _) => "status-strings",
            (AutomataTopic::Compare, Some(Ok((_, comparison)))) => {
                if comparison.are_equal {
                    "status-equal"
                } else {
                    "status-different"
                }
            }
            (AutomataTopic::Compare, _) => "status-second-expression",
            (AutomataTopic::Scanner, _) => {
                return (msg!("status-rules", count = self.automata.specification.rules.len().max(1)), false);
            }
        };
        (msg!(key), false)
    }

    fn field(self, view: &View, own: Field, word: &str) -> Option<String> {
        field(&self.study.source, view, own, word)
    }

    /// The name of a token rule, if the text has such.
    fn rule_name(self, rule: usize) -> Option<&'a str> {
        self.automata.specification.rules.get(rule).map(|rule| rule.name.as_str()).filter(|name| !name.is_empty())
    }

    fn machine(self, which: Which) -> Result<Machine<'a>, Missing> {
        Machine::new(self, which)
    }

    /// The steps taken so far, each as its sentence.
    fn history(self, taken: usize, current: Option<usize>, sentence: impl Fn(usize) -> Message + 'a) -> Content<'a> {
        if taken == 0 {
            return msg!("automaton-no-steps").into();
        }
        let row = move |index: usize| {
            Row::new([Cell::dim(index + 1), Cell::plain(sentence(index).text(self.locale).replace('`', "\""))])
        };
        let columns = vec![Column::numbers(taken), Column::left(100)];
        let table = Table { frozen: Some(1), ..Table::new(columns, taken, row) };
        table.with_current(current).on_click(|index, _| vec![Action::GoTo(index + 1)])
    }
}

/// A string with its blanks made visible, or `ε`.
fn spelt(text: &str) -> String {
    if text.is_empty() {
        "ε".to_owned()
    } else {
        abridged(&text.chars().take(200).map(|own| visible(own, "")).collect::<String>(), 120)
    }
}

fn verdict_cell(subject: Subject, rule: Option<usize>) -> Cell {
    match rule {
        Some(rule) => Cell::new(
            format!("✓ {}", subject.rule_name(rule).map_or(subject.locale.text("automaton-accepted"), str::to_owned)),
            Style::String,
        ),
        None => Cell::new(format!("✗ {}", subject.locale.text("automaton-rejected")), Style::Error),
    }
}
