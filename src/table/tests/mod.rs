mod fields;

use super::*;
use crate::formats::{Report, native};
use crate::lexicon::*;
use crate::testing::*;
use crate::text::join;
use proptest::prelude::*;

/// 開く, frame b, derives from 開ける, frame a.
fn dictionary() -> Lexicon {
    let frames = "frame\tverb\treading\tmarkers\trole\trestrictions\ttranslation\tpage\tcheck\n\
        c\t売る\tうる\tが\tagent\tperson\tsell\t10\tx\n\
        c\t売る\tうる\tを\ttheme\tfood\tsell\t10\t\n\
        d\t売る\tうる\tが\tagent|goal\tfirm\tbetray\t9\t\n\
        a\t開ける\tあける\tが\tagent\tperson\topen\t\t\n\
        a\t開ける\tあける\tを\ttheme\tdoor\topen\t\t\n\
        b\t開く\tあく\tが\ttheme\tdoor\topen\t\t\n";
    let lexicon =
        crate::import::dictionary::read_texts(&source(frames), Some(&source(THESAURUS)), None, &mut Report::default())
            .unwrap();
    let fold = judge(&link(&lexicon, "a", "b", "1>0 2>1"), Label::Ok);
    edited(lexicon, [fold])
}

fn finder(lexicon: &Lexicon) -> Finder {
    Finder::new(lexicon.clone(), SearchIndex::new(lexicon))
}

struct Table {
    lexicon: Lexicon,
    listing: Listing,
    columns: Vec<Column>,
    author: Annotator,
}

impl Table {
    /// The labels are separated by commas, and `Role 2` is the role of the second argument.
    fn new(lexicon: Lexicon, level: Level, labels: &str) -> Self {
        let listing = Listing::new(RowChoice { level, ..RowChoice::default() }, &finder(&lexicon), None);
        let mut table = Self { lexicon, listing, columns: Vec::new(), author: "Kim".into() };
        table.columns = labels.split(", ").map(|label| table.column(label)).collect();
        table
    }

    fn column(&self, label: &str) -> Column {
        let columns = self.listing.catalogue.columns.iter();
        let mut all = columns.flat_map(|column| [column.clone(), column.of_argument(2)]);
        all.find(|column| column.label() == label).unwrap()
    }

    fn choose(&mut self, change: impl FnOnce(&mut RowChoice)) -> &mut Self {
        let mut choice = self.listing.choice.clone();
        change(&mut choice);
        self.listing = self.listing.with_choice(choice, &finder(&self.lexicon));
        self
    }

    fn sort(&mut self, label: &str, descending: bool) -> &mut Self {
        let column = self.column(label).name;
        self.choose(|choice| choice.sort = vec![Sorting { column, descending }])
    }

    fn filter(&mut self, label: &str, value: &str, excludes: bool) -> &mut Self {
        let column = self.column(label).name;
        self.choose(|choice| choice.filters = vec![ValueFilter { column, values: [value.into()].into(), excludes }])
    }

    fn sheet(&self) -> Sheet<'_> {
        Sheet {
            cells: self.listing.catalogue.cells(&self.lexicon).edited_by(&self.author),
            rows: &self.listing.rows,
            columns: &self.columns,
        }
    }

    /// Commas between cells, and semicolons between rows.
    fn text(&self) -> String {
        let sheet = self.sheet();
        sheet.copy(&sheet.whole()).trim_end_matches('\n').replace('\t', ",").replace('\n', "; ")
    }

    fn apply(&mut self, edit: Edit) -> &mut Self {
        edit.apply(&mut self.lexicon).unwrap();
        self.listing = self.listing.after_edits(&finder(&self.lexicon));
        self
    }

    fn paste(&mut self, row: usize, column: usize, text: &str) -> &mut Self {
        let (plan, _) = self.sheet().paste(&one_cell(row, column), text).unwrap();
        self.apply(plan.edit)
    }

    fn faults(&self, row: usize, column: usize, text: &str) -> String {
        self.sheet().paste(&one_cell(row, column), text).err().unwrap().to_string()
    }

    /// A letter for each cell: inherited, overridden, or a dash for neither.
    fn marks(&self, row: usize) -> String {
        let cells = self.sheet().cells;
        let record = cells.record(&self.listing.rows[row]).unwrap();
        let mark =
            |column| cells.inheritance(&record, column).map_or('-', |own| if own.is_overridden { 'o' } else { 'i' });
        self.columns.iter().map(mark).collect()
    }
}

