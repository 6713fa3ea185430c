//! Compiles off the thread that draws. Of the texts that wait, only the newest is compiled.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};

use crate::base::source::Source;
use crate::compiler::pipeline::{Options, compile};
use crate::views::compiler::Compiled;
use crate::views::compiler::diagram::Diagram;
use crate::views::compiler::tree::{Folds, TreeKind, TreeView};

/// Enough for the deepest nesting that the parser lets through, in a debug build too.
const STACK_BYTES: usize = 16 << 20;

pub struct Job {
    pub number: u64,
    pub source: Arc<Source>,
    pub options: Options,
    /// Whether the Compare view is open.
    pub compares: bool,
    /// The tree that is on show, and whether as a diagram.
    pub tree: Option<(TreeKind, bool)>,
    pub folds: Folds,
}

pub struct Finished {
    pub number: u64,
    pub compiled: Compiled,
    /// The folds with which the tree was made.
    pub folds: Folds,
    pub tree: Option<TreeView>,
    pub diagram: Option<Diagram>,
}

pub struct Worker {
    jobs: Sender<Job>,
    results: Receiver<Finished>,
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
                let tree = compiled.front.as_ref().zip(job.tree).map(|(front, (kind, is_diagram))| {
                    let tree = TreeView::new(front, kind, &job.folds);
                    (is_diagram.then(|| Diagram::of_tree(&tree, front)), tree)
                });
                let (diagram, tree) = tree.unzip();
                _ = finished.send(Finished {
                    number: job.number,
                    compiled,
                    folds: job.folds,
                    tree,
                    diagram: diagram.flatten(),
                });
                context.request_repaint();
            }
        });
        Self { jobs, results }
    }

    pub fn submit(&self, job: Job) {
        _ = self.jobs.send(job);
    }

    /// The newest result that has come in.
    pub fn collect(&self) -> Option<Finished> {
        self.results.try_iter().last()
    }
}

pub fn spawn_compiling(work: impl FnOnce() + Send + 'static) {
    _ = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work);
}
