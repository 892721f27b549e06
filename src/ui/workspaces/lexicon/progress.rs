//! The page that says where the work stands. Each count leads to its senses.

use super::standing::status_text;
use crate::document::{Derived, Revision};
use crate::lexicon::FrameStatus;
use crate::query::{Count, Group, Grouping, Overview, status_query};
use crate::tally::Tally;
use crate::text::{counted, thousands};
use crate::ui::view::{Command, Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{
    Named, SHORT_ROW, bold, cell, choice, export_menu, labelled, list_row, note, rows_to_bottom, short_list,
    status_color, title_bar, truncated, two_sides, weak,
};
use egui::{Align, Rect, RichText, Sense, Ui, vec2};

const TOTAL_BAR_HEIGHT: f32 = 14.0;
const GROUP_BAR_HEIGHT: f32 = 8.0;
const LEAST_GROUP_ROWS: usize = 9;
const COMMENT_ROWS: usize = 5;
const FIGURE_WIDTH: f32 = 60.0;
const LETTER_WIDTH: f32 = 48.0;
/// Of a row, for the name of a class or a value.
const NAME_SHARE: f32 = 0.4;
/// In less room than this, a group has only its bar and its total.
const ROOM_FOR_FIGURES: f32 = 560.0;

#[derive(Default)]
pub struct ProgressPage {
    grouping: Grouping,
    overview: Derived<(Grouping, Revision), Overview>,
}

impl ProgressPage {
    pub fn show(&mut self, ui: &mut Ui, view: &View) {
        let groupings = Grouping::all(view.lexicon.settings());
        if !groupings.contains(&self.grouping) {
            self.grouping = Grouping::default();
        }
        view.derive(&mut self.overview, (self.grouping.clone(), view.document.revision()), || {
            let (lexicon, grouping) = (view.lexicon.clone(), self.grouping.clone());
            move || Overview::new(&lexicon, grouping)
        });

        let Some(overview) = self.overview.latest().cloned() else {
            ui.spinner();
            return;
        };
        show_total(ui, view, &overview);
        theme::card(ui).show(ui, |ui| self.show_groups(ui, view, &overview, groupings));
        if !overview.comments.is_empty() {
            theme::card(ui).show(ui, |ui| show_comments(ui, view, &overview));
        }
    }

    fn show_groups(&mut self, ui: &mut Ui, view: &View, overview: &Overview, groupings: Vec<Grouping>) {
        let title = |ui: &mut Ui| {
            ui.label(bold("By"));
            if let Some(chosen) = choice(ui, "Count by", 130.0, &self.grouping, groupings, |by| by.name().into()) {
                self.grouping = chosen;
            }
            ui.label(note("A row lists its senses that are not yet approved."));
        };
        two_sides(ui, title, |ui| export_menu(ui, view, "the progress", || overview.table()));

        let has_figures = ui.available_width() >= ROOM_FOR_FIGURES;
        let statuses: Vec<FrameStatus> = FrameStatus::ALL.into_iter().rev().filter(|_| has_figures).collect();
        let headings = statuses.iter().map(|status| status.name()).chain(["senses"]).map(|name| weak(name).small());
        // One row goes to the headings.
        let room = if overview.comments.is_empty() { rows_to_bottom(ui).saturating_sub(1) } else { 0 };
        let rows = room.max(LEAST_GROUP_ROWS);
        let scroll_bar = if overview.groups.len() > rows { ui.spacing().scroll.allocated_width() } else { 0.0 };
        let margin = egui::Margin { right: 8 + scroll_bar as i8, ..egui::Margin::ZERO };
        let is_by_letter = overview.grouping == Grouping::Letter;
        let name_width = if is_by_letter { LETTER_WIDTH } else { ui.available_width() * NAME_SHARE };
        egui::Frame::new().inner_margin(margin).show(ui, |ui| {
            two_sides(ui, |_| {}, |ui| show_figures(ui, headings.collect()));
        });
        short_list(ui, "Groups of senses", overview.groups.len(), rows, |ui, place| {
            show_group(ui, view, &overview.groups[place], name_width, &statuses);
        });
    }
}

fn show_total(ui: &mut Ui, view: &View, overview: &Overview) {
    let statuses = &overview.statuses;
    let (approved, total) = (statuses.count(&FrameStatus::Approved), statuses.total());
    let title = |ui: &mut Ui| {
        ui.heading("Progress");
        ui.label(weak(format!("{} of {} approved", thousands(approved), counted(total, "sense"))).size(15.0));
    };
    title_bar(ui, title, |_| {});
    show_bar(ui, statuses, TOTAL_BAR_HEIGHT);

    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 18.0;
        for status in FrameStatus::ALL.into_iter().rev() {
            let count = thousands(statuses.count(&status));
            let text = RichText::new(format!("{}  {count}", status_text(status))).color(status_color(ui, status));
            if unbroken_link(ui, text).named(format!("{count} {}", status.name())).clicked() {
                view.go(Place::Search(status_query(status).into()));
            }
        }
    });
    if statuses.count(&FrameStatus::Unstated) == total {
        let [checked, approved] =
            [Command::MarkChecked, Command::MarkApproved].map(|mark| mark.shortcut_text(ui.ctx()));
        ui.label(note(format!(
            "No sense has a status yet. In an entry, {checked} checks one and {approved} approves it."
        )));
    }
    show_counts(ui, view, "Senses with", &overview.gaps);
}

