//! The fonts that systems have for Japanese.

/// The best first.
pub const FAMILIES: &[&str] = &[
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

/// Noto's face for Japanese has the Chinese characters too.
pub fn covers_chinese(face: &fontdb::FaceInfo) -> bool {
    face.post_script_name.contains("CJK")
}