fn one_cell(row: usize, column: usize) -> Block {
    Block { rows: row..row + 1, columns: column..column + 1 }
}

#[test]
fn rows_are_words_frames_or_arguments_in_dictionary_order() {
    for (level, labels, expected) in [
        (Level::Word, "Word, Frames, Translations", "開く,1,open; 開ける,1,open; 売る,2,sell|betray"),
        (
            Level::Frame,
            "Arguments, Role, Role 2, page",
            "が,theme,,; が を,agent|theme,theme,; が を,agent|theme,theme,10; が,agent|goal,,9",
        ),
        (Level::Frame, "Derived from, Alternation", "開ける (が を),causative-inchoative; ,; ,; ,"),
        (
            Level::Argument,
            "Markers, Restrictions, check",
            "が,door,; が,person,; を,door,; が,person,x; を,food,; が,firm,",
        ),
    ] {
        assert_eq!(Table::new(dictionary(), level, labels).text(), expected);
    }
}

#[test]
fn numbers_sort_by_size_and_empty_cells_last() {
    let mut table = Table::new(dictionary(), Level::Frame, "Frame id");
    assert_eq!(table.sort("page", false).text(), "d; c; b; a");
    assert_eq!(table.sort("page", true).text(), "c; d; b; a");
    assert_eq!(table.sort("Translations", false).text(), "d; b; a; c");
    assert_eq!(table.sort("Word", true).text(), "c; d; a; b");
}

#[test]
fn a_filter_takes_any_value_of_a_cell_and_the_search_narrows_it() {
    let mut table = Table::new(dictionary(), Level::Argument, "Frame id, Slot");
    assert_eq!(table.filter("Role", "agent", false).text(), "a,1; c,1; d,1");
    assert_eq!(table.filter("Role", "agent", true).text(), "b,1; a,2; c,2");
    assert_eq!(table.filter("page", "", false).text(), "b,1; a,1; a,2");

    let counts =
        count_values(&table.listing.choice, &table.column("Role"), &finder(&table.lexicon), &table.listing.catalogue);
    assert_eq!(join(counts.iter().map(|count| format!("{} {}", count.value, count.rows)), ", "), "theme 2, agent 1");

    assert_eq!(table.choose(|choice| choice.search = "marker:を".into()).text(), "a,2");
    assert_eq!(table.choose(|choice| (choice.search, choice.filters) = ("betray".into(), Vec::new())).text(), "d,1");
    assert_eq!(table.choose(|choice| choice.search = "ウル".into()).text(), "c,1; c,2; d,1");
    assert!(table.choose(|choice| choice.search = "colour:red".into()).listing.search_fault.is_some());
}

#[test]
fn what_plain_text_finds_comes_best_first_until_it_is_sorted() {
    let mut table = Table::new(lexicon(&["a dobýt acc", "b bytovat acc", "c být acc"]), Level::Word, "Word");
    assert_eq!(table.choose(|choice| choice.search = "byt".into()).text(), "být; bytovat; dobýt");
    assert_eq!(table.sort("Word", true).text(), "dobýt; bytovat; být");
}

#[test]
fn an_edited_row_stays_where_it_is_and_a_new_one_finds_its_place() {
    let mut table = Table::new(dictionary(), Level::Frame, "Frame id, Translations");
    table.filter("Translations", "sell", true).sort("Translations", false);
    assert!(!table.listing.is_out_of_order);
    assert_eq!(table.paste(0, 1, "sell").text(), "d,sell; b,open; a,open");
    assert!(table.listing.is_out_of_order);

    table.apply(Edit::DuplicateFrame { frame: "b".into(), copy: "e".into() }).apply(Edit::DeleteFrame("b".into()));
    assert_eq!(table.text(), "d,sell; e,open; a,open");
}

