//! The shift-reduce parser, with three ways to recover from an error.

use std::collections::{HashSet, VecDeque};

use super::forest::{Fate, Spot};
use super::lr_table::{LrAction, LrTable};
use super::trace::{Chooser, Ending, MoveKind, Run, Situation, Trace};
use super::{Basis, TableCell};
use crate::grammars::bnf::ProductionId;
use crate::grammars::notation::entries::Remedy;
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, RuleId, Terminal};

/// After an error, Yacc reports no other until it has shifted this many tokens.
const QUIET_SHIFTS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LrRecovery {
    None,
    Panic,
    ErrorToken,
    Entries,
}

impl LrRecovery {
    pub const ALL: [Self; 4] = [Self::None, Self::Panic, Self::ErrorToken, Self::Entries];
}

/// `panic_rules` are the nonterminals that panic mode may take as found.
pub fn parse(
    basis: &Basis,
    table: &LrTable,
    input: &[Terminal],
    recovery: LrRecovery,
    panic_rules: &[RuleId],
    chooser: Chooser,
) -> Trace {
    let run = Run::new(input, chooser);
    let mut parser =
        Parser { basis, table, recovery, panic_rules, run, invented: VecDeque::new(), quiet: 0, resumed_at: None };
    let ending = std::iter::repeat_with(|| parser.step()).find_map(Result::err).unwrap_or_default();
    parser.run.finish(ending)
}

struct Parser<'a> {
    basis: &'a Basis,
    table: &'a LrTable,
    recovery: LrRecovery,
    panic_rules: &'a [RuleId],
    run: Run<'a>,
    /// Terminals that an entry has pushed, to be read before the input.
    invented: VecDeque<Terminal>,
    /// How many more tokens must be shifted before the next message.
    quiet: usize,
    /// Where in the input panic mode last went on.
    resumed_at: Option<usize>,
}

