//! Scores each dictionary in `alternations` with weights that were fitted on the others, against its authors' links.
//! With `--write`, fits the default weights on all of them.

use framewright::bench::{Bench, Card, Review, data};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const COLUMNS: [&str; 5] = ["precision", "found", "direction", "error", "yield"];

/// Verdicts between two rankings in a replayed review.
const ROUND: usize = 20;
/// The error of the confidences is taken in this many bands.
const BANDS: usize = 10;

struct Dictionary {
    name: String,
    bench: Bench,
    key: Key,
}

fn main() -> Outcome {
    let dictionaries = read_dictionaries()?;
    let mut lessons = Vec::new();
    for Dictionary { bench, key, .. } in &dictionaries {
        lessons.push(bench.lessons(|card| key.accepts(card))?);
    }

    if std::env::args().any(|argument| argument == "--write") {
        let weights = Bench::fit_general(&Vec::from_iter(&lessons));
        std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/general-weights.tsv"), weights)?;
        return Ok(());
    }

    println!("{:20} {}", "dictionary", COLUMNS.join(", "));
    let mut means = [0.0; COLUMNS.len()];
    for (place, dictionary) in dictionaries.iter().enumerate() {
        let others: Vec<_> = lessons[..place].iter().chain(&lessons[place + 1..]).collect();
        let review = dictionary.bench.review(Some(&Bench::fit_general(&others)), true)?;
        let figures = dictionary.key.figures(review)?;
        println!("{:20} {figures:.3?}", dictionary.name);

        for (mean, figure) in means.iter_mut().zip(figures) {
            *mean += figure / dictionaries.len() as f64;
        }
    }
    println!("{:20} {means:.3?}", "mean");
    Ok(())
}

fn read_dictionaries() -> Outcome<Vec<Dictionary>> {
    let mut folders: BTreeSet<PathBuf> = BTreeSet::new();
    for entry in std::fs::read_dir(data("alternations")?)? {
        folders.insert(entry?.path());
    }

    let mut dictionaries = Vec::new();
    for folder in folders.iter().filter(|folder| folder.is_dir()) {
        dictionaries.push(Dictionary {
            name: folder.file_name().ok_or("a folder has no name")?.to_string_lossy().into(),
            bench: Bench::import_frames(&folder.join("frames.tsv"))?,
            key: Key::read(&folder.join("key.tsv"))?,
        });
    }
    Ok(dictionaries)
}

#[derive(serde::Deserialize)]
struct KeyRow {
    frame: String,
    slot: String,
    class: String,
    role: String,
    base: String,
}

/// What a dictionary's authors say of its frames.
#[derive(Default)]
struct Key {
    slots: HashMap<String, Vec<KeyRow>>,
    /// Each is a base frame and a derived frame.
    links: BTreeSet<[String; 2]>,
}

impl Key {
    fn read(path: &Path) -> Outcome<Self> {
        let mut key = Self::default();
        for row in csv::ReaderBuilder::new().delimiter(b'\t').from_path(path)?.deserialize() {
            let row: KeyRow = row?;
            if !row.base.is_empty() {
                key.links.insert([row.base.clone(), row.frame.clone()]);
            }
            key.slots.entry(row.frame.clone()).or_default().push(row);
        }
        Ok(key)
    }

    fn is_one_sense(&self, card: &Card) -> bool {
        self.slots[&card.base][0].class == self.slots[&card.derived][0].class
    }

    /// The frames are one sense, and the link maps exactly the slots that share a role. A slot may merge with those.
    fn accepts(&self, card: &Card) -> bool {
        let mut wanted = HashSet::new();
        for base in &self.slots[&card.base] {
            for derived in self.slots[&card.derived].iter().filter(|derived| derived.role == base.role) {
                wanted.insert((base.slot.as_str(), derived.slot.as_str()));
            }
        }

        let steps = card.mapping.split(' ').filter_map(|step| step.split_once('>'));
        let given: HashSet<_> = steps.filter(|&(_, to)| to != "0").collect();
        let has_a_wanted_target = |(_, to): &(&str, &str)| wanted.iter().any(|(_, target)| target == to);
        self.is_one_sense(card)
            && !wanted.is_empty()
            && wanted.is_subset(&given)
            && given.iter().all(has_a_wanted_target)
    }

    fn figures(&self, review: Review) -> Outcome<[f64; COLUMNS.len()]> {
        let cards: Vec<Card> = review.cards().collect();
        let mut derived_frames = HashSet::new();
        let best: Vec<&Card> = cards.iter().filter(|card| derived_frames.insert(&card.derived)).collect();

        let size = self.links.len() / 2;
        let valid = best.iter().take(size).filter(|card| self.accepts(card)).count();

        let found = self.found(&cards);
        let right_way = found.iter().filter(|card| self.links.contains(&[card.base.clone(), card.derived.clone()]));

        Ok([
            share(valid, size),
            share(found.len(), self.links.len()),
            share(right_way.count(), found.len()),
            self.error(&best),
            self.review_yield(review, size)?,
        ])
    }

    /// The best card of each pair of frames that the authors linked, if it is valid.
    fn found<'a>(&self, cards: &'a [Card]) -> Vec<&'a Card> {
        let mut best_of_pair = HashMap::new();
        for card in cards {
            best_of_pair.entry(unordered(&card.base, &card.derived)).or_insert(card);
        }
        let linked = self.links.iter().filter_map(|[base, derived]| best_of_pair.get(&unordered(base, derived)));
        linked.copied().filter(|card| self.accepts(card)).collect()
    }

    /// The mean gap between the confidence and the valid share.
    fn error(&self, cards: &[&Card]) -> f64 {
        let mut gaps = [0.0; BANDS];
        for card in cards {
            let band = ((card.confidence * BANDS as f64) as usize).min(BANDS - 1);
            gaps[band] += card.confidence - f64::from(self.accepts(card));
        }
        gaps.iter().map(|gap| gap.abs()).sum::<f64>() / cards.len().max(1) as f64
    }

    /// The valid share of the cards that an editor is shown while giving `budget` verdicts.
    fn review_yield(&self, mut review: Review, budget: usize) -> Outcome<f64> {
        let mut seen = HashSet::new();
        let mut settled_frames = HashSet::new();
        let mut settled_pairs = HashSet::new();

        for done in (0..budget).step_by(ROUND) {
            let round_end = budget.min(done + ROUND);
            for card in review.cards().collect::<Vec<_>>() {
                let pair = unordered(&card.base, &card.derived);
                if seen.len() == round_end {
                    break;
                }
                if settled_frames.contains(&card.derived)
                    || settled_pairs.contains(&pair)
                    || !seen.insert([&card.base, &card.derived, &card.mapping].map(String::clone))
                {
                    continue;
                }

                if self.accepts(&card) {
                    settled_frames.insert(card.derived.clone());
                    settled_pairs.insert(pair);
                    review.judge(card, true)?;
                } else if self.is_one_sense(&card) {
                    review.reject_mapping(card)?;
                } else {
                    review.judge(card, false)?;
                }
            }
        }
        Ok(share(settled_frames.len(), budget))
    }
}

fn unordered(a: &str, b: &str) -> [String; 2] {
    [a.min(b).to_owned(), a.max(b).to_owned()]
}

fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}
