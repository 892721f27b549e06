//! Which entries an export has, in what order, and what it will leave behind.

use super::SettingsForm;
use super::parts::input;
use crate::document::{Derived, Revision};
use crate::formats::Export;
use crate::lexicon::{Edit, Lexicon, NOTES_FIELD, Settings};
use crate::query::Extent;
use crate::text::{Text, counted, join};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{check_box, labelled, truncated, two_sides, weak};
use egui::{RichText, Ui};
use std::path::PathBuf;

#[derive(Clone, PartialEq)]
struct Plan {
    format: Export,
    extent: Extent,
    path: Option<PathBuf>,
    revision: Revision,
}

#[derive(Default)]
struct Forecast {
    size: String,
    warnings: Vec<String>,
    is_refused: bool,
}

impl Plan {
    fn forecast(&self, lexicon: &Lexicon) -> Forecast {
        match self.extent.of(lexicon) {
            Ok(part) => Forecast {
                size: format!(
                    "{} of {}",
                    counted(part.frame_count(), "frame"),
                    counted(part.word_order().len(), "word")
                ),
                warnings: self.format.omissions(&part, self.path.as_deref()),
                is_refused: false,
            },
            Err(reason) => Forecast { warnings: vec![reason], is_refused: true, ..Forecast::default() },
        }
    }
}

pub struct ExportOptions {
    extent: Extent,
    forecast: Derived<Plan, Forecast>,
    /// Those that the page could show.
    fields: Derived<Revision, Vec<Text>>,
}

impl Default for ExportOptions {
    fn default() -> Self {
        let extent = Extent { is_sorted: true, ..Extent::default() };
        Self { extent, forecast: Derived::default(), fields: Derived::default() }
    }
}

impl ExportOptions {
    /// Only the options that are shown for this format count.
    pub fn extent(&self, format: Export) -> Extent {
        match format {
            Export::Frames | Export::Lift => Extent { published: None, ..self.extent.clone() },
            Export::Html => Extent { is_sorted: true, ..self.extent.clone() },
            Export::Verdicts | Export::Thesaurus | Export::Nouns => Extent::default(),
        }
    }

    pub fn is_refused(&self) -> bool {
        self.forecast.current().is_some_and(|forecast| forecast.is_refused)
    }

    /// The next edition is to have the same fields, also from the command line.
    pub fn keep_choice_of_fields(&self, view: &View, format: Export) {
        let (settings, published) = (view.lexicon.settings(), self.extent(format).published);
        if published.is_some() && published != settings.published {
            let edit = Edit::SetSettings(Box::new(Settings { published, ..Settings::clone(settings) }));
            view.edit(Edit::Several("Choose the fields to publish".into(), vec![edit]));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, format: Export, path: Option<PathBuf>) {
        let plan = Plan { format, extent: self.extent(format), path, revision: view.document.revision() };
        view.derive(&mut self.forecast, plan.clone(), || {
            let lexicon = view.lexicon.clone();
            move || plan.forecast(&lexicon)
        });

        if matches!(format, Export::Frames | Export::Lift | Export::Html) {
            labelled(ui, "Entries", |ui| self.show_extent(ui, format));
        }
        if format == Export::Html {
            labelled(ui, "Also show", |ui| self.show_fields(ui, view));
            labelled(ui, "Title page", |ui| show_title_page(ui, view));
        }
        for warning in self.forecast.latest().iter().flat_map(|forecast| &forecast.warnings) {
            ui.label(RichText::new(warning).size(13.0).color(colors(ui).warning));
        }
    }

    fn show_extent(&mut self, ui: &mut Ui, format: Export) {
        input(ui, "Entries to export", &mut self.extent.query, "all, or those that a search such as marker:to finds");
        ui.horizontal(|ui| {
            check_box(ui, &mut self.extent.is_approved_only, "Approved senses only");
            if format != Export::Html {
                check_box(ui, &mut self.extent.is_sorted, "In dictionary order");
            }
            if let Some(forecast) = self.forecast.latest() {
                ui.label(weak(&forecast.size).size(13.0));
            }
        });
    }

    fn show_fields(&mut self, ui: &mut Ui, view: &View) {
        view.derive(&mut self.fields, view.document.revision(), || {
            let lexicon = view.lexicon.clone();
            move || lexicon.publishable_fields()
        });
        let Some(fields) = self.fields.latest() else { return };

        let chosen = self.extent.published.clone().unwrap_or_else(|| view.lexicon.settings().published_fields());
        ui.horizontal_wrapped(|ui| {
            for field in fields.iter() {
                let mut is_shown = chosen.contains(field);
                let name = if field == NOTES_FIELD { "The senses' notes" } else { field.as_str() };
                if check_box(ui, &mut is_shown, name).changed() {
                    let stays = |other: &&Text| if *other == field { is_shown } else { chosen.contains(other) };
                    self.extent.published = Some(fields.iter().filter(stays).cloned().collect());
                }
            }
        });
    }
}

fn show_title_page(ui: &mut Ui, view: &View) {
    let settings = view.lexicon.settings();
    let parts = [(&settings.title, "no title"), (&settings.authors, "no authors"), (&settings.licence, "no licence")];
    let summary = join(parts.map(|(value, lack)| if value.is_empty() { lack } else { value.as_str() }), " · ");
    let show_summary = |ui: &mut Ui| {
        truncated(ui, summary);
    };
    two_sides(ui, show_summary, |ui| {
        if ui.button("Edit…").clicked() {
            view.open_dialog(SettingsForm::new(settings, view.annotator));
        }
    });
}
