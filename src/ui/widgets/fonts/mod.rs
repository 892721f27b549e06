//! Finding fonts on the system. egui's own have little beyond Western Europe.

mod chinese;
mod coverage;
mod finder;
mod japanese;

pub use finder::FontFinder;

use egui::{FontData, FontDefinitions, FontFamily};
use fontdb::{Database, Family, Query, Weight};

/// These have the Latin, Greek and Cyrillic letters of most languages, and put each mark on its letter. The faces for
/// Japanese have some of those letters too, and do not, so they must come after.
const ALPHABETIC: &[&str] = &["Noto Sans", "Segoe UI", "Lucida Grande"];
/// They are larger than the faces for Japanese at the same size.
const ALPHABETIC_SCALE: f32 = 0.96;
/// It is too wide to lead, but has many signs.
const WIDE: &[&str] = &["DejaVu Sans"];

pub fn bold() -> FontFamily {
    FontFamily::Name("bold".into())
}

/// The faces in use. A character is drawn from the first that has it, so order decides between Japanese and Chinese shapes.
pub struct Fonts {
    definitions: FontDefinitions,
}

impl Fonts {
    pub fn first_choice(system: &Database) -> Self {
        let mut fonts = Self { definitions: FontDefinitions::default() };
        let japanese = find(system, japanese::FAMILIES, Weight::NORMAL);
        // A second copy of a file that covers both would cost 20 MB.
        let covers_chinese = japanese.and_then(|face| system.face(face)).is_some_and(japanese::covers_chinese);
        let chinese = find(system, chinese::FAMILIES, Weight::NORMAL).filter(|_| !covers_chinese);

        let alphabetic = find(system, ALPHABETIC, Weight::NORMAL);
        let mut regular = Vec::from_iter(fonts.load(system, alphabetic, ALPHABETIC_SCALE));
        let ideographic: Vec<String> =
            [japanese, chinese].into_iter().filter_map(|face| fonts.load(system, face, 1.0)).collect();
        regular.extend(ideographic.clone());
        if alphabetic.is_none() {
            regular.extend(fonts.load(system, find(system, WIDE, Weight::NORMAL), 1.0));
        }

        let mut heavy = Vec::from_iter(fonts.load(system, find(system, ALPHABETIC, Weight::BOLD), ALPHABETIC_SCALE));
        heavy.extend(fonts.load(system, find(system, japanese::FAMILIES, Weight::BOLD), 1.0));

        fonts.family(FontFamily::Monospace).extend(ideographic);
        fonts.family(FontFamily::Proportional).splice(0..0, regular);
        // The icon font maps a to z to blanks, which is harmless while a text font comes before it.
        egui_phosphor::add_to_fonts(&mut fonts.definitions, egui_phosphor::Variant::Regular);
        heavy.extend(fonts.family(FontFamily::Proportional).clone());
        *fonts.family(bold()) = heavy;
        fonts
    }

    /// They take effect in the next frame.
    pub fn install(&self, context: &egui::Context) {
        context.set_fonts(self.definitions.clone());
    }

    /// egui's own `has_glyph` denies every letter of the face that its box for unknown ones comes from.
    fn has_letter(&self, letter: char) -> bool {
        let names = self.definitions.families.get(&FontFamily::Proportional).into_iter().flatten();
        let mut faces = names.filter_map(|name| self.definitions.font_data.get(name));
        faces.any(|face| coverage::has_letter(&face.font, face.index, letter))
    }

    fn add_fallback(&mut self, face: fontdb::ID, data: FontData) {
        self.definitions.font_data.insert(face.to_string(), data.into());
        for family in self.definitions.families.values_mut() {
            family.push(face.to_string());
        }
    }

    /// egui's own monospaced face has the arrows and other signs of the window, for a system with no font for them.
    fn add_last_resort(&mut self) {
        let monospaced = FontDefinitions::default().families.remove(&FontFamily::Monospace).unwrap_or_default();
        for family in self.definitions.families.values_mut() {
            for name in &monospaced {
                if !family.contains(name) {
                    family.push(name.clone());
                }
            }
        }
    }

    fn family(&mut self, family: FontFamily) -> &mut Vec<String> {
        self.definitions.families.entry(family).or_default()
    }

    /// Returns the name that it is known by, unless its file cannot be read.
    fn load(&mut self, system: &Database, face: Option<fontdb::ID>, scale: f32) -> Option<String> {
        let name = face?.to_string();
        if !self.definitions.font_data.contains_key(&name) {
            let mut data = load(system, face?)?;
            data.tweak.scale = scale;
            self.definitions.font_data.insert(name.clone(), data.into());
        }
        Some(name)
    }
}

/// A face of the first of these families that the system has.
fn find(system: &Database, names: &[&str], weight: Weight) -> Option<fontdb::ID> {
    let families: Vec<_> = names.iter().map(|name| Family::Name(name)).collect();
    system.query(&Query { families: &families, weight, ..Query::default() })
}

fn load(system: &Database, face: fontdb::ID) -> Option<FontData> {
    // egui would keep a second copy of bytes that it owns. The fonts are in use until the program ends.
    system.with_face_data(face, |bytes, index| FontData { index, ..FontData::from_static(bytes.to_vec().leak()) })
}
