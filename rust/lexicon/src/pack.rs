//! An open pack.

use std::fs::File;
use std::ops::Range;
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::container::{self, Bytes};
use crate::spellings::Spellings;
use crate::trie::Trie;
use crate::{
    Conventions, MAX_WORD_LETTERS, Ngram, Ngrams, Node, PackError, PackFault, PackInfo, SENTENCE_START, Traits,
    UNIGRAM_STEPS_PER_BIT, Word,
};

/// The most that the JSON section may hold, which bounds what opening a pack allocates.
pub(crate) const MAX_META_BYTES: usize = 1 << 20;
/// The most characters in a pack. One byte value is left for the edge of a word.
pub(crate) const MAX_CHARACTERS: usize = 255;

/// The JSON section.
#[derive(Serialize, Deserialize)]
pub(crate) struct Meta {
    pub(crate) info: PackInfo,
    #[serde(default, skip_serializing_if = "Conventions::is_empty")]
    pub(crate) conventions: Conventions,
    /// The letters of keys, by index.
    pub(crate) alphabet: Vec<char>,
    /// The characters of spellings, by index.
    pub(crate) characters: Vec<char>,
}

/// A lexicon with its language models, read in place.
pub struct Pack {
    pub(crate) whole: Bytes,
    pub(crate) meta: Meta,
    pub(crate) trie: Trie,
    costs: Bytes,
    traits: Bytes,
    spellings: Spellings,
    word_model: Ngrams,
    letter_model: Ngrams,
}

impl std::fmt::Debug for Pack {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Pack({}, {} words)", self.info().language, self.word_count())
    }
}

