//! `slanglab regex`

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::ArgMatches;
use serde_json::{Map, Value, json};

use super::output::Output;
use super::study::{self, parts};
use super::{Context, Exit, complain};
use crate::automata::scan::{Outcome, Scan};
use crate::automata::specification::SKIPPED;
use crate::base::messages::{Locale, msg};
use crate::base::progress::Progress;
use crate::base::source::Source;
use crate::export::{Format, Part};
use crate::views::automata::{Automata, AutomataStudy, AutomataTopic as Topic, meant};
use crate::views::kit::study::Study;
use crate::views::kit::view::{Choice, Field, View};

/// What `--show` can name.
pub const PARTS: [(&str, Topic); 14] = [
    ("nfa", Topic::Nfa),
    ("nfa-table", Topic::Nfa),
    ("nfa-steps", Topic::Nfa),
    ("dfa", Topic::Dfa),
    ("dfa-table", Topic::Dfa),
    ("dfa-steps", Topic::Dfa),
    ("minimal", Topic::Minimal),
    ("minimal-table", Topic::Minimal),
    ("minimal-steps", Topic::Minimal),
    ("strings", Topic::Nfa),
    ("run", Topic::Test),
    ("pairs", Topic::Compare),
    ("tokens", Topic::Scanner),
    ("rules", Topic::Scanner),
];

pub fn regex(context: &Context, matches: &ArgMatches) -> io::Result<Exit> {
    let (path, locale) = (matches.get_one::<PathBuf>("file").map(PathBuf::as_path), context.locale);
    let typed =
        || Ok(crate::base::source::encoding::clean(matches.get_one::<String>("expression").map_or("", String::as_str)));
    let read = || path.map_or_else(typed, |path| study::read(context, path, false));
    let (output, text) = match Output::new(context, matches, path).and_then(|output| Ok((output, read()?))) {
        Ok(both) => both,
        Err(exit) => return Ok(exit),
    };
    let mut view = request(context, matches);
    let study = AutomataStudy::new(Arc::new(Source::new(text)), path.unwrap_or(Path::new("")), &view);
    study::report_problems(&study, path.unwrap_or(Path::new(&locale.text("cli-expression").to_lowercase())), locale);
    let Some(automata) = &study.automata else { return Ok(Exit::BadInput) };
    let strings: Vec<&str> = matches.get_many::<String>("match").into_iter().flatten().map(String::as_str).collect();
    if let Some(first) = strings.first() {
        view.fields.insert(Field::Input, as_in_field(automata, first));
        view.fields.insert(Field::Strings, strings.iter().map(|own| as_in_field(automata, own) + "\n").collect());
    }
    study.work(&Progress::default(), &|| {});
    let scan = matches.contains_id("scan").then(|| study.scan(&view)).flatten();
    let problems = [
        automata.minimal.get().and_then(|minimal| Some(minimal.as_ref().err()?.message())),
        automata.other.get().and_then(|other| other.as_ref().err().cloned()).filter(|_| matches.contains_id("compare")),
        scan.clone().and_then(Result::err),
    ];
    if let Some(problem) = problems.into_iter().flatten().next() {
        return Ok(complain(Exit::BadInput, &problem, locale));
    }
    let scan = scan.and_then(Result::ok);
    let exit = if scan.iter().flat_map(|scan| &scan.lexemes).any(|lexeme| lexeme.outcome.is_error()) {
        Exit::BadInput
    } else {
        Exit::Success
    };
    let part = |name: &str| {
        PARTS
            .iter()
            .filter(|(own, _)| *own == name)
            .flat_map(|&(_, topic)| parts(&study, &view, topic as usize, &[name]))
            .collect::<Vec<Part>>()
    };
    let parts = match (matches.get_one::<&'static str>("show"), output.format.unwrap_or_default()) {
        (Some(name), _) => part(name),
        (None, Format::Json) => return output.write_json(exit, &json(automata, &strings, scan.as_deref(), &view)),
        (None, Format::Csv) => part(if scan.is_some() { "tokens" } else { "minimal-table" }),
        (None, Format::Svg | Format::Png | Format::Dot) => part("minimal"),
        (None, _) => {
            let asked = [("strings", !strings.is_empty()), ("tokens", scan.is_some())]
                .into_iter()
                .filter(|(_, is_asked)| *is_asked);
            let names = ["nfa-table", "dfa-table", "minimal-table"].into_iter().chain(asked.map(|(name, _)| name));
            let compared =
                matches.contains_id("compare").then(|| study::conclusion(&study, &view, Topic::Compare as usize));
            names.flat_map(part).chain(compared.flatten()).collect()
        }
    };
    if parts.is_empty() {
        return Ok(complain(Exit::Usage, &msg!("cli-no-such-part"), locale));
    }
    output.write_parts(exit, &crate::base::source::abridged(study.source().text(), 60), &parts)
}

/// The options as the window would hold them.
fn request(context: &Context, matches: &ArgMatches) -> View {
    let mut view = study::view(context.locale);
    view.choices.extend(matches.get_flag("plus-is-union").then_some((Choice::PlusIsUnion, Choice::ON)));
    view.choices.extend(matches.get_one::<usize>("on-error").map(|&recovery| (Choice::ScanRecovery, recovery)));
    view.fields.insert(Field::Other, matches.get_one::<String>("compare").cloned().unwrap_or_default());
    view.fields.extend(matches.get_one::<String>("scan").map(|text| (Field::Text, text.clone())));
    view
}

/// A string of `--match` as the window would hold it. `\n` is a line end unless the text has backslashes to match.
fn as_in_field(automata: &Automata, string: &str) -> String {
    let string = if automata.mentions('\\') { string.to_owned() } else { string.replace("\\n", "\n") };
    let is_a_letter = string.parse().is_ok_and(|only| automata.mentions(only)) && meant(&string).is_empty();
    let escape = if is_a_letter { "\\" } else { "" };
    escape.to_owned() + &string.replace('\\', "\\\\").replace('\n', "\\n")
}

fn json(automata: &Automata, strings: &[&str], scan: Option<&Scan>, view: &View) -> Value {
    let matches: Map<_, _> = strings
        .iter()
        .map(|&text| (text.to_owned(), json!(automata.rule_for(&meant(&as_in_field(automata, text))).is_some())))
        .collect();
    let mut value = json!({
        "nfa": {"states": automata.nfa.state_count()},
        "dfa": {"states": automata.subsets.get().and_then(|own| Some(own.as_ref().ok()?.members.len()))},
        "minimal": {"states": automata.minimal.get().and_then(|own| Some(own.as_ref().ok()?.members.len()))},
        "matches": matches,
    });
    if let Some(Ok((_, comparison))) = automata.other.get() {
        let (text, is_first) = comparison.difference().unzip();
        value["compare"] = json!({"equal": comparison.are_equal, "string": text, "in_first": is_first});
    }
    if let Some((scan, text)) = scan.zip(view.fields.get(&Field::Text)) {
        let rules = &automata.specification.rules;
        let name = |outcome| match outcome {
            Outcome::Rule(rule) => {
                Some(rules.get(rule).and_then(|own| own.name.text(Locale::English)).unwrap_or_default())
            }
            Outcome::Unmatched => Some(SKIPPED[0].to_owned()),
            Outcome::Error | Outcome::Endless(_) => None,
        };
        let tokens = scan
            .lexemes
            .iter()
            .map(|lexeme| json!({"token": name(lexeme.outcome), "lexeme": text[lexeme.range.clone()]}));
        value["tokens"] = tokens.collect();
    }
    value
}
