//! Lists of paragraphs, each with a sign and perhaps a button: the problems of a text, and a page's notes.

use egui::{Align, Button, Layout, Response, RichText, ScrollArea, Sense, Ui};

use super::stage;
use super::text::{hint, message_job};
use crate::base::diagnostic::{Certainty, Diagnostic, Diagnostics, Severity};
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::Source;
use crate::export::Snapshot;
use crate::platform::desk::FileCommand;
use crate::ui::command::{EditCommand, Outbox};
use crate::ui::theme::{self, Palette};
use crate::views::kit::problems;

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
            let text = egui::Label::new(message_job(self.text, locale, theme::TEXT_SIZE - 0.5, palette.text)).wrap();
            let text = text.sense(if self.is_link { Sense::click() } else { Sense::hover() });
            let button_width =
                self.button.as_ref().map_or(0.0, |label| label.chars().count() as f32 * BUTTON_LETTER_WIDTH);
            let button = |ui: &mut Ui| self.button.map(|label| ui.add(small_button(ui, label)));
            if ui.available_width() - button_width < LEAST_TEXT_WIDTH {
                // The button goes first, so that it stays in view in a low panel.
                let stacked = |ui: &mut Ui| {
                    let button = button(ui);
                    (ui.add(text), button)
                };
                return ui.vertical(stacked).inner;
            }
            let beside = |ui: &mut Ui| {
                let button = button(ui);
                (ui.vertical(|ui| ui.add(text)).inner, button)
            };
            ui.with_layout(Layout::right_to_left(Align::Min), beside).inner
        };
        ui.horizontal_top(row).inner
    }
}

pub fn list(ui: &mut Ui, id: impl std::hash::Hash + std::fmt::Debug, contents: impl FnOnce(&mut Ui)) {
    ScrollArea::vertical().id_salt(id).auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
        egui::Frame::new().inner_margin(egui::Margin::symmetric(8, 6)).show(ui, contents);
    });
}

pub struct Problems<'a> {
    pub diagnostics: &'a Diagnostics,
    pub source: &'a Source,
    /// Whether they are of the text as it now stands.
    pub is_fresh: bool,
    pub locale: Locale,
    pub outbox: &'a Outbox,
}

impl Problems<'_> {
    /// With their number, if there are any.
    pub fn title(&self) -> String {
        match self.diagnostics.shown().len() + self.diagnostics.hidden_count() {
            0 => self.locale.text("title-problems"),
            count => format!("{} ({count})", self.locale.text("title-problems")),
        }
    }

    pub fn show(&self, ui: &mut Ui, document: u64) {
        if self.diagnostics.shown().is_empty() {
            return hint(ui, &msg!("problems-none"), self.locale);
        }
        if stage::offer_export(ui) {
            let table = problems::table(self.diagnostics, self.source, self.locale);
            self.outbox.export(Snapshot::of_table(self.locale.text("title-problems"), &table));
        }
        list(ui, document, |ui| {
            self.diagnostics.shown().iter().for_each(|diagnostic| self.show_one(ui, diagnostic));
            if self.diagnostics.hidden_count() > 0 {
                ui.weak(msg!("problems-more", count = self.diagnostics.hidden_count()).text(self.locale));
            }
        });
    }

    fn show_one(&self, ui: &mut Ui, diagnostic: &Diagnostic) {
        let start = diagnostic.span.start;
        let place = format!(" {:5}", format!("{}:{}", self.source.line_of(start), self.source.column_of(start)));
        let button = match (diagnostic.right_extension, diagnostic.fix_certainty()) {
            (Some(extension), _) => Some(msg!("panel-open-as", extension = extension).text(self.locale)),
            (None, Some(Certainty::Sure)) => Some(self.locale.text("panel-fix")),
            (None, _) => None,
        };
        let paragraph =
            Paragraph { severity: diagnostic.severity, place, text: &diagnostic.message, button, is_link: true };
        let (text, button) = paragraph.show(ui, self.locale);
        let left = text.rect.left();
        if text.on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
            self.outbox.send(EditCommand::Select(diagnostic.span));
        }
        let button = match diagnostic.fix_certainty() {
            Some(Certainty::Sure) => {
                button.map(|button| button.on_hover_ui(|ui| self.show_fixed_lines(ui, diagnostic)))
            }
            Some(Certainty::Guess { .. }) => Some(self.show_guess(ui, diagnostic, left)),
            None => button,
        };
        if button.is_some_and(|button| button.clicked()) && self.is_fresh {
            self.carry_out(diagnostic);
        }
    }

    /// A guess is shown before it is taken, under its message. Returns its button.
    fn show_guess(&self, ui: &mut Ui, diagnostic: &Diagnostic, left: f32) -> Response {
        let line = |ui: &mut Ui| {
            ui.add_space(left - ui.cursor().left());
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                let button = ui.add(small_button(ui, self.locale.text("panel-guess")));
                let lines = |ui: &mut Ui| {
                    if ui.is_rect_visible(button.rect.expand2(egui::vec2(0.0, 60.0))) {
                        self.show_fixed_lines(ui, diagnostic);
                    }
                };
                ui.with_layout(Layout::top_down(Align::Min), lines);
                button.on_hover_text(self.locale.text("panel-guess-hint"))
            })
        };
        ui.horizontal_top(line).inner.inner
    }

    fn show_fixed_lines(&self, ui: &mut Ui, diagnostic: &Diagnostic) {
        let lines = problems::fixed_lines(diagnostic, self.source);
        if lines.is_empty() {
            ui.weak(self.locale.text("panel-line-removed"));
        } else {
            let text = RichText::new(lines).monospace().size(theme::SMALL_SIZE).color(Palette::of(ui).accent);
            ui.add(egui::Label::new(text).wrap());
        }
    }

    fn carry_out(&self, diagnostic: &Diagnostic) {
        match diagnostic.right_extension {
            Some(extension) => self.outbox.send(FileCommand::TreatAs(extension)),
            None => self.outbox.send(EditCommand::Apply(diagnostic.fix.clone())),
        }
        if let Some(invention) = diagnostic.invention() {
            self.outbox.send(EditCommand::Select(invention));
        }
    }
}

fn small_button(ui: &Ui, label: String) -> Button<'static> {
    Button::new(RichText::new(label).size(12.0).color(Palette::of(ui).accent)).small()
}
