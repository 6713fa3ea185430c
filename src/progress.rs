//! How far a long construction has come, and the means to stop it.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use crate::messages::{Message, msg};

pub const MAX_STATES: usize = 100_000;

/// The words of memory that an automaton may take. A few states can be huge, so their number is not enough.
const MAX_SIZE: usize = 40_000_000;

#[derive(Debug, Default)]
pub struct Progress {
    states: AtomicUsize,
    is_stopped: AtomicBool,
}

/// Why a construction did not finish.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Stopped,
    TooManyStates,
    TooLarge,
}

impl Progress {
    /// Says how much has been built, and asks whether to go on.
    pub fn report(&self, states: usize, size: usize) -> Result<(), Halt> {
        self.states.store(states, Ordering::Relaxed);
        match () {
            () if self.is_stopped.load(Ordering::Relaxed) => Err(Halt::Stopped),
            () if states > MAX_STATES => Err(Halt::TooManyStates),
            () if size > MAX_SIZE => Err(Halt::TooLarge),
            () => Ok(()),
        }
    }

    pub fn states(&self) -> usize {
        self.states.load(Ordering::Relaxed)
    }

    pub fn stop(&self) {
        self.is_stopped.store(true, Ordering::Relaxed);
    }
}

impl Halt {
    pub fn message(self) -> Message {
        match self {
            Self::Stopped => msg!("halt-stopped"),
            Self::TooManyStates => msg!("halt-states", limit = MAX_STATES),
            Self::TooLarge => msg!("halt-size"),
        }
    }
}
