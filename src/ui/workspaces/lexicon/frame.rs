//! One frame as a column of the sense editor: its heading, its menu and its details.

use crate::alternation::Candidate;
use crate::ids::fresh_id;
use crate::lexicon::{
    DerivedSlot, DetailField, DetailValue, Details, Edit, Entry, FieldLevel, Frame, FrameId, Lexicon, Link,
};
use crate::ui::dialogs::{AddAlternation, MergeSenses, SplitSense, VoiceForms};
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{
    Chip, Named, Origin, OwnCells, Parent, bold, detail_editor, field_row, focus_later, frame_link, more_menu,
    reorder_items, status_chip, text_row, two_sides, type_line, weak,
};
use egui::Ui;
use egui_phosphor::regular as icon;

pub struct FrameColumn<'a> {
    pub entry: &'a Entry,
    pub frame: Frame,
    /// The link that it is folded along, and the frame that it inherits from. In a chain the base column has them too.
    link: Option<Link>,
    pub base: Option<Frame>,
    /// Whether it is the frame that the other columns derive from.
    pub is_first: bool,
    /// Goes into the names of its controls: "base", "derived", "derived 2".
    pub name: String,
}

impl<'a> FrameColumn<'a> {
    /// The base frame has position 0.
    pub fn new(lexicon: &'a Lexicon, id: &FrameId, position: usize) -> Option<Self> {
        let name = match position {
            0 => "base".to_owned(),
            1 => "derived".to_owned(),
            _ => format!("derived {position}"),
        };
        let link = lexicon.fold_of(id);
        let base = link.as_ref().and_then(|link| lexicon.frame(&link.base));
        Some(Self { entry: lexicon.entry(id)?, frame: lexicon.frame(id)?, link, base, is_first: position == 0, name })
    }

    fn is_derived(&self) -> bool {
        self.link.is_some()
    }

    /// The slot that comes from this slot of the first column, unless the alternation deletes it.
    pub fn slot_of(&self, base_slot: usize) -> Option<usize> {
        match &self.link {
            Some(link) if !self.is_first => link.mapping.target(base_slot),
            _ => Some(base_slot),
        }
    }

    /// The slots that come from no slot of the first column.
    pub fn added_slots(&self) -> Vec<usize> {
        match &self.link {
            Some(link) if !self.is_first => link.mapping.added(self.frame.arguments.len()).collect(),
            _ => Vec::new(),
        }
    }

    /// How a slot is stored, if the frame is derived.
    pub fn derived_slot(&self, slot: usize) -> Option<&DerivedSlot> {
        self.entry.alternation()?.slots.get(slot)
    }

    pub fn show_buttons(&self, ui: &mut Ui, view: &View) {
        let suffix = if self.is_first { String::new() } else { format!(" to the {} frame", self.name) };
        if ui.button(format!("{} Argument", icon::PLUS)).named(format!("Add an argument{suffix}")).clicked() {
            view.edit(Edit::AddArgument(self.frame.id.clone()));
            let number = self.frame.arguments.len() + 1;
            focus_later(ui.ctx(), &format!("Add to Markers of {} argument {number}", self.name));
        }
        if ui.button(format!("{} Alternation", icon::PLUS)).named(format!("Add an alternation{suffix}")).clicked() {
            view.open_dialog(AddAlternation::new(view, &self.frame));
        }
    }

    pub fn show_heading(&self, ui: &mut Ui, view: &View, open_frame: &FrameId) {
        let title = |ui: &mut Ui| {
            ui.label(weak(if self.is_first { "Base" } else { "Derived" }).size(13.0));
            if self.frame.id == *open_frame {
                ui.label(bold(self.frame.name()));
            } else {
                frame_link(ui, view, &self.frame);
            }
        };
        two_sides(ui, title, |ui| {
            more_menu(ui, &format!("Actions for the {} frame", self.name), |ui| self.show_menu_items(ui, view));
            if let Some(link) = &self.link {
                show_link_status(ui, view, link);
            }
        });

        if let Some(link) = &self.link {
            show_alternation_type(ui, view, link);
        }
    }

    fn show_menu_items(&self, ui: &mut Ui, view: &View) {
        let id = &self.frame.id;
        let language = view.lexicon.settings().language_of(&self.frame.word);

        if ui.button("Duplicate frame").clicked() {
            let copy: FrameId = fresh_id('f');
            view.edit(Edit::DuplicateFrame { frame: id.clone(), copy: copy.clone() });
            view.go(Place::Frame(copy));
        }
        if ui.button("Split in two…").clicked() {
            view.open_dialog(SplitSense::new(self.frame.clone(), view.lexicon));
        }
        if self.frame.word.frames.len() > 1 && ui.button("Merge another sense in…").clicked() {
            view.open_dialog(MergeSenses::new(self.frame.clone(), view.lexicon));
        }
        if self.is_derived() && ui.button("Unfold into a sense of its own").clicked() {
            view.edit(Edit::Unfold(id.clone()));
        }
        if language.is_japanese() && ui.button("Voice forms…").clicked() {
            view.open_dialog(VoiceForms::of(&self.frame));
        }
        if ui.button("Copy its id").on_hover_text("Tables name the frame by this").clicked() {
            ui.ctx().copy_text(id.to_string());
        }
        self.show_subsense_items(ui, view);
        reorder_items(ui, view, |step| Edit::MoveFrame(id.clone(), step));
        if ui.button("Delete frame").on_hover_text("Frames derived from it become senses of their own").clicked() {
            view.edit(Edit::DeleteFrame(id.clone()));
        }
    }

