use super::*;
use crate::testing::lexicon;

const FIELD: &str = "Japanese sentence";

fn sentences() -> Window {
    let mut window = Window::open(&lexicon(&["a 売る が:person を:food"]));
    window.command("sentences");
    window
}

#[test]
fn a_kept_sentence_is_rerun_when_a_voice_code_changes() {
    let mut window = sentences();
    assert!(window.fill(FIELD, "パンが人に売られた").shows("chooses the passive"));
    assert!(window.click("Keep as the right reading").shows("1 of 1 test sentence right"));
    window.click("Voice codes").fill("Commands of Direct passive", "が>で").click("Sentence");
    assert!(window.shows("0 of 1 test sentence right"));
    let path = window.ctrl(Key::S).path("lexicon.ron");
    assert_eq!(LexiconFile::open(&path).unwrap().1.grammar(), window.lexicon().grammar());
}

#[test]
fn a_segmentation_is_corrected_and_an_unknown_verb_and_noun_are_added() {
    let mut window = sentences();
    assert!(window.fill(FIELD, "人が餅を焼いた").shows("no frame for “焼く”"));
    assert!(window.fill("Segmentation", "人-が 餅-を 焦がした").shows("no frame for “焦がす”"));
    window.click("Draft the missing frame").click("Place 餅").write("food").press(Key::Enter);
    assert!(window.shows("1 reading") && !window.shows("not in the thesaurus") && window.lexicon().frame_count() == 2);
}

#[test]
fn a_corpus_shows_its_missing_frames_and_gives_examples() {
    let mut window = sentences();
    std::fs::write(
        window.path("clauses.tsv"),
        "id\tverb\targuments\n1\t買う\t箱:を\n2\t買う\tパン:を\n3\t売る\tパン:は\n",
    )
    .unwrap();
    window.command("add a corpus").fill("Corpus", "clauses.tsv").press(Key::Enter);
    assert!(window.shows("1 of 3 clauses fit") && window.click("Add as a frame").shows("3 of 3 clauses fit"));
    window.click("Attested frames").click("Pattern 売る (が を)").click("Corpus noun パン of argument 2");
    assert_eq!(window.frame("a").arguments[1].examples, ["パン"]);
    window.command("draw a sample").click("Frame selections").click("Draw");
    assert_eq!(window.lexicon().samples()[0].items.len(), 3);
}

#[test]
fn a_sense_starts_from_a_code_and_shows_its_voice_forms() {
    let mut window = Window::open(&lexicon(&["a 売る が:person を:food"]));
    window.click("Word actions").click("Add a sense from a code…").click("Add a sense of 売る with this code");
    assert_eq!(window.lexicon().frames().last().unwrap().name(), "売る (が を)");
    assert!(
        window.click("Actions for the base frame").click("Voice forms…").shows("売られる")
            && window.shows("Dative passive is blocked")
    );
}

#[test]
fn a_phrase_of_a_paragraph_is_moved_to_another_clause_and_kept_there() {
    let mut window = Window::open(&lexicon(&["a 売る が:person を:food に:person", "b 焼く が:person を:food"]));
    window.command("sentences").fill(FIELD, "雨が降る。\n人が焼いたパンを売った。");
    assert!(window.shows("0 of 1 clause fit") && window.shows("2 of 2 clauses fit"));
    assert!(window.click("Sentence 2").shows("relative clause of パン"));
    assert_eq!(window.text_of("Segmentation"), "パン-を 売った");

    window.click("Phrase 人が of 焼いた").click("Move to 売った");
    assert_eq!(window.text_of("Segmentation"), "人-が パン-を 売った");
    window.click("Keep as the right reading").click("Clause 焼いた");
    assert_eq!(window.text_of("Segmentation"), "焼いた パン");
    assert!(window.click("Keep as the right reading").shows("2 of 2 test sentences right"));

    let mut window = window.reopened();
    assert!(window.command("sentences").shows("Phrase 人が of 売った") && !window.shows("Phrase 人が of 焼いた"));
    assert!(window.click("Undo the corrections").shows("Phrase 人が of 焼いた"));
}

#[test]
fn with_no_dictionary_it_says_what_to_do_and_reads_one_clause() {
    crate::import::ipadic::tests::IS_OFF.set(true);
    let mut window = sentences();
    assert!(window.shows("There is no Japanese dictionary") && window.shows("mecab-ipadic"));
    assert!(window.fill(FIELD, "人がパンを売りました").shows("1 reading"));
    assert!(window.fill(FIELD, "X-ga Y-wo 売る").shows("1 reading"));

    let empty = window.path("").display().to_string();
    assert!(
        window.fill("Folder of IPADIC", &empty).click("Build the dictionary").shows("should hold IPADIC's sources")
    );
    assert!(
        !window.fill("Folder of IPADIC", "").press(Key::Backspace).click("Look again").shows("no Japanese dictionary")
    );
}

#[test]
fn a_japanese_text_is_a_corpus() {
    let mut window = sentences();
    std::fs::write(window.path("text.txt"), "人がパンを焼いて、店で売った。\n\n箱も売る。").unwrap();
    window.command("add a corpus").fill("Corpus", "text.txt").press(Key::Enter);
    assert!(window.shows("2 of 3 clauses fit"));
}

#[test]
fn a_phrase_is_dragged_to_another_clause() {
    let mut window = sentences();
    window.fill(FIELD, "人が焼いたパンを売った。");
    let [from, to] =
        ["Phrase 人が of 焼いた", "Clause 売った"].map(|name| window.harness.get_by_label(name).rect().center());
    window.harness.hover_at(from);
    window.settle().harness.drag_at(from);
    window.settle().harness.hover_at(from.lerp(to, 0.5));
    window.settle().harness.hover_at(to);
    window.settle().harness.drop_at(to);
    assert_eq!(window.settle().text_of("Segmentation"), "人-が パン-を 売った");
}
