//! The keys and the engine together.

use std::sync::Arc;

use deft_decoder::{Geometry, Point};
use deft_lexicon::Pack;

use super::arrange::Screen;
use super::board::Board;
use super::feedback::Feedback;
use super::fingers::Fingers;
use super::key::{Action, Page};
use super::letters::Letters;
use super::protocol::{Frame, Input, Pointer, Request};
use super::scene::{Painter, View};
use crate::settings::Settings;
use crate::{Engine, Event, Field, Selection, Signal};

/// Screens are taken to be within this range on each side, in dp.
const SCREEN_DP: (f32, f32) = (120.0, 4000.0);
/// The latest time that is believed, in ms: far beyond any uptime, and far from overflow.
const MAX_MS: u64 = 1 << 53;
/// `EditorInfo.IME_FLAG_FORCE_ASCII`.
const FORCE_ASCII: i32 = i32::MIN;
/// How often the sentence model's answer is looked for while the bar may still take it, in ms: once a frame.
const MODEL_POLL_MS: u64 = 16;
/// What a hardware keyboard's backspace sends.
const BACKSPACE: char = '\u{8}';

/// A whole keyboard but for its pixels: raw touches in, edits and what to draw out.
pub struct Keyboard {
    board: Board,
    fingers: Fingers,
    engine: Engine,
    packs: Vec<Arc<Pack>>,
    /// The geometry that the engine has.
    geometry: Geometry,
    action_label: Option<String>,
    /// The view that the platform has.
    view: Option<View>,
}

impl Default for Keyboard {
    /// A keyboard with no language, which types the keys as they are hit.
    fn default() -> Self {
        let board = Board::new();
        Self {
            engine: Engine::new(Vec::new(), board.geometry.clone()),
            geometry: board.geometry.clone(),
            board,
            fingers: Fingers::default(),
            packs: Vec::new(),
            action_label: None,
            view: None,
        }
    }
}

impl Keyboard {
    /// Applies the settings and the languages, the one in use first. The next frame shows them.
    pub fn configure(&mut self, settings: &Settings, packs: Vec<Arc<Pack>>) {
        let same_packs = packs.iter().map(Arc::as_ptr).eq(self.packs.iter().map(Arc::as_ptr));
        if !same_packs || settings.layout != self.board.settings.layout {
            self.board.letters = Letters::new(&packs, settings.layout.as_deref());
        }
        if !same_packs {
            self.engine.set_packs(packs.clone());
            self.packs = packs;
        }
        self.engine.set_settings(settings);
        self.board.settings = settings.clone();
        self.board.rearrange();
    }

    /// The engine, for what it has learned.
    pub fn engine(&mut self) -> &mut Engine {
        &mut self.engine
    }

    /// Acts on one request.
    pub fn handle(&mut self, request: Request) -> Frame {
        let ms = request.ms.min(MAX_MS);
        match request.input {
            Input::Tick => self.engine.take_model_answer(ms),
            Input::Down { .. } | Input::BarTouched => self.engine.hold_bar(),
            _ => {}
        }
        self.take(request.input, ms);
        if self.geometry != self.board.geometry {
            self.geometry = self.board.geometry.clone();
            self.engine.set_geometry(self.geometry.clone());
        }
        let mut frame = self.run_engine(ms);
        self.update_chart();
        let words = if self.board.page == Page::Words { self.engine.more_suggestions() } else { Vec::new() };

        let out = &mut self.board.out;
        frame.more = !out.events.is_empty();
        frame.commands = std::mem::take(&mut out.commands);
        frame.feedback = frame.feedback.or(out.feedback.take());
        let new_keys = std::mem::take(&mut out.new_keys);
        let due_ms = self.fingers.due_ms(&self.board).map(|due| due.saturating_sub(ms));
        frame.wake_ms = due_ms.into_iter().chain(self.engine.awaits_model(ms).then_some(MODEL_POLL_MS)).min();

        let painter =
            Painter { board: &self.board, rules: self.engine.rules(), action_label: self.action_label.as_deref() };
        frame.scene = new_keys.then(|| painter.scene());
        let view = Some(painter.view(&self.fingers, self.engine.response(), words, self.view.as_ref()));
        if new_keys || view != self.view {
            frame.view = view.clone();
            self.view = view;
        }
        frame
    }

