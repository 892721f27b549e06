//! Adding an alternation by hand: pick a type, or say what happens to each slot.

use super::{body, confirm_or_cancel, input};
use crate::document::Memo;
use crate::formats::table::split_values;
use crate::ids::fresh_id;
use crate::lexicon::{Edit, Frame, FrameId, Marker, Pattern, SlotChange, Word, WordId};
use crate::lists::sorted_set;
use crate::text::{compose, join};
use crate::ui::view::{Form, Place, View};
use crate::ui::widgets::*;
use egui::Ui;
use std::sync::Arc;

const TYPES_SHOWN: usize = 8;

pub struct AddAlternation {
    base: Frame,
    /// The types that fit the base: named ones, then those found in the lexicon.
    types: Vec<Pattern>,
    /// For each base slot: whether it is kept, and its markers as typed.
    slots: Vec<(bool, String)>,
    /// The spelling of the derived frame's word, as typed.
    spelling: String,
    /// Among words of that spelling.
    homograph: usize,
    words: Memo<String, Vec<Arc<Word>>>,
}

impl AddAlternation {
    pub fn new(view: &View, base: &Frame) -> Self {
        let named = view.lexicon.settings().types.iter().map(|named| &named.pattern);
        let mut types: Vec<Pattern> = Vec::new();
        for pattern in named.chain(view.rankings().into_iter().flat_map(|rankings| &rankings.patterns)) {
            if types.len() < TYPES_SHOWN && pattern.fit(&base.arguments).is_some() && !types.contains(pattern) {
                types.push(pattern.clone());
            }
        }
        let slots = base.arguments.iter().map(|argument| (true, join(&argument.markers, "|"))).collect();
        Self {
            base: base.clone(),
            types,
            slots,
            spelling: base.word.orthography.to_string(),
            homograph: 0,
            words: Memo::default(),
        }
    }

    fn choose(&mut self, pattern: &Pattern) {
        for (slot, change) in self.slots.iter_mut().zip(pattern.fit(&self.base.arguments).unwrap_or_default()) {
            *slot = match change {
                SlotChange::Deleted(markers) => (false, join(markers, "|")),
                SlotChange::Kept(markers) | SlotChange::Changed(_, markers) => (true, join(markers, "|")),
            };
        }
    }

    fn changes(&self) -> Vec<SlotChange> {
        let changes = self.base.arguments.iter().zip(&self.slots).map(|(argument, (is_kept, typed))| {
            match (
                argument.marker_set(),
                sorted_set(split_values::<Marker>(&compose(typed).replace(LIST_SEPARATORS, "|"))),
            ) {
                (from, _) if !is_kept => SlotChange::Deleted(from),
                (from, to) if from == to => SlotChange::Kept(from),
                (from, to) => SlotChange::Changed(from, to),
            }
        });
        changes.collect()
    }

    /// `None` if the word must be made.
    fn word(&mut self, ui: &mut Ui, view: &View) -> Option<WordId> {
        labelled(ui, "Its word", |ui| {
            input(ui, "Word of the derived frame", &mut self.spelling, "");
            let spelling = compose(self.spelling.trim());
            let spelled = || {
                view.document
                    .finder()
                    .words_named(&spelling)
                    .filter(|word| word.orthography == spelling)
                    .cloned()
                    .collect()
            };
            let mut words = self.words.get(spelling.clone(), spelled).clone();
            words.sort_by_key(|word| word.id != self.base.word.id);
            self.homograph = self.homograph.min(words.len().saturating_sub(1));
            ui.horizontal_wrapped(|ui| match &words[..] {
                [] => drop(ui.label(weak("A new word will be added.").small())),
                [word] if word.id == self.base.word.id => {
                    drop(ui.label(weak("The same word. Type another if the verb changes its form.").small()))
                }
                [word] => drop(ui.label(weak(format!("A word in the lexicon. {}", word.reading)).small())),
                _ => words.iter().enumerate().for_each(|(place, word)| {
                    drop(ui.selectable_value(&mut self.homograph, place, format!("{spelling} {}", word.reading)))
                }),
            });
            words.get(self.homograph).map(|word| word.id.clone())
        })
    }
}

impl Form for AddAlternation {
    fn title(&self) -> String {
        format!("Add an alternation to {}", self.base.name())
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let mut word = None;
        body(ui, |ui| {
            let current = Pattern::from(self.changes());
            labelled(ui, "Type", |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                for pattern in self.types.clone() {
                    let name = format!("Type {}", view.lexicon.settings().type_title(&pattern));
                    if list_row(ui, 26.0, pattern == current, &name, |ui| type_line(ui, view, &pattern, 14.0)).clicked()
                    {
                        self.choose(&pattern);
                    }
                }
                if self.types.is_empty() {
                    ui.label(weak("No known type fits these markers. Make one below."));
                }
            });
            for ((argument, (is_kept, typed)), number) in self.base.arguments.iter().zip(&mut self.slots).zip(1..) {
                labelled(ui, &format!("Argument {number}"), |ui| {
                    ui.horizontal(|ui| {
                        marker_chip(ui, &argument.markers, view.language()).show(ui);
                        check_box(ui, is_kept, "is kept, marked by").named(format!("Keep argument {number}"));
                        ui.add_enabled_ui(*is_kept, |ui| {
                            input(ui, &format!("New markers of argument {number}"), typed, "")
                        });
                    })
                });
            }
            word = self.word(ui, view);
        });
        let changes = self.changes();
        let is_alternation = changes.iter().any(|change| !matches!(change, SlotChange::Kept(_)));
        confirm_or_cancel(ui, "Add", is_alternation && !self.spelling.trim().is_empty(), || {
            let (mut edits, frame): (_, FrameId) = (Vec::new(), fresh_id('f'));
            let word = word.unwrap_or_else(|| {
                let (id, language): (WordId, _) = (fresh_id('w'), self.base.word.language.clone());
                let word = Word {
                    id: id.clone(),
                    orthography: compose(self.spelling.trim()).into(),
                    language,
                    ..Word::default()
                };
                edits.push(Edit::AddWord { word: Box::new(word), after: Some(self.base.word.id.clone()) });
                id
            });
            edits.push(Edit::AddAlternation {
                base: self.base.id.clone(),
                changes,
                word,
                frame: frame.clone(),
                annotator: view.annotator.clone(),
            });
            view.edit(Edit::Several("Add alternation".into(), edits));
            view.go(Place::Frame(frame));
        })
    }
}
