//! Deciding by key on the open draft, or on the open pattern that no frame covers.

use super::LexiconWorkspace;
use super::evidence::missing_frames;
use crate::evidence::{MissingFrame, keep_draft, reject_draft};
use crate::lexicon::{Frame, Step};
use crate::ui::view::{Place, View};
use std::sync::Arc;

pub enum Undecided {
    Draft(Box<Frame>),
    Missing(Arc<MissingFrame>),
}

/// With no corpus, a draft is her own work, or a sense that was reopened. No single key deletes that.
pub fn is_undecided(frame: &Frame, view: &View) -> bool {
    frame.is_draft() && !view.lexicon.settings().corpora.is_empty()
}

impl LexiconWorkspace {
    pub(super) fn undecided(&self, view: &View) -> Option<Undecided> {
        if let Some(id) = &self.frame {
            return view
                .lexicon
                .frame(id)
                .filter(|frame| is_undecided(frame, view))
                .map(|frame| Undecided::Draft(frame.into()));
        }
        let missing = missing_frames(view, self.selected_word(view.lexicon)?);
        let open = missing.into_iter().find(|frame| Some(&frame.id) == self.missing_frame.as_ref())?;
        Some(Undecided::Missing(open.clone()))
    }

    pub(super) fn accept(&mut self, undecided: Undecided, view: &View) {
        match undecided {
            Undecided::Draft(frame) => {
                view.edit(keep_draft(&frame));
                view.tell(format!("Kept {}.", frame.name()));
                self.go_to_next_draft(&frame, view);
            }
            Undecided::Missing(frame) => {
                view.accept_missing_frame(&frame);
                view.go(Place::Frame(frame.id.clone()));
            }
        }
    }

    pub(super) fn reject(&mut self, undecided: Undecided, view: &View) {
        match undecided {
            // A sense that was reopened is a draft too.
            Undecided::Draft(frame) if frame.details.has_written_work() => view.tell(format!(
                "{} holds more than a corpus can draft. To delete it, choose “Delete frame” in its menu.",
                frame.name()
            )),
            Undecided::Draft(frame) => {
                view.edit(reject_draft(&frame));
                view.tell(format!("Deleted the draft {}. Undo brings it back.", frame.name()));
                self.go_to_next_draft(&frame, view);
            }
            Undecided::Missing(frame) => {
                view.reject_missing_frame(&frame);
                let missing = self.selected_word(view.lexicon).map(|word| missing_frames(view, word));
                if let Some(next) = missing.into_iter().flatten().find(|other| other.id != frame.id) {
                    self.open_missing_frame(next);
                }
            }
        }
    }

    /// The word's next one, or else the next word.
    fn go_to_next_draft(&mut self, decided: &Frame, view: &View) {
        let later = decided.word.frames.iter().skip_while(|id| **id != decided.id).skip(1);
        let next = later.filter_map(|id| view.lexicon.frame(id)).find(Frame::is_draft);
        if let Some(place) = next.map(|frame| Place::Frame(frame.id)).or_else(|| self.neighbour(Step::Down)) {
            view.go(place);
        }
    }
}
