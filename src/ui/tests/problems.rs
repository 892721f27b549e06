use super::*;
use crate::testing::{lexicon, restrictions};

#[test]
fn an_accepted_mismatch_is_listed_leads_to_its_entry_and_is_repaired_by_a_key() {
    let mut window = Window::open(&lexicon(&[
        "a 開ける が:person を:door",
        "b 開く が:box",
        "c 困る が:person が:food",
        "d 分かる が:firm が:door",
    ]));
    window.ctrl(Key::Num2).press(Key::A).ctrl(Key::Num9);
    assert!(window.shows("Problem restriction-mismatch: 開ける → 開く"));
    assert!(window.click("Open the derived frame").shows("Revert Restrictions of derived argument 1"));
    window.click("Back").press(Key::Num3);
    assert_eq!([restrictions(window.lexicon(), "a", 1), restrictions(window.lexicon(), "b", 0)], ["object"; 2]);
    assert!(window.click("Mark as a real difference for all").shows("Nothing to repair"));
    assert!(window.click("Show real differences").shows("Problem repeated-marker: 分かる"));
    assert!(window.click("Report it again").ctrl(Key::H).shows("Report it again (困る)"));
}
