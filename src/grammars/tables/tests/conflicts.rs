//! Conflicts: how they are explained, and how precedence or the user settles them.

use super::*;
use crate::grammars::tables::conflict::inquire;

const DANGLING: &str = "P → iEtPP' | a\nP' → eP | ε\nE → b";
const AMBIGUOUS: &str = "E → E + E | E * E | (E) | id";

/// For the first conflict, the input that gets there and the sentence with two trees.
fn explained(text: &str, method: Method) -> (String, Option<String>) {
    let grammar = read(text);
    let table = (method != Method::Ll1).then(|| grammar.table(method));
    let (bnf, cell) = (&grammar.basis.bnf, grammar.conflicts(method).unwrap().kept[0]);
    let inquiry = inquire(&grammar, table, cell);
    let way = format!("{} • {}", bnf.spell_sentence(&inquiry.prefix.unwrap()), bnf.terminal_name(cell.terminal));
    (way, inquiry.ambiguity.map(|found| bnf.spell_sentence(&found.sentence)))
}

#[test]
fn an_ambiguous_grammar_gets_a_sentence_with_two_trees() {
    for method in [Method::Ll1, Method::Lalr] {
        assert_eq!(explained(DANGLING, method), ("i b t a • e".into(), Some("i b t i b t a e a".into())));
    }
    assert_eq!(explained(AMBIGUOUS, Method::Slr), ("id + id • +".into(), Some("id + id + id".into())));
    assert_eq!(explained("P → Q\nQ → Q | n", Method::Lr1), ("n • $".into(), Some("n".into())));
    assert!(explained(AMBIGUOUS, Method::Ll1).1.is_some());
}

#[test]
fn a_grammar_that_only_needs_more_gets_none() {
    assert_eq!(explained(G10, Method::Ll1), ("ε • (".into(), None));
    assert_eq!(explained("S → L = R | R\nL → * R | id\nR → L", Method::Slr), ("id • =".into(), None));
    assert_eq!(explained("S → aAd | bBd | aBe | bAe\nA → c\nB → c", Method::Lalr), ("a c • d".into(), None));
}

#[test]
fn a_search_that_spends_its_budget_keeps_the_way_that_it_has_found() {
    // No reduction of the first conflict but one can be followed by its terminal, and there are too many places to learn that.
    let rules: String = (0..500).map(|at| format!("A{at} → A{0} t{at} A{0} | ε\n", at + 1)).collect();
    assert_eq!(explained(&format!("{rules}A500 → ε"), Method::Slr), ("ε • $".into(), None));
}

#[test]
fn the_user_can_pick_the_other_side() {
    let grammar = read(AMBIGUOUS);
    let (table, input) = (grammar.table(Method::Slr), grammar.input("id + id + id"));
    let reductions = |side| {
        let sides = BTreeMap::from([(table.conflicts.kept[0], side)]);
        let trace = lr_parser::parse(&grammar.basis, table, &input, LrRecovery::None, &[], Chooser::Sides(&sides));
        moves(&trace).split(' ').filter(|word| word.starts_with('r')).collect::<String>()
    };
    assert_eq!([reductions(0), reductions(1)], ["r4r4r4r1r1", "r4r4r1r4r1"]);
}

#[test]
fn left_recursion_and_cycles_end_a_parse_at_once() {
    assert_eq!(moves(&read(G10).parse_ll("id + id", LlRecovery::None)), "1 loop!");
    assert_eq!(read("P → Q\nQ → Q | n").parse_ll("n", LlRecovery::Sync).ending, Ending::Looped);
    assert_eq!(read("S → B\nA → A\nB → A\nA → n").parse_lr(Method::Lr0, "n", LrRecovery::None).ending, Ending::Looped);
}

#[test]
fn precedence_and_associativity_settle_conflicts_as_in_yacc() {
    let declared = "%nonassoc '<'\n%left '-'\n%right '^'\n%precedence NEG\n%%\ne : e '<' e | e '-' e | e '^' e | '-' e %prec NEG | N ;";
    let grammar = read(declared);
    assert_eq!(grammar.table(Method::Lalr).conflicts.count, 0);
    let reductions = |input| {
        let all = moves(&grammar.parse_lr(Method::Lalr, input, LrRecovery::None));
        all.split(' ').filter(|word| !word.starts_with('s')).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(reductions("N - N - N"), "r5 r5 r2 r5 r2 accept");
    assert_eq!(reductions("N ^ N ^ N"), "r5 r5 r5 r3 r3 accept");
    assert_eq!(reductions("- N ^ N"), "r5 r4 r5 r3 accept");
    assert_eq!(reductions("N < N < N"), "r5 r5 fail!");
    assert_eq!(read("%precedence '+'\n%%\ne : e '+' e | N ;").table(Method::Lalr).conflicts.count, 1);
}
