//! What to draw: the keys of a page, and the state that changes with each touch.

use deft_decoder::Mode;
use deft_decoder::chord::Meaning;
use deft_lexicon::Rules;
use serde::Serialize;

use super::board::Board;
use super::finger::Doing;
use super::fingers::Fingers;
use super::key::{Action, Command, EDITING_KEYS, KeyCap, Page, Rect};
use crate::placement::Form;
use crate::{EnterAction, Response, Shift, SuggestionKind, emoji};

/// The longest label that is still legible on the enter key. A longer one is only spoken.
const MAX_ACTION_CHARS: usize = 9;

/// What a key or a choice shows.
#[derive(Clone, Default, PartialEq, Serialize)]
pub(super) struct Face {
    pub label: String,
    /// The label while shift is on, if that differs.
    #[serde(skip_serializing_if = "Option::is_none")]
    upper: Option<char>,
    /// The name of what it does, unless it only enters its label. It picks the icon and the speech.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role: Option<&'static str>,
}

#[derive(Serialize)]
pub(super) struct SceneKey {
    #[serde(flatten)]
    pub rect: Rect,
    pub face: Face,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hint: Option<char>,
    pub choices: Vec<Face>,
    /// The pads of a chord pad or of a cell of the chart, as bits.
    pads: u8,
    /// It is a cell of the chart.
    chart: bool,
    /// It is a sign beside the space bar or the digits, coloured as the keys that type nothing.
    muted: bool,
}

/// The keys of a page.
#[derive(Serialize)]
pub(super) struct Scene {
    pub page: Page,
    pub height: f32,
    /// Hardware keys should come to the engine, not go straight to the app.
    pub takes_hardware_keys: bool,
    /// What is typed here may be remembered.
    learns: bool,
    /// The app or the person has asked that nothing be learned.
    incognito: bool,
    /// The field holds a password.
    secret: bool,
    /// The keys are typed on in another way than by tapping, so the bar shows the way back.
    unusual_mode: bool,
    /// Hardware keys stand for chord pads.
    chords: bool,
    pub keys: Vec<SceneKey>,
}

#[derive(Clone, PartialEq, Serialize)]
pub(super) struct BarWord {
    pub text: String,
    /// These are the letters as typed.
    typed: bool,
    /// Space would enter it.
    marked: bool,
}

#[derive(Clone, PartialEq, Serialize)]
pub(super) struct Cell {
    #[serde(flatten)]
    pub rect: Rect,
    pub face: Face,
    selected: bool,
}

#[derive(Clone, PartialEq, Serialize)]
pub(super) struct Search {
    query: String,
    pub results: Vec<&'static str>,
}

/// Everything that is drawn over the scene.
#[derive(Clone, PartialEq, Serialize)]
pub(super) struct View {
    pub shift: &'static str,
    pressed: Vec<usize>,
    /// The key whose character is shown enlarged.
    pub peek: Option<usize>,
    pub popup: Vec<Cell>,
    /// The pointer that leaves a trail.
    pub trail: Option<i32>,
    chord: u8,
    /// The arrows extend the selection.
    selecting: bool,
    pub bar: Vec<BarWord>,
    /// More suggestions, while their page shows.
    words: Vec<String>,
    emoji: Option<&'static str>,
    /// The likely word of a glide.
    preview: Option<String>,
    /// The words that a slide from backspace would delete.
    pub erasing: Option<u32>,
    pub search: Option<Search>,
}

/// Describes a board for drawing.
pub(super) struct Painter<'a> {
    pub board: &'a Board,
    pub rules: &'a Rules,
    /// The app's own label for the enter key.
    pub action_label: Option<&'a str>,
}

