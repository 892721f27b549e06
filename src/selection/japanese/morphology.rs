//! Conjugated predicates, recognised from the lexicon's own words. `assets/grammar/conjugation.ron` has the rules.

use super::built_in;
use crate::lexicon::languages::japanese::{hiragana, kana};
use crate::lexicon::{Auxiliary, Word};
use crate::lists::sorted_set;
use crate::text::Text;
use rustc_hash::FxHashMap;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// More than this many suffixes on one word is no sentence that anyone would write.
const MOST_SUFFIXES: usize = 8;

/// A verb with one of these before its る, all read with i or e, is likely to have a vowel stem.
const VOWEL_STEM_ENDINGS: &str = "いきぎしじちにひびみりえけげせぜてでねへべめれ見出寝着居似煮得経";

/// The classes that a word's last letters are enough to tell.
const REGULAR_CLASSES: [&str; 13] =
    ["vs", "vz", "v5k", "v5g", "v5s", "v5t", "v5n", "v5b", "v5m", "v5r", "v5u", "adj-i", "adj-na"];

static RULES: LazyLock<Rules> = LazyLock::new(|| built_in(include_str!("../../../assets/grammar/conjugation.ron")));

#[derive(Deserialize)]
struct Rules {
    classes: BTreeMap<Text, Class>,
    suffixes: Vec<Suffix>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Form {
    Plain,
    Past,
    Te,
    Continuative,
    /// Conditional, volitional, imperative: nothing follows it.
    Other,
    Negative,
    Passive,
    Causative,
    Potential,
    Root,
}

impl Form {
    /// The other forms need a suffix after them.
    fn can_end_a_predicate(self) -> bool {
        matches!(self, Self::Plain | Self::Past | Self::Te | Self::Continuative | Self::Other)
    }
}

/// A conjugation class: what each form adds to the stem. The dictionary form comes first.
#[derive(Deserialize)]
#[serde(transparent)]
struct Class {
    endings: Vec<(Form, Text)>,
}

impl Class {
    fn dictionary_ending(&self) -> &str {
        let (_, ending) = &self.endings[0];
        ending
    }

    fn ending(&self, wanted: Form) -> Option<&Text> {
        self.endings.iter().find(|(form, _)| *form == wanted).map(|(_, ending)| ending)
    }
}

#[derive(Deserialize)]
struct Suffix {
    after: Form,
    stem: Text,
    class: Text,
    #[serde(default)]
    auxiliary: Option<Auxiliary>,
}

/// A dictionary form, taken apart.
struct Stem<'a> {
    text: &'a str,
    class: &'static Class,
}

/// `None` if there is no such class, or the word lacks its ending.
fn stem_in_class<'a>(word: &'a str, class: &str) -> Option<Stem<'a>> {
    let class = RULES.classes.get(class)?;
    Some(Stem { text: word.strip_suffix(class.dictionary_ending())?, class })
}

/// The stems that a dictionary form could have, the likeliest first. A stated class settles it.
fn possible_stems<'a>(word: &'a str, stated_class: &str) -> Vec<Stem<'a>> {
    match stem_in_class(word, stated_class) {
        Some(stem) => vec![stem],
        None => guess_classes(word).iter().filter_map(|class| stem_in_class(word, class)).collect(),
    }
}

/// The likeliest conjugation class of a dictionary form.
pub(super) fn conjugation_of(word: &str, stated_class: &str) -> Option<&'static str> {
    let stated = RULES.classes.get_key_value(stated_class).map(|(name, _)| name.as_str());
    stated.into_iter().chain(guess_classes(word).iter().copied()).find(|class| stem_in_class(word, class).is_some())
}

/// How texts spell a very common verb, where dictionaries spell it otherwise.
pub fn usual_spelling(word: &Word) -> Option<Text> {
    let spelling = match (word.orthography.as_str(), hiragana(&word.reading).as_str()) {
        ("為る", "する" | "") => "する",
        ("為る", "なる") | ("成る", _) => "なる",
        ("くる", _) => "来る",
        _ => return None,
    };
    Some(spelling.into())
}

fn guess_classes(word: &str) -> &'static [&'static str] {
    let before_ru = word.strip_suffix('る').and_then(|stem| stem.chars().last());
    if word == "くる" || word.ends_with("てくる") {
        &["kuru", "v5r"]
    } else if word.ends_with("出来る") {
        &["v1", "v5r"]
    } else if word.ends_with("来る") {
        &["vk"]
    } else if word.ends_with("行く") || word == "いく" {
        &["v5k-s"]
    } else if before_ru.is_some_and(|letter| VOWEL_STEM_ENDINGS.contains(letter)) {
        &["v1", "v5r"]
    } else {
        &REGULAR_CLASSES
    }
}

/// A dictionary form with auxiliaries: 食べさせられる. Where one cannot be attached, its name follows.
pub fn conjugate(word: &str, stated_class: &str, auxiliaries: &[Auxiliary]) -> String {
    let mut text = word.to_owned();
    let mut class = stated_class;

    for &auxiliary in auxiliaries {
        if let Some(suffix) = RULES.suffixes.iter().find(|suffix| suffix.auxiliary == Some(auxiliary))
            && let Some(longer) = attach(&text, class, suffix)
        {
            text = longer;
            class = &suffix.class;
        } else {
            text = format!("{text}-{}", auxiliary.name());
            class = "";
        }
    }
    text
}

