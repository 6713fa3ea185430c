//! `slanglab export`

use std::io;

use clap::ArgMatches;

use super::excerpts::Excerpts;
use super::output::Output;
use super::{Context, Exit, complain, file_argument, to_stderr};
use crate::export::{Job, Subject};
use crate::machine;
use crate::views::compiler::Compiled;

pub fn export(context: &Context, matches: &ArgMatches) -> io::Result<Exit> {
    let (path, locale) = (file_argument(matches), context.locale);
    let subject = matches.get_one("what").copied().unwrap_or(Subject::Listing);
    let output = match Output::new(context, matches, Some(path)) {
        Ok(output) => output,
        Err(exit) => return Ok(exit),
    };
    let format = output.format.unwrap_or(subject.usual_format());
    let inputs: Result<Vec<i32>, _> = matches
        .get_one::<String>("input")
        .iter()
        .flat_map(|text| text.split_whitespace())
        .map(machine::parse_input)
        .collect();
    let inputs = match format.unsuited(subject.formats()).map_or(inputs, Err) {
        Ok(inputs) => inputs,
        Err(misuse) => return Ok(complain(Exit::Usage, &misuse, locale)),
    };
    let compiled = match context.compile(path, Some((subject, format))) {
        Ok(compilation) => Compiled::new(compilation),
        Err(failure) => return Ok(context.complain_of_file(path, failure)),
    };
    to_stderr(&Excerpts::of(&compiled, path, locale).diagnostics());
    let exit = if compiled.diagnostics.has_errors() { Exit::BadInput } else { Exit::Success };
    let job = Job {
        compiled: &compiled,
        name: &path.file_name().unwrap_or_default().to_string_lossy(),
        locale,
        inputs: &inputs,
    };
    if let Some(obstacle) = job.obstacle(subject, format) {
        let is_misuse = exit == Exit::Success && compiled.loaded.is_some();
        return Ok(complain(if is_misuse { Exit::Usage } else { Exit::BadInput }, &obstacle, locale));
    }
    output.write(exit, |out| job.write(subject, format, out))
}
