//! The bar that finds text, in any letter case.

use egui::{Align, Id, Key, Layout, TextEdit, Ui};

use super::Editor;
use crate::base::messages::{Locale, msg};
use crate::base::source::Span;
use crate::ui::widgets::card::{caption, control};

#[derive(Default)]
pub struct Finder {
    pub query: String,
    pub matches: Vec<Span>,
    pub wants_focus: bool,
}

impl Finder {
    pub fn search(&mut self, text: &str) {
        // Only letters whose lower case has the same length are folded, so that offsets hold.
        let fold = |c: char| c.to_lowercase().next().filter(|lower| lower.len_utf8() == c.len_utf8()).unwrap_or(c);
        let (text, query): (String, String) =
            (text.chars().map(fold).collect(), self.query.chars().map(fold).collect());
        let found = text.match_indices(&query).map(|(start, _)| Span::new(start, start + query.len()));
        self.matches = if query.is_empty() { Vec::new() } else { found.collect() };
    }
}

impl Editor {
    pub(super) fn show_finder(&mut self, ui: &mut Ui, locale: Locale) {
        let Some(finder) = &mut self.finder else { return };
        let selection = self.buffer.selection();
        let next = finder.matches.partition_point(|found| found.start < selection.start);
        let is_on_match = finder.matches.get(next) == Some(&selection);
        let (mut stride, mut closes) = (None, false);
        egui::Frame::new().inner_margin(4).show(ui, |ui| {
            ui.allocate_ui_with_layout(
                egui::vec2(ui.available_width(), 24.0),
                Layout::right_to_left(Align::Center),
                |ui| {
                    ui.spacing_mut().button_padding.x = 5.0;
                    ui.spacing_mut().item_spacing.x = 2.0;
                    closes = control(ui, locale.text("find-close")).clicked();
                    stride = control(ui, locale.text("find-next")).clicked().then_some(1);
                    caption(
                        ui,
                        &msg!(
                            "find-count",
                            number = if is_on_match { next + 1 } else { 0 },
                            count = finder.matches.len()
                        )
                        .text(locale),
                    );
                    let field = TextEdit::singleline(&mut finder.query)
                        .id(Id::unique("find"))
                        .hint_text(locale.text("find-hint"));
                    let field = ui.add(field.desired_width(f32::INFINITY).font(egui::TextStyle::Monospace));
                    if field.changed() {
                        finder.search(self.buffer.text());
                        stride = Some(0);
                    }
                    let (enter, escape, shift) = ui.input(|input| {
                        (input.key_pressed(Key::Enter), input.key_pressed(Key::Escape), input.modifiers.shift)
                    });
                    if field.lost_focus() && enter {
                        (stride, finder.wants_focus) = (Some(if shift { -1 } else { 1 }), true);
                    }
                    closes |= field.lost_focus() && escape;
                    if std::mem::take(&mut finder.wants_focus) {
                        field.request_focus();
                    }
                },
            );
        });
        if let Some(stride) = stride.filter(|_| !finder.matches.is_empty()) {
            let next = finder.matches.partition_point(|found| found.start < selection.start) as isize;
            let index = next + if stride > 0 && !is_on_match { 0 } else { stride };
            self.buffer.select(finder.matches[index.rem_euclid(finder.matches.len() as isize) as usize]);
            self.reveal = Some(self.buffer.caret);
        }
        if closes {
            (self.finder, self.wants_focus) = (None, true);
        }
    }
}
