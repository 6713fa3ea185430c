//! The Parse page: the tree as it grows, and the parser's own state.

use super::{Place, Scene};
use crate::base::messages::{Message, msg};
use crate::compiler::languages::Syntax;
use crate::compiler::pipeline::Front;
use crate::grammars::parser::{NodeId, ParseEventKind, Tree};
use crate::views::compiler::compare::{self, Outcome};
use crate::views::compiler::drawings::GrownTree;
use crate::views::compiler::links::Links;
use crate::views::compiler::phase::Phase;
use crate::views::compiler::tree::TreeKind;
use crate::views::compiler::{explain, parsing};
use crate::views::kit::drawing::{Drawing, Look, Part};
use crate::views::kit::page::{
    Closeup, Content, Control, Exhibit, Figure, Form, Offer, Pane, Panel, Prose, Rival, Side, TreeFigure, offers,
    tree_checks,
};
use crate::views::kit::table::Table;
use crate::views::kit::view::{Action, Choice, View};

const INPUT_HEIGHT: f32 = 69.0;
const TOKENS_EACH_WAY: usize = 16;
/// Each strategy lists this many messages, and counts the rest.
const MESSAGES_LISTED: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeTab {
    Outline,
    Diagram,
    Syntax,
    Compare,
}

impl TreeTab {
    pub fn of(view: &View) -> Self {
        view.pick(Choice::TreeTab, &[Self::Outline, Self::Diagram, Self::Syntax, Self::Compare])
            .unwrap_or(Self::Diagram)
    }
}

pub fn tree_on_show(view: &View, place: Place) -> Option<TreeKind> {
    match (place.phase, TreeTab::of(view)) {
        _ if place.is_overview => Some(parse_tree(view)),
        (Phase::Parse, TreeTab::Outline | TreeTab::Diagram) => Some(parse_tree(view)),
        (Phase::Parse, TreeTab::Syntax) => Some(TreeKind::Syntax),
        _ => None,
    }
}

fn parse_tree(view: &View) -> TreeKind {
    if view.is_on(Choice::HidesChains) { TreeKind::ParseWithoutChains } else { TreeKind::Parse }
}

pub fn layout(scene: Scene) -> Pane {
    let tab = TreeTab::of(scene.view);
    let tree = match tab {
        TreeTab::Outline => outline(scene),
        TreeTab::Diagram => diagram(scene, parse_tree(scene.view)),
        TreeTab::Syntax => diagram(scene, TreeKind::Syntax).holding("title-syntax-tree"),
        TreeTab::Compare => Panel::new(msg!("title-recoveries"), move || recoveries(scene)),
    };
    let names = ["panel-outline", "panel-diagram", "title-syntax-tree", "panel-compare"].map(Message::new);
    let tree = tree.known_as("tree").with(Control::Tabs(offers(Choice::TreeTab, tab as usize, names)));
    if tab == TreeTab::Compare {
        return tree.into();
    }
    let input = scene.front_panel("title-input", Phase::Parse, |front, step| {
        Content::Form(Form::Ribbon(parsing::input(&front.syntax, step, TOKENS_EACH_WAY, TOKENS_EACH_WAY)), None)
    });
    let state = Pane::above("parse side", 0.55, calls(scene), rule(scene));
    Pane::beside("parse", 0.63, Pane::band(Side::Bottom, INPUT_HEIGHT, input, tree), state)
}

pub fn outline(scene: Scene) -> Panel {
    let panel = scene.front_panel("title-parse-tree", Phase::Parse, move |front, step| {
        scene.compiled.tree(front, parse_tree(scene.view), scene.folds).outline(front, step)
    });
    panel.with(options(scene, false))
}

fn diagram(scene: Scene, kind: TreeKind) -> Panel {
    let panel =
        scene.front_panel("title-parse-tree", Phase::Parse, move |front, step| figure(scene, front, kind, step));
    panel.with(options(scene, true))
}

fn figure<'a>(scene: Scene<'a>, front: &'a Front, kind: TreeKind, step: usize) -> Content<'a> {
    let view = scene.compiled.tree(front, kind, scene.folds);
    let tree = GrownTree { front, grown: view.grown(&front.syntax, step), view };
    if tree.grown == 0 {
        return Content::Hint(msg!("panel-tree-empty"));
    }
    let shown = tree.clone();
    let form =
        if scene.view.is_on(Choice::ShowsWholeTree) { whole(scene, shown, step) } else { closeup(scene, shown, step) };
    form.exporting(move || Exhibit::Drawing(tree.whole()))
}

fn whole<'a>(scene: Scene<'a>, GrownTree { front, view, .. }: GrownTree<'a>, step: usize) -> Form<'a> {
    let diagram = scene.compiled.diagram(front, &view, scene.folds);
    let outline = view.clone().outline(front, step);
    let kind = view.kind as usize;
    let glance = Box::new(move |node: usize| {
        let item = view.nodes[node].item;
        (item.target(front), item.is_token(front))
    });
    Form::Tree(TreeFigure { kind, outline, diagram, glance })
}

/// Round the node of the step, or at rest round the one that is selected.
fn closeup<'a>(scene: Scene<'a>, tree: GrownTree<'a>, step: usize) -> Form<'a> {
    let GrownTree { front, view, .. } = tree.clone();
    let current = view.current(&front.syntax, step);
    let focus = current.or_else(|| view.locate(front, &scene.selection.pinned()?.places()));
    let target = move |node: usize| view.nodes[node].item.target(front);
    let target_of = target.clone();
    let look = move |part| {
        let Part::Node(node) = part else { return Look::Plain };
        let is_lit = scene.selection.lit().is_some_and(|links| links.includes(scene.compiled, target_of(node)));
        Look::of(true, current == Some(node), is_lit)
    };
    let target = Box::new(move |node| Some(target(node)));
    let figure = Figure { focus, target, ..Figure::new(Drawing::unmade_tree().into(), look) };
    Form::Closeup(Closeup { tree: Box::new(tree), figure })
}

