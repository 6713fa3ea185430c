//! Where the panels go on a slide. Lengths are the pixels of a slide of 1280 by 720.

use crate::views::kit::drawing::Point;

/// What the panels share, between the title and the caption.
pub const STAGE: Point = [1200.0, 530.0];
/// Above each panel, for its title.
pub const HEADING: f64 = 28.0;
/// How many times its size in a drawing a panel's text may be set.
pub const MOST_ZOOM: f64 = 2.0;
/// Any smaller would not read from the back of a room, so a table that does not fit at this zoom is cut.
pub const LEAST_ZOOM: f64 = 1.3;
const GAP: f64 = 16.0;
/// A split is tried at each multiple of one part in so many.
const PARTS: u32 = 20;

#[derive(Clone, Copy, Debug)]
pub struct Room {
    pub corner: Point,
    pub size: Point,
}

impl Room {
    /// What is left under the heading.
    pub fn body(self) -> Self {
        Self {
            corner: [self.corner[0], self.corner[1] + HEADING],
            size: [self.size[0], (self.size[1] - HEADING).max(1.0)],
        }
    }

    /// The zoom at which something of a size just fits it.
    pub fn fit(self, size: Point) -> f64 {
        (self.size[0] / size[0]).min(self.size[1] / size[1])
    }

    fn split(self, axis: usize, share: f64) -> [Self; 2] {
        let (mut first, mut second) = (self, self);
        first.size[axis] = ((self.size[axis] - GAP) * share).round().max(1.0);
        second.size[axis] = (self.size[axis] - GAP - first.size[axis]).max(1.0);
        second.corner[axis] += first.size[axis] + GAP;
        [first, second]
    }
}

/// A room for each of a few panels, in their order, given the size that each would like.
pub fn arrange(needs: &[Point]) -> Vec<Room> {
    best(needs, Room { corner: [0.0; 2], size: STAGE }).1
}

/// Tries every split, side by side and one above the other. The score is the logarithm of the product of the
/// zooms, so that no panel is starved for another's sake.
fn best(needs: &[Point], room: Room) -> (f64, Vec<Room>) {
    if let [need] = needs {
        let zoom = room.body().fit(*need);
        // Room beyond that for the largest text counts a little, so that it is shared too.
        let gain = zoom.min(MOST_ZOOM).ln() + 0.05 * zoom.ln();
        // Fewer rows lose little, but narrower ones lose a part of each.
        let loss = 4.0 * (LEAST_ZOOM * need[0] / room.size[0]).ln().max(0.0);
        return (gain - loss, vec![room]);
    }
    let mut winner = (f64::MIN, Vec::new());
    for count in 1..needs.len() {
        for (axis, part) in [0, 1].into_iter().flat_map(|axis| (2..PARTS - 1).map(move |part| (axis, part))) {
            let [one, other] = room.split(axis, f64::from(part) / f64::from(PARTS));
            let (first, second) = (best(&needs[..count], one), best(&needs[count..], other));
            if first.0 + second.0 > winner.0 {
                winner = (first.0 + second.0, [first.1, second.1].concat());
            }
        }
    }
    winner
}
