//! `slanglab export`

use clap::ArgMatches;

use super::output::Output;
use super::{Context, Exit, Failure, file_argument};
use crate::export::{Job, Subject};
use crate::views::compiler::Compiled;
use crate::views::compiler::console::parse_inputs;

pub fn export(context: &Context, matches: &ArgMatches) -> Result<Exit, Failure> {
    let (path, locale) = (file_argument(matches), context.locale);
    let subject = matches.get_one("what").copied().unwrap_or(Subject::Listing);
    let output = Output::new(matches, Some(path))?;
    let format = output.format.unwrap_or(subject.usual_format());
    let inputs = parse_inputs(matches.get_one::<String>("input").map_or("", String::as_str));
    let inputs = format.unsuited(subject.formats()).map_or(inputs, Err).map_err(|own| Failure(Exit::Usage, own))?;
    let compiled = Compiled::new(context.compile_aloud(path, Some((subject, format)))?);
    let exit = if compiled.diagnostics.has_errors() { Exit::BadInput } else { Exit::Success };
    let name = &path.file_name().unwrap_or_default().to_string_lossy();
    let job = Job { compiled: &compiled, name, locale, inputs: &inputs, manner: output.manner };
    if let Some(obstacle) = job.obstacle(subject, format) {
        let is_misuse = exit == Exit::Success && compiled.loaded.is_some();
        return Err(Failure(if is_misuse { Exit::Usage } else { Exit::BadInput }, obstacle));
    }
    output.write(exit, |out| job.write(subject, format, out))
}
