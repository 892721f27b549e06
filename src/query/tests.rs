use super::*;
use crate::lexicon::{Edit, *};
use crate::testing::*;

fn dictionary() -> Lexicon {
    let mut lexicon = tangle();
    let edits = vec![
        judge(&link(&lexicon, "a", "b", "1>0 2>1"), Label::Ok),
        judge(&link(&lexicon, "e", "b", "1>0 2>1"), Label::Ok),
        Edit::FoldUnreviewed(vec![link(&lexicon, "c", "d", "1>0 2>1 3>2")]),
        Edit::SetArgument("g".into(), 0, ArgumentValue::Roles(vec!["Agent+Goal".into()])),
        Edit::SetDetail("h".into(), DetailValue::Translations(vec!["to sell off".into()])),
        restrict("e", 0, "school"),
    ];
    Edit::Several(String::new(), edits).apply(&mut lexicon).unwrap();
    lexicon
}

fn hits(query: &str, lexicon: &Lexicon) -> Vec<Hit> {
    Query::parse(query, lexicon).unwrap().run(lexicon)
}

#[test]
fn queries_find_their_frames() {
    let lexicon = dictionary();
    for (query, expected) in [
        ("marker:へ|から", "cg"),
        ("marker:が restriction:object", "bdfi"),
        ("marker:が restriction:firm marker:に", "h"),
        ("marker:が restriction:place", "e"),
        ("ｍａｒｋｅｒ：ヲ　-restriction:object", "j"),
        ("role:goal", "g"),
        ("filler:*", "jk"),
        ("type:\"with direction\"", "d"),
        ("type:を→が", "bd"),
        ("overrides:restr", "d"),
        ("status:base", "ac"),
        ("status:unreviewed", "d"),
        ("status:cross", "be"),
        ("status:stale status:alone", "e"),
        ("slots:3 売", "h"),
        ("translation:sell", "h"),
        ("pos:adjective", ""),
    ] {
        assert!(Query::is_query(query), "{query}");
        let found = crate::lists::sorted_set(hits(query, &lexicon).into_iter().map(|hit| hit.frame));
        assert_eq!(crate::text::join(found, ""), expected, "{query}");
    }
    assert!(!Query::is_query("9:30 に開く"));
}

#[test]
fn a_faulty_query_says_what_to_write() {
    for (query, advice) in [
        ("colour:red", "The keys are"),
        ("slots:two", "a number"),
        ("status:odd", "one of: base"),
        ("marker:", "needs a value"),
        ("restriction:pers", "Try restriction:\"person\""),
        ("overrides:x", "No field"),
    ] {
        assert!(Query::parse(query, &dictionary()).unwrap_err().contains(advice), "{query}");
    }
}

fn bulk(query: &str, operation: Operation, classes: &str) -> (Lexicon, Vec<String>) {
    let mut lexicon = dictionary();
    let field = BulkField::Argument(ArgumentValue::Restrictions(Restriction::parse_list(classes).unwrap()));
    let preview = Bulk { field, operation }.preview(&hits(query, &lexicon), &lexicon);
    preview.edit.apply(&mut lexicon).unwrap();
    let describe = |change: &bulk::ValueChange| {
        let frame = change.place.split("  ").next().unwrap();
        format!("{frame}: {}{}", change.after, if change.is_inherited { "*" } else { "" })
    };
    (lexicon, preview.changes.iter().map(describe).collect())
}

#[test]
fn a_bulk_edit_previews_inherited_changes_and_keeps_inheritance() {
    assert_eq!(
        bulk("marker:を restriction:door", Operation::Remove, "door").1,
        ["開ける (が を): anything", "開く (が を): box", "開く (が): anything*"]
    );
    assert_eq!(bulk("overrides:restrictions marker:が", Operation::Inherit, "").1, ["開く (が に): box"]);
    let (lexicon, changes) = bulk("restriction:door slots:1|2 -marker:に -status:alone", Operation::Replace, "food");
    assert_eq!(changes, ["開ける (が を): food", "開く (が): food"]);
    assert!(hits("overrides:restrictions slots:1", &lexicon).is_empty());
}

fn found_words(text: &str, lexicon: &Lexicon) -> String {
    let finder = Finder::new(lexicon.clone(), SearchIndex::new(lexicon));
    let Ok(Found::Words(words)) = Found::search(text, &finder) else { panic!("{text}") };
    crate::text::join(words.iter().map(|id| &lexicon.word(id).unwrap().orthography), " ")
}

#[test]
fn the_word_as_it_was_typed_comes_first_and_ties_are_in_dictionary_order() {
    let lexicon = lexicon(&["a zbyt が:box", "b být が:box", "c bytovat が:box", "d byt が:box", "e dobýt が:box"]);
    assert_eq!(found_words("", &lexicon), "byt být bytovat dobýt zbyt");
    assert_eq!(found_words("BÝT", &lexicon), "být byt bytovat dobýt zbyt");
    assert_eq!(found_words("byt", &lexicon), "byt být bytovat zbyt dobýt");

    let exported = Extent { query: "byt".into(), ..Extent::default() }.of(&lexicon).unwrap();
    assert_eq!(crate::text::join(exported.words().map(|word| &word.orthography), " "), found_words("byt", &lexicon));
}

#[test]
fn an_export_keeps_what_the_search_finds_and_each_frame_reads_as_before() {
    let lexicon = dictionary();
    for query in ["status:derived", "marker:が restriction:object", "開", "status:base"] {
        let part = Extent { query: query.into(), is_sorted: true, ..Extent::default() }.of(&lexicon).unwrap();
        assert!((1..lexicon.frame_count()).contains(&part.frame_count()), "{query}");
        for frame in part.frames() {
            let original = lexicon.frame(&frame.id).unwrap();
            assert_eq!((frame.details, frame.arguments), (original.details, original.arguments), "{query}");
        }
        assert!(part.verdicts().keys().all(|link| part.fits(link)));
    }
    let ids = |lexicon: Lexicon| crate::lists::sorted_set(lexicon.frames().map(|frame| frame.id));
    let part = Extent { query: "status:derived".into(), ..Extent::default() }.of(&lexicon).unwrap();
    assert_eq!(ids(part), ["b".into(), "d".into()]);
}

#[test]
fn an_export_of_approved_senses_has_no_others_and_no_word_without_one() {
    use crate::lexicon::{DetailValue, Edit, FrameStatus};
    let approved = |query: &str| Extent { query: query.into(), is_approved_only: true, ..Extent::default() };
    assert!(approved("").of(&dictionary()).is_err_and(|reason| reason.contains("approved")));

    let approve = |id: &str| Edit::SetDetail(id.into(), DetailValue::Status(FrameStatus::Approved));
    let lexicon = edited(dictionary(), ["b", "c"].map(approve));
    let ids = |part: &Lexicon| crate::lists::sorted_set(part.frames().map(|frame| frame.id));
    let part = approved("").of(&lexicon).unwrap();
    assert_eq!((ids(&part), part.word_order().len()), (vec!["b".into(), "c".into()], 2));
    assert_eq!(part.frame(&"b".into()).unwrap().arguments, lexicon.frame(&"b".into()).unwrap().arguments);
    assert_eq!(ids(&approved("status:derived").of(&lexicon).unwrap()), ["b".into()]);
}
