//! Any stepped page as slides, a frame a step.
//!
//! A few of the steps are looked at first, to choose the panels and give each its room, so that nothing jumps from one
//! frame to the next. Then each step's panels are cut to their rooms. Both formats write those same frames.

mod beamer;
mod crop;
mod excerpt;
mod frame;
mod html;
mod layout;
mod sight;

use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::sync::Arc;

use frame::{Frame, Seat};
use resvg::tiny_skia::Pixmap;
use sight::Sight;

use super::format::Format;
use super::manner::Manner;
use super::picture;
use crate::base::messages::{Locale, Message, msg};
use crate::views::kit::drawing::Point;
use crate::views::kit::page::{Content, Page, Panel};
use crate::views::kit::stepped::Stepped;

/// More than any lecture shows, and as many as pdfLaTeX sets in a minute or two.
pub const MOST_FRAMES: usize = 500;
pub const MOST_PANELS: usize = 4;
const USUAL_PANELS: usize = 2;
const STEPS_SAMPLED: usize = 12;
/// A hint stands in for a step or two, and so has little say in its panel's room.
const HINT_NEED: Point = [160.0, 54.0];

/// What the user asks for.
#[derive(Clone)]
pub struct Slides {
    pub page: Arc<dyn Stepped>,
    pub steps: RangeInclusive<u64>,
    /// By name. With none, those that follow the steps most closely are taken.
    pub panels: Vec<String>,
}

/// What all the frames share.
pub struct Plan {
    stops: Vec<Option<u64>>,
    pub offered: Vec<Offered>,
    /// The panels on show, as indices of those offered.
    pub chosen: Vec<usize>,
    seats: Vec<Seat>,
}

/// A panel, and what the sampled steps tell of it.
#[derive(Clone)]
pub struct Offered {
    pub name: &'static str,
    pub title: Message,
    /// Its place among the page's panels, and how many those were.
    place: (usize, usize),
    need: Point,
    /// At how many of those steps something in it was lit.
    times_lit: usize,
}

/// One frame, for the window to show.
pub struct Sample {
    pub heading: String,
    pub picture: Pixmap,
    pub caption: Message,
}

impl Slides {
    pub const FORMATS: &[Format] = &[Format::Html, Format::Latex];

    /// All the steps if they are within the limit, and otherwise as many as are, from the one on show.
    pub fn around(page: Arc<dyn Stepped>, step: u64) -> Option<Self> {
        // A study's finished result takes a frame too.
        let (last, span) = (page.last_step(), MOST_FRAMES as u64 - 2);
        let steps = if last <= span {
            0..=last
        } else if step == last {
            0..=span
        } else {
            step..=step + span
        };
        (last > 0).then(|| Self { page, steps, panels: Vec::new() })
    }

    pub fn plan(&self, locale: Locale) -> Result<Plan, Message> {
        let stops = self.page.stops(self.steps.clone(), MOST_FRAMES + 1);
        if stops.is_empty() {
            return Err(msg!("slides-no-such-steps", last = self.page.last_step()));
        }
        if stops.len() > MOST_FRAMES {
            return Err(msg!("slides-too-many", limit = MOST_FRAMES));
        }
        let offered = self.survey(&stops, locale);
        let chosen = self.choose(&offered)?;
        let needs: Vec<Point> = chosen.iter().map(|&index| offered[index].need).collect();
        let seat = |(room, &index): (_, &usize)| Seat {
            room,
            need: offered[index].need,
            row: None,
            is_lively: offered[index].times_lit > 0,
        };
        let seats = layout::arrange(&needs).into_iter().zip(&chosen).map(seat).collect();
        Ok(Plan { stops, offered, chosen, seats })
    }

    /// `name` is that of the source file.
    pub fn write(
        &self,
        plan: &Plan,
        name: &str,
        (format, manner): (Format, Manner),
        locale: Locale,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let title = format!("{} · {name}", self.page.title().text(locale));
        let is_beamer = format == Format::Latex;
        if is_beamer {
            beamer::write_start(manner, locale, out)?;
        } else {
            html::write_start(&title, locale, out)?;
        }
        let write_frame = if is_beamer { beamer::write_frame } else { html::write_frame };
        let mut written = Ok(());
        let mut seats = plan.seats.clone();
        self.page.visit(&plan.stops, &mut |stop, page| {
            if written.is_ok() {
                written = write_frame(&title, &self.frame(plan, &mut seats, stop, page, locale), locale, out);
            }
        });
        written?;
        if is_beamer { beamer::write_end(manner, out) } else { html::write_end(out) }
    }

