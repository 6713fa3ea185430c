//! Exports from File > Export and from a panel's own menu.

use egui::{Key, OutputCommand};

use super::{Home, Window};

impl Window {
    /// Presses Copy, and returns what goes to the clipboard.
    pub(super) fn copied(&mut self) -> OutputCommand {
        self.find("Copy").click();
        let mut commands = Vec::new();
        while commands.is_empty() {
            self.0.step();
            commands.clone_from(&self.0.output().platform_output.commands);
        }
        self.settle();
        commands.remove(0)
    }
}

#[test]
fn the_dialog_previews_each_format_and_writes_the_file() {
    let home = Home::new();
    let mut window = home.launch(Some(&home.write("a.slg", "BEGIN WRITE(7); END.")));
    window.ctrl(Key::E).click("Quadruples").click("LaTeX").expect("\\begin{longtable}");
    window.click("Report of every phase").click("Save to a file…").click("Save").expect("Exported a-report.html");
    assert!(home.read("a-report.html").contains("<pre>7\n</pre>"));
    window.ctrl(Key::E).click("Syntax tree").click("Save to a file…").pick("tree.dot", "Save");
    assert!(home.read("tree.dot").starts_with("digraph"));
    window.ctrl(Key::E).click("Syntax tree").click("Save to a file…").pick("tree.jpg", "Save");
    window.expect("There is no export as .jpg");
}

#[test]
fn a_panels_menu_exports_what_it_shows_at_this_step() {
    let mut window = Window::sample("sum.slg");
    window.ctrl(Key::Num2).press(Key::F6).steps(3).click("Menu of Tokens").click("Export…").click("CSV");
    let OutputCommand::CopyText(text) = window.copied() else { panic!() };
    assert!(text.starts_with("Line,Col,Token") && text.lines().count() <= 4 && text.contains("BEGIN_"), "{text}");
    window.expect("Copied to the clipboard").ctrl(Key::Num3).click("Menu of Parse tree").click("Export…").click("PNG");
    assert!(matches!(window.copied(), OutputCommand::CopyImage(image) if image.width() > 1000));
}

#[test]
fn the_other_workspaces_export_their_tables_and_their_diagrams() {
    let mut window = Window::sample("grammars/expressions.grammar");
    window
        .ctrl(Key::Num7)
        .ctrl(Key::E)
        .click("Markdown")
        .expect("| 2 | r2 | s7 | |")
        .click("All these panels")
        .expect("Derivation")
        .click("Cancel");
    window
        .press(Key::F4)
        .click("Menu of NFA table")
        .click("Export…")
        .click("JSON")
        .expect("\"columns\":[\"State\",\"a\",\"b\",\"ε\"]")
        .click("Cancel");
    window.ctrl(Key::Num3).ctrl(Key::E).click("Minimal DFA").click("DOT").expect("shape=doublecircle");
}

#[test]
fn a_panel_is_enlarged_to_fill_the_page_until_another_page_is_opened() {
    let mut window = Window::sample("sum.slg");
    window.click("Menu of Tokens").click("Enlarge").expect_no("Scope stack").ctrl(Key::Num4).expect("Scope stack");
    window.ctrl(Key::Num1).click("Menu of Tokens").click("Enlarge").click("Show all panels").expect("Scope stack");
}

#[test]
fn panels_that_are_no_lists_export_a_table_all_the_same() {
    let mut window = Window::sample("slips.slg");
    window.click("Menu of the panel").click("Export…").expect("Line Col Class Message").click("Cancel");
    window.ctrl(Key::Num3).click("Menu of Rule").click("Export…").expect("Export: Rule").click("Cancel");
    window.click("Compare").click("Menu of Recovery strategies").click("Export…").expect("repair 4");
    let mut window = Window::sample("sum.slg");
    window.ctrl(Key::Num8).steps(1).click("Menu of Registers").click("Export…").expect("r5 gp 65535");
}

#[test]
fn an_export_is_not_cut_to_the_width_of_its_panel() {
    let name = "aNameTooLongForHalfOfThePanel123";
    let (mut window, _home) = Window::with_text("a.slg", &format!("BEGIN VAR INT {name}; READ({name}); END."));
    window.ctrl(Key::Num6).click("Switch the optimiser on").click("Menu of Quadruples").click("Export…").click("CSV");
    let OutputCommand::CopyText(text) = window.copied() else { panic!() };
    assert!(text.contains(&format!("\"Read {name}, Integer\"")), "{text}");
}
