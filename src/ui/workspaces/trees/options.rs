//! The options of learning, which are kept with the corpus.

use super::edit_corpus;
use crate::document::Typing;
use crate::lexicon::{CATEGORY, Corpus, TreeOptions};
use crate::ui::view::View;
use crate::ui::widgets::{Named, check_box, weak};
use egui::{DragValue, Ui};

pub fn show(ui: &mut Ui, view: &View) {
    let stored = view.lexicon.corpus();
    let mut corpus = stored.clone();

    let mut typing = None;
    ui.horizontal_wrapped(|ui| {
        typing = minimum_fields(ui, &mut corpus.learning);
        switches(ui, &mut corpus);
    });
    if corpus.learning.generalises {
        ui.horizontal_wrapped(|ui| noun_attributes(ui, &mut corpus));
    }

    if corpus.learning != stored.learning || corpus.attributes != stored.attributes {
        edit_corpus(view, "Change how trees are learned", corpus, typing);
    }
}

/// Returns the spell of typing or dragging, if a number changed.
fn minimum_fields(ui: &mut Ui, options: &mut TreeOptions) -> Option<Typing> {
    let fields = [("Least count of a class", &mut options.least_count), ("Least leaf", &mut options.least_leaf)];

    let mut typing = None;
    for (name, value) in fields {
        ui.label(weak(name));
        let field = ui.add(DragValue::new(value).range(1..=1000).clamp_existing_to_range(false).speed(0.1)).named(name);
        if field.changed() {
            typing.get_or_insert(Typing(field.id.value()));
        }
    }
    typing
}

fn switches(ui: &mut Ui, corpus: &mut Corpus) {
    let has_categories = corpus.attribute(CATEGORY).is_some();
    let options = &mut corpus.learning;

    check_box(ui, &mut options.prunes, "Prune");
    if has_categories {
        check_box(ui, &mut options.by_category, "A tree for each sentence category");
    }

    // The usual least leaf depends on this switch. One that the user has set stays.
    let has_usual_leaf = options.least_leaf == TreeOptions::usual_leaf(options.generalises);
    if check_box(ui, &mut options.generalises, "Use the thesaurus").changed() && has_usual_leaf {
        options.least_leaf = TreeOptions::usual_leaf(options.generalises);
    }
}

fn noun_attributes(ui: &mut Ui, corpus: &mut Corpus) {
    ui.label(weak("Cases that hold nouns"));
    for attribute in corpus.attributes.iter_mut() {
        check_box(ui, &mut attribute.holds_nouns, attribute.name.as_str());
    }
}
