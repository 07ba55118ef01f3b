//! Compresses the styles, the wasm and `public/`, and writes the table that the server includes.

use crate::Outcome;
use sha2::{Digest, Sha256};
use std::{
    env,
    fmt::Write as _,
    fs,
    io::Write as _,
    path::{Path, PathBuf},
};

pub fn empty_folder(path: PathBuf) -> Outcome<PathBuf> {
    if path.exists() {
        fs::remove_dir_all(&path)?;
    }
    fs::create_dir_all(&path)?;
    Ok(path)
}

pub fn embed(out: &Path, pkg: &Path) -> Outcome {
    println!("cargo::rerun-if-changed=style");
    println!("cargo::rerun-if-changed=public");
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let styles: Vec<u8> = files_in(&root.join("style"))?.into_iter().flat_map(|(_, css)| css).collect();
    fs::write(pkg.join("callboard.css"), styles)?;

    let hashed = files_in(pkg)?;
    let digest =
        hashed.iter().fold(Sha256::new(), |sum, (name, bytes)| sum.chain_update(name).chain_update(bytes));
    let hash: String = digest.finalize()[..6].iter().map(|byte| format!("{byte:02x}")).collect();
    let hashed = hashed.into_iter().map(|(name, bytes)| (format!("pkg/{hash}/{name}"), bytes));

    let store = empty_folder(out.join("assets"))?;
    let mut table = format!("pub const PKG_DIR: &str = \"pkg/{hash}\";\nstatic ASSETS: &[Asset] = &[\n");
    for (index, (path, plain)) in hashed.chain(files_in(&root.join("public"))?).enumerate() {
        write!(table, "Asset {{ path: {:?}, ", format!("/{path}"))?;
        for (encoding, bytes) in [("brotli", brotli(&plain)?), ("gzip", gzip(&plain)?), ("plain", plain)] {
            let file = store.join(format!("{index}.{encoding}"));
            fs::write(&file, bytes)?;
            write!(table, "{encoding}: include_bytes!({file:?}), ")?;
        }
        table.push_str("},\n");
    }
    Ok(fs::write(out.join("assets.rs"), table + "];\n")?)
}

/// Every file below `folder` with its relative path, in name order.
fn files_in(folder: &Path) -> Outcome<Vec<(String, Vec<u8>)>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.path().is_dir() {
            files.extend(
                files_in(&entry.path())?.into_iter().map(|(path, bytes)| (format!("{name}/{path}"), bytes)),
            );
        } else {
            files.push((name, fs::read(entry.path())?));
        }
    }
    files.sort();
    Ok(files)
}

/// Unoptimised wasm is tens of megabytes, and not worth the minutes that the best compression takes.
fn worth_the_wait() -> bool {
    env::var("PROFILE").is_ok_and(|profile| profile == "release")
        || env::var_os("CALLBOARD_SMALL_WASM").is_some()
}

fn brotli(plain: &[u8]) -> Outcome<Vec<u8>> {
    let quality = if worth_the_wait() { 11 } else { 0 };
    let mut packed = Vec::new();
    brotli::BrotliCompress(
        &mut &*plain,
        &mut packed,
        &brotli::enc::BrotliEncoderParams { quality, ..Default::default() },
    )?;
    Ok(packed)
}

fn gzip(plain: &[u8]) -> Outcome<Vec<u8>> {
    let level = flate2::Compression::new(if worth_the_wait() { 9 } else { 1 });
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), level);
    encoder.write_all(plain)?;
    Ok(encoder.finish()?)
}
