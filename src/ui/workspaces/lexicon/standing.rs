//! The status of a frame and the comments on it.

use crate::lexicon::{Comment, DetailValue, Edit, Frame, FrameStatus};
use crate::text::counted;
use crate::ui::view::View;
use crate::ui::widgets::{
    Chip, Named, Origin, column, icon_button, labelled, line_box, note, open_by_arrow, status_color, status_command,
    text_row, weak,
};
use egui::{Button, RichText, Ui};
use egui_phosphor::regular as icon;

const DELETE_BUTTON_WIDTH: f32 = 34.0;
/// A narrower row has only the sign of a status.
const ROOM_FOR_NAME: f32 = 400.0;
const LEAST_BOX_WIDTH: f32 = 140.0;

/// The box for a comment on the open frame, whichever column that has.
pub const COMMENT_BOX: &str = "Comment on the open frame";

fn status_glyph(status: FrameStatus) -> &'static str {
    match status {
        FrameStatus::Unstated => icon::CIRCLE_DASHED,
        FrameStatus::Draft => icon::PENCIL_SIMPLE_LINE,
        FrameStatus::Checked => icon::CHECK,
        FrameStatus::Approved => icon::SEAL_CHECK,
    }
}

pub fn status_text(status: FrameStatus) -> String {
    format!("{} {}", status_glyph(status), status.name())
}

/// At the right of a row, from the right.
pub fn show_marks(ui: &mut Ui, status: FrameStatus, comments: usize) {
    if status != FrameStatus::Unstated {
        let text =
            if ui.available_width() >= ROOM_FOR_NAME { status_text(status) } else { status_glyph(status).into() };
        ui.label(RichText::new(text).small().color(status_color(ui, status))).named(status.name());
    }
    if comments > 0 {
        ui.label(weak(format!("{} {comments}", icon::CHAT_TEXT)).small()).named(counted(comments, "comment"));
    }
}

/// `owner` goes into the names of the controls: "the base frame".
pub fn show_standing(ui: &mut Ui, view: &View, frame: &Frame, owner: &str, is_open: bool) {
    labelled(ui, "Status", |ui| {
        ui.horizontal_wrapped(|ui| {
            show_status_menu(ui, view, frame, owner, is_open);
            let rest = ui.available_size_before_wrap().x - 2.0;
            let width = if rest >= LEAST_BOX_WIDTH { rest } else { ui.max_rect().width() };
            let name = if is_open { COMMENT_BOX.to_owned() } else { format!("Comment on {owner}") };
            if let Some(text) = line_box(ui, &name, &format!("comment as {}…", view.annotator), width) {
                view.edit(Edit::AddComment(frame.id.clone(), Comment::now(view.annotator.clone(), text)));
            }
        });
    });

    if !frame.details.comments.is_empty() {
        text_row::<()>(ui, ("Comments", "Comments"), &Origin::Own, None, |ui, _| {
            for place in 0..frame.details.comments.len() {
                ui.horizontal_top(|ui| show_comment(ui, view, frame, place, owner));
            }
            None
        });
    }
}

/// The keys act on the open frame, so only its menu shows them.
fn show_status_menu(ui: &mut Ui, view: &View, frame: &Frame, owner: &str, is_open: bool) {
    let current = frame.details.status;
    let chip = Chip::new(format!("{} {}", status_text(current), icon::CARET_DOWN)).color(status_color(ui, current));
    let chip = chip.outlined(current == FrameStatus::Unstated).link().show(ui).named(format!("Status of {owner}"));
    open_by_arrow(&chip);

    egui::Popup::menu(&chip).show(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        for status in FrameStatus::ALL {
            let keys = if is_open { status_command(status).shortcut_text(ui.ctx()) } else { String::new() };
            let item = Button::selectable(status == current, status_text(status)).shortcut_text(keys);
            if ui.add(item).named(format!("Mark as {}", status.name())).clicked() {
                view.edit(Edit::SetDetail(frame.id.clone(), DetailValue::Status(status)));
            }
        }
    });
}

fn show_comment(ui: &mut Ui, view: &View, frame: &Frame, place: usize, owner: &str) {
    let comment = &frame.details.comments[place];
    column(ui, (ui.available_width() - DELETE_BUTTON_WIDTH).max(0.0), |ui| {
        ui.add_space(3.0);
        ui.spacing_mut().interact_size.y = 18.0;
        ui.horizontal_wrapped(|ui| {
            ui.add(egui::Label::new(comment.text.as_str()).wrap());
            ui.add(egui::Label::new(note(comment.signature()).small()).extend());
        });
    });

    if icon_button(ui, icon::X, &format!("Delete comment {} on {owner}", place + 1)).clicked() {
        let mut comments = frame.details.comments.clone();
        comments.remove(place);
        let deletion = Edit::SetDetail(frame.id.clone(), DetailValue::Comments(comments));
        view.edit(Edit::Several("Delete comment".into(), vec![deletion]));
    }
}
