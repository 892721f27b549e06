//! Editing on the graph: its commands, its context menus, and what a drop would do.

use super::Browser;
use super::prompt::{Prompt, Question};
use super::relink::{CarriedSense, Relink, unlink};
use crate::graph::NodeKey;
use crate::hierarchy::ClassId;
use crate::lexicon::{Edit, HierarchyKind, Refusal};
use crate::ui::view::{Action, Command, Place, View};
use crate::ui::widgets::graph::MenuTarget;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{Named, weak};
use egui::{Button, DragAndDrop, PopupAnchor, RichText, Tooltip, Ui};

/// The pointer and what it carries stay in sight beside the hint.
const HINT_GAP: f32 = 26.0;

/// The commands for the open class, as in its context menu.
pub fn menu_items(ui: &mut Ui, view: &View, kind: HierarchyKind) {
    item(ui, view, Command::RenameClass, "Rename");
    item(ui, view, Command::NewClass, "Add a child");
    if kind == HierarchyKind::Lattice {
        item(ui, view, Command::AttachSense, "Attach a sense…");
    }
    ui.separator();
    item(ui, view, Command::MoveClass, "Move under…");
    item(ui, view, Command::AddParent, "Add a parent…");
    item(ui, view, Command::RemoveParent, "Remove a parent");
    ui.separator();
    item(ui, view, Command::MergeClass, "Merge into…");
    item(ui, view, Command::DeleteClass, "Delete");
}

pub fn add_root_item(ui: &mut Ui, view: &View, kind: HierarchyKind) {
    let label = match kind {
        HierarchyKind::Thesaurus => "Add a root class",
        HierarchyKind::Lattice => "Add a domain",
    };
    item(ui, view, Command::NewRoot, label);
}

fn item(ui: &mut Ui, view: &View, command: Command, label: &str) {
    let button = Button::new(label).shortcut_text(command.shortcut_text(ui.ctx()));
    if ui.add(button).named(label).on_hover_text(command.help()).clicked() {
        view.run(command);
    }
}

impl Browser {
    pub(super) fn ask(&mut self, question: Question, context: &egui::Context) {
        self.prompt = self.open_class.clone().map(|class| Prompt::new(question, class, context));
    }

    /// The selected edge's child and parent.
    fn selected_link(&self) -> Option<[ClassId; 2]> {
        let [NodeKey::Class(parent), NodeKey::Class(child)] = self.graph.selected_link()? else { return None };
        Some([child.clone(), parent.clone()])
    }

    /// The selected edge, or else the open class.
    pub(super) fn delete(&self, view: &View) {
        if let Some([child, parent]) = self.selected_link() {
            unlink(view, self.kind, &child, &parent);
        } else if let Some(class) = self.open_class().filter(|_| self.graph.selected_edge().is_none()) {
            view.edit(Edit::DeleteClass(self.kind, class.clone()));
            if let Some(parent) = view.lexicon.hierarchy(self.kind).parents(class).next() {
                view.go(Place::Class(self.kind, parent.clone()));
            }
        }
    }

    /// It asks which, unless an edge is selected or there is only one.
    pub(super) fn remove_parent(&mut self, view: &View, context: &egui::Context) {
        if let Some([child, parent]) = self.selected_link() {
            return unlink(view, self.kind, &child, &parent);
        }

        let Some(class) = &self.open_class else { return };
        let hierarchy = view.lexicon.hierarchy(self.kind);
        match hierarchy.parents(class).collect::<Vec<_>>()[..] {
            [] => view.act(Action::Refuse(Refusal(format!("“{}” has no parent.", hierarchy.label(class))))),
            [only] => unlink(view, self.kind, class, only),
            _ => self.ask(Question::ParentToRemove, context),
        }
    }

    pub(super) fn drop_class(&self, ui: &Ui, view: &View, class: &ClassId, target: &ClassId) {
        Relink::by_keys(ui.input(|input| input.modifiers)).carry_out(view, self.kind, class, target);
    }

    /// Call it after the graph is drawn.
    pub(super) fn show_editing(&mut self, ui: &Ui, view: &View) {
        self.graph.context_menu(|ui, target| {
            ui.spacing_mut().item_spacing.y = 1.0;
            match target {
                MenuTarget::Node => menu_items(ui, view, self.kind),
                MenuTarget::Edge if self.selected_link().is_some() => {
                    item(ui, view, Command::DeleteClass, "Delete the edge")
                }
                MenuTarget::Edge | MenuTarget::Background => add_root_item(ui, view, self.kind),
            }
        });

        self.prompt.take_if(|prompt| Some(&prompt.class) != self.open_class.as_ref());
        if let Some(prompt) = &mut self.prompt
            && let Some(node) = self.graph.rect_of(&NodeKey::Class(prompt.class.clone()))
            && prompt.show(ui, view, self.kind, node).is_break()
        {
            self.prompt = None;
        }

        self.follow_drag(ui, view);
    }

    fn follow_drag(&self, ui: &Ui, view: &View) {
        let modifiers = ui.input(|input| input.modifiers);
        let target = || match self.graph.node_at(ui.ctx().pointer_interact_pos()?)? {
            NodeKey::Class(class) => Some(class),
            _ => None,
        };

        if let Some(NodeKey::Class(class)) = self.graph.carried() {
            let target = target().filter(|target| target != class);
            let hierarchy = view.lexicon.hierarchy(self.kind);
            let outcome = target.map(|target| Relink::by_keys(modifiers).outcome(hierarchy, class, &target));
            show_hint(ui, outcome, "Drop it on its new parent", "Ctrl: add a parent · Shift: merge");
        } else if let Some(sense) = DragAndDrop::payload::<CarriedSense>(ui.ctx()) {
            let target = target();
            if let Some(target) = target.as_ref().filter(|_| ui.input(|input| input.pointer.primary_released())) {
                return sense.attach(view, target, modifiers.command);
            }
            let outcome = target.map(|target| sense.outcome(view, &target, modifiers.command));
            show_hint(ui, outcome, "Drop it on a concept", "Ctrl: keep its other concepts");
        }
    }
}

/// Says what letting go would do. `outcome` is `None` away from any node.
fn show_hint(ui: &Ui, outcome: Option<Result<String, Refusal>>, advice: &str, keys: &str) {
    let hint = Tooltip::always_open(ui.ctx().clone(), ui.layer_id(), ui.id().with("drop"), PopupAnchor::Pointer);
    hint.gap(HINT_GAP).show(|ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        match outcome {
            Some(Ok(outcome)) => ui.label(outcome),
            Some(Err(refusal)) => ui.label(RichText::new(refusal.0).color(colors(ui).bad)),
            None => ui.label(advice),
        };
        ui.label(weak(keys).small());
    });
}
