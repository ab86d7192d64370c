//! The page that is showing, and what its keys do when they are entered.

use std::collections::VecDeque;

use deft_decoder::chord::Meaning;
use deft_decoder::{Geometry, Mode, Point};
use serde::Deserialize;

use super::arrange::{self, Plan, Screen};
use super::feedback::Feedback;
use super::key::{Action, Command, KeyCap, Page, nearest};
use super::letters::Letters;
use crate::settings::Settings;
use crate::{Event, Field, FieldKind};

/// Characters of an emoji search, at most.
const MAX_QUERY_CHARS: usize = 40;

/// A language that the space bar offers.
#[derive(Deserialize)]
pub(super) struct LanguageName {
    pub code: String,
    pub name: String,
}

/// What touches have caused, until the keyboard takes it.
#[derive(Default)]
pub(super) struct Outbox {
    pub events: VecDeque<Event>,
    pub commands: Vec<Command>,
    pub feedback: Option<Feedback>,
    /// The keys are others, or elsewhere.
    pub new_keys: bool,
}

/// One key of one arrangement. It outlasts the keys, and then names none.
#[derive(Clone, Copy)]
pub(super) struct KeyId {
    arrangement: u64,
    index: usize,
}

/// The keys. It knows nothing of the text.
pub(super) struct Board {
    pub screen: Screen,
    pub settings: Settings,
    pub letters: Letters,
    /// The languages that are switched on, the one in use first.
    pub languages: Vec<LanguageName>,
    pub field: Field,
    /// Latin letters are shown in place of the language's own, as a password most likely needs.
    pub prefers_latin: bool,
    pub page: Page,
    pub keys: Vec<KeyCap>,
    /// Counts the times that `keys` was replaced.
    arrangement: u64,
    pub height: f32,
    /// The letter keys for the decoder, whichever page shows.
    pub geometry: Geometry,
    /// The letters typed for the emoji search, while that is open.
    pub query: Option<String>,
    /// The pads that are down now, and all that have been since none was.
    pub pads_down: u8,
    pub chord: u8,
    /// The learner's chart; empty while it does not show.
    pub chart: Vec<(u8, Meaning)>,
    /// The arrows extend the selection.
    pub selecting: bool,
    /// What [`Page::Choices`] shows, and the page that it goes back to.
    choices: (Vec<Action>, Page),
    /// The last thing typed on a symbol page was a sign, so a space returns to the letters.
    after_sign: bool,
    pub out: Outbox,
}

impl Board {
    pub(super) fn new() -> Self {
        let screen = Screen::default();
        let mut board = Self {
            screen,
            settings: Settings::default(),
            letters: Letters::new(&[], None),
            languages: Vec::new(),
            field: Field::default(),
            prefers_latin: false,
            page: Page::Letters,
            keys: Vec::new(),
            arrangement: 0,
            height: 0.0,
            geometry: arrange::letter_geometry("qwerty", screen.width).expect("QWERTY is built in"),
            query: None,
            pads_down: 0,
            chord: 0,
            chart: Vec::new(),
            selecting: false,
            choices: (Vec::new(), Page::Home),
            after_sign: false,
            out: Outbox::default(),
        };
        board.rearrange();
        board
    }

    /// Input starts in another field.
    pub(super) fn start(&mut self, field: Field, wants_ascii: bool) {
        self.field = field;
        self.prefers_latin =
            wants_ascii || matches!(field.kind(), FieldKind::Password | FieldKind::Email | FieldKind::Terminal);
        self.show(Page::Home);
    }

    /// Opens a page from outside the keys, which starts or ends the emoji search.
    pub(super) fn show(&mut self, page: Page) {
        self.query = (page == Page::Search).then(String::new);
        self.open(page);
    }

    pub(super) fn open(&mut self, page: Page) {
        if page.is_panel() || page == Page::Editing {
            self.query = None;
        }
        self.page = page;
        (self.after_sign, self.selecting) = (false, false);
        self.rearrange();
    }

