use super::*;
use crate::lexicon::{Label, Link, Status};
use crate::testing::{flat, lexicon, link};

/// Three cards, in this order.
fn queue() -> (Window, [Link; 3]) {
    let lexicon = lexicon(&[
        "a 開ける が:person を:door",
        "b 開く が:door",
        "c 焼く が:person を:food",
        "d 焼ける が:food",
        "e 集める が:person を:box",
        "f 集まる が:box|object",
    ]);
    let links = [("a", "b", "1>0 2>1"), ("c", "d", "1>0 2>1"), ("e", "f", "1>0 2>1")]
        .map(|(base, derived, mapping)| link(&lexicon, base, derived, mapping));
    let mut window = Window::open(&lexicon);
    window.ctrl(Key::Num2).click("Order").click("Baldwin & Bond's score");
    (window, links)
}

fn card(window: &Window) -> Option<Link> {
    match window.editor().workspaces.current().place() {
        Some(Place::Link(link)) => Some(link),
        _ => None,
    }
}

#[test]
fn keys_judge_and_move_on_and_undo_comes_back() {
    let (mut window, links) = queue();
    let before = flat(window.lexicon());
    window.press(Key::A).press(Key::S).press(Key::N);
    assert_eq!(
        links.clone().map(|link| window.lexicon().status(&link)),
        [Status::Folded, Status::Pending, Status::Rejected]
    );
    window.press(Key::Q);
    assert_eq!(window.lexicon().label(&links[1]), Some(Label::Quirk));
    assert!(window.shows("Nothing is left to review") && flat(window.lexicon()) == before);
    window.ctrl(Key::Z);
    assert_eq!((card(&window).as_ref(), window.lexicon().status(&links[1])), (Some(&links[1]), Status::Pending));
}

#[test]
fn verdicts_faster_than_the_scores_reach_different_cards() {
    let (mut window, links) = queue();
    for _ in 0..3 {
        window.harness.key_press(Key::A);
    }
    assert_eq!(links.map(|link| window.settle().lexicon().status(&link)), [Status::Folded; 3]);
}

#[test]
fn a_verdict_can_be_found_changed_and_taken_back() {
    let (mut window, [first, ..]) = queue();
    window.click("OK").click("Filter by verdict").click("Accepted");
    assert!(window.shows("1 candidate") && card(&window) == Some(first.clone()));
    assert_eq!(window.click("None").lexicon().status(&first), Status::Rejected);
    assert_eq!(window.press(Key::A).press(Key::T).lexicon().status(&first), Status::Pending);
    assert_eq!(window.lexicon().folds().count(), 0);
}

#[test]
fn x_corrects_the_mapping() {
    let (mut window, [first, ..]) = queue();
    window.press(Key::X).press(Key::Num1).press(Key::Enter);
    let corrected = link(window.lexicon(), "a", "b", "1>1 2>0");
    assert_eq!((window.lexicon().label(&first), window.lexicon().status(&corrected)), (Some(Label::X), Status::Folded));
    assert!(window.ctrl(Key::Z).lexicon().verdicts().is_empty());
}

#[test]
fn remap_merges_and_adds_slots() {
    let (mut window, _) = queue();
    window.press(Key::X).press(Key::M).press(Key::Num1).press(Key::Enter);
    assert_eq!(window.lexicon().status(&link(window.lexicon(), "a", "b", "1>1 2>1")), Status::Folded);

    window.press(Key::X).press(Key::D).press(Key::Num1).press(Key::Num0).press(Key::Enter);
    assert_eq!(window.lexicon().status(&link(window.lexicon(), "d", "c", "1>1")), Status::Folded);
}

#[test]
fn a_card_is_turned_round_and_accepted_that_way() {
    let (mut window, [first, second, _]) = queue();
    assert!(window.press(Key::D).shows("開く → 開ける") && window.lexicon().verdicts().is_empty());
    window.press(Key::A);
    let causative = link(window.lexicon(), "b", "a", "1>2");
    assert_eq!([&causative, &first].map(|link| window.lexicon().status(link)), [Status::Folded, Status::Pending]);
    assert_eq!(card(&window), Some(second));

    // An accepted link can be turned too, in one undo step.
    assert!(!window.press(Key::ArrowUp).click("Turn round").shows("cycle"));
    window.press(Key::A);
    assert_eq!([&causative, &first].map(|link| window.lexicon().status(link)), [Status::Pending, Status::Folded]);
    assert_eq!(window.ctrl(Key::Z).lexicon().status(&causative), Status::Folded);
}

