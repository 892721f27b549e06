//! The table of alternation types: Tables 1 and 2 of Baldwin & Bond, live.

use super::filter::{Filter, VerdictFilter};
use super::{ReviewWorkspace, Tab};
use crate::alternation::{Rank, Rankings, Tally, TypeSummary};
use crate::evaluation::type_table;
use crate::lexicon::{Edit, Paradigm, Pattern};
use crate::text::{counted, thousands};
use crate::ui::view::{Action, Place, View};
use crate::ui::widgets::{
    Named, bold, cell, empty_state, export_menu, padded, pattern_line, right_aligned, text_field, two_sides, weak,
};
use egui::{Align, Layout, RichText, Ui};
use egui_extras::{Column, TableBuilder, TableRow};

const HEADER_HEIGHT: f32 = 44.0;
const ROW_HEIGHT: f32 = 28.0;
const NUMBER_WIDTH: f32 = 28.0;
/// How the slots, the name and the example share the width that the tallies leave.
const TEXT_SHARES: [f32; 3] = [0.29, 0.47, 0.24];
/// Below this width for the three texts, the table scrolls sideways.
const MIN_TEXT_WIDTH: f32 = 560.0;
/// The score, the count, and the share that is inconsistent.
const FIGURE_WIDTHS: [f32; 3] = [54.0, 44.0, 50.0];

/// The links that the table counts.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum CountedLinks {
    #[default]
    BestForEachFrame,
    Accepted,
}

impl CountedLinks {
    fn types(self, rankings: &Rankings) -> &[TypeSummary] {
        match self {
            Self::BestForEachFrame => &rankings.types,
            Self::Accepted => &rankings.accepted_types,
        }
    }
}

impl ReviewWorkspace {
    pub(super) fn show_types(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings) {
        padded(ui, |ui| {
            show_savings(ui, rankings);
            ui.horizontal(|ui| self.show_table_controls(ui, view, rankings));

            let types = self.counted_links.types(rankings);
            if types.is_empty() {
                empty_state(ui, "No types yet", "They appear here as alternations are found and accepted.", |_| {});
            } else {
                egui::ScrollArea::horizontal().show(ui, |ui| self.show_table(ui, view, types));
            }
        });
    }

    fn show_table_controls(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings) {
        let counted_links = &mut self.counted_links;
        ui.label(weak("Count"));
        ui.selectable_value(counted_links, CountedLinks::BestForEachFrame, "the best-scoring link for each frame");
        ui.selectable_value(counted_links, CountedLinks::Accepted, "accepted alternations");

        let table = || type_table(counted_links.types(rankings), view.lexicon.settings());
        right_aligned(ui, |ui| export_menu(ui, view, "the table", table));
    }

    fn show_table(&mut self, ui: &mut Ui, view: &View, types: &[TypeSummary]) {
        let paradigms = tally_columns(types);

        let widths = column_widths(ui.available_width(), paradigms.len());
        let mut builder =
            TableBuilder::new(ui).striped(true).auto_shrink(false).cell_layout(Layout::left_to_right(Align::Center));
        for width in widths {
            builder = builder.column(Column::exact(width).clip(true));
        }

        let table = builder.header(HEADER_HEIGHT, |header| show_header(header, &paradigms));
        table.body(|body| {
            body.rows(ROW_HEIGHT, types.len(), |row| {
                let summary = &types[row.index()];
                self.show_type_row(row, view, summary, &paradigms);
            });
        });
    }

    fn show_type_row(&mut self, mut row: TableRow, view: &View, summary: &TypeSummary, paradigms: &[Option<Paradigm>]) {
        let number = row.index() + 1;
        row.col(|ui| {
            ui.label(weak(number.to_string()).small());
        });
        row.col(|ui| pattern_line(ui, &summary.pattern, view.language(), 14.0));
        row.col(|ui| {
            ui.push_id(&summary.pattern, |ui| type_name_field(ui, view, &summary.pattern));
        });
        row.col(|ui| show_example(ui, view, summary));

        for &paradigm in paradigms {
            let tally = match paradigm {
                Some(paradigm) => summary.paradigms[paradigm as usize],
                None => summary.total,
            };
            row.col(|ui| {
                if tally_cell(ui, tally) {
                    self.list_in_queue(view, &summary.pattern, paradigm);
                }
            });
        }
    }

    fn list_in_queue(&mut self, view: &View, pattern: &Pattern, paradigm: Option<Paradigm>) {
        let verdicts = match self.counted_links {
            CountedLinks::BestForEachFrame => VerdictFilter::Any,
            CountedLinks::Accepted => VerdictFilter::Accepted,
        };
        self.queue.filter =
            Filter { rank: Rank::Paper, verdicts, paradigm, pattern: Some(pattern.clone()), ..Filter::default() };
        self.tab = Tab::Queue;
        view.act(Action::Tell("The queue lists this type with any verdict, by the paper's score.".into()));
    }
}

