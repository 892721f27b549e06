//! The lexicon as a dictionary for readers: one page that needs no other file and no network.

mod about;
mod alternations;
mod entry;
mod index;
mod markup;
#[cfg(test)]
mod tests;

use super::xml::{escape, escape_attribute};
use crate::lexicon::{DictionaryOrder, Frame, Lexicon, Word};
use crate::text::{OPTIONAL_MARKS, PLAIN_LETTERS, join};
use alternations::Alternations;
use entry::Entries;
use index::Index;

const PAGE: &str = include_str!("../../../assets/dictionary/page.html");
const STYLE: &str = include_str!("../../../assets/dictionary/style.css");
const SCRIPT: &str = include_str!("../../../assets/dictionary/script.js");

pub fn write(lexicon: &Lexicon) -> String {
    let order = lexicon.words_in_dictionary_order();
    let words: Vec<&Word> = order.iter().filter_map(|id| lexicon.word(id)).map(AsRef::as_ref).collect();
    let frames: Vec<Frame> = words.iter().flat_map(|word| &word.frames).filter_map(|id| lexicon.frame(id)).collect();

    let alternations = Alternations::new(&frames, lexicon);
    let mut indexes =
        vec![Index::of_classes(&frames, lexicon), Index::of_frames(&frames), Index::of_alternations(&alternations)];
    indexes.retain(|index| !index.is_empty());
    let letters = Letters::new(&words, &Entries { lexicon, alternations: &alternations });

    fill(PAGE, |place| match place {
        "title" => escape(about::title(lexicon)),
        "style" => STYLE.into(),
        "parts" => parts(&indexes),
        "letters" => letters.links.clone(),
        "about" => about::write(lexicon, alternations.all.len()),
        "entries" => letters.entries.clone(),
        "indexes" => indexes.iter().map(Index::section).collect(),
        "marks" => optional_marks(),
        "plain" => join(PLAIN_LETTERS.map(|(letter, plain)| format!("[\"{letter}\", \"{plain}\"]")), ", "),
        "script" => SCRIPT.into(),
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

fn parts(indexes: &[Index]) -> String {
    let links: String = indexes.iter().map(Index::link).collect();
    format!("<a href=\"#entries\">Entries</a>{links}<a href=\"#about\">About</a>")
}

/// As the inside of a character class in JavaScript.
fn optional_marks() -> String {
    let range = |marks: &std::ops::RangeInclusive<char>| {
        format!("{}-{}", marks.start().escape_unicode(), marks.end().escape_unicode())
    };
    OPTIONAL_MARKS.iter().map(range).collect()
}

/// The entries under their initial letters.
#[derive(Default)]
struct Letters {
    links: String,
    entries: String,
}

impl Letters {
    fn new(words: &[&Word], entries: &Entries) -> Self {
        let settings = entries.lexicon.settings();
        let order = DictionaryOrder::new(settings);
        let mut letters = Self::default();
        let mut seen = Vec::new();
        for word in words {
            let letter = (&settings.language_of(word).code, order.initial(word));
            // Words with no reading can stand among those of other letters.
            if !seen.contains(&letter) {
                let (number, language, text) = (seen.len(), escape_attribute(letter.0.as_ref()), escape(&letter.1));
                letters.links += &format!("<a href=\"#l-{number}\" lang=\"{language}\">{text}</a>");
                letters.entries +=
                    &format!("<div class=\"letter\" id=\"l-{number}\" lang=\"{language}\">{text}</div>\n");
                seen.push(letter);
            }
            letters.entries += &entries.article(word);
        }
        letters
    }
}
