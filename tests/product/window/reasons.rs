//! A step's sentence gives its reason, and what it names is on show.

use egui::Key;

use super::Window;

impl Window {
    /// Steps from the start of the page until a text is on show.
    #[track_caller]
    pub(super) fn step_to(&mut self, text: &str) -> &mut Self {
        self.press(Key::F6);
        for _ in 0..120 {
            if self.shows(text) {
                break;
            }
            self.0.key_press(Key::F10);
            self.0.run_steps(2);
        }
        self.settle().expect(text)
    }

    /// Without regard to which blanks may break a line.
    #[track_caller]
    fn expect_said(&mut self, text: &str) -> &mut Self {
        let texts = self.texts();
        assert!(texts.iter().any(|own| own.replace('\u{a0}', " ").contains(text)), "no {text:?} among {texts:?}");
        self
    }
}

#[test]
fn each_lr_method_reduces_for_its_own_reason_and_shows_the_state_that_gives_it() {
    let mut window = Window::sample("grammars/expressions.grammar");
    window.ctrl(Key::Num7).fill("Input", "id * id + id").step_to("Shift * and go to state 7");
    window.expect_said("because state 2 holds T → T • * F, with the dot before *.").expect("State 2");
    window.expect("T → T • * F").step_to("Reduce the handle T to E");
    window.expect_said("state 2 holds E → T • and + is in FOLLOW(E). Then GOTO(0, E) = 1.").expect("FOLLOW(E) = + ) $");
    window.click("LR(0)").step_to("Reduce the handle id to F").expect("LR(0) reduces a complete item whatever");
    window
        .click("LALR(1)")
        .step_to("Reduce the handle T to E")
        .expect("the lookahead +, which LALR takes from the LR(1) states");
    window.expect("E → T •, + ) $").click("LR(1)").step_to("Reduce the handle T to E");
    window.expect("the lookahead +, which can follow it after this very stack").expect("E → T •, + $");
}

#[test]
fn a_conflict_says_whether_the_default_or_the_user_settled_it() {
    let mut window = Window::sample("grammars/dangling-else.grammar");
    window.ctrl(Key::Num7).step_to("is in conflict with").expect("by default the shift wins");
    window.ctrl(Key::Num8).click("Take it and parse").step_to("is in conflict with").expect("you chose this side");
}

#[test]
fn cells_settled_by_precedence_are_marked_and_say_how() {
    let mut window = Window::sample("grammars/calculator.y");
    window.ctrl(Key::Num7).expect("† by precedence").point_at("r4†", 0.5);
    window.expect("+ and the next + share a %left precedence");
    window
        .point_at("LR(1)", 0.5)
        .fill("Input", "1 + 2 * 3 ;")
        .step_to("the next * has a higher precedence than +")
        .expect("Shift *");
    window.step_to("Reduce the handle sum * sum").expect_no("share a");
    Window::sample("grammars/expressions.grammar").ctrl(Key::Num7).expect_no("†");
    let path = crate::project("samples/grammars/calculator.y");
    let written = crate::slanglab(&["grammar", "--show", "lr-table"], &path, "").stdout;
    assert!(written.contains("r4") && !written.contains('†'), "{written}");
}

#[test]
fn ll_expands_by_first_or_by_follow_and_recovers_for_a_reason() {
    let mut window = Window::sample("grammars/predictive.grammar");
    window.ctrl(Key::Num5).step_to("because the next token, id, is in FIRST(T E') = { (  id }");
    window.step_to("its right side is nullable and the next token, +, is in FOLLOW(T') = { +  )  $ }");
    window.fill("Input", "id * + id").click("Recovery: none").click("sync entries");
    window.step_to("Error: no production of F has + in its Predict set").expect("Pop F, because + is in FOLLOW(F)");
}

#[test]
fn the_items_of_the_state_in_hand_are_scrolled_into_view() {
    let mut window = Window::sample("grammars/expressions.grammar");
    window.ctrl(Key::Num6).step_to("Closure of I7").expect_said("T → T * • F has the dot before F");
    let rows = window.marked_rows();
    assert!(rows.ends_with(&["I7 = goto(I2, *)", "F → • ( E )", "F → • id"].map(String::from)), "{rows:?}");
}

#[test]
fn a_tab_comes_to_the_front_when_the_steps_come_to_it() {
    let mut window = Window::sample("grammars/predictive.grammar");
    window.ctrl(Key::Num3).click("ACEPTA").expect_no("E' yes").press(Key::F6).steps(1).expect("E' yes");
    window.click("ACEPTA").steps(1).expect_no("E' yes");
}

#[test]
fn the_automata_say_why() {
    let mut window = Window::sample("automata/ends-in-abb.regex");
    window.step_to("Either side may match, so each has a path of its own");
    window.ctrl(Key::Num2).step_to("is a new state, E. It accepts, because 10 does");
    window
        .ctrl(Key::Num3)
        .step_to("{D} leaves G1 to make G3, because b tells them apart: D goes to E in G2, but A goes");
    window.ctrl(Key::Num4).fill("String", "abb").expect("include the accepting state 10");
    window.click("DFA").fill("String", "acb").expect("it gets to B, where there is no edge for c");
    let mut window = Window::sample("automata/numbers.lex");
    window.ctrl(Key::Num6).fill("Text to scan", "12.3e+q").step_to("has no edge for q, and that state does not accept");
    window.steps(1).expect("was the last state that accepted, so the longest match is 12.3");
}

#[test]
fn the_compilers_scanner_and_parser_say_why() {
    let (mut window, _home) = Window::with_text("a.tny", "read x;write 2");
    window.ctrl(Key::Num2).step_to("It ends there because “;” cannot continue it");
    let (mut window, _home) = Window::with_text("a.tny", "read x");
    window.ctrl(Key::Num3).step_to("which is in the FIRST of alternative");
    window.step_to("because the dot has reached the end of its rule");
}
