//! The primitive case-frame table of the open tree, and one row to correct.

use super::{Learned, OpenNode, edit_corpus};
use crate::document::{Memo, Shared};
use crate::lexicon::{ABSENT, Corpus, CorpusRow, MISSING, Step, TreeName};
use crate::lists::sorted_set;
use crate::text::{Text, fit, search_key};
use crate::ui::view::View;
use crate::ui::widgets::{
    Edited, SHORT_ROW, bold, cell, icon_button, labelled, list_row, padded, page, search_box, text_field, theme,
    title_bar, truncated, virtual_list, weak,
};
use egui::{Align, RichText, Ui};
use egui_phosphor::regular as icon;

/// A sentence of more bytes than this may not fit in its field, so it is written out above it.
const LONG_SENTENCE: usize = 32;

/// Rows are known by their positions in the corpus.
#[derive(Default)]
pub struct RowsTab {
    open_row: Option<usize>,
    /// The rows of the open tree that fit the search.
    listed: Shared<Vec<usize>>,
    found: Memo<Query, Shared<Vec<usize>>>,
    search: String,
    pub wants_focus: bool,
    /// The open row is to be scrolled into sight, once it is listed.
    should_reveal: bool,
}

/// What the listed rows were found for.
#[derive(PartialEq)]
struct Query {
    learned: Shared<Learned>,
    tree: TreeName,
    search_key: String,
}

impl RowsTab {
    pub fn select(&mut self, row: usize) {
        self.open_row = Some(row);
        self.should_reveal = true;
        self.search.clear();
    }

    pub fn step(&mut self, step: Step) {
        if let Some(line) = step.from(self.open_line(), self.listed.len()) {
            self.open_row = Some(self.listed[line]);
        }
        self.should_reveal = true;
    }

    /// Where the open row is among those listed.
    fn open_line(&self) -> Option<usize> {
        self.listed.iter().position(|&row| Some(row) == self.open_row)
    }

    pub fn show(&mut self, ui: &mut Ui, view: &View, open: OpenNode) {
        self.update(view, open);

        theme::side_details(ui, "row").show(ui, |ui| {
            page(ui, ("row", self.open_row), 600.0, |ui| self.show_open_row(ui, view));
        });
        theme::canvas(ui).show(ui, |ui| padded(ui, |ui| self.show_table(ui, open)));
    }

    fn update(&mut self, view: &View, open: OpenNode) {
        let key = search_key(self.search.trim());
        let query =
            Query { learned: open.learned.clone(), tree: open.tree.table.name.clone(), search_key: key.clone() };
        self.listed = self.found.get(query, || Shared::new(find_rows(open, &key))).clone();

        let exists = self.open_row.is_some_and(|row| row < view.lexicon.corpus().cases.len());
        if !exists {
            self.open_row = self.listed.first().copied();
        }
    }

    fn show_table(&mut self, ui: &mut Ui, open: OpenNode) {
        let corpus = open.learned.lexicon.corpus();
        search_box(ui, "Search the rows", &mut self.search, &mut self.wants_focus);

        let columns = Columns::fitting(ui, corpus);
        let names = corpus.attributes.iter().map(|attribute| bold(attribute.name.as_str()));
        list_row(ui, SHORT_ROW, false, "Headings", |ui| columns.line(ui, bold("class"), names));

        let reveal = if self.should_reveal { self.open_line() } else { None };
        if reveal.is_some() {
            self.should_reveal = false;
        }

        virtual_list(ui, "rows", self.listed.len(), SHORT_ROW, reveal, |ui, line| {
            let row = self.listed[line];
            let cells = |ui: &mut Ui| row_cells(ui, &columns, open, row);
            if list_row(ui, SHORT_ROW, self.open_row == Some(row), &format!("Row {}", row + 1), cells).clicked() {
                self.open_row = Some(row);
            }
        });
    }

