//! A profile in a folder, driven as the Android shell drives it.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use deft_engine::profile::{Failure, Profile};
use serde_json::{Value, json};
use tempfile::TempDir;

pub(crate) struct Phone {
    pub(crate) profile: Profile,
    pub(crate) now_s: u64,
    folder: TempDir,
}

impl Phone {
    pub(crate) fn new() -> Self {
        Self::start(tempfile::tempdir().unwrap())
    }

    /// Starts on whatever `folder` holds, and unlocks.
    pub(crate) fn start(folder: TempDir) -> Self {
        let mut phone = Self::locked(folder, &["en"]);
        phone.unlock();
        phone
    }

    pub(crate) fn locked(folder: TempDir, locales: &[&str]) -> Self {
        let mut profile = Profile::new(&folder.path().join("device"));
        for code in deft_packs::CODES {
            let file = File::open(shipped(code)).unwrap();
            let len = file.metadata().unwrap().len();
            profile.add_shipped(code, file, 0, len);
        }
        let mut phone = Self { profile, now_s: 1_800_000_000, folder };
        phone.ask(json!({ "do": "load", "locales": locales }));
        phone
    }

    pub(crate) fn unlock(&mut self) {
        self.ask(json!({ "do": "load", "private": self.path("private"), "locales": [] }));
    }

    /// Ends the process without warning, and starts it again.
    pub(crate) fn restart(self) -> Self {
        Self::start(self.into_folder())
    }

    pub(crate) fn into_folder(self) -> TempDir {
        self.folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn import(&mut self, request: Value, file: &[u8]) -> Result<Value, Failure> {
        let request = serde_json::from_value(request).unwrap();
        self.profile.answer(request, file, self.now_s).map(|answer| json!(answer))
    }

    pub(crate) fn ask(&mut self, request: Value) -> Value {
        self.import(request, &[]).unwrap()
    }

    /// The failure of a request, having checked that nothing changed in memory or on the disk.
    pub(crate) fn refusal(&mut self, request: Value, file: &[u8]) -> Failure {
        let everything = |phone: &Self| {
            let data = phone.profile.data().clone();
            (phone.state(), data, files(phone.folder.path()))
        };
        let before = everything(self);
        let failure = self.import(request, file).unwrap_err();
        assert!(before == everything(self), "changed by: {failure}");
        failure
    }

    pub(crate) fn set(&mut self, key: &str, value: impl Into<Value>) {
        self.ask(json!({ "do": "set", "key": key, "value": value.into() }));
    }

    pub(crate) fn add_word(&mut self, word: &str) {
        self.ask(json!({ "do": "add_word", "word": word }));
    }

    pub(crate) fn words(&mut self) -> Value {
        self.ask(json!({ "do": "words" }))["words"].take()
    }

    pub(crate) fn state(&self) -> Value {
        json!(self.profile.overview())
    }

    pub(crate) fn problems(&self) -> String {
        self.state()["problems"].to_string()
    }

    /// The names of the packs that the keyboard types with.
    pub(crate) fn typing(&self) -> Vec<String> {
        let packs = self.profile.packs();
        packs.iter().map(|pack| pack.info().name.clone()).collect()
    }

    /// Whether any stored file holds `text`.
    pub(crate) fn stores(&self, text: &str) -> bool {
        let holds = |bytes: &Vec<u8>| String::from_utf8_lossy(bytes).contains(text);
        files(self.folder.path()).values().any(holds)
    }
}

pub(crate) fn shipped(code: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../packs/{code}.pack"))
}

/// Every file below `folder`.
pub(crate) fn files(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut all = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|e| e.unwrap().path()) {
        if path.is_dir() {
            all.extend(files(&path));
        } else {
            all.insert(path.clone(), fs::read(path).unwrap());
        }
    }
    all
}

/// A file with a correct checksum, made as docs/user-data.md describes.
pub(crate) fn sealed(label: &str, body: &[u8]) -> Vec<u8> {
    let checksum = crc32fast::hash(&[label.as_bytes(), body].concat());
    [format!("{label} {checksum:08x}\n").as_bytes(), body].concat()
}
