//! The desk's question, in a box over the window.

use egui::{Align, Button, Id, Layout, Modal, RichText};

use crate::base::messages::Locale;
use crate::platform::desk::{FileCommand, Question};
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::text::message_job;

pub fn show(question: &mut Question, context: &egui::Context, locale: Locale) -> Option<FileCommand> {
    let mut chosen = None;
    let frame = egui::Frame::popup(&context.global_style()).inner_margin(18);
    let modal = Modal::new(Id::unique("question")).frame(frame).show(context, |ui| {
        let palette = Palette::of(ui);
        ui.set_width(440.0);
        ui.add(egui::Label::new(message_job(&question.text, locale, theme::SENTENCE_SIZE, palette.text)).wrap());
        ui.add_space(14.0);
        ui.allocate_ui_with_layout(egui::vec2(440.0, 26.0), Layout::right_to_left(Align::Center), |ui| {
            for (index, (key, command)) in question.answers.iter().enumerate().rev() {
                let label = RichText::new(locale.text(key));
                let response = ui.add(if index == question.default {
                    Button::new(label.color(palette.on_accent)).fill(palette.accent)
                } else {
                    Button::new(label)
                });
                if index == question.default && question.is_new && !ui.is_sizing_pass() {
                    response.request_focus();
                    question.is_new = false;
                }
                chosen = chosen.take().or(response.clicked().then(|| command.clone()));
            }
        });
    });
    let is_dismissed = modal.should_close() && !(question.ignores_clicks_outside && modal.backdrop_response.clicked());
    chosen.or_else(|| question.answers.last().filter(|_| is_dismissed).map(|(_, command)| command.clone()))
}
