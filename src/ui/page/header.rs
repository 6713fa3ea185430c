//! The editor's header, which its controls share with the tabs of the open files.

use egui::{Color32, FontId, Ui};

use super::Painter;
use super::controls::KEY_WIDTH;
use crate::base::messages::Message;
use crate::ui::widgets::card;
use crate::ui::widgets::text::CONTROL_SIZE;
use crate::views::kit::page::Control;

/// Enough for one name and the menu of the others.
const LEAST_TABS_WIDTH: f32 = 150.0;
/// The menu of the controls that do not fit.
const MORE: &str = "Aa";

impl Painter<'_> {
    /// The controls give way, from the last, before the name of the file does.
    pub(super) fn editor_header(&self, ui: &mut Ui, controls: &[Control]) {
        let room = ui.available_width() - LEAST_TABS_WIDTH;
        let widths: Vec<f32> = controls.iter().map(|control| self.width(ui, control)).collect();
        let fits = |&count: &usize| {
            let more = if count < controls.len() { width_of(ui, format!("{MORE} ▾")) } else { 0.0 };
            widths[..count].iter().sum::<f32>() + more <= room
        };
        let (shown, folded) = controls.split_at((0..=controls.len()).rfind(fits).unwrap_or(0));
        self.controls(ui, shown);
        if !folded.is_empty() {
            card::menu(ui, MORE, |ui| {
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
                folded.iter().for_each(|control| self.in_menu(ui, control));
            });
        }
        self.outbox.leave_for_tabs(ui.allocate_space(ui.available_size()).1);
    }

    pub(super) fn width(&self, ui: &Ui, control: &Control) -> f32 {
        let text = |message: &Message| message.text(self.locale);
        let words = match control {
            Control::Menu(title, _) | Control::Picker(title, ..) => text(title) + " ▾",
            Control::Link(offer, _) => text(&offer.label),
            Control::Caption(caption) | Control::Remark(caption) => text(caption),
            Control::Keys(keys) => return KEY_WIDTH * keys.len() as f32,
            _ => String::new(),
        };
        width_of(ui, words)
    }

    /// A menu's choices are laid out flat, since opening it would close the one that it is in.
    fn in_menu(&self, ui: &mut Ui, control: &Control) {
        let (Control::Menu(_, offers) | Control::Picker(_, offers, _)) = control else {
            return self.controls(ui, [control]);
        };
        for offer in offers {
            if ui.radio(offer.is_chosen, offer.label.text(self.locale)).clicked() {
                self.act(offer.actions.clone());
            }
        }
    }
}

fn width_of(ui: &Ui, words: String) -> f32 {
    let words = ui.painter().layout_no_wrap(words, FontId::proportional(CONTROL_SIZE), Color32::PLACEHOLDER);
    words.size().x + 2.0 * ui.spacing().button_padding.x
}
