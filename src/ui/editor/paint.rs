//! Draws the lines in view, with all that is marked on them.

use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, StrokeKind, Ui, Vec2, pos2, vec2};

use super::{Decorations, Editor, grid};
use crate::base::source::Span;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::rows::paint_breakpoint;
use crate::ui::widgets::text::cells_job;
use crate::views::kit::highlight::style_at;
use crate::views::kit::table::Cell;

const TOP_MARGIN: f32 = 5.0;
const BLINK_SECONDS: f64 = 0.55;

/// The geometry of the view.
pub struct Page {
    pub view: Rect,
    pub gutter: f32,
    /// The size of a character.
    pub cell: Vec2,
    pub scroll: Vec2,
}

impl Page {
    pub fn line_and_column(&self, point: Pos2) -> (usize, f32) {
        let from_origin = point - self.view.min + self.scroll - vec2(self.gutter, TOP_MARGIN);
        ((from_origin.y / self.cell.y).max(0.0) as usize + 1, from_origin.x / self.cell.x)
    }

    pub fn row(&self, line: usize) -> Rect {
        let down = (line - 1) as f64 * f64::from(self.cell.y) - f64::from(self.scroll.y);
        Rect::from_min_size(self.view.min + vec2(0.0, TOP_MARGIN + down as f32), vec2(self.view.width(), self.cell.y))
    }

    pub fn x(&self, column: usize) -> f32 {
        self.view.left() + self.gutter + (column as f64 * f64::from(self.cell.x) - f64::from(self.scroll.x)) as f32
    }
}

/// A line in view.
struct Line<'a> {
    number: usize,
    span: Span,
    row: Rect,
    page: &'a Page,
    /// The characters in view, each with its offset in the line and its column. Then the same for their end.
    shown: Vec<(usize, char, usize)>,
}

impl Line<'_> {
    fn x(&self, offset: u32) -> f32 {
        let index = self.shown.partition_point(|&(start, ..)| (start as u32) < offset.saturating_sub(self.span.start));
        self.page.x(self.shown[index.min(self.shown.len() - 1)].2)
    }

    /// The part of a span that is on this line.
    fn rect(&self, span: Span) -> Option<Rect> {
        let touches = span.start <= self.span.end && (span.end > self.span.start || span.start >= self.span.start);
        let line_end = if span.end > self.span.end { self.page.cell.x / 2.0 } else { 0.0 };
        touches.then(|| Rect::from_x_y_ranges(self.x(span.start)..=self.x(span.end) + line_end, self.row.y_range()))
    }

    /// Those on this line, of spans that are in order.
    fn rects(&self, spans: &[Span]) -> impl Iterator<Item = Rect> {
        let in_view = |index: usize| self.span.start + self.shown[index].0 as u32;
        let rest = &spans[spans.partition_point(|span| span.end <= in_view(0))..];
        rest.iter()
            .take_while(move |span| span.start < in_view(self.shown.len() - 1))
            .filter_map(|&span| self.rect(span))
    }
}

impl Editor {
    /// Returns the place of the caret, if its line is in view.
    pub(super) fn paint(&mut self, ui: &Ui, page: &Page, decorations: &Decorations, has_focus: bool) -> Option<Rect> {
        let source = self.buffer.source().clone();
        let (first, first_column) = page.line_and_column(page.view.min + vec2(page.gutter, 0.0));
        let columns = (first_column - 4.0).max(0.0) as usize..(first_column + page.view.width() / page.cell.x) as usize;
        let painter = ui.painter_at(page.view.with_min_x(page.view.left() + page.gutter - 4.0));
        let current_line = decorations.current.map(|span| source.line_of(span.start));
        let mut caret = None;
        for number in (first..=source.line_count()).take(self.lines_in_view + 2) {
            let (span, text) = (source.line_span(number), source.line_text(number));
            let layout = grid::layout(text).map(|(offset, character, column, _)| (offset, character, column));
            let mut shown: Vec<_> =
                layout.skip_while(|found| found.2 < columns.start).take_while(|found| found.2 <= columns.end).collect();
            let end = shown.last().map_or(text.len(), |&(offset, character, _)| offset + character.len_utf8());
            shown.push((end, ' ', grid::column_at(text, end)));
            self.widest = self.widest.max(shown[shown.len() - 1].2 + text.len() - end);
            let line = Line { number, span, row: page.row(number), page, shown };
            paint_gutter(ui, &line, decorations, current_line == Some(number));
            self.paint_marks(&painter, Palette::of(ui), &line, decorations, has_focus);
            self.paint_text(&painter, Palette::of(ui), &line, text, decorations);
            if source.line_of(self.buffer.caret) == number {
                let x = line.x(self.buffer.caret);
                caret = Some(Rect::from_x_y_ranges(x - 0.75..=x + 0.75, line.row.y_range().shrink(2.0)));
            }
        }
        if let Some(caret) = caret.filter(|_| has_focus) {
            self.paint_caret(ui, &painter, page, caret);
        }
        caret
    }

