//! The bar at the bottom: a notice or the lexicon's figures, the work under way, and the annotator.

use super::Editor;
use crate::alternation::Scope;
use crate::import::corpora::Trouble;
use crate::lexicon::CorpusFile;
use crate::progress::Progress;
use crate::text::{counted, thousands};
use crate::ui::view::{Action, Command, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, right_aligned, weak};
use egui::{Align, Button, Layout, Margin, Panel, RichText, Ui};
use egui_phosphor::regular as icon;
use std::time::{Duration, Instant};

const NEWS_TIME: Duration = Duration::from_secs(6);
const REFUSAL_TIME: Duration = Duration::from_secs(12);
const SECONDS_BETWEEN_PROGRESS_UPDATES: f32 = 0.25;

/// A line in the status bar that goes away by itself.
pub struct Notice {
    text: String,
    is_refusal: bool,
    until: Instant,
}

impl Notice {
    pub fn news(text: String) -> Self {
        Self { text, is_refusal: false, until: Instant::now() + NEWS_TIME }
    }

    /// Says why an edit was not made.
    pub fn refusal(text: String) -> Self {
        Self { text, is_refusal: true, until: Instant::now() + REFUSAL_TIME }
    }

    fn rich_text(&self, ui: &Ui) -> RichText {
        if self.is_refusal {
            RichText::new(format!("{} {}", icon::WARNING, self.text)).color(colors(ui).bad)
        } else {
            RichText::new(&self.text)
        }
    }
}

pub fn show(ui: &mut Ui, editor: &Editor, view: &View) {
    let frame = theme::bar(ui).inner_margin(Margin::symmetric(12, 1));
    Panel::bottom("status").frame(frame).show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.style_mut().override_text_style = Some(egui::TextStyle::Small);
            right_aligned(ui, |ui| {
                annotator_button(ui, view);
                show_work(ui, editor, view);
                show_corpus_trouble(ui, view);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| show_text(ui, editor, view));
            });
        });
    });
}

fn annotator_button(ui: &mut Ui, view: &View) {
    let button = Button::new(weak(format!("{} {}", icon::USER, view.annotator))).frame(false);
    let response = ui.add(button).named(format!("Judging as {}", view.annotator));
    if response.on_hover_text("Your verdicts carry this name. Click to change it.").clicked() {
        view.run(Command::Settings);
    }
}

fn show_work(ui: &mut Ui, editor: &Editor, view: &View) {
    if let Some(export) = editor.files.export() {
        show_export(ui, export);
    } else if editor.files.is_writing() {
        ui.label(weak("Saving…"));
    } else if let Some(indexing) = view.document.corpora().progress() {
        show_indexing(ui, view, indexing);
    } else if view.document.scores().is_current() {
        ui.label(weak("Scores up to date"));
    } else {
        show_scoring(ui, view);
    }
}

fn show_export(ui: &mut Ui, export: &Progress) {
    if ui.link("Cancel").named("Cancel the export").clicked() {
        export.cancel();
    }
    ui.label(weak("Exporting…"));
    ui.add(egui::Spinner::new().size(12.0));
}

fn show_indexing(ui: &mut Ui, view: &View, indexing: &Progress) {
    ui.ctx().request_repaint_after_secs(SECONDS_BETWEEN_PROGRESS_UPDATES);
    if ui.link("Cancel").named("Cancel the indexing").clicked() {
        view.act(Action::CancelIndexing);
    }
    ui.label(weak(format!("{}… {:.0}%", indexing.stage(), 100.0 * indexing.fraction())));
}

/// It stays for as long as the counts in the entries are not those of all the corpora as they were added.
fn show_corpus_trouble(ui: &mut Ui, view: &View) {
    let corpora = view.document.corpora();
    let trouble = |corpus: &CorpusFile| {
        let has_remarks = corpora.reading(corpus).is_some_and(|reading| !reading.warnings.is_empty());
        let text = corpora.trouble(corpus).map(Trouble::text).or(has_remarks.then_some("was read with remarks"))?;
        Some(format!("{} {text}", corpus.name()))
    };
    let stop = corpora.reason_for_stop().map(|_| "The corpora are not indexed".to_owned());
    let Some(text) = stop.or_else(|| view.lexicon.settings().corpora.iter().find_map(trouble)) else { return };

    let warning = RichText::new(format!("{} {text}", icon::WARNING)).color(colors(ui).warning);
    if ui.add(Button::new(warning).frame(false).truncate()).named(text).on_hover_text(Command::Corpora.help()).clicked()
    {
        view.run(Command::Corpora);
    }
}

fn show_scoring(ui: &mut Ui, view: &View) {
    ui.ctx().request_repaint_after_secs(SECONDS_BETWEEN_PROGRESS_UPDATES);

    let scores = view.document.scores();
    let share_done = scores.progress();
    let is_under_way = (0.01..1.0).contains(&share_done);
    if !is_under_way {
        ui.label(weak("Scoring…"));
        return;
    }

    if scores.scope() == Scope::All && ui.link("Cancel").named("Cancel the scoring").clicked() {
        view.act(Action::SetScope(Scope::Stem));
        view.tell("Only related stems are compared again.");
    }
    ui.label(weak(format!("Scoring… {:.0}%", 100.0 * share_done)));
}

fn show_text(ui: &mut Ui, editor: &Editor, view: &View) {
    show_reopening(ui, view);
    let text = if let Some(notice) = &editor.notice
        && let Some(time_left) = notice.until.checked_duration_since(Instant::now())
    {
        ui.ctx().request_repaint_after(time_left);
        notice.rich_text(ui)
    } else {
        weak(figures(view))
    };
    ui.add(egui::Label::new(text).truncate());
}

/// It stands beside any notice, since the edit that reopens a sense may have news of its own.
fn show_reopening(ui: &mut Ui, view: &View) {
    let Some(step) = view.document.history().next_undo() else { return };
    let Some(time_left) = REFUSAL_TIME.checked_sub(step.time.elapsed().unwrap_or_default()) else { return };
    let text = match &step.reopened[..] {
        [] => return,
        [only] if let Some(frame) = view.lexicon.frame(only) => {
            format!("{} was approved, and is a draft again.", frame.name())
        }
        several => format!("{} were approved, and are drafts again.", counted(several.len(), "sense")),
    };

    ui.ctx().request_repaint_after(time_left);
    let text = RichText::new(format!("{} {text}", icon::LOCK_SIMPLE_OPEN)).color(colors(ui).warning);
    ui.add(egui::Label::new(text).truncate());
}

fn figures(view: &View) -> String {
    let mut parts = vec![counted(view.lexicon.frame_count(), "frame")];
    if let Some(rankings) = view.rankings() {
        parts.push(format!("{} folded", thousands(rankings.savings.folded)));
        parts.push(format!("{} to review", counted(rankings.likely, "likely candidate")));
        parts.push(format!("{:.1}% smaller than flat", 100.0 * rankings.savings.share_saved()));
    }
    parts.join("  ·  ")
}
