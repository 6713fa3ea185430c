//! The parse tree, flat and in the order in which it grew: a node, then all that is below it.
//!
//! So the tree at any step of a replay is a prefix of the list, and no walk needs recursion.

use std::ops::Range;

use crate::base::index::{Arena, index_type};
use crate::grammars::{PointId, RuleId, Terminal};

index_type!(NodeId for Node);

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub kind: NodeKind,
    /// The root is its own parent.
    pub parent: NodeId,
    /// One past the last node below this one.
    pub end: NodeId,
    /// How many tokens had been consumed when the node was made.
    pub position: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    /// `resume` is where the parent's rule goes on afterwards: the call's return address.
    Rule {
        rule: RuleId,
        resume: PointId,
    },
    Leaf(Leaf),
}

/// How a token entered the tree. Numbers are positions in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leaf {
    Matched(u32),
    /// Matched out of its order in the input.
    Moved(u32),
    /// A name taken for the reserved word that it resembles.
    Respelt(u32, Terminal),
    Skipped(u32),
    Invented(Terminal),
}

impl Leaf {
    pub fn token(self) -> Option<usize> {
        match self {
            Self::Matched(token) | Self::Moved(token) | Self::Respelt(token, _) | Self::Skipped(token) => {
                Some(token as usize)
            }
            Self::Invented(_) => None,
        }
    }

    /// The terminal that the parser took it for.
    pub fn terminal(self, input: &[Terminal]) -> Option<Terminal> {
        match self {
            Self::Matched(token) | Self::Moved(token) => Some(input[token as usize]),
            Self::Respelt(_, terminal) | Self::Invented(terminal) => Some(terminal),
            Self::Skipped(_) => None,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub nodes: Vec<Node>,
    /// How many tokens the tree holds.
    pub token_count: usize,
}

impl Tree {
    pub const ROOT: NodeId = NodeId::new(0);

    /// The token of a leaf is consumed.
    #[inline(always)]
    pub(super) fn add(&mut self, kind: NodeKind, parent: NodeId) -> NodeId {
        let index = self.nodes.len();
        self.nodes.add(Node { kind, parent, end: NodeId::new(index + 1), position: self.token_count as u32 });
        if matches!(kind, NodeKind::Leaf(leaf) if leaf.token().is_some()) {
            self.token_count += 1;
        }
        NodeId::new(index)
    }

    pub fn rule(&self, node: NodeId) -> Option<RuleId> {
        match self.nodes[node].kind {
            NodeKind::Rule { rule, .. } => Some(rule),
            NodeKind::Leaf(_) => None,
        }
    }

    pub fn leaf(&self, node: NodeId) -> Option<Leaf> {
        match self.nodes[node].kind {
            NodeKind::Leaf(leaf) => Some(leaf),
            NodeKind::Rule { .. } => None,
        }
    }

    pub fn leaves(&self) -> impl Iterator<Item = Leaf> + '_ {
        (0..self.nodes.len()).filter_map(|index| self.leaf(NodeId::new(index)))
    }

    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let end = self.nodes[node].end;
        let inside = move |child: NodeId| (child < end).then_some(child);
        std::iter::successors(inside(NodeId::new(node.index() + 1)), move |&child| inside(self.nodes[child].end))
    }

    /// The node, its parent, and so on to the root.
    pub fn ancestors(&self, node: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        std::iter::successors(Some(node), |&node| (node != Self::ROOT).then(|| self.nodes[node].parent))
    }

    /// Where each rule open at `node` goes on once the rule it called returns, innermost first.
    pub fn resumes(&self, node: NodeId) -> impl Iterator<Item = PointId> + '_ {
        self.ancestors(node).filter_map(|open| match self.nodes[open].kind {
            NodeKind::Rule { resume, .. } if open != Self::ROOT => Some(resume),
            _ => None,
        })
    }

    /// The positions of the tokens below a node.
    pub fn tokens(&self, node: NodeId) -> Range<usize> {
        let after = self.nodes.get(self.nodes[node].end.index());
        self.nodes[node].position as usize..after.map_or(self.token_count, |next| next.position as usize)
    }
}
