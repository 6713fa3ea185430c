//! `slanglab slides`, and what `--slides` of the other commands shares with it.

use std::ops::RangeInclusive;
use std::sync::Arc;

use clap::ArgMatches;

use super::output::Output;
use super::{Context, Exit, Failure, file_argument};
use crate::base::messages::{Locale, Message, msg};
use crate::export::{Format, Slides, Subject};
use crate::views::compiler::console::parse_inputs;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::steps::PhaseSteps;
use crate::views::compiler::tree::Folds;
use crate::views::compiler::{Compiled, explain};
use crate::views::kit::stepped::{Stepped, StudySteps};
use crate::views::kit::study::Study;
use crate::views::kit::view::{Choice, View};

/// What one step can be, in the phases that have a choice.
pub const STRIDES: [(&str, Choice); 2] = [("character", Choice::ByCharacter), ("line", Choice::ByLine)];

pub fn slides(context: &Context, matches: &ArgMatches) -> Result<Exit, Failure> {
    let (path, locale) = (file_argument(matches), context.locale);
    let output = Output::new(matches, Some(path))?;
    let inputs = parse_inputs(matches.get_one::<String>("input").map_or("", String::as_str));
    let inputs = inputs.map_err(|misuse| Failure(Exit::Usage, misuse))?;
    // The steps are the events of which a trace is made.
    let compiled = Arc::new(Compiled::new(context.compile_aloud(path, Some((Subject::Trace, Format::Html)))?));
    let exit = if compiled.diagnostics.has_errors() { Exit::BadInput } else { Exit::Success };
    let phase = matches.get_one("phase").copied().unwrap_or(Phase::Run);
    if !phase.ran(&compiled) {
        let reason = match phase {
            Phase::Optimise if compiled.back.is_some() => msg!("export-not-optimised"),
            _ => explain::not_run(&compiled, phase),
        };
        return Err(Failure(if exit == Exit::Success { Exit::Usage } else { exit }, reason));
    }
    let needs_events = phase != Phase::Run && compiled.front.is_some();
    if let Some(obstacle) = Subject::Trace.obstacle(&compiled).filter(|_| needs_events) {
        return Err(Failure(Exit::BadInput, obstacle));
    }
    let mut view = View { locale, ..View::default() };
    view.choices.extend(matches.get_one::<Choice>("by").map(|&stride| (stride, Choice::ON)));
    let page = PhaseSteps { compiled, view, phase, is_overview: false, folds: Folds::default(), inputs };
    write(Arc::new(page), &path.file_name().unwrap_or_default().to_string_lossy(), &output, exit, matches, locale)
}

/// The page that `--slides` names, as the window would show it.
pub fn of_study(study: Arc<dyn Study>, mut view: View, matches: &ArgMatches) -> Option<Arc<dyn Stepped>> {
    view.topic = *matches.get_one("slides")?;
    view.is_whole = false;
    view.choices.remove(&Choice::ShowsItems);
    Some(Arc::new(StudySteps { study, view }))
}

/// Ends with `exit`, unless it fails.
pub fn write(
    page: Arc<dyn Stepped>,
    name: &str,
    output: &Output,
    exit: Exit,
    matches: &ArgMatches,
    locale: Locale,
) -> Result<Exit, Failure> {
    let format = output.format.unwrap_or(Format::Html);
    let shows_part = matches.try_contains_id("show").unwrap_or(false);
    if let Some(refusal) = format.unsuited(Slides::FORMATS).or(shows_part.then(|| msg!("cli-slides-take-panels"))) {
        return Err(Failure(Exit::Usage, refusal));
    }
    if page.last_step() == 0 {
        return Err(Failure(Exit::BadInput, without_steps(&*page)));
    }
    let steps = matches.get_one::<String>("steps").map_or(Ok(0..=u64::MAX), |text| range(text))?;
    let panels = matches.get_many::<String>("panels").into_iter().flatten().cloned().collect();
    let slides = Slides { page, steps, panels };
    match slides.plan(locale) {
        Ok(plan) => output.write(exit, |out| slides.write(&plan, name, (format, output.manner), locale, out)),
        Err(limit) if limit.key() == "slides-too-many" => {
            let advice = msg!("slides-choose-steps", last = slides.page.last_step());
            Err(Failure(Exit::BadInput, msg!("word-two-sentences", first = limit, second = advice)))
        }
        Err(misuse) => Err(Failure(Exit::Usage, misuse)),
    }
}

/// The page's own sentence says why it has none.
fn without_steps(page: &dyn Stepped) -> Message {
    let mut said = msg!("slides-no-steps");
    page.visit(&[Some(0)], &mut |_, page| {
        said = msg!("word-two-sentences", first = said.clone(), second = page.sentence);
    });
    said
}

/// `3-20`, `3-`, `-20` or `3`.
fn range(text: &str) -> Result<RangeInclusive<u64>, Failure> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let number = |text: &str, default| if text.is_empty() { Some(default) } else { text.trim().parse().ok() };
    let range = number(first, 0).zip(number(last, u64::MAX)).map(|(first, last)| first..=last);
    range
        .filter(|range| !range.is_empty())
        .ok_or_else(|| Failure(Exit::Usage, msg!("slides-wrong-steps", value = text)))
}
