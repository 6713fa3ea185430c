//! The list of words that the one being typed may become.
//!
//! A list that opened by itself leaves Enter and ↑ to the text, until ↓ goes into it.

use egui::{Align2, Area, Button, Event, Id, ImeEvent, Key, Order, Rect, RichText, Sense, Ui, vec2};

use super::Editor;
use crate::base::messages::{Locale, msg};
use crate::base::source::abridged;
use crate::ui::theme::{self, Palette};
use crate::views::kit::guide::{Completions, Guide};

const ROWS_SHOWN: usize = 6;
const ROW_SIZE: egui::Vec2 = vec2(220.0, 20.0);

#[derive(Default)]
pub struct Completer {
    found: Completions,
    chosen: usize,
    is_asked_for: bool,
    /// Whether the words come from a guide to the text as it now stands.
    is_fresh: bool,
}

impl Completer {
    pub fn asked_for() -> Self {
        Self { is_asked_for: true, ..Self::default() }
    }

    pub fn is_shown(&self) -> bool {
        !self.found.words.is_empty() && (self.is_asked_for || self.found.is_welcome)
    }
}

impl Editor {
    /// Returns whether the event was the list's.
    pub(super) fn steer_list(&mut self, event: &Event) -> bool {
        let Some(list) = self.completer.as_mut().filter(|list| list.is_shown()) else { return false };
        let &Event::Key { key, modifiers, pressed: true, .. } = event else { return false };
        let count = list.found.words.len();
        match key {
            _ if modifiers.any() => return false,
            Key::Escape => self.completer = None,
            Key::Tab => self.complete(),
            Key::ArrowDown => {
                list.is_asked_for = true;
                list.chosen = (list.chosen + 1) % count;
            }
            _ if !list.is_asked_for => return false,
            Key::Enter => self.complete(),
            Key::ArrowUp => list.chosen = (list.chosen + count - 1) % count,
            _ => return false,
        }
        true
    }

    /// Typing a word opens the list or narrows it, and anything else that the editor does closes it.
    pub(super) fn follow_typing(&mut self, event: &Event) {
        let is_asked_for = self.completer.as_ref().is_some_and(|list| list.is_asked_for);
        let stays = match event {
            Event::Text(text) | Event::Ime(ImeEvent::Commit(text)) => {
                text.ends_with(|last: char| last.is_alphanumeric() || last == '_')
            }
            Event::Key { key: Key::Backspace, .. } => {
                self.completer.as_ref().is_some_and(|list| self.buffer.caret > list.found.stem.start)
            }
            _ => false,
        };
        self.completer = stays.then(|| Completer { is_asked_for, ..Completer::default() });
    }

    pub(super) fn refresh_list(&mut self, guide: &dyn Guide, is_fresh: bool) {
        let Some(list) = self.completer.as_mut().filter(|list| !list.is_fresh) else { return };
        list.found = guide.completions(self.buffer.source(), self.buffer.caret);
        list.chosen = list.chosen.min(list.found.words.len().saturating_sub(1));
        list.is_fresh = is_fresh;
        if is_fresh && list.is_asked_for && list.found.words.is_empty() {
            self.completer = None;
            self.remark = Some(msg!("editor-no-words"));
        }
    }

    fn complete(&mut self) {
        let Some(Completer { found, chosen, .. }) = self.completer.take() else { return };
        self.buffer.replace(found.stem, &found.words[chosen].text);
        self.wants_focus = true;
    }

    /// `caret` is where the caret was drawn, if it was.
    pub(super) fn show_list(&mut self, ui: &Ui, caret: Option<Rect>, cell_width: f32, locale: Locale) {
        let Some((list, caret)) = self.completer.as_mut().filter(|list| list.is_shown()).zip(caret) else { return };
        let words = &list.found.words;
        let typed = self.buffer.source().slice(list.found.stem).chars().count() as f32;
        let line = caret.translate(vec2(-typed * cell_width - 9.0, 0.0)).expand2(vec2(0.0, 3.0));
        let height = (words.len().min(ROWS_SHOWN) + 2) as f32 * ROW_SIZE.y;
        let area = Area::new(Id::unique("completions")).order(Order::Foreground).sense(Sense::hover());
        let area = if line.bottom() + height < ui.ctx().content_rect().bottom() {
            area.fixed_pos(line.left_bottom())
        } else {
            area.pivot(Align2::LEFT_BOTTOM).fixed_pos(line.left_top())
        };
        let dim = |text: String| RichText::new(text).size(theme::SMALL_SIZE).color(Palette::of(ui).dim);
        let mut clicked = None;
        let rows = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.spacing_mut().button_padding = vec2(5.0, 1.0);
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            let first = (list.chosen + 1).saturating_sub(ROWS_SHOWN);
            for (index, word) in words.iter().enumerate().skip(first).take(ROWS_SHOWN) {
                let row = Button::selectable(index == list.chosen, RichText::new(abridged(&word.text, 40)).monospace());
                let row = row.right_text(dim(locale.text(word.kind_key))).min_size(ROW_SIZE).sense(Sense::CLICK);
                if ui.add(row).clicked() {
                    clicked = Some(index);
                }
            }
            let keys = if list.is_asked_for { "editor-list-keys" } else { "editor-list-tab" };
            egui::Frame::new().inner_margin(4).show(ui, |ui| ui.label(dim(locale.text(keys))));
        };
        area.show(ui.ctx(), |ui| egui::Frame::popup(ui.style()).inner_margin(3).show(ui, rows));
        if let Some(index) = clicked {
            list.chosen = index;
            self.complete();
            ui.ctx().request_repaint();
        }
    }
}
