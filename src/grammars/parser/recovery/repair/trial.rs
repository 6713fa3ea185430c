//! A bare recogniser: the parser's walk without tree or events, cheap to copy and to compare.

use crate::grammars::parser::Tree;
use crate::grammars::parser::descent::Mark;
use crate::grammars::{Action, Grammar, PointId, RuleId, Terminal};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trial {
    /// Where each open rule goes on, outermost first. The last is the dot.
    stack: Vec<PointId>,
}

impl Trial {
    pub fn at(tree: &Tree, mark: Mark) -> Self {
        let mut stack: Vec<PointId> = std::iter::once(mark.point).chain(tree.resumes(mark.node)).collect();
        stack.reverse();
        Self { stack }
    }

    pub fn depth(&self) -> usize {
        self.stack.len()
    }

    pub fn accepts(&self, grammar: &Grammar, terminal: Terminal) -> bool {
        for &point in self.stack.iter().rev() {
            if grammar.points[point].rest.first.contains(terminal) {
                return true;
            }
            if !grammar.points[point].rest.nullable {
                return false;
            }
        }
        terminal == Grammar::END
    }

    /// A copy that has read `terminal`, if it fits.
    pub fn after(&self, grammar: &Grammar, terminal: Terminal) -> Option<Self> {
        let mut next = self.accepts(grammar, terminal).then(|| self.clone())?;
        next.read(grammar, terminal).then_some(next)
    }

    /// Reads one terminal. One that does not fit is refused and changes nothing.
    pub fn read(&mut self, grammar: &Grammar, terminal: Terminal) -> bool {
        if !self.accepts(grammar, terminal) {
            return false;
        }
        while let Some(point) = self.stack.pop() {
            match grammar.points[point].action {
                _ if !grammar.points[point].rest.first.contains(terminal) => {}
                Action::Match { next, .. } => {
                    self.stack.push(next);
                    break;
                }
                Action::Call { rule, next } => self.stack.extend([next, grammar.rules[rule].entry]),
                Action::Choose { bracket, ref branches, next } => {
                    let branch = grammar.branch_for(branches, terminal).map(|branch| branches[branch]);
                    self.stack.extend(branch.or_else(|| grammar.way_past(bracket, branches, next)));
                }
                Action::Return => {}
            }
        }
        true
    }

    pub fn call(&mut self, grammar: &Grammar, rule: RuleId) {
        self.stack.push(grammar.rules[rule].entry);
    }
}
