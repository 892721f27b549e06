//! From a LIFT file to a lexicon.

use super::content::{Carried, headword_tag, is_deleted, senses, spelling, text_in};
use super::element::Element;
use super::kept::Shell;
use super::{own_fields, ranges};
use crate::formats::xml::{self, children};
use crate::formats::{Error, Report, Source};
use crate::hierarchy::{Class, Hierarchy};
use crate::ids::derived_id;
use crate::lexicon::languages::{UNDETERMINED, add_language, settings_for};
use crate::lexicon::{
    Argument, Body, Change, DeletedEntry, Details, Entry, FrameId, LanguageCode, Lexicon, NamedPartOfSpeech,
    PartOfSpeech, Settings, SlotNumbers, Word, WordId,
};
use crate::text::Text;
use roxmltree::Node;
use std::cmp::Reverse;

pub fn read(source: &Source, report: &mut Report) -> Result<Lexicon, Error> {
    let document = xml::parse(source, "lift")?;
    let root = document.root_element();
    let mut reader = Reader {
        source,
        report,
        settings: settings_for(&first_headword_tag(root)),
        thesaurus: Hierarchy::default(),
        lexicon: Lexicon::default(),
    };
    for entry in children(root, "entry") {
        reader.report.reach(&source.path, entry.range().start, source.text.len())?;
        reader.add_entry(entry);
    }

    let Reader { mut lexicon, mut settings, thesaurus, .. } = reader;
    report.check()?;
    settings.lift = without_entries(root);
    let shell = Shell::of(&settings)?;
    settings.parts_of_speech = ranges::in_header(&shell.root);
    settings.fields = own_fields::in_header(&shell.root).map_err(|cause| {
        let line = children(root, "header").next().map(|header| source.line_at(header.range().start));
        Error::new(&source.path, line, cause)
    })?;
    list_what_is_used(&lexicon, &mut settings);
    lexicon.apply(Change::Settings(settings.into()));
    lexicon.apply(Change::Thesaurus(thesaurus));
    Ok(lexicon)
}

fn first_headword_tag(root: Node) -> Text {
    let mut entries = children(root, "entry").map(Element::of).filter(|entry| !is_deleted(entry));
    entries.find_map(|entry| headword_tag(&entry).map(Text::from)).unwrap_or(UNDETERMINED.into())
}

/// The text of the file without its entries, and without its declaration, since we write UTF-8 whatever was read.
fn without_entries(root: Node) -> Text {
    let text = root.document().input_text();
    let mut place = match text.find("?>") {
        Some(end) if text.starts_with("<?xml ") => end + "?>".len(),
        _ => 0,
    };

    let mut shell = String::new();
    for entry in children(root, "entry") {
        shell += text[place..entry.range().start].trim_end();
        place = entry.range().end;
    }
    shell += &text[place..];
    shell.trim().into()
}

/// Lists the languages of the glosses, the commonest first, and the parts of speech that are not listed yet.
pub fn list_what_is_used(lexicon: &Lexicon, settings: &mut Settings) {
    let mut uses: Vec<(LanguageCode, usize)> = Vec::new();
    for frame in lexicon.frames() {
        for gloss in frame.details.glosses().filter(|gloss| !gloss.is_bare()) {
            match uses.iter_mut().find(|(language, _)| *language == gloss.language) {
                Some((_, count)) => *count += 1,
                None => uses.push((gloss.language.clone(), 1)),
            }
        }

        let name = frame.details.part_of_speech;
        if !name.is_empty() && settings.parts_of_speech.iter().all(|listed| listed.name != name) {
            let counts_as = PartOfSpeech::recognise(&name).unwrap_or(PartOfSpeech::Other);
            settings.parts_of_speech.push(NamedPartOfSpeech { name, counts_as });
        }
    }

    uses.sort_by_key(|&(_, count)| Reverse(count));
    settings.gloss_languages = uses.into_iter().map(|(language, _)| language).collect();
}

/// What a word with this tag states as its language. It states none if that is the lexicon's first.
pub fn stated_language(tag: &str, settings: &mut Settings) -> Option<LanguageCode> {
    let code = add_language(settings, tag);
    (code != settings.main_language().code).then_some(code)
}

/// A new base frame, whose word has no defaults.
pub fn base_entry(id: FrameId, word: &WordId, details: &Details, arguments: Vec<Argument>) -> Entry {
    Entry {
        id,
        word: word.clone(),
        slot_numbers: SlotNumbers::default(),
        details: details.overrides_of(&Details::default()),
        body: Body::Base(arguments.into()),
    }
}

struct Reader<'a> {
    source: &'a Source,
    report: &'a mut Report,
    settings: Settings,
    /// The classes that carried arguments name.
    thesaurus: Hierarchy,
    lexicon: Lexicon,
}

impl Reader<'_> {
    fn add_entry(&mut self, node: Node) {
        let entry = Element::of(node);
        let lift = Text::from(&self.source.text[node.range()]);
        if is_deleted(&entry) {
            let after = self.lexicon.word_order().last().cloned();
            self.settings.lift_package.deleted_entries.push(DeletedEntry { after, lift });
            return;
        }

        let mut word = Word {
            id: self.free_word_id(&entry),
            orthography: spelling(&entry),
            citation: text_in(&entry, "citation"),
            reading: text_in(&entry, "pronunciation"),
            language: headword_tag(&entry).and_then(|tag| stated_language(tag, &mut self.settings)),
            lift,
            ..Word::default()
        };
        let frames = self.frames(&entry, node, &mut word);
        self.lexicon.push_word(word, frames);
    }

    fn free_word_id(&self, entry: &Element) -> WordId {
        let key = entry.attribute("guid").or(entry.attribute("id")).unwrap_or("");
        let spelling = spelling(entry);
        let mut copy: usize = 0;
        loop {
            let id = derived_id('w', [key, &spelling, &copy.to_string()]);
            if self.lexicon.word(&id).is_none() {
                return id;
            }
            copy += 1;
        }
    }

    /// Also notes in `word` which sense became which frame, and which are subsenses.
    fn frames(&mut self, entry: &Element, node: Node, word: &mut Word) -> Vec<Entry> {
        let mut frames = Vec::new();
        for (place, sense) in senses(entry).into_iter().enumerate() {
            let carried = match Carried::of(sense.element) {
                Ok(carried) => carried,
                Err(cause) => {
                    self.report.fault(&self.source.path, self.line_of_sense(node, place), cause);
                    Carried::default()
                }
            };

            // A sense that was copied in another program carries the id of its original.
            let is_free = |id: &FrameId| self.lexicon.entry(id).is_none() && !word.lift_senses.contains(id);
            let id = sense.free_id(&carried.id, &word.id, is_free);
            word.lift_senses.push(id.clone());
            if let Some(parent) = sense.parent {
                word.subsenses.insert(id.clone(), word.lift_senses[parent].clone());
            }

            for class in carried.arguments.iter().flat_map(Argument::named_classes) {
                self.thesaurus.classes.insert(class.clone(), Class::default());
            }
            frames.push(base_entry(id, &word.id, &sense.details(carried.details), carried.arguments));
        }
        frames
    }

    fn line_of_sense(&self, entry: Node, place: usize) -> usize {
        let mut senses = entry.descendants().filter(|node| node.has_tag_name("sense") || node.has_tag_name("subsense"));
        self.source.line_at(senses.nth(place).unwrap_or(entry).range().start)
    }
}
