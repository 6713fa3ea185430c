//! Regular expressions as trees, whichever notation they were written in.

use super::characters::CharSet;
use crate::base::diagnostic::Mistake;
use crate::base::index::index_type;
use crate::base::messages::msg;
use crate::base::progress::MAX_STATES;
use crate::base::source::Span;

pub const MAX_NESTING: usize = 256;

index_type!(RegexId for Regex);

#[derive(Clone, Debug)]
pub struct Regex {
    pub kind: RegexKind,
    pub span: Span,
    depth: usize,
    /// Its characters, if all its strings are one character long.
    characters: Option<CharSet>,
}

#[derive(Clone, Debug)]
pub enum RegexKind {
    /// `ε`
    Empty,
    /// `∅` is the set with no characters.
    Set(CharSet),
    Sequence(Vec<RegexId>),
    Union(Vec<RegexId>),
    Star(RegexId),
    Plus(RegexId),
    Optional(RegexId),
    Times(RegexId, usize),
    /// All the other strings.
    Complement(RegexId),
}

/// Expressions and their parts. A named one is shared by all its uses.
#[derive(Clone, Debug, Default)]
pub struct Regexes {
    pub nodes: Vec<Regex>,
}

impl Regexes {
    pub fn characters(&self, id: RegexId) -> Option<&CharSet> {
        self.nodes[id].characters.as_ref()
    }

    pub fn add(&mut self, kind: RegexKind, span: Span) -> Result<RegexId, Mistake> {
        let (parts, characters) = match &kind {
            // With nothing to join, the part itself will do.
            RegexKind::Sequence(parts) | RegexKind::Union(parts) if parts.len() == 1 => return Ok(parts[0]),
            &RegexKind::Times(inner, 1) => return Ok(inner),
            RegexKind::Times(_, 0) => return self.add(RegexKind::Empty, span),
            RegexKind::Empty => (&[][..], None),
            RegexKind::Set(set) => (&[][..], Some(set.clone())),
            RegexKind::Sequence(parts) => (&parts[..], None),
            RegexKind::Union(sides) => {
                let sets: Option<Vec<_>> = sides.iter().map(|&side| self.characters(side)).collect();
                (&sides[..], sets.map(CharSet::union))
            }
            RegexKind::Star(inner)
            | RegexKind::Plus(inner)
            | RegexKind::Optional(inner)
            | RegexKind::Complement(inner)
            | RegexKind::Times(inner, _) => (std::slice::from_ref(inner), None),
        };
        let depth = parts.iter().map(|&part| self.nodes[part].depth + 1).max().unwrap_or(0);
        // A pair of parentheses can hold a union, a sequence and a repetition.
        if depth > 3 * MAX_NESTING {
            return Err((span, msg!("notation-too-deep", limit = MAX_NESTING)));
        }
        self.nodes.push(Regex { kind, span, depth, characters });
        Ok(RegexId::new(self.nodes.len() - 1))
    }

    /// From `least` to `most` times over, or with no `most` any number of times more.
    pub fn counted(&mut self, inner: RegexId, (least, most): Bounds, span: Span) -> Result<RegexId, Mistake> {
        let needed = self.add(RegexKind::Times(inner, least), span)?;
        let more = match most {
            Some(most) if most == least => return Ok(needed),
            Some(most) => {
                let optional = self.add(RegexKind::Optional(inner), span)?;
                self.add(RegexKind::Times(optional, most - least), span)?
            }
            None => self.add(RegexKind::Star(inner), span)?,
        };
        self.add(RegexKind::Sequence(vec![needed, more]), span)
    }
}

/// The least, and the most if there is one.
pub type Bounds = (usize, Option<usize>);

/// Of a count such as `3`, `2,5` or `2,`.
pub fn bounds(written: &str) -> Option<Bounds> {
    let count = |text: &str| text.trim().parse::<usize>().ok().filter(|&count| count <= MAX_STATES);
    let (least, most) = written.split_once(',').unwrap_or((written, written));
    let least = count(least)?;
    let most = if most.trim().is_empty() { None } else { Some(count(most).filter(|&own| own >= least)?) };
    Some((least, most))
}
