//! Which edits are tried, likeliest slip first. That order breaks the ties.

use super::race::{Candidate, race};
use super::trial::Trial;
use crate::grammars::parser::descent::Mark;
use crate::grammars::parser::{Attempt, Hints, Input, Reach, Repair, TokenEdit, Tree};
use crate::grammars::{Grammar, Terminal};

const MAX_INSERTED: usize = 4;
const MAX_DELETED: usize = 3;
/// The most tokens that are put in parentheses, or dropped as one line.
const MAX_STRETCH: usize = 60;
const ATTEMPTS_KEPT: usize = 4;

pub struct Search<'a> {
    grammar: &'a Grammar,
    hints: &'a Hints,
    input: &'a Input<'a>,
    /// Every terminal that can be written, likeliest first.
    insertable: Vec<Terminal>,
    budget: usize,
    tried: usize,
}

/// A position at which an edit can be made, and the recogniser just before it.
struct Place {
    at: usize,
    trial: Trial,
}

impl<'a> Search<'a> {
    pub fn new(grammar: &'a Grammar, hints: &'a Hints, input: &'a Input<'a>, budget: usize) -> Self {
        let others = grammar.terminal_ids().filter(|other| *other != Grammar::END && !hints.likely.contains(other));
        let insertable = hints.likely.iter().copied().chain(others).collect();
        Self { grammar, hints, input, insertable, budget, tried: 0 }
    }

    /// The best edit that gets past the token at `error`, if any does.
    pub fn best_repair(&mut self, tree: &Tree, marks: &[Mark], error: usize) -> Option<Repair> {
        if self.budget == 0 {
            return None;
        }
        self.tried = 0;
        let place = |&mark: &Mark| Place { at: mark.position, trial: Trial::at(tree, mark) };
        let places: Vec<Place> = marks.iter().rev().map(place).collect();
        let singles = self.single_edits(&places);
        let mut attempts = self.judge(&singles, error);
        if !attempts.first().is_some_and(|best| best.reach == Reach::End || self.is_telltale(&best.edit)) {
            let sequences = self.sequences(&places);
            let mut longer = self.judge(&sequences, error);
            // If one small edit sees a line through, what goes wrong further down is another slip.
            if let Some(Reach::Token(next)) = attempts.first().map(|best| best.reach) {
                let line = self.input.line;
                longer.retain(|Attempt { edit, .. }| {
                    edit.end() - edit.at() < 2 || next <= edit.end() || line(next) == line(edit.at())
                });
            }
            // A token may be missing just before a misspelt word, and then gets no further by itself.
            let is_insertion =
                |edit: &&TokenEdit| matches!(edit, TokenEdit::Splice { at, deleted: 0, .. } if *at == error);
            let insertions = singles.iter().map(|single| &single.edit).filter(is_insertion);
            let stuck = insertions.map(|edit| Attempt { edit: edit.clone(), reach: Reach::Token(error) });
            let firsts: Vec<Attempt> = attempts.iter().take(ATTEMPTS_KEPT * 2).cloned().chain(stuck).collect();
            match longer.first().and_then(|best| self.first_of_two_slips(&singles, &firsts, best)) {
                Some(index) => {
                    attempts.retain(|attempt| attempt.edit != firsts[index].edit);
                    attempts.insert(0, firsts[index].clone());
                }
                None => {
                    attempts.extend(longer);
                    attempts.sort_by_key(|attempt| std::cmp::Reverse(attempt.reach));
                }
            }
        }
        attempts.truncate(ATTEMPTS_KEPT);
        (!attempts.is_empty()).then_some(Repair { tried: self.tried, attempts })
    }

    /// The candidates that get past the error, furthest first.
    fn judge(&mut self, candidates: &[Candidate], error: usize) -> Vec<Attempt> {
        let copying: usize = candidates.iter().map(|candidate| 1 + candidate.trial.depth() / 16).sum();
        let reaches = race(self.grammar, self.input.terminals, candidates, &mut self.budget);
        self.budget = self.budget.saturating_sub(copying + self.insertable.len());
        let helps = |(candidate, reach): &(&Candidate, Reach)| {
            *reach > Reach::Token(error.max(candidate.edit.end()))
                || (*reach > Reach::Token(error) && self.is_telltale(&candidate.edit))
        };
        let attempt = |(candidate, reach): (&Candidate, Reach)| Attempt { edit: candidate.edit.clone(), reach };
        let mut attempts: Vec<Attempt> = candidates.iter().zip(reaches).filter(helps).map(attempt).collect();
        attempts.sort_by_key(|attempt| std::cmp::Reverse(attempt.reach));
        attempts
    }

    /// Whether the text itself speaks for an edit, so that it stands even if another slip follows at once.
    fn is_telltale(&self, edit: &TokenEdit) -> bool {
        match edit {
            TokenEdit::Respell { .. } => true,
            TokenEdit::Splice { at, deleted: 1, inserted } => {
                matches!(inserted[..], [meant] if self.hints.habits.contains(&(self.input.terminals[*at], meant)))
            }
            _ => false,
        }
    }

