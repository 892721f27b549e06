//! Made-up Japanese for enlarging the real dictionary.

pub struct Prefix {
    pub spelling: &'static str,
    pub reading: &'static str,
}

/// Each begins the verbs of one copy, so that no two copies share a stem.
pub const PREFIXES: [Prefix; 9] = [
    Prefix { spelling: "甲", reading: "コウ" },
    Prefix { spelling: "乙", reading: "オツ" },
    Prefix { spelling: "丙", reading: "ヘイ" },
    Prefix { spelling: "丁", reading: "テイ" },
    Prefix { spelling: "戊", reading: "ボ" },
    Prefix { spelling: "己", reading: "キ" },
    Prefix { spelling: "庚", reading: "カノエ" },
    Prefix { spelling: "辛", reading: "シン" },
    Prefix { spelling: "壬", reading: "ジン" },
];
