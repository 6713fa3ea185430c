//! A titled panel with controls in its header.

use egui::{Align, Button, Layout, Rect, Response, RichText, StrokeKind, Ui, UiBuilder, pos2, vec2};

use super::stage;
use super::text::{CONTROL_SIZE, fitted, heading_terms, quiet};
use crate::ui::theme::{self, Palette, RADIUS};

pub const HEADER_HEIGHT: f32 = 31.0;
const MARGIN: f32 = 10.0;

pub fn background(ui: &Ui, rect: Rect) {
    let palette = Palette::of(ui);
    ui.painter().rect(rect, RADIUS, palette.card, palette.outline(), StrokeKind::Inside);
}

/// Draws a card and returns the place for its contents. `controls` are added from the right.
pub fn card(ui: &mut Ui, rect: Rect, id: &'static str, title: &str, controls: impl FnOnce(&mut Ui)) -> Ui {
    let Some(rect) = stage::place(ui, id, rect) else {
        let mut hidden =
            child(ui, (id, "body"), Rect::from_min_size(rect.min, egui::Vec2::ZERO), Layout::top_down(Align::Min));
        hidden.set_invisible();
        return hidden;
    };
    background(ui, rect);
    let (header, body) = rect.split_top_bottom_at_y((rect.top() + HEADER_HEIGHT).min(rect.bottom()));
    ui.painter().hline(rect.x_range(), header.bottom() - 0.5, Palette::of(ui).outline());
    let mut header =
        child(ui, (id, "header"), header.shrink2(vec2(MARGIN / 2.0, 1.0)), Layout::right_to_left(Align::Center));
    header.spacing_mut().item_spacing.x = 0.0;
    header.spacing_mut().button_padding = vec2(5.0, 3.0);
    stage::show_menu(&mut header, id, rect, title);
    controls(&mut header);
    let room = header.available_rect_before_wrap();
    let galley =
        fitted(ui, title.to_owned(), theme::strong(theme::TEXT_SIZE), Palette::of(ui).text, room.width() - MARGIN);
    // Beside tabs a title says little, so it gives way to them.
    if !title.is_empty() && (!galley.elided || room.width() > 85.0) {
        let place = Rect::from_min_size(
            pos2(rect.left() + MARGIN + 1.0, room.center().y - galley.size().y / 2.0),
            galley.size(),
        );
        header.new_child(UiBuilder::new().max_rect(place)).label(galley);
        heading_terms(&header, place, title, stage::locale(ui));
    }
    child(ui, (id, "body"), body.shrink(1.0), Layout::top_down(Align::Min))
}

/// A place that clips what is drawn in it.
pub fn child(ui: &mut Ui, id: (&'static str, &'static str), rect: Rect, layout: Layout) -> Ui {
    let rect = Rect::from_min_size(rect.min, rect.size().max(egui::Vec2::ZERO));
    let mut child = ui.new_child(UiBuilder::new().scope_id(egui::Id::unique(id)).max_rect(rect).layout(layout));
    child.shrink_clip_rect(rect);
    child
}

/// A quiet button for a card's header.
pub fn control(ui: &mut Ui, label: impl Into<String>) -> Response {
    ui.add(quiet(ui, label.into()))
}

pub fn menu(ui: &mut Ui, label: &str, contents: impl FnOnce(&mut Ui)) {
    egui::containers::menu::MenuButton::from_button(quiet(ui, format!("{label} ▾"))).ui(ui, contents);
}

/// Text that is only there to be read.
pub fn caption(ui: &mut Ui, text: &str) {
    ui.add_space(MARGIN / 2.0);
    ui.label(RichText::new(text).size(CONTROL_SIZE).color(Palette::of(ui).dim));
}

/// A row of tabs, or a menu where they do not fit.
pub fn tabs<T: Copy + PartialEq>(ui: &mut Ui, chosen: &mut T, tabs: &[(T, String)]) {
    tabs_of_size(ui, chosen, tabs, CONTROL_SIZE);
}

pub fn tabs_of_size<T: Copy + PartialEq>(ui: &mut Ui, chosen: &mut T, tabs: &[(T, String)], size: f32) {
    let palette = Palette::of(ui);
    let width = |label: &String| {
        ui.painter().layout_no_wrap(label.clone(), theme::strong(size), palette.text).size().x
            + 2.0 * ui.spacing().button_padding.x
            + ui.spacing().item_spacing.x
    };
    if tabs.iter().map(|(_, label)| width(label)).sum::<f32>() > ui.available_width() {
        let label = tabs.iter().find(|(value, _)| value == chosen).map_or("", |(_, label)| label);
        return menu(ui, label, |ui| {
            tabs.iter().for_each(|(value, label)| _ = ui.selectable_value(chosen, *value, label))
        });
    }
    let from_right = ui.layout().prefer_right_to_left();
    for index in 0..tabs.len() {
        let (value, label) = &tabs[if from_right { tabs.len() - 1 - index } else { index }];
        let is_chosen = value == chosen;
        let text = RichText::new(label);
        let text = if is_chosen {
            text.font(theme::strong(size)).color(palette.accent)
        } else {
            text.size(size).color(palette.dim)
        };
        let response = ui.add(Button::new(text).frame_when_inactive(false));
        response.widget_info(|| egui::WidgetInfo::selected(egui::accesskit::Role::Tab, true, is_chosen, label));
        heading_terms(ui, response.rect, label, stage::locale(ui));
        if is_chosen {
            ui.painter().hline(
                response.rect.x_range().shrink(5.0),
                ui.max_rect().bottom() - 1.0,
                (2.0, palette.accent),
            );
        }
        if response.clicked() {
            *chosen = *value;
            ui.ctx().request_repaint();
        }
    }
}

/// Shows that a widget that we paint ourselves has the keyboard.
pub fn focus_ring(ui: &Ui, response: &Response) {
    if response.has_focus() {
        ui.painter().rect_stroke(response.rect, RADIUS - 2, (1.0, Palette::of(ui).accent), StrokeKind::Inside);
    }
}

/// Keeps the arrow keys for a widget while it has the focus.
pub fn keep_arrow_keys(ui: &Ui, id: egui::Id) {
    let filter = egui::EventFilter { horizontal_arrows: true, vertical_arrows: true, ..Default::default() };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(id, filter));
}
