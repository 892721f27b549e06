//! The languages that are built into the program.

pub mod english;
pub mod japanese;

use crate::lexicon::{Language, LanguageCode, NamedType, Settings};
use std::sync::LazyLock;

/// A language with its well-known alternation types.
#[derive(Debug, serde::Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Preset {
    pub language: Language,
    pub types: Vec<NamedType>,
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

/// The settings of a new lexicon. A language with no preset starts with no rules.
pub fn settings_for(code: &str) -> Settings {
    match PRESETS.iter().find(|preset| preset.language.code.as_ref().eq_ignore_ascii_case(code)) {
        Some(preset) => {
            Settings { languages: vec![preset.language.clone()], types: preset.types.clone(), ..Settings::default() }
        }
        None => {
            let language = Language { code: code.into(), name: code.into(), ..Language::default() };
            Settings { languages: vec![language], ..Settings::default() }
        }
    }
}

/// Adds the language unless it is there, and returns its code as the settings spell it.
pub fn add_language(settings: &mut Settings, code: &str) -> LanguageCode {
    let place = settings.languages.iter().position(|known| known.code.as_ref().eq_ignore_ascii_case(code));
    let place = place.unwrap_or_else(|| {
        settings.languages.extend(settings_for(code).languages);
        settings.languages.len() - 1
    });
    settings.languages[place].code.clone()
}
