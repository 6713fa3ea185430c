use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::Entry;

use super::*;

/// Each key with the variables that its wording uses.
fn entries(locale: Locale) -> BTreeMap<String, BTreeSet<String>> {
    let resource = fluent_syntax::parser::parse(locale.catalogue()).unwrap();
    let messages =
        resource.body.iter().filter_map(|entry| if let Entry::Message(message) = entry { Some(message) } else { None });
    let variables = |tree: String| {
        tree.split("VariableReference { id: Identifier { name: \"")
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap().to_owned())
            .collect()
    };
    messages.map(|message| (message.id.name.to_owned(), variables(format!("{:?}", message.value)))).collect()
}

fn source_text(folder: &Path) -> String {
    let read = |path: std::path::PathBuf| {
        if path.is_dir() { source_text(&path) } else { std::fs::read_to_string(path).unwrap() }
    };
    std::fs::read_dir(folder).unwrap().map(|entry| read(entry.unwrap().path())).collect()
}

#[test]
fn spanish_has_every_english_message_with_the_same_values() {
    let (english, spanish) = (entries(Locale::English), entries(Locale::Spanish));
    assert!(english["name-undeclared-near"].contains("meant"));
    for key in english.keys().chain(spanish.keys()) {
        assert_eq!(english.get(key), spanish.get(key), "{key}");
    }
}

#[test]
fn each_wording_reads_alone_as_it_does_in_the_whole_file() {
    for locale in Locale::ALL {
        for entry in fluent_syntax::parser::parse(locale.catalogue()).unwrap().body {
            let Entry::Message(whole) = entry else { continue };
            let key = whole.id.name;
            let alone = locale.wordings().bundle(key).unwrap().get_message(key).unwrap().value();
            assert_eq!(alone, whole.value.as_ref(), "{key}");
            assert!(!["MessageReference", "TermReference"].iter().any(|kind| format!("{alone:?}").contains(kind)));
        }
    }
}

#[test]
fn the_code_uses_every_message_and_no_other() {
    let (catalogue, code) = (entries(Locale::English), source_text(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")));
    let unused: Vec<_> = catalogue.keys().filter(|key| !code.contains(&format!("\"{key}\""))).collect();
    assert_eq!(unused, [""; 0]);
    let families: BTreeSet<&str> = catalogue.keys().filter_map(|key| key.split('-').next()).collect();
    let is_key = |text: &&str| {
        text.split_once('-').is_some_and(|(family, rest)| families.contains(family) && !rest.is_empty())
            && text.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit() || byte == b'-')
    };
    // A panel's name on the command line is its key without the family.
    let is_known = |key: &str| catalogue.contains_key(key) || catalogue.contains_key(&format!("{}-{key}", "part"));
    let missing: BTreeSet<&str> = code.split('"').filter(is_key).filter(|key| !is_known(key)).collect();
    assert_eq!(missing, BTreeSet::new());
}

#[test]
fn counts_agree_with_their_nouns_and_lists_are_joined() {
    assert_eq!(msg!("status-errors", count = 1usize).text(Locale::Spanish), "1 error");
    assert_eq!(msg!("status-errors", count = 2usize).text(Locale::Spanish), "2 errores");
    let any = Argument::AnyOf(vec![msg!("term-name"), msg!("term-number"), msg!("term-string")]);
    assert_eq!(msg!("term-value", text = any).text(Locale::English), "a name, a number or a string");
}
