//! Facts of a language, kept as data in the lexicon: endings, stems and case markers.

use super::{Affix, AffixRule, Argument, Marker, PartOfSpeech, Participant, Word, is_default};
use crate::text::{Text, is_ideograph, text_type};
use serde::{Deserialize, Serialize};

text_type!(
    /// A BCP 47 tag such as `ja`.
    LanguageCode
);

impl LanguageCode {
    /// The part that names the language: `ja` of `ja-Latn`.
    pub fn primary_subtag(&self) -> &str {
        let code: &str = self.as_ref();
        code.split_once('-').map_or(code, |(subtag, _)| subtag)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Language {
    pub code: LanguageCode,
    pub name: Text,
    /// Its letters in order, each with its spellings joined by `/`. Empty: Unicode's order for the language.
    #[serde(skip_serializing_if = "is_default")]
    pub alphabet: Vec<Text>,
    /// The usual case markers, in their usual order.
    #[serde(skip_serializing_if = "is_default")]
    pub markers: Vec<Marker>,
    /// A frame with one of these is transitive.
    #[serde(skip_serializing_if = "is_default")]
    pub object_markers: Vec<Marker>,
    #[serde(skip_serializing_if = "is_default")]
    pub instrument_markers: Vec<Marker>,
    /// Marker sets that differ in meaning although one contains the other.
    #[serde(skip_serializing_if = "is_default")]
    pub distinct_markers: Vec<(Vec<Marker>, Vec<Marker>)>,
    /// Changes that run from the first set to the second, against alphabetical order.
    #[serde(skip_serializing_if = "is_default")]
    pub directions: Vec<(Vec<Marker>, Vec<Marker>)>,
    /// Words that differ only in endings of one family have related stems.
    #[serde(skip_serializing_if = "is_default")]
    pub ending_families: Vec<Vec<Text>>,
    /// After an ideograph, endings of different families relate words too.
    #[serde(skip_serializing_if = "is_default")]
    pub ideograph_ends_stem: bool,
    /// Sets of whole words that are related.
    #[serde(skip_serializing_if = "is_default")]
    pub irregular: Vec<Vec<Text>>,
    #[serde(skip_serializing_if = "is_default")]
    pub conjugations: Vec<Conjugation>,
    #[serde(skip_serializing_if = "is_default")]
    pub voices: Vec<VoiceEndings>,
    /// The affixes that the user has named, switched off or added. The others are induced.
    #[serde(skip_serializing_if = "is_default")]
    pub affixes: Vec<AffixRule>,
    /// The markers whose guessed function the user has corrected.
    #[serde(skip_serializing_if = "is_default")]
    pub functions: Vec<(Marker, Function)>,
    /// What the lexicon calls the markers of its corpora, where it calls them something else.
    #[serde(skip_serializing_if = "is_default")]
    pub correspondences: Vec<Correspondence>,
}

/// A marker as a corpus names it, and the lexicon's markers that stand for it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Correspondence {
    pub corpus: Marker,
    /// Empty: the lexicon has no slots for it, so its phrases are adjuncts.
    pub own: Vec<Marker>,
}

/// The grammatical function that a marker stands for. The highest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Function {
    Subject,
    Object,
    Oblique,
}

impl Function {
    pub const ALL: [Self; 3] = [Self::Subject, Self::Object, Self::Oblique];

    pub fn name(self) -> &'static str {
        match self {
            Self::Subject => "subject",
            Self::Object => "object",
            Self::Oblique => "oblique",
        }
    }
}

