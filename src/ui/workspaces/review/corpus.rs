//! The corpus on a card: sentences for both frames, and the nouns that mapped slots share.

use crate::document::{Memo, Shared};
use crate::evidence::{Attestation, Evidence, Line};
use crate::lexicon::{Frame, Link, marker_text};
use crate::lists::union;
use crate::text::{Text, counted, join};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{LineStyle, bold, clause_count, note, side_by_side, truncated};
use egui::{RichText, Ui};

const SENTENCES: usize = 3;
const NOUNS_SHOWN: usize = 8;

#[derive(Default)]
pub struct CorpusOnCard(Memo<(Shared<Evidence>, Link), Findings>);

struct Findings {
    /// For the base frame and the derived one.
    lines: [Vec<Line>; 2],
    shared: Vec<SharedNouns>,
}

struct SharedNouns {
    base_slot: usize,
    derived_slot: usize,
    nouns: Vec<Text>,
}

impl Findings {
    /// A sentence with a shared noun comes first, since two such sentences come closest to a minimal pair.
    fn of(link: &Link, evidence: &Evidence) -> Self {
        let [base, derived] = [&link.base, &link.derived].map(|frame| evidence.of_frame(frame));
        let mut shared = Vec::new();
        let mut telling = [Vec::new(), Vec::new()];

        if let (Some(base), Some(derived)) = (base, derived) {
            for (base_slot, derived_slot) in link.mapping.pairs() {
                let nouns = base.shared_nouns(base_slot, derived, derived_slot);
                let Some(first) = nouns.first() else { continue };
                let counterpart = derived.nouns(derived_slot).iter().find(|noun| noun.noun == first.noun);
                telling[0] = union(&telling[0], &[first.clearest]);
                telling[1] = union(&telling[1], counterpart.map(|noun| noun.clearest).as_slice());
                let nouns = nouns.iter().map(|noun| noun.noun.clone()).collect();
                shared.push(SharedNouns { base_slot, derived_slot, nouns });
            }
        }

        let lines = |attestation: &Attestation, telling: &[usize]| {
            let clearest: Vec<usize> = (0..attestation.count().min(SENTENCES)).collect();
            let places = union(telling, &clearest).into_iter().take(SENTENCES);
            places.filter_map(|place| evidence.line(&attestation.occurrences[place]).ok()).collect()
        };
        let lines = [(base, &telling[0]), (derived, &telling[1])]
            .map(|(attestation, telling)| attestation.map_or(Vec::new(), |attestation| lines(attestation, telling)));
        Self { lines, shared }
    }
}

impl CorpusOnCard {
    pub fn show(&mut self, ui: &mut Ui, view: &View, link: &Link, [base, derived]: [&Frame; 2]) {
        let Some(evidence) = view.evidence() else { return };
        let findings = self.0.get((evidence.clone(), link.clone()), || Findings::of(link, evidence));
        let [base_lines, derived_lines] = &findings.lines;

        side_by_side(
            ui,
            |ui| show_side(ui, view, evidence, base, base_lines),
            |ui| show_side(ui, view, evidence, derived, derived_lines),
        );
        for shared in &findings.shared {
            show_shared_nouns(ui, view, shared, base, derived);
        }
        ui.add_space(4.0);
    }
}

fn show_side(ui: &mut Ui, view: &View, evidence: &Evidence, frame: &Frame, lines: &[Line]) {
    let Some(attestation) = evidence.of_frame(&frame.id) else {
        ui.label(note("No clause of the corpus was given to this frame"));
        return;
    };

    ui.spacing_mut().item_spacing.y = 3.0;
    ui.label(bold(format!("In the corpus: {}", clause_count(attestation))).weak().size(13.0));
    let style =
        LineStyle { arguments: &attestation.arguments, language: view.lexicon.settings().language_of(&frame.word) };
    for line in lines {
        style.show_wrapped(ui, line).on_hover_ui(|ui| style.show_key(ui, line));
    }
}

fn show_shared_nouns(ui: &mut Ui, view: &View, shared: &SharedNouns, base: &Frame, derived: &Frame) {
    let (Some(from), Some(to)) = (base.arguments.get(shared.base_slot), derived.arguments.get(shared.derived_slot))
    else {
        return;
    };

    let language = view.lexicon.settings().language_of(&base.word);
    let marker = |ui: &mut Ui, markers| {
        ui.label(RichText::new(marker_text(markers)).color(colors(ui).marker(markers, language)))
    };
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 5.0;
        marker(ui, &from.markers);
        ui.label(note("and"));
        marker(ui, &to.markers);
        ui.label(note(format!("share {} in the corpus:", counted(shared.nouns.len(), "noun"))));
        truncated(ui, join(shared.nouns.iter().take(NOUNS_SHOWN), ", "));
    });
}