    /// A sequence that deletes can swallow two separate slips. Finds a single edit that does as well
    /// when a habit or a misspelling is mended further on, or any one slip where the sequence drops a statement.
    fn first_of_two_slips(&mut self, singles: &[Candidate], attempts: &[Attempt], sequence: &Attempt) -> Option<usize> {
        attempts.iter().position(|attempt| {
            let Reach::Token(second) = attempt.reach else { return false };
            let candidate = singles.iter().find(|candidate| candidate.edit == attempt.edit);
            let Some(candidate) = candidate.filter(|_| second <= sequence.edit.end()) else { return false };
            let mut trial = candidate.trial.clone();
            let between = &self.input.terminals[attempt.edit.end()..second];
            between.iter().all(|&terminal| trial.read(self.grammar, terminal)) && {
                let place = Place { at: second, trial };
                let mended = if sequence.edit.end() - sequence.edit.at() >= MAX_DELETED {
                    self.single_edits(&[place])
                } else {
                    self.habits(&place).into_iter().chain(self.respellings(&place)).collect()
                };
                self.judge(&mended, second).first().is_some_and(|best| best.reach >= sequence.reach)
            }
        })
    }

    fn single_edits(&mut self, places: &[Place]) -> Vec<Candidate> {
        let kinds: [fn(&mut Self, &Place) -> Vec<Candidate>; 8] = [
            Self::respellings,
            Self::strays,
            Self::swaps,
            Self::habits,
            |search, place| search.splices(place, 0),
            |search, place| search.splice(place, 1, Vec::new()).into_iter().collect(),
            Self::enclosures,
            |search, place| search.splices(place, 1),
        ];
        let mut candidates = Vec::new();
        for kind in kinds {
            for place in places {
                candidates.extend(kind(self, place));
            }
        }
        candidates.sort_by_key(|candidate| self.brackets_one_token(&candidate.edit));
        candidates
    }

    /// Few people put parentheses around a single token, unless a reserved word asks for them.
    fn brackets_one_token(&self, edit: &TokenEdit) -> bool {
        let TokenEdit::Splice { at, deleted: 0, inserted } = edit else { return false };
        let is_sign = |terminal: Option<&Terminal>, sign| {
            terminal.is_some_and(|&found| self.grammar.terminals[found].text == sign)
        };
        let follows_word =
            self.input.terminals[..*at].last().is_some_and(|&last| self.hints.reserved_words.contains(last));
        is_sign(inserted.first(), "(") && is_sign(self.input.terminals.get(at + 1), ")") && !follows_word
    }

    fn respellings(&mut self, place: &Place) -> Vec<Candidate> {
        if Some(self.input.terminals[place.at]) != self.hints.name {
            return Vec::new();
        }
        let written = (self.input.spelling)(place.at);
        let distance =
            |word: Terminal| Some((misspelling_distance(written, &self.grammar.terminals[word].text)?, word));
        let mut near: Vec<(usize, Terminal)> = self.hints.reserved_words.iter().filter_map(distance).collect();
        near.sort();
        near.into_iter()
            .filter_map(|(_, terminal)| self.try_edit(place, TokenEdit::Respell { at: place.at, terminal }))
            .collect()
    }

    fn strays(&mut self, place: &Place) -> Vec<Candidate> {
        let grammar = self.grammar;
        let at = place.at;
        let is_due = |host| grammar.first(host).iter().all(|terminal| place.trial.accepts(grammar, terminal));
        let token = self.input.terminals[at];
        if !self.hints.stray_host.is_some_and(is_due) || place.trial.accepts(grammar, token) {
            return Vec::new();
        }
        let started = self.hints.strays.iter().filter(|&&rule| grammar.first(rule).contains(token));
        started.filter_map(|&rule| self.try_edit(place, TokenEdit::Stray { at, rule })).collect()
    }

    fn swaps(&mut self, place: &Place) -> Vec<Candidate> {
        self.try_edit(place, TokenEdit::Swap { at: place.at }).into_iter().collect()
    }

    fn habits(&mut self, place: &Place) -> Vec<Candidate> {
        let token = self.input.terminals[place.at];
        let habits = self.hints.habits.iter().filter(|(written, _)| *written == token);
        habits.filter_map(|&(_, meant)| self.splice(place, 1, vec![meant])).collect()
    }

    /// Each terminal in place of `deleted` tokens.
    fn splices(&mut self, place: &Place, deleted: usize) -> Vec<Candidate> {
        let token = self.input.terminals[place.at];
        let is_new =
            |terminal: Terminal| deleted == 0 || (terminal != token && !self.hints.habits.contains(&(token, terminal)));
        let fits = |&terminal: &Terminal| is_new(terminal) && place.trial.accepts(self.grammar, terminal);
        let mut fitting: Vec<Terminal> = self.insertable.iter().copied().filter(fits).collect();
        let favourite =
            self.hints.favourite.and_then(|favourite| favourite(self.grammar, self.input.terminals, place.at));
        fitting.sort_by_key(|&terminal| Some(terminal) != favourite);
        fitting.into_iter().filter_map(|terminal| self.splice(place, deleted, vec![terminal])).collect()
    }

