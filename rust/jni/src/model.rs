//! The native methods of `ModelNative`, and the process's one sentence model.

use std::fs::File;
use std::os::fd::BorrowedFd;
use std::sync::{Mutex, MutexGuard, PoisonError};

use deft_model::{Model, ModelError};
use jni::EnvUnowned;
use jni::objects::{JClass, JString};
use jni::sys::{jboolean, jint, jlong};
use serde_json::json;

use crate::guard::guard;

static IN_USE: Mutex<Option<Model>> = Mutex::new(None);

/// The model that keyboards should use. It is never locked while a file is read.
pub(crate) fn in_use() -> MutexGuard<'static, Option<Model>> {
    IN_USE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Verifies the model in part of a file, and takes it into use if asked to. Answers in JSON with its
/// source and licence, or with its fault.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_app_ModelNative_open<'local>(
    mut env: EnvUnowned<'local>,
    _: JClass<'local>,
    descriptor: jint,
    offset: jlong,
    length: jlong,
    take: jboolean,
) -> JString<'local> {
    guard(&mut env, |env| {
        if descriptor < 0 {
            return Err("the model's descriptor is closed".into());
        }
        // SAFETY: the caller keeps the descriptor open during this call, and only a mapping outlives it.
        let file = File::from(unsafe { BorrowedFd::borrow_raw(descriptor) }.try_clone_to_owned()?);
        let model = Model::map(&file, offset.try_into()?, length.try_into()?);
        let reply = match model.and_then(|model| model.verify().map(|()| model)) {
            Ok(model) => {
                if take {
                    *in_use() = Some(model.clone());
                }
                json!({ "source": model.source(), "licence": model.licence() })
            }
            Err(ModelError::NotAModel) => json!({ "fault": "not_a_model" }),
            Err(ModelError::Version(_)) => json!({ "fault": "newer" }),
            Err(_) => json!({ "fault": "damaged" }),
        };
        Ok(env.new_string(reply.to_string())?)
    })
}

/// Leaves keyboards without a model, once they have taken their settings again.
#[unsafe(no_mangle)]
pub extern "system" fn Java_dev_deft_keyboard_app_ModelNative_close(mut env: EnvUnowned, _: JClass) {
    guard(&mut env, |_| {
        *in_use() = None;
        Ok(())
    })
}
