//! The open word: its heading, its own fields and its list of frames.

use super::LexiconWorkspace;
use crate::ids::fresh_id;
use crate::lexicon::{Alternant, DetailField, Edit, Frame, FrameId, Language, Paradigm, PartOfSpeech, Word, WordId};
use crate::text::counted;
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

impl LexiconWorkspace {
    pub(super) fn show_word(&mut self, ui: &mut Ui, view: &View, word: &Word) {
        let language = view.lexicon.settings().language_of(word);
        title_bar(
            ui,
            |ui| heading(ui, word, language),
            |ui| {
                word_menu(ui, view, &word.id);
                if ui.button(format!("{} Sense", icon::PLUS)).named("Add a sense").clicked() {
                    view.run(Command::NewSense);
                }
                if !view.lexicon.lattice().concepts.classes.is_empty() {
                    icon_button(ui, icon::GRAPH, Command::ShowInLattice.label())
                        .clicked()
                        .then(|| view.run(Command::ShowInLattice));
                }
                ui.toggle_value(&mut self.shows_word_fields, format!("{} Word fields", icon::PENCIL_SIMPLE))
                    .named("Word fields");
            },
        );
        alternants_line(ui, view, word);
        if self.shows_word_fields {
            theme::card(ui).show(ui, |ui| ui.push_id(&word.id, |ui| word_fields(ui, view, word, language)));
        }
        ui.add_space(4.0);
        for (id, number) in word.frames.iter().zip(1..) {
            let Some(frame) = view.lexicon.frame(id) else { continue };
            let is_open = self.frame.as_ref() == Some(id);
            let row = sense_row(ui, view, &frame, number, is_open);
            if row.clicked() {
                self.open((!is_open).then(|| id.clone()));
                self.reveals_frame = !is_open;
            } else if is_open {
                Landmark::OpenPart.put(ui);
                let editor = ui.push_id(id, |ui| self.cluster.show(ui, view, id)).response.rect;
                ui.add_space(6.0);
                if std::mem::take(&mut self.reveals_frame) {
                    let mut shown = row.rect.union(editor);
                    shown.set_height(shown.height().min(ui.clip_rect().height() - 110.0));
                    ui.scroll_to_rect_animation(shown, None, egui::style::ScrollAnimation::none());
                }
            }
        }
        if word.frames.is_empty() {
            ui.label(weak("This word has no senses yet. Add one with the button above."));
        }
    }
}

fn heading(ui: &mut Ui, word: &Word, language: &Language) {
    ui.heading(word.orthography.as_str());
    if word.reading != word.orthography {
        ui.label(weak(word.reading.as_str()).size(15.0));
    }
    ui.label(weak([language.part_of_speech(word).name(), &word.conjugation].join("  ")).small());
}

fn word_menu(ui: &mut Ui, view: &View, word: &WordId) {
    more_menu(ui, "Word actions", |ui| {
        if ui.button("Duplicate word").clicked() {
            let copy: WordId = fresh_id('w');
            view.edit(Edit::DuplicateWord { word: word.clone(), copy: copy.clone() });
            view.go(Place::Word(copy));
        }
        let is_japanese =
            view.lexicon.word(word).is_some_and(|word| view.lexicon.settings().language_of(word).is_japanese());
        if is_japanese && ui.button("Add a sense from a code…").clicked() {
            view.go(Place::CodesFor(word.clone()));
        }
        reorder_items(ui, view, |step| Edit::MoveWord(word.clone(), step));
        if ui.button("Delete word").clicked() {
            view.edit(Edit::DeleteWord(word.clone()));
        }
    });
}

/// The words that this one is linked to by hand, or by a folded frame.
fn alternants_line(ui: &mut Ui, view: &View, word: &Word) {
    let lexicon = view.lexicon;
    let bases: Vec<FrameId> = word.frames.iter().filter_map(|frame| Some(lexicon.fold_of(frame)?.base)).collect();
    let frames = bases.iter().chain(word.frames.iter().flat_map(|frame| lexicon.derived_from(frame)));
    let words = frames
        .filter_map(|frame| Some(&lexicon.entry(frame)?.word))
        .chain(word.alternants.iter().map(|link| &link.word));
    let others: Vec<_> = crate::lists::sorted_set(words)
        .into_iter()
        .filter(|other| **other != word.id)
        .filter_map(|id| lexicon.word(id))
        .collect();
    if !others.is_empty() {
        ui.horizontal_wrapped(|ui| {
            ui.label(weak("Alternates with"));
            for other in others {
                if ui.link(other.orthography.as_str()).clicked() {
                    view.go(Place::Word(other.id.clone()));
                }
            }
        });
    }
}

