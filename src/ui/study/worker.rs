//! Reads and studies a text off the thread that draws.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use crate::base::progress::Progress;
use crate::ui::compiler::spawn_compiling;
use crate::views::kit::study::Study;

/// A frame waits this long for new work, so that the panels of a small text never lag behind it.
const PATIENCE: Duration = Duration::from_millis(15);

pub struct Worker {
    context: egui::Context,
    study: Option<Arc<dyn Study>>,
    is_fresh: bool,
    progress: Arc<Progress>,
    was_stopped: bool,
    /// It gives the study once it is read, and hangs up when all the work is done.
    job: Option<(Receiver<Arc<dyn Study>>, Instant)>,
}

impl Worker {
    pub fn new(context: &egui::Context) -> Self {
        Self {
            context: context.clone(),
            study: None,
            is_fresh: false,
            progress: Arc::default(),
            was_stopped: false,
            job: None,
        }
    }

    pub fn start(&mut self, read: impl FnOnce() -> Arc<dyn Study> + Send + 'static) {
        self.stop();
        let ((sender, receiver), progress, context) =
            (mpsc::channel(), Arc::<Progress>::default(), self.context.clone());
        (self.progress, self.job, self.is_fresh, self.was_stopped) =
            (progress.clone(), Some((receiver, Instant::now() + PATIENCE)), false, false);
        spawn_compiling(move || {
            let study = read();
            if sender.send(study.clone()).is_ok() {
                study.work(&progress, &|| context.request_repaint());
            }
            drop(sender);
            context.request_repaint();
        });
    }

    pub fn collect(&mut self) {
        while let Some((receiver, deadline)) = &self.job {
            match receiver.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
                Ok(study) => (self.study, self.is_fresh) = (Some(study), true),
                Err(RecvTimeoutError::Disconnected) => self.job = None,
                Err(RecvTimeoutError::Timeout) => return self.context.request_repaint_after_secs(0.15),
            }
        }
    }

    pub fn stop(&mut self) {
        self.progress.stop();
        self.was_stopped = self.is_busy();
    }

    pub fn forget(&mut self) {
        self.stop();
        (self.study, self.job, self.is_fresh) = (None, None, false);
    }

    pub fn study(&self) -> Option<Arc<dyn Study>> {
        self.study.clone()
    }

    /// Whether the study is of the text that was last given.
    pub fn is_fresh(&self) -> bool {
        self.is_fresh
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some()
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
