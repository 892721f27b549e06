//! The lexicon's own words as a user dictionary. Each takes the rows of a word of IPADIC that conjugates like it.

use super::Ipadic;
use super::token::{Tag, Token};
use crate::lexicon::Lexicon;
use crate::lexicon::languages::japanese::{ACCUSATIVE, is_hiragana};
use crate::selection::japanese::morphology::conjugation_of;
use std::collections::BTreeSet;

/// A shorter noun in kana would be found inside other words.
const SHORTEST_NOUN: usize = 3;
/// About that of a rare word of IPADIC.
const COST: i16 = 7000;

struct Model {
    class: &'static str,
    lemma: &'static str,
    tag: Tag,
    /// What a word of this class has after the part that replaces the model's stem.
    ending: &'static str,
}

const fn verb(class: &'static str, lemma: &'static str, ending: &'static str) -> Model {
    Model { class, lemma, tag: Tag::Verb, ending }
}

const NOUN: Model = Model { class: "noun", lemma: "机", tag: Tag::Noun, ending: "" };

const MODELS: [Model; 14] = [
    verb("v1", "調べる", "る"),
    verb("v5k", "磨く", "く"),
    verb("v5g", "泳ぐ", "ぐ"),
    verb("v5s", "貸す", "す"),
    verb("v5t", "勝つ", "つ"),
    verb("v5n", "死ぬ", "ぬ"),
    verb("v5b", "遊ぶ", "ぶ"),
    verb("v5m", "盗む", "む"),
    verb("v5r", "踊る", "る"),
    verb("v5u", "洗う", "う"),
    Model { class: "adj-i", lemma: "寒い", tag: Tag::Adjective, ending: "い" },
    Model { class: "adj-na", lemma: "静か", tag: Tag::AdjectivalNoun, ending: "だ" },
    Model { class: "vs", lemma: "散歩", tag: Tag::VerbalNoun, ending: "する" },
    NOUN,
];

pub(super) fn is_model(lemma: &str, tag: Tag) -> bool {
    MODELS.iter().any(|model| model.tag == tag && model.lemma == lemma)
}

/// The rows for the words and nouns that IPADIC lacks. They are sorted, so the same words give the same text.
pub(super) fn rows(lexicon: &Lexicon, ipadic: &Ipadic) -> String {
    let mut rows = BTreeSet::new();
    let model_rows = MODELS.each_ref().map(|model| model.rows(ipadic));
    for word in lexicon.words().filter(|word| lexicon.settings().language_of(word).is_japanese()) {
        for spelling in word.spellings().filter(|spelling| !has_voice_suffix(spelling)) {
            let class = conjugation_of(spelling, &word.conjugation);
            if let Some(place) = MODELS.iter().position(|model| Some(model.class) == class) {
                add_rows(spelling, &MODELS[place], &model_rows[place], ipadic, &mut rows);
            }
        }
    }

    // A noun with no hiragana needs no row, since a run of nouns is kept together anyway.
    let noun_rows = NOUN.rows(ipadic);
    for noun in lexicon.thesaurus().nouns.keys() {
        if noun.contains(is_hiragana) && noun.chars().count() >= SHORTEST_NOUN {
            add_rows(noun, &NOUN, &noun_rows, ipadic, &mut rows);
        }
    }
    rows.into_iter().collect()
}

/// Such a word is found through the verb that it is made from.
fn has_voice_suffix(word: &str) -> bool {
    let stem = word.strip_suffix("れる").or(word.strip_suffix("せる"));
    stem.is_some_and(|stem| stem.ends_with(['か', 'が', 'さ', 'た', 'な', 'ば', 'ま', 'ら', 'わ']))
}

/// A row of IPADIC for one form of a model.
struct ModelRow<'a> {
    /// What follows the model's stem.
    ending: &'a str,
    connections: [&'a str; 2],
    /// The two that stand for its part of speech and its form.
    letters: &'a str,
}

impl Model {
    fn rows<'a>(&self, ipadic: &'a Ipadic) -> Vec<ModelRow<'a>> {
        let stem = self.lemma.strip_suffix(self.ending).filter(|_| self.tag.inflects()).unwrap_or(self.lemma);
        let mut rows = Vec::new();
        for row in ipadic.models.lines().filter_map(|row| row.strip_prefix(stem)) {
            let cells: Vec<&str> = row.split(',').collect();
            if let [ending, left, right, _cost, features] = cells[..]
                && Token::decode("", 0, features).tag == self.tag
            {
                rows.push(ModelRow { ending, connections: [left, right], letters: &features[..2] });
            }
        }
        rows
    }
}

fn add_rows(word: &str, model: &Model, model_rows: &[ModelRow], ipadic: &Ipadic, rows: &mut BTreeSet<String>) {
    let Some(stem) = word.strip_suffix(model.ending) else { return };
    let lemma = if model.tag.inflects() { word } else { stem };
    let is_too_short = stem.chars().count() < 2 && (stem.chars().all(is_hiragana) || !model.tag.inflects());
    let is_one_word = word.chars().all(char::is_alphanumeric) && !word.contains(ACCUSATIVE);
    if is_too_short || !is_one_word || ipadic.knows(lemma) {
        return;
    }
    for ModelRow { ending, connections: [left, right], letters } in model_rows {
        rows.insert(format!("{stem}{ending},{left},{right},{COST},{letters}{lemma} \n"));
    }
}
