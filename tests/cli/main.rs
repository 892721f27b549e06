//! The program as scripts use it.

#[cfg(unix)]
mod browser;
mod brute_force;
mod key;
mod lattice;
mod layers;
#[cfg(unix)]
mod lift;
mod manual;
mod real_data;
mod releases;
mod safety;
mod selection;
mod translation;
mod treebanks;
mod trees;

use brute_force::{Dictionary, Found, Row, table};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A folder to run the program in.
struct Desk(tempfile::TempDir);

impl Desk {
    fn empty() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// With the sample's tables, and `lexicon.ron` imported from them.
    fn with_sample() -> Self {
        let desk = Self::empty();
        desk.write("sample.ron", include_str!("../../sample_lexicons/sample.ron"));
        for name in ["frames", "thesaurus", "nouns"] {
            desk.run(&format!("export sample.ron --format {name} -o {name}.tsv"));
        }
        desk.import();
        desk
    }

    fn import(&self) {
        self.run("import --frames frames.tsv --thesaurus thesaurus.tsv --nouns nouns.tsv -o lexicon.ron");
    }

    /// Copies files of the real data here.
    fn fetch(&self, folder: &str, names: &[&str]) {
        let folder = framewright::bench::data(folder).unwrap();
        for name in names {
            std::fs::copy(folder.join(name), self.path(name)).unwrap();
        }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, text: &str) {
        std::fs::write(self.path(name), text).unwrap();
    }

    fn attempt(&self, arguments: &str) -> Result<String, String> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_framewright"));
        let command = command
            .args(arguments.split_whitespace())
            .current_dir(self.0.path())
            .env("FRAMEWRIGHT_CACHE", env!("CARGO_TARGET_TMPDIR"))
            .env_remove("DISPLAY")
            .env_remove("WAYLAND_DISPLAY");
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }

    #[track_caller]
    fn run(&self, arguments: &str) -> String {
        self.attempt(arguments).unwrap()
    }

    fn rows(&self, arguments: &str) -> Vec<Row> {
        table(&self.run(arguments))
    }
}

fn related_pairs(dictionary: &Dictionary) -> Vec<Found> {
    let frames = &dictionary.frames;
    let pairs = frames.iter().enumerate().flat_map(|(place, a)| frames[..place].iter().map(move |b| (a, b)));
    // Related words begin alike, but for the forms of する and くる. Testing that first saves minutes.
    let is_near = |a: &str, b: &str| {
        a.chars().next() == b.chars().next()
            || [a, b].iter().all(|verb| verb.starts_with(['す', 'さ', 'で', 'く', 'こ']))
    };
    let pairs = pairs.filter(|(a, b)| {
        is_near(&a.verb, &b.verb) && Dictionary::same_part_of_speech(a, b) && dictionary.related(a, b)
    });
    pairs.filter_map(|(a, b)| dictionary.analyse(a, b)).collect()
}

/// The best three unrelated bases of one frame.
fn distant_pairs(dictionary: &Dictionary, derived: &brute_force::Frame) -> Vec<Found> {
    let bases = dictionary
        .frames
        .iter()
        .filter(|base| Dictionary::same_part_of_speech(base, derived) && !dictionary.related(base, derived));
    let mut found: Vec<_> = bases
        .filter_map(|base| dictionary.analyse(base, derived))
        .filter(|found| found.derived == derived.id)
        .collect();
    found.sort_by_key(|found| (-(found.score * 1e6).round() as i64, found.base.clone()));
    found.truncate(3);
    found
}

#[track_caller]
fn assert_agrees(rows: &[Row], expected: Vec<Found>) {
    let score = |row: &Row| row["score"].parse::<f64>().unwrap();
    assert!(rows.is_sorted_by(|a, b| score(a) >= score(b)));
    let mut listed: HashMap<_, _> =
        rows.iter().map(|row| (["base", "derived", "mapping"].map(|column| row[column].clone()), score(row))).collect();
    assert!(!expected.is_empty() && listed.len() == rows.len());
    for Found { base, derived, mapping, score } in expected {
        let key = [base, derived, mapping];
        assert!(
            listed.remove(&key).is_some_and(|listed| (listed - score).abs() < 1e-6),
            "{key:?} should score {score}"
        );
    }
    assert!(listed.is_empty(), "brute force does not find {listed:?}");
}

#[test]
fn both_scopes_agree_with_brute_force_on_the_sample() {
    let desk = Desk::with_sample();
    // The brute force knows the rules of Japanese only.
    let frames = desk.read("frames.tsv");
    let japanese = frames.split_inclusive('\n').filter(|row| !row.split('\t').any(|cell| ["en", "zh"].contains(&cell)));
    desk.write("frames.tsv", &japanese.collect::<String>());
    desk.import();
    let dictionary = Dictionary::read(desk.0.path());
    assert_agrees(&desk.rows("candidates lexicon.ron --rank paper"), related_pairs(&dictionary));
    let distant = dictionary.frames.iter().flat_map(|frame| distant_pairs(&dictionary, frame));
    assert_agrees(
        &desk.rows("candidates lexicon.ron --rank paper --scope all"),
        distant.chain(related_pairs(&dictionary)).collect(),
    );
}

