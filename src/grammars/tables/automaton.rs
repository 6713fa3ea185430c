//! The sets of LR items and the transitions between them.
//!
//! One construction serves all the methods. LR(0) has no lookaheads. LR(1) tells states apart by
//! theirs. LALR(1) takes the LR(0) states and passes lookaheads along their transitions until none grows.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use super::Basis;
use super::items::Closure;
use crate::base::progress::{Cost, Halt, Progress};
use crate::grammars::bnf::{Bnf, Item};
use crate::grammars::written::Symbol;
use crate::grammars::{Grammar, TerminalSet};

#[derive(Clone, Debug)]
pub struct Automaton {
    /// In the order of discovery.
    pub states: Vec<State>,
    pub has_lookaheads: bool,
}

impl Automaton {
    /// From the first state on: closes a state, and takes goto on each symbol after a dot. A kernel not seen before is a new state.
    pub fn new(basis: &Basis, has_lookaheads: bool, progress: &Progress) -> Result<Self, Halt> {
        let end = has_lookaheads.then_some(Grammar::END).into_iter().collect();
        let mut found = Discovery::new(basis, State::new(vec![(Item::START, end)], 0));
        let mut closure = Closure::new(basis, has_lookaheads);
        let mut current = 0;
        while current < found.states.len() {
            progress.report(found.states.len(), found.size)?;
            let kernel = found.states[current].kernel.clone();
            closure.close(&kernel);
            let moved = found.move_dots(closure.items(&kernel));
            let gotos = moved.chunk_by(|one, next| one.symbol == next.symbol);
            let transitions = gotos.map(|goto| (goto[0].symbol, found.state_with(goto, current))).collect();
            found.states[current].set_transitions(transitions);
            progress.spend(found.cost_of(current, &closure))?;
            current += 1;
        }
        Ok(Self { states: found.states, has_lookaheads })
    }

    /// From the LR(0) automaton to that of LALR(1): each item hands its lookaheads to the one that goto makes of it.
    pub fn with_lookaheads(&self, basis: &Basis, progress: &Progress) -> Result<Self, Halt> {
        let mut states = self.states.clone();
        let mut closure = Closure::new(basis, true);
        states[0].kernel[0].1.insert(Grammar::END);
        let mut waiting = BTreeSet::from([0]);
        let mut current = 0;
        // Sweeping upwards lets a state collect from many others before it passes anything on.
        while let Some(&next) = waiting.range(current..).next().or(waiting.first()) {
            progress.report(states.len(), 0)?;
            waiting.remove(&next);
            current = next;
            let kernel = states[current].kernel.clone();
            closure.close(&kernel);
            for (item, lookahead) in closure.items(&kernel) {
                let Some(target) = item.next(&basis.bnf).and_then(|symbol| states[current].goto(symbol)) else {
                    continue;
                };
                let moved = states[target].kernel.iter_mut().find(|(own, _)| *own == item.advanced());
                if moved.is_some_and(|(_, own)| own.add_all(lookahead)) {
                    waiting.insert(target);
                }
            }
            progress.spend(Cost { steps: 2 * closure.cost(), words: 0 })?;
        }
        Ok(Self { states, has_lookaheads: true })
    }

    /// All the items of a state, the kernel first.
    pub fn items(&self, basis: &Basis, state: usize) -> Vec<(Item, TerminalSet)> {
        let mut closure = Closure::new(basis, self.has_lookaheads);
        let kernel = &self.states[state].kernel;
        closure.close(kernel);
        closure.items(kernel).map(|(item, lookahead)| (item, lookahead.clone())).collect()
    }
}

#[derive(Clone, Debug)]
pub struct State {
    /// The items that closure did not add, with their lookaheads.
    pub kernel: Vec<(Item, TerminalSet)>,
    /// In the order in which their symbols come up in the items. LALR(1) shares them with LR(0).
    pub transitions: Arc<[(Symbol, u32)]>,
    /// The places of the transitions, in the order of their symbols.
    by_symbol: Arc<[u16]>,
    /// The state whose transition first led here.
    pub parent: u32,
}

impl State {
    fn new(kernel: Vec<(Item, TerminalSet)>, parent: usize) -> Self {
        Self { kernel, transitions: Arc::default(), by_symbol: Arc::default(), parent: parent as u32 }
    }

    fn set_transitions(&mut self, transitions: Vec<(Symbol, u32)>) {
        let key = |(place, &(symbol, _)): (usize, &(Symbol, u32))| (slot(symbol) as u64) << 16 | place as u64;
        let mut keys: Vec<u64> = transitions.iter().enumerate().map(key).collect();
        keys.sort_unstable();
        self.by_symbol = keys.into_iter().map(|key| key as u16).collect();
        self.transitions = transitions.into();
    }

