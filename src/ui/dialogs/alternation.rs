//! Adding an alternation by hand: pick a type, or say what happens to each slot and which are added.

use super::parts::{body, confirm_or_cancel, input};
use crate::document::Memo;
use crate::formats::table::split_values;
use crate::ids::fresh_id;
use crate::lexicon::{
    Argument, Edit, Frame, FrameId, MOST_SLOTS, Marker, Pattern, PlannedSlot, Word, WordId, marker_text,
};
use crate::lists::sorted_set;
use crate::text::{compose, join};
use crate::ui::view::{Form, Place, View};
use crate::ui::widgets::*;
use egui::Ui;
use egui_phosphor::regular as icon;
use std::sync::Arc;

const TYPES_SHOWN: usize = 8;

pub struct AddAlternation {
    base: Frame,
    /// The types that fit the base: named ones, then those found in the lexicon.
    types: Vec<Pattern>,
    /// One for each argument of the base.
    slots: Vec<Slot>,
    /// The markers of each added argument, as typed.
    added: Vec<String>,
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
    /// For a slot that is not kept: the position of the kept one that it merges into. Otherwise it is deleted.
    merged_into: Option<usize>,
}

impl Slot {
    fn unchanged(argument: &Argument) -> Self {
        Self { is_kept: true, markers: join(&argument.markers, "|"), merged_into: None }
    }

    /// `kept` are the positions of the slots that it could merge into.
    fn show(&mut self, ui: &mut Ui, view: &View, base: &Frame, position: usize, kept: &[usize]) {
        let number = position + 1;
        ui.horizontal(|ui| {
            marker_chip(ui, &base.arguments[position].markers, view.language()).show(ui);
            let text = if self.is_kept { "is kept, marked by" } else { "is not kept, but" };
            check_box(ui, &mut self.is_kept, text).named(format!("Keep argument {number}"));
            if self.is_kept {
                input(ui, &format!("New markers of argument {number}"), &mut self.markers, "");
                return;
            }

            let describe = |fate: &Option<usize>| match *fate {
                Some(other) => format!("merged into {} {}", other + 1, marker_text(&base.arguments[other].markers)),
                None => "deleted".to_owned(),
            };
            let fates = [None].into_iter().chain(kept.iter().copied().map(Some));
            let name = format!("What becomes of argument {number}");
            if let Some(fate) = choice(ui, &name, ui.available_width(), &self.merged_into, fates, describe) {
                self.merged_into = fate;
            }
        });
    }
}

