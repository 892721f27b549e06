//! Deep cases, and how a slot's roles are written with them: Nomura & Muraki, section 3-3.

use crate::lexicon::Role;
use crate::lists::sorted_set;
use crate::text::join;

/// The paper's Figure 5. Each is abbreviated by its capitals.
pub const DEEP_CASES: [&str; 16] = [
    "PATient",
    "EXPeriencer",
    "AGenT",
    "INStrument",
    "MEAns",
    "REAson",
    "SOuRce",
    "GOAl",
    "LOCation",
    "BENeficiary",
    "TARget",
    "PaRTicipant",
    "CAPacity",
    "FoCuS",
    "MATerial",
    "ELeMenT",
];

/// Agent, instrument, means and reason, which the paper writes as one when a slot can be any of them.
const AIRM: [&str; 4] = ["AGT", "INS", "MEA", "REA"];

/// Alternatives are joined by `/` and overlapping roles by `&`.
pub fn deep_case(roles: &[Role]) -> String {
    let overlapping = |role: &Role| join(role.as_ref().split('+').map(|part| abbreviation(part.trim())), "&");
    let alternatives = sorted_set(roles.iter().map(overlapping));
    if alternatives == AIRM { "AIRM".into() } else { alternatives.join("/") }
}

/// A role outside the sixteen stays as it is written.
fn abbreviation(role: &str) -> String {
    match DEEP_CASES.iter().find(|case| case.eq_ignore_ascii_case(role)) {
        Some(case) => case.replace(char::is_lowercase, ""),
        None => role.to_owned(),
    }
}
