//! The Automata workspace.

use egui::Key;

use super::Window;

#[test]
fn each_construction_is_stepped_and_leads_into_the_next() {
    let mut window = Window::sample("automata/ends-in-abb.regex");
    window
        .expect("NFA, 11 states")
        .press(Key::F6)
        .steps(3)
        .expect("a|b: ε-edges fork at 1 and meet at 6")
        .expect("1 {2,4}")
        .expect_no("{1,7}");
    window
        .press(Key::F8)
        .steps(3)
        .expect("In A, the edges for a go from {2,7} to {3,8}. The ε-closure of that is {1,2,3,4,6,7,8}, which no");
    window.ctrl(Key::Num3).expect("A {A,C} B A").press(Key::F6).steps(2).expect("{D} leaves G1 to make G3");
}

#[test]
fn a_string_is_stepped_through_any_of_the_three_and_a_list_is_judged_as_it_is_typed() {
    let mut window = Window::sample("automata/ends-in-abb.regex");
    window.ctrl(Key::Num4).fill("String", "abb").press(Key::F6).steps(2).expect("leaves {1,2,4,5,6,7,9} live");
    window.click("Minimal DFA").expect("Reading b leads from B to D").press(Key::F8).expect("abb is accepted");
    window.fill("Strings, one a line", "babb").expect("babb ✓ accepted").type_text("a").expect("babba ✗ rejected");
}

#[test]
fn two_expressions_are_compared() {
    let mut window = Window::sample("automata/ends-in-abb.regex");
    window.ctrl(Key::Num5).fill("Second expression", "(a*b*)*abb").expect("The two are equal");
    window
        .type_text("?")
        .expect("tells them apart is ab, which only the second accepts")
        .type_text(")")
        .expect("column 12");
}

#[test]
fn the_scanner_backs_up_and_recovers_in_both_ways() {
    let mut window = Window::sample("automata/numbers.lex");
    window.ctrl(Key::Num6).fill("Text to scan", "12.3e+q").expect("4 tokens and 0 lexical errors");
    window.press(Key::F6).steps(7).expect("backs up to 12.3, and gives e+ back");
    window.fill("Text to scan", "if").press(Key::F6).steps(3).expect("It fits IF and ID");
    let (mut window, _home) = Window::with_text("a.lex", "# text: abx\n%%\nabc WORD\nb B\nx X\n");
    window.ctrl(Key::Num6).expect("1 ✗ error ab").click("Recovery ▾").click("drop the first character").expect("2 B b");
}

#[test]
fn an_explosion_names_the_limit_and_leaves_the_nfa_working() {
    let (mut window, _home) = Window::with_text("a.regex", "# input: abbbbbbbbbbbbbbbbbbbb\n(a|b)*a(a|b){20}\n");
    window.expect("NFA, round state 0").expect("bbb ✓ accepted").ctrl(Key::Num2).expect("limit of 100000 states");
}

#[test]
fn the_scan_phase_names_the_state_of_the_languages_dfa() {
    let (mut window, _home) = Window::with_text("a.tny", "if");
    window.ctrl(Key::Num2).click("by token ▾").click("by character").press(Key::F6).steps(1);
    let sentence = window.texts().into_iter().find(|text| text.contains("DFA state: ")).unwrap();
    let state = sentence.split("DFA state: ").nth(1).unwrap().split(',').next().unwrap().to_owned();
    window
        .press(Key::F4)
        .click("Samples")
        .click("The tokens of TINY")
        .ctrl(Key::Num4)
        .click("Minimal DFA")
        .fill("String", "i");
    window.expect(&format!("it leads to {state}, which accepts"));
}

#[test]
fn a_flex_file_is_scanned_with_its_conditions_and_its_trailing_context() {
    let mut window = Window::sample("automata/conditions.l");
    window.ctrl(Key::Num6).fill("Text to scan", "f({x}").expect("1 CALL f ( INITIAL").expect("skip { → NOTE");
    window.press(Key::F6).steps(3).expect("( is trailing context");
    window.steps(5).expect("changes the start condition to NOTE").steps(1).expect("The start condition is NOTE");
}

#[test]
fn the_other_reading_of_an_expression_is_a_click_away() {
    let (mut window, _home) = Window::with_text("a.regex", "# input: y\n(x + y)*\n");
    window.expect("y ✗ rejected").click("Read it that way").expect("y ✓ accepted");
    let (mut window, _home) = Window::with_text("a.regex", "# input: xxx\nx^3\n");
    window.expect("xxx ✗ rejected").click("Read it that way").expect("xxx ✓ accepted");
}

#[test]
fn a_typed_dfa_keeps_its_names_through_minimisation() {
    let (mut window, _home) = Window::with_text("a.fa", "    x  y\n→ R  T  S\n* S  S  S\n  T  R  S\n");
    window.ctrl(Key::Num3).expect("R {R,T} R S").expect("S {S} S S");
}

#[test]
fn a_flex_file_without_a_text_gets_one_that_shows_its_tokens() {
    let (mut window, _home) =
        Window::with_text("a.l", "%x NOTE\n%%\n# BEGIN(NOTE);\nif return IF;\n[0-9]+ return INT;\n");
    window.ctrl(Key::Num6).expect("1 IF if").expect("3 INT 0");
}
