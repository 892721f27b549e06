//! The lexicon as one searchable page for readers.

use super::xml::{escape, escape_attribute};
use crate::lexicon::{Argument, Frame, Lexicon, Word, marker_text};
use crate::text::join;

/// The page, with `$title`, `$description` and `$words` to be filled in.
const TEMPLATE: &str = include_str!("../../assets/dictionary.html");

pub fn write(lexicon: &Lexicon) -> String {
    let settings = lexicon.settings();
    let title = if settings.title.is_empty() { "Lexicon" } else { &settings.title };
    let words: String = lexicon.words().map(|word| article(word, lexicon)).collect();

    TEMPLATE
        .replace("$title", &escape_for_template(title))
        .replace("$description", &escape_for_template(&settings.description))
        .replace("$words", &words)
}

/// With no dollar left in it, the text cannot be taken for a place to fill.
fn escape_for_template(text: &str) -> String {
    escape(text).replace('$', "&#36;")
}

fn article(word: &Word, lexicon: &Lexicon) -> String {
    let language = escape_attribute(lexicon.settings().language_of(word).code.as_ref());
    let headword = escape(&word.orthography);
    let other_forms = escape(&join([&word.reading].into_iter().chain(&word.variants), " "));
    let frames = word.frames.iter().filter_map(|id| lexicon.frame(id));
    let senses: String = frames.map(|frame| sense(&frame, lexicon)).collect();

    format!(
        "<article lang=\"{language}\"><h2>{headword} <small>{other_forms}</small></h2><ol>{senses}</ol></article>\n"
    )
}

fn sense(frame: &Frame, lexicon: &Lexicon) -> String {
    let mut html: String = frame.arguments.iter().map(|argument| slot(argument, lexicon)).collect();
    html += &format!("<i>{}</i>", escape(&join(&frame.details.translations, "; ")));

    if let Some(link) = lexicon.fold_of(&frame.id)
        && let Some(base) = lexicon.frame(&link.base)
    {
        html += &format!(" <small>derived from {}</small>", escape(&base.name()));
    }
    for sentence in &frame.details.sentences {
        html += &format!("<br>{}", escape(sentence));
    }
    format!("<li><p>{html}</p></li>")
}

fn slot(argument: &Argument, lexicon: &Lexicon) -> String {
    let markers = escape(&marker_text(&argument.markers));
    let filling = escape(&argument.filling(lexicon.thesaurus()));
    let mut roles_and_nouns = join(&argument.roles, "/");
    if !argument.examples.is_empty() {
        roles_and_nouns += &format!(" ({})", join(&argument.examples, ", "));
    }
    format!("<span><b>{markers}</b> {filling} <small>{}</small></span> ", escape(&roles_and_nouns))
}
