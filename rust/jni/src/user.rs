//! The native methods of `UserNative`, and the process's one copy of what is stored.

use std::fs::File;
use std::os::fd::BorrowedFd;
use std::path::Path;
use std::sync::LazyLock;
use std::time::{SystemTime, UNIX_EPOCH};

use deft_engine::profile::{Exchange, Profile, Settings};
use jni::EnvUnowned;
use jni::objects::{JByteArray, JClass, JString};
use jni::sys::{jint, jlong};
use serde_json::json;

use crate::guard::{Result, guard};

pub(crate) static EXCHANGE: LazyLock<Exchange> = LazyLock::new(Exchange::default);

/// Only the storage thread may call this, as it waits for files.
fn with_profile<T>(work: impl FnOnce(&mut Profile) -> T) -> Result<T> {
    Ok(EXCHANGE.with_profile(work).ok_or("the storage is not open")?)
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
        EXCHANGE.open(Profile::new(Path::new(&folder.try_to_string(env)?)));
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
        let reply = with_profile(|profile| match profile.answer(request, &file, now_s) {
            Ok(answer) => json!({ "answer": answer, "state": profile.overview() }),
            Err(failure) => json!({ "failure": failure, "state": profile.overview() }),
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
