//! The languages that are built into the program. Their facts are in `assets/languages`.

pub mod english;
pub mod japanese;
mod recognition;
mod search;
mod tag;

pub use recognition::{of_treebank_file, recognise};
pub use search::search;

use crate::lexicon::{Language, LanguageCode, NamedType, Settings};
use recognition::Signs;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::sync::LazyLock;
pub(super) use tag::Tag;

/// The code of a language that was not named and could not be recognised.
pub const UNDETERMINED: &str = "und";

/// Only `language` and `types` are copied into a new lexicon.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Preset {
    pub language: Language,
    /// Its well-known alternation types.
    pub types: Vec<NamedType>,
    /// Codes that ISO 639 does not equate with its own.
    #[serde(default)]
    other_codes: Vec<String>,
    #[serde(default)]
    recognised_by: Signs,
    #[serde(default)]
    pub tables: TableWords,
}

/// How spreadsheets are written in a language.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct TableWords {
    /// What people call each column of the frames table.
    pub headings: BTreeMap<String, Vec<String>>,
    /// Every heading that contains one of these is a level of the verb class.
    pub class_levels: Vec<String>,
    pub obligatory: Vec<String>,
    pub optional: Vec<String>,
    /// Characters that may stand between alternative markers.
    pub marker_separators: String,
}

pub static PRESETS: LazyLock<Vec<Preset>> = LazyLock::new(|| {
    let files = [
        include_str!("../../../assets/languages/japanese.ron"),
        include_str!("../../../assets/languages/english.ron"),
        include_str!("../../../assets/languages/chinese.ron"),
        include_str!("../../../assets/languages/japanese-romanised.ron"),
    ];
    files.iter().map(|text| ron::from_str(text).expect("the built-in languages are covered by tests")).collect()
});

/// The one for the tag's script if there is one, or else the language's usual one.
fn preset_for(tag: &Tag) -> Option<&'static Preset> {
    let with_script = |script: Option<&str>| {
        PRESETS.iter().find(|preset| {
            let own = Tag::parse(preset.language.code.as_ref());
            let is_language = own.language == tag.language || preset.other_codes.contains(&tag.language);
            is_language && own.script.as_deref() == script
        })
    };
    with_script(tag.script.as_deref()).or_else(|| with_script(None))
}

/// The code of the built-in language that a tag stands for: `ja` for `ja-JP` and for `jpn`.
pub fn preset_code(code: &LanguageCode) -> Option<&'static LanguageCode> {
    preset_for(&Tag::parse(code.as_ref())).map(|preset| &preset.language.code)
}

/// The settings of a new lexicon. A language with no preset starts with no rules.
///
/// The code stays as it was given, `ja-JP` or `jpn`, since an export must write it again.
pub fn settings_for(code: &str) -> Settings {
    let tag = Tag::parse(code);
    let Some(preset) = preset_for(&tag) else {
        let language = Language { code: code.into(), name: language_name(code).into(), ..Language::default() };
        return Settings { languages: vec![language], ..Settings::default() };
    };

    let mut language = preset.language.clone();
    if !language.code.as_ref().eq_ignore_ascii_case(code) {
        language.code = code.into();
        language.name = tag.qualified(&language.name).into();
    }
    Settings { languages: vec![language], types: preset.types.clone(), ..Settings::default() }
}

/// In English. The code itself if ISO 639 does not know it.
pub fn language_name(code: &str) -> String {
    let tag = Tag::parse(code);
    match tag.english_name() {
        _ if tag.language == UNDETERMINED => tag.qualified("undetermined"),
        Some(name) => tag.qualified(name),
        None => code.to_owned(),
    }
}

/// Adds the language unless it is there, and returns its code as the settings spell it.
pub fn add_language(settings: &mut Settings, code: &str) -> LanguageCode {
    if let Some(known) = settings.languages.iter().find(|known| known.code.as_ref().eq_ignore_ascii_case(code)) {
        return known.code.clone();
    }
    let language = settings_for(code).main_language().clone();
    settings.languages.push_mut(language).code.clone()
}

#[test]
fn a_tag_gets_the_rules_and_the_name_of_its_language() {
    for (code, name, first_marker) in [
        ("ja", "Japanese", Some("が")),
        ("ja-JP", "Japanese (ja-JP)", Some("が")),
        ("ja_JP", "Japanese (ja_JP)", Some("が")),
        ("jpn", "Japanese", Some("が")),
        ("jpn-latn-JP", "Japanese (romanised) (jpn-latn-JP)", Some("ga")),
        ("eng", "English", Some("subject")),
        ("cmn-Hans", "Chinese (cmn-Hans)", Some("subject")),
        ("cs", "Czech", None),
        ("seh", "Sena", None),
        ("jam", "Jamaican Creole English", None),
        ("qaa-x-kal", "qaa-x-kal", None),
        ("und", "undetermined", None),
    ] {
        let settings = settings_for(code);
        let language = settings.main_language();
        assert_eq!((language.code.as_ref(), language.name.as_str()), (code, name));
        assert_eq!(language.markers.first().map(AsRef::as_ref), first_marker, "{code}");
    }
}
