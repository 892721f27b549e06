//! A sense in full: its base frame and its derived frames side by side, aligned by argument.

use super::arguments::argument_cell;
use crate::alternation::Candidate;
use crate::ids::fresh_id;
use crate::lexicon::{ArgumentField, DetailField, Edit, Entry, Frame, FrameId, Link, Status};
use crate::ui::dialogs::{AddAlternation, VoiceForms};
use crate::ui::view::{Place, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::*;
use egui::Ui;
use egui_phosphor::regular as icon;

const NARROWEST_COLUMN: f32 = 400.0;
const GUTTER: f32 = 24.0;

/// A frame in one column.
pub struct Member<'a> {
    pub entry: &'a Entry,
    pub frame: Frame,
    /// `None` for the base frame.
    pub link: Option<Link>,
    /// Goes into the names of its controls: "base", "derived", "derived 2".
    pub name: String,
}

/// A field that has been shown stays while the sense is open, even when it is emptied.
#[derive(Default)]
pub struct Cluster {
    details: Vec<DetailField>,
    arguments: Vec<ArgumentField>,
    /// The first derived frame on show, when not all fit.
    first_derived: Option<usize>,
}

impl Cluster {
    pub fn show(&mut self, ui: &mut Ui, view: &View, open: &FrameId) {
        let lexicon = view.lexicon;
        let base = lexicon.fold_of(open).map_or_else(|| open.clone(), |link| link.base);
        let derived = lexicon.derived_from(&base);
        let room = ((ui.available_width() / NARROWEST_COLUMN) as usize).max(2) - 1;
        let first = self
            .first_derived
            .or(derived.iter().position(|frame| frame == open))
            .unwrap_or(0)
            .min(derived.len().saturating_sub(room));
        let ids = [&base].into_iter().chain(derived.iter().skip(first).take(room));
        let members = ids.zip(0..).filter_map(|(id, column)| {
            let name = match column {
                0 => "base".to_owned(),
                1 => "derived".to_owned(),
                _ => format!("derived {column}"),
            };
            Some(Member { entry: lexicon.entry(id)?, frame: lexicon.frame(id)?, link: lexicon.fold_of(id), name })
        });
        let members: Vec<Member> = members.collect();
        let Some(base) = members.first() else { return };
        self.note_fields_in_use(&members);

        theme::card(ui).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            if derived.len() > room {
                self.choose_derived(ui, view, derived, first..first + room);
            }
            across(ui, "heads", &members, |ui, member| heading(ui, view, member, open));
            for &field in DetailField::ALL.iter().filter(|field| self.details.contains(field)) {
                across(ui, field, &members, |ui, member| detail(ui, view, member, &base.frame, field));
            }
            let fields: Vec<_> =
                ArgumentField::ALL.iter().copied().filter(|field| self.arguments.contains(field)).collect();
            for slot in 0..base.frame.arguments.len() {
                ui.separator();
                across(ui, slot, &members, |ui, member| argument_cell(ui, view, member, &base.frame, slot, &fields));
            }
            ui.separator();
            self.buttons(ui, view, &base.frame);
            other_links(ui, view, open);
        });
    }

    fn note_fields_in_use(&mut self, members: &[Member]) {
        for &field in DetailField::ALL {
            let is_usual = matches!(field, DetailField::Sentences | DetailField::Translations);
            if !self.details.contains(&field)
                && (is_usual || members.iter().any(|member| member.frame.details.has(field)))
            {
                self.details.push(field);
            }
        }
        for &field in ArgumentField::ALL {
            let is_usual =
                matches!(field, ArgumentField::Markers | ArgumentField::Restrictions | ArgumentField::Examples);
            let mut arguments = members.iter().flat_map(|member| member.frame.arguments.iter());
            if !self.arguments.contains(&field) && (is_usual || arguments.any(|argument| argument.has(field))) {
                self.arguments.push(field);
            }
        }
    }

    fn choose_derived(&mut self, ui: &mut Ui, view: &View, derived: &[FrameId], shown: std::ops::Range<usize>) {
        ui.horizontal_wrapped(|ui| {
            ui.label(weak("Beside the base:"));
            for (place, frame) in derived.iter().filter_map(|id| view.lexicon.frame(id)).enumerate() {
                if ui.selectable_label(shown.contains(&place), frame.name()).clicked() {
                    self.first_derived = Some(place);
                }
            }
        });
        ui.separator();
    }

    fn buttons(&mut self, ui: &mut Ui, view: &View, base: &Frame) {
        ui.horizontal_wrapped(|ui| {
            if ui.button(format!("{} Argument", icon::PLUS)).named("Add an argument").clicked() {
                view.edit(Edit::AddArgument(base.id.clone()));
                focus_later(ui.ctx(), &format!("Add to Markers of base argument {}", base.arguments.len() + 1));
            }
            if ui.button(format!("{} Alternation", icon::PLUS)).named("Add an alternation").clicked() {
                view.open_dialog(AddAlternation::new(view, base));
            }
            let details: Vec<_> = DetailField::ALL
                .iter()
                .filter(|&field| *field != DetailField::Other && !self.details.contains(field))
                .collect();
            let arguments: Vec<_> = ArgumentField::ALL
                .iter()
                .filter(|&field| *field != ArgumentField::Other && !self.arguments.contains(field))
                .collect();
            if !details.is_empty() || !arguments.is_empty() {
                let menu = ui.menu_button(format!("{} Field", icon::PLUS), |ui| {
                    self.details.extend(details.into_iter().filter(|field| ui.button(field.label()).clicked()));
                    self.arguments.extend(arguments.into_iter().filter(|field| ui.button(field.label()).clicked()));
                });
                menu.response.named("Show another field");
            }
        });
    }
}