impl Painter<'_> {
    pub(super) fn scene(&self) -> Scene {
        let board = self.board;
        let (field, settings) = (board.field, &board.settings);
        let chords = board.mode() == Mode::Chord;
        Scene {
            page: board.page,
            height: board.height,
            takes_hardware_keys: chords || board.query.is_some() || field.has_words() && settings.correct_hardware_keys,
            learns: field.allows_learning() && !settings.incognito,
            incognito: settings.incognito || !field.allows_learning() && !field.is_secret(),
            secret: field.is_secret(),
            unusual_mode: board.mode() != Mode::Tap,
            chords,
            keys: board.keys.iter().map(|key| self.key(key)).collect(),
        }
    }

    /// The state to draw. The results of a search are kept from `last` while its query is the same.
    pub(super) fn view(&self, fingers: &Fingers, response: &Response, words: Vec<String>, last: Option<&View>) -> View {
        let board = self.board;
        let settings = &board.settings;
        let mut view = View {
            shift: match response.shift {
                _ if board.query.is_some() => "off",
                Shift::Off => "off",
                Shift::Auto | Shift::Once => "on",
                Shift::Locked => "locked",
            },
            pressed: Vec::new(),
            peek: None,
            popup: Vec::new(),
            trail: None,
            chord: board.chord,
            selecting: board.selecting,
            words,
            bar: Vec::from_iter(response.bar.iter().map(|slot| BarWord {
                text: slot.text.clone(),
                typed: slot.kind == SuggestionKind::Typed,
                marked: slot.entered_by_space,
            })),
            emoji: response.emoji,
            preview: response.preview.clone(),
            erasing: None,
            search: board.query.as_ref().map(|query| self.search(query, last)),
        };
        let previews = settings.key_preview
            && !board.field.is_secret()
            && matches!(board.page, Page::Letters | Page::Search | Page::Symbols | Page::MoreSymbols);
        for finger in fingers.iter() {
            match &finger.doing {
                Doing::Stroking => {
                    view.trail = settings.glide_trail.then_some(finger.id);
                    continue;
                }
                Doing::Erasing(words) => view.erasing = Some(*words),
                Doing::Choosing(popup) => {
                    let cells = popup.cells.iter().enumerate();
                    view.popup.extend(cells.map(|(index, (action, rect))| Cell {
                        rect: *rect,
                        face: self.face(action),
                        selected: popup.selected == Some(index),
                    }));
                }
                _ => {
                    let types = |&key: &usize| matches!(board.keys[key].action, Action::Char(_));
                    view.peek = finger.key(board).filter(|key| previews && types(key)).or(view.peek);
                }
            }
            view.pressed.extend(finger.key(board));
        }
        view.pressed.sort_unstable();
        view
    }

    fn search(&self, query: &str, last: Option<&View>) -> Search {
        let known = last.and_then(|view| view.search.as_ref()).filter(|last| last.query == query);
        let language = self.board.settings.languages.first().map_or("", String::as_str);
        known.cloned().unwrap_or_else(|| Search { query: query.into(), results: emoji::search(query, language) })
    }

    fn key(&self, key: &KeyCap) -> SceneKey {
        let mut face = self.face(&key.action);
        let board = self.board;
        let is_pad = matches!(board.page, Page::Number | Page::Date | Page::Phone | Page::Editing);
        match (&key.action, board.languages.first()) {
            (Action::Space, _) if is_pad => face.role = Some("space_icon"),
            (Action::Space, Some(language)) if board.page == Page::Letters || !key.choices.is_empty() => {
                face.label.clone_from(&language.name)
            }
            _ => {}
        }
        let is_digit = matches!(key.action, Action::Char('0'..='9'));
        let level = |other: &KeyCap| other.action == Action::Space && other.rect.y == key.rect.y;
        SceneKey {
            rect: key.rect,
            face,
            hint: key.hint,
            choices: key.choices.iter().map(|choice| self.face(choice)).collect(),
            pads: if let Action::Pad(pads) | Action::Chart(pads) = key.action { pads } else { 0 },
            chart: matches!(key.action, Action::Chart(_)),
            muted: if is_pad { !is_digit } else { board.keys.iter().any(level) },
        }
    }

    fn face(&self, action: &Action) -> Face {
        let (role, label) = match action {
            &Action::Char(c) => {
                let upper = Some(self.rules.to_upper(c)).filter(|&upper| upper != c);
                return Face { label: c.into(), upper, role: None };
            }
            Action::Text(text) => {
                return Face { label: text.clone(), ..Face::default() };
            }
            Action::Command(Command::Language(_)) => ("language", self.language_name(action)),
            Action::NextLanguage => {
                ("next_language", self.board.language_choices().first().map_or("", |next| self.language_name(next)))
            }
            Action::Enter if self.board.query.is_some() => ("done", ""),
            Action::Enter => self.enter(self.board.field.enter()),
            Action::OtherEnter => self.enter(self.board.field.other_enter().unwrap_or(EnterAction::Newline)),
            Action::Move(_) | Action::Select | Action::Edit(_) => {
                (EDITING_KEYS.iter().find(|key| key.1 == *action).map_or("", |key| key.0), "")
            }
            Action::Close => ("close", ""),
            Action::Space => ("space", ""),
            Action::Shift => ("shift", ""),
            Action::Backspace => ("backspace", ""),
            Action::DeleteWord => ("delete_word", ""),
            Action::Open(Page::Symbols) => ("symbols", "?123"),
            Action::Open(Page::MoreSymbols) => ("more_symbols", "=\\<"),
            Action::Open(Page::Emoji) => ("emoji", ""),
            Action::Open(Page::Clipboard) => ("clipboard", ""),
            Action::Open(Page::Editing) => ("editing", ""),
            Action::Open(_) => ("letters", "ABC"),
            Action::Command(Command::NextKeyboard) => ("next_keyboard", ""),
            Action::Command(Command::PickKeyboard) => ("pick_keyboard", ""),
            Action::Command(Command::Form(Form::Left)) => ("move_left", ""),
            Action::Command(Command::Form(Form::Right)) => ("move_right", ""),
            Action::Command(Command::Form(_)) => ("full_width", ""),
            Action::Chart(chord) => return self.chart_face(*chord),
            Action::Pad(bit) => {
                let label = (bit.trailing_zeros() + 1).to_string();
                return Face { label, upper: None, role: Some("pad") };
            }
            Action::Blank => ("blank", ""),
        };
        Face { label: label.into(), upper: None, role: Some(role) }
    }

    fn chart_face(&self, chord: u8) -> Face {
        let cell = self.board.chart.iter().find(|cell| cell.0 == chord);
        match cell.map(|cell| cell.1) {
            Some(Meaning::Letter(c) | Meaning::Symbol(c)) => self.face(&Action::Char(c)),
            Some(Meaning::Space) => Face { role: Some("space_icon"), ..Face::default() },
            Some(Meaning::Backspace) => self.face(&Action::Backspace),
            Some(Meaning::Enter) => self.face(&Action::Enter),
            Some(Meaning::Shift) => self.face(&Action::Shift),
            _ => Face { label: "1,?".into(), upper: None, role: Some("more_chords") },
        }
    }

    /// The name of the language that `action` puts in use.
    fn language_name(&self, action: &Action) -> &str {
        let Action::Command(Command::Language(code)) = action else { return "" };
        self.board.languages.iter().find(|language| language.code == *code).map_or("", |language| &language.name)
    }

    fn enter(&self, action: EnterAction) -> (&'static str, &str) {
        let role = match action {
            EnterAction::Newline => "enter",
            EnterAction::Go => "go",
            EnterAction::Search => "search",
            EnterAction::Send => "send",
            EnterAction::Next => "next",
            EnterAction::Done => "done",
            EnterAction::Previous => "previous",
            EnterAction::Custom(_) => {
                let label = self.action_label.unwrap_or_default();
                let fits = (1..=MAX_ACTION_CHARS).contains(&label.chars().count());
                return (if fits { "action" } else { "long_action" }, label);
            }
        };
        (role, "")
    }
}
