//! The open concept: what its verbs share, who they are, and the name that it is kept under.

use super::{Shown, behaviour, near_misses};
use crate::alternation::Rankings;
use crate::concept_analysis::NearMiss;
use crate::document::{Memo, Shared};
use crate::hierarchy::ClassId;
use crate::lexicon::HierarchyKind;
use crate::text::{compose, counted};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{
    Named, SHORT_ROW, bold, hierarchy_link, list_row, note, right_aligned, rows_to_bottom, section, short_list,
    text_box, weak,
};
use egui::{Key, Ui};

pub const NAME_FIELD: &str = "Name of the concept";
const LEAST_VERBS_SHOWN: usize = 5;

#[derive(Default)]
pub struct Details {
    /// As typed, for the concept that it was typed for.
    name: Option<(ClassId, String)>,
    near_misses: Memo<(Shown, Option<Shared<Rankings>>), Vec<NearMiss>>,
}

impl Details {
    pub fn show(&mut self, ui: &mut Ui, view: &View, shown: &Shown) {
        let concept = shown.concept();
        let noun = shown.context().basis.noun();
        if concept.shared.is_empty() {
            ui.label(bold(format!("All {}", counted(concept.verbs.len(), "verb"))).size(19.0));
            ui.label(weak(format!(
                "Each step to the right asks for more {noun}s, and leaves the verbs that have them all."
            )));
        } else {
            let title =
                format!("{} with {}", counted(concept.verbs.len(), "verb"), counted(concept.shared.len(), noun));
            ui.label(bold(title).size(19.0));
            self.show_keeping(ui, view, shown);

            section(ui, "What they share");
            for &behaviour in &concept.shared {
                behaviour::show(ui, view, shown.context().behaviour(behaviour));
            }
        }

        let rankings = view.rankings();
        let find = || shown.context().near_misses(concept, rankings.map(|rankings| &**rankings));
        let misses = self.near_misses.get((shown.clone(), rankings.cloned()), find);

        section(ui, "Verbs");
        let rows = if misses.is_empty() { rows_to_bottom(ui).max(LEAST_VERBS_SHOWN) } else { LEAST_VERBS_SHOWN };
        short_list(ui, "Verbs of the concept", concept.verbs.len(), rows, |ui, row| verb_row(ui, view, shown, row));

        near_misses::show(ui, view, shown, misses);
    }

    fn show_keeping(&mut self, ui: &mut Ui, view: &View, shown: &Shown) {
        let concept = shown.concept();
        let id = concept.kept_id();
        let kept = view.lexicon.lattice().concepts.classes.get(&id);

        self.name.take_if(|(typed_for, _)| *typed_for != id);
        let (_, name) =
            self.name.get_or_insert_with(|| (id.clone(), kept.map(|kept| kept.label.to_string()).unwrap_or_default()));
        let (label, help) = match kept {
            Some(_) => ("Keep again", "Store this name, and the verbs that it has now"),
            None => ("Keep", "Store it in the lattice under this name, with its verbs"),
        };

        let keep = |ui: &mut Ui| {
            let button = ui.add_enabled(!name.trim().is_empty(), egui::Button::new(label));
            let is_clicked = button.on_hover_text(help).on_disabled_hover_text("Give it a name first").clicked();
            let width = ui.available_width();
            let field = text_box(ui, ui.make_persistent_id(NAME_FIELD), name, |edit| {
                edit.hint_text("name it to keep it…").margin(egui::Margin::symmetric(7, 4)).desired_width(width)
            });
            let field = field.response.response.named(NAME_FIELD);
            is_clicked || (field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)))
        };
        if ui.horizontal(|ui| right_aligned(ui, keep)).inner && !name.trim().is_empty() {
            view.edit(shown.context().keep(concept, &compose(name.trim()), view.lexicon));
        }

        if kept.is_some() {
            ui.horizontal_wrapped(|ui| {
                ui.label(note("Kept as"));
                hierarchy_link(ui, view, HierarchyKind::Lattice, &id);
            });
        }
    }
}

/// With an example of what it shares, if it has one.
fn verb_row(ui: &mut Ui, view: &View, shown: &Shown, row: usize) {
    let concept = shown.concept();
    let verb = shown.context().verb(concept.verbs[row]);
    let rarest = &concept.shared[concept.shared.len().saturating_sub(1)..];
    let frame = verb.frames_showing(rarest).find_map(|id| view.lexicon.frame(id));

    let contents = |ui: &mut Ui| {
        ui.label(verb.word.orthography.as_str());
        if let Some(sentence) = frame.as_ref().and_then(|frame| frame.details.sentences.first()) {
            ui.label(note(sentence.text.as_str()));
        }
    };
    if list_row(ui, SHORT_ROW, false, &format!("Verb {}", verb.word.orthography), contents).clicked() {
        view.go(frame.map_or_else(|| Place::Word(verb.word.id.clone()), |frame| Place::Frame(frame.id)));
    }
}
