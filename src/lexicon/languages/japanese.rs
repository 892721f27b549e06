//! What is true only of Japanese and is not in its language file: its codes, particles and voice auxiliaries.

use crate::lexicon::{Language, Phrase};
use crate::text::Text;
use serde::{Deserialize, Serialize};

/// The language subtags that name Japanese.
const CODES: [&str; 2] = ["ja", "jpn"];

impl Language {
    pub fn is_japanese(&self) -> bool {
        let subtag = self.code.primary_subtag();
        CODES.iter().any(|code| code.eq_ignore_ascii_case(subtag))
    }
}

impl Phrase {
    pub fn has_japanese_particle(&self) -> bool {
        self.particle.contains(|letter| ('ぁ'..='ヿ').contains(&letter))
    }
}

pub const NOMINATIVE: &str = "が";
pub const ACCUSATIVE: &str = "を";
pub const DATIVE: &str = "に";
pub const TOPIC: &str = "は";
pub const PERFECTIVE: &str = "た";

/// Case particles in their standard order.
pub const PARTICLES: [&str; 19] = [
    "が",
    "を",
    "に",
    "へ",
    "と",
    "から",
    "より",
    "で",
    "まで",
    "によって",
    "により",
    "について",
    "に対して",
    "にとって",
    "として",
    "に関して",
    "において",
    "までに",
    "にて",
];

/// The particles that follow a case particle, or stand in its place.
pub const TOPIC_PARTICLES: [&str; 2] = [TOPIC, "も"];

/// The particles that can stand before or after a case particle, or in its place, and say nothing of the case.
const FOCUS_PARTICLES: [&str; 14] = [
    "など",
    "だけ",
    "のみ",
    "ばかり",
    "しか",
    "さえ",
    "すら",
    "こそ",
    "くらい",
    "ぐらい",
    "ほど",
    "ずつ",
    "なんか",
    "なんて",
];

/// For the message about a permutation command that cannot be read.
pub const COMMAND_EXAMPLES: &str = "が>に/によって or >が[causer]";

/// Romanised text in hiragana, without its hyphens and spaces.
pub fn kana(text: &str) -> String {
    let letters = text.to_lowercase().replace(['-', ' '], "");
    wana_kana::ConvertJapanese::to_hiragana(letters.as_str())
}

pub fn is_hiragana(letter: char) -> bool {
    ('ぁ'..='ゖ').contains(&letter)
}

/// Katakana as hiragana, letter for letter.
pub fn hiragana(text: &str) -> String {
    const DISTANCE: u32 = 'ァ' as u32 - 'ぁ' as u32;
    let shifted =
        |letter: char| char::from_u32(u32::from(letter).checked_sub(DISTANCE)?).filter(|&own| is_hiragana(own));
    text.chars().map(|letter| shifted(letter).unwrap_or(letter)).collect()
}

/// A particle in kana, however it was written. を, へ and は are romanised as they sound, not as they are spelled.
pub fn particle(text: &str) -> Text {
    if !text.is_ascii() {
        return text.into();
    }
    match text.to_lowercase().as_str() {
        "o" => ACCUSATIVE.into(),
        "e" => "へ".into(),
        latin => match latin.strip_suffix("wa") {
            Some(start) => kana(&format!("{start}ha")).into(),
            None => kana(latin).into(),
        },
    }
}

/// The case that a particle shows: に for には and などに. `None` where a bare は, も or the like hides it.
pub fn case_of(particle: &str) -> Option<&str> {
    let mut case = TOPIC_PARTICLES.iter().find_map(|topic| particle.strip_suffix(topic)).unwrap_or(particle);
    // Most particles are one letter, and this is asked for every slot.
    if case.len() > DATIVE.len() {
        for focus in FOCUS_PARTICLES {
            case = case.strip_prefix(focus).or(case.strip_suffix(focus)).unwrap_or(case);
        }
    }
    match case {
        "" => None,
        "にまで" => Some(DATIVE),
        "までが" => Some(NOMINATIVE),
        "までを" => Some(ACCUSATIVE),
        "に対し" | "にたいして" => Some("に対して"),
        "に関し" => Some("に関して"),
        case => Some(case),
    }
}

/// An auxiliary verb that can change the cases of its predicate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Auxiliary {
    Saseru,
    Rareru,
    Dekiru,
    KotoGaDekiru,
    Tai,
    Garu,
    /// These four follow the te-form.
    Morau,
    Kureru,
    Ageru,
    Aru,
}

impl Auxiliary {
    pub const ALL: [Self; 10] = [
        Self::Saseru,
        Self::Rareru,
        Self::Dekiru,
        Self::KotoGaDekiru,
        Self::Tai,
        Self::Garu,
        Self::Morau,
        Self::Kureru,
        Self::Ageru,
        Self::Aru,
    ];

    pub fn follows_te(self) -> bool {
        matches!(self, Self::Morau | Self::Kureru | Self::Ageru | Self::Aru)
    }

    pub fn name(self) -> &'static str {
        self.spellings()[0]
    }

    pub fn from_spelling(spelling: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|auxiliary| auxiliary.spellings().contains(&spelling))
    }

    pub fn spellings(self) -> &'static [&'static str] {
        match self {
            Self::Saseru => &["saseru", "seru", "させる", "せる"],
            Self::Rareru => &["rareru", "reru", "られる", "れる"],
            Self::Dekiru => &["dekiru", "できる", "出来る"],
            Self::KotoGaDekiru => &["koto-ga-dekiru", "kotoga-dekiru", "ことができる"],
            Self::Tai => &["tai", "たい"],
            Self::Garu => &["garu", "がる"],
            Self::Morau => &["te-morau", "てもらう"],
            Self::Kureru => &["te-kureru", "てくれる"],
            Self::Ageru => &["te-ageru", "てあげる"],
            Self::Aru => &["te-aru", "てある"],
        }
    }
}

/// What the reru procedure chooses between.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ReruSense {
    Passive,
    Possibility,
}
