//! The native methods of `dev.deft.keyboard.Bridge`.

use deft_engine::emoji;
use deft_engine::keyboard::Keyboard;
use jni::EnvUnowned;
use jni::objects::{JByteArray, JClass};
use jni::sys::{jint, jlong};

use crate::guard::{guard, json_argument};
use crate::handles::Handles;
use crate::user::{self, Revision};

/// A keyboard, and which user data it learns on.
#[derive(Default)]
struct Session {
    keyboard: Keyboard,
    revision: Revision,
}

static SESSIONS: Handles<Session> = Handles::new();

/// The ordinals of Kotlin's `Transfer`.
const TAKE_SETTINGS: jint = 0;
const TAKE_USER_DATA: jint = 1;
const HAND_IN: jint = 2;

impl Session {
    fn transfer(&mut self, what: jint) -> Result<(), &'static str> {
        let keyboard = &mut self.keyboard;
        match what {
            TAKE_SETTINGS => keyboard.configure(&user::settings(), user::packs()),
            TAKE_USER_DATA => {
                let (revision, data) = user::check_out();
                keyboard.engine().set_user_data(&data);
                self.revision = revision;
            }
            HAND_IN => {
                if keyboard.engine().take_unsaved() {
                    user::hand_in(self.revision, keyboard.engine().user_data());
                }
            }
            _ => return Err("unknown transfer"),
        }
        Ok(())
    }
}

/// Makes a keyboard with the default settings and no language, and returns its handle.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_create(mut env: EnvUnowned, _: JClass) -> jlong {
    guard(&mut env, |_| Ok(SESSIONS.insert(Session::default())))
}

/// Drops a keyboard.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_destroy(mut env: EnvUnowned, _: JClass, handle: jlong) {
    guard(&mut env, |_| {
        SESSIONS.remove(handle);
        Ok(())
    })
}

/// Answers a [`Request`](deft_engine::keyboard::Request) with a frame, both as JSON.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_call<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass,
    handle: jlong,
    request: JByteArray,
) -> JByteArray<'local> {
    guard(&mut env, |env| {
        let request = json_argument(env, &request)?;
        let frame = SESSIONS.with(handle, |session| session.keyboard.handle(request))?;
        Ok(env.byte_array_from_slice(&serde_json::to_vec(&frame)?)?)
    })
}

/// Moves settings and packs, or user data, between a keyboard and the process's storage.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_transfer(
    mut env: EnvUnowned,
    _: JClass,
    handle: jlong,
    what: jint,
) {
    guard(&mut env, |_| Ok(SESSIONS.with(handle, |session| session.transfer(what))??))
}

/// The emoji catalogue, as JSON.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_emoji<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass,
) -> JByteArray<'local> {
    guard(&mut env, |env| {
        let catalogue = serde_json::to_vec(&Vec::from_iter(emoji::catalogue()))?;
        Ok(env.byte_array_from_slice(&catalogue)?)
    })
}

/// Panics on purpose, so that tests can show what survives: inside the keyboard with this handle
/// if there is one, with a message that holds what it suggests, as a real panic's might.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_panic(mut env: EnvUnowned, _: JClass, handle: jlong) {
    guard(&mut env, |_| {
        let _stale = SESSIONS.with(handle, |session| {
            panic!("deliberate: {:?}", session.keyboard.engine().response().bar);
        });
        panic!("deliberate")
    })
}
