//! English plurals, so that a noun is found in a thesaurus that lists only singulars.

/// Each ending of a plural, and what stands in its place in the singular.
const PLURAL_ENDINGS: [(&str, &str); 4] = [("s", ""), ("es", ""), ("ies", "y"), ("men", "man")];

/// What the noun could be the plural of. Some of these are no words.
pub fn possible_singulars(noun: &str) -> impl Iterator<Item = String> {
    PLURAL_ENDINGS.iter().filter_map(move |(plural, singular)| {
        let stem = noun.strip_suffix(plural)?;
        Some([stem, singular].concat())
    })
}
