//! Grammars as other courses and tools write them, and the doubts about those that have two readings.

use proptest::prelude::*;

use super::notations::{cut, problems};
use super::*;
use crate::base::source::Source;
use crate::grammars::notation::looks_like_grammar;

const PLAIN: Style = Style { is_ebnf: None, symbols: None };

fn assert_read(style: Style, cases: &[(&str, &str)]) {
    for (text, productions) in cases {
        assert_eq!(cut(text, style), *productions, "{text}");
        assert_eq!(problems(text, style), [""; 0], "{text}");
    }
}

/// The code of a text's only doubt, and the text once its other reading is taken.
fn other_reading(text: &str, style: Style) -> (&'static str, String) {
    let mut diagnostics = Diagnostics::default();
    Analysis::new(text, style, &mut diagnostics).unwrap();
    let [doubt] = diagnostics.shown() else { panic!("{text}: {:?}", diagnostics.shown()) };
    (doubt.message.key().split_once('-').unwrap().1, Source::new(text).edited(&doubt.fix))
}

fn accepts(text: &str, input: &str) -> bool {
    read(text).parse_lr(Method::Lalr, input, LrRecovery::None).is_accepted()
}

#[test]
fn a_text_with_one_sensible_reading_gets_it_in_silence() {
    assert_read(
        PLAIN,
        &[
            ("P ⟶ P ∗ x │ 𝜀", "P→P¦*¦x  P→"),
            ("P - > x P | \\epsilon", "P→x¦P  P→"),
            ("P => x P | y", "P→x¦P  P→y"),
            ("R1: P -> xP1\nR2: P1 -> zP | w", "P→x¦P1  P1→z¦P  P1→w"),
            ("P → QR'\nR' → + QR' | ε\nQ → n", "P→Q¦R'  R'→+¦Q¦R'  R'→  Q→n"),
            ("E → E / n | n", "E→E¦/¦n  E→n"),
            ("list : list x\n  | /* empty */\n  ;", "list→list¦x  list→"),
            ("a : x b ; # the first rule\nb : y ;", "a→x¦b  b→y"),
            ("(* a (* nested *) note *)\n⟨pair⟩ ::= ‘[‘ <empty> ‘]’", "pair→[¦]"),
            ("<a> ::= x y\n    z | w", "a→x¦y¦z  a→w"),
            ("<d> ::= 0 | 1 | ... | 4", "d→0  d→1  d→2  d→3  d→4"),
            ("a → b\nPart two:\nb → x", "a→b  b→x"),
            ("a → \"x\" -- a | \"y\" -- the last", "a→x¦--¦a  a→y"),
            ("a : := x", "a→:=¦x"),
            ("<s> ::= #x20 | [x-z]", "s→#x20  s→x  s→y  s→z"),
        ],
    );
}

#[test]
fn the_dialects_of_ebnf_are_read() {
    assert_read(
        EBNF,
        &[
            ("a = [ \"x\" ] , b c ;\nb c = 2 * \"y\" ;", "a→a'¦b c  a'→x  a'→  b c→y¦y"),
            ("a = (/ \"x\" /), (: \"y\" :) ;", "a→a'¦a''  a'→x  a'→  a''→y¦a''  a''→"),
            ("a = { \"x\" }- ;", "a→a'¦a''  a'→x  a''→x¦a''  a''→"),
            ("a ::= (\"x\" b) | \"\\\"\"\nb ::= \"p\" ... \"r\"", "a→x¦b  a→\"  b→p  b→q  b→r"),
            ("<a> ::= {x}? ;", "a→a'¦;  a'→x  a'→"),
            ("a ::= x [0-1]*", "a→x¦a'  a'→0¦a'  a'→1¦a'  a'→"),
        ],
    );
    assert_eq!(cut("<a> ::= <Any *one* sign that ends\n   a line>", EBNF), "a→Any *one* sign that ends a line");
    assert_eq!(
        problems(&format!("a = \"x\" , {}b ;", "64 * ( b c d e f g h ) , ".repeat(900)), EBNF),
        ["1:1 too-long"]
    );
    assert_eq!(cut("n ::= [0-1]+", EBNF), "n→0¦n  n→1¦n  n→0  n→1");
    assert_eq!(cut("a → \"x\" ( \",\" \"x\" )* ;", PLAIN), "a→x¦a'  a'→,¦x¦a'  a'→");
    assert_eq!(problems("a = b - \"x\" ;\nb = ? a letter ? ;", EBNF), ["1:7 exception", "2:5 described"]);
}

