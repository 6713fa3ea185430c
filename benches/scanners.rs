//! Cuts texts by random Flex files, beside the scanners that Flex writes for them. Needs `flex` and `cc`.

use std::fs::File;
use std::path::Path;
use std::process::Command;

use fastrand::Rng;

const FILES: usize = 300;
const TEXTS_FOR_EACH: usize = 10;
const RULES: usize = 8;
const CONDITIONS: [&str; 3] = ["INITIAL", "SHARED", "ALONE"];
const NAMES: [&str; 3] = ["first", "two-words", "LAST_1"];
const TEXT_CHARACTERS: &[u8] = b"aaabbbccAB01 \n\n+.\"";
const ATOMS: &str = r#"a a b b c A 0 . \n \x41 \141 \. \+ \" "ab" "a+" "\n" "" [ab] [a-c] [^a] [^b\n] []a] [a-] [+."]
    [[:alpha:]] [[:digit:][:space:]] [^[:alnum:]] [a-c]{-}[b] [a]{+}[01]"#;

/// Each match is printed with its token and its length. The count stops a scanner that never moves on.
const PROLOGUE: &str = r#"%{
#include <stdio.h>
static int matches;
#define YY_USER_ACTION { if (++matches > 200) exit(0); printf("\n%d ", (int) yyleng); }
#define ECHO
enum { T0 = 1, T1, T2, T3, T4, T5, T6, T7 };
%}
%option noyywrap
%s SHARED
%x ALONE
"#;
const EPILOGUE: &str = r#"%%
int main(void) { for (int n = 0, token; n < 200 && (token = yylex()); n++) printf("T%d", token - 1); }
"#;

/// A token's name and its length.
type Cut = (String, usize);

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.l");
    let mut rng = Rng::with_seed(1);
    let mut compared = 0;
    let mut cuts = 0;
    let mut dangerous = 0;
    while compared < FILES {
        let specification = specification(&mut rng);
        std::fs::write(&file, &specification).unwrap();
        // Flex itself says that it may cut these wrongly.
        if build_with_flex(&file).contains("dangerous trailing context") {
            dangerous += 1;
            continue;
        }
        for _ in 0..TEXTS_FOR_EACH {
            let text = text(&mut rng);
            let (ours, is_endless) = our_cuts(&file, &text);
            let mut theirs = cuts_of_flex(&file, &text);
            if is_endless {
                assert_eq!(theirs.len(), 200, "{specification}\n{text:?}");
                theirs.truncate(ours.len());
            }
            assert_eq!(ours, theirs, "{specification}\n{text:?}");
            cuts += ours.len();
        }
        compared += 1;
    }
    println!("{compared} random files cut {TEXTS_FOR_EACH} texts each as Flex does, in {cuts} matches");
    println!("{dangerous} more were left out, in which Flex warns of dangerous trailing context");
}

/// Returns Flex's warnings.
fn build_with_flex(file: &Path) -> String {
    let code = file.with_extension("c");
    let flex = Command::new("flex").arg("-o").args([&code, file]).output().expect("flex runs");
    let said = String::from_utf8_lossy(&flex.stderr).into_owned();
    assert!(flex.status.success(), "{said}{}", std::fs::read_to_string(file).unwrap());
    let mut compiler = Command::new("cc");
    assert!(compiler.args(["-w", "-o"]).args([file.with_extension("exe"), code]).status().expect("cc runs").success());
    said
}

fn cuts_of_flex(file: &Path, text: &str) -> Vec<Cut> {
    let input = file.with_extension("txt");
    std::fs::write(&input, text).unwrap();
    let output = Command::new(file.with_extension("exe")).stdin(File::open(input).unwrap()).output().unwrap();
    let cut = |line: &str| {
        let (length, token) = line.split_once(' ')?;
        Some((if token.is_empty() { "skip" } else { token }.to_owned(), length.parse().ok()?))
    };
    String::from_utf8(output.stdout).unwrap().lines().filter_map(cut).collect()
}

