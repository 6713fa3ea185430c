//! The tree of a parse of the user's grammar, as it stands at a step, whichever parser makes it.

use std::sync::{Arc, OnceLock};

use crate::base::messages::msg;
use crate::base::source::abridged;
use crate::grammars::bnf::Bnf;
use crate::grammars::tables::forest::{Fate, Forest};
use crate::grammars::written::Symbol;
use crate::views::kit::drawing::closeup::Growing;
use crate::views::kit::drawing::{Drawing, Look, Node, Outline, Part};
use crate::views::kit::page::{Closeup, Content, Control, Exhibit, Figure, Form, OnClick, tree_checks};
use crate::views::kit::table::{Cell, Style};
use crate::views::kit::view::{Choice, View};

/// A bigger tree fits no panel, so it is laid out whole only on request.
const MOST_TRIED_WHOLE: usize = 120;

/// A forest with its whole drawings, with and without its chains.
pub(super) struct Trees {
    pub forest: Forest,
    drawings: [OnceLock<Arc<Drawing>>; 2],
}

/// What the user has chosen about the tree.
#[derive(Clone, Copy)]
pub(super) struct Manner {
    hides_chains: bool,
    is_whole: bool,
}

#[derive(Clone)]
pub(super) struct GrownTree<'a> {
    pub bnf: &'a Bnf,
    pub trees: Arc<Trees>,
    /// The nodes that are born by this step are there.
    pub born: usize,
    /// A rule in hand whose ε does not show until it has been left.
    pub open: Option<usize>,
    pub manner: Manner,
}

impl Trees {
    pub fn new(forest: Forest) -> Arc<Self> {
        Arc::new(Self { forest, drawings: Default::default() })
    }
}

impl Manner {
    pub fn of(view: &View) -> Self {
        Self {
            hides_chains: view.is_on(Choice::HidesChains),
            is_whole: view.is_whole || view.is_on(Choice::ShowsWholeTree),
        }
    }
}

pub(super) fn options(view: &View) -> Control {
    Control::Checks(msg!("panel-options"), tree_checks(view).into())
}

/// Of a parse that is not stepped through.
pub(super) fn draw(bnf: &Bnf, forest: Forest) -> Arc<Drawing> {
    let manner = Manner { hides_chains: false, is_whole: true };
    GrownTree { bnf, trees: Trees::new(forest), born: usize::MAX, open: None, manner }.whole()
}

pub(super) fn label(bnf: &Bnf, forest: &Forest, key: usize) -> Node {
    let node = &forest.nodes[key];
    let name = node.symbol.map_or("ε".to_owned(), |symbol| abridged(bnf.name(symbol), 32));
    let (outline, style) = match node.symbol {
        Some(Symbol::Rule(_)) => (Outline::Box, Style::Plain),
        Some(Symbol::Terminal(_)) => (Outline::Pill, Style::Keyword),
        None => (Outline::Bare, Style::Dim),
    };
    let label = match node.fate {
        Fate::Found => Cell::new(name, style),
        Fate::Invented => Cell::new(format!("⊕ {name}"), Style::Invented),
        Fate::Skipped => Cell::new(format!("✗ {name}"), Style::Error),
        Fate::Awaited => Cell::dim(format!("… {name}")),
    };
    Node::new(key, outline, vec![label])
}

