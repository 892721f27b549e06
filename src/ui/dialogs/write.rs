//! Save as, and Export.

use super::export_options::ExportOptions;
use super::parts::{CANCEL, body, buttons};
use super::path::{LEXICONS, PathField};
use crate::formats::report::Markup;
use crate::formats::table::Delimiter;
use crate::formats::tables::write_sheet;
use crate::formats::{Export, has_extension};
use crate::import::TABLE_EXTENSIONS;
use crate::lexicon::{Sample, Settings};
use crate::query::Extent;
use crate::report_table::ReportTable;
use crate::ui::view::{Action, FileAction, Form, Leave, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{choice, labelled, weak};
use clap::ValueEnum;
use egui::{RichText, Ui};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// What is to be written.
enum Content {
    Lexicon {
        then: Option<Leave>,
    },
    Table(Export),
    Sheet(Box<Sample>),
    Results {
        tables: Vec<ReportTable>,
        /// For a name that has no extension.
        markup: Markup,
    },
    Text {
        text: String,
        usual_extension: OsString,
    },
}

impl Content {
    fn advice(&self) -> Option<&'static str> {
        match self {
            Self::Table(Export::Lift) => {
                Some("For FieldWorks. Entries change only where they were edited. The name may end in .lift or .zip.")
            }
            Self::Table(Export::Html) => {
                Some("A dictionary to put online or to print, in one file. Comments are never published.")
            }
            Self::Table(_) => Some(
                "Frames are written flat, with all that they inherit. A table's name may end in .tsv, .csv or .xlsx.",
            ),
            Self::Results { .. } => {
                Some("End the name in .csv or .xlsx for a spreadsheet, .md for Markdown or .tex for LaTeX.")
            }
            Self::Sheet(_) => Some(
                "It shows no scores and no labels. Your colleague writes ok, quirk, x or none in its verdict column.",
            ),
            Self::Lexicon { .. } | Self::Text { .. } => None,
        }
    }

    /// Adds the extension that the path lacks.
    fn complete(&self, path: PathBuf) -> PathBuf {
        let is_bare = path.extension().is_none();
        match self {
            Self::Lexicon { .. } if path.extension().is_none_or(|extension| extension != "ron") => {
                path.with_added_extension("ron")
            }
            Self::Table(export) if is_bare => path.with_extension(export.extension()),
            Self::Sheet(_) if is_bare => path.with_extension("csv"),
            Self::Results { markup, .. } if is_bare => path.with_extension(markup.extension()),
            Self::Text { usual_extension, .. } if is_bare || has_extension(&path, "xlsx") => {
                path.with_added_extension(usual_extension)
            }
            _ => path,
        }
    }

    fn action(&self, path: PathBuf, extent: Extent, view: &View) -> FileAction {
        match self {
            Self::Lexicon { then } => FileAction::SaveAs { path, then: then.clone() },
            Self::Table(export) => FileAction::Export { format: *export, extent, path },
            Self::Sheet(sample) => {
                FileAction::WriteText(write_sheet(sample, view.lexicon, Delimiter::for_path(&path)), path)
            }
            Self::Results { tables, .. } => FileAction::WriteTables(tables.clone(), path),
            Self::Text { text, .. } => FileAction::WriteText(text.clone(), path),
        }
    }
}

pub struct WriteFile {
    content: Content,
    field: PathField,
    /// An existing file that the user has been warned of.
    warned_of: Option<PathBuf>,
    options: ExportOptions,
}

impl WriteFile {
    fn new(content: Content, field: PathField) -> Self {
        Self { content, field, warned_of: None, options: ExportOptions::default() }
    }

    pub fn save_as(path: PathBuf, then: Option<Leave>) -> Self {
        Self::new(Content::Lexicon { then }, PathField::to_write(&path, LEXICONS))
    }

    /// A lexicon that came from LIFT is offered the way back.
    pub fn export(lexicon: &Path, settings: &Settings) -> Self {
        let stem = lexicon.file_stem().unwrap_or_default().to_string_lossy();
        if !settings.lift.is_empty() {
            let extension = if settings.lift_package.files.is_empty() { "lift" } else { "zip" };
            let path = lexicon.with_file_name(format!("{stem}-lift.{extension}"));
            return Self::new(Content::Table(Export::Lift), PathField::to_write(&path, &["lift", "zip"]));
        }

        let path = lexicon.with_file_name(format!("{stem}-frames.tsv"));
        Self::new(Content::Table(Export::Frames), PathField::to_write(&path, TABLE_EXTENSIONS))
    }

