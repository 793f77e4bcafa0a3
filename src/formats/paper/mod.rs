//! Problems as people write them on paper, in English or French.
//!
//! `layout` cuts the text into statements, `labels` takes off what surrounds the mathematics,
//! and each statement is then the objective, a declaration about variables, a row, or prose.

mod declaration;
mod labels;
mod layout;
mod objective;
mod signs;

use std::collections::{HashMap, HashSet};

use self::declaration::Declaration;
use self::layout::Statement;
use self::objective::Heading;
use super::comments::{Comment, without_comments};
use super::expression::{Parser, Sum};
use super::spelling::Plain;
use super::symbols::order_families;
use super::token::{Token, span_of};
use super::{Cause, Doubt, Exercise, Fault, Read, Syntax, shortened};
use crate::model::{Constraint, Problem, Sense};

fn comment(before: &[u8], rest: &[u8]) -> Option<Comment> {
    let starts_line =
        || before.iter().rev().find(|&&byte| byte != b' ').is_none_or(|&byte| byte == b'\n');
    match rest {
        [b'/', b'*', ..] => Some(Comment::Until("*/")),
        [b'#', ..] | [b'/', b'/', ..] => Some(Comment::ToEndOfLine),
        [b'%', ..]
            if !before.last().is_some_and(|&byte| byte.is_ascii_digit() || byte == b'\\') =>
        {
            Some(Comment::ToEndOfLine)
        }
        [b'\\', b' ' | b'*', ..] if starts_line() => Some(Comment::ToEndOfLine),
        _ => None,
    }
}

pub fn read(source: &str) -> Read {
    let plain = Plain::of(&without_comments(source, comment)?).without_index_marks();
    let mut reader = Reader::new(&plain.text);
    let mut exercise = reader.read().map_err(|fault| plain.locate(fault))?;
    if let Some(title) = reader.title {
        exercise.title = source[plain.source_span(&title)].trim_matches([' ', ':', '*']).into();
    }
    Ok((exercise, plain.locate_all(reader.parser.doubts)))
}

struct Reader<'a> {
    text: &'a str,
    parser: Parser,
    /// The names that stand on the left of an inequality, which are surely variables.
    constrained: HashSet<&'a str>,
    title: Option<super::Span>,
    objective: Option<(Sense, Sum)>,
    /// Each row with the offset of its statement, since declarations add theirs last.
    rows: Vec<(usize, Constraint)>,
    declarations: Vec<Declaration<'a>>,
}

/// Two names in a row are words: mathematics has an operator between them.
fn has_words(tokens: &[Token]) -> bool {
    tokens.windows(2).any(|pair| pair[0].is_name() && pair[1].is_name())
}

