//! Slides for Beamer: tables as `tabular` and drawings as TikZ, each put in its room.

use std::io::{self, Write};

use super::excerpt::{Excerpt, Line, ROW_HEIGHT};
use super::frame::{Body, CAPTION_HEIGHT, CAPTION_SPACING, Card, Frame, HEADING_SIZE};
use super::layout::STAGE;
use crate::base::messages::{Locale, Piece};
use crate::export::latex::write_needs;
use crate::export::latex_figures::{CURRENT, LIT, write_shapes};
use crate::export::latex_text::escaped;
use crate::export::manner::Manner;
use crate::export::picture::colour;
use crate::views::kit::drawing::{CHARACTER_WIDTH, FONT_SIZE, Look, Point};
use crate::views::kit::table::{Cell, Shape, Style};

/// From a slide's pixels to TeX's points, on Beamer's paper of 160 by 90 mm.
const POINT: f64 = 0.35;
/// LaTeX's code font is narrower than the one that the panels are measured in.
const CODE_SCALE: f64 = 1.1;
/// Between the panels and the caption.
const GAP: f64 = 12.0;
/// A longer word of a caption may be broken.
const LONGEST_WORD: usize = 24;

pub fn write_start(manner: Manner, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    let needs = ["\\usepackage{lmodern,textcomp,array,colortbl,adjustbox}", "\\usepackage{tikz}"];
    write_needs("\\documentclass[aspectratio=169]{beamer}", &needs, manner, locale, out)?;
    if !manner.is_fragment {
        writeln!(out, "\\setbeamertemplate{{navigation symbols}}{{}}\n\\setbeamerfont{{frametitle}}{{size=\\small}}")?;
        writeln!(out, "\\setbeamersize{{text margin left=6mm,text margin right=6mm}}\n\\begin{{document}}")?;
    }
    Ok(())
}

pub fn write_end(manner: Manner, out: &mut dyn Write) -> io::Result<()> {
    if manner.is_fragment { Ok(()) } else { writeln!(out, "\\end{{document}}") }
}

/// The whole shrinks to the frame of a theme that leaves it less room.
pub fn write_frame(title: &str, frame: &Frame, locale: Locale, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\n\\begin{{frame}}[t]{{{}\\hspace{{0pt plus 1filll}}{}}}", words(title), words(&frame.step))?;
    writeln!(out, "\\begin{{adjustbox}}{{max width=\\linewidth,max totalheight=\\dimexpr\\textheight-32pt\\relax}}")?;
    let [width, height] = [STAGE[0], STAGE[1] + GAP + CAPTION_HEIGHT];
    writeln!(out, "\\setlength{{\\unitlength}}{{{POINT}pt}}\\begin{{picture}}({width},{height})(0,-{height})")?;
    frame.cards.iter().try_for_each(|card| write_card(card, out))?;
    let piece = |Piece { text, is_code, is_value }| match (is_code, is_value) {
        (true, _) => format!("\\texttt{{{}}}", words(&text)),
        (false, true) => format!("\\textbf{{{}}}", words(&text)),
        (false, false) => words(&text),
    };
    let caption: String = frame.caption.pieces(locale).into_iter().map(piece).collect();
    let size = frame.caption_size(locale);
    put([0.0, STAGE[1] + GAP], [width, CAPTION_HEIGHT], out, |out| {
        let font = font(size, size * CAPTION_SPACING);
        writeln!(out, "\\parbox{{{:.1}pt}}{{{font}\\raggedright {caption}\\par}}%", width * POINT)
    })?;
    writeln!(out, "\\end{{picture}}\n\\end{{adjustbox}}\n\\end{{frame}}")
}

