//! One field of an entry: its label, its editor, and where its value comes from.

use super::theme::colors;
use super::{Edited, Named, cell, column, labelled, note};
use crate::lexicon::{Edit, Step};
use crate::ui::view::View;
use egui::{Align, Button, RichText, Ui};
use egui_phosphor::regular as icon;

const ROOM_FOR_TEXT_BESIDE_LABEL: f32 = 520.0;

/// What a field could inherit from.
pub struct Parent {
    /// In a word or two, for the margin.
    pub short: String,
    pub long: String,
}

/// Where the value of a field comes from.
pub enum Origin<'a> {
    /// There is nothing to inherit.
    Own,
    Inherited(&'a Parent),
    /// The change of marker that makes the frame an alternation.
    ByType,
    Overridden {
        parent: &'a Parent,
        is_emptied: bool,
    },
}

impl<'a> Origin<'a> {
    pub fn of(parent: &'a Parent, is_overridden: bool, has_value: bool) -> Self {
        if is_overridden { Self::Overridden { parent, is_emptied: !has_value } } else { Self::Inherited(parent) }
    }
}

/// The margin at the right of a field, which tells its origin.
#[derive(Clone, Copy)]
enum OriginMargin {
    IconAndWords,
    IconOnly,
}

impl OriginMargin {
    fn fitting(ui: &Ui) -> Self {
        let has_room = ui.available_width() > 3.0 * Self::IconAndWords.width();
        if has_room { Self::IconAndWords } else { Self::IconOnly }
    }

    fn width(self) -> f32 {
        match self {
            Self::IconAndWords => 92.0,
            Self::IconOnly => 20.0,
        }
    }

    fn text(self, glyph: &str, words: &str) -> RichText {
        match self {
            Self::IconAndWords => RichText::new(format!("{glyph} {words}")).small(),
            Self::IconOnly => RichText::new(glyph).small(),
        }
    }
}

/// Returns the new value. Reverting gives `inherited`, which makes the field inherit again.
///
/// `label` is shown, and `name` tells the field from others of that label. `editor` is told whether the value is
/// inherited.
pub fn field_row<T>(
    ui: &mut Ui,
    (label, name): (&str, &str),
    origin: &Origin,
    inherited: Option<T>,
    editor: impl FnOnce(&mut Ui, bool) -> Option<Edited<T>>,
) -> Option<Edited<T>> {
    let is_inherited = matches!(origin, Origin::Inherited(_));
    let editor = |ui: &mut Ui| editor(ui, is_inherited);

    let editor_and_origin = |ui: &mut Ui| {
        if matches!(origin, Origin::Own) {
            return column(ui, ui.available_width(), editor).inner;
        }

        let margin = OriginMargin::fitting(ui);
        let editor_width = ui.available_width() - margin.width() - ui.spacing().item_spacing.x;
        let edited = column(ui, editor_width, editor).inner;

        let mark = |ui: &mut Ui| ui.horizontal(|ui| origin_mark(ui, name, origin, margin)).inner;
        let is_reverted = column(ui, margin.width(), mark).inner;
        match inherited {
            Some(value) if is_reverted => Some(Edited::at_once(value)),
            _ => edited,
        }
    };
    labelled(ui, label, |ui| ui.horizontal_top(editor_and_origin).inner)
}

/// The same for running text. In a narrow column that gets the whole width, below its label and its origin.
pub fn text_row<T>(
    ui: &mut Ui,
    (label, name): (&str, &str),
    origin: &Origin,
    inherited: Option<T>,
    editor: impl FnOnce(&mut Ui, bool) -> Option<Edited<T>>,
) -> Option<Edited<T>> {
    if ui.available_width() >= ROOM_FOR_TEXT_BESIDE_LABEL {
        return field_row(ui, (label, name), origin, inherited, editor);
    }

    let margin = OriginMargin::fitting(ui);
    let mut is_reverted = false;
    ui.horizontal(|ui| {
        cell(ui, ui.available_width() - margin.width() - ui.spacing().item_spacing.x, Align::Min, |ui| {
            ui.label(note(label));
        });
        cell(ui, margin.width(), Align::Min, |ui| is_reverted = origin_mark(ui, name, origin, margin));
    });
    let edited = column(ui, ui.available_width(), |ui| editor(ui, matches!(origin, Origin::Inherited(_)))).inner;
    inherited.filter(|_| is_reverted).map(Edited::at_once).or(edited)
}

/// Returns whether the user asked to revert.
fn origin_mark(ui: &mut Ui, name: &str, origin: &Origin, margin: OriginMargin) -> bool {
    match origin {
        Origin::Own => false,
        Origin::ByType => {
            ui.label(margin.text(icon::SWAP, "by the type").weak())
                .on_hover_text("This change of marker is the alternation. Editing it changes the type.");
            false
        }
        Origin::Inherited(parent) => {
            let text = margin.text(icon::ARROW_ELBOW_DOWN_RIGHT, &format!("from {}", parent.short)).weak();
            ui.add(egui::Label::new(text).truncate().show_tooltip_when_elided(false))
                .named(format!("{name} is inherited"))
                .on_hover_text(format!("Inherited from {}. Edit it to override.", parent.long));
            false
        }
        Origin::Overridden { parent, is_emptied } => {
            let words = if *is_emptied { "emptied" } else { "overridden" };
            let text = margin.text(icon::ARROW_COUNTER_CLOCKWISE, words).color(colors(ui).warning);
            ui.add(Button::new(text).frame(false))
                .named(format!("Revert {name}"))
                .on_hover_cursor(egui::CursorIcon::PointingHand)
                .on_hover_text(format!("Overrides {}. Click to inherit again.", parent.long))
                .clicked()
        }
    }
}

/// The items of a menu that move a part of an entry up or down.
pub fn reorder_items(ui: &mut Ui, view: &View, edit: impl Fn(Step) -> Edit) {
    for (label, step) in [("Move up", Step::Up), ("Move down", Step::Down)] {
        if ui.button(label).clicked() {
            view.edit(edit(step));
        }
    }
    ui.separator();
}
