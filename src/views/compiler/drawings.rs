//! The compiler's trees and its flow graph as drawings.

use crate::base::source::abridged;
use crate::compiler::pipeline::Front;
use crate::compiler::quads::optimise::flow::{BasicBlock, FlowGraph};
use crate::compiler::quads::{Label, Op, Quad};
use crate::views::compiler::quads;
use crate::views::compiler::tree::TreeView;
use crate::views::kit::drawing::flow::{FlowBlock, FlowDiagram, GAP};
use crate::views::kit::drawing::{Drawing, Edge, Kind, LINE_HEIGHT, Node, Outline};
use crate::views::kit::table::{Cell, Style};

/// In the flow graph a block's key is its number, and the quadruples' keys start here.
pub const FIRST_QUAD_KEY: usize = usize::MAX / 2;

/// The first `grown` nodes of a tree.
pub fn tree(front: &Front, tree: &TreeView, grown: usize) -> Drawing {
    let node = |(index, shown): (usize, &crate::views::compiler::tree::Shown)| {
        let label = shown.item.label(front);
        let text = label
            .iter()
            .map(|cell| cell.text.as_str())
            .chain((shown.folded == Some(true)).then_some(" …"))
            .collect::<String>();
        let (outline, style) = (
            if shown.item.is_token(front) { Outline::Pill } else { Outline::Box },
            label.last().map(|cell| cell.style),
        );
        (
            Node::new(index, outline, vec![Cell::new(text, style.unwrap_or_default())]),
            (index > 0).then_some(shown.parent as usize),
        )
    };
    Drawing::forest(tree.nodes[..grown].iter().enumerate().map(node).collect())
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
