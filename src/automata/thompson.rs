//! Thompson's construction, with the numbering of Aho, Sethi and Ullman.

use super::characters::CharSet;
use super::dfa::{Dfa, Subsets};
use super::minimise::Minimal;
use super::nfa::{Nfa, Piece, PieceKind};
use super::regex::{RegexId, RegexKind, Regexes};
use crate::base::progress::{Halt, MAX_STATES, Progress};
use crate::base::source::Span;

/// The starts are the first states. Each pattern comes with those from which it is tried, at least one.
pub fn thompson(regexes: &Regexes, starts: usize, patterns: &[(RegexId, Vec<usize>)]) -> Result<Nfa, Halt> {
    Builder { regexes, nfa: Nfa::default(), spent: &mut 0 }.rules(starts, patterns)
}

pub fn of_expression(regexes: &Regexes, pattern: RegexId) -> Result<Nfa, Halt> {
    thompson(regexes, 1, &[(pattern, vec![0])])
}

struct Builder<'a> {
    regexes: &'a Regexes,
    nfa: Nfa,
    /// Each `Not` of strings takes a subset construction of its own, so together they have a budget.
    spent: &'a mut usize,
}

impl Builder<'_> {
    fn rules(mut self, starts: usize, patterns: &[(RegexId, Vec<usize>)]) -> Result<Nfa, Halt> {
        self.nfa.starts = (0..starts).map(|_| self.state()).collect::<Result<_, _>>()?;
        let is_alone = starts == 1 && patterns.len() == 1;
        for (rule, (pattern, its_starts)) in patterns.iter().enumerate() {
            let own = if is_alone { 0 } else { self.state()? };
            let end = self.build(*pattern, own)?;
            self.nfa.accepts[end] = Some(rule);
            if !is_alone {
                let span = self.regexes.nodes[*pattern].span;
                let joins: Vec<[usize; 2]> = its_starts.iter().map(|&start| [start, own]).collect();
                self.finish(Piece { kind: PieceKind::Rule, span, start: its_starts[0], end }, &joins);
            }
        }
        Ok(self.nfa)
    }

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
            &RegexKind::Complement(inner) => return self.complement(inner, piece(PieceKind::Complement, start)),
            &RegexKind::Star(inner) => (PieceKind::Star, inner),
            &RegexKind::Plus(inner) => (PieceKind::Plus, inner),
            &RegexKind::Optional(inner) => (PieceKind::Optional, inner),
        };
        let first = self.state()?;
        let last = self.build(inner, first)?;
        let end = self.state()?;
        let mut edges = vec![[start, first]];
        edges.extend((kind != PieceKind::Plus).then_some([start, end]));
        edges.extend((kind != PieceKind::Optional).then_some([last, first]));
        edges.push([last, end]);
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
            let start = starts[sides.len() - 1 - index];
            let left = starts[sides.len() - index];
            let right = self.state()?;
            let right_end = self.build(side, right)?;
            let end = self.state()?;
            let own = self.regexes.nodes[side].span;
            let is_part = index + 1 < sides.len() && whole.span.covers(own);
            let span = if is_part { Span { end: own.end, ..whole.span } } else { whole.span };
            let edges = [[start, left], [start, right], [left_end, end], [right_end, end]];
            left_end = self.finish(Piece { span, start, end, ..whole }, &edges);
        }
        Ok(left_end)
    }

    /// An NFA cannot be turned inside out, but a DFA can: its dead state is added, and the others' verdicts swapped.
    fn complement(&mut self, inner: RegexId, whole: Piece) -> Result<usize, Halt> {
        let dfa = self.minimal_dfa(inner)?;
        let first = self.nfa.state_count();
        for _ in 0..dfa.state_count() {
            self.state()?;
        }
        let dead = self.state()?;
        let end = self.state()?;
        let mut empty_edges = vec![[whole.start, first], [dead, end]];
        for state in 0..dfa.state_count() {
            let mut known = Vec::new();
            for (class, to) in dfa.edges(state) {
                self.spend(1)?;
                self.nfa.add_edge(first + state, Some(&dfa.alphabet.classes[class]), first + to);
                known.push(&dfa.alphabet.classes[class]);
            }
            let others = CharSet::union(known).complement();
            if others != CharSet::default() {
                self.nfa.add_edge(first + state, Some(&others), dead);
            }
            if dfa.accepts[state].is_none() {
                empty_edges.push([first + state, end]);
            }
        }
        self.nfa.add_edge(dead, Some(&CharSet::default().complement()), dead);
        Ok(self.finish(Piece { end, ..whole }, &empty_edges))
    }

    fn minimal_dfa(&mut self, pattern: RegexId) -> Result<Dfa, Halt> {
        let inner = Builder { regexes: self.regexes, nfa: Nfa::default(), spent: self.spent };
        let nfa = inner.rules(1, &[(pattern, vec![0])])?;
        let subsets = Subsets::new(&nfa, &Progress::default())?;
        self.spend(nfa.state_count() + subsets.dfa.table.len())?;
        Ok(Minimal::new(&subsets.dfa, &Progress::default())?.dfa)
    }

    fn spend(&mut self, size: usize) -> Result<(), Halt> {
        *self.spent += size;
        if *self.spent > MAX_STATES { Err(Halt::TooLarge) } else { Ok(()) }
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
