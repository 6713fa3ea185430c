//! Lists of paragraphs, each with a sign and perhaps a button: the problems of a text, and a page's notes.

use egui::{Align, Button, Layout, Response, RichText, ScrollArea, Sense, Ui};

use super::text::{label_with_terms, message_job};
use crate::base::diagnostic::Severity;
use crate::base::messages::{Locale, Message};
use crate::ui::theme::{self, Palette};

/// With less room than this beside its button, a text goes under it.
const LEAST_TEXT_WIDTH: f32 = 190.0;
const BUTTON_LETTER_WIDTH: f32 = 7.0;

pub struct Paragraph<'a> {
    pub severity: Severity,
    /// Follows the sign.
    pub place: String,
    pub text: &'a Message,
    pub button: Option<String>,
    pub is_link: bool,
}

impl Paragraph<'_> {
    /// Returns the responses of the text and of the button.
    pub fn show(self, ui: &mut Ui, locale: Locale) -> (Response, Option<Response>) {
        let (palette, sign) = (Palette::of(ui), ['✗', '⚠', '•'][self.severity as usize]);
        let row = |ui: &mut Ui| {
            let mark = RichText::new(format!("{sign}{}", self.place)).monospace().size(theme::SMALL_SIZE);
            ui.label(mark.color(palette.of_severity(self.severity)))
                .on_hover_text(locale.text(self.severity.label_key()));
            let text = message_job(self.text, locale, theme::TEXT_SIZE - 0.5, palette.text);
            let sense = if self.is_link { Sense::click() } else { Sense::hover() };
            let text = |ui: &mut Ui| label_with_terms(ui, text, sense, locale);
            let button_width =
                self.button.as_ref().map_or(0.0, |label| label.chars().count() as f32 * BUTTON_LETTER_WIDTH);
            let is_narrow = ui.available_width() - button_width < LEAST_TEXT_WIDTH;
            // The button goes first, so that it stays in view in a low panel.
            let both = |ui: &mut Ui| {
                let button = self.button.map(|label| ui.add(small_button(ui, label)));
                (if is_narrow { text(ui) } else { ui.vertical(text).inner }, button)
            };
            if is_narrow { ui.vertical(both) } else { ui.with_layout(Layout::right_to_left(Align::Min), both) }.inner
        };
        ui.horizontal_top(row).inner
    }
}

/// Scrolls down, and fills its place however low that is.
pub fn scroll(id: impl std::hash::Hash + std::fmt::Debug) -> ScrollArea {
    ScrollArea::vertical().id_salt(id).auto_shrink(false).min_scrolled_height(0.0)
}

pub fn list(ui: &mut Ui, id: impl std::hash::Hash + std::fmt::Debug, contents: impl FnOnce(&mut Ui)) {
    scroll(id).show(ui, |ui| egui::Frame::new().inner_margin(egui::Margin::symmetric(8, 6)).show(ui, contents));
}

pub fn small_button(ui: &Ui, label: String) -> Button<'static> {
    Button::new(RichText::new(label).size(12.0).color(Palette::of(ui).accent)).small()
}
