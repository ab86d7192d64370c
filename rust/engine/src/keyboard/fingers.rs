//! Fingers on the keys: taps, overlapping thumbs, long presses, repeats, slides and strokes.

use deft_decoder::{Mode, Point};

use super::board::{Board, KeyId};
use super::feedback::Feedback;
use super::key::{Action, Command, Page};
use super::popup::Popup;
use super::stroke::Stroke;
use crate::Event;

/// Fingers that are followed at once, at most.
const MAX_FINGERS: usize = 10;
/// Backspace repeats after Android's key-repeat timeout and at its rate, in ms.
const REPEAT_DELAY_MS: u64 = 400;
const REPEAT_MS: u64 = 50;
/// A thumb rests longer on the space bar than on a letter, so its long press waits this much more.
const SPACE_EXTRA_MS: u64 = 200;
/// A finger that moves further than this is not being held still, in dp.
const HOLD_SLOP_DP: f32 = 18.0;
/// A slide begins after this distance, in dp: more than the drift of a hurried tap.
const SLIDE_DP: f32 = 36.0;
/// The slide that moves the cursor by a character, and that takes one more word, in dp.
const CURSOR_STEP_DP: f32 = 11.0;
const WORD_STEP_DP: f32 = 32.0;
/// A stroke that another finger interrupts within this many key widths was a smeared tap.
const SMEAR_KEYS: f32 = 1.8;
/// An upward swipe this long, in dp, opens the symbols from the blank surface.
const SWIPE_UP_DP: f32 = 70.0;

/// What a finger is doing.
pub(super) enum Doing {
    /// It rests on the key where it landed.
    Pressing,
    /// It has slid off that key, and will enter the one where it lifts.
    Aiming,
    /// It draws a glide, or a stroke of the elastic or relative mode.
    Stroking,
    Choosing(Popup),
    Repeating,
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
    key: Option<KeyId>,
    pub doing: Doing,
    /// When its long press or next repeat comes.
    due_ms: Option<u64>,
    stroke: Stroke,
}

impl Finger {
    /// The key that shows as pressed. There is none once the keys have been replaced under the finger.
    pub(super) fn key(&self, board: &Board) -> Option<usize> {
        board.index_of(self.key?)
    }