fn unbroken_link(ui: &mut Ui, text: RichText) -> egui::Response {
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
    ui.link(text)
}

fn show_counts(ui: &mut Ui, view: &View, label: &str, counts: &[Count]) {
    if counts.is_empty() {
        return;
    }
    labelled(ui, label, |ui| {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(18.0, 0.0);
            for count in counts {
                let link = unbroken_link(ui, format!("{}: {}", count.name, thousands(count.senses)).into());
                if link.on_hover_text(&count.query).clicked() {
                    view.go(Place::Search(count.query.as_str().into()));
                }
            }
        });
    });
}

/// From the right.
fn show_figures(ui: &mut Ui, figures: Vec<RichText>) {
    for figure in figures.into_iter().rev() {
        cell(ui, FIGURE_WIDTH, Align::Max, |ui| {
            ui.label(figure);
        });
    }
}

fn show_group(ui: &mut Ui, view: &View, group: &Group, name_width: f32, statuses: &[FrameStatus]) {
    let figure = |count: usize| if count == 0 { weak("·") } else { RichText::new(thousands(count)) };
    let counts = statuses.iter().map(|status| group.statuses.count(status)).chain([group.statuses.total()]);
    let name_and_bar = |ui: &mut Ui| {
        cell(ui, name_width, Align::Min, |ui| {
            truncated(ui, group.name.as_str());
        });
        show_bar(ui, &group.statuses, GROUP_BAR_HEIGHT);
    };

    let (approved, total) = (group.statuses.count(&FrameStatus::Approved), group.statuses.total());
    let name = format!("{}: {approved} of {total} approved", group.name);
    let contents = |ui: &mut Ui| two_sides(ui, name_and_bar, |ui| show_figures(ui, counts.map(figure).collect()));
    if list_row(ui, SHORT_ROW, false, &name, contents).clicked() {
        let rest = if approved < total { format!(" -{}", status_query(FrameStatus::Approved)) } else { String::new() };
        view.go(Place::Search(format!("{}{rest}", group.query).into()));
    }
}

/// The approved share comes first. Senses with no status are the empty rest.
fn show_bar(ui: &mut Ui, statuses: &Tally<FrameStatus>, height: f32) {
    const LEAST_PART_WIDTH: f32 = 2.0;

    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    ui.painter().rect_filled(rect, height / 2.0, colors(ui).raised);
    let mut left = rect.left();
    for status in [FrameStatus::Approved, FrameStatus::Checked, FrameStatus::Draft] {
        if statuses.count(&status) > 0 {
            let right = left + (rect.width() * statuses.share(&status) as f32).max(LEAST_PART_WIDTH);
            let part = ui.painter().with_clip_rect(Rect::from_x_y_ranges(left..=right, rect.y_range()));
            part.rect_filled(rect, height / 2.0, status_color(ui, status));
            left = right;
        }
    }
}

fn show_comments(ui: &mut Ui, view: &View, overview: &Overview) {
    let title = |ui: &mut Ui| {
        ui.label(bold(counted(overview.comments.len(), "comment")));
    };
    two_sides(ui, title, |ui| {
        if ui.link("List their senses").clicked() {
            view.go(Place::Search("comment:*".into()));
        }
    });
    show_counts(ui, view, "Written by", &overview.commenters);

    short_list(ui, "Comments, the latest first", overview.comments.len(), COMMENT_ROWS, |ui, place| {
        let on = &overview.comments[place];
        let name = view.lexicon.frame(&on.frame).map(|frame| frame.sense_name()).unwrap_or_default();
        let text = |ui: &mut Ui| {
            ui.label(bold(&name));
            ui.label(on.comment.text.as_str());
        };
        let signature = |ui: &mut Ui| {
            ui.label(weak(on.comment.signature()).small());
        };
        let row_name = format!("Comment on {name}: {}", on.comment.text);
        if list_row(ui, SHORT_ROW, false, &row_name, |ui| two_sides(ui, text, signature)).clicked() {
            view.go(Place::Frame(on.frame.clone()));
        }
    });
}
