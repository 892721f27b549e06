use super::*;
use crate::formats::xml::{escape, escape_attribute};
use crate::lexicon::Frame;
use std::ops::Range;

const NEW_FILE: &str = "<lift version=\"0.13\" producer=\"Framewright\">\n</lift>";

/// Changes to a text, each by its place in the original.
#[derive(Default)]
struct Splices(Vec<(Range<usize>, String)>);

impl Splices {
    fn remove(&mut self, node: Node) {
        self.0.push((node.range(), String::new()));
    }

    fn append(&mut self, node: Node, new: &str) {
        let (range, text) = (node.range(), node.document().input_text());
        match text[range.clone()].rfind("</").filter(|_| !text[range.clone()].ends_with("/>")) {
            _ if new.is_empty() => {}
            Some(end) => self.0.push((range.start + end..range.start + end, new.into())),
            None => self.0.push((range.end - 2..range.end, format!(">{new}</{}>", node.tag_name().name()))),
        }
    }

    fn apply(mut self, text: &str, within: Range<usize>) -> String {
        self.0.sort_by_key(|splice| (splice.0.start, splice.0.end));
        let (mut result, mut place) = (String::new(), within.start);
        for (range, new) in self.0 {
            result.extend([&text[place..range.start], &new]);
            place = range.end;
        }
        result + &text[place..within.end]
    }
}

fn form(tag: &str, language: &str, text: &str) -> String {
    format!("<{tag} lang=\"{}\"><text>{}</text></{tag}>", escape_attribute(language), escape(text))
}

fn sense_text(sense: Node, old: &Carried, frame: &Frame, language: &str) -> String {
    let (mut splices, mut added, details) = (Splices::default(), String::new(), &frame.details);
    let is_gone = |text: Option<Node>, kept: &[Text]| {
        text.map(content).is_some_and(|text| !text.is_empty() && !kept.contains(&text))
    };
    children(sense, "gloss")
        .filter(|gloss| is_gone(children(*gloss, "text").next(), &details.translations))
        .for_each(|gloss| splices.remove(gloss));
    children(sense, "example")
        .filter(|example| is_gone(first_form(*example), &details.sentences))
        .for_each(|example| splices.remove(example));
    let gloss_language = children(sense, "gloss").find_map(|gloss| gloss.attribute("lang")).unwrap_or("en");
    added.extend(
        details
            .translations
            .iter()
            .filter(|text| !old.details.translations.contains(text))
            .map(|text| form("gloss", gloss_language, text)),
    );
    let new = details.sentences.iter().filter(|text| !old.details.sentences.contains(text));
    added.extend(new.map(|text| format!("<example>{}</example>", form("form", language, text))));
    let rest = |details: &Details| Details { translations: Vec::new(), sentences: Vec::new(), ..details.clone() };
    if (&frame.id, rest(details), &frame.arguments[..]) != (&old.id, rest(&old.details), &old.arguments[..]) {
        let carried = Carried { id: frame.id.clone(), details: rest(details), arguments: frame.arguments.to_vec() };
        let text = crate::formats::native::options().to_string(&carried).unwrap_or_default();
        our_field(sense).into_iter().for_each(|field| splices.remove(field));
        added += &format!("<field type=\"{FIELD}\">{}</field>", form("form", "und", &text));
    }
    splices.append(sense, &added);
    splices.apply(sense.document().input_text(), sense.range())
}

fn entry_text(entry: Node, word: &Word, lexicon: &Lexicon) -> String {
    let (mut splices, mut added, language) =
        (Splices::default(), String::new(), lexicon.settings().language_of(word).code.as_ref());
    let pronunciation = children(entry, "pronunciation").find_map(first_form);
    let has_spelling = spelling(entry) == word.orthography && !word.lift.is_empty();
    for (tag, old, new, is_same) in [
        ("lexical-unit", headword(entry), &word.orthography, has_spelling),
        ("pronunciation", pronunciation, &word.reading, reading(entry) == word.reading),
    ] {
        match old {
            _ if is_same => {}
            Some(old) => splices.0.push((old.range(), format!("<text>{}</text>", escape(new)))),
            None => added += &format!("\n<{tag}>{}</{tag}>", form("form", language, new)),
        }
    }
    // The old senses' places are filled in the frames' order.
    let old: Vec<_> = children(entry, "sense")
        .zip(1..)
        .map(|(sense, number)| (sense, carried(sense, &word.id, number).unwrap_or_default()))
        .collect();
    let blank = roxmltree::Document::parse("<sense/>").ok();
    let frames = word.frames.iter().filter_map(|id| lexicon.frame(id));
    let mut senses = frames.filter_map(|frame| {
        let own = old.iter().zip(1..).find(|((_, carried), number)| {
            carried.id == frame.id || frame.id.as_ref() == format!("{}-{number}", word.id)
        });
        Some(match own {
            Some(((sense, carried), _)) => sense_text(*sense, carried, &frame, language),
            None => sense_text(blank.as_ref()?.root_element(), &Carried::default(), &frame, language),
        })
    });
    splices.0.extend(old.iter().map(|(sense, _)| (sense.range(), senses.next().unwrap_or_default())));
    added.extend(senses.map(|sense| format!("\n{sense}")));
    splices.append(entry, &added);
    splices.apply(entry.document().input_text(), entry.range())
}

pub fn write(lexicon: &Lexicon) -> Result<String, Error> {
    let kept = &lexicon.settings().lift;
    let text = if kept.is_empty() { NEW_FILE } else { kept };
    let source = Source::new("the LIFT header that the lexicon keeps", text);
    let shell = xml::parse(&source, "lift")?;

    // An entry may use the root's namespaces.
    let namespaces = shell.root_element().namespaces();
    let namespaces: String =
        namespaces.filter_map(|own| Some(format!(" xmlns:{}=\"{}\"", own.name()?, escape(own.uri())))).collect();
    let mut entries = String::new();
    for word in lexicon.words() {
        let new = format!("<entry id=\"{}\"/>", escape_attribute(word.id.as_ref()));
        let entry = if word.lift.is_empty() { &new } else { word.lift.as_str() };
        let path = format!("the LIFT entry that “{}” keeps", word.orthography);
        let source = Source::new(path, format!("<lift{namespaces}>{entry}</lift>"));
        let document = xml::parse(&source, "lift")?;
        let entry = children(document.root_element(), "entry").next();
        entries += &entry_text(entry.ok_or_else(|| Error::new(&source.path, None, "it is no entry"))?, word, lexicon);
        entries.push('\n');
    }

    let mut splices = Splices::default();
    splices.append(shell.root_element(), &entries);
    Ok(format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", splices.apply(text, 0..text.len())))
}