pub fn type_name_field(ui: &mut Ui, view: &View, pattern: &Pattern) {
    let type_name = view.lexicon.settings().type_name(pattern).unwrap_or("");
    let field_name = format!("Name of the type {}", pattern.text(view.language()));
    if let Some(edited) = text_field(ui, &field_name, type_name, "name this type…") {
        view.edit_typing(Edit::NameType(pattern.clone(), edited.value), edited.typing);
    }
}

fn show_savings(ui: &mut Ui, rankings: &Rankings) {
    let savings = rankings.savings;
    let percent_saved = 100.0 * savings.share_saved();
    ui.label(bold(format!("The lexicon is {percent_saved:.1}% smaller than its flat form")).size(18.0));
    ui.label(weak(format!(
        "{} of {} are derived. It stores {} fields in place of {}.",
        thousands(savings.folded),
        counted(savings.frames, "frame"),
        thousands(savings.stored_fields),
        thousands(savings.flat_fields),
    )));
}

/// The paradigm of each column of tallies, with `None` for all together. The cognitive one is left out while it is empty.
fn tally_columns(types: &[TypeSummary]) -> Vec<Option<Paradigm>> {
    let mut columns = vec![None];
    for paradigm in Paradigm::ALL {
        let has_links = |summary: &TypeSummary| summary.paradigms[paradigm as usize].count > 0;
        if paradigm != Paradigm::Cognitive || types.iter().any(has_links) {
            columns.push(Some(paradigm));
        }
    }
    columns
}

fn column_widths(table_width: f32, tally_count: usize) -> Vec<f32> {
    const GAP: f32 = 8.0;
    /// The first column, the gaps between the texts, and the scroll bar.
    const OTHER_WIDTH: f32 = 72.0;

    let tally_width: f32 = FIGURE_WIDTHS.iter().sum();
    let text_width = (table_width - (tally_width + GAP) * tally_count as f32 - OTHER_WIDTH).max(MIN_TEXT_WIDTH);

    let mut widths = vec![NUMBER_WIDTH];
    widths.extend(TEXT_SHARES.map(|share| text_width * share));
    widths.extend(std::iter::repeat_n(tally_width, tally_count));
    widths
}

fn show_header(mut header: TableRow, paradigms: &[Option<Paradigm>]) {
    for title in ["", "Slots", "  Name", "Example"] {
        header.col(|ui| {
            ui.label(bold(title).size(13.0));
        });
    }
    for paradigm in paradigms {
        header.col(|ui| {
            ui.vertical(|ui| show_tally_header(ui, paradigm.map_or("all", Paradigm::name)));
        });
    }
}

fn show_tally_header(ui: &mut Ui, title: &str) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = 20.0;

    let title = |ui: &mut Ui| {
        ui.label(bold(title).size(13.0));
    };
    two_sides(ui, |_| {}, title);

    let names = ["score", "count", "incons."].map(|name| weak(name).small());
    let help = "The total score, the number of alternations, and the share of them that are inconsistent";
    ui.horizontal(|ui| show_figures(ui, names)).response.on_hover_text(help);
}

/// Returns whether it was clicked.
fn tally_cell(ui: &mut Ui, tally: Tally) -> bool {
    if tally.count == 0 {
        show_figures(ui, ["", "–", ""].map(weak));
        return false;
    }

    let response = ui.interact(ui.max_rect(), ui.id().with("open"), egui::Sense::click());
    let percent_inconsistent = 100.0 * tally.inconsistent as f64 / tally.count as f64;
    let figures = [
        RichText::new(format!("{:.1}", tally.score)),
        RichText::new(thousands(tally.count)).color(ui.visuals().hyperlink_color),
        weak(format!("{percent_inconsistent:.0}%")),
    ];
    show_figures(ui, figures.map(|figure| figure.size(13.0)));

    let name = "Show these in the queue";
    response.named(name).on_hover_cursor(egui::CursorIcon::PointingHand).on_hover_text(name).clicked()
}

fn show_figures(ui: &mut Ui, figures: [RichText; 3]) {
    ui.spacing_mut().item_spacing.x = 0.0;
    for (text, width) in figures.into_iter().zip(FIGURE_WIDTHS) {
        cell(ui, width, Align::Max, |ui| {
            ui.add(egui::Label::new(text).extend());
        });
    }
}

fn show_example(ui: &mut Ui, view: &View, summary: &TypeSummary) {
    let Some((base, derived)) = view.lexicon.frames_of(&summary.example) else { return };
    let words = if base.word.orthography == derived.word.orthography {
        base.word.orthography.to_string()
    } else {
        format!("{}/{}", base.word.orthography, derived.word.orthography)
    };

    if ui.link(words).clicked() {
        view.go(Place::Link(summary.example.clone()));
    }
}