    fn follow(&mut self, board: &mut Board, point: Point, ms: u64) {
        self.stroke.push(point, ms);
        let start = self.stroke.start();
        let (dx, dy) = (point.x - start.x, point.y - start.y);
        if dx.hypot(dy) > HOLD_SLOP_DP && !matches!(self.doing, Doing::Repeating) {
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
                Action::Enter | Action::Command(_) if board.keys[key].rect.gap(point) > SLIDE_DP => {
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

    fn held(&mut self, board: &mut Board, ms: u64) {
        let due_ms = self.due_ms.take().unwrap_or(ms);
        let Some(key) = self.key(board).map(|key| &board.keys[key]) else {
            return;
        };
        board.out.feedback = Some(Feedback::LongPress);
        if key.action == Action::Backspace {
            // Ticks wait for the screen's frames, which must not slow the repeat. Nor may a stall cause a burst.
            let next_ms = (due_ms + REPEAT_MS).max(ms + REPEAT_MS / 2);
            (self.doing, self.due_ms) = (Doing::Repeating, Some(next_ms));
            board.out.feedback = Some(Feedback::Tick);
            board.send(Event::Backspace);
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

/// The fingers that are down.
#[derive(Default)]
pub(super) struct Fingers(Vec<Finger>);

impl Fingers {
    pub(super) fn iter(&self) -> impl Iterator<Item = &Finger> {
        self.0.iter()
    }

    /// When the next long press or repeat comes.
    pub(super) fn due_ms(&self, board: &Board) -> Option<u64> {
        self.iter().filter(|finger| finger.key(board).is_some()).filter_map(|finger| finger.due_ms).min()
    }

    pub(super) fn down(&mut self, board: &mut Board, id: i32, point: Point, ms: u64) {
        // A finger whose lift was never reported.
        self.up(board, id, None, ms);
        // Keys are entered in the order that they were pressed, however they are let go.
        self.settle_pending(board);
        let Some(index) = board.key_at(point).filter(|_| self.0.len() < MAX_FINGERS) else {
            return;
        };
        self.use_modifiers(board);
        let key = &board.keys[index];
        let held = ms + u64::from(board.settings.long_press_ms);
        board.out.feedback = Some(Feedback::of(&key.action));
        let mut finger = Finger {
            id,
            key: Some(board.key_id(index)),
            doing: Doing::Pressing,
            due_ms: None,
            stroke: Stroke::new(point, ms),
        };
        match key.action {
            Action::Shift => {
                (finger.doing, finger.due_ms) = (Doing::Shifting(false), Some(held));
                board.send(Event::Shift);
            }
            Action::Open(page) => {
                finger.doing = Doing::Paging { from: board.page, used: false };
                board.open(page);
                let opens = |&key: &usize| matches!(board.keys[key].action, Action::Open(_));
                finger.key = board.key_at(point).filter(opens).map(|key| board.key_id(key));
            }
            Action::Pad(bit) => {
                finger.doing = Doing::Chording(bit);
                board.pad(bit, true);
            }
            Action::Backspace => finger.due_ms = Some(ms + REPEAT_DELAY_MS),
            Action::Blank => {}
            _ if key.choices.is_empty() => {}
            Action::Space => finger.due_ms = Some(held + SPACE_EXTRA_MS),
            _ => finger.due_ms = Some(held),
        }
        self.0.push(finger);
    }

    pub(super) fn moved(&mut self, board: &mut Board, id: i32, point: Point, ms: u64) {
        if let Some(mut finger) = self.take_finger(id) {
            finger.follow(board, point, ms);
            self.0.push(finger);
        }
    }

    /// A finger lifts, at `point` if that is known.
    pub(super) fn up(&mut self, board: &mut Board, id: i32, point: Option<Point>, ms: u64) {
        if let Some(mut finger) = self.take_finger(id) {
            if let Some(point) = point {
                finger.follow(board, point, ms);
            }
            self.release(board, finger);
        }
    }

    /// The system took the touches away: nothing that is under way is entered.
    pub(super) fn cancel(&mut self, board: &mut Board) {
        (board.pads_down, board.chord) = (0, 0);
        for finger in std::mem::take(&mut self.0) {
            match finger.doing {
                Doing::Stroking => board.send(Event::Gliding(Vec::new())),
                Doing::Shifting(true) => board.send(Event::HoldShift(false)),
                _ => {}
            }
        }
    }

    /// Starts the long presses and repeats that are due.
    pub(super) fn tick(&mut self, board: &mut Board, ms: u64) {
        let due = self.0.iter().filter(|f| f.due_ms.is_some_and(|due| due <= ms));
        for id in due.map(|finger| finger.id).collect::<Vec<_>>() {
            if let Some(mut finger) = self.take_finger(id) {
                finger.held(board, ms);
                self.0.push(finger);
            }
        }
    }

    fn take_finger(&mut self, id: i32) -> Option<Finger> {
        let index = self.0.iter().position(|finger| finger.id == id)?;
        Some(self.0.remove(index))
    }

    /// Enters what the fingers that are still down have begun.
    fn settle_pending(&mut self, board: &mut Board) {
        let pending = |finger: &Finger| {
            !matches!(finger.doing, Doing::Shifting(_) | Doing::Paging { .. } | Doing::Chording(_) | Doing::Spent)
        };
        while let Some(index) = self.0.iter().position(pending) {
            let mut finger = self.0.remove(index);
            let smear = finger.stroke.reach() < SMEAR_KEYS * board.geometry.key_width();
            if smear && matches!(finger.doing, Doing::Pressing | Doing::Stroking) {
                if matches!(finger.doing, Doing::Stroking) {
                    board.send(Event::Gliding(Vec::new()));
                }
                finger.stroke.forget_movement();
                finger.doing = Doing::Pressing;
            }
            self.release(board, finger);
        }
    }

    fn use_modifiers(&mut self, board: &mut Board) {
        let mut shift_held = false;
        for finger in &mut self.0 {
            match &mut finger.doing {
                Doing::Shifting(used @ false) => {
                    (*used, finger.due_ms, shift_held) = (true, None, true);
                }
                Doing::Paging { used, .. } => *used = true,
                _ => {}
            }
        }
        if shift_held {
            board.send(Event::HoldShift(true));
        }
    }

    fn release(&mut self, board: &mut Board, finger: Finger) {
        let key = finger.key(board);
        let Finger { doing, stroke, .. } = finger;
        let slid_to = key.map(|key| board.keys[key].action.clone());
        let slid_to = slid_to.filter(|action| matches!(action, Action::Char(_) | Action::Space));
        match (doing, key) {
            (Doing::Pressing | Doing::Stroking, Some(key)) if strokes_from(board, key) && stroke.has_moved() => {
                let (start, end) = (stroke.start(), stroke.last());
                let rise = start.y - end.y;
                if board.page == Page::Blank && rise > SWIPE_UP_DP.max(2.0 * (end.x - start.x).abs()) {
                    board.out.feedback = Some(Feedback::LongPress);
                    board.open(Page::Symbols);
                } else {
                    board.send(Event::Stroke(stroke.into_points()));
                }
            }
            (Doing::Stroking, _) => board.send(Event::Gliding(Vec::new())),
            (Doing::Pressing, Some(key)) => board.tap(key, stroke.start()),
            (Doing::Aiming, _) => slid_to.into_iter().for_each(|action| board.enter(action)),
            (Doing::Choosing(popup), _) => {
                popup.choice().into_iter().for_each(|choice| board.enter(choice.clone()));
            }
            (Doing::Erasing(words @ 1..), _) => board.send(Event::DeleteWords(words)),
            (Doing::Shifting(true), _) => {
                self.settle_pending(board);
                board.send(Event::HoldShift(false));
            }
            (Doing::Shifting(false), _) => slid_to.into_iter().for_each(|action| board.enter(action)),
            (Doing::Paging { from, used }, _) if used || slid_to.is_some() => {
                self.settle_pending(board);
                slid_to.into_iter().for_each(|action| board.enter(action));
                board.open(from);
            }
            (Doing::Chording(bit), _) => {
                let shared = |f: &Finger| matches!(f.doing, Doing::Chording(other) if other == bit);
                if !self.0.iter().any(shared) {
                    board.pad(bit, false);
                }
            }
            _ => {}
        }
    }
}

/// Whether a finger that moves from this key draws a stroke for the engine.
fn strokes_from(board: &Board, key: usize) -> bool {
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
