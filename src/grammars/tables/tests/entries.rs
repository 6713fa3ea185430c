//! LR error entries stay with their states when the rules change.

use proptest::prelude::*;

use super::properties::grammars;
use super::*;
use crate::grammars::notation::entries;
use crate::grammars::tables::entry_states::{Lost, place_of};

const OPERAND: &str = "#on-error.v2 LR [E -> E + . T] $ PUSH(id) : operand";
const OPERATOR: &str = "#on-error.v2 LR [T → T • * F] [E → T •] id PUSH(\"*\") : operator";

fn state_of(rules: &str, line: &str, method: Method) -> Result<usize, Lost> {
    read(&format!("{rules}\n{line}")).table(method).entry_states[&0]
}

#[test]
fn entries_follow_their_items_through_new_and_reordered_rules() {
    let changed = "E → E - T | T | E + T\nF → id | ( E ) | ! F\nT → F | T * F | T / F";
    assert_eq!(state_of(G10, OPERAND, Method::Slr), Ok(6));
    assert_ne!(state_of(changed, OPERAND, Method::Slr), Ok(6));
    for (rules, method) in [(G10, Method::Lalr), (changed, Method::Slr), (changed, Method::Lalr)] {
        let grammar = read(&format!("{rules}\n{OPERAND}"));
        let trace = grammar.parse_lr(method, "id +", LrRecovery::Entries);
        assert_eq!((trace.ending, trace.error_count()), (Ending::Finished, 1));
        assert_eq!(grammar.parse_lr(method, "id *", LrRecovery::Entries).ending, Ending::GaveUp);
    }
}

#[test]
fn a_kernel_may_gain_or_lose_an_item_but_an_entry_is_never_guessed() {
    let cases = [
        ("E → T\nT → T * F | T / F | F\nF → id", OPERATOR, Ok(2)),
        ("E → T\nT → F\nF → id | *", OPERATOR, Ok(2)),
        ("E → E - T | T\nT → id", OPERAND, Err(Lost::NoState)),
        ("S → x A | x B | y A\nA → a\nB → a c", "#on-error.v2 LR [A -> a .] x POP :", Ok(8)),
        (
            "S → x A | x B | y A\nA → a\nB → a c",
            "#on-error.v2 LR [A -> a .] [B -> a . b] x POP :",
            Err(Lost::SeveralStates),
        ),
        ("S → a S'\nS' → b", "#on-error.v2 LR [S' -> . S] b POP :", Ok(0)),
        ("S → a", "#on-error.v1 LR 2 a POP :", Ok(2)),
        ("S → a", "#on-error.v1 LR 3 a POP :", Err(Lost::NoState)),
    ];
    for (rules, line, expected) in cases {
        assert_eq!(state_of(rules, line, Method::Lr0), expected, "{rules}");
    }
}

#[test]
fn an_lr1_entry_goes_to_the_nearest_lookaheads() {
    let rules = "E → E - T | E + T | T\nT → id | ( E )";
    let grammar = read(&format!("{rules}\n#on-error.v2 LR1 [E -> E + . T , $ +] \"+\" PUSH(id) :"));
    let ending = |input| grammar.parse_lr(Method::Lr1, input, LrRecovery::Entries).ending;
    assert_eq!([ending("id + + id"), ending("( id + + id )")], [Ending::Finished, Ending::GaveUp]);
    assert_eq!(state_of(rules, "#on-error.v2 LR1 [E -> E + . T , +] $ POP :", Method::Lr1), Err(Lost::SeveralStates));
}

const AWKWARD: &[&str] =
    &["a", "S", "A", "B", "'.'", "','", "']'", "'['", "'->'", "'\"'", "'$'", "':'", "'a b'", "'•'"];

proptest! {
    #![proptest_config(crate::seeded(150))]

    #[test]
    fn the_line_of_any_cell_reads_back_as_that_cell(text in grammars(AWKWARD)) {
        let grammar = read(&text);
        let bnf = &grammar.basis.bnf;
        for method in [Method::Lalr, Method::Lr1] {
            let cells: Vec<_> = (0..grammar.table(method).state_count()).zip(bnf.terminal_ids().collect::<Vec<_>>().into_iter().cycle()).collect();
            let line = |&(state, terminal): &(usize, Terminal)| {
                let place = place_of(method, &grammar.table(method).automaton.states[state]);
                format!("\n{} POP : [it's] wrong", entries::line_start(bnf, grammar.notation, &place, terminal))
            };
            let again = read(&(text.clone() + &cells.iter().map(line).collect::<String>()));
            for (index, &(row, terminal)) in cells.iter().enumerate() {
                prop_assert_eq!(again.table(method).entry(&again.basis, TableCell { row, terminal }), Some(index), "{}", line(&cells[index]));
            }
        }
    }
}
