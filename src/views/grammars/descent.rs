//! The compiler's own recursive-descent parser, run on the user's grammar.

use std::sync::Arc;

use super::{Subject, conflicts, moves};
use crate::base::messages::{Message, msg};
use crate::grammars::parser::{self, Leaf, MAX_NESTING, NodeId, Parse, ParseEvent, ParseEventKind, Recovery, Tree};
use crate::grammars::tables::analysis::Descent;
use crate::grammars::tables::forest::Forest;
use crate::grammars::tables::sentence::{self, Sentence};
use crate::grammars::{Bracket, Grammar, RuleId};
use crate::views::compiler::parsing::{dot_cell, write_items};
use crate::views::kit::drawing::{Drawing, Look, Part};
use crate::views::kit::page::{Content, Control, Figure, Page, Pane, Panel, offers, verbatim};
use crate::views::kit::table::{Cell, Column, Row, Style, Table};
use crate::views::kit::view::{Action, Choice, View};

pub(super) struct Parsed {
    parse: Parse,
    /// Ends with the end of the input.
    sentence: Sentence,
    forest: Arc<Forest>,
    tree: Arc<Drawing>,
    /// The events that the trace lists, each with its depth.
    lines: Vec<(usize, usize)>,
}

impl Parsed {
    /// Whether the input is right, and how many errors it has.
    pub(super) fn summary(&self) -> (bool, usize) {
        let errors = self.parse.errors.len() + self.parse.unlisted_errors + self.parse.too_deep.iter().count();
        (errors == 0, errors)
    }

    fn rule_at(&self, node: NodeId) -> RuleId {
        self.parse.tree.ancestors(node).find_map(|own| self.parse.tree.rule(own)).unwrap_or_default()
    }
}

fn recovery(view: &View) -> Recovery {
    view.pick(Choice::DescentRecovery, &Recovery::ALL).unwrap_or_default()
}

/// Nothing while the parser is being built.
pub(super) fn parsed(subject: Subject, view: &View) -> Option<Arc<Result<Parsed, Message>>> {
    let descent = subject.analysis.descent()?;
    let input = subject.input(view).text;
    let recovery = recovery(view);
    Some(subject.study.descents.get((input.clone(), recovery), || {
        conflicts::not_ll(subject).map_or(Ok(()), |mut refusal| Err(refusal.remove(0).text))?;
        let mut sentence = sentence::read(subject.bnf, &input)?;
        sentence.terminals.push(Grammar::END);
        sentence.words.push("$".to_owned());
        let input = parser::Input { terminals: &sentence.terminals, spelling: &|at| &sentence.words[at], line: &|_| 1 };
        let parse = parser::parse(&descent.grammar, &descent.hints, &input, recovery, true);
        let forest = Arc::new(Forest::of_descent(&parse.tree, &sentence.terminals));
        let tree = Arc::new(moves::draw(subject.bnf, &forest));
        Ok(Parsed { lines: lines(&parse), parse, sentence, forest, tree })
    }))
}

fn lines(parse: &Parse) -> Vec<(usize, usize)> {
    let mut lines = Vec::new();
    let mut open = 0;
    for (index, event) in parse.events.iter().enumerate() {
        match event.kind {
            ParseEventKind::Enter => {
                lines.push((index, open));
                open += 1;
            }
            ParseEventKind::Exit => {
                open -= 1;
                lines.push((index, open));
            }
            ParseEventKind::Leaf | ParseEventKind::Error(_) => lines.push((index, open)),
            _ => {}
        }
    }
    lines
}

