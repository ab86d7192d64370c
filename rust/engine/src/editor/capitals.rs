//! The shift key.

use crate::response::Shift;

/// Two presses of shift within this time lock it: Android's double-tap timeout.
const DOUBLE_TAP_MS: u64 = 300;

/// What the person has done with the shift key.
#[derive(Clone, Copy, Default)]
pub(super) struct ShiftKey {
    /// The state chosen, which overrides the automatic one.
    chosen: Option<Shift>,
    held: bool,
    pressed_ms: Option<u64>,
}

impl ShiftKey {
    /// The state for the next letter, given whether the place calls for an `automatic` capital.
    pub(super) fn state(&self, automatic: impl FnOnce() -> bool) -> Shift {
        match self.chosen {
            Some(Shift::Locked) => Shift::Locked,
            _ if self.held => Shift::Once,
            Some(chosen) => chosen,
            None if automatic() => Shift::Auto,
            None => Shift::Off,
        }
    }

    /// A press, while the key shows `shown`.
    pub(super) fn press(&mut self, shown: Shift, now_ms: u64) {
        let quick = self.pressed_ms.is_some_and(|ms| now_ms.saturating_sub(ms) <= DOUBLE_TAP_MS);
        self.pressed_ms = (shown != Shift::Locked).then_some(now_ms);
        self.chosen = Some(match shown {
            Shift::Locked => Shift::Off,
            _ if quick => Shift::Locked,
            Shift::Off => Shift::Once,
            Shift::Auto | Shift::Once => Shift::Off,
        });
    }

    pub(super) fn lock(&mut self) {
        self.chosen = Some(Shift::Locked);
    }

    pub(super) fn hold(&mut self, held: bool) {
        self.held = held;
    }

    /// Another key was typed, which uses up anything but a lock.
    pub(super) fn spend(&mut self) {
        self.chosen = self.chosen.filter(|&shift| shift == Shift::Locked);
        self.pressed_ms = None;
    }
}
