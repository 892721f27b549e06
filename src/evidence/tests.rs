use super::attestation::log_dice;
use super::*;
use crate::alternation::{Rankings, Scope};
use crate::document::Document;
use crate::formats::corpus_files::remember;
use crate::import::corpora::{Trouble, index};
use crate::lexicon::*;
use crate::progress::Progress;
use crate::testing::*;
use std::path::Path;
use std::sync::Arc;

/// CoNLL-U for sentences such as `cook/nsubj break vase/obj with/case hammer/obl`, whose verb has no relation.
pub fn treebank(sentences: &[&str]) -> String {
    let mut text = String::new();
    for (sentence, number) in sentences.iter().zip(1..) {
        let words: Vec<_> = sentence.split(' ').map(|word| word.split_once('/').unwrap_or((word, "root"))).collect();
        let verb = words.iter().position(|&(_, relation)| relation == "root").unwrap() + 1;
        text += &format!("# sent_id = s{number}\n");
        for (&(form, relation), id) in words.iter().zip(1..) {
            let (tag, head) = match relation {
                "root" => ("VERB", 0),
                "case" => ("ADP", id + 1),
                _ if form == "she" => ("PRON", verb),
                _ => ("NOUN", verb),
            };
            text += &format!("{id}\t{form}\t{form}\t{tag}\t_\t_\t{head}\t{relation}\t_\t_\n");
        }
        text.push('\n');
    }
    text
}

pub const SENTENCES: [&str; 9] = [
    "she/nsubj break vase/obj",
    "cook/nsubj break vase/obj with/case hammer/obl",
    "child/nsubj break window/obj",
    "vase/nsubj break",
    "cook/nsubj sell vase/obj",
    "farmer/nsubj sell bread/obj",
    "farmer/nsubj give child/iobj bread/obj",
    "cook/nsubj sleep",
    "child/nsubj sleep",
];

pub fn english() -> Lexicon {
    let frames = ["b1 break subject object", "b2 break subject", "g1 give subject object", "w1 wait subject"];
    let frames = lexicon(&frames);
    let settings =
        Settings { languages: languages::settings_for("en").languages, ..Settings::clone(frames.settings()) };
    edited(frames, [Edit::SetSettings(settings.into())])
}

fn with_corpus(lexicon: Lexicon, file: &Path, sentences: &[&str]) -> Lexicon {
    std::fs::write(file, treebank(sentences)).unwrap();
    edited(lexicon, [Edit::PutCorpusFile(remember(file).unwrap())])
}

/// The file is gone by the time it returns, as a corpus may be at any time.
fn evidence(lexicon: &Lexicon, sentences: &[&str]) -> Evidence {
    let folder = tempfile::tempdir().unwrap();
    let lexicon = with_corpus(lexicon.clone(), &folder.path().join("news.conllu"), sentences);
    Evidence::new(index(&lexicon, &Arc::default()).unwrap().index, &lexicon, None, &Progress::default()).unwrap()
}

fn after_edits(earlier: &Evidence, lexicon: &Lexicon) -> Evidence {
    Evidence::new(earlier.index.clone(), lexicon, Some(earlier), &Progress::default()).unwrap()
}

fn open_patterns(evidence: &Evidence, lexicon: &Lexicon) -> Vec<(String, bool)> {
    let open = evidence.missing.iter().filter(|frame| frame.is_open(lexicon));
    open.map(|frame| (frame.name(), frame.is_proposed)).collect()
}

#[test]
fn log_dice_is_14_for_an_exclusive_pair_and_the_same_at_any_size() {
    assert_eq!([log_dice(5, 5, 5), log_dice(4, 10, 6), log_dice(400, 1000, 600)], [14.0, 13.0, 13.0]);
}

#[test]
fn each_frame_has_its_clauses_and_each_slot_its_nouns_by_log_dice() {
    let evidence = evidence(&english(), &SENTENCES);
    let count = |id: &str| evidence.of_frame(&id.into()).map(|frame| frame.count());
    assert_eq!(["b1", "b2", "g1", "w1"].map(count), [Some(3), Some(1), None, None]);
    assert_eq!(evidence.counts, FitCounts { fitted: 4, misfits: 1, unknown: 4 });

    // Of the slot's 3 nouns, 2 are among the 4 vases of the corpus. The pronoun is no noun.
    let transitive = evidence.of_frame(&"b1".into()).unwrap();
    let objects: Vec<_> = transitive.nouns(1).iter().map(|noun| (noun.noun.as_str(), noun.log_dice)).collect();
    assert_eq!(objects, [("vase", 14.0 + (4.0_f64 / 7.0).log2()), ("window", 13.0)]);
    assert_eq!((transitive.slots[0].count, transitive.nouns(0).len()), (3, 2));
}

