//! One finger on the keys: what its holding and sliding turn into.

use deft_decoder::{Mode, Point};

use super::board::{Board, KeyId};
use super::feedback::Feedback;
use super::key::{Action, Command, Page};
use super::popup::Popup;
use super::stroke::Stroke;
use crate::Event;

/// A held key repeats at Android's rate, in ms.
const REPEAT_MS: u64 = 50;
/// After this many repeats backspace doubles its rate, and after as many again it trebles: a paragraph goes in five seconds.
const REPEATS_PER_GEAR: u64 = 20;
const TOP_GEAR: u64 = 3;
/// A finger that moves further than this is not being held still, in dp.
const HOLD_SLOP_DP: f32 = 18.0;
/// A slide begins after this distance, in dp: more than the drift of a hurried tap.
const SLIDE_DP: f32 = 36.0;
/// The slide that moves the cursor by a character, and that takes one more word, in dp.
const CURSOR_STEP_DP: f32 = 11.0;
const WORD_STEP_DP: f32 = 32.0;
/// A stroke within this many key widths may be a smeared tap.
const SMEAR_KEYS: f32 = 1.8;

/// What a finger is doing.
pub(super) enum Doing {
    /// It rests on the key where it landed.
    Pressing,
    /// It has slid off that key, and will enter the one where it lifts.
    Aiming,
    /// It draws a glide, or a stroke of the elastic or relative mode.
    Stroking,
    Choosing(Popup),
    /// It has repeated its key this many times.
    Repeating(u64),
    /// It moves the cursor, and has done so up to this x.
    Scrolling(f32),
    /// It will delete this many words.
    Erasing(u32),
    /// It holds shift; `true` once another key was typed meanwhile.
    Shifting(bool),
    /// It opened this page from `from`, and goes back there if it or another finger types.
    Paging {
        from: Page,
        used: bool,
    },
    Chording(u8),
    /// Nothing more happens until it lifts.
    Spent,
}

pub(super) struct Finger {
    pub id: i32,
    pub key: Option<KeyId>,
    pub doing: Doing,
    /// When its long press or next repeat comes.
    pub due_ms: Option<u64>,
    pub stroke: Stroke,
}

impl Finger {
    /// The key that shows as pressed. There is none once the keys have been replaced under the finger.
    pub(super) fn key(&self, board: &Board) -> Option<usize> {
        board.index_of(self.key?)
    }

    pub(super) fn follow(&mut self, board: &mut Board, point: Point, ms: u64) {
        self.stroke.push(point, ms);
        let start = self.stroke.start();
        let (dx, dy) = (point.x - start.x, point.y - start.y);
        if dx.hypot(dy) > HOLD_SLOP_DP && !matches!(self.doing, Doing::Repeating(_)) {
            let repeats = self.key(board).is_some_and(|key| board.keys[key].action == Action::Backspace);
            self.due_ms = self.due_ms.filter(|_| repeats && dx > -HOLD_SLOP_DP);
        }
        if let (Doing::Pressing, Some(key)) = (&self.doing, self.key(board)) {
            let sideways = dx.abs() > SLIDE_DP && dx.abs() > 2.0 * dy.abs();
            let left_key = dx.hypot(dy) > board.geometry.key_width().min(SLIDE_DP);
            self.doing = match board.keys[key].action {
                Action::Space if sideways && board.settings.space_slide => {
                    Doing::Scrolling(start.x + (SLIDE_DP - CURSOR_STEP_DP).copysign(dx))
                }
                Action::Backspace if dx < -SLIDE_DP && board.settings.backspace_slide => Doing::Erasing(0),
                _ if left_key && strokes_from(board, key) => Doing::Stroking,
                Action::Char(_) if dx.hypot(dy) > SLIDE_DP => Doing::Aiming,
                // Sliding away takes back a key that would send a message or leave the keyboard.
                Action::Enter | Action::Command(_) | Action::NextLanguage | Action::Edit(_)
                    if board.keys[key].rect.gap(point) > SLIDE_DP =>
                {
                    self.key = None;
                    Doing::Spent
                }
                _ => Doing::Pressing,
            };
        }
        let mut ticked = false;
        match &mut self.doing {
            Doing::Stroking if board.mode() == Mode::Tap => {
                if let Some(points) = self.stroke.preview(ms) {
                    board.send(Event::Gliding(points));
                }
            }
            Doing::Aiming => self.key = typing_key_at(board, point),
            Doing::Shifting(false) | Doing::Paging { used: false, .. } if self.stroke.reach() > SLIDE_DP => {
                self.key = typing_key_at(board, point);
            }
            Doing::Choosing(popup) => ticked = popup.follow(point),
            Doing::Scrolling(done) => {
                let steps = ((point.x - *done) / CURSOR_STEP_DP).trunc();
                *done += steps * CURSOR_STEP_DP;
                ticked = steps != 0.0;
                if ticked {
                    board.send(Event::MoveCursor(steps as i32));
                }
            }
            Doing::Erasing(words) => {
                let count = ((-dx - SLIDE_DP) / WORD_STEP_DP).ceil().max(0.0) as u32;
                ticked = std::mem::replace(words, count) != count;
            }
            _ => {}
        }
        if ticked {
            board.out.feedback = Some(Feedback::Tick);
        }
    }

