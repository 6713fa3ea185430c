//! Which tab of a card is on show: the user's, unless the step is in another.

use crate::views::kit::page::Panel;

#[derive(Clone, Copy, Default)]
pub struct Turning {
    shown: usize,
    chosen: usize,
    in_hand: Option<usize>,
    step: Option<u64>,
}

impl Turning {
    /// With a step, a tab that has nothing of a new step gives way to one that has. Returns the tab to show.
    pub fn follow(&mut self, panels: &mut [Panel], step: Option<u64>) -> usize {
        let was_in_hand = std::mem::replace(&mut self.in_hand, panels.iter().position(|panel| panel.is_in_hand));
        let is_new_step = std::mem::replace(&mut self.step, step).is_some_and(|before| Some(before) != step);
        match self.in_hand {
            // The user may turn away from the panel in hand, until the steps come to another.
            Some(tab) if was_in_hand != Some(tab) => self.choose(tab),
            None if is_new_step && step.is_some() => {
                let mut tabs = [self.chosen, self.shown].into_iter().chain(0..panels.len());
                self.shown = tabs.find(|&tab| panels[tab].peek(|own| own.shows_step())).unwrap_or(self.shown);
            }
            _ => {}
        }
        self.shown
    }

    pub fn choose(&mut self, tab: usize) {
        self.chosen = tab;
        self.shown = tab;
    }
}