#[test]
fn a_paste_names_every_bad_cell() {
    let table = Table::new(dictionary(), Level::Argument, "Word, Slot, Restrictions, Obligatory, Status");
    assert_eq!(
        table.faults(0, 0, "\t1\tdor\tyes\t\n開ける\t7\tfood&\tperhaps\tdone\n空ける\t2\tbox\tno\t\n開る\t1\t\0\t\t"),
        "Row 1 (開く), Word: A word needs a spelling.\n\
        Row 1 (開く), Restrictions: no class is called “dor”.\n\
        Row 2 (開ける), Slot: this column follows from the entry, and cannot be edited.\n\
        Row 2 (開ける), Restrictions: cannot read the restriction “food&”: a class is missing.\n\
        Row 2 (開ける), Obligatory: “obligatory” must be “yes” or “no”, not “perhaps”.\n\
        Row 2 (開ける), Status: “done” is not one of: draft, checked, approved.\n\
        Row 4 (売る), Restrictions: it holds the control character U+0000."
    );
    assert!(
        table.faults(5, 2, "food\nfood").contains("it has 2 rows, and from the selected cell on there is room for 1")
    );
    assert!(table.faults(0, 4, "\t").contains("it has 2 columns"));

    let table = Table::new(dictionary(), Level::Frame, "Role, Role 2");
    assert!(table.faults(0, 0, "goal").contains("Edit them in the rows of arguments"));
    assert!(table.faults(0, 1, "goal").contains("the frame has no argument 2"));
}

#[test]
fn of_the_cells_that_show_one_value_a_changed_one_decides() {
    let mut table = Table::new(dictionary(), Level::Frame, "Reading");
    assert_eq!(
        table.faults(2, 0, "ウル\nえる"),
        "Row 4 (売る), Reading: row 3 gives the same word “ウル”, not “える”."
    );
    assert_eq!(table.paste(2, 0, "える\nうる").text(), "あく; あける; える; える");
}

#[test]
fn a_block_repeats_to_fill_the_selection_and_its_headings_are_passed_over() {
    let mut table = Table::new(dictionary(), Level::Frame, "Note, page");
    let (plan, block) = table.sheet().paste(&table.sheet().whole(), "Note\nx\ny\n").unwrap();
    assert_eq!((plan.count, block.size()), (8, 8));
    assert_eq!(table.apply(plan.edit).text(), "x,x; y,y; x,x; y,y");

    let plan = table.sheet().fill_down(&Block { rows: 1..4, columns: 0..1 }).unwrap();
    assert_eq!(table.apply(plan.edit).text(), "x,x; y,y; y,x; y,y");
    let plan = table.sheet().fill_down(&one_cell(3, 1)).unwrap();
    assert_eq!(table.apply(plan.edit).text(), "x,x; y,y; y,x; y,x");
}

#[test]
fn a_derived_cell_inherits_until_it_differs_from_its_base() {
    let mut table = Table::new(dictionary(), Level::Argument, "Markers, Restrictions, Translations, Note, page");
    assert_eq!([table.marks(0), table.marks(1)], ["-ii--", "-----"]);
    // The derived frame's row comes first.
    assert_eq!(table.paste(0, 1, "box\topen\t\t3\nperson\tundo\t\t3\nbox\tundo\t\t3").marks(0), "-io-i");
    assert!(table.text().starts_with("が,box,open,,3; が,person,undo,,3"));
    assert_eq!(table.paste(0, 1, "\topen\t\t4").marks(0), "-oo-o");

    let plan = table.sheet().inherit_again(&table.sheet().whole());
    assert_eq!((plan.count, table.apply(plan.edit).marks(0)), (3, "-ii-i".into()));
    assert!(table.text().starts_with("が,box,undo,,3;"));
}

#[test]
fn classes_go_by_their_labels_and_namesakes_by_their_ids_too() {
    let label = |id: &str, label: &str| {
        let class = crate::hierarchy::Class { label: label.into(), ..Default::default() };
        Edit::SetClass(HierarchyKind::Thesaurus, id.into(), class)
    };
    let lexicon =
        edited(dictionary(), [label("person", "human (adult)"), label("door", "bank"), label("firm", "bank")]);
    let mut table = Table::new(lexicon, Level::Argument, "Restrictions");
    assert!(table.text().starts_with("bank [door]; human (adult);"));
    assert!(table.faults(0, 0, "bank").contains("Write one as “bank [door]” or “bank [firm]”"));

    table.paste(3, 0, "bank [firm]|human (adult)\n\"human (adult)\"&!door");
    assert_eq!(
        [restrictions(&table.lexicon, "c", 0), restrictions(&table.lexicon, "c", 1)],
        ["firm|person", "person&!door"]
    );
}