    /// The frame with this index, or the last.
    pub fn sample(&self, plan: &Plan, index: usize, scale: f32, locale: Locale) -> Option<Sample> {
        let mut sample = None;
        self.page.visit(&[*plan.stops.get(index).or(plan.stops.last())?], &mut |stop, page| {
            let frame = self.frame(plan, &mut plan.seats.clone(), stop, page, locale);
            let mut svg = Vec::new();
            let picture = html::write_stage(&frame, &mut svg).and_then(|()| picture::render_svg(&svg, scale));
            sample = picture.ok().map(|picture| Sample { heading: frame.step, picture, caption: frame.caption });
        });
        sample
    }

    fn survey(&self, stops: &[Option<u64>], locale: Locale) -> Vec<Offered> {
        let spread = |sample: usize| stops[sample * (stops.len() - 1) / (STEPS_SAMPLED - 1)];
        let mut sampled: Vec<Option<u64>> = (0..STEPS_SAMPLED).map(spread).collect();
        sampled.dedup();
        let mut offered: Vec<Offered> = Vec::new();
        self.page.visit(&sampled, &mut |_, page| {
            let panels = self.panels(page);
            let count = panels.len();
            for (position, panel) in panels.into_iter().enumerate() {
                let (name, title) = (name(&panel), panel.heading());
                let content = (panel.content)();
                let is_hint = matches!(content, Content::Hint(_));
                let Some(sight) = Sight::of(content, sight::MOST_NEEDED, locale) else { continue };
                let known = offered.iter().position(|own| own.name == name).unwrap_or_else(|| {
                    offered.push(Offered { name, title, place: (position, count), need: [0.0; 2], times_lit: 0 });
                    offered.len() - 1
                });
                let own = &mut offered[known];
                let need = if is_hint { HINT_NEED } else { sight.need() };
                own.need = [0, 1].map(|axis| own.need[axis].max(need[axis]));
                own.times_lit += usize::from(sight.is_lit());
            }
        });
        offered
    }

    fn choose(&self, offered: &[Offered]) -> Result<Vec<usize>, Message> {
        if self.panels.len() > MOST_PANELS {
            return Err(msg!("slides-too-many-panels", limit = MOST_PANELS));
        }
        if self.panels.is_empty() {
            // Of the panels that are lit at least half as often as any, the largest on the page.
            let most = offered.iter().map(|own| own.times_lit).max().unwrap_or(0);
            let lively = (0..offered.len()).filter(|&index| 2 * offered[index].times_lit >= most);
            return Ok(lively.take(USUAL_PANELS).collect());
        }
        let names = || offered.iter().map(|own| own.name).collect::<Vec<_>>().join(", ");
        let find = |name: &String| {
            let found = offered.iter().position(|own| own.name == name);
            found.ok_or_else(|| msg!("slides-no-such-panel", name = name.as_str(), names = names()))
        };
        self.panels.iter().map(find).collect()
    }

    /// The page's own, largest first, and the text with the step's place in it.
    fn panels<'a>(&self, page: Page<'a>) -> Vec<Panel<'a>> {
        let (stepped, span) = (self.page.clone(), page.span);
        let source = Panel::new(msg!("slides-source"), move || sight::source_lines(stepped, span));
        page.layout.by_size().into_iter().chain(page.aside).chain([source]).collect()
    }

    fn frame<'a>(
        &self,
        plan: &Plan,
        seats: &mut [Seat],
        stop: Option<u64>,
        page: Page<'a>,
        locale: Locale,
    ) -> Frame<'a> {
        let caption = page.sentence.clone();
        let panels = self.panels(page);
        let names: Vec<&str> = panels.iter().map(name).collect();
        let mut panels: Vec<Option<Panel>> = panels.into_iter().map(Some).collect();
        let card = |(&index, seat): (&usize, &mut Seat)| {
            let Offered { name, place: (position, count), .. } = plan.offered[index];
            // A panel may give its place to another, as the groups of states do to the minimal DFA's table.
            let position = names.iter().position(|&own| own == name).or((count == names.len()).then_some(position))?;
            let panel = panels[position].take()?;
            let title = panel.heading().text(locale);
            frame::card(title, (panel.content)(), seat, locale)
        };
        let cards = plan.chosen.iter().zip(seats).filter_map(card).collect();
        let step = stop.map_or(msg!("cli-result"), |step| msg!("slides-step", step = step));
        Frame { step: step.text(locale), caption, cards }
    }
}

impl Plan {
    pub fn frame_count(&self) -> usize {
        self.stops.len()
    }
}

/// The key of what a panel holds, without the family.
fn name(panel: &Panel) -> &'static str {
    panel.holds.split_once('-').map_or(panel.holds, |(_, name)| name)
}
