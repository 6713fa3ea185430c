//! Boxes in a drawing's points.

use super::Point;

/// Top left and bottom right.
pub type Area = [Point; 2];

/// The least box that holds some points.
pub fn around(points: impl IntoIterator<Item = Point>) -> Area {
    let widen = |[min, max]: Area, point: Point| {
        [[0, 1].map(|axis| min[axis].min(point[axis])), [0, 1].map(|axis| max[axis].max(point[axis]))]
    };
    points.into_iter().fold([[f64::MAX; 2], [f64::MIN; 2]], widen)
}

/// Whether the bounds of some points, with a margin round them, meet a box.
pub fn reaches(points: &[Point], margin: Point, [min, max]: Area) -> bool {
    [1, 0].into_iter().all(|axis| {
        points.iter().any(|point| point[axis] >= min[axis] - margin[axis])
            && points.iter().any(|point| point[axis] <= max[axis] + margin[axis])
    })
}
