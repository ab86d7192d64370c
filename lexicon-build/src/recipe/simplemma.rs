//! simplemma's tables of word forms, which give lemmas and may stand in for a spelling dictionary.

use anyhow::{Context, Result};

use super::packages::Packages;

/// The format's name, and a flag that says the text is not reversed.
const MAGIC: &[u8] = b"SMFC1\0";

/// Values of the byte that says how many bytes of a form to trim to get its lemma.
const SAME_LEMMA: u8 = 254;
const WHOLE_LEMMA: u8 = 255;

/// Visits each form with its lemma.
pub(super) fn read(packages: &mut Packages, code: &str, mut visit: impl FnMut(&str, &str)) -> Result<()> {
    let packed = packages.read("simplemma", &format!("simplemma/strategies/dictionaries/data/{code}.plzma"))?;
    let mut table = Vec::new();
    lzma_rs::xz_decompress(&mut packed.as_slice(), &mut table)?;
    records(&table, &mut visit).context("simplemma's table is not in the expected format")
}

/// Each record shares the start of the form before it.
fn records(table: &[u8], visit: &mut impl FnMut(&str, &str)) -> Option<()> {
    let rest = &mut table.strip_prefix(MAGIC)?;
    let (mut form, mut lemma) = (Vec::new(), Vec::new());
    for _ in 0..number(rest)? {
        form.truncate(number(rest)?);
        form.extend(text(rest)?);
        match *rest.split_off_first()? {
            SAME_LEMMA => {}
            WHOLE_LEMMA => lemma = text(rest)?.to_vec(),
            trim => lemma = [&form[..form.len().checked_sub(trim.into())?], text(rest)?].concat(),
        }
        visit(str::from_utf8(&form).ok()?, str::from_utf8(&lemma).ok()?);
    }
    Some(())
}

/// A LEB128 number.
fn number(rest: &mut &[u8]) -> Option<usize> {
    let length = rest.iter().position(|byte| byte & 0x80 == 0)? + 1;
    Some(rest.split_off(..length)?.iter().rev().fold(0, |value, byte| value << 7 | usize::from(byte & 0x7f)))
}

fn text<'a>(rest: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = number(rest)?;
    rest.split_off(..length)
}
