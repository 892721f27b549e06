//! One word with its senses.

use super::alternations::Alternations;
use super::headwords::Headwords;
use super::markup::{Target, paragraph, searched, searched_in};
use super::slots::{self, published_cells};
use crate::formats::xml::{escape, escape_attribute};
use crate::lexicon::{
    ClassName, Details, Frame, FrameId, FrameStatus, Gloss, LanguageCode, Lexicon, NOTES_FIELD, Sentence, Word,
};
use crate::text::{Text, join};

pub struct Entries<'a> {
    pub lexicon: &'a Lexicon,
    pub headwords: &'a Headwords<'a>,
    pub alternations: &'a Alternations,
    /// Those that the glosses state, the main one first.
    pub gloss_languages: &'a [LanguageCode],
    pub published: &'a [Text],
}

impl Entries<'_> {
    /// It is one line, which is how the script tells it from the next.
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
        let headword = self.headwords.of(word);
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
        let mut html = paragraph("", &self.meaning(details));
        html += &paragraph("", &self.glosses(&details.definitions));
        html += &slots::write(frame, self.published, self.lexicon);
        for sentence in &details.sentences {
            html += &paragraph("example", &self.example(sentence));
        }
        if !details.note.is_empty() && self.published.iter().any(|name| name == NOTES_FIELD) {
            html += &paragraph("note", &searched(&details.note));
        }
        html + &paragraph("facts", &self.facts(details)) + &self.partners(frame)
    }

    fn meaning(&self, details: &Details) -> String {
        let mut parts = Vec::new();
        if !details.part_of_speech.is_empty() {
            parts.push(format!("<i>{}</i>", searched(&details.part_of_speech)));
        }
        if !details.name.is_empty() {
            parts.push(format!("<small>{}</small>", escape(&details.name)));
        }
        if !details.translations.is_empty() {
            parts.push(format!("<strong>{}</strong>", self.glosses(&details.translations)));
        }
        if details.status == FrameStatus::Draft {
            parts.push("<mark>draft</mark>".into());
        }
        join(parts, " ")
    }

    /// Language by language. Where the dictionary has several, each has its tag before it.
    fn glosses(&self, glosses: &[Gloss]) -> String {
        let mut glosses = Vec::from_iter(glosses);
        glosses.sort_by_key(|gloss| self.gloss_languages.iter().position(|code| *code == gloss.language));
        let runs = glosses.chunk_by(|first, second| first.language == second.language).map(|run| {
            let language: &str = run[0].language.as_ref();
            let texts = join(run.iter().map(|gloss| searched_in(&gloss.text, language)), "; ");
            let is_tagged = !language.is_empty() && self.gloss_languages.len() > 1;
            if is_tagged { format!("<abbr>{}</abbr> {texts}", escape(language)) } else { texts }
        });
        join(runs, " ")
    }

    fn example(&self, sentence: &Sentence) -> String {
        let mut html = searched_in(&sentence.text, sentence.language.as_ref());
        if !sentence.translations.is_empty() {
            html += &format!(" <bdi>{}</bdi>", self.glosses(&sentence.translations));
        }
        if !sentence.source.is_empty() {
            html += &format!(" <cite>{}</cite>", escape(&sentence.source));
        }
        html
    }

    /// The user's own fields, its attributes and its classes.
    fn facts(&self, details: &Details) -> String {
        let fact = |name: &str, value: &str| format!("<bdi><i>{name}</i> {value}</bdi>");
        let mut facts = Vec::new();
        for (name, value) in published_cells(&details.other, self.published) {
            facts.push(fact(&name, &value));
        }
        if !details.attributes.is_empty() {
            facts.push(fact("attributes", &escape(&join(&details.attributes, ", "))));
        }
        for class in ClassName::all_in(&details.classes) {
            facts.push(fact("class", &Target::Class.link(class.as_ref(), &escape(class.as_ref()))));
        }
        join(facts, " ")
    }

    /// A line for each of its alternations.
    fn partners(&self, frame: &Frame) -> String {
        let mut html = String::new();
        for alternation in self.alternations.of(&frame.id) {
            let partner = if alternation.base == frame.id {
                format!("base of {}", alternation.link_to_derived)
            } else {
                format!("derived from {}", alternation.link_to_base)
            };
            let kind = Target::Type.link(&alternation.title, &escape(&alternation.title));
            let caution = if alternation.is_unreviewed { " <mark>unreviewed</mark>" } else { "" };
            html += &paragraph("partner", &format!("{partner} <small>{kind}</small>{caution}"));
        }
        html
    }
}
