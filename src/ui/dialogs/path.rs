//! Choosing a file by typing, from a list of its folder, or in the system's dialog.
//!
//! The system's dialog cannot be relied on: on Linux with no portal it just returns nothing.

use super::{focus_once, input};
use crate::document::Job;
use crate::text::{fit, search_key};
use crate::ui::view::View;
use crate::ui::widgets::{Named, link_list, list_row, right_aligned, weak};
use egui::Ui;
use egui_phosphor::regular as icon;
use std::path::{MAIN_SEPARATOR, Path, PathBuf, is_separator};
use std::time::{Duration, Instant};

pub const LEXICONS: &[&str] = &["ron"];

pub struct PathField {
    pub name: &'static str,
    pub text: String,
    /// Listed while nothing is typed.
    pub home: PathBuf,
    extensions: &'static [&'static str],
    is_for_writing: bool,
    /// The folder last listed, with its entries: whether each is a folder, and its name.
    listing: Option<(PathBuf, Vec<(bool, String)>)>,
    browsing: Option<(Job<Option<PathBuf>>, Instant)>,
    has_no_system_dialog: bool,
    pub is_focused_once: bool,
}

impl PathField {
    pub fn to_read(name: &'static str, home: &Path, extensions: &'static [&'static str]) -> Self {
        let (text, home) = (String::new(), home.to_owned());
        Self {
            name,
            text,
            home,
            extensions,
            is_for_writing: false,
            listing: None,
            browsing: None,
            has_no_system_dialog: false,
            is_focused_once: true,
        }
    }

    pub fn to_write(path: &Path, extensions: &'static [&'static str]) -> Self {
        let field = Self::to_read("File", &path.with_file_name(""), extensions);
        Self { text: path.display().to_string(), is_for_writing: true, is_focused_once: false, ..field }
    }

    /// `None` while the box is empty. It takes `~`, and the quotation marks that a copied path may have.
    pub fn path(&self) -> Option<PathBuf> {
        let text = self.text.trim().trim_matches('"');
        let below_home =
            text.strip_prefix('~').and_then(|rest| Some(std::env::home_dir()?.join(rest.strip_prefix(is_separator)?)));
        (!text.is_empty()).then(|| below_home.unwrap_or_else(|| self.home.join(text)))
    }

    /// Returns whether the box has the focus.
    pub fn show(&mut self, ui: &mut Ui, view: &View, hint: &str) -> bool {
        if let Some((outcome, since)) = self.browsing.as_ref().and_then(|(job, since)| Some((job.poll()?, *since))) {
            match outcome.ok().flatten() {
                Some(path) => self.text = path.display().to_string(),
                // Nobody cancels a dialog that fast.
                None => self.has_no_system_dialog = since.elapsed() < Duration::from_millis(700),
            }
            self.browsing = None;
        }
        let row = ui.horizontal(|ui| {
            right_aligned(ui, |ui| {
                let button = ui
                    .add_enabled(self.browsing.is_none(), egui::Button::new("Browse…"))
                    .named(format!("Browse for {}", self.name));
                if button.clicked() {
                    self.browse(view);
                }
                let is_new = !self.is_focused_once;
                let field = input(ui, self.name, &mut self.text, hint);
                focus_once(&field, &mut self.is_focused_once);
                if is_new {
                    self.select_name(ui, field.id);
                }
                field.has_focus()
            })
        });
        if self.has_no_system_dialog {
            ui.label(weak("This system has no file dialog. Type the path, pick from the list, or drop the file on the window.").small());
        }
        row.inner
    }

    /// Selects the file's name, so that typing replaces just that.
    fn select_name(&self, ui: &Ui, id: egui::Id) {
        let start = self.text.rfind(is_separator).map_or(0, |place| place + 1);
        let cursor = |offset| egui::text::CCursor::new(self.text[..offset].chars().count());
        let mut state = egui::TextEdit::load_state(ui.ctx(), id).unwrap_or_default();
        state.cursor.set_char_range(Some(egui::text::CCursorRange::two(cursor(start), cursor(self.text.len()))));
        state.store(ui.ctx(), id);
    }

    fn browse(&mut self, view: &View) {
        let (folder, name) = self.folder_and_name();
        let dialog = rfd::FileDialog::new()
            .set_directory(folder)
            .add_filter(self.extensions.join(", "), self.extensions)
            .add_filter("All files", &["*"]);
        let is_for_writing = self.is_for_writing;
        let job = Job::spawn(view.runner, move |_| {
            if is_for_writing { dialog.set_file_name(name).save_file() } else { dialog.pick_file() }
        });
        self.browsing = Some((job, Instant::now()));
    }

    fn folder_and_name(&self) -> (PathBuf, String) {
        match self.path() {
            None => (self.home.clone(), String::new()),
            Some(path) if self.text.ends_with(is_separator) => (path, String::new()),
            Some(path) => {
                (path.with_file_name(""), path.file_name().unwrap_or_default().to_string_lossy().into_owned())
            }
        }
    }

    /// The folder that is typed, narrowed to the name that is typed.
    pub fn show_folder(&mut self, ui: &mut Ui) {
        let (folder, name) = self.folder_and_name();
        if self.listing.as_ref().is_none_or(|(listed, _)| *listed != folder) {
            self.listing = Some((folder.clone(), list(&folder, self.extensions)));
        }
        let entries = self.listing.iter().flat_map(|(_, entries)| entries);
        let is_complete = self.is_for_writing || entries.clone().any(|entry| entry.1 == name);
        let key = if is_complete { String::new() } else { search_key(&name) };
        let shown: Vec<_> = entries.filter(|entry| fit(&key, &entry.1).is_some()).collect();
        let height = if ui.ctx().content_rect().height() < 600.0 { 80.0 } else { 184.0 };
        let frame =
            egui::Frame::new().fill(crate::ui::widgets::theme::colors(ui).canvas).corner_radius(6).inner_margin(4);
        ui.allocate_ui(egui::vec2(ui.available_width(), height + 8.0), |ui| {
            frame.show(ui, |ui| {
                link_list(ui, &format!("Files in {}", folder.display()), shown.len(), 26.0, |ui, place| {
                    let (is_folder, entry) = shown[place];
                    let text = format!("{}  {entry}", if *is_folder { icon::FOLDER } else { icon::FILE_TEXT });
                    if list_row(ui, 26.0, *entry == name, &format!("Pick {entry}"), |ui| drop(ui.label(text))).clicked()
                    {
                        let path = if entry == ".." {
                            folder.parent().unwrap_or(&folder).to_owned()
                        } else {
                            folder.join(entry)
                        };
                        self.text = path.display().to_string();
                        if *is_folder {
                            let kept = if self.is_for_writing { &name } else { "" };
                            self.text = format!("{}{MAIN_SEPARATOR}{kept}", self.text.trim_end_matches(is_separator));
                        }
                    }
                });
            });
        });
    }
}

fn list(folder: &Path, extensions: &[&str]) -> Vec<(bool, String)> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten().filter_map(|entry| {
        let (path, name) = (entry.path(), entry.file_name().into_string().ok()?);
        let is_wanted =
            path.extension().is_some_and(|found| extensions.iter().any(|wanted| found.eq_ignore_ascii_case(wanted)));
        (!name.starts_with('.') && (is_wanted || path.is_dir())).then(|| (path.is_dir(), name))
    });
    let mut entries: Vec<_> = entries.chain(folder.parent().map(|_| (true, "..".to_owned()))).collect();
    entries.sort_by_cached_key(|(is_folder, name)| (!is_folder, name.to_lowercase()));
    entries
}
