//! Lists of paragraphs, each with a sign and perhaps a button: the problems of a text, and a page's notes.

use egui::{Align, Button, Layout, Response, RichText, ScrollArea, Sense, Ui};

use super::stage;
use super::text::{hint, message_job};
use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::messages::{Locale, Message, msg};
use crate::source::{Source, abridged};
use crate::ui::command::Outbox;
use crate::ui::editor::EditCommand;
use crate::ui::files::Snapshot;
use crate::ui::theme::{self, Palette};
use crate::views::problems;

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
            let rest = |ui: &mut Ui| {
                let button = self
                    .button
                    .map(|label| ui.add(Button::new(RichText::new(label).size(12.0).color(palette.accent)).small()));
                let text =
                    egui::Label::new(message_job(self.text, locale, theme::TEXT_SIZE - 0.5, palette.text)).wrap();
                let sense = if self.is_link { Sense::click() } else { Sense::hover() };
                (ui.with_layout(Layout::top_down(Align::Min), |ui| ui.add(text.sense(sense))).inner, button)
            };
            ui.with_layout(Layout::right_to_left(Align::Min), rest).inner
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
        let button = (!diagnostic.fix.is_empty()).then(|| self.locale.text("panel-fix"));
        let paragraph =
            Paragraph { severity: diagnostic.severity, place, text: &diagnostic.message, button, is_link: true };
        let (text, fix) = paragraph.show(ui, self.locale);
        if text.on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
            self.outbox.send(EditCommand::Select(diagnostic.span));
        }
        if fix.is_some_and(|fix| fix.on_hover_ui(|ui| _ = ui.monospace(self.fixed_line(diagnostic))).clicked())
            && self.is_fresh
        {
            self.outbox.send(EditCommand::Apply(diagnostic.fix.clone()));
        }
    }

    /// The line as the fix would leave it.
    fn fixed_line(&self, diagnostic: &Diagnostic) -> String {
        let fixed = Source::new(self.source.edited(&diagnostic.fix));
        let first = diagnostic
            .fix
            .iter()
            .min_by_key(|edit| edit.span)
            .map_or(0, |edit| edit.span.start + edit.text.len() as u32);
        abridged(fixed.line_text(fixed.line_of(first)).trim(), 80)
    }
}
