//! Expressions, tables and JFLAP files as people type and save them.

use super::tests::{assert_same, doubts, from_jflap, other_reading, read};

#[track_caller]
fn assert_surely_means(text: &str, plain: &str) {
    assert_same(text, plain);
    assert_eq!(doubts(text), [""; 0], "{text}");
}

#[test]
fn an_expression_with_one_reading_gets_it_without_a_word() {
    let cases = [
        ("(a│b)∗ （c｜d）＊", "(a|b)*(c|d)*"),
        ("x|ɛ", "x?"),
        ("x|𝜀|\\epsilon", "x?"),
        ("x|{}|\\emptyset", "x"),
        ("a\u{200b}b³", "abbb"),
        ("‘+’ “a*”", "\\+a\\*"),
        ("[0–9]", "[0-9]"),
        ("(+|-|λ)1", "[+-]?1"),
        ("(+|-|*|/)", "[-+*/]"),
        ("{a, b}* {0,1,…,9} {ab, ε}", "[ab]*[0-9](ab)?"),
        ("Σ = {a,b}\nΣ*a", "[ab]*a"),
        (
            "parte entera → [0-9]+\nparte decimal → . parte entera | λ\nn → parte entera parte decimal",
            "[0-9]+(.[0-9]+)?",
        ),
        ("<bit> ::= 0|1\n<two bits> ::= <bit><bit>", "[01]{2}"),
        ("Not(Not(ab|c))", "ab|c"),
        ("Not(xy)", "ε|[^x][^]*|x([^y][^]*)?|xy[^]+"),
        ("D = [0-9]\nD+.D+ | D+/D+ | D-D;", "[0-9]+[./][0-9]+|[0-9]\\-[0-9];"),
        ("a+b (a+|b) '·'", "aa*b(aa*|b)\\·"),
    ];
    for (text, plain) in cases {
        assert_surely_means(text, plain);
    }
}

#[test]
fn an_expression_with_two_readings_keeps_the_literal_one_and_offers_the_other() {
    let cases = [
        ("x|epsilon", "x|\"epsilon\"", "x|ε"),
        ("(x|&)y", "[x&]y", "(x|ε)y"),
        ("x|Ø", "[xØ]", "x|∅"),
        ("(x U y)*", "(\"xUy\")*", "(x | y)*"),
        ("(a/b/c)*", "(\"a/b/c\")*", "(a|b|c)*"),
        ("x^3 y^*", "\"x^3y\"\\^*", "x{3} y*"),
        ("a·b·c", "\"a·b·c\"", "abc"),
        ("a \\cup b", "\"acupb\"", "a | b"),
        ("\\d+", "d+", "[0-9]+"),
        ("Σ*1", "\\Σ*1", "Not(eol)*1"),
        ("[a..z]", "[az.]", "[a-z]"),
        ("(0-9)+", "(\"0-9\")+", "([0-9])+"),
        ("𝑎𝑏*", "\\𝑎\\𝑏*", "ab*"),
        ("1{0,1}*", "1*", "1(0|1)*"),
        ("^ab$", "\"^ab$\"", "ab"),
    ];
    for (text, literal, other) in cases {
        assert_same(text, literal);
        assert_eq!(other_reading(text), other);
        assert_eq!(doubts(other), [""; 0], "{other}");
    }
}

#[test]
fn a_plus_between_operands_may_be_a_union() {
    for text in ["(xy+yx)*", "(x + y)*", "0+1", "(a+ε)b", "(a+b)*(c|d)"] {
        assert_eq!(doubts(text), ["regex-maybe-union"], "{text}");
    }
    for text in ["a+b+", "(a b (c)+)+", "[a-z]+x"] {
        assert_eq!(doubts(text), [""; 0], "{text}");
    }
}

#[test]
fn a_name_that_is_used_above_its_definition_is_warned_of() {
    assert_eq!(doubts("number = digit+\ndigit = [0-9]\nnumber"), ["regex-used-early"]);
}

#[test]
fn a_table_is_the_same_however_its_cells_are_parted_or_left_empty() {
    let tables = [
        "\tx\ty\n→p\t\tq\n*q\tq\t\n",
        "    x  y\n→p     q\n*q  q\n",
        "    x  y\n>p  ϕ  q\n←q  q  {}\n",
        "| State | x | y |\n|---|---|---|\n| →p | | q* |\n| q* | q* | |\n",
        "| | x | y |\n|:-:|:-:|:-:|\n| ->p | — | q |\n| \\*q | q | — |\n",
        "┌──┬─┬─┐\n│δ │x│y│\n├──┼─┼─┤\n│→p│ │q│\n│*q│q│ │\n└──┴─┴─┘\n",
        ",x,y\n->p,,q\n*q,q,\n",
        "Q;x;y\n->p;;q\n*q;q;\n",
        "Estado actual x y\n→1 * 2\n*2 2 *\n",
        "x y eps\n→{p,r} Ø q -\n*q q error q\n",
    ];
    for table in tables {
        assert_surely_means(table, "yx*");
    }
}

#[test]
fn a_table_may_have_classes_words_and_the_other_characters_for_columns() {
    assert_surely_means("  letra dígito otro\n→1 2 - -\n2 2 2 3\n*3 - - -", "[a-zA-Z][a-zA-Z0-9]*[^a-zA-Z0-9]");
    assert_surely_means("  a,b 0-9 \"if\"\n→1 2 2 2\n*2 - - -", "[ab0-9]|if");
}

#[test]
fn what_a_table_leaves_unsaid_is_warned_of() {
    let cases = [
        ("  a\np q\n*q -", "a", "regex-first-is-start"),
        ("  a\n→p p", "∅", "regex-none-accepts"),
        ("Table 3.1\n  a\n→p q\n*q -", "a", "regex-table-title"),
        ("  a &\n→p - q\n*q - -", "\\&", "regex-maybe-empty"),
    ];
    for (table, plain, doubt) in cases {
        assert_same(table, plain);
        assert_eq!(doubts(table), [doubt]);
    }
    assert_same(&other_reading(cases[3].0), "ε");
    assert_eq!(read("a b\np q\n→*q q q").unwrap_err().1.key(), "regex-cell-count");
}

#[test]
fn a_jflap_expression_has_jflaps_signs() {
    let text = |written: &str| from_jflap(&format!("<type>re</type><expression>{written}</expression>"));
    assert_surely_means(&text("x+ø"), "x");
    assert_surely_means(&text("a.b^+!"), "\"a.b^\"?");
    assert_same(&text("x|y"), "\"x|y\"");
    assert_same(&other_reading(&text("x|y")), "x|y");
    assert_same(&other_reading(&text("x y")), "\"x y\"");
}

#[test]
fn a_jflap_edge_reads_a_range_or_a_word() {
    let states = "<state id=\"0\"><initial/></state><state id=\"1\"><final/></state>";
    let text = |read: &str| {
        from_jflap(&format!(
            "<type>fa</type>{states}<transition><from>0</from><to>1</to><read>{read}</read></transition>"
        ))
    };
    assert_surely_means(&text("[!-/]"), "[!-/]");
    assert_surely_means(&text("|"), "\\|");
    assert_same(&text("a,b"), "\"a,b\"");
    assert_same(&other_reading(&text("a,b")), "a|b");
}
