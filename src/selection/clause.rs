//! A predicate with its case elements, from whatever source.

use crate::lexicon::{Auxiliary, Marker};
use crate::text::{Text, join};

pub const NOMINATIVE: &str = "が";
pub const ACCUSATIVE: &str = "を";
pub const DATIVE: &str = "に";
pub const TOPIC: &str = "は";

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

pub fn kana(text: &str) -> String {
    wana_kana::ConvertJapanese::to_hiragana(text.to_lowercase().replace(['-', ' '], "").as_str())
}

/// A particle in kana, however it was written.
pub fn particle(text: &str) -> Text {
    match text.to_lowercase().as_str() {
        "o" => ACCUSATIVE.into(),
        "e" => "へ".into(),
        latin if latin.is_ascii() => {
            kana(&latin.strip_suffix("wa").map_or(latin.into(), |start| format!("{start}ha"))).into()
        }
        _ => text.into(),
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Phrase {
    pub noun: Text,
    /// Empty for the head of a relative clause.
    pub particle: Text,
}

impl Phrase {
    /// The case particle, without は or も. `None` where the case is hidden.
    pub fn case(&self) -> Option<&str> {
        Some(self.particle.strip_suffix(['は', 'も']).unwrap_or(&self.particle)).filter(|case| !case.is_empty())
    }

    pub fn text(&self) -> String {
        if self.particle.is_empty() { self.noun.to_string() } else { format!("{}-{}", self.noun, self.particle) }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Nominal {
    #[default]
    No,
    Yes,
    /// …のは…だ.
    Cleft,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Clause {
    pub id: Text,
    /// The sentence, if there is one.
    pub text: Text,
    /// The dictionary forms that the predicate could have.
    pub verbs: Vec<Text>,
    /// The predicate as it was written, with what follows it unless that is a head noun.
    pub surface: Text,
    pub auxiliaries: Vec<Auxiliary>,
    pub is_perfective: bool,
    pub nominal: Nominal,
    pub phrases: Vec<Phrase>,
}

impl Clause {
    pub fn verb(&self) -> &str {
        self.verbs.first().unwrap_or(&self.surface)
    }

    /// As the papers write it: `子供-が パン-を 食べる`.
    pub fn segmentation(&self) -> String {
        let (heads, marked): (Vec<_>, Vec<_>) = self.phrases.iter().partition(|phrase| phrase.particle.is_empty());
        let plain = || super::conjugate(self.verb(), "", &self.auxiliaries);
        let predicate = if self.surface.is_empty() { plain() } else { self.surface.to_string() };
        join(marked.into_iter().map(Phrase::text).chain([predicate]).chain(heads.into_iter().map(Phrase::text)), " ")
    }

    /// With no frame to go by: a hidden case is the first of が and を that is free.
    pub fn guess_cases(&self, mut known: Vec<Option<Marker>>) -> Vec<Marker> {
        for place in 0..known.len() {
            let free = [NOMINATIVE, ACCUSATIVE].into_iter().find(|case| !known.contains(&Some((*case).into())));
            known[place].get_or_insert_with(|| free.unwrap_or(NOMINATIVE).into());
        }
        known.into_iter().flatten().collect()
    }

    pub fn plain_cases(&self) -> Vec<Marker> {
        self.guess_cases(self.phrases.iter().map(|phrase| phrase.case().map(Marker::from)).collect())
    }
}
