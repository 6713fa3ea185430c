//! How the window was left, in `arrangement.json`. `docs/files.md` describes the format.
//!
//! It is apart from the settings because it changes often, and because of two windows it can only be one's.

use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::files::{self, Worth};
use super::room::Room;
use crate::compiler::pipeline::SourceKind;

const VERSION: u32 = 1;
const FILE_NAME: &str = "arrangement.json";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Arrangement {
    version: u32,
    pub tabs: Vec<KeptTab>,
    /// The workspace on show, which holds even if its text does not come back.
    #[serde(rename = "workspace")]
    pub room: Room,
    pub window: WindowShape,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeptTab {
    #[serde(flatten)]
    pub origin: Origin,
    #[serde(rename = "workspace")]
    pub room: Room,
    pub kind: SourceKind,
    pub page: usize,
    #[serde(rename = "shown")]
    pub is_shown: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    Path(PathBuf),
    /// By its file name.
    Sample(String),
}

/// The size is in the system's points, whatever the zoom, and is the one that a maximised window goes back to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WindowShape {
    pub width: u16,
    pub height: u16,
    #[serde(rename = "maximised")]
    pub is_maximised: bool,
}

impl Default for Arrangement {
    fn default() -> Self {
        let window = WindowShape { width: 1366, height: 740, is_maximised: false };
        Self { version: VERSION, tabs: Vec::new(), room: Room::default(), window }
    }
}

impl Arrangement {
    /// One that cannot be understood counts as none, since it holds nothing of the user's own.
    pub fn read(folder: Option<&Path>) -> Self {
        let bytes = folder.and_then(|folder| fs::read(folder.join(FILE_NAME)).ok());
        bytes.and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
    }

    pub fn new(tabs: Vec<KeptTab>, room: Room, window: WindowShape) -> Self {
        Self { version: VERSION, tabs, room, window }
    }

    /// A failure is not reported: it would be, at every turn of a page.
    pub fn write(&self, folder: &Path) {
        let write = |out: &mut dyn std::io::Write| Ok(serde_json::to_writer_pretty(out, self)?);
        _ = fs::create_dir_all(folder)
            .and_then(|()| files::write_atomically(&folder.join(FILE_NAME), Worth::Derived, write));
    }
}
