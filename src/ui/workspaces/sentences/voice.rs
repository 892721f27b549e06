//! The editor for the permutation codes, which generate the frames of each voice.

use super::{edit_grammar, japanese};
use crate::document::Typing;
use crate::lexicon::{Auxiliary, CodeName, Commands, Grammar, Permutation, ReruSense};
use crate::selection::permutations;
use crate::ui::view::View;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    Chip, Edited, Named, choice, icon_button, labelled, page, remember, text_box, text_field, two_sides, values_field,
    weak,
};
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

const MAX_PAGE_WIDTH: f32 = 1000.0;
const MAX_COST: f64 = 20.0;

pub fn show_voice_codes(ui: &mut Ui, view: &View) {
    theme::canvas(ui).show(ui, |ui| page(ui, "voice codes", MAX_PAGE_WIDTH, |ui| show_page(ui, view)));
}

fn show_page(ui: &mut Ui, view: &View) {
    let mut editor = CodesEditor { codes: permutations(view.lexicon).to_vec(), typing: None, deleted: None };

    ui.label(weak(japanese::COMMANDS_HELP));
    for place in 0..editor.codes.len() {
        ui.push_id(place, |ui| theme::card(ui).show(ui, |ui| editor.show_code(ui, place)));
    }
    if let Some(place) = editor.deleted {
        editor.codes.remove(place);
    }

    ui.horizontal(|ui| {
        if ui.button("Add a code").clicked() {
            editor.add_code();
        }
        let has_own_codes = view.lexicon.grammar().permutations.is_some();
        if has_own_codes && ui.button("Restore the built-in codes").clicked() {
            store(view, None, None);
        }
    });

    if editor.codes != permutations(view.lexicon) {
        store(view, Some(editor.codes), editor.typing);
    }
}

/// `None` stands for the built-in codes.
fn store(view: &View, permutations: Option<Vec<Permutation>>, typing: Option<Typing>) {
    edit_grammar(view, "Edit voice codes", Grammar { permutations, ..view.lexicon.grammar().clone() }, typing);
}

/// A copy of the codes, which the controls alter while they are drawn.
struct CodesEditor {
    codes: Vec<Permutation>,
    typing: Option<Typing>,
    deleted: Option<usize>,
}

impl CodesEditor {
    fn add_code(&mut self) {
        self.codes.push(Permutation {
            name: format!("Code {}", self.codes.len() + 1).as_str().into(),
            auxiliary: Auxiliary::Rareru,
            sense: None,
            commands: Commands::default(),
            cost: 0.0,
            follows: vec!["verb".into()],
        });
    }

    fn show_code(&mut self, ui: &mut Ui, place: usize) {
        let code = &mut self.codes[place];
        let name = code.name.clone();
        ui.spacing_mut().item_spacing.y = 2.0;

        let mut new_name = None;
        let name_field = |ui: &mut Ui| new_name = text_field(ui, "Name of the code", name.as_ref(), "");
        two_sides(ui, name_field, |ui| {
            if icon_button(ui, icon::TRASH, &format!("Delete {name}")).clicked() {
                self.deleted = Some(place);
            }
            show_options(ui, code);
        });

        if let Some(edited) = commands_field(ui, code) {
            code.commands = edited.value;
            self.typing = edited.typing;
        }

        let chip = |other: &CodeName| Chip::new(other.as_ref());
        let field_name = format!("what {name} follows");
        if let Some(edited) = labelled(ui, "May follow", |ui| values_field(ui, &field_name, &code.follows, chip)) {
            code.follows = edited.value;
        }

        if let Some(edited) = new_name
            && !edited.value.is_empty()
        {
            self.rename(place, edited.value.as_str().into());
            self.typing = edited.typing;
        }
    }

    /// The codes that may follow this one go on doing so.
    fn rename(&mut self, place: usize, new_name: CodeName) {
        let old_name = std::mem::replace(&mut self.codes[place].name, new_name.clone());
        for followed in self.codes.iter_mut().flat_map(|code| &mut code.follows) {
            if *followed == old_name {
                *followed = new_name.clone();
            }
        }
    }
}

/// From right to left: the cost, the sense and the auxiliary.
fn show_options(ui: &mut Ui, code: &mut Permutation) {
    let name = &code.name;

    let cost = egui::DragValue::new(&mut code.cost).range(0.0..=MAX_COST).speed(0.05).prefix("cost ");
    ui.add(cost).named(format!("Cost of {name}"));

    if code.auxiliary == Auxiliary::Rareru {
        let senses = [None, Some(ReruSense::Passive), Some(ReruSense::Possibility)];
        if let Some(sense) = choice(ui, &format!("Sense of {name}"), 120.0, &code.sense, senses, sense_name) {
            code.sense = sense;
        }
    }

    let auxiliary_name = |auxiliary: &Auxiliary| auxiliary.name().to_owned();
    let chosen = choice(ui, &format!("Auxiliary of {name}"), 130.0, &code.auxiliary, Auxiliary::ALL, auxiliary_name);
    if let Some(auxiliary) = chosen {
        code.auxiliary = auxiliary;
    }
}

fn sense_name(sense: &Option<ReruSense>) -> String {
    let name = match sense {
        None => "neither sense",
        Some(ReruSense::Passive) => "passive",
        Some(ReruSense::Possibility) => "possibility",
    };
    name.to_owned()
}

/// What is typed is kept apart until it reads as commands.
fn commands_field(ui: &mut Ui, code: &Permutation) -> Option<Edited<Commands>> {
    let id = ui.id().with("draft");
    let draft: Option<String> = ui.data(|data| data.get_temp(id));
    let mut text = draft.unwrap_or_else(|| code.commands.clone().into());

    let field = |ui: &mut Ui| {
        text_box(ui, id.with("box"), &mut text, |edit| {
            edit.hint_text("none: the cases stay").desired_width(f32::INFINITY)
        })
    };
    let response = labelled(ui, "Commands", field).response.response.named(format!("Commands of {}", code.name));
    remember(ui, id, response.has_focus().then(|| text.clone()));

    match Commands::try_from(text) {
        Ok(commands) if response.changed() => Some(Edited { value: commands, typing: Some(Typing(id.value())) }),
        Ok(_) => None,
        Err(cause) => {
            ui.label(RichText::new(cause).color(colors(ui).bad).small());
            None
        }
    }
}
