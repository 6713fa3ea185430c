//! The field in which a program is given its input.

use egui::text::{CCursor, CCursorRange};
use egui::{Align, Id, Key, Layout, Modifiers, RichText, TextEdit, Ui, vec2};

use super::Painter;
use crate::base::messages::Message;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::card::child;
use crate::ui::widgets::text::message_job;
use crate::views::kit::page::Prompt;
use crate::views::kit::view::Action;

const FIELD_HEIGHT: f32 = 32.0;

/// What is in the input field, and what is wrong with it.
#[derive(Clone, Default)]
struct Field {
    text: String,
    mistake: Option<Message>,
}

/// Returns the place above the field, for what the program has printed.
pub fn show(ui: &mut Ui, prompt: Prompt, painter: &Painter) -> Ui {
    let (above, field) = ui.max_rect().split_top_bottom_at_y(ui.max_rect().bottom() - FIELD_HEIGHT);
    let layout = Layout::left_to_right(Align::Center);
    show_field(&mut child(ui, ("console", "field"), field.shrink2(vec2(8.0, 2.0)), layout), prompt, painter);
    child(ui, ("console", "lines"), above, Layout::top_down(Align::Min))
}

fn show_field(ui: &mut Ui, prompt: Prompt, painter: &Painter) {
    let (id, palette) = (Id::unique("console field"), Palette::of(ui));
    let mut field: Field = ui.data(|data| data.get_temp(id.with("state"))).unwrap_or_default();
    let offers_last = !prompt.last.is_empty() && ui.memory(|memory| memory.has_focus(id));
    if offers_last && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::ArrowUp)) {
        let mut state = TextEdit::load_state(ui.ctx(), id).unwrap_or_default();
        state.cursor.set_char_range(Some(CCursorRange::one(CCursor::new(prompt.last.len()))));
        state.store(ui.ctx(), id);
        field = Field { text: prompt.last, mistake: None };
    }
    let colour = if prompt.is_waiting { palette.accent } else { palette.dim };
    let label = ui.label(RichText::new(prompt.label).monospace().color(colour));
    let hint = prompt.hint.text(painter.locale);
    let edit = TextEdit::singleline(&mut field.text).id(id).hint_text(hint).desired_width(f32::INFINITY);
    let response = ui.add(edit).labelled_by(label.id);
    field.mistake.take_if(|_| response.changed());
    let is_entered = response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    if is_entered {
        match (prompt.read)(&field.text) {
            Ok(values) if values.is_empty() => {}
            Ok(values) => {
                painter.outbox.send(Action::Enter(values));
                field.text.clear();
            }
            Err(mistake) => field.mistake = Some(mistake),
        }
    }
    if is_entered || prompt.takes_keyboard {
        response.request_focus();
    }
    if let Some(mistake) = &field.mistake {
        let job = message_job(mistake, painter.locale, theme::TEXT_SIZE, palette.error);
        egui::Popup::from_response(&response)
            .align(egui::RectAlign::TOP_START)
            .width(response.rect.width())
            .show(|ui| ui.add(egui::Label::new(job).wrap()));
    }
    ui.data_mut(|data| data.insert_temp(id.with("state"), field));
}
