//! Which terminal can stand right after which, in any sentence.

use super::{Action, Grammar, Terminal, TerminalSet};

#[derive(Debug)]
pub struct Neighbours {
    after: Vec<TerminalSet>,
}

impl Neighbours {
    pub fn new(grammar: &Grammar) -> Self {
        let mut after = vec![TerminalSet::default(); grammar.terminals.len()];
        after[Grammar::END.index()] = grammar.possible_at(grammar.rules[Grammar::START].entry);
        for point in &grammar.points {
            if let Action::Match { terminal, next } = point.action {
                after[terminal.index()].add_all(&grammar.possible_at(next));
            }
        }
        Self { after }
    }

    /// As `left`, the end of the input stands for its start.
    pub fn can_follow(&self, left: Terminal, right: Terminal) -> bool {
        self.after[left.index()].contains(right)
    }
}
