//! Fingers on the keys: taps, overlapping thumbs, long presses, repeats, slides and strokes.

use deft_decoder::{Mode, Point};

use super::board::Board;
use super::key::{Action, Command, Page};
use super::popup::Popup;
use super::protocol::Feedback;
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
    /// The key that shows as pressed.
    pub key: Option<usize>,
    pub doing: Doing,
    /// When its long press or next repeat comes.
    pub due_ms: Option<u64>,
    stroke: Stroke,
}

impl Board {
    pub(super) fn down(&mut self, id: i32, point: Point, ms: u64) {
        // A finger whose lift was never reported.
        self.up(id, None, ms);
        // Keys are entered in the order that they were pressed, however they are let go.
        self.settle_pending();
        let Some(index) = self.key_at(point).filter(|_| self.fingers.len() < MAX_FINGERS) else {
            return;
        };
        self.use_modifiers();
        let key = &self.keys[index];
        let held = ms + u64::from(self.settings.long_press_ms);
        self.out.feedback = Some(Feedback::of(&key.action));
        let mut finger =
            Finger { id, key: Some(index), doing: Doing::Pressing, due_ms: None, stroke: Stroke::new(point, ms) };
        match key.action {
            Action::Shift => {
                (finger.doing, finger.due_ms) = (Doing::Shifting(false), Some(held));
                self.send(Event::Shift);
            }
            Action::Open(page) => {
                finger.doing = Doing::Paging { from: self.page, used: false };
                self.open(page);
                let opens = |&key: &usize| matches!(self.keys[key].action, Action::Open(_));
                finger.key = self.key_at(point).filter(opens);
            }
            Action::Pad(bit) => {
                finger.doing = Doing::Chording(bit);
                self.pad(bit, true);
            }
            Action::Backspace => finger.due_ms = Some(ms + REPEAT_DELAY_MS),
            Action::Blank => {}
            _ if key.choices.is_empty() => {}
            Action::Space => finger.due_ms = Some(held + SPACE_EXTRA_MS),
            _ => finger.due_ms = Some(held),
        }
        self.fingers.push(finger);
    }

    pub(super) fn moved(&mut self, id: i32, point: Point, ms: u64) {
        if let Some(mut finger) = self.take_finger(id) {
            self.follow(&mut finger, point, ms);
            self.fingers.push(finger);
        }
    }

    /// A finger lifts, at `point` if that is known.
    pub(super) fn up(&mut self, id: i32, point: Option<Point>, ms: u64) {
        if let Some(mut finger) = self.take_finger(id) {
            if let Some(point) = point {
                self.follow(&mut finger, point, ms);
            }
            self.release(finger);
        }
    }

    /// The system took the touches away: nothing that is under way is entered.
    pub(super) fn cancel(&mut self) {
        (self.pads_down, self.chord) = (0, 0);
        for finger in std::mem::take(&mut self.fingers) {
            match finger.doing {
                Doing::Stroking => self.send(Event::Gliding(Vec::new())),
                Doing::Shifting(true) => self.send(Event::HoldShift(false)),
                _ => {}
            }
        }
    }

    /// Starts the long presses and repeats that are due.
    pub(super) fn tick(&mut self, ms: u64) {
        let due = self.fingers.iter().filter(|f| f.due_ms.is_some_and(|due| due <= ms));
        for id in due.map(|finger| finger.id).collect::<Vec<_>>() {
            if let Some(mut finger) = self.take_finger(id) {
                self.held(&mut finger, ms);
                self.fingers.push(finger);
            }
        }
    }

    /// The keys were replaced, so those that fingers rest on are gone.
    pub(super) fn forget_keys_under_fingers(&mut self) {
        for finger in &mut self.fingers {
            (finger.key, finger.due_ms) = (None, None);
        }
    }

    fn take_finger(&mut self, id: i32) -> Option<Finger> {
        let index = self.fingers.iter().position(|finger| finger.id == id)?;
        Some(self.fingers.remove(index))
    }

