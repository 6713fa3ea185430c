//! A document for pdfLaTeX: tables as `longtable`, drawings as TikZ, and every character escaped.

use std::io::{self, Write};

use super::exhibit::{Part, can_be_drawn, fields, has_columns, with_table};
use super::latex_text::escaped;
use crate::views::kit::drawing::{Drawing, FONT_SIZE, Outline, Point};
use crate::views::kit::page::Exhibit;
use crate::views::kit::table::{Column, Row, Shape, Table};

/// In TeX's points: A4, its margins, a character of the 9-point code font, a column's padding, and the most that TeX can measure.
const PAPER: Point = [597.0, 845.0];
const MARGIN: f64 = 57.0;
const CHARACTER: f64 = 4.8;
const COLUMN_GAP: f64 = 14.0;
const LARGEST: f64 = 14_000.0;
/// From a drawing's points to TeX's, so that its text comes out at about 9.
const SCALE: f64 = 0.65;
const DEEPEST_INDENT: usize = 40;

/// The paper is A4, or as much larger as the widest part needs.
pub fn write_document(parts: &[Part], out: &mut dyn Write) -> io::Result<()> {
    let size = |(_, exhibit): &Part| match exhibit {
        Exhibit::Drawing(drawing) if can_be_drawn(drawing) => {
            drawing.size.unwrap_or_default().map(|length| length * scale(drawing) + 60.0)
        }
        _ => [with_table(exhibit, width), 0.0],
    };
    let sizes: Vec<Point> = parts.iter().map(size).collect();
    let [width, height] =
        [0, 1].map(|axis| sizes.iter().map(|size| size[axis].min(LARGEST) + 2.0 * MARGIN).fold(PAPER[axis], f64::max));
    writeln!(out, "\\documentclass{{article}}\n\\usepackage[T1]{{fontenc}}\n\\usepackage[utf8]{{inputenc}}")?;
    writeln!(out, "\\usepackage{{lmodern,textcomp,array,longtable}}")?;
    if parts.iter().any(|(_, exhibit)| matches!(exhibit, Exhibit::Drawing(_))) {
        writeln!(out, "\\usepackage{{tikz}}")?;
    }
    writeln!(out, "\\usepackage[paperwidth={width:.0}pt,paperheight={height:.0}pt,margin={MARGIN}pt]{{geometry}}")?;
    writeln!(out, "\\begin{{document}}")?;
    for (title, exhibit) in parts {
        // A long table would otherwise leave its title alone at the foot of a page.
        writeln!(out, "\\par\\penalty0\\ifdim\\dimexpr\\pagegoal-\\pagetotal<90pt\\newpage\\fi")?;
        writeln!(out, "\\section*{{{}}}", escaped(title).replace('~', " "))?;
        match exhibit {
            Exhibit::Drawing(drawing) if can_be_drawn(drawing) => write_drawing(drawing, out)?,
            _ => with_table(exhibit, |table| write_table(table, out))?,
        }
    }
    writeln!(out, "\\end{{document}}")
}

/// The width of each column, and that of the longest row that has none.
fn widths(table: &Table) -> (Vec<f64>, f64) {
    // A sign set as mathematics is about twice as wide as a letter.
    let characters = |own: char| match escaped(&own.to_string()) {
        spelt if spelt.contains("U+") => 8,
        spelt if spelt.starts_with('$') => 2,
        _ => 1,
    };
    let width = |text: &str| {
        text.chars().map(|own| if own.is_ascii() { 1 } else { characters(own) }).sum::<usize>() as f64 * CHARACTER
    };
    let mut widths = vec![0.0; table.columns.len()];
    let mut longest_line = 0.0;
    for row in table.header().into_iter().chain(table.rows()) {
        match row.shape {
            Shape::Columns => {
                widths.iter_mut().zip(fields(&row)).for_each(|(own, field)| *own = width(&field).max(*own).min(LARGEST))
            }
            Shape::Flow => {
                longest_line =
                    (width(&table.text(&row)) + width("  ") * row.indent.min(DEEPEST_INDENT) as f64).max(longest_line)
            }
        }
    }
    (widths, longest_line)
}

