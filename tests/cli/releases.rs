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

/// Format 2 reads more of the LIFT entries that `edited-lift` keeps, so that one exports more than it did.
const WITHOUT_LIFT_ENTRIES: [&str; 3] = ["reviewed", "merged", "every-field"];

fn export(lexicon: &str, format: &str) -> String {
    desk_with(lexicon).run(&format!("export lexicon.ron --format {format}"))
}

#[test]
fn they_export_the_same_tables() {
    for lexicon in LEXICONS {
        for format in ["verdicts", "thesaurus", "nouns"] {
            assert_eq!(export(lexicon, format), fixture(lexicon, &format!("{format}.tsv")), "{lexicon}/{format}");
        }
    }
    for lexicon in WITHOUT_LIFT_ENTRIES {
        assert_eq!(export(lexicon, "frames"), fixture(lexicon, "frames.tsv"), "{lexicon}");
    }
}

#[test]
fn a_lift_import_keeps_its_cells_and_gains_columns_and_its_subsense() {
    let table = export("edited-lift", "frames");
    let (subsenses, rows): (Vec<&str>, Vec<&str>) = table.lines().partition(|row| row.contains("ruin"));
    let old_table = fixture("edited-lift", "frames.tsv");
    assert_eq!((subsenses.len(), rows.len()), (1, old_table.lines().count()));
    for (row, old) in rows.iter().zip(old_table.lines()) {
        assert!(row.starts_with(&format!("{old}\t")), "{row}");
    }
}

#[test]
fn their_pages_lose_no_word() {
    let words = |page: &str| -> Vec<String> {
        let entries = page.split("<main>").nth(1).unwrap().split("</main>").next().unwrap();
        let texts = entries.split('<').filter_map(|tag| Some(tag.split_once('>')?.1));
        texts.flat_map(|text| text.split(|c: char| !c.is_alphanumeric())).map(str::to_owned).collect()
    };
    for lexicon in WITHOUT_LIFT_ENTRIES {
        let new = words(&export(lexicon, "html"));
        // A slot with no restriction used to say so.
        for word in words(&fixture(lexicon, "export.html")).iter().filter(|&word| word != "anything") {
            assert!(new.contains(word), "{lexicon}: {word}");
        }
    }
}

/// Without the attributes that start like this and hold a GUID.
fn without_guids(text: &str, start: &str) -> String {
    const LENGTH_OF_GUID: usize = 36;
    let mut parts = text.split(start);
    let first = parts.next().unwrap().to_owned();
    parts.fold(first, |text, part| text + &part[LENGTH_OF_GUID + 1..])
}

#[test]
fn they_export_the_same_lift_with_guids() {
    let comparable = |text: &str| {
        let text = without_guids(&text.replace("<sense id=", "<sense guid="), " guid=\"");
        let text = text.lines().collect::<String>();
        // Dates go only to the entries of a lexicon that came from LIFT.
        let tags = text.split('>').map(|tag| tag.split(" dateCreated").next().unwrap());
        tags.collect::<Vec<_>>().join(">")
    };
    for lexicon in WITHOUT_LIFT_ENTRIES {
        assert_eq!(comparable(&export(lexicon, "lift")), comparable(&fixture(lexicon, "export.lift")), "{lexicon}");
    }
}

#[test]
fn their_edits_to_lift_go_back_in_their_languages() {
    let lift = export("edited-lift", "lift");
    let example = "<text>Ani kopa sele.</text></form><translation><form lang=\"en\"><text>The child breaks the pot.";
    assert!(lift.contains("<gloss lang=\"es\"><text>quebrar</text></gloss>") && lift.contains(example), "{lift}");
    assert!(!lift.contains("dateModified=\"2019-03-02") && lift.contains("dateModified=\"2019-03-01"), "{lift}");
}

#[test]
fn saving_them_again_keeps_every_line() {
    let content = |text: &str| -> Vec<String> {
        text.lines().filter(|line| !line.starts_with("  format:")).map(str::to_owned).collect()
    };
    for lexicon in WITHOUT_LIFT_ENTRIES {
        let desk = desk_with(lexicon);
        framewright::Lexicon::open(desk.path("lexicon.ron")).unwrap().save(desk.path("again.ron")).unwrap();
        assert_eq!(content(&desk.read("again.ron")), content(&desk.read("lexicon.ron")), "{lexicon}");
    }
}
