//! Bytes as people save them to clean text, and back to the same form.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use serde::{Deserialize, Serialize};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::base::messages::{Message, msg};

pub const MAX_FILE_BYTES: usize = 16 << 20;
const CTRL_Z: char = '\u{1a}';
/// How files of other formats start, and what is said of each.
const SIGNATURES: [(&[u8], &str); 6] = [
    (b"%PDF-", "file-pdf"),
    (b"PK\x03\x04", "file-word"),
    (b"\xD0\xCF\x11\xE0", "file-word"),
    (b"{\\rtf", "file-rich-text"),
    (b"\xFF\xFE\0\0", "file-utf32"),
    (b"\0\0\xFE\xFF", "file-utf32"),
];

/// How a file was saved, kept so that saving it again changes only what was edited.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileForm {
    pub encoding: Encoding,
    pub byte_order_mark: bool,
    pub line_end: LineEnd,
    pub closing_ctrl_z: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Encoding {
    #[default]
    Utf8,
    Utf16Le,
    Utf16Be,
    Windows1252,
}

impl Encoding {
    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le => "UTF-16 LE",
            Self::Utf16Be => "UTF-16 BE",
            Self::Windows1252 => "Windows-1252",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LineEnd {
    #[default]
    Lf,
    CrLf,
    Cr,
}

/// Reads a file's bytes as text, or says why they are none.
pub fn decode(bytes: &[u8]) -> Result<(String, FileForm), Message> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(msg!("file-too-large", limit = MAX_FILE_BYTES >> 20));
    }
    if let Some((_, cause)) = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(Message::new(cause));
    }
    let (encoding, mark_length) = detect(bytes);
    let decoder = match encoding {
        Encoding::Utf8 => encoding_rs::UTF_8,
        Encoding::Utf16Le => UTF_16LE,
        Encoding::Utf16Be => UTF_16BE,
        Encoding::Windows1252 => WINDOWS_1252,
    };
    let mut body = &bytes[mark_length..];
    // DOS tools append Ctrl-Z as one byte, whatever the encoding.
    if matches!(encoding, Encoding::Utf16Le | Encoding::Utf16Be) && body.len() % 2 == 1 {
        body = body.strip_suffix(&[CTRL_Z as u8]).unwrap_or(body);
    }
    let text = decoder
        .decode_without_bom_handling_and_without_replacement(body)
        .ok_or_else(|| msg!("file-damaged", encoding = encoding.name()))?;
    if text.contains('\0') {
        return Err(msg!("file-binary"));
    }
    let before_ctrl_z = text.trim_end().strip_suffix(CTRL_Z).map(|rest| rest.trim_end_matches(CTRL_Z));
    let form = FileForm {
        encoding,
        byte_order_mark: mark_length > 0,
        line_end: commonest_line_end(&text),
        closing_ctrl_z: before_ctrl_z.is_some(),
    };
    Ok((clean(before_ctrl_z.unwrap_or(&text).trim_start_matches('\u{feff}')), form))
}

/// Text with `\n` for every line end and its accents composed.
pub fn clean(text: &str) -> String {
    let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    if text.is_ascii() || is_nfc(&text) { text } else { text.nfc().collect() }
}

/// The bytes to save, or the first character that the encoding has no place for.
pub fn encode(text: &str, form: FileForm) -> Result<Vec<u8>, char> {
    let mut text = match form.line_end {
        LineEnd::Lf => text.to_owned(),
        LineEnd::CrLf => text.replace('\n', "\r\n"),
        LineEnd::Cr => text.replace('\n', "\r"),
    };
    if form.byte_order_mark {
        text.insert(0, '\u{feff}');
    }
    if form.closing_ctrl_z {
        text.push(CTRL_Z);
    }
    match form.encoding {
        Encoding::Utf8 => Ok(text.into_bytes()),
        Encoding::Utf16Le => Ok(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        Encoding::Utf16Be => Ok(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        Encoding::Windows1252 => {
            let misfits = |c: &char| !c.is_ascii() && WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])).2;
            text.chars().find(misfits).map_or_else(|| Ok(WINDOWS_1252.encode(&text).0.into_owned()), Err)
        }
    }
}

/// The encoding, and the length of its byte-order mark.
fn detect(bytes: &[u8]) -> (Encoding, usize) {
    // Without a mark, UTF-16 shows in program text as a zero in every other byte.
    let mostly_zero = |parity: usize| {
        let sample = &bytes[..bytes.len().min(512)];
        sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 3 > sample.len()
    };
    match bytes {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding::Utf8, 3),
        [0xFF, 0xFE, ..] => (Encoding::Utf16Le, 2),
        [0xFE, 0xFF, ..] => (Encoding::Utf16Be, 2),
        _ if mostly_zero(1) && !mostly_zero(0) => (Encoding::Utf16Le, 0),
        _ if mostly_zero(0) && !mostly_zero(1) => (Encoding::Utf16Be, 0),
        _ if std::str::from_utf8(bytes).is_ok() => (Encoding::Utf8, 0),
        _ => (Encoding::Windows1252, 0),
    }
}

fn commonest_line_end(text: &str) -> LineEnd {
    if !text.contains('\r') {
        return LineEnd::Lf;
    }
    let pairs = text.matches("\r\n").count();
    let counts = [
        (text.matches('\r').count() - pairs, LineEnd::Cr),
        (pairs, LineEnd::CrLf),
        (text.matches('\n').count() - pairs, LineEnd::Lf),
    ];
    counts.into_iter().max_by_key(|&(count, _)| count).map_or(LineEnd::Lf, |(_, line_end)| line_end)
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "BEGIN { año “ñ” }\nEND.\n";

    #[test]
    fn every_form_reads_as_the_clean_text_and_is_written_back_unchanged() {
        let encodings = [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be, Encoding::Windows1252];
        for encoding in encodings {
            for line_end in [LineEnd::Lf, LineEnd::CrLf, LineEnd::Cr] {
                for (mark, closing_ctrl_z) in [(false, false), (true, false), (false, true), (true, true)] {
                    let byte_order_mark = mark && encoding != Encoding::Windows1252;
                    let form = FileForm { encoding, byte_order_mark, line_end, closing_ctrl_z };
                    assert_eq!(decode(&encode(TEXT, form).unwrap()), Ok((TEXT.to_owned(), form)));
                }
            }
        }
    }

    #[test]
    fn windows_1252_is_read_by_its_table() {
        assert_eq!(decode(b"a\xF1o \x93\r\n").unwrap().0, "año “\n");
    }

    #[test]
    fn mixed_line_ends_and_decomposed_accents_are_cleaned() {
        assert_eq!(decode("an\u{303}o\r\nb\rc\n".as_bytes()).unwrap().0, "año\nb\nc\n");
    }

    #[test]
    fn a_character_outside_the_encoding_is_named() {
        let form = FileForm { encoding: Encoding::Windows1252, ..FileForm::default() };
        assert_eq!(encode("ñ → x", form), Err('→'));
    }

    #[test]
    fn other_formats_are_refused_by_name() {
        let cause = |bytes: &[u8]| decode(bytes).unwrap_err().key();
        assert_eq!(cause(b"%PDF-1.7"), "file-pdf");
        assert_eq!(cause(b"PK\x03\x04word/"), "file-word");
        assert_eq!(cause(b"\x7fELF\x02\x01\x01\0\0\0\0\0"), "file-binary");
        assert_eq!(cause(b"\xEF\xBB\xBFa\xF1o"), "file-damaged");
        assert_eq!(cause(&vec![b' '; MAX_FILE_BYTES + 1]), "file-too-large");
    }
}