    fn show_subsense_items(&self, ui: &mut Ui, view: &View) {
        let Frame { id, word, .. } = &self.frame;
        if ui.button("Add a subsense").clicked() {
            let new: FrameId = fresh_id('f');
            let details =
                Details { part_of_speech: self.frame.details.part_of_speech.clone(), ..word.defaults.clone() };
            let add = Edit::AddFrame {
                word: word.id.clone(),
                frame: new.clone(),
                details: details.into(),
                arguments: Vec::new(),
            };
            let nest = Edit::NestSense { frame: new.clone(), parent: Some(id.clone()) };
            view.edit(Edit::Several("Add subsense".into(), vec![add, nest]));
            view.go(Place::Frame(new));
        }

        let parent = word.parent_sense(id);
        let sense_above = word.senses_under(parent).into_iter().take_while(|sibling| *sibling != id).last();
        if sense_above.is_some() && ui.button("Make it a subsense of the one above").clicked() {
            view.edit(Edit::NestSense { frame: id.clone(), parent: sense_above.cloned() });
        }
        if let Some(parent) = parent
            && ui.button("Move it up a level").clicked()
        {
            view.edit(Edit::NestSense { frame: id.clone(), parent: word.parent_sense(parent).cloned() });
        }
    }

    pub fn show_standing(&self, ui: &mut Ui, view: &View, open_frame: &FrameId) {
        let owner = format!("the {} frame", self.name);
        super::standing::show_standing(ui, view, &self.frame, &owner, self.frame.id == *open_frame);
    }

    fn parent(&self) -> Parent {
        match &self.base {
            Some(base) => Parent { short: base.word.orthography.to_string(), long: base.name() },
            None => {
                Parent { short: "the word".into(), long: format!("the defaults of {}", self.frame.word.orthography) }
            }
        }
    }

    pub fn show_own_fields(&self, ui: &mut Ui, view: &View) {
        let Some(inherited) = view.lexicon.inherited_details(self.entry) else { return };
        let parent = self.parent();
        let cells = OwnCells {
            level: FieldLevel::Sense,
            owner: &format!("the {} frame", self.name),
            cells: &self.frame.details.other,
            parent: (self.is_derived() || !inherited.other.is_empty()).then_some((&parent, &inherited.other)),
        };
        if let Some(edited) = cells.show(ui, view) {
            view.edit_typing(Edit::SetDetail(self.frame.id.clone(), DetailValue::Other(edited.value)), edited.typing);
        }
    }

    pub fn show_detail(&self, ui: &mut Ui, view: &View, field: DetailField) {
        let Some(inherited) = view.lexicon.inherited_details(self.entry) else { return };
        let details = &self.frame.details;

        let parent = self.parent();
        let origin = if self.is_derived() || inherited.has(field) {
            Origin::of(&parent, self.entry.details.has(field), details.has(field))
        } else {
            Origin::Own
        };

        let name = format!("{} of the {} frame", field.label(), self.name);
        let editor = |ui: &mut Ui, is_inherited| detail_editor(ui, view, &name, details.get(field), is_inherited);
        let is_running_text = matches!(field, DetailField::Sentences | DetailField::Definitions | DetailField::Note);
        let row = if is_running_text { text_row } else { field_row };
        if let Some(edited) = row(ui, (field.label(), &name), &origin, Some(inherited.get(field)), editor) {
            view.edit_typing(Edit::SetDetail(self.frame.id.clone(), edited.value), edited.typing);
        }
    }
}

fn show_link_status(ui: &mut Ui, view: &View, link: &Link) {
    let lexicon = view.lexicon;

    let has_stale_verdict = lexicon.verdicts_on(link).iter().any(|verdict| lexicon.is_stale(link, verdict));
    if has_stale_verdict {
        let chip = Chip::new("stale").color(colors(ui).warning);
        chip.show(ui).on_hover_text("The frames have changed since the verdict");
    }

    if let Some(chip) = status_chip(ui, lexicon.status(link), lexicon.label(link))
        && chip.link().show(ui).on_hover_text("Open in Review").clicked()
    {
        view.go(Place::Link(link.clone()));
    }
}

fn show_alternation_type(ui: &mut Ui, view: &View, link: &Link) {
    let Some(rankings) = view.rankings() else { return };
    let Some(candidate) = Candidate::of(link, view.lexicon, &rankings.cohesion) else { return };

    let pattern = |ui: &mut Ui| type_line(ui, view, &candidate.pattern, 13.0);
    two_sides(ui, pattern, |ui| {
        ui.label(weak(format!("{} · score {:.1}", candidate.paradigm.name(), candidate.score)).small());
    });
}
