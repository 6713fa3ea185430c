//! Stepping each phase, the linked selection, and the debugger.

use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;

use super::{Home, Window};

#[test]
fn the_first_launch_shows_every_phase_of_a_sample_and_runs_it() {
    let mut window = Home::new().launch(None);
    window
        .expect("2 1 BEGIN_ BEGIN")
        .expect("program_declaration")
        .expect("total variable")
        .expect("Declare n, Integer");
    window.click("Step ▶").expect("r5 gp = 65535").click("End").expect("Total: 30").expect("The program has ended");
    window.press_with(Modifiers::SHIFT, Key::F8).expect_no("Total: 30").expect("r5 gp = 0");
}

#[test]
fn tokens_appear_as_the_text_is_consumed() {
    let mut window = Window::sample("sum.slg");
    window.click("2 Scan").expect("Reserved words 6").click("Start").expect_no("2 1 BEGIN_");
    window
        .steps(1)
        .expect("This is a comment")
        .steps(1)
        .expect("BEGIN is among the reserved words")
        .expect_no("3 3 VAR_");
    window.click("by token").click("by character").steps(5).expect("The buffer holds VA");
}

#[test]
fn tokens_are_filtered() {
    let mut window = Window::sample("sum.slg");
    window.click("2 Scan");
    window.0.get_by_role(egui::accesskit::Role::TextInput).focus();
    window.settle().type_text("plus").expect("PLUSOP_ +").expect_no("2 1 BEGIN_");
}

#[test]
fn the_tree_grows_beside_the_call_stack_and_the_dotted_rule() {
    let mut window = Window::sample("sum.slg");
    window
        .click("3 Parse")
        .click("Outline")
        .click("Start")
        .steps(3)
        .expect("BEGIN is the kind of token that block expects");
    window
        .expect("block → BEGIN • declaration_part")
        .expect_no("variable_declaration")
        .click("Trace")
        .expect("Enter <block>");
    window.steps(3).expect("Enter <variable_declaration>").click("◀ Back").expect_no("Enter <variable_declaration>");
}

#[test]
fn a_folded_node_stays_folded_through_an_edit() {
    let mut window = Window::sample("sum.slg");
    window.click("Fold declaration_part").expect_no("variable_declaration");
    window.go_to_line(1).press(Key::Enter).expect_no("variable_declaration");
    window.click("Unfold declaration_part").expect("variable_declaration");
    window.click("Options").click("Hide single-child chains").expect_no("type_declarer");
}

#[test]
fn names_are_looked_up_level_by_level() {
    let (mut window, _home) = Window::with_text("a.slg", "BEGIN VAR INT x; PROC p BEGIN x := 1; END; CALL p; END.");
    window.click("4 Analyse").click("Start").steps(4).expect("a scope for p is pushed, at level 2");
    window.steps(1).expect("x is not in the scope of p").steps(1).expect("x is found in the scope of main (level 1)");
}

#[test]
fn the_scope_stack_shows_what_is_visible_at_the_caret() {
    let visible = |window: &Window| -> Vec<String> {
        let rows = window.texts().into_iter().take_while(|text| text != "All symbols");
        let symbols = rows
            .filter(|row| (row.contains(" variable INT") || row.contains(" procedure ")) && !row.ends_with("shadowed"));
        symbols
            .map(|row| {
                format!(
                    "{}{}",
                    row.split(' ').next().unwrap(),
                    row.split(' ').find(|word| word.parse::<u8>().is_ok()).unwrap()
                )
            })
            .collect()
    };
    let mut window = Window::sample("shadowing.slg");
    // Tall enough for the whole stack.
    window.0.set_size(egui::vec2(1366.0, 1200.0));
    window.settle();
    window.click("4 Analyse").go_to_line(12);
    assert_eq!(visible(&window), ["calls1", "outer1", "low2", "high2", "inner2", "mid3", "x3", "y3"]);
    assert_eq!(visible(window.go_to_line(17)), ["x1", "calls1", "outer1", "low2", "high2", "y2", "inner2"]);
    assert_eq!(visible(window.go_to_line(21)), ["x1", "y1", "calls1", "outer1"]);
}

#[test]
fn jumps_are_emitted_open_and_filled_in_later() {
    let (mut window, _home) = Window::with_text("a.slg", "BEGIN IF 1 < 0 THEN WRITE(7); FI; END.");
    window.click("5 Quadruples").click("Start").steps(5).expect("1 JumpGreatEq 1, 0, ?");
    window
        .steps(3)
        .expect("1 JumpGreatEq 1, 0, ?")
        .steps(1)
        .expect("#backpatch completes quadruple 1")
        .expect("1 JumpGreatEq 1, 0, L&1");
    window.click("End").steps(1).expect("about to translate the quadruples");
    window.steps(5).expect("4 JGE 0,?(7)").steps(3).expect("backpatched to JGE 0,2(7)").expect("4 JGE 0,2(7)");
}

