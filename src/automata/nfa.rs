//! Nondeterministic automata, and Thompson's construction with the numbering of Aho, Sethi and Ullman.

use std::collections::HashMap;

use super::characters::CharSet;
use super::regex::{RegexId, RegexKind, Regexes};
use crate::progress::{Halt, MAX_STATES};
use crate::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Nfa {
    pub start: usize,
    /// For each state.
    pub edges: Vec<Vec<Edge>>,
    /// For each state, the token rule that it accepts.
    pub accepts: Vec<Option<usize>>,
    /// Those of a typed table. Other states are known by their numbers.
    pub names: Vec<String>,
    pub sets: Vec<CharSet>,
    pub steps: Vec<Piece>,
    set_numbers: HashMap<CharSet, usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    /// An index into the sets, or nothing for ε.
    pub set: Option<usize>,
    pub to: usize,
    /// The index of the step that adds it.
    pub step: usize,
}

/// The automaton of a part of the expression.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    pub kind: PieceKind,
    pub span: Span,
    pub start: usize,
    pub end: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PieceKind {
    Empty,
    Characters,
    Nothing,
    Sequence,
    Union,
    Star,
    Plus,
    Optional,
    /// A token rule is joined to the common start.
    Rule,
}

impl Nfa {
    pub fn thompson(regexes: &Regexes, patterns: &[RegexId]) -> Result<Self, Halt> {
        let mut builder = Builder { regexes, nfa: Self::default() };
        let start = builder.state()?;
        for (rule, &pattern) in patterns.iter().enumerate() {
            let own = if patterns.len() == 1 { start } else { builder.state()? };
            let end = builder.build(pattern, own)?;
            builder.nfa.accepts[end] = Some(rule);
            if own != start {
                builder.finish(
                    Piece { kind: PieceKind::Rule, span: regexes.nodes[pattern].span, start, end },
                    &[[start, own]],
                );
            }
        }
        Ok(builder.nfa)
    }

    pub fn state_count(&self) -> usize {
        self.edges.len()
    }

    pub fn add_state(&mut self) -> usize {
        self.edges.push(Vec::new());
        self.accepts.push(None);
        self.edges.len() - 1
    }

    pub fn add_edge(&mut self, from: usize, label: Option<&CharSet>, to: usize) {
        let set = label.map(|set| {
            *self.set_numbers.entry(set.clone()).or_insert_with(|| {
                self.sets.push(set.clone());
                self.sets.len() - 1
            })
        });
        self.edges[from].push(Edge { set, to, step: self.steps.len() });
    }

    /// The states and all that ε-edges lead to from them, in order. `seen` is all false before and after.
    pub fn closure(&self, states: &[u32], seen: &mut [bool]) -> Vec<u32> {
        let (mut closure, mut waiting) = (Vec::new(), states.to_vec());
        while let Some(state) = waiting.pop() {
            if !std::mem::replace(&mut seen[state as usize], true) {
                closure.push(state);
                waiting.extend(
                    self.edges[state as usize].iter().filter(|edge| edge.set.is_none()).map(|edge| edge.to as u32),
                );
            }
        }
        closure.iter().for_each(|&state| seen[state as usize] = false);
        closure.sort_unstable();
        closure
    }

    /// Where the edges for a character lead from some states, in order.
    pub fn moved(&self, states: &[u32], character: char) -> Vec<u32> {
        let edges = states.iter().flat_map(|&state| &self.edges[state as usize]);
        let mut moved: Vec<u32> = edges
            .filter(|edge| edge.set.is_some_and(|set| self.sets[set].contains(character)))
            .map(|edge| edge.to as u32)
            .collect();
        moved.sort_unstable();
        moved.dedup();
        moved
    }

    /// The live states before the first character, and after each.
    pub fn run<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Vec<u32>> + 'a {
        let (mut seen, mut characters) = (vec![false; self.state_count()], text.chars());
        let first = self.closure(&[self.start as u32], &mut seen);
        std::iter::successors(Some(first), move |live| {
            Some(self.closure(&self.moved(live, characters.next()?), &mut seen))
        })
    }

    /// The earliest rule that any of the states accepts.
    pub fn rule_of(&self, states: &[u32]) -> Option<usize> {
        states.iter().filter_map(|&state| self.accepts[state as usize]).min()
    }
}

