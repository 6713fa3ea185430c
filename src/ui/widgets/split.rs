//! Divides a rectangle in two, at a place that can be dragged.

use egui::accesskit::Role;
use egui::{CursorIcon, Id, Key, Rangef, Rect, Sense, Ui, WidgetInfo};

use super::card::keep_arrow_keys;
use crate::base::messages::Locale;
use crate::ui::theme::{GAP, Palette};

/// The least that either part can be dragged to.
const LEAST_SIZE: f32 = 64.0;

pub struct Splitter<'a>(pub &'a Ui, pub Locale);

impl Splitter<'_> {
    /// `share` is the first part's, until the user moves the split.
    pub fn columns(&self, id: &'static str, rect: Rect, share: f32) -> [Rect; 2] {
        self.split(id, rect, share, 0)
    }

    pub fn rows(&self, id: &'static str, rect: Rect, share: f32) -> [Rect; 2] {
        self.split(id, rect, share, 1)
    }

    fn split(&self, id: &'static str, rect: Rect, share: f32, axis: usize) -> [Rect; 2] {
        let whole = Rangef::new(rect.min[axis], rect.max[axis]);
        let part = |range: Rangef| {
            let mut part = rect;
            part.min[axis] = range.min;
            part.max[axis] = range.max;
            part
        };
        let (Self(ui, locale), id, span) = (self, Id::unique(("split", id)), whole.span().max(1.0));
        let least = (LEAST_SIZE / span).min(0.5);
        let mut share = ui.data(|data| data.get_temp(id)).unwrap_or(share).clamp(least, 1.0 - least);
        let at = (whole.min + share * span).round();
        let response = ui.interact(
            part(Rangef::point(at).expand(GAP / 2.0)),
            id,
            if super::stage::is_enlarged(ui) { Sense::hover() } else { Sense::drag() },
        );
        response.widget_info(|| WidgetInfo::labeled(Role::Splitter, true, locale.text("window-split")));
        let before = share;
        if let Some(pointer) = response.interact_pointer_pos() {
            share = (pointer[axis] - whole.min) / span;
        }
        if response.has_focus() {
            keep_arrow_keys(ui, id);
            let presses = |keys: [Key; 2]| ui.input(|input| input.num_presses(keys[axis])) as f32;
            share += 0.02 * (presses([Key::ArrowRight, Key::ArrowDown]) - presses([Key::ArrowLeft, Key::ArrowUp]));
        }
        if share != before {
            ui.data_mut(|data| data.insert_temp(id, share));
            ui.ctx().request_repaint();
        }
        if (response.hovered() && response.sense.senses_drag()) || response.dragged() || response.has_focus() {
            ui.painter().rect_filled(part(Rangef::point(at).expand(1.0)), 1, Palette::of(ui).accent);
        }
        response.on_hover_and_drag_cursor([CursorIcon::ResizeHorizontal, CursorIcon::ResizeVertical][axis]);
        [Rangef::new(whole.min, at - GAP / 2.0), Rangef::new(at + GAP / 2.0, whole.max)].map(part)
    }
}
