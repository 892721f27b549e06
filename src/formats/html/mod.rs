//! The lexicon as a dictionary for readers: one page that needs no other file and no network.

mod about;
mod alternations;
mod entry;
mod headwords;
mod index;
mod letters;
mod markup;
mod slots;
#[cfg(test)]
mod tests;

use crate::lexicon::{Frame, LanguageCode, Lexicon, Settings, Word};
use crate::lists::sorted_set;
use crate::text::{OPTIONAL_MARKS, PLAIN_LETTERS, join};
use about::About;
use alternations::Alternations;
use entry::Entries;
use headwords::Headwords;
use index::Index;
use letters::Letters;

const PAGE: &str = include_str!("../../../assets/dictionary/page.html");
const STYLES: [&str; 2] =
    [include_str!("../../../assets/dictionary/style.css"), include_str!("../../../assets/dictionary/print.css")];
const SCRIPTS: [&str; 3] = [
    include_str!("../../../assets/dictionary/search.js"),
    include_str!("../../../assets/dictionary/entries.js"),
    include_str!("../../../assets/dictionary/navigation.js"),
];

pub fn write(lexicon: &Lexicon) -> String {
    let settings = lexicon.settings();
    let order = lexicon.words_in_dictionary_order();
    let words: Vec<&Word> = order.iter().filter_map(|id| lexicon.word(id)).map(AsRef::as_ref).collect();
    let frames: Vec<Frame> = words.iter().flat_map(|word| &word.frames).filter_map(|id| lexicon.frame(id)).collect();

    let headwords = &Headwords::new(&words);
    let alternations = &Alternations::new(&frames, headwords, lexicon);
    let gloss_languages = &gloss_languages(&frames, settings);
    let published = &settings.published_fields();
    let entries = Entries { lexicon, headwords, alternations, gloss_languages, published };
    let about = About { lexicon, alternation_count: alternations.all.len(), gloss_languages };
    let letters = Letters::new(&words, settings);

    let mut indexes = vec![
        Index::of_classes(&frames, headwords, lexicon),
        Index::of_frames(&frames, headwords),
        Index::of_alternations(alternations),
    ];
    indexes.retain(|index| !index.is_empty());

    fill(PAGE, |place| match place {
        "title" => about.title(),
        "style" => STYLES.concat(),
        "parts" => indexes.iter().map(Index::link).collect(),
        "letters" => letters.links(),
        "about" => about.title_page(),
        "masthead" => about.masthead(),
        "entries" => letters.entries(&entries),
        "indexes" => indexes.iter().map(|index| index.section(settings.main_language().code.as_ref())).collect(),
        "marks" => optional_marks(),
        "plain" => join(
            PLAIN_LETTERS.map(|(letter, plain)| format!("[{}, {}]", literal(&letter.to_string()), literal(plain))),
            ", ",
        ),
        "script" => SCRIPTS.join("\n"),
        other => unreachable!("the page has no place called {other}"),
    })
}

/// Fills each `{{place}}` in one pass, so that no text of the lexicon can be taken for one.
fn fill(template: &str, content: impl Fn(&str) -> String) -> String {
    let mut page = String::new();
    for piece in template.split("{{") {
        match piece.split_once("}}") {
            Some((place, rest)) => page += &(content(place) + rest),
            None => page += piece,
        }
    }
    page
}

/// Those that some gloss states: first the lexicon's own, in their order.
fn gloss_languages(frames: &[Frame], settings: &Settings) -> Vec<LanguageCode> {
    let stated = frames.iter().flat_map(|frame| frame.details.glosses()).filter(|gloss| !gloss.is_bare());
    let mut languages = sorted_set(stated.map(|gloss| gloss.language.clone()));
    languages.sort_by_key(|code| settings.gloss_languages.iter().position(|own| own == code).unwrap_or(usize::MAX));
    languages
}

/// As a string in JavaScript.
fn literal(text: &str) -> String {
    format!("\"{}\"", text.escape_unicode())
}

/// As the inside of a character class in JavaScript.
fn optional_marks() -> String {
    let range = |marks: &std::ops::RangeInclusive<char>| {
        format!("{}-{}", marks.start().escape_unicode(), marks.end().escape_unicode())
    };
    OPTIONAL_MARKS.iter().map(range).collect()
}