struct Builder<'a> {
    regexes: &'a Regexes,
    nfa: Nfa,
}

impl Builder<'_> {
    /// Builds from a state that has no edges out yet, and returns the end, which has none either.
    fn build(&mut self, id: RegexId, start: usize) -> Result<usize, Halt> {
        let regex = &self.regexes.nodes[id];
        let piece = |kind, end| Piece { kind, span: regex.span, start, end };
        let (kind, inner) = match &regex.kind {
            RegexKind::Empty => {
                return self.state().map(|end| self.finish(piece(PieceKind::Empty, end), &[[start, end]]));
            }
            RegexKind::Set(set) if *set == CharSet::default() => {
                return self.state().map(|end| self.finish(piece(PieceKind::Nothing, end), &[]));
            }
            RegexKind::Set(set) => {
                let end = self.state()?;
                self.nfa.add_edge(start, Some(set), end);
                return Ok(self.finish(piece(PieceKind::Characters, end), &[]));
            }
            RegexKind::Sequence(parts) => return self.chain(parts.iter().copied(), piece(PieceKind::Sequence, start)),
            &RegexKind::Times(inner, count) => {
                return self.chain(std::iter::repeat_n(inner, count), piece(PieceKind::Sequence, start));
            }
            RegexKind::Union(sides) => return self.union(sides, piece(PieceKind::Union, start)),
            &RegexKind::Star(inner) => (PieceKind::Star, inner),
            &RegexKind::Plus(inner) => (PieceKind::Plus, inner),
            &RegexKind::Optional(inner) => (PieceKind::Optional, inner),
        };
        let first = self.state()?;
        let (last, end) = (self.build(inner, first)?, self.state()?);
        let (past, again) =
            ((kind != PieceKind::Plus).then_some([start, end]), (kind != PieceKind::Optional).then_some([last, first]));
        let edges: Vec<[usize; 2]> =
            [Some([start, first]), past, again, Some([last, end])].into_iter().flatten().collect();
        Ok(self.finish(piece(kind, end), &edges))
    }

    /// The end of each part is the start of the next.
    fn chain(&mut self, mut parts: impl Iterator<Item = RegexId>, piece: Piece) -> Result<usize, Halt> {
        let end = parts.try_fold(piece.start, |start, part| self.build(part, start))?;
        Ok(self.finish(Piece { end, ..piece }, &[]))
    }

    /// `a|b|c` is `(a|b)|c`, so the starts of all the unions come first.
    fn union(&mut self, sides: &[RegexId], whole: Piece) -> Result<usize, Halt> {
        let mut starts = vec![whole.start];
        for _ in 1..sides.len() {
            starts.push(self.state()?);
        }
        let mut left_end = self.build(sides[0], starts[sides.len() - 1])?;
        for (index, &side) in sides.iter().enumerate().skip(1) {
            let (start, left, right) = (starts[sides.len() - 1 - index], starts[sides.len() - index], self.state()?);
            let (right_end, end) = (self.build(side, right)?, self.state()?);
            let own = self.regexes.nodes[side].span;
            let span = if index + 1 < sides.len() && whole.span.covers(own) {
                Span { end: own.end, ..whole.span }
            } else {
                whole.span
            };
            left_end = self.finish(
                Piece { span, start, end, ..whole },
                &[[start, left], [start, right], [left_end, end], [right_end, end]],
            );
        }
        Ok(left_end)
    }

    fn finish(&mut self, piece: Piece, empty_edges: &[[usize; 2]]) -> usize {
        empty_edges.iter().for_each(|&[from, to]| self.nfa.add_edge(from, None, to));
        self.nfa.steps.push(piece);
        piece.end
    }

    fn state(&mut self) -> Result<usize, Halt> {
        if self.nfa.state_count() == MAX_STATES { Err(Halt::TooManyStates) } else { Ok(self.nfa.add_state()) }
    }
}
