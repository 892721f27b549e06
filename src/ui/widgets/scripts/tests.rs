//! egui's own fonts have no Hebrew, and draw a box for each letter. That is enough to tell where each stands.

use super::reorder::reordered;
use super::*;
use egui::text::{LayoutJob, TextWrapping};
use egui::{Color32, Event, FontId, Galley, Id, Key, Shape};
use egui_kittest::Harness;

/// Each row from left to right.
fn as_seen(galley: &Galley) -> Vec<String> {
    let row_as_seen = |row: &egui::epaint::text::PlacedRow| {
        let mut glyphs = row.glyphs.clone();
        glyphs.sort_by(|a, b| (a.pos.x + a.max_x()).total_cmp(&(b.pos.x + b.max_x())));
        glyphs.iter().map(|glyph| latin(glyph.chr)).collect()
    };
    galley.rows.iter().map(row_as_seen).collect()
}

/// Capitals stand for Hebrew letters, as in Unicode's own examples.
fn hebrew(text: &str) -> String {
    let letter =
        |c: char| if c.is_ascii_uppercase() { char::from_u32(c as u32 - 'A' as u32 + 'א' as u32).unwrap() } else { c };
    text.chars().map(letter).collect()
}

fn latin(c: char) -> char {
    if ('א'..='ת').contains(&c) { char::from_u32(c as u32 - 'א' as u32 + 'A' as u32).unwrap() } else { c }
}

fn laid_out(text: &str, wrap: TextWrapping) -> Galley {
    let harness = Harness::new_ui(|_| {});
    let job = LayoutJob { wrap, ..LayoutJob::simple(hebrew(text), FontId::monospace(10.0), Color32::WHITE, 0.0) };
    reordered(&harness.ctx.fonts_mut(|fonts| fonts.layout_job(job)), &harness.ctx)
}

#[test]
fn words_and_numbers_stand_in_the_order_that_they_are_read_in() {
    for (text, expected) in [
        ("ABC DEF.", ".FED CBA"),
        ("ABC 12 DEF", "FED 12 CBA"),
        ("AB ١٢ CD", "DC ١٢ BA"),
        ("see ABC DEF now", "see FED CBA now"),
        ("ABC two words DEF", "FED two words CBA"),
    ] {
        assert_eq!(as_seen(&laid_out(text, TextWrapping::no_max_width())), [expected], "{text}");
    }
}

#[test]
fn long_text_wraps_and_is_cut_at_its_end() {
    let width = laid_out("AB CD E", TextWrapping::no_max_width()).rows[0].size.x;
    assert_eq!(as_seen(&laid_out("AB CD EF\nGH", TextWrapping::wrap_at_width(width))), [" DC BA", "FE", "HG"]);

    let cut = laid_out("AB CDEFGH IJ", TextWrapping::truncate_at_width(width));
    assert!(as_seen(&cut)[0].ends_with("DC BA") && cut.rows[0].size.x <= width + 1.0, "{:?}", as_seen(&cut));
}

#[test]
fn every_label_is_put_in_order() {
    let harness = Harness::new_ui(|ui| {
        ui.label(hebrew("AB CD"));
        put_in_reading_order(ui.ctx());
    });
    let mut texts = harness.output().shapes.iter().filter_map(|clipped| match &clipped.shape {
        Shape::Text(text) => Some(as_seen(&text.galley)),
        _ => None,
    });
    assert_eq!(texts.next().unwrap(), ["DC BA"]);
}

#[test]
fn the_caret_follows_clicks_and_arrows_and_backspace_deletes_the_last_letter() {
    let show = |ui: &mut egui::Ui, (text, area): &mut (String, egui::Rect)| {
        let output = text_box(ui, Id::new("box"), text, |edit| edit);
        *area = output.galley.rect.translate(output.galley_pos.to_vec2());
    };
    let mut harness = Harness::new_ui_state(show, (hebrew("ABC DEF"), egui::Rect::ZERO));
    let click = |harness: &mut Harness<(String, egui::Rect)>, pos| {
        harness.event(Event::PointerMoved(pos));
        for pressed in [true, false] {
            let (button, modifiers) = (egui::PointerButton::Primary, Default::default());
            harness.event(Event::PointerButton { pos, button, pressed, modifiers });
        }
        harness.run_steps(8);
    };
    let text = |harness: &mut Harness<(String, egui::Rect)>| {
        harness.run_steps(4);
        harness.state().0.chars().map(latin).collect::<String>()
    };

    let left_end = harness.state().1.left_center();
    click(&mut harness, left_end);
    harness.key_press(Key::Backspace);
    assert_eq!(text(&mut harness), "ABC DE");

    let right_end = harness.state().1.right_center();
    click(&mut harness, right_end);
    harness.key_press(Key::ArrowLeft);
    harness.event(Event::Text(hebrew("Z")));
    assert_eq!(text(&mut harness), "AZBC DE");

    let in_the_blank = harness.state().1.right_center() + egui::vec2(60.0, 0.0);
    click(&mut harness, in_the_blank);
    harness.key_press(Key::Backspace);
    assert_eq!(text(&mut harness), "AZBC D");
}

#[test]
fn a_box_that_is_too_narrow_shows_the_beginning() {
    let show = |ui: &mut egui::Ui, seen: &mut Vec<String>| {
        let mut text = hebrew(&format!("ABC {}", "DEF ".repeat(20)));
        *seen = as_seen(&text_box(ui, Id::new("box"), &mut text, |edit| edit.desired_width(120.0)).galley);
    };
    let harness = Harness::new_ui_state(show, Vec::new());
    let [row] = &harness.state()[..] else { panic!("{:?}", harness.state()) };
    assert!(row.ends_with("FED CBA") && row.len() < 30, "{row}");
}
