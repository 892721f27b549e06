//! The Thesaurus workspace: noun classes with their nouns, their cohesion and the arguments that use them.

use crate::document::{Derived, Revision, Shared, Typing};
use crate::graph::NodeKey;
use crate::hierarchy::{ClassId, Cohesion, Noun, Similarity};
use crate::lexicon::{Edit, FrameId, HierarchyKind, Lexicon};
use crate::text::{Text, counted};
use crate::ui::class_browser::{Browser, Indexed, Operation, class};
use crate::ui::view::{Command, Commands, Descriptor, Place, View, Workspace, WorkspaceId};
use crate::ui::widgets::{theme, *};
use egui::Ui;
use egui_phosphor::regular as icon;

pub const DESCRIPTOR: Descriptor = Descriptor {
    id: WorkspaceId("Thesaurus"),
    name: "Thesaurus",
    icon: icon::TREE_STRUCTURE,
    help: "Browse and edit noun classes",
    keys: &[OUTLINE_KEYS, FIT_KEY],
    takes_verdicts: false,
};

const ROWS_SHOWN: usize = 8;

/// What refers to a class. Finding it takes a pass over the lexicon.
struct Members {
    class: ClassId,
    nouns: Vec<Text>,
    frames: Vec<FrameId>,
}

impl Members {
    /// The commonest nouns come first, but those in `order` stay where they are while a frequency is edited.
    fn of(class: ClassId, lexicon: &Lexicon, order: &[Text]) -> Self {
        let mut nouns: Vec<_> =
            lexicon.thesaurus().nouns.iter().filter(|(_, noun)| noun.classes.contains(&class)).collect();
        nouns.sort_by(|a, b| b.1.frequency.total_cmp(&a.1.frequency));
        let places: rustc_hash::FxHashMap<&Text, usize> = order.iter().zip(0..).collect();
        nouns.sort_by_key(|(name, _)| places.get(name));
        Self {
            nouns: nouns.into_iter().map(|(name, _)| name.clone()).collect(),
            frames: lexicon.frames_restricted_to(&class),
            class,
        }
    }
}

#[derive(Default)]
pub struct ThesaurusWorkspace {
    browser: Browser,
    /// The second class of a comparison.
    compared: Option<ClassId>,
    is_shaded: bool,
    /// What the graph was built from.
    drawn: Option<(u64, Option<ClassId>, Option<Shared<Cohesion>>)>,
    members: Derived<(ClassId, Revision), Members>,
}

impl Workspace for ThesaurusWorkspace {
    fn descriptor(&self) -> &'static Descriptor {
        &DESCRIPTOR
    }

    fn show(&mut self, ui: &mut Ui, view: &View) {
        let thesaurus = view.lexicon.thesaurus();
        let Some((index, open)) =
            self.browser.refresh(ui, view, HierarchyKind::Thesaurus).zip(self.browser.class.clone())
        else {
            return drop(theme::canvas(ui).show(ui, |ui| show_empty(ui, view)));
        };
        self.compared.take_if(|class| !thesaurus.classes.contains_key(class));
        let cohesion = view.rankings().map(|rankings| Shared::from(rankings.cohesion.clone()));
        let source = Some((self.browser.version, self.compared.clone(), cohesion.clone().filter(|_| self.is_shaded)));
        if self.drawn != source {
            self.draw(&index, &open, cohesion.as_deref());
            self.drawn = source;
        }
        let order = self.members.latest().filter(|members| members.class == open).map(|members| members.nouns.clone());
        view.derive(&mut self.members, (open.clone(), view.document.revision()), || {
            let (class, lexicon) = (open.clone(), view.lexicon.clone());
            move || Members::of(class, &lexicon, &order.unwrap_or_default())
        });

        theme::side_list(ui, "classes", 270.0)
            .show(ui, |ui| self.browser.show_outline(ui, view, HierarchyKind::Thesaurus, &index));
        let toolbar = |ui: &mut Ui| {
            check_box(ui, &mut self.is_shaded, "Shade by cohesion");
            if ui.available_width() > 130.0 {
                ui.label(weak("── is-a   ╌╌ has-a").small());
            }
        };
        let details = |ui: &mut Ui| {
            class::heading(ui, view, HierarchyKind::Thesaurus, &open);
            if let Some((cohesion, node)) =
                cohesion.as_ref().and_then(|cohesion| Some((cohesion, cohesion.node(&open)?)))
            {
                let tokens = counted(cohesion.population(node).round() as usize, "token");
                ui.label(format!("Cohesion {:.2}, from {tokens} in it and below it", cohesion.cohesion(node)))
                    .on_hover_text("The frequencies of the nouns, and one token for each class so that none is empty");
            }
            thesaurus.classes.get(&open).inspect(|own| class::fields(ui, view, HierarchyKind::Thesaurus, &open, own));
            comparison(ui, view, &open, &mut self.compared);
            self.members
                .latest()
                .filter(|members| members.class == open)
                .inspect(|members| show_members(ui, view, members));
        };
        if let Some(class) = self.browser.show_main(ui, view, HierarchyKind::Thesaurus, toolbar, details) {
            self.compared = Some(class);
        }
    }

    fn place(&self) -> Option<Place> {
        self.browser.class.clone().map(|class| Place::Class(HierarchyKind::Thesaurus, class))
    }

    fn arrive(&mut self, place: &Place, lexicon: &Lexicon) -> bool {
        let Place::Class(HierarchyKind::Thesaurus, class) = place else { return false };
        self.browser.select(class.clone(), lexicon.thesaurus());
        true
    }

    fn show_details(&mut self) {
        self.browser.shows_details = true;
    }
}

