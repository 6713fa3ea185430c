//! What can be asked of the desk. The answers to its questions are commands too.

use std::path::PathBuf;

use crate::base::source::encoding::FileForm;
use crate::platform::room::Room;
use crate::platform::samples::Sample;

#[derive(Clone, Debug, PartialEq)]
pub enum FileCommand {
    New,
    Open,
    OpenPath(PathBuf),
    /// Opens it in the workspace on show, which is the file's own.
    OpenHere(PathBuf),
    OpenSample(Sample),
    /// Reads the text on show as a file with this extension is read.
    TreatAs(&'static str),
    /// Opens another workspace's text in the one on show.
    BringFrom(Room, &'static str),
    Save,
    SaveAs,
    SaveTo(PathBuf, FileForm),
    ExportTo(PathBuf),
    /// The answer of the window's own picker.
    Picked(PathBuf),
    /// Gives up the system's file dialog for the window's own.
    PickInWindow,
    Reload,
    KeepText,
    OfferDraft,
    RestoreDraft,
    DiscardDraft,
    Quit,
    /// Saves, and then does this.
    SaveBefore(Box<Self>),
    /// Does this although text is unsaved.
    Regardless(Box<Self>),
    Cancel,
}
