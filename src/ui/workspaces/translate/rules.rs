//! The table that chooses the action of a compound, and the compounds that are blocked.

use crate::lexicon::{ActionRule, Edit, HierarchyKind, Lattice, Participant, Step};
use crate::ui::view::View;
use crate::ui::widgets::{theme, *};
use egui::Ui;

pub fn show(ui: &mut Ui, view: &View) {
    let lattice = view.lexicon.lattice();
    let mut compounding = lattice.compounding.clone();
    ui.label(weak(
        "A caused change is translated by an action and a resulting state, as in 打 + 碎. If the source verb names no action, \
        the first rule that applies chooses one. A rule with no restriction always applies.",
    ));
    let count = compounding.rules.len();
    theme::card(ui).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        for place in 0..count {
            if let Some(rule) = compounding.rules.get_mut(place) {
                match ui.push_id(place, |ui| rule_row(ui, view, rule, place + 1)).inner {
                    Some(Some(step)) => {
                        step.neighbour(place, count).into_iter().for_each(|next| compounding.rules.swap(place, next))
                    }
                    Some(None) => _ = compounding.rules.remove(place),
                    None => {}
                }
            }
        }
        labelled(ui, "New rule", |ui| {
            let action = ui.horizontal_wrapped(|ui| class_picker(ui, view, HierarchyKind::Lattice, "Add a rule")).inner;
            // Above the rules that always apply, since it would never be reached below them.
            let place = compounding
                .rules
                .iter()
                .position(|rule| rule.restrictions.is_empty())
                .unwrap_or(compounding.rules.len());
            action.into_iter().for_each(|action| {
                compounding.rules.insert(
                    place,
                    ActionRule { participant: Participant::Instrument, restrictions: Vec::new(), action },
                )
            });
        });
    });
    section(ui, "Blocked compounds: the next rule is tried in their place");
    if let Some(edited) = values_field(ui, "Blocked compounds", &compounding.blocked, |word| Chip::new(word.as_str())) {
        compounding.blocked = edited.value;
    }
    section(ui, "Every compound also means");
    compounding.adds =
        classes_field(ui, view, HierarchyKind::Lattice, "Concepts of every compound", &compounding.adds, false)
            .unwrap_or(compounding.adds);
    if compounding != lattice.compounding {
        view.edit(Edit::Several(
            "Edit action rules".into(),
            vec![Edit::SetLattice(Box::new(Lattice { compounding, ..lattice.clone() }))],
        ));
    }
}

/// Returns a step if the rule is to be moved, and `Some(None)` if it is to go.
fn rule_row(ui: &mut Ui, view: &View, rule: &mut ActionRule, number: usize) -> Option<Option<Step>> {
    let mut request = None;
    ui.horizontal_top(|ui| {
        cell(ui, 22.0, egui::Align::Min, |ui| drop(ui.label(weak(number.to_string()))));
        let name = format!("Participant of rule {number}");
        rule.participant =
            choice(ui, &name, 110.0, &rule.participant, Participant::ALL, |participant| participant.name().into())
                .unwrap_or(rule.participant);
        let width = (ui.available_width() - 52.0) / 2.0;
        let name = format!("Restrictions of rule {number}");
        if let Some(edited) =
            column(ui, width, |ui| restrictions_field(ui, view, &name, &rule.restrictions, false)).inner
        {
            rule.restrictions = edited.value;
        }
        let name = format!("Action of rule {number}");
        let chosen = column(ui, width, |ui| {
            classes_field(ui, view, HierarchyKind::Lattice, &name, std::slice::from_ref(&rule.action), false)
        })
        .inner;
        rule.action = chosen.and_then(|mut chosen| chosen.pop()).unwrap_or_else(|| rule.action.clone());
        more_menu(ui, &format!("Actions for rule {number}"), |ui| {
            for (label, wish) in [("Move up", Some(Step::Up)), ("Move down", Some(Step::Down)), ("Delete rule", None)] {
                request = request.or(ui.button(label).clicked().then_some(wish));
            }
        });
    });
    request
}
