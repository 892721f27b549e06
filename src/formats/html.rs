//! The lexicon as one searchable page for readers.

use super::xml::{escape, escape_attribute};
use crate::lexicon::{Frame, Lexicon, marker_text};
use crate::text::join;

fn sense(frame: &Frame, lexicon: &Lexicon) -> String {
    let slots = frame.arguments.iter().map(|argument| {
        let nouns =
            if argument.examples.is_empty() { String::new() } else { format!(" ({})", join(&argument.examples, ", ")) };
        let [markers, filling, rest] = [
            marker_text(&argument.markers),
            argument.filling(lexicon.thesaurus()),
            join(&argument.roles, "/") + &nouns,
        ]
        .map(|text| escape(&text));
        format!("<span><b>{markers}</b> {filling} <small>{rest}</small></span> ")
    });
    let base = lexicon.fold_of(&frame.id).and_then(|link| lexicon.frame(&link.base));
    let origin = base.map(|base| format!(" <small>derived from {}</small>", escape(&base.name()))).unwrap_or_default();
    let sentences = frame.details.sentences.iter().map(|sentence| format!("<br>{}", escape(sentence)));
    let translations = escape(&join(&frame.details.translations, "; "));
    format!(
        "<li><p>{}<i>{translations}</i>{origin}{}</p></li>",
        slots.collect::<String>(),
        sentences.collect::<String>()
    )
}

pub fn write(lexicon: &Lexicon) -> String {
    let settings = lexicon.settings();
    let words = lexicon.words().map(|word| {
        let senses: String =
            word.frames.iter().filter_map(|id| lexicon.frame(id)).map(|frame| sense(&frame, lexicon)).collect();
        let language = escape_attribute(settings.language_of(word).code.as_ref());
        let others = escape(&join([&word.reading].into_iter().chain(&word.variants), " "));
        format!(
            "<article lang=\"{language}\"><h2>{} <small>{others}</small></h2><ol>{senses}</ol></article>\n",
            escape(&word.orthography)
        )
    });
    // With no dollar left in the title or the description, neither can be taken for a place to fill.
    let plain = |text: &str| escape(text).replace('$', "&#36;");
    let page = include_str!("../../assets/dictionary.html")
        .replace("$title", &plain(if settings.title.is_empty() { "Lexicon" } else { &settings.title }));
    page.replace("$description", &plain(&settings.description)).replace("$words", &words.collect::<String>())
}
