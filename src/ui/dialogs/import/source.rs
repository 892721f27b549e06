//! The dialog of any source: a box for each of its inputs.

use super::fields::{FileFields, Prompt};
use super::{IMPORT, WIDTH};
use crate::drafting::LEAST_COUNT;
use crate::import::{ImportSource, Options, Request, Setting, dictionary};
use crate::ui::dialogs::language::language_field;
use crate::ui::dialogs::{CANCEL, body, buttons};
use crate::ui::view::{Action, FileAction, Form, Leave, Read, View};
use crate::ui::widgets::{Named, labelled, weak};
use egui::Ui;
use std::path::{Path, PathBuf};

pub struct ImportDialog {
    source: &'static ImportSource,
    fields: FileFields,
    /// The file whose neighbours were last offered.
    offered_for: Option<PathBuf>,
    options: Options,
}

impl ImportDialog {
    pub fn new(source: &'static ImportSource, folder: &Path) -> Self {
        let optional: Vec<Prompt> = source.optional.iter().map(|&input| input.into()).collect();
        let fields = FileFields::new(folder, source.main.into(), &optional).with_further_boxes();
        Self { source, fields, offered_for: None, options: Options::default() }
    }

    fn request(&self) -> Option<Request> {
        let mut request = Request::new(self.source, self.fields.first()?);
        request.more = self.fields.further();
        for (place, input) in self.source.optional.iter().enumerate() {
            if let Some(path) = self.fields.optional(place) {
                request.give(input, path);
            }
        }
        request.options = self.options.clone();
        Some(request)
    }

    fn offer_neighbours(&mut self) {
        if let Some(first) = self.fields.first()
            && first.is_file()
            && self.offered_for.as_ref() != Some(&first)
        {
            self.fields.offer_neighbours(&first);
            self.offered_for = Some(first);
        }
    }
}

fn least_count_field(ui: &mut Ui, count: &mut usize) {
    ui.horizontal(|ui| {
        ui.add(egui::DragValue::new(count).range(1..=usize::MAX).speed(0.1)).named("Least count");
        ui.label(weak("clauses for a frame"));
    });
}

impl Form for ImportDialog {
    fn title(&self) -> String {
        self.source.label.trim_end_matches('…').into()
    }

    fn width(&self) -> f32 {
        WIDTH
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        body(ui, |ui| {
            ui.label(weak(format!("{}.", self.source.help)));
            self.fields.show(ui, view);
            if self.source.settings.contains(&Setting::Language) {
                let hint = "optional; type its name or code, or it is guessed";
                labelled(ui, "Language", |ui| language_field(ui, view, &mut self.options.language, hint));
            }
            if self.source.settings.contains(&Setting::LeastCount) {
                labelled(ui, "Least count", |ui| {
                    least_count_field(ui, self.options.least_count.get_or_insert(LEAST_COUNT))
                });
            }
        });
        self.offer_neighbours();

        let request = self.request();
        let pressed = buttons(ui, &[IMPORT, CANCEL], request.is_some());
        if let (Some(IMPORT), Some(request)) = (pressed, request) {
            // Only a spreadsheet may need the wizard.
            let action = if *self.source == dictionary::SOURCE {
                FileAction::Read(Read::Survey(request))
            } else {
                FileAction::Leave(Leave::Import(Box::new(request)))
            };
            view.act(Action::File(action));
        }
        pressed == Some(CANCEL)
    }

    fn take_file(&mut self, path: &Path) -> bool {
        self.fields.take_file(path)
    }
}
