//! The export dialog's part for slides: the steps, the panels, and any one frame as it will look.

use egui::{Align, Checkbox, DragValue, Layout, Rect, Slider, TextureHandle, Ui, vec2};

use crate::base::messages::{Locale, Message, msg};
use crate::export::{MOST_FRAMES, MOST_PANELS, Plan, Sample, Slides};
use crate::platform::work::{Runner, Task};
use crate::ui::theme::{GAP, Palette};
use crate::ui::widgets::card::{background, caption, child};
use crate::ui::widgets::text::{hint, message};

/// Under the picture, for the frame's number and its sentence.
const CAPTION_HEIGHT: f32 = 62.0;
/// The picture's pixels to each of a slide's.
const PICTURE_SCALE: f32 = 1.0;

type Outcome = Result<(Plan, Option<Sample>), Message>;

pub struct SlidesForm {
    runner: Runner,
    /// The index of the frame on show.
    frame: usize,
    /// Whether the user has changed anything since the preview was last asked for.
    is_stale: bool,
    task: Task<Outcome>,
    /// The last that could be made, so that its panels can still be chosen while there is a problem.
    plan: Option<Plan>,
    problem: Option<Message>,
    sample: Option<(TextureHandle, Message)>,
}

impl SlidesForm {
    pub fn new(runner: Runner) -> Self {
        Self { runner, frame: 1, is_stale: true, task: Task::Finished, plan: None, problem: None, sample: None }
    }

    pub fn is_busy(&self) -> bool {
        !self.task.is_finished()
    }

    /// Returns whether the slides cannot be exported.
    pub fn show(&mut self, ui: &mut Ui, rect: Rect, slides: &mut Slides, locale: Locale) -> bool {
        let mut controls = child(ui, ("export", "slides"), rect, Layout::top_down(Align::Min));
        controls.horizontal_wrapped(|ui| self.show_steps(ui, slides, locale));
        controls.horizontal_wrapped(|ui| self.show_panels(ui, slides, locale));
        self.keep_up(ui.ctx(), slides, locale);
        self.show_sample(ui, rect.with_min_y(rect.bottom().min(controls.min_rect().bottom() + GAP)), locale);
        self.problem.is_some()
    }

    /// One preview is made at a time, since one of a late step of a long run can take seconds.
    fn keep_up(&mut self, context: &egui::Context, slides: &Slides, locale: Locale) {
        match self.task.poll() {
            Some(Ok((plan, sample))) => {
                self.sample = sample.map(|Sample { heading, picture, caption }| {
                    let size = [picture.width(), picture.height()].map(|side| side as usize);
                    let image = egui::ColorImage::from_rgba_premultiplied(size, picture.data());
                    let texture = context.load_texture("slide", image, egui::TextureOptions::LINEAR);
                    (texture, msg!("slides-caption", step = heading, sentence = caption))
                });
                self.frame = self.frame.min(plan.frame_count() - 1);
                self.plan = Some(plan);
                self.problem = None;
                context.request_repaint();
            }
            Some(Err(problem)) => self.problem = Some(problem),
            None => {}
        }
        if self.task.is_finished() && std::mem::take(&mut self.is_stale) {
            let (slides, frame) = (slides.clone(), self.frame);
            self.task = self.runner.once(move || {
                let plan = slides.plan(locale)?;
                let sample = slides.sample(&plan, frame, PICTURE_SCALE, locale);
                Ok((plan, sample))
            });
        }
    }

    fn show_steps(&mut self, ui: &mut Ui, slides: &mut Slides, locale: Locale) {
        let (mut first, mut last) = slides.steps.clone().into_inner();
        for (key, step) in [("slides-from", &mut first), ("slides-to", &mut last)] {
            let label = ui.label(locale.text(key));
            ui.add(DragValue::new(step).speed(0.25).update_while_editing(false)).labelled_by(label.id);
        }
        // The end that the user moves pushes the other along.
        let steps = if first == *slides.steps.start() { first.min(last)..=last } else { first..=last.max(first) };
        self.is_stale |= steps != slides.steps;
        slides.steps = steps;
        let Some(count) = self.plan.as_ref().filter(|_| self.problem.is_none()).map(Plan::frame_count) else { return };
        caption(ui, &msg!("slides-count", count = count, limit = MOST_FRAMES).text(locale));
        ui.add_space(GAP);
        let label = ui.label(locale.text("export-preview"));
        ui.visuals_mut().widgets.inactive.bg_fill = Palette::of(ui).border;
        let slider = Slider::new(&mut self.frame, 0..=count - 1).show_value(false);
        self.is_stale |= ui.add(slider).labelled_by(label.id).changed();
    }

    fn show_panels(&mut self, ui: &mut Ui, slides: &mut Slides, locale: Locale) {
        let Some(plan) = &self.plan else { return };
        let usual = || plan.chosen.iter().map(|&index| plan.offered[index].name.to_owned()).collect();
        let chosen: Vec<String> = if slides.panels.is_empty() { usual() } else { slides.panels.clone() };
        let is_chosen = |name: &str| chosen.iter().any(|own| own == name);
        for panel in &plan.offered {
            let mut is_on = is_chosen(panel.name);
            let can_change = if is_on { chosen.len() > 1 } else { chosen.len() < MOST_PANELS };
            if ui.add_enabled(can_change, Checkbox::new(&mut is_on, panel.title.text(locale))).changed() {
                let names = plan.offered.iter().map(|own| own.name);
                let is_kept = |name: &&str| if *name == panel.name { is_on } else { is_chosen(name) };
                slides.panels = names.filter(is_kept).map(str::to_owned).collect();
                self.is_stale = true;
            }
        }
    }

    fn show_sample(&self, ui: &mut Ui, rect: Rect, locale: Locale) {
        background(ui, rect);
        let mut body = child(ui, ("export", "slide"), rect.shrink(GAP), Layout::top_down(Align::Min));
        match (&self.problem, &self.sample) {
            (Some(problem), _) => hint(&mut body, problem, locale),
            (None, None) => hint(&mut body, &msg!("status-working"), locale),
            (None, Some((texture, sentence))) => {
                let room = (body.available_size() - vec2(0.0, CAPTION_HEIGHT)).max(vec2(1.0, 1.0));
                let picture = egui::Image::new(texture).fit_to_exact_size(room).alt_text(locale.text("slides-title"));
                body.vertical_centered(|ui| ui.add(picture));
                message(&mut body, sentence, locale);
            }
        }
    }
}
