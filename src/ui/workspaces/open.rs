//! The workspaces as one: which is open, where it is, and the way to any place.

use super::history::{History, Visit};
use crate::import::SOURCES;
use crate::lexicon::{Lexicon, WordId};
use crate::ui::view::{Command, Descriptor, Menu, Place, TabPosition, Workspace, WorkspaceId};

/// What is on screen of one document.
pub struct Workspaces {
    all: Vec<Box<dyn Workspace>>,
    /// A position in `all`.
    current: usize,
    commands: Vec<Command>,
    pub history: History,
    pub is_sample: bool,
}

/// A tab as the palette lists it.
pub struct TabLink {
    /// Such as "Evaluate › Results".
    pub name: String,
    pub place: Place,
}

impl Default for Workspaces {
    fn default() -> Self {
        let all = super::all();
        let commands = all_commands(&all);
        Self { all, current: 0, commands, history: History::default(), is_sample: false }
    }
}

/// The fixed commands, with one for each workspace at the head of the View menu, and one for each source at that of Import.
fn all_commands(workspaces: &[Box<dyn Workspace>]) -> Vec<Command> {
    let mut commands = Vec::new();
    for menu in Menu::ALL {
        if menu == Menu::View {
            for (position, workspace) in workspaces.iter().enumerate() {
                commands.push(Command::ShowWorkspace { workspace: workspace.descriptor(), position });
            }
        }
        if menu == Menu::Import {
            commands.extend(SOURCES.iter().copied().map(Command::Import));
        }
        commands.extend(Command::FIXED.iter().filter(|command| command.menu() == menu));
    }
    commands
}

impl Workspaces {
    pub fn current(&self) -> &dyn Workspace {
        self.all[self.current].as_ref()
    }

    pub fn current_mut(&mut self) -> &mut dyn Workspace {
        self.all[self.current].as_mut()
    }

    pub fn current_id(&self) -> WorkspaceId {
        self.current().descriptor().id
    }

    pub fn descriptors(&self) -> impl Iterator<Item = &'static Descriptor> {
        self.all.iter().map(|workspace| workspace.descriptor())
    }

    /// Every command of the window, in the order of the menus.
    pub fn commands(&self) -> &[Command] {
        &self.commands
    }

    /// The word whose entry was last open, whichever workspace is open now.
    pub fn open_word(&self) -> Option<&WordId> {
        self.all.iter().find_map(|workspace| workspace.open_word())
    }

    pub fn all_tabs(&self) -> Vec<TabLink> {
        let mut links = Vec::new();
        for workspace in &self.all {
            let Some(tabs) = workspace.tabs() else { continue };
            let descriptor = workspace.descriptor();
            for (position, tab) in tabs.names().iter().enumerate() {
                let name = format!("{} › {tab}", descriptor.name);
                links.push(TabLink { name, place: Place::Tab(descriptor.id, TabPosition(position)) });
            }
        }
        links
    }

    /// The first tab comes after the last.
    pub fn next_tab(&self) -> Option<Place> {
        self.tab_ahead(1)
    }

    pub fn previous_tab(&self) -> Option<Place> {
        self.tab_ahead(self.current().tabs()?.names().len() - 1)
    }

    fn tab_ahead(&self, steps: usize) -> Option<Place> {
        let tabs = self.current().tabs()?;
        let TabPosition(open) = tabs.position();
        Some(Place::Tab(self.current_id(), TabPosition((open + steps) % tabs.names().len())))
    }

    /// Opens a tab of any workspace, and does not go there.
    pub fn open_tab(&mut self, workspace: WorkspaceId, tab: TabPosition) {
        if let Some(position) = self.position_of(workspace)
            && let Some(tabs) = self.all[position].tabs_mut()
        {
            tabs.open(tab);
        }
    }

    pub fn here(&self) -> Visit {
        let workspace = self.current();
        Visit {
            place: workspace.place().unwrap_or(Place::Workspace(self.current_id())),
            tab: workspace.tabs().map(|tabs| tabs.position()),
        }
    }

    /// Lets Back return to `before`, if the user is elsewhere now.
    pub fn note_move(&mut self, before: Visit) {
        if self.here() != before {
            self.history.leave(before);
        }
    }

    pub fn go_back(&mut self, lexicon: &Lexicon) {
        if let Some(visit) = self.history.back(self.here()) {
            self.return_to(visit, lexicon);
        }
    }

    pub fn go_forward(&mut self, lexicon: &Lexicon) {
        if let Some(visit) = self.history.forward(self.here()) {
            self.return_to(visit, lexicon);
        }
    }

    fn return_to(&mut self, visit: Visit, lexicon: &Lexicon) {
        self.arrive(visit.place, lexicon);
        if let Some(tab) = visit.tab {
            self.open_tab(self.current_id(), tab);
        }
    }

    /// Opens the place in the workspace that it belongs to.
    pub fn arrive(&mut self, place: Place, lexicon: &Lexicon) {
        let owner = match place {
            Place::Workspace(workspace) => self.position_of(workspace),
            Place::Tab(workspace, tab) => {
                self.open_tab(workspace, tab);
                self.position_of(workspace)
            }
            _ => self.offer(&place, lexicon),
        };

        // The preferences of another version can name a workspace that this one lacks.
        if let Some(owner) = owner {
            self.current = owner;
        }
    }

    /// Returns the position of the workspace that opened the place.
    fn offer(&mut self, place: &Place, lexicon: &Lexicon) -> Option<usize> {
        for (position, workspace) in self.all.iter_mut().enumerate() {
            if workspace.arrive(place, lexicon) {
                return Some(position);
            }
        }
        None
    }

    fn position_of(&self, id: WorkspaceId) -> Option<usize> {
        self.descriptors().position(|descriptor| descriptor.id == id)
    }
}
