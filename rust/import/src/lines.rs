//! The one place where bytes become lines of text.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::{ImportError, Problem, Setting};

/// The longest line. A paragraph is far shorter, so a longer line is not prose or a list.
pub const MAX_LINE_BYTES: usize = 1 << 20;

/// How much of a file is looked at to tell its kind.
const SNIFFED_BYTES: u64 = 1 << 16;

/// A line is broken at the first space past this length, if long lines are broken at all.
const BROKEN_LINE_BYTES: usize = MAX_LINE_BYTES / 2;

/// The characters for private use that stand for the bytes 0 to 255 where those are no text.
const STRAY_BYTES: std::ops::RangeInclusive<char> = '\u{f700}'..='\u{f7ff}';

/// Archives that are not unpacked here: where their mark lies, the mark, and their name.
const ARCHIVES: [(usize, &[u8], &str); 7] = [
    (0, b"PK\x03\x04", "a zip archive"),
    (0, b"\xfd7zXZ\0", "an xz archive"),
    (4, b"1AY&SY", "a bzip2 archive"),
    (0, b"\x28\xb5\x2f\xfd", "a Zstandard archive"),
    (0, b"7z\xbc\xaf\x27\x1c", "a 7-Zip archive"),
    (0, b"Rar!\x1a\x07", "a RAR archive"),
    (257, b"ustar", "a tar archive"),
];

/// Decodes one line of a legacy code page, or gives `None` if the bytes are not in it.
pub type CodePage<'a> = &'a dyn Fn(&[u8]) -> Option<String>;

/// How many bytes make one code unit, and in which order.
#[derive(Clone, Copy, PartialEq)]
struct Units {
    bytes: usize,
    big_endian: bool,
}

const BYTES: Units = Units { bytes: 1, big_endian: false };

/// The lines of a text file, however it was saved.
///
/// It undoes gzip, reads UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, takes LF,
/// CRLF and CR as line ends, and composes accents (NFC).
pub struct Lines<'a> {
    reader: Box<dyn BufRead + 'a>,
    units: Units,
    code_page: Option<CodePage<'a>>,
    max_bytes: u64,
    bytes_read: u64,
    after_cr: bool,
    keeps_stray_bytes: bool,
    breaks_long_lines: bool,
    /// Whether the last line was broken off, so that the next has the same number.
    broken: bool,
    number: usize,
    raw: Vec<u8>,
    text: String,
}

/// The first bytes of a reader, and a reader that still yields them.
fn sniff<'a>(mut reader: impl Read + 'a) -> Result<(Vec<u8>, Box<dyn Read + 'a>), Problem> {
    let mut head = Vec::new();
    (&mut reader).take(SNIFFED_BYTES).read_to_end(&mut head).map_err(unreadable)?;
    Ok((head.clone(), Box::new(Cursor::new(head).chain(reader))))
}

fn unreadable(error: io::Error) -> Problem {
    Problem::of_file(match error.kind() {
        io::ErrorKind::UnexpectedEof => "the file is cut short; copy it again".to_owned(),
        _ => format!("the file cannot be read: {error}"),
    })
}

/// The code units that the start of a file shows, if they are not bytes.
fn wide_units(head: &[u8]) -> Option<Units> {
    let units = |bytes, big_endian| Some(Units { bytes, big_endian });
    match head {
        [0xff, 0xfe, 0, 0, ..] | [_, _, 0, 0, _, _, 0, 0, ..] => return units(4, false),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, _, _, 0, 0, _, _, ..] => return units(4, true),
        [0xff, 0xfe, ..] => return units(2, false),
        [0xfe, 0xff, ..] => return units(2, true),
        _ => {}
    }
    // With no mark, UTF-16 shows in the zero halves of its spaces, digits and line ends.
    let zeros = |skip| head.iter().skip(skip).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let lopsided = even.max(odd) > 4 * even.min(odd) && even.max(odd) * 32 > head.len();
    units(2, even > odd).filter(|_| lopsided)
}

