//! The one wrapper that turns errors and panics into a Java exception.

use std::panic::{self, AssertUnwindSafe};

use jni::errors::ThrowRuntimeExAndDefault;
use jni::objects::JByteArray;
use jni::strings::JNIString;
use jni::{Env, EnvUnowned, jni_str};
use once_cell::sync::OnceCell;
use serde::de::DeserializeOwned;

/// The result of a native method. The error's text becomes the exception's message, so it must
/// hold nothing that was typed.
pub(crate) type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Runs the body of a native method. On an error or a panic it throws `IllegalStateException`
/// and returns a default value, which the JVM ignores.
pub(crate) fn guard<'local, T: Default>(
    env: &mut EnvUnowned<'local>,
    body: impl FnOnce(&mut Env<'local>) -> Result<T>,
) -> T {
    env.with_env(|env| {
        start_logging();
        let message = match panic::catch_unwind(AssertUnwindSafe(|| body(env))) {
            Ok(Ok(value)) => return Ok(value),
            Ok(Err(error)) => error.to_string(),
            // A panic's own message may quote text, as a bad string slice does.
            Err(_) => "the native library panicked".to_owned(),
        };
        if !env.exception_check() {
            env.throw_new(jni_str!("java/lang/IllegalStateException"), JNIString::from(message))?;
        }
        Ok::<_, jni::errors::Error>(T::default())
    })
    .resolve::<ThrowRuntimeExAndDefault>()
}

/// Reads JSON in UTF-8. The error gives the place and the kind of fault, never the content.
pub(crate) fn json_argument<T: DeserializeOwned>(env: &Env, json: &JByteArray) -> Result<T> {
    serde_json::from_slice(&env.convert_byte_array(json)?).map_err(|error| {
        let (kind, column) = (error.classify(), error.column());
        format!("bad request: {kind:?} error at column {column}").into()
    })
}

/// Sends the log to logcat, and replaces the panic hook with one that logs only the place.
fn start_logging() {
    static STARTED: OnceCell<()> = OnceCell::new();
    STARTED.get_or_init(|| {
        #[cfg(target_os = "android")]
        android_logger::init_once(
            android_logger::Config::default().with_tag("Deft").with_max_level(log::LevelFilter::Warn),
        );
        panic::set_hook(Box::new(|info| {
            if let Some(place) = info.location() {
                log::error!("panic at {place}");
            }
        }));
    });
}
