//! The bar that asks for a line to go to, or for a new name.

use egui::text::CCursorRange;
use egui::text_edit::TextEditState;
use egui::{Align, Id, Key, Label, Layout, Response, TextEdit, Ui, vec2};

use super::{Editor, Request};
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::{Source, Span};
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::card::control;
use crate::ui::widgets::text::message_job;

#[derive(Clone, Copy)]
pub enum Purpose {
    GoToLine,
    Rename(Span),
}

pub struct Prompt {
    purpose: Purpose,
    field: Field,
    refusal: Option<Message>,
}

/// A line of text to type in one of the editor's bars.
#[derive(Default)]
pub struct Field {
    pub text: String,
    /// It then has all its text selected, to be typed over.
    pub wants_focus: bool,
}

impl Field {
    /// It takes what is left of the row. Returns with its response whether Enter was pressed in it.
    pub fn show(&mut self, ui: &mut Ui, id: &'static str, name: String) -> (Response, bool) {
        let id = Id::unique(id);
        if std::mem::take(&mut self.wants_focus) {
            let mut state = TextEditState::default();
            state.cursor.set_char_range(Some(CCursorRange::select_all_str(&self.text)));
            state.store(ui.ctx(), id);
            ui.memory_mut(|memory| memory.request_focus(id));
        }
        let edit = TextEdit::singleline(&mut self.text).id(id).hint_text(name.as_str()).return_key(None);
        let response = ui.add(edit.desired_width(f32::INFINITY).font(egui::TextStyle::Monospace));
        ui.ctx().accesskit_node_builder(response.id, |node| node.set_label(name));
        let is_entered = response.has_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        (response, is_entered)
    }
}

/// A row of a bar, filled from the right.
pub fn row(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    egui::Frame::new().inner_margin(egui::Margin { bottom: 0, ..egui::Margin::same(4) }).show(ui, |ui| {
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 24.0), Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().button_padding.x = 5.0;
            ui.spacing_mut().item_spacing.x = 2.0;
            contents(ui);
        })
    });
}

/// A button that is one sign, so that a narrow bar leaves the room to its field.
pub fn icon(ui: &mut Ui, sign: &str, name: String) -> Response {
    let response = ui.add(egui::Button::new(sign).frame_when_inactive(false)).on_hover_text(&name);
    ui.ctx().accesskit_node_builder(response.id, |node| node.set_label(name));
    response
}

pub fn is_escaped(ui: &Ui, field: &Response) -> bool {
    field.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape))
}

impl Prompt {
    pub fn new(purpose: Purpose, text: &str) -> Self {
        Self { purpose, field: Field { text: text.to_owned(), wants_focus: true }, refusal: None }
    }

    pub fn refuse(&mut self, reason: Message) {
        self.refusal = Some(reason);
        self.field.wants_focus = true;
    }
}

impl Editor {
    pub(super) fn show_prompt(&mut self, ui: &mut Ui, locale: Locale) {
        let Some(prompt) = &mut self.prompt else { return };
        let source = self.buffer.source().clone();
        let (name, verb) = match prompt.purpose {
            Purpose::GoToLine => (msg!("editor-line", count = source.line_count()), "editor-go"),
            Purpose::Rename(_) => (msg!("editor-new-name"), "editor-rename"),
        };
        let mut is_done = false;
        let mut closes = false;
        row(ui, |ui| {
            closes = icon(ui, "×", locale.text("find-close")).clicked();
            is_done = control(ui, locale.text(verb)).clicked();
            let (field, is_entered) = prompt.field.show(ui, "editor prompt", name.text(locale));
            prompt.refusal.take_if(|_| field.changed());
            is_done |= is_entered;
            closes |= is_escaped(ui, &field);
        });
        if let Some(reason) = &prompt.refusal {
            let job = message_job(reason, locale, theme::TEXT_SIZE, Palette::of(ui).error);
            egui::Frame::new()
                .inner_margin(egui::Margin::symmetric(8, 0))
                .show(ui, |ui| ui.add(Label::new(job).wrap()));
        }
        let text = prompt.field.text.trim();
        match prompt.purpose {
            _ if closes || (is_done && text.is_empty()) => self.close_prompt(),
            _ if !is_done => return,
            Purpose::Rename(name) => self.request = Some((Request::Rename(text.to_owned()), name)),
            Purpose::GoToLine => match place(&source, text) {
                Some(offset) => {
                    self.buffer.move_to(offset, false);
                    self.reveal = Some(offset);
                    self.close_prompt();
                }
                None => prompt.refuse(msg!("editor-no-such-line", count = source.line_count())),
            },
        }
        // The key was the bar's, and the editor is about to have the focus.
        ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, Key::Enter));
        ui.ctx().request_repaint();
    }

    pub(super) fn close_prompt(&mut self) {
        self.prompt = None;
        self.wants_focus = true;
    }
}

/// `12`, or `12:5` with a column, as the messages give it.
fn place(source: &Source, text: &str) -> Option<u32> {
    let (line, column) = text.split_once([':', ',']).unwrap_or((text, "1"));
    let line = line.trim().parse().ok().filter(|line| (1..=source.line_count()).contains(line))?;
    let column: usize = column.trim().parse().ok()?;
    let span = source.line_span(line);
    let character = source.slice(span).char_indices().nth(column.saturating_sub(1));
    Some(character.map_or(span.end, |(offset, _)| span.start + offset as u32))
}
