//! The nouns in a class, and the frames that it restricts.

use crate::document::Typing;
use crate::hierarchy::{ClassId, Noun};
use crate::lexicon::{Edit, FrameId, Lexicon};
use crate::text::{Text, counted};
use crate::ui::view::View;
use crate::ui::widgets::{
    Chip, Named, SHORT_ROW, class_link, frame_row, icon_button, section, short_list, two_sides, values_field, weak,
};
use egui::Ui;
use egui_phosphor::regular as icon;
use rustc_hash::FxHashMap;

const ROWS_SHOWN: usize = 8;

/// What refers to a class. Finding it takes a pass over the lexicon.
pub struct Members {
    pub class: ClassId,
    nouns: Vec<Text>,
    frames: Vec<FrameId>,
}

impl Members {
    /// The commonest nouns come first. Those of `previous` keep their order, so that a noun stays where it is while its
    /// frequency is edited.
    pub fn find(class: ClassId, lexicon: &Lexicon, previous: Option<&Self>) -> Self {
        let mut nouns: Vec<_> =
            lexicon.thesaurus().nouns.iter().filter(|(_, noun)| noun.classes.contains(&class)).collect();
        nouns.sort_by(|(_, a), (_, b)| b.frequency.total_cmp(&a.frequency));

        if let Some(previous) = previous {
            let positions: FxHashMap<&Text, usize> = previous.nouns.iter().zip(0..).collect();
            nouns.sort_by_key(|(name, _)| positions.get(name));
        }

        Self {
            nouns: nouns.into_iter().map(|(name, _)| name.clone()).collect(),
            frames: lexicon.frames_restricted_to(&class),
            class,
        }
    }

    pub fn show(&self, ui: &mut Ui, view: &View) {
        let Self { class, nouns, frames } = self;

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
