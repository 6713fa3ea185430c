//! Slides, fragments and separators in the export dialog.

use egui::Key;
use egui::accesskit::Role;
use egui_kittest::kittest::Queryable;

use super::{Home, Window};

impl Window {
    fn set_step(&mut self, label: &str, step: &str) -> &mut Self {
        self.0.get_by_role_and_label(Role::SpinButton, label).focus();
        self.settle().ctrl(Key::A).type_text(step).press(Key::Enter)
    }
}

#[test]
fn the_steps_and_the_panels_of_slides_are_chosen_and_previewed() {
    let home = Home::new();
    let mut window = home.launch(Some(&home.write("a.slg", "BEGIN WRITE(7); END.")));
    window.ctrl(Key::Num2).ctrl(Key::E).click("Slides").expect("11 frames, of at most 500").expect("Step 1: ");
    window.set_step("From step", "3").set_step("to step", "5").expect("3 frames").expect("Step 4: ");
    window.0.get_by_role_and_label(Role::Slider, "Preview").focus();
    window.settle().press(Key::ArrowRight).expect("Step 5: ");
    window.0.get_by_role_and_label(Role::CheckBox, "Summary").click();
    window.settle().click("Save to a file…").click("Save").expect("Exported a-slides-scan.html");
    let slides = home.read("a-slides-scan.html");
    assert_eq!(["<section>", ">Summary", ">Step 3<", ">Step 6<"].map(|own| slides.matches(own).count()), [3, 3, 1, 0]);
}

#[test]
fn a_study_is_exported_for_beamer_with_the_input_that_was_typed() {
    let home = Home::new();
    let mut window = home.launch(Some(&home.write("a.grammar", "# input: x x y\nS → x S | y")));
    window.ctrl(Key::Num7).ctrl(Key::E).click("Slides").click("Beamer").click("As a fragment");
    window.click("Save to a file…").pick("lr.tex", "Save").expect("Exported lr.tex");
    let frames = home.read("lr.tex");
    assert!(frames.starts_with('%') && frames.contains(r"x\ x\ y\ \$"), "{frames}");
    assert_eq!(frames.matches("\\begin{frame}").count(), 9);
    window.ctrl(Key::Num1).ctrl(Key::E).expect_no("Slides");
}

#[test]
fn an_endless_run_offers_as_many_frames_as_the_limit_allows() {
    let (mut window, _home) = Window::with_text("a.tny", "repeat a := 1 until a = 0");
    window.ctrl(Key::Num8).steps(7).ctrl(Key::E).click("Slides").expect("499 frames").expect("Step 8: ");
    window.set_step("to step", "9000").expect("past the limit of 500 frames");
    window.set_step("From step", "8990").expect("11 frames");
}

#[test]
fn latex_can_be_a_fragment_and_csv_starts_with_semicolons_in_spanish() {
    let mut window = Window::sample("sum.slg");
    window.click("Menu of Tokens").click("Export…").click("LaTeX").expect("\\documentclass");
    window.click("As a fragment").expect_no("\\documentclass").expect("% \\usepackage");
    window.click("CSV").expect("Line,Col").click("Semicolon").expect("Line;Col");
    let home = Home::new();
    home.write("settings/settings.json", r#"{"version":1,"language":"es"}"#);
    let mut window = home.launch(Some(&home.write("a.slg", "BEGIN END.")));
    window.click("Menú de Tokens").click("Exportar…").click("CSV").expect("1;1;BEGIN");
    window.click("Guardar en un archivo…").click("Guardar");
    assert!(home.read("a-tokens.csv").contains("1;1;BEGIN"));
}