fn write_card(card: &Card, out: &mut dyn Write) -> io::Result<()> {
    let body = card.room.body();
    put(card.room.corner, card.room.size, out, |out| {
        let title = coloured(Style::Dim, words(&card.title));
        writeln!(out, "{}\\strut{title}%", font(HEADING_SIZE, 1.3 * HEADING_SIZE))
    })?;
    put(body.corner, body.size, out, |out| match &card.body {
        Body::Table(excerpt) => write_table(excerpt, card.zoom, out),
        Body::Figure(figure) => write_shapes(&figure.drawing, &figure.look, card.zoom * POINT, out),
    })
}

/// Sets something from a corner, and shrinks it if LaTeX's fonts make it larger than it was measured to be.
fn put(
    [x, y]: Point,
    size: Point,
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let [width, height] = size.map(|length| length * POINT);
    let limits = format!("max width={width:.1}pt,max totalheight={height:.1}pt");
    writeln!(out, "\\put({x},-{y}){{\\makebox(0,0)[lt]{{\\adjustbox{{{limits}}}{{%")?;
    write(out)?;
    writeln!(out, "\\unskip}}}}}}")
}

/// An empty last column takes what a line across the columns needs beyond them.
fn write_table(excerpt: &Excerpt, zoom: f64, out: &mut dyn Write) -> io::Result<()> {
    let character = CHARACTER_WIDTH * zoom * POINT;
    let rule = if excerpt.is_grid { "|" } else { "" };
    let columns: Vec<&str> = excerpt.columns.iter().map(|column| if column.right { "r" } else { "l" }).collect();
    writeln!(
        out,
        "\\ttfamily{}\\setlength{{\\tabcolsep}}{{{character:.1}pt}}%",
        font(CODE_SCALE * FONT_SIZE * zoom, ROW_HEIGHT * zoom)
    )?;
    writeln!(out, "\\setlength{{\\arrayrulewidth}}{{.1pt}}\\begin{{tabular}}{{{}l}}", columns.join(rule))?;
    if let Some(header) = &excerpt.header {
        writeln!(out, "{} \\\\ \\hline", row(header, excerpt))?;
    }
    for (number, line) in excerpt.lines.iter().enumerate() {
        let rule = if line.starts_card && number > 0 { "\\hline " } else { "" };
        writeln!(out, "{rule}{} \\\\", row(line, excerpt))?;
    }
    writeln!(out, "\\end{{tabular}}%")
}

fn row(line: &Line, excerpt: &Excerpt) -> String {
    let fill = match line.look {
        Look::Current => format!("\\rowcolor{{{CURRENT}}}"),
        Look::Lit => format!("\\rowcolor{{{LIT}}}"),
        Look::Plain | Look::Hidden => String::new(),
    };
    let text = |cell: &Cell| coloured(cell.style, escaped(&cell.text));
    if line.shape == Shape::Flow {
        let text: String = line.cells.iter().map(text).collect();
        return format!("{fill}\\multicolumn{{{}}}{{l}}{{{text}}}", excerpt.columns.len() + 1);
    }
    let cell = |(index, cell): (usize, &Cell)| {
        let mark = if line.current_cell == Some(index) { "\\cellcolor{orange!50}" } else { "" };
        format!("{mark}{} & ", text(cell))
    };
    fill + &line.cells.iter().enumerate().map(cell).collect::<String>()
}

fn coloured(style: Style, text: String) -> String {
    match style {
        _ if text.is_empty() => text,
        Style::Plain => text,
        _ => format!("\\textcolor[HTML]{{{}}}{{{text}}}", colour(style)[1..].to_uppercase()),
    }
}

fn font(size: f64, spacing: f64) -> String {
    format!("\\fontsize{{{:.1}}}{{{:.1}}}\\selectfont ", size * POINT, spacing * POINT)
}

/// Text that may be broken into lines.
fn words(text: &str) -> String {
    let word = |word: &str| {
        let letters: Vec<char> = word.chars().collect();
        let pieces = letters.chunks(LONGEST_WORD).map(|piece| escaped(&piece.iter().collect::<String>()));
        pieces.collect::<Vec<_>>().join("\\allowbreak{}")
    };
    text.split(' ').map(word).collect::<Vec<_>>().join(" ")
}
