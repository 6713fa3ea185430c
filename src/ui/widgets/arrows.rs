//! Arrows from row to row in a table's margin: jumps, and links between activation records.

use egui::{Color32, Painter, Pos2, Shape, pos2};

const LANES: usize = 4;
const LANE_WIDTH: f32 = 4.0;
pub const WIDTH: f32 = LANES as f32 * LANE_WIDTH + 6.0;

pub struct Arrow {
    /// The heights of its two ends.
    pub from: f32,
    pub to: f32,
    pub colour: Color32,
}

/// `right` is where the arrows start and end. Short ones take the inner lanes.
pub fn paint(painter: &Painter, right: f32, mut arrows: Vec<Arrow>) {
    let reach = painter.clip_rect().y_range().expand(20.0);
    arrows.sort_by(|one, other| (one.from - one.to).abs().total_cmp(&(other.from - other.to).abs()));
    let mut taken: Vec<(usize, f32, f32)> = Vec::new();
    for Arrow { from, to, colour } in arrows {
        let to = to.max(reach.min).min(reach.max);
        let (top, bottom) = (from.min(to), from.max(to));
        let is_free = |lane: &usize| !taken.iter().any(|other| other.0 == *lane && other.1 <= bottom && top <= other.2);
        let lane = (0..LANES).find(is_free).unwrap_or(LANES - 1);
        taken.push((lane, top, bottom));
        let x = (right - 8.0 - lane as f32 * LANE_WIDTH).round() + 0.5;
        let (from, to) = (from.round() + 0.5, to.round() + 0.5);
        paint_arrow(painter, vec![pos2(right - 1.0, from), pos2(x, from), pos2(x, to), pos2(right, to)], colour);
    }
}

/// A line through the points, with a head at the last.
fn paint_arrow(painter: &Painter, points: Vec<Pos2>, colour: Color32) {
    if let [.., before, tip] = points[..] {
        let back = (before - tip).normalized();
        let head = vec![tip, tip + 5.5 * back + 3.0 * back.rot90(), tip + 5.5 * back - 3.0 * back.rot90()];
        painter.add(Shape::convex_polygon(head, colour, egui::Stroke::NONE));
    }
    painter.line(points, (1.0, colour));
}
