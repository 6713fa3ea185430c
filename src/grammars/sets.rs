//! FIRST and FOLLOW, each by repeating its rules until nothing changes.

use super::{Action, Bracket, Grammar, Point, TerminalSet};

pub fn compute(grammar: &mut Grammar) {
    let sweeps = grammar.sweeps();
    while grow_first_sets(grammar, &sweeps) {}
    if let Some(start) = grammar.rules.first_mut() {
        start.follow.insert(Grammar::END);
    }
    while grow_follow_sets(grammar, &sweeps) {}
}

fn grow_first_sets(grammar: &mut Grammar, sweeps: &[usize]) -> bool {
    let mut grew = false;
    for &index in sweeps {
        let (first, nullable) = first_from(grammar, &grammar.points[index]);
        let point = &mut grammar.points[index];
        grew |= point.first.add_all(&first) | (nullable && !point.nullable);
        point.nullable = nullable;
    }
    grew
}

fn first_from(grammar: &Grammar, point: &Point) -> (TerminalSet, bool) {
    let mut first = TerminalSet::default();
    let mut onward = Vec::new();
    match &point.action {
        Action::Return => return (first, true),
        Action::Match { terminal, .. } => first.insert(*terminal),
        Action::Call { rule, next } => {
            first.add_all(grammar.first(*rule));
            onward.extend(grammar.is_nullable(*rule).then_some(*next));
        }
        Action::Choose { bracket, branches, next } => {
            onward.extend(branches);
            onward.extend((*bracket != Bracket::Group).then_some(*next));
        }
    }
    for &next in &onward {
        first.add_all(&grammar.points[next].first);
    }
    (first, onward.iter().any(|&next| grammar.points[next].nullable))
}

fn grow_follow_sets(grammar: &mut Grammar, sweeps: &[usize]) -> bool {
    let mut grew = false;
    for &index in sweeps {
        if let Action::Call { rule, next } = grammar.points[index].action {
            let follow = grammar.possible_at(next);
            grew |= grammar.rules[rule].follow.add_all(&follow);
        }
    }
    grew
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_expression_grammar_has_the_textbook_sets() {
        let text = "E → T E'\nE' → + T E' | ε\nT → F T'\nT' → * F T' | ε\nF → \"(\" E \")\" | id";
        let grammar = Grammar::read(text).unwrap();
        let sets = |name: &str| {
            let rule = grammar.rule_named(name).unwrap();
            let joined = |set| grammar.names(set).collect::<Vec<_>>().join(" ");
            (joined(grammar.first(rule)), grammar.is_nullable(rule), joined(&grammar.rules[rule].follow))
        };
        assert_eq!(sets("E"), ("( id".into(), false, "$ )".into()));
        assert_eq!(sets("T'"), ("*".into(), true, "$ + )".into()));
        assert_eq!(sets("F"), ("( id".into(), false, "$ + * )".into()));
    }
}
