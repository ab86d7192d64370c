//! `deft tune`: the search for the Pareto front of word score and keystroke saving.

use std::io::{self, IsTerminal, Write};
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::{Args, value_parser};
use deft_decoder::{ParamKind, Params};
use deft_lab::tune::{Goal, Limit, Plan, TuneError, Tuner};
use deft_lab::{Figure, InputError};

use super::files::{MAX_MB, Setup, read_params, read_set, trials_of, write_file};
use super::{number_in, threads};
use crate::input::parse_large_file;

/// The file in the output folder from which a search is resumed.
const STATE: &str = "state.json";
/// How often the state is saved, and so the most work that an interruption loses.
const SAVE_EVERY: Duration = Duration::from_secs(2);
/// Steps between lines of progress where they cannot be overwritten, as in a log.
const STEPS_PER_LINE: usize = 10;
/// The first parameters are those of the paper's Table 1.
const PAPER_PARAMETERS: usize = 21;

const HELP: &str = "Options may follow a set's folder, parted by commas:
  weight=W          its weight in the mean word score and the mean saving [default: 1]
  saving-weight=W   its weight in the mean saving alone
  overruled-weight=W  the points of both that each percent of overruled words costs [default: 0]
  sample=WORDS      as --sample, for this set
  min-FIGURE=X      a floor, such as min-word-score=97, min-saving=50 or min-offered=95
  max-FIGURE=X      a ceiling, such as max-damaged=0.3

The folder given with --out gets correction.txt, balanced.txt, completion.txt, front.svg and
report.json. Run the same command again to resume, or with more --walks to search further.

Examples:
  deft tune typing/ --out tuned/ --max-damaged 0.3
  deft tune typing/,weight=2 typos/,saving-weight=0,min-offered=95 --sample 2000 --out tuned/
  deft tune typing/ --start mine.txt --move 'OMISSION*,TOUCH*' --alpha 0.8 --out tuned/";

/// Search the decoder's parameters for the Pareto front of word score and keystroke saving
#[derive(Args)]
#[command(after_help = HELP)]
pub(crate) struct Tune {
    /// Set folders, each with any options of its own
    #[arg(value_name = "SET[,OPTION…]", required = true)]
    sets: Vec<String>,
    /// The folder for the results and the state of the search
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Start again, dropping any search in that folder
    #[arg(long)]
    fresh: bool,
    /// The parameter file to start from, or correction, balanced or completion
    #[arg(long, value_name = "FILE", default_value = "balanced")]
    start: PathBuf,
    /// Move only these parameters; `*` matches any text, and `paper` means the paper's 21
    #[arg(long = "move", value_name = "NAME[,NAME…]", value_delimiter = ',')]
    moving: Vec<String>,
    /// Hold these parameters still
    #[arg(long, value_name = "NAME[,NAME…]", value_delimiter = ',')]
    hold: Vec<String>,
    /// Tune on about this many words of each set [default: all]
    #[arg(long, value_name = "WORDS")]
    sample: Option<NonZero<usize>>,
    /// The share of each set's typists that is only reported on
    #[arg(long, value_name = "SHARE", value_parser = number_in(0.0..=0.9), default_value_t = Plan::default().hold_out)]
    hold_out: f64,
    /// A ceiling on damaged words in every set, in percent
    #[arg(long, value_name = "PERCENT", value_parser = number_in(0.0..=100.0))]
    max_damaged: Option<f64>,
    /// How many Metropolis walks to make, each a restart with its own α
    #[arg(long, alias = "restarts", value_name = "N", value_parser = value_parser!(u16), default_value_t = Plan::default().walks as u16)]
    walks: u16,
    /// Steps in each walk
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..), default_value_t = Plan::default().steps as u16)]
    steps: u16,
    /// The weights of word score against saving, taken in turn [default: 0.5, 1, 0, then random]
    #[arg(long, value_name = "α[,α…]", value_delimiter = ',', value_parser = number_in(0.0..=1.0))]
    alpha: Vec<f64>,
    /// The usual size of a step, as a share of the parameter's value
    #[arg(long, value_name = "SHARE", value_parser = number_in(0.001..=10.0), default_value_t = Plan::default().step_size)]
    step_size: f64,
    /// The loss, in points, that a walk accepts at first with odds of 1 in e
    #[arg(long, value_name = "POINTS", value_parser = number_in(0.0..=100.0), default_value_t = Plan::default().temperature)]
    temperature: f64,
    /// What it costs to move a parameter by its starting value
    #[arg(long, value_name = "POINTS", value_parser = number_in(0.0..=100.0), default_value_t = Plan::default().pull)]
    pull: f64,
    /// Start later walks at random, as the paper does, and not from the front
    #[arg(long)]
    random_starts: bool,
    /// Replay all words at every step, even when the step is clearly losing
    #[arg(long)]
    thorough: bool,
    /// The same seed gives the same result, on any number of threads
    #[arg(long, value_name = "N", default_value_t = Plan::default().seed)]
    seed: u64,
    /// Threads to use [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZero<usize>>,
    /// Stop after this long and write the results so far; the search can be resumed
    #[arg(long, value_name = "N", value_parser = number_in(0.0..=1e6))]
    minutes: Option<f64>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    setup: Setup,
}

