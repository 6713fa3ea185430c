//! What every writer asks of a table or a drawing.

use std::collections::HashMap;

use crate::views::kit::drawing::{Drawing, Edge, Kind, Node};
use crate::views::kit::page::Exhibit;
use crate::views::kit::table::{Cell, Column, Row, Shape, Table};

/// A picture with more shapes takes too long to make, and could not be read.
pub const MAX_DRAWN_NODES: usize = 20_000;

/// A table or a drawing under its title.
pub type Part<'a> = (String, Exhibit<'a>);

pub fn can_be_drawn(drawing: &Drawing) -> bool {
    drawing.size.is_some() && drawing.nodes.len() <= MAX_DRAWN_NODES
}

/// As a table, a tree is its outline and a graph is the list of its edges.
pub fn with_table<T>(exhibit: &Exhibit, work: impl FnOnce(&Table) -> T) -> T {
    let drawing = match exhibit {
        Exhibit::Table(table) => return work(table),
        Exhibit::Drawing(drawing) => drawing,
    };
    if drawing.kind == Kind::Tree {
        let row = |(node, depth): (&Node, usize)| Row::flow(node.lines.clone()).indented(depth);
        return work(&Table::of_rows(Vec::new(), drawing.nodes.iter().zip(drawing.depths()).map(row).collect()));
    }
    let names: HashMap<usize, &Cell> =
        drawing.nodes.iter().filter_map(|node| Some((node.key, node.lines.first()?))).collect();
    let row = |edge: &Edge| {
        let label = Cell::plain(edge.label.as_ref().map_or("→", |(text, _)| text));
        Some(Row::new([(*names.get(&edge.ends[0])?).clone(), label, (*names.get(&edge.ends[1])?).clone()]))
    };
    let rows: Vec<Row> = drawing.edges.iter().filter(|_| drawing.kind != Kind::Rails).filter_map(row).collect();
    work(&Table::grid(vec![Column::left(0); 3], 0, rows.len(), |index| rows[index].clone()))
}

/// Whether any row is set in columns. If none is, the table is lines of text.
pub fn has_columns(table: &Table) -> bool {
    !table.columns.is_empty() && (table.header().is_some() || table.rows().any(|row| row.shape == Shape::Columns))
}

/// A row that flows is one field.
pub fn fields(row: &Row) -> Vec<String> {
    let texts = row.cells.iter().map(|cell| cell.text.as_str());
    if row.shape == Shape::Flow {
        vec![texts.collect::<String>().trim().to_owned()]
    } else {
        texts.map(|text| text.trim().to_owned()).collect()
    }
}
