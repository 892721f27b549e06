//! The lexicon as one searchable page for readers.

use super::xml::{escape, escape_attribute};
use crate::lexicon::{Argument, Frame, FrameId, Gloss, Lexicon, Sentence, Word, marker_text};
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
    let headword = escape(word.headword());
    let mut other_forms = vec![&word.reading];
    if word.orthography != *word.headword() {
        other_forms.insert(0, &word.orthography);
    }
    other_forms.extend(&word.variants);
    let other_forms = escape(&join(other_forms, " "));
    let senses = senses_under(None, word, lexicon);

    format!(
        "<article lang=\"{language}\"><h2>{headword} <small>{other_forms}</small></h2><ol>{senses}</ol></article>\n"
    )
}

/// The items of a list of senses, each with a list of its subsenses.
fn senses_under(parent: Option<&FrameId>, word: &Word, lexicon: &Lexicon) -> String {
    let mut html = String::new();
    for frame in word.senses_under(parent).into_iter().filter_map(|id| lexicon.frame(id)) {
        html += &format!("<li><p>{}</p>", sense(&frame, lexicon));
        let subsenses = senses_under(Some(&frame.id), word, lexicon);
        if !subsenses.is_empty() {
            html += &format!("<ol type=\"a\">{subsenses}</ol>");
        }
        html += "</li>";
    }
    html
}

fn sense(frame: &Frame, lexicon: &Lexicon) -> String {
    let details = &frame.details;
    let mut html = String::new();
    if !details.part_of_speech.is_empty() {
        html += &format!("<span><small>{}</small></span> ", escape(&details.part_of_speech));
    }
    html.extend(frame.arguments.iter().map(|argument| slot(argument, lexicon)));
    html += &format!("<i>{}</i>", glosses(&details.translations));

    if let Some(link) = lexicon.fold_of(&frame.id)
        && let Some(base) = lexicon.frame(&link.base)
    {
        html += &format!(" <small>derived from {}</small>", escape(&base.name()));
    }
    if !details.definitions.is_empty() {
        html += &format!("<br>{}", glosses(&details.definitions));
    }
    for sentence in &details.sentences {
        html += &format!("<br>{}", example(sentence));
    }
    html
}

/// Each run of glosses in one language has that language's tag before it.
fn glosses(glosses: &[Gloss]) -> String {
    let runs = glosses.chunk_by(|first, second| first.language == second.language).map(|run| {
        let texts = escape(&join(run, "; "));
        match escape_attribute(run[0].language.as_ref()).as_str() {
            "" => texts,
            tag => format!("<span lang=\"{tag}\"><small>{tag}</small> {texts}</span>"),
        }
    });
    join(runs, " ")
}

fn example(sentence: &Sentence) -> String {
    let mut html = escape(&sentence.text);
    if !sentence.translations.is_empty() {
        html += &format!(" — <i>{}</i>", glosses(&sentence.translations));
    }
    if !sentence.source.is_empty() {
        html += &format!(" <small>({})</small>", escape(&sentence.source));
    }
    html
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
