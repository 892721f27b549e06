//! From a lexicon to a LIFT file: each word's kept entry, brought up to date.

use super::content::{first_form, form_in, headword_tag, senses, spelling, text_in, text_of};
use super::element::Element;
use super::kept::{Shell, frame_ids};
use super::own_fields;
use super::sense::{SenseWriter, set_first_form};
use crate::formats::Error;
use crate::ids::stable_hash;
use crate::lexicon::{FrameId, LanguageCode, Lexicon, Settings, Word, WordId};
use crate::text::Text;
use rustc_hash::FxHashMap;
use std::path::Path;
use std::time::{Duration, SystemTime};

/// LIFT needs a language for every gloss. This one serves if the lexicon lists none.
const LAST_RESORT: &str = "en";
/// An old date that is further in the future than this is wrong, and need not be exceeded.
const LARGEST_CLOCK_ERROR: Duration = Duration::from_secs(366 * 24 * 60 * 60);

pub fn write(lexicon: &Lexicon) -> Result<String, Error> {
    write_at(lexicon, SystemTime::now())
}

/// Edited entries are dated `now`.
pub fn write_at(lexicon: &Lexicon, now: SystemTime) -> Result<String, Error> {
    let mut shell = Shell::of(lexicon.settings())?;
    own_fields::set_in_header(&mut shell.root, &lexicon.settings().fields);
    let originals: Vec<Option<Element>> = lexicon.words().map(|word| shell.entry_of(word)).collect::<Result<_, _>>()?;
    let writer = Writer::new(lexicon, &shell, &originals, now);
    let mut deleted = deleted_entries(lexicon, &shell)?;

    let mut text = deleted.remove(&None).unwrap_or_default();
    for (word, original) in lexicon.words().zip(&originals) {
        let entry = writer.entry(word, original.as_ref());
        let place = || format!("the LIFT entry of “{}”", word.orthography);
        entry.map_err(|cause| Error::new(Path::new(&place()), None, cause))?.write(&mut text);
        text.push('\n');
        text.extend(deleted.remove(&Some(&word.id)));
    }
    Ok(shell.around(&text))
}

/// The language in which a gloss that states none is written.
pub fn default_gloss_language(settings: &Settings) -> LanguageCode {
    settings.gloss_languages.first().cloned().unwrap_or_else(|| LAST_RESORT.into())
}

/// The lines of the entries that were marked as deleted, by the word that they follow. `None` is the top.
fn deleted_entries<'a>(lexicon: &'a Lexicon, shell: &Shell) -> Result<FxHashMap<Option<&'a WordId>, String>, Error> {
    let mut lines: FxHashMap<_, String> = FxHashMap::default();
    for deleted in &lexicon.settings().lift_package.deleted_entries {
        let text = lines.entry(deleted.after.as_ref().filter(|word| lexicon.word(word).is_some())).or_default();
        shell.parse_entry(&deleted.lift, "a deleted LIFT entry that the lexicon keeps")?.write(text);
        text.push('\n');
    }
    Ok(lines)
}

struct Writer<'a> {
    lexicon: &'a Lexicon,
    now: SystemTime,
    gloss_language: LanguageCode,
    field_attribute: &'static str,
    /// How the file tags each of the lexicon's languages: `ja-JP` for `ja`, say.
    tags: FxHashMap<&'a LanguageCode, &'a str>,
    examples: FxHashMap<Text, Vec<&'a Element>>,
}

impl<'a> Writer<'a> {
    fn new(lexicon: &'a Lexicon, shell: &Shell, originals: &'a [Option<Element>], now: SystemTime) -> Self {
        let settings = lexicon.settings();
        let mut tags = FxHashMap::default();
        let mut examples: FxHashMap<Text, Vec<&Element>> = FxHashMap::default();
        for (word, entry) in lexicon.words().zip(originals) {
            let Some(entry) = entry else { continue };
            if let Some(tag) = headword_tag(entry) {
                tags.entry(&settings.language_of(word).code).or_insert(tag);
            }
            for example in senses(entry).iter().flat_map(|sense| sense.element.children("example")) {
                if let Some(form) = first_form(example) {
                    examples.entry(text_of(form)).or_default().push(example);
                }
            }
        }

        let field_attribute =
            if matches!(shell.root.attribute("version"), Some("0.14" | "0.15")) { "name" } else { "type" };
        Self { lexicon, now, gloss_language: default_gloss_language(settings), field_attribute, tags, examples }
    }

    fn entry(&self, word: &Word, original: Option<&Element>) -> Result<Element, String> {
        let Some(original) = original else { return self.new_entry(word) };
        let mut entry = self.updated(original, word)?;
        if entry != *original {
            // FieldWorks passes over an entry whose date is unchanged.
            entry.set_attribute("dateModified", &self.date_after(original.attribute("dateModified")));
            entry.remove_attribute("dateDeleted");
        }
        Ok(entry)
    }

    fn new_entry(&self, word: &Word) -> Result<Element, String> {
        let mut entry = Element::new("entry").with_lines();
        entry.set_attribute("id", word.id.as_ref());
        entry.set_attribute("guid", &guid(&[word.id.as_ref()]));
        // Without dates, a lexicon that never was LIFT always gives the same bytes.
        if !self.lexicon.settings().lift.is_empty() {
            let date = self.date_after(None);
            entry.set_attribute("dateCreated", &date);
            entry.set_attribute("dateModified", &date);
        }

        set_form_in(&mut entry, "lexical-unit", self.tag_for(word), &word.orthography);
        self.updated(&entry, word)
    }

