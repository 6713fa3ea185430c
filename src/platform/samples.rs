//! The programs, grammars and automata that the Samples menu offers, built into the binary.

use crate::base::messages::Locale;

/// A line for each phrase in a comment or a string of a sample: the English, an arrow, the Spanish.
const SPANISH_PHRASES: &str = include_str!("../../assets/messages/samples.es.txt");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    pub file_name: &'static str,
    pub title_key: &'static str,
    pub text: &'static str,
}

impl Sample {
    pub fn text_in(self, locale: Locale) -> String {
        let phrases = if locale == Locale::Spanish { SPANISH_PHRASES } else { "" };
        let pairs = phrases.lines().filter_map(|line| line.split_once(" → "));
        pairs.fold(self.text.to_owned(), |text, (english, spanish)| text.replace(english, spanish))
    }
}

macro_rules! sample {
    ($file_name:literal, $title_key:literal) => {
        sample!("samples/", $file_name, $title_key)
    };
    ($folder:literal, $file_name:literal, $title_key:literal) => {
        Sample {
            file_name: $file_name,
            title_key: $title_key,
            text: include_str!(concat!("../../", $folder, $file_name)),
        }
    };
}

/// What the window opens with. It reads no input, so Play runs it to the end.
pub const WELCOME: Sample = sample!("squares.slg", "sample-squares");

pub const SAMPLES: [Sample; 15] = [
    sample!("sum.slg", "sample-sum"),
    sample!("largest.slg", "sample-largest"),
    sample!("operators.slg", "sample-operators"),
    sample!("primes.slg", "sample-primes"),
    WELCOME,
    sample!("factorial.slg", "sample-factorial"),
    sample!("shadowing.slg", "sample-shadowing"),
    sample!("links.slg", "sample-links"),
    sample!("slips.slg", "sample-slips"),
    sample!("misnamed.slg", "sample-misnamed"),
    sample!("wasteful.slg", "sample-wasteful"),
    sample!("digits.tny", "sample-digits"),
    sample!("collatz.tny", "sample-collatz"),
    sample!("stumbles.tny", "sample-stumbles"),
    sample!("countdown.tm", "sample-countdown"),
];

/// The workspace opens with the first.
pub const GRAMMARS: [Sample; 13] = [
    sample!("samples/grammars/", "expressions.grammar", "sample-expressions"),
    sample!("samples/grammars/", "predictive.grammar", "sample-predictive"),
    sample!("samples/grammars/", "ambiguous.grammar", "sample-ambiguous"),
    sample!("samples/grammars/", "dangling-else.grammar", "sample-dangling-else"),
    sample!("samples/grammars/", "untidy.grammar", "sample-untidy"),
    sample!("samples/grammars/", "assignments.grammar", "sample-assignments"),
    sample!("samples/grammars/", "needs-lr1.grammar", "sample-needs-lr1"),
    sample!("samples/grammars/", "micro.grammar", "sample-micro"),
    sample!("samples/grammars/", "lists.grammar", "sample-lists"),
    sample!("samples/grammars/", "arithmetic.ebnf", "sample-arithmetic"),
    sample!("samples/grammars/", "calculator.y", "sample-calculator"),
    sample!("assets/grammars/", "slang.ebnf", "sample-slang-grammar"),
    sample!("assets/grammars/", "tiny.ebnf", "sample-tiny-grammar"),
];

/// The workspace opens with the first.
pub const AUTOMATA: [Sample; 10] = [
    sample!("samples/automata/", "ends-in-abb.regex", "sample-ends-in-abb"),
    sample!("samples/automata/", "identifier.regex", "sample-identifier"),
    sample!("samples/automata/", "comment.regex", "sample-comment"),
    sample!("samples/automata/", "decimal.regex", "sample-decimal"),
    sample!("samples/automata/", "explosion.regex", "sample-explosion"),
    sample!("samples/automata/", "guesser.fa", "sample-guesser"),
    sample!("samples/automata/", "numbers.lex", "sample-numbers"),
    sample!("samples/automata/", "conditions.l", "sample-conditions"),
    sample!("assets/tokens/", "slang.lex", "sample-slang-tokens"),
    sample!("assets/tokens/", "tiny.lex", "sample-tiny-tokens"),
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compiler::pipeline::{Options, SourceKind, compile};

    #[test]
    fn every_sample_has_its_spanish_and_every_phrase_its_sample() {
        let all = [&SAMPLES[..], &GRAMMARS, &AUTOMATA].concat();
        for sample in &all {
            assert_eq!(sample.text_in(Locale::English), sample.text);
            assert_ne!(sample.text_in(Locale::Spanish).lines().next(), sample.text.lines().next());
        }
        for line in SPANISH_PHRASES.lines() {
            let (english, _) = line.split_once(" → ").unwrap();
            assert!(all.iter().any(|sample| sample.text.contains(english)), "{english}");
        }
    }

    #[test]
    fn a_program_has_the_same_problems_in_spanish() {
        for sample in SAMPLES {
            let options =
                Options { kind: SourceKind::of(sample.file_name.as_ref(), sample.text), ..Options::default() };
            let [english, spanish] =
                Locale::ALL.map(|locale| compile(sample.text_in(locale), options).diagnostics.tally());
            assert_eq!(english, spanish, "{}", sample.file_name);
        }
    }
}