/// `None` if the word has no form that the suffix can follow.
fn attach(word: &str, stated_class: &str, suffix: &Suffix) -> Option<String> {
    let stem = possible_stems(word, stated_class).into_iter().next()?;
    let ending = stem.class.ending(suffix.after)?;
    Some(format!("{}{ending}{}{}", stem.text, suffix.stem, RULES.classes[&suffix.class].dictionary_ending()))
}

/// One way to read the start of a text as a predicate.
#[derive(Clone, Debug)]
pub struct Analysis {
    pub verb: Text,
    /// Found by its reading, not by a spelling.
    pub is_by_reading: bool,
    pub auxiliaries: Vec<Auxiliary>,
    pub form: Form,
    /// In bytes, of the whole and of the word's own stem.
    pub length: usize,
    pub stem_length: usize,
}

/// The words of a lexicon, by their stems.
#[derive(Default)]
pub struct Morphology {
    words: FxHashMap<Text, Vec<KnownWord>>,
    /// Their orthographies, by their readings in hiragana.
    by_reading: FxHashMap<Text, Vec<Text>>,
    /// In bytes.
    longest_stem: usize,
}

struct KnownWord {
    orthography: Text,
    class: &'static Class,
    is_by_reading: bool,
}

/// One way to write a word's dictionary form.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct WrittenForm {
    text: String,
    is_reading: bool,
}

/// Its spellings and its reading. Romanised ones are put into kana.
fn written_forms(word: &Word) -> Vec<WrittenForm> {
    let mut forms = Vec::new();
    for spelling in word.spellings() {
        let is_only_the_reading = *spelling == word.reading && *spelling != word.orthography;
        if !is_only_the_reading {
            let text = if spelling.is_ascii() { kana(spelling) } else { spelling.to_string() };
            forms.push(WrittenForm { text, is_reading: false });
        }
    }

    forms.extend(usual_spelling(word).map(|text| WrittenForm { text: text.into(), is_reading: false }));
    if !word.reading.is_empty() {
        forms.push(WrittenForm { text: kana(&word.reading), is_reading: true });
    }
    sorted_set(forms)
}

impl Morphology {
    pub fn add(&mut self, word: &Word) {
        let orthography =
            usual_spelling(word).filter(|_| word.orthography == "為る").unwrap_or(word.orthography.clone());
        if !word.reading.is_empty() {
            self.by_reading.entry(hiragana(&word.reading).into()).or_default().push(orthography.clone());
        }
        for form in written_forms(word) {
            for Stem { text: stem, class } in possible_stems(&form.text, &word.conjugation) {
                // Only する and くる change their first syllable. Any other word of one syllable would be found everywhere.
                if stem.is_empty() && class.dictionary_ending().chars().count() <= 1 {
                    continue;
                }
                let known = KnownWord { orthography: orthography.clone(), class, is_by_reading: form.is_reading };
                self.words.entry(stem.into()).or_default().push(known);
                self.longest_stem = self.longest_stem.max(stem.len());
            }
        }
    }

    pub fn words_read_as(&self, reading: &str) -> Vec<Text> {
        sorted_set(self.by_reading.get(reading).into_iter().flatten().cloned())
    }

    /// Every way to read the start of a text as a predicate.
    pub(super) fn analyse(&self, text: &str) -> Vec<Analysis> {
        let mut found = Vec::new();
        for length in (0..=text.len().min(self.longest_stem)).filter(|&length| text.is_char_boundary(length)) {
            let Some(words) = self.words.get(&text[..length]) else { continue };
            for word in words {
                let stem = Analysis {
                    verb: word.orthography.clone(),
                    is_by_reading: word.is_by_reading,
                    auxiliaries: Vec::new(),
                    form: Form::Root,
                    length,
                    stem_length: length,
                };
                read_endings(text, &stem, word.class, MOST_SUFFIXES, &mut found);
            }
        }
        found
    }
}

/// Reads on from a stem: an ending of its class, and then any suffix that can follow, with endings of its own.
fn read_endings(text: &str, stem: &Analysis, class: &Class, suffixes_left: usize, found: &mut Vec<Analysis>) {
    for (form, ending) in &class.endings {
        if !text[stem.length..].starts_with(ending.as_str()) {
            continue;
        }
        let length = stem.length + ending.len();
        if form.can_end_a_predicate() {
            found.push(Analysis { form: *form, length, ..stem.clone() });
        }

        if suffixes_left == 0 {
            continue;
        }
        for suffix in &RULES.suffixes {
            if suffix.after == *form && text[length..].starts_with(suffix.stem.as_str()) {
                let mut longer = Analysis { length: length + suffix.stem.len(), ..stem.clone() };
                longer.auxiliaries.extend(suffix.auxiliary);
                read_endings(text, &longer, &RULES.classes[&suffix.class], suffixes_left - 1, found);
            }
        }
    }
}