    /// The way of typing here: fields without words are typed key by key.
    pub(super) fn mode(&self) -> Mode {
        if self.field.has_words() && self.query.is_none() { self.settings.mode } else { Mode::Tap }
    }

    fn home(&self) -> Page {
        match (self.field.kind(), self.mode()) {
            _ if self.query.is_some() => Page::Search,
            (FieldKind::Number { .. } | FieldKind::Pin, _) => Page::Number,
            (FieldKind::Phone, _) => Page::Phone,
            (FieldKind::DateTime, _) => Page::Date,
            (_, Mode::Relative) => Page::Blank,
            (_, Mode::Chord) => Page::Chords,
            _ => Page::Letters,
        }
    }

    /// Places the keys again after anything that they depend on has changed.
    pub(super) fn rearrange(&mut self) {
        if matches!(self.page, Page::Home | Page::Letters | Page::Blank | Page::Chords) {
            self.page = self.home();
        }
        let latin = self.borrows_latin().then(|| Letters::new(&[], self.settings.layout.as_deref()));
        let languages = self.language_choices();
        let plan = Plan {
            screen: self.screen,
            settings: &self.settings,
            letters: latin.as_ref().unwrap_or(&self.letters),
            field: self.field.kind(),
            multilingual: !languages.is_empty(),
        };
        if let Some(geometry) = arrange::geometry(&plan.keys(Page::Letters, &[], &[])) {
            self.geometry = geometry;
        }
        let mut keys = plan.keys(self.page, &Vec::from_iter(self.chart.iter().map(|cell| cell.0)), &self.choices.0);
        self.height = plan.height();
        for key in &mut keys {
            match key.action {
                Action::Space if matches!(self.page, Page::Letters | Page::Symbols) => {
                    key.choices.clone_from(&languages)
                }
                Action::NextLanguage => {
                    key.choices = [&languages[..], &[Action::Command(Command::PickKeyboard)]].concat()
                }
                Action::Enter if self.query.is_none() => {
                    key.choices.extend(self.field.other_enter().map(|_| Action::OtherEnter))
                }
                _ => {}
            }
        }
        if keys != self.keys {
            self.keys = keys;
            self.arrangement += 1;
        }
        self.out.new_keys = true;
    }

    pub(super) fn key_id(&self, index: usize) -> KeyId {
        KeyId { arrangement: self.arrangement, index }
    }

    pub(super) fn index_of(&self, key: KeyId) -> Option<usize> {
        (key.arrangement == self.arrangement).then_some(key.index)
    }

    /// Whether Latin letters stand in for the language's own.
    fn borrows_latin(&self) -> bool {
        self.prefers_latin && !self.letters.is_latin()
    }

    /// The languages to switch to, none if there is no other. The next comes first, so that taking the first steps through them.
    pub(super) fn language_choices(&self) -> Vec<Action> {
        let (used, others) = self.languages.split_at(usize::from(!self.borrows_latin()).min(self.languages.len()));
        let choices = others.iter().chain(used).filter(|_| !others.is_empty());
        choices.map(|language| Action::Command(Command::Language(language.code.clone()))).collect()
    }

    /// The key that a finger at `point` presses.
    pub(super) fn key_at(&self, point: Point) -> Option<usize> {
        let keys = self.keys.iter().enumerate();
        let keys = keys.filter(|(_, key)| !matches!(key.action, Action::Chart(_)));
        nearest(keys.map(|(index, key)| (index, key.rect)), point)
    }

    /// Whether touches on the letters and the space bar go to the decoder as points.
    pub(super) fn decodes(&self) -> bool {
        self.page == Page::Blank || self.page == Page::Letters && self.field.has_words()
    }

    /// Enters the key that was tapped at `point`.
    pub(super) fn tap(&mut self, key: usize, point: Point) {
        let key = &self.keys[key];
        let decoded = match key.action {
            Action::Char(c) => self.geometry.key(c).is_some_and(|known| known.centre() == key.rect.centre()),
            Action::Space | Action::Blank => true,
            _ => false,
        };
        if decoded && self.decodes() {
            self.send(Event::Tap(point));
        } else {
            self.enter(key.action.clone());
        }
    }

