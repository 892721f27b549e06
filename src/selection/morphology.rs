//! Conjugated predicates, recognised from the lexicon's own words.

use crate::lexicon::languages::japanese::kana;
use crate::lexicon::{Auxiliary, Word};
use crate::lists::sorted_set;
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// More than this many suffixes on one word is no sentence that anyone would write.
const MOST_SUFFIXES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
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

#[derive(serde::Deserialize)]
struct Suffix {
    after: Form,
    stem: Text,
    class: Text,
    #[serde(default)]
    auxiliary: Option<Auxiliary>,
}

type Class = [(Form, Text)];

#[derive(serde::Deserialize)]
struct Rules {
    classes: BTreeMap<Text, Vec<(Form, Text)>>,
    suffixes: Vec<Suffix>,
}

static RULES: LazyLock<Rules> =
    LazyLock::new(|| super::voice::built_in(include_str!("../../assets/grammar/conjugation.ron")));

/// The classes that a dictionary form could be in, each with its stem, the likeliest first. A stated class settles it.
fn classes<'a>(form: &'a str, stated: &str) -> Vec<(&'a str, &'static Class)> {
    let split = |name: &str| {
        RULES.classes.get(name).and_then(|class| Some((form.strip_suffix(class[0].1.as_str())?, &class[..])))
    };
    let before_ru = form.strip_suffix('る').and_then(|stem| stem.chars().last());
    let is_front =
        before_ru.is_some_and(|c| "いきぎしじちにひびみりえけげせぜてでねへべめれ見出寝着居似煮得経".contains(c));
    let names: &[&str] = match () {
        () if split(stated).is_some() => &[stated],
        () if form == "くる" || form.ends_with("てくる") => &["kuru", "v5r"],
        () if form.ends_with("来る") && !form.ends_with("出来る") => &["vk"],
        () if form.ends_with("行く") || form == "いく" => &["v5k-s"],
        () if is_front || form.ends_with("出来る") => &["v1", "v5r"],
        () => &["vs", "vz", "v5k", "v5g", "v5s", "v5t", "v5n", "v5b", "v5m", "v5r", "v5u", "adj-i", "adj-na"],
    };
    names.iter().filter_map(|name| split(name)).collect()
}

/// A dictionary form with auxiliaries: 食べさせられる. Where one cannot be attached, its name follows.
pub fn conjugate(form: &str, stated: &str, auxiliaries: &[Auxiliary]) -> String {
    let (mut text, mut class) = (form.to_owned(), stated);
    for &auxiliary in auxiliaries {
        let suffix = RULES.suffixes.iter().find(|suffix| suffix.auxiliary == Some(auxiliary));
        let attached = suffix.zip(classes(&text, class).first()).and_then(|(suffix, (stem, own))| {
            let ending = &own.iter().find(|form| form.0 == suffix.after)?.1;
            Some((format!("{stem}{ending}{}{}", suffix.stem, RULES.classes[&suffix.class][0].1), suffix.class.as_str()))
        });
        (text, class) = attached.unwrap_or_else(|| (format!("{text}-{}", auxiliary.name()), ""));
    }
    text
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
    pub stem: usize,
}

#[derive(Default)]
pub struct Morphology {
    /// Each with its word's spelling, and whether it comes from the reading.
    stems: FxHashMap<Text, Vec<(Text, &'static Class, bool)>>,
    longest: usize,
}

impl Morphology {
    pub fn add(&mut self, word: &Word) {
        let spellings = word.spellings().filter(|form| **form != word.reading || **form == word.orthography);
        let spellings = spellings.map(|form| (if form.is_ascii() { kana(form) } else { form.to_string() }, false));
        for (form, is_by_reading) in
            sorted_set(spellings.chain((!word.reading.is_empty()).then(|| (kana(&word.reading), true))))
        {
            for (stem, class) in classes(&form, &word.conjugation) {
                // Only する and くる change their first syllable. Any other word of one syllable would be found everywhere.
                if !stem.is_empty() || class[0].1.chars().count() > 1 {
                    self.longest = self.longest.max(stem.len());
                    self.stems.entry(stem.into()).or_default().push((word.orthography.clone(), class, is_by_reading));
                }
            }
        }
    }

    pub fn analyse(&self, text: &str) -> Vec<Analysis> {
        let mut found = Vec::new();
        for length in (0..=text.len().min(self.longest)).filter(|&length| text.is_char_boundary(length)) {
            for (verb, class, is_by_reading) in self.stems.get(&text[..length]).into_iter().flatten() {
                let start = Analysis {
                    verb: verb.clone(),
                    is_by_reading: *is_by_reading,
                    auxiliaries: Vec::new(),
                    form: Form::Root,
                    length,
                    stem: length,
                };
                inflect(text, &start, class, MOST_SUFFIXES, &mut found);
            }
        }
        found
    }
}

fn inflect(text: &str, stem: &Analysis, class: &Class, room: usize, found: &mut Vec<Analysis>) {
    for (form, ending) in class.iter().filter(|(_, ending)| text[stem.length..].starts_with(ending.as_str())) {
        let length = stem.length + ending.len();
        if matches!(form, Form::Plain | Form::Past | Form::Te | Form::Continuative | Form::Other) {
            found.push(Analysis { form: *form, length, ..stem.clone() });
        }
        for suffix in RULES
            .suffixes
            .iter()
            .filter(|suffix| room > 0 && suffix.after == *form && text[length..].starts_with(suffix.stem.as_str()))
        {
            let mut next = Analysis { length: length + suffix.stem.len(), ..stem.clone() };
            next.auxiliaries.extend(suffix.auxiliary);
            inflect(text, &next, &RULES.classes[&suffix.class], room - 1, found);
        }
    }
}
