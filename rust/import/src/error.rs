//! Why a file cannot be read.

use std::fmt;

/// The most problems that one error lists.
pub(crate) const MOST_PROBLEMS: usize = 100;

/// Something that the user can state, to settle what a file leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// The file's code page.
    Encoding,
    /// Which columns hold the words and the counts.
    Columns,
    /// Whether a point or a comma is the decimal mark.
    DecimalMark,
    /// How many rows precede the data.
    SkipRows,
    /// How much the file may unpack to.
    SizeLimit,
    /// Which column holds the words.
    WordColumn,
    /// Whether to go on past a bad row.
    BadRows,
}

/// One thing that is wrong with a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// The line, counted from 1, unless the whole file is at fault.
    pub line: Option<usize>,
    /// What is wrong. It never quotes the file.
    pub cause: String,
    /// What would settle it.
    pub setting: Option<Setting>,
}

impl Problem {
    /// A problem on one line.
    pub fn at(line: usize, cause: impl Into<String>) -> Self {
        Self { line: Some(line), cause: cause.into(), setting: None }
    }

    /// A problem with the whole file.
    pub fn of_file(cause: impl Into<String>) -> Self {
        Self { line: None, cause: cause.into(), setting: None }
    }

    pub(crate) fn settled_by(self, setting: Setting) -> Self {
        Self { setting: Some(setting), ..self }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

/// A file that cannot be read, with at least one problem.
#[derive(Debug)]
pub struct ImportError(Vec<Problem>);

impl ImportError {
    /// The first hundred problems, in the order of the file.
    pub fn problems(&self) -> &[Problem] {
        &self.0
    }

    /// An error if there is any problem.
    pub(crate) fn unless_empty(mut problems: Vec<Problem>) -> Result<(), Self> {
        problems.truncate(MOST_PROBLEMS);
        if problems.is_empty() { Ok(()) } else { Err(Self(problems)) }
    }
}

impl From<Problem> for ImportError {
    fn from(problem: Problem) -> Self {
        Self(vec![problem])
    }
}

impl fmt::Display for ImportError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.0.iter().map(Problem::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for ImportError {}