    /// A screen reader enters a key, or one of its choices.
    pub(super) fn press(&mut self, key: usize, choice: Option<usize>) {
        let action = self.keys.get(key).and_then(|key| match choice {
            Some(choice) => key.choices.get(choice),
            None => Some(&key.action),
        });
        if let Some(action) = action.cloned() {
            self.out.feedback = Some(Feedback::of(&action));
            self.enter(action);
        }
    }

    /// A screen reader holds a key. Its choices become keys, since a finger under a screen reader cannot slide in a popup.
    pub(super) fn long_press(&mut self, key: usize) {
        match self.keys.get(key) {
            Some(key) if key.action == Action::Shift => self.send(Event::CapsLock),
            Some(key) if !key.choices.is_empty() => {
                self.choices = (key.choices.clone(), self.page);
                self.open(Page::Choices);
            }
            _ => return,
        }
        self.out.feedback = Some(Feedback::LongPress);
    }

    /// Does exactly what a key or a choice says.
    pub(super) fn enter(&mut self, action: Action) {
        if self.page == Page::Choices {
            self.open(self.choices.1);
        }
        let was_selecting = std::mem::take(&mut self.selecting);
        let on_symbols = matches!(self.page, Page::Symbols | Page::MoreSymbols);
        match action {
            Action::Char(c) => {
                self.send(Event::Char(c));
                self.after_sign = !c.is_numeric();
                if on_symbols && c == '\'' {
                    self.open(Page::Home);
                }
            }
            Action::Space => {
                self.send(Event::Char(' '));
                if on_symbols && self.after_sign {
                    self.open(Page::Home);
                }
            }
            Action::Text(text) => self.send(Event::Text(text)),
            Action::Shift => self.send(Event::Shift),
            Action::Backspace => self.send(Event::Backspace),
            Action::Enter => self.send(Event::Enter),
            Action::OtherEnter => self.send(Event::OtherEnter),
            Action::Select => self.selecting = !was_selecting,
            Action::Move(motion) => {
                self.selecting = was_selecting;
                self.send(if was_selecting { Event::Extend(motion) } else { Event::Move(motion) });
            }
            Action::Edit(command) => self.send(Event::Command(command)),
            Action::NextLanguage => {
                if let Some(next) = self.language_choices().into_iter().next() {
                    self.enter(next);
                }
            }
            Action::DeleteWord => self.send(Event::DeleteWords(1)),
            Action::Pad(chord) | Action::Chart(chord) => self.send(Event::Chord(chord)),
            Action::Open(page) => self.open(page),
            Action::Command(command) => {
                if matches!(command, Command::Language(_)) && self.prefers_latin {
                    self.prefers_latin = false;
                    self.rearrange();
                }
                self.out.commands.push(command);
            }
            Action::Blank | Action::Close => {}
        }
    }

    /// Passes a key on to the engine, or to the emoji search while that is open.
    pub(super) fn send(&mut self, event: Event) {
        let Some(query) = &mut self.query else {
            return self.out.events.push_back(event);
        };
        match event {
            Event::Char(c) | Event::HardwareKey(c) if query.chars().count() < MAX_QUERY_CHARS => {
                query.push(c);
            }
            Event::Backspace => drop(query.pop()),
            Event::DeleteWords(_) => query.clear(),
            Event::Enter => self.show(Page::Home),
            _ => {}
        }
    }

    /// A pad goes down or up, on the screen or on a hardware keyboard. The chord is entered when
    /// the last one is let go.
    pub(super) fn pad(&mut self, bit: u8, down: bool) {
        if down {
            self.pads_down |= bit;
            self.chord |= bit;
        } else {
            self.pads_down &= !bit;
            if self.pads_down == 0 && self.chord != 0 {
                let chord = std::mem::take(&mut self.chord);
                self.send(Event::Chord(chord));
            }
        }
    }
}