impl Commands for ThesaurusWorkspace {
    type Operation = Operation;

    fn operation(&self, command: Command, _: &View) -> Option<Operation> {
        Operation::of(command)
    }

    fn perform(&mut self, operation: Operation, view: &View, context: &egui::Context) {
        self.browser.perform(operation, HierarchyKind::Thesaurus, view, context);
    }
}

impl ThesaurusWorkspace {
    fn draw(&mut self, index: &Indexed, open: &ClassId, cohesion: Option<&Cohesion>) {
        let mut graph = self.browser.window(index, &self.compared).graph();
        match &self.compared {
            Some(other) => {
                let similarity = Similarity::around(&index.hierarchy, [open, other].into_iter());
                let common_ancestor = similarity
                    .concept(open)
                    .zip(similarity.concept(other))
                    .and_then(|(a, b)| similarity.common_ancestor(a, b));
                common_ancestor.inspect(|common_ancestor| {
                    [open, other]
                        .into_iter()
                        .for_each(|class| graph.light_path(class, similarity.id(common_ancestor.ancestor)))
                });
                self.browser.graph.request_framing(Framing::Readable);
            }
            None => index.hierarchy.ancestors(open).last().into_iter().for_each(|root| graph.light_path(open, root)),
        }
        if let Some(cohesion) = cohesion.filter(|_| self.is_shaded) {
            let of = |key: &NodeKey| {
                if let NodeKey::Class(class) = key {
                    cohesion.node(class).map(|node| cohesion.cohesion(node))
                } else {
                    None
                }
            };
            let highest = graph.nodes.iter().filter_map(|node| of(&node.key)).fold(1.0, f64::max);
            for (node, value) in graph.nodes.iter_mut().filter_map(|node| of(&node.key).map(|value| (node, value))) {
                (node.shade, node.lines[0].0) = ((value / highest) as f32, format!("{}  {value:.1}", node.lines[0].0));
            }
        }
        self.browser.graph.reveal_current();
        self.browser.set_graph(graph);
    }
}

fn show_empty(ui: &mut Ui, view: &View) {
    if view.lexicon.thesaurus().classes.is_empty() {
        empty_state(
            ui,
            "This lexicon has no thesaurus",
            "Restrictions name its classes, and scores come from how close they are.",
            |ui| {
                for command in [Command::ImportThesaurus, Command::AddWordnetNouns] {
                    ui.button(command.label()).clicked().then(|| view.run(command));
                }
                if ui.button("Add a first class").clicked() {
                    class::add_class(ui.ctx(), view, HierarchyKind::Thesaurus, None);
                }
            },
        );
    } else {
        working(ui, "Indexing the thesaurus");
    }
}

