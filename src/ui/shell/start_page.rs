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
        advice: "Excel, OpenDocument, CSV or TSV, with your own columns",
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

/// The control that `Enter` presses when the page opens: the last file, or for a newcomer the sample.
pub fn first_control(view: &View) -> String {
    match view.recent.first() {
        Some(path) => recent_name(path),
        None => ENGLISH_SAMPLE.title.into(),
    }
}

pub fn show(ui: &mut Ui, view: &View) {
    theme::canvas(ui).show(ui, |ui| {
        let height_to_spare = (ui.available_height() - USUAL_HEIGHT).max(0.0);
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            TabAnchor::Page.put(ui);
            ui.add_space(height_to_spare / 3.0);
            padded(ui, |ui| {
                let width = ui.available_width().min(MAX_WIDTH);
                ui.horizontal_top(|ui| {
                    ui.add_space((ui.available_width() - width) / 2.0);
                    column(ui, width, |ui| show_contents(ui, view));
                });
            });
            follow_focus(ui);
        });
    });
}

fn show_contents(ui: &mut Ui, view: &View) {
    ui.label(bold("Framewright").size(28.0));
    ui.label(weak("Find the alternations in a verb lexicon, and store each fact once.").size(16.0));

    let spacing = ui.spacing().item_spacing;
    let width = (ui.available_width() - COLUMN_GAP) / 2.0;
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = COLUMN_GAP;
        for show_half in [show_samples_and_recent, show_own_data] {
            column(ui, width, |ui| {
                ui.spacing_mut().item_spacing = spacing;
                show_half(ui, view);
            });
        }
    });
}

fn show_samples_and_recent(ui: &mut Ui, view: &View) {
    if !view.recent.is_empty() {
        section(ui, "Recent");
        for path in view.recent.iter().take(RECENT_FILES_SHOWN) {
            show_recent(ui, view, path);
        }
    }

    section(ui, "Samples, written by a language model");
    show_choice(ui, view, &ENGLISH_SAMPLE);
    show_choice(ui, view, &JAPANESE_SAMPLE);
}

fn show_own_data(ui: &mut Ui, view: &View) {
    section(ui, "Your own data");
    for choice in &OWN_DATA {
        show_choice(ui, view, choice);
    }
    ui.label(note(format!("{} Or drop any of these files on the window.", icon::DOWNLOAD_SIMPLE)));
}

fn show_choice(ui: &mut Ui, view: &View, choice: &Choice) {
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
}

fn recent_name(path: &Path) -> String {
    format!("Open {}", path.display())
}

fn show_recent(ui: &mut Ui, view: &View, path: &Path) {
    let card = card_button(ui, &recent_name(path), 5, |ui| {
        ui.label(weak(icon::CLOCK_COUNTER_CLOCKWISE));
        truncated(ui, bold(path.file_name().unwrap_or_default().to_string_lossy()));
        truncated(ui, note(path.parent().unwrap_or(path).display().to_string()));
    });
    if card.clicked() {
        view.act(Action::File(FileAction::Leave(Leave::Open(path.to_owned()))));
    }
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
