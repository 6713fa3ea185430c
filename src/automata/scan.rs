//! A scanner driven by a DFA: the longest match wins, and it backs up to the last state that accepted.

use std::ops::Range;

use super::dfa::Dfa;

/// Backing up can make the steps quadratic in the text. Past this many, only the tokens are kept.
const MOST_STEPS: usize = 200_000;

/// The course's two ways to go on when no rule matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScanRecovery {
    /// Drop all that has been read, and go on at the next unread character.
    DropRead,
    /// Drop the first character, and go on at the one after it.
    DropFirst,
}

impl ScanRecovery {
    pub const ALL: [Self; 2] = [Self::DropRead, Self::DropFirst];
}

#[derive(Debug, Default)]
pub struct Scan {
    pub lexemes: Vec<Lexeme>,
    pub steps: Vec<ScanStep>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    pub range: Range<usize>,
    /// Nothing for an error.
    pub rule: Option<usize>,
}

#[derive(Clone, Debug)]
pub struct ScanStep {
    pub kind: ScanStepKind,
    /// What has been read of the next token, after the step.
    pub buffer: Range<usize>,
    pub state: usize,
    /// How many lexemes there are after the step.
    pub lexemes: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScanStepKind {
    /// With the state before.
    Read(usize),
    /// With where the reading had got to.
    BackUp(usize),
    Token,
    Error,
}

pub fn scan(dfa: &Dfa, text: &str, recovery: ScanRecovery) -> Scan {
    let (mut scan, mut start) = (Scan::default(), 0);
    while let Some(first) = text[start..].chars().next() {
        let (mut state, mut end, mut accepted) = (0, start, None);
        for character in text[start..].chars() {
            let Some(next) = dfa.next(state, character) else { break };
            end += character.len_utf8();
            scan.record(ScanStepKind::Read(std::mem::replace(&mut state, next)), start..end, next);
            accepted = dfa.accepts[state].map(|_| (state, end)).or(accepted);
        }
        if let Some((last_state, last_end)) = accepted.filter(|&(_, last_end)| last_end < end) {
            scan.record(ScanStepKind::BackUp(end), start..last_end, last_state);
        }
        let dropped = (start + first.len_utf8()).max(if recovery == ScanRecovery::DropRead { end } else { 0 });
        let (state, end) = accepted.unwrap_or((state, dropped));
        scan.lexemes.push(Lexeme { range: start..end, rule: accepted.and(dfa.accepts[state]) });
        scan.record(if accepted.is_some() { ScanStepKind::Token } else { ScanStepKind::Error }, start..end, state);
        start = end;
    }
    scan
}

impl Scan {
    fn record(&mut self, kind: ScanStepKind, buffer: Range<usize>, state: usize) {
        if self.steps.len() < MOST_STEPS {
            self.steps.push(ScanStep { kind, buffer, state, lexemes: self.lexemes.len() });
        }
    }
}
