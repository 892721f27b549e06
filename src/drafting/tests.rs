//! The sentences are model-written.

use super::*;
use crate::alternation::Scope;
use crate::lexicon::languages::settings_for;
use crate::lexicon::{Obligatoriness, marker_text};
use crate::selection::{Coverage, Selector};
use crate::testing::{parsed_clauses, rankings};
use crate::text::join;

/// Parses `verb s:noun o:noun on:noun`. A `#` in a noun makes a new one for each of the `count` sentences.
fn sentences(count: usize, clause: &str) -> Vec<String> {
    let sentence = |number: usize| {
        let clause = clause.replace('#', &char::from(b'a' + number as u8).to_string());
        let (verb, phrases) = clause.split_once(' ').unwrap_or((&clause, ""));
        let mut words = vec![format!("{verb} VERB 0 root")];
        for (marker, noun) in phrases.split(' ').filter_map(|phrase| phrase.split_once(':')) {
            match marker {
                "s" => words.push(format!("{noun} NOUN 1 nsubj")),
                "o" => words.push(format!("{noun} NOUN 1 obj")),
                "passive" => words.push(format!("{noun} NOUN 1 nsubj:pass")),
                "self" => words.push(format!("{noun} PRON 1 obj Reflex=Yes")),
                _ => words.extend([format!("{marker} ADP {} case", words.len() + 2), format!("{noun} NOUN 1 obl")]),
            }
        }
        words.join(", ")
    };
    (0..count).map(sentence).collect()
}

fn clauses(corpus: &[(usize, &str)]) -> Vec<Clause> {
    let all: Vec<String> = corpus.iter().flat_map(|&(count, clause)| sentences(count, clause)).collect();
    parsed_clauses(&all.iter().map(String::as_str).collect::<Vec<_>>())
}

fn drafts(clauses: &[Clause], least_count: usize) -> Vec<Draft> {
    let mut drafter = Drafter::default();
    for clause in clauses {
        drafter.add(clause);
    }
    drafter.drafts(least_count)
}

/// "subject! object! (on) ×5": obligatory, optional, and the count.
fn frames(clauses: &[Clause], verb: &str) -> String {
    let slot = |argument: &Argument| match argument.obligatory {
        Obligatoriness::Obligatory => format!("{}!", marker_text(&argument.markers)),
        Obligatoriness::Optional => format!("({})", marker_text(&argument.markers)),
        Obligatoriness::Unstated => marker_text(&argument.markers),
    };
    let own = drafts(clauses, LEAST_COUNT).into_iter().filter(|draft| draft.verb == verb);
    join(own.map(|draft| format!("{} ×{}", join(draft.arguments.iter().map(slot), " "), draft.details.frequency)), "; ")
}

#[test]
fn a_marker_that_few_verbs_take_is_an_argument_and_one_that_all_take_is_not() {
    let mut corpus = vec![(6, "rely s:a# on:b#")];
    let others: Vec<[String; 2]> =
        (0..12).map(|verb| [format!("v{verb} s:a#"), format!("v{verb} s:a# in:c#")]).collect();
    corpus.extend(others.iter().flat_map(|[bare, with_place]| [(6, bare.as_str()), (2, with_place.as_str())]));
    corpus.push((2, "rely s:a# on:b# in:c#"));

    assert_eq!(frames(&clauses(&corpus), "rely"), "subject! on! ×8");
    assert_eq!(frames(&clauses(&corpus), "v3"), "subject! ×8");
}

#[test]
fn a_marker_is_close_if_its_phrases_are_pronouns_and_loose_if_they_stand_apart() {
    let mut clauses = clauses(&[(6, "give to:a#"), (6, "sing after:b#"), (6, "sit on:c#")]);
    for clause in &mut clauses[..3] {
        clause.phrases[0].kind = crate::lexicon::NounKind::Pronoun;
    }
    for clause in &mut clauses[6..9] {
        clause.phrases[0].is_set_off = true;
    }

    let uses: Vec<Use> = clauses.iter().filter_map(|clause| Use::of(clause, 0)).collect();
    let markers = ["to", "after", "on"].map(Text::from);
    let closeness = closeness::Closeness::of(&uses);
    let odds = markers.each_ref().map(|marker| format!("{:.2}", closeness.of_marker(marker).exp()));
    assert_eq!(odds, ["4.00", "0.25", "1.00"]);
}

#[test]
fn a_case_that_goes_by_the_grammar_is_given_to_a_rare_verb_and_one_that_goes_by_the_verb_is_not() {
    let mut clauses =
        clauses(&[(12, "eat s:a# o:b#"), (2, "read s:a# o:b#"), (12, "love s:a# o:b#"), (4, "help s:a# o:b#")]);
    for (place, clause) in clauses.iter_mut().enumerate() {
        clause.phrases[1].particle = match clause.verb() {
            "eat" if place < 8 => "Gen".into(),
            "help" => "Dat".into(),
            _ => "Par".into(),
        };
    }
    let objects = drafts(&clauses, LEAST_COUNT).into_iter().map(|draft| marker_text(&draft.arguments[1].markers));
    assert_eq!(Vec::from_iter(objects), ["Gen|Par", "Dat", "Par", "Par|Gen"], "eat, help, love, read");
}

