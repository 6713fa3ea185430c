//! Messages and styled cells as laid-out text, with the meaning of each course term for the pointer.

use std::ops::Range;

use egui::text::LayoutJob;
use egui::{
    Align, Button, Color32, FontFamily, FontId, Galley, Id, Label, Painter, Pos2, Rect, Response, RichText, Sense,
    Shape, Stroke, TextFormat, Ui, vec2,
};

use crate::base::messages::{Locale, Message, Piece};
use crate::ui::theme::{self, Palette};
use crate::views::kit::glossary::{Glossary, Term};
use crate::views::kit::table::{Cell, Style};

/// Of the words in a card's header.
pub const CONTROL_SIZE: f32 = 12.0;
const TOOLTIP_WIDTH: f32 = 460.0;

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
    egui::Frame::new().inner_margin(10).show(ui, |ui| label_with_terms(ui, job, Sense::hover(), locale));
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

/// One line of text. Where it passes `width` it is set a little smaller, and only then ends in `…`.
pub fn fitted(ui: &Ui, text: String, font: FontId, colour: Color32, width: f32) -> std::sync::Arc<egui::Galley> {
    let lay_out = |smaller: f32| {
        let mut job =
            LayoutJob::simple_singleline(text.clone(), FontId::new(font.size - smaller, font.family.clone()), colour);
        job.wrap = egui::text::TextWrapping::truncate_at_width(width.max(1.0));
        ui.painter().layout_job(job)
    };
    [0.0, 1.0].into_iter().map(lay_out).find(|galley| !galley.elided).unwrap_or_else(|| lay_out(2.0))
}

/// Puts a dotted line under the terms of a message that has been painted at `place`, at any size.
pub fn mark_terms(ui: &Ui, galley: &Galley, place: Pos2, locale: Locale) {
    if !ui.is_rect_visible(galley.rect.translate(place.to_vec2())) {
        return;
    }
    // Values and code are set in other fonts, and are the user's words.
    let is_wording = |at: usize| {
        let section = galley.job.sections.iter().find(|section| at < section.byte_range.end.0);
        section.is_some_and(|section| section.format.font_id.family == FontFamily::Proportional)
    };
    for (bytes, term) in Glossary::of(locale).find(galley.text(), is_wording) {
        let first = galley.text()[..bytes.start].chars().count();
        for rect in rects_of(galley, first..first + galley.text()[bytes].chars().count()) {
            let rect = rect.translate(place.to_vec2());
            let dot = rect.height() / 24.0;
            let line = [rect.left_bottom(), rect.right_bottom()].map(|end| end - vec2(0.0, dot));
            ui.painter().extend(Shape::dotted_line(&line, Palette::of(ui).dim, 5.0 * dot, dot));
            tell_of(ui, rect.expand2(vec2(0.0, 2.0 * dot)), || vec![term], locale);
        }
    }
}

/// A message that wraps, with its terms marked.
pub fn label_with_terms(ui: &mut Ui, mut job: LayoutJob, sense: Sense, locale: Locale) -> Response {
    job.wrap.max_width = ui.available_width();
    let galley = ui.painter().layout_job(job);
    let response = ui.add(Label::new(galley.clone()).sense(sense));
    mark_terms(ui, &galley, response.rect.min, locale);
    response
}

/// A title, a tab or a column's head has no mark, and tells of all its terms at once.
pub fn heading_terms(ui: &Ui, rect: Rect, text: &str, locale: Locale) {
    tell_of(ui, rect, || Glossary::of(locale).find(text, |_| true).into_iter().map(|(_, term)| term).collect(), locale);
}

fn tell_of<'a>(ui: &Ui, rect: Rect, terms: impl FnOnce() -> Vec<&'a Term>, locale: Locale) {
    let Some(terms) = ui.rect_contains_pointer(rect).then(terms).filter(|terms| !terms.is_empty()) else { return };
    ui.interact(rect, Id::unique(("term", &terms[0].name)), Sense::hover()).on_hover_ui(|ui| {
        ui.set_max_width(TOOLTIP_WIDTH);
        for term in terms {
            ui.label(RichText::new(&term.name).font(theme::strong(theme::TEXT_SIZE)).color(Palette::of(ui).accent));
            message(ui, &term.meaning, locale);
        }
    });
}

/// Where some characters are, with a rectangle for each row that has any.
fn rects_of(galley: &Galley, characters: Range<usize>) -> Vec<Rect> {
    let mut rects = Vec::new();
    let mut first = 0;
    for row in &galley.rows {
        let own = (first..).zip(&row.glyphs).filter(|(index, _)| characters.contains(index));
        let whole = own.map(|(_, glyph)| glyph.logical_rect()).reduce(Rect::union);
        rects.extend(whole.map(|rect| rect.translate(row.pos.to_vec2())));
        first += row.glyphs.len() + usize::from(row.ends_with_newline);
    }
    rects
}
