//! Messages and styled cells as laid-out text.

use egui::text::LayoutJob;
use egui::{Align, Button, Color32, FontId, Painter, Pos2, Response, RichText, Stroke, TextFormat, Ui, vec2};

use crate::base::messages::{Locale, Message, Piece};
use crate::ui::theme::{self, Palette};
use crate::views::kit::table::{Cell, Style};

/// Of the words in a card's header.
pub const CONTROL_SIZE: f32 = 12.0;

/// A message with its values in bold, and what it puts between backticks in the code font.
pub fn message_job(message: &Message, locale: Locale, size: f32, colour: Color32) -> LayoutJob {
    let mut job = LayoutJob::default();
    for Piece { mut text, is_code, is_value } in message.pieces(locale) {
        let font_id = match (is_code, is_value) {
            (true, _) => FontId::monospace(size - 0.5),
            (false, true) => theme::strong(size),
            (false, false) => FontId::proportional(size),
        };
        let background = if is_code { colour.gamma_multiply(0.08) } else { Color32::TRANSPARENT };
        // A short production reads badly when it is broken across lines.
        if is_code && text.contains('→') && text.len() <= 30 {
            text = text.replace(' ', "\u{a0}");
        }
        let format = TextFormat { font_id, color: colour, background, valign: Align::Center, ..TextFormat::default() };
        job.append(&text, 0.0, format);
    }
    job
}

pub fn message(ui: &mut Ui, message: &Message, locale: Locale) -> Response {
    ui.add(egui::Label::new(message_job(message, locale, theme::TEXT_SIZE, Palette::of(ui).text)).wrap())
}

/// What an empty panel says.
pub fn hint(ui: &mut Ui, message: &Message, locale: Locale) {
    let job = message_job(message, locale, theme::TEXT_SIZE, Palette::of(ui).dim);
    egui::Frame::new().inner_margin(10).show(ui, |ui| ui.add(egui::Label::new(job).wrap()));
}

/// A button that is only its words until it is pointed at.
pub(super) fn quiet(ui: &Ui, label: String) -> Button<'static> {
    Button::new(RichText::new(label).size(CONTROL_SIZE).color(Palette::of(ui).dim)).frame_when_inactive(false)
}

pub fn cells_job(cells: &[Cell], size: f32, palette: &Palette) -> LayoutJob {
    let mut job = LayoutJob { break_on_newline: false, ..LayoutJob::default() };
    for cell in cells {
        let color = palette.colour(cell.style);
        let strikethrough = if cell.style == Style::Struck { Stroke::new(1.0, color) } else { Stroke::NONE };
        job.append(
            &cell.text,
            0.0,
            TextFormat { font_id: FontId::monospace(size), color, strikethrough, ..TextFormat::default() },
        );
    }
    job
}

/// Paints cells on one line, from the middle of its left side.
pub fn paint_cells(painter: &Painter, left_centre: Pos2, cells: &[Cell], size: f32, palette: &Palette) {
    let galley = painter.layout_job(cells_job(cells, size, palette));
    painter.galley(left_centre - vec2(0.0, galley.size().y / 2.0), galley, palette.text);
}

/// Cuts cells down to `room` characters, ending in `…`. Returns whether any were lost.
pub fn elide(cells: &mut Vec<Cell>, room: usize) -> bool {
    let mut left = room;
    for index in 0..cells.len() {
        let length = cells[index].text.chars().take(left + 1).count();
        if length > left || (length == left && index + 1 < cells.len()) {
            cells[index].text = cells[index].text.chars().take(left.saturating_sub(1)).chain(['…']).collect();
            cells.truncate(index + 1);
            return true;
        }
        left -= length;
    }
    false
}

/// The width of one character of the code font.
pub fn character_width(ui: &Ui, size: f32) -> f32 {
    const SAMPLE: usize = 100;
    ui.painter().layout_no_wrap("0".repeat(SAMPLE), FontId::monospace(size), Color32::WHITE).size().x / SAMPLE as f32
}

/// One line of text that ends in `…` where it passes `width`.
pub fn fitted(ui: &Ui, text: String, font: FontId, colour: Color32, width: f32) -> std::sync::Arc<egui::Galley> {
    let mut job = LayoutJob::simple_singleline(text, font, colour);
    job.wrap = egui::text::TextWrapping::truncate_at_width(width.max(1.0));
    ui.painter().layout_job(job)
}
