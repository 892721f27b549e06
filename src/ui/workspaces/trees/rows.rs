//! The primitive case-frame table of the open tree, and one row to correct.

use super::{Learned, Open, edit_corpus};
use crate::document::{Memo, Shared};
use crate::lexicon::{CorpusRow, MISSING, Step, TreeName};
use crate::text::{Text, search_key};
use crate::ui::view::View;
use crate::ui::widgets::{theme, *};
use egui::{Align, RichText, Ui};
use egui_phosphor::regular as icon;

#[derive(Default)]
pub struct Rows {
    /// A place in the corpus.
    place: Option<usize>,
    listed: Shared<Vec<usize>>,
    found: Memo<(Shared<Learned>, TreeName, String), Shared<Vec<usize>>>,
    search: String,
    pub wants_focus: bool,
    reveals: bool,
}

impl Rows {
    pub fn select(&mut self, place: usize) {
        (self.place, self.reveals, self.search) = (Some(place), true, String::new());
    }

    pub fn step(&mut self, step: Step) {
        let row = self.listed.iter().position(|&place| Some(place) == self.place);
        let next = step.from(row, self.listed.len()).and_then(|row| self.listed.get(row));
        (self.place, self.reveals) = (next.copied().or(self.place), true);
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, Open { learned, tree, .. }: Open) {
        let (corpus, key) = (learned.lexicon.corpus(), search_key(self.search.trim()));
        let source = (learned.clone(), tree.table.name.clone(), key.clone());
        let fits = |case: &CorpusRow| {
            case.values.iter().chain([&case.class, &case.sentence]).any(|text| search_key(text).contains(&key))
        };
        let all = tree.table.places.iter().chain(&tree.table.left_out).copied();
        let list =
            || Shared::new(crate::lists::sorted_set(all.filter(|&place| key.is_empty() || fits(&corpus.cases[place]))));
        self.listed = self.found.get(source, list).clone();
        self.place =
            self.place.filter(|&place| place < view.lexicon.corpus().cases.len()).or(self.listed.first().copied());
        theme::side_details(ui, "row").show(ui, |ui| {
            page(ui, ("row", self.place), 600.0, |ui| _ = self.place.map(|place| self.correct(ui, view, place)))
        });
        theme::canvas(ui).show(ui, |ui| {
            padded(ui, |ui| {
                search_box(ui, "Search the rows", &mut self.search, &mut self.wants_focus);
                let shown = corpus.attributes.len().min((ui.available_width() / 62.0) as usize).max(1);
                let width = ((ui.available_width() - 150.0) / shown as f32 - 4.0).clamp(20.0, 110.0);
                let line = |ui: &mut Ui, class: RichText, values: &mut dyn Iterator<Item = RichText>| {
                    ui.spacing_mut().item_spacing.x = 4.0;
                    cell(ui, 120.0, Align::Min, |ui| _ = truncated(ui, class.size(13.5)));
                    values
                        .take(shown)
                        .for_each(|value| cell(ui, width, Align::Min, |ui| _ = truncated(ui, value.size(13.5))));
                };
                let mut names = corpus.attributes.iter().map(|attribute| bold(attribute.name.as_str()));
                list_row(ui, SHORT_ROW, false, "Headings", |ui| line(ui, bold("class"), &mut names));
                let row = self.listed.iter().position(|&place| Some(place) == self.place);
                virtual_list(
                    ui,
                    "rows",
                    self.listed.len(),
                    SHORT_ROW,
                    row.filter(|_| std::mem::take(&mut self.reveals)),
                    |ui, row| {
                        let (place, case) = (self.listed[row], &corpus.cases[self.listed[row]]);
                        let is_left_out = tree.table.left_out.binary_search(&place).is_ok();
                        let class = if is_left_out {
                            weak(case.class.as_str()).strikethrough()
                        } else {
                            case.class.as_str().into()
                        };
                        let mut values = case.values.iter().map(|value| {
                            if is_left_out || value == "0" { weak(value.as_str()) } else { value.as_str().into() }
                        });
                        if list_row(ui, SHORT_ROW, self.place == Some(place), &format!("Row {}", place + 1), |ui| {
                            line(ui, class, &mut values)
                        })
                        .clicked()
                        {
                            self.place = Some(place);
                        }
                    },
                );
            })
        });
    }

    fn correct(&mut self, ui: &mut Ui, view: &View, place: usize) {
        let mut corpus = view.lexicon.corpus().clone();
        let Some(mut case) = corpus.cases.get(place).cloned() else { return };
        title_bar(
            ui,
            |ui| _ = ui.label(bold(format!("Row {}", place + 1)).size(19.0)),
            |ui| {
                if icon_button(ui, icon::TRASH, "Delete the row").clicked() {
                    corpus.cases.remove(place);
                    edit_corpus(view, "Delete row", corpus.clone(), None);
                } else if icon_button(ui, icon::COPY, "Add a copy of the row").clicked() {
                    corpus.cases.insert(place + 1, case.clone());
                    edit_corpus(view, "Add row", corpus.clone(), None);
                    self.select(place + 1);
                }
            },
        );
        (case.sentence.len() > 32).then(|| ui.label(case.sentence.as_str()));
        ui.spacing_mut().item_spacing.y = 3.0;
        let mut typing = None;
        let own = [("Sentence", &mut case.sentence), ("Verb", &mut case.verb), ("Class", &mut case.class)];
        let names = view.lexicon.corpus().attributes.iter().map(|attribute| attribute.name.as_str());
        for ((name, value), number) in own.into_iter().chain(names.zip(&mut case.values)).zip(0..) {
            if let Some(edited) =
                ui.push_id(number, |ui| labelled(ui, name, |ui| text_field(ui, name, value, ""))).inner
            {
                *value = if edited.value.is_empty() && number > 0 { Text::from(MISSING) } else { edited.value };
                typing = Some(edited.typing);
            }
        }
        ui.label(weak("0 means that the use has no such case, and ? that the value is not known.").small());
        if let Some(typing) = typing.filter(|_| place < corpus.cases.len()) {
            corpus.cases.set(place, case);
            edit_corpus(view, "Correct row", corpus, typing);
        }
    }
}
