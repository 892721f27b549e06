//! The corpora that the lexicon remembers, with how the reading of each went.

use super::ReadFiles;
use crate::import::corpora::{CorpusReading, Trouble};
use crate::lexicon::{CorpusFile, Edit};
use crate::text::{counted, join};
use crate::ui::dialogs::{body, buttons};
use crate::ui::view::{Action, Command, Form, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, bold, note, truncated, two_sides, weak};
use egui::{RichText, Ui};

const CLOSE: &str = "Close";
const INDEX_AGAIN: &str = "Index again";

pub struct CorporaDialog;

impl Form for CorporaDialog {
    fn title(&self) -> String {
        "Corpora".into()
    }

    fn width(&self) -> f32 {
        640.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let corpora = &view.lexicon.settings().corpora;
        body(ui, |ui| {
            ui.label(weak("The lexicon remembers where each is, and reads it whenever it is opened."));
            if let Some(reason) = view.document.corpora().reason_for_stop() {
                ui.label(RichText::new(reason).color(colors(ui).warning));
            }
            for corpus in corpora {
                theme::card(ui).show(ui, |ui| show_corpus(ui, view, corpus));
            }
            if corpora.is_empty() {
                ui.label("This lexicon has none yet.");
            }
        });

        let all = [CLOSE, Command::AddCorpus.label(), INDEX_AGAIN];
        let pressed = buttons(ui, if corpora.is_empty() { &all[..2] } else { &all }, true);
        match pressed {
            Some(INDEX_AGAIN) => view.act(Action::IndexAgain),
            None | Some(CLOSE) => {}
            Some(_) => view.run(Command::AddCorpus),
        }
        pressed == Some(CLOSE)
    }
}

fn show_corpus(ui: &mut Ui, view: &View, corpus: &CorpusFile) {
    let reading = view.document.corpora().reading(corpus);
    let title = |ui: &mut Ui| {
        ui.label(bold(corpus.name()));
        ui.label(weak(reading.map_or("not indexed yet".into(), |reading| counted(reading.clauses, "clause"))));
    };
    two_sides(ui, title, |ui| {
        let remove = ui.button("Remove").named(format!("Remove {}", corpus.name()));
        if remove.on_hover_text("The file stays, and so does all that was taken from it").clicked() {
            view.edit(Edit::RemoveCorpusFile(corpus.clone()));
        }
    });
    truncated(ui, note(corpus.file.as_str()));

    let Some(reading) = reading else { return };
    if let Some(trouble) = reading.trouble(corpus) {
        show_trouble(ui, view, corpus, reading, trouble);
    }
    if !reading.warnings.is_empty() {
        let remarks = reading.warnings.iter().map(|warning| match warning.line {
            Some(line) => format!("Line {line}: {}", warning.cause),
            None => warning.cause.clone(),
        });
        ui.add(egui::Label::new(note(join(remarks, "\n"))).selectable(true));
    }
}

fn show_trouble(ui: &mut Ui, view: &View, corpus: &CorpusFile, reading: &CorpusReading, trouble: Trouble) {
    let consequence = match trouble {
        Trouble::Changed => "The counts are of the file as it is now.",
        Trouble::Missing | Trouble::Unreadable | Trouble::Empty => "Nothing in the lexicon is lost.",
    };
    ui.label(RichText::new(format!("It {}. {consequence}", trouble.text())).color(colors(ui).warning));
    if let Some(error) = reading.error.as_ref().filter(|_| trouble == Trouble::Unreadable) {
        ui.add(egui::Label::new(note(error.to_string())).selectable(true));
    }

    if trouble == Trouble::Missing && ui.button("Locate…").named(format!("Locate {}", corpus.name())).clicked() {
        view.open_dialog(ReadFiles::corpus_file(&view.folder(), Some(corpus.clone())));
    }
    if trouble == Trouble::Changed
        && ui.button("Accept the change").named(format!("Accept the change to {}", corpus.name())).clicked()
    {
        let changed = CorpusFile { seen: reading.checksum.clone(), ..corpus.clone() };
        view.edit(Edit::Several("Accept a changed corpus".into(), vec![Edit::PutCorpusFile(changed)]));
    }
}
