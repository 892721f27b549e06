//! Lays records out one to a line. RON's own printer can only break all lines at a given depth.

use super::records::options;
use serde::Serialize;

const INDENT: &str = "  ";

pub struct Writer<'a> {
    text: &'a mut String,
    depth: usize,
}

impl<'a> Writer<'a> {
    /// Appends to `text`, with lines indented `depth` times.
    pub fn new(text: &'a mut String, depth: usize) -> Self {
        Self { text, depth }
    }

    pub fn verbatim(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// A field of the file, unless it is empty.
    pub fn field<T: Serialize + Default + PartialEq>(&mut self, name: &str, value: &T) {
        if *value != T::default() {
            self.text.extend([INDENT, name, ": "]);
            self.value(value, 0);
            self.text.push_str(",\n");
        }
    }

    /// A field of the file with a line for each item, unless there are none.
    pub fn list<T>(&mut self, name: &str, items: impl IntoIterator<Item = T>, write: impl FnMut(&mut Self, T)) {
        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            self.text.extend([INDENT, name]);
            self.items(items, write);
            self.text.push_str(",\n");
        }
    }

    /// A record on one line.
    pub fn record(&mut self, record: impl Serialize) {
        self.indent();
        self.value(&record, 0);
        self.text.push_str(",\n");
    }

    /// A record with a line for each field, and for each item of a field.
    pub fn long_record(&mut self, record: impl Serialize) {
        let start = self.text.len();
        self.value(&record, 2);
        self.text.push(',');

        let unindented = self.text.split_off(start);
        for line in unindented.lines() {
            self.indent();
            self.text.extend([line, "\n"]);
        }
    }

    /// A record on one line, and below it the items of its last field, which `head` leaves empty.
    pub fn record_with_list<T>(
        &mut self,
        head: impl Serialize,
        name: &str,
        items: impl IntoIterator<Item = T>,
        write: impl FnMut(&mut Self, T),
    ) {
        self.record(head);

        let mut items = items.into_iter().peekable();
        if items.peek().is_some() {
            self.text.truncate(self.text.len() - "),\n".len());
            self.text.extend([", ", name]);
            self.items(items, write);
            self.text.push_str("),\n");
        }
    }

    fn items<T>(&mut self, items: impl Iterator<Item = T>, mut write: impl FnMut(&mut Self, T)) {
        self.text.push_str(": [\n");
        self.depth += 1;
        for item in items {
            write(self, item);
        }
        self.depth -= 1;
        self.indent();
        self.text.push(']');
    }

    fn indent(&mut self) {
        self.text.extend(std::iter::repeat_n(INDENT, self.depth));
    }

    /// Lines are broken in the outermost `broken_levels` of the value.
    fn value(&mut self, value: &impl Serialize, broken_levels: usize) {
        let config = ron::ser::PrettyConfig::new().depth_limit(broken_levels).indentor(INDENT).new_line("\n");
        options()
            .to_writer_pretty(&mut *self.text, value, config)
            .expect("RON can write every record, and a string takes all that it is given");
    }
}
