//! The grammars of the thesis, the slides and the class notes, with the results that they print.

use super::*;
use crate::grammars::bnf::ProductionId;
use crate::grammars::parser::ParseEventKind;
use crate::grammars::tables::lr_table::LrAction;
use crate::grammars::transform::Transform;

const G0: &str = "E → Prefix(E)\nE → V Tail\nPrefix → F\nPrefix → λ\nTail → + E\nTail → λ";

impl Analysis {
    /// For each row, its cells that are not empty.
    fn ll_rows(&self) -> Vec<String> {
        let bnf = &self.basis.bnf;
        let cell = |rule, terminal| {
            let numbers: Vec<String> =
                self.ll.cell(bnf, rule, terminal).iter().map(|id| id.index().to_string()).collect();
            (!numbers.is_empty()).then(|| format!("{}:{}", bnf.terminal_name(terminal), numbers.join("/")))
        };
        bnf.rule_ids()
            .map(|rule| bnf.terminal_ids().filter_map(|own| cell(rule, own)).collect::<Vec<_>>().join(" "))
            .collect()
    }

    fn transformed(&self, transform: Transform) -> Vec<String> {
        let bnf = transform.apply(&self.basis.bnf).unwrap();
        bnf.numbered().map(|(id, _)| bnf.spell_production(id)).collect()
    }
}

#[test]
fn g1_loses_its_useless_symbols() {
    let g1 = read("S → A | B\nA → a\nB → Bb\nC → c");
    assert_eq!([&g1.checks.unproductive[..], &g1.checks.unreachable], [[RuleId::new(2)], [RuleId::new(3)]]);
    assert_eq!(g1.transformed(Transform::Useless), ["S → A", "A → a"]);
}

#[test]
fn g3_and_g4_have_their_first_and_follow() {
    assert_eq!(read(G0).sets(), ["E: ( F V / $ )", "Prefix: F ε / (", "Tail: + ε / $ )"]);
    let g4 = read("S → aSe\nS → B\nB → bBe\nB → C\nC → cCe\nC → d");
    assert_eq!(g4.sets(), ["S: a b c d / $ e", "B: b c d / $ e", "C: c d / $ e"]);
}

#[test]
fn g0_has_both_derivations() {
    let g0 = read(G0);
    assert_eq!(moves(&g0.parse_ll("F(V+V)", LlRecovery::None)), "1 3 m m 2 m 5 m 2 m 6 m accept");
    let reductions = moves(&g0.parse_lr(Method::Slr, "F(V+V)", LrRecovery::None));
    assert_eq!(
        reductions.split(' ').rev().filter(|word| word.starts_with('r')).collect::<Vec<_>>(),
        ["r1", "r2", "r5", "r2", "r6", "r3"]
    );
}

#[test]
fn g6_has_a_double_entry_for_else() {
    assert_eq!(read("P → iEtPP' | a\nP' → eP | ϵ\nE → b").ll_rows(), ["i:1 a:2", "e:3/4 $:4", "b:5"]);
}

#[test]
fn g9_has_the_sets_the_table_and_the_moves_of_figures_5_10_and_5_11() {
    let g9 = read(G9);
    assert_eq!(
        g9.sets(),
        ["E: ( id / $ )", "E': + ε / $ )", "T: ( id / $ ) +", "T': * ε / $ ) +", "F: ( id / $ ) * +"]
    );
    assert_eq!(g9.ll_rows(), ["(:1 id:1", "+:2 ):3 $:3", "(:4 id:4", "+:6 *:5 ):6 $:6", "(:7 id:8"]);
    let stacks = "$E $E'T $E'T'F $E'T'id $E'T' $E' $E'T+ $E'T $E'T'F $E'T'id $E'T' $E'T'F* $E'T'F $E'T'id $E'T' $E' $";
    assert_eq!(g9.stacks(&g9.parse_ll("id+id*id", LlRecovery::None)).join(" "), stacks);
}

