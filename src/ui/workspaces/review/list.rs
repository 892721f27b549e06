//! The queue as it is drawn: filters, rows and the cutoff.

use super::ReviewWorkspace;
use super::filter::Filter;
use super::filtered::FilteredRows;
use super::histogram::Histogram;
use super::queue::Queue;
use crate::alternation::{Rank, Rankings, Row};
use crate::document::Shared;
use crate::text::counted;
use crate::ui::view::{Command, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{
    Named, TWO_LINES, change_line, check_box, percent, search_box, status_chip, two_line_row, two_sides, virtual_list,
    weak,
};
use egui::{Response, RichText, Ui};
use egui_phosphor::regular as icon;

impl ReviewWorkspace {
    pub(super) fn show_list(&mut self, ui: &mut Ui, view: &View, rankings: &Shared<Rankings>) {
        let queue = &mut self.queue;
        search_box(ui, "Filter by word", &mut queue.filter.word, &mut self.search_wants_focus);
        queue.filter.show(ui, view, rankings);

        queue.refresh(view, rankings);
        let Some(list) = queue.list.clone() else { return };

        show_count(ui, view, &list, &mut queue.filter);
        show_cutoff_panel(ui, view, &list.histogram, &mut queue.filter);
        show_rows(ui, view, &list, queue);
    }
}

fn show_count(ui: &mut Ui, view: &View, list: &FilteredRows, filter: &mut Filter) {
    ui.horizontal(|ui| {
        check_box(ui, &mut filter.is_best_only, RichText::new("Best for each frame").small())
            .on_hover_text("When you reject a candidate, the next best one for its frame takes its place.");
        check_box(ui, &mut filter.is_grouped, RichText::new("Group by verb class").small())
            .on_hover_text("One change across the members of a verb class is one card, with one verdict.");
    });

    let mut count = counted(list.candidate_count(), "candidate");
    if list.count() < list.candidate_count() {
        count += &format!(" on {}", counted(list.count(), "card"));
    }
    let show_count = |ui: &mut Ui| {
        ui.label(weak(count).small());
    };
    two_sides(ui, show_count, |ui| {
        let button = ui.add_enabled(list.count() > 0, egui::Button::new("Sample…").small());
        if button.on_hover_text("Draw an evaluation sample from all that are listed").clicked() {
            view.run(Command::SampleQueue);
        }
    });
}

fn show_cutoff_panel(ui: &mut Ui, view: &View, histogram: &Histogram, filter: &mut Filter) {
    let pick_all_button = |ui: &mut Ui| {
        let button = ui.small_button("Pick all").on_hover_text("Pick all that are listed, to judge them at once");
        if button.clicked() {
            view.run(Command::PickAll);
        }
    };

    let frame = egui::Frame::new().inner_margin(egui::Margin { top: 8, left: 4, right: 4, bottom: 0 });
    egui::Panel::bottom("cutoff").frame(frame).show(ui, |ui| {
        histogram.show(ui, &mut filter.cutoff);
        two_sides(ui, |ui| histogram.show_cutoff_field(ui, filter.rank, &mut filter.cutoff), pick_all_button);
    });
}

fn show_rows(ui: &mut Ui, view: &View, list: &FilteredRows, queue: &mut Queue) {
    let mut clicked = None;
    virtual_list(ui, "candidates", list.count(), TWO_LINES, queue.take_scroll_target(), |ui, position| {
        if let Some(row) = list.row(position)
            && candidate_row(ui, view, row, list.members(position).len() - 1, queue.is_open(position), queue).clicked()
        {
            clicked = Some(position);
        }
    });

    let Some(position) = clicked else { return };
    let Some(row) = list.row(position) else { return };
    let modifiers = ui.input(|input| input.modifiers);
    if modifiers.shift {
        queue.pick_through(position);
    } else if modifiers.command {
        queue.toggle_card(row.link());
    } else {
        queue.select_without_scrolling(row.link().clone());
    }
}

fn candidate_row(ui: &mut Ui, view: &View, row: &Row, fellows: usize, is_open: bool, queue: &Queue) -> Response {
    let link = row.link();
    let title = view.lexicon.link_title(link);

    // The figure that the queue is ordered by is on the first line.
    let first_figure = match queue.filter.rank {
        Rank::Learned => percent(row.confidence),
        Rank::Paper => format!("{:.1}", row.candidate.score),
    };

    let words = |ui: &mut Ui| {
        if queue.picked.contains(link) {
            ui.label(RichText::new(icon::CHECK_SQUARE).color(colors(ui).accent)).named("picked");
        }
        ui.label(&title);
        if fellows > 0 {
            ui.label(weak(format!("and {fellows} more")).small());
        }
    };
    let status = |ui: &mut Ui| {
        ui.label(first_figure);
        if let Some(chip) = status_chip(ui, view.lexicon.status(link), view.lexicon.label(link)) {
            chip.show(ui);
        }
    };
    let pattern = |ui: &mut Ui| change_line(ui, view, &row.candidate.pattern, 12.0);
    let consistency = |ui: &mut Ui| {
        if queue.filter.rank == Rank::Paper {
            ui.label(weak(percent(row.confidence)).small());
        }
        if row.candidate.is_inconsistent() {
            ui.label(RichText::new(icon::NOT_EQUALS).small().color(colors(ui).warning)).named("inconsistent");
        }
    };

    two_line_row(
        ui,
        is_open,
        &format!("Candidate {title}"),
        |ui| two_sides(ui, words, status),
        |ui| two_sides(ui, pattern, consistency),
    )
}
