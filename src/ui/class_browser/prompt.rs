//! A question that is asked at a node of the graph: a name, another class, or a sense.

use super::relink::{CarriedSense, Relink, set_class, unlink};
use crate::hierarchy::{Class, ClassId, Parent};
use crate::ids::fresh_id;
use crate::lexicon::HierarchyKind;
use crate::ui::view::{Place, View};
use crate::ui::widgets::{Named, Suggestion, class_picker, focus_later, picker, text_box, theme, weak};
use egui::{Area, Key, Order, Rect, Ui, vec2};
use std::ops::ControlFlow;

const WIDTH: f32 = 230.0;
const LEAST_WIDTH_OF_NAME: f32 = 140.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    NewName,
    NameOfChild,
    NameOfRoot,
    Target(Relink),
    ParentToRemove,
    Sense,
}

impl Question {
    /// It is also the name of the control that takes the answer.
    fn title(self) -> &'static str {
        match self {
            Self::NewName => "New name",
            Self::NameOfChild => "Name of the new child",
            Self::NameOfRoot => "Name of the new root",
            Self::Target(Relink::Move) => "Move under",
            Self::Target(Relink::AddParent) => "Also under",
            Self::Target(Relink::Merge) => "Merge into",
            Self::ParentToRemove => "Remove which parent?",
            Self::Sense => "Sense to attach",
        }
    }
}

pub struct Prompt {
    question: Question,
    /// The open class. The question is dropped when another is opened.
    pub class: ClassId,
    /// Each prompt has its own, so that none finds the text of an earlier one.
    id: egui::Id,
    /// `None` until it is first shown.
    name: Option<String>,
}

impl Prompt {
    pub fn new(question: Question, class: ClassId, context: &egui::Context) -> Self {
        focus_later(context, question.title());
        Self { question, class, id: egui::Id::new(("prompt", context.cumulative_frame_nr())), name: None }
    }

    /// `node` is where the class is on screen. It breaks once the question is answered or given up.
    pub fn show(&mut self, ui: &Ui, view: &View, kind: HierarchyKind, node: Rect) -> ControlFlow<()> {
        if ui.input(|input| input.key_pressed(Key::Escape)) {
            return ControlFlow::Break(());
        }

        let is_in_place = self.question == Question::NewName;
        let corner = if is_in_place { node.left_top() } else { node.left_bottom() + vec2(0.0, 4.0) };
        let area = Area::new(egui::Id::new("graph prompt")).order(Order::Foreground).fixed_pos(corner).fade_in(false);
        let shown = area.show(ui.ctx(), |ui| {
            if is_in_place {
                return self.name_field(ui, view, kind, node.width().max(LEAST_WIDTH_OF_NAME));
            }
            theme::card(ui).show(ui, |ui| self.show_card(ui, view, kind)).inner
        });

        let pressed_at = ui.input(|input| input.pointer.press_origin().filter(|_| input.pointer.any_pressed()));
        let is_pressed_outside = pressed_at.is_some_and(|position| {
            ui.ctx().layer_id_at(position).is_none_or(|layer| layer.order == Order::Background)
        });
        if is_pressed_outside && shown.inner.is_continue() {
            self.give_name(view, kind);
            return ControlFlow::Break(());
        }
        shown.inner
    }

    fn show_card(&mut self, ui: &mut Ui, view: &View, kind: HierarchyKind) -> ControlFlow<()> {
        let title = self.question.title();
        ui.set_width(WIDTH);
        ui.label(weak(title).small());

        let answer = |ui: &mut Ui| match self.question {
            Question::Target(relink) => {
                relink.carry_out(view, kind, &self.class, &class_picker(ui, view, kind, title)?);
                Some(())
            }
            Question::Sense => {
                let frame = picker(ui, view, title, "type a word…", Suggestion::senses)?;
                CarriedSense { frame, from: None }.attach(view, &self.class, true);
                Some(())
            }
            _ => {
                unlink(view, kind, &self.class, self.choose_parent(ui, view, kind)?);
                Some(())
            }
        };
        if matches!(self.question, Question::NameOfChild | Question::NameOfRoot) {
            return self.name_field(ui, view, kind, WIDTH);
        }
        let answered = ui.push_id(self.id, |ui| ui.horizontal_wrapped(answer).inner).inner;
        answered.map_or(ControlFlow::Continue(()), ControlFlow::Break)
    }

    /// The first has the focus, and the arrows lead to the others.
    fn choose_parent<'a>(&self, ui: &mut Ui, view: &View<'a>, kind: HierarchyKind) -> Option<&'a ClassId> {
        let hierarchy = view.lexicon.hierarchy(kind);
        let mut chosen = None;
        for (position, parent) in hierarchy.parents(&self.class).enumerate() {
            let mut button = ui.button(hierarchy.label(parent));
            if position == 0 {
                button = button.named(self.question.title());
            }
            if button.named(format!("Remove the parent {}", hierarchy.label(parent))).clicked() {
                chosen = Some(parent);
            }
        }
        chosen
    }

    fn name_field(&mut self, ui: &mut Ui, view: &View, kind: HierarchyKind, width: f32) -> ControlFlow<()> {
        let old = if self.question == Question::NewName { view.lexicon.hierarchy(kind).label(&self.class) } else { "" };
        let name = self.name.get_or_insert_with(|| old.to_owned());
        let field = text_box(ui, self.id, name, |edit| edit.margin(vec2(7.0, 3.0)).desired_width(width));

        if field.response.response.named(self.question.title()).lost_focus() {
            self.give_name(view, kind);
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    }

    /// A name that is empty or the same as before makes no edit.
    fn give_name(&self, view: &View, kind: HierarchyKind) {
        let hierarchy = view.lexicon.hierarchy(kind);
        let Some(name) = self.name.as_deref().map(str::trim).filter(|name| !name.is_empty()) else { return };

        if self.question != Question::NewName {
            let id: ClassId = fresh_id('c');
            let is_child = self.question == Question::NameOfChild;
            let parents = Vec::from_iter(is_child.then(|| Parent::is_a(self.class.clone())));
            view.edit(set_class("Add class", kind, &id, Class { label: name.into(), parents, ..Class::default() }));
            view.go(Place::Class(kind, id));
        } else if let Some(class) = hierarchy.classes.get(&self.class).filter(|_| name != hierarchy.label(&self.class))
        {
            view.edit(set_class("Rename class", kind, &self.class, Class { label: name.into(), ..class.clone() }));
        }
    }
}
