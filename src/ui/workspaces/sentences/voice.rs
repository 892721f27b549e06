//! Voice: the table of permutation codes, and the frames that they generate.

use super::edit_grammar;
use crate::lexicon::{Auxiliary, CodeName, Commands, Grammar, Permutation, ReruSense};
use crate::selection::permutations;
use crate::ui::view::View;
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;

pub fn show_codes(ui: &mut Ui, view: &View) {
    let (mut codes, mut typing) = (permutations(view.lexicon).to_vec(), None);
    let save = |permutations, typing| {
        edit_grammar(view, "Edit voice codes", Grammar { permutations, ..view.lexicon.grammar().clone() }, typing)
    };
    ui.label(weak("A code's commands apply at once. が>に/によって changes a marker, >が[causer] adds a slot, and が2 is a second が. A code is blocked if the frame lacks a marker that it changes, or would get a second を."));
    let mut removed = None;
    for place in 0..codes.len() {
        let old_name = codes[place].name.clone();
        let card = |ui: &mut Ui| show_code(ui, &mut codes[place], &mut typing).then(|| removed = Some(place));
        ui.push_id(place, |ui| theme::card(ui).show(ui, card));
        let name = codes[place].name.clone();
        codes
            .iter_mut()
            .flat_map(|code| &mut code.follows)
            .filter(|before| **before == old_name)
            .for_each(|before| *before = name.clone());
    }
    removed.map(|place| codes.remove(place));
    ui.horizontal(|ui| {
        if ui.button("Add a code").clicked() {
            let name = format!("Code {}", codes.len() + 1).as_str().into();
            codes.push(Permutation {
                name,
                auxiliary: Auxiliary::Rareru,
                sense: None,
                commands: Commands::default(),
                cost: 0.0,
                follows: vec!["verb".into()],
            });
        }
        (view.lexicon.grammar().permutations.is_some() && ui.button("Restore the built-in codes").clicked())
            .then(|| save(None, None));
    });
    if codes != permutations(view.lexicon) {
        save(Some(codes), typing);
    }
}

/// Returns whether it is to be deleted.
fn show_code(ui: &mut Ui, code: &mut Permutation, typing: &mut Option<crate::document::Typing>) -> bool {
    let (title, mut is_removed) = (code.name.to_string(), false);
    ui.spacing_mut().item_spacing.y = 2.0;
    let left = |ui: &mut Ui| {
        if let Some(edited) = text_field(ui, "Name of the code", &title, "").filter(|edited| !edited.value.is_empty()) {
            (code.name, *typing) = (edited.value.as_str().into(), edited.typing);
        }
    };
    two_sides(ui, left, |ui| {
        is_removed = icon_button(ui, icon::TRASH, &format!("Delete {title}")).clicked();
        ui.add(egui::DragValue::new(&mut code.cost).range(0.0..=20.0).speed(0.05).prefix("cost "))
            .named(format!("Cost of {title}"));
        if code.auxiliary == Auxiliary::Rareru {
            let name = |sense: &Option<ReruSense>| {
                sense
                    .map_or(
                        "neither sense",
                        |sense| if sense == ReruSense::Passive { "passive" } else { "possibility" },
                    )
                    .into()
            };
            let senses = [None, Some(ReruSense::Passive), Some(ReruSense::Possibility)];
            code.sense =
                choice(ui, &format!("Sense of {title}"), 120.0, &code.sense, senses, name).unwrap_or(code.sense);
        }
        code.auxiliary = choice(ui, &format!("Auxiliary of {title}"), 130.0, &code.auxiliary, Auxiliary::ALL, |own| {
            own.name().into()
        })
        .unwrap_or(code.auxiliary);
    });
    // What is typed is kept apart until it reads as commands.
    let id = ui.id().with("draft");
    let mut text = ui.data(|data| data.get_temp(id)).unwrap_or_else(|| String::from(code.commands.clone()));
    let field = labelled(ui, "Commands", |ui| {
        ui.add(egui::TextEdit::singleline(&mut text).hint_text("none: the cases stay").desired_width(f32::INFINITY))
    });
    let field = field.named(format!("Commands of {title}"));
    match Commands::try_from(text.clone()) {
        Ok(commands) if field.changed() => {
            (code.commands, *typing) = (commands, Some(crate::document::Typing(id.value())))
        }
        Ok(_) => {}
        Err(cause) => _ = ui.label(RichText::new(cause).color(colors(ui).bad).small()),
    }
    remember(ui, id, field.has_focus().then_some(text));
    let follows = labelled(ui, "May follow", |ui| {
        values_field(ui, &format!("what {title} follows"), &code.follows, |name: &CodeName| Chip::new(name.as_ref()))
    });
    follows.into_iter().for_each(|edited| code.follows = edited.value);
    is_removed
}
