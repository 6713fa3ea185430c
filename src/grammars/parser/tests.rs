use proptest::prelude::*;

use super::*;
use crate::compiler::languages::slang::SLANG;
use crate::grammars::Action;

const EXPRESSIONS: &str =
    "exp → term { ( + | - ) term }\nterm → factor { * factor }\nfactor → \"(\" exp \")\" | number";

fn parsed(grammar: &Grammar, hints: &Hints, words: &[Terminal], recovery: Recovery) -> Parse {
    let terminals = [words, &[Grammar::END]].concat();
    parse(
        grammar,
        hints,
        &Input { terminals: &terminals, spelling: &|_| "od1", line: &|position| position / 6 },
        recovery,
        true,
    )
}

fn error_positions(text: &str, recovery: Recovery) -> Vec<usize> {
    let grammar = Grammar::read(EXPRESSIONS).unwrap();
    let terminal = |c: char| grammar.terminal_named(&c.to_string()).or(grammar.terminal_named("number")).unwrap();
    let words: Vec<Terminal> = text.chars().map(terminal).collect();
    parsed(&grammar, &Hints::default(), &words, recovery).errors.iter().map(|error| error.position).collect()
}

#[test]
fn panic_mode_gives_loudens_errors() {
    assert_eq!(error_positions("2+3", Recovery::Panic), [0; 0]);
    assert_eq!(error_positions("(2+-3)*4-+5", Recovery::Panic), [3, 9]);
    assert_eq!(error_positions("(2+*)", Recovery::Panic), [3]);
}

#[test]
fn without_recovery_the_first_error_is_the_last() {
    assert_eq!(error_positions("(2+-3)*4-+5", Recovery::None), [3]);
}

/// A recogniser that tries every way and knows no sets: the positions at which the rest of a rule can end.
fn ends(grammar: &Grammar, point: PointId, words: &[Terminal], at: usize) -> Vec<usize> {
    let from = |point, at| ends(grammar, point, words, at);
    match grammar.points[point].action {
        Action::Match { terminal, next } if words.get(at) == Some(&terminal) => from(next, at + 1),
        Action::Match { .. } => Vec::new(),
        Action::Call { rule, next } => {
            from(grammar.rules[rule].entry, at).iter().flat_map(|&at| from(next, at)).collect()
        }
        Action::Choose { bracket, ref branches, next } => {
            let past = (bracket != Bracket::Group).then_some(next);
            branches.iter().chain(&past).flat_map(|&way| from(way, at)).collect()
        }
        Action::Return => vec![at],
    }
}

/// A right program with random damage, from none to total.
fn token_sequences() -> impl Strategy<Value = Vec<Terminal>> {
    const PROGRAM: &str = "BEGIN INT ID = NUMBER ; VAR INT ID , ID ; PROC ID BEGIN READ ( ID ) ; END ; IF ( ID < NEG NUMBER ) THEN \
        ID := ID + COS ( ID ) * NUMBER ; ELSE CALL ID ; FI ; FOR ID = NUMBER TO ID DO WRITE ( STRING , ID ) ; OD ; END .";
    let damage = (0..3u8, any::<prop::sample::Index>(), 1..SLANG.grammar.terminals.len());
    let amounts = prop_oneof![prop::collection::vec(damage.clone(), 0..3), prop::collection::vec(damage, 3..120)];
    (amounts, any::<prop::sample::Index>(), 0..8).prop_map(|(damage, cut, is_whole)| {
        let mut words: Vec<Terminal> =
            PROGRAM.split(' ').map(|word| SLANG.grammar.terminal_named(word).unwrap()).collect();
        for (kind, place, terminal) in damage {
            let at = place.index(words.len());
            match kind {
                0 if words.len() > 1 => _ = words.remove(at),
                1 => words[at] = Terminal::new(terminal),
                _ => words.insert(at, Terminal::new(terminal)),
            }
        }
        words.truncate(if is_whole == 0 { cut.index(words.len()) } else { words.len() });
        words
    })
}

proptest! {
    #![proptest_config(crate::seeded(400))]

    #[test]
    fn every_strategy_ends_accepts_the_same_programs_and_keeps_every_token(words in token_sequences()) {
        let grammar = &SLANG.grammar;
        let is_right = ends(grammar, grammar.rules[Grammar::START].entry, &words, 0).contains(&words.len());
        for recovery in Recovery::ALL {
            let parse = parsed(grammar, &SLANG.hints, &words, recovery);
            prop_assert_eq!(parse.errors.is_empty(), is_right, "{:?}", recovery);
            let mut kept: Vec<usize> = parse.tree.leaves().filter_map(Leaf::token).collect();
            kept.sort_unstable();
            prop_assert_eq!(kept, (0..words.len()).collect::<Vec<_>>(), "{:?}", recovery);
        }
    }
}
