//! Where a replay stands, and the slider that shows and moves that.

use egui::{Align2, FontId, Key, Rangef, Rect, Sense, Ui, WidgetInfo, pos2};

use super::command::{Move, Outbox, Speed};
use super::theme::Palette;
use super::widgets::card::{focus_ring, keep_arrow_keys};
use crate::base::messages::{Locale, Message, msg};

const NAME_SIZE: f32 = 10.5;
const LEAST_WIDTH: f32 = 30.0;

pub struct Timeline {
    /// On the slider, which may span several phases.
    pub position: u64,
    pub length: u64,
    /// Where each of those phases starts, and the key of its name.
    pub phases: Vec<(u64, &'static str)>,
    /// Within the phase.
    pub step: u64,
    pub steps: u64,
    /// Whether there may be more steps than are known.
    pub is_open_ended: bool,
    pub can_go_back: bool,
    pub can_go_on: bool,
    pub is_at_end: bool,
    pub is_busy: bool,
    pub speed: Speed,
}

impl Timeline {
    pub fn of_steps(&self) -> Message {
        msg!(if self.is_open_ended { "transport-of-at-least" } else { "transport-of" }, steps = self.steps)
    }

    /// The key of the phase's name, where there are several.
    pub fn phase(&self) -> Option<&'static str> {
        self.phases.get(self.stretch_at(self.position)).map(|(_, name)| *name)
    }

    /// Each phase has an equal stretch of the slider, however many its steps, so that its name fits under it.
    fn stretches(&self) -> usize {
        self.phases.len().max(1)
    }

    fn stretch_at(&self, position: u64) -> usize {
        self.phases.iter().rposition(|&(start, _)| start <= position).unwrap_or(0)
    }

    /// The first position of a stretch, and the first of the next.
    fn ends(&self, stretch: usize) -> [f64; 2] {
        let start = self.phases.get(stretch).map_or(0, |phase| phase.0);
        [start, self.phases.get(stretch + 1).map_or(self.length, |next| next.0).max(start + 1)].map(|end| end as f64)
    }

    fn share_of(&self, position: u64) -> f32 {
        let stretch = self.stretch_at(position);
        let [start, end] = self.ends(stretch);
        (stretch as f32 + ((position as f64 - start) / (end - start)) as f32) / self.stretches() as f32
    }

    fn position_at(&self, share: f32) -> u64 {
        let along = f64::from(share) * self.stretches() as f64;
        let stretch = (along as usize).min(self.stretches() - 1);
        let [start, end] = self.ends(stretch);
        (start + (along - stretch as f64) * (end - start)).round() as u64
    }
}

pub fn show_slider(ui: &mut Ui, timeline: &Timeline, locale: Locale, outbox: &Outbox) {
    let rect = ui.available_rect_before_wrap();
    if rect.width() < LEAST_WIDTH {
        return;
    }
    let response = ui.allocate_rect(rect, Sense::click_and_drag());
    response.widget_info(|| WidgetInfo::slider(true, timeline.position as f64, locale.text("transport-slider")));
    let track = rect.x_range().shrink(12.0);
    paint(ui, timeline, track, rect.y_range(), locale);
    focus_ring(ui, &response);
    let pointed = response.interact_pointer_pos().map(|pointer| egui::remap_clamp(pointer.x, track, 0.0..=1.0));
    // A run's known length grows as it is sought, so a pointer held still must not go on seeking.
    let is_moved =
        response.drag_delta().x != 0.0 || ui.input(|input| input.pointer.any_pressed()) || response.clicked();
    let sought = pointed.map(|share| timeline.position_at(share));
    if let Some(position) = sought.filter(|&position| is_moved && position != timeline.position) {
        outbox.send(Move::Seek(position));
    }
    if response.has_focus() {
        keep_arrow_keys(ui, response.id);
        for (key, motion) in [
            (Key::ArrowLeft, Move::Back),
            (Key::ArrowRight, Move::Step),
            (Key::Home, Move::Start),
            (Key::End, Move::End),
        ] {
            (0..ui.input(|input| input.num_presses(key))).for_each(|_| outbox.send(motion));
        }
    }
}

fn paint(ui: &Ui, timeline: &Timeline, track: Rangef, height: Rangef, locale: Locale) {
    let (palette, painter) = (Palette::of(ui), ui.painter());
    let y = if timeline.phases.is_empty() { height.center() } else { height.min + 7.0 };
    let knob = pos2(egui::lerp(track, timeline.share_of(timeline.position)), y);
    let bar = |to: f32| Rect::from_x_y_ranges(track.min..=to, y - 2.0..=y + 2.0);
    painter.rect_filled(bar(track.max), 2, palette.border);
    painter.rect_filled(bar(knob.x), 2, palette.accent);
    let width = track.span() / timeline.stretches() as f32;
    let name = |&(_, key): &(u64, &'static str)| {
        let colour = if timeline.phase() == Some(key) { palette.accent } else { palette.dim };
        painter.layout_no_wrap(locale.text(key), FontId::proportional(NAME_SIZE), colour)
    };
    let names: Vec<_> = timeline.phases.iter().map(name).collect();
    let all_fit = names.windows(2).all(|pair| pair[0].size().x + pair[1].size().x + 8.0 <= 2.0 * width);
    for (stretch, name) in names.into_iter().enumerate() {
        let left = track.min + stretch as f32 * width;
        painter.vline(left, y - 5.0..=y + 5.0, (1.0, palette.dim));
        // With little room only the present phase is named.
        if all_fit || stretch == timeline.stretch_at(timeline.position) {
            let middle = (left + width / 2.0)
                .min(track.max + 12.0 - name.size().x / 2.0)
                .max(track.min - 12.0 + name.size().x / 2.0);
            let place = Align2::CENTER_BOTTOM.anchor_size(pos2(middle, height.max), name.size());
            painter.galley(place.min, name, palette.dim);
        }
    }
    painter.circle(knob, 6.0, palette.accent, (2.0, palette.card));
}
