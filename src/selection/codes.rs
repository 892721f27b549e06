//! The inventory of surface and deep case codes: Nomura & Muraki, sections 3-1, 3-3 and 4.

use crate::lexicon::languages::japanese::particle;
use crate::lexicon::{Argument, Frame, FrameId, Lexicon, Marker, PartOfSpeech, Role};
use crate::lists::sorted_set;
use crate::report_table::ReportTable;
use crate::text::{join, thousands};
use std::collections::BTreeMap;

/// The paper's Figure 5. Each is abbreviated by its capitals.
pub const DEEP_CASES: [&str; 16] = [
    "PATient",
    "EXPeriencer",
    "AGenT",
    "INStrument",
    "MEAns",
    "REAson",
    "SOuRce",
    "GOAl",
    "LOCation",
    "BENeficiary",
    "TARget",
    "PaRTicipant",
    "CAPacity",
    "FoCuS",
    "MATerial",
    "ELeMenT",
];

/// The slots with their markers. A second が goes to NOM2, and any other marker to a slot outside the seven.
const SLOTS: [(&str, &[&str]); 7] = [
    ("NOM", &["が", "は"]),
    ("NOM2", &["が", "は"]),
    ("ACC", &["を"]),
    ("DAT", &["に", "へ", "まで", "には"]),
    ("WITH", &["と", "とは"]),
    ("FROM", &["から", "より"]),
    ("BY/IN", &["で", "によって"]),
];

/// Alternatives are joined by `/` and overlapping roles by `&`. A role outside the sixteen stays as it is written.
pub fn deep_case(roles: &[Role]) -> String {
    let short = |role: &str| {
        let known = DEEP_CASES
            .iter()
            .map(|case| (case, case.replace(char::is_lowercase, "")))
            .find(|(case, short)| case.eq_ignore_ascii_case(role) || short == role);
        known.map_or(role.to_owned(), |found| found.1)
    };
    let alternatives =
        sorted_set(roles.iter().map(|role| join(role.as_ref().split('+').map(|part| short(part.trim())), "&")));
    if alternatives == ["AGT", "INS", "MEA", "REA"] { "AIRM".into() } else { alternatives.join("/") }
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
        SLOTS.get(self.place).map_or("other", |slot| slot.0)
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
        let slots = self
            .slots
            .iter()
            .map(|slot| format!("[{}]", format!("{} {}", join(&slot.markers, "/"), slot.deep_case).trim()));
        if self.slots.is_empty() { "no slots".into() } else { join(slots, " ") }
    }

    /// Every order of every subset of its slots, with every choice of marker.
    pub fn surface_patterns(&self) -> f64 {
        // By the number of slots that are present.
        let mut orders = vec![1.0];
        for slot in &self.slots {
            orders.push(0.0);
            (1..orders.len())
                .rev()
                .for_each(|size| orders[size] += orders[size - 1] * (size * slot.markers.len().max(1)) as f64);
        }
        orders.iter().sum()
    }
}

fn slots_of(frame: &Frame) -> Vec<CodeSlot> {
    let mut slots: Vec<CodeSlot> = Vec::new();
    for argument in frame.arguments.iter() {
        let is_free = |place: &usize| slots.iter().all(|taken| taken.place != *place);
        let takes = |place: &usize| {
            argument.markers.iter().any(|marker| SLOTS[*place].1.contains(&particle(marker.as_ref()).as_str()))
        };
        let place = (0..SLOTS.len()).filter(is_free).find(takes).unwrap_or(SLOTS.len());
        slots.push(CodeSlot { place, markers: argument.marker_set(), deep_case: deep_case(&argument.roles) });
    }
    slots.sort();
    slots
}

pub struct Inventory {
    /// The commonest first.
    pub codes: Vec<Code>,
    pub statistics: ReportTable,
}

impl Inventory {
    pub fn new(lexicon: &Lexicon) -> Self {
        let (mut groups, mut patterns) = (BTreeMap::<_, Vec<Frame>>::new(), BTreeMap::<_, Vec<_>>::new());
        for frame in lexicon.frames().filter(|frame| lexicon.settings().language_of(&frame.word).is_japanese()) {
            let (slots, is_idiom) =
                (slots_of(&frame), frame.arguments.iter().any(|argument| !argument.fillers.is_empty()));
            let is_adjective =
                lexicon.settings().language_of(&frame.word).part_of_speech(&frame.word) == PartOfSpeech::Adjective;
            patterns
                .entry(frame.word.id.clone())
                .or_default()
                .push(slots.iter().map(|slot| slot.markers.clone()).collect::<Vec<_>>());
            groups.entry((is_adjective, is_idiom, slots)).or_default().push(frame);
        }
        let (mut groups, mut numbers) = (Vec::from_iter(groups), BTreeMap::<_, usize>::new());
        groups.sort_by_key(|group| std::cmp::Reverse(group.1.len()));
        let codes = groups.into_iter().map(|((is_adjective, is_idiom, slots), frames)| {
            let number =
                numbers.entry((is_adjective, is_idiom, slots.len())).and_modify(|number| *number += 1).or_insert(1);
            let name = format!(
                "{}T{}.{number}{}",
                if is_adjective { 'A' } else { 'V' },
                slots.len(),
                if is_idiom { "i" } else { "" }
            );
            let bare = |argument: &Argument| Argument {
                markers: argument.markers.clone(),
                roles: argument.roles.clone(),
                ..Argument::default()
            };
            Code {
                name,
                slots,
                is_idiom,
                arguments: frames[0].arguments.iter().map(bare).collect(),
                frames: frames.into_iter().map(|frame| frame.id).collect(),
            }
        });
        let codes: Vec<Code> = codes.collect();
        let (frames, idioms) = (
            codes.iter().map(|code| code.frames.len()).sum::<usize>(),
            codes.iter().filter(|code| code.is_idiom).count(),
        );
        let slots: usize = codes.iter().map(|code| code.slots.len() * code.frames.len()).sum();
        let with_several = patterns.values().filter(|own| own.iter().any(|pattern| *pattern != own[0])).count();
        let deep_cases = codes
            .iter()
            .flat_map(|code| &code.slots)
            .flat_map(|slot| slot.deep_case.split(['/', '&']))
            .filter(|case| !case.is_empty());
        let rows = [
            ("Words", thousands(patterns.len()), "30,000"),
            ("Codes, not counting idioms", thousands(codes.len() - idioms), "250"),
            ("Codes of idioms", thousands(idioms), "150"),
            ("Sets of markers", thousands(sorted_set(patterns.values().flatten()).len()), "18 + 6"),
            ("Deep cases in use", thousands(sorted_set(deep_cases).len()), "16"),
            ("Mean number of slots", format!("{:.1}", slots as f64 / frames.max(1) as f64), "1.6"),
            (
                "Words with several patterns",
                format!("{:.0}%", 100.0 * with_several as f64 / patterns.len().max(1) as f64),
                "30%",
            ),
        ];
        let rows = rows.map(|(name, own, paper)| vec![name.to_owned(), own, paper.to_owned()]);
        Self {
            codes,
            statistics: ReportTable::new("The inventory", &["", "This lexicon", "Nomura & Muraki"], rows.into()),
        }
    }
}
