//! Moves the nodes of a drawing from where they were on the screen to where they now belong, so that the eye can follow.

use std::collections::HashMap;

use egui::{Id, Pos2, Ui, Vec2};

const SECONDS: f64 = 0.18;

#[derive(Clone, Default)]
pub struct Glide {
    /// Tells one state of the drawing from the next. While it stays the same, what moves is moved by the user.
    state: u64,
    started: f64,
    /// By key: where a node belongs, and how far from there it started.
    nodes: HashMap<usize, (Pos2, Vec2)>,
    /// The share of the way that is still to go.
    left: f32,
}

impl Glide {
    /// A new node comes in with the one before it.
    pub fn follow(ui: &Ui, id: Id, state: u64, places: impl Iterator<Item = (usize, Pos2)>) -> Self {
        let now = ui.input(|input| input.time);
        let before: Self = ui.data(|data| data.get_temp(id)).unwrap_or_default();
        let is_new = before.state != state;
        let mut offset = Vec2::ZERO;
        let node = |(key, place): (usize, Pos2)| {
            if let Some(&(was, start)) = before.nodes.get(&key) {
                offset = if is_new { was + start * before.left - place } else { start };
            }
            (key, (place, offset))
        };
        let nodes: HashMap<usize, (Pos2, Vec2)> = places.map(node).collect();
        let started = if is_new { now } else { before.started };
        let left = (1.0 - (now - started) / SECONDS).max(0.0).powi(2) as f32;
        if left > 0.0 && nodes.values().any(|(_, start)| start.length() > 0.5) {
            ui.ctx().request_repaint();
        }
        let glide = Self { state, started, nodes, left };
        ui.data_mut(|data| data.insert_temp(id, glide.clone()));
        glide
    }

    pub fn is_moving(&self) -> bool {
        self.left > 0.0 && !self.nodes.is_empty()
    }

    /// How far a node is from where it belongs.
    pub fn offset(&self, key: usize) -> Vec2 {
        self.nodes.get(&key).map_or(Vec2::ZERO, |&(_, start)| start * self.left)
    }
}
