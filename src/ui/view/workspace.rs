//! What a workspace must provide.

use super::{Command, Place, Tabs, View, WorkspaceId};
use crate::lexicon::{Decision, Lexicon, WordId};

/// How a workspace appears in the rail, the View menu, the palette and the help.
#[derive(Debug, PartialEq, Eq)]
pub struct Descriptor {
    pub id: WorkspaceId,
    pub name: &'static str,
    pub icon: &'static str,
    pub help: &'static str,
    /// The keys that mean something in this workspace only.
    pub keys: &'static [KeyHelp],
    /// Whether the user gives verdicts here. The help then lists the Review menu first.
    pub takes_verdicts: bool,
}

/// A line in the list of shortcuts.
#[derive(Debug, PartialEq, Eq)]
pub struct KeyHelp {
    pub keys: &'static str,
    pub label: &'static str,
    pub help: &'static str,
}

/// One page of the window. It also implements [`Commands`].
pub trait Workspace: RunsCommands {
    fn descriptor(&self) -> &'static Descriptor;

    fn show(&mut self, ui: &mut egui::Ui, view: &View);

    /// What is open, for Back to return to.
    fn place(&self) -> Option<Place>;

    /// Opens the place if it is one of this workspace's, and returns whether it is.
    fn arrive(&mut self, place: &Place, lexicon: &Lexicon) -> bool;

    fn tabs(&self) -> Option<&dyn Tabs> {
        None
    }

    fn tabs_mut(&mut self) -> Option<&mut dyn Tabs> {
        None
    }

    /// Brings up the details that a narrow window hides behind a graph.
    fn show_details(&mut self) {}

    /// The user has undone or redone this decision while the workspace was open.
    fn follow_undo(&mut self, _: Decision) {}

    /// The word whose entry is being edited.
    fn open_word(&self) -> Option<&WordId> {
        None
    }
}

/// The commands of a workspace. A command is offered exactly when it has an operation, so none can be offered and
/// then ignored.
pub trait Commands {
    type Operation;

    /// What the command would do now, or `None` if it does not apply.
    fn operation(&self, command: Command, view: &View) -> Option<Self::Operation>;

    fn perform(&mut self, operation: Self::Operation, view: &View, context: &egui::Context);
}

/// [`Commands`] without the type of the operations, so that all workspaces fit in one list.
pub trait RunsCommands {
    fn can_run(&self, command: Command, view: &View) -> bool;

    fn run(&mut self, command: Command, view: &View, context: &egui::Context);
}

impl<T: Commands> RunsCommands for T {
    fn can_run(&self, command: Command, view: &View) -> bool {
        self.operation(command, view).is_some()
    }

    fn run(&mut self, command: Command, view: &View, context: &egui::Context) {
        if let Some(operation) = self.operation(command, view) {
            self.perform(operation, view, context);
        }
    }
}
