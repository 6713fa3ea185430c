//! The table-driven LL(1) parser, with three ways to recover from an error.

use super::forest::{Fate, Spot};
use super::ll_table::LlTable;
use super::trace::{Chooser, Ending, MoveKind, Run, Situation, Trace};
use super::{Basis, TableCell};
use crate::grammars::notation::entries::Remedy;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId, Terminal};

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
    parser.push_start();
    let ending = std::iter::repeat_with(|| parser.step()).find_map(Result::err).unwrap_or_default();
    while parser.run.top().depth > 0 {
        parser.pop(Fate::Awaited);
    }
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
        let top = self.run.top();
        let next = self.run.next();
        self.run.watch(Situation::Expecting { top: top.symbol, is_bottom: top.depth == 0 })?;
        match top.symbol {
            Symbol::Terminal(Grammar::END) if next == Grammar::END => {
                self.run.log(MoveKind::Accept, next)?;
                Err(Ending::Finished)
            }
            Symbol::Terminal(terminal) if terminal == next => {
                self.run.log(MoveKind::Match, next)?;
                self.pop(Fate::Found);
                self.run.advance();
                self.is_recovering = false;
                Ok(())
            }
            Symbol::Terminal(_) => self.recover(),
            Symbol::Rule(rule) => self.expand(rule, next),
        }
    }

    fn expand(&mut self, rule: RuleId, terminal: Terminal) -> Result<(), Ending> {
        let bnf = &self.basis.bnf;
        let cell = TableCell { row: rule.index(), terminal };
        let sides = self.table.cell(bnf, rule, terminal);
        let Some(production) = self.run.choose(cell, &sides)? else { return self.recover() };
        self.run.log(MoveKind::Expand(production), terminal)?.is_conflict = sides.len() > 1;
        let parent = self.run.pop().unwrap_or(0);
        let body = bnf.body(production);
        let symbols = body.iter().copied().map(Some).chain(body.is_empty().then_some(None));
        let children: Vec<usize> =
            symbols.map(|symbol| self.run.grow(Spot::LastChildOf(parent), symbol, Fate::Found)).collect();
        body.iter().zip(children).rev().for_each(|(&symbol, child)| self.run.push(symbol, 0, child));
        Ok(())
    }

    fn recover(&mut self) -> Result<(), Ending> {
        let top = self.run.top();
        let next = self.run.next();
        let is_lone_start = top.depth == 1 && top.symbol == Symbol::Rule(Grammar::START);
        let kind = match (self.recovery, top.symbol) {
            (LlRecovery::None, _) => MoveKind::Fail,
            (LlRecovery::Entries, _) => self.basis.ll_entry(top.symbol, next).map_or(MoveKind::Fail, MoveKind::Entry),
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
            MoveKind::Pop => self.pop(Fate::Invented),
            MoveKind::Skip => self.skip(),
            MoveKind::Restart => self.restart()?,
            MoveKind::Entry(entry) => self.apply(&self.basis.entries[entry].remedies)?,
            _ => return Err(Ending::GaveUp),
        }
        Ok(())
    }

    fn restart(&mut self) -> Result<(), Ending> {
        self.push_start();
        let first = &self.basis.sets.first[Grammar::START.index()];
        while self.run.next() != Grammar::END && !first.contains(self.run.next()) {
            self.run.log(MoveKind::Skip, self.run.next())?;
            self.skip();
        }
        Ok(())
    }

    fn apply(&mut self, remedies: &[Remedy]) -> Result<(), Ending> {
        let mut remedies = remedies.iter().peekable();
        while let Some(remedy) = remedies.next() {
            match (remedy, remedies.peek()) {
                (Remedy::Pop, Some(Remedy::Push(symbols))) if !symbols.is_empty() => {
                    self.replace(symbols);
                    remedies.next();
                }
                (Remedy::Pop, _) => self.pop(Fate::Invented),
                (Remedy::Push(symbols), _) => self.push_new(self.before_top(), symbols, Fate::Invented),
                (Remedy::Advance, _) => self.skip(),
                (Remedy::Exit, _) => return Err(Ending::GaveUp),
            }
        }
        Ok(())
    }

    /// The symbols become the children of a nonterminal, as a production's do, and stand beside a terminal.
    fn replace(&mut self, symbols: &[Symbol]) {
        let top = self.run.top();
        let spot = match (top.node, top.symbol) {
            (None, _) => Spot::LastRoot,
            (Some(node), Symbol::Rule(_)) => Spot::LastChildOf(node),
            (Some(node), Symbol::Terminal(_)) => Spot::After(node),
        };
        if top.symbol.rule().is_some() {
            self.run.pop();
        } else {
            self.pop(Fate::Invented);
        }
        self.push_new(spot, symbols, Fate::Invented);
    }

    /// The popped symbol stays in the tree, which says what became of it.
    fn pop(&mut self, fate: Fate) {
        let node = self.run.pop();
        self.run.set_fate(node, fate);
    }

    fn skip(&mut self) {
        if let Some(node) = self.run.skip(self.before_top()) {
            self.run.point_at(node);
        }
    }

    fn push_start(&mut self) {
        self.push_new(Spot::LastRoot, &[Symbol::Rule(Grammar::START)], Fate::Found);
    }

    /// The last symbol ends on top and is looked for first, so in the tree it is the leftmost.
    fn push_new(&mut self, mut spot: Spot, symbols: &[Symbol], fate: Fate) {
        for &symbol in symbols {
            let node = self.run.grow(spot, Some(symbol), fate);
            self.run.push(symbol, 0, node);
            spot = Spot::Before(node);
        }
    }

    /// All that has been read is to the left of this spot, and all that is on the stack to its right.
    fn before_top(&self) -> Spot {
        self.run.top().node.map_or(Spot::LastRoot, Spot::Before)
    }
}
