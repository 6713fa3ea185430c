//! Unreachable code: blocks that no path from the start leads to, by jumps or by calls.

use std::collections::BTreeMap;

use super::Work;
use super::flow::FlowGraph;
use crate::compiler::quads::Op;

pub fn run(work: &mut Work) {
    let graph = FlowGraph::new(&work.quads.list, &work.quads.labels);
    let entry = |(number, block): (usize, &super::flow::BasicBlock)| match work.op(block.quads.start) {
        Op::Proc(symbol) => Some((symbol, number)),
        _ => None,
    };
    let procedures: BTreeMap<_, usize> = graph.blocks.iter().enumerate().filter_map(entry).collect();
    let (mut is_reached, mut waiting) = (vec![false; graph.blocks.len()], vec![0]);
    while let Some(block) = waiting.pop() {
        if !std::mem::replace(&mut is_reached[block], true) {
            waiting.extend(graph.successors(block));
            let called =
                |index| if let Op::Call(symbol) = work.op(index) { procedures.get(&symbol).copied() } else { None };
            waiting.extend(graph.blocks[block].quads.clone().filter_map(called));
        }
    }
    for (block, _) in graph.blocks.iter().zip(is_reached).filter(|(_, is_reached)| !is_reached) {
        for index in block.quads.clone() {
            if work.op(index) != Op::Nothing {
                work.remove(index, "why-unreachable", None);
            }
        }
    }
}
