//! The programs in `samples/`, built into the binary.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    pub file_name: &'static str,
    pub title_key: &'static str,
    pub text: &'static str,
}

macro_rules! sample {
    ($file_name:literal, $title_key:literal) => {
        Sample { file_name: $file_name, title_key: $title_key, text: include_str!(concat!("../samples/", $file_name)) }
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
