//! Installing missing tools, saying what and why.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::files;
use crate::process::Run;

/// Finds a program on the `PATH`; an absolute path is only tested.
pub(crate) fn find(program: &str) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?).map(|folder| folder.join(program)).find(|path| path.is_file())
}

/// Finds `program`, first installing the Debian `packages` if it is missing. `why` completes
/// "Installing …".
pub(crate) fn program(program: &str, packages: &[&str], why: &str) -> Result<PathBuf> {
    if let Some(path) = find(program) {
        return Ok(path);
    }
    debian(packages, why).with_context(|| format!("{program} is needed {why}"))?;
    find(program).with_context(|| format!("{program} is still not on the PATH"))
}

/// Installs Debian packages, through `sudo` unless we are root.
pub(crate) fn debian(packages: &[&str], why: &str) -> Result<()> {
    let names = packages.join(" ");
    ensure!(find("apt-get").is_some(), "install your system's equivalent of Debian's {names}");
    eprintln!("Installing {names} with apt-get, {why}");
    let root = Command::new("id").arg("-u").read()?.trim() == "0";
    let apt_get = || {
        let mut command = Command::new(if root { "env" } else { "sudo" });
        command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300"]);
        command
    };
    // One unreachable source fails the update, though the others may hold all that we need.
    if let Err(error) = apt_get().arg("update").run() {
        eprintln!("warning: cannot update the package lists: {error:#}");
    }
    apt_get()
        .args(["install", "--yes", "--no-install-recommends"])
        .args(packages)
        .read()
        .with_context(|| format!("cannot install {names}"))?;
    Ok(())
}

/// Whether asking apt for `package` is worth a password. A machine with no package lists yet may have anything.
pub(crate) fn debian_may_have(package: &str) -> bool {
    let offered = |name| Command::new("apt-cache").args(["madison", name]).read().map(|versions| !versions.is_empty());
    offered(package).is_ok_and(|found| found || offered("apt").is_ok_and(|listed| !listed))
}

/// Installs a package of conda-forge, without what it depends on, into the new `folder`.
pub(crate) fn conda(package: &str, folder: &Path, why: &str) -> Result<()> {
    let client = ["micromamba", "mamba", "conda"].into_iter().find_map(find);
    let client = client.context("there is no micromamba, mamba or conda on the PATH")?;
    eprintln!("Installing {package} from conda-forge into {}, {why}", folder.display());
    files::make_once(folder.to_owned(), |draft| {
        // The client wants to make the folder itself.
        std::fs::remove_dir(draft)?;
        let options = ["create", "--yes", "--no-deps", "--override-channels", "--channel", "conda-forge", "--prefix"];
        Command::new(client).args(options).arg(draft).arg(package).read().map(drop)
    })
    .map(drop)
    .with_context(|| format!("cannot install {package}"))
}
