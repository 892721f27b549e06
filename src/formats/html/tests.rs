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
    let markup = page.split("</main>").next().unwrap();
    markup.split(start).skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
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
    assert!(sense(&page, "b").contains("href=\"#f-が\"") && page.contains("<details id=\"f-が\""));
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
    assert!(page.contains("id=\"l-cs-ch\" lang=\"cs\">ch</div>"));
}

#[test]
fn defined_fields_are_shown_and_imported_columns_and_notes_only_when_chosen() {
    let cells = [("register".into(), "formal|rare".into()), ("to do".into(), "ask Mori".into())];
    let slot_cells = [("animacy".into(), "human".into())];
    let edits = [
        Edit::PutField { old: None, field: closed_field("register", FieldLevel::Sense, &["formal", "rare"]) },
        Edit::PutField { old: None, field: closed_field("animacy", FieldLevel::Argument, &["human"]) },
        Edit::SetDetail("h".into(), DetailValue::Other(cells.into())),
        Edit::SetArgument("h".into(), 0, ArgumentValue::Other(slot_cells.into())),
        comment("h", "Ana", 1, "a doubt"),
    ];
    let mut lexicon = edited(dictionary(), edits);
    let shown = |lexicon: &Lexicon| {
        let page = write(lexicon);
        ["formal, rare", "animacy: human", "ask Mori", "not for readers", "a doubt"].map(|text| page.contains(text))
    };
    assert_eq!(shown(&lexicon), [true, true, false, false, false]);

    let published = Some(vec!["register".into(), "to do".into(), NOTES_FIELD.into()]);
    lexicon.apply(Change::Settings(Settings { published, ..Settings::clone(lexicon.settings()) }.into()));
    let field = closed_field("style", FieldLevel::Sense, &["formal", "rare"]);
    let renamed = edited(lexicon, [Edit::PutField { old: Some("register".into()), field }]);
    assert_eq!(shown(&renamed), [true, false, true, true, false]);
}

#[test]
fn glosses_go_by_language_and_an_example_has_its_translation_and_source() {
    let glosses = vec![Gloss::new("open", "en"), Gloss::new("abrir", "es"), Gloss::new("unlock", "en")];
    let translations = vec![Gloss::new("it opens", "en")];
    let example = Sentence { translations, source: "Notebook <2>".into(), ..Sentence::from("開く") };
    let settings = Settings { gloss_languages: vec!["es".into(), "en".into()], ..Settings::clone(tangle().settings()) };
    let edits = [
        Edit::SetSettings(settings.into()),
        Edit::SetDetail("a".into(), DetailValue::Translations(glosses)),
        Edit::SetDetail("a".into(), DetailValue::Sentences(vec![example])),
    ];
    let page = write(&edited(tangle(), edits));
    let text: String = sense(&page, "a").split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect();
    assert!(
        text.contains("es abrir en open; unlock") && text.contains("開く en it opens Notebook &lt;2&gt;"),
        "{text}"
    );
    assert!(page.contains("Spanish (es), English (en)"));
}
