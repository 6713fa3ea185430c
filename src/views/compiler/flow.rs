//! The flow graph laid out: basic blocks down the page in the order of the code, jumps ahead in lanes
//! on the right and jumps back on the left. Heights are in lines of text.

use crate::compiler::quads::optimise::flow::FlowGraph;
use crate::compiler::quads::{Label, Op, Quad, QuadId};

/// Between one block and the next.
pub const GAP: f64 = 1.4;
/// More jumps than this at once share the outermost lane.
const MOST_LANES: usize = 12;

pub struct FlowDiagram {
    pub blocks: Vec<FlowBlock>,
    pub jumps: Vec<FlowJump>,
    pub height: f64,
    /// How many lanes there are on the left and on the right.
    pub lanes: [usize; 2],
}

pub struct FlowBlock {
    pub top: f64,
    pub quads: Vec<QuadId>,
    pub falls_through: bool,
}

pub struct FlowJump {
    pub from: usize,
    pub to: usize,
    pub lane: usize,
}

impl FlowBlock {
    /// It has a line for its name above those of its quadruples.
    pub fn bottom(&self) -> f64 {
        self.top + self.quads.len() as f64 + 1.2
    }
}

impl FlowJump {
    pub fn is_back(&self) -> bool {
        self.to <= self.from
    }
}

impl FlowDiagram {
    pub fn new(list: &[Quad], labels: &[Label]) -> Self {
        let graph = FlowGraph::new(list, labels);
        let (mut blocks, mut height) = (Vec::new(), 0.0);
        for block in &graph.blocks {
            let quads = block.quads.clone().filter(|&index| list[index].op != Op::Nothing).map(QuadId::new).collect();
            let block = FlowBlock { top: height, quads, falls_through: block.falls_through };
            height = block.bottom() + GAP;
            blocks.push(block);
        }
        let jump = |(from, block): (usize, &crate::compiler::quads::optimise::flow::BasicBlock)| {
            Some(FlowJump { from, to: block.jump?, lane: 0 })
        };
        let mut jumps: Vec<FlowJump> = graph.blocks.iter().enumerate().filter_map(jump).collect();
        // Taken in the order in which they end, inner jumps get inner lanes.
        jumps.sort_by_key(|jump| (jump.from.max(jump.to), std::cmp::Reverse(jump.from.min(jump.to))));
        let mut busy_until: [Vec<usize>; 2] = Default::default();
        for jump in &mut jumps {
            let lanes = &mut busy_until[usize::from(!jump.is_back())];
            let is_in_the_way = |&end: &usize| end > jump.from.min(jump.to);
            jump.lane = lanes.iter().rposition(is_in_the_way).map_or(0, |lane| lane + 1).min(MOST_LANES - 1);
            lanes.resize(lanes.len().max(jump.lane + 1), 0);
            lanes[jump.lane] = jump.from.max(jump.to);
        }
        Self { blocks, jumps, height: height - GAP, lanes: busy_until.map(|lanes| lanes.len()) }
    }

    /// The height of a quadruple's line, or of the place where it was.
    pub fn height_of(&self, quad: QuadId) -> f64 {
        let Some(block) = self.blocks[..self.blocks.partition_point(|block| block.quads[0] <= quad)].last() else {
            return 0.0;
        };
        block.top + 1.5 + block.quads.partition_point(|&other| other < quad) as f64
    }
}
