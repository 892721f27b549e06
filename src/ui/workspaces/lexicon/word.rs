//! The open word: its heading and its list of frames.

use super::LexiconWorkspace;
use super::word_fields::show_word_fields;
use crate::ids::fresh_id;
use crate::lexicon::{Edit, Frame, Lexicon, OutlineItem, PartOfSpeech, Word, WordId};
use crate::lists::sorted_set;
use crate::text::{Text, counted, join};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    Named, TabAnchor, bold, icon_button, list_row, more_menu, reorder_items, slots_line, title_bar, two_sides, weak,
};
use egui::{Rect, Response, RichText, Ui};
use egui_phosphor::regular as icon;
use std::sync::Arc;

const SENSE_ROW_HEIGHT: f32 = 32.0;
const SUBSENSE_INDENT: f32 = 20.0;
/// The share of a row that its example may take. A long sentence must leave room for the arguments.
const MAX_EXAMPLE_SHARE: f32 = 0.55;
/// The height that is left for what is above a tall frame when the page scrolls to it.
const ROOM_ABOVE_OPEN_FRAME: f32 = 110.0;

impl LexiconWorkspace {
    pub(super) fn show_word(&mut self, ui: &mut Ui, view: &View, word: &Word) {
        title_bar(ui, |ui| show_heading(ui, view, word), |ui| self.show_word_buttons(ui, view, word));
        show_alternants(ui, view, word);
        self.show_corpus_summary(ui, view, word);
        if self.shows_word_fields {
            theme::card(ui).show(ui, |ui| ui.push_id(&word.id, |ui| show_word_fields(ui, view, word)));
        }

        ui.add_space(4.0);
        for item in word.outline() {
            if let Some(frame) = view.lexicon.frame(item.frame) {
                self.show_frame(ui, view, &frame, &item);
            }
        }
        if word.frames.is_empty() {
            ui.label(weak("This word has no senses yet. Add one with the button above."));
        }
        self.show_missing_frames(ui, view, word);
    }

    fn show_word_buttons(&mut self, ui: &mut Ui, view: &View, word: &Word) {
        more_menu(ui, "Word actions", |ui| show_menu_items(ui, view, word));

        if ui.button(format!("{} Sense", icon::PLUS)).named("Add a sense").clicked() {
            view.run(Command::NewSense);
        }

        if icon_button(ui, icon::TREE_STRUCTURE, Command::ShowPicture.label()).clicked() {
            view.run(Command::ShowPicture);
        }
        let has_lattice = !view.lexicon.lattice().concepts.classes.is_empty();
        if has_lattice && icon_button(ui, icon::GRAPH, Command::ShowInLattice.label()).clicked() {
            view.run(Command::ShowInLattice);
        }

        let label = format!("{} Word fields", icon::PENCIL_SIMPLE);
        ui.toggle_value(&mut self.shows_word_fields, label).named("Word fields");
    }

    /// The frame's row, and under it the editor if the frame is open. A click on the row opens or closes it.
    fn show_frame(&mut self, ui: &mut Ui, view: &View, frame: &Frame, item: &OutlineItem) {
        let is_open = self.frame.as_ref() == Some(&frame.id);
        let row = sense_row(ui, view, frame, item, is_open);

        if row.clicked() {
            self.open_frame(if is_open { None } else { Some(frame.id.clone()) });
            self.scrolls_to_frame = !is_open;
        } else if is_open {
            TabAnchor::OpenPart.put(ui);
            let editor = ui.push_id(&frame.id, |ui| {
                self.show_concordance(ui, view, frame);
                ui.push_id("editor", |ui| self.sense_editor.show(ui, view, &frame.id));
            });
            ui.add_space(6.0);
            if std::mem::take(&mut self.scrolls_to_frame) {
                scroll_to_top_of(ui, row.rect.union(editor.response.rect));
            }
        }
    }
}

pub(super) fn scroll_to_top_of(ui: &Ui, mut rect: Rect) {
    let max_height = ui.clip_rect().height() - ROOM_ABOVE_OPEN_FRAME;
    rect.set_height(rect.height().min(max_height));
    ui.scroll_to_rect_animation(rect, None, egui::style::ScrollAnimation::none());
}

fn show_heading(ui: &mut Ui, view: &View, word: &Word) {
    ui.heading(word.headword().as_str());
    if word.orthography != *word.headword() {
        ui.label(weak(word.orthography.as_str()).size(15.0))
            .on_hover_text("Its orthography. The heading is its citation form");
    }
    if word.reading != word.orthography {
        ui.label(weak(word.reading.as_str()).size(15.0));
    }

    let parts_of_speech = join(parts_of_speech(word, view.lexicon), ", ");
    ui.label(weak(format!("{parts_of_speech}  {}", word.conjugation)).small());
}