    fn paint_marks(
        &self,
        painter: &Painter,
        palette: &Palette,
        line: &Line,
        decorations: &Decorations,
        has_focus: bool,
    ) {
        let lit = decorations.lit.filter(|span| !span.is_empty()).and_then(|span| line.rect(span));
        for rect in lit.into_iter().chain(line.rects(decorations.occurrences)) {
            painter.rect_filled(rect.shrink2(vec2(-1.0, 1.0)), 3, palette.lit);
        }
        // The first occurrence of a name is its declaration.
        for rect in line.rects(decorations.occurrences.get(..1).unwrap_or_default()) {
            painter.rect_stroke(rect.shrink2(vec2(-1.0, 1.0)), 3, (1.0, palette.accent), StrokeKind::Inside);
        }
        if let Some(rect) =
            decorations.current.filter(|span| span.start >= line.span.start).and_then(|span| line.rect(span))
        {
            painter.rect_stroke(rect.shrink2(vec2(-2.0, 1.0)), 3, (1.0, palette.current_edge), StrokeKind::Inside);
        }
        for rect in self.partners.iter().flat_map(|(_, partners)| line.rects(partners)) {
            let stroke = (1.0, palette.dim);
            painter.rect(
                rect.shrink2(vec2(-1.0, 1.0)),
                2,
                palette.dim.gamma_multiply(0.12),
                stroke,
                StrokeKind::Inside,
            );
        }
        for rect in self.finder.iter().flat_map(|finder| line.rects(&finder.matches)) {
            painter.rect_stroke(rect.shrink2(vec2(-1.0, 1.0)), 2, (1.0, palette.warning), StrokeKind::Inside);
        }
        if let Some(rect) = line.rect(self.buffer.selection()).filter(|_| !self.buffer.selection().is_empty()) {
            painter.rect_filled(rect, 0, palette.accent.gamma_multiply(if has_focus { 0.28 } else { 0.16 }));
        }
        for diagnostic in decorations.diagnostics {
            if let Some(rect) = line.rect(diagnostic.span) {
                paint_wave(
                    painter,
                    rect.with_max_x(rect.right().max(rect.left() + line.page.cell.x)),
                    palette.of_severity(diagnostic.severity),
                );
            }
        }
    }

    fn paint_text(&mut self, painter: &Painter, palette: &Palette, line: &Line, text: &str, decorations: &Decorations) {
        let styles = self.highlighter.line(decorations.extension, text, (decorations.opener)(line.number));
        let mut cells: Vec<Cell> = Vec::new();
        for pair in line.shown.windows(2) {
            let ((_, character, column), style) = (pair[0], style_at(&styles, pair[0].0));
            if cells.last().is_none_or(|last| last.style != style) {
                cells.push(Cell::new("", style));
            }
            if let Some(last) = cells.last_mut() {
                match character {
                    _ if character.is_whitespace() => last.text.extend(std::iter::repeat_n(' ', pair[1].2 - column)),
                    _ if character.is_control() => last.text.push('·'),
                    _ => last.text.push(character),
                }
            }
        }
        let galley = painter.layout_job(cells_job(&cells, theme::TEXT_SIZE, palette));
        painter.galley(
            pos2(line.page.x(line.shown[0].2), line.row.center().y - galley.size().y / 2.0),
            galley,
            palette.text,
        );
    }

    fn paint_caret(&self, ui: &Ui, painter: &Painter, page: &Page, caret: Rect) {
        let palette = Palette::of(ui);
        super::place_input_method(ui, page.view, caret);
        if !self.composing.is_empty() {
            let galley =
                painter.layout_no_wrap(self.composing.clone(), FontId::monospace(theme::TEXT_SIZE), palette.text);
            let rect = Align2::LEFT_CENTER.anchor_size(caret.center(), galley.size());
            painter.rect_filled(rect, 0, palette.lit);
            painter.galley(rect.min, galley, palette.text);
        }
        let (now, is_window_focused) = ui.input(|input| (input.time, input.focused));
        let beats = (now - self.active_at) / BLINK_SECONDS;
        if is_window_focused {
            ui.ctx().request_repaint_after_secs(((1.0 - beats.fract()) * BLINK_SECONDS + 0.03) as f32);
        }
        if !is_window_focused || (beats as u64).is_multiple_of(2) {
            painter.rect_filled(caret, 0, palette.text);
        }
    }
}

fn paint_gutter(ui: &Ui, line: &Line, decorations: &Decorations, is_current: bool) {
    let (palette, painter) = (Palette::of(ui), ui.painter());
    if is_current {
        painter.rect_filled(line.row, 0, palette.current);
        painter.rect_filled(line.row.with_max_x(line.row.left() + 3.0), 0, palette.current_edge);
    }
    let on_line =
        decorations.diagnostics.iter().filter(|found| (line.span.start..=line.span.end).contains(&found.span.start));
    let colour = on_line.map(|found| found.severity).min().map_or(palette.dim, |worst| palette.of_severity(worst));
    let gutter = line.row.with_max_x(line.row.left() + line.page.gutter - 6.0);
    painter.text(
        gutter.right_center() - vec2(6.0, 0.0),
        Align2::RIGHT_CENTER,
        line.number,
        FontId::monospace(theme::TEXT_SIZE),
        colour,
    );
    let is_hovered = ui.rect_contains_pointer(gutter.shrink2(vec2(0.0, 0.5)));
    if let Some(breakpoints) = decorations.breakpoints {
        paint_breakpoint(ui, gutter.left_center() + vec2(10.0, 0.0), breakpoints.contains(&line.number), is_hovered);
    }
}

fn paint_wave(painter: &Painter, rect: Rect, colour: Color32) {
    let points = (0..=(rect.width() / 2.0) as usize)
        .map(|step| pos2(rect.left() + 2.0 * step as f32, rect.bottom() - 1.0 - 2.0 * (step % 2) as f32));
    painter.line(points.collect(), (1.0, colour));
}
