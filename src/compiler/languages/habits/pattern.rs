//! The patterns in a table of habits. Their parts have spaces between them, and none is tried a second way.
//!
//! | Part | Matches |
//! |---|---|
//! | `print\|puts`, `+=`, `;?` | One of these texts, in any letter case, unless it is a declared name. `?` makes it optional |
//! | `$print`, `int\|$whole` | One of a list in [`WORDS`] |
//! | `$value`, `$value2` | A phrase of that [`Class`], which the mended text can use |
//! | `$sign:+\|-` | One of these texts, which the mended text can use |
//! | `@start`, `@after:then\|do` | A [`Place`], and no words |

use std::ops::Range;

use super::draft::Draft;
use super::names::Names;
use super::phrases::{COMPARISONS, Joints};
use crate::compiler::scanner::Category;
use crate::grammars::parser::misspelling_distance;

/// Other languages' words for one thing.
const WORDS: [(&str, &str); 4] = [
    (
        "$print",
        "print|println|printf|puts|writeln|echo|output|display|console.log|system.out.println|system.out.print|console.writeline|escribir|imprimir|mostrar",
    ),
    ("$whole", "integer|longint|long|short|entero"),
    ("$type", "real|float|double|char|string|bool|boolean|cadena|caracter|logico"),
    ("$routine", "void|def|function|func|sub|procedimiento|funcion|función|subproceso"),
];

pub struct Pattern {
    parts: Vec<Part>,
}

type Texts = Vec<&'static str>;

enum Part {
    Text { texts: Texts, is_optional: bool },
    Phrase { name: &'static str, class: Class },
    Place(Place),
}

enum Class {
    Name,
    Variable,
    Procedure,
    /// A name that is not declared, and is not a reserved word misspelt.
    Unknown,
    /// Names with commas between them.
    Names,
    Number,
    String,
    /// A string with a `%` or a `\` in it.
    Format,
    Comparison,
    Operand,
    /// An arithmetic expression.
    Value,
    /// One of more than a single word.
    Formula,
    /// `i++`, `++i`, `i += 1` or `i = i + 1`.
    Step,
    /// A condition, with any connectives.
    Test,
    /// All that stands before the closing bracket.
    List,
    /// What is left of the statement, which may be nothing.
    Rest,
    /// What is left of the line, the lines that are indented under it, and the word that closes them.
    Block,
    /// What is left of the text, if it has a word and is no program's end.
    Tail,
    OneOf(Texts),
}

enum Place {
    /// A statement starts here.
    Start,
    /// A statement ends here.
    End,
    /// The text starts here.
    First,
    /// The text ends here.
    Last,
    /// There is no blank here.
    Joined,
    /// An operand is due.
    Operand,
    /// Neither an operand nor a name is due.
    Between,
    /// An operand has just ended.
    Operator,
    /// The statement starts with one of these.
    In(Texts),
    After(Texts),
    Before(Texts),
    NotBefore(Texts),
}

pub struct Match {
    pub words: Range<usize>,
    pub phrases: Vec<(&'static str, Range<usize>)>,
    /// The words that were matched by their text.
    pub texts: Vec<Range<usize>>,
}

/// What is due before a word.
#[derive(Clone, Copy)]
pub struct Spot {
    starts_statement: bool,
    wants_operand: bool,
}

impl Spot {
    pub fn at(draft: &Draft, at: usize) -> Self {
        Self { starts_statement: draft.starts_statement(at), wants_operand: draft.wants_operand(at) }
    }
}

impl Pattern {
    pub fn new(written: &'static str) -> Self {
        Self { parts: written.split(' ').map(Part::new).collect() }
    }

    /// A quick test, which spares most rows the whole match.
    pub fn may_start_at(&self, spot: Spot) -> bool {
        match self.parts.first() {
            Some(Part::Place(Place::Start)) => spot.starts_statement,
            Some(Part::Place(Place::Operand)) => spot.wants_operand,
            Some(Part::Place(Place::Between)) => !spot.wants_operand,
            _ => true,
        }
    }

