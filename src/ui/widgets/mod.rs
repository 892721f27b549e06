//! Widgets that several workspaces share.

mod buttons;
mod chip;
mod completion;
mod concordance;
mod core_cases;
mod derivation;
mod diagram;
mod editors;
mod entry_field;
mod evidence;
mod fields;
mod focus;
pub mod fonts;
mod frames;
mod glosses;
pub mod graph;
mod keys;
mod labels;
mod layout;
mod list;
mod memory;
mod noun;
mod own_fields;
mod picker;
mod placeholders;
mod restrictions;
mod results;
pub mod scripts;
mod similarity;
mod status;
mod suggestions;
mod tab_order;
pub mod theme;

pub use buttons::{check_box, command_button, disclosure, icon_button, key_button, more_menu, primary_button};
pub use chip::Chip;
pub use concordance::{CONCORDANCE, Concordance, LineStyle};
pub use derivation::show_derivation;
pub use diagram::{Diagram, side_by_side};
pub use editors::{argument_editor, classes_field, detail_editor};
pub use entry_field::{Origin, Parent, field_row, reorder_items, text_row};
pub use evidence::{TypicalNouns, clause_count, draft_chip, markers_line};
pub use fields::{
    Edited, FULL_WIDTH_BAR, LIST_SEPARATORS, choice, is_submitted, line_box, paragraph_field, search_box, text_field,
    values_field,
};
pub use focus::{FIRST_FIELD_OF_SENSE, Named, focus_later, follow_focus, scroll_by_keys, show_focus};
pub use frames::{
    change_line, class_link, frame_link, frame_row, hierarchy_link, label_chip, link_row, marker_chip, pattern_line,
    restriction_chip, slots_line, status_chip, type_line,
};
pub use keys::{FIT_KEY, OUTLINE_KEYS, OutlineMove, is_cancelled_by_key, is_pressed, outline_move, pressed_digit};
pub use labels::{bold, note, section, truncated, weak};
pub use layout::{cell, column, labelled, padded, page, right_aligned, title_bar, two_sides};
pub use list::{
    Cursor, SHORT_ROW, TWO_LINES, link_list, list_row, ranked_list, rows_to_bottom, short_list, test_row, two_line_row,
    virtual_list, without_tab_stops,
};
pub use memory::remember;
pub use noun::unknown_noun;
pub use own_fields::{OwnCells, cell_editor};
pub use picker::{class_picker, picker, word_picker};
pub use placeholders::{busy_state, empty_state, no_words_state, offer, offer_workspace, progress_bar};
pub use restrictions::restrictions_field;
pub use results::{export_menu, percent, report_table, report_table_under};
pub use scripts::{text_area, text_box};
pub use similarity::{class_match_terms, con_sim_formula, word_sim_terms};
pub use status::{status_color, status_command, status_set_by};
pub use suggestions::{Suggester, Suggestion};
pub use tab_order::{TabAnchor, TabOrder, open_by_arrow};