fn options(scene: Scene, is_diagram: bool) -> Control {
    let [chains, whole] = tree_checks(scene.view);
    Control::Options(
        [chains].into_iter().chain(is_diagram.then_some(whole)).collect(),
        Offer::new(msg!("panel-unfold-all"), (!scene.folds.is_empty()).then_some(Action::UnfoldAll)),
    )
}

fn recoveries(scene: Scene) -> Content {
    let Scene { compiled, .. } = scene;
    let rival = |(index, outcome): (usize, &Outcome)| {
        let name = outcome.recovery.name();
        let replay = Offer::new(msg!("compare-replay", name = name), [Action::Choose(Choice::ReplayedRecovery, index)]);
        let listed = outcome.messages.iter().take(MESSAGES_LISTED);
        Rival {
            name,
            summary: msg!(outcome.recovery.summary_key()),
            counts: outcome.counts().into(),
            offer: Offer { is_chosen: outcome.recovery == compiled.options.recovery, ..replay },
            messages: listed.map(|found| (compare::placed(compiled, found), found.span)).collect(),
            unlisted: outcome.errors.saturating_sub(MESSAGES_LISTED),
        }
    };
    let outcomes = compiled.comparison();
    let hint = outcomes.iter().all(|outcome| outcome.errors == 0).then(|| msg!("compare-no-errors"));
    Form::Rivals(outcomes.iter().enumerate().map(rival).collect(), hint)
        .exporting(move || Exhibit::Table(compare::table(compiled, scene.locale())))
}

/// The node that a step is about. At rest, the one that is selected.
fn node_in_hand(syntax: &Syntax, step: usize, selected: Option<&Links>) -> Option<NodeId> {
    syntax
        .parse
        .events
        .at_step(step)
        .map(|event| event.node)
        .or(selected.and_then(|links| links.node).filter(|_| step > 0))
}

fn calls(scene: Scene) -> Panel {
    let (shows_trace, selection) = (scene.view.is_on(Choice::ShowsTrace), scene.selection);
    // Pointing at the stack's own rows must not change it.
    let selected = if selection.is_pointing_in("title-calls") { selection.pinned() } else { selection.lit() };
    let panel = scene.front_panel("title-calls", Phase::Parse, move |Front { syntax, .. }, step| {
        match node_in_hand(syntax, step, selected) {
            _ if shows_trace => parsing::trace(scene.compiled, syntax, step, scene.locale()).into(),
            None => Content::Hint(msg!("panel-stack-empty")),
            node => parsing::call_stack(syntax, node).into(),
        }
    });
    let holds = if shows_trace { "title-trace" } else { "title-calls" };
    panel.holding(holds).with(scene.tabs(Choice::ShowsTrace, ["panel-stack", "title-trace"]))
}

fn rule(scene: Scene) -> Panel {
    let shows_grammar = scene.view.is_on(Choice::ShowsGrammar);
    let panel = scene.front_panel("title-rule", Phase::Parse, move |Front { syntax, .. }, step| {
        let node = node_in_hand(syntax, step, scene.selection.lit()).unwrap_or(Tree::ROOT);
        let prose = if shows_grammar { grammar(syntax, node, step) } else { dotted_rule(scene, syntax, node, step) };
        let rows = prose.rows.clone();
        Form::Prose(prose).exporting(|| Exhibit::Table(Table::lines(rows)))
    });
    let holds = if shows_grammar { "help-grammar" } else { "title-rule" };
    panel.holding(holds).with(scene.tabs(Choice::ShowsGrammar, ["panel-this-rule", "help-grammar"]))
}

fn grammar(syntax: &Syntax, node: NodeId, step: usize) -> Prose {
    let own = syntax.parse.tree.rule(parsing::open_rule(syntax, node)).map(|rule| rule.index());
    let current_row = syntax.parse.events.at_step(step).and(own);
    Prose { rows: parsing::grammar_rows(syntax.grammar()), current_row, ..Prose::default() }
}

fn dotted_rule(scene: Scene, syntax: &Syntax, node: NodeId, step: usize) -> Prose {
    let event = syntax.parse.events.at_step(step);
    let recovery = scene.compiled.options.recovery;
    let rule = parsing::dotted_rule(syntax, node, event.map(|event| event.point), recovery, scene.locale());
    let sentences = event.map(|event| repairs(syntax, event.kind)).unwrap_or_default();
    Prose { rows: rule.rows, current_row: rule.current_row, ..sentences }
}

/// The edits tried so far for the error in hand, and at last the winner.
fn repairs(syntax: &Syntax, kind: ParseEventKind) -> Prose {
    let (error, tried) = match kind {
        ParseEventKind::Attempt { error, attempt } => (error, Some(attempt as usize)),
        ParseEventKind::Repair(error) => (error, None),
        _ => return Prose::default(),
    };
    let attempts = syntax.parse.errors[error as usize].repair.iter().flat_map(|repair| &repair.attempts);
    let sentence = |(index, attempt)| {
        let key = if tried.is_none() && index == 0 { "panel-repair-won" } else { "panel-repair-tried" };
        msg!(key, attempt = explain::attempt(syntax, attempt))
    };
    let sentences = attempts.take(tried.map_or(usize::MAX, |last| last + 1)).enumerate().map(sentence).collect();
    Prose { sentences, current_sentence: tried.unwrap_or(0), ..Prose::default() }
}
