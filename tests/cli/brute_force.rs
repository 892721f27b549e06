//! The method of Baldwin & Bond written as plainly as possible, sharing no code with the product.
//! It tries every mapping of two frames and every set of edges between two restrictions.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

pub type Row = HashMap<String, String>;

pub fn table(text: &str) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new().delimiter(b'\t').trim(csv::Trim::All).from_reader(text.as_bytes());
    reader.deserialize().map(Result::unwrap).collect()
}

fn values(row: &Row, column: &str) -> Vec<String> {
    row.get(column)
        .into_iter()
        .flat_map(|cell| cell.split('|'))
        .filter(|value| !value.is_empty())
        .map(String::from)
        .collect()
}

pub struct Slot {
    markers: BTreeSet<String>,
    classes: Vec<usize>,
    fillers: BTreeSet<String>,
}

pub struct Frame {
    pub id: String,
    pub verb: String,
    slots: Vec<Slot>,
}

pub struct Found {
    pub base: String,
    pub derived: String,
    pub mapping: String,
    pub score: f64,
}

pub struct Dictionary {
    pub frames: Vec<Frame>,
    ancestors: Vec<Vec<usize>>,
    cohesion: Vec<f64>,
    families: Vec<Vec<String>>,
}

impl Dictionary {
    pub fn read(folder: &Path) -> Self {
        let read = |name| table(&std::fs::read_to_string(folder.join(name)).unwrap());
        let classes = read("thesaurus.tsv");
        let number: HashMap<&str, usize> = classes.iter().map(|row| &row["id"][..]).zip(0..).collect();
        let numbers = |row: &Row, column| values(row, column).iter().map(|id| number[&id[..]]).collect::<Vec<_>>();
        let parents: Vec<Vec<usize>> = classes.iter().map(|row| numbers(row, "parents")).collect();
        let root = parents.iter().position(Vec::is_empty).unwrap();
        fn above(class: usize, parents: &[Vec<usize>]) -> BTreeSet<usize> {
            parents[class].iter().flat_map(|&parent| above(parent, parents)).chain([class]).collect()
        }
        let ancestors: Vec<Vec<usize>> =
            (0..classes.len()).map(|class| above(class, &parents).into_iter().collect()).collect();

        let mut counts = vec![0.0; classes.len()];
        let mut add = |class: usize, count: f64| {
            for &ancestor in &ancestors[class] {
                counts[ancestor] += count;
            }
        };
        for class in 0..classes.len() {
            add(class, 1.0);
        }
        for noun in read("nouns.tsv") {
            let senses = numbers(&noun, "classes");
            let all: f64 = (1..=senses.len()).map(|rank| 1.0 / rank as f64).sum();
            for (class, rank) in senses.into_iter().zip(1..) {
                add(class, noun["frequency"].parse::<f64>().unwrap() * (1.0 / f64::from(rank)) / all);
            }
        }

        let mut frames: Vec<Frame> = Vec::new();
        for row in read("frames.tsv") {
            if frames.last().is_none_or(|frame| frame.id != row["frame"]) {
                frames.push(Frame { id: row["frame"].clone(), verb: row["verb"].clone(), slots: Vec::new() });
            }
            let wanted = values(&row, "restrictions").join("&");
            let classes: Vec<_> = wanted.split('&').filter_map(|id| number.get(id).copied()).collect();
            frames.last_mut().unwrap().slots.push(Slot {
                markers: values(&row, "markers").into_iter().collect(),
                classes: if classes.is_empty() { vec![root] } else { classes },
                fillers: values(&row, "fillers").into_iter().collect(),
            });
        }

        #[derive(serde::Deserialize)]
        struct Preset {
            language: Language,
        }
        #[derive(serde::Deserialize)]
        struct Language {
            ending_families: Vec<Vec<String>>,
        }
        let preset: Preset = ron::from_str(include_str!("../../assets/languages/japanese.ron")).unwrap();
        let cohesion = counts.iter().map(|count| -(count / counts[root]).ln()).collect();
        Self { frames, ancestors, cohesion, families: preset.language.ending_families }
    }

    pub fn same_part_of_speech(a: &Frame, b: &Frame) -> bool {
        a.verb.ends_with(['い', 'だ']) == b.verb.ends_with(['い', 'だ'])
    }

    pub fn related(&self, a: &Frame, b: &Frame) -> bool {
        let [a, b] = [a, b].map(|frame| frame.verb.as_str());
        let has = |family: &Vec<String>, ending: &str| family.iter().any(|known| known == ending);
        let is_ending = |ending: &str| self.families.iter().any(|family| has(family, ending));
        let irregular = [&["する", "させる", "される", "できる"][..], &["くる", "こさせる", "こられる"]];
        a == b
            || irregular.iter().any(|set| set.contains(&a) && set.contains(&b))
            || a.char_indices().skip(1).any(|(cut, _)| {
                let (stem, ending) = a.split_at(cut);
                b.strip_prefix(stem).is_some_and(|other| {
                    match stem.ends_with(|c| ('一'..='鿿').contains(&c) || c == '々') {
                        true => is_ending(ending) && is_ending(other),
                        false => self.families.iter().any(|family| has(family, ending) && has(family, other)),
                    }
                })
            })
    }

