//! As much of a tree as can be read in some room: the path from the root to one node, and what is nearest to it.
//!
//! The rest is folded into chips that hold its text. The work depends on the room and the path, and not on the tree's size.

use std::collections::{BTreeMap, VecDeque};
use std::ops::Range;

use super::{CHARACTER_WIDTH, Drawing, Edge, Kind, Node, Outline, Point};
use crate::base::source::abridged;
use crate::views::kit::table::{Cell, Style};

const LEVEL_HEIGHTS: Range<f64> = 36.0..54.0;
const GAP: f64 = 9.0;
/// In characters.
const LONGEST_CHIP: usize = 22;
/// How full a level may be made by what is neither on the path nor under its end.
const SHARE_FOR_THE_REST: f64 = 0.7;
/// Finished subtrees that hang further above the focus than this stay folded.
const NEAR_LEVELS: usize = 2;
/// A longer row may be opened in part.
const FEW_SIBLINGS: usize = 4;

/// A tree, or several side by side, as it stands at a step.
pub trait Growing {
    fn has(&self, node: usize) -> bool;

    fn parent(&self, node: usize) -> Option<usize>;

    /// Those of nothing are the roots.
    fn children(&self, node: Option<usize>) -> Vec<usize>;

    fn is_leaf(&self, node: usize) -> bool;

    /// Its key is the node.
    fn label(&self, node: usize) -> Node;

    /// What the leaves under some siblings spell. It may stop after `most` characters.
    fn text(&self, siblings: &[usize], most: usize) -> String;
}

/// The children of an open node. Those before and after the ones on show make a chip on each side.
struct Brood {
    members: Vec<usize>,
    shown: Range<usize>,
    level: usize,
    boxes: Vec<Node>,
}

struct Closeup<'a> {
    tree: &'a dyn Growing,
    width: f64,
    /// By their parent. The one of nothing is the top row.
    broods: BTreeMap<Option<usize>, Brood>,
    /// How much of each level's width is taken.
    taken: Vec<f64>,
}

/// The drawing has the size of the room. Without a focus it opens at the first root.
pub fn draw(tree: &dyn Growing, focus: Option<usize>, room: Point) -> Drawing {
    let focus = focus.filter(|&node| tree.has(node)).or_else(|| tree.children(None).first().copied());
    let mut path: Vec<usize> = std::iter::successors(focus, |&node| tree.parent(node)).collect();
    path.reverse();
    let levels = (((room[1] + GAP) / LEVEL_HEIGHTS.start) as usize).max(3);
    let wanted = path.len() + usize::from(focus.is_some_and(|node| !tree.is_leaf(node)));
    // A path that is too long starts as a line of names, which has two levels if they can be spared.
    let trail_levels = if levels > 5 { 2 } else { 1 };
    let (trail, path) = path.split_at(if wanted > levels { wanted + trail_levels - levels } else { 0 });
    let first_level = if trail.is_empty() { 0 } else { trail_levels };
    let mut closeup = Closeup { tree, width: room[0], broods: BTreeMap::new(), taken: vec![0.0; levels] };
    closeup.open_path(trail.last().copied(), path, first_level);
    closeup.open_near(path, first_level);
    let trail = (!trail.is_empty()).then(|| trail_box(tree, trail, room[0], 2 * trail_levels - 1));
    closeup.place(trail, room)
}

