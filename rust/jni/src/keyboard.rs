//! The native methods of `dev.deft.keyboard.Bridge`.

use jni::EnvUnowned;
use jni::objects::JClass;

use crate::guard::guard;

/// Panics on purpose, so that tests can show that the process survives it.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_Bridge_panic(mut env: EnvUnowned, _: JClass) {
    guard(&mut env, |_| panic!("deliberate"))
}
