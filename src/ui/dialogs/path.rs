//! Choosing a file by typing, from a list of its folder, or in the system's dialog.
//!
//! The system's dialog cannot be relied on: on Linux with no portal it just returns nothing.

use super::{focus_once, input};
use crate::document::Job;
use crate::formats::has_extension;
use crate::text::{fit, search_key};
use crate::ui::view::View;
use crate::ui::widgets::{Named, link_list, list_row, right_aligned, theme, weak};
use egui::Ui;
use egui_phosphor::regular as icon;
use std::path::{MAIN_SEPARATOR, Path, PathBuf, is_separator};
use std::time::{Duration, Instant};

pub const LEXICONS: &[&str] = &["ron"];

/// Nobody cancels a dialog faster than this, so there was none.
const SHORTEST_BROWSING: Duration = Duration::from_millis(700);

const ROW_HEIGHT: f32 = 26.0;
const PARENT: &str = "..";

/// The folder that was last listed.
struct Listing {
    folder: PathBuf,
    entries: Vec<Entry>,
}

struct Entry {
    name: String,
    is_folder: bool,
}

/// The system's dialog, while it is open.
struct Browsing {
    job: Job<Option<PathBuf>>,
    since: Instant,
}

pub struct PathField {
    pub name: String,
    pub text: String,
    /// Listed while nothing is typed.
    pub home: PathBuf,
    extensions: &'static [&'static str],
    is_for_writing: bool,
    listing: Option<Listing>,
    browsing: Option<Browsing>,
    has_no_system_dialog: bool,
    pub is_focused_once: bool,
}

impl PathField {
    pub fn to_read(name: &str, home: &Path, extensions: &'static [&'static str]) -> Self {
        Self {
            name: name.into(),
            text: String::new(),
            home: home.to_owned(),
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
        if text.is_empty() {
            return None;
        }
        if let Some(rest) = text.strip_prefix('~').and_then(|rest| rest.strip_prefix(is_separator))
            && let Some(home) = std::env::home_dir()
        {
            return Some(home.join(rest));
        }
        Some(self.home.join(text))
    }

    fn poll_browsing(&mut self) {
        let Some(Browsing { job, since }) = &self.browsing else { return };
        match job.poll() {
            None => return,
            Some(Ok(Some(path))) => self.text = path.display().to_string(),
            Some(Ok(None)) => self.has_no_system_dialog = since.elapsed() < SHORTEST_BROWSING,
            Some(Err(_)) => self.has_no_system_dialog = true,
        }
        self.browsing = None;
    }

    /// Returns whether the box has the focus.
    pub fn show(&mut self, ui: &mut Ui, view: &View, hint: &str) -> bool {
        self.poll_browsing();

        let row = ui.horizontal(|ui| {
            right_aligned(ui, |ui| {
                let button = ui
                    .add_enabled(self.browsing.is_none(), egui::Button::new("Browse…"))
                    .named(format!("Browse for {}", self.name));
                if button.clicked() {
                    self.browse(view);
                }
                let is_new = !self.is_focused_once;
                let field = input(ui, &self.name, &mut self.text, hint);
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
        self.browsing = Some(Browsing { job, since: Instant::now() });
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
        self.listing.take_if(|listing| listing.folder != folder);
        let listing = self.listing.get_or_insert_with(|| Listing::new(&folder, self.extensions));

        let is_complete = self.is_for_writing || listing.entries.iter().any(|entry| entry.name == name);
        let key = if is_complete { String::new() } else { search_key(&name) };
        let shown: Vec<&Entry> = listing.entries.iter().filter(|entry| fit(&key, &entry.name).is_some()).collect();

        let mut picked = None;
        let height = if ui.ctx().content_rect().height() < 600.0 { 80.0 } else { 184.0 };
        let frame = egui::Frame::new().fill(theme::colors(ui).canvas).corner_radius(6).inner_margin(4);
        ui.allocate_ui(egui::vec2(ui.available_width(), height + 8.0), |ui| {
            frame.show(ui, |ui| {
                link_list(ui, &format!("Files in {}", folder.display()), shown.len(), ROW_HEIGHT, |ui, place| {
                    if shown[place].show(ui, &name).clicked() {
                        picked = Some(shown[place]);
                    }
                });
            });
        });

        if let Some(entry) = picked {
            self.text = entry.text_in(&folder, if self.is_for_writing { &name } else { "" });
        }
    }
}

impl Entry {
    fn show(&self, ui: &mut Ui, typed_name: &str) -> egui::Response {
        let glyph = if self.is_folder { icon::FOLDER } else { icon::FILE_TEXT };
        list_row(ui, ROW_HEIGHT, self.name == typed_name, &format!("Pick {}", self.name), |ui| {
            ui.label(format!("{glyph}  {}", self.name));
        })
    }

    /// What the box holds once it is picked. `file_name` follows a folder.
    fn text_in(&self, folder: &Path, file_name: &str) -> String {
        let path =
            if self.name == PARENT { folder.parent().unwrap_or(folder).to_owned() } else { folder.join(&self.name) };
        let text = path.display().to_string();
        if self.is_folder {
            format!("{}{MAIN_SEPARATOR}{file_name}", text.trim_end_matches(is_separator))
        } else {
            text
        }
    }
}

impl Listing {
    /// A folder that cannot be read has no entries, since its name may be half typed.
    fn new(folder: &Path, extensions: &[&str]) -> Self {
        let mut entries = Vec::new();
        if folder.parent().is_some() {
            entries.push(Entry { name: PARENT.into(), is_folder: true });
        }
        for found in std::fs::read_dir(folder).into_iter().flatten().flatten() {
            let Ok(name) = found.file_name().into_string() else { continue };
            let path = found.path();
            let is_folder = path.is_dir();
            let is_wanted = is_folder || extensions.iter().any(|extension| has_extension(&path, extension));
            if is_wanted && !name.starts_with('.') {
                entries.push(Entry { name, is_folder });
            }
        }

        entries.sort_by_cached_key(|entry| (!entry.is_folder, entry.name.to_lowercase()));
        Self { folder: folder.to_owned(), entries }
    }
}
