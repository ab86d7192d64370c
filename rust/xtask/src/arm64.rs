//! The native library for phones, built without the NDK.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::process::Run;
use crate::project::Project;
use crate::step::digest;
use crate::{files, install, java, maven};

const TARGET: &str = "aarch64-linux-android";

/// Debian's compiler and Cargo, and a file of the standard library's source that goes with them.
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_STD_SOURCE: &str = "lib/rustlib/src/rust/library/Cargo.toml";

/// Builds the library and returns its path. Cargo decides what is out of date.
pub(crate) fn library(project: &Project) -> Result<PathBuf> {
    let linker = linker(project)?;
    // A folder of its own: two compilers in one would keep undoing each other's work.
    let folder = project.target.join("arm64");
    eprintln!("Building the arm64 library (some minutes the first time)");
    cross_cargo(project)?
        .args(["build", "--release", "--package", "deft-jni", "--features", "unwinder"])
        .args(["--target", TARGET, "--target-dir"])
        .arg(&folder)
        .env("CARGO_TARGET_AARCH64_LINUX_ANDROID_LINKER", linker)
        .env("CARGO_PROFILE_RELEASE_STRIP", "symbols")
        .run()?;
    Ok(folder.join(TARGET).join("release/libdeft_jni.so"))
}

/// A Cargo that has Android's standard library: rustup's where the target can be added, or else
/// Debian's, which builds it from source.
fn cross_cargo(project: &Project) -> Result<Command> {
    let has = |rustc: &str, file: &str| {
        let sysroot = Command::new(rustc).args(["--print", "sysroot"]).read();
        sysroot.is_ok_and(|sysroot| Path::new(sysroot.trim()).join(file).exists())
    };
    if has("rustc", &format!("lib/rustlib/{TARGET}")) {
        return Ok(project.cargo());
    }
    if !has(DEBIAN_RUSTC, DEBIAN_STD_SOURCE) {
        eprintln!("Adding rustup's {TARGET} target, to compile for phones");
        match Command::new("rustup").args(["target", "add", TARGET]).read() {
            Ok(_) => return Ok(project.cargo()),
            Err(error) => eprintln!("That did not work: {error:#}"),
        }
        let why = "to build Rust's standard library for Android from source";
        install::debian(&["rustc-web", "cargo-web", "rust-web-src"], why)?;
    }
    let mut cargo = project.cargo_at(DEBIAN_CARGO.as_ref());
    cargo.env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1").arg("-Zbuild-std=std,panic_unwind");
    Ok(cargo)
}

/// One of LLVM's binary tools.
pub(crate) fn llvm_tool(name: &str) -> Result<PathBuf> {
    install::program(&format!("{name}-19"), &["llvm-19"], "to read Android's system libraries and our own")
}

/// Makes a script that links against stubs of Android's system libraries, and returns its path.
fn linker(project: &Project) -> Result<PathBuf> {
    // Debian's rustc tells a linker's kind by the end of its name, and crashes on any other.
    const SCRIPT: &str = "android-clang";
    const LIBRARIES: [&str; 4] = ["libc.so", "libm.so", "libdl.so", "liblog.so"];
    /// Where the emulator's jar keeps Android 6's libraries.
    const IN_JAR: &str = "android/sdk23/lib64";

    let clang = install::program("clang-19", &["clang-19"], "to link for Android")?;
    install::program("ld.lld-19", &["lld-19"], "to link for Android")?;
    let emulator = maven::artifact(project, "apk-checks")?;
    // -Bsymbolic binds calls to our own unwinder even where the system exports another.
    let script = format!(
        "#!/bin/sh\nexec '{}' --target={TARGET}{} -nostartfiles -fuse-ld=lld -L\"$(dirname \"$0\")\" \
         -Wl,--no-undefined -Wl,-Bsymbolic -Wl,-z,max-page-size=16384 \"$@\"\n",
        clang.display(),
        project.property("deft.minSdk")?
    );
    let folder = project.cache.join("linkers").join(digest((&script, &emulator)));
    let folder = files::make_once(folder, |out| {
        let originals = java::unpack(project, &emulator, &[IN_JAR])?.join(IN_JAR);
        // lld rejects the originals, and empty stubs would leave the library needing nothing.
        for library in LIBRARIES {
            Command::new(llvm_tool("llvm-ifs")?)
                .args(["--input-format=ELF", "--strip-undefined", "--strip-needed"])
                .arg(format!("--output-elf={}", out.join(library).display()))
                .arg(originals.join(library))
                .run()?;
        }
        // The standard library asks for this; the `unwinding` crate does its work.
        files::write(&out.join("libunwind.a"), "!<arch>\n")?;
        files::write(&out.join(SCRIPT), script)?;
        Ok(fs::set_permissions(out.join(SCRIPT), fs::Permissions::from_mode(0o755))?)
    })?;
    Ok(folder.join(SCRIPT))
}
