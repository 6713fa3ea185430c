//! Which closer belongs to which opener, when they do not come out even.
//!
//! The pairing with the fewest mistakes wins, and of those the one that agrees best with the indentation.

use super::draft::Draft;

/// The cost of a closer that is missing, left over or the wrong word. Bad indentation costs far less.
const MISTAKE: u32 = 100;
const MISALIGNED: u32 = 1;
/// The best pairing takes cubic time, so it is sought only among this many words.
const MAX_UNSETTLED: usize = 120;

/// A construct that has a closer.
#[derive(Debug)]
pub struct Construct {
    pub opener: &'static str,
    /// The word between its heading and its statements, if it has a heading.
    pub body_word: Option<&'static str>,
    pub closer: &'static str,
}

/// A list of statements, by the word that opens it.
#[derive(Clone, Copy, Debug)]
pub struct Part {
    pub kind: PartKind,
    /// An `ELSE` closes one part and opens the next.
    pub opener: usize,
    pub closer: Option<usize>,
}

#[derive(Clone, Copy, Debug)]
pub enum PartKind {
    Main(&'static Construct),
    Else(&'static Construct),
    /// Braces, or a `BEGIN` and `END`, where the language needs none.
    Group,
}

#[derive(Clone, Copy)]
enum Mark {
    /// With the index of the part.
    Opens(usize),
    /// With the index of the word.
    Closes(usize),
}

pub struct Pairing {
    /// In the order in which they open.
    pub parts: Vec<Part>,
    /// The closers that close nothing.
    pub leftovers: Vec<usize>,
}

/// Nothing if too much is amiss.
pub fn pair(draft: &Draft) -> Option<Pairing> {
    let (parts, marks) = marks(draft);
    let mut pairer = Pairer { draft, pairing: Pairing { parts, leftovers: Vec::new() } };
    let mut unsettled = pairer.settle(marks, 0);
    if unsettled.len() > MAX_UNSETTLED {
        unsettled = pairer.settle(unsettled, MISTAKE - 1);
    }
    (unsettled.len() <= MAX_UNSETTLED).then(|| pairer.pair_at_least_cost(&unsettled))
}

fn marks(draft: &Draft) -> (Vec<Part>, Vec<Mark>) {
    let constructs = draft.language.habits.constructs;
    let (mut parts, mut marks) = (Vec::new(), Vec::new());
    for (at, word) in draft.words.iter().enumerate() {
        let is_group = word.is("{") || (word.is("begin") && starts_group(draft, at));
        let kind = match constructs.iter().find(|construct| word.is_own(&[construct.opener])) {
            _ if is_group => Some(PartKind::Group),
            _ if word.is_own(&["else"]) => Some(PartKind::Else(&constructs[0])),
            construct => construct.map(PartKind::Main),
        };
        if word.is_own(&super::phrases::CLOSERS) {
            marks.push(Mark::Closes(at));
        }
        if let Some(kind) = kind {
            marks.push(Mark::Opens(parts.len()));
            parts.push(Part { kind, opener: at, closer: None });
        }
    }
    (parts, marks)
}

/// Whether a `begin` stands where a statement would, and not at the start of a program or a procedure.
fn starts_group(draft: &Draft, at: usize) -> bool {
    let is_in_heading = |own| draft.word(own).is_own(&["if", "while", "for"]);
    let heading = (0..at).rev().take(60).take_while(|&own| !draft.word(own).is_own(&[";", "begin"]));
    draft.before(at).is_some_and(|before| before.is_own(&["then", "else", "do", "repeat"]))
        || (draft.word(at).is_own(&["begin"]) && heading.into_iter().any(is_in_heading))
}

struct Pairer<'a> {
    draft: &'a Draft<'a>,
    pairing: Pairing,
}

impl Pairer<'_> {
    /// Pairs the neighbours that cost no more than `most`, and returns the rest.
    fn settle(&mut self, marks: Vec<Mark>, most: u32) -> Vec<Mark> {
        let mut unsettled: Vec<Mark> = Vec::new();
        for mark in marks {
            match unsettled.pop_if(|last| self.cost(*last, mark).is_some_and(|cost| cost <= most)) {
                Some(opener) => self.link(opener, mark),
                None => unsettled.push(mark),
            }
        }
        unsettled
    }

    /// `best[from][to]` is the least cost of the marks `from..to`, with the partner that the first then has.
    fn pair_at_least_cost(mut self, marks: &[Mark]) -> Pairing {
        let count = marks.len();
        let mut best = vec![vec![(0, None); count + 1]; count + 1];
        for from in (0..count).rev() {
            for to in from + 1..=count {
                let alone = (self.cost_alone(marks[from]) + best[from + 1][to].0, None);
                let with = |partner: usize| {
                    let cost = self.cost(marks[from], marks[partner])?;
                    Some((cost + best[from + 1][partner].0 + best[partner + 1][to].0, Some(partner)))
                };
                best[from][to] = (from + 1..to).filter_map(with).fold(alone, std::cmp::min);
            }
        }
        let mut stretches = vec![(0, count)];
        while let Some((from, to)) = stretches.pop() {
            match (best[from][to].1, marks.get(from).filter(|_| from < to)) {
                (Some(partner), Some(&opener)) => {
                    self.link(opener, marks[partner]);
                    stretches.extend([(partner + 1, to), (from + 1, partner)]);
                }
                (None, Some(&mark)) => {
                    self.pairing.leftovers.extend(if let Mark::Closes(word) = mark { Some(word) } else { None });
                    stretches.push((from + 1, to));
                }
                (_, None) => {}
            }
        }
        self.pairing
    }

    fn link(&mut self, opener: Mark, closer: Mark) {
        if let (Mark::Opens(part), Mark::Closes(word)) = (opener, closer) {
            self.pairing.parts[part].closer = Some(word);
        }
    }

    /// A closer too many before an `ELSE` is likelier than an `ELSE` with no `IF`.
    fn cost_alone(&self, mark: Mark) -> u32 {
        let is_else = matches!(mark, Mark::Closes(at) if self.draft.word(at).is("else"));
        MISTAKE + 2 * MISALIGNED * u32::from(is_else)
    }

    /// Nothing for two that cannot be a pair.
    fn cost(&self, opener: Mark, closer: Mark) -> Option<u32> {
        let (Mark::Opens(index), Mark::Closes(at)) = (opener, closer) else { return None };
        let (draft, part) = (self.draft, self.pairing.parts[index]);
        let (opener, closer) = (draft.word(part.opener), draft.word(at));
        let is_right = match part.kind {
            PartKind::Main(_) if closer.is("else") => opener.is("if").then_some(true)?,
            PartKind::Group => closer.is(if opener.is("{") { "}" } else { "end" }).then_some(true)?,
            PartKind::Main(construct) | PartKind::Else(construct) => (closer.is(construct.closer)
                || !closer.is_any(&["else", "until"]))
            .then_some(closer.is(construct.closer))?,
        };
        let ends_program_early = draft.word(at + 1).is(".") && index > 0;
        let layout = u32::from(opener.indent != closer.indent) + 2 * u32::from(ends_program_early);
        Some(if is_right { 0 } else { MISTAKE } + MISALIGNED * layout)
    }
}
