//! Makes the splitter's output quick to download.
//!
//! It writes a chunk for every set of areas that share some code: hundreds, most of them tiny. Those, and all that
//! the board needs, go into one file, which compresses far better and takes one request.

use crate::Outcome;
use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

pub const LOADER: &str = "./__wasm_split.______________________.js";
const PACK: &str = "common";
const TINY: usize = 2000;

/// `needs` lists, for each lazy function, the chunks that it loads.
pub fn finish(pkg: &Path, files: &[PathBuf], needs: BTreeMap<String, Vec<String>>) -> Outcome {
    let board =
        needs.iter().find(|(name, _)| name.starts_with("board_pages")).ok_or("The board has no chunk.")?.1;
    let (mut pack, mut packed) = (Vec::new(), BTreeMap::new());
    for file in files {
        let (module, name) = (
            without_names(&fs::read(file)?)?,
            file.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
        );
        if name.starts_with("chunk_") && (module.len() < TINY || board.contains(&name)) {
            packed.insert(name, [pack.len(), pack.len() + module.len()]);
            pack.extend(module);
            fs::remove_file(file)?;
        } else {
            fs::write(file, module)?;
        }
    }
    fs::write(pkg.join(format!("{PACK}.wasm")), pack)?;

    let unpacker = include_str!("unpack.js").replace("\"{packed}\"", &format!("{packed:?}"));
    fs::write(pkg.join(LOADER), unpacker + &fs::read_to_string(pkg.join(LOADER))?)?;

    let files_of = |chunks: Vec<String>| {
        chunks
            .into_iter()
            .filter(|chunk| !packed.contains_key(chunk))
            .chain([PACK.into()])
            .collect::<Vec<_>>()
    };
    let manifest: BTreeMap<_, _> = needs.into_iter().map(|(name, chunks)| (name, files_of(chunks))).collect();
    Ok(fs::write(pkg.join("__wasm_split_manifest.json"), format!("{manifest:?}"))?)
}

/// The splitter keeps each function's name, and those are half of a chunk.
fn without_names(module: &[u8]) -> Outcome<Vec<u8>> {
    let mut stripped = wasm_encoder::Module::new();
    for payload in wasmparser::Parser::new(0).parse_all(module) {
        if let Some((id @ 1.., range)) = payload?.as_section() {
            stripped.section(&wasm_encoder::RawSection {
                id,
                data: &module[range.start as usize..range.end as usize],
            });
        }
    }
    Ok(stripped.finish())
}