    /// Takes back what the finger has begun.
    pub(super) fn abandon(self, board: &mut Board) {
        match self.doing {
            Doing::Stroking => board.send(Event::Gliding(Vec::new())),
            Doing::Shifting(true) => board.send(Event::HoldShift(false)),
            Doing::Chording(bit) => {
                board.chord &= !bit;
                board.pad(bit, false);
            }
            _ => {}
        }
    }

    /// Makes a short stroke a tap where it began.
    pub(super) fn forgive_smear(&mut self, board: &mut Board) {
        let smear = self.stroke.reach() < SMEAR_KEYS * board.geometry.key_width();
        if smear && matches!(self.doing, Doing::Pressing | Doing::Stroking) {
            if matches!(self.doing, Doing::Stroking) {
                board.send(Event::Gliding(Vec::new()));
            }
            self.stroke.forget_movement();
            self.doing = Doing::Pressing;
        }
    }

    pub(super) fn held(&mut self, board: &mut Board, ms: u64) {
        let due_ms = self.due_ms.take().unwrap_or(ms);
        let Some(key) = self.key(board).map(|key| &board.keys[key]) else {
            return;
        };
        board.out.feedback = Some(Feedback::LongPress);
        if matches!(key.action, Action::Backspace | Action::Move(_)) {
            let repeats = if let Doing::Repeating(repeats) = self.doing { repeats } else { 0 };
            let gear = if key.action == Action::Backspace { (1 + repeats / REPEATS_PER_GEAR).min(TOP_GEAR) } else { 1 };
            // Ticks wait for the screen's frames, which must not slow the repeat. Nor may a stall cause a burst.
            let next_ms = (due_ms + REPEAT_MS / gear).max(ms + REPEAT_MS / gear / 2);
            (self.doing, self.due_ms) = (Doing::Repeating(repeats + 1), Some(next_ms));
            // A motor cannot keep up with the higher gears.
            board.out.feedback = repeats.is_multiple_of(gear).then_some(Feedback::Tick);
            board.enter(key.action.clone());
        } else if key.action == Action::Shift {
            self.doing = Doing::Spent;
            board.send(Event::CapsLock);
        } else if key.choices == [Action::Command(Command::PickKeyboard)] {
            self.doing = Doing::Spent;
            board.out.commands.push(Command::PickKeyboard);
        } else if !key.choices.is_empty() {
            self.doing = Doing::Choosing(Popup::new(key, self.stroke.last(), board.screen.width));
        }
    }
}

/// Whether a finger that moves from this key draws a stroke for the engine.
pub(super) fn strokes_from(board: &Board, key: usize) -> bool {
    let key = &board.keys[key];
    let wanted = board.settings.glide || board.mode() != Mode::Tap;
    board.decodes() && wanted && (key.letter().is_some() || key.action == Action::Blank)
}

/// The character key under a sliding finger. A slide never ends on enter or backspace.
fn typing_key_at(board: &Board, point: Point) -> Option<KeyId> {
    board
        .key_at(point)
        .filter(|&key| matches!(board.keys[key].action, Action::Char(_) | Action::Space))
        .map(|key| board.key_id(key))
}
