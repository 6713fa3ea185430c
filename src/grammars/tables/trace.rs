//! What a table-driven parser did, move by move, and the bookkeeping that both parsers share.
//!
//! Stack cells are never changed, and each points to the one below. So a move remembers its whole
//! stack as one index.

use std::collections::{BTreeMap, HashSet};

use super::TableCell;
use super::forest::{Fate, Forest, Spot};
use crate::grammars::bnf::ProductionId;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId, Terminal};

const MAX_MOVES: usize = 200_000;

#[derive(Clone, Debug, Default)]
pub struct Trace {
    pub moves: Vec<Move>,
    pub forest: Forest,
    pub ending: Ending,
    /// The conflicts met, in order.
    pub conflicts: Vec<TableCell>,
    cells: Vec<StackCell>,
}

#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub kind: MoveKind,
    /// The top of the stack and the place in the input, before the move.
    pub top: usize,
    pub position: usize,
    /// The terminal that it went by, which after an error may be a made-up one.
    pub terminal: Terminal,
    pub node: Option<usize>,
    pub is_conflict: bool,
    /// Whether it comes with an error message. Not every move of a recovery does.
    pub is_reported: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveKind {
    Expand(ProductionId),
    Match,
    Shift(usize),
    /// With the state that goto gives.
    Reduce(ProductionId, usize),
    Accept,
    /// An error from which there is no recovery.
    Fail,
    /// The parser would go on for ever from here.
    Loop,
    /// The parse has met the limit on moves.
    Halt,
    Skip,
    Pop,
    /// The start symbol is pushed again.
    Restart,
    /// The user's entry with this index.
    Entry(usize),
    /// The parser goes on as if it had found this nonterminal, in this state.
    Resume(RuleId, usize),
    ShiftError(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ending {
    /// It reached the end of the input, with or without errors.
    Finished,
    #[default]
    GaveUp,
    Looped,
    TooLong,
    /// A script had no choice left for a conflict with this many sides.
    Undecided(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct StackCell {
    /// At the bottom, the end of the input.
    pub symbol: Symbol,
    pub state: usize,
    pub node: Option<usize>,
    below: usize,
    pub depth: usize,
}

impl Trace {
    /// From the top down, with the bottom.
    pub fn stack(&self, top: usize) -> impl Iterator<Item = StackCell> + '_ {
        std::iter::successors(Some(self.cells[top]), |cell| (cell.depth > 0).then(|| self.cells[cell.below]))
    }

    pub fn top(&self, at: &Move) -> StackCell {
        self.cells[at.top]
    }

    pub fn error_count(&self) -> usize {
        self.moves.iter().filter(|own| own.is_reported).count()
    }

    pub fn is_accepted(&self) -> bool {
        self.ending == Ending::Finished && self.error_count() == 0
    }
}

/// How a parser chooses among the entries of a cell.
#[derive(Clone, Copy)]
pub enum Chooser<'a> {
    /// The same side each time: the first, unless this says otherwise.
    Sides(&'a BTreeMap<TableCell, usize>),
    /// A side for each conflict in turn.
    Script(&'a [usize]),
}

/// All that decides what a parser does next, until it consumes a token or pops what lies below.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Situation {
    Expecting { top: Symbol, is_bottom: bool },
    Reduced { below: usize, state: usize, invented: usize },
    AtEntry(usize),
}

/// A parse under way.
pub(super) struct Run<'a> {
    pub trace: Trace,
    input: &'a [Terminal],
    pub position: usize,
    top: usize,
    chooser: Chooser<'a>,
    /// The situations met since the last token was consumed, whose part of the stack is still there.
    watched: Vec<(Situation, usize)>,
    /// The same situations, to look one up.
    known: HashSet<Situation>,
}

impl<'a> Run<'a> {
    pub fn new(input: &'a [Terminal], chooser: Chooser<'a>) -> Self {
        let bottom = StackCell { symbol: Symbol::Terminal(Grammar::END), state: 0, node: None, below: 0, depth: 0 };
        let trace = Trace { cells: vec![bottom], ..Trace::default() };
        Self { trace, input, position: 0, top: 0, chooser, watched: Vec::new(), known: HashSet::new() }
    }

    pub fn token_at(&self, position: usize) -> Terminal {
        self.input.get(position).copied().unwrap_or(Grammar::END)
    }

    pub fn next(&self) -> Terminal {
        self.token_at(self.position)
    }

    pub fn input_length(&self) -> usize {
        self.input.len()
    }

    pub fn top(&self) -> StackCell {
        self.trace.cells[self.top]
    }

    pub fn stack(&self) -> impl Iterator<Item = StackCell> + '_ {
        self.trace.stack(self.top)
    }

    pub fn push(&mut self, symbol: Symbol, state: usize, node: usize) {
        let depth = self.top().depth + 1;
        self.trace.cells.push(StackCell { symbol, state, node: Some(node), below: self.top, depth });
        self.top = self.trace.cells.len() - 1;
    }

    /// Returns the popped symbol's node. The bottom stays.
    pub fn pop(&mut self) -> Option<usize> {
        let popped = self.top();
        self.top = popped.below;
        popped.node
    }

    pub fn advance(&mut self) {
        if self.position < self.input.len() {
            self.position += 1;
            self.forget_situations();
        }
    }

    /// Records a move, before it is made.
    pub fn log(&mut self, kind: MoveKind, terminal: Terminal) -> Result<&mut Move, Ending> {
        if self.trace.moves.len() + 1 == MAX_MOVES || self.trace.cells.len() > 5 * MAX_MOVES {
            self.record(MoveKind::Halt, terminal).is_reported = true;
            return Err(Ending::TooLong);
        }
        Ok(self.record(kind, terminal))
    }

    fn record(&mut self, kind: MoveKind, terminal: Terminal) -> &mut Move {
        let Self { top, position, .. } = *self;
        let node = self.top().node;
        self.trace.moves.push_mut(Move { kind, top, position, terminal, node, is_conflict: false, is_reported: false })
    }

    /// A node that the last move made.
    pub fn grow(&mut self, spot: Spot, symbol: Option<Symbol>, fate: Fate) -> usize {
        self.trace.forest.add(spot, symbol, fate, self.trace.moves.len())
    }

    pub fn set_fate(&mut self, node: Option<usize>, fate: Fate) {
        node.into_iter().for_each(|node| self.trace.forest.nodes[node].fate = fate);
    }

    /// Says which node the last move is about.
    pub fn point_at(&mut self, node: usize) {
        self.trace.moves.last_mut().into_iter().for_each(|last| last.node = Some(node));
    }

    /// Drops the next token, and returns its node.
    pub fn skip(&mut self, spot: Spot) -> Option<usize> {
        let token = self.input.get(self.position).map(|&token| Symbol::Terminal(token))?;
        self.advance();
        Some(self.grow(spot, Some(token), Fate::Skipped))
    }

    pub fn choose<T: Copy>(&mut self, cell: TableCell, sides: &[T]) -> Result<Option<T>, Ending> {
        if sides.len() < 2 {
            return Ok(sides.first().copied());
        }
        let side = match self.chooser {
            Chooser::Sides(chosen) => chosen.get(&cell).copied().unwrap_or(0),
            Chooser::Script(script) => {
                // The same situation may now go another way.
                self.forget_situations();
                *script.get(self.trace.conflicts.len()).ok_or(Ending::Undecided(sides.len()))?
            }
        };
        self.trace.conflicts.push(cell);
        Ok(sides.get(side).or(sides.first()).copied())
    }

    /// Ends the parse if it is in a situation that it has been in, with nothing consumed and nothing
    /// popped from under it since: it would come back to it for ever.
    pub fn watch(&mut self, situation: Situation) -> Result<(), Ending> {
        let depth = self.top().depth;
        while let Some((left, _)) = self.watched.pop_if(|(_, own)| *own > depth) {
            self.known.remove(&left);
        }
        if !self.known.insert(situation) {
            // An entry that loops has already reported an error at this token.
            let mut here = self.trace.moves.iter().rev().take_while(|own| own.position == self.position);
            let is_news = !here.any(|own| own.is_reported);
            self.log(MoveKind::Loop, self.next())?.is_reported = is_news;
            return Err(Ending::Looped);
        }
        self.watched.push((situation, depth));
        Ok(())
    }

    pub fn forget_situations(&mut self) {
        self.watched.drain(..).for_each(|(situation, _)| _ = self.known.remove(&situation));
    }

    /// What was left unread joins the forest as skipped. A script's failures are thrown away, and are spared that.
    pub fn finish(mut self, ending: Ending) -> Trace {
        if matches!(self.chooser, Chooser::Sides(_)) {
            while self.skip(Spot::LastRoot).is_some() {}
        }
        self.trace.ending = ending;
        self.trace
    }
}
