//! Adding an alternation by hand: pick a type, or say what happens to each slot.

use super::parts::{body, confirm_or_cancel, input};
use crate::document::Memo;
use crate::formats::table::split_values;
use crate::ids::fresh_id;
use crate::lexicon::{Argument, Edit, Frame, FrameId, Marker, Pattern, SlotChange, Word, WordId};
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
    /// One for each argument of the base.
    slots: Vec<Slot>,
    /// The spelling of the derived frame's word, as typed.
    spelling: String,
    /// A position among the words of that spelling.
    homograph: usize,
    homographs: Memo<String, Vec<Arc<Word>>>,
}

/// What the user says becomes of one slot.
struct Slot {
    is_kept: bool,
    /// As typed.
    markers: String,
}

impl Slot {
    fn new(change: &SlotChange) -> Self {
        match change {
            SlotChange::Deleted(markers) => Self { is_kept: false, markers: join(markers, "|") },
            SlotChange::Kept(markers)
            | SlotChange::Changed(_, markers)
            | SlotChange::Added(markers)
            | SlotChange::Merged(_, markers) => Self { is_kept: true, markers: join(markers, "|") },
        }
    }

    fn change_to(&self, argument: &Argument) -> SlotChange {
        let from = argument.marker_set();
        if !self.is_kept {
            return SlotChange::Deleted(from);
        }

        let typed = compose(&self.markers).replace(LIST_SEPARATORS, "|");
        let to = sorted_set(split_values::<Marker>(&typed));
        if from == to { SlotChange::Kept(from) } else { SlotChange::Changed(from, to) }
    }

    fn show(&mut self, ui: &mut Ui, view: &View, argument: &Argument, number: usize) {
        ui.horizontal(|ui| {
            marker_chip(ui, &argument.markers, view.language()).show(ui);
            check_box(ui, &mut self.is_kept, "is kept, marked by").named(format!("Keep argument {number}"));
            ui.add_enabled_ui(self.is_kept, |ui| {
                input(ui, &format!("New markers of argument {number}"), &mut self.markers, "")
            });
        });
    }
}

fn fitting_types(view: &View, base: &Frame) -> Vec<Pattern> {
    let named = view.lexicon.settings().types.iter().map(|named| &named.pattern);
    let found = view.rankings().into_iter().flat_map(|rankings| &rankings.patterns);

    let mut types = Vec::new();
    for pattern in named.chain(found) {
        if types.len() < TYPES_SHOWN && pattern.fit(&base.arguments).is_some() && !types.contains(pattern) {
            types.push(pattern.clone());
        }
    }
    types
}

impl AddAlternation {
    pub fn new(view: &View, base: &Frame) -> Self {
        let unchanged = |argument: &Argument| Slot { is_kept: true, markers: join(&argument.markers, "|") };
        Self {
            base: base.clone(),
            types: fitting_types(view, base),
            slots: base.arguments.iter().map(unchanged).collect(),
            spelling: base.word.orthography.to_string(),
            homograph: 0,
            homographs: Memo::default(),
        }
    }

    fn changes(&self) -> Vec<SlotChange> {
        self.slots.iter().zip(self.base.arguments.iter()).map(|(slot, argument)| slot.change_to(argument)).collect()
    }

    fn choose_type(&mut self, ui: &mut Ui, view: &View) {
        ui.spacing_mut().item_spacing.y = 0.0;
        if self.types.is_empty() {
            ui.label(weak("No known type fits these markers. Make one below."));
            return;
        }

        let current = Pattern::from(self.changes());
        for pattern in &self.types {
            let name = format!("Type {}", view.lexicon.settings().type_title(pattern));
            let row = list_row(ui, 26.0, *pattern == current, &name, |ui| type_line(ui, view, pattern, 14.0));
            if row.clicked()
                && let Some(changes) = pattern.fit(&self.base.arguments)
            {
                for (slot, change) in self.slots.iter_mut().zip(&changes) {
                    *slot = Slot::new(change);
                }
            }
        }
    }

    fn show_slots(&mut self, ui: &mut Ui, view: &View) {
        for (position, (slot, argument)) in self.slots.iter_mut().zip(self.base.arguments.iter()).enumerate() {
            let number = position + 1;
            labelled(ui, &format!("Argument {number}"), |ui| slot.show(ui, view, argument, number));
        }
    }

    /// The words of this spelling, with the base's own word first.
    fn words_spelled(&mut self, spelling: &str, view: &View) -> Vec<Arc<Word>> {
        let find = || {
            let finder = view.document.finder();
            finder.words_named(spelling).filter(|word| word.orthography == spelling).cloned().collect()
        };
        let mut words = self.homographs.get(spelling.to_owned(), find).clone();
        words.sort_by_key(|word| word.id != self.base.word.id);
        words
    }

    /// Returns the word of the derived frame, or `None` if it must be made.
    fn choose_word(&mut self, ui: &mut Ui, view: &View) -> Option<WordId> {
        input(ui, "Word of the derived frame", &mut self.spelling, "");
        let spelling = compose(self.spelling.trim());
        let words = self.words_spelled(&spelling, view);
        self.homograph = self.homograph.min(words.len().saturating_sub(1));

        ui.horizontal_wrapped(|ui| {
            if words.len() > 1 {
                for (position, word) in words.iter().enumerate() {
                    ui.selectable_value(&mut self.homograph, position, format!("{spelling} {}", word.reading));
                }
            } else {
                ui.label(weak(self.remark_on(words.first())).small());
            }
        });
        words.get(self.homograph).map(|word| word.id.clone())
    }

    fn remark_on(&self, word: Option<&Arc<Word>>) -> String {
        match word {
            None => "A new word will be added.".into(),
            Some(word) if word.id == self.base.word.id => {
                "The same word. Type another if the verb changes its form.".into()
            }
            Some(word) => format!("A word in the lexicon. {}", word.reading),
        }
    }

    fn new_word(&self) -> Word {
        Word {
            id: fresh_id('w'),
            orthography: compose(self.spelling.trim()).into(),
            language: self.base.word.language.clone(),
            ..Word::default()
        }
    }

    fn add(&self, view: &View, changes: Vec<SlotChange>, word: Option<WordId>) {
        let frame: FrameId = fresh_id('f');
        let mut edits = Vec::new();
        let word = match word {
            Some(word) => word,
            None => {
                let word = self.new_word();
                let id = word.id.clone();
                edits.push(Edit::AddWord { word: Box::new(word), after: Some(self.base.word.id.clone()) });
                id
            }
        };
        edits.push(Edit::AddAlternation {
            base: self.base.id.clone(),
            changes,
            word,
            frame: frame.clone(),
            annotator: view.annotator.clone(),
        });

        view.edit(Edit::Several("Add alternation".into(), edits));
        view.go(Place::Frame(frame));
    }
}

impl Form for AddAlternation {
    fn title(&self) -> String {
        format!("Add an alternation to {}", self.base.name())
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let mut word = None;
        body(ui, |ui| {
            labelled(ui, "Type", |ui| self.choose_type(ui, view));
            self.show_slots(ui, view);
            word = labelled(ui, "Its word", |ui| self.choose_word(ui, view));
        });

        let changes = self.changes();
        let is_alternation = changes.iter().any(|change| !matches!(change, SlotChange::Kept(_)));
        let is_ready = is_alternation && !self.spelling.trim().is_empty();
        confirm_or_cancel(ui, "Add", is_ready, || self.add(view, changes, word))
    }
}
