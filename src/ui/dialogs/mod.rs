//! Modal dialogs. They stack, so that an error can stand over the dialog that led to it.

mod alternation;
mod bulk;
mod columns;
mod draw;
mod fold;
mod help;
mod history;
mod import;
mod new;
mod palette;
mod path;
mod settings;
mod write;

use super::commands::Command;
use super::editor::Editor;
use super::files::{FileAction, Leave};
use super::theme;
use super::view::{Action, View};
use super::widgets::{bold, follow_focus, is_cancelled_by_key, primary_button, right_aligned, scroll_by_keys};
use crate::formats::has_extension;
use crate::formats::report::Markup;
use crate::lexicon::{Frame, Sample};
use crate::report_table::ReportTable;
use egui::{Key, Modifiers, Ui};
use std::path::{Path, PathBuf};

pub use columns::ChooseColumns;

/// The content of a dialog.
pub trait Form {
    fn title(&self) -> String;

    /// Returns whether the dialog is finished.
    fn show(&mut self, ui: &mut Ui, view: &View) -> bool;

    fn width(&self) -> f32 {
        520.0
    }

    /// A file was dropped on the window. Returns whether the dialog took it.
    fn take_file(&mut self, _: &Path) -> bool {
        false
    }
}

pub enum Dialog {
    Message(String, String),
    /// With the name of the document.
    Unsaved(String, Leave),
    ChangedElsewhere(PathBuf, Option<Leave>),
    Form(Box<dyn Form>),
}

impl Dialog {
    pub fn message(title: &str, text: impl ToString) -> Self {
        Self::Message(title.to_owned(), text.to_string())
    }

    pub fn form(form: impl Form + 'static) -> Self {
        Self::Form(Box::new(form))
    }

    pub fn add_alternation(view: &View, base: &Frame) -> Self {
        Self::form(alternation::AddAlternation::new(view, base))
    }

    pub fn save_as(editor: &Editor, then: Option<Leave>) -> Self {
        Self::form(write::WriteFile::save_as(suggested_path(editor), then))
    }

    pub fn save_text(view: &View, name: &str, extension: &str, text: String) -> Self {
        Self::form(write::WriteFile::text(&whole_path(view).with_file_name(name).with_extension(extension), text))
    }

    pub fn export_tables(view: &View, name: &str, tables: Vec<ReportTable>, markup: Markup) -> Self {
        Self::form(write::WriteFile::results(&whole_path(view).with_file_name(name), tables, markup))
    }

    pub fn export_sheet(view: &View, sample: &Sample) -> Self {
        Self::form(write::WriteFile::sheet(&whole_path(view).with_file_name("sheet.csv"), sample.clone()))
    }

    pub fn import_sheet(view: &View, sample: &Sample) -> Self {
        Self::form(import::ReadFiles::sheet(&whole_path(view).with_file_name(""), sample.clone()))
    }

