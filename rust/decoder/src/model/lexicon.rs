//! Every word that can be entered, with its cost in the present context.
//!
//! The packs and the user's own words are separate *sources*, each walked as a trie. All ways of
//! typing search this one structure. Costs here are unweighted bits.

use std::ops::Range;
use std::sync::Arc;

use deft_lexicon::{Conventions, Node, Pack, Rules, Traits, Word};
use rustc_hash::FxHashSet;

use super::alphabet::{Alphabet, Letter};
use super::counts::Handle;
use super::languages::{Languages, MAX_PACKS};
use super::range_min::RangeMin;
use super::source::{OwnWord, Prior, Source, Words, bits};
use super::trie_cache::TrieCache;
use crate::geometry::Geometry;

/// The words of one source that start with the same letters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Prefix {
    pub(crate) source: u8,
    pub(crate) node: Node,
}

impl Prefix {
    pub(crate) fn ids(self) -> Range<u32> {
        self.node.first..self.node.end
    }

    pub(crate) fn word(self, id: u32) -> WordId {
        WordId { source: self.source, id }
    }
}

/// A word of one source. Learning a word renumbers the user's own, so keep none across words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct WordId {
    pub(crate) source: u8,
    pub(crate) id: u32,
}

/// One of the tables of costs that each source has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum CostTable {
    /// The words that are known to follow the present context: all of them, once they are rescored.
    Followers,
    /// All words, at their cost after backing off from the present context.
    BackedOff,
    /// All words, without context.
    Plain,
}

pub(crate) struct Lexicon {
    /// The packs, then the user's own words.
    pub(super) sources: Vec<Source>,
    pub(crate) alphabet: Alphabet,
    pub(super) languages: Languages,
    /// The words that the user never wants to be offered.
    pub(super) removed: FxHashSet<WordId>,
    pub(crate) allow_offensive: bool,
    no_rules: Rules,
    no_conventions: Conventions,
}

impl Lexicon {
    pub(crate) fn new(packs: Vec<Arc<Pack>>, geometry: &Geometry) -> Self {
        let mut alphabet = Alphabet::new();
        let no_rules = Rules::default();
        alphabet.place_on(geometry, packs.first().map_or(&no_rules, |pack| &pack.info().rules));
        let source = |pack: Arc<Pack>| {
            let mut letters = [Letter::NONE; 256];
            for (letter, &c) in letters.iter_mut().zip(pack.alphabet()) {
                *letter = alphabet.add(c, &pack.info().rules);
            }
            let unigrams = pack.unigram_steps().to_vec();
            let cache = Box::new(TrieCache::new(&pack, letters));
            Source::new(Words::Pack(pack, cache), unigrams)
        };
        let mut sources: Vec<Source> = packs.into_iter().take(MAX_PACKS).map(source).collect();
        let languages = Languages::new(sources.len());
        sources.push(Source::new(Words::Own(Vec::new()), Vec::new()));
        Self {
            sources,
            alphabet,
            languages,
            removed: FxHashSet::default(),
            allow_offensive: false,
            no_rules,
            no_conventions: Conventions::default(),
        }
    }

    /// The key and the traits of one of the user's words. Its letters join the alphabet.
    pub(super) fn own_word(&mut self, spelling: &str, handle: Handle) -> OwnWord {
        let rules = self.sources[0].pack().map_or(&self.no_rules, |pack| &pack.info().rules);
        let key = rules.key(spelling).chars().map(|c| self.alphabet.add(c, rules)).collect();
        OwnWord { key, spelling: spelling.into(), handle, traits: Traits::of(&Word::new(spelling, 0.0), rules) }
    }

    /// Whether the user has made `word` their own, so that it is never corrected.
    pub(crate) fn is_own(&self, word: WordId) -> bool {
        self.source(word.source).pack().is_none()
    }

    pub(crate) fn own_word_count(&self) -> u32 {
        self.sources.last().map_or(0, |own| own.root().end)
    }

