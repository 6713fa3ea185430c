//! The table-driven LL(1) parser, with three ways to recover from an error.

use super::ll_table::LlTable;
use super::trace::{Chooser, Ending, Fate, MoveKind, Run, Trace};
use super::{Basis, TableCell};
use crate::grammar::notation::entries::{Place, Remedy};
use crate::grammar::written::Symbol;
use crate::grammar::{Grammar, RuleId, Terminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LlRecovery {
    None,
    /// Louden 4.5.2.
    PopAndScan,
    /// Aho, Sethi and Ullman 4.4.
    Sync,
    Entries,
}

impl LlRecovery {
    pub const ALL: [Self; 4] = [Self::None, Self::PopAndScan, Self::Sync, Self::Entries];

    /// Whether an empty cell pops its nonterminal. If not, it skips the token.
    pub fn pops(self, basis: &Basis, rule: RuleId, terminal: Terminal) -> bool {
        basis.sets.follow[rule.index()].contains(terminal) || (self == Self::PopAndScan && terminal == Grammar::END)
    }
}

pub fn parse(basis: &Basis, table: &LlTable, input: &[Terminal], recovery: LlRecovery, chooser: Chooser) -> Trace {
    let mut parser = Parser { basis, table, recovery, run: Run::new(input, chooser), is_recovering: false };
    parser.push_new(Symbol::Rule(Grammar::START), Fate::Found);
    let ending = std::iter::repeat_with(|| parser.step()).find_map(Result::err).unwrap_or_default();
    parser.run.finish(ending)
}

struct Parser<'a> {
    basis: &'a Basis,
    table: &'a LlTable,
    recovery: LlRecovery,
    run: Run<'a>,
    /// Messages are held back from an error until the next match.
    is_recovering: bool,
}

impl Parser<'_> {
    fn step(&mut self) -> Result<(), Ending> {
        let (top, next) = (self.run.top(), self.run.next());
        self.run.watch(match top.symbol {
            Symbol::Terminal(terminal) => [0, terminal.index(), top.depth.min(1)],
            Symbol::Rule(rule) => [1, rule.index(), 0],
        })?;
        match top.symbol {
            Symbol::Terminal(Grammar::END) if next == Grammar::END => {
                self.run.log(MoveKind::Accept, next)?;
                Err(Ending::Finished)
            }
            Symbol::Terminal(terminal) if terminal == next => {
                self.run.log(MoveKind::Match, next)?;
                self.run.pop();
                self.run.advance();
                self.is_recovering = false;
                Ok(())
            }
            Symbol::Terminal(_) => self.recover(),
            Symbol::Rule(rule) => self.expand(rule, next),
        }
    }

    fn expand(&mut self, rule: RuleId, terminal: Terminal) -> Result<(), Ending> {
        let (bnf, cell) = (&self.basis.bnf, TableCell { row: rule.index(), terminal });
        let sides = self.table.cell(bnf, rule, terminal);
        let Some(production) = self.run.choose(cell, &sides)? else { return self.recover() };
        self.run.log(MoveKind::Expand(production), terminal)?.is_conflict = sides.len() > 1;
        let (parent, body) = (self.run.pop().unwrap_or(0), bnf.body(production));
        let symbols = body.iter().copied().map(Some).chain(body.is_empty().then_some(None));
        let children: Vec<usize> = symbols.map(|symbol| self.run.grow(symbol, Fate::Found)).collect();
        children.iter().for_each(|&child| self.run.trace.forest.adopt(parent, child));
        body.iter().zip(children).rev().for_each(|(&symbol, child)| self.run.push(symbol, 0, child));
        Ok(())
    }

    fn recover(&mut self) -> Result<(), Ending> {
        let (top, next) = (self.run.top(), self.run.next());
        let is_lone_start = top.depth == 1 && top.symbol == Symbol::Rule(Grammar::START);
        let kind = match (self.recovery, top.symbol) {
            (LlRecovery::None, _) => MoveKind::Fail,
            (LlRecovery::Entries, _) => {
                let mut entries = self.basis.entries.iter();
                let found = entries.position(|entry| entry.place == Place::Ll(top.symbol) && entry.terminal == next);
                found.map_or(MoveKind::Fail, MoveKind::Entry)
            }
            (LlRecovery::PopAndScan, _) if top.depth == 0 => MoveKind::Restart,
            _ if top.depth == 0 => MoveKind::Skip,
            _ if next == Grammar::END => MoveKind::Pop,
            (LlRecovery::Sync, _) if is_lone_start => MoveKind::Skip,
            (recovery, Symbol::Rule(rule)) if !recovery.pops(self.basis, rule, next) => MoveKind::Skip,
            _ => MoveKind::Pop,
        };
        let was_recovering = std::mem::replace(&mut self.is_recovering, true);
        self.run.log(kind, next)?.is_reported = !was_recovering || self.recovery == LlRecovery::Entries;
        match kind {
            MoveKind::Pop => self.pop(),
            MoveKind::Skip => self.skip(),
            MoveKind::Restart => self.restart()?,
            MoveKind::Entry(entry) => self.apply(&self.basis.entries[entry].remedies)?,
            _ => return Err(Ending::GaveUp),
        }
        Ok(())
    }

    fn restart(&mut self) -> Result<(), Ending> {
        self.push_new(Symbol::Rule(Grammar::START), Fate::Found);
        while self.run.next() != Grammar::END
            && !self.basis.sets.first[Grammar::START.index()].contains(self.run.next())
        {
            self.run.log(MoveKind::Skip, self.run.next())?;
            self.skip();
        }
        Ok(())
    }

    fn apply(&mut self, remedies: &[Remedy]) -> Result<(), Ending> {
        for remedy in remedies {
            match remedy {
                Remedy::Pop => self.pop(),
                Remedy::Push(symbols) => symbols.iter().for_each(|&symbol| self.push_new(symbol, Fate::Invented)),
                Remedy::Advance => self.skip(),
                Remedy::Exit => return Err(Ending::GaveUp),
            }
        }
        Ok(())
    }

    /// The popped symbol stays in the tree, as one that the input lacks.
    fn pop(&mut self) {
        self.run.pop().into_iter().for_each(|node| self.run.trace.forest.nodes[node].fate = Fate::Invented);
    }

    fn skip(&mut self) {
        if let Some(node) = self.run.skip() {
            self.place(node);
            self.run.point_at(node);
            // A root that is still on the stack starts after the tokens that are skipped before it.
            let position = self.run.position;
            self.run.top().node.into_iter().for_each(|top| self.run.trace.forest.nodes[top].position = position);
        }
    }

    fn push_new(&mut self, symbol: Symbol, fate: Fate) {
        let node = self.run.grow(Some(symbol), fate);
        self.place(node);
        self.run.push(symbol, 0, node);
    }

    fn place(&mut self, node: usize) {
        self.run.top().node.into_iter().for_each(|top| self.run.trace.forest.put_before(top, node));
    }
}
