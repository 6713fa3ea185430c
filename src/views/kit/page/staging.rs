//! Which of a page's panels a lecture room is shown, until the presenter chooses others.

/// The id of the editor, among the panels.
pub const SOURCE: &str = "source";

/// Two places, side by side or one above the other. Panels are named by their ids.
#[derive(Clone, Copy, Debug)]
pub struct Staging {
    /// For a panel that the page lacks, its largest is taken.
    pub places: [&'static str; 2],
    /// Under a place, a low panel that has what else the sentences name, with its height.
    pub companions: [Option<(&'static str, f32)>; 2],
    pub is_side_by_side: bool,
    /// The first place's.
    pub share: f32,
}

impl Staging {
    pub fn beside(left: &'static str, share: f32, right: &'static str) -> Self {
        Self { places: [left, right], companions: [None; 2], is_side_by_side: true, share }
    }

    pub fn above(top: &'static str, share: f32, bottom: &'static str) -> Self {
        Self { is_side_by_side: false, ..Self::beside(top, share, bottom) }
    }

    /// The two largest panels, as the page has them.
    pub fn largest(is_side_by_side: bool) -> Self {
        Self { is_side_by_side, ..Self::beside("", 0.5, "") }
    }

    pub fn under_first(self, id: &'static str, height: f32) -> Self {
        Self { companions: [Some((id, height)), self.companions[1]], ..self }
    }

    pub fn under_second(self, id: &'static str, height: f32) -> Self {
        Self { companions: [self.companions[0], Some((id, height))], ..self }
    }
}
