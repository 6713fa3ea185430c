//! The parse tree's card: an outline, a diagram, the syntax tree, or the recoveries compared.

use egui::{Rect, Ui};

use super::compare;
use super::diagram::{self, Framing};
use crate::ui::compiler::CompilerCommand;
use crate::ui::compiler::screen::{Extras, Screen, TreeTab};
use crate::ui::widgets::card::{card, menu, tabs};
use crate::views::compiler::phase::Phase;
use crate::views::compiler::tree::TreeKind;

pub fn show(ui: &mut Ui, rect: Rect, screen: &Screen) {
    let tab = screen.choices.get().tree;
    let names = [
        (TreeTab::Outline, "panel-outline"),
        (TreeTab::Diagram, "panel-diagram"),
        (TreeTab::Syntax, "title-syntax-tree"),
        (TreeTab::Compare, "panel-compare"),
    ];
    let title = screen.text(if tab == TreeTab::Compare { "title-recoveries" } else { "title-parse-tree" });
    let mut body = card(ui, rect, "tree", &title, |ui| {
        if tab != TreeTab::Compare {
            options(ui, screen);
        }
        screen.choose(|choices| tabs(ui, &mut choices.tree, &names.map(|(tab, key)| (tab, screen.text(key)))));
    });
    let Some((front, step)) = screen.front_at(&mut body, Phase::Parse) else { return };
    match tab {
        TreeTab::Outline => show_outline(&mut body, screen),
        TreeTab::Diagram => {
            diagram::show(&mut body, screen, front, Framing { kind: screen.choices.get().parse_tree(), step })
        }
        TreeTab::Syntax => diagram::show(&mut body, screen, front, Framing { kind: TreeKind::Syntax, step }),
        TreeTab::Compare => compare::show(&mut body, screen),
    }
}

pub fn outline(ui: &mut Ui, rect: Rect, screen: &Screen) {
    show_outline(&mut screen.card(ui, rect, "title-parse-tree", |ui| options(ui, screen)), screen);
}

fn options(ui: &mut Ui, screen: &Screen) {
    menu(ui, &screen.text("panel-options"), |ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        screen.choose(|choices| _ = ui.checkbox(&mut choices.hides_chains, screen.text("panel-hide-chains")));
        if ui.add_enabled(!screen.folds.is_empty(), egui::Button::new(screen.text("panel-unfold-all"))).clicked() {
            screen.outbox.send(CompilerCommand::UnfoldAll);
        }
    });
}

fn show_outline(ui: &mut Ui, screen: &Screen) {
    let Some((front, step)) = screen.front_at(ui, Phase::Parse) else { return };
    let (tree, extras) =
        (screen.tree(front, screen.choices.get().parse_tree()), Extras { is_outline: true, ..Extras::default() });
    if let Some(row) = screen.table_with(ui, "title-parse-tree", tree.outline(front, step), extras) {
        screen.outbox.send(CompilerCommand::Fold(tree.nodes[row].item));
    }
}
