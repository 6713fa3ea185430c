//! Why each step of an automaton, or of its construction, goes the way it does.
//!
//! The lists of steps, which are also written to files, say only what happened.

use super::machine::Machine;
use super::{Subject, spelt};
use crate::automata::dfa::{DEAD, Dfa, Subsets};
use crate::automata::minimise::Minimal;
use crate::automata::nfa::{Nfa, PieceKind};
use crate::base::messages::{Message, msg};
use crate::base::source::abridged;

pub(super) fn and_why(what: Message, why: Message) -> Message {
    msg!("word-two-sentences", first = what, second = why)
}

pub(super) fn piece(kind: PieceKind) -> Message {
    msg!(match kind {
        PieceKind::Empty => "why-piece-empty",
        PieceKind::Characters => "why-piece-characters",
        PieceKind::Nothing => "why-piece-nothing",
        PieceKind::Sequence => "why-piece-sequence",
        PieceKind::Union => "why-piece-union",
        PieceKind::Star => "why-piece-star",
        PieceKind::Plus => "why-piece-plus",
        PieceKind::Optional => "why-piece-optional",
        PieceKind::Complement => "why-piece-complement",
        PieceKind::Rule => "why-piece-rule",
    })
}

/// `what` gives a step as it is listed.
pub(super) fn subset(
    subject: Subject,
    dfa: Machine,
    subsets: &Subsets,
    index: usize,
    what: impl Fn(usize) -> Message,
) -> Message {
    let nfa = &subject.automata.nfa;
    let Some(cell) = index.checked_sub(1).map(|index| subsets.filled[index] as usize) else {
        return and_why(what(index), msg!("why-first-subset"));
    };
    let classes = &subsets.dfa.alphabet.classes;
    let from = cell / classes.len();
    let class = &classes[cell % classes.len()];
    let to = subsets.dfa.table[cell] as usize;
    let accepting = subsets.members[to].iter().find(|&&own| nfa.accepts[own as usize].is_some());
    let outcome = match accepting {
        _ if subsets.found_after[to] != index => msg!("why-subset-known"),
        Some(&state) => msg!("why-subset-accepts", accepting = Machine::of_nfa(subject).name(state as usize)),
        None => msg!("why-subset-new"),
    };
    let step = nfa_move(subject, &subsets.members[from], class.example().unwrap_or_default(), "why-subset");
    step.with("from", dfa.name(from))
        .with("symbol", abridged(&class.label(), 24))
        .with("outcome", outcome.with("closure", set(subject, &subsets.members[to])).with("to", dfa.name(to)))
}

/// A wording about those of some states that have an edge for a character, and where those edges lead.
pub(super) fn nfa_move(subject: Subject, states: &[u32], character: char, key: &'static str) -> Message {
    let nfa = &subject.automata.nfa;
    let movers: Vec<u32> = states.iter().copied().filter(|&state| has_edge(nfa, state, character)).collect();
    msg!(key, movers = set(subject, &movers), moved = set(subject, &nfa.moved(&movers, character)))
}

fn has_edge(nfa: &Nfa, state: u32, character: char) -> bool {
    nfa.edges[state as usize].iter().any(|edge| edge.set.is_some_and(|set| nfa.sets[set].contains(character)))
}

fn set(subject: Subject, states: &[u32]) -> String {
    abridged(&Machine::of_nfa(subject).set(states.iter().map(|&own| own as usize)), 48)
}

pub(super) fn group_name(group: Option<usize>) -> String {
    group.map_or(String::new(), |group| format!("G{}", group + 1))
}

/// A split is shown by one state of each part, with the groups that the table gives their targets.
pub(super) fn refinement(
    machine: Machine,
    minimal: &Minimal,
    index: usize,
    what: impl Fn(usize) -> Message,
) -> Message {
    let Some(done) = index.checked_sub(1) else { return and_why(what(index), msg!("why-first-groups")) };
    let Some((split, dfa)) = minimal.splits.get(done).zip(machine.dfa()) else {
        return and_why(what(index), msg!("why-last-groups"));
    };
    let members = |group| (0..dfa.state_count()).filter(move |&own| minimal.group_after(index, own) == Some(group));
    let way = |group| {
        let state = members(group).next().unwrap_or_default();
        let to = Some(dfa.row(state)[split.class]).filter(|&to| to != DEAD).map(|to| to as usize);
        let said = match to.and_then(|to| Some((to, minimal.group_after(index, to)?))) {
            Some((to, group)) => msg!("why-goes-to", to = machine.name(to), group = group_name(Some(group))),
            None => msg!("why-goes-nowhere"),
        };
        said.with("state", machine.name(state))
    };
    let new = minimal.first_groups + done;
    msg!(
        "why-split",
        members = abridged(&machine.set(members(new)), 40),
        old = group_name(Some(split.group)),
        new = group_name(Some(new)),
        symbol = abridged(&dfa.alphabet.classes[split.class].label(), 24),
        one = way(new),
        other = way(split.group)
    )
}

/// `lives` has the live states before the first character and after each.
pub(super) fn verdict(machine: Machine, characters: &[char], lives: &[Vec<u32>]) -> Message {
    let names = |states: &[u32]| match states {
        [only] if machine.dfa().is_some() => machine.name(*only as usize),
        _ => abridged(&machine.set(states.iter().map(|&own| own as usize)), 60),
    };
    let live = &lives[characters.len()];
    let accepting = live.iter().find(|&&state| machine.accepts()[state as usize].is_some());
    let stuck = lives.iter().position(Vec::is_empty).and_then(|dead| dead.checked_sub(1));
    let said = match (accepting, stuck) {
        (Some(_), _) if machine.dfa().is_some() => msg!("automaton-accepts"),
        (Some(&state), _) => msg!("automaton-accepts-among", state = machine.name(state as usize)),
        (None, Some(at)) => {
            msg!("automaton-rejects-stuck", character = spelt(&characters[at].to_string()), before = names(&lives[at]))
        }
        (None, None) if machine.dfa().is_some() => msg!("automaton-rejects"),
        (None, None) => msg!("automaton-rejects-all"),
    };
    said.with("text", spelt(&String::from_iter(characters))).with("live", names(live))
}

/// Why a scanner that enters the DFA at `start` reads no further into a text.
pub(super) fn halt(machine: Machine, dfa: &Dfa, start: usize, text: &str) -> Message {
    let mut state = start;
    for character in text.chars() {
        let Some(next) = dfa.next(state, character) else {
            return msg!("why-no-edge", state = machine.name(state), character = spelt(&character.to_string()));
        };
        state = next;
    }
    msg!("why-text-ends", state = machine.name(state))
}
