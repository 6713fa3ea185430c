//! `benches/scanners.rs` compares with Flex itself. These need no Flex.

use crate::automata::scan::ScanRecovery;
use crate::automata::tests::{all, doubts, other_reading, read, tokens};

#[track_caller]
fn assert_cuts(file: &str, text: &str, expected: &str) {
    assert_eq!(tokens(file, &all(file).2.dfa, text, ScanRecovery::DropRead).join(" "), expected, "{file}");
}

#[test]
fn the_c_round_the_rules_is_passed_over() {
    let file = r#"/* words
%% */
%{
#define KEEP(kind) return kind
%}
%option noyywrap
%e 900
  int rows;
%%
  int first = '{';
[a-z]+  { keep("}", '}'); // return NOTHING;
          return (WORD); }
  /* signs */
"+"     |
"-"     return SIGN;
[0-9]   KEEP(DIGIT)
[ \t]+  { /* return BLANK; */ }
\n      rows++;
<<EOF>> return END;
%%
int main(void) { return yylex(); }
"#;
    assert_cuts(file, "hi + you-\n7?", "WORD:hi SIGN:+ WORD:you SIGN:- DIGIT:7");
    assert_eq!(doubts(file), [""; 0]);
}

#[test]
fn a_pattern_has_flexs_signs() {
    assert_cuts("%%\n\"--\".* return NOTE;\n. return ANY;", "?--a\nb", "ANY:? NOTE:--a ANY:b");
    assert_cuts("id [a-z]+\n%%\nvoid return VOID;\n{id} return NAME;", "vote void", "NAME:vote VOID:void");
    assert_cuts("a-b {B}{B}\nB 0|1\n%%\n{a-b} return TWO;\n[[:alpha:]]\\x41 return ODD;", "01zA", "TWO:01 ODD:zA");
    assert_cuts("%%\n[a-z]{-}[aeiou] return C;\n(?i:e){2} return E;", "baEe", "C:b E:Ee");
    assert_cuts("%option caseless\n%%\nif return IF;\n'a' return QUOTED;", "If a 'A'", "IF:If QUOTED:'A'");
}

#[test]
fn anchors_and_trailing_context_count_but_are_not_taken() {
    assert_cuts(
        "%%\n^a return FIRST;\n[b-z]+/\"(\" return CALL;\n[a-z(] return ONE;",
        "ago(a",
        "FIRST:a CALL:go ONE:( ONE:a",
    );
    assert_cuts("%%\na$ return LAST;\na return A;", "aa\na", "A:a LAST:a A:a");
    assert_cuts("%%\na+/b+c return HEAD;\naab return SHORTER;\nb return B;", "aabbc", "HEAD:aa B:b B:b");
}

#[test]
fn a_rule_that_takes_nothing_is_an_error_and_no_endless_loop() {
    assert_cuts("%%\na*/b return EMPTY;\nc return C;", "bc", "?:b C:c");
}

#[test]
fn start_conditions_choose_the_rules() {
    let file = "%s MORE\n%x ONLY\n%%\n1 BEGIN(MORE);\n2 BEGIN ONLY;\n<*>0 BEGIN(0);\n<MORE,ONLY>{\n  b return B;\n}\n[ab] return ANY;";
    assert_cuts(file, "ab1ab2ab0b", "ANY:a ANY:b ANY:a B:b B:b ANY:b");
    let nested = "%option stack\n%x IN\n%%\n<*>\"(\" yy_push_state(IN);\n<IN>\")\" yy_pop_state();\n[a-z] return OUT;";
    assert_cuts(nested, "a(b(c)d)e", "OUT:a OUT:e");
}

#[test]
fn where_no_rule_returns_each_is_named_after_its_line() {
    assert_cuts("%%\n[a-z]+ words++;\n\n[0-9] { puts(\"return\"); }", "ab 1", "line 2:ab line 4:1");
}

#[test]
fn what_depends_on_running_c_or_is_seldom_meant_is_warned_of() {
    let cases = [
        ("%%\na { n++; REJECT; }", "flex-not-run"),
        ("%%\na yymore();", "flex-not-run"),
        ("%x A\n%%\na { if (n) BEGIN(A); }", "flex-change-depends"),
        ("%x A\n%%\na { return 1; BEGIN(A); }", "flex-change-after-return"),
        ("%x A\n%%\na BEGIN(saved);", "flex-change-to-unknown"),
        ("D [0-9]\n%%\n[{D}_] n++;", "flex-name-in-class"),
        ("%%\na { // return A; }\nb { n++; }", "flex-brace-in-comment"),
        ("%%\n// words\na n++;", "flex-comment-in-margin"),
    ];
    for (file, doubt) in cases {
        assert_eq!(doubts(file), [doubt], "{file}");
    }
    assert_eq!(doubts("%%\na { // }\n n++; }\nb COUNT(b)"), [""; 0]);
    assert_cuts(&other_reading("D [0-9]\n%%\nD+ { return INT; }"), "12D", "INT:12");
    assert_cuts(&other_reading("%{\n%}\n%%\n  a return A;\nb return B;"), "ab", "A:a B:b");
    assert_eq!(doubts("%%\n  if(done) return 0;\na return A;"), [""; 0]);
    assert_cuts(&other_reading("%%\n“+” { return PLUS; }"), "+", "PLUS:+");
}

#[test]
fn a_mistake_is_named_in_flexs_terms() {
    let cases = [
        ("%{\nint n;\n}%\n%%\n", "%{", "flex-unclosed"),
        ("%{\n%}\n%%\n{digit} n++;", "{digit}", "flex-unknown-name"),
        ("%{\n%}\nA x{A}\n%%\n{A} n++;", "{A}", "regex-recursive"),
        ("%x NOTE\n%%\n<NOTES>a n++;", "NOTES", "flex-unknown-condition"),
        ("%%\na/b/c n++;", "/", "flex-bad-context"),
        ("%%\n<= n++;", "<", "flex-bad-conditions"),
        ("%%\n[z-a] n++;", "[z-a]", "flex-backward-range"),
        ("%%\na { n++;\nb n--;", "{", "flex-unclosed"),
    ];
    for (file, place, key) in cases {
        let (span, message) = read(file).expect_err(file);
        assert_eq!((&file[span.range()], message.key()), (place, key), "{file}");
    }
}

#[test]
fn a_text_that_flex_could_not_build_keeps_our_reading() {
    for file in [
        "D [0-9]\n%%\nD+ \".\" D+ { return REAL; }",
        "D = [0-9]\n%%\nD+.D+ { return REAL; }",
        "%option caseless\nD [0-9]\n%%\nD+.D+ REAL",
        "D [0-9]\n%%\n  {D}+.{D}+ REAL\ny ;",
        "D [0-9]\n%%\n  D+.D+ { return REAL; }\ny ;",
    ] {
        assert_cuts(file, "1.5x", "REAL:1.5 ?:x");
    }
}
