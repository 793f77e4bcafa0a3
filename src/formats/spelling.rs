//! Rewrites the many spellings of mathematics (Unicode, LaTeX) into one.

use unicode_normalization::UnicodeNormalization;

use super::{Doubts, Fault, Span};

/// A text in plain spelling that remembers where each byte came from.
#[derive(Debug, Default)]
pub struct Plain {
    pub text: String,
    /// Inputs are at most 64 MiB, so 32 bits hold an offset.
    origins: Vec<u32>,
}

/// What to write for the brace that closes a LaTeX group.
type Closer = &'static str;

impl Plain {
    pub fn of(source: &str) -> Self {
        let mut plain = Self::default();
        let mut groups: Vec<Closer> = Vec::new();
        let mut at = 0;
        while let Some(c) = source[at..].chars().next() {
            let rest = &source[at..];
            let (length, written) = match c {
                // 2\frac{1}{2} is left for the parser to refuse, as 2½ is.
                '\\' if rest.starts_with("\\frac") && plain.ends_in_digit() => (5, "½"),
                '\\' if matches!(
                    rest.as_bytes(),
                    [_, b'f', b'r', b'a', b'c', b'0'..=b'9', b'0'..=b'9', ..]
                ) =>
                {
                    plain.push(&format!("({}/{})", &rest[5..6], &rest[6..7]), at);
                    (7, "")
                }
                '\\' => command(rest, &mut groups),
                '.' if rest.starts_with(". . .") => (5, "..."),
                '_' if rest.starts_with("_{") => {
                    let index = rest[2..]
                        .chars()
                        .take_while(|c| c.is_ascii_alphanumeric() || ", +".contains(*c));
                    let index: String = index.collect();
                    plain.push(if index.starts_with(char::is_alphabetic) { "_" } else { "" }, at);
                    plain.push(&index.replace([',', ' '], ""), at);
                    (2 + index.len() + usize::from(rest[2 + index.len()..].starts_with('}')), "")
                }
                '{' if rest.starts_with("{,}") => (3, ","),
                '{' => {
                    groups.push("}");
                    (1, "{")
                }
                '}' => match groups.pop() {
                    Some(")/(") => {
                        groups.push(")");
                        (rest.len() - rest[1..].trim_start().trim_start_matches('{').len(), ")/(")
                    }
                    closer => (1, closer.unwrap_or("}")),
                },
                _ => {
                    plain.push_character(c, at);
                    (c.len_utf8(), "")
                }
            };
            plain.push(written, at);
            at += length;
        }
        plain.origins.push(u32::try_from(source.len()).unwrap_or(u32::MAX));
        plain
    }

    /// Reads `x_1` as `x1`, the name that `x₁` and `x_{1}` give.
    pub fn without_index_marks(self) -> Self {
        let bytes = self.text.as_bytes();
        let is_mark = |at: usize| match &bytes[at.saturating_sub(2)..bytes.len().min(at + 2)] {
            [before, letter, b'_', digit] if !before.is_ascii_alphabetic() && *before != b'_' => {
                letter.is_ascii_alphabetic() && digit.is_ascii_digit()
            }
            [letter, b'_', digit] => {
                at == 1 && letter.is_ascii_alphabetic() && digit.is_ascii_digit()
            }
            _ => false,
        };
        let text =
            self.text.char_indices().filter(|&(at, _)| !is_mark(at)).map(|(_, c)| c).collect();
        let kept =
            self.origins.iter().enumerate().filter(|&(at, _)| at >= bytes.len() || !is_mark(at));
        Self { text, origins: kept.map(|(_, &origin)| origin).collect() }
    }

    fn ends_in_digit(&self) -> bool {
        let text = self.text.strip_suffix(' ').unwrap_or(&self.text);
        text.ends_with(|c: char| c.is_ascii_digit())
    }

    fn push(&mut self, text: &str, origin: usize) {
        self.text.push_str(text);
        self.origins.resize(self.text.len(), u32::try_from(origin).unwrap_or(u32::MAX));
    }

    fn push_character(&mut self, c: char, origin: usize) {
        let mut buffer = [0; 4];
        let folded: String;
        let written = match c {
            '&' | '~' | '$' | '€' | '£' | '`' | '⎧' | '⎨' | '⎩' | '⎪' | '•' => " ",
            c if c.is_ascii() => c.encode_utf8(&mut buffer),
            '−' | '–' | '—' | '‐' | '‑' | '‒' | '﹣' | '⁻' | '₋' => "-",
            '≤' | '⩽' | '≦' => "<=",
            '≥' | '⩾' | '≧' => ">=",
            '×' | '·' | '⋅' | '∙' | '∗' => "*",
            '÷' | '⁄' | '∕' => "/",
            '…' | '⋯' => "...",
            '’' | '′' => "'",
            '²' | '³' => "^2",
            // 2½ would read as 2 × 1/2, so it is left for the parser to refuse.
            '¼'..='¾' | '⅐'..='⅞' if !self.ends_in_digit() => {
                folded = format!("({})", c.nfkc().collect::<String>().replace('⁄', "/"));
                &folded
            }
            '¼'..='¾' | '⅐'..='⅞' | '¹' | '⁰'..='⁹' => c.encode_utf8(&mut buffer),
            c if c.is_whitespace() => " ",
            c => {
                folded = c.nfkc().collect();
                &folded
            }
        };
        self.push(written, origin);
    }