#[test]
fn micro_has_its_sets_its_table_and_the_25_steps_of_figure_5_5() {
    let micro = read(include_str!("../../../../samples/grammars/micro.grammar"));
    let sets = [
        "system_goal: begin / $",
        "program: begin / $",
        "st_list: ID read write / end",
        "st_tail: ID read write ε / end",
        "stat: ID read write / ID end read write",
        "id_list: ID / )",
        "id_tail: , ε / )",
        "expr_list: ( ID INTLIT / )",
        "expr_tail: , ε / )",
        "expr: ( ID INTLIT / ) , ;",
        "prim_tail: + - ε / ) , ;",
        "prim: ( ID INTLIT / ) + , - ;",
        "add_op: + - / ( ID INTLIT",
    ];
    assert_eq!(micro.sets(), sets);
    let predict = |number| micro.spelt(micro.ll.predict(ProductionId::new(number)));
    assert_eq!(
        [1, 4, 5, 11, 15, 16, 17].map(predict),
        ["begin", "ID read write", "end", ")", "( ID INTLIT", "+ -", ") , ;"]
    );
    let rows = micro.ll_rows();
    assert_eq!(
        [&rows[3], &rows[4], &rows[10]],
        ["end:5 ID:4 read:4 write:4", "ID:6 read:7 write:8", ";:17 ):17 ,:17 +:16 -:16"]
    );
    let steps = "1 2 m 3 6 m m 15 19 m 16 22 m 20 m 16 21 m 19 m 17 m 5 m accept";
    assert_eq!(moves(&micro.parse_ll("Begin A:=BB-314+A;end$", LlRecovery::None)), steps);
}

#[test]
fn g5_and_g7_reduce_their_handles() {
    let handles = |grammar: &str, input| {
        let (grammar, is_reduction) = (read(grammar), |kind| matches!(kind, MoveKind::Reduce(..)));
        let trace = grammar.parse_lr(Method::Slr, input, LrRecovery::None);
        let stacks = grammar.stacks(&trace).into_iter().zip(&trace.moves);
        stacks.filter(|(_, own)| is_reduction(own.kind)).map(|(stack, _)| stack).collect::<Vec<_>>().join(" ")
    };
    let g5 = "1. S → E $\n2. E → E + T\n3. E → T\n4. T → (E)\n5. T → num";
    assert_eq!(handles(g5, "num + (num) $"), "$num $T $E+(num $E+(T $E+(E) $E+T $E");
    assert_eq!(handles("S → aABe\nA → Abc | b\nB → d", "abbcde"), "$ab $aAbc $aAd $aABe");
}

#[test]
fn g10_has_the_closure_the_table_and_the_moves_of_figures_5_12_and_5_13() {
    let g10 = read(G10);
    let (bnf, table) = (&g10.basis.bnf, g10.table(Method::Slr));
    let closure: Vec<_> =
        table.automaton.items(&g10.basis, 0).iter().map(|(item, _)| (item.production.index(), item.dot)).collect();
    assert_eq!(closure, (0..7).map(|production| (production, 0)).collect::<Vec<_>>());
    let cell = |row: usize, name| match bnf.symbol_named(name).unwrap() {
        crate::grammars::written::Symbol::Terminal(terminal) => {
            match table.actions(bnf, TableCell { row, terminal })[..] {
                [] => ".".to_owned(),
                [LrAction::Shift(state)] => format!("s{state}"),
                [LrAction::Reduce(id)] => format!("r{}", id.index()),
                [LrAction::Accept] => "acc".to_owned(),
                _ => "conflict".to_owned(),
            }
        }
        rule => table.automaton.states[row].goto(rule).map_or(".".to_owned(), |state| state.to_string()),
    };
    let row = |row| ["id", "+", "*", "(", ")", "$", "E", "T", "F"].map(|name| cell(row, name)).join(" ");
    let figure = [
        "s5 . . s4 . . 1 2 3",
        ". s6 . . . acc . . .",
        ". r2 s7 . r2 r2 . . .",
        ". r4 r4 . r4 r4 . . .",
        "s5 . . s4 . . 8 2 3",
        ". r6 r6 . r6 r6 . . .",
        "s5 . . s4 . . . 9 3",
        "s5 . . s4 . . . . 10",
        ". s6 . . s11 . . . .",
        ". r1 s7 . r1 r1 . . .",
        ". r3 r3 . r3 r3 . . .",
        ". r5 r5 . r5 r5 . . .",
    ];
    assert_eq!((0..table.state_count()).map(row).collect::<Vec<_>>(), figure);
    assert_eq!(
        moves(&g10.parse_lr(Method::Slr, "id * id + id", LrRecovery::None)),
        "s5 r6 r4 s7 s5 r6 r3 r2 s6 s5 r6 r4 r1 accept"
    );
}