#[test]
fn one_selection_lights_every_panel_and_survives_a_change_of_phase() {
    let mut window = Window::sample("sum.slg");
    window.click("Add a, b, Temp&1");
    for row in ["5 12 PLUSOP_ +", "expression", "6 Add a, b, Temp&1", "9 ADD 0,0,1"] {
        assert!(window.marked_rows().iter().any(|marked| marked == row), "{row} among {:?}", window.marked_rows());
    }
    window.click("sum variable").click("4 Analyse");
    assert_eq!(window.marked_rows(), ["sum variable INT 1 -5(gp)", "sum variable INT 1 -5(gp) 3 5 6"]);
    window.click("5 Quadruples");
    assert_eq!(window.marked_rows(), ["3 Declare sum, Integer", "7 Store Temp&1, sum", "8 Write sum, Integer"]);
}

#[test]
fn input_is_asked_for_by_name_and_is_kept_when_the_run_is_rewound() {
    let mut window = Window::sample("sum.slg");
    window.click("End").expect("waiting for a").type_text("x").press(Key::Enter).expect("The input x is not");
    window.press(Key::Backspace).type_text("19").press(Key::Enter).expect("a ← 19").expect("waiting for b");
    window.type_text("23").press(Key::Enter).expect("65530 sum 42").expect("The program has ended");
    window.click("◀ Back").click("Start").expect_no("a ← 19").click("End").expect("65530 sum 42");
}

#[test]
fn breakpoints_on_lines_and_instructions_stop_the_run_both_ways() {
    let mut window = Window::sample("squares.slg");
    window
        .click("8 Run")
        .go_to_line(9)
        .press(Key::F9)
        .click("End")
        .click("End")
        .expect("Breakpoint.")
        .expect("total = 1, square = 4");
    window.expect("add level 2, called from line 12").expect("static link 65535 ↑ main");
    window
        .click("Run back")
        .expect("total = 0, square = 1")
        .click("Breakpoint at 12")
        .click("End")
        .expect("Breakpoint. Next, ADD 0,0,1");
}

#[test]
fn a_cell_leads_to_its_last_write() {
    let mut window = Window::sample("squares.slg");
    window
        .click("8 Run")
        .click("End")
        .click("65531 total 30")
        .click("Last write")
        .expect("stores 30 from r0 in cell 65531");
}

#[test]
fn a_fault_shows_its_line_and_calls_and_can_be_stepped_back_from() {
    let (mut window, _home) =
        Window::with_text("a.slg", "BEGIN VAR INT a;\nPROC p BEGIN a := 1 / a; END;\nCALL p;\nEND.");
    window
        .click("8 Run")
        .click("End")
        .expect("Line 2: Division by zero.")
        .expect("in p, line 2")
        .expect("in main, line 3");
    window.click("◀ Back").expect_no("Division by zero").expect("loads 0 from cell 65532");
}

#[test]
fn an_endless_loop_can_be_stopped() {
    let (mut window, _home) = Window::with_text("a.slg", "BEGIN WHILE 0 < 1 DO WRITE(1); OD; END.");
    window.0.key_press(Key::F8);
    window.0.run_steps(4);
    window.expect("The machine is running").click("■ Stop").expect("8 Run, paused");
}

#[test]
fn play_steps_by_itself_and_an_idle_window_asks_for_no_frames() {
    let mut window = Window::sample("countdown.tm");
    window.click("▶ Play");
    window.0.run_steps(30);
    window.expect("The program has ended, after 18 instructions").0.remove_cursor();
    window.settle();
    assert!(
        window.0.output().viewport_output.values().all(|viewport| viewport.repaint_delay == std::time::Duration::MAX)
    );
}

#[test]
fn the_recoveries_are_compared_and_one_is_replayed() {
    let mut window = Window::sample("slips.slg");
    window
        .expect("5 Quadruples, stopped by errors")
        .click("3 Parse")
        .click("Compare")
        .expect("4 messages")
        .expect("1 message");
    window.click("Replay panic").expect("Recovery: panic").expect("Error: found WHIL").expect("SYNC");
    window.click("Compare").click("Replay acepta").expect("ACEPTA");
    window.click("Compare").click("Replay repair").steps(1).expect("A repair is tried: insert ; before WHIL");
}

