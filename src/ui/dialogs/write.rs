//! Save as, and Export.

use super::path::{LEXICONS, PathField};
use super::{CANCEL, body, buttons};
use crate::formats::report::{self, Markup};
use crate::formats::table::Delimiter;
use crate::formats::tables::write_sheet;
use crate::formats::{Export, has_extension};
use crate::import::TABLE_EXTENSIONS;
use crate::lexicon::Sample;
use crate::report_table::ReportTable;
use crate::ui::view::{Action, FileAction, Form, Leave, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{choice, labelled, weak};
use clap::ValueEnum;
use egui::{RichText, Ui};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

enum Content {
    Lexicon {
        then: Option<Leave>,
    },
    Table(Export),
    Sheet(Box<Sample>),
    /// With the markup for a name that has no extension.
    Results(Vec<ReportTable>, Markup),
    /// With its usual extension.
    Text(String, OsString),
}

pub struct WriteFile {
    content: Content,
    field: PathField,
    /// An existing file that the user has been warned of.
    doomed: Option<PathBuf>,
}

fn name(export: Export) -> String {
    export.to_possible_value().map_or_else(String::new, |value| value.get_name().to_owned())
}

impl WriteFile {
    pub fn save_as(path: PathBuf, then: Option<Leave>) -> Self {
        Self { content: Content::Lexicon { then }, field: PathField::to_write(&path, LEXICONS), doomed: None }
    }

    pub fn export(lexicon: &Path) -> Self {
        let path =
            lexicon.with_file_name(format!("{}-frames.tsv", lexicon.file_stem().unwrap_or_default().to_string_lossy()));
        Self {
            content: Content::Table(Export::Frames),
            field: PathField::to_write(&path, TABLE_EXTENSIONS),
            doomed: None,
        }
    }

    pub fn sheet(path: &Path, sample: Sample) -> Self {
        Self {
            content: Content::Sheet(Box::new(sample)),
            field: PathField::to_write(path, TABLE_EXTENSIONS),
            doomed: None,
        }
    }

    pub fn results(path: &Path, tables: Vec<ReportTable>, markup: Markup) -> Self {
        let path = &path.with_extension(markup.extension());
        Self {
            content: Content::Results(tables, markup),
            field: PathField::to_write(path, &["csv", "md", "tex"]),
            doomed: None,
        }
    }

    pub fn text(path: &Path, text: String) -> Self {
        let content = Content::Text(text, path.extension().unwrap_or_default().to_owned());
        Self { content, field: PathField::to_write(path, &["txt", "ron", "svg", "dot"]), doomed: None }
    }

    fn path(&self) -> Option<PathBuf> {
        let path = self.field.path().filter(|path| !path.is_dir())?;
        Some(match &self.content {
            Content::Lexicon { .. } if path.extension().is_none_or(|extension| extension != "ron") => {
                path.with_added_extension("ron")
            }
            Content::Table(export) if path.extension().is_none() => path.with_extension(export.extension()),
            Content::Sheet(_) if path.extension().is_none() => path.with_extension("csv"),
            Content::Results(_, markup) if path.extension().is_none() => path.with_extension(markup.extension()),
            Content::Text(_, extension) if path.extension().is_none() || has_extension(&path, "xlsx") => {
                path.with_added_extension(extension)
            }
            _ => path,
        })
    }
}

impl Form for WriteFile {
    fn title(&self) -> String {
        let title = match self.content {
            Content::Lexicon { .. } => "Save the lexicon as",
            Content::Table(_) => "Export the lexicon",
            Content::Text(..) => "Export",
            Content::Results(..) => "Export the results",
            Content::Sheet(_) => "Export a sheet to label",
        };
        title.into()
    }

    fn width(&self) -> f32 {
        660.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        body(ui, |ui| {
            if let Content::Table(export) = &mut self.content {
                ui.label(weak("Frames are written flat, with all that they inherit. A table's name may end in .tsv, .csv or .xlsx."));
                let options = Export::value_variants().iter().copied();
                if let Some(chosen) =
                    labelled(ui, "Table", |ui| choice(ui, "Table", 220.0, export, options, |export| name(*export)))
                {
                    self.field.text =
                        self.field.text.replace(&format!("-{}.", name(*export)), &format!("-{}.", name(chosen)));
                    if let Some(start) = self.field.text.strip_suffix(export.extension()) {
                        self.field.text = format!("{start}{}", chosen.extension());
                    }
                    *export = chosen;
                }
            }
            if let Content::Results(..) = self.content {
                ui.label(weak("End the name in .csv or .xlsx for a spreadsheet, .md for Markdown or .tex for LaTeX."));
            }
            if let Content::Sheet(_) = self.content {
                ui.label(weak("It shows no scores and no labels. Your colleague writes ok, quirk, x or none in its verdict column."));
            }
            labelled(ui, "File", |ui| {
                self.field.show(ui, view, "");
                self.field.show_folder(ui);
            });
        });
        let path = self.path();
        let is_warned = path.is_some() && path == self.doomed;
        if is_warned {
            ui.label(
                RichText::new("A file of that name exists. Replace it, or choose another name.")
                    .color(colors(ui).warning),
            );
        }
        let verb = if matches!(self.content, Content::Lexicon { .. }) { "Save" } else { "Export" };
        match (buttons(ui, &[if is_warned { "Replace" } else { verb }, CANCEL], path.is_some()), path) {
            (Some(CANCEL), _) => true,
            (Some(_), Some(path)) if path.exists() && !is_warned => {
                self.doomed = Some(path);
                false
            }
            (Some(_), Some(path)) => {
                view.act(Action::File(match &self.content {
                    Content::Lexicon { then } => FileAction::SaveAs { path, then: then.clone() },
                    Content::Table(export) => FileAction::Export(*export, path),
                    Content::Sheet(sample) => {
                        FileAction::WriteText(write_sheet(sample, view.lexicon, Delimiter::for_path(&path)), path)
                    }
                    Content::Results(tables, _) => FileAction::WriteText(report::text_for(&path, tables), path),
                    Content::Text(text, _) => FileAction::WriteText(text.clone(), path),
                }));
                true
            }
            _ => false,
        }
    }
}