fn width(table: &Table) -> f64 {
    let (columns, longest_line) = widths(table);
    columns.iter().map(|width| width + COLUMN_GAP).sum::<f64>().max(longest_line + COLUMN_GAP)
}

/// The columns are given their widths, which spares the second run that `longtable` otherwise needs.
fn write_table(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let column =
        |(column, width): (&Column, f64)| format!("w{{{}}}{{{width:.0}pt}}", if column.right { 'r' } else { 'l' });
    let columns: Vec<String> = if has_columns(table) {
        table.columns.iter().zip(widths(table).0).map(column).collect()
    } else {
        vec!["l".to_owned()]
    };
    let count = columns.len();
    let line = |row: &Row| match row.shape {
        Shape::Columns => fields(row).iter().take(count).map(|field| escaped(field)).collect::<Vec<_>>().join(" & "),
        Shape::Flow => {
            let indent = "~~".repeat(row.indent.min(DEEPEST_INDENT));
            let text = format!("\\rlap{{{indent}{}}}", escaped(table.text(row).trim_end()));
            if count > 1 { format!("\\multicolumn{{{count}}}{{l}}{{{text}}}") } else { text }
        }
    };
    let rule = if table.frozen.is_some() { "|" } else { "" };
    writeln!(out, "{{\\small\\ttfamily\n\\begin{{longtable}}[l]{{{}}}", columns.join(rule))?;
    table.header().iter().try_for_each(|header| writeln!(out, "{} \\\\ \\hline \\endhead", line(header)))?;
    table.rows().try_for_each(|row| writeln!(out, "{} \\\\", line(&row)))?;
    writeln!(out, "\\end{{longtable}}}}")
}

fn scale(drawing: &Drawing) -> f64 {
    drawing.size.unwrap_or_default().into_iter().map(|length| LARGEST / length).fold(SCALE, f64::min)
}

fn write_drawing(drawing: &Drawing, out: &mut dyn Write) -> io::Result<()> {
    let scale = scale(drawing);
    let at = |[x, y]: Point| format!("({:.1}pt,{:.1}pt)", x * scale, -y * scale);
    let font = format!("\\ttfamily\\fontsize{{{0:.2}}}{{{0:.2}}}\\selectfont", FONT_SIZE * scale);
    writeln!(out, "\\noindent\\begin{{tikzpicture}}[>=stealth,inner sep=0pt,font={font}]")?;
    for edge in &drawing.edges {
        let points: Vec<String> = edge.points.iter().copied().map(at).collect();
        writeln!(out, "\\draw{} {};", if edge.has_head { "[->]" } else { "" }, points.join(" -- "))?;
        if let Some((text, place)) = &edge.label {
            writeln!(out, "\\node at {} {{{}}};", at(*place), escaped(text))?;
        }
    }
    for node in &drawing.nodes {
        let [width, height] = node.size.map(|length| length * scale);
        let shape = match node.outline {
            Outline::Bare => String::new(),
            Outline::Box => "draw,".to_owned(),
            Outline::Pill => format!("draw,rounded corners={:.1}pt,", height / 2.0),
            Outline::Circle => "draw,circle,".to_owned(),
            Outline::DoubleCircle => "draw,circle,double,double distance=1.5pt,".to_owned(),
        };
        let label = if let [only] = &node.lines[..] { escaped(&only.text) } else { String::new() };
        let size = format!("minimum width={width:.1}pt,minimum height={height:.1}pt");
        writeln!(out, "\\node[{shape}{size}] at {} {{{label}}};", at(node.centre))?;
        for (line, place, _) in node.line_places().filter(|(.., is_centred)| !is_centred) {
            writeln!(out, "\\node[anchor=mid west] at {} {{{}}};", at(place), escaped(&line.text))?;
        }
    }
    writeln!(out, "\\end{{tikzpicture}}")
}
