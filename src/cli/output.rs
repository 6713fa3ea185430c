//! Where a command's result goes, and in what format.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::{Context, Exit, complain};
use crate::base::messages::{Message, msg};
use crate::export::{Format, Part};
use crate::platform::files;

pub struct Output<'a> {
    context: &'a Context,
    path: Option<&'a Path>,
    /// From `--format`, or else from the extension of `-o`.
    pub format: Option<Format>,
}

impl<'a> Output<'a> {
    /// `source` is the file that must not be overwritten.
    pub fn new(context: &'a Context, matches: &'a ArgMatches, source: Option<&Path>) -> Result<Self, Exit> {
        let (path, given) =
            (matches.get_one::<PathBuf>("output").map(PathBuf::as_path), matches.get_one::<Format>("format").copied());
        let refuse = |refusal: Message| Err(complain(Exit::Usage, &refusal, context.locale));
        if source.zip(path).is_some_and(|(source, path)| files::is_same_file(source, path)) {
            return refuse(msg!("export-over-source"));
        }
        if let Some(refusal) = path.filter(|_| given.is_none()).and_then(Format::refusal_of) {
            return refuse(msg!("word-two-sentences", first = refusal, second = msg!("export-add-format")));
        }
        Ok(Self { context, path, format: given.or_else(|| Format::of_file(path?)) })
    }

    /// Ends with `exit`, unless the writing fails.
    pub fn write(&self, exit: Exit, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<Exit> {
        let Some(path) = self.path else {
            let mut out = BufWriter::with_capacity(files::WRITE_BUFFER_BYTES, io::stdout().lock());
            return write(&mut out).and_then(|()| out.flush()).map(|()| exit);
        };
        Ok(files::write_atomically(path, files::Worth::Derived, write).map_or_else(
            |error| {
                self.context
                    .complain_of_file(path, (Exit::Usage, msg!("file-unwritable", cause = files::cause(&error))))
            },
            |()| exit,
        ))
    }

    pub fn write_parts(&self, exit: Exit, title: &str, parts: &[Part]) -> io::Result<Exit> {
        let format = self.format.unwrap_or_default();
        if let Some(refusal) = format.unsuited(Format::suiting(parts)) {
            return Ok(complain(Exit::Usage, &refusal, self.context.locale));
        }
        if let Some(obstacle) = format.obstacle(parts) {
            return Ok(complain(Exit::BadInput, &obstacle, self.context.locale));
        }
        self.write(exit, |out| format.write(title, parts, out))
    }

    pub fn write_json(&self, exit: Exit, value: &serde_json::Value) -> io::Result<Exit> {
        self.write(exit, |out| writeln!(out, "{value}"))
    }
}
