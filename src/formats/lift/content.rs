//! What an entry and its senses say, in the lexicon's terms.

use super::element::Element;
use crate::formats::native::options;
use crate::lexicon::{Argument, Details, FrameId, Gloss, MOST_SLOTS, Sentence, WordId, is_default};
use crate::text::{Text, compose, join};

/// The type of the field in which a sense carries what LIFT has no place for.
pub const FIELD: &str = "framewright-frame";

/// The content of that field, as RON.
#[derive(Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Carried {
    pub id: FrameId,
    #[serde(skip_serializing_if = "is_default")]
    pub details: Details,
    #[serde(skip_serializing_if = "is_default")]
    pub arguments: Vec<Argument>,
}

impl Carried {
    /// Empty for a sense with no such field.
    pub fn of(sense: &Element) -> Result<Self, String> {
        let Some(form) = sense.elements().find(|child| is_our_field(child)).and_then(first_form) else {
            return Ok(Self::default());
        };
        let carried: Self = options()
            .from_str(form.words())
            .map_err(|error| format!("the field {FIELD} is damaged: {}", error.code))?;
        if carried.arguments.len() > MOST_SLOTS {
            return Err(format!("a frame has at most {MOST_SLOTS} slots"));
        }
        Ok(Self { details: carried_details(carried.details), ..carried })
    }
}

/// The details that LIFT has no elements for.
pub fn carried_details(details: Details) -> Details {
    Details {
        part_of_speech: Text::default(),
        translations: Vec::new(),
        definitions: Vec::new(),
        sentences: Vec::new(),
        concepts: details.meaning(),
        ..details
    }
}

pub fn is_our_field(element: &Element) -> bool {
    element.is("field") && element.attribute("type").or(element.attribute("name")) == Some(FIELD)
}

/// Whether a language tag is that of a "writing system" whose texts are the names of sound files.
pub fn is_audio(tag: &str) -> bool {
    tag.split('-').skip(1).any(|part| part.eq_ignore_ascii_case("audio") || part.eq_ignore_ascii_case("Zxxx"))
}

/// Of a `<form>` or a `<gloss>`.
pub fn tag_of(form: &Element) -> &str {
    form.attribute("lang").unwrap_or("")
}

/// Of a `<form>` or a `<gloss>`, with each run of white space as one space.
pub fn text_of(form: &Element) -> Text {
    compose(&join(form.words().split_ascii_whitespace(), " ")).into()
}

pub fn is_blank(form: &Element) -> bool {
    form.words().trim_ascii().is_empty()
}

/// Whether a `<form>` or a `<gloss>` has words to read.
pub fn is_written(form: &Element) -> bool {
    !is_blank(form) && !is_audio(tag_of(form))
}

pub fn first_form(parent: &Element) -> Option<&Element> {
    parent.children("form").find(|form| is_written(form))
}

/// The first form of the entry's first part of this name that has one.
pub fn form_in<'a>(entry: &'a Element, part: &'static str) -> Option<&'a Element> {
    entry.children(part).find_map(first_form)
}

/// Empty if there is no such form.
pub fn text_in(entry: &Element, part: &'static str) -> Text {
    form_in(entry, part).map(text_of).unwrap_or_default()
}

fn headword(entry: &Element) -> Option<&Element> {
    form_in(entry, "lexical-unit").or_else(|| form_in(entry, "citation"))
}

pub fn headword_tag(entry: &Element) -> Option<&str> {
    headword(entry)?.attribute("lang")
}

pub fn spelling(entry: &Element) -> Text {
    match headword(entry) {
        Some(form) => text_of(form),
        None => entry.attribute("id").filter(|id| !id.trim().is_empty()).unwrap_or("(no form)").into(),
    }
}

pub fn is_deleted(entry: &Element) -> bool {
    entry.attribute("dateDeleted").is_some_and(|date| !date.trim().is_empty())
}

