//! The sets of Báez and Vargas, "Nueva estrategia para la recuperación de errores sintácticos", section 2.
//!
//! The paper works them out by hand; here they follow from the grammar. Its names are kept, since
//! its SIGUIENTE is not the usual FOLLOW.

use super::{Action, Bracket, Grammar, RuleId, TerminalSet};

#[derive(Clone, Debug, Default)]
pub struct RuleSets {
    /// The terminals that start the rule.
    pub inicio: TerminalSet,
    /// The terminals written in the rule.
    pub contenido: TerminalSet,
    /// The terminals that start the rules it calls.
    pub siguiente: TerminalSet,
    /// The terminals that can come after it.
    pub posterior: TerminalSet,
    /// The four above, and the reserved words that start any rule.
    pub acepta: TerminalSet,
    /// Every terminal that the rule can derive.
    pub contenido_total: TerminalSet,
    /// Whether a token that fits nowhere is stopped at this rule's end: the paper's step 7.
    pub stops_overflow: bool,
}

/// The sets of every rule, in the grammar's order.
pub fn sets(grammar: &Grammar, reserved_words: &TerminalSet) -> Vec<RuleSets> {
    let mut sets = vec![RuleSets::default(); grammar.rules.len()];
    for point in &grammar.points {
        let own = &mut sets[point.rule.index()];
        match point.action {
            Action::Match { terminal, .. } => own.contenido.insert(terminal),
            Action::Call { rule, .. } => _ = own.siguiente.add_all(grammar.first(rule)),
            Action::Choose { .. } | Action::Return => {}
        }
    }
    let starters = grammar.rule_ids().flat_map(|rule| grammar.first(rule).iter());
    let reserved_starters: TerminalSet = starters.filter(|&terminal| reserved_words.contains(terminal)).collect();
    for (rule, own) in grammar.rule_ids().zip(&mut sets) {
        own.inicio = grammar.first(rule).clone();
        own.posterior = grammar.rules[rule].follow.iter().filter(|&terminal| terminal != Grammar::END).collect();
        for part in [&own.inicio, &own.contenido, &own.siguiente, &own.posterior, &reserved_starters] {
            own.acepta.add_all(part);
        }
        own.contenido_total = own.contenido.clone();
        own.stops_overflow = rule == Grammar::START
            || (is_list_item(grammar, rule) && own.inicio.iter().any(|terminal| reserved_words.contains(terminal)));
    }
    while grow_total_contents(grammar, &mut sets) {}
    sets
}

/// The paper asks for few rules, halfway up the tree. Items of a list that can start with a
/// reserved word, such as statements and declarations, are such rules.
fn is_list_item(grammar: &Grammar, item: RuleId) -> bool {
    grammar.points.iter().any(|point| match &point.action {
        Action::Choose { bracket: Bracket::Repetition, branches, .. } => branches
            .iter()
            .any(|&branch| matches!(grammar.points[branch].action, Action::Call { rule, .. } if rule == item)),
        _ => false,
    })
}

fn grow_total_contents(grammar: &Grammar, sets: &mut [RuleSets]) -> bool {
    let mut grew = false;
    for point in grammar.points.iter().rev().chain(&grammar.points) {
        if let Action::Call { rule, .. } = point.action {
            let called = sets[rule.index()].contenido_total.clone();
            grew |= sets[point.rule.index()].contenido_total.add_all(&called);
        }
    }
    grew
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_papers_example_has_the_papers_sets() {
        let grammar = Grammar::read("σ → m α β n | α n\nα → a β | β\nβ → b").unwrap();
        let sets = sets(&grammar, &TerminalSet::default());
        let column = |part: fn(&RuleSets) -> &TerminalSet| -> Vec<String> {
            sets.iter().map(|own| grammar.names(part(own)).collect()).collect()
        };
        assert_eq!(column(|own| &own.inicio), ["mab", "ab", "b"]);
        assert_eq!(column(|own| &own.contenido), ["mn", "a", "b"]);
        assert_eq!(column(|own| &own.siguiente), ["ab", "b", ""]);
        assert_eq!(column(|own| &own.posterior), ["", "nb", "nb"]);
        assert_eq!(column(|own| &own.contenido_total), ["mnab", "ab", "b"]);
        assert_eq!(column(|own| &own.acepta), ["mnab", "nab", "nb"]);
    }
}
