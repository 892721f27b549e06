//! How much of the corpora fits, how their markers are read, and what to do if almost nothing fits.

use crate::document::Memo;
use crate::evidence::Evidence;
use crate::formats::treebank;
use crate::import::{Request, conllu};
use crate::selection::MarkerMap;
use crate::text::{counted, join};
use crate::ui::view::{Action, Command, FileAction, Leave, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, note, truncated, two_sides};
use egui::{RichText, Ui};
use std::path::PathBuf;

/// Of the proposed counterparts of markers. The dialog has all.
const PAIRS_SHOWN: usize = 5;

/// Whether the file at a path is a treebank. Telling reads its start, which is not to be done in every frame.
pub type IsTreebank = Memo<PathBuf, bool>;

pub fn show(ui: &mut Ui, view: &View, evidence: &Evidence, is_treebank: &mut IsTreebank) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().interact_size.y = 18.0;
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.label(note(evidence.summary()));
        for (text, command) in [("Corpora…", Command::Corpora), ("Markers…", Command::MatchMarkers)] {
            if ui.link(text).on_hover_text(command.help()).clicked() {
                view.run(command);
            }
        }
    });

    if evidence.markers.has_proposals() {
        theme::card(ui).show(ui, |ui| show_proposed_markers(ui, view, &evidence.markers));
    }
    if let Some(diagnosis) = &evidence.diagnosis {
        ui.horizontal_wrapped(|ui| {
            ui.label(RichText::new(diagnosis).color(colors(ui).warning));
            if let Some(request) = new_lexicon(view, is_treebank)
                && ui.link("Draft a new lexicon from it instead").clicked()
            {
                view.act(Action::File(FileAction::Leave(Leave::Import(Box::new(request)))));
            }
        });
    }
}

fn show_proposed_markers(ui: &mut Ui, view: &View, markers: &MarkerMap) {
    let proposed: Vec<_> = markers.rows.iter().filter(|row| row.basis.is_proposal()).collect();
    let mut pairs = join(proposed.iter().take(PAIRS_SHOWN).map(|row| row.text()), ", ");
    if proposed.len() > PAIRS_SHOWN {
        pairs += &format!(" and {}", counted(proposed.len() - PAIRS_SHOWN, "other"));
    }

    let text = |ui: &mut Ui| {
        truncated(ui, format!("Markers are guessed: {pairs}"));
    };
    two_sides(ui, text, |ui| {
        if ui.button("Check and keep…").named("Check the markers").clicked() {
            view.run(Command::MatchMarkers);
        }
    });
}

/// From the corpus that was added last, which may have been dropped on the wrong lexicon.
fn new_lexicon(view: &View, is_treebank: &mut IsTreebank) -> Option<Request> {
    let path = view.lexicon.settings().corpora.last()?.path();
    is_treebank
        .get(path.to_owned(), || treebank::recognises(path))
        .then(|| Request::new(&conllu::SOURCE, path.to_owned()))
}
