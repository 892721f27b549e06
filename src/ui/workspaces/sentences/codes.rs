//! The inventory of frame codes, and a new sense from one of them.

use crate::document::{Derived, Revision};
use crate::ids::fresh_id;
use crate::lexicon::{Edit, FrameId, Word, WordId};
use crate::selection::{Code, DEEP_CASES, Inventory};
use crate::text::{counted, join, thousands};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{
    Cursor, bold, busy_state, frame_row, page, primary_button, report_table, section, short_list, theme, two_line_row,
    two_sides, weak, word_picker,
};
use egui::{Response, Ui};

const LIST_WIDTH: f32 = 360.0;
const MAX_PAGE_WIDTH: f32 = 900.0;
/// A code's row names at most this many verbs, spread evenly over its frames.
const MAX_EXAMPLE_VERBS: usize = 4;
/// With more frames than this, their list scrolls.
const MAX_FRAME_ROWS: usize = 10;

#[derive(Default)]
pub struct CodesTab {
    inventory: Derived<Revision, Inventory>,
    /// The word that a sense is to be added to.
    pub word: Option<WordId>,
    pub cursor: Cursor,
}

impl CodesTab {
    pub fn show(&mut self, ui: &mut Ui, view: &View) {
        view.derive(&mut self.inventory, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || Inventory::new(&lexicon)
        });
        let Some(inventory) = self.inventory.latest().cloned() else {
            theme::canvas(ui).show(ui, |ui| busy_state(ui, "Counting the codes"));
            return;
        };

        let codes = &inventory.codes;
        theme::side_list(ui, "codes", LIST_WIDTH).show(ui, |ui| {
            self.cursor.list(ui, "codes", codes.len(), |ui, place, is_open| code_row(ui, view, &codes[place], is_open));
        });
        theme::canvas(ui).show(ui, |ui| page(ui, "code", MAX_PAGE_WIDTH, |ui| self.show_page(ui, view, &inventory)));
    }

    fn show_page(&mut self, ui: &mut Ui, view: &View, inventory: &Inventory) {
        if let Some(code) = inventory.codes.get(self.cursor.place) {
            self.show_code(ui, view, code);
        }

        ui.add_space(8.0);
        report_table(ui, view, &inventory.statistics);

        let deep_cases = DEEP_CASES.join(", ");
        let help = format!("The paper's deep cases, which a role may name in full or by its capitals: {deep_cases}.");
        ui.label(weak(help).small());
    }

    fn show_code(&mut self, ui: &mut Ui, view: &View, code: &Code) {
        ui.label(bold(format!("{}  {}", code.name, code.text())).size(19.0));
        let slots = join(code.slots.iter().map(|slot| slot.name()), ", ");
        ui.label(weak(format!("Slots {slots}. It covers {:.0} surface patterns.", code.surface_patterns())));

        ui.horizontal_wrapped(|ui| self.show_new_sense_controls(ui, view, code));

        section(ui, &counted(code.frames.len(), "frame"));
        short_list(ui, "frames", code.frames.len(), MAX_FRAME_ROWS, |ui, place| {
            if let Some(frame) = view.lexicon.frame(&code.frames[place]) {
                frame_row(ui, view, &frame);
            }
        });
    }

    fn show_new_sense_controls(&mut self, ui: &mut Ui, view: &View, code: &Code) {
        if let Some(word) = self.word.as_ref().and_then(|word| view.lexicon.word(word)) {
            let button = primary_button(ui, &format!("Add a sense of {} with this code", word.orthography));
            if ui.add(button).clicked() {
                add_sense(view, word, code);
            }
        }

        ui.label(if self.word.is_some() { "or of" } else { "Start a new sense of" });
        if let Some(word) = word_picker(ui, view, "Word for the new sense") {
            self.word = Some(word);
        }
    }
}

fn add_sense(view: &View, word: &Word, code: &Code) {
    let frame: FrameId = fresh_id('f');
    view.edit(Edit::AddFrame {
        word: word.id.clone(),
        frame: frame.clone(),
        details: Box::new(word.defaults.clone()),
        arguments: code.arguments.clone(),
    });
    view.go(Place::Frame(frame));
}

fn code_row(ui: &mut Ui, view: &View, code: &Code, is_open: bool) -> Response {
    let slots = |ui: &mut Ui| {
        ui.label(code.text());
    };
    let frame_count = |ui: &mut Ui| {
        ui.label(weak(thousands(code.frames.len())));
    };
    let examples = |ui: &mut Ui| {
        let frames = code.frames.iter().step_by(code.frames.len() / MAX_EXAMPLE_VERBS + 1);
        let verbs = frames.filter_map(|id| view.lexicon.frame(id)).map(|frame| frame.word.orthography.clone());
        ui.label(weak(format!("{}  {}", code.name, join(verbs, ", "))).small());
    };
    two_line_row(ui, is_open, &format!("Code {}", code.name), |ui| two_sides(ui, slots, frame_count), examples)
}