/// Whether the start of a file has letters beyond ASCII, all in UTF-8. Text in a code page almost
/// never passes for that.
fn shows_utf8(head: &[u8]) -> bool {
    let cut_short = head.len() as u64 == SNIFFED_BYTES;
    match str::from_utf8(head) {
        Ok(text) => !text.is_ascii(),
        Err(error) => cut_short && error.error_len().is_none() && !head[..error.valid_up_to()].is_ascii(),
    }
}

impl<'a> Lines<'a> {
    /// Reads up to `max_bytes` of unpacked text. `code_page` applies unless the file itself shows
    /// that it is Unicode.
    pub fn new(reader: impl Read + 'a, max_bytes: u64, code_page: Option<CodePage<'a>>) -> Result<Self, ImportError> {
        let (mut head, mut reader) = sniff(reader)?;
        if head.starts_with(&[0x1f, 0x8b]) {
            (head, reader) = sniff(flate2::read::MultiGzDecoder::new(reader))?;
        }
        // Every tar header has zero bytes, which tells it from text with the same letters there.
        let is_marked = |at: usize, mark| {
            head.get(at..).is_some_and(|rest| rest.starts_with(mark) && (at < 8 || head.contains(&0)))
        };
        if let Some((.., kind)) = ARCHIVES.into_iter().find(|&(at, mark, _)| is_marked(at, mark)) {
            return Err(Problem::of_file(format!("this is {kind}; unpack it first")).into());
        } else if head.starts_with(b"%PDF-") {
            return Err(Problem::of_file("this is a PDF document; save it as plain text or CSV").into());
        }
        Ok(Self {
            reader: Box::new(BufReader::with_capacity(1 << 16, reader)),
            units: wide_units(&head).unwrap_or(BYTES),
            code_page: code_page.filter(|_| !shows_utf8(&head)),
            max_bytes,
            bytes_read: 0,
            after_cr: false,
            keeps_stray_bytes: false,
            breaks_long_lines: false,
            broken: false,
            number: 0,
            raw: Vec::new(),
            text: String::new(),
        })
    }

    /// Reads a byte that is not in the file's encoding as its [`stray_byte`](Self::stray_byte),
    /// for formats whose comments and flags may be any bytes.
    pub fn keeping_stray_bytes(self) -> Self {
        Self { keeps_stray_bytes: true, ..self }
    }