pub(super) fn page<'a>(subject: Subject<'a>, view: &View) -> Page<'a> {
    let names =
        Recovery::ALL.map(|own| msg!("descent-recovery", name = verbatim(own.name()), how = msg!(own.summary_key())));
    let menu = offers(Choice::DescentRecovery, recovery(view) as usize, names);
    let controls = vec![Control::Menu(msg!("panel-recovery", name = recovery(view).name()), menu)];
    let input = Some(subject.input(view));
    let result = parsed(subject, view);
    let (Some(Ok(parsed)), Some(Descent { grammar, .. })) = (result.as_deref(), subject.analysis.descent()) else {
        return Page { controls, input, ..refusal(subject, result.and_then(|own| (*own).as_ref().err().cloned())) };
    };
    let steps = parsed.parse.events.len();
    let taken = view.taken(steps);
    let event = view.current(steps).map(|index| parsed.parse.events[index]);
    let panel = |key, make: Box<dyn Fn(&Parsed) -> Content<'a> + 'a>| {
        let result = result.clone();
        Panel::new(msg!(key), move || result.as_deref().and_then(|own| own.as_ref().ok()).map_or(Content::Busy, make))
    };
    let calls = panel("part-calls", Box::new(move |parsed| trace(subject, parsed, taken, event.is_some())));
    let rule = panel("part-rule", Box::new(move |parsed| rules(grammar, parsed, event)));
    let tree = panel("part-descent-tree", Box::new(move |parsed| tree(parsed, taken, event)));
    let (sentence, is_error) = explain(subject, parsed, event, view);
    let layout = Pane::beside("descent", 0.42, Pane::above("descent side", 0.62, calls, rule), tree);
    Page { controls, input, steps, is_error, ..Page::new(layout, sentence) }
}

/// The page that says why there is no parse. With no problem, the parser is still being built.
fn refusal<'a>(subject: Subject, problem: Option<Message>) -> Page<'a> {
    let content = conflicts::not_ll(subject).map(Content::from).or(problem.clone().map(Content::from));
    let panel = Panel::new(msg!("part-calls"), || content.unwrap_or(Content::Busy));
    Page { is_error: problem.is_some(), ..Page::new(panel.into(), problem.unwrap_or(msg!("status-working"))) }
}

fn complaint(subject: Subject, parsed: &Parsed, error: u16) -> Message {
    let error = &parsed.parse.errors[error as usize];
    let found = parsed.sentence.words[error.position].as_str();
    msg!("move-unexpected", found = found, expected = subject.list(&error.expected))
}

fn trace<'a>(subject: Subject<'a>, parsed: &Parsed, taken: usize, is_stepping: bool) -> Content<'a> {
    let lines = &parsed.lines[..parsed.lines.partition_point(|&(event, _)| event < taken)];
    let row = |&(index, depth): &(usize, usize)| {
        let event = parsed.parse.events[index];
        let name = || Cell::plain(format!(" <{}>", subject.bnf.rule_name(parsed.rule_at(event.node))));
        let rule = |key| vec![Cell::dim(subject.text(key)), name()];
        let drawn = || parsed.tree.nodes.iter().find(|node| node.key == event.node.index());
        let cells = match (event.kind, parsed.parse.tree.leaf(event.node)) {
            (ParseEventKind::Enter, _) => rule("trace-enter"),
            (ParseEventKind::Exit, _) => rule("trace-exit"),
            (ParseEventKind::Error(error), _) => {
                vec![Cell::new(format!("✗ {}", complaint(subject, parsed, error).text(subject.locale)), Style::Error)]
            }
            (_, Some(Leaf::Matched(at))) => vec![Cell::new(&parsed.sentence.words[at as usize], Style::Keyword)],
            _ => drawn().map(|node| node.lines.clone()).unwrap_or_default(),
        };
        Row::flow(cells).indented(depth)
    };
    let mut steps: Vec<usize> = lines.iter().map(|&(event, _)| event + 1).collect();
    let mut rows: Vec<Row> = lines.iter().map(row).collect();
    if parsed.parse.too_deep.is_some() && taken == parsed.parse.events.len() {
        let problem = msg!("descent-too-deep", limit = MAX_NESTING).text(subject.locale);
        rows.push(Row::flow([Cell::new(format!("✗ {problem}"), Style::Error)]));
        steps.push(taken);
    }
    Table::lines(rows)
        .with_current(lines.len().checked_sub(1).filter(|_| is_stepping))
        .on_click(move |index, _| vec![Action::GoTo(steps[index])])
}

/// The procedures, with a dot where the parser is.
fn rules<'a>(grammar: &'a Grammar, parsed: &Parsed, event: Option<ParseEvent>) -> Content<'a> {
    let current = event.map(|event| parsed.rule_at(event.node).index());
    let dot = event.map(|event| event.point);
    let row = move |index: usize| {
        let rule = &grammar.rules[RuleId::new(index)];
        let mut cells = vec![Cell::new(&rule.name, Style::Accent), Cell::dim(" →")];
        cells.extend((dot == Some(rule.entry) && rule.alternatives.len() > 1).then(dot_cell));
        write_items(grammar, &rule.alternatives, dot, &mut cells);
        cells.extend((dot == Some(rule.exit)).then(dot_cell));
        Row::flow(cells)
    };
    Table::grid(vec![Column::left(0)], 0, grammar.rules.len(), row).with_current(current).into()
}

