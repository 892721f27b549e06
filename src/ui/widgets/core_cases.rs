//! Tells the core cases by their names, to colour the markers of a language that lists none.

/// The usual names of the three cases that meet in most frames, and so must never share a colour.
pub const CORE_CASES: [&[&str]; 3] = [
    &["subject", "subj", "sbj", "nom", "nominative", "erg", "1"],
    &["object", "obj", "acc", "accusative", "abs", "4"],
    &["object2", "dat", "dative", "3"],
];

/// Its place in [`CORE_CASES`]. A case after an adposition, as in `mit+dat`, is none.
pub fn core_case(marker: &str) -> Option<usize> {
    if marker.contains('+') {
        return None;
    }
    let mut words = marker.split(|letter: char| !letter.is_alphanumeric());
    words.find_map(|word| CORE_CASES.iter().position(|names| names.iter().any(|name| name.eq_ignore_ascii_case(word))))
}

#[test]
fn core_cases_are_told_apart_however_they_are_written() {
    let markers = ["NP-nom V.subj", "Acc", "object2", "NP-dat", "mit+Dat", "nominal"];
    assert_eq!(markers.map(core_case), [Some(0), Some(1), Some(2), Some(2), None, None]);
}
