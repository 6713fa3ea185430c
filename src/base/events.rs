//! The flat list of small events that a phase leaves behind, for the window to replay.

/// A phase's events in order. Switched off, it stays empty and the phase's result is the same.
#[derive(Clone, Debug)]
pub struct Events<E> {
    recording: bool,
    list: Vec<E>,
}

impl<E> Events<E> {
    pub fn new(recording: bool) -> Self {
        Self { recording, list: Vec::new() }
    }

    #[inline(always)]
    pub fn record(&mut self, event: E) {
        if self.recording {
            self.list.push(event);
        }
    }

    pub fn truncate(&mut self, length: usize) {
        self.list.truncate(length);
    }

    /// The event that step `step` shows. Steps count from 1; step 0 comes before every event.
    pub fn at_step(&self, step: usize) -> Option<&E> {
        self.list.get(step.checked_sub(1)?)
    }
}

impl<E> std::ops::Deref for Events<E> {
    type Target = [E];

    fn deref(&self) -> &[E] {
        &self.list
    }
}