impl Tune {
    pub(super) fn run(self) -> Result<()> {
        let plan = self.plan()?;
        let (folders, goals): (Vec<_>, Vec<_>) = self.sets.iter().map(|set| self.goal(set)).collect::<Result<_>>()?;
        ensure!(goals.iter().any(|goal| goal.weight > 0.0), "give at least one set a weight above 0");
        let state = self.out.join(STATE);
        let named = |error: TuneError| match error {
            TuneError::Trial(set, error) => anyhow!("{}: {error}", trials_of(folders[set])),
            TuneError::State(error) => anyhow!("{}: {error}; choose another --out, or add --fresh", state.display()),
            error => error.into(),
        };
        let resumes = state.exists() && !self.fresh;
        let saved = resumes.then(|| parse_large_file(&state, MAX_MB, |json| Ok::<_, InputError>(json.to_owned())));
        let mut tuner =
            Tuner::new(&plan, &goals, threads(self.threads), saved.transpose()?.as_deref()).map_err(named)?;
        if resumes {
            eprintln!("deft: resuming after step {}", tuner.progress().steps);
        }
        write_file(&state, &tuner.save())?;

        let (started, first_step) = (Instant::now(), tuner.progress().steps);
        let mut saved_at = started;
        while !tuner.is_done() && self.minutes.is_none_or(|most| started.elapsed().as_secs_f64() < most * 60.0) {
            tuner.step().map_err(named)?;
            show_progress(&tuner, &plan, first_step, started.elapsed());
            if saved_at.elapsed() >= SAVE_EVERY {
                write_file(&state, &tuner.save())?;
                saved_at = Instant::now();
            }
        }
        write_file(&state, &tuner.save())?;
        if io::stderr().is_terminal() {
            eprintln!();
        }
        if !tuner.is_done() {
            eprintln!("deft: out of time after step {}; the same command goes on from there", tuner.progress().steps);
        }

        let tuned = tuner.finish().map_err(named)?;
        for (name, params) in tuned.params() {
            write_file(&self.out.join(format!("{name}.txt")), &params.to_string())?;
        }
        write_file(&self.out.join("front.svg"), &tuned.to_svg())?;
        write_file(&self.out.join("report.json"), &format!("{:#}\n", tuned.to_json()))?;
        if !tuned.is_within_limits() {
            eprintln!("deft: no parameters kept to every floor and ceiling; these came nearest");
        }
        let report = if self.json { format!("{}\n", tuned.to_json()) } else { tuned.table().to_string() };
        Ok(io::stdout().write_all(report.as_bytes())?)
    }

    fn plan(&self) -> Result<Plan> {
        let mut plan = Plan::default();
        if !self.moving.is_empty() {
            plan.moving = parameters(&self.moving).context("--move")?;
        }
        let held = parameters(&self.hold).context("--hold")?;
        plan.moving.retain(|at| !held.contains(at));
        plan.start = read_params(&self.start)?;
        plan.seed = self.seed;
        plan.walks = self.walks.into();
        plan.steps = self.steps.into();
        plan.alphas.clone_from(&self.alpha);
        plan.step_size = self.step_size;
        plan.temperature = self.temperature;
        plan.pull = self.pull;
        plan.hold_out = self.hold_out;
        plan.random_starts = self.random_starts;
        plan.thorough = self.thorough;
        Ok(plan)
    }