    /// Splits `l'homme` into `l'` and `homme`, unless a pack has it whole.
    pub(crate) fn split_elision<'a>(&self, text: &'a str) -> Option<(&'a str, &'a str)> {
        let (at, mark) = text.char_indices().find(|&(_, c)| deft_lexicon::is_apostrophe(c))?;
        let (head, rest) = text.split_at(at + mark.len_utf8());
        let elides = |pack: &Pack| {
            let rules = &pack.info().rules;
            rules.elisions.iter().any(|elision| same_letters(elision, head, rules))
        };
        let fits = !rest.is_empty() && text.len() <= 4 * deft_lexicon::MAX_WORD_LETTERS;
        (fits && self.packs().any(elides) && self.find(text).next().is_none()).then_some((head, rest))
    }

    /// Whether a pack or the user has this word, in any case.
    pub(crate) fn knows(&self, word: &str) -> bool {
        let has = |text: &str| self.find(text).next().is_some();
        has(word) || self.split_elision(word).is_some_and(|(_, rest)| has(rest))
    }

    pub(crate) fn set_geometry(&mut self, geometry: &Geometry) {
        let rules = self.sources[0].pack().map_or(&self.no_rules, |pack| &pack.info().rules);
        self.alphabet.place_on(geometry, rules);
    }

    pub(crate) fn packs(&self) -> impl Iterator<Item = &Pack> {
        self.sources.iter().filter_map(Source::pack)
    }

    /// The pack of the language that the sentence is likeliest to be in.
    pub(crate) fn leading_pack(&self) -> Option<&Pack> {
        self.leading_source().map(|(_, pack)| &**pack)
    }

    /// The same, with its number among the sources.
    pub(crate) fn leading_source(&self) -> Option<(u8, &Arc<Pack>)> {
        let packs = (0..).zip(&self.sources).filter_map(|(at, source)| match &source.words {
            Words::Pack(pack, _) => Some((at, pack)),
            Words::Own(_) => None,
        });
        packs.zip(self.languages.shares()).reduce(|a, b| if b.1 > a.1 { b } else { a }).map(|(leading, _)| leading)
    }

    /// The rules of that language.
    pub(crate) fn rules(&self) -> &Rules {
        self.leading_pack().map_or(&self.no_rules, |pack| &pack.info().rules)
    }

    /// Its habits of writing.
    pub(crate) fn conventions(&self) -> &Conventions {
        self.leading_pack().map_or(&self.no_conventions, Pack::conventions)
    }

    /// The rules of the language of one source.
    pub(crate) fn rules_of(&self, source: u8) -> &Rules {
        self.source(source).pack().map_or_else(|| self.rules(), |pack| &pack.info().rules)
    }

    #[inline]
    pub(super) fn source(&self, source: u8) -> &Source {
        &self.sources[usize::from(source)]
    }

    /// The empty prefix of each source that has words.
    pub(crate) fn roots(&self) -> impl Iterator<Item = Prefix> {
        let roots = (0..).zip(&self.sources).map(|(source, words)| Prefix { source, node: words.root() });
        roots.filter(|root| !root.ids().is_empty())
    }

    /// Visits each letter that extends `prefix`, and returns the ids of the words that end at it.
    #[inline]
    pub(crate) fn expand(&self, prefix: Prefix, mut visit: impl FnMut(Letter, Prefix)) -> Range<u32> {
        self.source(prefix.source).expand(prefix.node, |letter, node| visit(letter, Prefix { node, ..prefix }))
    }

    /// No word under `prefix` costs less than this in the present context.
    #[inline]
    pub(crate) fn bound(&self, prefix: Prefix) -> f32 {
        if prefix.ids().len() == 1 {
            return self.bits(prefix.word(prefix.node.first));
        }
        let source = self.source(prefix.source);
        if let Some(rescored) = &source.rescored {
            return source.language_bits + bits(rescored.min(prefix.ids()));
        }
        let backed_off = source.backoff_bits + bits(source.unigrams.min(prefix.ids()));
        source.language_bits + backed_off.min(bits(source.followers.min(prefix.ids())))
    }

    /// The cost of a word in the present context.
    #[inline]
    pub(crate) fn bits(&self, word: WordId) -> f32 {
        let source = self.source(word.source);
        source.language_bits
            + source.rescored.as_ref().map_or_else(|| source.prior_bits(word.id), |costs| bits(costs.get(word.id)))
    }

    /// The part of that cost that the rescorer added; negative if it favours the word.
    pub(crate) fn rescored_bits(&self, word: WordId) -> f32 {
        let source = self.source(word.source);
        source.rescored.as_ref().map_or(0.0, |costs| bits(costs.get(word.id)) - source.prior_bits(word.id))
    }

    /// What the rescorer starts from.
    pub(crate) fn prior(&self, source: u8) -> Prior {
        self.source(source).prior()
    }

    /// Replaces the costs of a source's words until the context changes.
    pub(crate) fn rescore(&mut self, source: u8, costs: &Arc<RangeMin>) {
        self.sources[usize::from(source)].rescored = Some(costs.clone());
    }

    /// The cost of a word without context.
    pub(crate) fn plain_bits(&self, word: WordId) -> f32 {
        let (costs, extra) = self.table(word.source, CostTable::Plain);
        extra + bits(costs.get(word.id))
    }

    #[inline]
    fn table(&self, source: u8, table: CostTable) -> (&RangeMin, f32) {
        let source = self.source(source);
        match table {
            CostTable::Followers => (source.rescored.as_deref().unwrap_or(&source.followers), source.language_bits),
            CostTable::BackedOff if source.rescored.is_some() => (&source.unigrams, f32::INFINITY),
            CostTable::BackedOff => (&source.unigrams, source.language_bits + source.backoff_bits),
            CostTable::Plain => (&source.unigrams, source.language_bits),
        }
    }

    /// The least cost that one table has for some ids of a source; infinite if it has none.
    #[inline]
    pub(crate) fn least_bits(&self, source: u8, table: CostTable, ids: Range<u32>) -> f32 {
        let (costs, extra) = self.table(source, table);
        extra + bits(costs.min(ids))
    }

    /// The word that has that cost.
    pub(crate) fn cheapest(&self, source: u8, table: CostTable, ids: Range<u32>) -> Option<WordId> {
        let (costs, _) = self.table(source, table);
        Some(WordId { source, id: costs.position(ids.clone(), costs.min(ids))? })
    }

    #[inline]
    pub(crate) fn traits(&self, word: WordId) -> Traits {
        self.source(word.source).traits(word.id)
    }

    /// Whether a word may be suggested, or corrected to.
    #[inline]
    pub(crate) fn is_offered(&self, word: WordId) -> bool {
        let traits = self.traits(word);
        !traits.hidden() && (self.allow_offensive || !traits.offensive()) && !self.is_removed(word)
    }

    /// Whether the user removed a word.
    #[inline]
    pub(crate) fn is_removed(&self, word: WordId) -> bool {
        !self.removed.is_empty() && self.removed.contains(&word)
    }

    /// Appends the display spelling of a word.
    pub(crate) fn spell(&self, word: WordId, out: &mut String) {
        match &self.source(word.source).words {
            Words::Pack(pack, _) => pack.spell(word.id, out),
            Words::Own(words) => out.push_str(&words[word.id as usize].spelling),
        }
    }

    pub(crate) fn spelling(&self, word: WordId) -> String {
        let mut spelling = String::with_capacity(16);
        self.spell(word, &mut spelling);
        spelling
    }

    /// The word of one source that `text` stands for: the one spelled so, or failing that the
    /// likeliest that differs only in case. With `any_case` the likeliest wins at once.
    pub(super) fn find_in(&self, source: u8, text: &str, any_case: bool) -> Option<WordId> {
        let rules = self.rules_of(source);
        let ids = match &self.source(source).words {
            Words::Pack(pack, _) => pack.find(text),
            Words::Own(words) if words.is_empty() => return None,
            Words::Own(words) => {
                let key: Vec<Letter> = rules.key(text).chars().map(|c| self.alphabet.letter(c)).collect();
                let first = words.partition_point(|word| *word.key < *key);
                first as u32..(first + words[first..].iter().take_while(|word| *word.key == *key).count()) as u32
            }
        };
        let alike = ids.map(|id| WordId { source, id }).filter_map(|word| {
            let spelling = self.spelling(word);
            let rank = (any_case || spelling != text, self.source(source).unigrams.get(word.id));
            same_letters(&spelling, text, rules).then_some((rank, word))
        });
        alike.min_by_key(|&(rank, _)| rank).map(|(_, word)| word)
    }

    /// The word that `text` stands for in each source that has it, in any case.
    pub(crate) fn find(&self, text: &str) -> impl Iterator<Item = WordId> {
        (0..self.sources.len() as u8).filter_map(move |source| self.find_in(source, text, false))
    }
}

/// Whether two texts differ at most in case and in the shape of their apostrophes.
pub(crate) fn same_letters(a: &str, b: &str, rules: &Rules) -> bool {
    if a.is_ascii() && b.is_ascii() && rules.upper.is_empty() {
        return a.eq_ignore_ascii_case(b);
    }
    let plain = |c| {
        if deft_lexicon::is_apostrophe(c) { '\'' } else { rules.to_lower(c) }
    };
    a.chars().map(plain).eq(b.chars().map(plain))
}
