//! Notes where the brackets and the quotations of a pattern are, for the editor.

use crate::base::source::Span;
use crate::base::survey::Survey;

/// A bracket that is escaped, quoted or in a class is only a character.
pub fn of_pattern(text: &str, pattern: Span, quotes: &[char], survey: &mut Survey) {
    let mut at = pattern.start as usize;
    let mut is_in_class = false;
    while let Some(rest) = text.get(at..pattern.end as usize)
        && let Some(first) = rest.chars().next()
    {
        let mut length = first.len_utf8();
        if first == '\\' {
            length = rest.ceil_char_boundary(2);
        } else if is_in_class && rest.starts_with("[:") {
            length +=
                rest[1..].split_inclusive(['[', ']']).next().filter(|own| own.ends_with(":]")).map_or(0, str::len);
        } else if let Some(quoted) =
            (!is_in_class && quotes.contains(&first)).then(|| quotation_length(rest, first)).flatten()
        {
            length = quoted;
            survey.quotations.push(Span::new(at, at + length));
        } else if !is_in_class || first == ']' {
            is_in_class = first == '[';
            survey.sign(&rest[..length], at as u32);
        }
        at += length;
    }
}

fn quotation_length(text: &str, quote: char) -> Option<usize> {
    let mut characters = text.char_indices().skip(1);
    loop {
        match characters.next()? {
            (_, '\\') if quote == '"' => _ = characters.next(),
            (at, last) if last == quote => return Some(at + 1),
            _ => {}
        }
    }
}
