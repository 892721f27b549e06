//! The real widgets, driven by clicks and keys. A test reads as start state, input, expected state.

mod commands;
mod corpus;
mod entry;
mod evaluate;
mod exchange;
mod files;
mod graph;
mod hierarchy;
mod induced;
mod keyboard;
mod legibility;
mod lexicon;
mod lift;
mod picture;
mod problems;
mod publish;
mod review;
mod sentences;
mod shell;
mod start;
mod table;
mod translate;
mod trees;
mod verb_classes;

use crate::document::LexiconFile;
use crate::lexicon::{Frame, Lexicon};
use crate::ui::shell::Editor;
use crate::ui::view::{BuiltInSample, Command, Place, Preferences};
use crate::ui::workspaces::Workspaces;
use egui::{Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use std::path::PathBuf;

struct Window {
    harness: Harness<'static, Option<Editor>>,
    folder: tempfile::TempDir,
}

impl Window {
    /// Opens the lexicon from `lexicon.ron` in a new folder.
    fn open(lexicon: &Lexicon) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("lexicon.ron");
        LexiconFile::create(&path, lexicon).unwrap();
        Self::start(folder, Some(path), Preferences::default())
    }

    /// With no file, it shows the start page.
    fn start(folder: tempfile::TempDir, path: Option<PathBuf>, preferences: Preferences) -> Self {
        let show = move |ui: &mut egui::Ui, editor: &mut Option<Editor>| {
            let opened = || path.as_ref().map(|path| LexiconFile::open(path).unwrap());
            editor.get_or_insert_with(|| Editor::new(ui.ctx(), preferences.clone(), opened())).show(ui);
        };
        let mut window =
            Self { harness: Harness::builder().with_size([1440.0, 1400.0]).build_ui_state(show, None), folder };
        let samples = window.path("samples");
        window.harness.state_mut().as_mut().unwrap().keep_samples_in(samples);
        window.settle();
        window
    }

    fn editor(&self) -> &Editor {
        self.harness.state().as_ref().unwrap()
    }

    fn go(&mut self, place: Place) -> &mut Self {
        self.harness.state_mut().as_mut().unwrap().go(place);
        self.settle()
    }

    fn lexicon(&self) -> &Lexicon {
        self.editor().document.lexicon()
    }

    fn frame(&self, id: &str) -> Frame {
        self.lexicon().frame(&id.into()).unwrap()
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Draws frames until no job is running and none starts.
    fn settle(&mut self) -> &mut Self {
        loop {
            let before = self.editor().jobs_done();
            self.harness.run_steps(3);
            if before.is_some() && before == self.editor().jobs_done() {
                return self;
            }
            std::thread::sleep(std::time::Duration::from_millis(2));
        }
    }

    #[track_caller]
    fn click(&mut self, name: &str) -> &mut Self {
        // A dialog is drawn last, and a field comes after the label of the same name.
        let Some(node) = self.harness.query_all_by_label(name).last() else { panic!("nothing is called “{name}”") };
        node.click();
        self.settle()
    }

    fn press(&mut self, key: Key) -> &mut Self {
        self.harness.key_press(key);
        self.settle()
    }

    fn ctrl(&mut self, key: Key) -> &mut Self {
        self.harness.key_press_modifiers(Modifiers::COMMAND, key);
        self.settle()
    }

    fn alt(&mut self, key: Key) -> &mut Self {
        self.harness.key_press_modifiers(Modifiers::ALT, key);
        self.settle()
    }

    /// Presses Tab until the control of this name has the focus.
    #[track_caller]
    fn tab_to(&mut self, name: &str) -> &mut Self {
        for _ in 0..60 {
            if self.harness.query_all_by_label(name).any(|node| node.is_focused()) {
                return self;
            }
            self.press(Key::Tab);
        }
        panic!("Tab does not reach “{name}”")
    }

    fn write(&mut self, text: &str) -> &mut Self {
        self.harness.event(egui::Event::Text(text.into()));
        self.settle()
    }

    /// Replaces the text of a box.
    #[track_caller]
    fn fill(&mut self, name: &str, text: &str) -> &mut Self {
        self.click(name).ctrl(Key::A).write(text)
    }

    /// Adds a value to a list, and leaves the box.
    #[track_caller]
    fn add(&mut self, list: &str, text: &str) -> &mut Self {
        self.click(&format!("Add to {list}")).write(text).press(Key::Enter).press(Key::Escape)
    }

    fn command(&mut self, name: &str) -> &mut Self {
        self.ctrl(Key::K).write(name).press(Key::Enter)
    }

    /// The text in a box.
    #[track_caller]
    fn text_of(&self, name: &str) -> String {
        self.harness.get_by_label(name).value().unwrap()
    }

    /// Saves the lexicon, and opens its file in a new window.
    fn reopened(mut self) -> Self {
        self.ctrl(Key::S);
        let path = self.path("lexicon.ron");
        let Self { harness, folder } = self;
        drop(harness);
        Self::start(folder, Some(path), Preferences::default())
    }

    /// Drops a file of its folder on the window.
    fn drop_file(&mut self, name: &str) -> &mut Self {
        let file = std::sync::Arc::new(Dropped(self.path(name)));
        self.harness.input_mut().dropped_files.push(file);
        self.settle()
    }

    fn shows(&self, text: &str) -> bool {
        self.harness.query_all_by_label_contains(text).next().is_some()
    }
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &std::path::Path {
        &self.0
    }
    fn bytes(&self) -> Result<Vec<u8>, String> {
        unreachable!("the editor reads by path")
    }
}

/// Every workspace and every tab.
fn all_pages() -> Vec<Place> {
    let workspaces = Workspaces::default();
    let tabs = workspaces.all_tabs().into_iter().map(|tab| tab.place);
    workspaces.descriptors().map(|workspace| Place::Workspace(workspace.id)).chain(tabs).collect()
}

fn all_commands() -> Vec<Command> {
    Workspaces::default().commands().to_vec()
}

/// On the Japanese sample.
fn first_run() -> Window {
    let mut window = start_page();
    window.harness.state_mut().as_mut().unwrap().open_sample(BuiltInSample::Japanese);
    window.settle();
    window
}

fn start_page() -> Window {
    Window::start(tempfile::tempdir().unwrap(), None, Preferences::default())
}
