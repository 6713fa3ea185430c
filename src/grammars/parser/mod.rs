//! One recursive-descent parser for every LL(1) grammar.
//!
//! It does what hand-written procedures would do (match a token, call a rule, choose by FIRST,
//! return) but reads the procedures from the grammar. The open nodes of the tree are its call
//! stack, so it needs no native recursion and can be wound back by truncating two lists.
//! It never fails: a recovery strategy decides how to go on, and every token ends up in the tree.

mod descent;
mod edits;
pub mod recovery;
mod rewritten;
mod tree;

pub use edits::{Attempt, Reach, Repair, TokenEdit};
pub use recovery::repair::misspelling_distance;
pub use recovery::{Recovery, parse};
pub use rewritten::{Rewriting, Slot};
pub use tree::{Leaf, NodeId, NodeKind, Tree};

use crate::base::events::Events;
use crate::grammars::{Bracket, Grammar, PointId, RuleId, Terminal, TerminalSet};

/// How deep a rule may stand inside itself.
pub const MAX_NESTING: usize = 256;

/// Errors past this many are only counted.
const MAX_KEPT_ERRORS: usize = 1000;

pub struct Input<'a> {
    /// Ends with [`Grammar::END`].
    pub terminals: &'a [Terminal],
    /// How the token at a position is spelt.
    pub spelling: &'a dyn Fn(usize) -> &'a str,
    /// The line on which the token at a position stands.
    pub line: &'a dyn Fn(usize) -> usize,
}

/// What a language knows beyond its grammar that helps recovery. All of it may be left empty.
#[derive(Debug, Default)]
pub struct Hints {
    pub name: Option<Terminal>,
    pub reserved_words: TerminalSet,
    /// The terminals most often left out, likeliest first.
    pub likely: Vec<Terminal>,
    /// The terminal likeliest to be missing at a position, going by the rest of its statement.
    pub favourite: Option<Advice<Terminal>>,
    /// Pairs of what people write and what they mean.
    pub habits: Vec<(Terminal, Terminal)>,
    /// Rules that people put where the rule `stray_host` is due.
    pub strays: Vec<RuleId>,
    pub stray_host: Option<RuleId>,
}

/// What a language can say about a position in the input.
type Advice<T> = fn(&Grammar, &[Terminal], usize) -> Option<T>;

#[derive(Clone, Debug)]
pub struct Parse {
    pub tree: Tree,
    pub errors: Vec<SyntaxError>,
    pub unlisted_errors: usize,
    /// The position of the token at which nesting passed [`MAX_NESTING`].
    pub too_deep: Option<usize>,
    pub events: Events<ParseEvent>,
}

#[derive(Clone, Debug)]
pub struct SyntaxError {
    /// The token at which the error showed.
    pub position: usize,
    pub expected: TerminalSet,
    /// The first node made after the error.
    pub next_node: NodeId,
    pub repair: Option<Repair>,
    /// Which of the habits found in the text it is, if it is one.
    pub habit: Option<usize>,
}

impl SyntaxError {
    /// The steps in which the error with this index is shown.
    fn events(&self, error: u16) -> impl Iterator<Item = ParseEventKind> + use<> {
        let attempts = self.repair.as_ref().map_or(0, |repair| repair.attempts.len() as u16);
        let tried = (0..attempts).map(move |attempt| ParseEventKind::Attempt { error, attempt });
        let chosen = (attempts > 0).then_some(ParseEventKind::Repair(error));
        [ParseEventKind::Error(error)].into_iter().chain(tried).chain(chosen)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ParseEvent {
    pub kind: ParseEventKind,
    /// The rule's node, or the new leaf.
    pub node: NodeId,
    /// Where the dot stands after the event.
    pub point: PointId,
    /// Tokens consumed after the event.
    pub position: u32,
    /// Nodes in the tree after the event.
    pub grown: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParseEventKind {
    Enter,
    /// The next token starts this branch of a choice.
    Choose {
        bracket: Bracket,
        branch: u16,
    },
    /// The next token starts no branch, and the choice may be left out.
    PassOver(Bracket),
    /// A repetition goes round again though the next token does not start it.
    Insist,
    /// A token joins the tree, in the way that its leaf says.
    Leaf,
    Exit,
    /// The error with this index is reported.
    Error(u16),
    /// An error is found while messages are held back.
    SilentError,
    /// One of the repairs tried for an error.
    Attempt {
        error: u16,
        attempt: u16,
    },
    /// The repair chosen for an error.
    Repair(u16),
}

#[cfg(test)]
mod tests;
