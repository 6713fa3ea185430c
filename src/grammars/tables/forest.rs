//! The trees of a parse of the user's grammar, whichever parser made them.
//!
//! Read from left to right, the leaves that were found or skipped are the input.

use crate::grammars::Terminal;
use crate::grammars::parser::{Leaf, NodeId, Tree};
use crate::grammars::written::Symbol;

/// One tree after a good parse, and perhaps several after a bad one.
#[derive(Clone, Debug, Default)]
pub struct Forest {
    pub nodes: Vec<TreeNode>,
    pub roots: Vec<usize>,
}

#[derive(Clone, Debug)]
pub struct TreeNode {
    /// Nothing stands for ε.
    pub symbol: Option<Symbol>,
    pub fate: Fate,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    /// The step that makes it, counting from 1.
    pub born: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Found,
    Invented,
    Skipped,
    /// A top-down parser was still to look for it when it stopped.
    Awaited,
}

/// Where a node goes.
#[derive(Clone, Copy, Debug)]
pub enum Spot {
    LastRoot,
    LastChildOf(usize),
    Before(usize),
    After(usize),
}

impl Forest {
    pub fn add(&mut self, spot: Spot, symbol: Option<Symbol>, fate: Fate, born: usize) -> usize {
        let node = self.nodes.len();
        let parent = match spot {
            Spot::LastRoot => None,
            Spot::LastChildOf(parent) => Some(parent),
            Spot::Before(sibling) | Spot::After(sibling) => self.nodes[sibling].parent,
        };
        self.nodes.push(TreeNode { symbol, fate, parent, children: Vec::new(), born });
        let siblings = parent.map_or(&mut self.roots, |parent| &mut self.nodes[parent].children);
        let place = match spot {
            Spot::LastRoot | Spot::LastChildOf(_) => siblings.len(),
            Spot::Before(sibling) => place_among(siblings, sibling),
            Spot::After(sibling) => place_among(siblings, sibling) + 1,
        };
        siblings.insert(place, node);
        node
    }

    /// A new root over some roots, and over whatever a recovery has left between them.
    pub fn add_over(&mut self, children: &[usize], symbol: Symbol, fate: Fate, born: usize) -> usize {
        let (Some(&first), Some(&last)) = (children.first(), children.last()) else {
            return self.add(Spot::LastRoot, Some(symbol), fate, born);
        };
        let node = self.nodes.len();
        let covered = place_among(&self.roots, first)..=place_among(&self.roots, last);
        let children: Vec<usize> = self.roots.splice(covered, [node]).collect();
        children.iter().for_each(|&child| self.nodes[child].parent = Some(node));
        self.nodes.push(TreeNode { symbol: Some(symbol), fate, parent: None, children, born });
        node
    }

    /// Each node before its children, from left to right.
    pub fn in_order(&self) -> impl Iterator<Item = usize> + '_ {
        let mut waiting: Vec<usize> = self.roots.iter().rev().copied().collect();
        std::iter::from_fn(move || {
            let node = waiting.pop()?;
            waiting.extend(self.nodes[node].children.iter().rev());
            Some(node)
        })
    }

    /// The recursive-descent parser's nodes keep their numbers, and its steps are the nodes that it has made.
    pub fn of_descent(tree: &Tree, input: &[Terminal]) -> Self {
        let mut forest = Self::default();
        let mut displaced = Vec::new();
        for (index, node) in tree.nodes.iter().enumerate() {
            let terminal = |at: u32| Symbol::Terminal(input[at as usize]);
            let (symbol, fate) = match tree.leaf(NodeId::new(index)) {
                None => (Symbol::Rule(tree.rule(NodeId::new(index)).unwrap_or_default()), Fate::Found),
                Some(Leaf::Matched(at)) => (terminal(at), Fate::Found),
                Some(Leaf::Skipped(at)) => (terminal(at), Fate::Skipped),
                Some(Leaf::Invented(own)) => (Symbol::Terminal(own), Fate::Invented),
                // Of two swapped tokens, the one that was put off is dropped in its place and supplied after the other.
                Some(Leaf::Moved(at)) => match leaf_before(tree, index, Leaf::Moved(at + 1)) {
                    Some(other) => {
                        displaced.push((other, terminal(at)));
                        (terminal(at), Fate::Invented)
                    }
                    None => (terminal(at), Fate::Found),
                },
                Some(Leaf::Respelt(at, meant)) => {
                    displaced.push((index, terminal(at)));
                    (Symbol::Terminal(meant), Fate::Invented)
                }
            };
            let spot = if index == 0 { Spot::LastRoot } else { Spot::LastChildOf(node.parent.index()) };
            forest.add(spot, Some(symbol), fate, index + 1);
        }
        for (next, token) in displaced {
            forest.add(Spot::Before(next), Some(token), Fate::Skipped, next + 1);
        }
        forest.mark_empty_rules();
        forest
    }

    fn mark_empty_rules(&mut self) {
        for index in 0..self.nodes.len() {
            let TreeNode { symbol, ref children, born, .. } = self.nodes[index];
            if matches!(symbol, Some(Symbol::Rule(_))) && children.is_empty() {
                self.add(Spot::LastChildOf(index), None, Fate::Found, born);
            }
        }
    }
}

/// A parser works at the right end, so the search starts there.
fn place_among(siblings: &[usize], node: usize) -> usize {
    siblings.iter().rposition(|&own| own == node).unwrap_or(0)
}

/// The node of the last leaf before a node, if it is the one wanted.
fn leaf_before(tree: &Tree, node: usize, wanted: Leaf) -> Option<usize> {
    let (index, leaf) = (0..node).rev().find_map(|index| Some((index, tree.leaf(NodeId::new(index))?)))?;
    (leaf == wanted).then_some(index)
}
