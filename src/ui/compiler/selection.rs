//! What is pointed at, and what a click has pinned.

use crate::compiler::pipeline::Compilation;
use crate::views::compiler::links::{Links, Target};

#[derive(Default)]
pub struct Selection {
    hovered: Option<(Target, Links)>,
    pinned: Option<(Target, Links)>,
    /// Set for one frame when the panels are to scroll to what is pinned, with the panel that pinned it.
    pub reveal: Option<&'static str>,
}

impl Selection {
    /// Returns whether it changed.
    pub fn hover(&mut self, compilation: &Compilation, target: Option<Target>) -> bool {
        let changes = self.hovered.as_ref().map(|(known, _)| *known) != target;
        if changes {
            self.hovered = target.map(|target| (target, Links::of(compilation, target)));
        }
        changes
    }

    pub fn pin(&mut self, compilation: &Compilation, target: Option<Target>, panel: &'static str) {
        self.pinned = target.map(|target| (target, Links::of(compilation, target)));
        self.reveal = Some(panel);
    }

    pub fn pinned(&self) -> Option<&Links> {
        self.pinned.as_ref().map(|(_, links)| links)
    }

    pub fn pinned_target(&self) -> Option<Target> {
        self.pinned.as_ref().map(|(target, _)| *target)
    }

    /// What is lit: the thing under the pointer, or else the pinned one.
    pub fn lit(&self) -> Option<&Links> {
        self.hovered.as_ref().or(self.pinned.as_ref()).map(|(_, links)| links)
    }

    /// What a panel is to scroll to in this frame.
    pub fn to_reveal(&self, panel: &'static str) -> Option<&Links> {
        self.pinned().filter(|_| self.reveal.is_some_and(|origin| origin != panel))
    }
}
