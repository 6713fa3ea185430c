//! Each notation, and what is said of a text that is wrong.

use super::*;
use crate::automata::jflap::{self, Import};
use crate::base::source::Source;
use crate::grammars::notation::Symbols;

/// The productions, with a bar between the symbols to show where each ends.
pub(super) fn cut(text: &str, style: Style) -> String {
    let bnf = read_as(text, style).basis.bnf;
    let names = bnf.numbered().map(|(_, own)| bnf.names(own));
    names.map(|(head, body)| format!("{head}→{}", body.join("¦"))).collect::<Vec<_>>().join("  ")
}

/// Each problem's line, column and code.
pub(super) fn problems(text: &str, style: Style) -> Vec<String> {
    let (source, mut diagnostics) = (Source::new(text), Diagnostics::default());
    Analysis::new(text, style, &mut diagnostics);
    diagnostics.finish();
    let place = |at| format!("{}:{}", source.line_of(at), source.column_of(at));
    diagnostics
        .shown()
        .iter()
        .map(|own| format!("{} {}", place(own.span.start), own.message.key().split_once('-').unwrap().1))
        .collect()
}

#[test]
fn every_arrow_and_every_empty_string_is_read() {
    for arrow in ["->", "→", "-->", "::=", ":"] {
        for empty in ["ε", "ϵ", "λ", "epsilon", "lambda", "%empty", ""] {
            assert_eq!(cut(&format!("S {arrow} a S | {empty}"), Style::default()), "S→a¦S  S→");
            assert_eq!(cut(&format!("S{arrow}aS|{empty}"), Style::default()), "S→a¦S  S→");
        }
    }
}

#[test]
fn layouts_and_symbols_are_read_as_they_are_meant() {
    let cases = [
        ("# note\n1. a → x\n   | y\n(2) a → z b\n3) b → w |\n v", "a→x  a→y  a→z¦b  b→w  b→v"),
        (
            "exp-simple → expresión' := <a long name>;\n<a long name> → '|' \"x y\"",
            "exp-simple→expresión'¦:=¦a long name¦;  a long name→|¦x y",
        ),
        ("<e> ::= <e>+<t>|(<t>)\n<t> ::= id <= id", "e→e¦+¦t  e→(¦t¦)  t→id¦<=¦id"),
        ("e → e-t | t\nt → x : x -> x", "e→e¦-¦t  e→t  t→x¦:¦x¦->¦x"),
        ("E’ → +TE’ | num\nT → (id)", "E'→+¦T¦E'  E'→num  T→(¦id¦)"),
        ("E->-E|E<E|a", "E→-¦E  E→E¦<¦E  E→a"),
        ("S → E$\nE → a", "S→E  E→a"),
        ("S → a \"$\" b", "S→a¦'$'¦b"),
        ("if → \"if\" c || d", "if→\"if\"¦c¦||¦d"),
        ("A -> a \".\" . B -> b\n c | .", "A→a¦.  B→b¦c  B→"),
        ("list\n  : list item\n  | ;\nitem : 'x' ;", "list→list¦item  list→  item→x"),
        ("p → begin s end .\ns → x ;", "p→begin¦s¦end¦.  s→x¦;"),
        ("a → [ x ] { y }", "a→[¦x¦]¦{¦y¦}"),
    ];
    for (text, productions) in cases {
        assert_eq!(cut(text, Style::default()), productions, "{text}");
    }
}

#[test]
fn the_guess_about_spaces_can_be_overridden() {
    let style = |symbols| Style { is_ebnf: None, symbols: Some(symbols) };
    assert_eq!(cut("S → yes | no", style(Symbols::Words)), "S→yes  S→no");
    assert_eq!(cut("S → ab Sc | d", style(Symbols::Letters)), "S→a¦b¦S¦c  S→d");
}

#[test]
fn ebnf_groups_only_where_there_is_a_bar() {
    assert_eq!(cut("a → ( x ) (+|-) {y}* [z]", EBNF), "a→(¦x¦)¦a'¦a''¦a3  a'→+  a'→-  a''→y¦a''  a''→  a3→z  a3→");
    assert_eq!(cut("a → { x } * y | { z } *", EBNF), "a→a'¦*¦y  a→a''  a'→x¦a'  a'→  a''→z¦a''  a''→");
    assert_eq!(
        cut("a → (, x)* y? z+ | (a)*a", EBNF),
        "a→a'¦a''¦z¦a3  a→(¦a¦)¦*¦a  a'→,¦x¦a'  a'→  a''→y  a''→  a3→z¦a3  a3→"
    );
}

