use super::write;
use crate::lexicon::*;
use crate::testing::*;

fn dictionary() -> Lexicon {
    let lexicon = tangle();
    let settings =
        Settings { authors: "A & B".into(), licence: "CC BY 4.0".into(), ..Settings::clone(lexicon.settings()) };
    let edits = [
        judge(&link(&lexicon, "a", "b", "1>0 2>1"), Label::Ok),
        Edit::FoldUnreviewed(vec![link(&lexicon, "c", "d", "1>0 2>1 3>2")]),
        Edit::SetDetail("a".into(), DetailValue::Classes(vec!["change > \"open\" {{script}}".into()])),
        Edit::SetDetail("h".into(), DetailValue::Note("not for readers".into())),
        Edit::SetSettings(settings.into()),
    ];
    edited(lexicon, edits)
}

fn values_after<'a>(page: &'a str, start: &str) -> Vec<&'a str> {
    page.split(start).skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
}

fn sense<'a>(page: &'a str, id: &str) -> &'a str {
    page.split(&format!("<li id=\"s-{id}\">")).nth(1).unwrap().split("</li>").next().unwrap()
}

#[test]
fn every_link_leads_to_one_place_on_the_page_and_nothing_is_fetched() {
    for lexicon in [dictionary(), crate::formats::sample(), Lexicon::default()] {
        let page = write(&lexicon);
        let ids = values_after(&page, " id=\"");
        assert_eq!(crate::lists::sorted_set(&ids).len(), ids.len());
        for target in values_after(&page, "href=\"") {
            assert!(ids.contains(&target.strip_prefix('#').unwrap()), "{target}");
        }
        assert_eq!(ids.iter().filter(|id| id.starts_with("s-")).count(), lexicon.frame_count());
        assert!(!page.contains("src=") && !page.contains("url("));
    }
}

#[test]
fn a_derived_frame_and_its_base_link_to_each_other() {
    let page = write(&dictionary());
    assert!(sense(&page, "a").contains("base of <a href=\"#s-b\">"));
    assert!(sense(&page, "b").contains("derived from <a href=\"#s-a\">") && !sense(&page, "b").contains("unreviewed"));
    assert!(sense(&page, "d").contains("unreviewed"));
    assert_eq!(values_after(&page, "<section id=\""), ["about", "entries", "classes", "frames", "alternations"]);
}

#[test]
fn the_title_page_credits_the_authors_and_notes_stay_private() {
    let page = write(&dictionary());
    assert!(page.contains("A &amp; B") && page.contains("CC BY 4.0") && !page.contains("not for readers"));
    assert_eq!(page.matches("function looseKey").count(), 1, "the class's name is no place to fill");
}

#[test]
fn entries_are_in_dictionary_order_under_their_letters() {
    let mut czech = lexicon(&["a chodit が:box", "b číst が:box", "c hrát が:box", "d cítit が:box"]);
    czech.apply(Change::Settings(languages::settings_for("cs").into()));
    let page = write(&czech);
    assert_eq!(values_after(&page, "data-names=\""), ["cítit", "číst", "hrát", "chodit"]);
    assert!(page.contains("id=\"l-3\" lang=\"cs\">ch</div>"));
}