    fn show_open_row(&mut self, ui: &mut Ui, view: &View) {
        let Some(position) = self.open_row else { return };
        let mut corpus = view.lexicon.corpus().clone();
        let Some(mut row) = corpus.cases.get(position).cloned() else { return };

        let title = |ui: &mut Ui| {
            ui.label(bold(format!("Row {}", position + 1)).size(19.0));
        };
        title_bar(ui, title, |ui| {
            if icon_button(ui, icon::TRASH, "Delete the row").clicked() {
                corpus.cases.remove(position);
                edit_corpus(view, "Delete row", corpus.clone(), None);
            } else if icon_button(ui, icon::COPY, "Add a copy of the row").clicked() {
                corpus.cases.insert(position + 1, row.clone());
                edit_corpus(view, "Add row", corpus.clone(), None);
                self.select(position + 1);
            }
        });

        if row.sentence.len() > LONG_SENTENCE {
            ui.label(row.sentence.as_str());
        }
        let edited = row_fields(ui, &corpus, &mut row);
        ui.label(weak("0 means that the use has no such case, and ? that the value is not known.").small());

        if let Some(Edited { typing, .. }) = edited
            && position < corpus.cases.len()
        {
            corpus.cases.set(position, row);
            edit_corpus(view, "Correct row", corpus, typing);
        }
    }
}

/// The rows of the open tree that have the search key in some cell, with those that were left out of learning.
fn find_rows(open: OpenNode, key: &str) -> Vec<usize> {
    let corpus = open.learned.lexicon.corpus();
    let has_key = |row: &CorpusRow| {
        let mut cells = row.values.iter().chain([&row.class, &row.sentence]);
        cells.any(|text| fit(key, text).is_some())
    };

    let all = open.tree.table.places.iter().chain(&open.tree.table.left_out).copied();
    sorted_set(all.filter(|&row| key.is_empty() || has_key(&corpus.cases[row])))
}

/// The class, and as many attributes as fit beside it.
struct Columns {
    attribute_count: usize,
    attribute_width: f32,
}

impl Columns {
    const CLASS_WIDTH: f32 = 120.0;
    /// The margins of a line, and the scroll bar.
    const MARGINS: f32 = 30.0;
    const GAP: f32 = 4.0;
    const ROOM_PER_ATTRIBUTE: f32 = 62.0;

    fn fitting(ui: &Ui, corpus: &Corpus) -> Self {
        let most_that_fit = (ui.available_width() / Self::ROOM_PER_ATTRIBUTE) as usize;
        let attribute_count = corpus.attributes.len().min(most_that_fit).max(1);

        let room = ui.available_width() - (Self::CLASS_WIDTH + Self::MARGINS);
        let attribute_width = (room / attribute_count as f32 - Self::GAP).clamp(20.0, 110.0);
        Self { attribute_count, attribute_width }
    }

    fn line(&self, ui: &mut Ui, class: RichText, values: impl Iterator<Item = RichText>) {
        ui.spacing_mut().item_spacing.x = Self::GAP;
        text_cell(ui, Self::CLASS_WIDTH, class);
        for value in values.take(self.attribute_count) {
            text_cell(ui, self.attribute_width, value);
        }
    }
}

fn text_cell(ui: &mut Ui, width: f32, text: RichText) {
    cell(ui, width, Align::Min, |ui| {
        truncated(ui, text.size(13.5));
    });
}

/// A row that was left out of learning is faint, with its class struck through.
fn row_cells(ui: &mut Ui, columns: &Columns, open: OpenNode, position: usize) {
    let row = &open.learned.lexicon.corpus().cases[position];
    let is_left_out = open.tree.table.left_out.binary_search(&position).is_ok();

    let class = if is_left_out { weak(row.class.as_str()).strikethrough() } else { RichText::new(row.class.as_str()) };
    let values = row.values.iter().map(|value| {
        let is_faint = is_left_out || value == ABSENT;
        if is_faint { weak(value.as_str()) } else { RichText::new(value.as_str()) }
    });
    columns.line(ui, class, values);
}

/// Edits the row in place. `None` if nothing changed.
fn row_fields(ui: &mut Ui, corpus: &Corpus, row: &mut CorpusRow) -> Option<Edited<()>> {
    let own_fields = [("Sentence", &mut row.sentence), ("Verb", &mut row.verb), ("Class", &mut row.class)];
    let attributes = corpus.attributes.iter().map(|attribute| attribute.name.as_str()).zip(&mut row.values);
    ui.spacing_mut().item_spacing.y = 3.0;

    let mut change = None;
    for ((name, value), number) in own_fields.into_iter().chain(attributes).zip(0..) {
        let field = ui.push_id(number, |ui| labelled(ui, name, |ui| text_field(ui, name, value, "")));
        let Some(edited) = field.inner else { continue };

        // Only the sentence may be empty.
        let is_sentence = number == 0;
        *value = if edited.value.is_empty() && !is_sentence { Text::from(MISSING) } else { edited.value };
        change = Some(Edited { value: (), typing: edited.typing });
    }
    change
}