/// The class that a word with one of these endings is guessed to have.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Conjugation {
    pub name: Text,
    #[serde(default, skip_serializing_if = "is_default")]
    pub part_of_speech: PartOfSpeech,
    /// What the dictionary form adds to the stem.
    pub inflection: Text,
    pub endings: Vec<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Voice {
    Passive,
    Causative,
    Potential,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct VoiceEndings {
    pub voice: Voice,
    /// Each plain ending, and what it becomes.
    pub endings: Vec<(Text, Text)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MarkerMatch {
    Same,
    /// One set contains the other: noise in the data, not an alternation.
    Subset,
    Different,
}

/// Something that two words share if their stems are related.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum StemKey {
    Spelling(Text),
    Stem(Text),
    /// A stem, with the place of its ending's family.
    Family(Text, usize),
    /// The place of a set of irregular words.
    Irregular(usize),
}

impl Language {
    /// Compares two sets of markers, neither with repeats.
    pub fn marker_match(&self, a: &[Marker], b: &[Marker]) -> MarkerMatch {
        let (small, large) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let only_one_is_unmarked = small.is_empty() && !large.is_empty();
        if only_one_is_unmarked || !small.iter().all(|marker| large.contains(marker)) {
            return MarkerMatch::Different;
        }
        if small.len() == large.len() {
            return MarkerMatch::Same;
        }

        let are_distinct =
            has_pair(&self.distinct_markers, small, large) || has_pair(&self.distinct_markers, large, small);
        if are_distinct { MarkerMatch::Different } else { MarkerMatch::Subset }
    }

    /// By the argument's grammatical relation if that names one, or else by its markers.
    pub fn participant(&self, argument: &Argument) -> Option<Participant> {
        let relation = argument.relation.trim_end_matches('1');
        if let Some(named) = Participant::ALL.into_iter().find(|participant| participant.name() == relation) {
            return Some(named);
        }

        Participant::ALL.into_iter().find(|&participant| {
            let markers = self.markers_of(participant);
            argument.markers.iter().any(|marker| markers.contains(marker))
        })
    }

    /// The subject's marker is the first of the usual ones.
    fn markers_of(&self, participant: Participant) -> &[Marker] {
        match participant {
            Participant::Subject => &self.markers[..self.markers.len().min(1)],
            Participant::Object => &self.object_markers,
            Participant::Instrument => &self.instrument_markers,
        }
    }

    pub fn stated_function(&self, marker: &Marker) -> Option<Function> {
        self.functions.iter().find(|(stated, _)| stated == marker).map(|&(_, function)| function)
    }

    /// `None` goes back to the guess.
    pub fn state_function(&mut self, marker: Marker, function: Option<Function>) {
        self.functions.retain(|(stated, _)| *stated != marker);
        if let Some(function) = function {
            self.functions.push((marker, function));
            self.functions.sort();
        }
    }

    /// A rule that decides nothing, if there is none.
    pub fn affix_rule(&self, affix: &Affix) -> AffixRule {
        let stated = self.affixes.iter().find(|rule| rule.affix == *affix);
        stated.cloned().unwrap_or_else(|| AffixRule::new(affix.clone()))
    }

    /// Replaces the rule for its affix. A rule that decides nothing is not kept.
    pub fn set_affix_rule(&mut self, rule: AffixRule) {
        self.affixes.retain(|stated| stated.affix != rule.affix);
        if !rule.decides_nothing() {
            self.affixes.push(rule);
            self.affixes.sort_by(|a, b| a.affix.cmp(&b.affix));
        }
    }

    /// Whether its rules relate all verbs of one stem, whatever their endings, so that no affix need be induced.
    pub fn has_complete_stem_rules(&self) -> bool {
        self.ideograph_ends_stem && !self.ending_families.is_empty()
    }

    pub fn is_transitive(&self, arguments: &[Argument]) -> bool {
        arguments.iter().flat_map(|argument| &argument.markers).any(|marker| self.object_markers.contains(marker))
    }

    /// Whether the language states that a change between these markers runs this way.
    pub fn directs(&self, from: &[Marker], to: &[Marker]) -> bool {
        has_pair(&self.directions, from, to)
    }

    /// Where a slot with these markers usually stands. Unknown markers come last.
    pub fn marker_rank(&self, markers: &[Marker]) -> usize {
        self.markers.iter().position(|usual| markers.contains(usual)).unwrap_or(self.markers.len())
    }

    /// The word's class if it states one, or else the class with the longest ending that fits.
    pub fn conjugation(&self, word: &Word) -> Option<&Conjugation> {
        if let Some(stated) = self.conjugations.iter().find(|class| class.name == word.conjugation) {
            return Some(stated);
        }

        let endings =
            self.conjugations.iter().flat_map(|class| class.endings.iter().map(move |ending| (class, ending)));
        let fitting = endings.filter(|(_, ending)| word.orthography.ends_with(ending.as_str()));
        let (class, _) = fitting.max_by_key(|(_, ending)| ending.len())?;
        Some(class)
    }

    pub fn part_of_speech(&self, word: &Word) -> PartOfSpeech {
        word.part_of_speech.or_else(|| self.conjugation(word).map(|class| class.part_of_speech)).unwrap_or_default()
    }

    pub fn guessed_stem<'a>(&self, word: &'a Word) -> &'a str {
        let stem = self.conjugation(word).and_then(|class| word.orthography.strip_suffix(class.inflection.as_str()));
        stem.unwrap_or(&word.orthography)
    }

    pub fn stem_keys(&self, word: &Word) -> Vec<StemKey> {
        let mut keys = Vec::new();
        for spelling in word.spellings() {
            keys.push(StemKey::Spelling(spelling.clone()));
            self.push_keys_by_ending(spelling, &mut keys);
            for (number, set) in self.irregular.iter().enumerate() {
                if set.contains(spelling) {
                    keys.push(StemKey::Irregular(number));
                }
            }
        }

        if !word.stem.is_empty() {
            keys.push(StemKey::Stem(word.stem.clone()));
        }
        keys
    }

    /// A key for each stem that is left when one of the families' endings is taken off.
    fn push_keys_by_ending(&self, spelling: &str, keys: &mut Vec<StemKey>) {
        for (family, endings) in self.ending_families.iter().enumerate() {
            let stems = endings.iter().filter_map(|ending| spelling.strip_suffix(ending.as_str()));
            for stem in stems.filter(|stem| !stem.is_empty()) {
                if self.ideograph_ends_stem && stem.ends_with(is_ideograph) {
                    keys.push(StemKey::Stem(stem.into()));
                } else {
                    keys.push(StemKey::Family(stem.into(), family));
                }
            }
        }
    }

    /// The voices in which `plain` would be spelled as `marked`.
    pub fn voices_between<'a>(&'a self, plain: &'a str, marked: &'a str) -> impl Iterator<Item = Voice> + 'a {
        let fits = move |(from, to): &(Text, Text)| {
            plain.strip_suffix(from.as_str()).is_some_and(|stem| marked.strip_suffix(to.as_str()) == Some(stem))
        };
        self.voices.iter().filter(move |voice| voice.endings.iter().any(fits)).map(|voice| voice.voice)
    }
}

/// The order of the markers within a set does not count.
fn has_pair(pairs: &[(Vec<Marker>, Vec<Marker>)], first: &[Marker], second: &[Marker]) -> bool {
    let same = |a: &[Marker], b: &[Marker]| a.len() == b.len() && a.iter().all(|marker| b.contains(marker));
    pairs.iter().any(|(a, b)| same(a, first) && same(b, second))
}