impl Closeup<'_> {
    fn open_path(&mut self, mut parent: Option<usize>, path: &[usize], first_level: usize) {
        for (depth, &node) in path.iter().enumerate() {
            let brood = self.brood(parent, first_level + depth, Some(node), self.width);
            self.add(parent, brood);
            parent = Some(node);
        }
    }

    /// Opens what is under the path's end, and then what is beside the path, nearest first.
    fn open_near(&mut self, path: &[usize], first_level: usize) {
        let Some(&focus) = path.last() else { return };
        self.open_under([(focus, first_level + path.len())].into(), self.width, 1);
        let mut beside = Vec::new();
        let last = first_level + path.len();
        for brood in
            self.broods.values().filter(|brood| (last.saturating_sub(NEAR_LEVELS)..last).contains(&brood.level))
        {
            let others = brood.members[brood.shown.clone()].iter().filter(|node| !path.contains(node));
            beside.extend(others.map(|&node| (node, brood.level + 1)));
        }
        beside.sort_by_key(|&(node, level)| (std::cmp::Reverse(level), node.abs_diff(focus)));
        self.open_under(beside.into(), SHARE_FOR_THE_REST * self.width, FEW_SIBLINGS);
    }

    /// Each node comes with the level of its children. It stays folded unless `least` of them, or all, fit.
    fn open_under(&mut self, mut waiting: VecDeque<(usize, usize)>, width: f64, mut least: usize) {
        while let Some((node, level)) = waiting.pop_front() {
            if level >= self.taken.len() || self.tree.is_leaf(node) {
                continue;
            }
            let room = width - self.taken[level];
            let brood = self.brood(Some(node), level, None, room);
            if least == 1 || (width_of(&brood.boxes) <= room && brood.shown.len() >= least.min(brood.members.len())) {
                waiting.extend(brood.members[brood.shown.clone()].iter().map(|&child| (child, level + 1)));
                self.add(Some(node), brood);
            }
            least = FEW_SIBLINGS;
        }
    }

    /// As many of a node's children as fit, outwards from the one on the path.
    fn brood(&self, parent: Option<usize>, level: usize, on_path: Option<usize>, room: f64) -> Brood {
        let members = self.tree.children(parent);
        let at = members.iter().position(|&member| Some(member) == on_path).unwrap_or(0);
        let mut shown = at..members.len().min(at + 1);
        let single = |index: usize, longest| match members[index] {
            node if Some(node) == on_path || self.tree.is_leaf(node) => self.tree.label(node),
            node => self.chip(&[node], node, longest),
        };
        let rest = |part: Range<usize>, key: usize, longest| match part.len() {
            0 => None,
            1 => Some(single(part.start, longest)),
            _ => Some(self.chip(&members[part], members[key], longest)),
        };
        let row = |shown: &Range<usize>, longest| -> Vec<Node> {
            let before = rest(0..shown.start, shown.start.saturating_sub(1), longest);
            let after = rest(shown.end..members.len(), shown.end, longest);
            before.into_iter().chain(shown.clone().map(|index| single(index, longest))).chain(after).collect()
        };
        // Chips are cut shorter before siblings are put together.
        let lengths = [LONGEST_CHIP, LONGEST_CHIP * 2 / 3, LONGEST_CHIP / 2, 4];
        let fitting = |shown: &Range<usize>, lengths: &[usize]| {
            lengths.iter().map(|&longest| row(shown, longest)).find(|boxes| width_of(boxes) <= room)
        };
        let mut boxes = fitting(&shown, &lengths).unwrap_or_else(|| row(&shown, 1));
        while shown.len() < members.len() {
            let goes_left = shown.start > 0 && (shown.end == members.len() || at - shown.start < shown.end - at);
            let wider = if goes_left { shown.start - 1..shown.end } else { shown.start..shown.end + 1 };
            let Some(more) = fitting(&wider, &lengths[..2]) else { break };
            shown = wider;
            boxes = more;
        }
        Brood { members, shown, level, boxes }
    }

    /// A chip for one subtree starts with its name, if there is room.
    fn chip(&self, siblings: &[usize], key: usize, longest: usize) -> Node {
        let text = self.tree.text(siblings, longest + 1);
        let text = abridged(if text.is_empty() { "ε" } else { &text }, longest);
        let name = (siblings.len() == 1).then(|| format!("{} ", name_of(self.tree, key)));
        let name = name.filter(|name| name.chars().count() + text.chars().count() <= longest).unwrap_or_default();
        Node { dim_bytes: name.len(), ..Node::new(key, Outline::Chip, vec![Cell::plain(name + &text)]) }
    }

    fn add(&mut self, parent: Option<usize>, brood: Brood) {
        self.taken[brood.level] += width_of(&brood.boxes);
        let above = self.broods.values_mut().filter(|own| own.level + 1 == brood.level);
        if let Some(chip) = above.flat_map(|own| &mut own.boxes).find(|own| Some(own.key) == parent) {
            let open = self.tree.label(chip.key);
            self.taken[brood.level - 1] += open.size[0] - chip.size[0];
            *chip = open;
        }
        self.broods.insert(parent, brood);
    }

    /// The tidy layout, squeezed into the room.
    fn place(mut self, trail: Option<Node>, room: Point) -> Drawing {
        let depth = self.taken.iter().rposition(|&taken| taken > 0.0).unwrap_or(0).max(1);
        let mut waiting: Vec<(Node, Option<usize>, usize)> = match trail {
            Some(trail) => vec![(trail, None, 0)],
            None => self.broods.remove(&None).into_iter().flat_map(|top| top.boxes).map(|own| (own, None, 0)).collect(),
        };
        waiting.reverse();
        let (mut nodes, mut levels) = (Vec::new(), vec![Vec::new(); depth + 1]);
        while let Some((node, parent, level)) = waiting.pop() {
            if let Some(brood) = self.broods.remove(&Some(node.key)) {
                waiting.extend(brood.boxes.into_iter().rev().map(|child| (child, Some(nodes.len()), brood.level)));
            }
            levels[level].push(nodes.len());
            nodes.push((node, parent));
        }
        let parents: Vec<Option<usize>> = nodes.iter().map(|(_, parent)| *parent).collect();
        let Drawing { mut nodes, size, .. } = Drawing::forest(nodes);
        let tidy_width = size.unwrap_or(room)[0];
        let step =
            ((room[1] - super::BOX_HEIGHT) / depth as f64).clamp(LEVEL_HEIGHTS.start - GAP / 2.0, LEVEL_HEIGHTS.end);
        for (level, row) in levels.iter().enumerate() {
            for &index in row {
                let node = &mut nodes[index];
                let x = room[0] / 2.0 + (node.centre[0] - tidy_width / 2.0) * (room[0] / tidy_width).min(1.0);
                node.centre = [x, level as f64 * step + node.size[1] / 2.0];
            }
            part(&mut nodes, row, room[0]);
        }
        let edge = |(node, parent): (&Node, &Option<usize>)| Some(Edge::down(&nodes[(*parent)?], node));
        let edges = nodes.iter().zip(&parents).filter_map(edge).collect();
        Drawing { kind: Kind::Tree, size: Some(room), nodes, edges }
    }
}

