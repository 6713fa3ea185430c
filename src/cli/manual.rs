//! `slanglab man` and `slanglab completions`, both made from the definition of the commands.

use std::io::{self, Write};

use clap::ArgMatches;
use clap_complete::Shell;
use clap_mangen::Man;

use super::{Context, Exit, Failure, arguments};

/// One page, with a section for each command.
pub fn man(context: &Context) -> Result<Exit, Failure> {
    let (mut command, mut page) = (arguments::command(context.locale), Vec::new());
    command.build();
    let whole = Man::new(command.clone());
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    whole.render_options_section(&mut page)?;
    for own in command.get_subcommands() {
        let (mut section, own) =
            (Vec::new(), own.clone().mut_args(|option| option.clone().hide(option.is_global_set())));
        let about = own.get_about().map(ToString::to_string).unwrap_or_default();
        writeln!(page, ".SH \"slanglab {}\"\n{about}", own.get_name())?;
        Man::new(own).render_options_section(&mut section)?;
        page.extend(String::from_utf8_lossy(&section).replace(".SH ", ".SS ").bytes());
    }
    io::stdout().write_all(&page)?;
    Ok(Exit::Success)
}

pub fn completions(context: &Context, matches: &ArgMatches) -> Result<Exit, Failure> {
    let (shell, mut script) = (matches.get_one("shell").copied().unwrap_or(Shell::Bash), Vec::new());
    clap_complete::generate(shell, &mut arguments::command(context.locale), "slanglab", &mut script);
    io::stdout().write_all(&script)?;
    Ok(Exit::Success)
}
