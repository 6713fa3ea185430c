//! The flow graph, drawn.

use egui::{Align2, FontId, Pos2, Rect, Stroke, StrokeKind, Ui, pos2, vec2};

use super::{Holder, Painter};
use crate::base::source::abridged;
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::arrows::paint_arrow;
use crate::ui::widgets::canvas::{Camera, Canvas, LEGIBLE_ZOOM};
use crate::views::kit::drawing::flow::{FlowBlock, FlowDiagram, GAP};
use crate::views::kit::page::FlowFigure;
use crate::views::kit::selection::Target;

const LINE: f64 = 18.0;
const BOX_WIDTH: f64 = 270.0;
const LONGEST_TEXT: usize = 32;
/// Far out, no more than this many blocks or jumps are drawn.
const MOST_DRAWN: usize = 400;

struct Scene<'a> {
    figure: &'a FlowFigure<'a>,
    diagram: &'a FlowDiagram,
    is_lit: &'a dyn Fn(Target) -> bool,
    /// Of the boxes.
    left: f64,
}

pub fn show(ui: &mut Ui, holder: &Holder, figure: &FlowFigure, painter: &Painter) {
    let diagram = &*figure.diagram;
    let [left, right] = diagram.margins;
    let scene = Scene { figure, diagram, is_lit: painter.is_lit, left };
    let size = [left + BOX_WIDTH + right, diagram.height * LINE];
    let mut canvas = Canvas::new(ui, holder.id, &holder.name, size, |canvas| {
        if canvas.camera.zoom < 0.7 {
            canvas.camera = Camera { centre: [size[0] / 2.0, 0.0], zoom: 0.9 };
        }
    });
    let place = |quad| [size[0] / 2.0, diagram.height_of(quad) * LINE];
    let revealed = painter.to_reveal(holder.key).and_then(|places| places.quad);
    canvas.follow(ui, figure.current.map(|quad| (figure.step, place(quad))), revealed.map(place));
    if let Some(quad) = scene.paint(ui, &canvas) {
        painter.point_at(Target::Quad(quad), holder.key, canvas.response.clicked());
    }
    canvas.finish(ui, painter.locale);
}

impl Scene<'_> {
    /// Returns the quadruple under the pointer.
    fn paint(&self, ui: &Ui, canvas: &Canvas) -> Option<usize> {
        let [top, bottom] = [canvas.rect.min, canvas.rect.max].map(|corner| canvas.place_at(corner)[1] / LINE);
        let blocks = &self.diagram.blocks;
        let in_view = blocks.partition_point(|block| block.bottom() + GAP < top)
            ..blocks.partition_point(|block| block.top < bottom);
        let at = |x: f64, line: f64| canvas.on_screen([self.left + x, line * LINE]);
        let near = |point: Pos2| pos2(point.x, point.y.clamp(canvas.rect.top() - 20.0, canvas.rect.bottom() + 20.0));
        let crossing = self
            .diagram
            .jumps
            .iter()
            .filter(|jump| jump.from.min(jump.to) < in_view.end && jump.from.max(jump.to) >= in_view.start);
        for jump in crossing.take(MOST_DRAWN) {
            let corners = self.diagram.route(jump, BOX_WIDTH).map(|(x, line)| near(at(x, line)));
            paint_arrow(ui.painter(), corners.into(), Palette::of(ui).accent);
        }
        in_view.clone().step_by(in_view.len() / MOST_DRAWN + 1).fold(None, |hit, index| {
            let block = &blocks[index];
            if block.falls_through {
                let points = [block.bottom(), block.bottom() + GAP].map(|line| at(BOX_WIDTH / 2.0, line));
                paint_arrow(ui.painter(), points.into(), Palette::of(ui).dim);
            }
            self.paint_block(ui, canvas, index, block, top..bottom).or(hit)
        })
    }

    fn paint_block(
        &self,
        ui: &Ui,
        canvas: &Canvas,
        number: usize,
        block: &FlowBlock,
        view: std::ops::Range<f64>,
    ) -> Option<usize> {
        let (palette, painter, zoom) = (Palette::of(ui), ui.painter(), canvas.camera.zoom as f32);
        let band = |top: f64, bottom: f64| {
            Rect::from_min_max(
                canvas.on_screen([self.left, top * LINE]),
                canvas.on_screen([self.left + BOX_WIDTH, bottom * LINE]),
            )
        };
        painter.rect(
            band(block.top, block.bottom()),
            5.0 * zoom,
            palette.card,
            Stroke::new(1.0, palette.dim),
            StrokeKind::Outside,
        );
        if canvas.camera.zoom < LEGIBLE_ZOOM {
            return None;
        }
        let font = FontId::monospace((theme::TEXT_SIZE * zoom * 2.0).floor() / 2.0);
        let write = |rect: Rect, text: String, colour| {
            painter.text(rect.left_center() + vec2(8.0 * zoom, 0.0), Align2::LEFT_CENTER, text, font.clone(), colour)
        };
        painter.rect_filled(band(block.top, block.top + 1.0), 5.0 * zoom, palette.hover);
        write(band(block.top, block.top + 1.0), format!("B{}", number + 1), palette.accent);
        let lines = block
            .quads
            .iter()
            .enumerate()
            .skip((view.start - block.top - 2.0).max(0.0) as usize)
            .take((view.end - view.start) as usize + 3);
        lines.fold(None, |hit, (line, &quad)| {
            let rect = band(block.top + 1.1 + line as f64, block.top + 2.1 + line as f64);
            let is_current = self.figure.current == Some(quad);
            if is_current || (self.is_lit)(Target::Quad(quad)) {
                painter.rect_filled(rect, 0, if is_current { palette.current } else { palette.lit });
            }
            write(rect, abridged(&(self.figure.text)(quad), LONGEST_TEXT), palette.text);
            hit.or(canvas.response.hover_pos().filter(|&pointer| rect.contains(pointer)).map(|_| quad))
        })
    }
}
