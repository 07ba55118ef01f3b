mod archive;
mod flags;
mod ranks;
mod suggestions;
