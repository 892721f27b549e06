//! Which face of the system has a letter, and what to install if none has.

use fontdb::{Database, FaceInfo, Style, Weight};
use skrifa::MetadataProvider;
use unicode_script::{Script, UnicodeScript};

/// The interface faces of Windows and macOS for the scripts that their main ones lack.
const SYSTEM_FAMILIES: [&str; 10] = [
    "Segoe UI",
    "Nirmala UI",
    "Leelawadee UI",
    "Malgun Gothic",
    "Ebrima",
    "Myanmar Text",
    "Geeza Pro",
    "Kohinoor Devanagari",
    "Thonburi",
    "Apple SD Gothic Neo",
];

pub fn covers(system: &Database, face: fontdb::ID, letter: char) -> bool {
    system.with_face_data(face, |bytes, index| has_letter(bytes, index, letter)).unwrap_or(false)
}

pub fn has_letter(file: &[u8], index: u32, letter: char) -> bool {
    skrifa::FontRef::from_index(file, index).is_ok_and(|font| font.charmap().map(letter).is_some())
}

/// Noto's face for the letter's script, or else a face of the system's own interface, or else any.
pub fn face_for(system: &Database, letter: char) -> Option<fontdb::ID> {
    let noto = format!("Noto Sans {}", script_name(letter));
    let family = |face: &FaceInfo| face.families.first().map(|(name, _)| name.clone()).unwrap_or_default();

    let mut faces: Vec<&FaceInfo> = system.faces().filter(|face| face.style == Style::Normal).collect();
    faces.sort_by_cached_key(|face| {
        let name = family(face);
        let from_regular = face.weight.0.abs_diff(Weight::NORMAL.0);
        (
            from_regular,
            name != noto,
            !SYSTEM_FAMILIES.contains(&name.as_str()),
            !name.contains("Sans"),
            face.monospaced,
            name,
        )
    });
    faces.into_iter().map(|face| face.id).find(|&face| covers(system, face, letter))
}

fn script_name(letter: char) -> String {
    letter.script().full_name().replace('_', " ")
}

/// Which script lacks a font, and the package that has one.
pub fn advice(letter: char) -> String {
    let script = script_name(letter);
    let [debian, fedora, arch] = match letter.script() {
        Script::Han | Script::Hiragana | Script::Katakana | Script::Hangul | Script::Bopomofo => {
            ["fonts-noto-cjk", "google-noto-sans-cjk-fonts", "noto-fonts-cjk"].map(String::from)
        }
        Script::Latin | Script::Greek | Script::Cyrillic => {
            ["fonts-noto-core", "google-noto-sans-fonts", "noto-fonts"].map(String::from)
        }
        _ => {
            let fedora = format!("google-noto-sans-{}-fonts", script.to_lowercase().replace(' ', "-"));
            ["fonts-noto-core".into(), fedora, "noto-fonts".into()]
        }
    };
    format!(
        "No font has the {script} letter U+{:04X}, so it shows as a box. The package is {debian} on Debian and Ubuntu, \
         {fedora} on Fedora and {arch} on Arch. Elsewhere, install a Noto font for {script}.",
        u32::from(letter)
    )
}

/// A letter of some script, and not a sign that all share.
pub fn script_of(letter: char) -> Option<Script> {
    Some(letter.script()).filter(|script| !matches!(script, Script::Common | Script::Inherited | Script::Unknown))
}