    pub fn page(lexicon: &Path) -> Self {
        Self::new(Content::Table(Export::Html), PathField::to_write(&lexicon.with_extension("html"), &["html"]))
    }

    pub fn sheet(path: &Path, sample: Sample) -> Self {
        Self::new(Content::Sheet(Box::new(sample)), PathField::to_write(path, TABLE_EXTENSIONS))
    }

    pub fn results(path: &Path, tables: Vec<ReportTable>, markup: Markup) -> Self {
        let path = path.with_extension(markup.extension());
        Self::new(Content::Results { tables, markup }, PathField::to_write(&path, &["csv", "xlsx", "md", "tex"]))
    }

    pub fn text(path: &Path, text: String) -> Self {
        let usual_extension = path.extension().unwrap_or_default().to_owned();
        Self::new(Content::Text { text, usual_extension }, PathField::to_write(path, &["txt", "ron", "svg", "dot"]))
    }

    /// The file to write, if one is named.
    fn path(&self) -> Option<PathBuf> {
        let path = self.field.path()?;
        if path.is_dir() { None } else { Some(self.content.complete(path)) }
    }

    fn show_fields(&mut self, ui: &mut Ui, view: &View) {
        if let Some(advice) = self.content.advice() {
            ui.label(weak(advice));
        }

        if let Content::Table(export) = &mut self.content {
            let options = Export::value_variants().iter().copied();
            let chosen =
                labelled(ui, "Format", |ui| choice(ui, "Format", 220.0, export, options, |each| export_name(*each)));
            if let Some(chosen) = chosen {
                self.field.text = rename_for_export(&self.field.text, *export, chosen);
                *export = chosen;
            }
        }

        labelled(ui, "File", |ui| {
            self.field.show(ui, view, "");
            self.field.show_folder(ui);
        });
        if let Content::Table(export) = self.content {
            let path = self.path();
            self.options.show(ui, view, export, path);
        }
    }

    fn extent(&self) -> Extent {
        match self.content {
            Content::Table(export) => self.options.extent(export),
            _ => Extent::default(),
        }
    }

    fn verb(&self) -> &'static str {
        if matches!(self.content, Content::Lexicon { .. }) { "Save" } else { "Export" }
    }
}

/// As on the command line.
fn export_name(export: Export) -> String {
    match export.to_possible_value() {
        Some(value) => value.get_name().to_owned(),
        None => String::new(),
    }
}

/// Makes a typed path follow the choice of export, in so far as it followed the old one.
fn rename_for_export(typed: &str, old: Export, new: Export) -> String {
    let renamed = typed.replace(&format!("-{}.", export_name(old)), &format!("-{}.", export_name(new)));
    match renamed.strip_suffix(old.extension()).or(renamed.strip_suffix("zip")) {
        Some(start) => format!("{start}{}", new.extension()),
        None => renamed,
    }
}

impl Form for WriteFile {
    fn title(&self) -> String {
        let title = match self.content {
            Content::Lexicon { .. } => "Save the lexicon as",
            Content::Table(Export::Html) => "Publish a dictionary",
            Content::Table(_) => "Export the lexicon",
            Content::Text { .. } => "Export",
            Content::Results { .. } => "Export the results",
            Content::Sheet(_) => "Export a sheet to label",
        };
        title.into()
    }

    fn width(&self) -> f32 {
        660.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        body(ui, |ui| self.show_fields(ui, view));

        let path = self.path();
        let is_warned = path.is_some() && path == self.warned_of;
        if is_warned {
            let warning = RichText::new("A file of that name exists. Replace it, or choose another name.");
            ui.label(warning.color(colors(ui).warning));
        }

        let verb = if is_warned { "Replace" } else { self.verb() };
        let is_ready = path.is_some() && !self.options.is_refused();
        let Some(pressed) = buttons(ui, &[verb, CANCEL], is_ready) else { return false };
        if pressed == CANCEL {
            return true;
        }

        let Some(path) = path else { return false };
        if path.exists() && !is_warned {
            self.warned_of = Some(path);
            return false;
        }
        if let Content::Table(format) = self.content {
            self.options.keep_choice_of_fields(view, format);
        }
        view.act(Action::File(self.content.action(path, self.extent(), view)));
        true
    }
}
