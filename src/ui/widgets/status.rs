//! The colour and the command of each status, which the entry and the table share.

use super::theme::colors;
use crate::lexicon::FrameStatus;
use crate::ui::view::Command;
use egui::{Color32, Ui};

pub fn status_command(status: FrameStatus) -> Command {
    match status {
        FrameStatus::Unstated => Command::ClearStatus,
        FrameStatus::Draft => Command::MarkDraft,
        FrameStatus::Checked => Command::MarkChecked,
        FrameStatus::Approved => Command::MarkApproved,
    }
}

pub fn status_set_by(command: Command) -> Option<FrameStatus> {
    FrameStatus::ALL.into_iter().find(|&status| status_command(status) == command)
}

pub fn status_color(ui: &Ui, status: FrameStatus) -> Color32 {
    match status {
        FrameStatus::Unstated => colors(ui).weak,
        FrameStatus::Draft => colors(ui).warning,
        FrameStatus::Checked => colors(ui).accent,
        FrameStatus::Approved => colors(ui).good,
    }
}
