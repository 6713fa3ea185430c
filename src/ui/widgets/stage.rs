//! What the cards of a page share: each has a menu to export what it holds, and one may be enlarged to fill the page.
//!
//! A card's header is drawn before its contents. So the menu leaves its request here, and whatever is
//! then drawn in the card picks it up.

use egui::{Id, Rect, Ui};

use crate::base::messages::{Locale, msg};

#[derive(Clone, Default)]
struct Stage {
    /// Where the cards are, the editor's included.
    page: Option<Rect>,
    locale: Locale,
    enlarged: Option<&'static str>,
    is_enlarged_shown: bool,
    /// The card being drawn, with whether its export has been asked for.
    card: (&'static str, bool),
    /// The cards that held something to export in this frame, and in the one before.
    exportable: [Vec<&'static str>; 2],
}

fn with<T>(ui: &Ui, work: impl FnOnce(&mut Stage) -> T) -> T {
    ui.data_mut(|data| work(data.get_temp_mut_or_default(Id::unique("stage"))))
}

/// Starts a frame. An enlarged card that the last frame did not have is forgotten.
pub fn set(ui: &Ui, page: Rect, locale: Locale) {
    let is_forgotten = with(ui, |stage| {
        let was_shown = std::mem::take(&mut stage.is_enlarged_shown);
        stage.page = Some(page);
        stage.locale = locale;
        stage.exportable = [Vec::new(), std::mem::take(&mut stage.exportable[0])];
        stage.enlarged.take_if(|_| !was_shown).is_some()
    });
    if is_forgotten {
        ui.ctx().request_repaint();
    }
}

pub(super) fn locale(ui: &Ui) -> Locale {
    with(ui, |stage| stage.locale)
}

pub fn is_enlarged(ui: &Ui) -> bool {
    with(ui, |stage| stage.enlarged.is_some())
}

/// Leaves out of the page what is not for cards.
pub fn shrink(ui: &Ui, page: Rect) {
    with(ui, |stage| stage.page = Some(page));
}

/// Where a card goes, or nothing while another is enlarged.
pub(super) fn place(ui: &Ui, id: &'static str, rect: Rect) -> Option<Rect> {
    let (place, is_missing) = with(ui, |stage| {
        stage.card = (id, false);
        stage.is_enlarged_shown |= stage.enlarged == Some(id);
        let is_covered = stage.enlarged.is_some() && stage.page.is_some_and(|page| page.contains(rect.center()));
        let place = if stage.enlarged == Some(id) { stage.page } else { (!is_covered).then_some(rect) };
        (place, is_covered && !stage.is_enlarged_shown)
    });
    if is_missing {
        ui.ctx().request_repaint_after_secs(0.3);
    }
    place
}

pub(super) fn show_menu(ui: &mut Ui, id: &'static str, rect: Rect, title: &str) {
    let Stage { page, locale, enlarged, exportable, .. } = with(ui, |stage| stage.clone());
    let can_export = exportable[1].contains(&id);
    let can_enlarge = enlarged.is_none() && page.is_some_and(|page| page.contains(rect.center()));
    if enlarged == Some(id)
        && (ui.small_button(locale.text("panel-restore")).clicked()
            || ui.input(|input| input.key_pressed(egui::Key::Escape)))
    {
        enlarge(ui, None);
    }
    if !can_export && !can_enlarge {
        return;
    }
    let (response, _) =
        egui::containers::menu::MenuButton::from_button(super::text::quiet(ui, "⋯".to_owned())).ui(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            if can_export && ui.button(locale.text("command-export")).clicked() {
                with(ui, |stage| stage.card = (id, true));
            }
            if can_enlarge && ui.button(locale.text("panel-enlarge")).clicked() {
                enlarge(ui, Some(id));
            }
        });
    let name = msg!(if title.is_empty() { "panel-own-menu" } else { "panel-menu" }, name = title).text(locale);
    response.widget_info(|| egui::WidgetInfo::labeled(egui::accesskit::Role::Button, true, &name));
}

fn enlarge(ui: &Ui, card: Option<&'static str>) {
    with(ui, |stage| (stage.enlarged, stage.is_enlarged_shown) = (card, true));
    ui.ctx().request_repaint();
}

/// Says that the card being drawn holds something to export. Returns whether the user asks for it.
pub fn offer_export(ui: &Ui) -> bool {
    with(ui, |stage| {
        stage.exportable[0].push(stage.card.0);
        std::mem::take(&mut stage.card.1)
    })
}
