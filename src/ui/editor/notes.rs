//! What the editor says beside the text and under it. Nothing here is drawn over code.

use egui::{Align2, FontId, Id, Label, Rect, Sense, StrokeKind, Ui, UiBuilder, WidgetInfo, vec2};

use super::paint::Page;
use super::{Decorations, Editor, grid};
use crate::base::messages::Locale;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::text::message_job;

const PADDING: egui::Vec2 = vec2(8.0, 3.0);
/// Between a line's end and its note.
const DISTANCE: f32 = 12.0;

impl Editor {
    /// The line that the note is about and the column where it ends, if the note fits in what is left of `width`.
    pub(super) fn room_for_note(
        &self,
        ui: &Ui,
        decorations: &Decorations,
        width: f32,
        cell: f32,
    ) -> Option<(usize, usize)> {
        let source = self.buffer.source();
        let line = source.line_of(decorations.current.filter(|_| !decorations.note.is_empty())?.start);
        let end = grid::column_at(source.line_text(line), usize::MAX);
        let note = ui.painter().layout_no_wrap(decorations.note.clone(), note_font(), Palette::of(ui).text);
        (end as f32 * cell + DISTANCE + note.size().x + PADDING.x <= width).then_some((line, end))
    }

    /// Takes the foot of the view for the last command's remark, or else for a note that has no room on its line.
    pub(super) fn show_foot(&self, ui: &mut Ui, view: Rect, note: Option<&str>, locale: Locale) -> Rect {
        let palette = Palette::of(ui);
        let (mut job, fill) = match (&self.remark, note) {
            (Some(remark), _) => (message_job(remark, locale, theme::TEXT_SIZE, palette.text), palette.lit),
            (None, Some(note)) => {
                (egui::text::LayoutJob::simple(note.to_owned(), note_font(), palette.text, 0.0), palette.current)
            }
            (None, None) => return view,
        };
        job.wrap.max_width = (view.width() - 2.0 * PADDING.x).max(1.0);
        let galley = ui.painter().layout_job(job);
        let top = (view.bottom() - galley.size().y - 2.0 * PADDING.y).max(view.top());
        let (text, foot) = view.split_top_bottom_at_y(top);
        let corners = egui::CornerRadius { nw: 0, ne: 0, ..egui::CornerRadius::same(theme::RADIUS - 1) };
        ui.painter().rect_filled(foot, corners, fill);
        ui.painter().hline(foot.x_range(), foot.top(), palette.outline());
        let place = Rect::from_min_size(foot.min + PADDING, galley.size());
        ui.new_child(UiBuilder::new().max_rect(place)).add(Label::new(galley));
        text
    }
}

pub fn paint_note(ui: &Ui, page: &Page, (line, column): (usize, usize), note: &str) {
    let palette = Palette::of(ui);
    let painter = ui.painter_at(page.view.with_min_x(page.view.left() + page.gutter));
    let galley = painter.layout_no_wrap(note.to_owned(), note_font(), palette.text);
    let place = egui::pos2(page.x(column) + DISTANCE, page.row(line).center().y);
    let rect = Align2::LEFT_CENTER.anchor_size(place, galley.size());
    painter.rect(rect.expand2(vec2(4.0, 1.0)), 4, palette.card, (1.0, palette.current_edge), StrokeKind::Inside);
    if page.view.intersects(rect) {
        ui.interact(rect, Id::unique("editor note"), Sense::hover())
            .widget_info(|| WidgetInfo::labeled(egui::accesskit::Role::Label, true, note));
    }
    painter.galley(rect.min, galley, palette.text);
}

fn note_font() -> FontId {
    FontId::proportional(theme::SMALL_SIZE)
}
