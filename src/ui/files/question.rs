//! A question that must be answered before anything else is done.

use egui::{Align, Button, Id, Layout, Modal, RichText};

use super::FileCommand;
use crate::base::messages::{Locale, Message};
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::text::message_job;

pub struct Question {
    text: Message,
    /// Escape gives the last.
    answers: Vec<(&'static str, FileCommand)>,
    /// The index of the one that Enter gives.
    default: usize,
    is_new: bool,
    ignores_clicks_outside: bool,
}

impl Question {
    pub fn new(text: Message, answers: impl IntoIterator<Item = (&'static str, FileCommand)>) -> Self {
        Self { text, answers: answers.into_iter().collect(), default: 0, is_new: true, ignores_clicks_outside: false }
    }

    /// For a question that comes unasked, and may meet an Enter that was meant for something else.
    pub fn defaulting_to_last(self) -> Self {
        Self { default: self.answers.len().saturating_sub(1), ..self }
    }

    /// For when a click on the window may be meant only to bring it to the front.
    pub fn ignoring_clicks_outside(self) -> Self {
        Self { ignores_clicks_outside: true, ..self }
    }

    pub fn show(&mut self, context: &egui::Context, locale: Locale) -> Option<FileCommand> {
        let mut chosen = None;
        let frame = egui::Frame::popup(&context.global_style()).inner_margin(18);
        let modal = Modal::new(Id::unique("question")).frame(frame).show(context, |ui| {
            let palette = Palette::of(ui);
            ui.set_width(440.0);
            ui.add(egui::Label::new(message_job(&self.text, locale, theme::SENTENCE_SIZE, palette.text)).wrap());
            ui.add_space(14.0);
            ui.allocate_ui_with_layout(egui::vec2(440.0, 26.0), Layout::right_to_left(Align::Center), |ui| {
                for (index, (key, command)) in self.answers.iter().enumerate().rev() {
                    let label = RichText::new(locale.text(key));
                    let response = ui.add(if index == self.default {
                        Button::new(label.color(palette.on_accent)).fill(palette.accent)
                    } else {
                        Button::new(label)
                    });
                    if index == self.default && self.is_new && !ui.is_sizing_pass() {
                        response.request_focus();
                        self.is_new = false;
                    }
                    chosen = chosen.take().or(response.clicked().then(|| command.clone()));
                }
            });
        });
        let is_dismissed = modal.should_close() && !(self.ignores_clicks_outside && modal.backdrop_response.clicked());
        chosen.or_else(|| self.answers.last().filter(|_| is_dismissed).map(|(_, command)| command.clone()))
    }
}