fn tree<'a>(parsed: &Parsed, taken: usize, event: Option<ParseEvent>) -> Content<'a> {
    let Some(grown) = parsed.parse.events.at_step(taken).map(|event| event.grown as usize) else {
        return msg!("panel-tree-empty").into();
    };
    let focus = event.map(|event| event.node.index());
    let forest = parsed.forest.clone();
    // An ε shows once its rule has been left.
    let is_there = move |node: usize| {
        let node = &forest.nodes[node];
        node.born <= grown && (node.symbol.is_some() || node.parent != focus)
    };
    let look = move |part| {
        if let Part::Node(node) = part { Look::of(is_there(node), focus == Some(node), false) } else { Look::Plain }
    };
    Figure { focus, ..Figure::new(parsed.tree.clone(), look) }.into()
}

/// The sentence for a step, and whether it tells of an error.
fn explain(subject: Subject, parsed: &Parsed, event: Option<ParseEvent>, view: &View) -> (Message, bool) {
    let bnf = subject.bnf;
    let tree = &parsed.parse.tree;
    let (is_right, errors) = parsed.summary();
    let Some(event) = event else {
        return match view.step {
            Some(_) => (msg!("step-parse-start", rule = bnf.rule_name(Grammar::START)), false),
            None if is_right => (msg!("step-parse-done", nodes = tree.nodes.len()), false),
            None if parsed.parse.too_deep.is_some() => (msg!("descent-too-deep", limit = MAX_NESTING), true),
            None => (msg!("step-parse-done-with-errors", count = errors, recovery = recovery(view).name()), true),
        };
    };
    let leaf = tree.leaf(event.node).filter(|_| event.kind == ParseEventKind::Leaf);
    let next = event.position as usize;
    let token = match leaf {
        Some(Leaf::Invented(terminal)) => bnf.terminal_name(terminal),
        _ => &parsed.sentence.words[leaf.and_then(Leaf::token).unwrap_or(next)],
    };
    let said = match (event.kind, leaf) {
        (ParseEventKind::Error(error), _) => return (complaint(subject, parsed, error), true),
        (ParseEventKind::Enter, _) if event.node == Tree::ROOT => msg!("step-parse-enter-start"),
        (ParseEventKind::Enter, _) => {
            msg!("step-parse-enter", caller = bnf.rule_name(parsed.rule_at(tree.nodes[event.node].parent)))
        }
        (ParseEventKind::Choose { bracket, branch }, _) => {
            let key = ["step-parse-choose", "step-parse-take-option", "step-parse-repeat"][bracket as usize];
            msg!(key, number = branch as usize + 1)
        }
        (ParseEventKind::PassOver(Bracket::Repetition), _) => msg!("step-parse-end-repetition"),
        (ParseEventKind::PassOver(Bracket::Option), _) => msg!("step-parse-leave-out"),
        (ParseEventKind::PassOver(Bracket::Group), _) => msg!("descent-empty"),
        (ParseEventKind::Insist, _) => msg!("step-parse-insist"),
        (ParseEventKind::Exit, _) => msg!("step-parse-exit"),
        (ParseEventKind::SilentError, _) => msg!("step-parse-silent-error"),
        (ParseEventKind::Attempt { attempt, .. }, _) => msg!("descent-attempt", number = attempt as usize + 1),
        (ParseEventKind::Repair(_), _) => msg!("descent-repaired"),
        (_, Some(Leaf::Invented(_))) => msg!("step-parse-invented"),
        (_, Some(Leaf::Moved(_))) => msg!("step-parse-moved"),
        (_, Some(Leaf::Skipped(_))) => msg!("step-parse-skip-repair"),
        (_, Some(Leaf::Respelt(_, meant))) => msg!("step-parse-respelt", meant = bnf.terminal_name(meant)),
        _ => msg!("step-parse-match"),
    };
    (said.with("rule", bnf.rule_name(parsed.rule_at(event.node))).with("token", token), false)
}
