//! The native methods of `dev.deft.keyboard.Bridge`.

use deft_engine::emoji;
use deft_engine::keyboard::Keyboard;
use deft_engine::profile::Checkout;
use jni::EnvUnowned;
use jni::objects::{JByteArray, JClass};
use jni::sys::{jint, jlong};

use crate::guard::{guard, json_argument};
use crate::handles::Handles;
use crate::user::EXCHANGE;

/// A keyboard, and which user data it learns on.
#[derive(Default)]
struct OpenKeyboard {
    keyboard: Keyboard,
    checkout: Checkout,
}

static KEYBOARDS: Handles<OpenKeyboard> = Handles::new();

/// The ordinals of Kotlin's `Transfer`.
const TAKE_SETTINGS: jint = 0;
const TAKE_USER_DATA: jint = 1;
const HAND_IN: jint = 2;

impl OpenKeyboard {
    fn transfer(&mut self, what: jint) -> Result<(), &'static str> {
        let keyboard = &mut self.keyboard;
        match what {
            TAKE_SETTINGS => {
                EXCHANGE.configure(keyboard);
                let model = crate::model::in_use().clone();
                keyboard.engine().set_model(model.as_ref());
            }
            TAKE_USER_DATA => self.checkout = EXCHANGE.check_out(keyboard),
            HAND_IN => EXCHANGE.hand_in(keyboard, self.checkout),
            _ => return Err("unknown transfer"),
        }
        Ok(())
    }
}

/// Makes a keyboard with the default settings and no language, and returns its handle.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_create(mut env: EnvUnowned, _: JClass) -> jlong {
    guard(&mut env, |_| Ok(KEYBOARDS.insert(OpenKeyboard::default())))
}

/// Drops a keyboard.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_destroy(mut env: EnvUnowned, _: JClass, handle: jlong) {
    guard(&mut env, |_| {
        KEYBOARDS.remove(handle);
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
        let frame = KEYBOARDS.with(handle, |open| open.keyboard.handle(request))?;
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
    guard(&mut env, |_| Ok(KEYBOARDS.with(handle, |open| open.transfer(what))??))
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
        let _stale = KEYBOARDS.with(handle, |open| {
            panic!("deliberate: {:?}", open.keyboard.engine().response().bar);
        });
        panic!("deliberate")
    })
}
