//! The commands of the Sense menu, which act on the open frame.

use super::standing::COMMENT_BOX;
use super::{LexiconWorkspace, Tab};
use crate::lexicon::{DetailValue, Edit, Frame, FrameStatus, Step};
use crate::ui::dialogs::{MergeSenses, SplitSense};
use crate::ui::view::{Command, View, Workspace};
use crate::ui::widgets::focus_later;
use crate::ui::widgets::status_set_by;

pub struct SenseOperation {
    frame: Box<Frame>,
    kind: Kind,
}

enum Kind {
    Mark(FrameStatus),
    Comment,
    Move(Step),
    Split,
    Merge,
}

impl LexiconWorkspace {
    pub(super) fn sense_operation(&self, command: Command, view: &View) -> Option<SenseOperation> {
        let kind = match command {
            Command::Comment => Kind::Comment,
            Command::MoveSenseUp => Kind::Move(Step::Up),
            Command::MoveSenseDown => Kind::Move(Step::Down),
            Command::SplitSense => Kind::Split,
            Command::MergeSenses => Kind::Merge,
            _ => Kind::Mark(status_set_by(command)?),
        };
        let frame = view.lexicon.frame(self.frame.as_ref().filter(|_| self.progress.is_none())?)?;
        let needs_another = matches!(kind, Kind::Move(_) | Kind::Merge);
        (!needs_another || frame.word.frames.len() > 1).then(|| SenseOperation { frame: frame.into(), kind })
    }

    pub(super) fn perform_on_sense(&mut self, operation: SenseOperation, view: &View, context: &egui::Context) {
        let SenseOperation { frame, kind } = operation;
        match kind {
            Kind::Mark(status) => {
                view.edit(Edit::SetDetail(frame.id.clone(), DetailValue::Status(status)));
                view.tell(format!("Marked {} as {}.", frame.name(), status.name()));

                // With the frames of a query in the list, she is working through them.
                let is_in_query = self.tab == Tab::List && self.list.lists_frame(&frame.id);
                if let Some(next) = self.neighbour(Step::Down).filter(|_| is_in_query) {
                    view.go(next);
                }
            }
            Kind::Comment => {
                self.show_details();
                focus_later(context, COMMENT_BOX);
            }
            Kind::Move(step) => {
                view.edit(Edit::MoveFrame(frame.id, step));
                self.scrolls_to_frame = true;
            }
            Kind::Split => view.open_dialog(SplitSense::new(*frame, view.lexicon)),
            Kind::Merge => view.open_dialog(MergeSenses::new(*frame, view.lexicon)),
        }
    }
}