/// One row of cells, a column for each frame.
fn across(ui: &mut Ui, id: impl egui::AsIdSalt + Copy, members: &[Member], mut cell: impl FnMut(&mut Ui, &Member)) {
    let count = members.len() as f32;
    let width = ((ui.available_width() - GUTTER * (count - 1.0)) / count).floor();
    let spacing = ui.spacing().item_spacing;
    let row = ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = GUTTER;
        for member in members {
            column(ui, width, |ui| {
                ui.spacing_mut().item_spacing = spacing;
                ui.push_id((id, &member.frame.id), |ui| cell(ui, member));
            });
        }
    });
    let rect = row.response.rect.expand2(egui::vec2(0.0, spacing.y));
    for gutter in 1..members.len() {
        ui.painter().vline(
            rect.left() + gutter as f32 * (width + GUTTER) - GUTTER / 2.0,
            rect.y_range(),
            (1.0, colors(ui).border),
        );
    }
}

fn heading(ui: &mut Ui, view: &View, member: &Member, open: &FrameId) {
    let id = &member.frame.id;
    let left = |ui: &mut Ui| {
        ui.label(weak(if member.link.is_some() { "Derived" } else { "Base" }).size(13.0));
        if id == open { drop(ui.label(bold(member.frame.name()))) } else { frame_link(ui, view, &member.frame) }
    };
    two_sides(ui, left, |ui| {
        frame_menu(ui, view, member);
        if member.link.as_ref().is_some_and(|link| {
            view.lexicon.verdicts_on(link).iter().any(|verdict| view.lexicon.is_stale(link, verdict))
        }) {
            Chip::new("stale")
                .color(colors(ui).warning)
                .show(ui)
                .on_hover_text("The frames have changed since the verdict");
        }
        if let Some(link) = &member.link
            && let Some(chip) = status_chip(ui, view.lexicon.status(link), view.lexicon.label(link))
            && chip.link().show(ui).on_hover_text("Open in Review").clicked()
        {
            view.go(Place::Link(link.clone()));
        }
    });
    if let Some(candidate) = member
        .link
        .as_ref()
        .zip(view.rankings())
        .and_then(|(link, rankings)| Candidate::of(link, view.lexicon, &rankings.cohesion))
    {
        let left = |ui: &mut Ui| type_line(ui, view, &candidate.pattern, 13.0);
        two_sides(ui, left, |ui| {
            drop(ui.label(weak(format!("{} · score {:.1}", candidate.paradigm.name(), candidate.score)).small()))
        });
    }
}

fn frame_menu(ui: &mut Ui, view: &View, member: &Member) {
    let id = &member.frame.id;
    more_menu(ui, &format!("Actions for the {} frame", member.name), |ui| {
        if ui.button("Duplicate frame").clicked() {
            let copy: FrameId = fresh_id('f');
            view.edit(Edit::DuplicateFrame { frame: id.clone(), copy: copy.clone() });
            view.go(Place::Frame(copy));
        }
        if member.link.is_some() && ui.button("Unfold into a sense of its own").clicked() {
            view.edit(Edit::Unfold(id.clone()));
        }
        if view.lexicon.settings().language_of(&member.frame.word).is_japanese() && ui.button("Voice forms…").clicked()
        {
            view.open_dialog(VoiceForms::of(&member.frame));
        }
        if ui.button("Copy its id").on_hover_text("Tables name the frame by this").clicked() {
            ui.ctx().copy_text(id.to_string());
        }
        reorder_items(ui, view, |step| Edit::MoveFrame(id.clone(), step));
        if ui.button("Delete frame").on_hover_text("Frames derived from it become senses of their own").clicked() {
            view.edit(Edit::DeleteFrame(id.clone()));
        }
    });
}

fn detail(ui: &mut Ui, view: &View, member: &Member, base: &Frame, field: DetailField) {
    let Some(inherited) = view.lexicon.inherited_details(member.entry) else { return };
    let parent = match member.link {
        Some(_) => Parent { short: base.word.orthography.to_string(), long: base.name() },
        None => Parent { short: "the word".into(), long: format!("the defaults of {}", base.word.orthography) },
    };
    let (details, name) = (&member.frame.details, format!("{} of the {} frame", field.label(), member.name));
    let can_inherit = member.link.is_some() || inherited.has(field);
    let origin = if can_inherit {
        Origin::of(&parent, member.entry.details.has(field), details.has(field))
    } else {
        Origin::Own
    };
    let editor = |ui: &mut Ui, is_inherited| detail_editor(ui, view, &name, details.get(field), is_inherited);
    if let Some(edited) = field_row(ui, (field.label(), &name), &origin, Some(inherited.get(field)), editor) {
        view.edit_typing(Edit::SetDetail(member.frame.id.clone(), edited.value), edited.typing);
    }
}

/// Accepted links that are not folded, and the best candidates that wait for this frame.
fn other_links(ui: &mut Ui, view: &View, open: &FrameId) {
    const WAITING_SHOWN: usize = 4;
    const WORTH_A_LOOK: f64 = 0.05;
    let Some(rankings) = view.rankings() else { return };
    let rows = || rankings.learned.links_of(open).map(|row| (row, view.lexicon.status(&row.candidate.link)));
    let accepted = rows().filter(|(_, status)| *status == Status::CrossReference);
    let waiting = rows()
        .filter(|(row, status)| *status == Status::Pending && !row.is_settled && row.confidence >= WORTH_A_LOOK)
        .take(WAITING_SHOWN);
    for ((row, _), number) in accepted.chain(waiting).zip(1..) {
        if number == 1 {
            section(ui, "Cross-references and candidates");
        }
        if link_row(ui, view, row, open, &format!("Review link {number}")).clicked() {
            view.go(Place::Link(row.candidate.link.clone()));
        }
    }
}
