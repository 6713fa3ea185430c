//! The layout of activation records.
//!
//! The stack grows down from the top of memory, so a full stack faults at a negative address and
//! overwrites nothing. From a record's own address down come the dynamic link, the static link, the
//! return address, the variables and the temporaries.

use crate::compiler::ast::BlockId;
use crate::compiler::quads::optimise::Homes;
use crate::compiler::quads::{Place, Quads, TempId};
use crate::compiler::semantics::Analysis;

pub const DYNAMIC_LINK: i32 = 0;
pub const STATIC_LINK: i32 = -1;
pub const RETURN_ADDRESS: i32 = -2;
const HEADER_WORDS: u32 = 3;

pub fn variable_offset(slot: u32) -> i32 {
    -((HEADER_WORDS + slot) as i32)
}

#[derive(Clone, Debug, Default)]
pub struct Frames {
    /// For each block, the words in its record.
    sizes: Vec<u32>,
    /// For each temporary, its cell, unless it stays in a register.
    temp_offsets: Vec<Option<i32>>,
}

impl Frames {
    /// A temporary takes the first slot that no live one holds.
    pub(super) fn lay_out(quads: &Quads, homes: Option<&Homes>, analysis: &Analysis) -> Self {
        let blocks = analysis.scopes.iter().map(|scope| scope.block.index() + 1).max().unwrap_or(0);
        let variables = |block: BlockId| analysis.scope_of_block(block).slots;
        let mut sizes: Vec<u32> = (0..blocks).map(|block| HEADER_WORDS + variables(BlockId::new(block))).collect();
        let mut busy_until = Vec::new();
        let mut temp_offsets = vec![None; quads.temps.len()];
        for quad in &quads.list {
            let Some(Place::Temp(id)) = quad.op.result() else { continue };
            let in_register =
                quads.stays_in_accumulator(id) || homes.is_some_and(|homes| homes.register(Place::Temp(id)).is_some());
            let temp = quads.temps[id];
            temp_offsets[id.index()] = (!in_register).then(|| {
                let free = busy_until.iter().position(|&released| released <= temp.set_at).unwrap_or(busy_until.len());
                busy_until.resize(busy_until.len().max(free + 1), temp.released_at);
                busy_until[free] = temp.released_at;
                let block = quads.list[temp.set_at].block;
                let slot = variables(block) + free as u32;
                sizes[block.index()] = sizes[block.index()].max(HEADER_WORDS + slot + 1);
                variable_offset(slot)
            });
        }
        Self { sizes, temp_offsets }
    }

    pub fn size(&self, block: BlockId) -> i32 {
        self.sizes[block.index()] as i32
    }

    pub fn has_cell(&self, place: Place) -> bool {
        !matches!(place, Place::Temp(temp) if self.temp_offset(temp).is_none())
    }

    pub fn temp_offset(&self, temp: TempId) -> Option<i32> {
        self.temp_offsets[temp.index()]
    }
}
