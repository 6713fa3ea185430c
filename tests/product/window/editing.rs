//! The editor, fixes, languages and help.

use egui::{Event, ImeEvent, Key, Modifiers};

use super::{Home, Window};

#[test]
fn typing_recompiles_at_once() {
    let mut window = Window::sample("sum.slg");
    window.go_to_line(6).type_text("WRITE(sun);").expect("sun is not declared. Did you mean sum?");
    window.click("Use this guess").expect("No problems.");
    assert!(window.source().contains("WRITE(sum);  WRITE(sum);"));
}

#[test]
fn a_guess_shows_its_line_and_leaves_what_it_invented_selected() {
    let (mut window, _home) = Window::with_text("a.slg", "BEGIN\n  VAR INT a;\n  a := 4 * ;\n  WRITE(a);\nEND.\n");
    window.expect("a := 4 * 1;").expect_no("Fix").click("Use this guess").type_text("25").expect("No problems.");
    assert!(window.source().contains("a := 4 * 25;"), "{}", window.source());
}

#[test]
fn a_file_of_another_kind_opens_as_that_with_one_click() {
    let (mut window, _home) = Window::with_text("a.tny", "0: LDC 1,77(0)\n1: OUT 1,0,0\n");
    window.expect("This is TM code").click("Open as .tm").expect("No problems.");
    let (mut window, _home) = Window::with_text("a.grammar", "read k;\nwrite k\n");
    window.expect("This is TINY code").click("Open as .tny").expect("3 Parse, no errors");
    let (mut window, home) = Window::with_text("a.slg", "E -> E + T | T\nT -> id\n");
    window.click("Open as .grammar").expect("LL(1)").go_to_line(2).type_text("T -> n\n").ctrl(Key::S);
    assert_eq!(home.read("a.slg"), "E -> E + T | T\nT -> n\nT -> id\n");
    assert_eq!(window.click("Compiler").tabs(), ["a.slg", "[squares.slg]"]);
}

#[test]
fn fixes_apply_by_a_click_and_are_undone() {
    let mut window = Window::sample("slips.slg");
    let original = window.source();
    for _ in 0..4 {
        window.find("Fix").scroll_to_me();
        window.settle().click("Fix");
    }
    window.expect("No problems.").click("End").expect("65531 total 15");
    (0..4).for_each(|_| _ = window.ctrl(Key::Z));
    assert_eq!(window.source(), original);
}

#[test]
fn a_new_program_is_indented_as_it_is_typed() {
    let mut window = Home::new().launch(None);
    window.ctrl(Key::N);
    for line in ["IF 1 < 2 THEN", "WRITE(1);", "FI;"] {
        window.type_text(line).press(Key::Enter);
    }
    assert_eq!(window.source(), "BEGIN\n  IF 1 < 2 THEN\n    WRITE(1);\n  FI;\n  \nEND.\n");
}

#[test]
fn dead_keys_and_pasted_text_arrive_clean() {
    let (mut window, _home) = Window::with_text("a.slg", "");
    window.go_to_line(1);
    window.0.event(Event::Ime(ImeEvent::Preedit { text: "´".to_owned(), active_range_chars: None }));
    window.0.event(Event::Ime(ImeEvent::Commit("á".to_owned())));
    window.0.event(Event::Paste("n\u{303}\r\nb".to_owned()));
    assert_eq!(window.settle().source(), "áñ\nb");
    window.press_with(Modifiers::SHIFT, Key::ArrowUp).press(Key::Delete);
    assert_eq!(window.source(), "á");
}

#[test]
fn text_is_found_in_any_case() {
    let mut window = Window::sample("sum.slg");
    window
        .ctrl(Key::F)
        .type_text("SUM")
        .expect("1 of 3")
        .press(Key::Enter)
        .expect("2 of 3")
        .press(Key::Escape)
        .type_text("b");
    assert!(window.source().contains("  b := a + b;"));
}

#[test]
fn a_large_text_is_compiled_off_the_drawing_thread_and_the_newest_wins() {
    let (mut window, _home) = Window::with_text("a.slg", &crate::support::long_program(3000));
    window.expect("3 Parse, no errors").go_to_line(1);
    for event in [Event::Text("#".to_owned()), Event::Text("#".to_owned()), Event::Text("?".to_owned())] {
        window.0.event(event);
        window.0.step();
    }
    window.settle().expect("2 Scan, 2 errors");
}

#[test]
fn nesting_past_the_limit_is_refused_in_the_window() {
    let (mut window, _home) = Window::with_text("a.slg", &format!("BEGIN WRITE({}", "(".repeat(100_000)));
    window
        .expect("deeper than the limit of 256 levels")
        .click("3 Parse")
        .click("Syntax tree")
        .click("Compare")
        .expect("1 message");
}

#[test]
fn the_language_changes_at_once_and_is_remembered() {
    let home = Home::new();
    home.launch(None).click("View").click("Español").expect("5 Cuádruplos").ctrl(Key::Num3).expect("PRIMERO");
    home.launch(None).ctrl(Key::Num1).expect("Pila de alcances");
}

#[test]
fn help_has_the_language_the_opcodes_and_the_shortcuts() {
    let mut window = Window::sample("sum.slg");
    window.press(Key::F1).click("SLANG").expect("There is no unary minus").click("TM machine").expect("LDA  r,d(s)");
    window.click("Shortcuts").expect("Shift+F10").press(Key::Escape).expect_no("Shift+F10");
}