    /// Reads `FOLDER[,NAME=VALUE…]`.
    fn goal<'a>(&self, argument: &'a str) -> Result<(&'a Path, Goal)> {
        let (mut folder, mut options) = (argument, Vec::new());
        while let Some((rest, option)) = folder.rsplit_once(',').filter(|_| !Path::new(folder).is_dir()) {
            options.push(option);
            folder = rest;
        }
        let folder = Path::new(folder);
        let (set, typed) = read_set(folder)?;
        let mut goal = Goal::new(set, self.setup.keyboard(&typed)?);
        goal.sample = self.sample.map(NonZero::get);
        goal.limits.extend(self.max_damaged.map(|most| Limit::Ceiling(Figure::Damaged, most)));
        // `weight` sets both weights, so it goes first.
        options.sort_by_key(|option| !option.starts_with("weight"));
        for option in options {
            apply(option, &mut goal).with_context(|| format!("{}: `{option}`", folder.display()))?;
        }
        Ok((folder, goal))
    }
}

/// Applies one of a set's options.
fn apply(option: &str, goal: &mut Goal) -> Result<()> {
    let (name, value) = option.split_once('=').context("expected NAME=VALUE")?;
    let number = |range| number_in(range)(value).map_err(anyhow::Error::msg);
    let name = name.replace('-', "_");
    let limited = |prefix| name.strip_prefix(prefix).and_then(Figure::named);
    match (&*name, limited("min_"), limited("max_")) {
        ("weight", ..) => {
            goal.weight = number(0.0..=1000.0)?;
            goal.saving_weight = goal.weight;
        }
        ("saving_weight", ..) => goal.saving_weight = number(0.0..=1000.0)?,
        ("overruled_weight", ..) => goal.overruled_weight = number(0.0..=1000.0)?,
        ("sample", ..) => goal.sample = Some(number(1.0..=1e9)? as usize),
        (_, Some(figure), _) => goal.limits.push(Limit::Floor(figure, number(0.0..=100.0)?)),
        (_, _, Some(figure)) => goal.limits.push(Limit::Ceiling(figure, number(0.0..=100.0)?)),
        _ => bail!(
            "expected weight, saving-weight, overruled-weight, sample, or min- or max- before a figure of `deft eval`"
        ),
    }
    Ok(())
}

/// The indices of the tunable parameters that any of `patterns` names.
fn parameters(patterns: &[String]) -> Result<Vec<usize>> {
    let names = |pattern: &str, at: usize| {
        let (spec, pattern) = (Params::SPECS[at], pattern.trim().to_uppercase());
        let named = if pattern == "PAPER" { at < PAPER_PARAMETERS } else { matches(&pattern, spec.name) };
        named && !matches!(spec.kind, ParamKind::Switch(_))
    };
    let all = 0..Params::SPECS.len();
    if let Some(pattern) = patterns.iter().find(|pattern| !all.clone().any(|at| names(pattern, at))) {
        bail!("`{pattern}` names no parameter that can be tuned");
    }
    Ok(all.filter(|&at| patterns.iter().any(|pattern| names(pattern, at))).collect())
}

/// Whether `name` fits a pattern in which `*` stands for any text.
fn matches(pattern: &str, name: &str) -> bool {
    let Some((head, tail)) = pattern.split_once('*') else {
        return pattern == name;
    };
    let tail = tail.trim_start_matches('*');
    name.strip_prefix(head).is_some_and(|rest| (0..=rest.len()).any(|at| matches(tail, &rest[at..])))
}

fn show_progress(tuner: &Tuner, plan: &Plan, first_step: usize, elapsed: Duration) {
    let (now, all) = (tuner.progress(), plan.walks * plan.steps);
    let minutes = elapsed.as_secs_f64() / 60.0 * (all - now.steps) as f64 / (now.steps - first_step) as f64;
    let excess = if now.excess > 0.0 { format!(", {:.2} past limits", now.excess) } else { String::new() };
    let line = format!(
        "{}/{all} α {:.2}: word score {:.2}, saving {:.2}{excess}; front {}; {minutes:.1} min left",
        now.steps, now.alpha, now.word_score, now.saving, now.front
    );
    if io::stderr().is_terminal() {
        eprint!("\r{line}\x1b[K");
    } else if now.steps % STEPS_PER_LINE == 0 {
        eprintln!("{line}");
    }
}
