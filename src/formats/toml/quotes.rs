//! Undoes what a word processor does to TOML.

/// The text with curly quotes that delimit strings, and odd spaces between values, made plain.
/// The inside of a string or a comment is left alone.
pub fn straightened(text: &str) -> String {
    const DOUBLE: &[char] = &['"', '“', '”', '„', '«', '»'];
    const SINGLE: &[char] = &['\'', '‘', '’'];
    let mut out = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        let length = if c == '#' {
            let comment = rest.split('\n').next().unwrap_or_default();
            out.push_str(comment);
            comment.len()
        } else if let Some(family) = [DOUBLE, SINGLE].into_iter().find(|family| family.contains(&c))
        {
            push_string(&mut out, rest, family)
        } else {
            out.push(if c.is_whitespace() && !c.is_ascii() { ' ' } else { c });
            c.len_utf8()
        };
        rest = &rest[length..];
    }
    out
}

/// Copies the string that starts `text` with straight quotes, and returns its length.
fn push_string(out: &mut String, text: &str, family: &[char]) -> usize {
    let straight = family[0];
    let run = |text: &str, count: usize, quotes: &[char]| -> Option<usize> {
        let lengths =
            text.chars().take(count).take_while(|c| quotes.contains(c)).map(char::len_utf8);
        Some(lengths.collect::<Vec<_>>())
            .filter(|found| found.len() == count)
            .map(|f| f.iter().sum())
    };
    let count = if run(text, 3, family).is_some() { 3 } else { 1 };
    let opening = run(text, count, family).unwrap_or(1);
    let is_curly = !text.starts_with(straight);
    let quotes = straight.to_string().repeat(count);
    out.push_str(&quotes);
    let mut characters = text[opening..].char_indices().map(|(at, c)| (opening + at, c));
    while let Some((at, c)) = characters.next() {
        // A curly quote closes only where a value can end; elsewhere it is an apostrophe.
        let ends_value = |length: &usize| {
            let after = text[at + length..].trim_start_matches([' ', '\t', '\u{a0}', '\u{202f}']);
            !is_curly || after.is_empty() || after.starts_with([',', ']', '}', '#', '\n', '='])
        };
        let closers = if is_curly { family } else { &family[..1] };
        if closers.contains(&c)
            && let Some(length) = run(&text[at..], count, closers).filter(ends_value)
        {
            out.push_str(&quotes);
            return at + length;
        }
        if c == '\n' && count == 1 {
            return at;
        }
        out.push(c);
        if c == '\\' && straight == '"' {
            out.extend(characters.next().map(|(_, escaped)| escaped));
        }
    }
    text.len()
}
