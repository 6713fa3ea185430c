//! What each phase holds, on show with its reason: scopes, types, the semantic stack, cells and links, and input.

use egui::{Key, OutputCommand, Shape};

use super::Window;

const NESTED: &str = "BEGIN
VAR INT g;
PROC a BEGIN
  VAR INT x;
  PROC b BEGIN
    PROC c BEGIN
      g := x + 1;
    END;
    CALL c;
  END;
  x := 41;
  CALL b;
END;
CALL a;
END.";

impl Window {
    /// The texts that are painted whole inside their panels, those of drawings too.
    fn legible(&self) -> Vec<String> {
        let whole = self.0.output().shapes.iter().filter_map(|clipped| match &clipped.shape {
            Shape::Text(text) if clipped.clip_rect.contains_rect(text.visual_bounding_rect()) => Some(text),
            _ => None,
        });
        whole.map(|text| text.galley.text().split_whitespace().collect::<Vec<_>>().join(" ")).collect()
    }

    #[track_caller]
    fn expect_painted(&mut self, text: &str, times: usize) -> &mut Self {
        let legible = self.legible();
        assert_eq!(legible.iter().filter(|own| *own == text).count(), times, "{text:?} among {legible:?}");
        self
    }

    /// As much room as there is at 150%.
    fn shrunk(&mut self) -> &mut Self {
        self.0.set_size(egui::vec2(910.0, 512.0));
        self.settle()
    }
}

#[test]
fn a_look_up_walks_outwards_through_the_nested_blocks() {
    let (mut window, _home) = Window::with_text("a.slg", NESTED);
    window.click("4 Analyse").shrunk().expect_painted("c · level 4", 1).press(Key::F6);
    window.step_to("a scope for a is pushed").expect_painted("a · level 2", 1).expect_painted("b · level 3", 0);
    window.step_to("x is not in the scope of c (level 4), so the search goes outwards, to b");
    window.expect_painted("✗ not here", 1).steps(1).expect_painted("✗ not here", 2).expect_painted("✓ here", 0);
    window.steps(1).expect("x is found in the scope of a").expect_painted("✗ not here", 2).expect_painted("✓ here", 1);
}

#[test]
fn at_rest_the_name_at_the_caret_is_looked_up() {
    let (mut window, _home) = Window::with_text("a.slg", NESTED);
    window.click("4 Analyse").expect_painted("✗ not here", 0).go_to_line(7);
    (0..6).for_each(|_| _ = window.press(Key::ArrowRight));
    window.expect("open at line 7").expect_painted("✗ not here", 3).expect_painted("✓ here", 1);
    window.expect_painted("g := needs INT ✓", 1);
}

#[test]
fn types_flow_up_an_expression_to_its_statement() {
    let (mut window, _home) = Window::with_text("a.tny", "if n + 1 < 5 then write 2 < 3 end");
    window.click("4 Analyse").shrunk().press(Key::F6).step_to("this first appearance makes n a variable");
    window.expect_painted("n : ?", 1).steps(1).expect_painted("n : INT", 1).expect_painted("+ : ?", 1);
    window.steps(2).expect("the type that goes up from n + 1 is integer").expect_painted("+ : INT", 1);
    window.steps(2).expect_painted("< : BOOL", 1).expect_painted("the condition needs BOOL", 1);
    window.steps(1).expect("because a condition must be a Boolean").expect_painted("the condition needs BOOL ✓", 1);
    window.step_to("Error: only integer values can be written").expect_painted("the output needs INT ✗", 1);
}

#[test]
fn operands_and_pending_jumps_wait_on_the_semantic_stack() {
    let text = "BEGIN VAR INT a; IF a < 2 THEN a := a * 3; ELSE WRITE(a); FI; END.";
    let (mut window, _home) = Window::with_text("a.slg", text);
    window.click("5 Quadruples").expect("at quadruple 3").shrunk().press(Key::F6);
    window
        .step_to("emits the opposite test")
        .expect_painted("→ 2 JumpGreatEq a, 2, ?", 1)
        .expect_painted("← < popped", 1);
    window.step_to("pushes the operator *").expect_painted("→ * operator", 1).expect_painted("3 operand", 1);
    window.expect_painted("a to be set", 1).expect_painted("pending: the ELSE part", 1);
    window.steps(1).expect_painted("→ Temp&1 operand", 1).expect_painted("← 3 popped", 1);
    window.step_to("completes quadruple 2").expect_painted("← 2 JumpGreatEq a, 2, L&1", 1);
    window.expect_painted("pending: the end of the IF", 1).steps(1).expect_no("the ELSE part");
}

