//! Gives each point of a rule its action.

use super::{Action, Alternatives, Bracket, Grammar, Item, ItemKind, Point, PointId};

pub fn link(grammar: &mut Grammar) {
    let Grammar { rules, points, .. } = grammar;
    for rule in rules {
        match rule.alternatives.as_slice() {
            [only] => rule.entry = link_sequence(points, only, rule.exit),
            _ => link_choice(points, rule.entry, Bracket::Group, &rule.alternatives, rule.exit),
        }
    }
}

/// Links `items` so that they lead to `after`, and returns the point where they start.
fn link_sequence(points: &mut Vec<Point>, items: &[Item], after: PointId) -> PointId {
    items.iter().rev().fold(after, |next, item| {
        match &item.kind {
            &ItemKind::Terminal(terminal) => points[item.point].action = Action::Match { terminal, next },
            &ItemKind::Rule(rule) => points[item.point].action = Action::Call { rule, next },
            ItemKind::Bracketed(bracket, inside) => link_choice(points, item.point, *bracket, inside, next),
        }
        item.point
    })
}

fn link_choice(points: &mut Vec<Point>, point: PointId, bracket: Bracket, inside: &Alternatives, next: PointId) {
    let after_branch = if bracket == Bracket::Repetition { point } else { next };
    let branches = inside.iter().map(|items| link_sequence(points, items, after_branch)).collect();
    points[point].action = Action::Choose { bracket, branches, next };
}
