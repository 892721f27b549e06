//! Finding fonts on the system. egui ships no Chinese or Japanese glyphs.

mod chinese;
mod japanese;

pub use japanese::MISSING_FONT;

use egui::{FontData, FontDefinitions, FontFamily};
use fontdb::{Database, Family, Query, Weight};

/// For phonetic letters and other alphabets.
const WIDE_LATIN: &[&str] = &["Noto Sans", "DejaVu Sans", "Segoe UI", "Lucida Grande"];

pub fn bold() -> FontFamily {
    FontFamily::Name("bold".into())
}

/// The faces of the system that the window uses.
struct Faces {
    /// Fallback goes by coverage, so this face decides the shapes of the characters that several have.
    main: Option<fontdb::ID>,
    bold: Option<fontdb::ID>,
    fallbacks: Vec<fontdb::ID>,
}

impl Faces {
    fn choose(system: &Database) -> Self {
        let japanese = find(system, japanese::FAMILIES, Weight::NORMAL);
        let chinese = find(system, chinese::FAMILIES, Weight::NORMAL);
        let bold = find(system, japanese::FAMILIES, Weight::BOLD).filter(|&face| Some(face) != japanese);

        let mut fallbacks = Vec::new();
        // A second copy of a file that covers both would cost 20 MB.
        if let Some(face) = japanese
            && !system.face(face).is_some_and(japanese::covers_chinese)
        {
            fallbacks.extend(chinese);
        }
        fallbacks.extend(find(system, WIDE_LATIN, Weight::NORMAL));

        Self { main: japanese.or(chinese), bold, fallbacks }
    }
}

/// A face of the first of these families that the system has.
fn find(system: &Database, names: &[&str], weight: Weight) -> Option<fontdb::ID> {
    let families: Vec<_> = names.iter().map(|name| Family::Name(name)).collect();
    system.query(&Query { families: &families, weight, ..Query::default() })
}

/// Returns the name that `fonts` knows the face by, unless its file cannot be read.
fn load(fonts: &mut FontDefinitions, system: &Database, face: Option<fontdb::ID>) -> Option<String> {
    let face = face?;
    // egui would keep a second copy of bytes that it owns. The fonts are in use until the program ends.
    let leak = |bytes: &[u8], index| FontData { index, ..FontData::from_static(bytes.to_vec().leak()) };
    let data = system.with_face_data(face, leak)?;

    fonts.font_data.insert(face.to_string(), data.into());
    Some(face.to_string())
}

/// Returns whether the system had a font for Japanese or Chinese.
pub fn install(context: &egui::Context, system: &Database) -> bool {
    let faces = Faces::choose(system);
    let mut fonts = FontDefinitions::default();
    let main = load(&mut fonts, system, faces.main);
    let main_bold = load(&mut fonts, system, faces.bold);
    let mut from_system = Vec::from_iter(main.clone());
    for face in faces.fallbacks {
        from_system.extend(load(&mut fonts, system, Some(face)));
    }

    fonts.families.entry(FontFamily::Monospace).or_default().extend(main.clone());
    fonts.families.entry(FontFamily::Proportional).or_default().splice(0..0, from_system);
    // The icon font maps a to z to blanks, which is harmless while a text font comes before it.
    egui_phosphor::add_to_fonts(&mut fonts, egui_phosphor::Variant::Regular);

    let regular = fonts.families.entry(FontFamily::Proportional).or_default().clone();
    fonts.families.insert(bold(), main_bold.into_iter().chain(regular).collect());

    context.set_fonts(fonts);
    main.is_some()
}
