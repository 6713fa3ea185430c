//! The recoveries of the table-driven parsers.

use super::*;

const LOUDEN: &str = "exp → term exp'\nexp' → opsuma term exp' | ε\nopsuma → + | -\nterm → factor term'\n\
                      term' → opmult factor term' | ε\nopmult → *\nfactor → ( exp ) | número";
const CALCULATOR: &str = include_str!("../../../../samples/grammars/calculator.y");

/// For each row, its cells as the production's number, `p` for pop or `.` for skip.
fn marks(grammar: &Analysis, recovery: LlRecovery, columns: &str) -> Vec<String> {
    let bnf = &grammar.basis.bnf;
    let mark = |rule, terminal| match grammar.ll.cell(bnf, rule, terminal).first() {
        Some(id) => id.index().to_string(),
        None => if recovery.pops(&grammar.basis, rule, terminal) { "p" } else { "." }.to_owned(),
    };
    let row = |rule| {
        columns.split(' ').map(|name| mark(rule, bnf.terminal_named(name).unwrap())).collect::<Vec<_>>().join(" ")
    };
    bnf.rule_ids().map(row).collect()
}

#[test]
fn pop_and_scan_give_loudens_tables_4_9_and_4_10() {
    let louden = read(LOUDEN);
    let table = [
        "1 1 p . . . p",
        ". . 3 2 2 . 3",
        "p p . 4 5 . p",
        "6 6 p p p . p",
        ". . 8 8 8 7 8",
        "p p . . . 9 p",
        "10 11 p p p p p",
    ];
    assert_eq!(marks(&louden, LlRecovery::PopAndScan, "( número ) + - * $"), table);
    let trace = louden.parse_ll("(2+*)", LlRecovery::PopAndScan);
    assert!(moves(&trace).ends_with(" m skip! pop 3 m 8 3 accept"), "{}", moves(&trace));
    assert_eq!(louden.stacks(&trace)[trace.moves.len() - 7], "$exp'term')exp'term");
}

#[test]
fn pop_and_scan_restart_when_the_stack_empties_early() {
    assert_eq!(
        moves(&read(LOUDEN).parse_ll(") + 2", LlRecovery::PopAndScan)),
        "pop! restart skip skip 1 6 11 m 8 3 accept"
    );
}

#[test]
fn sync_entries_give_figure_4_3() {
    let g9 = read(G9);
    assert_eq!(
        marks(&g9, LlRecovery::Sync, "id + * ( ) $"),
        ["1 . . 1 p p", ". 2 . . 3 3", "4 p . 4 p p", ". 6 5 . 6 6", "8 p p 7 p p"]
    );
    assert_eq!(moves(&g9.parse_ll(") id * + id", LlRecovery::Sync)), "skip! 1 4 8 m 5 m pop! 6 2 m 4 8 m 6 3 accept");
    assert_eq!(moves(&g9.parse_ll(")", LlRecovery::Sync)), "skip! pop accept");
}

#[test]
fn the_users_entries_give_both_traces_of_the_class_notes() {
    let lists = read(LISTS);
    assert_eq!(moves(&lists.parse_ll("( a , , a", LlRecovery::Entries)), "2 m 1 m 3 m entry! 3 m 1 m entry!");
    let trace = lists.parse_ll("( ( a ) a ) a a", LlRecovery::Entries);
    let stacks = "$S $RS( $RS $RRS( $RRS $RRa $RR $R) $R $RS $Ra $R $) $ $RS $Ra $R $RS $Ra $R";
    assert_eq!((lists.stacks(&trace).join(" ").as_str(), trace.error_count()), (stacks, 4));
}

#[test]
fn entries_that_loop_are_stopped() {
    for actions in ["RETAIN", "PUSH(S)", "REPLACE(S S) - RETAIN", "POP PUSH(S)"] {
        let trace = read(&format!("S → a b\n#on-error.v1 LL S b {actions} : again")).parse_ll("b", LlRecovery::Entries);
        assert_eq!((trace.ending, moves(&trace).as_str()), (Ending::Looped, "entry! loop"), "{actions}");
    }
    for entries in ["LR 0 $ ADVANCE :", "LR 0 $ POP :", "LR 0 $ PUSH(a) :\n#on-error.v1 LR 2 $ POP :"] {
        let trace = read(&format!("S → a b\n#on-error.v1 {entries}")).parse_lr(Method::Slr, "", LrRecovery::Entries);
        assert_eq!(trace.ending, Ending::Looped, "{entries}");
    }
}

#[test]
fn lr_entries_supply_a_missing_operand_and_drop_a_stray_parenthesis() {
    let grammar =
        read(&format!("{G10}\n#on-error.v1 LR 6 $ PUSH(id) : operand\n#on-error.v1 LR 6 \")\" ADVANCE : stray"));
    assert_eq!(
        moves(&grammar.parse_lr(Method::Slr, "id + )", LrRecovery::Entries)),
        "s5 r6 r4 r2 s6 entry! entry! r6 r4 r1 accept"
    );
}

#[test]
fn lr_panic_mode_takes_a_chosen_nonterminal_as_found() {
    let parse =
        |rule, input| moves(&read(G10).parse_lr_with(Method::Slr, input, LrRecovery::Panic, &[RuleId::new(rule)]));
    assert_eq!(parse(2, "id + * id"), "s5 r6 r4 r2 s6 resume! r4 s7 s5 r6 r3 r1 accept");
    assert_eq!(parse(0, "id + * id"), "s5 r6 r4 r2 s6 pop! pop skip skip resume accept");
}

#[test]
fn the_error_token_is_quiet_for_three_shifts_as_in_bison() {
    let calculator = read(CALCULATOR);
    let outcome = |input| {
        let trace = calculator.parse_lr(Method::Lalr, input, LrRecovery::ErrorToken);
        (trace.error_count(), trace.ending)
    };
    assert_eq!(outcome("1 + * 2 ; 3 ;"), (1, Ending::Finished));
    // The first state reduces by default, although `+` is not among its lookaheads.
    assert_eq!(outcome("+ ; + ;"), (1, Ending::Finished));
    assert_eq!(outcome("+ ; 1 ; + ;"), (2, Ending::Finished));
    assert_eq!(outcome("1 + * 2"), (1, Ending::GaveUp));
}