    /// The dialog that a command opens, if it opens one.
    pub fn for_command(command: Command, editor: &Editor, context: &egui::Context) -> Option<Self> {
        let folder = || suggested_path(editor).with_file_name("");
        Some(match command {
            Command::New => Self::form(new::NewLexicon::default()),
            Command::Open => Self::form(import::ReadFiles::open(&folder(), &editor.preferences.recent)),
            Command::SaveAs => Self::save_as(editor, None),
            Command::Import => Self::form(import::ReadFiles::dictionary(&folder())),
            Command::ImportThesaurus => Self::form(import::ReadFiles::thesaurus(&folder())),
            Command::ImportVerdicts => Self::form(import::ReadFiles::verdicts(&folder())),
            Command::ImportCorpus => Self::form(import::ReadFiles::corpus(&folder())),
            Command::LoadClauses => Self::form(import::ReadFiles::clauses(&folder())),
            Command::ImportVerbnet | Command::ImportLift | Command::Merge => {
                Self::form(import::ReadFiles::exchange(command, &folder()))
            }
            Command::ImportUses => Self::form(import::ReadFiles::uses(&folder())),
            Command::ImportWordnet | Command::AddWordnetNouns | Command::LoadWordnet => {
                Self::form(import::ReadFiles::wordnet(command, &folder()))
            }
            Command::Export => Self::form(write::WriteFile::export(&suggested_path(editor))),
            Command::NewWord => Self::form(new::NewWord::after(editor.workspaces.lexicon.word().cloned())),
            Command::Settings => Self::form(settings::SettingsForm::new(
                editor.document.lexicon().settings(),
                &editor.preferences.annotator,
            )),
            Command::BulkEdit => editor
                .workspaces
                .lexicon
                .hits()
                .map(|(query, hits)| Self::form(bulk::BulkEdit::new(query, hits.clone())))?,
            Command::DrawSample => Self::form(draw::DrawSample::new(editor.document.lexicon())),
            Command::FoldBest => Self::form(fold::FoldBest::default()),
            Command::Palette => Self::form(palette::Palette::new(
                Command::ALL.iter().copied().filter(|&command| editor.can_run(command)),
                editor.workspaces.all_tabs(),
                context,
            )),
            Command::Shortcuts => Self::form(help::Shortcuts(editor.workspaces.current)),
            Command::History => Self::form(history::EditHistory::new(&editor.document)),
            Command::About => Self::form(help::About),
            _ => return None,
        })
    }

    /// Offers a dropped file to the open dialog.
    pub fn takes_file(editor: &mut Editor, path: &Path) -> bool {
        if let Some(Self::Form(form)) = editor.dialogs.last_mut() { form.take_file(path) } else { false }
    }

    /// A dropped file or folder goes to the open dialog, or else starts the import that suits it.
    pub fn drop_table(editor: &mut Editor, path: &Path) {
        if !Self::takes_file(editor, path) {
            let folder = path.with_file_name("");
            let mut form = match () {
                () if path.join("data.noun").is_file() => import::ReadFiles::wordnet(Command::ImportWordnet, &folder),
                () if path.is_dir() || has_extension(path, "xml") => {
                    import::ReadFiles::exchange(Command::ImportVerbnet, &folder)
                }
                () if has_extension(path, "arff") || has_extension(path, "conllu") => {
                    import::ReadFiles::corpus(&folder)
                }
                () => import::ReadFiles::dictionary(&folder),
            };
            form.take_file(path);
            editor.dialogs.push(Self::form(form));
        }
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let title = match self {
            Self::Message(title, _) => title.clone(),
            Self::Unsaved(name, _) => format!("Save your work on {name}?"),
            Self::ChangedElsewhere(..) => "The file has changed on disk".into(),
            Self::Form(form) => form.title(),
        };
        let width = if let Self::Form(form) = self { form.width() } else { 560.0 };
        ui.set_width(width.min(ui.ctx().content_rect().width() - 64.0));
        if !title.is_empty() {
            ui.label(bold(title).size(17.0));
            ui.add_space(4.0);
        }
        let file = |action| view.act(Action::File(action));
        match self {
            Self::Form(form) => form.show(ui, view),
            Self::Message(_, text) => {
                body(ui, |ui| drop(ui.add(egui::Label::new(text.as_str()).selectable(true))));
                buttons(ui, &["Close"], true).is_some()
            }
            Self::Unsaved(_, leave) => {
                ui.label("It has changes that are not in any file.");
                let pressed = buttons(ui, &["Save", CANCEL, "Discard"], true);
                match pressed {
                    Some("Save") => file(FileAction::Save { then: Some(leave.clone()) }),
                    Some("Discard") => file(FileAction::Discard(leave.clone())),
                    _ => {}
                }
                pressed.is_some()
            }
            Self::ChangedElsewhere(path, then) => {
                ui.label(format!(
                    "Another program has changed {} since you opened it. Saving over it would lose those changes.",
                    path.display()
                ));
                let pressed = buttons(ui, &["Save under another name…", CANCEL, "Overwrite"], true);
                match pressed {
                    Some("Overwrite") => file(FileAction::SaveAs { path: path.clone(), then: then.clone() }),
                    Some(CANCEL) | None => {}
                    Some(_) => {
                        view.act(Action::Show(Self::form(write::WriteFile::save_as(path.clone(), then.clone()))))
                    }
                }
                pressed.is_some()
            }
        }
    }
}

