//! The case particles and noun phrases of Japanese, as matching needs them.

use crate::hierarchy::{Hierarchy, Noun};
use crate::lexicon::Phrase;
use crate::lexicon::languages::japanese::{ACCUSATIVE, DATIVE, NOMINATIVE, PARTICLES, TOPIC, case_of, kana, particle};
use crate::selection::cases::CaseSystem;
use crate::text::Text;
use wana_kana::ConvertJapanese;

pub static CASES: CaseSystem = CaseSystem {
    nominative: NOMINATIVE,
    accusative: ACCUSATIVE,
    dative: DATIVE,
    order: &PARTICLES,
    goes_by_relations: false,
    spelling: particle,
    slot_marker,
    overt_case: case_of,
    head_noun,
    find_noun,
    is_time,
};

impl Phrase {
    /// The case particle, without は or も. `None` where the case is hidden.
    pub fn case(&self) -> Option<&str> {
        case_of(&self.particle)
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

/// What follows the last の.
pub(super) fn head_noun(phrase: &str) -> &str {
    phrase.rsplit_once('の').map_or(phrase, |(_, head)| head)
}

/// A romanised noun is tried in either kana too. A compound or a phrase goes by the longest known noun at its end.
fn find_noun<'a>(noun: &str, thesaurus: &'a Hierarchy) -> Option<&'a Noun> {
    let entry = |noun: &str| thesaurus.nouns.get(noun);
    if noun.is_ascii() {
        entry(noun).or_else(|| entry(&kana(noun))).or_else(|| entry(&noun.to_katakana()))
    } else {
        noun.char_indices().find_map(|(start, _)| entry(&noun[start..]))
    }
}

fn is_time(noun: &str) -> bool {
    noun.ends_with(['時', '日', '月', '年', '頃', '後', '前'])
}
