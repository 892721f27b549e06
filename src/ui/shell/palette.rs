//! One box for commands, words and classes.

use crate::lexicon::{Finder, HierarchyKind};
use crate::text::{fit, search_key};
use crate::ui::dialogs::input;
use crate::ui::view::{Command, Form, Place, View};
use crate::ui::widgets::{Suggester, Suggestion};
use crate::ui::workspaces::TabLink;
use egui::Ui;
use std::sync::Arc;

const SHOWN: usize = 12;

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
        let commands = commands.filter(|&command| command != Command::Palette);
        let detail = |command: Command| format!("{}   {}", command.help(), command.shortcut_text(context));
        let commands = commands.map(|command| Suggestion::new(Target::Run(command), command.label(), detail(command)));
        let tabs = tabs
            .into_iter()
            .map(|TabLink { name, place }| Suggestion::new(Target::Go(place), &name, "Open this tab".into()));
        let commands = commands.chain(tabs).collect();
        Self { commands, query: String::new(), suggester: Suggester::default() }
    }
}

fn suggest(commands: &[Suggestion<Target>], finder: &Finder, query: &str) -> Vec<Suggestion<Target>> {
    let key = search_key(query);
    let commands = commands.iter().filter_map(|command| {
        let has_words = |text: &str| key.split_whitespace().all(|word| fit(word, text).is_some());
        let by_words =
            || [&command.title, &command.detail].into_iter().zip(3..).find(|pair| has_words(pair.0)).map(|pair| pair.1);
        Some((fit(&key, &command.title).or_else(by_words)?, command.clone()))
    });
    let mut found: Vec<_> = commands.collect();
    if !key.is_empty() {
        let words = Suggestion::words(finder, query).into_iter().map(|word| word.map(Place::Word));
        let classes = [(HierarchyKind::Thesaurus, "class"), (HierarchyKind::Lattice, "concept")].into_iter().flat_map(
            |(tree, kind)| {
                Suggestion::classes(finder.lexicon.hierarchy(tree), query).into_iter().map(move |class| {
                    Suggestion { detail: format!("{kind}  {}", class.detail), ..class }.map(|id| Place::Class(tree, id))
                })
            },
        );
        found.extend(words.chain(classes).map(|place| (fit(&key, &place.title).unwrap_or(2), place.map(Target::Go))));
    }
    found.sort_by_key(|found| found.0);
    found.into_iter().map(|found| found.1).take(SHOWN).collect()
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
            None => return ui.input(|input| input.pointer.any_click()) && !ui.ui_contains_pointer(),
        }
        true
    }
}
