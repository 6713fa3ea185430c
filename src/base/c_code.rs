//! Where the comments and the literals of C end, for the readers of Flex and Yacc files.

/// Of the `//` or `/*` comment that a text starts with. Nothing if it is left open.
pub fn comment_length(text: &str) -> Option<usize> {
    if text.starts_with("//") { text.find('\n').or(Some(text.len())) } else { text[2..].find("*/").map(|end| end + 4) }
}

/// Of the string or the character that a text starts with. `Err` if it is left open, and so ends with its line.
pub fn literal_length(text: &str) -> Result<usize, usize> {
    let bytes = text.as_bytes();
    let mut at = 1;
    while *bytes.get(at).filter(|&&byte| byte != b'\n').ok_or(at.min(text.len()))? != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Ok(at + 1)
}
