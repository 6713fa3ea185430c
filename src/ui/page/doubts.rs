//! The band above every page that says where the text could be read in another way.

use egui::{Align, Button, Layout, Rect, RichText, ScrollArea, Sense, Ui, UiBuilder};

use super::Painter;
use crate::base::diagnostic::Severity;
use crate::base::messages::msg;
use crate::base::source::Source;
use crate::ui::theme::{self, Palette, RADIUS};
use crate::ui::widgets::text::message_job;
use crate::views::kit::study::Doubt;
use crate::views::kit::view::Action;

/// Of the page's height. More doubts than fit in it scroll.
const GREATEST_SHARE: f32 = 0.24;
const LEAST_ROOM: f32 = 56.0;
/// In a narrower band the buttons go under the text.
const LEAST_WIDTH_FOR_ONE_ROW: f32 = 700.0;

/// Takes what it needs from the top of `room`, and returns how far down that reaches.
pub fn show(ui: &mut Ui, room: Rect, doubts: &[Doubt], source: &Source, painter: &Painter) -> f32 {
    let palette = Palette::of(ui);
    let is_grave = doubts.iter().any(|doubt| doubt.severity == Severity::Warning);
    let edge = if is_grave { palette.current_edge } else { palette.border };
    let frame = egui::Frame::new()
        .fill(if is_grave { palette.card.lerp_to_gamma(palette.current, 0.45) } else { palette.card })
        .stroke((1.0, edge))
        .corner_radius(RADIUS)
        .inner_margin(egui::Margin::symmetric(8, 5));
    let mut ui = ui.new_child(UiBuilder::new().scope_id(egui::Id::unique("doubts")).max_rect(room));
    let list = ScrollArea::vertical()
        .auto_shrink([false, true])
        .min_scrolled_height(0.0)
        .max_height(LEAST_ROOM.max(room.height() * GREATEST_SHARE));
    let rows = |ui: &mut Ui| doubts.iter().for_each(|doubt| row(ui, doubt, source, painter));
    frame.show(&mut ui, |ui| list.show(ui, rows)).response.rect.bottom()
}

fn row(ui: &mut Ui, doubt: &Doubt, source: &Source, painter: &Painter) {
    let is_narrow = ui.available_width() < LEAST_WIDTH_FOR_ONE_ROW;
    let from_right = Layout::right_to_left(Align::Min);
    ui.horizontal_top(|ui| {
        let sign = RichText::new(if doubt.severity == Severity::Warning { "⚠" } else { "•" });
        ui.label(sign.monospace().color(Palette::of(ui).of_severity(doubt.severity)));
        ui.with_layout(from_right, |ui| {
            if !is_narrow {
                buttons(ui, doubt, painter);
            }
            ui.with_layout(Layout::top_down(Align::Min), |ui| sentence(ui, doubt, source, painter));
        });
    });
    if is_narrow {
        ui.horizontal_top(|ui| ui.with_layout(from_right, |ui| buttons(ui, doubt, painter)));
    }
}

/// A click on it selects the place in the editor.
fn sentence(ui: &mut Ui, doubt: &Doubt, source: &Source, painter: &Painter) {
    let text = match doubt.span {
        Some(span) => msg!("panel-error-on-line", line = source.line_of(span.start), problem = doubt.text.clone()),
        None => doubt.text.clone(),
    };
    let job = message_job(&text, painter.locale, theme::TEXT_SIZE, Palette::of(ui).text);
    let response = ui.add(egui::Label::new(job).wrap().sense(Sense::click()));
    if let Some(span) = doubt.span
        && response.on_hover_cursor(egui::CursorIcon::PointingHand).clicked()
    {
        painter.act(vec![Action::Select(span)]);
    }
}

/// They are added from the right.
fn buttons(ui: &mut Ui, doubt: &Doubt, painter: &Painter) {
    let palette = Palette::of(ui);
    let label = |key| RichText::new(painter.locale.text(key)).size(12.0);
    let keep = ui.add(Button::new(label("doubt-keep")).small());
    if keep.on_hover_text(painter.locale.text("doubt-keep-help")).clicked() {
        painter.outbox.send(Action::Keep(doubt.text.clone()));
    }
    let take = Button::new(label("doubt-take").color(palette.on_accent)).fill(palette.accent).small();
    if !doubt.other_reading.is_empty() && ui.add(take).clicked() {
        painter.act(doubt.other_reading.clone());
    }
}
