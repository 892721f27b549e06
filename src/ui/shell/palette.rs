//! One box for commands, words and classes.

use crate::lexicon::{Finder, HierarchyKind};
use crate::text::{fit, search_key};
use crate::ui::dialogs::input;
use crate::ui::view::{Command, Form, Place, View};
use crate::ui::widgets::{Suggester, Suggestion};
use crate::ui::workspaces::TabLink;
use egui::Ui;
use std::sync::Arc;

const MOST_SUGGESTIONS: usize = 12;

// Ranks go on from those of `fit`. The lowest comes first.
/// A word or a class that was found by something other than its title, such as its reading.
const FOUND_OTHERWISE: u8 = 2;
const WORDS_IN_TITLE: u8 = 3;
const WORDS_IN_DETAIL: u8 = 4;

#[derive(Clone)]
enum Target {
    Run(Command),
    Go(Place),
}

pub struct Palette {
    /// The commands that can run now, and the tabs of all workspaces.
    commands: Arc<[Suggestion<Target>]>,
    query: String,
    suggester: Suggester<Target>,
}

impl Palette {
    pub fn new(commands: impl Iterator<Item = Command>, tabs: Vec<TabLink>, context: &egui::Context) -> Self {
        let mut suggestions = Vec::new();
        for command in commands.filter(|&command| command != Command::Palette) {
            let detail = format!("{}   {}", command.help(), command.shortcut_text(context));
            suggestions.push(Suggestion::new(Target::Run(command), command.label(), detail));
        }
        for tab in tabs {
            suggestions.push(Suggestion::new(Target::Go(tab.place), &tab.name, "Open this tab".into()));
        }
        Self { commands: suggestions.into(), query: String::new(), suggester: Suggester::default() }
    }
}

struct Ranked {
    rank: u8,
    suggestion: Suggestion<Target>,
}

fn suggest(commands: &[Suggestion<Target>], finder: &Finder, query: &str) -> Vec<Suggestion<Target>> {
    let key = search_key(query);
    let mut found = Vec::new();
    for command in commands {
        if let Some(rank) = command_rank(command, &key) {
            found.push(Ranked { rank, suggestion: command.clone() });
        }
    }
    if !key.is_empty() {
        for place in words_and_classes(finder, query) {
            let rank = fit(&key, &place.title).unwrap_or(FOUND_OTHERWISE);
            found.push(Ranked { rank, suggestion: place.map(Target::Go) });
        }
    }

    found.sort_by_key(|ranked| ranked.rank);
    found.into_iter().take(MOST_SUGGESTIONS).map(|ranked| ranked.suggestion).collect()
}

/// `None` if the command does not match.
fn command_rank(command: &Suggestion<Target>, key: &str) -> Option<u8> {
    let has_all_words = |text: &str| key.split_whitespace().all(|word| fit(word, text).is_some());
    if let Some(rank) = fit(key, &command.title) {
        Some(rank)
    } else if has_all_words(&command.title) {
        Some(WORDS_IN_TITLE)
    } else if has_all_words(&command.detail) {
        Some(WORDS_IN_DETAIL)
    } else {
        None
    }
}

fn words_and_classes(finder: &Finder, query: &str) -> Vec<Suggestion<Place>> {
    let mut places: Vec<_> = Suggestion::words(finder, query).into_iter().map(|word| word.map(Place::Word)).collect();
    for (hierarchy, noun) in [(HierarchyKind::Thesaurus, "class"), (HierarchyKind::Lattice, "concept")] {
        for mut class in Suggestion::classes(finder.lexicon.hierarchy(hierarchy), query) {
            class.detail = format!("{noun}  {}", class.detail);
            places.push(class.map(|id| Place::Class(hierarchy, id)));
        }
    }
    places
}

impl Form for Palette {
    fn title(&self) -> String {
        String::new()
    }

    fn width(&self) -> f32 {
        620.0
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        let field = input(ui, "Palette", &mut self.query, "Type a word, a class or a command");
        if !field.has_focus() {
            field.request_focus();
        }

        let enter = ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Enter));
        let commands = self.commands.clone();
        let suggest = move |finder: &Finder, query: &str| suggest(&commands, finder, query);
        let found = self.suggester.find(view, self.query.trim(), enter, suggest);

        match found.and_then(|found| self.suggester.show(ui, &found, enter)) {
            Some(Target::Run(command)) => view.run(command),
            Some(Target::Go(place)) => view.go(place),
            // Nothing typed here is worth keeping, so a click beside the palette closes it.
            None => return ui.input(|input| input.pointer.any_click()) && !ui.ui_contains_pointer(),
        }
        true
    }
}
