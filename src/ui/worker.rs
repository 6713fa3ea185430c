//! Reads a workspace's text off the thread that draws, and then does the work on it that can take long.
//!
//! Reading cannot be stopped half way, so a new text waits for it. Of the texts that wait, only the newest is read.

use std::sync::Arc;
use std::time::Duration;

use crate::base::progress::Progress;
use crate::platform::clock::Deadline;
use crate::platform::work::{Runner, Task};

/// What goes on after a result is shown. It calls its last argument whenever it has more to show.
type Work<T> = fn(&T, &Progress, &dyn Fn());

pub struct Worker<T: ?Sized> {
    pub runner: Runner,
    /// It gives the result once the text is read, and ends when all the work is done.
    task: Task<Arc<T>>,
    waiting: Option<Box<dyn Iterator<Item = Arc<T>> + Send>>,
    is_reading: bool,
    is_fresh: bool,
    progress: Arc<Progress>,
    was_stopped: bool,
    deadline: Deadline,
}

impl<T: ?Sized + Send + Sync + 'static> Worker<T> {
    pub fn new(runner: &Runner) -> Self {
        Self {
            runner: runner.clone(),
            task: Task::Finished,
            waiting: None,
            is_reading: false,
            is_fresh: false,
            progress: Arc::default(),
            was_stopped: false,
            deadline: Deadline::now(),
        }
    }

    /// A frame waits for the job as long as `patience`.
    pub fn start(&mut self, patience: Duration, read: impl FnOnce() -> Arc<T> + Send + 'static, work: Work<T>) {
        self.progress.stop();
        self.progress = Arc::default();
        self.is_fresh = false;
        self.was_stopped = false;
        self.deadline = Deadline::after(patience);
        let (progress, runner) = (self.progress.clone(), self.runner.clone());
        let mut read = Some(read);
        let mut result: Option<Arc<T>> = None;
        // The first slice reads the text, and the second does the rest.
        self.waiting = Some(Box::new(std::iter::from_fn(move || {
            if let Some(result) = result.take() {
                work(&result, &progress, &|| runner.wake());
            }
            result = read.take().map(|read| read());
            result.clone()
        })));
        self.start_if_free();
    }

    /// A result, if one has come in.
    pub fn collect(&mut self) -> Option<Arc<T>> {
        let result = self.task.collect(self.deadline).pop();
        self.is_fresh |= result.is_some() && self.waiting.is_none();
        self.is_reading &= result.is_none() && !self.task.is_finished();
        self.start_if_free();
        result
    }

    pub fn stop(&mut self) {
        self.progress.stop();
        self.was_stopped = self.is_busy();
    }

    /// Gives up all its jobs, whose results are no longer wanted.
    pub fn forget(&mut self) {
        *self = Self::new(&self.runner);
    }

    /// Whether the last result is of the text that was last given.
    pub fn is_fresh(&self) -> bool {
        self.is_fresh
    }

    pub fn is_busy(&self) -> bool {
        !self.task.is_finished()
    }

    pub fn was_stopped(&self) -> bool {
        self.was_stopped
    }

    pub fn states_built(&self) -> usize {
        self.progress.states()
    }

    fn start_if_free(&mut self) {
        if let Some(slices) = self.waiting.take_if(|_| !self.is_reading) {
            self.task = self.runner.start(slices);
            self.is_reading = true;
        }
    }
}

impl<T: ?Sized> Drop for Worker<T> {
    fn drop(&mut self) {
        self.progress.stop();
    }
}
