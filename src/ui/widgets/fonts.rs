//! Finding fonts on the system. egui ships no Chinese or Japanese glyphs.

use egui::{FontData, FontDefinitions, FontFamily};
use fontdb::{Database, Family, Query, Weight};

/// Japanese faces come first, because fallback goes by coverage and the first font decides the shapes.
const JAPANESE: &[&str] = &[
    "Noto Sans CJK JP",
    "Noto Sans JP",
    "Source Han Sans JP",
    "Source Han Sans",
    "Hiragino Sans",
    "Hiragino Kaku Gothic ProN",
    "Yu Gothic UI",
    "Meiryo",
    "IPAexGothic",
    "IPAPGothic",
    "IPAGothic",
    "TakaoPGothic",
    "VL PGothic",
    "MS PGothic",
];
const CHINESE: &[&str] = &[
    "Noto Sans CJK SC",
    "Noto Sans SC",
    "PingFang SC",
    "Microsoft YaHei",
    "WenQuanYi Micro Hei",
    "WenQuanYi Zen Hei",
    "Droid Sans Fallback",
];
/// For phonetic letters and other alphabets.
const WIDE_LATIN: &[&str] = &["Noto Sans", "DejaVu Sans", "Segoe UI", "Lucida Grande"];

pub const MISSING_FONT: &str = "No Japanese font was found, so Japanese text shows as boxes. Install one and start Framewright again. \
    The package is fonts-noto-cjk on Debian and Ubuntu, google-noto-sans-cjk-fonts on Fedora and noto-fonts-cjk on Arch.";

pub fn bold() -> FontFamily {
    FontFamily::Name("bold".into())
}

/// Returns whether the database had a font for Japanese.
pub fn install(context: &egui::Context, system: &Database) -> bool {
    let find = |names: &[&str], weight| {
        let families: Vec<_> = names.iter().map(|name| Family::Name(name)).collect();
        system.query(&Query { families: &families, weight, ..Query::default() })
    };
    let mut fonts = FontDefinitions::default();
    let mut load = |face: fontdb::ID| {
        // egui would keep a second copy of bytes that it owns. The fonts are in use until the program ends.
        let data = system
            .with_face_data(face, |bytes, index| FontData { index, ..FontData::from_static(bytes.to_vec().leak()) })?;
        fonts.font_data.insert(face.to_string(), data.into());
        Some(face.to_string())
    };
    let (japanese, chinese) = (find(JAPANESE, Weight::NORMAL), find(CHINESE, Weight::NORMAL));
    // Noto's Japanese face covers Chinese too, and a second copy of the file would cost 20 MB.
    let covers_both =
        japanese.and_then(|face| system.face(face)).is_some_and(|face| face.post_script_name.contains("CJK"));
    let main = japanese.or(chinese).and_then(&mut load);
    let heavy = find(JAPANESE, Weight::BOLD).filter(|&face| Some(face) != japanese).and_then(&mut load);
    let others = [chinese.filter(|_| japanese.is_some() && !covers_both), find(WIDE_LATIN, Weight::NORMAL)];
    let others: Vec<String> = others.into_iter().flatten().filter_map(load).collect();

    fonts.families.entry(FontFamily::Monospace).or_default().extend(main.clone());
    fonts.families.entry(FontFamily::Proportional).or_default().splice(0..0, main.clone().into_iter().chain(others));
    egui_phosphor::add_to_fonts(&mut fonts, egui_phosphor::Variant::Regular);
    // The icon font maps a to z to blanks, which is harmless while a text font comes before it.
    let regular = fonts.families.get(&FontFamily::Proportional).cloned().unwrap_or_default();
    fonts.families.insert(bold(), heavy.into_iter().chain(regular).collect());
    context.set_fonts(fonts);
    main.is_some()
}
