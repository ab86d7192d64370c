//! `lexicon-build build`: any inputs to one pack.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Args;
use deft_ngram::{Budget, mix};

use crate::input::hunspell::Source;
use crate::input::{self, Files, Gatherer, Input, ListArgs, Speller, TextArgs};
use crate::language::Language;
use crate::report::Report;
use crate::{language, output};

/// The layouts that the keyboard has.
const LAYOUTS: [&str; 9] =
    ["qwerty", "qwertz", "azerty", "spanish", "swedish", "turkish", "russian", "dvorak", "colemak"];

/// The longest language tag that BCP 47 asks readers to take.
const MAX_CODE_CHARS: usize = 35;

/// The longest name that the phone imports.
const MAX_NAME_CHARS: usize = 40;

/// The letter model's share of the size, and the size past which it gains next to nothing.
const LETTER_SHARE: usize = 8;
const MOST_LETTER_BYTES: usize = 500_000;

#[derive(Args)]
pub(crate) struct BuildArgs {
    /// Files, gzipped or not, folders or zips of text, or - for standard input. FORMAT is list, combined, hunspell, arpa, gboard
    /// or text, and is usually recognised. WEIGHT is 1, or 0.01 for an input with no frequencies
    #[arg(required = true, value_name = "[FORMAT:]PATH[@WEIGHT]", value_parser = Input::parse)]
    inputs: Vec<Input>,
    /// The language's code, such as eo or pt-BR. A shipped language brings its rules. Needed unless
    /// the rules or an AOSP list name it
    #[arg(short, long, value_name = "CODE")]
    language: Option<String>,
    /// The language's name, as the phone shows it
    #[arg(long)]
    name: Option<String>,
    /// The keyboard layout
    #[arg(long, value_parser = LAYOUTS)]
    layout: Option<String>,
    /// A language file with rules, conventions and notices; `dump PACK rules` prints one
    #[arg(long, value_name = "FILE")]
    rules: Option<PathBuf>,
    /// The most that the pack may take
    #[arg(long, default_value = "10MB", value_parser = input::parse_size)]
    size: u64,
    /// Keep only the words that this Hunspell dictionary accepts, with its capitals
    #[arg(long, value_name = "DIC")]
    check_with: Option<PathBuf>,
    /// Leave out the words in this file, in any case
    #[arg(long, value_name = "FILE")]
    exclude: Option<PathBuf>,
    /// Flag the words in this file as offensive; * at either end stands for any letters
    #[arg(long, value_name = "FILE")]
    offensive: Option<PathBuf>,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    list: ListArgs,
    #[command(flatten)]
    text: TextArgs,
}

impl BuildArgs {
    /// Refuses to write over something that the build reads.
    pub(crate) fn check_not_an_input(&self, output: &Path) -> Result<()> {
        let Ok(real) = output.canonicalize() else {
            return Ok(());
        };
        let others = [&self.rules, &self.check_with, &self.exclude, &self.offensive];
        let named = self.inputs.iter().map(|input| &input.path).chain(others.into_iter().flatten());
        // A Hunspell dictionary is two files, and a folder is all its text.
        let pair = |path: &PathBuf| ["aff", "dic"].map(|extension| input::sibling(path, extension));
        let read = named.flat_map(|path| pair(path).into_iter().flatten().chain([path.clone()]));
        let holds = |path: PathBuf| path == real || real.starts_with(path) && input::is_named_as_text(&real);
        let clash = read.filter_map(|path| path.canonicalize().ok()).any(holds);
        ensure!(!clash, "{} is an input; write to another file", output.display());
        Ok(())
    }

    /// Copies standard input to a file, if it is an input, since inputs are read more than once.
    /// The file lasts as long as the returned folder.
    pub(crate) fn save_standard_input(&mut self) -> Result<Option<tempfile::TempDir>> {
        let mut piped = self.inputs.iter_mut().filter(|input| input.path == Path::new("-"));
        let Some(input) = piped.next() else { return Ok(None) };
        ensure!(piped.next().is_none(), "standard input can be read only once");
        let folder = tempfile::tempdir()?;
        input.path = folder.path().join("standard input");
        self.files.save(std::io::stdin().lock(), &input.path).context("cannot read standard input")?;
        Ok(Some(folder))
    }

