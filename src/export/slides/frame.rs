//! One slide, with each panel cut to its room.

use super::crop::crop;
use super::excerpt::{self, Excerpt, ROW_HEIGHT};
use super::layout::{LEAST_ZOOM, MOST_ZOOM, Room, STAGE};
use super::sight::Sight;
use crate::base::messages::{Locale, Message, msg};
use crate::base::source::abridged;
use crate::views::kit::drawing::{CHARACTER_WIDTH, Point};
use crate::views::kit::page::{Content, Figure};

/// A drawing says more by its shape than by its words, so it may be smaller than a table.
const LEAST_FIGURE_ZOOM: f64 = 1.0;
/// Round a drawing, in its own points.
const FIGURE_MARGIN: f64 = 6.0;
pub const HEADING_SIZE: f64 = 18.0;
pub const CAPTION_HEIGHT: f64 = 100.0;
const CAPTION_SIZE: f64 = 26.0;
pub const CAPTION_SPACING: f64 = 1.25;

pub struct Frame<'a> {
    /// Its number, in words.
    pub step: String,
    pub caption: Message,
    pub cards: Vec<Card<'a>>,
}

pub struct Card<'a> {
    pub title: String,
    pub room: Room,
    pub zoom: f64,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    Table(Excerpt),
    Figure(Figure<'a>),
}

impl Frame<'_> {
    /// A long caption is set smaller. Every character is taken to be as wide as one of code, the widest there are.
    pub fn caption_size(&self, locale: Locale) -> f64 {
        let length = self.caption.text(locale).chars().count() as f64;
        let fits = |size: &f64| (length * 0.62 * size / STAGE[0]).ceil() * size * CAPTION_SPACING <= CAPTION_HEIGHT;
        (1..=CAPTION_SIZE as u32).rev().map(f64::from).find(fits).unwrap_or(1.0)
    }
}

/// A panel's place, from one frame to the next.
#[derive(Clone, Copy)]
pub struct Seat {
    pub room: Room,
    /// The most that the panel asks for at any step, so that a table keeps one size of text throughout.
    pub need: Point,
    /// The row that was last in focus. A step that is about none leaves the table there.
    pub row: Option<usize>,
    /// Whether it follows the steps. Its hints are then about which key to press, and are left out.
    pub is_lively: bool,
}

pub fn card<'a>(mut title: String, content: Content<'a>, seat: &mut Seat, locale: Locale) -> Option<Card<'a>> {
    let Seat { room, need, .. } = *seat;
    let inside = room.body();
    let content =
        if seat.is_lively && matches!(content, Content::Hint(_)) { Content::Notes(Vec::new()) } else { content };
    let sight = Sight::of(content, inside.size.map(|length| length / LEAST_ZOOM), locale)?;
    let wraps = matches!(sight, Sight::Prose(_));
    let (zoom, body) = match sight {
        Sight::Table(mut table) | Sight::Prose(mut table) => {
            seat.row = table.current.or(table.anchor).or(seat.row);
            table.anchor = seat.row;
            let zoom = inside.fit(need).clamp(LEAST_ZOOM, MOST_ZOOM).min(inside.size[1] / ROW_HEIGHT);
            let [width, height] = inside.size.map(|length| length / zoom + 1e-6);
            // A character's width is left on each side.
            let characters = ((width / CHARACTER_WIDTH) as usize).saturating_sub(2).max(1);
            let shown = excerpt::cut(&table, wraps, [characters, (height / ROW_HEIGHT) as usize]);
            if shown.rows.len() < table.len {
                let (first, last) = (shown.rows.start + 1, shown.rows.end);
                title = msg!("slides-rows", title = title, first = first, last = last, count = table.len).text(locale);
            }
            if shown.is_narrowed && table.len > 1 {
                title = msg!("slides-some-columns", title = title).text(locale);
            }
            (zoom, Body::Table(shown))
        }
        Sight::Figure(figure, focus) => {
            let size = figure.drawing.size.unwrap_or_default().map(|length| length + 2.0 * FIGURE_MARGIN);
            let zoom = inside.fit(size).clamp(LEAST_FIGURE_ZOOM, MOST_ZOOM);
            (zoom, Body::Figure(crop(figure, focus, inside.size.map(|length| length / zoom))))
        }
    };
    Some(Card { title: abridged(&title, (room.size[0] / (0.56 * HEADING_SIZE)) as usize + 1), room, zoom, body })
}
