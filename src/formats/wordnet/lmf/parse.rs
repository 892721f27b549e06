//! The elements of a WN-LMF file, as it streams by. Only what a valency lexicon can use is kept.

use crate::formats::wordnet::records::PartOfSpeech;
use crate::formats::xml_stream::{Element, Malformed, XmlStream};
use crate::text::{Text, compose, join};
use std::path::{Path, PathBuf};

pub const ROOT: &str = "LexicalResource";
/// In place of an ILI id, it proposes a new concept.
const NEW_CONCEPT: &str = "in";
const HIRAGANA: &str = "Hira";
/// Progress is told after this many entries or synsets.
const STRIDE: usize = 1024;

/// A `Lexicon` or a `LexiconExtension`: one wordnet.
#[derive(Default)]
pub struct Resource {
    pub path: PathBuf,
    pub line: usize,
    pub id: Text,
    pub label: Text,
    pub language: Text,
    /// The id of the wordnet that it adds to.
    pub extends: Option<Text>,
    requires_another: bool,
    pub entries: Vec<LexicalEntry>,
    pub synsets: Vec<Synset>,
    pub behaviours: Vec<Behaviour>,
}

#[derive(Default)]
pub struct LexicalEntry {
    pub id: Text,
    pub line: usize,
    /// It adds to an entry of the wordnet that is extended, and has no lemma.
    pub is_external: bool,
    pub lemma: Text,
    pub part: Option<PartOfSpeech>,
    pub reading: Text,
    /// The commonest first.
    pub senses: Vec<Sense>,
}

#[derive(Default)]
pub struct Sense {
    pub id: Text,
    pub line: usize,
    pub synset: Text,
    number: usize,
    pub count: u32,
    pub examples: Vec<Text>,
    /// The ids of its behaviours, with spaces between.
    pub subcat: Text,
}

/// A sentence frame, such as "Somebody ----s something".
pub struct Behaviour {
    pub id: Text,
    pub frame: Text,
    /// The ids of senses, with spaces between.
    pub senses: Text,
}

#[derive(Default)]
pub struct Synset {
    pub id: Text,
    pub line: usize,
    pub is_external: bool,
    pub ili: Option<Text>,
    /// As it is written. It may be empty.
    pub part: Text,
    /// Such as `verb.change`.
    pub lexfile: Text,
    /// The id of a sense, or of an entry.
    pub first_member: Text,
    pub definition: Text,
    pub examples: Vec<Text>,
    pub hypernyms: Vec<Text>,
    pub hyponyms: Vec<Text>,
}

impl Resource {
    /// Whether it needs another wordnet for a hierarchy.
    pub fn leans_on_another(&self) -> bool {
        self.requires_another || self.synsets.iter().all(|own| own.hypernyms.is_empty() && own.hyponyms.is_empty())
    }
}

/// Empty if it is not there.
fn optional(element: &Element, name: &str) -> Result<Text, Malformed> {
    Ok(element.attribute(name)?.map(|value| tidy(&value)).unwrap_or_default())
}

fn required(element: &Element, name: &str) -> Result<Text, Malformed> {
    Ok(tidy(&element.required(name)?))
}

/// Each run of white space becomes one space, since a lexicon's texts have one line.
fn tidy(text: &str) -> Text {
    compose(&join(text.split_ascii_whitespace(), " ")).into()
}

fn behaviour(element: &Element) -> Result<Behaviour, Malformed> {
    Ok(Behaviour {
        id: optional(element, "id")?,
        frame: required(element, "subcategorizationFrame")?,
        senses: optional(element, "senses")?,
    })
}

pub struct ResourceReader<'a> {
    pub xml: &'a mut XmlStream<'static>,
    pub path: &'a Path,
    /// False once the reading is cancelled.
    pub go_on: &'a mut dyn FnMut() -> bool,
}

