//! Wakes the window when an open file changes on disk. Nothing is repainted while none does.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::shelf::{Shelf, Stamp};
use super::work::Runner;

const INTERVAL: Duration = Duration::from_millis(700);

#[derive(Default)]
struct Shared {
    watched: Mutex<Vec<(PathBuf, Option<Stamp>)>>,
    has_changed: AtomicBool,
}

pub struct Watcher(Arc<Shared>);

impl Watcher {
    pub fn new(shelf: Arc<dyn Shelf>, runner: Runner) -> Self {
        let watcher = Self(Arc::default());
        // Without threads, the files are still looked at whenever the window comes to the front.
        if !runner.has_threads() {
            return watcher;
        }
        let shared = Arc::downgrade(&watcher.0);
        _ = std::thread::Builder::new().spawn(move || {
            let mut seen = Vec::new();
            while let Some(shared) = shared.upgrade() {
                let watched = shared.watched.lock().map(|watched| watched.clone()).unwrap_or_default();
                let now: Vec<_> = watched.iter().map(|(path, _)| (path.clone(), shelf.stamp(path))).collect();
                // A file that is still being written is left until it holds still.
                let has_changed = now.iter().any(|file| seen.contains(file) && !watched.contains(file));
                if has_changed && !shared.has_changed.swap(true, Ordering::SeqCst) {
                    runner.wake();
                }
                seen = now;
                drop(shared);
                std::thread::sleep(INTERVAL);
            }
        });
        watcher
    }

    pub fn watch(&self, files: Vec<(PathBuf, Option<Stamp>)>) {
        if let Ok(mut watched) = self.0.watched.lock() {
            *watched = files;
        }
    }

    pub fn take_change(&self) -> bool {
        self.0.has_changed.swap(false, Ordering::SeqCst)
    }
}
