//! `slanglab export`

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::excerpts::Excerpts;
use super::{Context, Exit, complain, file_argument, to_stderr};
use crate::export::{self, Subject};
use crate::files;
use crate::messages::{Message, msg};
use crate::views::Compiled;

/// Extensions that promise something other than plain text.
const OTHER_FORMATS: [&str; 11] = ["csv", "json", "md", "markdown", "tex", "html", "htm", "svg", "png", "dot", "pdf"];

pub fn export(context: &Context, matches: &ArgMatches) -> io::Result<Exit> {
    let (path, locale) = (file_argument(matches), context.locale);
    let subject = matches.get_one("what").copied().unwrap_or(Subject::Listing);
    let output = matches.get_one::<PathBuf>("output");
    if let Some(refusal) = output.and_then(|output| refusal(path, output, matches.contains_id("format"))) {
        return Ok(complain(Exit::Usage, &refusal, locale));
    }
    let compiled = match context.compile(path, Some(subject)) {
        Ok(compilation) => Compiled::new(compilation),
        Err(failure) => return Ok(context.complain_of_file(path, failure)),
    };
    to_stderr(&Excerpts { compilation: &compiled, path, locale }.diagnostics());
    let exit = if compiled.diagnostics.has_errors() { Exit::BadInput } else { Exit::Success };
    if let Some(obstacle) = subject.obstacle(&compiled) {
        let is_misuse = exit == Exit::Success && compiled.loaded.is_some();
        return Ok(complain(if is_misuse { Exit::Usage } else { Exit::BadInput }, &obstacle, locale));
    }
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let write = |out: &mut dyn Write| export::write(subject, &compiled, &name, locale, out);
    let Some(output) = output else {
        let mut out = BufWriter::with_capacity(files::WRITE_BUFFER_BYTES, io::stdout().lock());
        return write(&mut out).and_then(|()| out.flush()).map(|()| exit);
    };
    Ok(files::write_atomically(output, files::Worth::Derived, write).map_or_else(
        |error| context.complain_of_file(output, (Exit::Usage, msg!("file-unwritable", cause = files::cause(&error)))),
        |()| exit,
    ))
}

fn refusal(source: &Path, output: &Path, format_is_given: bool) -> Option<Message> {
    if files::is_same_file(source, output) {
        return Some(msg!("export-over-source"));
    }
    let extension = output.extension()?.to_string_lossy().to_lowercase();
    (!format_is_given && OTHER_FORMATS.contains(&extension.as_str()))
        .then(|| msg!("export-no-such-format", extension = extension))
}
