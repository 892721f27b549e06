//! One word with its senses.

use super::alternations::Alternations;
use super::markup::{Target, glosses, paragraph, searched, searched_in};
use crate::formats::xml::{escape, escape_attribute};
use crate::lexicon::{
    Argument, ClassName, Details, Frame, FrameId, FrameStatus, Lexicon, Obligatoriness, Sentence, Word, marker_text,
};
use crate::text::{Text, join};

pub struct Entries<'a> {
    pub lexicon: &'a Lexicon,
    pub alternations: &'a Alternations,
}

impl Entries<'_> {
    pub fn article(&self, word: &Word) -> String {
        let mut names: Vec<&Text> = vec![word.headword()];
        for name in word.names().filter(|name| !name.is_empty()) {
            if !names.contains(&name) {
                names.push(name);
            }
        }

        let anchor = Target::Word.anchor(word.id.as_ref());
        let language = escape_attribute(self.lexicon.settings().language_of(word).code.as_ref());
        let searched_names = join(names.iter().map(|name| escape_attribute(name)), "\t");
        let headword = escape(word.headword());
        let other_names = escape(&join(&names[1..], ", "));
        let senses = self.senses_under(None, "", word);
        format!(
            "<article id=\"{anchor}\" lang=\"{language}\" dir=\"auto\" data-names=\"{searched_names}\">\
             <h2>{headword} <small>{other_names}</small></h2>{senses}</article>\n"
        )
    }

    /// A list of senses, each with a list of its subsenses. `prefix` is the number of their parent, with its dot.
    fn senses_under(&self, parent: Option<&FrameId>, prefix: &str, word: &Word) -> String {
        let mut items = String::new();
        for (id, place) in word.senses_under(parent).into_iter().zip(1..) {
            let Some(frame) = self.lexicon.frame(id) else { continue };
            let number = format!("{prefix}{place}");
            let anchor = Target::Sense.anchor(id.as_ref());
            let subsenses = self.senses_under(Some(id), &format!("{number}."), word);
            items += &format!(
                "<li id=\"{anchor}\"><a href=\"#{anchor}\">{number}</a>{}{subsenses}</li>",
                self.sense(&frame)
            );
        }
        if items.is_empty() { items } else { format!("<ol>{items}</ol>") }
    }

    fn sense(&self, frame: &Frame) -> String {
        let details = &frame.details;
        let mut html = paragraph("", &meaning(details));
        if !frame.arguments.is_empty() {
            let slots: String = frame.arguments.iter().map(|argument| self.slot(argument)).collect();
            html += &format!("<div class=\"frame\">{slots}</div>");
        }
        html += &paragraph("", &glosses(&details.definitions));
        for sentence in &details.sentences {
            html += &paragraph("example", &example(sentence));
        }
        html + &paragraph("facts", &join(self.facts(frame), " "))
    }

    /// Its markers and role, and under them what fills it.
    fn slot(&self, argument: &Argument) -> String {
        let markers = escape(&marker_text(&argument.markers));
        let mut html = match argument.obligatory {
            Obligatoriness::Optional => format!("<div class=\"optional\"><b>({markers})</b>"),
            Obligatoriness::Obligatory | Obligatoriness::Unstated => format!("<div><b>{markers}</b>"),
        };
        if !argument.roles.is_empty() {
            html += &format!(" <em>{}</em>", escape(&join(&argument.roles, "/")));
        }

        let nouns = |nouns: &[Text]| join(nouns.iter().map(|noun| searched(noun)), ", ");
        if !argument.fillers.is_empty() {
            html += &format!("<small>“{}”</small>", nouns(&argument.fillers));
        } else if !argument.restrictions.is_empty() {
            html += &format!("<small>{}</small>", escape(&argument.filling(self.lexicon.thesaurus())));
        }
        if !argument.examples.is_empty() {
            html += &format!("<small>e.g. {}</small>", nouns(&argument.examples));
        }
        html + "</div>"
    }

    /// Its classes and its alternations, each a link.
    fn facts(&self, frame: &Frame) -> Vec<String> {
        let mut facts = Vec::new();
        for class in ClassName::all_in(&frame.details.classes) {
            facts.push(format!("<bdi>class {}</bdi>", Target::Class.link(class.as_ref(), class.as_ref())));
        }
        for alternation in self.alternations.of(&frame.id) {
            let partner = if alternation.base == frame.id {
                format!("base of {}", alternation.link_to_derived)
            } else {
                format!("derived from {}", alternation.link_to_base)
            };
            let kind = Target::Type.link(&alternation.title, &alternation.title);
            let caution = if alternation.is_unreviewed { ", unreviewed" } else { "" };
            facts.push(format!("<bdi>{partner} ({kind}{caution})</bdi>"));
        }
        facts
    }
}

fn meaning(details: &Details) -> String {
    let mut parts = Vec::new();
    if !details.part_of_speech.is_empty() {
        parts.push(format!("<small>{}</small>", searched(&details.part_of_speech)));
    }
    if !details.translations.is_empty() {
        parts.push(format!("<strong>{}</strong>", glosses(&details.translations)));
    }
    if details.status == FrameStatus::Draft {
        parts.push("<mark>draft</mark>".into());
    }
    join(parts, " ")
}

fn example(sentence: &Sentence) -> String {
    let mut html = searched_in(&sentence.text, sentence.language.as_ref());
    if !sentence.translations.is_empty() {
        html += &format!(" <bdi>‘{}’</bdi>", glosses(&sentence.translations));
    }
    if !sentence.source.is_empty() {
        html += &format!(" <small>({})</small>", escape(&sentence.source));
    }
    html
}
