//! The table that chooses the action of a compound, and the compounds that are blocked.

use crate::lexicon::{ActionRule, Edit, HierarchyKind, Lattice, Participant, Step};
use crate::ui::view::View;
use crate::ui::widgets::{
    Chip, cell, choice, class_picker, classes_field, column, labelled, more_menu, restrictions_field, section, theme,
    values_field, weak,
};
use egui::Ui;

const HELP: &str = "A caused change is translated by an action and a resulting state, as in 打 + 碎. \
    If the source verb names no action, the first rule that applies chooses one. \
    A rule with no restriction always applies.";

/// What the menu of a rule can do to it.
#[derive(Clone, Copy)]
enum MenuItem {
    Move(Step),
    Delete,
}

pub fn show(ui: &mut Ui, view: &View) {
    let lattice = view.lexicon.lattice();
    let mut compounding = lattice.compounding.clone();

    ui.label(weak(HELP));
    theme::card(ui).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        rule_rows(ui, view, &mut compounding.rules);
        labelled(ui, "New rule", |ui| new_rule_picker(ui, view, &mut compounding.rules));
    });

    section(ui, "Blocked compounds: the next rule is tried in their place");
    if let Some(edited) = values_field(ui, "Blocked compounds", &compounding.blocked, |word| Chip::new(word.as_str())) {
        compounding.blocked = edited.value;
    }

    section(ui, "Every compound also means");
    let name = "Concepts of every compound";
    if let Some(concepts) = classes_field(ui, view, HierarchyKind::Lattice, name, &compounding.adds, false) {
        compounding.adds = concepts;
    }

    if compounding != lattice.compounding {
        let edit = Edit::SetLattice(Box::new(Lattice { compounding, ..lattice.clone() }));
        view.edit(Edit::Several("Edit action rules".into(), vec![edit]));
    }
}

fn rule_rows(ui: &mut Ui, view: &View, rules: &mut Vec<ActionRule>) {
    let count = rules.len();
    for position in 0..count {
        // The list is one shorter once a rule is deleted.
        let Some(rule) = rules.get_mut(position) else { break };

        match ui.push_id(position, |ui| rule_row(ui, view, rule, position + 1)).inner {
            Some(MenuItem::Move(step)) => {
                if let Some(neighbour) = step.neighbour(position, count) {
                    rules.swap(position, neighbour);
                }
            }
            Some(MenuItem::Delete) => {
                rules.remove(position);
            }
            None => {}
        }
    }
}

fn new_rule_picker(ui: &mut Ui, view: &View, rules: &mut Vec<ActionRule>) {
    let chosen = ui.horizontal_wrapped(|ui| class_picker(ui, view, HierarchyKind::Lattice, "Add a rule")).inner;

    if let Some(action) = chosen {
        // Above the rules that always apply, since it would never be reached below them.
        let position = rules.iter().position(|rule| rule.restrictions.is_empty()).unwrap_or(rules.len());
        rules.insert(position, ActionRule { participant: Participant::Instrument, restrictions: Vec::new(), action });
    }
}

/// Edits the rule in place, and returns what was chosen in its menu.
fn rule_row(ui: &mut Ui, view: &View, rule: &mut ActionRule, number: usize) -> Option<MenuItem> {
    const ROOM_FOR_MENU: f32 = 52.0;

    let row = ui.horizontal_top(|ui| {
        cell(ui, 22.0, egui::Align::Min, |ui| {
            ui.label(weak(number.to_string()));
        });
        participant_field(ui, rule, number);

        let width = (ui.available_width() - ROOM_FOR_MENU) / 2.0;
        column(ui, width, |ui| condition_field(ui, view, rule, number));
        column(ui, width, |ui| action_field(ui, view, rule, number));
        rule_menu(ui, number)
    });
    row.inner
}

fn participant_field(ui: &mut Ui, rule: &mut ActionRule, number: usize) {
    let name = format!("Participant of rule {number}");
    if let Some(chosen) = choice(ui, &name, 110.0, &rule.participant, Participant::ALL, |option| option.name().into()) {
        rule.participant = chosen;
    }
}

fn condition_field(ui: &mut Ui, view: &View, rule: &mut ActionRule, number: usize) {
    let name = format!("Restrictions of rule {number}");
    if let Some(edited) = restrictions_field(ui, view, &name, &rule.restrictions, false) {
        rule.restrictions = edited.value;
    }
}

/// A rule has exactly one action: a new one replaces it, and it cannot be removed.
fn action_field(ui: &mut Ui, view: &View, rule: &mut ActionRule, number: usize) {
    let name = format!("Action of rule {number}");
    let current = std::slice::from_ref(&rule.action);

    if let Some(mut chosen) = classes_field(ui, view, HierarchyKind::Lattice, &name, current, false)
        && let Some(newest) = chosen.pop()
    {
        rule.action = newest;
    }
}

fn rule_menu(ui: &mut Ui, number: usize) -> Option<MenuItem> {
    let items = [
        ("Move up", MenuItem::Move(Step::Up)),
        ("Move down", MenuItem::Move(Step::Down)),
        ("Delete rule", MenuItem::Delete),
    ];

    let mut chosen = None;
    more_menu(ui, &format!("Actions for rule {number}"), |ui| {
        for (label, item) in items {
            if ui.button(label).clicked() {
                chosen = Some(item);
            }
        }
    });
    chosen
}