#[test]
fn the_overview_shows_what_the_phase_in_hand_holds() {
    let (mut window, _home) = Window::with_text("a.tny", "repeat read n until n = 0");
    window.press(Key::F6).step_to("compares two integers").expect_painted("= : BOOL", 1);
    window.step_to("pushes the label").expect_painted("the start of the REPEAT", 1);
}

#[test]
fn static_links_are_followed_to_the_cell_that_is_read() {
    let (mut window, _home) = Window::with_text("a.slg", NESTED);
    window.click("8 Run").step_to("fp becomes its dynamic link").expect("a being built");
    window.expect_painted("W 65531 dynamic link – write ← 65535", 1);
    window.step_to("x is 2 levels out, so 2 static links are followed, and this is link 1");
    window.expect_painted("1 65523 static link 65527 ↑ b link 1", 1).expect_no("link 2");
    window.steps(1).expect_painted("2 65526 static link 65531 ↑ a link 2", 1);
    window.steps(1).expect("which 2 static links led to").expect_painted("R 65528 x 41 read → r0", 1).expect("link 1");
    window.shrunk().step_to("stores 42").expect("g belongs to the main block").expect_painted("W 65532 g 0", 1);
}

#[test]
fn tiny_shows_the_cell_in_use_at_either_end_of_memory() {
    let (mut window, _home) = Window::with_text("a.tny", "n := 7; if n < 9 then write n end");
    window.click("8 Run").step_to("the symbol table gives n the address 0").expect_painted("W 0 0 n write ← 7", 1);
    window.step_to("the left side waits in memory").expect_painted("W 65535 0 write ← 7", 1);
    window.step_to("n < 9 is true, so the THEN part runs");
}

#[test]
fn code_written_by_hand_is_explained_by_the_rules_of_the_machine() {
    let (mut window, _home) = Window::with_text("a.tm", "0: LDC 0,3(0)\n1: ST 0,2(0)\n2: JEQ 0,5(7)\n3: JGT 0,1(7)\n");
    window.steps(1).expect("the address is 2 + r0 = 2 + 3").expect_painted("W 5 0 write ← 3", 1);
    window.steps(1).expect("does not jump, because r0 holds 3, which is not = 0.");
    window.steps(1).expect("jumps to 5, because r0 holds 3, which is > 0: the pc has already moved on");
    window.steps(1).expect("empty memory holds HALT");
}

#[test]
fn what_the_phases_hold_is_exported_as_it_stands() {
    let (mut window, _home) = Window::with_text("a.slg", NESTED);
    window.click("4 Analyse").click("Menu of Types").click("Export…").click("DOT").expect("label=\"+ : INT\"");
    window.click("Cancel").click("Menu of Blocks").click("Export…").click("SVG");
    assert!(
        matches!(window.copied(), OutputCommand::CopyText(svg) if svg.contains(">c · level 4<") && !svg.contains("not here"))
    );
    window.click("5 Quadruples").click("Menu of Semantic stack").click("Export…").click("CSV").expect("←,x,popped");
    window.click("Cancel").click("8 Run").step_to("stores 41").click("Menu of Stack").click("Export…").click("CSV");
    window.expect("W 65528,x,0,write ← 41");
}

#[test]
fn a_new_run_asks_again_with_the_last_values_a_key_away() {
    let mut window = Window::sample("sum.slg");
    window.click("End").type_text("19 23").press(Key::Enter).expect("65530 sum 42");
    window.click("Start").click("End").expect("waiting for a").expect_painted("Press ↑ for the last: 19 23", 1);
    window.press(Key::ArrowUp).type_text("0").press(Key::Enter).expect("65530 sum 249");
    window.go_to_line(1).press(Key::Enter).click("End").expect("waiting for a");
    window.type_text("1").press(Key::Enter).press(Key::ArrowUp).press(Key::Enter).expect("65530 sum 231");
    window.click("New run").click("End").expect("waiting for a").click("Same input").expect("65530 sum 231");
}
