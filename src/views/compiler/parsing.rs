//! The parser at work: its trace, its call stack, the rule in hand and the input ahead.

use super::tree::node_label;
use super::{Compiled, made_by, tokens};
use crate::base::messages::Locale;
use crate::compiler::languages::Syntax;
use crate::grammars::parser::recovery::panic::synchronising_set;
use crate::grammars::parser::{Leaf, NodeId, ParseEvent, ParseEventKind, Recovery};
use crate::grammars::{Action, Grammar, Item, PointId, RuleId, TerminalSet, acepta};
use crate::views::kit::page::Prose;
use crate::views::kit::selection::Target;
use crate::views::kit::table::{Cell, Row, Style, Table};

#[derive(Clone, Copy, Debug)]
pub struct TraceLine {
    pub event: u32,
    pub depth: u32,
}

impl Compiled {
    pub(super) fn trace(&self) -> &[TraceLine] {
        let events = self.front.as_ref().map_or(&[][..], |front| &front.syntax.parse.events);
        self.indexes.trace.get_or_init(|| trace_lines(events))
    }
}

/// The events that a trace lists, each with its depth.
pub fn trace_lines(events: &[ParseEvent]) -> Vec<TraceLine> {
    use ParseEventKind::{Enter, Error, Exit, Leaf};
    let mut open = 0;
    let line = |(event, found): (u32, &ParseEvent)| {
        open -= u32::from(found.kind == Exit);
        let depth = open;
        open += u32::from(found.kind == Enter);
        matches!(found.kind, Enter | Exit | Leaf | Error(_)).then_some(TraceLine { event, depth })
    };
    (0..).zip(events).filter_map(line).collect()
}

pub fn trace<'a>(compiled: &'a Compiled, syntax: &'a Syntax, step: usize, locale: Locale) -> Table<'a> {
    let (lines, events) = (compiled.trace(), &syntax.parse.events);
    let len = lines.partition_point(|line| (line.event as usize) < step);
    let row = move |index: usize| {
        let event = events[lines[index].event as usize];
        let rule =
            |key| vec![Cell::dim(locale.text(key)), Cell::plain(format!(" <{}>", rule_name(syntax, event.node)))];
        let cells = match event.kind {
            ParseEventKind::Enter => rule("trace-enter"),
            ParseEventKind::Exit => rule("trace-exit"),
            ParseEventKind::Error(error) => {
                let message = syntax.diagnose(&syntax.parse.errors[error as usize]).message;
                vec![Cell::new(format!("✗ {}", message.text(locale)), Style::Error)]
            }
            _ => node_label(syntax, event.node),
        };
        Row::flow(cells).indented(lines[index].depth as usize).about(Target::Node(event.node.index()))
    };
    Table::new(Vec::new(), len, row).with_current(events.at_step(step).and(len.checked_sub(1))).locating(
        move |places| lines.iter().position(|line| Some(events[line.event as usize].node.index()) == places.node),
    )
}

pub fn rule_name(syntax: &Syntax, node: NodeId) -> &'static str {
    syntax.parse.tree.rule(node).map_or("", |rule| &syntax.grammar().rules[rule].name)
}

/// The node itself if it is a rule's, and otherwise its parent.
pub fn open_rule(syntax: &Syntax, node: NodeId) -> NodeId {
    let tree = &syntax.parse.tree;
    if tree.leaf(node).is_some() { tree.nodes[node].parent } else { node }
}

/// The procedures that are open at a node, innermost first.
pub fn call_stack(syntax: &Syntax, node: Option<NodeId>) -> Table<'_> {
    let open = node.into_iter().flat_map(|node| syntax.parse.tree.ancestors(open_rule(syntax, node)));
    let open: Vec<NodeId> = open.collect();
    let (len, current) = (open.len(), node.map(|_| 0));
    let row = move |index: usize| {
        Row::flow([Cell::plain(rule_name(syntax, open[index]))]).about(Target::Node(open[index].index()))
    };
    Table::new(Vec::new(), len, row).with_current(current)
}

