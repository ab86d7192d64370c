//! The native library for Android, linked with the NDK if there is one and else without.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::process::Run;
use crate::project::Project;
use crate::{files, install, java};

/// Debian's compiler and Cargo, and a file of the standard library's source that goes with them.
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_STD_SOURCE: &str = "lib/rustlib/src/rust/library/Cargo.toml";

/// A processor that Deft is built for. 32-bit ARM is missing because `unwinding` cannot unwind there.
#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum Abi {
    #[value(name = "arm64-v8a", alias = "arm64")]
    Arm64,
    #[value(name = "x86_64")]
    X86_64,
}

impl Abi {
    /// Android's name for it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Arm64 => "arm64-v8a",
            Self::X86_64 => "x86_64",
        }
    }

    /// Rust's and clang's name for it.
    fn target(self) -> &'static str {
        match self {
            Self::Arm64 => "aarch64-linux-android",
            Self::X86_64 => "x86_64-linux-android",
        }
    }
}

/// What Gradle's `cargoAndroid` task asks for.
#[derive(clap::Args)]
pub(crate) struct Request {
    #[arg(long)]
    abi: Abi,
    /// Where to put the library
    #[arg(long)]
    output: PathBuf,
    /// The NDK to link with
    #[arg(long, required_unless_present = "system_libraries")]
    ndk: Option<PathBuf>,
    /// Without an NDK: unidbg's jar, which holds Android 6's system libraries
    #[arg(long)]
    system_libraries: Option<PathBuf>,
}

/// Builds the library. Cargo decides what is out of date.
pub(crate) fn build(project: &Project, request: &Request) -> Result<()> {
    let target = request.abi.target();
    let clang_target = format!("{target}{}", project.property("deft.minSdk")?);
    // A folder of its own: two compilers in one would keep undoing each other's work.
    let folder = project.target.join("cross");
    let mut cargo = cross_cargo(project, target)?;
    cargo.args(["rustc", "--locked", "--release", "--package", "deft-jni", "--target", target]);
    cargo.arg("--target-dir").arg(&folder).env("CARGO_PROFILE_RELEASE_STRIP", "symbols");
    let linker = match (&request.ndk, &request.system_libraries) {
        (Some(ndk), _) => ndk_linker(ndk, &clang_target)?,
        (None, jar) => {
            cargo.args(["--features", "unwinder"]);
            stub_linker(project, jar.as_deref().context("there is nothing to link against")?, &clang_target)?
        }
    };
    cargo.env(format!("CARGO_TARGET_{}_LINKER", target.to_uppercase().replace('-', "_")), linker);
    // Phones with 16 KB pages cannot load a library that is aligned to 4 KB.
    cargo.args(["--", "-Clink-arg=-Wl,-z,max-page-size=16384"]).run()?;
    files::copy(&folder.join(target).join("release/libdeft_jni.so"), &request.output).map(drop)
}

/// Installs what [`build`] will need.
pub(crate) fn install_tools(project: &Project, abi: Abi, has_ndk: bool) -> Result<()> {
    if !has_ndk {
        clang()?;
        llvm_tool("llvm-ifs")?;
    }
    cross_cargo(project, abi.target()).map(drop)
}

/// A Cargo that has the standard library of `target`: rustup's prebuilt one where the target can be added,
/// or else Debian's, which builds it from source.
pub(crate) fn cross_cargo(project: &Project, target: &str) -> Result<Command> {
    let has = |rustc: &str, file: &str| {
        let sysroot = Command::new(rustc).args(["--print", "sysroot"]).read();
        sysroot.is_ok_and(|sysroot| Path::new(sysroot.trim()).join(file).exists())
    };
    if has("rustc", &format!("lib/rustlib/{target}")) {
        return Ok(project.cargo());
    }
    if !has(DEBIAN_RUSTC, DEBIAN_STD_SOURCE) {
        eprintln!("Adding rustup's {target} target");
        match Command::new("rustup").args(["target", "add", target]).read() {
            Ok(_) => return Ok(project.cargo()),
            Err(error) => eprintln!("That did not work: {error:#}"),
        }
        let why = &format!("to build Rust's standard library for {target} from source");
        install::debian(&["rustc-web", "cargo-web", "rust-web-src"], why)?;
    }
    let mut cargo = project.command(DEBIAN_CARGO.as_ref());
    cargo.env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1").arg("-Zbuild-std=std,panic_unwind");
    Ok(cargo)
}