pub fn gloss_of(form: &Element) -> Gloss {
    Gloss::new(&text_of(form), tag_of(form))
}

/// The children called `name`, which is `form` or `gloss`.
pub fn glosses_in(parent: &Element, name: &'static str) -> Vec<Gloss> {
    parent.children(name).filter(|form| is_written(form)).map(gloss_of).collect()
}

/// The forms of the first part of this name that has any.
pub fn forms_in(parent: &Element, part: &'static str) -> Vec<Gloss> {
    match parent.children(part).find(|part| first_form(part).is_some()) {
        Some(part) => glosses_in(part, "form"),
        None => Vec::new(),
    }
}

/// `None` for an example with no text. FieldWorks has many, which only name a source.
pub fn sentence_of(example: &Element, headword_tag: &str) -> Option<Sentence> {
    let form = first_form(example)?;
    let language = if tag_of(form) == headword_tag { "" } else { tag_of(form) };
    Some(Sentence {
        text: text_of(form),
        language: language.into(),
        translations: forms_in(example, "translation"),
        source: example.attribute("source").unwrap_or("").into(),
    })
}

pub fn stated_part_of_speech(sense: &Element) -> Option<&str> {
    sense.child("grammatical-info")?.attribute("value")
}

/// A sense or a subsense of an entry.
pub struct Sense<'a> {
    pub element: &'a Element,
    /// Such as `2` or `2.1`.
    pub number: String,
    /// The place, in the entry's list, of the sense that it is a subsense of.
    pub parent: Option<usize>,
    /// A subsense that states none has its parent's.
    part_of_speech: &'a str,
    headword_tag: &'a str,
}

impl Sense<'_> {
    /// What its LIFT elements say, added to the details that it carries.
    pub fn details(&self, carried: Details) -> Details {
        let examples = self.element.children("example");
        Details {
            part_of_speech: self.part_of_speech.into(),
            translations: glosses_in(self.element, "gloss"),
            definitions: forms_in(self.element, "definition"),
            sentences: examples.filter_map(|example| sentence_of(example, self.headword_tag)).collect(),
            ..carried
        }
    }

    /// The id that it carries if that is free, or else one made of its word's id and its number.
    pub fn free_id(&self, carried: &FrameId, word: &WordId, is_free: impl Fn(&FrameId) -> bool) -> FrameId {
        if !is_default(carried) && is_free(carried) {
            return carried.clone();
        }

        let (parents, own) = self.number.split_at(self.number.rfind('.').map_or(0, |dot| dot + 1));
        let mut number: usize = own.parse().expect("a sense is numbered with digits");
        loop {
            let id = format!("{word}-{parents}{number}").as_str().into();
            if is_free(&id) {
                return id;
            }
            number += 1;
        }
    }
}

/// All senses of an entry, each followed by its subsenses.
pub fn senses(entry: &Element) -> Vec<Sense<'_>> {
    let mut list = Vec::new();
    for (element, number) in entry.children("sense").zip(1usize..) {
        let sense = Sense {
            element,
            number: number.to_string(),
            parent: None,
            part_of_speech: stated_part_of_speech(element).unwrap_or(""),
            headword_tag: headword_tag(entry).unwrap_or(""),
        };
        push_with_subsenses(sense, &mut list);
    }
    list
}

fn push_with_subsenses<'a>(sense: Sense<'a>, list: &mut Vec<Sense<'a>>) {
    let place = list.len();
    let subsenses = sense.element.children("subsense");
    list.push(sense);

    for (element, number) in subsenses.zip(1usize..) {
        let parent = &list[place];
        let subsense = Sense {
            element,
            number: format!("{}.{number}", parent.number),
            parent: Some(place),
            part_of_speech: stated_part_of_speech(element).unwrap_or(parent.part_of_speech),
            headword_tag: parent.headword_tag,
        };
        push_with_subsenses(subsense, list);
    }
}