fn suggested_path(editor: &Editor) -> PathBuf {
    whole_path(&View::new(&editor.document, &editor.preferences, &editor.runner))
}

fn whole_path(view: &View) -> PathBuf {
    std::path::absolute(&view.path).unwrap_or_else(|_| view.path.clone())
}

pub fn show_top(dialogs: &mut Vec<Dialog>, context: &egui::Context, view: &View) {
    let depth = dialogs.len();
    let Some(dialog) = dialogs.last_mut() else { return };
    let id = egui::Id::new(("dialog", depth));
    // Anchored at the top, so that a dialog does not jump as its list grows and shrinks.
    let area = egui::Modal::default_area(id).anchor(egui::Align2::CENTER_TOP, [0.0, top_margin(context)]);
    let was_popup_open = egui::Popup::is_any_open(context);
    let modal = egui::Modal::new(id).area(area).frame(theme::dialog(context)).show(context, |ui| dialog.show(ui, view));
    // A click beside a dialog does not close it, since that would throw away what was typed.
    if modal.inner || (!was_popup_open && is_cancelled_by_key(context)) {
        dialogs.pop();
        context.request_repaint();
    }
}

fn top_margin(context: &egui::Context) -> f32 {
    ((context.content_rect().height() - 480.0) * 0.25).clamp(12.0, 110.0)
}

/// The part of a dialog that scrolls when the window is low.
pub fn body(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    let tallest = ui.ctx().content_rect().height() - 2.0 * top_margin(ui.ctx()) - 120.0;
    ui.allocate_ui(egui::vec2(ui.available_width(), tallest), |ui| {
        egui::ScrollArea::vertical().auto_shrink([false, true]).show(ui, |ui| {
            contents(ui);
            follow_focus(ui);
            scroll_by_keys(ui, true);
        });
    });
}

const CANCEL: &str = "Cancel";

/// The row of buttons. The first is the main one, which Enter presses unless another button has the focus.
pub fn buttons(ui: &mut Ui, labels: &[&'static str], is_ready: bool) -> Option<&'static str> {
    ui.add_space(8.0);
    let mut pressed = None;
    ui.horizontal(|ui| {
        right_aligned(ui, |ui| {
            for (place, &label) in labels.iter().enumerate() {
                let button = if place == 0 { primary_button(ui, label) } else { egui::Button::new(label) };
                if ui.add_enabled(is_ready || place > 0, button.min_size(egui::vec2(0.0, 28.0))).clicked() {
                    pressed = Some(label);
                }
            }
        });
    });
    let is_free = ui.memory(|memory| memory.focused().is_none());
    pressed.or((is_ready && is_free && ui.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Enter)))
        .then(|| labels[0]))
}

/// A main button and Cancel. Runs `confirm` for the first, and returns whether either was pressed.
fn confirm_or_cancel(ui: &mut Ui, label: &'static str, is_ready: bool, confirm: impl FnOnce()) -> bool {
    buttons(ui, &[label, CANCEL], is_ready).inspect(|&pressed| (pressed == label).then(confirm).unwrap_or(())).is_some()
}

/// A text box with a frame, for dialogs.
fn input(ui: &mut Ui, name: &str, text: &mut String, hint: &str) -> egui::Response {
    use super::widgets::Named;
    let edit =
        egui::TextEdit::singleline(text).id_salt(name).hint_text(hint.to_owned()).margin(egui::Margin::symmetric(7, 3));
    ui.add(edit.desired_width(ui.available_width())).named(name)
}

/// Puts the focus in a box once, when its dialog has come up.
fn focus_once(response: &egui::Response, is_done: &mut bool) {
    if !*is_done {
        *is_done = response.has_focus();
        response.request_focus();
    }
}
