//! The XML that a lexicon keeps of the LIFT file that it came from.

use super::content::{Carried, senses};
use super::element::Element;
use crate::formats::xml::{self, children, escape_attribute};
use crate::formats::{Error, Source};
use crate::lexicon::{FrameId, Lexicon, Settings, Word};

const NEW_FILE: &str = "<lift version=\"0.13\" producer=\"Framewright\">\n</lift>";

/// The file without its entries.
pub struct Shell {
    /// What stands before and after the root element.
    prologue: String,
    epilogue: String,
    pub root: Element,
    /// The root's declarations, which an entry may use.
    namespaces: String,
}

impl Shell {
    pub fn of(settings: &Settings) -> Result<Self, Error> {
        let text = if settings.lift.is_empty() { NEW_FILE } else { &settings.lift };
        let source = Source::new("the LIFT header that the lexicon keeps", text);
        let document = xml::parse(&source, "lift")?;
        let root = document.root_element();

        let mut namespaces = String::new();
        for namespace in root.namespaces() {
            if let Some(prefix) = namespace.name() {
                namespaces += &format!(" xmlns:{prefix}=\"{}\"", escape_attribute(namespace.uri()));
            }
        }
        Ok(Self {
            prologue: text[..root.range().start].to_owned(),
            epilogue: text[root.range().end..].to_owned(),
            root: Element::of(root),
            namespaces,
        })
    }

    /// `None` for a word that did not come from LIFT.
    pub fn entry_of(&self, word: &Word) -> Result<Option<Element>, Error> {
        if word.lift.is_empty() {
            return Ok(None);
        }
        self.parse_entry(&word.lift, &format!("the LIFT entry that “{}” keeps", word.orthography)).map(Some)
    }

    /// An error calls it by `description`.
    pub fn parse_entry(&self, text: &str, description: &str) -> Result<Element, Error> {
        let source = Source::new(description, format!("<lift{}>{text}</lift>", self.namespaces));
        let document = xml::parse(&source, "lift")?;
        let entry = children(document.root_element(), "entry").next();
        entry.map(Element::of).ok_or_else(|| Error::new(&source.path, None, "it holds no <entry>"))
    }

    /// The whole file, with these lines as its entries.
    pub fn around(mut self, entries: &str) -> String {
        self.root.push_written(entries);
        let mut text = format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}", self.prologue);
        self.root.write(&mut text);
        text.extend([&self.epilogue, "\n"]);
        text
    }
}

/// The frame that each of the entry's senses became, in the order of [`senses`].
pub fn frame_ids(entry: &Element, word: &Word, lexicon: &Lexicon) -> Vec<FrameId> {
    let senses = senses(entry);
    if word.lift_senses.len() == senses.len() {
        return word.lift_senses.clone();
    }

    // Format 1 did not list them, so they are named again as the import named them.
    let mut ids: Vec<FrameId> = Vec::new();
    for sense in senses {
        let is_free = |id: &FrameId| !ids.contains(id) && lexicon.entry(id).is_none_or(|own| own.word == word.id);
        // The import refuses a damaged field, and so does the export.
        let carried = Carried::of(sense.element).map(|carried| carried.id).unwrap_or_default();
        ids.push(sense.free_id(&carried, &word.id, is_free));
    }
    ids
}