#[test]
fn turning_a_merge_adds_a_slot_and_turning_back_restores_it() {
    let (mut window, _) = queue();
    window.press(Key::X).press(Key::M).press(Key::Num1).press(Key::Enter).press(Key::ArrowUp);
    assert!(window.press(Key::D).shows("counts as added"));
    window.press(Key::X).press(Key::D).press(Key::A);
    assert_eq!(window.lexicon().status(&link(window.lexicon(), "a", "b", "1>1 2>1")), Status::Folded);

    window.press(Key::ArrowUp).press(Key::D).press(Key::A);
    assert_eq!(window.lexicon().status(&link(window.lexicon(), "b", "a", "1>1")), Status::Folded);
}

#[test]
fn letters_typed_into_a_note_judge_nothing_and_the_note_joins_the_verdict() {
    let (mut window, [first, ..]) = queue();
    window.click("Note on the verdict").press(Key::A).write("as in Figure 1");
    assert!(window.lexicon().verdicts().is_empty());
    assert_eq!(window.press(Key::Enter).press(Key::A).lexicon().verdicts_on(&first)[0].note, "as in Figure 1");
}

#[test]
fn edits_to_an_entry_and_to_the_thesaurus_rescore_and_the_queue_keeps_its_place() {
    let (mut window, [_, second, _]) = queue();
    let score = |window: &Window| {
        let rankings = window.editor().document.scores().rankings().unwrap();
        rankings.paper.rows[rankings.paper.place_of(&second).unwrap()].candidate.score
    };
    let first_score = score(window.press(Key::ArrowDown));
    window.press(Key::E).add("Restrictions of base argument 1", "object").click("Back");
    let second_score = score(&window);
    assert!(second_score < first_score && window.shows("restrictions of を → が"));

    window.click(&format!("Score {second_score:.2}, after Baldwin & Bond"));
    window.click("food").click("Frequency of パン").ctrl(Key::A).write("1").press(Key::Enter).click("Back");
    assert!(score(&window) > second_score && window.shows(&format!("Score {:.2}", score(&window))));
    assert_eq!(card(&window), Some(second));
}

#[test]
fn filters_narrow_the_queue_and_types_can_be_named() {
    let (mut window, [.., third]) = queue();
    window.click("Filter by consistency").click("Inconsistent");
    assert!(window.shows("1 candidate") && card(&window) == Some(third));
    window.click("Filter by paradigm").click("synthetic").click("Clear the filters");
    assert!(window.click("Cutoff").ctrl(Key::A).write("2.5").press(Key::Enter).shows("1 candidate"));
    window.click("Types").fill("Name of the type が→∅ を→が", "anticausative");
    assert_eq!(window.lexicon().settings().types[0].name, "anticausative");
}

#[test]
fn the_queue_opens_in_learned_order_with_reasons_and_follows_the_model_after_each_verdict() {
    let mut window = Window::open(&crate::formats::sample());
    window.ctrl(Key::Num2).click("Order").click("confidence alone");
    assert!(!window.shows("in log-odds"));
    let best = window.editor().document.scores().rankings().unwrap().ranker.reasons(&card(&window).unwrap()).unwrap();
    window.click(&format!("Why {}", crate::ui::widgets::percent(best.confidence)));
    assert!(window.shows("this change of markers is likelier than most"));
    for key in [Key::A, Key::N, Key::N, Key::A, Key::N, Key::A] {
        let rankings = window.editor().document.scores().rankings().unwrap().clone();
        let judged = card(&window).unwrap();
        let open = rankings
            .learned
            .rows
            .iter()
            .filter(|row| row.is_best && row.status == Status::Pending && *row.link() != judged);
        let best_other = open.map(|row| row.link().clone()).next();
        assert_eq!(card(window.press(key)), best_other);
    }
}

#[test]
fn picked_candidates_are_previewed_and_judged_as_one_step() {
    let (mut window, links) = queue();
    window.ctrl(Key::A).click("Leave out 焼く (が を)  →  焼ける (が)");
    assert!(window.shows("Accepting folds 2 frames") && window.lexicon().verdicts().is_empty());
    window.press(Key::A);
    assert_eq!(
        links.clone().map(|link| window.lexicon().status(&link)),
        [Status::Folded, Status::Pending, Status::Folded]
    );
    assert_eq!(card(&window).as_ref(), Some(&links[1]));
    assert!(window.ctrl(Key::Z).lexicon().verdicts().is_empty());
}