#[test]
fn judging_and_folding_change_the_file_but_not_its_export() {
    let desk = Desk::with_sample();
    desk.write(
        "verdicts.tsv",
        "base\tderived\tmapping\tverdict\nakeru-1\taku-1\t1>0 2>1\tok\nsasou-1\tsasou-2\t1>1 2>2 3>0\tnone\n",
    );
    desk.run("judge lexicon.ron verdicts.tsv --annotator first");
    let verdicts = desk.rows("export lexicon.ron --format verdicts");
    let verdicts: Vec<_> =
        verdicts.iter().map(|row| ["verdict", "annotator", "status"].map(|column| &row[column][..])).collect();
    assert_eq!(verdicts, [["ok", "first", "folded"], ["none", "first", "rejected"]]);

    desk.run("fold lexicon.ron --min-score 3");
    let rows = desk.rows("candidates lexicon.ron --rank paper");
    let unreviewed: Vec<_> = rows.iter().filter(|row| row["status"] == "unreviewed").collect();
    assert!(
        unreviewed.len() > 30
            && unreviewed.iter().all(|row| row["verdict"].is_empty() && row["score"].parse::<f64>().unwrap() >= 3.0)
    );
    assert_eq!(rows.iter().filter(|row| row["status"] == "rejected").count(), 1);
    assert_eq!(desk.run("export lexicon.ron --format frames"), desk.read("frames.tsv"));
}

#[test]
fn a_failure_names_file_line_and_cause_and_changes_nothing() {
    let desk = Desk::with_sample();
    let (lexicon, frames) = (desk.read("lexicon.ron"), desk.read("frames.tsv"));
    let cut: String = lexicon.split_inclusive('\n').take(200).collect();
    desk.write("cut.ron", &cut);
    desk.write("bad.tsv", "frame\tverb\tmarkers\na\t開く\tが\nb\t\tが\n");
    desk.write(
        "sheet.tsv",
        "base\tderived\tmapping\tverdict\nakeru-1\taku-1\t1>0 2>1\tok\nakeru-1\tnobody\t1>0 2>1\tok\n",
    );
    desk.write("label.tsv", &desk.read("sheet.tsv").replace("nobody\t1>0 2>1\tok", "aku-1\t1>1 2>0\tyes"));
    for (arguments, message) in [
        ("import --frames bad.tsv -o lexicon.ron", "bad.tsv, line 3: the “verb” cell is empty"),
        ("import --frames frames.tsv -o frames.tsv", "cannot be the output too"),
        ("import --frames missing.tsv -o lexicon.ron", "missing.tsv: cannot read it"),
        ("judge lexicon.ron sheet.tsv", "sheet.tsv, line 3: there is no frame “nobody”"),
        ("judge lexicon.ron label.tsv", "label.tsv, line 3: “yes” is not a verdict"),
        ("export lexicon.ron --format frames -o lexicon.ron", "a .ron file is a lexicon"),
        ("export lexicon.ron --format frames -o nowhere/frames.tsv", "cannot write it"),
        ("fold cut.ron", "cut.ron, line 201"),
        ("candidates frames.tsv", "A table must be imported"),
        ("lexicon.ron", "--help"),
    ] {
        let error = desk.attempt(arguments).unwrap_err();
        assert!(error.contains(message), "{arguments}: {error}");
    }
    assert_eq!([desk.read("lexicon.ron"), desk.read("frames.tsv"), desk.read("cut.ron")], [lexicon, frames, cut]);
}

#[test]
fn the_library_opens_exports_and_saves() {
    let desk = Desk::with_sample();
    let lexicon = framewright::Lexicon::open(desk.path("sample.ron")).unwrap();
    assert_eq!(
        (lexicon.frame_count(), lexicon.frames_table()),
        (framewright::Lexicon::sample().frame_count(), desk.read("frames.tsv"))
    );
    lexicon.save(desk.path("copy.ron")).unwrap();
    assert_eq!(desk.read("copy.ron"), desk.read("sample.ron"));
    let error = framewright::Lexicon::open(desk.path("frames.tsv")).unwrap_err();
    assert_eq!(error.diagnostics()[0].file.file_name(), Some(Path::new("frames.tsv").as_os_str()));
}

#[test]
fn check_lists_problems_with_codes_and_fails_only_if_strict() {
    let desk = Desk::with_sample();
    // Their glosses are all that tells these two senses apart.
    let is_twin =
        |row: &Row| ["code", "frame", "other"].map(|column| &row[column]) == ["duplicate-frame", "matsu-1", "matsu-2"];
    desk.write("twins.ron", &desk.read("sample.ron").replace("[\"await\"]", "[\"wait for\"]"));
    assert!(desk.rows("check twins.ron").iter().any(is_twin));

    let rows = desk.rows("check sample.ron");
    assert!(!rows.iter().any(is_twin));
    assert!(rows.iter().any(|row| row["code"] == "restriction-mismatch" && row["repairs"].contains("Generalise both")));
    assert!(desk.attempt("check sample.ron --strict").unwrap_err().contains(&format!("{} problems", rows.len())));
}
