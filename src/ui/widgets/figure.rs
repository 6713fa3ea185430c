//! Paints any drawing on the canvas: a tree, an automaton or syntax diagrams.

use egui::{Align2, Color32, FontId, Id, Rect, Shape, Stroke, StrokeKind, Ui, vec2};

use super::canvas::{Camera, Canvas, LEGIBLE_ZOOM};
use crate::base::messages::Locale;
use crate::ui::theme::Palette;
use crate::views::kit::drawing::{
    Edge, FONT_SIZE, Kind, Look, NO_KEY, Node, Outline, Part, Point, RING_GAP, arrow_head,
};
use crate::views::kit::page::Figure;
use crate::views::kit::table::Style;

/// Below this a drawing opens on a part that can be read, and not whole.
const LEAST_FITTED_ZOOM: f64 = 0.5;
const MOST_DRAWN: usize = 3000;

/// Returns the key of the node or the line under the pointer, and whether it was clicked.
pub fn show(ui: &mut Ui, id: Id, name: &str, figure: &Figure, locale: Locale) -> Option<(usize, bool)> {
    let (drawing, room) = (&figure.drawing, ui.available_rect_before_wrap());
    let size = drawing.size.filter(|_| ui.clip_rect().is_positive())?;
    // Another drawing, or another room for it, gets a view of its own.
    let id = id.with((size.map(f64::to_bits), room.width() as u32 / 8, room.height() as u32 / 8));
    let focus = figure.focus.and_then(|key| Some((key, drawing.place_of(key)?)));
    let mut canvas = Canvas::new(ui, id, name, size, |canvas| {
        if canvas.camera.zoom < LEAST_FITTED_ZOOM {
            let first = drawing.nodes.first().map_or([0.0; 2], |node| node.centre);
            canvas.camera = Camera {
                centre: focus.map_or(first, |(_, place)| place),
                zoom: if drawing.kind == Kind::Rails { 0.9 } else { 0.75 },
            };
        }
    });
    if !canvas.shows_all() {
        canvas.follow(ui, focus, None);
    }
    let [[left, top], [right, bottom]] = [room.min, room.max].map(|corner| canvas.place_at(corner));
    let reaches = |[x0, y0]: Point, [x1, y1]: Point| x1 >= left && x0 <= right && y1 >= top && y0 <= bottom;
    let bound = |edge: &Edge, pick: fn(f64, f64) -> f64, margin: f64| {
        edge.points
            .iter()
            .copied()
            .reduce(|one, other| [0, 1].map(|axis| pick(one[axis], other[axis])))
            .unwrap_or_default()
            .map(|own| own + margin)
    };
    for edge in drawing
        .edges
        .iter()
        .filter(|edge| reaches(bound(edge, f64::min, -30.0), bound(edge, f64::max, 30.0)))
        .take(MOST_DRAWN)
    {
        paint_edge(ui, &canvas, edge, edge.look(&figure.look));
    }
    let corner = |node: &Node, side: f64| [0, 1].map(|axis| node.centre[axis] + side * node.size[axis] / 2.0);
    let mut hovered = None;
    for node in drawing.nodes.iter().filter(|node| reaches(corner(node, -1.0), corner(node, 1.0))).take(MOST_DRAWN) {
        let look = if node.key == NO_KEY { Look::Plain } else { (figure.look)(Part::Node(node.key)) };
        let rect = Rect::from_two_pos(canvas.on_screen(corner(node, -1.0)), canvas.on_screen(corner(node, 1.0)));
        if look != Look::Hidden {
            paint_node(ui, &canvas, node, rect, look);
            for (key, [min, max]) in node.keyed_lines().filter(|&(_, [min, max])| reaches(min, max)) {
                let (band, palette) =
                    (Rect::from_min_max(canvas.on_screen(min), canvas.on_screen(max)), Palette::of(ui));
                match (figure.look)(Part::Node(key)) {
                    Look::Current => _ = ui.painter().rect_filled(band, 0, palette.current),
                    Look::Lit => _ = ui.painter().rect_filled(band, 0, palette.lit),
                    Look::Plain | Look::Hidden => {}
                }
                hovered =
                    hovered.or(canvas.response.hover_pos().filter(|&pointer| band.contains(pointer)).map(|_| key));
            }
            write_lines(ui, &canvas, node);
            hovered = hovered.or(canvas
                .response
                .hover_pos()
                .filter(|&pointer| rect.contains(pointer) && node.key != NO_KEY)
                .map(|_| node.key));
        }
    }
    let pointed = hovered.map(|key| (key, canvas.response.clicked()));
    canvas.finish(ui, locale);
    pointed
}

