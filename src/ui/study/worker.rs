//! Reads and studies a text off the thread that draws.

use std::sync::Arc;
use std::time::Duration;

use crate::base::progress::Progress;
use crate::platform::clock::Deadline;
use crate::platform::work::{Runner, Task};
use crate::views::kit::study::Study;

/// A frame waits this long for new work, so that the panels of a small text never lag behind it.
const PATIENCE: Duration = Duration::from_millis(15);

pub struct Worker {
    context: egui::Context,
    runner: Runner,
    study: Option<Arc<dyn Study>>,
    is_fresh: bool,
    progress: Arc<Progress>,
    was_stopped: bool,
    /// It gives the study once it is read, and ends when all the work is done.
    task: Task<Arc<dyn Study>>,
    deadline: Deadline,
}

impl Worker {
    pub fn new(context: &egui::Context, runner: &Runner) -> Self {
        Self {
            context: context.clone(),
            runner: runner.clone(),
            study: None,
            is_fresh: false,
            progress: Arc::default(),
            was_stopped: false,
            task: Task::Finished,
            deadline: Deadline::now(),
        }
    }

    pub fn start(&mut self, read: impl FnOnce() -> Arc<dyn Study> + Send + 'static) {
        self.stop();
        self.progress = Arc::default();
        self.is_fresh = false;
        self.was_stopped = false;
        self.deadline = Deadline::after(PATIENCE);
        let (progress, runner) = (self.progress.clone(), self.runner.clone());
        let mut read = Some(read);
        let mut study: Option<Arc<dyn Study>> = None;
        // The first slice reads the text, and the second does the rest.
        self.task = self.runner.start(std::iter::from_fn(move || {
            if let Some(study) = study.take() {
                study.work(&progress, &|| runner.wake());
            }
            study = read.take().map(|read| read());
            study.clone()
        }));
    }

    pub fn collect(&mut self) {
        if let Some(study) = self.task.collect(self.deadline).pop() {
            self.study = Some(study);
            self.is_fresh = true;
        }
        if self.is_busy() {
            self.context.request_repaint_after_secs(0.15);
        }
    }

    pub fn stop(&mut self) {
        self.progress.stop();
        self.was_stopped = self.is_busy();
    }

    pub fn forget(&mut self) {
        self.stop();
        self.study = None;
        self.task = Task::Finished;
        self.is_fresh = false;
    }

    pub fn study(&self) -> Option<Arc<dyn Study>> {
        self.study.clone()
    }

    /// Whether the study is of the text that was last given.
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
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.progress.stop();
    }
}
