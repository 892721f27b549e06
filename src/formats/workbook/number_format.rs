//! A value as its cell's format shows it. Dates are the exception: 1/2/24 is ambiguous, so they become 2024-01-02.

use crate::text::Text;
use ssfmt::ast::{DatePart, FormatPart, Section};
use ssfmt::{DateSystem, FormatOptions};

/// A spreadsheet keeps 15 digits, and so shows 0.1 + 0.2 as 0.3.
const SIGNIFICANT_DIGITS: usize = 15;
/// The format library loses digits from here on.
const TOO_LARGE_TO_FORMAT: f64 = 1e15;

pub const DATE_AND_TIME: &str = "yyyy-mm-dd hh:mm:ss";
pub const CLOCK: &str = "hh:mm:ss";
pub const DURATION: &str = "[h]:mm:ss";

#[derive(Clone, Default)]
pub struct NumberFormat {
    for_numbers: ForNumbers,
    /// The section with `@`, as in `"to "@`.
    for_text: Option<Section>,
}

#[derive(Clone, Default)]
enum ForNumbers {
    #[default]
    General,
    /// The general format among fixed words, as in `"No. "General`.
    GeneralWithin(Section),
    AsShown(ssfmt::NumberFormat),
    /// A date or a time of day, in the order of ISO 8601.
    Moment(ssfmt::NumberFormat),
    Unknown,
}

impl NumberFormat {
    pub fn parse(code: &str) -> Self {
        let general_as_text = code.replace("General", "@").replace("GENERAL", "@");
        let Ok(format) = ssfmt::NumberFormat::parse(&general_as_text) else { return Self::unknown() };

        let for_text = match ssfmt::NumberFormat::parse(code) {
            Ok(own) => own.sections().last().filter(|section| section.has_text_placeholder()).cloned(),
            Err(_) => None,
        };
        let for_numbers = match format.sections().first() {
            Some(first) if first.has_text_placeholder() && general_as_text != code => {
                ForNumbers::GeneralWithin(first.clone())
            }
            Some(first) if first.has_text_placeholder() || first.parts.is_empty() => ForNumbers::General,
            Some(first) => match unambiguous_code(first).map(ssfmt::NumberFormat::parse) {
                Some(Ok(moment)) => ForNumbers::Moment(moment),
                Some(Err(_)) => ForNumbers::Unknown,
                None => ForNumbers::AsShown(format),
            },
            None => ForNumbers::General,
        };
        Self { for_numbers, for_text }
    }

    /// The formats that a file names by number alone. Those from 27 to 36 and from 50 on are East Asian and Thai.
    pub fn built_in(id: u32) -> Self {
        let code = match id {
            5 | 6 | 41 | 42 => Some("#,##0"),
            7 | 8 | 43 | 44 => Some("#,##0.00"),
            27..=31 | 34..=36 | 50..=58 => Some(DATE_AND_TIME),
            32 | 33 => Some(CLOCK),
            47 => Some("mm:ss.0"),
            _ => ssfmt::format_code_from_id(id),
        };
        match code {
            Some(code) => Self::parse(code),
            None => Self::unknown(),
        }
    }

    fn unknown() -> Self {
        Self { for_numbers: ForNumbers::Unknown, for_text: None }
    }

    /// `None` where the format cannot show the number, as with a date before 1900.
    pub fn show_number(&self, number: f64, date_system: DateSystem) -> Option<String> {
        let options = FormatOptions { date_system, ..FormatOptions::default() };
        let shown = match &self.for_numbers {
            ForNumbers::General => general(number),
            ForNumbers::GeneralWithin(section) => fill_in(section, &general(number)),
            _ if number.abs() >= TOO_LARGE_TO_FORMAT => return None,
            ForNumbers::AsShown(format) => format.try_format(nudged(number), &options).ok()?,
            ForNumbers::Moment(format) => without_zero_time(&format.try_format(number, &options).ok()?).to_owned(),
            ForNumbers::Unknown => return None,
        };
        if shown.trim().is_empty() { None } else { Some(shown.trim().to_owned()) }
    }

    pub fn show_text(&self, text: Text) -> Text {
        match &self.for_text {
            Some(section) if !text.is_empty() => fill_in(section, &text).into(),
            _ => text,
        }
    }
}

/// A number with no format. It is never shortened to fit a column.
pub fn general(number: f64) -> String {
    let rounded = format!("{number:.*e}", SIGNIFICANT_DIGITS - 1);
    rounded.parse().unwrap_or(number).to_string()
}

pub fn boolean(value: bool) -> Text {
    Text::new_static(if value { "TRUE" } else { "FALSE" })
}

/// `2024-03-01T09:30:00` as `2024-03-01 09:30`.
pub fn iso_moment(value: &str) -> Text {
    let whole_seconds = value.split(['.', 'Z']).next().unwrap_or(value);
    without_zero_time(&whole_seconds.replace('T', " ")).into()
}

/// Drops seconds that are zero, and the midnight of a date.
fn without_zero_time(moment: &str) -> &str {
    if let Some(date) = moment.strip_suffix(" 00:00:00").or(moment.strip_suffix(" 00:00")) {
        return date;
    }
    match moment.strip_suffix(":00") {
        Some(minutes) if minutes.contains(':') => minutes,
        _ => moment,
    }
}

/// 1.005 is stored as a little less, but the sheet rounds it up, as it was typed.
fn nudged(number: f64) -> f64 {
    if number.fract() == 0.0 { number } else { number.abs().next_up().copysign(number) }
}

fn fill_in(section: &Section, value: &str) -> String {
    let mut text = String::new();
    for part in &section.parts {
        match part {
            FormatPart::TextPlaceholder => text += value,
            FormatPart::Literal(words) | FormatPart::EscapedLiteral(words) => text += words,
            _ => {}
        }
    }
    text
}

/// The code that shows as much of a date or a time of day as the section does. `None` for numbers and durations.
fn unambiguous_code(section: &Section) -> Option<&'static str> {
    use DatePart::*;
    let shows = |wanted: &[DatePart]| wanted.iter().any(|&part| section.parts.contains(&FormatPart::DatePart(part)));
    let day = shows(&[Day, Day2, DayAbbr, DayFull]);
    let month = shows(&[Month, Month2, MonthAbbr, MonthFull, MonthLetter]);
    let hour = shows(&[Hour, Hour2]);
    let second = shows(&[Second, Second2]);

    if section.metadata.has_elapsed_time {
        None
    } else if day && second {
        Some(DATE_AND_TIME)
    } else if day && hour {
        Some("yyyy-mm-dd hh:mm")
    } else if day {
        Some("yyyy-mm-dd")
    } else if month {
        Some("yyyy-mm")
    } else if !hour || section.metadata.max_subsecond_precision.is_some() {
        None
    } else if second {
        Some(CLOCK)
    } else {
        Some("hh:mm")
    }
}
