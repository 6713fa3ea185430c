//! The trees that recoveries leave.

use proptest::prelude::*;

use super::properties::{BRACKETED, PLAIN, grammars, short_inputs};
use super::*;
use crate::grammars::tables::forest::{Fate, Forest};
use crate::grammars::written::Symbol;

impl Analysis {
    /// Children stand in square brackets. `+` marks what was invented, `-` what was skipped and `?` what was awaited.
    fn outline(&self, forest: &Forest, nodes: &[usize]) -> String {
        let spelt = |&node: &usize| {
            let node = &forest.nodes[node];
            let name = node.symbol.map_or("ε", |symbol| self.basis.bnf.name(symbol));
            let children = self.outline(forest, &node.children);
            let children = if children.is_empty() { children } else { format!("[{children}]") };
            format!("{}{name}{children}", ["", "+", "-", "?"][node.fate as usize])
        };
        nodes.iter().map(spelt).collect::<Vec<_>>().join(" ")
    }
}

fn found_or_skipped(forest: &Forest) -> Vec<Terminal> {
    assert_eq!(forest.in_order().count(), forest.nodes.len());
    let token = |node: usize| match (forest.nodes[node].symbol, forest.nodes[node].fate) {
        (Some(Symbol::Terminal(token)), Fate::Found | Fate::Skipped) => Some(token),
        _ => None,
    };
    forest.in_order().filter_map(token).collect()
}

#[test]
fn what_an_ll_entry_pushes_stands_where_it_is_read() {
    let cases = [
        (LISTS, "( a a )", "S[( S[a] R[+S[a] +R[)]]]"),
        (LISTS, "a a )", "S[a] +S[a] +R[)]"),
        (LISTS, "( a", "S[( S[a] ?R]"),
        ("S → A c\nA → a b\nB → d\n#on-error.v1 LL b d REPLACE(B) :", "a d c", "S[A[a +b +B[d]] c]"),
        ("S → a A\nA → b\nB → c d\n#on-error.v1 LL A c PUSH(d c) :", "a c d b", "S[a c d A[b]]"),
        ("S → a b", "a a b", "S[a ?b] -a -b"),
    ];
    for (text, input, expected) in cases {
        let grammar = read(text);
        let forest = grammar.parse_ll(input, LlRecovery::Entries).forest;
        assert_eq!(grammar.outline(&forest, &forest.roots), expected);
    }
}

#[test]
fn what_an_lr_entry_drops_stays_in_its_place() {
    let grammar = read(&format!("{G10}\n#on-error.v1 LR 6 \")\" ADVANCE :\n#on-error.v1 LR 7 + POP :"));
    let forest = grammar.parse_lr(Method::Slr, "id * + ) id", LrRecovery::Entries).forest;
    assert_eq!(grammar.outline(&forest, &forest.roots), "E[E[T[F[id]]] -* + -) T[F[id]]]");
}

#[test]
fn a_swap_shows_as_one_token_dropped_and_supplied_later() {
    let grammar = read("S → a b c d");
    let input = grammar.input("a c b d");
    let forest = Forest::of_descent(&grammar.descend(&input, Recovery::Repair).tree, &input);
    assert_eq!(grammar.outline(&forest, &forest.roots), "S[a -c b +c d]");
}

/// Lines for random cells of all three tables. Those that name a symbol which the grammar lacks are ignored.
fn entries() -> impl Strategy<Value = String> {
    let symbols = || prop::collection::vec(prop::sample::select(PLAIN), 0..3).prop_map(|own| own.join(" "));
    let action = prop_oneof![
        3 => prop::sample::select(&["POP", "ADVANCE", "POP", "ADVANCE", "RETAIN", "EXIT"][..]).prop_map(str::to_owned),
        1 => symbols().prop_map(|own| format!("PUSH({own})")),
        1 => symbols().prop_map(|own| format!("REPLACE({own})")),
    ];
    let row = prop_oneof![
        prop::sample::select(&["S", "A", "B", "a", "b", "c", "$"][..]).prop_map(|top| format!("LL {top}")),
        (0..8).prop_map(|state| format!("LR {state}")),
        (0..8).prop_map(|state| format!("LR1 {state}")),
    ];
    let line = (row, prop::sample::select(&["a", "b", "c", "$"][..]), prop::collection::vec(action, 1..4))
        .prop_map(|(row, token, actions)| format!("\n#on-error.v1 {row} {token} {} :", actions.join(" ")));
    prop::collection::vec(line, 60).prop_map(|lines| lines.concat())
}

proptest! {
    #![proptest_config(crate::seeded(120))]

    #[test]
    fn after_every_table_driven_recovery_the_leaves_are_the_input(
        text in grammars(&["a", "b", "c", "a", "b", "c", "S", "A", "B", "error"]),
        entries in entries(),
    ) {
        // Only Yacc's notation has the `error` token.
        let rules = text.replace('→', ":").replace('\n', ";\n");
        let grammar = read(&format!("%token a b c\n%%\n{rules};{}", entries.replace('#', "//")));
        let (basis, sides) = (&grammar.basis, BTreeMap::new());
        let rules: Vec<_> = basis.bnf.rule_ids().collect();
        prop_assert!(!basis.entries.is_empty());
        let lr = LrRecovery::ALL.map(|own| (own, &rules[..]));
        for (index, input) in short_inputs(&basis.bnf).into_iter().enumerate() {
            for recovery in LlRecovery::ALL {
                let trace = ll_parser::parse(basis, &grammar.ll, &input, recovery, Chooser::Sides(&sides));
                prop_assert_eq!(&found_or_skipped(&trace.forest), &input, "{:?}", recovery);
            }
            for (recovery, panic_rules) in lr.into_iter().chain([(LrRecovery::Panic, &rules[1..2])]) {
                let table = grammar.table(Method::LR[index % 4]);
                let trace = lr_parser::parse(basis, table, &input, recovery, panic_rules, Chooser::Sides(&sides));
                prop_assert_eq!(&found_or_skipped(&trace.forest), &input, "{:?} {:?}", table.method, recovery);
            }
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(800))]

    #[test]
    fn after_every_recovery_of_recursive_descent_the_leaves_are_the_input(text in prop_oneof![grammars(PLAIN), grammars(BRACKETED)]) {
        let grammar = read_as(&text, EBNF);
        for input in short_inputs(&grammar.basis.bnf).into_iter().filter(|_| grammar.ll.conflicts.count == 0) {
            for recovery in Recovery::ALL {
                let forest = Forest::of_descent(&grammar.descend(&input, recovery).tree, &input);
                prop_assert_eq!(&found_or_skipped(&forest), &input, "{:?}", recovery);
            }
        }
    }
}
