//! The kind of field being typed in, and what it allows.

mod quirks;

/// Constants of `android.text.InputType`.
mod input {
    pub(super) const CLASS_MASK: i32 = 0xf;
    pub(super) const CLASS_TEXT: i32 = 1;
    pub(super) const CLASS_NUMBER: i32 = 2;
    pub(super) const CLASS_PHONE: i32 = 3;
    pub(super) const CLASS_DATETIME: i32 = 4;
    pub(super) const VARIATION_MASK: i32 = 0xff0;
    pub(super) const URI: i32 = 0x10;
    pub(super) const EMAIL: i32 = 0x20;
    pub(super) const PERSON_NAME: i32 = 0x60;
    pub(super) const PASSWORD: i32 = 0x80;
    pub(super) const VISIBLE_PASSWORD: i32 = 0x90;
    pub(super) const WEB_EDIT_TEXT: i32 = 0xa0;
    pub(super) const FILTER: i32 = 0xb0;
    pub(super) const WEB_EMAIL: i32 = 0xd0;
    pub(super) const WEB_PASSWORD: i32 = 0xe0;
    pub(super) const NUMBER_PASSWORD: i32 = 0x10;
    pub(super) const NUMBER_SIGNED: i32 = 0x1000;
    pub(super) const NUMBER_DECIMAL: i32 = 0x2000;
    pub(super) const CAP_CHARACTERS: i32 = 0x1000;
    pub(super) const CAP_WORDS: i32 = 0x2000;
    pub(super) const CAP_SENTENCES: i32 = 0x4000;
    pub(super) const AUTO_CORRECT: i32 = 0x8000;
    pub(super) const MULTI_LINE: i32 = 0x2_0000;
    pub(super) const NO_SUGGESTIONS: i32 = 0x8_0000;
}

/// Constants of `android.view.inputmethod.EditorInfo`.
mod options {
    pub(super) const ACTION_MASK: i32 = 0xff;
    pub(super) const NO_PERSONALIZED_LEARNING: i32 = 0x100_0000;
    pub(super) const NO_ENTER_ACTION: i32 = 0x4000_0000;
}

/// What a field holds, which decides the keys shown and the help given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FieldKind {
    /// Ordinary text.
    Text,
    /// A web address.
    Uri,
    /// An e-mail address.
    Email,
    /// A password, hidden or visible.
    Password,
    /// A password of digits.
    Pin,
    /// A number.
    Number {
        /// It may have a sign.
        signed: bool,
        /// It may have a fraction.
        decimal: bool,
    },
    /// A telephone number.
    Phone,
    /// A date or a time.
    DateTime,
    /// An editor that takes only keys (`TYPE_NULL`).
    Terminal,
}

/// Where a field asks for automatic capitals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Capitals {
    None,
    Sentences,
    Words,
    Characters,
}

/// What the enter key shows and does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EnterAction {
    /// A line break.
    Newline,
    /// `IME_ACTION_GO`.
    Go,
    /// `IME_ACTION_SEARCH`.
    Search,
    /// `IME_ACTION_SEND`.
    Send,
    /// `IME_ACTION_NEXT`.
    Next,
    /// `IME_ACTION_DONE`.
    Done,
    /// `IME_ACTION_PREVIOUS`.
    Previous,
    /// The app's own action id, with its own label.
    Custom(i32),
}

impl EnterAction {
    /// The standard actions with their ids in `EditorInfo`.
    const STANDARD: [(Self, i32); 6] =
        [(Self::Go, 2), (Self::Search, 3), (Self::Send, 4), (Self::Next, 5), (Self::Done, 6), (Self::Previous, 7)];

    fn from_android(ime_options: i32, custom_action: Option<i32>) -> Self {
        let id = ime_options & options::ACTION_MASK;
        let standard = Self::STANDARD.iter().find(|entry| entry.1 == id);
        let standard = standard.map_or(Self::Newline, |entry| entry.0);
        custom_action.map_or(standard, Self::Custom)
    }

    /// The id for `performEditorAction`; none for a line break.
    pub(crate) fn id(self) -> Option<i32> {
        match self {
            Self::Custom(id) => Some(id),
            _ => Self::STANDARD.iter().find(|entry| entry.0 == self).map(|entry| entry.1),
        }
    }
}

/// A text field as the editor describes it. The default is multi-line text with sentence capitals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    kind: FieldKind,
    enter: EnterAction,
    other_enter: Option<EnterAction>,
    pub(crate) capitals: Capitals,
    /// Whether the app wants words corrected.
    asks_correction: bool,
    /// Whether a word may be changed without being picked.
    pub(crate) corrects: bool,
    /// Whether a line break is entered as text, and not as a key that the app may take for "send".
    pub(crate) multi_line: bool,
    incognito: bool,
}

impl Default for Field {
    fn default() -> Self {
        Self::from_android(Self::PROSE, 0, None)
    }
}

impl Field {
    const PROSE: i32 = input::CLASS_TEXT | input::MULTI_LINE | input::CAP_SENTENCES;

    /// The names that [`Field::named`] knows.
    pub const NAMES: [&str; 7] = ["text", "uri", "email", "password", "number", "terminal", "incognito"];