impl<'a> GrownTree<'a> {
    pub fn content(self, current: Option<usize>, on_click: OnClick<'a>) -> Content<'a> {
        if !(0..self.trees.forest.nodes.len()).any(|node| self.is_there(node)) {
            return msg!("panel-tree-empty").into();
        }
        let focus = current.map(|node| self.end_of_chain(node));
        let tree = self.clone();
        let look = move |part| match part {
            Part::Node(node) => Look::of(tree.is_there(node), focus == Some(node), false),
            Part::Edge(..) => Look::Plain,
        };
        let is_drawn = self.manner.is_whole || self.trees.forest.nodes.len() <= MOST_TRIED_WHOLE;
        let drawing = if is_drawn { self.whole() } else { Drawing::unmade_tree().into() };
        let figure = Figure { focus, on_click, ..Figure::new(drawing, look.clone()) };
        if self.manner.is_whole {
            return figure.into();
        }
        Form::Closeup(Closeup { tree: Box::new(self.clone()), figure })
            .exporting(move || Exhibit::Drawing(self.whole().without_hidden(&look)))
    }

    /// The finished tree, so that each node is born in its final place.
    fn whole(&self) -> Arc<Drawing> {
        let draw = || {
            let finished = Self { born: usize::MAX, open: None, ..self.clone() };
            let mut places = vec![0; self.trees.forest.nodes.len()];
            let mut nodes = Vec::new();
            for node in self.trees.forest.in_order().filter(|&node| finished.has(node)) {
                places[node] = nodes.len();
                nodes.push((self.label(node), finished.parent(node).map(|parent| places[parent])));
            }
            Arc::new(Drawing::forest(nodes))
        };
        self.trees.drawings[usize::from(self.manner.hides_chains)].get_or_init(draw).clone()
    }

    fn is_there(&self, node: usize) -> bool {
        let node = &self.trees.forest.nodes[node];
        node.born <= self.born && (node.symbol.is_some() || self.open.is_none() || node.parent != self.open)
    }

    /// The child that stands in for a node in a shortened chain. The last nonterminal of a chain stays.
    fn next_in_chain(&self, node: usize) -> Option<usize> {
        let nodes = &self.trees.forest.nodes;
        let [only] = nodes[node].children[..] else { return None };
        let is_link = nodes[node].parent.is_some() && !nodes[only].children.is_empty();
        (self.manner.hides_chains && is_link && self.is_there(only)).then_some(only)
    }

    fn end_of_chain(&self, node: usize) -> usize {
        std::iter::successors(Some(node), |&node| self.next_in_chain(node)).last().unwrap_or(node)
    }

    /// A bottom-up parser's trees so far hang under nodes that are still to be made.
    fn roots(&self) -> Vec<usize> {
        let Forest { nodes, roots } = &self.trees.forest;
        let mut waiting: Vec<usize> = roots.iter().rev().copied().collect();
        let mut found = Vec::new();
        while let Some(node) = waiting.pop() {
            if self.is_there(node) { found.push(node) } else { waiting.extend(nodes[node].children.iter().rev()) }
        }
        found
    }
}

impl Growing for GrownTree<'_> {
    fn has(&self, node: usize) -> bool {
        node < self.trees.forest.nodes.len() && self.is_there(node) && self.next_in_chain(node).is_none()
    }

    fn parent(&self, node: usize) -> Option<usize> {
        let parent = |&node: &usize| self.trees.forest.nodes[node].parent.filter(|&parent| self.is_there(parent));
        std::iter::successors(parent(&node), parent).find(|&above| self.next_in_chain(above).is_none())
    }

    fn children(&self, node: Option<usize>) -> Vec<usize> {
        let all = node.map_or_else(|| self.roots(), |node| self.trees.forest.nodes[node].children.clone());
        all.into_iter().filter(|&child| self.is_there(child)).map(|child| self.end_of_chain(child)).collect()
    }

    fn is_leaf(&self, node: usize) -> bool {
        !self.trees.forest.nodes[node].children.iter().any(|&child| self.is_there(child))
    }

    fn label(&self, node: usize) -> Node {
        label(self.bnf, &self.trees.forest, node)
    }

    fn text(&self, siblings: &[usize], most: usize) -> String {
        let nodes = &self.trees.forest.nodes;
        let mut waiting: Vec<usize> = siblings.iter().rev().copied().collect();
        let mut words = Vec::new();
        while let Some(node) = waiting.pop().filter(|_| words.len() < most) {
            words.extend(nodes[node].symbol.filter(|_| self.is_leaf(node)).map(|symbol| self.bnf.name(symbol)));
            waiting.extend(nodes[node].children.iter().rev().filter(|&&child| self.is_there(child)));
        }
        words.join(" ")
    }
}
