//! Two searches that several subjects make: for a closing bracket, and for all that can be reached in a graph.

/// How something changes the number of open brackets.
pub fn nesting(opens: bool, closes: bool) -> isize {
    match (opens, closes) {
        (true, false) => 1,
        (false, true) => -1,
        _ => 0,
    }
}

/// The index of the first change that leaves no bracket open.
pub fn closing(mut open: isize, mut changes: impl Iterator<Item = isize>) -> Option<usize> {
    changes.position(|change| {
        open += change;
        open == 0
    })
}

/// For each of `count` nodes, whether a path leads to it from one of those that are waiting.
pub fn reached<Next: IntoIterator<Item = usize>>(
    count: usize,
    mut waiting: Vec<usize>,
    successors: impl Fn(usize) -> Next,
) -> Vec<bool> {
    let mut is_reached = vec![false; count];
    while let Some(node) = waiting.pop() {
        if !is_reached[node] {
            is_reached[node] = true;
            waiting.extend(successors(node));
        }
    }
    is_reached
}