    /// The character for private use that stands for a byte that is no text.
    pub fn stray_byte(byte: u8) -> char {
        char::from_u32(u32::from(*STRAY_BYTES.start()) + u32::from(byte)).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// Whether `c` is a [`stray_byte`](Self::stray_byte).
    pub fn is_stray_byte(c: char) -> bool {
        STRAY_BYTES.contains(&c)
    }

    /// Gives a very long line in pieces, each ending in a space, where it would be refused.
    pub fn breaking_long_lines(self) -> Self {
        Self { breaks_long_lines: true, ..self }
    }

    /// The next line without its end, and its number counted from 1.
    pub fn next_line(&mut self) -> Result<Option<(usize, &str)>, ImportError> {
        self.number += usize::from(!std::mem::take(&mut self.broken));
        self.raw.clear();
        let ended = if self.units == BYTES { self.read_bytes()? } else { self.read_wide()? };
        if !ended && self.raw.is_empty() {
            return Ok(None);
        }
        self.decode()?;
        if self.text.contains('\0') {
            return Err(Problem::at(self.number, "this is binary data, not text").into());
        }
        if !self.text.is_ascii() && !is_nfc(&self.text) {
            self.text = self.text.nfc().collect();
        }
        // Joined files have marks in the middle, and DOS ends a file with Ctrl-Z.
        let text = self.text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
        Ok(Some((self.number, text)))
    }

    /// The remaining lines, each followed by `\n`.
    pub fn into_text(mut self) -> Result<String, ImportError> {
        let mut text = String::new();
        while let Some((_, line)) = self.next_line()? {
            text.push_str(line);
            text.push('\n');
        }
        Ok(text)
    }

    /// Fills `raw` from a file of single bytes. Returns whether a line end was met.
    fn read_bytes(&mut self) -> Result<bool, Problem> {
        loop {
            let buffer = self.reader.fill_buf().map_err(unreadable)?;
            let Some(&first) = buffer.first() else {
                return Ok(false);
            };
            let skipped = usize::from(std::mem::take(&mut self.after_cr) && first == b'\n');
            let rest = &buffer[skipped..];
            let full = self.breaks_long_lines && self.raw.len() > BROKEN_LINE_BYTES;
            let end = rest.iter().position(|&byte| matches!(byte, b'\n' | b'\r') || full && byte == b' ');
            self.broken = end.is_some_and(|end| rest[end] == b' ');
            self.raw.extend(&rest[..end.map_or(rest.len(), |end| end + usize::from(self.broken))]);
            self.after_cr = end.is_some_and(|end| rest[end] == b'\r');
            let used = skipped + end.map_or(rest.len(), |end| end + 1);
            self.reader.consume(used);
            self.count(used)?;
            if end.is_some() {
                return Ok(true);
            }
        }
    }

    /// Fills `raw` with the UTF-8 of a line in UTF-16 or UTF-32. Returns whether a line end was met.
    fn read_wide(&mut self) -> Result<bool, Problem> {
        while let Some(mut code) = self.read_unit()? {
            if (0xd800..0xdc00).contains(&code) {
                let low = self.read_unit()?.filter(|low| (0xdc00..0xe000).contains(low));
                code = low.map_or(code, |low| 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00));
            }
            let damaged = || Problem::at(self.number, "this is binary data or damaged UTF-16");
            let c = char::from_u32(code).ok_or_else(damaged)?;
            match (std::mem::replace(&mut self.after_cr, c == '\r'), c) {
                (true, '\n') => {}
                (_, '\n' | '\r') => return Ok(true),
                _ => self.raw.extend(c.encode_utf8(&mut [0; 4]).bytes()),
            }
            self.broken = c == ' ' && self.breaks_long_lines && self.raw.len() > BROKEN_LINE_BYTES;
            if self.broken {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn read_unit(&mut self) -> Result<Option<u32>, Problem> {
        if self.reader.fill_buf().map_err(unreadable)?.is_empty() {
            return Ok(None);
        }
        let mut buffer = [0; 4];
        let unit = &mut buffer[..self.units.bytes];
        self.reader.read_exact(unit).map_err(unreadable)?;
        if self.units.big_endian {
            unit.reverse();
        }
        self.count(self.units.bytes)?;
        Ok(Some(u32::from_le_bytes(buffer)))
    }

    /// Notes that `bytes` more were read, and holds the file and the line to their limits.
    fn count(&mut self, bytes: usize) -> Result<(), Problem> {
        self.bytes_read += bytes as u64;
        if self.bytes_read > self.max_bytes {
            let cause = format!("the text is over the limit of {} bytes", self.max_bytes);
            return Err(Problem::of_file(cause).settled_by(Setting::SizeLimit));
        }
        if self.raw.len() > MAX_LINE_BYTES {
            let cause = format!("the line is over the limit of {MAX_LINE_BYTES} bytes");
            return Err(Problem::at(self.number, cause));
        }
        Ok(())
    }

    fn decode(&mut self) -> Result<(), Problem> {
        let refused = |cause| Problem::at(self.number, cause).settled_by(Setting::Encoding);
        let escaped = |raw: &[u8]| {
            let chunks = raw.utf8_chunks();
            chunks
                .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().copied().map(Self::stray_byte)))
                .collect::<String>()
        };
        match self.code_page.filter(|_| self.units == BYTES) {
            Some(code_page) => {
                let text = code_page(&self.raw).or_else(|| self.keeps_stray_bytes.then(|| escaped(&self.raw)));
                self.text = text.ok_or_else(|| refused("the text is not in the stated encoding"))?;
            }
            None if self.keeps_stray_bytes => self.text = escaped(&self.raw),
            None => {
                let text = str::from_utf8(&self.raw)
                    .map_err(|_| refused("the text is not UTF-8 or UTF-16; save the file as UTF-8"))?;
                text.clone_into(&mut self.text);
            }
        }
        Ok(())
    }
}
