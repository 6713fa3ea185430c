//! Copies of unsaved text, so that it survives a crash or a kill. `docs/files.md` describes the format.
//!
//! A window holds a lock on each of its drafts for as long as it lives. So a draft that can be locked
//! has been left behind, and one that cannot belongs to another window.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use crate::base::messages::Message;
use crate::base::source::Source;
use crate::base::source::encoding::FileForm;
use crate::compiler::pipeline::SourceKind;
use crate::platform::files::{self, Fingerprint};
use crate::platform::room::Room;

const VERSION: u32 = 2;

/// Where a text came from, and how to save it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Provenance {
    pub name: String,
    pub path: Option<PathBuf>,
    /// The version of the file that the text was last read from or saved as. Any other is someone else's work.
    #[serde(default)]
    pub based_on: Option<Fingerprint>,
    #[serde(default, rename = "workspace")]
    pub room: Room,
    /// Of a program.
    pub kind: SourceKind,
    pub form: FileForm,
}

#[derive(Serialize, Deserialize)]
struct Stored<'a> {
    version: u32,
    #[serde(flatten)]
    provenance: Provenance,
    text: Cow<'a, str>,
}

/// A draft's file, with the lock that makes it ours.
pub struct Slot {
    path: PathBuf,
    lock: File,
}

/// A draft that a window left behind.
pub struct Orphan {
    pub provenance: Provenance,
    pub text: String,
    pub slot: Slot,
}

impl Slot {
    fn create(folder: &Path) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        let (lock, path) = tempfile::Builder::new().prefix("draft-").suffix(".lock").tempfile_in(folder)?.keep()?;
        // Where locks are not supported the draft is still worth having.
        _ = lock.try_lock();
        Ok(Self { path: path.with_extension("json"), lock })
    }

    fn claim(path: PathBuf) -> Option<Self> {
        let lock = File::options().create(true).append(true).read(true).open(path.with_extension("lock")).ok()?;
        (!matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock))).then_some(Self { path, lock })
    }

    pub fn discard(self) {
        _ = files::remove(&self.path);
        drop(self.lock);
        _ = files::remove(&self.path.with_extension("lock"));
    }
}

/// The drafts that no living window owns, from the oldest to the newest.
pub fn orphans(folder: &Path) -> Vec<Orphan> {
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut drafts: Vec<PathBuf> =
        paths.filter(|path| path.extension().is_some_and(|extension| extension == "json")).collect();
    drafts.sort_by_cached_key(|path| modified(path));
    drafts.into_iter().filter_map(Slot::claim).filter_map(read).collect()
}

fn read(slot: Slot) -> Option<Orphan> {
    let Stored { version, mut provenance, text } = serde_json::from_slice(&fs::read(&slot.path).ok()?).ok()?;
    if version == 1 {
        // It does not say what it was based on. That can be the present file only if the draft is the later of the two.
        let older_file = provenance.path.as_deref().filter(|file| modified(file) <= modified(&slot.path));
        provenance.based_on = older_file.and_then(Fingerprint::of);
    }
    Some(Orphan { provenance, text: text.into_owned(), slot })
}

fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|file| file.modified()).ok()
}

enum Order {
    /// The sender is dropped once the order has been carried out.
    Write(Provenance, Arc<Source>, Sender<()>),
    Discard,
}

/// Keeps one document's draft up to date, on a thread so that a slow disk does not slow the typing.
pub struct Keeper {
    orders: Option<Sender<Order>>,
    failures: Receiver<Message>,
    thread: Option<JoinHandle<()>>,
}

/// A draft on its way to the disk.
pub struct Writing(Receiver<()>);

impl Writing {
    pub fn wait(self) {
        _ = self.0.recv();
    }
}

impl Keeper {
    pub fn new(folder: Option<PathBuf>, slot: Option<Slot>) -> Self {
        let ((orders, inbox), (report, failures)) = (mpsc::channel(), mpsc::channel());
        let thread = folder
            .and_then(|folder| std::thread::Builder::new().spawn(move || keep(&folder, slot, &inbox, &report)).ok());
        Self { orders: Some(orders), failures, thread }
    }

    pub fn write(&self, mut provenance: Provenance, source: Arc<Source>) -> Writing {
        provenance.path.take_if(|path| path.to_str().is_none());
        let (under_way, ending) = mpsc::channel();
        self.send(Order::Write(provenance, source, under_way));
        Writing(ending)
    }

    pub fn discard(&self) {
        self.send(Order::Discard);
    }

    /// Why the draft could not be written, once for each run of failures.
    pub fn failure(&self) -> Option<Message> {
        self.failures.try_recv().ok()
    }

    fn send(&self, order: Order) {
        _ = self.orders.as_ref().map(|orders| orders.send(order));
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        self.orders = None;
        _ = self.thread.take().map(JoinHandle::join);
    }
}

fn keep(folder: &Path, mut slot: Option<Slot>, inbox: &Receiver<Order>, report: &Sender<Message>) {
    let mut was_failing = false;
    while let Ok(order) = inbox.recv() {
        let Order::Write(provenance, source, _under_way) = inbox.try_iter().last().unwrap_or(order) else {
            slot.take().into_iter().for_each(Slot::discard);
            continue;
        };
        let stored = Stored { version: VERSION, provenance, text: source.text().into() };
        let written = slot.take().map_or_else(|| Slot::create(folder), Ok).and_then(|own| {
            files::write_atomically(&slot.insert(own).path, files::Worth::Irreplaceable, |out| {
                Ok(serde_json::to_writer(out, &stored)?)
            })
        });
        if let Some(error) = written.as_ref().err().filter(|_| !was_failing) {
            _ = report.send(files::cause(error));
        }
        was_failing = written.is_err();
    }
}
