//! The verbs that lack just one thing, each with the way to give it to them.

use super::{Shown, behaviour};
use crate::concept_analysis::{NearMiss, Remedy, Verb};
use crate::ids::fresh_id;
use crate::lexicon::FrameId;
use crate::text::thousands;
use crate::ui::dialogs::AddAlternation;
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{SHORT_ROW, list_row, note, ranked_list, section, short_list, two_sides};
use egui::Ui;

const VERBS_SHOWN: usize = 5;

pub fn show(ui: &mut Ui, view: &View, shown: &Shown, misses: &[NearMiss]) {
    if misses.is_empty() {
        return;
    }

    let heading = |place: usize| {
        let NearMiss { lacking, verbs } = &misses[place];
        let lack = if verbs.len() == 1 { "lacks" } else { "lack" };
        format!("{} {lack} only {}", thousands(verbs.len()), shown.context().behaviour(*lacking).title)
    };
    let line = |ui: &mut Ui, place: usize| {
        ui.label(heading(place));
    };
    let verbs = |ui: &mut Ui, place: usize| {
        let NearMiss { lacking, verbs } = &misses[place];
        behaviour::show(ui, view, shown.context().behaviour(*lacking));
        short_list(ui, &heading(place), verbs.len(), VERBS_SHOWN, |ui, row| {
            let rankings = view.rankings().map(|rankings| &**rankings);
            let remedy = shown.context().remedy(verbs[row], *lacking, view.lexicon, rankings);
            verb_row(ui, view, shown.context().verb(verbs[row]), remedy);
        });
    };
    section(ui, "Near misses");
    ranked_list(ui, &shown.concept().id, misses.len(), line, verbs);
}

fn verb_row(ui: &mut Ui, view: &View, verb: &Verb, remedy: Remedy) {
    let action = match remedy {
        Remedy::Judge(_) => "Judge the candidate",
        Remedy::Reconsider(_) => "See the rejected link",
        Remedy::Derive { .. } => "Add the alternation…",
        Remedy::AddFrame { .. } => "Add the frame",
        Remedy::None => "No frame fits: open it",
    };
    let spelling = |ui: &mut Ui| {
        ui.label(verb.word.orthography.as_str());
    };
    let link = |ui: &mut Ui| {
        ui.label(note(action).color(colors(ui).accent));
    };

    let name = format!("{}: {action}", verb.word.orthography);
    if list_row(ui, SHORT_ROW, false, &name, |ui| two_sides(ui, spelling, link)).clicked() {
        carry_out(view, verb, remedy);
    }
}

fn carry_out(view: &View, verb: &Verb, remedy: Remedy) {
    match remedy {
        Remedy::Judge(link) | Remedy::Reconsider(link) => view.go(Place::Link(link)),
        Remedy::Derive { base, slots } => {
            if let Some(base) = view.lexicon.frame(&base) {
                let mut dialog = AddAlternation::new(view, &base);
                dialog.fill_in(&slots);
                view.open_dialog(dialog);
            }
        }
        Remedy::AddFrame { beside, slots } => {
            if let Some(beside) = view.lexicon.frame(&beside) {
                let frame: FrameId = fresh_id('f');
                view.edit(Remedy::new_frame(&beside, &slots, frame.clone()));
                view.go(Place::Frame(frame));
            }
        }
        Remedy::None => view.go(Place::Word(verb.word.id.clone())),
    }
}