#[test]
fn a_corrected_text_keeps_what_the_cell_does_not_show() {
    let sentence =
        Sentence { translations: vec![Gloss::new("I sell it", "en")], source: "Kim".into(), .."売れ".into() };
    let glosses = vec![Gloss::new("vender", "es"), Gloss::new("sell", "en")];
    let details = [DetailValue::Sentences(vec!["一".into(), sentence.clone()]), DetailValue::Translations(glosses)];
    let lexicon = edited(dictionary(), details.map(|value| Edit::SetDetail("c".into(), value)));

    let mut table = Table::new(lexicon, Level::Frame, "Sentences, Translations (es)");
    let details = table.paste(2, 0, "売る|一|二\tdar|ceder").lexicon.frame(&"c".into()).unwrap().details;
    assert_eq!(details.sentences, [Sentence { text: "売る".into(), ..sentence }, "一".into(), "二".into()]);
    assert_eq!(details.translations, [Gloss::new("dar", "es"), Gloss::new("ceder", "es"), Gloss::new("sell", "en")]);
}

#[test]
fn a_replacement_is_previewed_with_what_it_changes_by_inheritance() {
    let mut table = Table::new(dictionary(), Level::Argument, "Slot, Role, Translations, page");
    table.filter("Frame id", "b", true);
    for (find, replace, matches_case, matches_whole, expected) in [
        ("THE", "x", false, false, "theme>xme, theme>xme, theme>xme*"),
        ("THE", "x", true, false, ""),
        ("goal", "", false, true, "agent|goal>agent"),
        ("sell", "vend|trade", false, false, "sell>vend|trade"),
        ("1", "2", false, true, ""),
        ("", "0", false, true, "none>0, none>0*"),
        ("", "0", false, false, ""),
    ] {
        let replacement = Replacement { find: find.into(), replace: replace.into(), matches_case, matches_whole };
        let preview = replacement.preview(table.sheet(), &table.sheet().whole()).unwrap();
        let describe = |change: &crate::query::ValueChange| {
            format!("{}>{}{}", change.before, change.after, if change.is_inherited { "*" } else { "" })
        };
        assert_eq!(join(preview.changes.iter().map(describe), ", "), expected, "{find}");
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    /// Every column of every level, so that each cell that can be written reads back as it was written.
    #[test]
    fn a_copied_cell_pastes_into_any_other_row_and_undoes_to_the_same_bytes(seed: u64) {
        let lexicon = at_random(dictionary(), seed, 12);
        let mut random = fastrand::Rng::with_seed(seed);
        for level in Level::ALL {
            let mut table = Table::new(lexicon.clone(), level, "Word");
            table.columns = table.listing.catalogue.columns.clone();
            let sheet = table.sheet();
            prop_assume!(!sheet.rows.is_empty());
            prop_assert_eq!(sheet.paste(&one_cell(0, 0), &sheet.copy_with_headings(&sheet.whole())).unwrap().0.count, 0);

            for column in (0..sheet.columns.len()).filter(|&column| sheet.columns[column].is_editable(level)) {
                let [from, to] = [(); 2].map(|()| random.usize(..sheet.rows.len()));
                // A comment joins the others, a translation needs its sentence, and a list may have closed on a value.
                let own = &sheet.columns[column];
                let is_bound = own.label() == "Comments" || own.is_about_sentences() || sheet.cells.closed_field(own).is_some();
                let to = if is_bound { from } else { to };
                let (plan, _) = sheet.paste(&one_cell(to, column), &sheet.copy(&one_cell(from, column))).unwrap();
                let mut changed = lexicon.clone();
                let patch = plan.edit.apply(&mut changed).unwrap();

                let pasted = table.listing.catalogue.cells(&changed).text_at(&sheet.rows[to], &sheet.columns[column]);
                prop_assert_eq!(pasted, sheet.text(Position { row: from, column }));
                patch.apply(&mut changed);
                prop_assert_eq!(native::write(&changed), native::write(&lexicon));
            }
        }
    }
}
