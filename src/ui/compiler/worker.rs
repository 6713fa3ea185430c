//! Compiles off the thread that draws. Of the texts that wait, only the newest is compiled.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};

use crate::pipeline::{Options, compile};
use crate::source::Source;
use crate::views::Compiled;

/// Enough for the deepest nesting that the parser lets through, in a debug build too.
const STACK_BYTES: usize = 16 << 20;

pub struct Job {
    pub number: u64,
    pub source: Arc<Source>,
    pub options: Options,
    /// Whether the Compare view is open.
    pub compares: bool,
}

pub struct Worker {
    jobs: Sender<Job>,
    results: Receiver<(u64, Compiled)>,
}

impl Worker {
    pub fn new(context: &egui::Context) -> Self {
        let ((jobs, inbox), (finished, results), context) = (mpsc::channel::<Job>(), mpsc::channel(), context.clone());
        spawn_compiling(move || {
            while let Ok(job) = inbox.recv() {
                let job = inbox.try_iter().last().unwrap_or(job);
                let compiled = Compiled::new(compile(job.source.text(), job.options));
                compiled.build_indexes();
                if job.compares {
                    compiled.comparison();
                }
                _ = finished.send((job.number, compiled));
                context.request_repaint();
            }
        });
        Self { jobs, results }
    }

    pub fn submit(&self, job: Job) {
        _ = self.jobs.send(job);
    }

    /// The newest result that has come in, with the number of its job.
    pub fn collect(&self) -> Option<(u64, Compiled)> {
        self.results.try_iter().last()
    }
}

pub fn spawn_compiling(work: impl FnOnce() + Send + 'static) {
    _ = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work);
}