    /// Enters what the fingers that are still down have begun.
    fn settle_pending(&mut self) {
        let pending = |finger: &Finger| {
            !matches!(finger.doing, Doing::Shifting(_) | Doing::Paging { .. } | Doing::Chording(_) | Doing::Spent)
        };
        while let Some(index) = self.fingers.iter().position(pending) {
            let mut finger = self.fingers.remove(index);
            let smear = finger.stroke.reach() < SMEAR_KEYS * self.geometry.key_width();
            if smear && matches!(finger.doing, Doing::Pressing | Doing::Stroking) {
                if matches!(finger.doing, Doing::Stroking) {
                    self.send(Event::Gliding(Vec::new()));
                }
                finger.stroke.forget_movement();
                finger.doing = Doing::Pressing;
            }
            self.release(finger);
        }
    }

    fn use_modifiers(&mut self) {
        let mut shift_held = false;
        for finger in &mut self.fingers {
            match &mut finger.doing {
                Doing::Shifting(used @ false) => {
                    (*used, finger.due_ms, shift_held) = (true, None, true);
                }
                Doing::Paging { used, .. } => *used = true,
                _ => {}
            }
        }
        if shift_held {
            self.send(Event::HoldShift(true));
        }
    }

    /// Whether a finger that moves from this key draws a stroke for the engine.
    fn strokes_from(&self, key: usize) -> bool {
        let key = &self.keys[key];
        let wanted = self.settings.glide || self.mode() != Mode::Tap;
        self.decodes() && wanted && (key.letter().is_some() || key.action == Action::Blank)
    }

    fn follow(&mut self, finger: &mut Finger, point: Point, ms: u64) {
        finger.stroke.push(point, ms);
        let start = finger.stroke.start();
        let (dx, dy) = (point.x - start.x, point.y - start.y);
        if dx.hypot(dy) > HOLD_SLOP_DP && !matches!(finger.doing, Doing::Repeating) {
            let repeats = finger.key.is_some_and(|key| self.keys[key].action == Action::Backspace);
            finger.due_ms = finger.due_ms.filter(|_| repeats && dx > -HOLD_SLOP_DP);
        }
        if let (Doing::Pressing, Some(key)) = (&finger.doing, finger.key) {
            let sideways = dx.abs() > SLIDE_DP && dx.abs() > 2.0 * dy.abs();
            let left_key = dx.hypot(dy) > self.geometry.key_width().min(SLIDE_DP);
            finger.doing = match self.keys[key].action {
                Action::Space if sideways && self.settings.space_slide => {
                    Doing::Scrolling(start.x + (SLIDE_DP - CURSOR_STEP_DP).copysign(dx))
                }
                Action::Backspace if dx < -SLIDE_DP && self.settings.backspace_slide => Doing::Erasing(0),
                _ if left_key && self.strokes_from(key) => Doing::Stroking,
                Action::Char(_) if dx.hypot(dy) > SLIDE_DP => Doing::Aiming,
                // Sliding away takes back a key that would send a message or leave the keyboard.
                Action::Enter | Action::Command(_) if self.keys[key].rect.gap(point) > SLIDE_DP => {
                    finger.key = None;
                    Doing::Spent
                }
                _ => Doing::Pressing,
            };
        }
        let mut ticked = false;
        match &mut finger.doing {
            Doing::Stroking if self.mode() == Mode::Tap => {
                if let Some(points) = finger.stroke.preview(ms) {
                    self.send(Event::Gliding(points));
                }
            }
            Doing::Aiming => finger.key = self.typing_key_at(point),
            Doing::Shifting(false) | Doing::Paging { used: false, .. } if finger.stroke.reach() > SLIDE_DP => {
                finger.key = self.typing_key_at(point);
            }
            Doing::Choosing(popup) => ticked = popup.follow(point),
            Doing::Scrolling(done) => {
                let steps = ((point.x - *done) / CURSOR_STEP_DP).trunc();
                *done += steps * CURSOR_STEP_DP;
                ticked = steps != 0.0;
                if ticked {
                    self.send(Event::MoveCursor(steps as i32));
                }
            }
            Doing::Erasing(words) => {
                let count = ((-dx - SLIDE_DP) / WORD_STEP_DP).ceil().max(0.0) as u32;
                ticked = std::mem::replace(words, count) != count;
            }
            _ => {}
        }
        if ticked {
            self.out.feedback = Some(Feedback::Tick);
        }
    }