    fn language(&self) -> Result<Language> {
        let (mut code, mut name) = (self.language.clone(), self.name.clone());
        for input in self.inputs.iter().filter(|_| self.rules.is_none() && self.language.is_none()) {
            if let Some((locale, description)) = input.stated_language(&self.files)? {
                code = code.or(Some(locale));
                name = name.or(description.filter(|name| (1..=MAX_NAME_CHARS).contains(&name.chars().count())));
            }
        }
        let Language { mut info, conventions } = match (&self.rules, &code) {
            (Some(path), _) => language::parse(&self.files.text(path)?).with_context(|| path.display().to_string())?,
            (None, code) => {
                let main = code.as_deref().and_then(|code| code.split(['-', '_']).next());
                language::shipped(&main.unwrap_or_default().to_lowercase())?.unwrap_or_default()
            }
        };
        let stated = [(&mut info.language, &code), (&mut info.name, &name), (&mut info.rules.layout, &self.layout)];
        for (field, value) in stated {
            value.iter().for_each(|value| field.clone_from(value));
        }
        let main_length = info.language.find(['-', '_']).unwrap_or(info.language.len());
        info.language[..main_length].make_ascii_lowercase();
        let code = &info.language;
        ensure!(!code.is_empty(), "the language has no code; give one such as eo or pt-BR with --language");
        let is_code = (2..=3).contains(&main_length)
            && code.len() <= MAX_CODE_CHARS
            && code.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c));
        ensure!(is_code, "`{code}` is no language code; give one such as eo or pt-BR with --language");
        if info.name.is_empty() {
            info.name.clone_from(code);
        }
        let name_fits = (1..=MAX_NAME_CHARS).contains(&info.name.trim().chars().count());
        ensure!(name_fits, "the phone needs a name of 1 to {MAX_NAME_CHARS} characters; give one with --name");
        if info.rules.layout.is_empty() {
            LAYOUTS[0].clone_into(&mut info.rules.layout);
        }
        let layout = info.rules.layout.as_str();
        ensure!(LAYOUTS.contains(&layout), "there is no layout `{layout}`; choose from {}", LAYOUTS.join(", "));
        Ok(Language { info, conventions })
    }

    /// The words of a file, apart from `#` comments.
    fn words_of(&self, path: Option<&Path>) -> Result<Vec<String>> {
        let text = path.map(|path| self.files.text(path)).transpose()?.unwrap_or_default();
        let content = text.lines().filter_map(|line| line.split('#').next());
        let words = content.flat_map(|line| line.split(|c: char| c.is_whitespace() || ",;\"".contains(c)));
        Ok(words.filter(|word| !word.is_empty()).map(|word| word.replace('’', "'")).collect())
    }
}

/// Reads and mixes the inputs, and returns the pack.
pub(crate) fn build(args: &BuildArgs, report: &mut Report) -> Result<Vec<u8>> {
    let Language { mut info, conventions } = args.language()?;
    let offensive = args.words_of(args.offensive.as_deref())?;
    let excluded = args.words_of(args.exclude.as_deref())?;
    let speller =
        args.check_with.as_deref().map(|path| Speller::new(&Source::read(path, &args.files, report)?, &info.rules));
    let mut gatherer = Gatherer::new(&info, &excluded, speller.transpose()?, report);
    let models = input::read_all(&args.inputs, &args.files, &args.list, &args.text, &mut gatherer)?;
    let mut vocabulary = gatherer.vocabulary;
    vocabulary.flag_offensive(&offensive.iter().map(String::as_str).collect::<Vec<_>>(), &info.rules);
    report.progress.step("mixing");
    let model = mix(models);
    if args.rules.is_none() {
        language::offer_accents(&mut info.rules, &vocabulary.words);
    }
    let size = usize::try_from(args.size).unwrap_or(usize::MAX);
    let budget = Budget::new(size, (size / LETTER_SHARE).min(MOST_LETTER_BYTES));
    output::assemble(Language { info, conventions }, vocabulary, model, budget, report)
}