#[test]
fn a_line_marks_the_verb_and_the_arguments_but_no_adjunct() {
    let evidence = evidence(&english(), &SENTENCES);
    let line = evidence.line(&evidence.of_frame(&"b1".into()).unwrap().occurrences[0]).unwrap();
    let marked = line.parts.iter().filter(|(_, part)| *part != Part::Other);
    let marked: Vec<_> = marked.map(|(range, part)| (&line.text[range.clone()], *part)).collect();
    assert_eq!(marked, [("cook", Part::Argument(0)), ("break", Part::Verb), ("vase", Part::Argument(1))]);
    assert_eq!((&line.text[line.verb_start..], &*line.source), ("break vase with hammer", "news.conllu, s2"));
}

#[test]
fn a_clause_that_two_senses_fit_alike_is_marked_as_a_tie() {
    let twins = edited(english(), [Edit::DuplicateFrame { frame: "b1".into(), copy: "b3".into() }]);
    let ties = |lexicon: &Lexicon| {
        let evidence = evidence(lexicon, &SENTENCES[..3]);
        evidence.attested().iter().flat_map(|(_, frame)| &frame.occurrences).filter(|one| one.is_tie).count()
    };
    assert_eq!((ties(&english()), ties(&twins)), (0, 3));
}

#[test]
fn the_proposals_are_the_drafts_of_an_import_that_the_lexicon_lacks() {
    let evidence = evidence(&english(), &SENTENCES);
    let open = open_patterns(&evidence, &english());
    let open: Vec<_> = open.iter().map(|(name, is_proposed)| (name.as_str(), *is_proposed)).collect();
    assert_eq!(
        open,
        [("sell (subject object)", true), ("sleep (subject)", true), ("give (subject object object2)", false)]
    );
    assert_eq!(evidence.missing[0].attestation.arguments[0].obligatory, Obligatoriness::Obligatory);
}

#[test]
fn a_proposal_has_the_markers_that_the_lexicon_has_for_those_of_the_corpus() {
    let mut settings = Settings::clone(english().settings());
    let pair = Correspondence { corpus: "object".into(), own: vec!["4".into()] };
    settings.languages[0].correspondences = vec![pair];
    let rename = |frame: &str| Edit::SetArgument(frame.into(), 1, ArgumentValue::Markers(vec!["4".into()]));
    let lexicon = edited(english(), [Edit::SetSettings(settings.into()), rename("b1"), rename("g1")]);
    assert_eq!(evidence(&lexicon, &SENTENCES).missing[0].name(), "sell (subject 4)");
}

#[test]
fn evidence_that_follows_edits_equals_evidence_that_is_gathered_anew() {
    let everything = |evidence: &Evidence| {
        let frames = evidence.attested().into_iter().map(|(id, frame)| format!("{id} {:?}", frame.occurrences));
        let missing = evidence.missing.iter().map(|frame| format!("{} {}", frame.name(), frame.attestation.count()));
        (frames.chain(missing).collect::<Vec<_>>(), evidence.counts, evidence.nouns.clone())
    };

    for seed in 0..12 {
        let mut lexicon = english();
        let mut followed = evidence(&lexicon, &SENTENCES);
        let mut random = fastrand::Rng::with_seed(seed);
        for _ in 0..12 {
            let word = random.choice(lexicon.words().collect::<Vec<_>>()).map(|word| Word::clone(word));
            let variants = vec![random.choice(["sell", "sleep", "break"]).unwrap().into()];
            let edit = match random.u8(..4) {
                0 => random.choice(&followed.missing).and_then(|frame| frame.accept(&followed, &lexicon).ok()),
                1 => word.map(|word| Edit::SetWord(Word { variants, ..word }.into())),
                _ => random_edit(&lexicon, &mut random),
            };
            // A refused edit changes nothing.
            let _ = edit.map(|edit| edit.apply(&mut lexicon));

            followed = after_edits(&followed, &lexicon);
            let anew = Evidence::new(followed.index.clone(), &lexicon, None, &Progress::default()).unwrap();
            assert_eq!(everything(&followed), everything(&anew), "seed {seed}");
        }
    }
}

