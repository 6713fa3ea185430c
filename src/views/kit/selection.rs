//! What can be pointed at on a page. The numbers mean something only to the subject that gave them.

use crate::base::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Text(Span),
    Node(usize),
    Symbol(usize),
    Quad(usize),
    Instruction(usize),
    /// A cell of data memory, and the symbol of the variable that it holds.
    Cell(usize, Option<usize>),
}

/// The one thing of each kind that panels scroll to for a selection.
#[derive(Clone, Copy, Debug)]
pub struct Places {
    pub span: Option<Span>,
    pub node: Option<usize>,
    pub symbol: Option<usize>,
    pub quad: Option<usize>,
    pub instruction: Option<usize>,
    pub cell: Option<usize>,
}