    pub fn match_at(&self, draft: &Draft, names: &Names, start: usize) -> Option<Match> {
        let matcher = Matcher { draft, names };
        let mut found = Match { words: start..start, phrases: Vec::new(), texts: Vec::new() };
        for part in &self.parts {
            let at = found.words.end;
            match part {
                Part::Text { texts, is_optional } => {
                    let end = matcher
                        .text_end(texts, at)
                        .filter(|&end| draft.words[at..end].iter().all(|own| own.is_written()));
                    found.words.end = end.or(is_optional.then_some(at))?;
                    found.texts.extend(end.map(|end| at..end));
                }
                Part::Phrase { name, class } => {
                    found.words.end = matcher.phrase_end(class, at)?;
                    found.phrases.push((name, at..found.words.end));
                }
                Part::Place(place) => matcher.is_at(place, at).then_some(())?,
            }
        }
        Some(found)
    }
}

impl Part {
    fn new(written: &'static str) -> Self {
        let listed =
            |text: &'static str| WORDS.iter().find(|(name, _)| *name == text).map_or(text, |(_, list)| list).split('|');
        let texts =
            |list: &'static str| if list == "||" { vec![list] } else { list.split('|').flat_map(listed).collect() };
        let (name, list) = written.split_once(':').map_or((written, Vec::new()), |(name, list)| (name, texts(list)));
        let place = Self::Place;
        let phrase = |class| Self::Phrase { name, class };
        match name.trim_end_matches(|c: char| c.is_ascii_digit()) {
            "@start" => place(Place::Start),
            "@end" => place(Place::End),
            "@first" => place(Place::First),
            "@last" => place(Place::Last),
            "@joined" => place(Place::Joined),
            "@between" => place(Place::Between),
            "@operand" => place(Place::Operand),
            "@operator" => place(Place::Operator),
            "@in" => place(Place::In(list)),
            "@after" => place(Place::After(list)),
            "@before" => place(Place::Before(list)),
            "@unless" => place(Place::NotBefore(list)),
            "$name" => phrase(Class::Name),
            "$variable" => phrase(Class::Variable),
            "$procedure" => phrase(Class::Procedure),
            "$unknown" => phrase(Class::Unknown),
            "$names" => phrase(Class::Names),
            "$number" => phrase(Class::Number),
            "$string" => phrase(Class::String),
            "$format" => phrase(Class::Format),
            "$comparison" => phrase(Class::Comparison),
            "$operand" => phrase(Class::Operand),
            "$value" => phrase(Class::Value),
            "$test" => phrase(Class::Test),
            "$list" => phrase(Class::List),
            "$rest" => phrase(Class::Rest),
            "$block" => phrase(Class::Block),
            "$formula" => phrase(Class::Formula),
            "$step" => phrase(Class::Step),
            "$tail" => phrase(Class::Tail),
            "$sign" => phrase(Class::OneOf(list)),
            _ => match written.strip_suffix('?').filter(|required| !required.is_empty()) {
                Some(list) => Self::Text { texts: texts(list), is_optional: true },
                None => Self::Text { texts: texts(written), is_optional: false },
            },
        }
    }
}

struct Matcher<'a> {
    draft: &'a Draft<'a>,
    names: &'a Names,
}

impl Matcher<'_> {
    /// A text may be several words with nothing between them, as `+=` is.
    fn text_end(&self, texts: &[&str], at: usize) -> Option<usize> {
        let words = &self.draft.words[..self.draft.end()];
        let end_of = |text: &&str| {
            let (mut rest, mut end) = (*text, at);
            while !rest.is_empty() {
                let word = words.get(end).filter(|word| end == at || words[end - 1].span.end == word.span.start)?;
                let (start, after) = rest.split_at_checked(word.text.len())?;
                word.is(start).then_some(())?;
                (rest, end) = (after, end + 1);
            }
            Some(end)
        };
        texts.iter().filter_map(end_of).max().filter(|_| !self.names.is_declared(&words[at]))
    }

    fn phrase_end(&self, class: &Class, at: usize) -> Option<usize> {
        let (draft, word) = (self.draft, self.draft.word(at));
        let is_name = |at: usize| draft.word(at).category == Category::Name;
        let one_if = |fits: bool| fits.then_some(at + 1);
        match class {
            Class::Name => one_if(is_name(at)),
            Class::Variable => one_if(self.names.is_variable(word)),
            Class::Procedure => one_if(self.names.is_procedure(word)),
            Class::Unknown => one_if(is_name(at) && !self.names.is_declared(word) && !self.is_misspelling(word.text)),
            Class::Names => {
                let last = (at..).step_by(2).find(|&own| !(draft.word(own + 1).is(",") && is_name(own + 2)))?;
                is_name(at).then_some(last + 1)
            }
            Class::Number => one_if(word.category == Category::Number),
            Class::String => one_if(word.category == Category::String),
            Class::Format => one_if(word.category == Category::String && word.text.contains(['%', '\\'])),
            Class::Comparison => one_if(word.is_any(&COMPARISONS)),
            Class::Operand => draft.operand_end(at),
            Class::Value => draft.expression_end(at, Joints::Arithmetic),
            Class::Formula => draft.expression_end(at, Joints::Arithmetic).filter(|&end| end > at + 1),
            Class::Step => draft.list_end(at).filter(|&end| {
                let signs: String = (at..end).filter(|&own| !is_name(own)).map(|own| draft.word(own).text).collect();
                matches!(signs.as_str(), "++" | "+=1" | "=+1" | ":=+1")
            }),
            Class::Test => draft.expression_end(at, Joints::Logical),
            Class::List => draft.list_end(at),
            Class::Rest => draft.statement_end(at),
            Class::Block => Some(draft.block_end(at)),
            Class::Tail => {
                let tail = &draft.words[at..draft.end()];
                let has_word = || tail.iter().any(|own| own.category != Category::Symbol);
                (!tail.iter().any(|own| own.is_own(&["end"])) && has_word()).then_some(draft.end())
            }
            Class::OneOf(texts) => self.text_end(texts, at),
        }
    }

    fn is_at(&self, place: &Place, at: usize) -> bool {
        let (draft, before) = (self.draft, self.draft.before(at));
        match place {
            Place::Start => draft.starts_statement(at),
            Place::End => draft.ends_statement(at),
            Place::Operand => draft.wants_operand(at),
            Place::Between => {
                !draft.wants_operand(at)
                    && !before.is_some_and(|own| own.is_any(&["read", "call", "int", "proc", "procedure"]))
            }
            Place::First => at == 0,
            Place::Last => at == draft.end(),
            Place::Joined => before.is_some_and(|before| before.span.end == draft.word(at).span.start),
            Place::Operator => before.is_some_and(|before| before.ends_operand()),
            Place::In(texts) => draft.head(at).is_some_and(|head| head.is_any(texts)),
            Place::After(texts) => before.is_some_and(|before| before.is_own(texts)),
            Place::Before(texts) => draft.word(at).is_any(texts),
            Place::NotBefore(texts) => !draft.word(at).is_any(texts),
        }
    }

    fn is_misspelling(&self, name: &str) -> bool {
        let mut reserved = self.draft.language.lexicon.spellings(Category::Reserved);
        reserved.any(|(word, _)| misspelling_distance(name, word).is_some())
    }
}
