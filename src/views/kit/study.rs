//! What the Grammars and Automata workspaces have in common: a text that is read, and topics to see it under.

use std::collections::BTreeMap;

use super::page::{Control, Page};
use crate::base::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::base::messages::{Locale, Message};
use crate::base::progress::Progress;
use crate::base::source::{Edit, Source, Span};
use crate::grammars::notation::entries;
use crate::grammars::tables::{Method, TableCell};

pub trait Study: Send + Sync {
    fn source(&self) -> &Source;

    fn diagnostics(&self) -> &Diagnostics;

    /// What stands above every page. A study adds the readings that are a choice, and the doubts about its fields.
    fn doubts(&self) -> Vec<Doubt> {
        Doubt::all_in(self.diagnostics()).collect()
    }

    /// The extension of the editor's syntax, where it is not the workspace's own.
    fn syntax(&self) -> Option<&'static str> {
        None
    }

    /// What tells that syntax where a line starts.
    fn opener(&self, _line: usize) -> &'static str {
        ""
    }

    /// Does the work that can take long, and calls `done` after each part of it.
    fn work(&self, progress: &Progress, done: &dyn Fn());

    /// The menu for how the text is read.
    fn notation(&self, view: &View) -> Control;

    fn topics(&self, view: &View) -> Vec<Topic>;

    /// Nothing while the text has errors.
    fn page(&self, view: &View) -> Option<Page<'_>>;
}

/// A warning that the verdicts rest on one reading of the text, with the way to the other.
#[derive(Clone, Debug)]
pub struct Doubt {
    pub severity: Severity,
    /// Nothing if it is about a field, and so is no diagnostic of the text.
    pub span: Option<Span>,
    /// It names the other reading.
    pub text: Message,
    /// With none there is no button.
    pub other_reading: Vec<Action>,
}

impl Doubt {
    /// Each warning and note is a doubt, and its fix is the other reading.
    pub fn all_in(diagnostics: &Diagnostics) -> impl Iterator<Item = Self> {
        diagnostics.shown().iter().filter(|own| own.severity != Severity::Error).map(Self::of)
    }

    pub fn of(diagnostic: &Diagnostic) -> Self {
        let rewrite = (!diagnostic.fix.is_empty()).then(|| Action::Rewrite(diagnostic.fix.clone()));
        Self {
            severity: diagnostic.severity,
            span: Some(diagnostic.span),
            text: diagnostic.message.clone(),
            other_reading: rewrite.into_iter().collect(),
        }
    }

    /// Makes a choice the other reading, if the doubt has one of these codes.
    pub fn settled_by(mut self, codes: &[&str], choice: Choice, value: usize) -> Self {
        if codes.contains(&self.text.key()) {
            self.other_reading = vec![Action::Choose(choice, value)];
        }
        self
    }
}

pub struct Topic {
    pub title_key: &'static str,
    pub status: Message,
    pub has_errors: bool,
}

/// All that the user has chosen or typed besides the text.
#[derive(Clone, Debug, Default)]
pub struct View {
    pub topic: usize,
    /// Nothing shows the finished result. Step 0 comes before the first.
    pub step: Option<usize>,
    pub choices: BTreeMap<Choice, usize>,
    pub fields: BTreeMap<Field, String>,
    pub locale: Locale,
    /// Whether a big automaton is wanted whole, as for a file.
    pub is_whole: bool,
}

impl View {
    pub fn choice(&self, choice: Choice) -> Option<usize> {
        self.choices.get(&choice).copied()
    }

    /// The chosen one of some options, if one has been chosen.
    pub fn pick<T: Copy>(&self, choice: Choice, options: &[T]) -> Option<T> {
        options.get(self.choice(choice)?).copied()
    }

    /// How many of some steps have been taken.
    pub fn taken(&self, steps: usize) -> usize {
        self.step.map_or(steps, |step| step.min(steps))
    }

    /// The index of the step on show.
    pub fn current(&self, steps: usize) -> Option<usize> {
        self.step.and(self.taken(steps).checked_sub(1))
    }

    pub fn text(&self, key: &'static str) -> String {
        self.locale.text(key)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Choice {
    Ebnf,
    Symbols,
    PlusIsUnion,
    Transform,
    Rule,
    Production,
    LlRecovery,
    LlNumbers,
    DescentRecovery,
    Method,
    LrRecovery,
    ConflictMethod,
    /// Whether the LR tables are built however long they take.
    BuildsAll,
    ShowsItems,
    /// The state whose neighbourhood is drawn.
    State,
    Side(Method, TableCell),
    /// A nonterminal that LR panic mode is not to use.
    Spared(usize),
    Automaton,
    ScanRecovery,
}

impl Choice {
    pub fn changes_reading(self) -> bool {
        matches!(self, Self::Ebnf | Self::Symbols | Self::BuildsAll | Self::PlusIsUnion)
    }

    /// Whether the steps are the same whatever is chosen.
    pub fn keeps_step(self) -> bool {
        matches!(
            self,
            Self::LlNumbers | Self::ShowsItems | Self::Automaton | Self::State | Self::Rule | Self::Production
        )
    }

    /// Whether it is the number of something in the text, and so means nothing once that changes.
    pub fn is_positional(self) -> bool {
        matches!(self, Self::Rule | Self::Production | Self::State | Self::Side(..) | Self::Spared(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Field {
    Input,
    Strings,
    /// A second expression, which is read with the text.
    Other,
    Text,
}

/// What a click on a page asks for.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Choose(Choice, usize),
    Fill(Field, String),
    Open(usize),
    GoTo(usize),
    Edit(Edit),
    /// Several edits that are undone as one.
    Rewrite(Vec<Edit>),
    Select(Span),
    EditEntry(EntryForm),
}

/// The message and the actions of a table's empty cell, as a line of the grammar's text.
#[derive(Clone, Debug, PartialEq)]
pub struct EntryForm {
    pub title: Message,
    pub actions: String,
    pub message: String,
    pub line_start: String,
    /// The line, if there is one already.
    pub span: Option<Span>,
    /// The choice that puts entries to use.
    pub then: (Choice, usize),
}

impl EntryForm {
    /// The edit that saves the entry, or removes it.
    pub fn edit(&self, text: &str, keeps: bool) -> Edit {
        let line = entries::line(&self.line_start, &self.actions, &self.message);
        match self.span {
            Some(span) if keeps => Edit::new(span, line),
            Some(span) => Edit::new(Span::new(span.start as usize, text.len().min(span.end as usize + 1)), ""),
            None => {
                let line_end = if text.ends_with('\n') { "" } else { "\n" };
                Edit::new(Span::empty_at(text.len() as u32), format!("{line_end}{line}\n"))
            }
        }
    }
}

/// What comment lines such as `# input: a b` suggest for a field.
pub fn suggestions<'a>(text: &'a str, word: &'a str) -> impl Iterator<Item = &'a str> {
    let suggestion = move |line: &'a str| {
        let comment = line.strip_prefix('#').or(line.strip_prefix("//"))?.strip_prefix(char::is_whitespace)?;
        comment.strip_prefix(word)?.strip_prefix(':').map(str::trim)
    };
    text.lines().filter_map(suggestion)
}