#[test]
fn the_optimiser_is_switched_on_stepped_and_switched_off_pass_by_pass() {
    let mut window = Window::sample("wasteful.slg");
    window.click("6 Optimise, off").click("Switch the optimiser on").expect("Executed").click("Start").steps(1);
    window.expect("Constant folding and propagation: Mul width, width, Temp&1 becomes Store 16, Temp&1");
    window.expect("since width * width has only constants, and gives 16");
    window
        .click("End")
        .click("◀ Back")
        .expect("total is kept in r3")
        .click("Register allocation")
        .expect("23 rewrites");
    window.click("Register allocation").click("Flow graph").expect("Fit");
}

#[test]
fn a_habit_is_named_and_dropped_before_the_parser_reads_what_was_meant() {
    let (mut window, _home) = Window::with_text("a.tny", "k--");
    window.click("3 Parse, 1 error").click("Start");
    let steps = (1..20).find(|_| window.steps(1).shows("A known habit is put right"));
    assert!(steps.is_some() && !window.shows("⊕"));
    let texts = window.steps(6).texts();
    assert!(texts.windows(3).any(|input| input == ["MINUS -", "MINUS -", "⊕ :="]), "{texts:?}");
}

#[test]
fn the_overview_shows_the_quadruples_that_the_code_was_made_from() {
    let (mut window, _home) = Window::with_text("a.slg", "BEGIN\n  WRITE(6 * 7);\nEND.\n");
    window.expect("6, 7, Temp&1").click("6 Optimise, off").click("Switch the optimiser on").click("8 Run");
    window.click("Overview").expect("2 Write 42, Integer").expect_no("6, 7, Temp&1");
}

#[test]
fn the_debugger_says_what_the_optimiser_did_with_a_variable() {
    let mut window = Window::sample("wasteful.slg");
    window
        .click("6 Optimise")
        .click("Switch the optimiser on")
        .click("8 Run")
        .go_to_line(9)
        .press(Key::F9)
        .click("End")
        .click("End");
    window.expect("spare optimised away").expect("r3 total 9").expect("total = 9, i = 2");
}

#[test]
fn tiny_goes_through_every_phase_with_the_books_generator() {
    let mut window = Window::sample("digits.tny");
    window.expect("READ_ read").expect("stmt_sequence").expect("n variable INT 1 0(gp)").expect("Read n, Integer");
    window.click("End").type_text("907").press(Key::Enter).expect("n ← 907").expect("2 16 sum");
    window.click("7 TM code").click("Start").steps(3).expect("For read n the generator emits IN 0,0,0");
    window.click("End").click("rest variable");
    let lit = window.marked_rows();
    assert!(
        lit.iter().any(|row| row.ends_with("ST 0,1(5) rest")) && lit.iter().all(|row| row.contains("rest")),
        "{lit:?}"
    );
    window.click("From the tree").click("From the quadruples").expect("Activation records");
}

#[test]
fn a_tm_file_shows_its_comments_and_its_errors() {
    let mut window = Window::sample("countdown.tm");
    window
        .expect("* Counts down from 5")
        .expect("back to 2")
        .go_to_line(4)
        .press(Key::F9)
        .click("End")
        .expect("Breakpoint. Next, OUT");
    window.go_to_line(4).type_text("2: PUSH 0,0,0").expect("PUSH is not an opcode of this TM");
}

#[test]
fn panels_without_room_become_tabs_and_keep_their_own_controls() {
    let mut window = Window::sample("sum.slg");
    window.0.set_size(egui::vec2(910.0, 512.0));
    window.settle().expect("BEGIN_ BEGIN").expect_no("Declare a, Integer");
    window.click("Quadruples").expect("Declare a, Integer").expect_no("BEGIN_ BEGIN");
    window.0.set_size(egui::vec2(1366.0, 500.0));
    window.settle().ctrl(Key::Num3).click("Trace").expect("Enter <block>");
    window.click("Rule").expect_no("Enter <block>").click("Grammar").expect("block →");
}

#[test]
fn a_long_text_is_compiled_in_the_background_up_to_its_last_edit() {
    let (mut window, _home) = Window::with_text("a.slg", &format!("BEGIN\n{}END.", "  WRITE(1 + 2);\n".repeat(3500)));
    window.expect("24504 tokens").go_to_line(2);
    for _ in 0..3 {
        window.0.event(egui::Event::Text("WRITE(7);".to_owned()));
        window.0.step();
    }
    window.settle().expect("24519 tokens").expect("Write 7, Integer");
}
