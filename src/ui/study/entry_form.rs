//! The form for the message and the actions of a table's empty cell.

use egui::{Align, Button, Id, Key, Layout, Modal, RichText, TextEdit, Ui};

use crate::base::messages::{Locale, msg};
use crate::ui::command::Outbox;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::text::message_job;
use crate::views::kit::view::{Action, EntryForm};

const WIDTH: f32 = 480.0;
const ACTIONS: [&str; 6] = ["POP", "PUSH()", "REPLACE()", "ADVANCE", "RETAIN", "EXIT"];

pub fn show(context: &egui::Context, open: &mut Option<EntryForm>, text: &str, locale: Locale, outbox: &Outbox) {
    let Some(form) = open else { return };
    let frame = egui::Frame::popup(&context.global_style()).inner_margin(18);
    let modal = Modal::new(Id::unique("entry form")).frame(frame).show(context, |ui| {
        let palette = Palette::of(ui);
        ui.set_width(WIDTH);
        ui.label(message_job(&form.title, locale, theme::SENTENCE_SIZE, palette.text));
        let message = field(ui, &mut form.message, locale.text("entry-message"));
        if ui.memory(|memory| memory.focused().is_none()) && !ui.is_sizing_pass() {
            message.request_focus();
        }
        field(ui, &mut form.actions, locale.text("entry-actions"));
        ui.horizontal(|ui| {
            for action in ACTIONS.into_iter().filter(|action| ui.small_button(*action).clicked()) {
                form.actions = format!("{} {action}", form.actions).trim().to_owned();
            }
        });
        ui.add(egui::Label::new(message_job(&msg!("entry-help"), locale, theme::SMALL_SIZE, palette.dim)).wrap());
        ui.add_space(8.0);
        ui.allocate_ui_with_layout(egui::vec2(WIDTH, 26.0), Layout::right_to_left(Align::Center), |ui| {
            answer(ui, form, locale)
        })
        .inner
    });
    if let Some(Some(keeps)) = modal.inner {
        outbox.send(Action::Choose(form.then.0, form.then.1));
        outbox.send(Action::Edit(form.edit(text, keeps)));
    }
    if modal.inner.is_some() || modal.should_close() {
        *open = None;
    }
}

fn field(ui: &mut Ui, text: &mut String, label: String) -> egui::Response {
    ui.add_space(6.0);
    let label = ui.label(label);
    ui.add(TextEdit::singleline(text).font(egui::TextStyle::Monospace).desired_width(f32::INFINITY))
        .labelled_by(label.id)
}

/// Whether to keep the entry or to remove it. Cancel is an answer of neither.
fn answer(ui: &mut Ui, form: &EntryForm, locale: Locale) -> Option<Option<bool>> {
    let (palette, is_filled) = (Palette::of(ui), !form.actions.trim().is_empty());
    let cancel = ui.button(locale.text("answer-cancel")).clicked();
    let remove = form.span.is_some() && ui.button(locale.text("entry-remove")).clicked();
    let save = Button::new(RichText::new(locale.text("entry-save")).color(palette.on_accent)).fill(palette.accent);
    let save = ui.add_enabled(is_filled, save).clicked()
        || (is_filled && !cancel && !remove && ui.input(|input| input.key_pressed(Key::Enter)));
    (cancel || remove || save).then_some((!cancel).then_some(save))
}