fn sense_row(ui: &mut Ui, view: &View, frame: &Frame, number: usize, is_open: bool) -> egui::Response {
    let lexicon = view.lexicon;
    let base = lexicon.fold_of(&frame.id).and_then(|link| lexicon.frame(&link.base));
    let derived = lexicon.derived_from(&frame.id).len();
    list_row(ui, 32.0, is_open, &format!("Frame {number}: {}", frame.name()), |ui| {
        let left = |ui: &mut Ui| {
            ui.label(weak(if is_open { icon::CARET_DOWN } else { icon::CARET_RIGHT }));
            ui.label(weak(number.to_string()));
            let concepts = || {
                frame
                    .details
                    .concepts
                    .first()
                    .and_then(|id| lexicon.lattice().concepts.classes.get(id))
                    .map(|concept| &concept.gloss)
            };
            if !frame.details.name.is_empty() {
                ui.label(bold(frame.details.name.as_str()).size(13.0));
            }
            if let Some(sentence) = frame.details.sentences.first().or_else(concepts) {
                // A long sentence must leave room for the arguments.
                ui.scope(|ui| {
                    ui.set_max_width(ui.available_width() * 0.55);
                    ui.label(RichText::new(sentence.as_str()).size(15.0));
                });
                ui.add_space(6.0);
            }
            slots_line(ui, view, frame);
        };
        two_sides(ui, left, |ui| {
            let note = match base {
                Some(base) => format!("{} from {}", icon::ARROW_ELBOW_DOWN_RIGHT, base.word.orthography),
                None if derived > 0 => counted(derived, "alternation"),
                None => return,
            };
            ui.label(RichText::new(note).small().color(colors(ui).good));
        });
    })
}

fn word_fields(ui: &mut Ui, view: &View, word: &Word, language: &Language) {
    fn store<T>(view: &View, word: &Word, edited: Option<Edited<T>>, set: impl FnOnce(&mut Word, T)) {
        if let Some(edited) = edited {
            let mut word = word.clone();
            set(&mut word, edited.value);
            view.edit_typing(Edit::SetWord(Box::new(word)), edited.typing);
        }
    }
    let text = |ui: &mut Ui, label, value, hint: &str| labelled(ui, label, |ui| text_field(ui, label, value, hint));
    ui.spacing_mut().item_spacing.y = 3.0;
    let spelling = text(ui, "Orthography", &word.orthography, "").filter(|edited| !edited.value.is_empty());
    store(view, word, spelling, |word, value| word.orthography = value);
    store(view, word, text(ui, "Reading", &word.reading, "none"), |word, value| word.reading = value);
    let variants = labelled(ui, "Variants", |ui| {
        values_field(ui, "Variants", &word.variants, |variant| Chip::new(variant.as_str()))
    });
    store(view, word, variants, |word, value| word.variants = value);
    store(
        view,
        word,
        text(ui, "Stem", &word.stem, &format!("{} (guessed)", language.guessed_stem(word))),
        |word, value| word.stem = value,
    );
    let guess = language.conjugation(word).map_or("none".to_owned(), |class| format!("{} (guessed)", class.name));
    store(view, word, text(ui, "Conjugation", &word.conjugation, &guess), |word, value| word.conjugation = value);

    let guess = language.part_of_speech(&Word { part_of_speech: None, ..word.clone() });
    let name =
        |pos: &Option<PartOfSpeech>| pos.map_or(format!("{} (guessed)", guess.name()), |pos| pos.name().to_owned());
    let options = [None].into_iter().chain(PartOfSpeech::ALL.map(Some));
    let chosen =
        labelled(ui, "Part of speech", |ui| choice(ui, "Part of speech", 190.0, &word.part_of_speech, options, name));
    store(view, word, chosen.map(Edited::at_once), |word, value| word.part_of_speech = value);

    let languages = &view.lexicon.settings().languages;
    let chosen = labelled(ui, "Language", |ui| {
        choice(ui, "Language", 190.0, &language, languages, |language| language.name.to_string())
    });
    let code = chosen.map(|language| (language != view.language()).then(|| language.code.clone()));
    store(view, word, code.map(Edited::at_once), |word, value| word.language = value);
    let alternants = labelled(ui, "Alternants", |ui| alternants_field(ui, view, word));
    store(view, word, alternants.map(Edited::at_once), |word, value| word.alternants = value);

    section(ui, "Defaults for its senses");
    for field in [DetailField::Translations, DetailField::Classes, DetailField::Attributes] {
        let name = format!("Default {}", field.label().to_lowercase());
        let edited = labelled(ui, field.label(), |ui| detail_editor(ui, view, &name, word.defaults.get(field), false));
        store(view, word, edited, |word, value| word.defaults.set(value));
    }
}

fn alternants_field(ui: &mut Ui, view: &View, word: &Word) -> Option<Vec<Alternant>> {
    let mut links = word.alternants.clone();
    ui.horizontal_wrapped(|ui| {
        links.retain_mut(|link| {
            let name = view.lexicon.word(&link.word).map_or("(a deleted word)", |other| &other.orthography);
            let (chip, is_removed) =
                Chip::new(format!("{name} · {}", link.paradigm.name())).link().show_removable(ui, "Alternants");
            egui::Popup::menu(&chip).show(|ui| {
                for paradigm in Paradigm::ALL {
                    ui.selectable_value(&mut link.paradigm, paradigm, paradigm.name());
                }
            });
            !is_removed
        });
        let new = word_picker(ui, view, "Add an alternant")
            .filter(|new| *new != word.id && links.iter().all(|link| link.word != *new));
        links.extend(new.map(|word| Alternant { word, paradigm: Paradigm::Lexical }));
    });
    (links != word.alternants).then_some(links)
}
