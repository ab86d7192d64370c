//! Where the thread that stores and the thread that types meet.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use deft_lexicon::Pack;

use super::service::Profile;
use crate::keyboard::Keyboard;
use crate::settings::Settings;
use crate::user_data::UserData;

/// A [`Profile`] that one thread does file work on, while keyboards on another use its contents.
///
/// After each piece of work the profile's contents are published. Keyboards read only that copy, which
/// is never locked for longer than copying takes, so a touch never waits for the disk. Each keyboard
/// learns on user data of its own, which it checks out and hands back in.
#[derive(Default)]
pub struct Exchange {
    profile: Mutex<Option<Profile>>,
    published: Mutex<Published>,
}

/// Says which user data a keyboard's copy was made from. The default matches none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Checkout(Option<u64>);

#[derive(Default)]
struct Published {
    settings: Settings,
    packs: Vec<Arc<Pack>>,
    data: UserData,
    /// Counts the times that `data` was replaced. It is 0 until there is a profile.
    revision: u64,
    /// Whether `data` holds learning that the profile has not taken yet.
    handed_in: bool,
}

impl Published {
    fn replace_data(&mut self, data: UserData) {
        self.data = data;
        self.revision += 1;
        self.handed_in = false;
    }
}

impl Exchange {
    /// Takes `profile` in place of any other. What was checked out before can no longer be handed in.
    pub fn open(&self, profile: Profile) {
        let data = profile.data().clone();
        *lock(&self.profile) = Some(profile);
        lock(&self.published).replace_data(data);
    }

    /// Runs `work` on the profile with the latest learning in it, then publishes what changed.
    /// `None` if there is no profile yet.
    pub fn with_profile<T>(&self, work: impl FnOnce(&mut Profile) -> T) -> Option<T> {
        let mut profile = lock(&self.profile);
        let profile = profile.as_mut()?;
        let learned = {
            let mut published = lock(&self.published);
            std::mem::take(&mut published.handed_in).then(|| published.data.clone())
        };
        if let Some(learned) = learned {
            profile.absorb(learned);
        }

        let before = profile.data_revision();
        let result = work(profile);

        let edited = (profile.data_revision() != before).then(|| profile.data().clone());
        let mut published = lock(&self.published);
        published.settings = profile.settings().clone();
        published.packs = profile.packs();
        if let Some(data) = edited {
            published.replace_data(data);
        }
        Some(result)
    }

    /// Gives `keyboard` the current settings and packs.
    pub fn configure(&self, keyboard: &mut Keyboard) {
        let (settings, packs) = {
            let published = lock(&self.published);
            (published.settings.clone(), published.packs.clone())
        };
        keyboard.configure(&settings, packs);
    }

    /// Gives `keyboard` a copy of the user data to learn on.
    pub fn check_out(&self, keyboard: &mut Keyboard) -> Checkout {
        let (revision, data) = {
            let published = lock(&self.published);
            (published.revision, published.data.clone())
        };
        keyboard.engine().set_user_data(&data);
        Checkout((revision > 0).then_some(revision))
    }

    /// Takes what `keyboard` has learned, unless the user data was edited since `checkout`: a word that
    /// the user has just removed must not come back.
    pub fn hand_in(&self, keyboard: &mut Keyboard, checkout: Checkout) {
        if !keyboard.engine().take_unsaved() {
            return;
        }
        let copy = keyboard.engine().user_data();
        let mut published = lock(&self.published);
        if checkout == Checkout(Some(published.revision)) {
            published.data.take_learning(copy);
            published.handed_in = true;
        }
    }
}

/// A panic in one request must not disable all later ones.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
