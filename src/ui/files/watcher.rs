//! Wakes the window when the open file changes on disk. Nothing is repainted while it does not.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use crate::ui::document::{Stamp, stamp_of};

const INTERVAL: Duration = Duration::from_millis(700);

#[derive(Default)]
struct Shared {
    watched: Mutex<Option<(PathBuf, Option<Stamp>)>>,
    has_changed: AtomicBool,
}

pub struct Watcher(Arc<Shared>);

impl Watcher {
    pub fn new(context: &egui::Context) -> Self {
        let watcher = Self(Arc::default());
        let (shared, context) = (Arc::downgrade(&watcher.0), context.clone());
        _ = std::thread::Builder::new().spawn(move || {
            let mut seen = None;
            while let Some(shared) = shared.upgrade() {
                if let Some((path, known)) = shared.watched.lock().ok().and_then(|watched| watched.clone()) {
                    let now = stamp_of(&path);
                    // A file that is still being written is left until it holds still.
                    if seen.replace(now) == Some(now)
                        && now != known
                        && !shared.has_changed.swap(true, Ordering::SeqCst)
                    {
                        context.request_repaint();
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