impl Pack {
    /// Maps a file and [verifies](Self::verify) it.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, PackError> {
        let open = || {
            let file = File::open(&path).map_err(PackFault::Unreadable)?;
            let metadata = file.metadata().map_err(PackFault::Unreadable)?;
            if !metadata.is_file() {
                return Err(PackFault::NotAPack.into());
            }
            Self::map_trusted(&file, 0, metadata.len())?.verified()
        };
        open().map_err(|error| PackError { path: Some(path.as_ref().into()), ..error })
    }

    /// Takes a pack in memory and [verifies](Self::verify) it.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, PackError> {
        Self::read(Bytes::new(bytes))?.verified()
    }

    /// Takes a pack that was built into the program, checking only its version and lengths.
    pub fn from_static(bytes: &'static [u8]) -> Result<Self, PackError> {
        Self::read(Bytes::new(bytes))
    }

    /// Maps part of a file that was verified earlier, checking only its version and lengths.
    pub fn map_trusted(file: &File, offset: u64, len: u64) -> Result<Self, PackError> {
        let found = file.metadata().map_err(PackFault::Unreadable)?.len().saturating_sub(offset);
        if found < len {
            return Err(PackFault::Truncated { found, expected: len }.into());
        }
        let len = usize::try_from(len).map_err(|_| PackFault::NotAPack)?;
        // SAFETY: the range lies within the file, and packs are replaced by rename, never changed
        // in place.
        #[allow(unsafe_code)]
        let map = unsafe { memmap2::MmapOptions::new().offset(offset).len(len).map(file) };
        Self::read(Bytes::new(map.map_err(PackFault::Unreadable)?))
    }

    fn verified(self) -> Result<Self, PackError> {
        self.verify().map(|()| self)
    }

    fn read(whole: Bytes) -> Result<Self, PackError> {
        let mut body = container::unseal(whole.clone())?;
        let json = body.take_section()?;
        let meta = Some(json.as_ref())
            .filter(|json| json.len() <= MAX_META_BYTES)
            .and_then(|json| serde_json::from_slice::<Meta>(json).ok())
            .filter(|meta| meta.alphabet.len().max(meta.characters.len()) <= MAX_CHARACTERS)
            .ok_or(PackFault::Damaged("its description cannot be read"))?;
        meta.info.rules.check().and(meta.conventions.check()).map_err(PackFault::Damaged)?;
        let words = body.take_u32()?;
        Ok(Self {
            whole,
            meta,
            costs: body.take(words as usize)?,
            traits: body.take(words as usize)?,
            trie: Trie::new(body.take_section()?, words)?,
            spellings: Spellings::take(&mut body)?,
            word_model: Ngrams::take(&mut body)?,
            letter_model: Ngrams::take(&mut body)?,
        })
    }

    /// The language, its rules and the notices of the data.
    pub fn info(&self) -> &PackInfo {
        &self.meta.info
    }

    /// The language's habits of spacing, quoting, capitals and deriving words.
    pub fn conventions(&self) -> &Conventions {
        &self.meta.conventions
    }

    /// The size of the pack.
    pub fn byte_len(&self) -> usize {
        self.whole.as_ref().len()
    }

    /// The number of words. Ids run from 0 to one less.
    pub fn word_count(&self) -> u32 {
        self.unigram_steps().len() as u32
    }

    /// The word with this id, which must be below [`word_count`](Self::word_count).
    pub fn word(&self, id: u32) -> Word {
        let traits = self.traits(id);
        let mut spelling = String::new();
        self.spell(id, &mut spelling);
        Word {
            spelling,
            bits: f32::from(self.unigram_steps()[id as usize]) / UNIGRAM_STEPS_PER_BIT,
            offensive: traits.offensive(),
            hidden: traits.hidden(),
        }
    }

    /// Appends the display spelling of a word to `out`.
    pub fn spell(&self, id: u32, out: &mut String) {
        let mut buffer = [0; MAX_WORD_LETTERS];
        let indices = self.spellings.get(id, &mut buffer).unwrap_or_default();
        let mut chars = indices.iter().filter_map(|&index| self.meta.characters.get(usize::from(index)));
        if self.traits(id).capital() {
            out.extend(chars.next().map(|&first| self.info().rules.to_upper(first)));
        }
        out.extend(chars);
    }

    /// The length and flags of a word.
    #[inline]
    pub fn traits(&self, id: u32) -> Traits {
        Traits(self.traits.as_ref()[id as usize])
    }

    /// Every word's cost without context, in [`UNIGRAM_STEPS_PER_BIT`], by id.
    #[inline]
    pub fn unigram_steps(&self) -> &[u8] {
        self.costs.as_ref()
    }

    /// The ids of the words that share the key of `spelling`: `were` finds `we're` too.
    pub fn find(&self, spelling: &str) -> Range<u32> {
        let key = self.info().rules.key(spelling);
        let node = key.chars().try_fold(self.root(), |node, c| self.child(node, self.letter(c)?));
        node.map_or(0..0, |node| self.words_at(node))
    }

    /// Whether the pack has exactly this spelling.
    pub fn contains(&self, spelling: &str) -> bool {
        self.find(spelling).any(|id| self.word(id).spelling == spelling)
    }

    /// The letters of keys. The trie and the letter model name a letter by its index here.
    pub fn alphabet(&self) -> &[char] {
        &self.meta.alphabet
    }

    /// The index of `c` in the [alphabet](Self::alphabet).
    pub fn letter(&self, c: char) -> Option<u8> {
        self.alphabet().iter().position(|&letter| letter == c).map(|index| index as u8)
    }

    /// The empty prefix.
    pub fn root(&self) -> Node {
        self.trie.root()
    }

    /// Visits each letter that extends a prefix, and returns [`words_at`](Self::words_at) it.
    #[inline]
    pub fn expand(&self, node: Node, visit: impl FnMut(u8, Node)) -> Range<u32> {
        self.trie.expand(node, visit)
    }

    /// The prefix that is one `letter` longer, if any word has it.
    #[inline]
    pub fn child(&self, node: Node, letter: u8) -> Option<Node> {
        self.trie.child(node, letter)
    }

    /// The ids of the words whose whole key is this prefix.
    #[inline]
    pub fn words_at(&self, node: Node) -> Range<u32> {
        self.trie.words(node)
    }

    /// Word bigrams and trigrams. Symbols are word ids, and the word count is a sentence's start.
    pub fn word_model(&self) -> &Ngrams {
        &self.word_model
    }

    /// Letter n-grams. Symbols index the alphabet, and its length is the edge of a word.
    pub fn letter_model(&self) -> &Ngrams {
        &self.letter_model
    }

    /// Visits the contexts of the word model, in the form that [`PackSource`](crate::PackSource) takes.
    pub fn for_each_word_ngram(&self, mut visit: impl FnMut(Ngram)) {
        self.word_model.for_each_context(&mut |ngram| {
            if !ngram.history.is_empty() {
                visit(
                    ngram
                        .renamed(|id| Some(if id == self.word_count() { SENTENCE_START } else { id }))
                        .unwrap_or_default(),
                );
            }
        });
    }

    /// Visits the contexts of the letter model, in the form that [`PackSource`](crate::PackSource) takes.
    pub fn for_each_letter_ngram(&self, mut visit: impl FnMut(Ngram)) {
        let letter = |index: u32| Some(self.alphabet().get(index as usize).map_or(' ', |&c| c).into());
        self.letter_model.for_each_context(&mut |ngram| visit(ngram.renamed(letter).unwrap_or_default()));
    }
}