fn width_of(boxes: &[Node]) -> f64 {
    boxes.iter().map(|own| own.size[0] + GAP).sum()
}

fn name_of(tree: &dyn Growing, node: usize) -> String {
    tree.label(node).lines.into_iter().map(|line| line.text).collect()
}

/// Moves the boxes of a level off one another, to the right and then back from the right edge.
fn part(nodes: &mut [Node], row: &[usize], width: f64) {
    let mut edge = 0.0;
    for &index in row {
        let Node { centre, size, .. } = &mut nodes[index];
        centre[0] = centre[0].max(edge + size[0] / 2.0);
        edge = centre[0] + size[0] / 2.0 + GAP;
    }
    edge = width;
    for &index in row.iter().rev() {
        let Node { centre, size, .. } = &mut nodes[index];
        centre[0] = centre[0].min(edge - size[0] / 2.0);
        edge = centre[0] - size[0] / 2.0 - GAP;
    }
}

/// The names on the start of a path, in at most some lines. If they do not fit, those after the root give way.
fn trail_box(tree: &dyn Growing, trail: &[usize], width: f64, most_lines: usize) -> Node {
    const MOST_NAMES: usize = 40;
    let across = ((width / CHARACTER_WIDTH) as usize).saturating_sub(4).max(8);
    let wrapped = |left_out: usize| {
        let gap = (left_out > 0).then(|| format!("… +{left_out}"));
        let names = trail[1 + left_out..].iter().map(|&node| name_of(tree, node));
        let mut lines = vec![name_of(tree, trail[0])];
        for name in gap.into_iter().chain(names) {
            match lines.last_mut().filter(|line| line.chars().count() + name.chars().count() + 3 <= across) {
                Some(line) => *line += &format!(" › {name}"),
                None => lines.push(format!("› {name}")),
            }
        }
        lines
    };
    let fitting =
        (trail.len().saturating_sub(MOST_NAMES)..trail.len()).map(wrapped).find(|own| own.len() <= most_lines);
    let lines = fitting.unwrap_or_else(|| vec![format!("{} › …", name_of(tree, trail[0]))]);
    let lines = lines.iter().map(|line| Cell::new(abridged(line, across), Style::Accent)).collect();
    Node::new(trail[trail.len() - 1], Outline::Chip, lines)
}
