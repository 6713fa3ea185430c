//! Compiles off the thread that draws. Of the texts that wait, only the newest is compiled.

use std::sync::Arc;

use crate::base::source::Source;
use crate::compiler::pipeline::{Options, compile};
use crate::platform::work::{Runner, Task};
use crate::views::compiler::Compiled;
use crate::views::compiler::tree::{Folds, TreeKind, TreeView};
use crate::views::kit::drawing::diagram::Diagram;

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
    pub runner: Runner,
    task: Task<Finished>,
    waiting: Option<Job>,
}

impl Worker {
    pub fn new(runner: &Runner) -> Self {
        Self { runner: runner.clone(), task: Task::Finished, waiting: None }
    }

    pub fn submit(&mut self, job: Job) {
        self.waiting = Some(job);
        self.start_if_idle();
    }

    /// The newest result that has come in.
    pub fn collect(&mut self) -> Option<Finished> {
        let finished = self.task.poll();
        self.start_if_idle();
        finished
    }

    fn start_if_idle(&mut self) {
        if let Some(job) = self.waiting.take_if(|_| self.task.is_finished()) {
            self.task = self.runner.once(|| job.run());
        }
    }
}

impl Job {
    fn run(self) -> Finished {
        let compiled = Compiled::new(compile(self.source.text(), self.options));
        compiled.build_indexes();
        if self.compares {
            compiled.comparison();
        }
        let tree = compiled.front.as_ref().zip(self.tree).map(|(front, (kind, is_diagram))| {
            let tree = TreeView::new(front, kind, &self.folds);
            (is_diagram.then(|| tree.diagram(front)), tree)
        });
        let (diagram, tree) = tree.unzip();
        Finished { number: self.number, compiled, folds: self.folds, tree, diagram: diagram.flatten() }
    }
}
