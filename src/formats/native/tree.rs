//! A file that we wrote, as a tree of records and lists. Merging works on this, so it covers every field there will be.

use crate::text::join;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    /// A string with its quotation marks, a number or a name.
    Atom(String),
    /// Its opening, such as `Sense(` or `[`, and its items. An item of a record has a name.
    Group(String, Vec<(String, Value)>),
}

fn token<'a>(rest: &mut &'a str) -> &'a str {
    *rest = rest.trim_start();
    let mut is_escaped = false;
    let is_end = |c: char| {
        let is_end = c == '"' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        is_end
    };
    let length = match rest.strip_prefix('"') {
        Some(inside) => inside.find(is_end).map(|end| end + 2),
        None => rest.find(['(', ')', '[', ']', '{', '}', ',', ':']),
    };
    let (token, after) = rest.split_at(length.unwrap_or(rest.len()));
    *rest = after.trim_start();
    token.trim_end()
}

fn eat(rest: &mut &str, marks: &[char]) -> Option<char> {
    let mark = rest.trim_start().chars().next().filter(|c| marks.contains(c))?;
    *rest = &rest.trim_start()[1..];
    Some(mark)
}

fn value(rest: &mut &str, room: usize) -> Option<Value> {
    let name = token(rest);
    let Some(opening) = eat(rest, &['(', '[', '{']) else {
        return (!name.is_empty()).then(|| Value::Atom(name.into()));
    };
    let mut items = Vec::new();
    while eat(rest, &[')', ']', '}']).is_none() {
        let first = value(rest, room.checked_sub(1)?)?;
        items.push(if eat(rest, &[':']).is_some() {
            (first.text(), value(rest, room - 1)?)
        } else {
            (String::new(), first)
        });
        eat(rest, &[',']);
    }
    Some(Value::Group(format!("{name}{opening}"), items))
}

impl Value {
    pub fn parse(text: &str) -> Option<Self> {
        value(&mut if text.starts_with("#!") { text.split_once('\n')?.1 } else { text }, 32)
    }

    pub fn text(&self) -> String {
        match self {
            Self::Atom(text) => text.clone(),
            Self::Group(opening, items) => {
                let items =
                    items.iter().map(
                        |(name, value)| {
                            if name.is_empty() { value.text() } else { format!("{name}: {}", value.text()) }
                        },
                    );
                format!(
                    "{opening}{}{}",
                    join(items, ", "),
                    if opening == "[" {
                        ']'
                    } else if opening == "{" {
                        '}'
                    } else {
                        ')'
                    }
                )
            }
        }
    }

    pub fn items(&self) -> &[(String, Value)] {
        if let Self::Group(_, items) = self { items } else { &[] }
    }

    pub fn field(&self, name: &str) -> Option<&Self> {
        self.items().iter().find(|item| item.0 == name).map(|item| &item.1)
    }
}
