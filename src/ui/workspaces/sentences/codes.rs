//! The inventory of frame codes, and a new sense from one of them.

use crate::document::{Derived, Revision};
use crate::ids::fresh_id;
use crate::lexicon::{Edit, FrameId, WordId};
use crate::selection::{Code, DEEP_CASES, Inventory};
use crate::text::{counted, join, thousands};
use crate::ui::view::{Place, View};
use crate::ui::widgets::{theme, *};
use egui::Ui;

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
        let Some(Inventory { codes, statistics }) = self.inventory.latest().map(|inventory| &**inventory) else {
            return drop(theme::canvas(ui).show(ui, |ui| working(ui, "Counting the codes")));
        };
        theme::side_list(ui, "codes", 360.0).show(ui, |ui| {
            self.cursor.list(ui, "codes", codes.len(), |ui, place, is_open| {
                let code = &codes[place];
                let first = |ui: &mut Ui| {
                    two_sides(ui, |ui| _ = ui.label(code.text()), |ui| _ = ui.label(weak(thousands(code.frames.len()))))
                };
                let verbs = code
                    .frames
                    .iter()
                    .step_by(code.frames.len() / 4 + 1)
                    .filter_map(|id| Some(view.lexicon.frame(id)?.word.orthography.clone()));
                let second = |ui: &mut Ui| _ = ui.label(weak(format!("{}  {}", code.name, join(verbs, ", "))).small());
                two_line_row(ui, is_open, &format!("Code {}", code.name), first, second)
            });
        });
        theme::canvas(ui).show(ui, |ui| {
            page(ui, "code", 900.0, |ui| {
                codes.get(self.cursor.place).inspect(|code| show_code(ui, view, code, &mut self.word));
                ui.add_space(8.0);
                report_table(ui, view, statistics);
                ui.label(
                    weak(format!(
                        "The paper's deep cases, which a role may name in full or by its capitals: {}.",
                        DEEP_CASES.join(", ")
                    ))
                    .small(),
                );
            })
        });
    }
}

fn show_code(ui: &mut Ui, view: &View, code: &Code, word: &mut Option<WordId>) {
    ui.label(bold(format!("{}  {}", code.name, code.text())).size(19.0));
    ui.label(weak(format!(
        "Slots {}. It covers {:.0} surface patterns.",
        join(code.slots.iter().map(|slot| slot.name()), ", "),
        code.surface_patterns()
    )));
    ui.horizontal_wrapped(|ui| {
        if let Some(own) = word.as_ref().and_then(|word| view.lexicon.word(word))
            && ui.add(primary_button(ui, &format!("Add a sense of {} with this code", own.orthography))).clicked()
        {
            let frame: FrameId = fresh_id('f');
            view.edit(Edit::AddFrame {
                word: own.id.clone(),
                frame: frame.clone(),
                details: Box::new(own.defaults.clone()),
                arguments: code.arguments.clone(),
            });
            view.go(Place::Frame(frame));
        }
        ui.label(if word.is_some() { "or of" } else { "Start a new sense of" });
        *word = word_picker(ui, view, "Word for the new sense").or(word.take());
    });
    section(ui, &counted(code.frames.len(), "frame"));
    short_list(ui, "frames", code.frames.len(), 10, |ui, place| {
        _ = view.lexicon.frame(&code.frames[place]).inspect(|frame| frame_row(ui, view, frame))
    });
}