    /// The span of the source that `span` was written from.
    pub fn source_span(&self, span: &Span) -> Span {
        let origin =
            |at: usize| self.origins.get(at).or(self.origins.last()).map_or(0, |&o| o as usize);
        origin(span.start)..origin(span.end)
    }

    pub fn locate(&self, fault: Fault) -> Fault {
        fault.cause.at(self.source_span(&fault.span))
    }

    pub fn locate_all(&self, doubts: Doubts) -> Doubts {
        Doubts(doubts.0.into_iter().map(|(doubt, span)| (doubt, self.source_span(&span))).collect())
    }
}

/// The length of the LaTeX command that starts `text`, and its plain spelling.
fn command(text: &str, groups: &mut Vec<Closer>) -> (usize, &'static str) {
    let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let length =
        1 + if letters > 0 { letters } else { text[1..].chars().next().map_or(0, char::len_utf8) };
    let (name, rest) = (&text[1..length], &text[length..]);
    let mut open_group = |written, closer| match rest.trim_start_matches(' ').strip_prefix('{') {
        Some(inside) => {
            groups.push(closer);
            (text.len() - inside.len(), written)
        }
        None => (length, " "),
    };
    let written = match name {
        "frac" | "dfrac" | "tfrac" if rest.trim_start_matches(' ').starts_with('{') => {
            return open_group("(", ")/(");
        }
        "section" | "subsection" => return (length + usize::from(rest.starts_with('*')), ""),
        "text" | "textrm" | "textbf" | "textit" | "mbox" | "intertext" => {
            return open_group(" ", " ");
        }
        "mathrm" | "mathbf" | "mathit" | "mathbb" | "operatorname" | "boldsymbol" => {
            return open_group("", "");
        }
        "tag" => return open_group(" (", ")"),
        "begin" | "end" | "label" | "hspace" | "phantom" => return (length + arguments(rest), " "),
        "left" | "right" if rest.starts_with("\\{") || rest.starts_with("\\}") => {
            return (length + 2, " ");
        }
        "left" | "right" => return (length + usize::from(rest.starts_with('.')), ""),
        "\\" if rest.starts_with('[') => return (length + arguments(rest), "\n"),
        "\\" | "cr" | "newline" | "\n" => "\n",
        "le" | "leq" | "leqslant" | "leqq" => "<=",
        "ge" | "geq" | "geqslant" | "geqq" => ">=",
        "lt" => "<",
        "gt" => ">",
        "cdot" | "times" => "*",
        "dots" | "ldots" | "cdots" | "dotsc" => "...",
        "in" => " ∈ ",
        "forall" => " ∀ ",
        "infty" => "∞",
        "to" | "rightarrow" | "longrightarrow" => "→",
        "max" | "min" => {
            let limits = rest.strip_prefix("\\limits").unwrap_or(rest);
            // What is said of the variables under the word becomes a line of its own.
            let under = limits
                .strip_prefix("_{")
                .map(|inside| &inside[..arguments(&limits[1..]).saturating_sub(1)]);
            if under.is_some_and(|under| {
                ["\\ge", "\\le", "\\mathbb", "\\{0"].iter().any(|mark| under.contains(mark))
            }) {
                groups.push(if name == "max" { "\nmax " } else { "\nmin " });
                return (text.len() - limits.len() + 2, "\n");
            }
            let below = limits.strip_prefix('_').map_or(0, |index| {
                1 + arguments(index).max(index.chars().next().map_or(0, char::len_utf8))
            });
            return (
                text.len() - limits.len() + below,
                if name == "max" { " max " } else { " min " },
            );
        }
        "alpha" => "α",
        "beta" => "β",
        "lambda" => "λ",
        "mu" => "μ",
        "pi" => "π",
        "%" => "%",
        "R" => "R",
        "N" => "N",
        "Z" => "Z",
        "{" => "{",
        "}" => "}",
        "_" => "_",
        "!" => "",
        "quad" | "qquad" => "  ",
        "," | ";" | ":" | " " | "[" | "]" | "(" | ")" | "$" | "displaystyle" | "nonumber"
        | "notag" | "hline" | "item" | "rm" | "bf" => " ",
        _ => return (1, "\\"),
    };
    (length, written)
}

/// The length of the `{…}` and `[…]` groups that start `text`.
fn arguments(text: &str) -> usize {
    const LONGEST: usize = 200;
    let (mut depth, mut length) = (0_usize, 0);
    for (at, byte) in text.bytes().enumerate().take(LONGEST) {
        match byte {
            b'{' | b'[' => depth += 1,
            _ if depth == 0 => break,
            b'}' | b']' => {
                depth -= 1;
                length = if depth == 0 { at + 1 } else { length };
            }
            _ => {}
        }
    }
    length
}
