//! Voice: the table of permutation codes, and the frames that they generate.

use super::edit_grammar;
use crate::lexicon::{Auxiliary, CodeName, Commands, Frame, Grammar, Marker, Permutation, ReruSense};
use crate::selection::{MOST_AUXILIARIES, VoiceFrame, conjugate, deep_case, derive, permutations};
use crate::text::join;
use crate::ui::dialogs::{Form, body, buttons};
use crate::ui::theme::{self, colors};
use crate::ui::view::View;
use crate::ui::widgets::*;
use egui::{RichText, Ui};
use egui_phosphor::regular as icon;
use std::sync::Arc;

fn slots(ui: &mut Ui, view: &View, frame: &VoiceFrame) {
    for slot in &frame.slots {
        let markers: Vec<Marker> = slot.markers.iter().map(|marker| marker.as_str().into()).collect();
        let filling = slot
            .argument
            .as_ref()
            .filter(|_| slot.roles.is_empty())
            .map(|argument| argument.filling(view.lexicon.thesaurus()));
        let text = format!("{} {}", join(&markers, "/"), filling.unwrap_or_else(|| deep_case(&slot.roles)));
        ui.label(RichText::new(text).size(13.0).color(colors(ui).marker(&markers, view.language())));
    }
}

pub fn show_derivation(ui: &mut Ui, view: &View, frame: &Arc<Frame>, auxiliaries: &[Auxiliary]) {
    (ui.spacing_mut().interact_size.y, ui.spacing_mut().item_spacing.y) = (20.0, 1.0);
    for (count, step) in derive(frame.clone(), auxiliaries, view.lexicon).iter().enumerate() {
        section(ui, &conjugate(&frame.word.orthography, &frame.word.conjugation, &auxiliaries[..count]));
        for generated in &step.frames {
            ui.horizontal_wrapped(|ui| {
                ui.label(generated.voice());
                slots(ui, view, generated);
            });
        }
        step.blocked
            .iter()
            .for_each(|(codes, reason)| _ = ui.label(weak(format!("{codes} is blocked: {reason}")).size(13.0)));
    }
}

/// The dialog that shows a frame under a chain of auxiliaries.
pub struct VoiceForms {
    frame: Arc<Frame>,
    auxiliaries: Vec<Auxiliary>,
}

impl VoiceForms {
    pub fn of(frame: &Frame) -> Self {
        Self { frame: Arc::new(frame.clone()), auxiliaries: vec![Auxiliary::Rareru] }
    }
}

impl Form for VoiceForms {
    fn title(&self) -> String {
        format!("Voice forms of {}", self.frame.name())
    }

    fn width(&self) -> f32 {
        760.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        ui.horizontal(|ui| {
            for place in 0..MOST_AUXILIARIES.min(self.auxiliaries.len() + 1) {
                let (now, options) =
                    (self.auxiliaries.get(place).copied(), [None].into_iter().chain(Auxiliary::ALL.map(Some)));
                if let Some(chosen) = choice(ui, &format!("Auxiliary {}", place + 1), 150.0, &now, options, |own| {
                    own.map_or("none", Auxiliary::name).into()
                }) {
                    self.auxiliaries.truncate(place);
                    return self.auxiliaries.extend(chosen);
                }
            }
        });
        body(ui, |ui| show_derivation(ui, view, &self.frame, &self.auxiliaries));
        buttons(ui, &["Close"], true).is_some()
    }
}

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
