//! Ways to do one thing, side by side or one under another.

use egui::{Align, Layout, RichText, Sense, Ui};
use egui_extras::{Size, StripBuilder};

use super::Painter;
use crate::base::messages::{Message, msg};
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::notes;
use crate::ui::widgets::text::{self, message_job};
use crate::views::kit::page::Rival;
use crate::views::kit::view::Action;

/// In a lower panel, columns would have room for their counts and none for their messages.
const LEAST_COLUMN_HEIGHT: f32 = 300.0;

pub fn show(ui: &mut Ui, rivals: &[Rival], hint: Option<Message>, painter: &Painter) {
    let is_low = ui.available_height() < LEAST_COLUMN_HEIGHT;
    hint.iter().for_each(|hint| text::hint(ui, hint, painter.locale));
    if is_low {
        return notes::list(ui, "rivals", |ui| rivals.iter().for_each(|rival| show_row(ui, painter, rival)));
    }
    egui::Frame::new().inner_margin(8).show(ui, |ui| {
        StripBuilder::new(ui).sizes(Size::remainder(), rivals.len()).clip(true).horizontal(|mut strip| {
            for rival in rivals {
                strip.cell(|ui| show_column(ui, painter, rival));
            }
        });
    });
}

fn edge(ui: &Ui, rival: &Rival) -> egui::Stroke {
    let palette = Palette::of(ui);
    (1.0, if rival.offer.is_chosen { palette.accent } else { palette.border }).into()
}

fn show_column(ui: &mut Ui, painter: &Painter, rival: &Rival) {
    ui.painter().rect_stroke(ui.max_rect(), theme::RADIUS, edge(ui, rival), egui::StrokeKind::Inside);
    let builder = egui::UiBuilder::new().max_rect(ui.max_rect().shrink(8.0)).layout(Layout::top_down(Align::Min));
    notes::scroll(rival.name).show(&mut ui.new_child(builder), |ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Wrap);
        ui.heading(rival.name);
        ui.allocate_ui(egui::vec2(ui.available_width(), 44.0), |ui| {
            ui.set_min_height(44.0);
            show_summary(ui, painter, rival);
        });
        show_counts(ui, painter, rival);
        painter.button(ui, &rival.offer);
        show_messages(ui, painter, rival, |ui| _ = ui.separator());
    });
}

fn show_row(ui: &mut Ui, painter: &Painter, rival: &Rival) {
    egui::Frame::new().stroke(edge(ui, rival)).corner_radius(theme::RADIUS).inner_margin(6).show(ui, |ui| {
        ui.spacing_mut().item_spacing = egui::vec2(14.0, 2.0);
        ui.horizontal(|ui| {
            ui.heading(rival.name);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                painter.button(ui, &rival.offer);
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| show_summary(ui, painter, rival));
            });
        });
        ui.horizontal_wrapped(|ui| show_counts(ui, painter, rival));
        show_messages(ui, painter, rival, |_| {});
    });
}

fn show_summary(ui: &mut Ui, painter: &Painter, rival: &Rival) {
    let summary = RichText::new(rival.summary.text(painter.locale));
    ui.label(summary.size(theme::SMALL_SIZE).color(Palette::of(ui).dim));
}

fn show_counts(ui: &mut Ui, painter: &Painter, rival: &Rival) {
    for (index, count) in rival.counts.iter().enumerate() {
        let text = RichText::new(count.text(painter.locale));
        ui.label(if index == 0 { text.font(theme::strong(theme::TEXT_SIZE)) } else { text });
    }
}

fn show_messages(ui: &mut Ui, painter: &Painter, rival: &Rival, before_each: impl Fn(&mut Ui)) {
    for (message, span) in &rival.messages {
        before_each(ui);
        let text = message_job(message, painter.locale, 12.0, Palette::of(ui).text);
        if ui.add(egui::Label::new(text).wrap().sense(Sense::click())).clicked() {
            painter.outbox.send(Action::Select(*span));
        }
    }
    if rival.unlisted > 0 {
        ui.weak(msg!("problems-more", count = rival.unlisted).text(painter.locale));
    }
}