impl ResourceReader<'_> {
    pub fn read_all(&mut self) -> Result<Vec<Resource>, Malformed> {
        let root = self.xml.root()?;
        if root.name() != ROOT {
            return Err(Malformed(format!("its root is <{}>, and should be <{ROOT}>", root.name())));
        }

        let mut resources = Vec::new();
        while let Some(element) = self.xml.next_child(&root)? {
            if matches!(element.name(), "Lexicon" | "LexiconExtension") {
                resources.push(self.resource(&element)?);
            }
        }
        self.xml.finish()?;
        Ok(resources)
    }

    fn resource(&mut self, element: &Element) -> Result<Resource, Malformed> {
        let id = required(element, "id")?;
        let mut resource = Resource {
            path: self.path.to_owned(),
            line: self.xml.line(),
            label: Some(optional(element, "label")?).filter(|label| !label.is_empty()).unwrap_or(id.clone()),
            language: required(element, "language")?,
            id,
            ..Resource::default()
        };

        while let Some(child) = self.xml.next_child(element)? {
            match child.name() {
                "LexicalEntry" | "ExternalLexicalEntry" => {
                    let entry = self.entry(&child, &mut resource.behaviours)?;
                    resource.entries.push(entry);
                }
                "Synset" | "ExternalSynset" => resource.synsets.push(self.synset(&child)?),
                "SyntacticBehaviour" => resource.behaviours.push(behaviour(&child)?),
                "Requires" => resource.requires_another = true,
                // Version 1.4 renamed the attribute.
                "Extends" => resource.extends = Some(required(&child, "ref").or_else(|_| required(&child, "id"))?),
                _ => {}
            }
            if (resource.entries.len() + resource.synsets.len()).is_multiple_of(STRIDE) && !(self.go_on)() {
                return Err(Malformed("it was cancelled".into()));
            }
        }
        Ok(resource)
    }

    fn entry(&mut self, element: &Element, behaviours: &mut Vec<Behaviour>) -> Result<LexicalEntry, Malformed> {
        let mut entry = LexicalEntry {
            id: required(element, "id")?,
            line: self.xml.line(),
            is_external: element.name() == "ExternalLexicalEntry",
            ..LexicalEntry::default()
        };

        let mut own_behaviours = Vec::new();
        while let Some(child) = self.xml.next_child(element)? {
            match child.name() {
                "Lemma" => {
                    entry.lemma = required(&child, "writtenForm")?;
                    entry.part = PartOfSpeech::of_letter(&optional(&child, "partOfSpeech")?);
                }
                "Form" if entry.reading.is_empty() && child.has_value("script", &[HIRAGANA])? => {
                    entry.reading = required(&child, "writtenForm")?;
                }
                "Sense" => entry.senses.push(self.sense(&child, entry.senses.len() + 1)?),
                "SyntacticBehaviour" => own_behaviours.push(behaviour(&child)?),
                _ => {}
            }
        }
        entry.senses.sort_by_key(|sense| sense.number);

        // In an entry, one that names no sense holds for all.
        for behaviour in own_behaviours.iter_mut().filter(|behaviour| behaviour.senses.is_empty()) {
            behaviour.senses = join(entry.senses.iter().map(|sense| &sense.id), " ").into();
        }
        behaviours.append(&mut own_behaviours);
        Ok(entry)
    }

    fn sense(&mut self, element: &Element, position: usize) -> Result<Sense, Malformed> {
        let mut sense = Sense {
            id: required(element, "id")?,
            line: self.xml.line(),
            synset: required(element, "synset")?,
            number: element.number("n")?.unwrap_or(position),
            subcat: optional(element, "subcat")?,
            ..Sense::default()
        };
        while let Some(child) = self.xml.next_child(element)? {
            match child.name() {
                "Example" => sense.examples.extend(self.example(&child)?),
                "Count" => {
                    let text = self.text(&child)?;
                    let count = text.parse().map_err(|_| Malformed(format!("a <Count> cannot be “{text}”")))?;
                    sense.count = sense.count.saturating_add(count);
                }
                _ => {}
            }
        }
        Ok(sense)
    }

    fn synset(&mut self, element: &Element) -> Result<Synset, Malformed> {
        let mut synset = Synset {
            id: required(element, "id")?,
            line: self.xml.line(),
            is_external: element.name() == "ExternalSynset",
            ili: Some(optional(element, "ili")?).filter(|ili| !ili.is_empty() && ili != NEW_CONCEPT),
            part: optional(element, "partOfSpeech")?,
            // Version 1.0 has it as dc:subject.
            lexfile: required(element, "lexfile").or_else(|_| optional(element, "subject"))?,
            first_member: optional(element, "members")?.split(' ').next().unwrap_or_default().into(),
            ..Synset::default()
        };
        while let Some(child) = self.xml.next_child(element)? {
            match child.name() {
                "Definition" | "ILIDefinition" if synset.definition.is_empty() => {
                    synset.definition = self.text(&child)?
                }
                "Example" => synset.examples.extend(self.example(&child)?),
                "SynsetRelation" => match required(&child, "relType")?.as_str() {
                    "hypernym" | "instance_hypernym" => synset.hypernyms.push(required(&child, "target")?),
                    "hyponym" | "instance_hyponym" => synset.hyponyms.push(required(&child, "target")?),
                    _ => {}
                },
                _ => {}
            }
        }
        Ok(synset)
    }

    /// Without that of a pronunciation inside it.
    fn text(&mut self, element: &Element) -> Result<Text, Malformed> {
        Ok(tidy(&self.xml.own_text(element)?))
    }

    /// Many wordnets keep Princeton's quotation marks round it.
    fn example(&mut self, element: &Element) -> Result<Option<Text>, Malformed> {
        let text = self.text(element)?;
        let bare = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(&text).trim();
        Ok((!bare.is_empty()).then(|| bare.into()))
    }
}