    pub fn symbol_to(&self, state: usize) -> Option<Symbol> {
        self.transitions.iter().find(|&&(_, target)| target as usize == state).map(|&(symbol, _)| symbol)
    }

    pub fn goto(&self, symbol: Symbol) -> Option<usize> {
        let transition = |place: u16| self.transitions[place as usize];
        let found = self.by_symbol.binary_search_by_key(&slot(symbol), |&place| slot(transition(place).0)).ok()?;
        Some(transition(self.by_symbol[found]).1 as usize)
    }
}

/// A number for each symbol, so that a vector can be kept by symbol.
fn slot(symbol: Symbol) -> usize {
    match symbol {
        Symbol::Terminal(terminal) => 2 * terminal.index(),
        Symbol::Rule(rule) => 2 * rule.index() + 1,
    }
}

/// An item whose dot has moved over `symbol`. Its lookaheads are not copied until they are known to make a new state.
struct Moved<'a> {
    symbol: Symbol,
    /// Of the symbol among the state's transitions.
    place: u32,
    item: Item,
    lookahead: &'a TerminalSet,
}

/// The states that have been found so far.
struct Discovery<'a> {
    bnf: &'a Bnf,
    states: Vec<State>,
    numbers: HashMap<Vec<usize>, u32>,
    /// The words of memory that they take.
    size: usize,
    /// Those that the state in hand has added to that, and are not yet counted in it.
    new_words: usize,
    /// By symbol: its place among the transitions of the state in hand.
    places: Vec<Option<u32>>,
    /// By symbol: where it last led. It most often leads there again, which spares the making of a key.
    last_targets: Vec<u32>,
}

impl<'a> Discovery<'a> {
    fn new(Basis { bnf, .. }: &'a Basis, first: State) -> Self {
        let slots = 2 * bnf.nonterminals.len().max(bnf.vocabulary.terminals.len());
        let places = vec![None; slots];
        let last_targets = vec![0; slots];
        Self { bnf, states: vec![first], numbers: HashMap::new(), size: 0, new_words: 0, places, last_targets }
    }

    /// Moves each dot over its symbol. The items of one symbol come together, and are the kernel of goto on it.
    fn move_dots<'b>(&mut self, items: impl Iterator<Item = (Item, &'b TerminalSet)>) -> Vec<Moved<'b>> {
        let mut moved = Vec::new();
        let mut symbols = 0;
        for (item, lookahead) in items {
            let Some(symbol) = item.next(self.bnf) else { continue };
            let place = *self.places[slot(symbol)].get_or_insert(symbols);
            symbols = symbols.max(place + 1);
            moved.push(Moved { symbol, place, item: item.advanced(), lookahead });
        }
        moved.iter().for_each(|own| self.places[slot(own.symbol)] = None);
        moved.sort_by_key(|own| own.place);
        moved
    }

    /// The number of the state with a kernel. If there is none yet, it is added as a child of `parent`.
    fn state_with(&mut self, kernel: &[Moved], parent: usize) -> u32 {
        let last = &mut self.last_targets[slot(kernel[0].symbol)];
        let known = self.states[*last as usize].kernel.iter().map(|(item, own)| (*item, own.words()));
        if !known.eq(kernel.iter().map(|own| (own.item, own.lookahead.words()))) {
            let kernel: Vec<_> = kernel.iter().map(|own| (own.item, own.lookahead.clone())).collect();
            *last = *self.numbers.entry(key_of(&kernel)).or_insert_with_key(|key| {
                self.new_words += key.len() + kernel.iter().map(|(_, set)| 8 + set.words().len()).sum::<usize>();
                self.states.push(State::new(kernel, parent));
                self.states.len() as u32 - 1
            });
        }
        *last
    }

    /// Counts up what a state has cost, with its closure, its transitions and the states that they found.
    fn cost_of(&mut self, state: usize, closure: &Closure) -> Cost {
        let words = std::mem::take(&mut self.new_words) + self.states[state].transitions.len() * 5 / 4;
        self.size += words;
        Cost { steps: 2 * closure.cost() + words, words }
    }
}

/// What makes two kernels the same state, whatever the order of their items.
fn key_of(kernel: &[(Item, TerminalSet)]) -> Vec<usize> {
    let mut sorted: Vec<&(Item, TerminalSet)> = kernel.iter().collect();
    sorted.sort_by_key(|(item, _)| *item);
    let mut key = Vec::with_capacity(4 * kernel.len());
    for (item, lookahead) in sorted {
        key.extend([item.production.index(), item.dot as usize, lookahead.words().len()]);
        key.extend(lookahead.words());
    }
    key
}
