//! The Analyse page: the nested blocks and the types of an expression, over the tables of names.

use std::sync::Arc;

use super::Scene;
use crate::base::messages::{Locale, msg};
use crate::compiler::pipeline::Front;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::types::Flow;
use crate::views::compiler::{Compiled, blocks};
use crate::views::kit::drawing::Drawing;
use crate::views::kit::page::{Content, Control, Pane, Panel};

impl Compiled {
    pub(super) fn blocks(&self, front: &Front, locale: Locale) -> Arc<Drawing> {
        self.memos.blocks.get(locale, || blocks::drawing(front, locale))
    }
}

/// Where a column has room for only one panel, the drawing comes first: it has all that a step names.
pub fn layout(scene: Scene) -> Pane {
    let names = Pane::above("analyse names", 0.55, blocks(scene), scene.scope_stack());
    let types = Pane::above("analyse types", 0.55, types(scene), scene.symbols());
    Pane::beside("analyse", 0.5, names, types)
}

fn blocks(scene: Scene) -> Panel {
    let lit = scene.selection.lit().and_then(|links| links.symbol);
    let panel = scene.front_panel("title-blocks", Phase::Analyse, move |front, step| match step {
        0 => Content::Hint(msg!("panel-blocks-empty")),
        _ => blocks::figure(front, scene.compiled.blocks(front, scene.locale()), step, scene.attention, lit).into(),
    });
    let remark = Control::Remark(msg!("panel-open-at", line = scene.compiled.source.line_of(scene.attention)));
    panel.with(scene.has_finished(Phase::Analyse).then_some(remark))
}

pub fn types(scene: Scene) -> Panel {
    let front = scene.compiled.front.as_ref();
    let flow = front.and_then(|front| Flow::at(front, scene.place.step, scene.attention));
    let line = front.zip(flow).map(|(front, flow)| {
        let line = scene.compiled.source.line_of(front.ast.expressions[flow.check.whole].span.start);
        Control::Caption(msg!("panel-of-line", line = line))
    });
    let panel = scene.front_panel("title-types", Phase::Analyse, move |front, _| match flow {
        Some(flow) => flow.figure(front, scene.locale()).into(),
        None => Content::Hint(msg!("panel-types-empty")),
    });
    panel.with(line)
}
