//! Gathers everything a browser downloads into the server binary.

#[cfg(feature = "ssr")]
#[path = "build/assets.rs"]
mod assets;
#[cfg(feature = "bundle")]
#[path = "build/chunks.rs"]
mod chunks;
#[cfg(feature = "bundle")]
#[path = "build/wasm.rs"]
mod wasm;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

fn main() {
    if let Err(error) = build() {
        println!("cargo::error={error}");
    }
}

fn build() -> Outcome {
    println!("cargo::rerun-if-changed=migrations");
    #[cfg(feature = "ssr")]
    {
        let out = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
        let pkg = assets::empty_folder(out.join("pkg"))?;
        #[cfg(feature = "bundle")]
        wasm::build(&out, &pkg)?;
        assets::embed(&out, &pkg)?;
    }
    Ok(())
}
