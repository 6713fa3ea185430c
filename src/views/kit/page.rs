//! A topic's page as data: its panels, where they go, and what clicking in them does.
//!
//! The window paints any page, and the command line writes any of its panels.

use std::sync::Arc;

use super::drawing::{Drawing, Look, Part};
use super::table::{Cell, Row, Table};
use super::view::{Action, Choice, Field};
use crate::base::diagnostic::Severity;
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::Span;

pub struct Page<'a> {
    pub layout: Pane<'a>,
    /// Goes under the editor.
    pub aside: Option<Panel<'a>>,
    pub input: Option<Input>,
    pub controls: Vec<Control>,
    pub steps: usize,
    pub sentence: Message,
    pub is_error: bool,
    /// The part of the text that the step is about.
    pub span: Option<Span>,
}

impl<'a> Page<'a> {
    pub fn new(layout: Pane<'a>, sentence: Message) -> Self {
        Self { layout, aside: None, input: None, controls: Vec::new(), steps: 0, sentence, is_error: false, span: None }
    }

    pub fn into_panels(self) -> Vec<Panel<'a>> {
        self.layout.into_panels().into_iter().chain(self.aside).collect()
    }
}

/// A line to type in, above the panels.
pub struct Input {
    pub field: Field,
    pub label_key: &'static str,
    pub text: String,
}

pub enum Pane<'a> {
    /// Several panels are tabs.
    Card(Vec<Panel<'a>>),
    Split(Box<Split<'a>>),
}

pub struct Split<'a> {
    pub id: &'static str,
    pub is_side_by_side: bool,
    /// The first part's, until the user moves the split.
    pub share: f32,
    pub parts: [Pane<'a>; 2],
}

impl<'a> Pane<'a> {
    pub fn into_panels(self) -> Vec<Panel<'a>> {
        match self {
            Self::Card(tabs) => tabs,
            Self::Split(split) => split.parts.into_iter().flat_map(Self::into_panels).collect(),
        }
    }

    pub fn beside(id: &'static str, share: f32, left: impl Into<Self>, right: impl Into<Self>) -> Self {
        Self::Split(Box::new(Split { id, is_side_by_side: true, share, parts: [left.into(), right.into()] }))
    }

    pub fn above(id: &'static str, share: f32, top: impl Into<Self>, bottom: impl Into<Self>) -> Self {
        Self::Split(Box::new(Split { id, is_side_by_side: false, share, parts: [top.into(), bottom.into()] }))
    }
}

impl<'a> From<Panel<'a>> for Pane<'a> {
    fn from(panel: Panel<'a>) -> Self {
        Self::Card(vec![panel])
    }
}

impl<'a, const N: usize> From<[Panel<'a>; N]> for Pane<'a> {
    fn from(tabs: [Panel<'a>; N]) -> Self {
        Self::Card(tabs.into())
    }
}

pub struct Panel<'a> {
    /// Its key, without the family, is the panel's name on the command line.
    pub title: Message,
    pub controls: Vec<Control>,
    /// Made only if the panel is on show.
    pub content: Box<dyn FnOnce() -> Content<'a> + 'a>,
}

impl<'a> Panel<'a> {
    pub fn new<C: Into<Content<'a>>>(title: Message, content: impl FnOnce() -> C + 'a) -> Self {
        Self { title, controls: Vec::new(), content: Box::new(|| content().into()) }
    }

    pub fn with(mut self, control: Control) -> Self {
        self.controls.push(control);
        self
    }

    pub fn name(&self) -> &'static str {
        self.title.key().split_once('-').map_or("", |(_, name)| name)
    }
}

/// From a row and a column, or from a node's key and nothing.
pub type OnClick<'a> = Box<dyn Fn(usize, usize) -> Vec<Action> + 'a>;

pub enum Content<'a> {
    Table(Table<'a>, OnClick<'a>),
    Figure(Figure<'a>),
    Notes(Vec<Note>),
    /// Why there is nothing to show.
    Hint(Message),
    /// It is still being built.
    Busy,
    /// Lines to type in.
    Text(Field, String),
}

