//! What a lecture needs: a tree that stays in view, a first screen that says what to do, and the presentation.

use egui::{Key, Modifiers, ViewportCommand};

use super::picture::Picture;
use super::{Home, Window};

const LONG_SUM: &str = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n\
    # input: ( id + id * id ) * ( id + id ) + id * id * ( id + ( id * id ) )\n";
const PREDICTIVE: &str = "S -> ( L ) | a\nL -> S R\nR -> , S R | ε\n\
    # input: ( a , ( a , a , ( a , a ) , a ) , a , a , ( ( ( a ) ) , a ) )\n";

/// At each of some steps the root is on show, and so is the node in hand, all at a size that can be read.
fn watch_tree(window: &mut Window, card: &str, root: Option<&str>, steps: usize) {
    window.press(Key::F6);
    let mut steps_with_a_node = 0;
    for step in 1..=steps {
        let picture = Picture::of(window.steps(1));
        let tree = picture.in_card(card);
        let is_root = |text: &str| root.is_none_or(|root| text.split(" ›").next() == Some(root));
        assert!(tree.iter().any(|own| is_root(&own.text)), "no root at step {step}: {tree:?}");
        assert!(tree.iter().all(|own| own.size >= 11.0), "small print at step {step}: {tree:?}");
        steps_with_a_node += usize::from(tree.iter().any(|own| picture.is_current(own)));
    }
    assert_eq!(steps_with_a_node, steps);
}

fn tree_texts(window: &Window, card: &str) -> Vec<String> {
    Picture::of(window).in_card(card).into_iter().filter(|own| own.is_code).map(|own| own.text.clone()).collect()
}

#[test]
fn the_root_and_the_node_in_hand_are_readable_at_every_step_of_a_parse() {
    watch_tree(Window::sample("squares.slg").ctrl(Key::Num3), "Parse tree", Some("program_declaration"), 200);
}

#[test]
fn the_trees_of_the_descent_and_of_the_ll_and_lr_parsers_stay_in_view_too() {
    let (mut window, _home) = Window::with_text("a.grammar", PREDICTIVE);
    watch_tree(window.ctrl(Key::Num4), "Parse tree", Some("S"), 60);
    watch_tree(window.ctrl(Key::Num5), "Parse tree", Some("S"), 50);
    let (mut window, _home) = Window::with_text("b.grammar", LONG_SUM);
    watch_tree(window.ctrl(Key::Num7), "Parse tree", None, 60);
}

#[test]
fn a_finished_subtree_is_a_chip_with_its_text_that_a_click_opens() {
    let mut window = Window::sample("squares.slg");
    window.ctrl(Key::Num3).press(Key::F6).steps(70);
    let picture = Picture::of(&window);
    let chip = picture.in_card("Parse tree").into_iter().find(|own| own.text == "INT last = 4;").unwrap().rect.center();
    window.click_at(chip);
    let texts = tree_texts(&window, "Parse tree");
    assert!(
        ["program_declaration", "constant_declaration", "ID last"].iter().all(|own| texts.contains(&own.to_string()))
    );
    assert!(tree_texts(window.steps(1), "Parse tree").contains(&"INT last = 4;".to_owned()));
}

#[test]
fn chains_are_shortened_on_request_and_the_whole_tree_can_be_had() {
    let (mut window, _home) = Window::with_text("a.grammar", "E -> T\nT -> F\nF -> G\nG -> id\n# input: id\n");
    assert_eq!(tree_texts(window.ctrl(Key::Num7), "Parse tree"), ["E", "T", "F", "G", "id"]);
    window.click("Options").click("Hide single-child chains").press(Key::Escape);
    assert_eq!(tree_texts(&window, "Parse tree"), ["E", "G", "id"]);
    let mut window = Window::sample("squares.slg");
    window.ctrl(Key::Num3).expect_no("Map").click("Options").click("Draw the whole tree").expect("Map");
}

#[test]
fn a_node_glides_to_its_new_place() {
    let mut window = Window::sample("squares.slg");
    window.ctrl(Key::Num3).press(Key::F6).steps(30);
    let root = |window: &Window| Picture::of(window).in_card("Parse tree")[0].rect.left();
    let before = root(&window);
    window.0.input_mut().events.extend((0..40).flat_map(|_| super::key_events(Modifiers::NONE, Key::F10)));
    window.0.run_steps(2);
    let at_first = root(&window);
    let after = root(window.settle());
    assert!((at_first - before).abs() < 1.0 && (after - before).abs() > 10.0, "{before} {at_first} {after}");
}

#[test]
fn a_part_of_a_big_automaton_shows_the_way_to_it_from_the_start() {
    let (mut window, _home) = Window::with_text("a.regex", "(a|b)*a(a|b){6}\n");
    window.ctrl(Key::Num2).press(Key::F6).steps(70);
    assert!(Picture::of(&window).texts.iter().any(|own| own.text.starts_with("a › ")));
}

