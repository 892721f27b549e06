//! The other verbs that a card's verdict reaches, and taking exceptions out.

use super::queue::Queue;
use crate::lexicon::{Lexicon, Link};
use crate::text::counted;
use crate::ui::view::View;
use crate::ui::widgets::{Named, bold, note};
use egui::{Button, RichText, ScrollArea, Ui};

/// A class may have hundreds of members, and they must not push the evidence off the card.
const MAX_HEIGHT: f32 = 84.0;

pub fn show(ui: &mut Ui, view: &View, queue: &mut Queue) {
    let mut fellows: Vec<(String, Link)> =
        queue.fellows(view.lexicon).into_iter().map(|link| (verbs(link, view.lexicon), link.clone())).collect();
    if fellows.is_empty() {
        return;
    }
    fellows.sort();

    let reached = fellows.iter().filter(|(_, link)| !queue.exceptions.contains(link)).count();
    ui.horizontal_wrapped(|ui| {
        ui.label(bold(format!("Your verdict also goes to {} of this class.", counted(reached, "other verb"))));
        ui.label(note("Click one to take it out."));
        if reached > 0 && ui.small_button("Take all out").clicked() {
            queue.exceptions.extend(fellows.iter().map(|(_, link)| link.clone()));
        }
        if reached < fellows.len() && ui.small_button("Put all back").clicked() {
            queue.exceptions.clear();
        }
    });

    ScrollArea::vertical().id_salt("group").max_height(MAX_HEIGHT).show(ui, |ui| {
        ui.spacing_mut().item_spacing = egui::vec2(4.0, 3.0);
        ui.spacing_mut().interact_size.y = 20.0;
        ui.horizontal_wrapped(|ui| {
            for (verbs, link) in fellows {
                show_fellow(ui, &verbs, link, queue);
            }
        });
    });
}

fn show_fellow(ui: &mut Ui, verbs: &str, link: Link, queue: &mut Queue) {
    let text = RichText::new(verbs).size(13.0);
    if queue.exceptions.contains(&link) {
        let button = Button::new(text.weak().strikethrough()).small().frame_when_inactive(false);
        if ui.add(button).named(format!("Put back {verbs}")).clicked() {
            queue.exceptions.remove(&link);
        }
    } else if ui.add(Button::new(text).small()).named(format!("Take out {verbs}")).clicked() {
        queue.exceptions.insert(link);
    }
}

/// One word if both frames are its own.
fn verbs(link: &Link, lexicon: &Lexicon) -> String {
    let title = lexicon.link_title(link);
    match title.split_once(" → ") {
        Some((base, derived)) if base == derived => base.to_owned(),
        _ => title,
    }
}