#[test]
fn the_methods_differ_in_their_states_and_their_conflicts() {
    let counts = |text| {
        let grammar = read(text);
        (
            grammar.ll.conflicts.count,
            Method::LR.map(|method| (grammar.table(method).state_count(), grammar.table(method).conflicts.count)),
        )
    };
    assert_eq!(counts(G9), (0, [(16, 4), (16, 0), (16, 0), (30, 0)]));
    assert_eq!(counts("S → L = R | R\nL → * R | id\nR → L"), (2, [(10, 1), (10, 1), (10, 0), (14, 0)]));
    assert_eq!(counts("S → aAd | bBd | aBe | bAe\nA → c\nB → c"), (2, [(13, 6), (13, 2), (13, 2), (14, 0)]));
    assert_eq!(counts("P → Q\nQ → Q | n"), (1, [(4, 2), (4, 1), (4, 1), (4, 1)]));
    assert_eq!(counts("P → Q | m\nQ → P | n"), (2, [(5, 1), (5, 1), (5, 1), (5, 1)]));
}

#[test]
fn the_s_expressions_are_ll1_and_the_quiz_grammars_are_not() {
    assert_eq!(read("1. S → a\n2. S → ( S R\n3. R → , S R\n4. R → )").ll_rows(), ["a:1 (:2", ",:3 ):4"]);
    assert_eq!(read("S → aSdd | A\nA → bAc | bc").ll_rows(), ["a:1 b:2", "b:3/4"]);
    assert_eq!(read("S → 1 | 1S1 | 0S0").ll_rows(), ["1:1/2 0:3"]);
}

#[test]
fn the_slides_examples_pass_and_fail_the_pairwise_disjointness_test() {
    assert!(read("A → a | bB | cAb\nB → x").checks.overlaps.is_empty());
    let failing = read("A → a | aB\nB → x");
    assert_eq!(failing.checks.overlaps.iter().map(|own| failing.spelt(&own.shared)).collect::<Vec<_>>(), ["a"]);
}

#[test]
fn recursive_descent_enters_and_exits_in_the_order_of_the_slides() {
    let grammar = read_as(include_str!("../../../../samples/grammars/arithmetic.ebnf"), EBNF);
    let parse = grammar.descend(&grammar.input("(suma + 47) / total"), Recovery::None);
    let call = |event: &parser::ParseEvent| {
        let name = grammar.basis.bnf.rule_name(parse.tree.rule(event.node)?);
        match event.kind {
            ParseEventKind::Enter => Some(format!(">{name}")),
            ParseEventKind::Exit => Some(format!("<{name}")),
            _ => None,
        }
    };
    let order = ">expr >term >factor >expr >term >factor <factor <term >term >factor <factor <term <expr <factor >factor <factor <term <expr";
    assert_eq!(parse.events.iter().filter_map(call).collect::<Vec<_>>().join(" "), order);
}

#[test]
fn the_transformations_give_the_textbooks_grammars() {
    assert_eq!(read(G10).transformed(Transform::LeftRecursion), read(G9).transformed(Transform::ToBnf));
    let indirect = ["S → A a", "S → b", "A → b d A'", "A → A'", "A' → c A'", "A' → a d A'", "A' → ε"];
    assert_eq!(read("S → Aa | b\nA → Ac | Sd | ε").transformed(Transform::LeftRecursion), indirect);
    let factored = ["P → i E t P P'", "P → a", "P' → e P", "P' → ε", "E → b"];
    assert_eq!(read("P → iEtP | iEtPeP | a\nE → b").transformed(Transform::LeftFactoring), factored);
    let expanded = ["a → x a' a''", "a' → y", "a' → ε", "a'' → , x a''", "a'' → ε"];
    assert_eq!(read_as("a → x [ y ] { , x }", EBNF).transformed(Transform::ToBnf), expanded);
}

#[test]
fn the_compilers_own_grammars_are_ll1() {
    for text in
        [include_str!("../../../../assets/grammars/slang.ebnf"), include_str!("../../../../assets/grammars/tiny.ebnf")]
    {
        assert_eq!(read_as(text, EBNF).ll.conflicts.count, 0);
    }
}