#[test]
fn the_first_screen_says_what_to_try_until_it_is_told_not_to() {
    let home = Home::new();
    home.launch(None).expect("Press Step (F10)").click("Got it").expect_no("Press Step (F10)");
    home.launch(None).expect_no("Press Step (F10)");
}

#[test]
fn the_first_step_lights_a_line_of_the_program_and_the_slider_names_the_phases() {
    let mut window = Window::sample("squares.slg");
    let picture = Picture::of(window.steps(1));
    assert!(picture.texts.iter().any(|own| own.text == "BEGIN" && picture.is_current(own)));
    let slider = window.find("Timeline").rect();
    let names: Vec<&str> =
        picture.texts.iter().filter(|own| slider.contains(own.rect.center())).map(|own| &*own.text).collect();
    assert_eq!(names, ["Scan", "Parse", "Analyse", "Quadruples", "TM code", "Run"]);
}

#[test]
fn the_digit_on_a_tile_opens_it_with_ctrl() {
    use egui_kittest::kittest::NodeT;
    for (sample, tile, key) in [("sum.slg", "3 Parse", Key::Num3), ("grammars/lists.grammar", "5 LL(1)", Key::Num5)] {
        let mut window = Window::sample(sample);
        let tile = window.ctrl(key).find(tile).accesskit_node();
        assert!(tile.is_selected() == Some(true) || tile.toggled() == Some(egui::accesskit::Toggled::True));
    }
}

#[test]
fn a_presentation_fills_the_screen_in_large_print_and_follows_a_remote() {
    let mut window = Window::sample("squares.slg");
    window.ctrl(Key::Num3).0.input_mut().events.extend(super::key_events(Modifiers::SHIFT, Key::F5));
    window.0.step();
    let commands = &window.0.output().viewport_output[&egui::ViewportId::ROOT].commands;
    assert!(commands.contains(&ViewportCommand::Fullscreen(true)));
    window.settle().expect_no("Samples").expect("step 0 of");
    assert!(window.0.ctx.zoom_factor() > 1.55);
    for key in [Key::PageDown, Key::ArrowRight, Key::ArrowDown, Key::PageDown, Key::PageUp, Key::ArrowLeft] {
        window.press(key);
    }
    let picture = Picture::of(window.expect("step 2 of").expect("Source text"));
    assert!(picture.texts.iter().any(|own| own.text.contains("block") && own.size >= 17.0));
    window.click("Panel 2").click("Call stack").expect_no("Diagram");
    window.click("Panel 1").click("Call stack").click("Panel 2").click("None").expect_no("Source text");
    window.press(Key::Escape).expect("Samples");
    assert_eq!(window.0.ctx.zoom_factor(), 1.0);
}

#[test]
fn an_empty_list_of_problems_leaves_its_room_to_a_long_text() {
    let mut window = Window::sample("primes.slg");
    window.0.set_size(egui::vec2(1366.0, 740.0) / 1.5);
    let picture = Picture::of(window.settle());
    assert!(picture.texts.iter().any(|own| own.text == "9" && own.is_whole() && own.rect.left() < 60.0));
    window.expect("No problems");
}

#[test]
fn panels_that_are_folded_into_tabs_turn_to_the_step() {
    let mut window = Window::sample("sum.slg");
    window.0.set_size(egui::vec2(1366.0, 740.0) / 1.5);
    window.settle().press(Key::F6).steps(40);
    window.expect("program_declaration").expect_no("Lexeme");
}

#[test]
fn a_presented_page_has_what_its_sentences_name_and_starts_at_its_beginning() {
    let mut window = Window::sample("grammars/expressions.grammar");
    window.press_with(Modifiers::SHIFT, Key::F5).ctrl(Key::Num7).expect("step 0 of").steps(2);
    window.expect("because state 5 holds").expect("State 5").expect("FOLLOW(F)").expect("Trace");
    window.ctrl(Key::Num3).steps(8).expect("FIRST and FOLLOW").expect("E → E + T");
    let picture = Picture::of(&window);
    assert!(
        ["Nullable", "FIRST", "FOLLOW"]
            .iter()
            .all(|title| picture.in_card("FIRST and FOLLOW").iter().any(|own| own.text == *title))
    );
}

#[test]
fn the_alternative_that_is_chosen_is_scrolled_to_in_a_low_panel() {
    let (mut window, _home) = Window::with_text("a.slg", "BEGIN WRITE(1); END.");
    window.ctrl(Key::Num3).press_with(Modifiers::SHIFT, Key::F5).step_to("in statement, so");
    let picture = Picture::of(&window);
    assert!(picture.in_card("Rule").iter().any(|own| own.text.contains("write_statement") && picture.is_current(own)));
}