#[test]
fn declarations_name_the_start_and_settle_conflicts() {
    for header in [
        "Terminales = { x y }\nNoTerminales = { K M }\nAxioma = M\nProducciones = {\nK -> y\nM -> x M | K\n}",
        "G = ({K, M}, {x, y}, P, M)\nP = { K → y, M → xM | K }",
        "%start M\nK -> y\nM -> x M | K",
    ] {
        assert_read(PLAIN, &[(header, "K→y  M→x¦M  M→K")]);
        assert_eq!(read(header).basis.bnf.nonterminals[0], "M");
        assert!(looks_like_grammar(header));
    }
    assert_eq!(problems("T = { x }\nS → x z", PLAIN), ["2:7 unlisted"]);
    let sums = "%left +\n%left *\n%right NEG\nE → E + E | E * E | - E %prec NEG | n";
    assert_eq!(read(sums).table(Method::Lalr).conflicts.count, 0);
}

#[test]
fn the_other_reading_is_one_edit_away() {
    let cases = [
        ("P → x P / y", "slash", "P → x P | y"),
        ("L → x L | vacío", "like-empty", "L → x L | ε"),
        ("L → x L | ^", "like-empty", "L → x L | ε"),
        ("L → xL | Epsilon", "cut-empty", "L → xL | ε"),
        ("L → x L | (empty)", "empty-phrase", "L → x L | ε"),
        ("P → x P;\nP → y;", "end-mark", "P → x P\nP → y"),
        ("<a> ::= x\n    y z", "wrapped", "<a> ::= x\n    | y z"),
        ("<step> ::= plain step | ( <step> )", "bare-head", "<step> ::= plain \"step\" | ( <step> )"),
        ("<list> ::= x <items>\n<items> ::= y <itmes> | y", "near", "<list> ::= x <items>\n<items> ::= y <items> | y"),
        ("t → λ x . t | x", "lambda", "t → \"λ\" x . t | x"),
        ("Z' → Z\nZ → Z x | y", "augmented", "# Z' → Z\nZ → Z x | y"),
        ("d → x\nn → d n | d\ne → n + e | n", "other-start", "%start e\nd → x\nn → d n | d\ne → n + e | n"),
        ("S → a S, S → b", "second-arrow", "S → a S\nS → b"),
        ("S → a S | b // more A", "late-comment", "S → a S | b /* more A */"),
        ("%token A\n%%\nlist : A | lsit A ;", "undeclared-near", "%token A\n%%\nlist : A | list A ;"),
        ("%%\ns : A B ;", "undeclared", "%token A B\n%%\ns : A B ;"),
        ("%strat s\n%%\ns : 'a' ;", "near-directive", "%start s\n%%\ns : 'a' ;"),
    ];
    let in_ebnf = [("a → b ? | c", "spaced-suffix", "a → b? | c"), ("n → [0-9]+", "run", "n → [0-9] [0-9]*")];
    for (style, cases) in [(PLAIN, &cases[..]), (EBNF, &in_ebnf)] {
        for &(text, code, meant) in cases {
            assert_eq!(other_reading(text, style), (code, meant.to_owned()));
            assert_eq!(problems(meant, style), [""; 0], "{meant}");
        }
    }
}

#[test]
fn the_signs_of_ebnf_in_plain_rules_get_a_note() {
    for (text, code) in [("a → b*", "suffix"), ("<a> ::= x [ y ]", "brackets"), ("a → ( x | y ) z", "parentheses")]
    {
        assert_eq!(other_reading(text, PLAIN).0, code);
        assert_eq!(problems(text, Style { is_ebnf: Some(false), ..PLAIN }), [""; 0]);
    }
    assert_eq!(problems("e → id [ e ] | e * e | ( e )", PLAIN), [""; 0]);
}

