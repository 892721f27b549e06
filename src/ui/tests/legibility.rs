//! Whether a graph can be read, judged by the shapes that the window paints.

use super::*;
use crate::concept_analysis::{Basis, Context, FormalLattice};
use crate::formats::Report;
use crate::formats::wordnet::WordnetFiles;
use crate::hierarchy::{ClassId, Hierarchy};
use crate::import::{Request, dictionary, verbnet, wordnet};
use crate::lexicon::HierarchyKind;
use crate::testing::data;
use egui::{Rect, Shape, vec2};
use egui_kittest::kittest::NodeT;

const SCREEN: egui::Vec2 = vec2(1280.0, 720.0);
const LEAST_POINTS: f32 = 11.0;
const NODES_ON_REAL_DATA: usize = 200;

/// A text on the screen.
#[derive(Debug)]
struct Painted {
    text: String,
    points: f32,
    /// Around its glyphs.
    ink: Rect,
}

/// It shows a lexicon in the system's fonts. Unlike a [`Window`], it does not wait for scores.
struct Screen(Harness<'static, Option<Editor>>, #[expect(dead_code, reason = "it holds the file")] tempfile::TempDir);

impl Screen {
    fn new(lexicon: &Lexicon) -> Self {
        // Writing a large lexicon would take longer than the test.
        let folder = tempfile::tempdir().unwrap();
        let file = LexiconFile::create(&folder.path().join("lexicon.ron"), &Lexicon::default()).unwrap();
        let mut opened = Some((file, lexicon.clone()));

        let show = move |ui: &mut egui::Ui, editor: &mut Option<Editor>| {
            let start = || {
                let mut editor = Editor::new(ui.ctx(), Preferences::default(), opened.take());
                editor.install_system_fonts(ui.ctx());
                editor
            };
            editor.get_or_insert_with(start).show(ui);
        };
        Self(Harness::builder().with_size(SCREEN).build_ui_state(show, None), folder)
    }

    fn zoom(&mut self, factor: f32) {
        self.0.set_pixels_per_point(factor).set_size(SCREEN / factor).run_steps(2);
    }

    /// Each with its title and whether it is the open one.
    fn nodes(&self) -> Vec<(String, Rect, bool)> {
        let mut nodes = Vec::new();
        for node in self.0.query_all_by_label_contains("Node ") {
            let named = node.accesskit_node();
            if let Some(title) = named.label().as_deref().and_then(|label| label.strip_prefix("Node ")) {
                nodes.push((title.to_owned(), node.rect(), named.toggled() == Some(egui::accesskit::Toggled::True)));
            }
        }
        nodes
    }

    #[track_caller]
    fn open(&mut self, place: Place, title: &str) {
        self.0.state_mut().as_mut().unwrap().go(place);
        for _ in 0..3000 {
            self.0.step();
            if self.nodes().iter().any(|(own, _, is_open)| *is_open && own == title) {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(50));
        }
        panic!("“{title}” is never drawn as the open node");
    }

    /// All that is clipped to the graph's area, in sight or not.
    fn texts(&self, area: Rect) -> Vec<Painted> {
        let mut texts = Vec::new();
        for clipped in self.0.output().shapes.iter().filter(|clipped| area.expand(1.0).contains_rect(clipped.clip_rect))
        {
            if let Shape::Text(shape) = &clipped.shape {
                let sizes = shape.galley.job.sections.iter().map(|section| section.format.font_id.size);
                let (text, points) = (shape.galley.text().to_owned(), sizes.fold(f32::MAX, f32::min));
                texts.push(Painted { text, points, ink: shape.galley.mesh_bounds.translate(shape.pos.to_vec2()) });
            }
        }
        texts
    }

    /// Returns how many nodes are drawn.
    #[track_caller]
    fn check(&self, title: &str, parents: &[&str]) -> usize {
        let area = self.0.get_by_label("Graph").rect();
        let texts = self.texts(area);
        for (place, text) in texts.iter().enumerate() {
            assert!(text.points >= LEAST_POINTS && area.contains_rect(text.ink), "around “{title}”: {text:?}");
            let under = texts[..place].iter().find(|other| other.ink.shrink(0.5).intersects(text.ink.shrink(0.5)));
            assert!(under.is_none(), "around “{title}”: {text:?} overlaps {under:?}");
        }

        let mut nodes = self.nodes();
        let count = nodes.len();
        for (place, (own, rect, _)) in nodes.iter().enumerate() {
            assert!(area.contains_rect(*rect), "around “{title}”: “{own}” is cut off");
            assert!(!nodes[..place].iter().any(|(_, other, _)| other.intersects(*rect)), "“{own}” overlaps");
            let is_its_title = |text: &Painted| own.starts_with(text.text.trim_end_matches('…'));
            assert!(texts.iter().any(|text| rect.contains_rect(text.ink) && is_its_title(text)), "“{own}” is blank");
        }

        let open = nodes.iter().find(|(_, _, is_open)| *is_open).unwrap().1;
        for parent in parents {
            let found = nodes.iter().position(|(own, rect, _)| own == parent && rect.right() < open.left());
            nodes.remove(found.unwrap_or_else(|| panic!("“{title}” is drawn without its parent “{parent}”")));
        }
        count
    }

    /// Seeded classes and the one with the most parents, at 100% and at 150%.
    fn check_classes(&mut self, name: &str, hierarchy: &Hierarchy, count: usize, place: impl Fn(ClassId) -> Place) {
        let mut classes = fastrand::Rng::with_seed(15).choose_multiple(hierarchy.classes.keys(), count);
        classes.extend(hierarchy.classes.keys().max_by_key(|class| hierarchy.parents(class).count()));

        for zoom in [1.0, 1.5] {
            self.zoom(zoom);
            let mut drawn = 0;
            for &class in &classes {
                let parents: Vec<_> = hierarchy.parents(class).map(|parent| hierarchy.label(parent)).collect();
                self.open(place(class.clone()), hierarchy.label(class));
                drawn += self.check(hierarchy.label(class), &parents);
            }
            println!(
                "{name} at {zoom}: {} pictures, {:.1} nodes in each",
                classes.len(),
                drawn as f32 / classes.len() as f32
            );
        }
    }

    fn check_stored(&mut self, name: &str, lexicon: &Lexicon, kind: HierarchyKind, count: usize) {
        self.check_classes(name, lexicon.hierarchy(kind), count, |class| Place::Class(kind, class));
    }
}

#[test]
fn the_samples_graphs_are_legible() {
    let lexicon = crate::formats::sample();
    let mut screen = Screen::new(&lexicon);
    screen.check_stored("the sample's classes", &lexicon, HierarchyKind::Thesaurus, 15);
    screen.check_stored("the sample's concepts", &lexicon, HierarchyKind::Lattice, 15);
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn wordnets_nouns_and_verbs_are_legible() {
    let omw = Some(data("chinese-wordnet/wn-data-cmn.tab"));
    let files = WordnetFiles { paths: vec![data("wordnet-3.0")], omw, uses: None };
    let lexicon = wordnet::read(&files, &mut Report::default()).unwrap();

    let mut screen = Screen::new(&lexicon);
    screen.check_stored("WordNet's nouns", &lexicon, HierarchyKind::Thesaurus, NODES_ON_REAL_DATA);
    screen.check_stored("WordNet's verbs", &lexicon, HierarchyKind::Lattice, NODES_ON_REAL_DATA);
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn verbnets_classes_are_legible() {
    let lexicon = Request::new(&verbnet::SOURCE, data("verbnet-3.4")).run(&mut Report::default()).unwrap();
    Screen::new(&lexicon).check_stored("VerbNet", &lexicon, HierarchyKind::Lattice, NODES_ON_REAL_DATA);
}

#[test]
#[ignore = "needs FRAMEWRIGHT_DATA"]
fn the_computed_spanish_lattice_is_legible() {
    let request = Request::new(&dictionary::SOURCE, data("alternations/spanish/frames.tsv"));
    let lexicon = request.run(&mut Report::default()).unwrap();
    let lattice = FormalLattice::within(&Context::new(&lexicon, Basis::Frames).into(), 1, usize::MAX);
    Screen::new(&lexicon).check_classes("Spanish", &lattice.hierarchy, NODES_ON_REAL_DATA, Place::FormalConcept);
}
