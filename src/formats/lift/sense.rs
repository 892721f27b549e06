//! Bringing a `<sense>` up to date with its frame. What was not edited keeps its very text.

use super::content::{
    Carried, FIELD, carried_details, first_form, forms_in, glosses_in, is_blank, is_our_field, is_written, sentence_of,
    stated_part_of_speech, tag_of, text_of,
};
use super::element::Element;
use super::pairing::{Pairing, fill_in_language, restore_languages};
use crate::formats::native::options;
use crate::lexicon::languages::UNDETERMINED;
use crate::lexicon::{Frame, Gloss, LanguageCode, Sentence, is_default};
use crate::text::Text;
use rustc_hash::FxHashMap;

pub struct SenseWriter<'a> {
    /// The language tag of the entry's headword.
    pub headword_tag: &'a str,
    /// For a gloss that states none, and replaced none.
    pub gloss_language: &'a LanguageCode,
    /// The attribute that names a `<field>` in this version of LIFT.
    pub field_attribute: &'static str,
    /// The file's examples by their text, so that one which was copied or merged takes its notes and markup along.
    pub examples: &'a FxHashMap<Text, Vec<&'a Element>>,
}

impl SenseWriter<'_> {
    /// `inherited` is the part of speech of the sense that this one is a subsense of, if it is one.
    pub fn update(&self, sense: &mut Element, frame: &Frame, inherited: &str) {
        let details = &frame.details;
        set_part_of_speech(sense, &details.part_of_speech, inherited);

        let glosses = self.with_languages(&details.translations, &glosses_in(sense, "gloss"));
        set_forms(sense, "gloss", &glosses);
        self.set_forms_in(sense, "definition", &details.definitions);
        self.set_examples(sense, &details.sentences);
    }

    /// Writes our field if what it carries has changed.
    pub fn update_field(&self, sense: &mut Element, frame: &Frame) -> Result<(), String> {
        let old = Carried::of(sense)?;
        if old.details != carried_details(frame.details.clone()) || old.arguments != *frame.arguments {
            self.set_field(sense, frame)?;
        }
        Ok(())
    }

    pub fn set_field(&self, sense: &mut Element, frame: &Frame) -> Result<(), String> {
        let details = carried_details(frame.details.clone());
        let carried = Carried { id: frame.id.clone(), details, arguments: frame.arguments.to_vec() };
        let text = options().to_string(&carried).map_err(|error| error.to_string())?;

        let mut field = Element::new("field").with_attribute(self.field_attribute, FIELD);
        field.push(new_form("form", UNDETERMINED, &text));
        sense.replace_children(is_our_field, vec![field]);
        Ok(())
    }

    fn with_languages(&self, glosses: &[Gloss], old: &[Gloss]) -> Vec<Gloss> {
        if glosses == old {
            return glosses.to_vec();
        }
        let mut glosses = restore_languages(glosses, old);
        fill_in_language(&mut glosses, self.gloss_language);
        glosses
    }

    /// Sets the forms of a `<definition>` or a `<translation>`.
    fn set_forms_in(&self, parent: &mut Element, part: &'static str, glosses: &[Gloss]) {
        let old = forms_in(parent, part);
        let glosses = self.with_languages(glosses, &old);
        if glosses != old {
            let is_wanted = |part: &Element| old.is_empty() || first_form(part).is_some();
            parent.edit_child(part, is_wanted, |part| set_forms(part, "form", &one_for_each_language(glosses)));
        }
    }

    fn set_examples(&self, sense: &mut Element, sentences: &[Sentence]) {
        let has_text = |child: &Element| child.is("example") && first_form(child).is_some();
        let elements: Vec<&Element> = sense.elements().filter(|child| has_text(child)).collect();
        let old: Vec<Sentence> = elements.iter().filter_map(|own| sentence_of(own, self.headword_tag)).collect();
        if old == sentences {
            return;
        }

        let mut pairing = Pairing::new(&old, sentences);
        pairing.pair_if(|old, new| old == new);
        pairing.pair_if(|old, new| old.text == new.text);
        pairing.pair_if(|old, new| old.translations.iter().any(|translation| new.translations.contains(translation)));
        pairing.pair_alike();
        pairing.pair_if(|old, new| old.translations == new.translations && old.source == new.source);
        pairing.pair_if(|old, new| !old.source.is_empty() && old.source == new.source);

        let mut examples = Vec::new();
        for (place, sentence) in sentences.iter().enumerate() {
            let original = pairing.partner(place).map(|old| elements[old]).or_else(|| self.example_elsewhere(sentence));
            let mut example = original.cloned().unwrap_or_else(|| Element::new("example"));
            self.update_example(&mut example, sentence);
            examples.push(example);
        }
        sense.replace_children(has_text, examples);
    }

    fn example_elsewhere(&self, sentence: &Sentence) -> Option<&Element> {
        let is_same = |example: &&Element| sentence_of(example, self.headword_tag).as_ref() == Some(sentence);
        self.examples.get(&sentence.text)?.iter().copied().find(is_same)
    }

    fn update_example(&self, example: &mut Element, sentence: &Sentence) {
        let tag = if is_default(&sentence.language) { self.headword_tag } else { sentence.language.as_ref() };
        set_first_form(example, tag, &sentence.text);
        self.set_forms_in(example, "translation", &sentence.translations);
        set_source(example, &sentence.source);
    }
}

