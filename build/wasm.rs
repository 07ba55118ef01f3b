//! Compiles the browser half, splits it by lazy route, and generates its JavaScript bindings.

use crate::{Outcome, chunks};
use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

const TARGET: &str = "wasm32-unknown-unknown";

pub fn build(out: &Path, pkg: &Path) -> Outcome {
    for input in ["src", "Cargo.toml", "Cargo.lock"] {
        println!("cargo::rerun-if-changed={input}");
    }
    require_target()?;
    let whole = fs::read(compile(out)?)?;
    let main = out.join("main.wasm");

    let mut options = wasm_split_cli_support::Options::new(&whole);
    options.output_dir = pkg;
    options.main_out_path = &main;
    options.main_module = "./callboard.js";
    options.link_name = chunks::LOADER;
    let split = wasm_split_cli_support::transform(options)?;
    chunks::finish(pkg, &split.split_modules, split.prefetch_map.into_iter().collect())?;

    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(&main)
        .out_name("callboard")
        .web(true)?
        .typescript(false)
        .keep_lld_exports(true)
        .demangle(false)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(pkg)?;
    Ok(())
}

fn require_target() -> Outcome {
    let printed =
        Command::new(env::var("RUSTC")?).args(["--print", "target-libdir", "--target", TARGET]).output()?;
    if Path::new(String::from_utf8(printed.stdout)?.trim()).is_dir() {
        return Ok(());
    }
    Err(format!(
        "This Rust toolchain has no {TARGET} target, which Callboard's pages need. \
         Run `rustup target add {TARGET}`, or build with scripts/run, which installs it."
    )
    .into())
}

fn compile(out: &Path) -> Outcome<PathBuf> {
    println!("cargo::rerun-if-env-changed=CALLBOARD_SMALL_WASM");
    let small = env::var("PROFILE")? == "release" || env::var_os("CALLBOARD_SMALL_WASM").is_some();
    let (profile, folder) = if small { ("browser", "browser") } else { ("dev", "debug") };
    // The outer cargo holds the lock on <target>/<profile>, and OUT_DIR is three levels below that.
    let target_dir = out.ancestors().nth(4).unwrap_or(out).join("wasm");

    let mut cargo = Command::new(env::var("CARGO")?);
    cargo
        .args(["rustc", "--lib", "--crate-type", "cdylib", "--target", TARGET, "--profile", profile])
        .args(["--no-default-features", "--features", "hydrate", "--target-dir"])
        .arg(&target_dir)
        .args(["--", "-Clink-args=--emit-relocs"]);
    let inherited =
        ["CARGO_FEATURE_", "CARGO_CFG_", "CARGO_ENCODED_RUSTFLAGS", "RUSTFLAGS", "RUSTC_WORKSPACE_"];
    for (name, _) in env::vars_os() {
        if inherited.iter().any(|prefix| name.to_string_lossy().starts_with(prefix)) {
            cargo.env_remove(name);
        }
    }
    // Hydration panics unless both halves agree on this flag.
    if env::var_os("CARGO_CFG_ERASE_COMPONENTS").is_some() {
        cargo.env("RUSTFLAGS", "--cfg erase_components");
    }
    if !cargo.status()?.success() {
        return Err("The browser half did not compile; its errors are below.".into());
    }
    Ok(target_dir.join(TARGET).join(folder).join("callboard.wasm"))
}
