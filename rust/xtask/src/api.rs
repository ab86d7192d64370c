//! Checks that a program written against the last release still compiles.
//!
//! Rustdoc describes the libraries of that commit and of the checkout as JSON. Each description is
//! flattened into promises, such as a function's signature, a trait that a type implements, or all
//! the variants of an exhaustive enum. Every promise of the release must still hold.
//!
//! `cargo-semver-checks` does much the same, but Debian has no build of it, and compiling it would
//! add minutes to every fresh machine's CI.

use std::collections::BTreeMap;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::files;
use crate::process::Run;
use crate::project::Project;

const RELEASE: &str = "15560fdb5f56330437d993f2ba07bc2be6aaee30";
/// The libraries that it had.
const PACKAGES: [&str; 8] = [
    "deft-decoder",
    "deft-engine",
    "deft-import",
    "deft-lab",
    "deft-lexicon",
    "deft-ngram",
    "deft-packs",
    "lexicon-build",
];
/// Rustdoc's JSON is unstable. If Cargo itself saw `RUSTC_BOOTSTRAP`, it would build the dependencies again.
const RUSTDOC_JSON: &str =
    "#!/bin/sh\nRUSTC_BOOTSTRAP=1 exec rustdoc -Zunstable-options --output-format=json --cap-lints=allow \"$@\"\n";
/// Traits that the compiler implements and that stable code cannot name.
const UNSTABLE_TRAITS: [&str; 3] = ["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

pub(crate) fn check(project: &Project) -> Result<()> {
    let docs = project.target.join("doc");
    let rustdoc = project.command("rustdoc".as_ref()).arg("--version").read()?;
    let released = project.cache.join(format!("api-{}", files::digest((RELEASE, PACKAGES, rustdoc))));
    let released = files::make_once(released, |draft| describe_release(project, &docs, draft))?;
    describe(project, &project.root)?;

    let (then, now) = (promises(&released)?, promises(&docs)?);
    let broken = broken(&then, &now);
    ensure!(broken.is_empty(), "programs written against {RELEASE:.7} would break:\n{}", broken.join("\n"));
    eprintln!("The {} promises of {RELEASE:.7}'s public API hold", then.len());
    Ok(())
}

fn describe_release(project: &Project, docs: &Path, into: &Path) -> Result<()> {
    let git = || project.command("git".as_ref());
    if git().args(["cat-file", "-e", RELEASE]).read().is_err() {
        git().args(["fetch", "--quiet", "origin", RELEASE]).run().context("this clone lacks the released commit")?;
    }
    let source = tempfile::tempdir()?;
    let archive = source.path().join("source.tar");
    git().args(["archive", "--output"]).arg(&archive).arg(RELEASE).run()?;
    Command::new("tar").arg("-xf").arg(&archive).current_dir(&source).run()?;
    // Under its own version, Cargo never takes what it builds of the release for the checkout's.
    let manifest = source.path().join("Cargo.toml");
    files::write(&manifest, files::read_text(&manifest)?.replacen("\nversion = \"", "\nversion = \"0.0.0-", 1))?;
    describe(project, source.path())?;
    for file in PACKAGES.map(json_name) {
        files::copy(&docs.join(&file), &into.join(&file))?;
        std::fs::remove_file(docs.join(&file))?;
    }
    Ok(())
}

/// Has rustdoc write its JSON into `target/doc`.
fn describe(project: &Project, workspace: &Path) -> Result<()> {
    let rustdoc = project.target.join("rustdoc-json");
    files::write(&rustdoc, RUSTDOC_JSON)?;
    std::fs::set_permissions(&rustdoc, PermissionsExt::from_mode(0o755))?;
    let mut cargo = project.cargo();
    cargo.current_dir(workspace).env("RUSTDOC", rustdoc);
    cargo.args(["doc", "--quiet", "--no-deps", "--lib", "--target-dir"]).arg(&project.target);
    cargo.args(PACKAGES.map(|package| format!("--package={package}"))).run()
}

fn json_name(package: &str) -> String {
    format!("{}.json", package.replace('-', "_"))
}

/// What is promised, by the public path of what promises it.
type Promises = BTreeMap<String, Value>;

fn promises(folder: &Path) -> Result<Promises> {
    let mut promises = Promises::new();
    for path in PACKAGES.map(|package| folder.join(json_name(package))) {
        let docs = serde_json::from_slice(&files::read(&path)?).with_context(|| path.display().to_string())?;
        promises.extend(Library::promises(&docs));
    }
    ensure!(promises.len() > PACKAGES.len(), "rustdoc's JSON in {} has a form that is not known", folder.display());
    Ok(promises)
}

fn broken(then: &Promises, now: &Promises) -> Vec<String> {
    let fault = |(path, promise)| match now.get(path) {
        None => Some(format!("  {path} is gone")),
        Some(kept) => (kept != promise).then(|| format!("  {path} has changed\n    from {promise}\n    to   {kept}")),
    };
    then.iter().filter_map(fault).collect()
}

/// Walks one crate's description.
struct Library<'a> {
    index: &'a Value,
    promises: Promises,
}

