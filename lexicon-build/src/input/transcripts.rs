//! Chats and subtitles: running text among senders, times and markup.

use serde::Deserialize;

/// How many lines that are not blank may come before the first message or cue.
const MOST_LEADING_LINES: usize = 6;

/// What WhatsApp writes, unmarked, in place of a message. Other languages mark theirs or go unnoticed.
const PLACEHOLDERS: [&str; 3] = ["This message was deleted", "You deleted this message", "null"];

/// WhatsApp on iOS starts everything that nobody typed with this mark.
const LEFT_TO_RIGHT_MARK: char = '\u{200e}';

/// How a file of running text is laid out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Transcript {
    Prose,
    WhatsApp,
    /// SubRip or WebVTT.
    Subtitles,
    /// Telegram's export, or some other JSON.
    Json,
}

impl Transcript {
    /// Recognises a file by its first lines that are not blank.
    pub(super) fn of(lines: &[String]) -> Self {
        let leading = || lines.iter().take(MOST_LEADING_LINES);
        let opens = |line: &String| line.trim_start_matches(['[', ' ']).starts_with('{');
        let has_key = |line: &String| line.trim_start_matches(['[', '{', ' ']).starts_with('"') && line.contains("\":");
        if leading().take(2).any(opens) && leading().any(has_key) {
            Self::Json
        } else if leading().any(|line| line.starts_with("WEBVTT") || is_cue_time(line)) {
            Self::Subtitles
        } else if leading().take(2).any(|line| after_timestamp(line).is_some()) {
            Self::WhatsApp
        } else {
            Self::Prose
        }
    }
}

/// What the writer typed in a line of a WhatsApp export.
pub(super) fn whatsapp(line: &str) -> &str {
    let message = match after_timestamp(line) {
        // A line with no sender is a notice.
        Some(rest) => rest.split_once(": ").map_or("", |(_, message)| message),
        None => line,
    };
    let typed = message.split(LEFT_TO_RIGHT_MARK).next().unwrap_or_default().trim();
    // `<Media omitted>` and `<This message was edited>`, in any language.
    let typed = typed.strip_suffix('>').and_then(|rest| rest.rsplit_once('<')).map_or(typed, |(typed, _)| typed);
    let is_file = |name: &str| name.contains('.') && name.contains(|c: char| c.is_ascii_digit()) && !name.contains(' ');
    let attachment =
        typed.strip_suffix(')').and_then(|rest| rest.split_once(" (")).is_some_and(|(name, _)| is_file(name));
    if attachment || PLACEHOLDERS.contains(&typed.trim_end_matches('.')) { "" } else { typed }
}

/// What follows `1/2/24, 10:01 AM - ` or `[01.02.24, 10:01:33] `, in any locale's order and marks.
fn after_timestamp(line: &str) -> Option<&str> {
    const MOST_STAMP_BYTES: usize = 60;
    const MOST_STAMP_LETTERS: usize = 12;
    let line = line.trim_start_matches([LEFT_TO_RIGHT_MARK, '\u{200f}']);
    let (stamp, rest) = line.strip_prefix('[').map_or_else(|| line.split_once(" - "), |line| line.split_once("] "))?;
    // A day, a month, a year, an hour, a minute, and perhaps a second.
    let numbers = stamp.split(|c: char| !c.is_numeric()).filter(|number| !number.is_empty()).count();
    let is_stamp = stamp.len() <= MOST_STAMP_BYTES
        && stamp.starts_with(char::is_numeric)
        && (5..=6).contains(&numbers)
        && stamp.chars().filter(|c| c.is_alphabetic()).count() <= MOST_STAMP_LETTERS;
    is_stamp.then_some(rest)
}

fn is_cue_time(line: &str) -> bool {
    let is_time = |time: &str| time.contains(':') && time.chars().all(|c| c.is_ascii_digit() || ":,.".contains(c));
    line.split_once("-->").is_some_and(|(start, _)| is_time(start.trim()))
}

/// Joins the lines of each cue of a subtitle file.
#[derive(Default)]
pub(super) struct Cues {
    /// The text so far, if the lines are those of a cue. Headers, notes and numbers are outside one.
    open: Option<String>,
}

impl Cues {
    /// Takes a line, and returns the cue that it ends.
    pub(super) fn line(&mut self, line: &str) -> Option<String> {
        if is_cue_time(line) {
            return self.open.replace(String::new());
        } else if line.trim().is_empty() {
            return self.open.take();
        }
        let text = self.open.as_mut()?;
        // Tags, positions and descriptions of sounds.
        let mut closer = None;
        for c in line.replace("&nbsp;", " ").replace("&amp;", "&").chars().chain([' ']) {
            match (closer, c) {
                (None, '<') => closer = Some('>'),
                (None, '{') => closer = Some('}'),
                (None, '[') => closer = Some(']'),
                (None, _) => text.push(c),
                (Some(end), _) => closer = closer.filter(|_| c != end),
            }
        }
        self.open.take_if(|text| text.len() > deft_import::MAX_LINE_BYTES)
    }
}

/// One chat of a Telegram export, or all of an account's.
#[derive(Deserialize)]
struct Export {
    messages: Option<Vec<Message>>,
    chats: Option<Chats>,
}

#[derive(Deserialize)]
struct Chats {
    list: Vec<Export>,
}

#[derive(Deserialize)]
struct Message {
    #[serde(default)]
    text: serde_json::Value,
}

/// The messages of Telegram's `result.json`, or why the JSON is none.
pub(super) fn telegram(json: &str) -> Result<Vec<String>, String> {
    const OTHER: &str = "this is JSON, but no Telegram export; save its words as plain text or CSV";
    let export: Export = serde_json::from_str(json)
        .map_err(|error| if error.is_eof() { "the JSON is cut short; export it again" } else { OTHER })?;
    let chats = match export.chats {
        Some(chats) => chats.list,
        None if export.messages.is_some() => vec![export],
        None => return Err(OTHER.to_owned()),
    };
    // A text with links or styles is a list of strings and of objects that each hold one.
    let piece = |piece: &serde_json::Value| piece.as_str().or(piece["text"].as_str()).unwrap_or_default().to_owned();
    let text =
        |Message { text }| text.as_array().map_or_else(|| piece(&text), |pieces| pieces.iter().map(piece).collect());
    Ok(chats.into_iter().flat_map(|chat| chat.messages.unwrap_or_default()).map(text).collect())
}
