//! The key that signs the APK.

use std::env;
use std::ffi::OsStr;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::process::Run;
use crate::project::Project;
use crate::{files, java};

/// The names and password of Android's conventional debug key.
const DEBUG_KEYSTORE: &str = ".android/debug.keystore";
const DEBUG_ALIAS: &str = "androiddebugkey";
const DEBUG_PASSWORD: &str = "android";

/// A key in a Java keystore. It has no `Debug`, so that no message can show its passwords.
pub(crate) struct Key {
    pub(crate) keystore: PathBuf,
    pub(crate) alias: String,
    store_password: String,
    key_password: String,
}

impl Key {
    /// The release key that the environment names, or else this user's debug key.
    pub(crate) fn choose(project: &Project) -> Result<Self> {
        Self::release(project, |name| env::var(name).ok())?.map_or_else(Self::debug, Ok)
    }

    fn release(project: &Project, variable: impl Fn(&str) -> Option<String>) -> Result<Option<Self>> {
        let optional = |name| variable(name).filter(|value| !value.is_empty());
        let names = ["DEFT_KEYSTORE", "DEFT_KEYSTORE_PASSWORD", "DEFT_KEY_ALIAS"];
        if names.into_iter().all(|name| optional(name).is_none()) {
            return Ok(None);
        }
        // Half a release key must not quietly give a debug-signed APK.
        let [keystore, store_password, alias] =
            names.map(|name| optional(name).with_context(|| format!("to sign with your own key, also set {name}")));
        let (keystore, store_password) = (project.path(&keystore?), store_password?);
        ensure!(keystore.is_file(), "DEFT_KEYSTORE: there is no file {}", keystore.display());
        let key_password = optional("DEFT_KEY_PASSWORD").unwrap_or_else(|| store_password.clone());
        Ok(Some(Self { keystore, alias: alias?, store_password, key_password }))
    }

    /// The key that Android Studio also uses, so that either build installs over the other.
    fn debug() -> Result<Self> {
        let keystore = env::home_dir().context("set HOME")?.join(DEBUG_KEYSTORE);
        if !keystore.exists() {
            eprintln!("Making a debug key in {}, so that each build installs over the last", keystore.display());
            keystore.parent().map(files::create_folder).transpose()?;
            java::tool("keytool")?
                .args(["-genkeypair", "-keyalg", "RSA", "-keysize", "2048", "-validity", "10950"])
                .args(["-dname", "CN=Android Debug,O=Android,C=US", "-alias", DEBUG_ALIAS])
                .args(["-storepass", DEBUG_PASSWORD, "-keypass", DEBUG_PASSWORD, "-keystore"])
                .arg(&keystore)
                .read()?;
        }
        Ok(Self {
            keystore,
            alias: DEBUG_ALIAS.into(),
            store_password: DEBUG_PASSWORD.into(),
            key_password: DEBUG_PASSWORD.into(),
        })
    }

    /// The environment in which `PackageApk.java` finds this key.
    pub(crate) fn environment(&self) -> [(&str, &OsStr); 4] {
        [
            ("DEFT_KEYSTORE", self.keystore.as_ref()),
            ("DEFT_KEYSTORE_PASSWORD", self.store_password.as_ref()),
            ("DEFT_KEY_ALIAS", self.alias.as_ref()),
            ("DEFT_KEY_PASSWORD", self.key_password.as_ref()),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn release(set: &[(&str, &str)]) -> Result<Option<Key>> {
        let root = tempfile::tempdir()?;
        let project = Project::in_folder(root.path());
        files::write(&project.path("my.jks"), "")?;
        Key::release(&project, |name| set.iter().find(|(key, _)| *key == name).map(|(_, value)| (*value).into()))
    }

    const WHOLE: [(&str, &str); 3] =
        [("DEFT_KEYSTORE", "my.jks"), ("DEFT_KEYSTORE_PASSWORD", "secret"), ("DEFT_KEY_ALIAS", "deft")];

    #[test]
    fn no_variables_mean_no_release_key() {
        assert!(release(&[]).unwrap().is_none());
    }

    #[test]
    fn the_key_password_defaults_to_the_keystores() {
        assert_eq!(release(&WHOLE).unwrap().unwrap().key_password, "secret");
    }

    #[test]
    fn half_a_release_key_is_refused_by_name() {
        for missing in 0..WHOLE.len() {
            let mut set = WHOLE.to_vec();
            let (name, _) = set.remove(missing);
            assert!(release(&set).err().unwrap().to_string().ends_with(name));
        }
    }
}