fn comparison(ui: &mut Ui, view: &View, open: &ClassId, compared: &mut Option<ClassId>) {
    section(ui, "Compare");
    let now: Vec<_> = compared.iter().cloned().collect();
    if let Some(chosen) = classes_field(ui, view, HierarchyKind::Thesaurus, "Compare", &now, false) {
        *compared = chosen.last().cloned();
    }
    let Some(other) = compared else { return drop(ui.label(weak("Or Shift-click a class in the graph.").small())) };
    ui.spacing_mut().interact_size.y = 20.0;
    let similarity = Similarity::around(view.lexicon.thesaurus(), [open, &*other].into_iter());
    ui.horizontal_wrapped(|ui| {
        ui.label(bold("ConSim"));
        match similarity
            .concept(open)
            .zip(similarity.concept(other))
            .and_then(|(a, b)| similarity.common_ancestor(a, b))
        {
            Some(common_ancestor) => {
                ui.label(weak("at"));
                class_link(ui, view, similarity.id(common_ancestor.ancestor));
                ui.add(egui::Label::new(con_sim_formula(common_ancestor)).extend());
            }
            None => _ = ui.label("0: they have no common ancestor"),
        }
    });
    if let Some((cohesion, a, b)) = view
        .rankings()
        .and_then(|rankings| Some((&rankings.cohesion, rankings.cohesion.node(open)?, rankings.cohesion.node(other)?)))
    {
        ui.horizontal_wrapped(|ui| {
            ui.label(bold("classmatch"));
            class_match_terms(ui, view, cohesion, a, b);
        });
    }
}

fn show_members(ui: &mut Ui, view: &View, Members { class, nouns, frames }: &Members) {
    section(ui, &counted(nouns.len(), "noun"));
    short_list(ui, "nouns", nouns.len(), ROWS_SHOWN, |ui, place| noun_row(ui, view, class, &nouns[place]));
    let added = values_field::<Text>(ui, "Nouns", &[], |noun| Chip::new(noun.as_str()))
        .into_iter()
        .flat_map(|edited| edited.value);
    let edits = added.filter_map(|name| {
        let mut noun =
            view.lexicon.thesaurus().nouns.get(&name).cloned().unwrap_or(Noun { classes: Vec::new(), frequency: 1.0 });
        noun.classes.extend((!noun.classes.contains(class)).then(|| class.clone()));
        (!name.is_empty()).then_some(Edit::SetNoun(name, Some(noun)))
    });
    if let edits @ [_, ..] = &edits.collect::<Vec<_>>()[..] {
        view.edit(Edit::Several("Add noun".into(), edits.to_vec()));
    }
    section(ui, &format!("Restricts {}", counted(frames.len(), "frame")));
    short_list(ui, "uses", frames.len(), ROWS_SHOWN, |ui, place| {
        drop(view.lexicon.frame(&frames[place]).inspect(|frame| frame_row(ui, view, frame)))
    });
}

fn noun_row(ui: &mut Ui, view: &View, id: &ClassId, name: &Text) {
    let Some(noun) = view.lexicon.thesaurus().nouns.get(name) else { return };
    ui.spacing_mut().button_padding.y = 1.0;
    let left = |ui: &mut Ui| {
        ui.label(name.as_str());
        if noun.classes.len() > 1 {
            ui.menu_button(weak(format!("+{}", noun.classes.len() - 1)).small(), |ui| {
                ui.label(weak("Its classes, the most salient first").small());
                noun.classes.iter().for_each(|class| class_link(ui, view, class));
                if noun.classes[0] != *id && ui.button("Put this class first").clicked() {
                    let classes =
                        [id].into_iter().chain(noun.classes.iter().filter(|class| *class != id)).cloned().collect();
                    view.edit(Edit::SetNoun(name.clone(), Some(Noun { classes, ..*noun })));
                }
            });
        }
    };
    two_sides(ui, left, |ui| {
        ui.set_height(SHORT_ROW);
        ui.add_space(10.0);
        if icon_button(ui, icon::X, &format!("Remove {name} from this class")).clicked() {
            let classes: Vec<_> = noun.classes.iter().filter(|class| *class != id).cloned().collect();
            view.edit(Edit::SetNoun(name.clone(), (!classes.is_empty()).then_some(Noun { classes, ..*noun })));
        }
        let mut frequency = noun.frequency;
        let field = egui::DragValue::new(&mut frequency).range(0.0..=Noun::HIGHEST_FREQUENCY).max_decimals(2);
        let field = ui.add_sized([72.0, 22.0], field).named(format!("Frequency of {name}")).on_hover_text("Frequency");
        if field.changed() {
            view.edit_typing(
                Edit::SetNoun(name.clone(), Some(Noun { frequency, ..noun.clone() })),
                Some(Typing(field.id.with(name).value())),
            );
        }
    });
}
