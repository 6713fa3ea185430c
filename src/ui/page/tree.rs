//! A tree as boxes and lines. Only what is in view is drawn.

use egui::{Pos2, Rect, Stroke, StrokeKind, Ui, pos2, vec2};

use super::{Holder, Painter};
use crate::ui::theme::{self, Palette};
use crate::ui::widgets::canvas::{Camera, Canvas, LEGIBLE_ZOOM};
use crate::ui::widgets::text::{cells_job, character_width};
use crate::views::kit::drawing::Point;
use crate::views::kit::drawing::diagram::Diagram;
use crate::views::kit::page::TreeFigure;
use crate::views::kit::selection::Target;
use crate::views::kit::table::{Cell, Row, Style};
use crate::views::kit::view::Action;

const LEVEL_HEIGHT: f64 = 54.0;
const BOX_HEIGHT: f64 = 26.0;
/// A line to a parent further off than this runs level, since slanting it would cross other boxes.
const LONGEST_SLANT: f64 = 330.0;
const MAP_POINTS: usize = 600;

struct Scene<'a> {
    figure: &'a TreeFigure<'a>,
    diagram: &'a Diagram,
    is_lit: &'a dyn Fn(Target) -> bool,
    /// The width of a character, which is the layout's unit.
    unit: f64,
    grown: usize,
    current: Option<usize>,
}

pub fn show(ui: &mut Ui, holder: &Holder, figure: &TreeFigure, painter: &Painter) {
    let TreeFigure { outline, diagram, .. } = figure;
    let unit = f64::from(character_width(ui, theme::TEXT_SIZE));
    let grown = outline.len;
    let scene = Scene { figure, diagram, is_lit: painter.is_lit, unit, grown, current: outline.current };
    let id = holder.id.with(("tree", figure.kind));
    let size = [diagram.width * unit, diagram.levels.len() as f64 * LEVEL_HEIGHT];
    let mut canvas =
        Canvas::new(ui, id, &painter.locale.text("panel-diagram"), size, |canvas| scene.first_view(canvas));
    let revealed = painter.to_reveal(holder.key).and_then(|places| outline.locate(&places));
    canvas.follow(ui, scene.current.map(|node| (node, scene.place(node))), revealed.map(|node| scene.place(node)));
    // A node that is folded or unfolded stays under the pointer, while the rest moves.
    if let Some((node, at)) =
        ui.data_mut(|data| data.remove_temp::<(usize, Pos2)>(id.with("held"))).filter(|(node, _)| *node < grown)
    {
        canvas.hold(scene.place(node), at);
    }
    if let Some((node, is_on_fold)) = scene.paint(ui, &canvas) {
        let is_clicked = canvas.response.clicked();
        let folds =
            (canvas.response.double_clicked() || (is_clicked && is_on_fold)) && outline.row(node).folded.is_some();
        painter.point_at((figure.glance)(node).0, holder.key, is_clicked && !folds);
        if folds {
            painter.outbox.send(Action::Fold(node));
            ui.data_mut(|data| data.insert_temp(id.with("held"), (node, canvas.on_screen(scene.place(node)))));
        }
    }
    if let Some(map) = canvas.show_map(ui, &painter.locale.text("panel-map")) {
        scene.paint_map(ui, &canvas, map);
    }
    canvas.finish(ui, painter.locale);
}

