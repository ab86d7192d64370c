//! All fingers on the keys: what each enters as it lands and lifts, and in which order when they overlap.

use deft_decoder::{Mode, Point};

use super::board::Board;
use super::feedback::Feedback;
use super::finger::{Doing, Finger, strokes_from};
use super::key::{Action, Page};
use super::stroke::Stroke;
use crate::Event;

/// A held key repeats after Android's key-repeat timeout, in ms.
const REPEAT_DELAY_MS: u64 = 400;
/// Fingers that are followed at once, at most.
const MAX_FINGERS: usize = 10;
/// A thumb rests longer on the space bar than on a letter, so its long press waits this much more.
const SPACE_EXTRA_MS: u64 = 200;
/// A short stroke is a tap if it lasts no longer than this and begins this soon after a tapped letter, in ms: a thumb that is typing fast
/// skids, and nobody starts a glide in the middle of a word at that pace.
const SKID_MS: u32 = 100;
const MID_WORD_MS: u64 = 300;
/// An upward swipe this long, in dp, opens the symbols from the blank surface.
const SWIPE_UP_DP: f32 = 70.0;

/// The fingers that are down.
#[derive(Default)]
pub(super) struct Fingers {
    down: Vec<Finger>,
    /// When the last key was let go, if it was a tapped letter.
    tapped_ms: Option<u64>,
}

impl Fingers {
    pub(super) fn iter(&self) -> impl Iterator<Item = &Finger> {
        self.down.iter()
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
        let Some(index) = board.key_at(point).filter(|_| self.down.len() < MAX_FINGERS) else {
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
            Action::Open(page) if !page.is_panel() && board.page != Page::Choices => {
                finger.doing = Doing::Paging { from: board.page, used: false };
                board.open(page);
                let opens = |&key: &usize| matches!(board.keys[key].action, Action::Open(_));
                finger.key = board.key_at(point).filter(opens).map(|key| board.key_id(key));
            }
            Action::Pad(bit) => {
                finger.doing = Doing::Chording(bit);
                board.pad(bit, true);
            }
            Action::Backspace | Action::Move(_) => finger.due_ms = Some(ms + REPEAT_DELAY_MS),
            Action::Blank => {}
            _ if key.choices.is_empty() => {}
            Action::Space => finger.due_ms = Some(held + SPACE_EXTRA_MS),
            _ => finger.due_ms = Some(held),
        }
        self.down.push(finger);
    }

    pub(super) fn moved(&mut self, board: &mut Board, id: i32, point: Point, ms: u64) {
        if let Some(mut finger) = self.take_finger(id) {
            finger.follow(board, point, ms);
            self.down.push(finger);
        }
    }

    /// A finger lifts, at `point` if that is known.
    pub(super) fn up(&mut self, board: &mut Board, id: i32, point: Option<Point>, ms: u64) {
        if let Some(mut finger) = self.take_finger(id) {
            if let Some(point) = point {
                finger.follow(board, point, ms);
            }
            let mid_word = self.tapped_ms.is_some_and(|tapped| finger.stroke.down_ms() <= tapped + MID_WORD_MS);
            if mid_word && board.mode() == Mode::Tap && finger.stroke.duration_ms() <= SKID_MS {
                finger.forgive_smear(board);
            }
            self.release(board, finger);
        }
    }

    /// The system found that a touch was a palm: nothing that it began is entered.
    pub(super) fn reject(&mut self, board: &mut Board, id: i32) {
        if let Some(finger) = self.take_finger(id) {
            finger.abandon(board);
        }
    }

    /// The system took the touches away: nothing that is under way is entered.
    pub(super) fn cancel(&mut self, board: &mut Board) {
        (board.pads_down, board.chord) = (0, 0);
        for finger in std::mem::take(&mut self.down) {
            finger.abandon(board);
        }
    }

    /// Starts the long presses and repeats that are due.
    pub(super) fn tick(&mut self, board: &mut Board, ms: u64) {
        let due = self.down.iter().filter(|f| f.due_ms.is_some_and(|due| due <= ms));
        for id in due.map(|finger| finger.id).collect::<Vec<_>>() {
            if let Some(mut finger) = self.take_finger(id) {
                finger.held(board, ms);
                self.down.push(finger);
            }
        }
    }

    fn take_finger(&mut self, id: i32) -> Option<Finger> {
        let index = self.down.iter().position(|finger| finger.id == id)?;
        Some(self.down.remove(index))
    }

    /// Enters what the fingers that are still down have begun.
    fn settle_pending(&mut self, board: &mut Board) {
        let pending = |finger: &Finger| {
            !matches!(finger.doing, Doing::Shifting(_) | Doing::Paging { .. } | Doing::Chording(_) | Doing::Spent)
        };
        while let Some(index) = self.down.iter().position(pending) {
            let mut finger = self.down.remove(index);
            finger.forgive_smear(board);
            self.release(board, finger);
        }
    }

    fn use_modifiers(&mut self, board: &mut Board) {
        let mut shift_held = false;
        for finger in &mut self.down {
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
        let tapped = matches!(doing, Doing::Pressing) && key.is_some_and(|key| board.keys[key].letter().is_some());
        self.tapped_ms = tapped.then(|| stroke.down_ms() + u64::from(stroke.duration_ms()));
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
                if !self.down.iter().any(shared) {
                    board.pad(bit, false);
                }
            }
            _ => {}
        }
    }
}
