//! Folding the best candidates unreviewed, as in Baldwin & Bond's unsupervised reconstruction.

use super::parts::confirm_or_cancel;
use crate::alternation::Rankings;
use crate::document::{Memo, Shared};
use crate::lexicon::{Edit, Link};
use crate::text::counted;
use crate::ui::view::Form;
use crate::ui::view::View;
use crate::ui::widgets::{Named, labelled, weak};
use egui::Ui;

#[derive(Default)]
pub struct FoldBest {
    min_score: f64,
    links: Memo<(Option<Shared<Rankings>>, f64), Vec<Link>>,
}

impl Form for FoldBest {
    fn title(&self) -> String {
        "Fold the best candidates".into()
    }

    fn show(&mut self, ui: &mut Ui, view: &View) -> bool {
        ui.label(weak(
            "Each frame is folded under its best-scoring candidate, unless that would make a chain. \
            The folds are marked as unreviewed and stay in the queue. The flat dictionary does not change.",
        ));
        labelled(ui, "Score at least", |ui| {
            ui.add(egui::DragValue::new(&mut self.min_score).range(0.0..=f64::MAX).speed(0.1)).named("Least score")
        });

        let rankings = view.current_rankings();
        let best = || match rankings {
            Some(rankings) => rankings.best_pending(self.min_score),
            None => Vec::new(),
        };
        let links = self.links.get((rankings.cloned(), self.min_score), best);
        ui.label(format!("Up to {} will be folded, as one undo step.", counted(links.len(), "frame")));

        confirm_or_cancel(ui, "Fold", !links.is_empty(), || view.edit(Edit::FoldUnreviewed(links.clone())))
    }
}