impl<'a> Table<'a> {
    pub fn on_click(self, click: impl Fn(usize, usize) -> Vec<Action> + 'a) -> Content<'a> {
        Content::Table(self, Box::new(click))
    }
}

impl<'a> From<Table<'a>> for Content<'a> {
    fn from(table: Table<'a>) -> Self {
        table.on_click(|_, _| Vec::new())
    }
}

impl<'a> From<Figure<'a>> for Content<'a> {
    fn from(figure: Figure<'a>) -> Self {
        Self::Figure(figure)
    }
}

impl From<Vec<Note>> for Content<'_> {
    fn from(notes: Vec<Note>) -> Self {
        Self::Notes(notes)
    }
}

impl From<Message> for Content<'_> {
    fn from(hint: Message) -> Self {
        Self::Hint(hint)
    }
}

/// A drawing as it stands at a step.
pub struct Figure<'a> {
    pub drawing: Arc<Drawing>,
    pub look: Box<dyn Fn(Part) -> Look + 'a>,
    /// The key of the node to keep in view.
    pub focus: Option<usize>,
    pub on_click: OnClick<'a>,
}

impl<'a> Figure<'a> {
    pub fn new(drawing: Arc<Drawing>, look: impl Fn(Part) -> Look + 'a) -> Self {
        Self { drawing, look: Box::new(look), focus: None, on_click: Box::new(|_, _| Vec::new()) }
    }

    pub fn still(drawing: Arc<Drawing>) -> Self {
        Self::new(drawing, |_| Look::Plain)
    }
}

/// A paragraph, perhaps with a button.
pub struct Note {
    pub severity: Severity,
    pub text: Message,
    pub button: Option<Offer>,
}

impl Note {
    pub fn new(text: Message) -> Self {
        Self { severity: Severity::Note, text, button: None }
    }

    pub fn warning(text: Message) -> Self {
        Self { severity: Severity::Warning, ..Self::new(text) }
    }

    pub fn error(text: Message) -> Self {
        Self { severity: Severity::Error, ..Self::new(text) }
    }

    pub fn offering(self, label_key: &'static str, actions: Vec<Action>) -> Self {
        Self { button: Some(Offer { label: msg!(label_key), actions, is_chosen: false }), ..self }
    }
}

pub struct Offer {
    pub label: Message,
    /// With none it is disabled.
    pub actions: Vec<Action>,
    pub is_chosen: bool,
}

pub enum Control {
    Button(Offer),
    Tabs(Vec<Offer>),
    Menu(Message, Vec<Offer>),
    /// A menu of which several can be chosen.
    Checks(Message, Vec<Offer>),
}

/// One offer for each value of a choice.
pub fn offers(choice: Choice, chosen: usize, labels: impl IntoIterator<Item = Message>) -> Vec<Offer> {
    let offer =
        |(index, label)| Offer { label, actions: vec![Action::Choose(choice, index)], is_chosen: index == chosen };
    labels.into_iter().enumerate().map(offer).collect()
}

/// Text that is the same in every language.
pub fn verbatim(text: impl Into<String>) -> Message {
    msg!("term-value", text = crate::base::messages::Argument::Verbatim(text.into()))
}

/// What can be written to a file.
pub enum Exhibit<'a> {
    Table(Table<'a>),
    Drawing(Drawing),
}

impl<'a> Content<'a> {
    pub fn into_exhibit(self, locale: Locale) -> Exhibit<'a> {
        let lines =
            |lines: Vec<String>| Table::lines(lines.into_iter().map(|line| Row::flow([Cell::plain(line)])).collect());
        Exhibit::Table(match self {
            Self::Figure(figure) => return Exhibit::Drawing(figure.drawing.without_hidden(&figure.look)),
            Self::Table(mut table, _) => {
                table.widen_fully();
                table
            }
            Self::Notes(notes) => lines(notes.iter().map(|note| note.text.text(locale)).collect()),
            Self::Hint(hint) => lines(vec![hint.text(locale)]),
            Self::Busy => lines(Vec::new()),
            Self::Text(_, text) => lines(text.lines().map(str::to_owned).collect()),
        })
    }
}
