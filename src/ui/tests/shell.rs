use super::*;
use crate::testing::lexicon;
use crate::ui::workspaces::thesaurus;
use egui::accesskit::Action;
use egui_kittest::kittest::NodeT;

#[test]
fn a_file_opens_where_it_was_left() {
    let mut window = Window::open(&lexicon(&["a 開ける が:person を:door", "b 売る が:person"]));
    let preferences = window.press(Key::ArrowDown).ctrl(Key::Num3).editor().preferences_to_keep();
    let path = window.path("lexicon.ron");
    let preferences = ron::from_str(&ron::to_string(&preferences).unwrap()).unwrap();
    let mut again = Window::start(window.folder, Some(path), preferences);
    assert!(
        again.editor().workspaces.current_id() == thesaurus::DESCRIPTOR.id
            && again.ctrl(Key::Num1).shows("Frame 1: 売る")
    );
}

#[test]
fn stored_preferences_name_the_workspace_by_a_bare_word() {
    for workspace in Workspaces::default().descriptors() {
        let bookmark = format!(r#"bookmark:Some((file:"/a.ron",workspace:{},word:Some("w1")))"#, workspace.id.0);
        let stored = format!(r#"(annotator:"kim",recent:["/a.ron"],hides_guide:true,{bookmark})"#);
        let preferences: Preferences = ron::from_str(&stored).unwrap();
        assert_eq!(ron::to_string(&preferences).unwrap(), stored);
        assert_eq!(preferences.bookmark.unwrap().workspace, workspace.id);
    }
}

#[test]
fn the_history_names_each_edit_and_leads_to_any_state() {
    let mut window = Window::open(&lexicon(&["a 開ける が:person を:door", "b 開く が:door"]));
    window.go(Place::Frame("a".into())).click("Add a sense").ctrl(Key::S).ctrl(Key::Num2).press(Key::N).ctrl(Key::H);
    assert!(window.shows("Step 1: Add sense (開ける)") && window.shows("Step 2: Verdict: None (開ける → 開く)"));
    window.press(Key::ArrowDown).press(Key::ArrowDown).press(Key::Enter);
    assert_eq!((window.lexicon().frame_count(), window.editor().document.history().steps_saved()), (2, Some(1)));
    window.ctrl(Key::H).click("Step 1: Add sense (開ける)").click("Redo up to here");
    assert!(window.lexicon().frame_count() == 3 && !window.editor().document.is_modified());
}

#[test]
fn back_returns_from_a_click_in_any_workspace() {
    let mut window = first_run();
    for (key, prefix) in [
        (Key::Num5, "Test "),
        (Key::Num6, "Branch "),
        (Key::Num7, "Test "),
        (Key::Num8, "Item "),
        (Key::Num9, "Problem "),
    ] {
        let start = window.ctrl(key).editor().workspaces.here();
        let labels =
            window.harness.query_all_by_label_contains(prefix).filter_map(|node| node.accesskit_node().label());
        let third = labels.filter(|label| label.starts_with(prefix)).nth(2).unwrap();
        assert!(window.click(&third).editor().workspaces.here() != start, "{third}");
        assert!(window.alt(Key::ArrowLeft).editor().workspaces.here() == start, "{third}");
    }
}

#[test]
fn every_control_has_a_name_in_words() {
    let mut window = first_run();
    let mut nameless = Vec::new();
    let mut check = |window: &Window, place: &str| {
        for node in window.harness.root().children_recursive().map(|node| node.accesskit_node()) {
            let is_control = node.data().supports_action(Action::Focus) && !node.is_hidden();
            let name = node.label().or(node.value().filter(|_| node.role() == egui::accesskit::Role::Label));
            if is_control && !name.as_ref().is_some_and(|name| name.contains(char::is_alphanumeric)) {
                nameless.push(format!("{place}: {:?} {name:?} at {:?}", node.role(), node.raw_bounds()));
            }
        }
    };
    for place in all_pages() {
        check(window.go(place.clone()), &format!("{place:?}"));
    }
    for command in all_commands().iter().filter(|command| command.label().ends_with('…')) {
        check(window.command(command.label()), command.label());
        window.press(Key::Escape);
    }
    assert!(nameless.is_empty(), "{}", nameless.join("\n"));
}

#[test]
fn an_idle_window_asks_for_no_frames() {
    let mut window = first_run();
    for key in [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9] {
        window.ctrl(key).ctrl(Key::F).harness.run_steps(8);
        assert!(!window.harness.ctx.has_requested_repaint(), "{key:?}: {:?}", window.harness.ctx.repaint_causes());
    }
}

#[test]
fn a_dropped_file_is_opened_or_starts_the_import_that_suits_it() {
    let mut window = first_run();
    LexiconFile::create(&window.path("own.ron"), &lexicon(&["a 売る が:person"])).unwrap();
    std::fs::write(window.path("frames.csv"), "verb,arguments\nsell,subject object\n").unwrap();
    for (name, sign) in
        [("own.ron", "Frame 1: 売る"), ("uses.conllu", "Class column"), ("frames.csv", "Import a dictionary")]
    {
        assert!(window.drop_file(name).shows(sign), "{name}");
        window.press(Key::Escape).command("trees");
    }

    // Several wordnets that are dropped at once are joined.
    for language in ["japanese", "english"] {
        let path = PathBuf::from(format!("{}/tests/fixtures/wordnet-{language}.xml", env!("CARGO_MANIFEST_DIR")));
        window.harness.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(path)));
    }
    assert!(window.settle().shows("Import a wordnet") && window.shows("Wordnet 3"));
    assert_eq!(window.click("Import").lexicon().settings().languages.len(), 2);
}
