//! A tidy layout for trees (Reingold and Tilford 1981), in characters across and levels down.
//!
//! Subtrees are pushed together until their outlines touch, and a parent is centred over its
//! children. Joining two outlines costs the height of the shorter, so the whole is linear.

use std::ops::Range;

const GAP: f64 = 1.5;

#[derive(Clone, Debug)]
pub struct Diagram {
    /// For each node on show.
    pub boxes: Vec<NodeBox>,
    /// For each depth, its nodes from left to right.
    pub levels: Vec<Vec<u32>>,
    pub width: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct NodeBox {
    pub centre: f64,
    pub width: f64,
    pub parent: u32,
    pub depth: u32,
}

/// The left and right edge of each level of a subtree, deepest first, with `shift` still to be added.
#[derive(Default)]
struct Outline {
    edges: Vec<(f64, f64)>,
    shift: f64,
}

impl Diagram {
    /// The nodes are in preorder, and the root is its own parent.
    pub fn lay_out(parents: &[usize], widths: Vec<f64>) -> Self {
        // Until the last pass, a centre is relative to the node's parent.
        let unplaced = |(width, &parent)| NodeBox { centre: 0.0, width, parent: parent as u32, depth: 0 };
        let mut boxes: Vec<NodeBox> = widths.into_iter().zip(parents).map(unplaced).collect();
        let mut finished: Vec<(usize, Outline)> = Vec::new();
        let mut children = Vec::new();
        for node in (0..boxes.len()).rev() {
            let mut below = Outline::default();
            while let Some((child, outline)) = finished.pop_if(|(child, _)| parents[*child] == node) {
                boxes[child].centre = below.add_on_right(outline);
                children.push(child);
            }
            let middle = children.last().map_or(0.0, |&last| boxes[last].centre / 2.0);
            children.drain(..).for_each(|child| boxes[child].centre -= middle);
            below.shift -= middle;
            below.edges.push((-boxes[node].width / 2.0 - below.shift, boxes[node].width / 2.0 - below.shift));
            finished.push((node, below));
        }
        let whole = finished.pop().map(|(_, outline)| outline).unwrap_or_default();
        let (left, right) =
            whole.edges.iter().fold((f64::MAX, f64::MIN), |(left, right), edge| (left.min(edge.0), right.max(edge.1)));
        let mut levels = vec![Vec::new(); whole.edges.len()];
        for node in 0..boxes.len() {
            boxes[node].centre += if node == 0 { -left - whole.shift } else { boxes[parents[node]].centre };
            boxes[node].depth = if node == 0 { 0 } else { boxes[parents[node]].depth + 1 };
            levels[boxes[node].depth as usize].push(node as u32);
        }
        Self { boxes, levels, width: right - left }
    }

    /// The nodes of a level that reach into a stretch across the diagram, and one more on each side.
    pub fn across(&self, level: usize, stretch: Range<f64>) -> &[u32] {
        let nodes = &self.levels[level];
        let edge =
            |node: u32, side: f64| self.boxes[node as usize].centre + side * self.boxes[node as usize].width / 2.0;
        let first = nodes.partition_point(|&node| edge(node, 1.0) < stretch.start);
        let end = nodes.partition_point(|&node| edge(node, -1.0) < stretch.end);
        &nodes[first.saturating_sub(1)..(end.max(first) + 1).min(nodes.len())]
    }
}

impl Outline {
    /// Returns how far right the other's root has to go.
    fn add_on_right(&mut self, mut other: Self) -> f64 {
        let shared = self.edges.iter().rev().zip(other.edges.iter().rev());
        let distance =
            shared.map(|(own, theirs)| own.1 + self.shift + GAP - theirs.0 - other.shift).fold(0.0, f64::max);
        other.shift += distance;
        if other.edges.len() > self.edges.len() {
            std::mem::swap(self, &mut other);
        }
        let difference = other.shift - self.shift;
        for (own, theirs) in self.edges.iter_mut().rev().zip(other.edges.iter().rev()) {
            *own = (own.0.min(theirs.0 + difference), own.1.max(theirs.1 + difference));
        }
        distance
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(128))]

        #[test]
        fn no_boxes_overlap_and_parents_are_centred(shape in prop::collection::vec((0..4usize, 1..20u8), 1..80)) {
            let (mut parents, mut path) = (vec![0], vec![0]);
            for &(climb, _) in &shape[1..] {
                path.truncate(path.len().saturating_sub(climb).max(1));
                parents.push(path[path.len() - 1]);
                path.push(parents.len() - 1);
            }
            let diagram = Diagram::lay_out(&parents, shape.iter().map(|&(_, width)| f64::from(width)).collect());
            for pair in diagram.levels.iter().flat_map(|level| level.windows(2)) {
                let (left, right) = (diagram.boxes[pair[0] as usize], diagram.boxes[pair[1] as usize]);
                prop_assert!(right.centre - left.centre >= (left.width + right.width) / 2.0 + GAP - 1e-6);
            }
            for (node, own) in diagram.boxes.iter().enumerate() {
                prop_assert!(own.centre - own.width / 2.0 > -1e-6 && own.centre + own.width / 2.0 < diagram.width + 1e-6);
                let children: Vec<f64> = (1..parents.len()).filter(|&c| parents[c] == node).map(|c| diagram.boxes[c].centre).collect();
                if let (Some(first), Some(last)) = (children.first(), children.last()) {
                    prop_assert!((own.centre - (first + last) / 2.0).abs() < 1e-6);
                }
            }
        }
    }
}