    fn class_match(&self, a: usize, b: usize) -> f64 {
        let common = self.ancestors[a].iter().filter(|class| self.ancestors[b].contains(class));
        3.0 * common.map(|&class| self.cohesion[class]).fold(0.0, f64::max) - self.cohesion[a] - self.cohesion[b]
    }

    fn slot_match(&self, s: &Slot, t: &Slot) -> f64 {
        let edges: Vec<_> =
            s.classes.iter().flat_map(|&a| t.classes.iter().map(move |&b| (a, b, self.class_match(a, b)))).collect();
        let mut best = f64::MIN;
        for subset in 1..1u32 << edges.len() {
            let chosen: Vec<_> =
                (0..edges.len()).filter(|edge| subset >> edge & 1 == 1).map(|edge| edges[edge]).collect();
            if s.classes.iter().all(|a| chosen.iter().any(|edge| edge.0 == *a))
                && t.classes.iter().all(|b| chosen.iter().any(|edge| edge.1 == *b))
            {
                best = best.max(chosen.iter().map(|edge| edge.2).sum::<f64>() / chosen.len() as f64);
            }
        }
        best
    }

    /// The alternation between two frames, in whichever direction it runs.
    pub fn analyse(&self, a: &Frame, b: &Frame) -> Option<Found> {
        let (large, small) = if a.slots.len() >= b.slots.len() { (a, b) } else { (b, a) };
        let mut scored = Vec::new();
        for sources in arrangements(large.slots.len(), small.slots.len()) {
            let pairs: Vec<_> = sources.iter().map(|&source| &large.slots[source]).zip(&small.slots).collect();
            let overlap = |(s, t): &(&Slot, &Slot)| {
                (&s.fillers & &t.fillers).len() as f64 / (&s.fillers | &t.fillers).len() as f64
            };
            if pairs.iter().all(|pair| (pair.0.fillers.is_empty() && pair.1.fillers.is_empty()) || overlap(pair) > 0.5)
            {
                let score: f64 = pairs.iter().map(|(s, t)| self.slot_match(s, t)).sum();
                let changed: Vec<_> =
                    pairs.iter().filter(|(s, t)| !preserves(s, t)).map(|(s, t)| (&s.markers, &t.markers)).collect();
                scored.push((score, changed, sources));
            }
        }
        let best = scored.iter().map(|mapping| mapping.0).reduce(f64::max).filter(|&best| best > -1e-9)?;
        scored.retain(|mapping| mapping.0 > best - 1e-9);
        let fewest = scored.iter().map(|mapping| mapping.1.len()).min()?;
        scored.retain(|mapping| mapping.1.len() == fewest);
        let [(score, changed, sources)] = &scored[..] else { return None };
        let is_level = large.slots.len() == small.slots.len();
        if is_level && changed.is_empty() {
            return None;
        }
        let key = |mut changes: Vec<(&BTreeSet<String>, &BTreeSet<String>)>, id: &str| {
            changes.sort();
            let is_type_7_reversed =
                matches!(changes[..], [(from, to)] if from.iter().eq(["から", "より"]) && to.iter().eq(["を"]));
            let (from, to): (Vec<_>, Vec<_>) = changes.into_iter().map(|(from, to)| (from.clone(), to.clone())).unzip();
            (is_type_7_reversed, from, to, id.to_owned())
        };
        let is_backward = is_level
            && key(changed.iter().map(|&(from, to)| (to, from)).collect(), &small.id) < key(changed.clone(), &large.id);
        let target =
            |slot| if is_backward { Some(sources[slot]) } else { sources.iter().position(|&source| source == slot) };
        let mapping: Vec<_> = (0..large.slots.len())
            .map(|slot| format!("{}>{}", slot + 1, target(slot).map_or(0, |to| to + 1)))
            .collect();
        let (base, derived) = if is_backward { (small, large) } else { (large, small) };
        Some(Found { base: base.id.clone(), derived: derived.id.clone(), mapping: mapping.join(" "), score: *score })
    }
}

fn preserves(s: &Slot, t: &Slot) -> bool {
    let is_exception = |s: &Slot, t: &Slot| s.markers.iter().eq(["に"]) && t.markers.iter().eq(["から", "に"]);
    (s.markers.is_subset(&t.markers) || t.markers.is_subset(&s.markers)) && !is_exception(s, t) && !is_exception(t, s)
}

/// Every way to choose `count` of `from` things in order.
fn arrangements(from: usize, count: usize) -> Vec<Vec<usize>> {
    (0..count).fold(vec![Vec::new()], |starts, _| {
        let longer = starts.iter().flat_map(|start: &Vec<usize>| {
            (0..from).filter(|next| !start.contains(next)).map(|next| [&start[..], &[next]].concat())
        });
        longer.collect()
    })
}
