//! The words among the mathematics: titles, definitions, units.

use super::declaration::{self, Declaration};
use super::layout::Statement;
use super::{Reader, has_words};
use crate::formats::token::{Token, span_of};
use crate::formats::{Cause, Doubt, Fault, shortened};

/// The units too short to be told from a variable by their length.
const SHORT_UNITS: &str = "h hr mn g kg mg lb oz t l ml cl m cm mm km ft m2 m3 ha dh da rs";

/// Leaving one of these out would change the number before it.
fn is_multiplier(word: &Token) -> bool {
    word.text == "M"
        || word.is_one_of("k thousand thousands million millions billion mille milliers milliards")
}

impl<'a> Reader<'a> {
    fn has_begun(&self) -> bool {
        self.objective.is_some() || !self.rows.is_empty()
    }

    /// A word that is nowhere used as a variable.
    fn is_plain_word(&self, token: &Token) -> bool {
        token.is_word() && !self.names.is_variable(token.text)
    }

    /// “Integer programming” declares nothing.
    pub(super) fn is_title(&self, declaration: &Declaration, tokens: &[Token]) -> bool {
        let names = &declaration.names;
        !self.has_begun()
            && !tokens.iter().any(Token::is_relation)
            && (names.is_empty() || names.iter().any(|name| self.is_plain_word(name)))
    }

    /// A title, a heading, or the meaning of a variable: `x = number of tables`.
    pub(super) fn is_prose(&self, tokens: &[Token]) -> bool {
        let has_sum = tokens.iter().any(|token| token.is("+"));
        let has_number = tokens.iter().any(Token::is_number);
        match tokens.iter().position(Token::is_relation) {
            Some(_) if has_sum || tokens.iter().any(Token::is_inequality) => false,
            Some(at) => match &tokens[at + 1..] {
                [word] => self.is_plain_word(word) && !has_number,
                [word, next, ..] if self.is_plain_word(word) && next.is_name() => true,
                meaning => has_words(meaning) && !has_number,
            },
            None if self.has_begun() => {
                let is_word =
                    |word: &Token| word.is_word() && !self.names.is_constrained(word.text);
                !has_sum && tokens.iter().any(is_word)
                    || !has_number && !tokens.iter().any(Token::is_name)
                    || matches!(tokens, [open, name, _] if open.is("(") && self.names.is_used_once(name.text))
            }
            None => !has_sum || has_words(tokens),
        }
    }

    pub(super) fn pass_over(&mut self, statement: &Statement) {
        if !statement.tokens.iter().any(Token::is_name) {
            return;
        }
        if !self.has_begun() {
            self.title.get_or_insert(statement.line.clone());
        } else if !statement.is_heading && !statement.tokens[0].is_one_of("end fin") {
            self.leave_out(&statement.tokens);
        }
    }

    pub(super) fn leave_out(&mut self, words: &[Token]) {
        let span = span_of(words);
        self.parser.doubts.raise(Doubt::Ignored(shortened(&self.text[span.clone()])), span);
    }

    /// Takes off a label that has no colon, as in `Labour  x + y <= 4`.
    pub(super) fn after_word<'t>(&self, row: &'t [Token<'a>]) -> (Option<String>, &'t [Token<'a>]) {
        match row {
            [word, next, ..]
                if (word.is_word() || word.text.len() > 1 && word.text.starts_with(['C', 'R']))
                    && self.names.is_used_once(word.text)
                    && !declaration::is_keyword(word)
                    && row.iter().any(Token::is_relation)
                    && (next.is_number()
                        || next.is_name() && !self.names.is_used_once(next.text)) =>
            {
                (Some(word.text.to_owned()), &row[1..])
            }
            _ => (None, row),
        }
    }

    /// Drops the words after a right-hand side, as in `x + y <= 40 hours`, and says so.
    pub(super) fn without_unit<'t>(
        &mut self,
        tokens: &'t [Token<'a>],
    ) -> Result<&'t [Token<'a>], Fault> {
        let is_amount = |&k: &usize| {
            tokens[k].is_number() && !tokens[k - 1].is("^") && !self.is_plain_word(&tokens[k - 1])
        };
        let Some(at) = (1..tokens.len()).rfind(is_amount) else { return Ok(tokens) };
        let (row, words) = tokens.split_at(at + 1);
        let Some(first) = words.iter().find(|token| !token.is("-")) else { return Ok(tokens) };
        let has_left_side = row.iter().take_while(|token| !token.is_relation()).any(Token::is_name)
            && row.iter().any(Token::is_relation);
        let is_known = self.names.is_variable(first.text)
            || self.parser.symbols.get(first.text).is_some()
            || declaration::is_keyword(first);
        if is_known
            || !has_left_side
            || words.iter().any(|token| token.is_relation() || token.is("+"))
        {
            return Ok(tokens);
        }
        if is_multiplier(&words[0]) {
            return Err(Cause::Multiplier(shortened(first.text)).at(first.span()));
        }
        let is_unit =
            first.is_word() && !row[at].touches(first) && !first.text.contains(char::is_numeric)
                || words[0].is_one_of(SHORT_UNITS);
        // After a dash, one word could as well be a variable.
        if !is_unit || words[0].is("-") && words.len() == 2 {
            return Ok(tokens);
        }
        self.leave_out(words);
        Ok(row)
    }
}
