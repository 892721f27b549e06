//! Status, comments, the user's own fields, and what is said of sentences.

use super::*;

fn with_register() -> Lexicon {
    let field = closed_field("register", FieldLevel::Sense, &["plain", "formal", "slang"]);
    edited(dictionary(), [set_cell("d", "register", "old"), Edit::PutField { old: Some("register".into()), field }])
}

#[test]
fn a_status_is_not_inherited_and_sorts_in_the_order_of_the_work() {
    let mut table = Table::new(dictionary(), Level::Frame, "Frame id, Status");
    assert_eq!(table.paste(1, 1, "Approved\ndraft\nchecked").text(), "b,; a,approved; c,draft; d,checked");
    assert_eq!(table.marks(0), "--");
    assert_eq!(table.sort("Status", false).text(), "c,draft; d,checked; a,approved; b,");
}

#[test]
fn a_status_is_set_for_all_the_frames_of_the_selected_rows() {
    let mut table = Table::new(dictionary(), Level::Word, "Status");
    let plan = table.sheet().set_status(&Block { rows: 1..3, columns: 0..1 }, FrameStatus::Checked).unwrap();
    assert_eq!((plan.count, table.apply(plan.edit).text()), (3, "; checked; checked".into()));
}

#[test]
fn an_own_cell_is_inherited_though_its_neighbour_is_overridden() {
    let mut table = Table::new(with_register(), Level::Frame, "register, page");
    assert_eq!(table.paste(0, 0, "plain\t2\nplain\t1").marks(0), "io");
    assert!(table.paste(1, 0, "slang").text().starts_with("slang,2; slang,1"));
}

#[test]
fn a_paste_reopens_an_approved_frame_unless_it_is_what_approves_it() {
    let mut table =
        Table::new(edited(dictionary(), [set_status("c", FrameStatus::Approved)]), Level::Frame, "Status, Note");
    let (plan, _) = table.sheet().paste(&one_cell(2, 0), "approved\tx\napproved\ty").unwrap();
    assert_eq!((plan.count, table.apply(plan.edit).text()), (3, ",; ,; draft,x; approved,y".into()));
}

#[test]
fn a_new_comment_is_signed_and_joins_those_that_are_there() {
    let lexicon = edited(dictionary(), [comment("b", "Ana", 1, "why?"), comment("b", "Bo", 2, "no")]);
    let comments = |table: &Table| table.lexicon.entry(&"b".into()).unwrap().comments().to_vec();
    let mut table = Table::new(lexicon, Level::Frame, "Comments");
    let (before, shown) = (comments(&table), table.text());
    assert_eq!(shown, "Ana [2026-03-01]: why?|Bo [2026-03-02]: no");

    let after = comments(table.paste(0, 0, "because"));
    let new = after.iter().find(|comment| comment.text == "because").unwrap();
    assert!(new.author.as_ref() == "Kim" && new.date.is_some() && before.iter().all(|old| after.contains(old)));

    let corrected = Comment { text: "why not?".into(), ..before[0].clone() };
    assert_eq!(comments(table.paste(0, 0, "Ana [2026-03-01]: why not?")), [corrected]);
    assert!(table.faults(0, 0, "Ana [2026-03-01]:").contains("has no text"));
    assert_eq!(comments(table.paste(0, 0, "")), []);
}

#[test]
fn a_closed_field_takes_its_values_and_keeps_the_ones_from_before() {
    let mut table = Table::new(with_register(), Level::Frame, "register");
    assert_eq!(
        table.faults(1, 0, "formal|rude"),
        "Row 2 (開ける), register: “rude” is not one of: plain, formal, slang."
    );
    assert!(table.faults(2, 0, "old").contains("“old” is not one of"));

    assert_eq!(table.paste(1, 0, "Formal | formal\nplain\nold|SLANG").text(), "formal; formal; plain; old|slang");
    assert_eq!(table.marks(0), "i");
    assert_eq!(table.sort("register", false).text(), "plain; formal; formal; old|slang");
    assert_eq!(table.filter("register", "slang", false).text(), "old|slang");
}

#[test]
fn the_columns_and_the_saved_views_follow_the_fields_and_the_gloss_languages() {
    let mut table = Table::new(with_register(), Level::Frame, "Word, register, Translations");
    let columns = table.columns.iter().map(|column| column.name.clone()).collect();
    table.apply(Edit::SaveView(TableView { name: "mine".into(), columns, ..TableView::default() }.into()));

    let earlier = Listing::new(RowChoice::default(), &finder(&table.lexicon), None);
    let glosses = vec![Gloss::new("vender", "es"), Gloss::new("sell", "en")];
    table.apply(Edit::SetDetail("c".into(), DetailValue::Translations(glosses)));
    table.apply(Edit::PutField { old: Some("register".into()), field: closed_field("style", FieldLevel::Sense, &[]) });
    table.apply(Edit::PutField { old: None, field: closed_field("animate", FieldLevel::Argument, &["yes"]) });

    let catalogue = &table.listing.catalogue;
    let carried = catalogue.carry_over(&table.columns, Level::Frame, Some(&*earlier.catalogue));
    assert_eq!(
        join(carried.iter().map(Column::label), ", "),
        "Word, Translations, Translations (en), Translations (es), style"
    );
    assert_eq!(table.column("animate").level(), Level::Argument);
    assert_eq!(table.lexicon.settings().views[0].columns[1].heading, "style");
}

#[test]
fn a_sentence_gets_its_translation_and_source_in_the_same_paste() {
    let mut table = Table::new(dictionary(), Level::Frame, "Sentence source, Sentence translation, Sentences");
    assert!(table.faults(2, 0, "Kim").contains("the frame has no sentence yet"));
    table.paste(2, 0, "Kim 3:16\tI sell\t売る\n2: Lee\t1: one|2: two\t一|二");
    assert_eq!(table.text(), ",,; ,,; Kim 3:16,I sell,売る; 2: Lee,1: one|2: two,一|二");

    let second = table.lexicon.frame(&"d".into()).unwrap().details.sentences[1].clone();
    assert_eq!(second, Sentence { translations: vec!["two".into()], source: "Lee".into(), .."二".into() });
    assert!(table.faults(3, 1, "three").contains("Say which is meant, as in “1: three”"));
    assert!(table.faults(3, 1, "3: three").contains("the frame has no sentence 3"));
}

#[test]
fn a_stated_alphabet_orders_the_words_and_not_their_translations() {
    let mut settings = Settings::clone(dictionary().settings());
    settings.languages[0].alphabet = ["s", "o", "う", "あ"].map(Into::into).into();
    let mut lexicon = dictionary();
    lexicon.apply(Change::Settings(settings.into()));

    let mut table = Table::new(lexicon, Level::Frame, "Frame id");
    assert_eq!(table.sort("Reading", false).text(), "c; d; b; a");
    assert_eq!(table.sort("Translations", false).text(), "d; b; a; c");
}
