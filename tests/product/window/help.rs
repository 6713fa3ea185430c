//! The help for the page on show, and the meanings of the course's terms.

use std::collections::BTreeSet;

use egui::{Event, Key, Pos2, pos2};

use super::Window;

const HANDLE: &str = "undoes one step of a rightmost derivation";

impl Window {
    /// Rests the pointer on the first line of something, part of the way across.
    pub(super) fn point_at(&mut self, name: &str, across: f32) -> &mut Self {
        let rect = self.rect_of(name);
        self.rest_at(pos2(egui::lerp(rect.x_range(), across), rect.top() + 8.0))
    }

    fn rect_of(&self, name: &str) -> egui::Rect {
        self.find(name).rect()
    }

    fn rest_at(&mut self, place: Pos2) -> &mut Self {
        self.0.event(Event::PointerMoved(place));
        self.0.run_steps(6);
        self
    }

    /// Whether a meaning comes up anywhere along a line.
    fn tells_along(&mut self, from: Pos2, width: f32, meaning: &str) -> bool {
        let mut offsets = (0..width as usize).step_by(12);
        offsets.any(|offset| self.rest_at(from + egui::vec2(offset as f32, 8.0)).shows(meaning))
    }

    fn tells_of(&mut self, name: &str, meaning: &str) -> bool {
        let rect = self.rect_of(name);
        self.tells_along(rect.min, rect.width(), meaning)
    }
}

#[test]
fn a_term_in_the_sentence_gives_its_meaning_in_either_language() {
    let mut window = Window::sample("grammars/expressions.grammar");
    window.ctrl(Key::Num7).step_to("Reduce the handle").expect_no(HANDLE);
    assert!(window.tells_of("Reduce the handle", HANDLE));
    assert!(window.tells_of("Reduce the handle", "can come right after a nonterminal"));
    window.expect_no(HANDLE).click("View").click("Español");
    assert!(window.tells_of("Se reduce el mango", "También se llama asa"));
}

#[test]
fn a_name_of_the_users_is_no_term() {
    let (mut window, _home) = Window::with_text("a.grammar", "# input: handle\nlist → handle | list , handle\n");
    window.ctrl(Key::Num7).step_to("Shift handle");
    assert!(window.tells_of("Shift handle", "To move the next token") && !window.tells_of("Shift handle", HANDLE));
}

#[test]
fn notes_titles_tabs_and_the_heads_of_columns_tell_of_their_terms() {
    let mut window = Window::sample("grammars/predictive.grammar");
    window.ctrl(Key::Num3);
    assert!(window.tells_of("FIRST(E) gets", "The terminals that can begin"));
    window.point_at("ACEPTA", 0.5).expect("The tokens that a rule tolerates");
    let row = window.rect_of("E ( id ) $");
    assert!(window.tells_along(
        row.min - egui::vec2(0.0, row.height()),
        row.width(),
        "Able to derive the empty string"
    ));
    let table = window.rect_of("1 E → T E' ( id");
    let title = table.min - egui::vec2(0.0, 46.0);
    assert!(window.tells_along(title, 60.0, "The next tokens on which a production is chosen"));
}

#[test]
fn f1_opens_at_the_page_on_show_and_every_page_has_its_own() {
    let digits = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8];
    let mut window = Window::sample("sum.slg");
    let mut guides = BTreeSet::new();
    for (room, pages) in [(Key::F2, 8), (Key::F3, 8), (Key::F4, 6)] {
        for &digit in &digits[..pages] {
            let texts = window.press(room).ctrl(digit).press(Key::F1).expect("One step").texts();
            let guide = texts.iter().skip_while(|text| *text != "It shows").find(|text| text.len() > 60).cloned();
            assert!(guides.insert(guide.unwrap()));
            window.press(Key::F1).expect_no("It shows");
        }
    }
    window.press(Key::F3).ctrl(Key::Num7).press(Key::F1).expect("The ACTION and GOTO tables").expect(HANDLE);
}

#[test]
fn the_glossary_is_a_page_of_the_help() {
    let mut window = Window::sample("sum.slg");
    window.press(Key::F1).click("Glossary").expect("static link").expect("It leads to outer variables").expect(HANDLE);
}
