//! What the window finds around it. Another system is another value of this.

use std::path::PathBuf;
use std::sync::Arc;

use super::dialogs::Dialogs;
use super::launch::system_locale;
use super::shelf::{Disk, Shelf};
use super::work::Place;
use crate::base::messages::Locale;

#[derive(Clone, Debug)]
pub struct Surroundings {
    pub shelf: Arc<dyn Shelf>,
    /// The folder of the settings and of the arrangement.
    pub settings: Option<PathBuf>,
    pub drafts: Option<PathBuf>,
    /// Where the first file dialog starts. Otherwise that is the working folder.
    pub documents: Option<PathBuf>,
    /// Without them, files are picked in the window.
    pub dialogs: Option<Arc<dyn Dialogs>>,
    pub locale: Locale,
    pub work: Place,
}

impl Default for Surroundings {
    /// Nothing is kept between runs.
    fn default() -> Self {
        Self {
            shelf: Arc::new(Disk),
            settings: None,
            drafts: None,
            documents: None,
            dialogs: None,
            locale: Locale::default(),
            work: Place::OnThreads,
        }
    }
}

#[cfg(feature = "window")]
impl Surroundings {
    /// The dialogs are left out, since they need the window.
    pub fn of_this_user() -> Self {
        Self {
            settings: dirs::config_dir().map(|folder| folder.join("slanglab")),
            drafts: dirs::data_local_dir().map(|folder| folder.join("slanglab").join("drafts")),
            documents: dirs::document_dir(),
            locale: system_locale(),
            ..Self::default()
        }
    }
}

pub fn working_folder() -> PathBuf {
    std::env::current_dir().unwrap_or_default()
}

/// The user's way round an OpenGL driver that starts, and then draws wrongly or crashes.
#[cfg(windows)]
pub fn is_opengl_refused() -> bool {
    std::env::var_os("SLANGLAB_NO_OPENGL").is_some()
}

pub fn has_display() -> bool {
    let is_set = |name: &str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let must_be_named = cfg!(all(unix, not(target_os = "macos")));
    !must_be_named || ["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"].into_iter().any(is_set)
}
