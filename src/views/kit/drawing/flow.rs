//! The flow graph laid out: basic blocks down the page in the order of the code, jumps ahead in lanes
//! on the right and jumps back on the left. Heights are in lines of text.

/// Between one block and the next.
pub const GAP: f64 = 1.4;
/// Between one lane and the next, in points.
const LANE: f64 = 14.0;
/// More jumps than this at once share the outermost lane.
const MOST_LANES: usize = 12;

pub struct FlowDiagram {
    pub blocks: Vec<FlowBlock>,
    pub jumps: Vec<FlowJump>,
    pub height: f64,
    /// What the lanes take on the left and on the right, in points.
    pub margins: [f64; 2],
}

pub struct FlowBlock {
    pub top: f64,
    pub quads: Vec<usize>,
    pub falls_through: bool,
    /// The block that it jumps to.
    pub jump: Option<usize>,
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
    fn is_back(&self) -> bool {
        self.to <= self.from
    }
}

impl FlowDiagram {
    pub fn lay_out(mut blocks: Vec<FlowBlock>) -> Self {
        let mut height = 0.0;
        for block in &mut blocks {
            block.top = height;
            height = block.bottom() + GAP;
        }
        let jump = |(from, block): (usize, &FlowBlock)| Some(FlowJump { from, to: block.jump?, lane: 0 });
        let mut jumps: Vec<FlowJump> = blocks.iter().enumerate().filter_map(jump).collect();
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
        Self { blocks, jumps, height: height - GAP, margins: busy_until.map(|lanes| (lanes.len() + 1) as f64 * LANE) }
    }

    /// The corners of a jump's arrow, beside blocks of some width.
    pub fn route(&self, jump: &FlowJump, width: f64) -> [(f64, f64); 4] {
        let (side, out) = if jump.is_back() { (0.0, -LANE) } else { (width, LANE) };
        let lane = side + out * (jump.lane + 1) as f64;
        let (from, to) = (self.blocks[jump.from].bottom() - 0.7, self.blocks[jump.to].top + 0.5);
        [(side, from), (lane, from), (lane, to), (side, to)]
    }
}