/// One of LLVM's binary tools.
pub(crate) fn llvm_tool(name: &str) -> Result<PathBuf> {
    install::program(&format!("{name}-19"), &["llvm-19"], "to read Android's system libraries and our own")
}

fn clang() -> Result<PathBuf> {
    install::program("ld.lld-19", &["lld-19"], "to link for Android")?;
    install::program("clang-19", &["clang-19"], "to link for Android")
}

fn ndk_linker(ndk: &Path, clang_target: &str) -> Result<PathBuf> {
    let name = format!("{clang_target}-clang{}", if cfg!(windows) { ".cmd" } else { "" });
    let hosts = files::children(&ndk.join("toolchains/llvm/prebuilt"));
    let linker = hosts.iter().map(|host| host.join("bin").join(&name)).find(|linker| linker.is_file());
    linker.with_context(|| format!("the NDK in {} has no {name}", ndk.display()))
}

/// Makes a script that links against stubs of the system libraries in `jar`, and returns its path.
fn stub_linker(project: &Project, jar: &Path, clang_target: &str) -> Result<PathBuf> {
    // Debian's rustc tells a linker's kind by the end of its name, and crashes on any other.
    const SCRIPT: &str = "android-clang";
    const LIBRARIES: [&str; 4] = ["libc.so", "libm.so", "libdl.so", "liblog.so"];
    /// Where the jar keeps arm64's libraries. A stub holds only names, so they serve x86_64 too.
    const IN_JAR: &str = "android/sdk23/lib64";

    // -Bsymbolic binds calls to our own unwinder even where the system exports another.
    let script = format!(
        "#!/bin/sh\nexec '{}' --target={clang_target} -nostartfiles -fuse-ld=lld -L\"$(dirname \"$0\")\" \
         -Wl,--no-undefined -Wl,-Bsymbolic \"$@\"\n",
        clang()?.display(),
    );
    let folder = project.cache.join("linkers").join(files::digest((&script, jar.file_name())));
    let folder = files::make_once(folder, |out| {
        let scratch = tempfile::tempdir()?;
        java::unpack(project, jar, IN_JAR, scratch.path())?;
        // lld rejects the originals, and empty stubs would leave the library needing nothing.
        for library in LIBRARIES {
            let names = scratch.path().join("names.ifs");
            Command::new(llvm_tool("llvm-ifs")?)
                .args(["--input-format=ELF", "--strip-undefined", "--strip-needed", "--strip-ifs-target"])
                .arg(format!("--output-ifs={}", names.display()))
                .arg(scratch.path().join(IN_JAR).join(library))
                .run()?;
            Command::new(llvm_tool("llvm-ifs")?)
                .args(["--input-format=IFS", &format!("--target={clang_target}")])
                .arg(format!("--output-elf={}", out.join(library).display()))
                .arg(names)
                .run()?;
        }
        // The standard library asks for this; the `unwinding` crate does its work.
        files::write(&out.join("libunwind.a"), "!<arch>\n")?;
        files::write(&out.join(SCRIPT), script)?;
        Command::new("chmod").arg("+x").arg(out.join(SCRIPT)).run()
    })?;
    Ok(folder.join(SCRIPT))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_ndk_links_with_its_clang_for_the_level() {
        let ndk = tempfile::tempdir().unwrap();
        let clang = ndk.path().join("toolchains/llvm/prebuilt/linux-x86_64/bin/aarch64-linux-android26-clang");
        files::write(&clang, "").unwrap();
        assert_eq!(ndk_linker(ndk.path(), "aarch64-linux-android26").unwrap(), clang);
        let error = ndk_linker(ndk.path(), "x86_64-linux-android26").unwrap_err();
        assert!(error.to_string().ends_with("has no x86_64-linux-android26-clang"));
    }
}
