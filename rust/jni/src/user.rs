//! The native methods of `UserNative`, and the process's one copy of what is stored.
//!
//! [`PROFILE`] does file work and is locked only on the storage thread. After each request it
//! publishes to [`SHARED`], which is never locked for longer than a copy takes, so the keyboard
//! can use that on the main thread.

use std::fs::File;
use std::os::fd::BorrowedFd;
use std::path::Path;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::{SystemTime, UNIX_EPOCH};

use deft_engine::profile::{Profile, Settings, UserData};
use deft_lexicon::Pack;
use jni::EnvUnowned;
use jni::objects::{JByteArray, JClass, JString};
use jni::sys::{jint, jlong};
use serde_json::json;

use crate::guard::{Result, guard};

/// Says which user data a keyboard's copy was made from. The default matches none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Revision(u64);

#[derive(Default)]
struct Shared {
    settings: Settings,
    packs: Vec<Arc<Pack>>,
    data: UserData,
    revision: Revision,
    /// Whether `data` holds learning that the profile has not taken yet.
    handed_in: bool,
}

impl Shared {
    fn replace_data(&mut self, data: UserData) {
        self.data = data;
        self.revision.0 += 1;
        self.handed_in = false;
    }
}

static PROFILE: Mutex<Option<Profile>> = Mutex::new(None);
static SHARED: LazyLock<Mutex<Shared>> = LazyLock::new(Mutex::default);

/// A panic in one request must not disable all later ones.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The current settings.
pub(crate) fn settings() -> Settings {
    lock(&SHARED).settings.clone()
}

/// The packs to type with, the language in use first.
pub(crate) fn packs() -> Vec<Arc<Pack>> {
    lock(&SHARED).packs.clone()
}

/// A copy of the user data for a keyboard to learn on.
pub(crate) fn check_out() -> (Revision, UserData) {
    let shared = lock(&SHARED);
    (shared.revision, shared.data.clone())
}

/// Takes what a keyboard has learned, unless the data was edited since `revision`.
pub(crate) fn hand_in(revision: Revision, copy: UserData) {
    let mut shared = lock(&SHARED);
    if revision == shared.revision && revision != Revision::default() {
        shared.data.learned = copy.learned;
        shared.data.emails = copy.emails;
        shared.handed_in = true;
    }
}

/// Runs `work` on the profile with the latest learning in it, then publishes what changed.
fn with_profile<T>(work: impl FnOnce(&mut Profile) -> T) -> Result<T> {
    let mut profile = lock(&PROFILE);
    let profile = profile.as_mut().ok_or("the storage is not open")?;
    let learned = {
        let mut shared = lock(&SHARED);
        std::mem::take(&mut shared.handed_in).then(|| shared.data.clone())
    };
    if let Some(learned) = learned {
        profile.absorb(learned);
    }

    let before = profile.data_revision();
    let result = work(profile);

    let edited = (profile.data_revision() != before).then(|| profile.data().clone());
    let mut shared = lock(&SHARED);
    shared.settings = profile.settings().clone();
    shared.packs = profile.packs();
    if let Some(data) = edited {
        shared.replace_data(data);
    }
    Ok(result)
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_app_UserNative_defaults<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass<'local>,
) -> JString<'local> {
    guard(&mut env, |env| Ok(env.new_string(serde_json::to_string(&Settings::default())?)?))
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_app_UserNative_open<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass<'local>,
    folder: JString<'local>,
) {
    guard(&mut env, |env| {
        *lock(&PROFILE) = Some(Profile::new(Path::new(&folder.try_to_string(env)?)));
        lock(&SHARED).replace_data(UserData::default());
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_app_UserNative_addShipped<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass<'local>,
    code: JString<'local>,
    descriptor: jint,
    offset: jlong,
    length: jlong,
) {
    guard(&mut env, |env| {
        if descriptor < 0 {
            return Err("the pack's descriptor is closed".into());
        }
        // SAFETY: the caller keeps the descriptor open during this call, and only a duplicate
        // outlives it.
        let file = File::from(unsafe { BorrowedFd::borrow_raw(descriptor) }.try_clone_to_owned()?);
        let code = code.try_to_string(env)?;
        let (offset, length) = (offset.try_into()?, length.try_into()?);
        with_profile(|profile| profile.add_shipped(&code, file, offset, length))
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_app_UserNative_run<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass<'local>,
    request: JByteArray<'local>,
    file: JByteArray<'local>,
) -> JString<'local> {
    guard(&mut env, |env| {
        // The parser's own message could quote the user's text.
        let request =
            serde_json::from_slice(&env.convert_byte_array(&request)?).map_err(|_| "the request is malformed")?;
        let file = env.convert_byte_array(&file)?;
        let now = SystemTime::now().duration_since(UNIX_EPOCH);
        let now_s = now.unwrap_or_default().as_secs();
        let reply = with_profile(|profile| match profile.handle(request, &file, now_s) {
            Ok(answer) => json!({ "answer": answer, "state": profile.state() }),
            Err(failure) => json!({ "failure": failure, "state": profile.state() }),
        })?;
        Ok(env.new_string(reply.to_string())?)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_app_UserNative_backup<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass<'local>,
) -> JByteArray<'local> {
    guard(&mut env, |env| {
        let bytes = with_profile(|profile| profile.backup())??;
        Ok(env.byte_array_from_slice(&bytes)?)
    })
}
