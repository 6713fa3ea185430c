//! Slides as one HTML file. Each frame's panels are an SVG, which scales to any screen or paper.

use std::io::{self, Write};

use super::excerpt::{Excerpt, Line, ROW_HEIGHT};
use super::frame::{Body, Frame, HEADING_SIZE};
use super::layout::STAGE;
use crate::base::messages::{Locale, Piece};
use crate::export::markup::escaped;
use crate::export::picture::{self, CURRENT, CURRENT_EDGE, FONT_FAMILY, LIT, colour};
use crate::views::kit::drawing::{CHARACTER_WIDTH, FONT_SIZE, Look};
use crate::views::kit::table::{COLUMN_GAP, Cell, Shape, Style};

const STYLE: &str = include_str!("../../../assets/templates/slides.css");
const SCRIPT: &str = include_str!("../../../assets/templates/slides.js");
/// The pixels of a slide to the style sheet's `rem`.
const REM: f64 = 20.0;
const RULE: &str = "#d8dce4";

pub fn write_start(title: &str, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">", locale.tag())?;
    writeln!(out, "<meta name=\"viewport\" content=\"width=device-width\">\n<link rel=\"icon\" href=\"data:,\">")?;
    writeln!(out, "<title>{}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>", escaped(title))
}

pub fn write_end(out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<script>\n{SCRIPT}</script>\n</body>\n</html>")
}

pub fn write_frame(title: &str, frame: &Frame, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<section>\n<header><h1>{}</h1><span>{}</span></header>", escaped(title), escaped(&frame.step))?;
    write_stage(frame, out)?;
    let size = frame.caption_size(locale) / REM;
    let piece = |Piece { text, is_code, is_value }| match (is_code, is_value) {
        (true, _) => format!("<code>{}</code>", escaped(&text)),
        (false, true) => format!("<b>{}</b>", escaped(&text)),
        (false, false) => escaped(&text),
    };
    let caption: String = frame.caption.pieces(locale).into_iter().map(piece).collect();
    writeln!(out, "<p style=\"font-size: {size}rem\">{caption}</p>\n</section>")
}

pub fn write_stage(frame: &Frame, out: &mut dyn Write) -> io::Result<()> {
    let [width, height] = STAGE;
    writeln!(
        out,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" font-family=\"{FONT_FAMILY}\" \
         font-size=\"{FONT_SIZE}\">\n<rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>"
    )?;
    for card in &frame.cards {
        let ([x, y], [width, height]) = (card.room.body().corner, card.room.body().size);
        let font = format!("font-family=\"Inter, system-ui, sans-serif\" font-size=\"{HEADING_SIZE}\"");
        let (baseline, ink) = (y - 8.0, colour(Style::Dim));
        writeln!(out, "<text x=\"{x}\" y=\"{baseline}\" {font} fill=\"{ink}\">{}</text>", escaped(&card.title))?;
        let place = format!("x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"");
        // An inner `svg` cuts off what lies outside it.
        writeln!(out, "<svg {place} viewBox=\"0 0 {:.2} {:.2}\">", width / card.zoom, height / card.zoom)?;
        match &card.body {
            Body::Table(excerpt) => write_table(excerpt, width / card.zoom, out)?,
            Body::Figure(figure) => picture::write_shapes(&figure.drawing, &figure.look, out)?,
        }
        writeln!(out, "</svg>\n<rect {place} rx=\"3\" fill=\"none\" stroke=\"{RULE}\"/>")?;
    }
    writeln!(out, "</svg>")
}

fn write_table(excerpt: &Excerpt, width: f64, out: &mut dyn Write) -> io::Result<()> {
    // Where each column's padding starts, and where the last ends.
    let mut edges = vec![0.0];
    for column in &excerpt.columns {
        edges.push(edges[edges.len() - 1] + (column.width + COLUMN_GAP) as f64 * CHARACTER_WIDTH);
    }
    let mut rules = String::new();
    for (number, line) in excerpt.header.iter().chain(&excerpt.lines).enumerate() {
        let top = number as f64 * ROW_HEIGHT;
        write_marks(line, top, width, &edges, out)?;
        if number > 0 && (line.starts_card || (number == 1 && excerpt.header.is_some())) {
            rules += &format!("M0 {top}H{width:.1}");
        }
        let baseline = top + ROW_HEIGHT / 2.0 + 0.36 * FONT_SIZE;
        if line.shape == Shape::Flow {
            write_text(&line.cells, [CHARACTER_WIDTH, baseline], false, out)?;
            continue;
        }
        for ((cell, column), edge) in line.cells.iter().zip(&excerpt.columns).zip(edges.windows(2)) {
            let x = if column.right { edge[1] - CHARACTER_WIDTH } else { edge[0] + CHARACTER_WIDTH };
            write_text(std::slice::from_ref(cell), [x, baseline], column.right, out)?;
        }
    }
    let height = excerpt.extent()[1] as f64 * ROW_HEIGHT;
    let between = edges.iter().take(excerpt.columns.len()).skip(1).filter(|_| excerpt.is_grid);
    rules.extend(between.map(|edge| format!("M{edge:.1} 0V{height}")));
    writeln!(out, "<path d=\"{rules}\" stroke=\"{RULE}\" stroke-width=\".6\"/>")
}

/// The current row has a bar as well as a colour, and the current cell an outline.
fn write_marks(line: &Line, top: f64, width: f64, edges: &[f64], out: &mut dyn Write) -> io::Result<()> {
    let mut band = |x: f64, width: f64, paint: String| {
        writeln!(out, "<rect x=\"{x:.1}\" y=\"{top}\" width=\"{width:.1}\" height=\"{ROW_HEIGHT}\" {paint}/>")
    };
    match line.look {
        Look::Current => {
            band(0.0, width, format!("fill=\"{CURRENT}\""))?;
            band(0.0, 2.5, format!("fill=\"{CURRENT_EDGE}\""))?;
        }
        Look::Lit => band(0.0, width, format!("fill=\"{LIT}\""))?,
        Look::Plain | Look::Hidden => {}
    }
    line.current_cell.into_iter().try_for_each(|cell| {
        band(edges[cell], edges[cell + 1] - edges[cell], format!("fill=\"{CURRENT}\" stroke=\"{CURRENT_EDGE}\""))
    })
}

fn write_text(cells: &[Cell], [x, y]: [f64; 2], ends_there: bool, out: &mut dyn Write) -> io::Result<()> {
    if cells.iter().all(|cell| cell.text.trim().is_empty()) {
        return Ok(());
    }
    let span = |cell: &Cell| {
        let stroke = if cell.style == Style::Struck { " text-decoration=\"line-through\"" } else { "" };
        format!("<tspan fill=\"{}\"{stroke}>{}</tspan>", colour(cell.style), escaped(&cell.text))
    };
    let anchor = if ends_there { " text-anchor=\"end\"" } else { "" };
    let spans: String = cells.iter().filter(|cell| !cell.text.is_empty()).map(span).collect();
    writeln!(out, "<text x=\"{x:.1}\" y=\"{y:.1}\"{anchor} xml:space=\"preserve\">{spans}</text>")
}
