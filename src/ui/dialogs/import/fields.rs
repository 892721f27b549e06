//! The boxes for the paths of a dialog, over one list of files.

use crate::formats::{FileKind, has_extension};
use crate::import::{Input, InputKind, TABLE_EXTENSIONS};
use crate::ui::dialogs::path::PathField;
use crate::ui::view::View;
use crate::ui::widgets::labelled;
use egui::Ui;
use std::path::{Path, PathBuf};

/// What one box asks for.
#[derive(Clone, Copy)]
pub struct Prompt {
    pub label: &'static str,
    pub hint: &'static str,
    pub kind: InputKind,
}

impl From<&Input> for Prompt {
    fn from(input: &Input) -> Self {
        Self { label: input.label, hint: input.hint, kind: input.kind }
    }
}

struct Field {
    prompt: Prompt,
    path: PathField,
}

pub struct FileFields {
    /// The first, any further ones of its kind, and the optional ones. Only the first must be filled.
    fields: Vec<Field>,
    /// How many are of the first's kind.
    main_count: usize,
    takes_several: bool,
    /// The field that the list of files serves.
    active: usize,
}

impl FileFields {
    pub fn new(folder: &Path, first: Prompt, optional: &[Prompt]) -> Self {
        let field = |&prompt: &Prompt| Field {
            prompt,
            path: PathField::to_read(prompt.label, folder, prompt.kind.extensions()),
        };
        let mut fields: Vec<Field> = [first].iter().chain(optional).map(field).collect();
        fields[0].path.is_focused_once = false;
        Self { fields, main_count: 1, takes_several: false, active: 0 }
    }

    /// Where the first box takes several files, another appears whenever all of its kind are filled.
    pub fn with_further_boxes(mut self) -> Self {
        self.takes_several = matches!(self.fields[0].prompt.kind, InputKind::Files(_));
        self
    }

    fn offer_further_box(&mut self) {
        if !self.takes_several || self.fields[..self.main_count].iter().any(|field| field.path().is_none()) {
            return;
        }
        let first = &self.fields[0];
        let name = format!("{} {}", first.prompt.label, self.main_count + 1);
        let path = PathField::to_read(&name, &first.path.home, first.prompt.kind.extensions());
        let prompt = Prompt { label: "And", hint: "another, to be read with it", ..first.prompt };
        self.fields.insert(self.main_count, Field { prompt, path });
        if self.active >= self.main_count {
            self.active += 1;
        }
        self.main_count += 1;
    }

    pub fn further(&self) -> Vec<PathBuf> {
        self.fields[1..self.main_count].iter().filter_map(Field::path).collect()
    }

    /// `None` until it is something that can be read.
    pub fn first(&self) -> Option<PathBuf> {
        let path = self.fields[0].path()?;
        let wants_folder = matches!(self.fields[0].prompt.kind, InputKind::Folder(_) | InputKind::Files(_));
        if path.is_dir() && !wants_folder { None } else { Some(path) }
    }

    /// By its place among the optional ones.
    pub fn optional(&self, place: usize) -> Option<PathBuf> {
        self.fields.get(self.main_count + place)?.path()
    }

    /// Fills each empty box for a table with the file of its name beside `first`, such as `nouns.tsv`.
    pub fn offer_neighbours(&mut self, first: &Path) {
        for field in &mut self.fields[1..] {
            if field.prompt.kind != InputKind::Table || !field.path.text.is_empty() {
                continue;
            }
            let stem = field.prompt.label.to_lowercase();
            let mut names = TABLE_EXTENSIONS.iter().map(|extension| format!("{stem}.{extension}"));
            if let Some(name) = names.find(|name| first.with_file_name(name).is_file()) {
                field.path.text = name;
            }
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View) {
        self.offer_further_box();
        for place in 0..self.fields.len() {
            let mut hint = self.fields[place].prompt.hint.to_owned();
            if place > 0 {
                hint.insert_str(0, "optional; ");
                // The other files usually lie beside the first.
                if let Some(first) = self.fields[0].path.path() {
                    self.fields[place].path.home = first.with_file_name("");
                }
            }

            let field = &mut self.fields[place];
            if labelled(ui, field.prompt.label, |ui| field.path.show(ui, view, &hint)) {
                self.active = place;
            }
        }
        labelled(ui, "", |ui| self.fields[self.active].path.show_folder(ui));
    }

    /// A dropped file goes to the box that its content or its name suggests, or else to the first empty one.
    pub fn take_file(&mut self, path: &Path) -> bool {
        // A lexicon is opened instead, unless one is asked for.
        let kind = FileKind::of(path);
        if kind == FileKind::Lexicon && !self.fields[0].prompt.kind.extensions().contains(&"ron") {
            return false;
        }

        self.offer_further_box();
        let suits = |field: &Field| match field.prompt.kind {
            InputKind::Folder(_) => path.is_dir(),
            InputKind::Files(extensions) => {
                path.is_dir()
                    || matches!(kind, FileKind::Treebank | FileKind::Wordnet)
                    || extensions.iter().any(|own| has_extension(path, own))
            }
            InputKind::Table | InputKind::File(_) => true,
        };
        let candidates = match (self.takes_several, suits(&self.fields[0])) {
            (true, true) => 0..self.main_count,
            (true, false) if self.main_count < self.fields.len() => self.main_count..self.fields.len(),
            _ => 0..self.fields.len(),
        };

        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        let name = if kind == FileKind::Thesaurus { "thesaurus".into() } else { name };
        let is_named = |field: &Field| suits(field) && name.contains(&field.prompt.label.to_lowercase());
        let is_one_of_several = |place: usize| self.takes_several && place < self.main_count;
        let by_name = candidates.clone().find(|&place| !is_one_of_several(place) && is_named(&self.fields[place]));
        let empty = candidates.clone().find(|&place| self.fields[place].path.text.is_empty());
        let place = by_name.or(empty).unwrap_or(self.active);
        self.fields[place].path.text = path.display().to_string();
        true
    }
}

impl Field {
    fn path(&self) -> Option<PathBuf> {
        let path = self.path.path()?;
        match self.prompt.kind {
            // A file that was picked inside the folder stands for it.
            InputKind::Folder(_) if path.is_file() => Some(path.with_file_name("")),
            _ => Some(path),
        }
    }
}