/// The rule open at `node` with its sets. During a replay it has a dot, and the set that recovery uses.
pub fn dotted_rule(syntax: &Syntax, node: NodeId, dot: Option<PointId>, recovery: Recovery, locale: Locale) -> Prose {
    let (grammar, node) = (syntax.grammar(), open_rule(syntax, node));
    let id = syntax.parse.tree.rule(node).unwrap_or_default();
    let rule = &grammar.rules[id];
    let taken = alternative_taken(syntax, node, id);
    let (mut rows, mut current) = (Vec::new(), None);
    for (index, alternative) in rule.alternatives.iter().enumerate() {
        let mut cells = vec![Cell::plain(if index == 0 { format!("{} →", rule.name) } else { "  |".to_owned() })];
        let is_before_choice = dot == Some(rule.entry) && rule.alternatives.len() > 1 && index == 0;
        cells.extend(is_before_choice.then(dot_cell));
        write_items(grammar, std::slice::from_ref(alternative), dot, &mut cells);
        cells.extend((dot == Some(rule.exit) && index == taken).then(dot_cell));
        current = current.or(cells.contains(&dot_cell()).then_some(index));
        rows.push(Row::flow(cells));
    }
    let mut add_set = |key, set: &TerminalSet| {
        let names: Vec<&str> = grammar.names(set).collect();
        rows.push(Row::flow([Cell::dim(format!("{}  ", locale.text(key))), Cell::plain(names.join(" "))]));
    };
    add_set("set-first", grammar.first(id));
    match recovery {
        Recovery::Panic => add_set("set-synchronising", &synchronising_set(grammar, &syntax.parse.tree, node)),
        Recovery::Acepta => {
            add_set("set-acepta", &acepta::sets(grammar, &syntax.language.hints.reserved_words)[id.index()].acepta)
        }
        _ => add_set("set-follow", &rule.follow),
    }
    Prose { rows, current_row: current, ..Prose::default() }
}

/// The whole grammar, one rule to a row.
pub fn grammar_rows(grammar: &Grammar) -> Vec<Row> {
    let row = |rule: &crate::grammars::Rule| {
        let mut cells = vec![Cell::new(&rule.name, Style::Accent), Cell::plain(" →")];
        write_items(grammar, &rule.alternatives, None, &mut cells);
        Row::flow(cells)
    };
    grammar.rules.iter().map(row).collect()
}

pub fn dot_cell() -> Cell {
    Cell::new(" •", Style::Accent)
}

fn alternative_taken(syntax: &Syntax, node: NodeId, rule: RuleId) -> usize {
    let (grammar, tree) = (syntax.grammar(), &syntax.parse.tree);
    let mut below = (node.index()..tree.nodes[node].end.index()).map(NodeId::new);
    let first = below.find_map(|node| tree.leaf(node)?.terminal(&syntax.terminals));
    match (&grammar.points[grammar.rules[rule].entry].action, first) {
        (Action::Choose { branches, .. }, Some(first)) if grammar.rules[rule].alternatives.len() > 1 => {
            grammar.branch_for(branches, first).unwrap_or(0)
        }
        _ => 0,
    }
}

pub fn write_items(grammar: &Grammar, alternatives: &[Vec<Item>], dot: Option<PointId>, cells: &mut Vec<Cell>) {
    for (index, items) in alternatives.iter().enumerate() {
        cells.extend((index > 0).then(|| Cell::dim(" |")));
        cells.extend(items.is_empty().then(|| Cell::dim(" ε")));
        for item in items {
            cells.extend((dot == Some(item.point)).then(dot_cell));
            match grammar.points[item.point].action {
                Action::Match { terminal, .. } => cells.push(match &grammar.terminals[terminal] {
                    name if name.quoted => Cell::new(format!(" \"{}\"", name.text), Style::String),
                    name => Cell::new(format!(" {}", name.text), Style::Keyword),
                }),
                Action::Call { rule, .. } => cells.push(Cell::plain(format!(" {}", grammar.rules[rule].name))),
                Action::Choose { bracket, .. } => {
                    cells.push(Cell::dim(format!(" {}", bracket.signs().0)));
                    write_items(grammar, &item.inside, dot, cells);
                    cells.push(Cell::dim(format!(" {}", bracket.signs().1)));
                }
                Action::Return => {}
            }
        }
    }
}

/// The last few tokens that the parser has taken by a step, as it took them, and those ahead.
pub fn input(syntax: &Syntax, step: usize, behind: usize, ahead: usize) -> Table<'static> {
    let (parse, tree) = (&syntax.parse, &syntax.parse.tree);
    let position = made_by(&parse.events, step, tree.token_count, |event| event.position);
    let grown = made_by(&parse.events, step, tree.nodes.len(), |event| event.grown);
    let named = |position: usize| tokens::named(syntax, position, 16);
    let taken = |node: NodeId| {
        let cell = match tree.leaf(node)? {
            Leaf::Matched(position) => Cell::dim(named(position as usize)),
            Leaf::Skipped(position) => Cell::new(named(position as usize), Style::Struck),
            _ => node_label(syntax, node).pop()?,
        };
        Some(Row::flow([cell]).about(Target::Node(node.index())))
    };
    let mut tokens: Vec<Row> = (0..grown).rev().map(NodeId::new).filter_map(taken).take(behind).collect();
    tokens.reverse();
    let next = (position < syntax.terminals.len()).then_some(tokens.len());
    let coming = |at| Row::flow([Cell::plain(named(at))]).about(Target::Text(syntax.token(at).span));
    tokens.extend((position..syntax.terminals.len()).take(ahead).map(coming));
    Table::of_rows(Vec::new(), tokens).with_current(next)
}