#[test]
fn a_noun_that_goes_with_any_verb_makes_no_argument() {
    let others: Vec<String> = (0..12).map(|verb| format!("v{verb} s:a for:example")).collect();
    let mut corpus: Vec<(usize, &str)> = others.iter().map(|clause| (1, clause.as_str())).collect();
    corpus.extend([(3, "sing s:a# for:example"), (3, "wait s:a# for:b#"), (25, "sleep s:a#"), (25, "sit s:a#")]);

    assert_eq!(frames(&clauses(&corpus), "sing"), "subject! ×3");
    assert_eq!(frames(&clauses(&corpus), "wait"), "subject! for ×3");
}

#[test]
fn dropped_arguments_leave_one_frame_where_the_language_drops_them_freely() {
    let dropping = [(3, "send s:a# o:b# to:c#"), (3, "send o:b# to:c#"), (3, "send o:b#"), (2, "send to:c#")];
    assert_eq!(frames(&clauses(&dropping), "send"), "(subject) (object) (to) ×11");

    // Where subjects are always there, a missing object is a frame of its own, unless it is seen only once.
    assert_eq!(frames(&clauses(&[(6, "eat s:a# o:b#"), (3, "eat s:a#")]), "eat"), "subject! object! ×6; subject! ×3");
    assert_eq!(frames(&clauses(&[(3, "eat s:a# o:b#"), (1, "eat s:a#")]), "eat"), "subject! (object) ×4");
}

#[test]
fn an_intransitive_whose_subjects_are_the_transitives_objects_is_no_ellipsis() {
    let with = |intransitive| clauses(&[(8, "open o:door#"), (2, intransitive)]);
    assert_eq!(frames(&with("open s:door#"), "open"), "(subject) object! ×8; (subject) ×2");
    assert_eq!(frames(&with("open s:porter#"), "open"), "(subject) (object) ×10");
}

#[test]
fn a_frame_has_its_nouns_its_clearest_sentence_and_the_mark_of_a_draft() {
    let corpus = [(1, "eat passive:cake"), (1, "eat s:child o:cake"), (1, "eat s:dog o:bone at:noon in:town")];
    let [draft] = &drafts(&clauses(&corpus), LEAST_COUNT)[..] else { panic!("one frame is expected") };
    assert_eq!(draft.arguments[1].examples, ["cake", "bone"]);
    assert_eq!((draft.details.frequency, draft.details.status), (3, FrameStatus::Draft));

    let first = &draft.details.sentences[0];
    assert_eq!([&first.text, &first.source], ["eat child cake", "2"]);
    assert!(drafts(&clauses(&corpus), 4).is_empty());
}

#[test]
fn a_repeated_sentence_is_counted_but_is_little_evidence() {
    let corpus = clauses(&[(4, "notify s:a# o:b#"), (2, "notify s:you o:us by:mail")]);
    assert_eq!(frames(&corpus, "notify"), "subject! object! ×6");
}

#[test]
fn reflexive_uses_have_a_frame_of_their_own_with_the_pronoun_as_a_filler() {
    let drafts = drafts(&clauses(&[(3, "freuen s:a# self:sich"), (2, "freuen s:a# o:b#")]), LEAST_COUNT);
    let fillers: Vec<String> = drafts.iter().map(|draft| join(&draft.arguments[1].fillers, "|")).collect();
    assert_eq!(fillers, ["sich", ""]);
}

#[test]
fn japanese_topics_and_passives_count_for_the_active_frame() {
    let clauses = parsed_clauses(&[
        "猫 NOUN 5 nsubj, が ADP 1 case, 魚 NOUN 5 obj, を ADP 3 case, 食べる VERB 0 root",
        "犬 NOUN 5 nsubj, は ADP 1 case, 肉 NOUN 5 obj, も ADP 3 case, 食べる VERB 0 root",
        "草 NOUN 3 nsubj, が ADP 1 case, 食べ=食べる VERB 0 root, られる AUX 3 aux",
        "子 NOUN 3 obl, に ADP 1 case, 食べ=食べる VERB 0 root, させる AUX 3 aux",
    ]);
    assert_eq!(frames(&clauses, "食べる"), "が! を! ×3");
    assert_eq!(drafts(&clauses, LEAST_COUNT)[0].arguments[1].examples, ["肉", "草", "魚"]);
}

#[test]
fn a_drafted_lexicon_fits_its_corpus_and_shows_its_alternations() {
    // Among other verbs, since a noun that every frame has says nothing.
    let others: Vec<String> = ('a'..='t').map(|verb| format!("{verb}{verb}{verb} s:{verb}x# o:{verb}y#")).collect();
    let mut corpus = vec![(4, "break s:kid# o:cup#"), (3, "break s:cup#"), (1, "break passive:cupa")];
    corpus.extend(others.iter().map(|clause| (2, clause.as_str())));
    let clauses = clauses(&corpus);
    let dutch = lexicon(drafts(&clauses, LEAST_COUNT), settings_for("nl"));
    assert_eq!(dutch.settings().main_language().object_markers, ["object".into()]);

    let lexicon = lexicon(drafts(&clauses, LEAST_COUNT), settings_for("en"));
    assert!(Coverage::new(&Selector::new(&lexicon), &clauses).unfitted.is_empty());

    let inchoative = crate::testing::link(&lexicon, "break-1", "break-2", "1>0 2>1");
    assert_eq!(*rankings(&lexicon, Scope::Stem).learned.rows[0].link(), inchoative);
}