/// Those of its senses, each once, in the dictionary's own words where it has any.
fn parts_of_speech(word: &Word, lexicon: &Lexicon) -> Vec<Text> {
    let settings = lexicon.settings();
    if word.frames.is_empty() && (word.lift.is_empty() || word.part_of_speech.is_some()) {
        return vec![settings.language_of(word).part_of_speech(word).name().into()];
    }

    let mut names = Vec::new();
    for frame in word.frames.iter().filter_map(|id| lexicon.frame(id)) {
        let name = match settings.part_of_speech(&frame) {
            _ if !frame.details.part_of_speech.is_empty() => frame.details.part_of_speech,
            PartOfSpeech::Other => continue,
            known => known.name().into(),
        };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

fn show_menu_items(ui: &mut Ui, view: &View, word: &Word) {
    let language = view.lexicon.settings().language_of(word);

    if ui.button("Duplicate word").clicked() {
        let copy: WordId = fresh_id('w');
        view.edit(Edit::DuplicateWord { word: word.id.clone(), copy: copy.clone() });
        view.go(Place::Word(copy));
    }
    if language.is_japanese() && ui.button("Add a sense from a code…").clicked() {
        view.go(Place::CodesFor(word.id.clone()));
    }
    if view.lexicon.homographs(word).len() > 1 {
        reorder_items(ui, view, |step| Edit::MoveWord(word.id.clone(), step));
    }
    if ui.button("Delete word").clicked() {
        view.edit(Edit::DeleteWord(word.id.clone()));
    }
}

fn show_alternants(ui: &mut Ui, view: &View, word: &Word) {
    let alternants = alternants_of(word, view.lexicon);
    if alternants.is_empty() {
        return;
    }

    ui.horizontal_wrapped(|ui| {
        ui.label(weak("Alternates with"));
        for alternant in alternants {
            if ui.link(alternant.orthography.as_str()).clicked() {
                view.go(Place::Word(alternant.id.clone()));
            }
        }
    });
}

/// The other words that this one is linked to by hand, or by a folded frame.
fn alternants_of<'a>(word: &Word, lexicon: &'a Lexicon) -> Vec<&'a Arc<Word>> {
    let mut linked: Vec<&WordId> = word.alternants.iter().map(|alternant| &alternant.word).collect();
    for frame in &word.frames {
        let base = lexicon.fold_of(frame).map(|link| link.base);
        for other in base.iter().chain(lexicon.derived_from(frame)) {
            if let Some(entry) = lexicon.entry(other) {
                linked.push(&entry.word);
            }
        }
    }

    linked.retain(|other| **other != word.id);
    sorted_set(linked).into_iter().filter_map(|other| lexicon.word(other)).collect()
}

fn sense_row(ui: &mut Ui, view: &View, frame: &Frame, item: &OutlineItem, is_open: bool) -> Response {
    let summary = |ui: &mut Ui| {
        ui.add_space(item.depth as f32 * SUBSENSE_INDENT);
        ui.label(weak(if is_open { icon::CARET_DOWN } else { icon::CARET_RIGHT }));
        ui.label(weak(item.number.as_str()));
        if !frame.details.part_of_speech.is_empty() {
            ui.label(weak(frame.details.part_of_speech.as_str()).italics().size(13.0));
        }
        if !frame.details.name.is_empty() {
            ui.label(bold(frame.details.name.as_str()).size(13.0));
        }
        if let Some(example) = example_or_gloss(frame, view.lexicon) {
            ui.scope(|ui| {
                ui.set_max_width(ui.available_width() * MAX_EXAMPLE_SHARE);
                ui.label(RichText::new(example.as_str()).size(15.0));
            });
            ui.add_space(6.0);
        }
        // That a noun has no arguments goes without saying.
        if !frame.arguments.is_empty() || view.lexicon.settings().part_of_speech(frame).is_predicate() {
            slots_line(ui, view, frame);
        }
    };
    let folds = |ui: &mut Ui| {
        super::standing::show_marks(ui, frame.details.status, frame.details.comments.len());
        super::evidence::show_marks(ui, view, frame);
        if let Some(text) = describe_folds(frame, view.lexicon) {
            ui.label(RichText::new(text).small().color(colors(ui).good));
        }
    };

    let name = format!("Frame {}: {}", item.number, frame.name());
    list_row(ui, SENSE_ROW_HEIGHT, is_open, &name, |ui| two_sides(ui, summary, folds))
}

/// The frame's first sentence, or else what it means. With no arguments to show, the meaning comes first.
fn example_or_gloss(frame: &Frame, lexicon: &Lexicon) -> Option<Text> {
    let details = &frame.details;
    if frame.arguments.is_empty() || details.sentences.is_empty() {
        for glosses in [&details.translations, &details.definitions] {
            if !glosses.is_empty() {
                return Some(join(glosses, "; ").into());
            }
        }
    }
    if let Some(sentence) = details.sentences.first() {
        return Some(sentence.text.clone());
    }

    let concept = details.concepts.first()?;
    Some(lexicon.lattice().concepts.classes.get(concept)?.gloss.clone())
}

/// Which word the frame is derived from, and how many frames are derived from it.
fn describe_folds(frame: &Frame, lexicon: &Lexicon) -> Option<String> {
    let mut parts = Vec::new();
    if let Some(link) = lexicon.fold_of(&frame.id)
        && let Some(base) = lexicon.frame(&link.base)
    {
        parts.push(format!("{} from {}", icon::ARROW_ELBOW_DOWN_RIGHT, base.word.orthography));
    }

    let count = lexicon.derived_from(&frame.id).len();
    if count > 0 {
        parts.push(counted(count, "alternation"));
    }
    if parts.is_empty() { None } else { Some(join(parts, " · ")) }
}