    /// Where only `(` can come, both parentheses may have been left out.
    fn enclosures(&mut self, place: &Place) -> Vec<Candidate> {
        let grammar = self.grammar;
        let (Some(open), Some(close)) = (grammar.terminal_named("("), grammar.terminal_named(")")) else {
            return Vec::new();
        };
        let is_only_choice =
            || self.insertable.iter().all(|&other| other == open || !place.trial.accepts(grammar, other));
        let Some(mut trial) = place.trial.after(grammar, open).filter(|_| is_only_choice()) else {
            return Vec::new();
        };
        let stretch = self.input.terminals[place.at..].iter().take(MAX_STRETCH);
        let to = place.at + stretch.take_while(|&&token| token != Grammar::END && trial.read(grammar, token)).count();
        self.try_edit(place, TokenEdit::Enclose { at: place.at, to, pair: [open, close] }).into_iter().collect()
    }

    /// Runs of insertions and deletions at the error or the token before, fewest first; then the
    /// rest of a line dropped whole.
    fn sequences(&mut self, places: &[Place]) -> Vec<Candidate> {
        let mut candidates = Vec::new();
        for place in places.iter().take(2) {
            for (inserted, trial) in self.insertions(place) {
                for deleted in (0..=MAX_DELETED).filter(|&deleted| deleted.max(inserted.len()) > 1) {
                    // One slip does not run over a line end.
                    let is_text = place.at + deleted < self.input.terminals.len()
                        && (self.input.line)(place.at) == (self.input.line)(place.at + deleted.saturating_sub(1));
                    if is_text {
                        self.tried += 1;
                    }
                    if is_text && trial.accepts(self.grammar, self.input.terminals[place.at + deleted]) {
                        let edit = TokenEdit::Splice { at: place.at, deleted, inserted: inserted.clone() };
                        candidates.push(Candidate { edit, trial: trial.clone() });
                    }
                }
            }
        }
        for place in places {
            let line = (self.input.line)(place.at);
            let tokens = (place.at..self.input.terminals.len() - 1).take(MAX_STRETCH);
            let rest_of_line = tokens.take_while(|&position| (self.input.line)(position) == line).count();
            candidates.extend(self.splice(place, rest_of_line, Vec::new()).filter(|_| rest_of_line > 1));
        }
        candidates.sort_by_key(|candidate| match &candidate.edit {
            TokenEdit::Splice { deleted, inserted, .. } => (deleted + inserted.len(), *deleted),
            _ => (0, 0),
        });
        candidates
    }

    /// The shortest run of terminals to each state within reach, the empty run included.
    fn insertions(&mut self, place: &Place) -> Vec<(Vec<Terminal>, Trial)> {
        let mut runs = vec![(Vec::new(), place.trial.clone())];
        let mut next = 0;
        while let Some((run, trial)) = runs.get(next).filter(|(run, _)| run.len() < MAX_INSERTED).cloned() {
            for &terminal in &self.insertable {
                if let Some(further) = trial.after(self.grammar, terminal)
                    && runs.iter().skip(1).all(|(_, known)| *known != further)
                {
                    runs.push(([&run[..], &[terminal]].concat(), further));
                }
            }
            self.budget = self.budget.saturating_sub(self.insertable.len() * (1 + trial.depth() / 64));
            next += 1;
        }
        runs
    }

    fn splice(&mut self, place: &Place, deleted: usize, inserted: Vec<Terminal>) -> Option<Candidate> {
        self.try_edit(place, TokenEdit::Splice { at: place.at, deleted, inserted })
    }

    /// Reads an edit's own tokens. The end of the input cannot be edited.
    fn try_edit(&mut self, place: &Place, edit: TokenEdit) -> Option<Candidate> {
        if edit.end() >= self.input.terminals.len() {
            return None;
        }
        self.tried += 1;
        let mut trial = place.trial.clone();
        if let TokenEdit::Stray { rule, .. } = edit {
            trial.call(self.grammar, rule);
        }
        let mut terminals = edit.leaves().into_iter().filter_map(|leaf| leaf.terminal(self.input.terminals));
        terminals.all(|terminal| trial.read(self.grammar, terminal)).then_some(Candidate { edit, trial })
    }
}

/// How many slips of the finger turn `word` into `written`, if few enough to be taken for it.
pub fn misspelling_distance(written: &str, word: &str) -> Option<usize> {
    let allowed = if word.len() > 4 { 2 } else { 1 };
    if written.len().abs_diff(word.len()) > allowed + 1 {
        return None;
    }
    let distance = strsim::osa_distance(&written.to_uppercase(), &word.to_uppercase());
    (distance <= allowed).then_some(distance)
}
