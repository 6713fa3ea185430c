//! Keeps zenity's dialog in front of the window under X11, and closes it when it is no longer wanted.
//!
//! On a desktop without a portal, rfd runs zenity, whose file dialog takes no parent and gives no handle.
//! So its window is looked for among those on the screen, and the window manager is told whose it is.

use std::error::Error;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

use raw_window_handle::{HasWindowHandle, RawWindowHandle};
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{Atom, AtomEnum, ClientMessageEvent, ConnectionExt, EventMask, PropMode, Window};
use x11rb::rust_connection::RustConnection;
use x11rb::wrapper::ConnectionExt as _;

const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

/// Whatever fails here leaves the dialog as zenity made it.
type Attempt<T> = Result<T, Box<dyn Error>>;

#[derive(Clone, Debug)]
pub struct Escort {
    /// Nothing under Wayland, where one program cannot place another's window.
    parent: Option<Window>,
    is_wanted: Arc<AtomicBool>,
}

impl Escort {
    pub fn new(window: &impl HasWindowHandle) -> Self {
        let parent = match window.window_handle().map(|handle| handle.as_raw()) {
            Ok(RawWindowHandle::Xlib(handle)) => Some(handle.window as Window),
            Ok(RawWindowHandle::Xcb(handle)) => Some(handle.window.get()),
            _ => None,
        };
        Self { parent, is_wanted: Arc::default() }
    }

    /// Looks for the dialog until it appears, or until what this returns is dropped.
    pub fn await_dialog(&self, is_zenity_used: &'static AtomicBool) -> Sender<()> {
        self.is_wanted.store(true, Ordering::SeqCst);
        let (visit, ending) = mpsc::channel();
        let escort = self.clone();
        _ = std::thread::Builder::new().spawn(move || {
            while ending.recv_timeout(BETWEEN_LOOKS) == Err(RecvTimeoutError::Timeout) {
                if is_zenity_used.load(Ordering::SeqCst) && !matches!(escort.attend(), Ok(0)) {
                    break;
                }
            }
        });
        visit
    }

    /// One that has yet to appear is closed when it does.
    pub fn close_dialog(&self) {
        self.is_wanted.store(false, Ordering::SeqCst);
        _ = self.attend();
    }

    /// Returns how many dialogs there were to attend to.
    fn attend(&self) -> Attempt<usize> {
        let parent = self.parent.ok_or("not under X11")?;
        let screen = Screen::connect()?;
        let dialogs = screen.our_dialogs()?;
        for &dialog in &dialogs {
            if self.is_wanted.load(Ordering::SeqCst) {
                screen.set_parent(dialog, parent)?;
            } else {
                screen.close(dialog)?;
            }
        }
        Ok(dialogs.len())
    }
}

struct Screen {
    connection: RustConnection,
    root: Window,
}

impl Screen {
    fn connect() -> Attempt<Self> {
        let (connection, number) = RustConnection::connect(None)?;
        let root = connection.setup().roots.get(number).ok_or("no such screen")?.root;
        Ok(Self { connection, root })
    }

    fn our_dialogs(&self) -> Attempt<Vec<Window>> {
        let is_ours = |&window: &Window| {
            self.numbers(window, "_NET_WM_PID").is_ok_and(|processes| processes.into_iter().any(is_our_zenity))
        };
        Ok(self.numbers(self.root, "_NET_CLIENT_LIST")?.into_iter().filter(is_ours).collect())
    }

    fn set_parent(&self, dialog: Window, parent: Window) -> Attempt<()> {
        let property = AtomEnum::WM_TRANSIENT_FOR;
        Ok(self
            .connection
            .change_property32(PropMode::REPLACE, dialog, property, AtomEnum::WINDOW, &[parent])?
            .check()?)
    }

    /// As a click on its close button does.
    fn close(&self, dialog: Window) -> Attempt<()> {
        let data = [self.atom("WM_DELETE_WINDOW")?, x11rb::CURRENT_TIME, 0, 0, 0];
        let event = ClientMessageEvent::new(32, dialog, self.atom("WM_PROTOCOLS")?, data);
        Ok(self.connection.send_event(false, dialog, EventMask::NO_EVENT, event)?.check()?)
    }

    fn numbers(&self, window: Window, property: &str) -> Attempt<Vec<u32>> {
        let reply =
            self.connection.get_property(false, window, self.atom(property)?, AtomEnum::ANY, 0, 4096)?.reply()?;
        Ok(reply.value32().into_iter().flatten().collect())
    }

    fn atom(&self, name: &str) -> Attempt<Atom> {
        Ok(self.connection.intern_atom(false, name.as_bytes())?.reply()?.atom)
    }
}

/// Another program's zenity is left alone.
fn is_our_zenity(process: u32) -> bool {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).unwrap_or_default();
    let field = |name| status.lines().find_map(|line| line.strip_prefix(name)).unwrap_or_default().trim();
    field("Name:").contains("zenity") && field("PPid:").parse() == Ok(std::process::id())
}