fn set_source(example: &mut Element, source: &str) {
    let old = example.attribute("source").unwrap_or("").to_owned();
    if old == source {
        return;
    }
    if source.is_empty() {
        example.remove_attribute("source");
    } else {
        example.set_attribute("source", source);
    }

    // FieldWorks writes the source a second time, as a note.
    let repeats_it = |note: &Element| {
        note.attribute("type") == Some("reference") && first_form(note).is_some_and(|form| form.words() == old)
    };
    if example.children("note").any(repeats_it) {
        example.edit_child("note", repeats_it, |note| set_first_form(note, UNDETERMINED, source));
    }
}

fn set_part_of_speech(sense: &mut Element, name: &str, inherited: &str) {
    if stated_part_of_speech(sense).unwrap_or(inherited) == name {
        return;
    }

    let old = sense.child("grammatical-info").cloned();
    let new = old.unwrap_or_else(|| Element::new("grammatical-info")).with_attribute("value", name);
    let says_nothing = name.is_empty() && inherited.is_empty() && !new.has_elements();
    sense.replace_children(|child| child.is("grammatical-info"), if says_nothing { Vec::new() } else { vec![new] });
}

/// `name` is `form` or `gloss`.
pub fn new_form(name: &str, tag: &str, text: &str) -> Element {
    let mut form = Element::new(name).with_attribute("lang", tag);
    form.push(Element::text(text));
    form
}

/// Retypes the first written form, which keeps its language. `tag` is for a new form. An empty text removes it.
pub fn set_first_form(parent: &mut Element, tag: &str, text: &str) {
    let mut forms = glosses_in(parent, "form");
    match forms.first_mut() {
        Some(_) if text.is_empty() => {
            forms.remove(0);
        }
        Some(first) => first.text = text.into(),
        None if text.is_empty() => {}
        None => forms.push(Gloss { text: text.into(), language: tag.into() }),
    }
    set_forms(parent, "form", &forms);
}

/// Makes the written children called `name` say this. Sound files stay, and a retyped form keeps its annotations.
fn set_forms(parent: &mut Element, name: &'static str, glosses: &[Gloss]) {
    if glosses_in(parent, name) == glosses {
        return;
    }

    // A blank form gives way to a written one, since a language may have only one.
    let is_in_language = |form: &Element, gloss: &Gloss| tag_of(form) == gloss.language.as_ref();
    let gives_way = |form: &Element| is_blank(form) && glosses.iter().any(|gloss| is_in_language(form, gloss));
    let is_replaced = |form: &Element| form.is(name) && (is_written(form) || gives_way(form));
    let old: Vec<&Element> = parent.elements().filter(|form| is_replaced(form)).collect();
    let mut pairing = Pairing::new(&old, glosses);
    pairing.pair_if(|form, gloss| is_in_language(form, gloss) && text_of(form) == gloss.text);
    pairing.pair_if(|form, gloss| is_in_language(form, gloss));

    let mut forms = Vec::new();
    for (place, gloss) in glosses.iter().enumerate() {
        let mut form = match pairing.partner(place) {
            Some(partner) => old[partner].clone(),
            None => new_form(name, gloss.language.as_ref(), &gloss.text),
        };
        if text_of(&form) != gloss.text {
            form.set_words(&gloss.text);
        }
        forms.push(form);
    }
    parent.replace_children(is_replaced, forms);
}

/// LIFT allows a definition or a translation one text in each language, and merged senses may have more.
fn one_for_each_language(glosses: Vec<Gloss>) -> Vec<Gloss> {
    let mut joined: Vec<Gloss> = Vec::new();
    for gloss in glosses {
        match joined.iter_mut().find(|earlier| earlier.language == gloss.language) {
            Some(earlier) => earlier.text = format!("{}; {}", earlier.text, gloss.text).into(),
            None => joined.push(gloss),
        }
    }
    joined
}
