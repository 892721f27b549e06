//! The rules of one language, as text to edit.

use super::parts::{comma_separated, input, multiline_input};
use crate::lexicon::{Language, Voice, VoiceEndings};
use crate::lists::sorted_set;
use crate::text::{Text, compose, join};
use crate::ui::widgets::{check_box, labelled, weak};
use egui::Ui;

/// How the empty ending is typed.
const NO_ENDING: &str = "-";

pub struct LanguageRules {
    /// It supplies whatever has no text box here.
    pub language: Language,
    name: String,
    alphabet: String,
    markers: String,
    object_markers: String,
    ending_families: String,
    irregular: String,
    voices: [VoiceLine; 3],
}

impl LanguageRules {
    pub fn new(language: &Language) -> Self {
        Self {
            language: language.clone(),
            name: language.name.to_string(),
            alphabet: join(&language.alphabet, " "),
            markers: join(&language.markers, ", "),
            object_markers: join(&language.object_markers, ", "),
            ending_families: write_sets(&language.ending_families),
            irregular: write_sets(&language.irregular),
            voices: [
                VoiceLine::new(language, Voice::Passive, "Passive"),
                VoiceLine::new(language, Voice::Causative, "Causative"),
                VoiceLine::new(language, Voice::Potential, "Potential"),
            ],
        }
    }

    /// The language as it is typed now. An error is a message for the user.
    pub fn read(&self) -> Result<Language, String> {
        let mut voices = Vec::new();
        for line in &self.voices {
            let voice = line.read()?;
            if !voice.endings.is_empty() {
                voices.push(voice);
            }
        }

        let name = match self.name.trim() {
            "" => self.language.code.as_ref(),
            name => name,
        };
        Ok(Language {
            name: name.into(),
            alphabet: read_alphabet(&self.alphabet)?,
            markers: comma_separated(&self.markers),
            object_markers: comma_separated(&self.object_markers),
            ending_families: read_sets(&self.ending_families),
            irregular: read_sets(&self.irregular),
            voices,
            ..self.language.clone()
        })
    }

    pub fn show(&mut self, ui: &mut Ui) {
        labelled(ui, "Name", |ui| input(ui, "Name of the language", &mut self.name, ""));
        labelled(ui, "Alphabet", |ui| {
            input(ui, "Alphabet", &mut self.alphabet, "only if it is not the usual one, such as: a/á b c ch d n ŋ")
        });
        labelled(ui, "Markers", |ui| {
            input(ui, "Markers", &mut self.markers, "the usual case markers in their usual order, with commas between")
        });
        labelled(ui, "Of objects", |ui| {
            input(ui, "Markers of objects", &mut self.object_markers, "those that make a frame transitive")
        });
        labelled(ui, "Endings", |ui| self.show_endings(ui));
        labelled(ui, "Irregular", |ui| {
            multiline_input(ui, "Irregular words", &mut self.irregular);
            ui.label(weak("Whole words on one line are compared, as rise and raise are.").small());
        });
        for VoiceLine { name, text, .. } in &mut self.voices {
            labelled(ui, name, |ui| input(ui, name, text, "endings as plain>marked, with commas between"));
        }
    }

    fn show_endings(&mut self, ui: &mut Ui) {
        multiline_input(ui, "Ending families", &mut self.ending_families);
        let help = "Words that differ only in endings of one line are compared. A hyphen is the empty ending.";
        ui.label(weak(help).small());

        if self.language.is_japanese() || self.language.ideograph_ends_stem {
            let label = "After a kanji, endings of different lines count too";
            check_box(ui, &mut self.language.ideograph_ends_stem, label);
        }
    }
}

/// The endings of one voice, each typed as plain>marked.
struct VoiceLine {
    voice: Voice,
    name: &'static str,
    text: String,
}

impl VoiceLine {
    fn new(language: &Language, voice: Voice, name: &'static str) -> Self {
        let endings = language.voices.iter().filter(|rule| rule.voice == voice).flat_map(|rule| &rule.endings);
        let pairs = endings.map(|(plain, marked)| format!("{}>{}", write_ending(plain), write_ending(marked)));
        Self { voice, name, text: join(pairs, ", ") }
    }

    fn read(&self) -> Result<VoiceEndings, String> {
        let mut endings = Vec::new();
        for pair in comma_separated::<Text>(&self.text) {
            let Some((plain, marked)) = pair.split_once(['>', '→']) else {
                return Err(format!("{}: “{pair}” is not of the form plain>marked.", self.name));
            };
            endings.push((read_ending(plain), read_ending(marked)));
        }
        Ok(VoiceEndings { voice: self.voice, endings })
    }
}

fn read_alphabet(typed: &str) -> Result<Vec<Text>, String> {
    let letters: Vec<Text> = compose(typed).replace(',', " ").split_whitespace().map(Text::from).collect();
    let mut seen = Vec::new();
    for letter in &letters {
        let spellings = sorted_set(letter.split('/').map(str::to_lowercase));
        if let Some(twice) = spellings.iter().find(|&spelling| !spelling.is_empty() && seen.contains(spelling)) {
            return Err(format!("The alphabet has “{twice}” twice. Capitals need not be listed."));
        }
        seen.extend(spellings);
    }
    Ok(letters)
}

/// One set to a line.
fn write_sets(sets: &[Vec<Text>]) -> String {
    let lines = sets.iter().map(|set| join(set.iter().map(write_ending), ", "));
    join(lines, "\n")
}

fn read_sets(text: &str) -> Vec<Vec<Text>> {
    let mut sets = Vec::new();
    for line in text.lines() {
        let typed = comma_separated::<Text>(line);
        if !typed.is_empty() {
            sets.push(typed.iter().map(|ending| read_ending(ending)).collect());
        }
    }
    sets
}

fn write_ending(ending: &Text) -> &str {
    if ending.is_empty() { NO_ENDING } else { ending }
}

fn read_ending(typed: &str) -> Text {
    match typed.trim() {
        NO_ENDING => Text::default(),
        ending => ending.into(),
    }
}