/// Up to the first place where the scanner would never move on, and whether there is one.
fn our_cuts(file: &Path, text: &str) -> (Vec<Cut>, bool) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_slanglab"));
    let output = command.args(["regex", "--format", "json", "--scan", text, "--file"]).arg(file).output().unwrap();
    let facts: serde_json::Value = serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    let tokens = facts["tokens"].as_array().unwrap();
    let cut = |token: &serde_json::Value| Some((token["token"].as_str()?.to_owned(), token["lexeme"].as_str()?.len()));
    let cuts: Vec<Cut> = tokens.iter().map_while(cut).collect();
    let is_endless = cuts.len() < tokens.len();
    (cuts, is_endless)
}

fn text(rng: &mut Rng) -> String {
    (0..rng.usize(1..40)).map(|_| char::from(*rng.choice(TEXT_CHARACTERS).unwrap())).collect()
}

fn specification(rng: &mut Rng) -> String {
    let mut text = PROLOGUE.to_owned();
    text += pick(rng, &["", "", "", "%option caseless\n"]);
    // A definition may use those below it.
    for (index, name) in NAMES.iter().enumerate() {
        text += &format!("{name}  {}\n", pattern(rng, 2, &NAMES[index + 1..]));
    }
    text += "%%\n";
    for number in 0..RULES {
        text += &rule(rng, number, text.ends_with("|\n"));
    }
    text + EPILOGUE
}

fn rule(rng: &mut Rng, number: usize, follows_bar: bool) -> String {
    let conditions = pick(rng, &["", "", "", "<SHARED>", "<ALONE>", "<INITIAL,ALONE>", "<*>"]);
    let anchor = if rng.usize(..6) == 0 { "^" } else { "" };
    let head = pattern(rng, 2, &NAMES);
    let context = match rng.usize(..8) {
        0 => "$".to_owned(),
        1 => format!("/{}", pattern(rng, 1, &NAMES)),
        _ => String::new(),
    };
    // After `$`, Flex runs `YY_USER_ACTION` twice for the action `|`, which would count the match twice.
    let action = Some(action(rng, number)).filter(|own| own != "|" || context != "$").unwrap_or_default();
    let rule = format!("{anchor}{head}{context}\t{action}\n");
    // Flex takes no brace of a scope after the action `|`.
    let can_be_scope = !conditions.is_empty() && !follows_bar && !rule.ends_with("|\n");
    if can_be_scope && rng.bool() { format!("{conditions}{{\n  {rule}}}\n") } else { format!("{conditions}{rule}") }
}

/// The last rule returns a token, so that the others are not named after their lines.
fn action(rng: &mut Rng, number: usize) -> String {
    let condition = pick(rng, &CONDITIONS);
    match rng.usize(if number + 1 == RULES { 4..8 } else { 0..8 }) {
        0 => "|".to_owned(),
        1 => pick(rng, &["", ";", "{ /* return T0; */ }", "(void) \"} return\";"]).to_owned(),
        2 | 3 => format!("BEGIN({condition});"),
        4 => format!("{{ BEGIN {condition};\n  (void) '}}';\n  return (T{number}); }}"),
        _ => format!("return T{number};"),
    }
}

fn pattern(rng: &mut Rng, depth: usize, names: &[&str]) -> String {
    let inner = |rng: &mut Rng| pattern(rng, depth - 1, names);
    match rng.usize(if depth == 0 { 0..3 } else { 0..10 }) {
        0 if !names.is_empty() => format!("{{{}}}", pick(rng, names)),
        0..3 => pick(rng, &ATOMS.split_whitespace().chain(["\" \"", "\\ b", "[ b]"]).collect::<Vec<_>>()).to_owned(),
        3 | 4 => inner(rng) + &inner(rng),
        5 => format!("{}|{}", inner(rng), inner(rng)),
        6 => format!("({}{})", pick(rng, &["", "?i:", "?s:", "?-i:"]), inner(rng)),
        7 => inner(rng) + pick(rng, &["*", "+", "?"]),
        _ => format!("({}){}", inner(rng), pick(rng, &["*", "+", "?", "{2}", "{1,3}", "{2,}"])),
    }
}

fn pick<'a>(rng: &mut Rng, options: &[&'a str]) -> &'a str {
    options[rng.usize(..options.len())]
}