impl Parser<'_> {
    fn step(&mut self) -> Result<(), Ending> {
        let bnf = &self.basis.bnf;
        let cell = self.cell();
        let sides = self.table.actions(bnf, cell);
        let by_default =
            || (self.recovery == LrRecovery::ErrorToken).then(|| self.table.default_reduction(bnf, cell))?;
        let Some(action) = self.run.choose(cell, &sides)?.or_else(|| by_default().map(LrAction::Reduce)) else {
            return self.recover(cell);
        };
        let kind = match action {
            LrAction::Shift(state) => MoveKind::Shift(state),
            LrAction::Reduce(production) => MoveKind::Reduce(production, self.state_after(production)?),
            LrAction::Accept => MoveKind::Accept,
        };
        self.run.log(kind, cell.terminal)?.is_conflict = sides.len() > 1;
        match kind {
            MoveKind::Shift(state) => self.shift(cell.terminal, state),
            MoveKind::Reduce(production, state) => self.reduce(production, state)?,
            _ => return Err(Ending::Finished),
        }
        Ok(())
    }

    fn cell(&self) -> TableCell {
        TableCell { row: self.run.top().state, terminal: self.invented.front().copied().unwrap_or(self.run.next()) }
    }

    fn goto(&self, state: usize, symbol: Symbol) -> Option<usize> {
        self.table.automaton.states[state].goto(symbol)
    }

    fn state_after(&self, production: ProductionId) -> Result<usize, Ending> {
        let production = &self.basis.bnf.productions[production];
        let exposed = self.run.stack().nth(production.body.len());
        exposed.and_then(|cell| self.goto(cell.state, Symbol::Rule(production.head))).ok_or(Ending::GaveUp)
    }

    fn shift(&mut self, terminal: Terminal, state: usize) {
        let fate = if self.invented.pop_front().is_some() { Fate::Invented } else { Fate::Found };
        self.push_over(&[], Symbol::Terminal(terminal), state, fate);
        if fate == Fate::Found {
            self.run.advance();
            self.quiet = self.quiet.saturating_sub(1);
        }
    }

    fn reduce(&mut self, production: ProductionId, state: usize) -> Result<(), Ending> {
        let production = &self.basis.bnf.productions[production];
        let mut children = self.pop(production.body.len());
        children.extend(children.is_empty().then(|| self.run.grow(Spot::LastRoot, None, Fate::Found)));
        self.push_over(&children, Symbol::Rule(production.head), state, Fate::Found);
        let below = self.run.stack().nth(1).map_or(0, |cell| cell.state);
        self.run.watch(Situation::Reduced { below, state, invented: self.invented.len() })
    }

    fn pop(&mut self, count: usize) -> Vec<usize> {
        let mut nodes: Vec<usize> = (0..count).filter_map(|_| self.run.pop()).collect();
        nodes.reverse();
        nodes
    }

    fn push_over(&mut self, children: &[usize], symbol: Symbol, state: usize, fate: Fate) {
        let born = self.run.trace.moves.len();
        let node = self.run.trace.forest.add_over(children, symbol, fate, born);
        self.run.push(symbol, state, node);
        self.run.point_at(node);
    }

    fn recover(&mut self, cell: TableCell) -> Result<(), Ending> {
        match (self.recovery, self.table.entry(self.basis, cell)) {
            (LrRecovery::Panic, _) => self.panic(),
            (LrRecovery::Entries, Some(entry)) if self.invented.is_empty() => self.apply(entry, cell),
            (LrRecovery::ErrorToken, _) => self.shift_error(),
            _ => self.fail(true),
        }
    }

    fn fail(&mut self, is_reported: bool) -> Result<(), Ending> {
        self.run.log(MoveKind::Fail, self.cell().terminal)?.is_reported = is_reported;
        Err(Ending::GaveUp)
    }

    /// Finds the nearest state with a goto on a chosen nonterminal, and the first token that can follow that.
    fn panic(&mut self) -> Result<(), Ending> {
        // A second error at the same token must drop it, or the parse would not move on.
        let is_again = self.resumed_at == Some(self.run.position);
        let from = if is_again { self.run.position + 1 } else { self.run.position };
        let mut tried = HashSet::new();
        let way_on = |state: usize| {
            let targets =
                self.panic_rules.iter().filter_map(|&rule| Some((rule, self.goto(state, Symbol::Rule(rule))?)));
            let targets: Vec<(RuleId, usize)> = targets.collect();
            (from..=self.run.input_length()).filter(|_| !targets.is_empty()).find_map(|position| {
                let terminal = self.run.token_at(position);
                let fits = |&&(_, row): &&(RuleId, usize)| {
                    !self.table.actions(&self.basis.bnf, TableCell { row, terminal }).is_empty()
                };
                targets.iter().find(fits).map(|&(rule, target)| (position, rule, target))
            })
        };
        let untried = self.run.stack().enumerate().filter(|(_, cell)| tried.insert(cell.state));
        let found = untried.filter_map(|(popped, cell)| Some((popped, way_on(cell.state)?))).next();
        let Some((popped, (position, rule, state))) = found else { return self.fail(!is_again) };
        let first_move = self.run.trace.moves.len();
        let mut children = self.pop_by_moves(popped)?;
        while self.run.position < position {
            children.extend(self.skip_by_move()?);
        }
        self.run.log(MoveKind::Resume(rule, state), self.run.next())?;
        self.push_over(&children, Symbol::Rule(rule), state, Fate::Invented);
        self.run.trace.moves[first_move].is_reported = !is_again;
        self.resumed_at = Some(position);
        self.run.forget_situations();
        Ok(())
    }

    /// As in Bison: pop until `error` can be shifted, shift it, and drop the tokens that cannot follow it.
    fn shift_error(&mut self) -> Result<(), Ending> {
        let first_move = self.run.trace.moves.len();
        let is_reported = self.quiet == 0;
        let must_skip = self.quiet == QUIET_SHIFTS;
        let Some(terminal) = self.basis.bnf.vocabulary.error_token else { return self.fail(true) };
        let shifts = |(popped, row)| match self.table.actions(&self.basis.bnf, TableCell { row, terminal }).first() {
            Some(&LrAction::Shift(state)) => Some((popped, state)),
            _ => None,
        };
        let found = self.run.stack().map(|cell| cell.state).enumerate().find_map(shifts);
        let Some((popped, state)) = found.filter(|_| !(must_skip && self.run.next() == Grammar::END)) else {
            return self.fail(is_reported);
        };
        let skipped = if must_skip { self.skip_by_move()? } else { None };
        let mut children = self.pop_by_moves(popped)?;
        children.extend(skipped);
        self.run.log(MoveKind::ShiftError(state), self.run.next())?;
        self.push_over(&children, Symbol::Terminal(terminal), state, Fate::Invented);
        self.run.trace.moves[first_move].is_reported = is_reported;
        self.quiet = QUIET_SHIFTS;
        self.run.forget_situations();
        Ok(())
    }

    /// A pushed terminal is read as if it were the next token, and a pushed nonterminal follows its goto.
    fn apply(&mut self, entry: usize, cell: TableCell) -> Result<(), Ending> {
        self.run.watch(Situation::AtEntry(cell.row))?;
        self.run.log(MoveKind::Entry(entry), cell.terminal)?.is_reported = true;
        for remedy in &self.basis.entries[entry].remedies {
            match remedy {
                Remedy::Pop => self.drop_top(),
                Remedy::Advance => _ = self.run.skip(Spot::LastRoot),
                Remedy::Exit => return Err(Ending::GaveUp),
                Remedy::Push(symbols) => symbols.iter().try_for_each(|&symbol| self.push_invented(symbol))?,
            }
        }
        Ok(())
    }

    /// What had been found stays in the tree, as skipped.
    fn drop_top(&mut self) {
        let found = self.run.pop().filter(|&node| self.run.trace.forest.nodes[node].fate == Fate::Found);
        self.run.set_fate(found, Fate::Skipped);
    }

    fn push_invented(&mut self, symbol: Symbol) -> Result<(), Ending> {
        match (symbol, self.goto(self.run.top().state, symbol)) {
            (_, Some(state)) if self.invented.is_empty() => self.push_over(&[], symbol, state, Fate::Invented),
            (Symbol::Terminal(terminal), _) => self.invented.push_back(terminal),
            _ => return self.fail(false),
        }
        Ok(())
    }

    fn pop_by_moves(&mut self, count: usize) -> Result<Vec<usize>, Ending> {
        let mut nodes = Vec::new();
        for _ in 0..count {
            self.run.log(MoveKind::Pop, self.run.next())?;
            nodes.extend(self.run.pop());
        }
        nodes.reverse();
        Ok(nodes)
    }

    fn skip_by_move(&mut self) -> Result<Option<usize>, Ending> {
        self.run.log(MoveKind::Skip, self.run.next())?;
        Ok(self.run.skip(Spot::LastRoot).inspect(|&node| self.run.point_at(node)))
    }
}
