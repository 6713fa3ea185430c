//! Wakes the window when the open file changes on disk. Nothing is repainted while it does not.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::shelf::{Shelf, Stamp};
use super::work::Runner;

const INTERVAL: Duration = Duration::from_millis(700);

#[derive(Default)]
struct Shared {
    watched: Mutex<Option<(PathBuf, Option<Stamp>)>>,
    has_changed: AtomicBool,
}

pub struct Watcher(Arc<Shared>);

impl Watcher {
    pub fn new(shelf: Arc<dyn Shelf>, runner: Runner) -> Self {
        let watcher = Self(Arc::default());
        // Without threads, the file is still looked at whenever the window comes to the front.
        if !runner.has_threads() {
            return watcher;
        }
        let shared = Arc::downgrade(&watcher.0);
        _ = std::thread::Builder::new().spawn(move || {
            let mut seen = None;
            while let Some(shared) = shared.upgrade() {
                if let Some((path, known)) = shared.watched.lock().ok().and_then(|watched| watched.clone()) {
                    let now = shelf.stamp(&path);
                    // A file that is still being written is left until it holds still.
                    if seen.replace(now) == Some(now)
                        && now != known
                        && !shared.has_changed.swap(true, Ordering::SeqCst)
                    {
                        runner.wake();
                    }
                }
                drop(shared);
                std::thread::sleep(INTERVAL);
            }
        });
        watcher
    }

    pub fn watch(&self, file: Option<(PathBuf, Option<Stamp>)>) {
        if let Ok(mut watched) = self.0.watched.lock() {
            *watched = file;
        }
    }

    pub fn take_change(&self) -> bool {
        self.0.has_changed.swap(false, Ordering::SeqCst)
    }
}
