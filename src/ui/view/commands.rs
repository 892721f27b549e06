//! The one list of commands. It feeds the menus, the shortcuts, the palette and the help.

use super::Descriptor;
use crate::import::{ImportSource, dictionary};
use crate::lexicon::Step;
use egui::{Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Menu {
    File,
    Import,
    Edit,
    Sense,
    View,
    Review,
    Help,
}

impl Menu {
    pub const ALL: [Self; 7] =
        [Self::File, Self::Import, Self::Edit, Self::Sense, Self::View, Self::Review, Self::Help];

    pub fn name(self) -> &'static str {
        match self {
            Self::File => "File",
            Self::Import => "Import",
            Self::Edit => "Edit",
            Self::Sense => "Sense",
            Self::View => "View",
            Self::Review => "Review",
            Self::Help => "Help",
        }
    }
}

const PLAIN: Modifiers = Modifiers::NONE;
const CTRL: Modifiers = Modifiers::COMMAND;
const SHIFT: Modifiers = Modifiers::SHIFT;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);
const ALT: Modifiers = Modifiers::ALT;
const ALT_SHIFT: Modifiers = Modifiers::ALT.plus(Modifiers::SHIFT);

/// Ctrl and a digit, for the first nine workspaces.
fn workspace_shortcuts(position: usize) -> &'static [KeyboardShortcut] {
    const SHORTCUTS: &[KeyboardShortcut] = &[
        KeyboardShortcut::new(CTRL, Key::Num1),
        KeyboardShortcut::new(CTRL, Key::Num2),
        KeyboardShortcut::new(CTRL, Key::Num3),
        KeyboardShortcut::new(CTRL, Key::Num4),
        KeyboardShortcut::new(CTRL, Key::Num5),
        KeyboardShortcut::new(CTRL, Key::Num6),
        KeyboardShortcut::new(CTRL, Key::Num7),
        KeyboardShortcut::new(CTRL, Key::Num8),
        KeyboardShortcut::new(CTRL, Key::Num9),
    ];
    match SHORTCUTS.get(position) {
        Some(shortcut) => std::slice::from_ref(shortcut),
        None => &[],
    }
}

fn import_shortcuts(source: &ImportSource) -> &'static [KeyboardShortcut] {
    if *source == dictionary::SOURCE { const { &[KeyboardShortcut::new(CTRL, Key::I)] } } else { &[] }
}

/// Declares `Command` from a table, menu by menu. A line is: variant, label, shortcuts, help.
macro_rules! commands {
    ($($menu:ident { $($command:ident $label:literal [$($modifiers:ident $key:ident),*] $help:literal,)* })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Command {
            /// The position is that in the rail, and gives the shortcut.
            ShowWorkspace { workspace: &'static Descriptor, position: usize },
            Import(&'static ImportSource),
            $($($command,)*)*
        }

        impl Command {
            /// All but those that show a workspace or import from a source.
            pub const FIXED: &[Self] = &[$($(Self::$command,)*)*];

            pub fn menu(self) -> Menu {
                match self {
                    Self::ShowWorkspace { .. } => Menu::View,
                    Self::Import(_) => Menu::Import,
                    $($(Self::$command => Menu::$menu,)*)*
                }
            }

            pub fn label(self) -> &'static str {
                match self {
                    Self::ShowWorkspace { workspace, .. } => workspace.name,
                    Self::Import(source) => source.label,
                    $($(Self::$command => $label,)*)*
                }
            }

            pub fn help(self) -> &'static str {
                match self {
                    Self::ShowWorkspace { workspace, .. } => workspace.help,
                    Self::Import(source) => source.help,
                    $($(Self::$command => $help,)*)*
                }
            }

            pub fn shortcuts(self) -> &'static [KeyboardShortcut] {
                match self {
                    Self::ShowWorkspace { position, .. } => workspace_shortcuts(position),
                    Self::Import(source) => import_shortcuts(source),
                    $($(Self::$command => const { &[$(KeyboardShortcut::new($modifiers, Key::$key)),*] },)*)*
                }
            }
        }
    };
}

