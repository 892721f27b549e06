//! A row of ARFF data: `tea,drink` in full or `{1 drink}` sparse, and then perhaps a weight, `{3}`.

use super::tokens::{Token, Tokens};
use super::{Declaration, Kind};
use crate::formats::corpus::RawRow;
use crate::lexicon::{MISSING, RowWeight, quoted_if_reserved};
use crate::text::{Text, counted};

pub fn read(line: &str, declarations: &[Declaration]) -> Result<RawRow, String> {
    match line.strip_prefix('{') {
        Some(pairs) => read_sparse(Tokens::new(pairs), declarations),
        None => read_full(Tokens::new(line), declarations),
    }
}

fn read_full(mut tokens: Tokens, declarations: &[Declaration]) -> Result<RawRow, String> {
    let mut values = Vec::with_capacity(declarations.len());
    let weight = loop {
        match tokens.next()? {
            None => break RowWeight::default(),
            Some(Token::OpeningBrace) => break read_weight(&mut tokens)?,
            token => values.push(value(token)?),
        }
    };

    if values.len() != declarations.len() {
        return Err(format!(
            "the row has {} but the header has {}",
            counted(values.len(), "value"),
            declarations.len()
        ));
    }
    for (value, declaration) in values.iter().zip(declarations) {
        check_declared(value, declaration)?;
    }
    Ok(RawRow { values, weight })
}

fn read_sparse(mut tokens: Tokens, declarations: &[Declaration]) -> Result<RawRow, String> {
    let mut values: Vec<Text> = declarations.iter().map(Declaration::omitted_value).collect();
    let mut least_index = 0;
    loop {
        let index = match tokens.next()? {
            Some(Token::ClosingBrace) => break,
            Some(Token::Word(index)) => index,
            _ => return Err("a sparse row is pairs of index and value, closed with }".into()),
        };
        let place = match index.parse() {
            Ok(place) if (least_index..values.len()).contains(&place) => place,
            _ => return Err(format!("“{index}” is not the index of a later attribute. They are counted from 0")),
        };
        values[place] = value(tokens.next()?)?;
        check_declared(&values[place], &declarations[place])?;
        least_index = place + 1;
    }

    let weight = match tokens.next()? {
        None => RowWeight::default(),
        Some(Token::OpeningBrace) => read_weight(&mut tokens)?,
        Some(_) => return Err("only a weight may follow a sparse row".into()),
    };
    Ok(RawRow { values, weight })
}

fn value(token: Option<Token>) -> Result<Text, String> {
    match token {
        Some(Token::Word(word)) => Ok(quoted_if_reserved(word)),
        Some(Token::Missing) => Ok(Text::new_inline(MISSING)),
        _ => Err("a value should stand here. One with a brace needs quotation marks".into()),
    }
}

fn check_declared(value: &Text, declaration: &Declaration) -> Result<(), String> {
    match &declaration.kind {
        Kind::Nominal(labels) if !labels.set.contains(value) && value != MISSING => {
            Err(format!("“{value}” is not a declared value of {}", declaration.name))
        }
        _ => Ok(()),
    }
}

/// Reads from after the opening brace to the end of the line.
fn read_weight(tokens: &mut Tokens) -> Result<RowWeight, String> {
    let (Some(Token::Word(number)), Some(Token::ClosingBrace), None) = (tokens.next()?, tokens.next()?, tokens.next()?)
    else {
        return Err("a weight is one number between braces, at the end of the row".into());
    };
    match number.parse::<f64>() {
        Ok(weight) => RowWeight::try_from(weight),
        Err(_) => Err(format!("the weight “{number}” is not a number")),
    }
}
