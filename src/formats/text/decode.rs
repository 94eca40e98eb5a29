//! Bytes to text, whatever the encoding and the line ends.

use crate::formats::error::{Fault, quoted};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use unicode_normalization::{UnicodeNormalization, is_nfc};

/// The text, in which lines end in LF or CRLF, and a note if the encoding was a guess.
pub(crate) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>), Fault> {
    let (mut text, note) = characters(bytes)?;
    // DOS ends a file with Ctrl-Z, and joined files have a byte-order mark in the middle.
    if text.contains('\u{feff}') || text.ends_with(['\u{1a}', '\0']) {
        text = text.trim_end_matches(['\u{1a}', '\0']).replace('\u{feff}', "").into();
    }
    if text.contains('\0') {
        return Err(Fault::new("a network or a table", "binary data in no known format"));
    }
    if text.match_indices('\r').any(|(at, _)| text.as_bytes().get(at + 1) != Some(&b'\n')) {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into();
    }
    // Text copied from a chat or a README comes between fences. Their lines stay, blank.
    if text.trim_start().starts_with("```") {
        let lines = text.lines().map(|line| if line.starts_with("```") { "" } else { line });
        text = lines.collect::<Vec<_>>().join("\n").into();
    }
    if let Cow::Owned(normal) = composed(&text) {
        text = normal.into();
    }
    Ok((text, note))
}

/// One spelling for each accented letter, since macOS writes "é" as "e" and an accent.
#[inline]
pub(crate) fn composed(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { composed_beyond_ascii(text) }
}

/// Apart, so that the check of every id is small enough to inline.
#[inline(never)]
fn composed_beyond_ascii(text: &str) -> Cow<'_, str> {
    if is_nfc(text) { text.into() } else { text.nfc().collect::<String>().into() }
}

/// A name without regard to case, and with one space for any run of them.
pub(crate) fn folded(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

fn characters(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>), Fault> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(Fault::new("text in UTF-8, UTF-16 or a Windows code page", "UTF-32"));
    }
    if let Some((encoding, mark)) = Encoding::for_bom(bytes).or_else(|| unmarked_utf16(bytes)) {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
        let broken = || Fault::new(format!("{} text", encoding.name()), "a broken character");
        return Ok((text.ok_or_else(broken)?, None));
    }
    let error = match std::str::from_utf8(bytes) {
        Ok(text) => return Ok((text.into(), None)),
        Err(error) => error,
    };
    let valid = &bytes[..error.valid_up_to()];
    if let Some(encoding) = declared_in_xml(bytes) {
        return Ok((encoding.decode_without_bom_handling(bytes).0, None));
    }
    // Code pages spell valid UTF-8 only now and then, by chance.
    let (whole, broken) = bytes.utf8_chunks().fold((0, 0), |(whole, broken), chunk| {
        let accented = chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        (whole + accented, broken + usize::from(!chunk.invalid().is_empty()))
    });
    if whole > 2 * broken {
        let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
        return Err(Fault::new("UTF-8 text throughout", "a broken character").at(line));
    }
    let encoding = guess_code_page(bytes);
    let text = encoding.decode_without_bom_handling(bytes).0;
    let mut words = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic());
    let note = format!(
        "is not UTF-8, and was read as {}, which gives {}. If that is wrong, save it as UTF-8.",
        encoding.name(),
        quoted(words.find(|word| !word.is_ascii()).unwrap_or_default()),
    );
    Ok((text, Some(note)))
}

/// UTF-16 without a mark shows as a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    let head = &bytes[..bytes.len().min(1000)];
    let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly = |these: usize, others: usize| these * 8 > head.len() && others * 8 < these;
    let (even, odd) = (zeros(0), zeros(1));
    let encoding = if mostly(odd, even) { UTF_16LE } else { UTF_16BE };
    (mostly(odd, even) || mostly(even, odd)).then_some((encoding, 0))
}

fn declared_in_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let (_, rest) = head.strip_prefix("<?xml")?.split_once("encoding")?;
    let encoding = Encoding::for_label(rest.split(['"', '\'']).nth(1)?.as_bytes())?;
    (encoding != UTF_8 && encoding.is_ascii_compatible()).then_some(encoding)
}

fn guess_code_page(bytes: &[u8]) -> &'static Encoding {
    let mut detector = chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
    let accented = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    for line in accented.take(5000) {
        detector.feed(line, false);
    }
    detector.feed(b"", true);
    let guess = detector.guess(None, chardetng::Utf8Detection::Deny);
    if guess.is_ascii_compatible() { guess } else { WINDOWS_1252 }
}