#[test]
fn rivals_of_an_accepted_candidate_leave_the_queue_and_get_no_verdict_in_bulk() {
    let mut window =
        Window::open(&lexicon(&["a 開ける が:person を:door", "b 開ける が:person を:door|box", "c 開く が:door"]));
    assert!(window.ctrl(Key::Num2).click("Best for each frame").shows("2 candidates"));
    assert!(window.click("Pick all").shows("passes over 1 weaker rival"));
    assert!(window.press(Key::A).shows("0 candidates") && window.lexicon().verdicts().len() == 1);
}

#[test]
fn up_goes_back_to_the_cards_just_judged() {
    let (mut window, [first, second, _]) = queue();
    window.press(Key::A).press(Key::N).press(Key::ArrowUp).press(Key::ArrowUp).press(Key::T);
    assert_eq!([&first, &second].map(|link| window.lexicon().status(link)), [Status::Pending, Status::Rejected]);
}

const NOTE: &str = "Note on the verdict";

#[test]
fn a_filter_lists_the_cards_that_have_a_note() {
    let (mut window, [_, second, _]) = queue();
    window.press(Key::ArrowDown).click(NOTE).write("ask Mori").press(Key::Enter).press(Key::ArrowUp);
    window.click("Filter by verdict").click("With a note");
    assert_eq!(card(&window), Some(second));
    assert!(!window.shows("Candidate 開ける → 開く"));
}

#[test]
fn a_note_outlasts_every_way_of_leaving_its_card_and_the_window() {
    let (mut window, [first, ..]) = queue();
    window.click(NOTE).write("ask ").write("Mori").press(Key::Enter);

    let ways_to_leave: [fn(&mut Window) -> &mut Window; 6] = [
        |window| window.press(Key::S),
        |window| window.press(Key::ArrowDown),
        |window| window.click(NOTE).click("Candidate 焼く → 焼ける"),
        |window| window.fill("Filter by word", "焼く").press(Key::Enter),
        |window| window.ctrl(Key::Num1),
        // A verdict on another card brings a new ranking.
        |window| window.press(Key::S).press(Key::N),
    ];
    for leave in ways_to_leave {
        assert_ne!(card(leave(&mut window)).as_ref(), Some(&first));
        assert_eq!(window.go(Place::Link(first.clone())).text_of(NOTE), "ask Mori");
        if window.text_of("Filter by word") == "焼く" {
            window.click("Filter by word").ctrl(Key::A).press(Key::Backspace).press(Key::Enter);
        }
    }

    let mut window = window.reopened();
    assert_eq!(window.go(Place::Link(first.clone())).text_of(NOTE), "ask Mori");
    assert_eq!(window.lexicon().status(&first), Status::Pending);
}

#[test]
fn undo_returns_to_a_note_and_it_survives_taking_back_and_joins_any_verdict() {
    let (mut window, [first, second, _]) = queue();
    window.click(NOTE).write("ask ").write("Mori").press(Key::Enter).press(Key::S);
    assert_eq!(window.text_of(NOTE), "");
    assert_eq!(card(window.ctrl(Key::Z)).as_ref(), Some(&first));
    assert!(window.lexicon().pending_notes().is_empty());

    window.click(NOTE).write("odd").press(Key::Enter).press(Key::A).press(Key::ArrowUp).press(Key::T);
    assert!(window.lexicon().verdicts().is_empty() && window.text_of(NOTE) == "odd");

    window.press(Key::X).press(Key::Num1).press(Key::Enter);
    let corrected = link(window.lexicon(), "a", "b", "1>1 2>0");
    assert_eq!([&first, &corrected].map(|link| window.lexicon().verdicts_on(link)[0].note.as_str()), ["", "odd"]);

    window.go(Place::Link(second.clone())).click(NOTE).write("in bulk").press(Key::Enter);
    window.click("Pick all").press(Key::N);
    assert_eq!(window.lexicon().verdicts_on(&second)[0].note, "in bulk");
    assert!(window.lexicon().pending_notes().is_empty());
}

#[test]
fn a_card_shows_the_notes_on_other_mappings_of_its_frames() {
    let (mut window, _) = queue();
    window.click(NOTE).write("ask Mori").press(Key::Enter);
    let other_mapping = link(window.lexicon(), "a", "b", "1>1 2>0");
    assert!(window.go(Place::Link(other_mapping)).shows("on another mapping: ask Mori"));
}