#[test]
fn an_edit_leaves_the_evidence_of_other_verbs_alone() {
    let lexicon = english();
    let before = evidence(&lexicon, &SENTENCES);
    let after = after_edits(&before, &edited(lexicon, [Edit::SetDetail("g1".into(), DetailValue::Frequency(3))]));
    assert!(Arc::ptr_eq(before.of_frame(&"b1".into()).unwrap(), after.of_frame(&"b1".into()).unwrap()));
    assert!(Arc::ptr_eq(&before.nouns, &after.nouns));
}

#[test]
fn a_noun_that_two_slots_share_in_the_corpus_speaks_for_mapping_them() {
    let lexicon = english();
    let confidences = |last: &str| {
        let mut extraction = extraction(&lexicon, Scope::Stem);
        extraction.set_corpus_nouns(evidence(&lexicon, &["cook/nsubj break vase/obj", last]).nouns);
        let ranker = Rankings::new(&extraction, &lexicon, Default::default()).ranker;
        ["1>0 2>1", "1>1 2>0"].map(|mapping| ranker.reasons(&link(&lexicon, "b1", "b2", mapping)).unwrap().confidence)
    };
    let [object_to_subject, subject_kept] = confidences("wave/nsubj break");
    assert!(confidences("vase/nsubj break")[0] > object_to_subject);
    assert!(confidences("cook/nsubj break")[1] > subject_kept);
}

#[test]
fn a_corpus_that_changes_or_goes_is_reported_and_the_others_are_still_read() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second] = ["a.conllu", "b.conllu"].map(|name| folder.path().join(name));
    let mut document = document(with_corpus(with_corpus(english(), &first, &SENTENCES), &second, &SENTENCES[..1]));
    let state = |document: &mut Document| {
        document.corpora_mut().look_at_files();
        settle(document);
        let (corpora, files) = (document.corpora(), &document.lexicon().settings().corpora);
        (corpora.trouble(&files[0]), corpora.evidence().map(|evidence| evidence.counts.all()))
    };
    assert_eq!(state(&mut document), (None, Some(10)));

    std::fs::write(&first, treebank(&SENTENCES[..2])).unwrap();
    assert_eq!(state(&mut document), (Some(Trouble::Changed), Some(3)));
    std::fs::remove_file(&first).unwrap();
    assert_eq!(state(&mut document), (Some(Trouble::Missing), Some(1)));
    std::fs::remove_file(&second).unwrap();
    assert_eq!(state(&mut document), (Some(Trouble::Missing), None));
    std::fs::write(&first, treebank(&SENTENCES)).unwrap();
    assert_eq!(state(&mut document), (None, Some(9)));
    assert!(!document.is_modified());
}

#[test]
fn cancelled_indexing_waits_until_it_is_started_again() {
    let folder = tempfile::tempdir().unwrap();
    let mut document = document(with_corpus(english(), &folder.path().join("a.conllu"), &SENTENCES));
    document.poll().unwrap();
    document.corpora_mut().cancel();
    document.apply(Edit::DeleteFrame("w1".into()), None).unwrap();
    settle(&mut document);
    assert!(document.corpora().evidence().is_none() && document.corpora().reason_for_stop().is_some());

    document.index_corpora_again();
    settle(&mut document);
    assert_eq!(document.corpora().evidence().unwrap().counts.fitted, 4);
}

#[test]
fn a_pattern_has_a_subject_though_its_clause_leaves_that_out() {
    let evidence = evidence(&english(), &["cook/nsubj break vase/obj", "sell bread/obj"]);
    assert_eq!(open_patterns(&evidence, &english()), [("sell (subject object)".to_owned(), false)]);
}

#[test]
fn the_classes_of_a_slot_are_those_of_the_nouns_that_the_thesaurus_has() {
    let classes = noun_classes(&["パン".into(), "未知".into()], english().thesaurus());
    assert_eq!(classes, [NounClass { class: "food".into(), nouns: vec!["パン".into()] }]);
}
