//! The affixes that relate the lexicon's verbs, to name, switch off or add to.

use crate::alternation::{AffixSummary, Rankings};
use crate::lexicon::{Affix, AffixRule, Edit, Language, Settings};
use crate::text::{counted, join};
use crate::ui::view::View;
use crate::ui::widgets::theme::colors;
use crate::ui::widgets::{
    Named, bold, cell, check_box, empty_state, note, padded, pattern_line, text_box, text_field, truncated,
    virtual_list, weak,
};
use egui::{Align, Ui};

const ROW_HEIGHT: f32 = 58.0;
const EXAMPLES_SHOWN: usize = 4;
const SWITCH_WIDTH: f32 = 190.0;
const NAME_WIDTH: f32 = 190.0;

#[derive(Default)]
pub struct AffixesTab {
    typed: String,
    /// Why the typed affix could not be added.
    fault: Option<String>,
}

/// An edit of the main language's rules.
pub fn language_edit(view: &View, name: &str, change: impl FnOnce(&mut Language)) -> Edit {
    let mut settings = Settings::clone(view.lexicon.settings());
    if settings.languages.is_empty() {
        settings.languages.push(Language::default());
    }
    change(&mut settings.languages[0]);
    Edit::Several(name.into(), vec![Edit::SetSettings(Box::new(settings))])
}

fn rule_edit(view: &View, name: &str, rule: AffixRule) -> Edit {
    language_edit(view, name, |language| language.set_affix_rule(rule))
}

impl AffixesTab {
    pub fn show(&mut self, ui: &mut Ui, view: &View, rankings: &Rankings) {
        let affixes = &rankings.induced.affixes;
        padded(ui, |ui| {
            ui.label(bold("How verbs are related").size(18.0));
            ui.label(weak(
                "These prefixes, suffixes, stem changes and separate words recur between the verbs of this lexicon. \
                Verbs that differ by one that is ticked are compared for alternations.",
            ));
            ui.horizontal(|ui| self.show_add_box(ui, view));
            ui.add_space(4.0);

            if affixes.is_empty() {
                let advice = if view.language().has_complete_stem_rules() {
                    "This language's verbs are related by its ending families, which Lexicon settings has. You can add more here."
                } else {
                    "Nothing recurs often enough between these verbs. You can add an affix yourself."
                };
                empty_state(ui, "No affixes", advice, |_| {});
                return;
            }
            virtual_list(ui, "affixes", affixes.len(), ROW_HEIGHT, None, |ui, position| {
                let summary = &affixes[position];
                ui.push_id(summary.found.affix.text(), |ui| show_affix(ui, view, summary));
            });
        });
    }

    fn show_add_box(&mut self, ui: &mut Ui, view: &View) {
        let background = colors(ui).raised;
        let field = text_box(ui, ui.make_persistent_id("New affix"), &mut self.typed, |edit| {
            edit.hint_text("be-, -sja, ~ se, or ~eru > ~u").desired_width(260.0).background_color(background)
        });
        let field = field.response.response.named("New affix");
        if field.changed() {
            self.fault = None;
        }

        let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        if ui.button("Add the affix").clicked() || is_entered {
            match Affix::parse(&self.typed) {
                Ok(affix) => {
                    let rule = AffixRule { added: true, off: false, ..view.language().affix_rule(&affix) };
                    view.edit(rule_edit(view, "Add affix", rule));
                    self.typed.clear();
                }
                Err(fault) => self.fault = Some(fault),
            }
        }
        if let Some(fault) = &self.fault {
            truncated(ui, egui::RichText::new(fault).color(colors(ui).bad));
        }
    }
}

fn show_affix(ui: &mut Ui, view: &View, summary: &AffixSummary) {
    let found = &summary.found;
    let text = found.affix.text();
    // The rankings may be an edit behind, so the lexicon says what she has decided.
    let rule = view.language().affix_rule(&found.affix);

    ui.allocate_ui(egui::vec2(ui.available_width(), ROW_HEIGHT), |ui| {
        ui.set_min_height(ROW_HEIGHT);
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.horizontal(|ui| {
            cell(ui, SWITCH_WIDTH, Align::Min, |ui| show_switch(ui, view, &rule, found.is_induced));
            cell(ui, NAME_WIDTH, Align::Min, |ui| {
                if let Some(edited) = text_field(ui, &format!("Name of {text}"), &rule.name, "name it…") {
                    let named = AffixRule { name: edited.value, ..rule.clone() };
                    view.edit_typing(rule_edit(view, "Name affix", named), edited.typing);
                }
            });
            let examples =
                found.pairs.iter().take(EXAMPLES_SHOWN).map(|pair| format!("{} → {}", pair.plain, pair.affixed));
            truncated(ui, join(examples, ",   "));
        });

        ui.horizontal(|ui| {
            let origin = if rule.added { ", added by you" } else { "" };
            cell(ui, SWITCH_WIDTH + NAME_WIDTH + ui.spacing().item_spacing.x, Align::Min, |ui| {
                truncated(
                    ui,
                    note(format!("{} in {}{origin}", found.affix.kind().name(), counted(found.pairs.len(), "pair"))),
                );
            });
            show_tendency(ui, view, summary);
        });
    });
}

/// One that is not induced is used only for as long as she has it added.
fn show_switch(ui: &mut Ui, view: &View, rule: &AffixRule, is_induced: bool) {
    let text = rule.affix.text();
    let mut is_used = !rule.off && (is_induced || rule.added);
    if check_box(ui, &mut is_used, bold(&text)).named(format!("Use {text}")).changed() {
        let switched = AffixRule { off: !is_used && is_induced, added: is_used && !is_induced, ..rule.clone() };
        view.edit(rule_edit(view, if is_used { "Use affix" } else { "Switch off affix" }, switched));
    }
}

fn show_tendency(ui: &mut Ui, view: &View, summary: &AffixSummary) {
    let Some(tendency) = &summary.tendency else {
        if summary.found.is_used {
            ui.label(note("No likely alternation goes with it."));
        }
        return;
    };
    pattern_line(ui, &tendency.pattern, view.language(), 12.0);
    truncated(ui, note(format!("In {}, {}.", counted(tendency.pairs, "pair"), tendency.description)));
}
