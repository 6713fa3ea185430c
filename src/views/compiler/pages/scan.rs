//! The Scan page.

use super::Scene;
use crate::base::messages::msg;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::tokens;
use crate::views::kit::page::{Content, Control, Pane, Panel};
use crate::views::kit::view::Field;

pub fn layout(scene: Scene) -> Pane {
    let summary = Panel::new(msg!("title-summary"), move || tokens::summary(scene.compiled, scene.locale()));
    let lexicon = scene.front_panel("title-lexicon", Phase::Scan, move |front, step| {
        tokens::lexicon(&front.syntax, step, scene.locale())
    });
    Pane::beside("scan", 0.6, tokens(scene), Pane::above("scan side", 0.53, summary, lexicon))
}

pub fn tokens(scene: Scene) -> Panel {
    let has_filter = !scene.place.is_overview;
    let filter = scene.view.fields.get(&Field::Filter).filter(|_| has_filter).map_or("", String::as_str);
    let panel = scene.front_panel("title-tokens", Phase::Scan, move |front, step| {
        let matching =
            || scene.compiled.memos.tokens.get(filter.to_owned(), || tokens::matching(&front.syntax, filter));
        match (!filter.trim().is_empty()).then(matching) {
            Some(only) if only.is_empty() => Content::Hint(msg!("panel-no-match")),
            only => tokens::table(&front.syntax, step, only, scene.locale()).into(),
        }
    });
    panel.with(has_filter.then(|| Control::Filter(filter.to_owned())))
}
