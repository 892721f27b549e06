//! The bar that leads a newcomer through a verdict, an override and the lattice, on the English sample.
//!
//! It blocks nothing. A step is done when she has done it in the real view, on any entry and in any order.

use crate::import::dictionary;
use crate::lexicon::{Edit, Lexicon};
use crate::ui::view::{Action, Command, Place, View, WorkspaceId};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{bold, focus_later, icon_button, primary_button, two_sides};
use crate::ui::workspaces::review;
use egui::{Button, RichText, Ui};
use egui_phosphor::regular as icon;

/// The intransitive "grow", which is folded under the transitive one and still inherits its restriction.
const FRAME_TO_OVERRIDE: &str = "grow-2";
const FIELD_TO_OVERRIDE: &str = "Add to Restrictions of derived argument 1";
/// The id of the word with the most senses and alternations.
pub const RICHEST_WORD: &str = "break";

const FAREWELL: &str = "That is the heart of it. Every other workspace has something to try on this sample, \
    and F1 lists the keys.";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Verdict,
    Override,
    Lattice,
}

impl Step {
    const ALL: [Self; 3] = [Self::Verdict, Self::Override, Self::Lattice];

    fn name(self) -> &'static str {
        match self {
            Self::Verdict => "Give a verdict",
            Self::Override => "Override a field",
            Self::Lattice => "Explore the lattice",
        }
    }

    /// What it is about, for before she has gone there.
    fn lead(self) -> &'static str {
        match self {
            Self::Verdict => "Framewright proposes pairs of frames that may be alternations, and you judge them.",
            Self::Override => {
                "An accepted frame is folded: it inherits from its base, and stores only what differs. \
                Go on judging, or see how to make it differ."
            }
            Self::Lattice => {
                "A click on “overridden” makes a field inherit again. Next, each sense has a place in a lattice of \
                concepts, which links it to other languages."
            }
        }
    }

    fn task(self) -> &'static str {
        match self {
            Self::Verdict => {
                "Read the two sentences. Is it one meaning of the verb, with its participants arranged differently? \
                Then press A (OK). If the meanings differ, press N (None). Ctrl+Z takes it back."
            }
            Self::Override => {
                "“Tomatoes grow” inherits “plant” from its base. But children grow too, and nobody grows them. \
                Type “person” in the open box, and press Enter."
            }
            Self::Lattice => {
                "The senses of “break” lie far apart, and Spanish has different verbs for them. \
                Click a sense, or press ↓, to see its nearest Spanish words."
            }
        }
    }

    /// The step that this edit carries out, given the lexicon before it.
    pub fn done_by(edit: &Edit, lexicon: &Lexicon) -> Option<Self> {
        match edit {
            Edit::Judge { .. } => Some(Self::Verdict),
            Edit::SetArgument(frame, ..) | Edit::SetDetail(frame, _) => lexicon.fold_of(frame).map(|_| Self::Override),
            Edit::Several(_, edits) => edits.iter().find_map(|edit| Self::done_by(edit, lexicon)),
            _ => None,
        }
    }

    pub fn place(self) -> Place {
        match self {
            Self::Verdict => Place::Workspace(review::DESCRIPTOR.id),
            Self::Override => Place::Frame(FRAME_TO_OVERRIDE.into()),
            Self::Lattice => Place::WordInLattice(RICHEST_WORD.into()),
        }
    }

    fn is_in_sight(self, here: &Whereabouts) -> bool {
        match self {
            Self::Verdict => here.workspace == review::DESCRIPTOR.id,
            Self::Override | Self::Lattice => here.place == self.place(),
        }
    }
}

pub struct Whereabouts {
    pub workspace: WorkspaceId,
    pub place: Place,
}

#[derive(Default)]
pub struct Guide {
    done: Vec<Step>,
}

impl Guide {
    pub fn mark_done(&mut self, step: Step) {
        if !self.done.contains(&step) {
            self.done.push(step);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, here: &Whereabouts) {
        if matches!(here.place, Place::SenseInLattice(_)) {
            self.mark_done(Step::Lattice);
        }
        let mut open = Step::ALL.into_iter().filter(|step| !self.done.contains(step));
        let in_sight = open.clone().find(|step| step.is_in_sight(here));
        let current = in_sight.or(open.next());

        let frame = theme::bar(ui).fill(colors(ui).panel.lerp_to_gamma(colors(ui).selected, 0.45));
        egui::Panel::top("guide").frame(frame).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            let steps = |ui: &mut Ui| self.show_steps(ui, view, current, in_sight.is_some());
            two_sides(ui, steps, |ui| {
                if icon_button(ui, icon::X, "Close the guide").clicked() {
                    view.act(Action::CloseGuide);
                }
            });

            let advice = in_sight.map(Step::task).or(current.map(Step::lead)).unwrap_or(FAREWELL);
            ui.add(egui::Label::new(advice).wrap());
        });
    }

    fn show_steps(&self, ui: &mut Ui, view: &View, current: Option<Step>, is_in_sight: bool) {
        ui.label(bold("Guide"));
        for (step, number) in Step::ALL.into_iter().zip(1..) {
            let text = if self.done.contains(&step) {
                RichText::new(format!("{} {}", icon::CHECK, step.name())).color(colors(ui).good)
            } else {
                RichText::new(format!("{number}. {}", step.name()))
            };
            if ui.add(Button::selectable(current == Some(step), text)).clicked() {
                go_to(ui, view, step);
            }
        }

        match current {
            Some(_) if is_in_sight => {}
            Some(step) => {
                if ui.add(primary_button(ui, "Show me")).clicked() {
                    go_to(ui, view, step);
                }
            }
            None => {
                if ui.add(primary_button(ui, "Import my spreadsheet")).clicked() {
                    view.run(Command::Import(&dictionary::SOURCE));
                }
            }
        }
    }
}

fn go_to(ui: &Ui, view: &View, step: Step) {
    view.go(step.place());
    if step == Step::Override {
        focus_later(ui.ctx(), FIELD_TO_OVERRIDE);
    }
}
