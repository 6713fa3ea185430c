//! The user's settings, in `settings.json`. `docs/files.md` describes the format.

use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::base::messages::{Locale, Message, msg};
use crate::grammars::parser::Recovery;
use crate::platform::files;

const VERSION: u32 = 1;
const RECENT_FILES: usize = 8;
pub const ZOOM_RANGE: std::ops::RangeInclusive<f32> = 0.5..=3.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    version: u32,
    /// `None` follows the system.
    pub language: Option<Locale>,
    pub theme: Theme,
    pub zoom: f32,
    /// Whether the first screen's hint has been put away.
    #[serde(rename = "welcomed")]
    pub is_welcomed: bool,
    pub recovery: Recovery,
    pub recent: Vec<PathBuf>,
    /// What a later release has added is kept for it.
    #[serde(flatten)]
    unknown: serde_json::Map<String, serde_json::Value>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

impl Default for Settings {
    fn default() -> Self {
        let (theme, recovery, unknown) = Default::default();
        Self {
            version: VERSION,
            language: None,
            theme,
            zoom: 1.0,
            is_welcomed: false,
            recovery,
            recent: Vec::new(),
            unknown,
        }
    }
}

impl Settings {
    pub fn add_recent(&mut self, path: &Path) {
        // JSON has no place for a name that is not Unicode.
        if path.to_str().is_some() {
            self.recent.retain(|known| known != path);
            self.recent.insert(0, path.to_owned());
            self.recent.truncate(RECENT_FILES);
        }
    }
}

pub struct Store {
    path: Option<PathBuf>,
    settings: Settings,
}

impl Store {
    /// A file that cannot be understood is set aside, and the message says so.
    pub fn open(folder: Option<&Path>) -> (Self, Option<Message>) {
        let mut store = Self { path: folder.map(|folder| folder.join("settings.json")), settings: Settings::default() };
        let Some(path) = store.path.clone().filter(|path| path.exists()) else { return (store, None) };
        if let Some(settings) = read(&path) {
            store.settings = settings;
            return (store, None);
        }
        _ = fs::rename(&path, path.with_extension("json.damaged"));
        (store, Some(msg!("notice-damaged-settings")))
    }

    pub fn get(&self) -> &Settings {
        &self.settings
    }

    /// The change is made to the file as it is now, so that two windows keep each other's changes.
    pub fn change(&mut self, change: impl Fn(&mut Settings)) -> Result<(), Message> {
        change(&mut self.settings);
        let Some(path) = &self.path else { return Ok(()) };
        let stored = read(path).map(|mut stored| {
            change(&mut stored);
            self.settings.recent.clone_from(&stored.recent);
            stored
        });
        let write = |out: &mut dyn std::io::Write| {
            Ok(serde_json::to_writer_pretty(out, stored.as_ref().unwrap_or(&self.settings))?)
        };
        let written = path
            .parent()
            .map_or(Ok(()), fs::create_dir_all)
            .and_then(|()| files::write_atomically(path, files::Worth::Derived, write));
        written.map_err(|error| msg!("notice-settings-not-saved", cause = files::cause(&error)))
    }
}

fn read(path: &Path) -> Option<Settings> {
    let mut settings: Settings = serde_json::from_str(&files::read_text(path).ok()?.0).ok()?;
    settings.zoom = settings.zoom.clamp(*ZOOM_RANGE.start(), *ZOOM_RANGE.end());
    Some(settings)
}
