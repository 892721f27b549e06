use super::*;
use crate::lexicon::{Label, Status};
use crate::testing::lexicon;

fn drawn() -> Window {
    let frames = [
        "a 開ける が:person を:door",
        "b 開く が:door",
        "c 焼く が:person を:food",
        "d 焼ける が:food",
        "e 集める が:person を:box",
        "f 集まる が:box",
    ];
    let mut window = Window::open(&lexicon(&frames));
    window.ctrl(Key::Num8).click("Draw a sample…").click("Draw");
    window
}

#[test]
fn two_annotators_label_blind_settle_export_and_only_then_change_the_lexicon() {
    let mut window = drawn();
    window.click("Note on the label").write("a secret").press(Key::Enter).press(Key::A).press(Key::A).press(Key::N);
    assert!(window.click("Label as another annotator").shows("Who labels next?") && !window.shows("3 of 3 labelled"));
    window.write("second").press(Key::Enter);
    assert!(
        window.shows("0 of 3 labelled") && !["a secret", "score", "confidence"].iter().any(|text| window.shows(text))
    );
    assert!(window.press(Key::N).click("Results").shows("You have not labelled"));
    window.click("Label").press(Key::A).press(Key::N);
    assert!(window.click("Results").shows("50.0% valid") && window.shows("1 disagreement") && window.shows("0.400"));

    assert!(window.click("Disagreements").shows("a secret"));
    assert!(window.press(Key::Q).click("Results").shows("66.7% valid"));
    window.click("Export Accuracy (OK or Quirk)").click("Save as Markdown…").click("Export");
    assert!(std::fs::read_to_string(window.path("table.md")).unwrap().contains("| All | 2 | 3 | 66.7% |"));

    assert!(window.lexicon().verdicts().is_empty());
    window.click("Sample actions").click("Apply its labels to the lexicon").ctrl(Key::S);
    let saved = LexiconFile::open(&window.path("lexicon.ron")).unwrap().1;
    let statuses: Vec<_> =
        saved.samples()[0].items.iter().map(|item| saved.status(item.subject.link().unwrap())).collect();
    assert_eq!(statuses, [Status::Folded, Status::Folded, Status::Rejected]);
}

#[test]
fn a_sample_is_drawn_from_the_queue_as_it_is_filtered() {
    let mut window = drawn();
    window.ctrl(Key::Num2).fill("Filter by word", "焼").click("Sample…");
    assert!(window.shows("It will have 1 of 1 item"));
    window.click("Draw");
    let sample = window.lexicon().samples()[1].clone();
    assert_eq!(sample.items[0].subject.title(window.lexicon()), "焼く → 焼ける");
    assert!(sample.source.contains("words with “焼”") && window.shows("0 of 1 labelled"));
    assert!(window.press(Key::A).click("See the results").shows("100.0% valid"));
}

#[test]
fn a_workbook_of_results_has_numbers_for_figures() {
    use calamine::{Data, Reader, Xlsx, open_workbook};
    let mut window = drawn();
    window.press(Key::A).press(Key::A).press(Key::N).click("Results").click("Export the results…");
    let path = window.path("results.xlsx");
    window.fill("File", path.to_str().unwrap()).click("Export");

    let sheet = open_workbook::<Xlsx<_>, _>(&path).unwrap().worksheet_range_at(0).unwrap().unwrap();
    let all = sheet.rows().find(|row| row[0] == "All").unwrap();
    assert_eq!(all[1..4], [Data::Float(2.0), Data::Float(3.0), Data::Float(66.7 / 100.0)]);
}

#[test]
fn a_sheet_goes_out_and_comes_back_and_undo_returns_to_the_item() {
    let mut window = drawn();
    assert!(window.press(Key::X).press(Key::A).ctrl(Key::Z).shows("item 2 of 3"));
    window.click("Sample actions").click("Export a sheet for a colleague…").click("Export");
    let sheet = std::fs::read_to_string(window.path("sheet.csv")).unwrap();
    std::fs::write(window.path("sheet.csv"), sheet.replace(",,,,", ",quirk,,,")).unwrap();
    window
        .click("Sample actions")
        .click("Import a labelled sheet…")
        .click("Pick sheet.csv")
        .fill("Labelled by", "colleague")
        .click("Import");
    let labels = window.lexicon().samples()[0]
        .items
        .iter()
        .map(|item| item.annotations.iter().map(|said| said.label).collect::<Vec<_>>());
    assert_eq!(labels.collect::<Vec<_>>(), [vec![Label::Quirk, Label::X], vec![Label::Quirk], vec![Label::Quirk]]);
}

#[test]
fn a_note_without_a_label_outlasts_leaving_the_item_and_is_hidden_from_others() {
    const NOTE: &str = "Note on the label";
    let mut window = drawn();
    window.click(NOTE).write("ask Mori").press(Key::Enter);
    assert_eq!(window.press(Key::S).text_of(NOTE), "");
    assert_eq!(window.press(Key::ArrowUp).text_of(NOTE), "ask Mori");
    assert_eq!(window.click("Item 3").ctrl(Key::Num1).ctrl(Key::Num8).click("Item 1").text_of(NOTE), "ask Mori");

    assert_eq!(window.fill("Annotator", "second").press(Key::Enter).text_of(NOTE), "");
    let first_sample = window.lexicon().samples()[0].id.clone();
    window.click("New sample…").click("Draw");
    assert_eq!(window.go(Place::Sample(first_sample.clone())).text_of(NOTE), "ask Mori");

    let mut window = window.reopened();
    assert_eq!(window.go(Place::Sample(first_sample)).text_of(NOTE), "ask Mori");
    assert!(window.shows("0 of 3 labelled"));

    window.press(Key::A);
    let item = &window.lexicon().samples()[0].items[0];
    assert!(item.annotations[0].note == "ask Mori" && item.pending_notes.is_empty());
    assert_eq!(window.click("Item 1").press(Key::T).text_of(NOTE), "ask Mori");
}
