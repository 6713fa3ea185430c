//! Liveness: where the value of a variable or a temporary may still be read.

use std::ops::RangeInclusive;

use super::Work;
use super::flow::{self, FlowGraph};
use crate::compiler::quads::{Place, QuadId, Quads};

/// Past this many pairs of a block and a place live in it, liveness is given up, and with it the
/// passes that need it. That keeps time and memory linear.
const BUDGET: usize = 8_000_000;

/// Each quadruple has three points: before it, during it, and after it.
pub fn before(quad: usize) -> u32 {
    3 * quad as u32
}

pub fn during(quad: usize) -> u32 {
    before(quad) + 1
}

fn after(quad: usize) -> u32 {
    before(quad) + 2
}

/// For each block, the numbers of the places that are live at its end. Shared variables always are,
/// and are left out. From each use the search goes back along the graph until it meets an assignment.
pub(super) fn live_out(work: &Work, graph: &FlowGraph) -> Option<Vec<Vec<u32>>> {
    let mut exposed = Vec::new();
    let mut assigned = Vec::new();
    let mut assigned_in = vec![usize::MAX; work.place_count()];
    let mut predecessors = vec![Vec::new(); graph.blocks.len()];
    for (block, found) in graph.blocks.iter().enumerate() {
        graph.successors(block).for_each(|next| predecessors[next].push(block));
        for op in found.quads.clone().map(|index| work.op(index)) {
            let read = op.places_read().filter(|&place| !work.is_shared(place)).map(|place| work.number(place));
            exposed.extend(read.filter(|&place| assigned_in[place] != block).map(|place| (place, block)));
            if let Some(place) =
                op.result().map(|place| work.number(place)).filter(|&place| assigned_in[place] != block)
            {
                assigned_in[place] = block;
                assigned.push((place, block));
            }
        }
    }
    exposed.sort_unstable();
    exposed.dedup();
    assigned.sort_unstable();
    let mut live_out = vec![Vec::new(); graph.blocks.len()];
    let mut budget = BUDGET;
    for (place, block) in exposed {
        let mut waiting = predecessors[block].clone();
        while let Some(block) = waiting.pop() {
            if live_out[block].last() != Some(&(place as u32)) {
                budget = budget.checked_sub(1)?;
                live_out[block].push(place as u32);
                if assigned.binary_search(&(place, block)).is_err() {
                    waiting.extend(&predecessors[block]);
                }
            }
        }
    }
    Some(live_out)
}

/// For each place that is not shared, the stretches of points at which it holds a value, in order.
pub(super) fn ranges(work: &Work) -> Option<Vec<Vec<RangeInclusive<u32>>>> {
    let graph = FlowGraph::new(&work.quads.list, &work.quads.labels);
    let mut ranges: Vec<Vec<RangeInclusive<u32>>> = vec![Vec::new(); work.place_count()];
    for (block, live_out) in graph.blocks.iter().zip(live_out(work, &graph)?).rev() {
        // A place is taken to be live from the block's start until its assignment is met.
        let start = before(block.quads.start);
        live_out.into_iter().for_each(|place| ranges[place as usize].push(start..=after(block.quads.end - 1)));
        for index in block.quads.clone().rev() {
            let own = |place: &Place| !work.is_shared(*place);
            if let Some(own) = work.op(index).result().filter(own).map(|place| &mut ranges[work.number(place)]) {
                let end = own.pop_if(|open| *open.start() == start).map_or(after(index), |open| *open.end());
                own.push(after(index)..=end);
            }
            for place in work.op(index).places_read().filter(own) {
                let own = &mut ranges[work.number(place)];
                if own.last().is_none_or(|open| *open.start() != start) {
                    own.push(start..=before(index));
                }
            }
        }
    }
    ranges.iter_mut().for_each(|own| own.reverse());
    Some(ranges)
}

/// Works out again where each temporary is set and last needed. One read inside a loop that it was
/// set outside of is needed to the end of that loop.
pub(super) fn update_temporaries(quads: &mut Quads) {
    let mut loops = flow::loops(&quads.list, &quads.labels).into_iter().peekable();
    let mut open: Vec<std::ops::Range<usize>> = Vec::new();
    quads.temps.iter_mut().for_each(|temp| temp.released_at = temp.set_at);
    for (index, quad) in quads.list.iter().enumerate() {
        while open.pop_if(|range| range.end <= index).is_some() {}
        open.extend(loops.next_if(|range| range.start == index));
        if let Some(Place::Temp(temp)) = quad.op.result() {
            quads.temps[temp].set_at = QuadId::new(index);
            quads.temps[temp].released_at = QuadId::new(index);
        }
        for place in quad.op.places_read() {
            if let Place::Temp(temp) = place {
                let temp = &mut quads.temps[temp];
                let outermost = open.get(open.partition_point(|range| range.start <= temp.set_at.index()));
                temp.released_at = temp.released_at.max(QuadId::new(outermost.map_or(index, |range| range.end - 1)));
            }
        }
    }
}
