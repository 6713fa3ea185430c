//! The frame that the three workspaces share.

use egui::{Rect, Ui};

use super::theme::GAP;
use super::transport;
use super::widgets::split::Splitter;
use super::widgets::{stage, strip};
use crate::base::messages::Locale;

pub struct Frame {
    pub strip: Rect,
    pub editor: Rect,
    /// Under the editor.
    pub lower: Rect,
    pub page: Rect,
    pub transport: Rect,
}

impl Frame {
    /// `lower` names the split under the editor, and gives the editor's share of a column of some height.
    pub fn new(ui: &Ui, rect: Rect, locale: Locale, lower: (&'static str, fn(f32) -> f32)) -> Self {
        let (strip, rest) = rect.split_top_bottom_at_y(rect.top() + strip::HEIGHT);
        let (middle, transport) = rest.split_top_bottom_at_y(rest.bottom() - transport::height(rect.width()));
        stage::set(ui, middle.shrink2(egui::vec2(0.0, GAP)), locale);
        let [left, page] = Splitter(ui, locale).columns("editor", middle.shrink2(egui::vec2(0.0, GAP)), 0.3);
        let [editor, lower] = Splitter(ui, locale).rows(lower.0, left, lower.1(left.height()));
        Self { strip, editor, lower, page, transport }
    }
}
