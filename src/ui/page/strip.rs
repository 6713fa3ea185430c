//! The strip of pages across the top: an overview, then the phases in order.

use egui::accesskit::Role;
use egui::{Align, Align2, FontId, Layout, Rect, Sense, StrokeKind, Ui, WidgetInfo, vec2};
use egui_extras::{Size, StripBuilder};

use crate::ui::command::{Command, Outbox};
use crate::ui::theme::{self, Palette, RADIUS};
use crate::ui::widgets::card::{child, focus_ring};
use crate::ui::widgets::text::fitted;

pub const HEIGHT: f32 = 44.0;
const GAP: f32 = 14.0;

pub struct Tab {
    pub title: String,
    pub status: String,
    pub has_errors: bool,
    pub is_chosen: bool,
    /// Whether a replay of the whole is in this phase.
    pub is_current: bool,
    /// Whether it follows on from the tab before.
    pub follows: bool,
}

pub fn show(ui: &mut Ui, rect: Rect, tabs: &[Tab], outbox: &Outbox) {
    let mut ui = child(ui, ("strip", ""), rect, Layout::left_to_right(Align::Min));
    ui.spacing_mut().item_spacing.x = GAP;
    StripBuilder::new(&mut ui).sizes(Size::remainder(), tabs.len()).horizontal(|mut strip| {
        for (index, tab) in tabs.iter().enumerate() {
            strip.cell(|ui| {
                if show_tab(ui, tab, index + 1) {
                    outbox.send(Command::Page(index));
                }
            });
        }
    });
}

/// Ctrl and its digit open a tab.
fn show_tab(ui: &mut Ui, tab: &Tab, digit: usize) -> bool {
    let (palette, rect) = (Palette::of(ui), ui.max_rect());
    let title = format!("{digit} {}", tab.title);
    let response = ui.allocate_rect(rect, Sense::click());
    response.widget_info(|| WidgetInfo::selected(Role::Tab, true, tab.is_chosen, format!("{title}, {}", tab.status)));
    let (fill, edge) = match () {
        () if tab.is_chosen => (palette.lit, palette.accent),
        () if tab.is_current => (palette.current, palette.current_edge),
        () if response.hovered() => (palette.hover, palette.dim),
        () => (palette.card, palette.border),
    };
    ui.painter().rect(rect, RADIUS, fill, (1.0, edge), StrokeKind::Inside);
    let (status, colour) =
        if tab.has_errors { (format!("✗ {}", tab.status), palette.error) } else { (tab.status.clone(), palette.dim) };
    let margin = if rect.width() < 140.0 { 5.0 } else { 11.0 };
    let lines = [
        (
            title,
            theme::strong(if rect.width() < 120.0 { theme::SMALL_SIZE } else { theme::TEXT_SIZE }),
            palette.text,
            6.0,
        ),
        (status, FontId::proportional(theme::SMALL_SIZE), colour, 23.0),
    ];
    let mut is_cut = false;
    for (text, font, colour, down) in lines {
        let fit = |text: &str| fitted(ui, text.to_owned(), font.clone(), colour, rect.width() - margin - 2.0);
        let whole = fit(&text);
        is_cut |= whole.elided;
        // Of two counts, one whole says more than two cut short.
        let galley = text
            .rsplit_once(", ")
            .filter(|_| whole.elided)
            .map_or(whole, |(errors, last)| fit(if tab.has_errors { errors } else { last }));
        ui.painter().galley(rect.min + vec2(margin, down), galley, colour);
    }
    if tab.follows {
        ui.painter().text(
            rect.left_center() - vec2(GAP / 2.0, 0.0),
            Align2::CENTER_CENTER,
            "›",
            FontId::proportional(14.0),
            palette.dim,
        );
    }
    focus_ring(ui, &response);
    if is_cut { response.on_hover_text(&tab.status).clicked() } else { response.clicked() }
}
