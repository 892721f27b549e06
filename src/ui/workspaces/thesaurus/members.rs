//! The nouns in a class, and the frames that it restricts.

use crate::document::{Shared, Typing};
use crate::hierarchy::{ClassId, Noun};
use crate::lexicon::{Edit, FrameId, Lexicon};
use crate::lists::sorted_set;
use crate::text::{Text, counted};
use crate::ui::view::View;
use crate::ui::widgets::{
    Chip, Named, SHORT_ROW, class_link, frame_row, icon_button, section, short_list, two_sides, values_field, weak,
};
use egui::Ui;
use egui_phosphor::regular as icon;
use rustc_hash::FxHashMap;

const ROWS_SHOWN: usize = 8;

/// What refers to each class. One pass over the lexicon finds it, so that opening a class takes none.
pub struct Memberships {
    /// The commonest come first.
    nouns: FxHashMap<ClassId, Vec<Text>>,
    frames: FxHashMap<ClassId, Vec<FrameId>>,
}

impl Memberships {
    pub fn new(lexicon: &Lexicon) -> Self {
        let mut memberships = Self { nouns: FxHashMap::default(), frames: FxHashMap::default() };

        let mut nouns: Vec<_> = lexicon.thesaurus().nouns.iter().collect();
        nouns.sort_by(|(_, a), (_, b)| b.frequency.total_cmp(&a.frequency));
        for (name, noun) in nouns {
            for class in sorted_set(&noun.classes) {
                memberships.nouns.entry(class.clone()).or_default().push(name.clone());
            }
        }

        for frame in lexicon.frames() {
            for class in sorted_set(frame.arguments.iter().flat_map(|argument| argument.named_classes())) {
                memberships.frames.entry(class.clone()).or_default().push(frame.id.clone());
            }
        }
        memberships
    }
}

/// What refers to one class.
pub struct Members {
    class: ClassId,
    nouns: Vec<Text>,
    source: Shared<Memberships>,
}

impl Members {
    /// The nouns of `previous` keep their order, so that a noun stays where it is while its frequency is edited.
    pub fn of(class: &ClassId, source: &Shared<Memberships>, previous: Option<Self>) -> Self {
        let positions: FxHashMap<Text, usize> = match previous.filter(|previous| previous.class == *class) {
            Some(previous) if previous.source == *source => return previous,
            Some(previous) => previous.nouns.into_iter().zip(0..).collect(),
            None => FxHashMap::default(),
        };

        let mut nouns = source.nouns.get(class).cloned().unwrap_or_default();
        nouns.sort_by_key(|name| positions.get(name));
        Self { class: class.clone(), nouns, source: source.clone() }
    }

    pub fn show(&self, ui: &mut Ui, view: &View) {
        let Self { class, nouns, source } = self;
        let frames = source.frames.get(class).map_or(&[][..], Vec::as_slice);

        section(ui, &counted(nouns.len(), "noun"));
        short_list(ui, "nouns", nouns.len(), ROWS_SHOWN, |ui, position| noun_row(ui, view, class, &nouns[position]));
        // The nouns are listed above, so this field only adds.
        if let Some(added) = values_field::<Text>(ui, "Nouns", &[], |noun| Chip::new(noun.as_str())) {
            add_nouns(view, class, added.value);
        }

        section(ui, &format!("Restricts {}", counted(frames.len(), "frame")));
        short_list(ui, "uses", frames.len(), ROWS_SHOWN, |ui, position| {
            if let Some(frame) = view.lexicon.frame(&frames[position]) {
                frame_row(ui, view, &frame);
            }
        });
    }
}

fn add_nouns(view: &View, class: &ClassId, names: Vec<Text>) {
    let mut edits = Vec::new();
    for name in names.into_iter().filter(|name| !name.is_empty()) {
        let known = view.lexicon.thesaurus().nouns.get(&name).cloned();
        let mut noun = known.unwrap_or(Noun { classes: Vec::new(), frequency: 1.0 });
        if !noun.classes.contains(class) {
            noun.classes.push(class.clone());
        }
        edits.push(Edit::SetNoun(name, Some(noun)));
    }

    if !edits.is_empty() {
        view.edit(Edit::Several("Add noun".into(), edits));
    }
}

fn noun_row(ui: &mut Ui, view: &View, class: &ClassId, name: &Text) {
    let Some(noun) = view.lexicon.thesaurus().nouns.get(name) else { return };
    ui.spacing_mut().button_padding.y = 1.0;

    let left = |ui: &mut Ui| {
        ui.label(name.as_str());
        if noun.classes.len() > 1 {
            let others = weak(format!("+{}", noun.classes.len() - 1)).small();
            ui.menu_button(others, |ui| classes_menu(ui, view, class, name, noun));
        }
    };
    let right = |ui: &mut Ui| {
        ui.set_height(SHORT_ROW);
        ui.add_space(10.0);
        if icon_button(ui, icon::X, &format!("Remove {name} from this class")).clicked() {
            let classes = classes_without(noun, class);
            // A noun that is in no class leaves the thesaurus.
            let remaining = if classes.is_empty() { None } else { Some(Noun { classes, ..*noun }) };
            view.edit(Edit::SetNoun(name.clone(), remaining));
        }
        frequency_field(ui, view, name, noun);
    };
    two_sides(ui, left, right);
}

fn classes_menu(ui: &mut Ui, view: &View, open: &ClassId, name: &Text, noun: &Noun) {
    ui.label(weak("Its classes, the most salient first").small());
    for class in &noun.classes {
        class_link(ui, view, class);
    }

    if noun.classes[0] != *open && ui.button("Put this class first").clicked() {
        let mut classes = classes_without(noun, open);
        classes.insert(0, open.clone());
        view.edit(Edit::SetNoun(name.clone(), Some(Noun { classes, ..*noun })));
    }
}

fn classes_without(noun: &Noun, left_out: &ClassId) -> Vec<ClassId> {
    noun.classes.iter().filter(|class| *class != left_out).cloned().collect()
}

fn frequency_field(ui: &mut Ui, view: &View, name: &Text, noun: &Noun) {
    let mut frequency = noun.frequency;
    let field = egui::DragValue::new(&mut frequency).range(0.0..=Noun::HIGHEST_FREQUENCY).max_decimals(2);
    let field = ui.add_sized([72.0, 22.0], field).named(format!("Frequency of {name}")).on_hover_text("Frequency");

    if field.changed() {
        let edit = Edit::SetNoun(name.clone(), Some(Noun { frequency, ..noun.clone() }));
        view.edit_typing(edit, Some(Typing(field.id.with(name).value())));
    }
}
