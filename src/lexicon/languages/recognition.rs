//! Telling the language of a dictionary from its verbs and markers.

use super::{PRESETS, Preset};
use crate::lexicon::LanguageCode;
use rustc_hash::FxHashSet;
use serde::Deserialize;
use std::path::Path;

/// So many of a language's commonest verbs are no accident, however large the dictionary.
const CONVINCING_VERBS: usize = 25;

/// Any one of them is enough.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Signs {
    /// Ranges of letters that no other language uses. Most verbs or most markers have one.
    letters: Vec<(char, char)>,
    /// Most slots have one of these.
    markers: Vec<String>,
    /// Its commonest verbs, with spaces between. Many are in the dictionary, or more than a third of its verbs are such.
    verbs: String,
}

impl Signs {
    fn has_letters(&self, texts: &[&str]) -> bool {
        let is_own = |c: char| self.letters.iter().any(|&(first, last)| (first..=last).contains(&c));
        holds_for_most(texts, |text| text.contains(is_own))
    }

    fn has_markers(&self, markers: &[&str]) -> bool {
        holds_for_most(markers, |text| self.markers.iter().any(|marker| marker == text))
    }

    fn has_common_verbs(&self, verbs: &[&str]) -> bool {
        let verbs: FxHashSet<&str> = verbs.iter().copied().collect();
        let found = self.verbs.split_whitespace().filter(|verb| verbs.contains(verb)).count();
        found >= CONVINCING_VERBS || 3 * found > verbs.len()
    }
}

fn holds_for_most(texts: &[&str], test: impl Fn(&str) -> bool) -> bool {
    2 * texts.iter().filter(|text| test(text)).count() > texts.len()
}

/// From the verb and the markers of each slot. Markers such as `subject` say nothing, since any dictionary may use them.
pub fn recognise(verbs: &[&str], markers: &[&str]) -> Option<&'static Preset> {
    let first = |is_shown: &dyn Fn(&Signs) -> bool| PRESETS.iter().find(|preset| is_shown(&preset.recognised_by));

    // The surest signs come first.
    first(&|signs| signs.has_letters(verbs) || signs.has_letters(markers))
        .or_else(|| first(&|signs| signs.has_markers(markers)))
        .or_else(|| first(&|signs| signs.has_common_verbs(verbs)))
}

/// UD names its files as `de_gsd-ud-dev.conllu`. Users write `german.conllu`.
pub fn of_treebank_file(path: &Path) -> Option<LanguageCode> {
    let name = path.file_stem()?.to_string_lossy().to_lowercase();
    let by_code = |(code, _)| isolang::Language::from_639_1(code).or(isolang::Language::from_639_3(code));
    let by_name = |word| {
        // Many small languages are named like common words, such as Train.
        let mut major = isolang::languages().filter(|known| known.to_639_1().is_some());
        major.find(|known| known.to_name().eq_ignore_ascii_case(word))
    };

    let coded = name.split_once('_').filter(|_| name.contains("-ud")).and_then(by_code);
    let language = coded.or_else(|| name.split(|c: char| !c.is_alphabetic()).find_map(by_name))?;
    Some(language.to_639_1().unwrap_or(language.to_639_3()).into())
}

#[test]
fn a_treebank_is_known_by_the_name_of_its_file() {
    for (name, code) in [
        ("de_gsd-ud-dev.conllu", Some("de")),
        ("corpora/hsb_ufal-ud-test.conllu", Some("hsb")),
        ("Old-Czech.conllu", Some("cs")),
        ("my_notes.conllu", None),
        ("train.conllu", None),
    ] {
        assert_eq!(of_treebank_file(Path::new(name)), code.map(LanguageCode::from), "{name}");
    }
}

#[test]
fn a_language_is_recognised_only_by_signs_of_its_own() {
    for (verbs, markers, code) in [
        ("開く 閉める", "nom acc", Some("ja")),
        ("開く 閉める", "ga o", Some("ja")),
        ("走 来", "が に", Some("ja")),
        ("akeru aku", "ga wo", Some("ja-Latn")),
        ("break open meander", "subject object with", Some("en")),
        ("打 吃 打破", "subject object object", Some("zh")),
        ("posílat odcházet", "1 4", None),
        ("geben kommen", "subject object", None),
        ("give tage komme løbe", "subject object subject object", None),
        ("勉強 移動", "nom acc", None),
        ("", "", None),
    ] {
        let [verbs, markers] = [verbs, markers].map(|list| list.split_whitespace().collect::<Vec<_>>());
        assert_eq!(recognise(&verbs, &markers).map(|preset| preset.language.code.as_ref()), code, "{verbs:?}");
    }
}
