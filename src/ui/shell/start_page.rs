//! What the window shows while no lexicon is open: the ways to begin.

use crate::import::{conllu, dictionary};
use crate::ui::view::{Action, Command, FileAction, Leave, View};
use crate::ui::widgets::theme::{self, colors};
use crate::ui::widgets::{Named, TabAnchor, bold, column, follow_focus, note, padded, section, truncated, weak};
use egui::{CursorIcon, Response, RichText, Sense, Ui, UiBuilder};
use egui_phosphor::regular as icon;
use std::path::Path;

const MAX_WIDTH: f32 = 940.0;
const COLUMN_GAP: f32 = 28.0;
/// What the page needs at most. Any further height is shared out above and below it.
const USUAL_HEIGHT: f32 = 560.0;
const RECENT_FILES_SHOWN: usize = 5;

struct Choice {
    icon: &'static str,
    title: &'static str,
    advice: &'static str,
    command: Command,
}

const ENGLISH_SAMPLE: Choice = Choice {
    icon: icon::COMPASS,
    title: "Try the English sample",
    advice: "Break, load, give and more, with a guide in three steps",
    command: Command::OpenEnglishSample,
};

const JAPANESE_SAMPLE: Choice = Choice {
    icon: icon::TRANSLATE,
    title: "Try the Japanese sample",
    advice: "Case particles and verb pairs, with English translations",
    command: Command::OpenJapaneseSample,
};

const OWN_DATA: [Choice; 4] = [
    Choice {
        icon: icon::FOLDER_OPEN,
        title: "Open a file",
        advice: "A lexicon, or LIFT from FieldWorks, VerbNet or a wordnet",
        command: Command::Open,
    },
    Choice {
        icon: icon::TABLE,
        title: "Import my spreadsheet",
        advice: "Excel, OpenDocument or CSV, with any columns",
        command: Command::Import(&dictionary::SOURCE),
    },
    Choice {
        icon: icon::TREE_STRUCTURE,
        title: "Start from a treebank",
        advice: "Frames are drafted from parsed sentences in CoNLL-U",
        command: Command::Import(&conllu::SOURCE),
    },
    Choice {
        icon: icon::FILE_PLUS,
        title: "Start from nothing",
        advice: "An empty lexicon, in any language",
        command: Command::New,
    },
];

/// `is_on_top` says that no dialog covers it.
pub fn show(ui: &mut Ui, view: &View, is_on_top: bool) {
    theme::canvas(ui).show(ui, |ui| {
        let height_to_spare = (ui.available_height() - USUAL_HEIGHT).max(0.0);
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            TabAnchor::Page.put(ui);
            ui.add_space(height_to_spare / 3.0);
            padded(ui, |ui| {
                let width = ui.available_width().min(MAX_WIDTH);
                ui.horizontal_top(|ui| {
                    ui.add_space((ui.available_width() - width) / 2.0);
                    column(ui, width, |ui| show_contents(ui, view, is_on_top));
                });
            });
            follow_focus(ui);
        });
    });
}

fn show_contents(ui: &mut Ui, view: &View, is_on_top: bool) {
    ui.label(bold("Framewright").size(28.0));
    ui.label(weak("Find the alternations in a verb lexicon, and store each fact once.").size(16.0));

    let spacing = ui.spacing().item_spacing;
    let width = (ui.available_width() - COLUMN_GAP) / 2.0;
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = COLUMN_GAP;
        let first = column(ui, width, |ui| {
            ui.spacing_mut().item_spacing = spacing;
            show_recent_and_samples(ui, view)
        });
        column(ui, width, |ui| {
            ui.spacing_mut().item_spacing = spacing;
            show_own_data(ui, view);
        });

        // So `Enter` always leads on.
        if is_on_top && ui.memory(|memory| memory.focused().is_none()) && !egui::Popup::is_any_open(ui.ctx()) {
            first.inner.request_focus();
        }
    });
}

/// Returns the first card: that of the last file, or for a newcomer that of the English sample.
fn show_recent_and_samples(ui: &mut Ui, view: &View) -> Response {
    let mut first = None;
    if !view.recent.is_empty() {
        section(ui, "Recent");
    }
    for path in view.recent.iter().take(RECENT_FILES_SHOWN) {
        first = first.or(Some(show_recent(ui, view, path)));
    }

    section(ui, "Samples, written by a language model");
    let english = show_choice(ui, view, &ENGLISH_SAMPLE);
    show_choice(ui, view, &JAPANESE_SAMPLE);
    first.unwrap_or(english)
}

fn show_own_data(ui: &mut Ui, view: &View) {
    section(ui, "Your own data");
    for choice in &OWN_DATA {
        show_choice(ui, view, choice);
    }
    ui.label(note(format!("{} Or drop any of these files on the window.", icon::DOWNLOAD_SIMPLE)));
}

fn show_choice(ui: &mut Ui, view: &View, choice: &Choice) -> Response {
    let card = card_button(ui, choice.title, 12, |ui| {
        ui.label(RichText::new(choice.icon).size(28.0).color(colors(ui).accent));
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            ui.label(bold(choice.title).size(16.0));
            ui.add(egui::Label::new(note(choice.advice)).wrap());
        });
    });
    if card.clicked() {
        view.run(choice.command);
    }
    card
}

fn show_recent(ui: &mut Ui, view: &View, path: &Path) -> Response {
    let card = card_button(ui, &format!("Open {}", path.display()), 5, |ui| {
        ui.label(weak(icon::CLOCK_COUNTER_CLOCKWISE));
        truncated(ui, bold(path.file_name().unwrap_or_default().to_string_lossy()));
        truncated(ui, note(path.parent().unwrap_or(path).display().to_string()));
    });
    if card.clicked() {
        view.act(Action::File(FileAction::Leave(Leave::Open(path.to_owned()))));
    }
    card
}

/// A card that is one button, whatever is written on it.
fn card_button(ui: &mut Ui, name: &str, margin: i8, contents: impl FnOnce(&mut Ui)) -> Response {
    let card = ui.scope_builder(UiBuilder::new().id_salt(name).sense(Sense::click()), |ui| {
        ui.style_mut().interaction.selectable_labels = false;
        let mut frame = theme::card(ui).inner_margin(egui::Margin::symmetric(12, margin));
        if ui.response().hovered() || ui.response().has_focus() {
            frame.stroke.color = colors(ui).accent;
        }
        frame.show(ui, |ui| {
            ui.set_width(ui.available_width());
            ui.horizontal(contents);
        });
    });
    card.response.widget_info(|| egui::WidgetInfo::labeled(egui::WidgetType::Button, true, name));
    card.response.named(name).on_hover_cursor(CursorIcon::PointingHand)
}
