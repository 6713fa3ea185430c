//! Reading and writing files, for the two front ends.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use crate::messages::{Message, msg};
use crate::source::encoding::{self, FileForm, MAX_FILE_BYTES};

pub const WRITE_BUFFER_BYTES: usize = 1 << 15;

#[derive(Clone, Debug)]
pub enum ReadError {
    /// The file cannot be read at all.
    Unreadable(Message),
    /// It can, but it holds no text that we read.
    NotText(Message),
}

impl ReadError {
    pub fn into_message(self) -> Message {
        let (Self::Unreadable(message) | Self::NotText(message)) = self;
        message
    }
}

pub fn read_text(path: &Path) -> Result<(String, FileForm), ReadError> {
    if path.is_dir() {
        return Err(ReadError::Unreadable(msg!("file-is-folder")));
    }
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| ReadError::Unreadable(msg!("file-unreadable", cause = cause(&error))))?;
    encoding::decode(&bytes).map_err(ReadError::NotText)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Worth {
    /// The user's own text, which must be on the disk itself before the old file goes.
    Irreplaceable,
    /// What can be made again is not waited for.
    Derived,
}

/// Writes a new file and then puts it in the old one's place, so a failure leaves the old one whole.
pub fn write_atomically(
    path: &Path,
    worth: Worth,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    // Through a link, it is the file linked to that is replaced.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        let mut out = BufWriter::new(File::options().write(true).open(&path)?);
        return write(&mut out).and_then(|()| out.flush());
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Created as any other file is, it gets the permissions that the user expects.
    let new = tempfile::Builder::new().prefix(".slanglab").make_in(folder, |path| File::create_new(path))?;
    let mut out = BufWriter::with_capacity(WRITE_BUFFER_BYTES, new.as_file());
    write(&mut out)?;
    let file = out.into_inner()?;
    if worth == Worth::Irreplaceable {
        file.sync_all()?;
    }
    if let Some(old) = old {
        // Some file systems have no permissions to keep.
        _ = new.as_file().set_permissions(old.permissions());
    }
    new.persist(&path).map(drop).map_err(|failure| failure.error)
}

pub fn is_same_file(one: &Path, other: &Path) -> bool {
    let real = |path: &Path| fs::canonicalize(path).ok();
    real(one).is_some_and(|one: PathBuf| Some(one) == real(other))
}

/// Why a file operation failed, in the user's language where the reason is a common one.
pub fn cause(error: &io::Error) -> Message {
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => msg!("cause-not-found"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => msg!("cause-no-permission"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => msg!("cause-disk-full"),
        ErrorKind::IsADirectory => msg!("cause-is-folder"),
        _ => msg!("term-value", text = error.to_string()),
    }
}
