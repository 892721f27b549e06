//! Tests on a real dictionary. They are ignored by default, and fail if asked for without their data.

use super::*;
use std::collections::HashSet;

fn folder() -> PathBuf {
    let data = std::env::var_os("FRAMEWRIGHT_DATA").expect("set FRAMEWRIGHT_DATA to the folder that holds ja-valency");
    let folder = Path::new(&data).join("ja-valency");
    assert!(folder.join("frames.tsv").exists(), "{} has no frames.tsv", folder.display());
    folder
}

fn shared(name: &str) -> Vec<Row> {
    table(&std::fs::read_to_string(folder().join(name)).unwrap())
}

fn imported() -> Desk {
    let desk = Desk::empty();
    for name in ["frames.tsv", "thesaurus.tsv", "nouns.tsv"] {
        desk.write(name, &std::fs::read_to_string(folder().join(name)).unwrap());
    }
    desk.import();
    desk
}

/// The dictionary authors' verb classes and roles.
struct Key {
    /// For each frame and slot: class, role and markers.
    slots: HashMap<(String, String), (String, String, HashSet<String>)>,
    frames: usize,
}

impl Key {
    fn read() -> Self {
        let place = |row: &Row| (row["frame"].clone(), row["slot"].clone());
        let frames = shared("frames.tsv");
        let markers: HashMap<_, _> = frames
            .iter()
            .map(|row| (place(row), row["markers"].split('|').map(String::from).collect::<HashSet<_>>()))
            .collect();
        let slots = shared("key.tsv")
            .iter()
            .map(|row| (place(row), (row["class"].clone(), row["role"].clone(), markers[&place(row)].clone())))
            .collect();
        Self { slots, frames: frames.iter().filter(|row| row["slot"] == "1").count() }
    }

    /// The frames share a class, mapped slots share their roles, and a slot is deleted or changes its marking.
    fn is_valid(&self, row: &Row) -> bool {
        let slot = |frame: &str, number: &str| &self.slots[&(row[frame].clone(), number.to_owned())];
        let steps: Vec<_> = row["mapping"].split(' ').map(|step| step.split_once('>').unwrap()).collect();
        let pairs: Vec<_> = steps
            .iter()
            .filter(|step| step.1 != "0")
            .map(|(from, to)| (slot("base", from), slot("derived", to)))
            .collect();
        let changes =
            pairs.len() < steps.len() || pairs.iter().any(|(a, b)| !a.2.is_subset(&b.2) && !b.2.is_subset(&a.2));
        changes && pairs.iter().all(|(a, b)| a.0 == b.0 && a.1 == b.1)
    }

    /// Over the best link of each derived frame, for this share of the frames.
    fn precision(&self, rows: &[Row], share: f64) -> f64 {
        let (size, mut seen) = ((self.frames as f64 * share).round(), HashSet::new());
        rows.iter()
            .filter(|row| seen.insert(&row["derived"]))
            .take(size as usize)
            .filter(|row| self.is_valid(row))
            .count() as f64
            / size
    }
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_papers_ranking_agrees_with_brute_force_and_has_its_known_precision() {
    let rows = imported().rows("candidates lexicon.ron --rank paper");
    assert_agrees(&rows, related_pairs(&Dictionary::read(&folder())));
    let precision = Key::read().precision(&rows, 0.025);
    assert!((0.39..0.47).contains(&precision), "{precision}");
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn scope_all_agrees_with_brute_force_on_every_300th_frame() {
    let dictionary = Dictionary::read(&folder());
    let chosen: Vec<_> = dictionary.frames.iter().step_by(300).collect();
    let mut rows = imported().rows("candidates lexicon.ron --rank paper --scope all");
    rows.retain(|row| row["paradigm"] == "cognitive" && chosen.iter().any(|frame| frame.id == row["derived"]));
    assert_agrees(&rows, chosen.iter().flat_map(|frame| distant_pairs(&dictionary, frame)).collect());
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_folded_dictionary_exports_every_cell_that_was_imported() {
    let desk = imported();
    let flat = desk.run("export lexicon.ron --format frames");
    desk.run("fold lexicon.ron");
    assert!(desk.read("lexicon.ron").matches("Alternation(").count() > 1000);
    assert_eq!(desk.run("export lexicon.ron --format frames"), flat);
    let sorted = |mut rows: Vec<Row>| {
        rows.sort_by_cached_key(|row| (row["frame"].clone(), row["slot"].clone()));
        rows
    };
    assert!(sorted(table(&flat)) == sorted(shared("frames.tsv")));
}
