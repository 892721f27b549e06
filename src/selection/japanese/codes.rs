//! The inventory of surface and deep case codes: Nomura & Muraki, sections 3-1, 3-3 and 4.

use crate::lexicon::languages::japanese::particle;
use crate::lexicon::{Argument, Frame, FrameId, Lexicon, Marker, PartOfSpeech, WordId};
use crate::lists::sorted_set;
use crate::report_table::ReportTable;
use crate::selection::deep_case;
use crate::text::{join, thousands};
use std::cmp::Reverse;
use std::collections::BTreeMap;

struct StandardSlot {
    name: &'static str,
    markers: &'static [&'static str],
}

/// A second が goes to NOM2, and any other marker to a slot outside the seven.
const STANDARD_SLOTS: [StandardSlot; 7] = [
    StandardSlot { name: "NOM", markers: &["が", "は"] },
    StandardSlot { name: "NOM2", markers: &["が", "は"] },
    StandardSlot { name: "ACC", markers: &["を"] },
    StandardSlot { name: "DAT", markers: &["に", "へ", "まで", "には"] },
    StandardSlot { name: "WITH", markers: &["と", "とは"] },
    StandardSlot { name: "FROM", markers: &["から", "より"] },
    StandardSlot { name: "BY/IN", markers: &["で", "によって"] },
];

impl StandardSlot {
    fn takes(&self, argument: &Argument) -> bool {
        argument.markers.iter().any(|marker| self.markers.contains(&particle(marker.as_ref()).as_str()))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CodeSlot {
    /// A place in the seven slots, or one past them.
    place: usize,
    pub markers: Vec<Marker>,
    pub deep_case: String,
}

impl CodeSlot {
    pub fn name(&self) -> &'static str {
        STANDARD_SLOTS.get(self.place).map_or("other", |slot| slot.name)
    }

    fn text(&self) -> String {
        let content = format!("{} {}", join(&self.markers, "/"), self.deep_case);
        format!("[{}]", content.trim())
    }
}

#[derive(Clone, Debug)]
pub struct Code {
    /// `VT3.1` is the commonest code for verbs with three slots. Adjectives have `AT`, and idioms end in `i`.
    pub name: String,
    pub slots: Vec<CodeSlot>,
    pub is_idiom: bool,
    pub frames: Vec<FrameId>,
    /// The markers and roles of one of its frames, for a new sense to start from.
    pub arguments: Vec<Argument>,
}

impl Code {
    pub fn text(&self) -> String {
        if self.slots.is_empty() { "no slots".into() } else { join(self.slots.iter().map(CodeSlot::text), " ") }
    }

    /// Every order of every subset of its slots, with every choice of marker.
    pub fn surface_patterns(&self) -> f64 {
        // By the number of slots that are present.
        let mut orders = vec![1.0];
        for slot in &self.slots {
            orders.push(0.0);
            for size in (1..orders.len()).rev() {
                // The new slot can stand at any of `size` places, with any of its markers.
                orders[size] += orders[size - 1] * (size * slot.markers.len().max(1)) as f64;
            }
        }
        orders.iter().sum()
    }
}

/// What the frames with one code have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Shape {
    part_of_speech: PartOfSpeech,
    is_idiom: bool,
    slots: Vec<CodeSlot>,
}

impl Shape {
    fn of(frame: &Frame, part_of_speech: PartOfSpeech) -> Self {
        let mut slots: Vec<CodeSlot> = Vec::new();
        for argument in frame.arguments.iter() {
            let is_free = |place: usize| slots.iter().all(|taken| taken.place != place);
            let place =
                (0..STANDARD_SLOTS.len()).find(|&place| is_free(place) && STANDARD_SLOTS[place].takes(argument));
            slots.push(CodeSlot {
                place: place.unwrap_or(STANDARD_SLOTS.len()),
                markers: argument.marker_set(),
                deep_case: deep_case(&argument.roles),
            });
        }
        slots.sort();

        let is_idiom = frame.arguments.iter().any(|argument| !argument.fillers.is_empty());
        Self { part_of_speech, is_idiom, slots }
    }

    fn marker_pattern(&self) -> MarkerPattern {
        self.slots.iter().map(|slot| slot.markers.clone()).collect()
    }