/// Sizes in steps keep the number of fonts to be rasterised small.
fn write(ui: &Ui, canvas: &Canvas, text: &str, place: Point, anchor: Align2, colour: Color32) {
    if canvas.camera.zoom >= LEGIBLE_ZOOM {
        let font = FontId::monospace((FONT_SIZE * canvas.camera.zoom * 2.0).floor() as f32 / 2.0);
        ui.painter().text(canvas.on_screen(place), anchor, text, font, colour);
    }
}

fn paint_edge(ui: &Ui, canvas: &Canvas, edge: &Edge, look: Look) {
    let palette = Palette::of(ui);
    let stroke = match look {
        Look::Hidden => return,
        Look::Plain => Stroke::new(1.0, palette.dim),
        Look::Lit => Stroke::new(1.5, palette.accent),
        Look::Current => Stroke::new(2.5, palette.current_edge),
    };
    let on_screen = |points: &[Point]| points.iter().map(|&point| canvas.on_screen(point)).collect::<Vec<_>>();
    ui.painter().line(on_screen(&edge.points), stroke);
    if let Some(head) = arrow_head(&edge.points).filter(|_| edge.has_head) {
        ui.painter().add(Shape::convex_polygon(on_screen(&head), stroke.color, Stroke::NONE));
    }
    edge.label.iter().for_each(|(text, place)| {
        write(ui, canvas, text, *place, Align2::CENTER_CENTER, palette.colour(Style::Keyword))
    });
}

fn paint_node(ui: &Ui, canvas: &Canvas, node: &Node, rect: Rect, look: Look) {
    let (palette, painter, zoom) = (Palette::of(ui), ui.painter(), canvas.camera.zoom as f32);
    let (fill, stroke) = match (look, node.outline) {
        (Look::Current, _) => (palette.current, Stroke::new(2.0, palette.current_edge)),
        (Look::Lit, _) => (palette.lit, Stroke::new(2.0, palette.accent)),
        (_, Outline::Bare) => (Color32::TRANSPARENT, Stroke::NONE),
        (_, Outline::Pill) => (palette.hover, Stroke::new(1.0, palette.dim)),
        _ => (palette.card, Stroke::new(1.0, palette.accent)),
    };
    match node.outline {
        Outline::Circle | Outline::DoubleCircle => _ = painter.circle(rect.center(), rect.width() / 2.0, fill, stroke),
        Outline::Pill => _ = painter.rect(rect, rect.height() / 2.0, fill, stroke, StrokeKind::Inside),
        Outline::Box | Outline::Bare => {
            _ = painter.rect(rect.expand2(vec2(0.5, 0.5)), 5.0 * zoom, fill, stroke, StrokeKind::Inside)
        }
    }
    if node.outline == Outline::DoubleCircle {
        painter.circle_stroke(
            rect.center(),
            rect.width() / 2.0 - RING_GAP as f32 * zoom,
            Stroke::new(1.0, stroke.color),
        );
    }
}

fn write_lines(ui: &Ui, canvas: &Canvas, node: &Node) {
    let (palette, in_view) = (Palette::of(ui), canvas.rect.y_range().expand(30.0));
    for (line, place, is_centred) in node.line_places().filter(|own| in_view.contains(canvas.on_screen(own.1).y)) {
        write(
            ui,
            canvas,
            &line.text,
            place,
            if is_centred { Align2::CENTER_CENTER } else { Align2::LEFT_CENTER },
            palette.colour(line.style),
        );
    }
}