impl Scene<'_> {
    fn place(&self, node: usize) -> Point {
        [self.diagram.boxes[node].centre * self.unit, (f64::from(self.diagram.boxes[node].depth) + 0.5) * LEVEL_HEIGHT]
    }

    /// The whole if it can be read, and otherwise the root.
    fn first_view(&self, canvas: &mut Canvas) {
        if canvas.camera.zoom < 0.6 {
            canvas.camera = Camera { centre: self.place(0), zoom: 0.85 };
        }
    }

    /// Returns the node under the pointer, and whether that is on its fold button.
    fn paint(&self, ui: &Ui, canvas: &Canvas) -> Option<(usize, bool)> {
        let ([left, top], [right, bottom]) = (canvas.place_at(canvas.rect.min), canvas.place_at(canvas.rect.max));
        let levels = (top / LEVEL_HEIGHT).max(0.0) as usize
            ..((bottom / LEVEL_HEIGHT).max(0.0) as usize + 2).min(self.diagram.levels.len());
        // Far out, boxes that would fall on the same few pixels are left out.
        let level_stride = levels.len() / (canvas.rect.height() / 12.0).max(1.0) as usize + 1;
        let most_across = (canvas.rect.width() / 4.0).max(1.0) as usize;
        let in_view: Vec<usize> = levels
            .step_by(level_stride)
            .flat_map(|level| {
                let nodes = self.diagram.across(level, left / self.unit..right / self.unit);
                nodes
                    .iter()
                    .step_by(nodes.len() / most_across + 1)
                    .map(|&node| node as usize)
                    .filter(|&node| node < self.grown)
            })
            .collect();
        in_view.iter().filter(|&&node| node > 0).for_each(|&node| self.paint_line(ui, canvas, node));
        in_view
            .iter()
            .fold(None, |hit, &node| self.paint_box(ui, canvas, node).map(|is_on_fold| (node, is_on_fold)).or(hit))
    }

    fn paint_line(&self, ui: &Ui, canvas: &Canvas, node: usize) {
        let ([x, y], [parent_x, parent_y]) = (self.place(node), self.place(self.diagram.boxes[node].parent as usize));
        let (from, to) =
            (canvas.on_screen([parent_x, parent_y + BOX_HEIGHT / 2.0]), canvas.on_screen([x, y - BOX_HEIGHT / 2.0]));
        let stroke = Stroke::new(1.0, Palette::of(ui).dim.gamma_multiply(0.8));
        if (x - parent_x).abs() <= LONGEST_SLANT {
            ui.painter().line_segment([from, to], stroke);
        } else {
            let (middle, reach) = (egui::lerp(from.y..=to.y, 0.3), canvas.rect.x_range().expand(4.0));
            ui.painter().hline(reach.clamp(from.x.min(to.x))..=reach.clamp(from.x.max(to.x)), middle, stroke);
            ui.painter().vline(from.x, from.y..=middle, stroke);
            ui.painter().vline(to.x, middle..=to.y, stroke);
        }
    }

    fn paint_box(&self, ui: &Ui, canvas: &Canvas, node: usize) -> Option<bool> {
        let (palette, painter, zoom) = (Palette::of(ui), ui.painter(), canvas.camera.zoom);
        let size = vec2((self.diagram.boxes[node].width * self.unit * zoom) as f32, (BOX_HEIGHT * zoom) as f32);
        let rect = Rect::from_center_size(canvas.on_screen(self.place(node)), size.max(vec2(2.0, 2.0)));
        let (target, is_token) = (self.figure.glance)(node);
        let is_lit = (self.is_lit)(target);
        if zoom < LEGIBLE_ZOOM {
            let colour = if is_lit || self.current == Some(node) {
                palette.current_edge
            } else if is_token {
                palette.dim
            } else {
                palette.accent
            };
            painter.rect_filled(rect, 1, colour);
            return canvas.response.hover_pos().filter(|&pointer| rect.expand(2.0).contains(pointer)).map(|_| false);
        }
        let Row { cells: mut label, folded, .. } = self.figure.outline.row(node);
        let is_recovered = label.iter().any(|cell| matches!(cell.style, Style::Struck | Style::Invented));
        label.extend((folded == Some(true)).then(|| Cell::new(" …", Style::Accent)));
        let (fill, edge) = match () {
            () if self.current == Some(node) => (palette.current, Stroke::new(2.0, palette.current_edge)),
            () if is_lit => (palette.lit, Stroke::new(2.0, palette.accent)),
            () if is_recovered => (palette.card, Stroke::new(1.5, palette.error)),
            () if is_token => (palette.hover, Stroke::new(1.0, palette.dim)),
            () => (palette.card, Stroke::new(1.0, palette.accent)),
        };
        painter.rect(
            rect,
            if is_token { rect.height() / 2.0 } else { 5.0 * zoom as f32 },
            fill,
            edge,
            StrokeKind::Inside,
        );
        // Sizes in steps keep the number of fonts to be rasterised small.
        let galley =
            painter.layout_job(cells_job(&label, (theme::TEXT_SIZE * zoom as f32 * 2.0).floor() / 2.0, palette));
        painter.galley(rect.center() - galley.size() / 2.0, galley, palette.text);
        let button = Rect::from_center_size(rect.center_bottom() + vec2(0.0, 2.0), vec2(14.0, 14.0));
        let pointer = canvas.response.hover_pos().filter(|&pointer| rect.contains(pointer) || button.contains(pointer));
        if let Some(is_folded) = folded.filter(|&is_folded| is_folded || pointer.is_some()) {
            let (centre, stroke) = (button.center(), Stroke::new(1.0, palette.accent));
            painter.circle(centre, 6.0, palette.card, stroke);
            painter.hline(centre.x - 3.0..=centre.x + 3.0, centre.y, stroke);
            if is_folded {
                painter.vline(centre.x, centre.y - 3.0..=centre.y + 3.0, stroke);
            }
        }
        pointer.map(|pointer| button.contains(pointer))
    }

    fn paint_map(&self, ui: &Ui, canvas: &Canvas, map: Rect) {
        let (stroke, on_map) = (Stroke::new(0.6, Palette::of(ui).dim), |node| canvas.on_map(map, self.place(node)));
        for node in (1..self.grown).step_by(self.grown / MAP_POINTS + 1) {
            let (own, parent) = (on_map(node), on_map(self.diagram.boxes[node].parent as usize));
            ui.painter()
                .line_segment([own, if self.grown > MAP_POINTS { pos2(own.x, parent.y) } else { parent }], stroke);
        }
    }
}