    /// `number` counts the codes that are alike in the rest of their names.
    fn into_code(self, number: usize, frames: Vec<Frame>) -> Code {
        let letter = match self.part_of_speech {
            PartOfSpeech::Verb | PartOfSpeech::Noun | PartOfSpeech::Other => 'V',
            PartOfSpeech::Adjective => 'A',
        };
        let idiom_mark = if self.is_idiom { "i" } else { "" };
        let bare = |argument: &Argument| Argument {
            markers: argument.markers.clone(),
            roles: argument.roles.clone(),
            ..Argument::default()
        };

        Code {
            name: format!("{letter}T{}.{number}{idiom_mark}", self.slots.len()),
            slots: self.slots,
            is_idiom: self.is_idiom,
            arguments: frames[0].arguments.iter().map(bare).collect(),
            frames: frames.into_iter().map(|frame| frame.id).collect(),
        }
    }
}

/// The markers of each slot of a frame.
type MarkerPattern = Vec<Vec<Marker>>;

pub struct Inventory {
    /// The commonest first.
    pub codes: Vec<Code>,
    pub statistics: ReportTable,
}

impl Inventory {
    pub fn new(lexicon: &Lexicon) -> Self {
        let mut frames_by_shape: BTreeMap<Shape, Vec<Frame>> = BTreeMap::new();
        let mut patterns_by_word: BTreeMap<WordId, Vec<MarkerPattern>> = BTreeMap::new();
        for frame in lexicon.frames() {
            let part_of_speech = lexicon.settings().part_of_speech(&frame);
            if lexicon.settings().language_of(&frame.word).is_japanese() && part_of_speech.is_predicate() {
                let shape = Shape::of(&frame, part_of_speech);
                patterns_by_word.entry(frame.word.id.clone()).or_default().push(shape.marker_pattern());
                frames_by_shape.entry(shape).or_default().push(frame);
            }
        }

        let codes = numbered_codes(frames_by_shape);
        Self { statistics: statistics(&codes, &patterns_by_word), codes }
    }
}

/// The commonest first.
fn numbered_codes(frames_by_shape: BTreeMap<Shape, Vec<Frame>>) -> Vec<Code> {
    let mut groups = Vec::from_iter(frames_by_shape);
    groups.sort_by_key(|(_, frames)| Reverse(frames.len()));

    let mut codes = Vec::new();
    let mut last_numbers = BTreeMap::new();
    for (shape, frames) in groups {
        let number = last_numbers.entry((shape.part_of_speech, shape.is_idiom, shape.slots.len())).or_insert(0);
        *number += 1;
        codes.push(shape.into_code(*number, frames));
    }
    codes
}

/// The lexicon's figures beside the paper's.
fn statistics(codes: &[Code], patterns_by_word: &BTreeMap<WordId, Vec<MarkerPattern>>) -> ReportTable {
    let words = patterns_by_word.len();
    let idioms = codes.iter().filter(|code| code.is_idiom).count();
    let marker_sets = sorted_set(patterns_by_word.values().flatten()).len();

    let slots = codes.iter().flat_map(|code| &code.slots);
    let deep_cases = slots.flat_map(|slot| slot.deep_case.split(['/', '&'])).filter(|case| !case.is_empty());
    let deep_cases = sorted_set(deep_cases).len();

    let frame_count: usize = codes.iter().map(|code| code.frames.len()).sum();
    let slot_count: usize = codes.iter().map(|code| code.slots.len() * code.frames.len()).sum();
    let mean_slots = slot_count as f64 / frame_count.max(1) as f64;

    let has_several = |patterns: &&Vec<MarkerPattern>| patterns.iter().any(|pattern| *pattern != patterns[0]);
    let with_several = 100.0 * patterns_by_word.values().filter(has_several).count() as f64 / words.max(1) as f64;

    let row = |name: &str, own: String, paper: &str| vec![name.to_owned(), own, paper.to_owned()];
    let rows = vec![
        row("Words", thousands(words), "30,000"),
        row("Codes, not counting idioms", thousands(codes.len() - idioms), "250"),
        row("Codes of idioms", thousands(idioms), "150"),
        row("Sets of markers", thousands(marker_sets), "18 + 6"),
        row("Deep cases in use", thousands(deep_cases), "16"),
        row("Mean number of slots", format!("{mean_slots:.1}"), "1.6"),
        row("Words with several patterns", format!("{with_several:.0}%"), "30%"),
    ];
    ReportTable::new("The inventory", &["", "This lexicon", "Nomura & Muraki"], rows)
}
