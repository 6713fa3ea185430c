//! Lends the debugger to a thread between two frames, so that a long run has a core to itself and
//! the frames stay short.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::JoinHandle;

use crate::compiler::debugger::Debugger;

pub struct Loan {
    is_recalled: Arc<AtomicBool>,
    thread: Option<JoinHandle<Debugger>>,
}

impl Loan {
    pub fn new(mut debugger: Debugger, context: &egui::Context) -> Self {
        let is_recalled = Arc::new(AtomicBool::new(false));
        let (recalled, context) = (is_recalled.clone(), context.clone());
        let thread = std::thread::spawn(move || {
            // At least one slice is done, however soon the next frame comes.
            debugger.work();
            while debugger.is_moving() && !recalled.load(Ordering::Relaxed) {
                debugger.work();
            }
            if !debugger.is_moving() {
                context.request_repaint();
            }
            debugger
        });
        Self { is_recalled, thread: Some(thread) }
    }

    /// Waits for the slice in hand.
    pub fn recall(mut self) -> Option<Debugger> {
        self.is_recalled.store(true, Ordering::Relaxed);
        self.thread.take()?.join().ok()
    }
}

impl Drop for Loan {
    fn drop(&mut self) {
        self.is_recalled.store(true, Ordering::Relaxed);
    }
}
