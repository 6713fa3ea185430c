//! Runs the candidates through the rest of the input side by side.
//!
//! Two that reach the same state have the same future, so only one runs on. That is what makes it
//! affordable to judge each edit on the whole file.

use super::trial::Trial;
use crate::grammars::parser::{Reach, TokenEdit};
use crate::grammars::{Grammar, Terminal};

/// An edit, and the recogniser that has read it.
pub struct Candidate {
    pub edit: TokenEdit,
    pub trial: Trial,
}

/// How far each candidate gets. Each token read is taken from `budget`.
pub fn race(grammar: &Grammar, input: &[Terminal], candidates: &[Candidate], budget: &mut usize) -> Vec<Reach> {
    let mut reaches = vec![Reach::End; candidates.len()];
    let mut twins: Vec<(usize, usize)> = Vec::new();
    let mut waiting: Vec<usize> = (0..candidates.len()).collect();
    waiting.sort_by_key(|&index| std::cmp::Reverse(candidates[index].edit.end()));
    let mut running: Vec<(usize, Trial)> = Vec::new();
    let start = waiting.last().map_or(input.len(), |&index| candidates[index].edit.end());
    for (position, &terminal) in input.iter().enumerate().skip(start) {
        while let Some(index) = waiting.pop_if(|index| candidates[*index].edit.end() == position) {
            if candidates[index].trial.accepts(grammar, terminal) {
                running.push((index, candidates[index].trial.clone()));
            } else {
                reaches[index] = Reach::Token(position);
            }
        }
        *budget = budget.saturating_sub(running.len());
        let has_budget = *budget > 0;
        running.retain_mut(|(index, trial)| {
            let goes_on = has_budget && trial.read(grammar, terminal);
            if !goes_on {
                reaches[*index] = Reach::Token(position);
            }
            goes_on
        });
        merge_twins(&mut running, &mut twins);
        if running.is_empty() && waiting.is_empty() {
            break;
        }
    }
    for (twin, leader) in twins.into_iter().rev() {
        reaches[twin] = reaches[leader];
    }
    reaches
}

fn merge_twins(running: &mut Vec<(usize, Trial)>, twins: &mut Vec<(usize, usize)>) {
    for later in (1..running.len()).rev() {
        if let Some(&(leader, _)) = running[..later].iter().find(|(_, trial)| *trial == running[later].1) {
            twins.push((running.swap_remove(later).0, leader));
        }
    }
}
