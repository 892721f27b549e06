//! The case particles and noun phrases of Japanese, as matching needs them.

use crate::hierarchy::Concept;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, NOMINATIVE, PARTICLES, TOPIC, case_of, kana, particle};
use crate::lexicon::{Auxiliary, Clause, PartOfSpeech, Phrase};
use crate::selection::cases::CaseSystem;
use crate::selection::nouns::NounClasses;
use crate::text::Text;
use std::sync::Arc;
use wana_kana::ConvertJapanese;

pub static CASES: CaseSystem = CaseSystem {
    nominative: NOMINATIVE,
    accusative: ACCUSATIVE,
    dative: DATIVE,
    quotative: "と",
    order: &PARTICLES,
    goes_by_relations: false,
    spelling: particle,
    slot_marker,
    overt_case: case_of,
    stands_in_for,
    head_noun,
    find_noun,
    is_time,
    names_an_action: |verb| verb.ends_with("する"),
};

const PLURALS: [&str; 2] = ["たち", "達"];
const TITLES: [&str; 6] = ["さん", "さま", "ちゃん", "くん", "君", "氏"];
const PERSON: &str = "人";
/// In bytes. No longer noun is looked for at the end of a phrase.
const LONGEST_HEAD: usize = 36;

/// After a number, these make a time.
const TIME_UNITS: [&str; 9] = ["年", "月", "日", "時", "分", "時半", "世紀", "年代", "年度"];
/// These end the name of a time.
const TIME_ENDINGS: [&str; 11] =
    ["曜日", "時代", "時期", "初頭", "初期", "後期", "末期", "前半", "後半", "今年", "来年"];
/// These end a time, an occasion or a respect that as a topic only sets the scene: 現在は, 基本的には.
const SETTINGS: [&str; 27] = [
    "頃",
    "ごろ",
    "ころ",
    "以降",
    "以前",
    "以後",
    "以来",
    "当初",
    "当時",
    "現在",
    "通常",
    "場合",
    "ため",
    "的に",
    "近年",
    "今日",
    "昨日",
    "明日",
    "去年",
    "本来",
    "元来",
    "従来",
    "元々",
    "もともと",
    "最近",
    "普段",
    "今朝",
];
/// These are such an ending too, though many other words end in their letter.
const SHORT_TIMES: [&str; 9] = ["元", "後", "前", "際", "時", "とき", "今", "朝", "夜"];

impl Phrase {
    /// The case particle, without は or も. `None` where the case is hidden.
    pub fn case(&self) -> Option<&str> {
        case_of(&self.particle)
    }
}

impl Clause {
    /// Its predicate is an adjective or a noun, so a topic is no object even where が is taken: 象は鼻が長い.
    pub fn has_no_object(&self) -> bool {
        matches!(self.part_of_speech, PartOfSpeech::Adjective | PartOfSpeech::Noun) && self.auxiliaries.is_empty()
    }

    /// With a potential or a desire, が can mark the object too.
    pub fn can_have_nominative_object(&self) -> bool {
        matches!(self.auxiliaries.first(), Some(Auxiliary::Dekiru | Auxiliary::Tai))
    }
}

/// Dictionaries write は for a subject, and には for に. では is a marker of its own.
fn slot_marker(written: &str) -> Text {
    let marker = particle(written);
    match marker.strip_suffix(TOPIC) {
        Some("") => NOMINATIVE.into(),
        Some("で") | None => marker,
        Some(case) => case.into(),
    }
}

fn stands_in_for(case: &str) -> Option<&'static str> {
    match case {
        "へ" => Some(DATIVE),
        "により" => Some("によって"),
        "にて" => Some("で"),
        _ => None,
    }
}

/// What follows the last の.
pub(super) fn head_noun(phrase: &str) -> &str {
    phrase.rsplit_once('の').map_or(phrase, |(_, head)| head)
}

/// A romanised noun is tried in either kana too. A compound or a phrase goes by the longest known noun at its end.
fn find_noun<'a>(noun: &str, classes: &'a NounClasses) -> Option<&'a Arc<[Concept]>> {
    let entry = |noun: &str| classes.get(noun);
    let noun = PLURALS
        .iter()
        .find_map(|plural| noun.strip_suffix(plural))
        .filter(|own| own.len() > "到".len() || !noun.ends_with('達'))
        .unwrap_or(noun);
    if TITLES.iter().any(|title| noun.ends_with(title)) {
        entry(noun).or_else(|| entry(PERSON))
    } else if noun.is_ascii() {
        entry(noun).or_else(|| entry(&kana(noun))).or_else(|| entry(&noun.to_katakana()))
    } else {
        let endings = noun.char_indices().map(|(start, _)| &noun[start..]);
        entry(noun).or_else(|| endings.skip(1).filter(|ending| ending.len() <= LONGEST_HEAD).find_map(entry))
    }
}

pub(super) fn sets_the_scene(noun: &str) -> bool {
    SETTINGS.iter().any(|ending| noun.ends_with(ending))
}

pub(super) fn is_time(noun: &str) -> bool {
    let is_number = |letter: char| letter.is_numeric() || "一二三四五六七八九十百千元何数".contains(letter);
    let has_unit = |noun: &str| {
        TIME_UNITS.iter().any(|unit| noun.strip_suffix(unit).is_some_and(|start| start.ends_with(is_number)))
    };
    has_unit(noun.trim_end_matches(['前', '後', '末', '間']))
        || TIME_ENDINGS.iter().any(|ending| noun.ends_with(ending))
        || sets_the_scene(noun)
        || SHORT_TIMES.contains(&head_noun(noun))
        || noun.ends_with('後')
}