    /// Feeds the engine until it needs the editor, since each key must see the last one's edits.
    fn run_engine(&mut self, ms: u64) -> Frame {
        let mut frame = Frame::default();
        while frame.edits.is_empty()
            && !frame.reread
            && !frame.wants_selection
            && let Some(event) = self.board.out.events.pop_front()
        {
            let response = self.engine.handle(event, ms);
            frame.expects.clone_from(&response.expects);
            frame.edits.extend(response.edits.iter().map(Into::into));
            (frame.reread, frame.wants_selection) = (response.reread, response.wants_selection);
            frame.correction.clone_from(&response.correction);
            let (feedback, word) = match &response.signal {
                Some(Signal::EndedWord(word)) => (Feedback::EndWord, word),
                Some(Signal::DeletedWord(word)) => (Feedback::DeleteWord, word),
                None => continue,
            };
            (frame.feedback, frame.speak) = (Some(feedback), Some(word.clone()));
        }
        frame
    }

    /// The chart follows the language and the layer of chords.
    fn update_chart(&mut self) {
        let shown = self.board.page == Page::Chords && self.board.settings.chord_chart;
        let layer = self.engine.response().chord_layer;
        let chart = if shown { self.engine.chords().chart(layer) } else { Vec::new() };
        if chart != self.board.chart {
            self.board.chart = chart;
            self.board.rearrange();
        }
    }

    fn take(&mut self, input: Input, ms: u64) {
        let (board, fingers) = (&mut self.board, &mut self.fingers);
        let (low, high) = SCREEN_DP;
        let place = |Pointer(_, x, y, _)| Point { x: x.max(-high).min(high), y: y.max(-high).min(high) };
        let time = |Pointer(.., age)| ms.saturating_sub(age.into());
        let events = &mut board.out.events;
        match input {
            Input::Screen { width, height, posture } => {
                board.screen = Screen { width: width.max(low).min(high), height: height.max(low).min(high), posture };
                board.rearrange();
            }
            Input::Languages { languages } => {
                board.languages = languages;
                board.rearrange();
            }
            Input::Start {
                package,
                input_type,
                ime_options,
                action_id,
                action_label,
                start,
                end,
                text,
                restarting,
            } => {
                let field = Field::from_app(&package, input_type, ime_options, action_id);
                board.out.new_keys |= action_label != self.action_label;
                self.action_label = action_label;
                // Apps restart input at any moment, so the same field keeps its page and fingers.
                if !restarting || field != board.field {
                    fingers.cancel(board);
                    board.start(field, ime_options & FORCE_ASCII != 0);
                }
                let selection = Selection::from_android(start, end);
                board.out.events = [Event::Start { field, selection, text: text.into() }].into();
            }
            Input::Finish => {
                fingers.cancel(board);
                board.show(Page::Home);
                board.out.events = [Event::Finish].into();
            }
            Input::Selection { start, end } => {
                events.extend(Selection::from_android(start, end).map(Event::Selection));
            }
            Input::Surroundings { text } => events.push_front(Event::Surroundings(text.into())),
            Input::Mismatch { text } => events.push_front(Event::Mismatch(text.into())),
            Input::Selected { text } => text.into_iter().for_each(|text| events.push_front(Event::SelectedText(text))),
            Input::Resume | Input::BarTouched => {}
            Input::Down { sample } => fingers.down(board, sample.0, place(sample), time(sample)),
            Input::Move { samples } => {
                samples.into_iter().for_each(|sample| fingers.moved(board, sample.0, place(sample), time(sample)));
            }
            Input::Up { sample } => fingers.up(board, sample.0, Some(place(sample)), time(sample)),
            Input::Cancel => fingers.cancel(board),
            Input::Reject { pointer } => fingers.reject(board, pointer),
            Input::Tick => fingers.tick(board, ms),
            Input::Press { key, choice } => board.press(key, choice),
            Input::LongPress { key } => board.long_press(key),
            Input::Editing { key } => board.enter(Action::Edit(key)),
            Input::NextLanguage => board.enter(Action::NextLanguage),
            Input::Open { page } => board.show(page),
            Input::Pick { index } => events.push_back(Event::Pick(index)),
            Input::PickMore { index } => {
                events.push_back(Event::PickMore(index));
                board.show(Page::Home);
            }
            Input::PickEmoji => events.push_back(Event::PickEmoji),
            Input::Forget { index } => events.push_back(Event::Forget(index)),
            Input::Text { text } => events.push_back(Event::Text(text)),
            Input::HardwareKey { character: BACKSPACE } => board.send(Event::Backspace),
            Input::HardwareKey { character } => board.send(Event::HardwareKey(character)),
            Input::Pad { pad: pad @ 0..5, down } => board.pad(1 << pad, down),
            Input::Pad { .. } => {}
        }
    }
}