#[test]
fn the_directives_of_bison_are_read() {
    assert_read(
        PLAIN,
        &[
            ("%%\nt: N;\n%start e;\n%token N;\ne: e '+' t | t;", "t→N  e→e¦+¦t  e→t"),
            ("%token N _(\"number\") P \"+\"\n%%\ne: e \"+\" \"number\" | N;", "e→e¦P¦N  e→N"),
            ("%token A\n%%\ns: %?{ f() } A;", "$@1→  s→$@1¦A"),
            ("%token <map<a, b<c>>> A\n%%\ns->A s │ ‘x’;", "s→A¦s  s→x"),
            ("%token n\n%%\nE -> E + n | n", "E→E¦+¦n  E→n"),
        ],
    );
    let conflicts = |declarations: &str| {
        read(&format!("{declarations}\n%%\ne: e '+' e | 'n';")).table(Method::Lalr).conflicts.count
    };
    assert_eq!(["%left '+'", "%< '+'", "%binary '+'", "%no-default-prec %left '+'"].map(conflicts), [0, 0, 0, 1]);
    assert_eq!(
        problems("%token s\n%type <n> t\n%what\n%%\ns: ;", PLAIN),
        ["1:8 token-with-rule", "2:11 only-typed", "3:1 directive"]
    );
}

#[test]
fn an_input_may_lack_the_end_token_and_have_look_alikes() {
    let ended = "%token N END 0\n%%\ns: l END;\nl: | l N;";
    assert!(accepts(ended, "N N") && accepts(ended, "N END") && !accepts(ended, "END N"));
    assert_eq!(problems("%token N END 0\n%%\ns: N END | N N;", PLAIN), ["1:10 end-token"]);
    assert!(accepts("P → P ∗ n | n", "n * n ∗ n") && accepts("P → P - n | n", "n − n"));
    assert!(accepts("item → item \"item\" | \"item\"", "item item"));
}

const PIECES: &[&str] = &[
    "S", "A'", "P1", "<a b>", "list", "x", "0", "9", "z", "aS", "eps", "ε", "λ", "ñ", " ", " ", " ", "\n", "\n",
    "\n  ", "→", "::=", "=", ":", "- >", "|", "│", "/", ";", ".", ",", "...", "-", "*", "+", "?", "(", ")", "[", "]",
    "{", "}", "[0-9]", "[^", "\"x\"", "'y'", "\"", "’", "`", "\\", "$", "∅", "/*", "*/", "(*", "*)", "//", "#", "#x9",
    "<", "⟩", "\n%%\n", "%prec", "%left ", "%start ", "%token ", "%", "\nT = {", "\nP = {", "\nS = ", "\nS → ",
    "\nb = ", "\ns : ", "\u{200b}", "\u{303}",
];

proptest! {
    #![proptest_config(crate::seeded(4000))]

    #[test]
    fn every_problem_and_every_fix_has_a_place_in_the_text(
        start in prop::sample::select(&["", "S → ", "a = \"x\" ", "%%\ns : "][..]),
        pieces in prop::collection::vec(prop::sample::select(PIECES), 0..12),
        is_ebnf: Option<bool>,
    ) {
        let text = format!("{start}{}", pieces.concat());
        let mut diagnostics = Diagnostics::default();
        let is_read = Analysis::new(&text, Style { is_ebnf, symbols: None }, &mut diagnostics).is_some();
        looks_like_grammar(&text);
        prop_assert_ne!(is_read, diagnostics.has_errors());
        for problem in diagnostics.shown() {
            let mut spans = problem.fix.iter().map(|edit| edit.span).chain([problem.span]);
            prop_assert!(spans.all(|span| text.get(span.range()).is_some()));
            prop_assert!(crate::base::messages::Locale::ALL.iter().all(|&locale| !problem.message.text(locale).is_empty()));
        }
    }
}
