//! Files that an earlier release wrote, each with what that release exported from it.
//!
//! `tests/fixtures/release-1` is from commit ccc5367. Its content is model-written. Never edit it.

use super::*;

const LEXICONS: [&str; 4] = ["reviewed", "merged", "every-field", "edited-lift"];

fn fixture(lexicon: &str, name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/release-1").join(lexicon).join(name);
    std::fs::read_to_string(path).unwrap()
}

fn desk_with(lexicon: &str) -> Desk {
    let desk = Desk::empty();
    desk.write("lexicon.ron", &fixture(lexicon, "lexicon.ron"));
    desk
}

#[track_caller]
fn check_export(format: &str, name: &str) {
    for lexicon in LEXICONS {
        let exported = desk_with(lexicon).run(&format!("export lexicon.ron --format {format}"));
        assert_eq!(exported, fixture(lexicon, name), "{lexicon}/{name}");
    }
}

#[test]
fn they_export_the_same_tables() {
    for format in ["frames", "verdicts", "thesaurus", "nouns"] {
        check_export(format, &format!("{format}.tsv"));
    }
}

#[test]
fn they_export_the_same_page() {
    check_export("html", "export.html");
}

#[test]
fn they_export_the_same_lift() {
    check_export("lift", "export.lift");
}

#[test]
fn saving_them_again_keeps_every_line() {
    let content = |text: &str| -> Vec<String> {
        text.lines().filter(|line| !line.starts_with("  format:")).map(str::to_owned).collect()
    };
    for lexicon in LEXICONS {
        let desk = desk_with(lexicon);
        framewright::Lexicon::open(desk.path("lexicon.ron")).unwrap().save(desk.path("again.ron")).unwrap();
        assert_eq!(content(&desk.read("again.ron")), content(&desk.read("lexicon.ron")), "{lexicon}");
    }
}