impl<'a> Library<'a> {
    fn promises(docs: &'a Value) -> Promises {
        let mut library = Self { index: &docs["index"], promises: Promises::new() };
        let root = library.item(&docs["root"]);
        library.visit(name(root), root);
        library.promises
    }

    fn item(&self, id: &Value) -> &'a Value {
        &self.index[id.to_string()]
    }

    /// The items of a list of ids. A private field of a tuple is null.
    fn items(&self, ids: &Value) -> Vec<&'a Value> {
        ids.as_array().into_iter().flatten().map(|id| self.item(id)).collect()
    }

    fn visit_all(&mut self, parent: &str, items: &[&'a Value]) {
        for item in items {
            let import = &item["inner"]["use"];
            if import.is_null() {
                self.visit(&format!("{parent}::{}", name(item)), item);
            } else if import["is_glob"] == true {
                self.visit_all(parent, &self.items(&self.item(&import["id"])["inner"]["module"]["items"]));
            } else {
                self.visit(&format!("{parent}::{}", name(import)), self.item(&import["id"]));
            }
        }
    }

    fn visit(&mut self, path: &str, item: &'a Value) {
        let Some((kind, inner)) = item["inner"].as_object().and_then(|inner| inner.iter().next()) else { return };
        let promise = match kind.as_str() {
            "module" | "trait" => {
                self.visit_all(path, &self.items(&inner["items"]));
                json!(kind)
            }
            "struct" | "enum" | "variant" => {
                self.visit_members(path, item, inner);
                self.items(&inner["impls"])
                    .into_iter()
                    .for_each(|block| self.visit_impl(path, &block["inner"]["impl"]));
                json!([kind, plain(&inner["generics"])])
            }
            "function" => {
                let inputs = inner["sig"]["inputs"].as_array().into_iter().flatten();
                let inputs: Value = inputs.map(|input| plain(&input[1])).collect();
                if inner["header"]["is_const"] == true {
                    self.promises.insert(format!("{path} as const"), Value::Null);
                }
                json!([inputs, plain(&inner["sig"]["output"]), plain(&inner["generics"]), inner["header"]["is_unsafe"]])
            }
            "constant" | "static" | "assoc_const" => plain(&inner["type"]),
            _ => plain(inner),
        };
        self.promises.insert(path.into(), promise);
    }

    /// Fields or variants. If callers can name them all, there must never be another.
    fn visit_members(&mut self, path: &str, item: &Value, inner: &Value) {
        let shape = &inner["kind"];
        let lists = [&inner["variants"], &shape["plain"]["fields"], &shape["struct"]["fields"], &shape["tuple"]];
        let members: Vec<_> = lists.into_iter().flat_map(|ids| self.items(ids)).collect();
        self.visit_all(path, &members);
        let hidden = [&inner["has_stripped_variants"], &shape["plain"]["has_stripped_fields"]];
        let open = hidden.contains(&&json!(true)) || members.iter().any(|member| member.is_null());
        if !open && !item["attrs"].to_string().contains("non_exhaustive") {
            let mut names: Vec<_> = members.into_iter().map(name).collect();
            // The order of variants gives their numbers; that of named fields means nothing.
            if inner["variants"].is_null() {
                names.sort_unstable();
            }
            self.promises.insert(format!("{path} as an exhaustive list"), json!(names));
        }
    }

    fn visit_impl(&mut self, path: &str, block: &Value) {
        let implemented = plain(&block["trait"]);
        if implemented.is_null() {
            self.visit_all(path, &self.items(&block["items"]));
        } else if block["blanket_impl"].is_null()
            && block["is_negative"] != true
            && !UNSTABLE_TRAITS.iter().any(|unstable| implemented["path"] == *unstable)
        {
            self.promises.insert(format!("{path} as an implementer of {implemented}"), Value::Null);
        }
    }
}

