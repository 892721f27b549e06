//! Loads a font for each script as it first comes on screen.

use super::coverage::{advice, covers, face_for, script_of};
use super::{Fonts, load};
use crate::document::{Job, Runner};
use crate::ui::widgets::scripts::visit_painted_texts;
use egui::{Context, FontData};
use fontdb::Database;
use rustc_hash::FxHashSet;
use std::sync::Arc;
use unicode_script::Script;

/// What a search of the system's fonts gave.
#[derive(Default)]
struct Findings {
    faces: Vec<(fontdb::ID, FontData)>,
    /// A letter of each script that no face has.
    lacking: Vec<char>,
}

pub struct FontFinder {
    system: Arc<Database>,
    fonts: Fonts,
    seen: FxHashSet<char>,
    /// The user has heard that these lack a font.
    reported: Vec<Script>,
    search: Option<Job<Findings>>,
}

impl FontFinder {
    /// It installs the faces that the window starts with.
    pub fn new(context: &Context, system: Database) -> Self {
        let fonts = Fonts::first_choice(&system);
        fonts.install(context);
        Self { system: Arc::new(system), fonts, seen: FxHashSet::default(), reported: Vec::new(), search: None }
    }

    /// To be called when all has been drawn. Returns what to tell the user of scripts that no font has.
    pub fn follow_screen(&mut self, context: &Context, runner: &Runner) -> Option<String> {
        if let Some(search) = &self.search {
            let findings = search.poll()?;
            self.search = None;
            return self.take_in(findings.unwrap_or_default(), context);
        }

        let missing = self.missing_letters(context);
        if !missing.is_empty() {
            let system = self.system.clone();
            self.search = Some(Job::spawn(runner, move |_| search(&system, missing)));
        }
        None
    }

    fn missing_letters(&mut self, context: &Context) -> Vec<char> {
        let mut new = Vec::new();
        visit_painted_texts(context, |text| {
            if !text.is_ascii() {
                new.extend(text.chars().filter(|&c| !c.is_ascii() && self.seen.insert(c)));
            }
        });
        new.retain(|&c| !c.is_control() && !self.fonts.has_letter(c));
        new
    }

    fn take_in(&mut self, findings: Findings, context: &Context) -> Option<String> {
        let lacks_a_sign = findings.lacking.iter().any(|&letter| script_of(letter).is_none());
        if !findings.faces.is_empty() || lacks_a_sign {
            for (face, data) in findings.faces {
                self.fonts.add_fallback(face, data);
            }
            if lacks_a_sign {
                self.fonts.add_last_resort();
            }
            self.fonts.install(context);
        }
        context.request_repaint();

        let mut paragraphs = Vec::new();
        for letter in findings.lacking {
            if let Some(script) = script_of(letter).filter(|script| !self.reported.contains(script)) {
                self.reported.push(script);
                paragraphs.push(advice(letter));
            }
        }
        if paragraphs.is_empty() {
            return None;
        }
        Some(format!("{}\n\nStart Framewright again after installing it.", paragraphs.join("\n\n")))
    }
}

fn search(system: &Database, letters: Vec<char>) -> Findings {
    let mut findings = Findings::default();
    for letter in letters {
        let is_covered = findings.faces.iter().any(|&(face, _)| covers(system, face, letter));
        let is_hopeless =
            findings.lacking.iter().any(|&other| script_of(other).is_some() && script_of(other) == script_of(letter));
        if is_covered || is_hopeless {
            continue;
        }
        match face_for(system, letter).and_then(|face| Some((face, load(system, face)?))) {
            Some(found) => findings.faces.push(found),
            None => findings.lacking.push(letter),
        }
    }
    findings
}

#[test]
fn a_script_with_no_font_is_named_once_with_its_package() {
    let runner = Runner::new(|| {});
    let context = Context::default();
    let mut finder = FontFinder::new(&context, Database::new());
    let mut messages = Vec::new();
    for text in ["plain", "อ่าน", "อ่าน", "กิน 読む", "読む", "読む"] {
        let _ = context.run_ui(Default::default(), |ui| {
            ui.label(text);
            messages.extend(finder.follow_screen(ui.ctx(), &runner));
        });
        while runner.jobs_done().is_none() {
            std::thread::yield_now();
        }
    }

    let [thai, japanese] = &messages[..] else { panic!("{messages:?}") };
    assert!(thai.contains("Thai") && thai.contains("fonts-noto-core") && thai.contains("noto-sans-thai"), "{thai}");
    assert!(japanese.contains("fonts-noto-cjk") && !japanese.contains("Thai"), "{japanese}");
}

#[test]
fn the_signs_of_a_change_are_drawn_on_a_system_with_no_fonts() {
    let context = Context::default();
    let mut finder = FontFinder::new(&context, Database::new());
    assert!(!finder.fonts.has_letter('∅'));
    finder.take_in(search(&Database::new(), vec!['∅']), &context);
    assert!("→∅●".chars().all(|sign| finder.fonts.has_letter(sign)));
}