    /// Reads `EditorInfo.inputType` and `imeOptions`. `custom_action` is `actionId`, given only
    /// when `actionLabel` is not null.
    pub fn from_android(input_type: i32, ime_options: i32, custom_action: Option<i32>) -> Self {
        let has = |flag: i32| input_type & flag != 0;
        let variation = input_type & input::VARIATION_MASK;
        let kind = match (input_type & input::CLASS_MASK, variation) {
            _ if input_type == 0 => FieldKind::Terminal,
            (input::CLASS_NUMBER, input::NUMBER_PASSWORD) => FieldKind::Pin,
            (input::CLASS_NUMBER, _) => {
                FieldKind::Number { signed: has(input::NUMBER_SIGNED), decimal: has(input::NUMBER_DECIMAL) }
            }
            (input::CLASS_PHONE, _) => FieldKind::Phone,
            (input::CLASS_DATETIME, _) => FieldKind::DateTime,
            // Apps often give a variation or flags and forget the text class.
            (_, input::URI) => FieldKind::Uri,
            (_, input::EMAIL | input::WEB_EMAIL) => FieldKind::Email,
            (_, input::PASSWORD | input::VISIBLE_PASSWORD | input::WEB_PASSWORD) => FieldKind::Password,
            _ => FieldKind::Text,
        };
        let capitals = match kind {
            FieldKind::Text if has(input::CAP_CHARACTERS) => Capitals::Characters,
            FieldKind::Text if has(input::CAP_WORDS) => Capitals::Words,
            FieldKind::Text if has(input::CAP_SENTENCES) => Capitals::Sentences,
            _ => Capitals::None,
        };
        let action = EnterAction::from_android(ime_options, custom_action);
        let (enter, other_enter) = match action {
            EnterAction::Newline => (action, None),
            _ if ime_options & options::NO_ENTER_ACTION != 0 => (EnterAction::Newline, Some(action)),
            _ => (action, (kind == FieldKind::Text && has(input::MULTI_LINE)).then_some(EnterAction::Newline)),
        };
        // Browsers and toolkits say "do not correct" only by leaving `AUTO_CORRECT` out, and send `NO_SUGGESTIONS`
        // beside it to mean "no autofill". Plain Android apps seldom set it, so several lines count as prose there.
        let prose = has(input::MULTI_LINE) && !has(input::NO_SUGGESTIONS) && variation != input::WEB_EDIT_TEXT;
        let asks_correction = kind == FieldKind::Text
            && (has(input::AUTO_CORRECT) || prose)
            && !matches!(variation, input::PERSON_NAME | input::FILTER);
        Self {
            kind,
            enter,
            other_enter,
            capitals,
            asks_correction,
            corrects: asks_correction,
            multi_line: kind == FieldKind::Text
                && (has(input::MULTI_LINE) || ime_options & options::NO_ENTER_ACTION != 0),
            incognito: ime_options & options::NO_PERSONALIZED_LEARNING != 0,
        }
    }

    /// Like [`Field::from_android`], and allows for the quirks of the app whose `packageName` is `package`.
    pub fn from_app(package: &str, input_type: i32, ime_options: i32, custom_action: Option<i32>) -> Self {
        let (input_type, ime_options) = quirks::meant(package, input_type, ime_options);
        Self::from_android(input_type, ime_options, custom_action)
    }

    /// A typical field of one of the kinds in [`Field::NAMES`].
    pub fn named(name: &str) -> Option<Self> {
        let (input_type, ime_options) = match name {
            "text" => (Self::PROSE, 0),
            "uri" => (input::CLASS_TEXT | input::URI, 0),
            "email" => (input::CLASS_TEXT | input::EMAIL, 0),
            "password" => (input::CLASS_TEXT | input::PASSWORD, 0),
            "number" => (input::CLASS_NUMBER | input::NUMBER_SIGNED | input::NUMBER_DECIMAL, 0),
            "terminal" => (0, 0),
            "incognito" => (Self::PROSE, options::NO_PERSONALIZED_LEARNING),
            _ => return None,
        };
        Some(Self::from_android(input_type, ime_options, None))
    }

    /// The same field, for a person who has or has not chosen correction in all text fields.
    pub(crate) fn correcting_everywhere(self, chosen: bool) -> Self {
        Self { corrects: self.asks_correction || chosen && self.kind == FieldKind::Text, ..self }
    }

    /// What the field holds.
    pub fn kind(&self) -> FieldKind {
        self.kind
    }

    /// What the enter key shows and does.
    pub fn enter(&self) -> EnterAction {
        self.enter
    }

    /// What a long press on the enter key offers: the action where the key is a line break, and the reverse.
    pub(crate) fn other_enter(&self) -> Option<EnterAction> {
        self.other_enter
    }

    /// Whether the field holds a password or PIN, which must not be previewed or spoken.
    pub fn is_secret(&self) -> bool {
        matches!(self.kind, FieldKind::Password | FieldKind::Pin)
    }

    /// Whether anything typed here may be remembered.
    pub fn allows_learning(&self) -> bool {
        !self.incognito && !self.is_secret()
    }

    /// Whether letters are decoded as words, so that gliding and the other modes work. Elsewhere
    /// a tap is the key that it hit.
    pub fn has_words(&self) -> bool {
        matches!(self.kind, FieldKind::Text | FieldKind::Uri)
    }
}
