//! The problems of a text, with their fixes.

use egui::{Align, Layout, Response, RichText, Ui};

use super::Painter;
use crate::base::diagnostic::{Certainty, Diagnostic, Diagnostics};
use crate::base::messages::msg;
use crate::base::source::Source;
use crate::platform::desk::FileCommand;
use crate::ui::command::EditCommand;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::notes::{Paragraph, small_button};
use crate::views::kit::problems;

/// In a narrower panel a guess needs the whole width.
const LEAST_WIDTH_TO_INDENT: f32 = 330.0;

impl Painter<'_> {
    pub(super) fn problems(&self, ui: &mut Ui, diagnostics: &Diagnostics, source: &Source) {
        diagnostics.shown().iter().for_each(|diagnostic| self.problem(ui, diagnostic, source));
        if diagnostics.hidden_count() > 0 {
            ui.weak(msg!("problems-more", count = diagnostics.hidden_count()).text(self.locale));
        }
    }

    fn problem(&self, ui: &mut Ui, diagnostic: &Diagnostic, source: &Source) {
        let start = diagnostic.span.start;
        let place = format!(" {:5}", format!("{}:{}", source.line_of(start), source.column_of(start)));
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
                button.map(|button| button.on_hover_ui(|ui| self.show_fixed_lines(ui, diagnostic, source)))
            }
            Some(Certainty::Guess { .. }) => Some(self.show_guess(ui, diagnostic, source, left)),
            None => button,
        };
        if button.is_some_and(|button| button.clicked()) && self.is_fresh {
            self.carry_out(diagnostic);
        }
    }

    /// A guess is shown before it is taken, under its message. Returns its button.
    fn show_guess(&self, ui: &mut Ui, diagnostic: &Diagnostic, source: &Source, left: f32) -> Response {
        let line = |ui: &mut Ui| {
            if ui.available_width() >= LEAST_WIDTH_TO_INDENT {
                ui.add_space(left - ui.cursor().left());
            }
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                let button = ui.add(small_button(ui, self.locale.text("panel-guess")));
                let lines = |ui: &mut Ui| {
                    if ui.is_rect_visible(button.rect.expand2(egui::vec2(0.0, 60.0))) {
                        self.show_fixed_lines(ui, diagnostic, source);
                    }
                };
                ui.with_layout(Layout::top_down(Align::Min), lines);
                button.on_hover_text(self.locale.text("panel-guess-hint"))
            })
        };
        ui.horizontal_top(line).inner.inner
    }

    fn show_fixed_lines(&self, ui: &mut Ui, diagnostic: &Diagnostic, source: &Source) {
        let lines = problems::fixed_lines(diagnostic, source);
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
