//! Makes any screenshot dark text on white. Tesseract picks one threshold for a whole picture, which loses
//! grey text in dark mode and white text on coloured bars.

use crate::schedule::reader::{Unreadable, refuse};
use image::{GrayImage, ImageReader};
use std::io::Cursor;

const MOST_PIXELS: u64 = 16_000_000;
/// Pictures are enlarged below this width, where letters are too small to read well.
const NARROW: u32 = 1000;
/// Shades this close are the same, give or take JPEG's noise.
const NOISE: u8 = 12;

pub fn is_picture(bytes: &[u8]) -> bool {
    let webp = bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"WEBP");
    webp || bytes.starts_with(b"\x89PNG\r\n\x1a\n") || bytes.starts_with(b"\xff\xd8\xff")
}

/// Reads only the header.
pub fn check_size(bytes: &[u8]) -> Result<(), Unreadable> {
    let (width, height) = reader(bytes)?.into_dimensions().map_err(|_| damaged())?;
    if u64::from(width) * u64::from(height) > MOST_PIXELS {
        let limit = MOST_PIXELS / 1_000_000;
        return refuse(format!("This picture is too large. The limit is {limit} million pixels; crop it."));
    }
    Ok(())
}

/// A PGM file.
pub fn prepare(bytes: &[u8]) -> Result<Vec<u8>, Unreadable> {
    let mut page = grey(bytes)?;
    let width = page.width() as usize;
    page.chunks_exact_mut(width.max(1)).for_each(whiten);
    if page.width() < NARROW && page.len() as u64 * 4 <= MOST_PIXELS {
        page = doubled(&page);
    }
    Ok([format!("P5 {} {} 255\n", page.width(), page.height()).as_bytes(), &page].concat())
}

fn reader(bytes: &[u8]) -> Result<ImageReader<Cursor<&[u8]>>, Unreadable> {
    ImageReader::new(Cursor::new(bytes)).with_guessed_format().map_err(|_| damaged())
}

pub fn damaged() -> Unreadable {
    Unreadable::Refused("This picture is damaged. Take the screenshot again.".into())
}

/// What is transparent becomes white.
fn grey(bytes: &[u8]) -> Result<GrayImage, Unreadable> {
    let picture = reader(bytes)?.decode().map_err(|_| damaged())?.into_rgba8();
    let shade = |&[red, green, blue, alpha]: &[u8; 4]| {
        let light = (3 * u32::from(red) + 6 * u32::from(green) + u32::from(blue)) / 10;
        255 - ((255 - light) * u32::from(alpha) / 255) as u8
    };
    let shades = picture.as_chunks::<4>().0.iter().map(shade).collect();
    GrayImage::from_raw(picture.width(), picture.height(), shades).ok_or_else(damaged)
}

/// A stretch of one shade that is longer than any stroke is background. Ink is what differs from it.
fn whiten(row: &mut [u8]) {
    let longest_stroke = (row.len() / 12).clamp(40, 120);
    let (mut stretches, mut start) = (vec![], 0);
    for at in 1..=row.len() {
        if at == row.len() || row[at].abs_diff(row[start]) > NOISE {
            if at - start > longest_stroke {
                stretches.push((start, row[start.midpoint(at)]));
            }
            start = at;
        }
    }
    let mut background = stretches.first().map_or(row[0], |&(_, shade)| shade);
    let mut stretches = stretches.into_iter().peekable();
    for (at, pixel) in row.iter_mut().enumerate() {
        background = stretches.next_if(|&(start, _)| start == at).map_or(background, |(_, shade)| shade);
        let ink = pixel.abs_diff(background).saturating_sub(2 * NOISE);
        *pixel = 255 - ink.saturating_add(ink / 4);
    }
}

fn doubled(page: &GrayImage) -> GrayImage {
    image::imageops::resize(
        page,
        2 * page.width(),
        2 * page.height(),
        image::imageops::FilterType::CatmullRom,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_comes_out_dark_on_white_whatever_its_background() {
        for (background, text) in [(255, 30), (0, 150), (80, 255)] {
            let mut row = [background; 200];
            row[100..104].fill(text);
            whiten(&mut row);
            assert!(row[100..104].iter().all(|&shade| shade < 128));
            assert_eq!(row.iter().filter(|&&shade| shade == 255).count(), 196);
        }
    }
}