fn name(item: &Value) -> &str {
    item["name"].as_str().unwrap_or_default()
}

/// A type without what callers cannot see: rustdoc's ids, and the modules that its names were reached by.
fn plain(value: &Value) -> Value {
    match value {
        Value::Array(items) => items.iter().map(plain).collect(),
        Value::Object(fields) => {
            let shown = fields.iter().filter(|(key, value)| *key != "id" && !value.is_null());
            let field = |(key, value): (&String, &Value)| match value.as_str() {
                Some(path) if key == "path" => (key.clone(), json!(path.rsplit("::").next())),
                _ => (key.clone(), plain(value)),
            };
            Value::Object(shown.map(field).collect())
        }
        other => other.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RELEASED: &str = "
        pub struct Point { pub x: f32 }
        #[non_exhaustive] pub struct Options { pub fast: bool }
        pub enum Side { Left }
        #[derive(Clone)] pub struct Engine(u8);
        impl Engine { pub fn run(&self, at: Point) {} }";

    fn promises_of(source: &str) -> Promises {
        let folder = tempfile::tempdir().unwrap();
        files::write(&folder.path().join("a.rs"), source).unwrap();
        let mut rustdoc = Command::new("rustdoc");
        rustdoc.current_dir(&folder).env("RUSTC_BOOTSTRAP", "1");
        rustdoc.args(["--edition=2024", "-Zunstable-options", "--output-format=json", "a.rs"]).read().unwrap();
        Library::promises(&serde_json::from_slice(&files::read(&folder.path().join("doc/a.json")).unwrap()).unwrap())
    }

    #[test]
    fn moving_renaming_parameters_and_adding_break_nothing() {
        let changed = RELEASED.replace("at:", "place:").replace("fast: bool", "fast: bool, pub slow: bool");
        let moved = format!("mod inner {{ {changed} }} pub use inner::*; pub fn more() {{}}");
        assert_eq!(broken(&promises_of(RELEASED), &promises_of(&moved)), [""; 0]);
    }

    #[test]
    fn each_kind_of_break_is_found() {
        let released = promises_of(RELEASED);
        for (old, new, fault) in [
            ("x: f32", "x: f64", "a::Point::x has changed"),
            ("x: f32", "x: f32, y: f32", "a::Point as an exhaustive list is gone"),
            ("Left", "Left, Right", "a::Side as an exhaustive list has changed"),
            ("&self", "&mut self", "a::Engine::run has changed"),
            ("pub fn", "fn", "a::Engine::run is gone"),
            ("#[derive(Clone)]", "", "Clone"),
            ("Engine(u8)", "Engine(std::rc::Rc<u8>)", "Send"),
        ] {
            let faults = broken(&released, &promises_of(&RELEASED.replace(old, new))).concat();
            assert!(faults.contains(fault), "{new}: {faults}");
        }
    }
}