impl<'a> Reader<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            text,
            parser: Parser::default(),
            constrained: HashSet::new(),
            title: None,
            objective: None,
            rows: Vec::new(),
            declarations: Vec::new(),
        }
    }

    fn read(&mut self) -> Result<Exercise, Fault> {
        let statements = layout::statements(self.text, &mut self.parser.doubts);
        for Statement { tokens, .. } in &statements {
            if Heading::of(tokens).is_some() || tokens.iter().any(Token::is_relation) {
                self.parser.numerals.observe(tokens);
            }
            if let Some(at) = tokens.iter().position(Token::is_inequality) {
                self.constrained.extend(
                    tokens[..at].iter().filter(|token| token.is_name()).map(|token| token.text),
                );
            }
        }
        let mut rest = &statements[..];
        while let Some((statement, after)) = rest.split_first() {
            rest = after;
            match Heading::of(&statement.tokens) {
                Some(heading) => rest = &rest[self.objective(&heading, statement, after)?..],
                None => self.statement(statement)?,
            }
        }
        let last = statements.first().map_or(0..0, |first| span_of(&first.tokens));
        let (sense, sum) = self.objective.take().ok_or(Cause::NoObjective.at(last.clone()))?;
        signs::apply(&self.declarations, &mut self.parser, &mut self.rows)?;
        if self.parser.symbols.variables.is_empty() {
            return Err(Cause::NoVariable.at(last));
        }
        self.doubt_letter_case(&statements);
        self.rows.sort_by_key(|row| row.0);
        let ((objective, constant), variables) =
            (sum.split(), std::mem::take(&mut self.parser.symbols.variables));
        let mut problem = Problem {
            sense,
            objective,
            constant,
            variables,
            constraints: self.rows.drain(..).map(|row| row.1).collect(),
        };
        order_families(&mut problem);
        Ok(Exercise::of(problem, Syntax::Paper))
    }

    fn statement(&mut self, statement: &Statement<'a>) -> Result<(), Fault> {
        let tokens = self.without_unit(&statement.tokens);
        if let Some(declaration) = Declaration::of(tokens, statement) {
            self.declarations.push(declaration);
            return Ok(());
        }
        if let [word] = tokens
            && word.is_one_of("bounds general generals binary binaries")
            && !statement.is_heading
        {
            return Err(Cause::MissingEnd("End").at(word.span()));
        }
        if self.is_prose(tokens) {
            self.pass_over(statement);
            return Ok(());
        }
        let row = self.parser.comparison(tokens)?.constraint(statement.label.clone());
        self.rows.push((span_of(tokens).start, row));
        Ok(())
    }

    fn has_begun(&self) -> bool {
        self.objective.is_some() || !self.rows.is_empty()
    }

    /// A title, a heading, or the meaning of a variable: `x = number of tables`.
    fn is_prose(&self, tokens: &[Token]) -> bool {
        let is_word = |token: &Token| {
            token.is_name()
                && token.text.chars().filter(|c| c.is_alphabetic()).count() > 2
                && !self.constrained.contains(token.text)
        };
        let has_sum = tokens.iter().any(|token| token.is("+"));
        match tokens.iter().position(Token::is_relation) {
            Some(at) => {
                !has_sum
                    && !tokens.iter().any(Token::is_inequality)
                    && has_words(&tokens[at..])
                    && !tokens.iter().any(Token::is_number)
            }
            None if self.has_begun() => {
                !has_sum && tokens.iter().any(is_word)
                    || !tokens.iter().any(|token| token.is_name() || token.is_number())
            }
            None => !has_sum || has_words(tokens),
        }
    }

    fn pass_over(&mut self, statement: &Statement) {
        let span = span_of(&statement.tokens);
        if !statement.tokens.iter().any(Token::is_name) {
            return;
        }
        if !self.has_begun() {
            self.title.get_or_insert(statement.line.clone());
        } else if !statement.is_heading && !statement.tokens[0].is_one_of("end fin") {
            self.parser.doubts.raise(Doubt::Ignored(shortened(&self.text[span.clone()])), span);
        }
    }

    /// Drops the words after a right-hand side, as in `x + y <= 40 hours`, and says so.
    fn without_unit<'t>(&mut self, tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
        let Some(at) = tokens.iter().rposition(Token::is_number) else { return tokens };
        let (row, words) = tokens.split_at(at + 1);
        let is_known = |token: &Token| {
            self.constrained.contains(token.text) || self.parser.symbols.get(token.text).is_some()
        };
        let is_unit = words.first().is_some_and(|first| {
            let is_long = first.text.chars().all(|c| !c.is_ascii_digit())
                && first.text.chars().count() > 2
                && !row[at].touches(first);
            (is_long || first.is_one_of("h g l m t kg mg ha cm km ml"))
                && !is_known(first)
                && !declaration::is_keyword(first)
        });
        let has_left_side = row.iter().take_while(|token| !token.is_relation()).any(Token::is_name)
            && row.iter().any(Token::is_relation);
        if !(is_unit
            && has_left_side
            && words.iter().all(|token| !token.is_relation() && !token.is("+")))
        {
            return tokens;
        }
        self.parser
            .doubts
            .raise(Doubt::Ignored(shortened(&self.text[span_of(words)])), span_of(words));
        row
    }

    fn doubt_letter_case(&mut self, statements: &[Statement]) {
        let mut seen = HashMap::new();
        let names = self.parser.symbols.variables.iter().map(|variable| &variable.name);
        let twins = names
            .into_iter()
            .find_map(|name| Some((seen.insert(name.to_lowercase(), name)?, name)));
        if let Some((first, second)) = twins {
            let place = statements
                .iter()
                .flat_map(|statement| &statement.tokens)
                .find(|token| token.text == second);
            self.parser.doubts.raise(
                Doubt::OtherCase(shortened(first), shortened(second)),
                place.map_or(0..0, Token::span),
            );
        }
    }
}
