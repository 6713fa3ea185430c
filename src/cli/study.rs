//! What `slanglab grammar` and `slanglab regex` share: both write panels of their workspace's pages.

use std::path::Path;

use super::excerpts::Excerpts;
use super::{Context, Exit, to_stderr};
use crate::automata::jflap::{self, Import};
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::encoding::Encoding;
use crate::export::Part;
use crate::views::kit::study::Study;
use crate::views::kit::view::{Choice, View};

pub fn view(locale: Locale) -> View {
    View { locale, is_whole: true, choices: [(Choice::ShowsItems, Choice::ON)].into(), ..View::default() }
}

/// A JFLAP file is turned into our own notation.
pub fn read(context: &Context, path: &Path, is_grammar: bool) -> Result<String, Exit> {
    let wanted = |text: String| match jflap::is_xml(&text).then(|| jflap::import(&text)).transpose()? {
        None => Ok(text),
        Some(Import::Grammar(text)) if is_grammar => Ok(text),
        Some(Import::Automaton(text)) if !is_grammar => Ok(text),
        Some(_) => Err(msg!(if is_grammar { "jflap-is-automaton" } else { "jflap-is-grammar" })),
    };
    let (text, form) = super::read_text(path).map_err(|failure| context.complain_of_file(path, failure))?;
    // Any character is a symbol here, so a wrong guess would give a wrong result and no error.
    if form.encoding == Encoding::Windows1252 {
        let warning =
            msg!("cli-about-file", file = path.display().to_string(), problem = msg!("file-guessed-encoding"));
        to_stderr(&format!("{}: {}\n", context.locale.text("severity-warning"), warning.text(context.locale)));
    }
    wanted(text).map_err(|problem: Message| context.complain_of_file(path, (Exit::BadInput, problem)))
}

pub fn report_problems(study: &dyn Study, path: &Path, locale: Locale) {
    to_stderr(&Excerpts { source: study.source(), diagnostics: study.diagnostics(), path, locale }.diagnostics());
    for doubt in study.doubts().iter().filter(|doubt| doubt.span.is_none()) {
        to_stderr(&format!("{}: {}\n", locale.text(doubt.severity.label_key()), doubt.text.text(locale)));
    }
}

/// The panels of a topic's page that have these names, in their order.
pub fn parts<'a>(study: &'a dyn Study, view: &View, topic: usize, names: &[&str]) -> Vec<Part<'a>> {
    let mut panels = study.page(&View { topic, ..view.clone() }).map(|page| page.into_panels()).unwrap_or_default();
    let part = |name: &&str| {
        let panel = panels.remove(panels.iter().position(|panel| panel.name() == *name)?);
        Some((panel.title.text(view.locale), (panel.content)().into_exhibit(view.locale)))
    };
    names.iter().filter_map(part).collect()
}

/// The sentence under a topic's finished page, as a part.
pub fn conclusion<'a>(study: &dyn Study, view: &View, topic: usize) -> Option<Part<'a>> {
    let sentence = study.page(&View { topic, ..view.clone() })?.sentence;
    Some((view.text("cli-result"), crate::views::kit::page::Content::Hint(sentence).into_exhibit(view.locale)))
}
