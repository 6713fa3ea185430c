//! The compiler's trees and its flow graph as drawings.

use std::sync::Arc;

use crate::base::source::{Span, abridged};
use crate::compiler::pipeline::Front;
use crate::compiler::quads::optimise::flow::{BasicBlock, FlowGraph};
use crate::compiler::quads::{Label, Op, Quad};
use crate::views::compiler::quads;
use crate::views::compiler::tree::{Shown, TreeView};
use crate::views::kit::drawing::closeup::Growing;
use crate::views::kit::drawing::flow::{FlowBlock, FlowDiagram, GAP};
use crate::views::kit::drawing::{Drawing, Edge, Kind, LINE_HEIGHT, Node, Outline};
use crate::views::kit::table::{Cell, Style};

/// In the flow graph a block's key is its number, and the quadruples' keys start here.
pub const FIRST_QUAD_KEY: usize = usize::MAX / 2;

/// The first `grown` nodes of a tree.
#[derive(Clone)]
pub struct GrownTree<'a> {
    pub front: &'a Front,
    pub view: Arc<TreeView>,
    pub grown: usize,
}

impl GrownTree<'_> {
    pub fn whole(&self) -> Drawing {
        Drawing::forest((0..self.grown).map(|node| (self.label(node), self.parent(node))).collect())
    }
}

impl Growing for GrownTree<'_> {
    fn has(&self, node: usize) -> bool {
        node < self.grown
    }

    fn parent(&self, node: usize) -> Option<usize> {
        (node > 0).then_some(self.view.nodes[node].parent as usize)
    }

    fn children(&self, node: Option<usize>) -> Vec<usize> {
        let nodes = &self.view.nodes;
        let under = node.map_or(0..self.grown, |node| node + 1..self.grown.min(nodes[node].end as usize));
        let inside = |child: usize| under.contains(&child).then_some(child);
        std::iter::successors(inside(under.start), |&child| inside(nodes[child].end as usize)).collect()
    }

    fn is_leaf(&self, node: usize) -> bool {
        self.grown.min(self.view.nodes[node].end as usize) == node + 1
    }

    fn label(&self, node: usize) -> Node {
        let Shown { item, folded, .. } = self.view.nodes[node];
        let mut label = item.label(self.front);
        if let Some(last) = label.last_mut().filter(|_| folded == Some(true)) {
            last.text += " …";
        }
        Node::of_cells(node, if item.is_token(self.front) { Outline::Pill } else { Outline::Box }, &label)
    }

    fn text(&self, siblings: &[usize], most: usize) -> String {
        let span = |node: &usize| self.view.nodes[*node].item.span(self.front);
        let Some((first, last)) = siblings.first().map(span).zip(siblings.last().map(span)) else {
            return String::new();
        };
        let unread = self.view.nodes.get(self.grown).map_or(u32::MAX, |_| span(&self.grown).start);
        let read = Span { start: first.start, end: last.end.min(unread).max(first.start) };
        let words = self.front.syntax.source.slice(read).split_whitespace().take(most);
        words.flat_map(|word| [' '].into_iter().chain(word.chars())).skip(1).take(most).collect()
    }
}

fn flow_diagram(list: &[Quad], labels: &[Label]) -> FlowDiagram {
    let block = |block: &BasicBlock| {
        let quads = block.quads.clone().filter(|&index| list[index].op != Op::Nothing).collect();
        FlowBlock { top: 0.0, quads, falls_through: block.falls_through, jump: block.jump }
    };
    FlowDiagram::lay_out(FlowGraph::new(list, labels).blocks.iter().map(block).collect())
}

pub fn flow(front: &Front, list: &[Quad], labels: &[Label]) -> Drawing {
    let diagram = flow_diagram(list, labels);
    let node = |(index, block): (usize, &FlowBlock)| {
        let lines =
            block.quads.iter().map(|quad| Cell::plain(abridged(&quads::text(front, list[*quad].op, false), 60)));
        let lines = [Cell::new(format!("B{}", index + 1), Style::Accent)].into_iter().chain(lines).collect();
        Node {
            line_keys: block.quads.iter().map(|quad| FIRST_QUAD_KEY + quad).collect(),
            ..Node::new(index, Outline::Box, lines)
        }
    };
    let mut nodes: Vec<Node> = diagram.blocks.iter().enumerate().map(node).collect();
    let [left, margin] = diagram.margins;
    let width = nodes.iter().map(|node| node.size[0]).fold(0.0, f64::max);
    let at = |x: f64, line: f64| [left + x, line * LINE_HEIGHT];
    let arrow = |ends, points| Edge { has_head: true, ..Edge::line(ends, points) };
    let mut edges = Vec::new();
    for (index, (node, block)) in nodes.iter_mut().zip(&diagram.blocks).enumerate() {
        (node.centre, node.size) =
            (at(width / 2.0, (block.top + block.bottom()) / 2.0), [width, (block.bottom() - block.top) * LINE_HEIGHT]);
        let down = [block.bottom(), block.bottom() + GAP].map(|line| at(width / 2.0, line));
        edges.extend(block.falls_through.then(|| arrow([index, index + 1], down.into())));
    }
    for jump in &diagram.jumps {
        edges.push(arrow([jump.from, jump.to], diagram.route(jump, width).map(|(x, line)| at(x, line)).into()));
    }
    Drawing { kind: Kind::Flow, size: Some([left + width + margin, diagram.height * LINE_HEIGHT]), nodes, edges }
}
