use super::*;

#[test]
fn no_two_commands_share_a_shortcut() {
    let shortcuts: Vec<_> = all_commands().iter().flat_map(|command| command.shortcuts()).collect();
    for (position, shortcut) in shortcuts.iter().enumerate() {
        assert!(!shortcuts[..position].contains(shortcut), "{shortcut:?}");
    }
}

#[test]
fn every_command_is_handled_by_the_shell_or_by_a_workspace() {
    let mut unhandled = all_commands();
    let mut cross_off = |window: &Window| unhandled.retain(|&command| !window.editor().can_run(command));

    // These give Undo, Redo, the bulk edit and Forward something to act on.
    let mut window = first_run();
    cross_off(window.click("Add a sense"));
    cross_off(window.press(Key::Escape).ctrl(Key::Z));
    cross_off(window.ctrl(Key::F).write("status:base"));
    cross_off(window.ctrl(Key::Num2).alt(Key::ArrowLeft));
    for place in all_pages() {
        cross_off(window.go(place));
    }
    // This has a corpus.
    cross_off(start_page().click("Try the English sample"));
    assert_eq!(unhandled, []);
}

#[test]
fn a_workspace_offers_no_command_that_it_would_ignore() {
    let mut window = first_run();
    assert!(window.editor().can_run(Command::Find) && !window.editor().can_run(Command::Accept));
    assert!(!window.click("Problems workspace").editor().can_run(Command::Find));
}