    /// The character key under a sliding finger. A slide never ends on enter or backspace.
    fn typing_key_at(&self, point: Point) -> Option<usize> {
        self.key_at(point).filter(|&key| matches!(self.keys[key].action, Action::Char(_) | Action::Space))
    }

    fn held(&mut self, finger: &mut Finger, ms: u64) {
        let due_ms = finger.due_ms.take().unwrap_or(ms);
        let Some(key) = finger.key.map(|key| &self.keys[key]) else {
            return;
        };
        self.out.feedback = Some(Feedback::LongPress);
        if key.action == Action::Backspace {
            // Ticks wait for the screen's frames, which must not slow the repeat. Nor may a stall cause a burst.
            let next_ms = (due_ms + REPEAT_MS).max(ms + REPEAT_MS / 2);
            (finger.doing, finger.due_ms) = (Doing::Repeating, Some(next_ms));
            self.out.feedback = Some(Feedback::Tick);
            self.send(Event::Backspace);
        } else if key.action == Action::Shift {
            finger.doing = Doing::Spent;
            self.send(Event::CapsLock);
        } else if key.choices == [Action::Command(Command::PickKeyboard)] {
            finger.doing = Doing::Spent;
            self.out.commands.push(Command::PickKeyboard);
        } else if !key.choices.is_empty() {
            finger.doing = Doing::Choosing(Popup::new(key, finger.stroke.last(), self.screen.width));
        }
    }

    fn release(&mut self, finger: Finger) {
        let Finger { key, doing, stroke, .. } = finger;
        let slid_to = key.map(|key| self.keys[key].action.clone());
        let slid_to = slid_to.filter(|action| matches!(action, Action::Char(_) | Action::Space));
        match (doing, key) {
            (Doing::Pressing | Doing::Stroking, Some(key)) if self.strokes_from(key) && stroke.has_moved() => {
                let (start, end) = (stroke.start(), stroke.last());
                let rise = start.y - end.y;
                if self.page == Page::Blank && rise > SWIPE_UP_DP.max(2.0 * (end.x - start.x).abs()) {
                    self.out.feedback = Some(Feedback::LongPress);
                    self.open(Page::Symbols);
                } else {
                    self.send(Event::Stroke(stroke.into_points()));
                }
            }
            (Doing::Stroking, _) => self.send(Event::Gliding(Vec::new())),
            (Doing::Pressing, Some(key)) => self.tap(key, stroke.start()),
            (Doing::Aiming, _) => slid_to.into_iter().for_each(|action| self.enter(action)),
            (Doing::Choosing(popup), _) => {
                popup.choice().into_iter().for_each(|choice| self.enter(choice.clone()));
            }
            (Doing::Erasing(words @ 1..), _) => self.send(Event::DeleteWords(words)),
            (Doing::Shifting(true), _) => {
                self.settle_pending();
                self.send(Event::HoldShift(false));
            }
            (Doing::Shifting(false), _) => slid_to.into_iter().for_each(|action| self.enter(action)),
            (Doing::Paging { from, used }, _) if used || slid_to.is_some() => {
                self.settle_pending();
                slid_to.into_iter().for_each(|action| self.enter(action));
                self.open(from);
            }
            (Doing::Chording(bit), _) => {
                let shared = |f: &Finger| matches!(f.doing, Doing::Chording(other) if other == bit);
                if !self.fingers.iter().any(shared) {
                    self.pad(bit, false);
                }
            }
            _ => {}
        }
    }
}
