//! The line on the first screen that says what to try.

use egui::{Align, Label, Layout, Rect, StrokeKind, Ui, vec2};

use super::theme::{self, Palette, RADIUS};
use super::widgets::card::child;
use super::widgets::text::message_job;
use crate::base::messages::{Locale, msg};

pub const HEIGHT: f32 = 28.0;

/// Returns whether the user puts it away.
pub fn show(ui: &mut Ui, rect: Rect, locale: Locale) -> bool {
    let palette = Palette::of(ui);
    ui.painter().rect(rect, RADIUS, palette.lit, (1.0, palette.accent), StrokeKind::Inside);
    let mut ui = child(ui, ("welcome", ""), rect.shrink2(vec2(10.0, 2.0)), Layout::right_to_left(Align::Center));
    let is_dismissed = ui.small_button(locale.text("welcome-dismiss")).clicked();
    let lay_out = |key| ui.painter().layout_job(message_job(&msg!(key), locale, theme::TEXT_SIZE, palette.text));
    let whole = Some(lay_out("welcome-try")).filter(|line| line.size().x <= ui.available_width());
    let line = whole.unwrap_or_else(|| lay_out("welcome-try-short"));
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.add(Label::new(line)));
    is_dismissed
}
