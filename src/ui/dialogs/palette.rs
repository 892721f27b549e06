//! One box for commands, words and classes.

use super::{Form, input};
use crate::lexicon::Tree;
use crate::text::{fit, search_key};
use crate::ui::commands::Command;
use crate::ui::navigation::Place;
use crate::ui::view::View;
use crate::ui::widgets::{Suggestion, suggestion_list};
use egui::Ui;

const SHOWN: usize = 12;

#[derive(Clone)]
enum Target {
    Run(Command),
    Go(Place),
}

pub struct Palette {
    /// Those that can run now.
    commands: Vec<Command>,
    query: String,
    suggestions: Option<Vec<Suggestion<Target>>>,
    highlighted: usize,
}

impl Palette {
    pub fn new(mut commands: Vec<Command>) -> Self {
        commands.retain(|&command| command != Command::Palette);
        Self { commands, query: String::new(), suggestions: None, highlighted: 0 }
    }

    fn suggest(&self, context: &egui::Context, view: &View) -> Vec<Suggestion<Target>> {
        let key = search_key(self.query.trim());
        let commands = self.commands.iter().filter_map(|&command| {
            let rank = fit(&key, command.label()).or(fit(&key, command.help()).map(|_| 4))?;
            let detail = format!("{}   {}", command.help(), command.shortcut_text(context));
            Some((rank, Suggestion::new(Target::Run(command), command.label(), detail)))
        });
        let mut found: Vec<_> = commands.collect();
        if !key.is_empty() {
            let words = Suggestion::words(view.lexicon, &self.query).into_iter().map(|word| word.map(Place::Word));
            let classes = Suggestion::classes(view.lexicon.thesaurus(), &self.query)
                .into_iter()
                .map(|class| class.map(|id| Place::Class(Tree::Thesaurus, id)));
            let concepts = Suggestion::classes(&view.lexicon.lattice().concepts, &self.query)
                .into_iter()
                .map(|class| class.map(|id| Place::Class(Tree::Lattice, id)));
            found.extend(
                words
                    .chain(classes)
                    .chain(concepts)
                    .map(|place| (fit(&key, &place.title).unwrap_or(2), place.map(Target::Go))),
            );
        }
        found.sort_by_key(|found| found.0);
        found.into_iter().map(|found| found.1).take(SHOWN).collect()
    }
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
        if field.changed() || self.suggestions.is_none() {
            (self.suggestions, self.highlighted) = (Some(self.suggest(ui.ctx(), view)), 0);
        }
        if !field.has_focus() {
            field.request_focus();
        }
        let enter = ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Enter));
        match suggestion_list(ui, self.suggestions.as_deref().unwrap_or_default(), &mut self.highlighted, enter) {
            Some(Target::Run(command)) => view.run(command),
            Some(Target::Go(place)) => view.go(place),
            None => return ui.input(|input| input.pointer.any_click()) && !ui.ui_contains_pointer(),
        }
        true
    }
}
