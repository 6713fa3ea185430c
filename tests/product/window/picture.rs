//! What a frame paints, as rectangles that a test can measure.

use egui::epaint::{ClippedShape, TextShape};
use egui::{Color32, FontFamily, Pos2, Rect, Shape};

use super::Window;

/// Behind what the present step is about, in the light theme and in the dark.
const CURRENT: [Color32; 2] = [Color32::from_rgb(0xFF, 0xF0, 0xB8), Color32::from_rgb(0x45, 0x3A, 0x14)];

/// One line of a text.
#[derive(Debug)]
pub struct Text {
    pub text: String,
    /// Of the ink.
    pub rect: Rect,
    pub clip: Rect,
    pub size: f32,
    pub is_code: bool,
    pub is_elided: bool,
}

#[derive(Default)]
pub struct Picture {
    pub texts: Vec<Text>,
    /// Of the drawings, each with its clip.
    pub lines: Vec<(Vec<Pos2>, Rect)>,
    /// What is lit as the present step's, each with its clip.
    pub current: Vec<(Rect, Rect)>,
    pub cards: Vec<Rect>,
}

impl Text {
    pub fn visible(&self) -> Rect {
        self.rect.intersect(self.clip)
    }

    pub fn is_whole(&self) -> bool {
        self.clip.expand(1.0).contains_rect(self.rect)
    }
}

impl Picture {
    pub fn of(window: &Window) -> Self {
        let mut picture = Self::default();
        for ClippedShape { clip_rect, shape, .. } in &window.0.output().shapes {
            picture.add(shape, *clip_rect);
        }
        picture
    }

    /// The texts that are whole on the screen inside the card with this title.
    pub fn in_card(&self, title: &str) -> Vec<&Text> {
        let is_header = |card: &Rect| {
            self.texts.iter().any(|own| own.text == title && card.with_max_y(card.top() + 31.0).contains_rect(own.rect))
        };
        let card = self.cards.iter().find(|card| is_header(card)).unwrap_or_else(|| panic!("no card {title:?}"));
        let body = card.with_min_y(card.top() + 31.0);
        self.texts.iter().filter(|own| own.is_whole() && body.contains_rect(own.rect)).collect()
    }

    pub fn is_current(&self, text: &Text) -> bool {
        self.current.iter().any(|(rect, clip)| rect.contains(text.rect.center()) && clip.intersects(text.clip))
    }

    fn add(&mut self, shape: &Shape, clip: Rect) {
        match shape {
            Shape::Vec(shapes) => shapes.iter().for_each(|shape| self.add(shape, clip)),
            Shape::Text(text) if text.opacity_factor > 0.0 => self.add_text(text, clip),
            Shape::Path(path) if !path.closed => self.lines.push((path.points.clone(), clip)),
            Shape::Rect(own) if CURRENT.contains(&own.fill) => self.current.push((own.rect, clip)),
            Shape::Rect(own) if own.corner_radius.nw == 6 && own.rect.width() > 60.0 => self.cards.push(own.rect),
            _ => {}
        }
    }

    fn add_text(&mut self, TextShape { pos, galley, .. }: &TextShape, clip: Rect) {
        let fonts = || galley.job.sections.iter().map(|section| &section.format.font_id);
        for row in galley.rows.iter().filter(|row| row.visuals.mesh_bounds.is_positive()) {
            self.texts.push(Text {
                text: row.text().trim().to_owned(),
                rect: row.visuals.mesh_bounds.translate(pos.to_vec2() + row.pos.to_vec2()),
                clip,
                size: fonts().map(|font| font.size).fold(0.0, f32::max),
                is_code: fonts().all(|font| font.family == FontFamily::Monospace),
                is_elided: galley.elided,
            });
        }
    }
}
