//! As much of a drawing as fits a window, round what the step is about.

use std::sync::Arc;

use crate::views::kit::drawing::{Drawing, Edge, LINE_HEIGHT, Look, NO_KEY, Node, Point, area};
use crate::views::kit::page::Figure;

/// How far outside the window a point may lie. TeX cannot measure much further.
const FURTHEST: f64 = 4000.0;
/// An edge's label reaches about this far from its line.
const LABEL_REACH: f64 = 120.0;

/// The result has the window's size, and nothing that is hidden or wholly outside it.
pub fn crop<'a>(figure: Figure<'a>, focus: Option<Point>, window: Point) -> Figure<'a> {
    let (drawing, look) = (&figure.drawing, &figure.look);
    let size = drawing.size.unwrap_or_default();
    let shown = || drawing.nodes.iter().filter(|node| node.look(look) != Look::Hidden);
    let current = || shown().find(|node| node.look(look) == Look::Current);
    let first = || shown().find(|node| node.key != NO_KEY);
    let centre = focus.or_else(|| Some(current().or_else(first)?.centre)).unwrap_or_default();
    let origin = [0, 1].map(|axis| match size[axis] - window[axis] {
        excess if excess <= 0.0 => excess / 2.0,
        excess => (centre[axis] - window[axis] / 2.0).clamp(0.0, excess),
    });
    let view = Window { origin, size: window };
    let nodes = shown().filter_map(|node| view.node(node)).collect();
    let edges = drawing.edges.iter().filter(|edge| edge.look(look) != Look::Hidden);
    let edges = edges.filter_map(|edge| view.edge(edge)).collect();
    Figure { drawing: Arc::new(Drawing { kind: drawing.kind, size: Some(window), nodes, edges }), ..figure }
}

struct Window {
    origin: Point,
    size: Point,
}

impl Window {
    /// Whether some points, with a margin round them, reach into it.
    fn meets(&self, points: &[Point], margin: Point) -> bool {
        area::reaches(points, margin, [self.origin, [0, 1].map(|axis| self.origin[axis] + self.size[axis])])
    }

    /// A point that is far away comes nearer along its line of sight.
    fn place(&self, point: Point) -> Point {
        let [x, y] = [0, 1].map(|axis| point[axis] - self.origin[axis]);
        let share = (FURTHEST / x.hypot(y)).min(1.0);
        [x * share, y * share]
    }

    /// A tall box keeps only its lines that are in view or nearly so.
    fn node(&self, node: &Node) -> Option<Node> {
        if !self.meets(&[node.centre], node.size.map(|length| length / 2.0)) {
            return None;
        }
        let top = self.origin[1] - 4.0 * LINE_HEIGHT;
        let bottom = self.origin[1] + self.size[1] + 4.0 * LINE_HEIGHT;
        let above = node.line_places().filter(|(_, place, _)| place[1] < top).count();
        let below = node.line_places().filter(|(_, place, _)| place[1] > bottom).count();
        Some(Node {
            lines: node.lines[above..node.lines.len() - below].to_vec(),
            line_keys: node.line_keys.get(above..).unwrap_or_default().to_vec(),
            centre: self.place([node.centre[0], node.centre[1] + (above as f64 - below as f64) * LINE_HEIGHT / 2.0]),
            size: [node.size[0], node.size[1] - (above + below) as f64 * LINE_HEIGHT],
            ..*node
        })
    }

    fn edge(&self, edge: &Edge) -> Option<Edge> {
        self.meets(&edge.points, [LABEL_REACH, 2.0 * LINE_HEIGHT]).then(|| Edge {
            points: edge.points.iter().map(|&point| self.place(point)).collect(),
            label: edge.label.clone().map(|(text, place)| (text, self.place(place))),
            ..*edge
        })
    }
}