commands! {
    File {
        New "New lexicon…" [] "Start an empty lexicon",
        Open "Open…" [CTRL O] "Open a lexicon, or any file that can be imported",
        OpenEnglishSample "Open the English sample" [] "Open the built-in sample of English verbs",
        OpenJapaneseSample "Open the Japanese sample" [] "Open the built-in sample of Japanese verbs, with translations",
        Close "Close the lexicon" [] "Go back to the start page",
        Save "Save" [CTRL S] "Save the lexicon",
        SaveAs "Save as…" [CTRL_SHIFT S] "Save the lexicon under another name",
        Merge "Merge a colleague's copy…" [] "Bring their edits into this lexicon. Conflicts are settled in Problems",
        Export "Export…" [CTRL E] "Write the flat dictionary, the verdicts or the thesaurus as a table",
        Publish "Publish a dictionary…" [] "Write the lexicon as a web page, to put online or to print",
        Quit "Quit" [CTRL Q] "Close Framewright",
    }
    Import {
        ImportThesaurus "Import a thesaurus…" [] "Replace this lexicon's classes and nouns",
        AddWordnetNouns "Add a wordnet's nouns…" [] "Add its noun classes to this lexicon's thesaurus",
        LoadWordnet "Load a wordnet for look-ups…" [] "Look up unknown nouns in it, and leave the lexicon as it is",
        AddCorpus "Add a corpus…" [] "Show a treebank's sentences and nouns in each entry, and let it propose frames",
        Corpora "Corpora…" [] "See the corpora of this lexicon, and locate or remove one",
        MatchMarkers "The corpus's markers…" [] "See and correct which markers of the lexicon stand for those of its corpora",
        ImportCorpus "Import a corpus for Trees…" [] "Read uses of verbs to learn case-frame trees from",
        ImportUses "Import test uses…" [] "Add uses with their right translations",
        ImportVerdicts "Import verdicts…" [] "Apply a table of verdicts",
    }
    Edit {
        Undo "Undo" [CTRL Z] "Undo the last edit",
        Redo "Redo" [CTRL_SHIFT Z, CTRL Y] "Redo the last undone edit",
        History "History of edits…" [CTRL H, CTRL_SHIFT H] "See every edit since the lexicon was opened, and go back to any",
        Find "Find" [CTRL F] "Go to the search box",
        NewWord "New word…" [CTRL N] "Add a word to the lexicon",
        NewSense "New sense" [CTRL_SHIFT N] "Add a sense to the open word",
        BulkEdit "Edit all that were found…" [CTRL B] "Change one field of all the frames that a query found, or that the table lists",
        FillDown "Fill down" [CTRL D] "Copy the first selected row of the table into the others",
        Replace "Find and replace…" [CTRL R] "Replace text in the cells of the table, with a preview",
        Settings "Lexicon settings…" [CTRL Comma] "Edit the title, your name and the language's rules",
        Fields "Fields, roles and markers…" [] "Define fields of your own with closed lists, and rename a role or a marker everywhere",
        NewClass "New class or concept" [PLAIN Insert] "Add one below the open one, in the thesaurus or the lattice",
        NewRoot "New root or domain" [] "Add a class or a concept that has no parent",
        RenameClass "Rename the node" [PLAIN F2] "Rename the open class or concept where it stands in the graph",
        MoveClass "Move the node under…" [PLAIN M] "Give it another parent. Or drag it onto that one",
        AddParent "Add a parent…" [SHIFT M] "Give it one more parent. Or drag it onto that one with Ctrl",
        RemoveParent "Remove a parent" [PLAIN U] "Delete the edge from a parent of the open class or concept",
        MergeClass "Merge the node into…" [PLAIN J] "Another takes over all that it has. Or drag it onto that one with Shift",
        AttachSense "Attach a sense…" [PLAIN W] "Attach a sense of a word to the open concept. Or drag the sense onto it",
        DeleteClass "Delete the node or edge" [PLAIN Delete] "Delete the selected edge, or else the open node. Whatever is below a node or names it moves up to its parent",
    }
    Sense {
        MarkDraft "Mark as draft" [CTRL_SHIFT D] "Give the open sense the status draft",
        MarkChecked "Mark as checked" [CTRL_SHIFT K] "Give the open sense the status checked",
        MarkApproved "Approve" [CTRL_SHIFT A] "Approve the open sense. Changing it makes it a draft again",
        ClearStatus "Take the status off" [] "Leave the open sense with no status",
        Comment "Comment" [CTRL M] "Write a dated comment on the open sense, under your name",
        MoveSenseUp "Move the sense up" [ALT_SHIFT ArrowUp] "Put the open sense before the one above it",
        MoveSenseDown "Move the sense down" [ALT_SHIFT ArrowDown] "Put the open sense after the one below it",
        SplitSense "Split the sense…" [] "Make two senses of the open one, and divide its values between them",
        MergeSenses "Merge another sense in…" [] "Let the open sense take over all that another of its word has",
        ShowProgress "Progress" [CTRL_SHIFT P] "See how many senses are approved, what they lack, and the latest comments",
    }
    View {
        NextTab "Next tab" [CTRL Tab, CTRL PageDown] "Go to the next tab of this workspace",
        PreviousTab "Previous tab" [CTRL_SHIFT Tab, CTRL PageUp] "Go to the tab before",
        FocusPage "Into the page" [PLAIN F6] "Put the keyboard on the first control of the open entry or card",
        FocusMenus "To the menus" [PLAIN F10] "Put the keyboard on the menu bar",
        ToggleList "List beside the graph" [PLAIN F7] "Show the list to the left of the graph, or put it away",
        ToggleDetails "Details beside the graph or table" [PLAIN F8] "Show the details to the right of the graph or the table, or put them away",
        ShowInLattice "Show in the lattice" [CTRL L] "Light up the open word, and list its neighbours in the other language",
        ShowPicture "Picture of the verb" [CTRL G] "Draw the open word with its alternations, candidates and concepts, or go back to its entry",
        Back "Back" [ALT ArrowLeft] "Go back to where you were",
        Forward "Forward" [ALT ArrowRight] "Go forward again",
        Next "Next in the list" [PLAIN ArrowDown] "Select the next item",
        Previous "Previous in the list" [PLAIN ArrowUp] "Select the previous item",
        Palette "Search or command…" [CTRL K] "Find a word, a class or a command",
        ZoomIn "Zoom in" [CTRL Plus, CTRL Equals] "Make everything larger",
        ZoomOut "Zoom out" [CTRL Minus] "Make everything smaller",
        ZoomReset "Actual size" [CTRL Num0] "Go back to 100%",
        ToggleTheme "Light or dark" [] "Switch between the light and the dark theme",
    }
    Review {
        Accept "OK" [PLAIN A] "Accept it: a genuine alternation, or a right case frame",
        Quirk "Quirk" [PLAIN Q] "Valid, but an artefact of the dictionary, such as an optional adjunct",
        Remap "Remap" [PLAIN X] "The frames alternate, but the slots map another way",
        TurnRound "Turn round" [PLAIN D] "Change the direction: make the derived frame the base",
        Reject "None" [PLAIN N] "Reject it: no alternation, or a wrong case frame",
        Skip "Skip" [PLAIN S] "Leave it for later",
        TakeBack "Take back" [PLAIN T] "Remove your verdict, and unfold the frame",
        EditEntry "Edit the entry" [PLAIN E] "Open the derived frame in the Lexicon workspace",
        Pick "Pick" [PLAIN Space] "Pick or unpick this candidate, to judge several at once",
        PickAll "Pick all" [CTRL A] "Pick all that the queue lists",
        Prune "Prune to a leaf" [PLAIN P] "Cut a case-frame tree below the open node",
        Relabel "Relabel the leaf" [PLAIN R] "Choose another class for the open leaf of a case-frame tree",
        DrawSample "Draw a sample…" [] "Draw candidates at random to evaluate",
        SampleQueue "Sample the queue…" [] "Draw an evaluation sample from all that the queue lists, as it is filtered",
        ChangeAnnotator "Label as another annotator" [] "Label the open evaluation sample under another name",
        ExportResults "Export the results…" [] "Save the tables of the open evaluation sample as CSV, Markdown or LaTeX",
        FoldBest "Fold the best candidates…" [] "Fold the best candidate for each frame, marked as unreviewed",
    }
    Help {
        Shortcuts "Keyboard shortcuts" [PLAIN F1] "List all shortcuts",
        Guide "Guide for newcomers" [] "Go through a verdict, an override and the lattice, on the English sample",
        About "About" [] "Version, licence and sources",
    }
}