#[test]
fn yacc_is_read_past_its_c() {
    let text = "%{ /* %% } */ %}\n%union { int n; }\n%token <n> NUM 300 \"number\"\n%start top\n%%\n\
                e[out] : e '+' { a(\"}\"); } \"number\" { b('}'); } // c\n | %empty\ntop : e 'e' '\\n' | error ;\n%%\nint main() {";
    assert_eq!(cut(text, Style::default()), "$@1→  e→e¦+¦$@1¦NUM  e→  top→e¦'e'¦\\n  top→error");
    assert_eq!(read(text).basis.bnf.nonterminals[0], "top");
}

#[test]
fn mistakes_are_reported_at_their_place() {
    let cases = [
        ("S → a\nT b\n  a B → c\n→ d", &["2:1 no-arrow", "3:3 long-head", "4:1 no-head"][..]),
        ("S → 'a b", &["1:5 open-quote"]),
        ("# nothing", &["1:1 no-rules"]),
        ("Stat → x stat | <expr>", &["1:10 case", "1:17 no-rule"]),
        ("E → ifT | a b\nT → c", &["1:5 run-together"]),
        (
            "S → a B b | ab | ∈ | { c }, A → e // d",
            &[
                "1:7 no-rule",
                "1:13 run-together",
                "1:18 like-empty",
                "1:22 braces",
                "1:29 no-rule",
                "1:31 second-arrow",
                "1:35 late-comment",
            ],
        ),
        ("%start b\n%%\na : x ;", &["1:8 no-start"]),
        ("%%\na : x { y ;", &["2:7 unpaired"]),
        (
            "S → a\n#on-error.v1 LL S z POP : m\n#on-error.v1 LL S $ JUMP : m\n#on-error.v3 x\n#on-error.v2 LR 0 a POP :",
            &["2:1 unknown-symbol", "3:1 unknown-action", "4:1 version", "5:1 no-items"],
        ),
    ];
    for (text, expected) in cases {
        assert_eq!(problems(text, Style::default()), expected, "{text}");
    }
    assert_eq!(problems("a → { x ]\nb → [ y", EBNF), ["1:9 unpaired", "2:5 unpaired"]);
}

#[test]
fn the_limits_are_named() {
    let chain = |length: usize| (0..length).map(|at| format!("n{at} → t n{}\n", at + 1)).collect::<String>();
    assert_eq!(read(&chain(5000)).table(Method::Lalr).state_count(), 10_002);
    assert_eq!(problems(&chain(5001), Style::default()), ["5001:1 too-many-productions"]);
    assert_eq!(problems(&format!("a → {}", "[ ".repeat(300)), EBNF), ["1:517 too-deep"]);
}

#[test]
fn a_jflap_grammar_keeps_its_capitals_as_nonterminals() {
    let production = |left, right| format!("<production><left>{left}</left><right>{right}</right></production>");
    let xml = format!(
        "<structure><type>grammar</type>{}</structure>",
        [("S", "idS|"), ("S", "B&lt;"), ("S", ""), ("A", "λ")].map(|(left, right)| production(left, right)).concat()
    );
    let Ok(Import::Grammar(text)) = jflap::import(&xml) else { panic!() };
    assert_eq!(cut(&text, Style::default()), "S→i¦d¦S¦|  S→B¦<  S→  A→");
    assert_eq!(read(&text).checks.unproductive.len(), 1);
    let refusal = |xml: &str| jflap::import(xml).unwrap_err().key();
    assert_eq!(refusal("<structure><type>turing</type></structure>"), "jflap-type");
    assert_eq!(refusal("<structure type=\"editor_panel\"/>"), "jflap-version");
    assert_eq!(refusal(&xml.replace("<left>A", "<left>aA")), "jflap-not-context-free");
    assert_eq!(refusal(&xml[..60]), "jflap-damaged");
}