fn typed_markers(typed: &str) -> Vec<Marker> {
    sorted_set(split_values::<Marker>(&compose(typed).replace(LIST_SEPARATORS, "|")))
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
        Self {
            base: base.clone(),
            types: fitting_types(view, base),
            slots: base.arguments.iter().map(Slot::unchanged).collect(),
            added: Vec::new(),
            spelling: base.word.orthography.to_string(),
            homograph: 0,
            homographs: Memo::default(),
        }
    }

    fn kept_positions(&self) -> Vec<usize> {
        (0..self.slots.len()).filter(|&position| self.slots[position].is_kept).collect()
    }

    fn planned_slots(&self) -> Vec<PlannedSlot> {
        let mut planned = Vec::new();
        for kept in self.kept_positions() {
            let merges = |&other: &usize| !self.slots[other].is_kept && self.slots[other].merged_into == Some(kept);
            let sources = [kept].into_iter().chain((0..self.slots.len()).filter(merges)).collect();
            planned.push(PlannedSlot { sources, markers: typed_markers(&self.slots[kept].markers) });
        }
        for markers in &self.added {
            planned.push(PlannedSlot { sources: Vec::new(), markers: typed_markers(markers) });
        }
        planned
    }

    pub fn fill_in(&mut self, planned: &[PlannedSlot]) {
        let deleted = |argument| Slot { is_kept: false, ..Slot::unchanged(argument) };
        self.slots = self.base.arguments.iter().map(deleted).collect();
        self.added.clear();

        for slot in planned {
            let markers = join(&slot.markers, "|");
            let Some((&kept, merged)) = slot.sources.split_first() else {
                self.added.push(markers);
                continue;
            };
            self.slots[kept] = Slot { is_kept: true, markers, merged_into: None };
            for &other in merged {
                self.slots[other].merged_into = Some(kept);
            }
        }
    }

    /// The type that the answers so far amount to.
    fn pattern(&self, view: &View) -> Pattern {
        let base = &self.base.arguments;
        let planned = self.planned_slots();
        let derived: Vec<Argument> = planned.iter().map(|slot| slot.argument(base)).collect();
        let language = view.lexicon.settings().language_of(&self.base.word);
        Pattern::of(base, &derived, PlannedSlot::mapping(&planned), language)
    }

    fn choose_type(&mut self, ui: &mut Ui, view: &View) {
        ui.spacing_mut().item_spacing.y = 0.0;
        if self.types.is_empty() {
            ui.label(weak("No known type fits these markers. Make one below."));
            return;
        }

        let current = self.pattern(view);
        let mut chosen = None;
        for pattern in &self.types {
            let name = format!("Type {}", view.lexicon.settings().type_title(pattern));
            if list_row(ui, 26.0, *pattern == current, &name, |ui| type_line(ui, view, pattern, 14.0)).clicked() {
                chosen = pattern.fit(&self.base.arguments);
            }
        }
        if let Some(planned) = chosen {
            self.fill_in(&planned);
        }
    }

    fn show_type(&self, ui: &mut Ui, view: &View) {
        let pattern = self.pattern(view);
        if pattern.changes_a_slot() {
            type_line(ui, view, &pattern, 14.0);
        } else {
            ui.label(weak("No argument changes yet."));
        }
    }

    fn show_slots(&mut self, ui: &mut Ui, view: &View) {
        let kept = self.kept_positions();
        for (position, slot) in self.slots.iter_mut().enumerate() {
            if slot.merged_into.is_some_and(|other| !kept.contains(&other)) {
                slot.merged_into = None;
            }
            labelled(ui, &format!("Argument {}", position + 1), |ui| slot.show(ui, view, &self.base, position, &kept));
        }
    }

    fn show_added(&mut self, ui: &mut Ui) {
        let mut removed = None;
        for (position, markers) in self.added.iter_mut().enumerate() {
            let name = format!("added argument {}", position + 1);
            ui.horizontal(|ui| {
                if icon_button(ui, icon::X, &format!("Remove {name}")).clicked() {
                    removed = Some(position);
                }
                ui.label("a new argument, marked by");
                input(ui, &format!("Markers of {name}"), markers, "");
            });
        }
        if let Some(position) = removed {
            self.added.remove(position);
        }

        let has_room = self.kept_positions().len() + self.added.len() < MOST_SLOTS;
        let button = ui.add_enabled(has_room, egui::Button::new(format!("{} Argument", icon::PLUS)));
        let help = "One that the base lacks, such as the causer of a causative";
        if button.named("Add a new argument").on_hover_text(help).clicked() {
            self.added.push(String::new());
            focus_later(ui.ctx(), &format!("Markers of added argument {}", self.added.len()));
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

    fn add(&self, view: &View, word: Option<WordId>) {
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
            slots: self.planned_slots(),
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
            labelled(ui, "Known types", |ui| self.choose_type(ui, view));
            self.show_slots(ui, view);
            labelled(ui, "Added", |ui| self.show_added(ui));
            labelled(ui, "Its type", |ui| ui.horizontal(|ui| self.show_type(ui, view)));
            word = labelled(ui, "Its word", |ui| self.choose_word(ui, view));
        });

        // On another word, the same slots can be an alternation too.
        let is_alternation = self.pattern(view).changes_a_slot() || word.as_ref() != Some(&self.base.word.id);
        let is_ready = is_alternation && !self.spelling.trim().is_empty();
        confirm_or_cancel(ui, "Add", is_ready, || self.add(view, word))
    }
}