impl Command {
    /// Whether a menu draws a line above it.
    pub fn starts_group(self) -> bool {
        use Command::*;
        matches!(
            self,
            Save | ImportThesaurus
                | AddCorpus
                | ImportCorpus
                | Export
                | Quit
                | Find
                | Settings
                | NewClass
                | MoveSenseUp
                | ShowProgress
                | NextTab
                | Prune
                | Back
                | ZoomIn
                | TakeBack
                | Pick
                | DrawSample
        )
    }

    /// Whether it edits the open class or concept. Other views may use the same plain keys.
    pub fn edits_hierarchy(self) -> bool {
        use Command::*;
        matches!(
            self,
            NewClass | RenameClass | MoveClass | AddParent | RemoveParent | MergeClass | AttachSense | DeleteClass
        )
    }

    /// Which way it moves through a list.
    pub fn step(self) -> Option<Step> {
        match self {
            Self::Next => Some(Step::Down),
            Self::Previous => Some(Step::Up),
            _ => None,
        }
    }

    /// Empty if it has no shortcut.
    pub fn shortcut_text(self, context: &egui::Context) -> String {
        let is_mac = context.os() == egui::os::OperatingSystem::Mac;
        match self.shortcuts().iter().find(|shortcut| !(is_mac && is_reserved_on_mac(shortcut))) {
            Some(shortcut) => context.format_shortcut(shortcut),
            None => String::new(),
        }
    }
}

/// A Mac keeps Cmd+H and Cmd+Tab for itself.
fn is_reserved_on_mac(shortcut: &KeyboardShortcut) -> bool {
    shortcut.logical_key == Key::Tab || *shortcut == KeyboardShortcut::new(CTRL, Key::H)
}
