//! Finding a language by its English name or its code.

use super::PRESETS;
use crate::lexicon::LanguageCode;
use crate::text::{fit, search_key};

/// The best first: a code that is typed whole, the built-in languages, and then those with a code of two letters.
pub fn search(query: &str, most: usize) -> Vec<LanguageCode> {
    let built_in = PRESETS.iter().map(|preset| (preset.language.code.as_ref(), preset.language.name.as_str()));
    let standard = isolang::languages().map(|known| (known.to_639_1().unwrap_or(known.to_639_3()), known.to_name()));

    let key = search_key(query);
    let mut hits = Vec::new();
    for (code, name) in built_in.chain(standard) {
        let is_its_code = code.eq_ignore_ascii_case(query);
        let name_fit = fit(&key, name);
        if (is_its_code || name_fit.is_some()) && hits.iter().all(|(_, earlier)| *earlier != code) {
            let is_minor = code.len() == 3;
            // "Cze" is the start of Czech before it is the code of a small language.
            hits.push(((!is_its_code || is_minor, is_minor, !is_its_code, name_fit), code));
        }
    }
    hits.sort_by_key(|&(rank, _)| rank);
    hits.into_iter().take(most).map(|(_, code)| code.into()).collect()
}

#[test]
fn a_language_is_found_by_name_or_code() {
    for (query, first) in
        [("czech", "cs"), ("Cze", "cs"), ("de", "de"), ("german", "de"), ("seh", "seh"), ("sena", "seh"), ("jap", "ja")]
    {
        assert_eq!(search(query, 1), [first.into()], "{query}");
    }
    assert_eq!(search("japanese", 2), ["ja".into(), "ja-Latn".into()]);
}