    /// The present time, unless the entry's `old` date is no earlier.
    fn date_after(&self, old: Option<&str>) -> String {
        let old = old.and_then(|date| humantime::parse_rfc3339_weak(date).ok());
        let mut date = self.now.max(SystemTime::UNIX_EPOCH);
        if let Some(old) = old
            && old < date + LARGEST_CLOCK_ERROR
        {
            date = date.max(old + Duration::from_secs(1));
        }
        humantime::format_rfc3339_seconds(date).to_string()
    }

    fn tag_for(&self, word: &Word) -> &'a str {
        let code = &self.lexicon.settings().language_of(word).code;
        self.tags.get(code).copied().unwrap_or(code.as_ref())
    }

    fn updated(&self, original: &Element, word: &Word) -> Result<Element, String> {
        let tag = headword_tag(original).unwrap_or_else(|| self.tag_for(word));
        let mut entry = original.clone();
        set_form_in(&mut entry, "citation", tag, &word.citation);
        set_form_in(&mut entry, "pronunciation", tag, &word.reading);
        // An entry with no lexical unit is spelled as its citation form, and needs none while the two agree.
        let is_named_by_its_id = headword_tag(original).is_none() && spelling(original) == word.orthography;
        if spelling(&entry) != word.orthography && !is_named_by_its_id {
            set_form_in(&mut entry, "lexical-unit", tag, &word.orthography);
        }

        let ids = frame_ids(original, word, self.lexicon);
        let outline = Outline {
            lexicon: self.lexicon,
            word,
            originals: ids.into_iter().zip(senses(original).into_iter().map(|sense| sense.element)).collect(),
            writer: SenseWriter {
                headword_tag: tag,
                gloss_language: &self.gloss_language,
                field_attribute: self.field_attribute,
                examples: &self.examples,
            },
        };
        outline.set_senses(&mut entry, None, "")?;
        Ok(entry)
    }
}

/// Sets the form that [`form_in`] finds.
fn set_form_in(entry: &mut Element, part: &'static str, tag: &str, text: &str) {
    if text_in(entry, part) != text {
        let is_new = form_in(entry, part).is_none();
        entry.edit_child(part, |own| is_new || first_form(own).is_some(), |own| set_first_form(own, tag, text));
    }
}

/// Writes one word's frames as senses and subsenses.
struct Outline<'a> {
    lexicon: &'a Lexicon,
    word: &'a Word,
    originals: FxHashMap<FrameId, &'a Element>,
    writer: SenseWriter<'a>,
}

impl Outline<'_> {
    /// Fills an entry with its senses, or the sense of the frame `parent` with its subsenses.
    fn set_senses(&self, element: &mut Element, parent: Option<&FrameId>, inherited: &str) -> Result<(), String> {
        let name = if parent.is_some() { "subsense" } else { "sense" };
        let ids = self.word.senses_under(parent);
        let mut senses = Vec::new();
        for id in &ids {
            let mut sense = self.sense(id, inherited)?;
            sense.rename(name);
            senses.push(sense);
        }

        let are_in_place = element.children(name).map(Some).eq(ids.iter().map(|id| self.originals.get(*id).copied()));
        if !are_in_place {
            let old_numbers = element.children(name).filter_map(|sense| sense.attribute("order")?.parse::<u32>().ok());
            renumber(&mut senses, old_numbers.min());
        }
        element.replace_children(|child| child.is(name), senses);
        Ok(())
    }

    fn sense(&self, id: &FrameId, inherited: &str) -> Result<Element, String> {
        let frame = self.lexicon.frame(id).ok_or_else(|| format!("its frame “{id}” is missing"))?;
        let original = self.originals.get(id);
        let mut sense = match original {
            Some(&original) => original.clone(),
            None => Element::new("sense").with_attribute("id", &guid(&[self.word.id.as_ref(), id.as_ref()])),
        };

        self.writer.update(&mut sense, &frame, inherited);
        match original {
            Some(_) => self.writer.update_field(&mut sense, &frame)?,
            None => self.writer.set_field(&mut sense, &frame)?,
        }
        self.set_senses(&mut sense, Some(id), &frame.details.part_of_speech)?;
        Ok(sense)
    }
}

/// Makes `order` agree with the places of the senses. `first` is `None` if the list was not numbered.
fn renumber(senses: &mut [Element], first: Option<u32>) {
    for (place, sense) in senses.iter_mut().enumerate() {
        match first {
            Some(first) => sense.set_attribute("order", &(first as usize + place).to_string()),
            None => sense.remove_attribute("order"),
        }
    }
}

/// Made from ids, so that a second export updates in FieldWorks what the first one added.
fn guid(ids: &[&str]) -> String {
    let high = stable_hash(ids.iter().copied());
    let low = stable_hash(ids.iter().rev().copied().chain(["guid"]));
    let bits = u128::from(high) << 64 | u128::from(low);
    uuid::Builder::from_random_bytes(bits.to_be_bytes()).into_uuid().to_string()
}
