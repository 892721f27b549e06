//! Which entries an export has, in what order, and what it will leave behind.

use super::parts::input;
use crate::document::{Derived, Revision};
use crate::formats::Export;
use crate::lexicon::Lexicon;
use crate::query::Extent;
use crate::text::counted;
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{check_box, labelled, weak};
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
            },
            Err(reason) => Forecast { warnings: vec![reason], ..Forecast::default() },
        }
    }
}

pub struct ExportOptions {
    extent: Extent,
    forecast: Derived<Plan, Forecast>,
}

impl Default for ExportOptions {
    fn default() -> Self {
        Self { extent: Extent { is_sorted: true, ..Extent::default() }, forecast: Derived::default() }
    }
}

impl ExportOptions {
    /// Only the options that are shown for this format count.
    pub fn extent(&self, format: Export) -> Extent {
        match format {
            Export::Frames | Export::Lift => self.extent.clone(),
            Export::Html => Extent { is_sorted: true, ..self.extent.clone() },
            Export::Verdicts | Export::Thesaurus | Export::Nouns => Extent::default(),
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
        for warning in self.forecast.latest().iter().flat_map(|forecast| &forecast.warnings) {
            ui.label(RichText::new(warning).size(13.0).color(colors(ui).warning));
        }
    }

    fn show_extent(&mut self, ui: &mut Ui, format: Export) {
        input(ui, "Entries to export", &mut self.extent.query, "all, or those that a search such as marker:to finds");
        ui.horizontal(|ui| {
            if format != Export::Html {
                check_box(ui, &mut self.extent.is_sorted, "In dictionary order");
            }
            if let Some(forecast) = self.forecast.latest() {
                ui.label(weak(&forecast.size).size(13.0));
            }
        });
    }
}
