//! Runs every typing scenario under `tests/scenarios`. `docs/editing.md` describes the format.

use std::fs;
use std::path::{Path, PathBuf};

use deft_decoder::Point;
use deft_engine::replay::{Action, Session, TextField};
use deft_engine::{Event, Field, Selection};

use crate::{centre, editor, keyboard, set, stroke_through};

/// The editors that a scenario must hold in, unless it names its own.
const EDITORS: [&str; 3] = ["honest", "late", "restarting"];

struct Step<'a> {
    line: usize,
    verb: &'a str,
    argument: String,
}

struct Scenario<'a> {
    title: &'a str,
    steps: Vec<Step<'a>>,
}

fn parse(text: &str) -> Vec<Scenario<'_>> {
    let mut scenarios = Vec::new();
    for (index, line) in text.lines().map(str::trim).enumerate() {
        match line.split_once(' ').unwrap_or((line, "")) {
            ("" | "#", _) => {}
            ("=", title) => scenarios.push(Scenario { title, steps: Vec::new() }),
            (verb, argument) => {
                let step = Step { line: index + 1, verb, argument: argument.trim().replace('␣', " ") };
                scenarios.last_mut().expect("a file starts with a title").steps.push(step);
            }
        }
    }
    scenarios
}

/// A field from its picture: `¦` is the cursor, and two of them enclose a selection.
fn field_of(picture: &str) -> TextField {
    let picture = picture.replace('⏎', "\n");
    let mut field = TextField::new(&picture.replace('¦', ""));
    let offset = |at: usize| picture[..at].replace('¦', "").encode_utf16().count() as u32;
    if let (Some(start), Some(end)) = (picture.find('¦'), picture.rfind('¦')) {
        assert!(field.select(Selection { start: offset(start), end: offset(end) }));
    }
    field
}

fn picture_of(field: &TextField) -> String {
    let picture = match field.parts() {
        [before, "", ""] => before.to_owned(),
        [before, "", after] => format!("{before}¦{after}"),
        parts => parts.join("¦"),
    };
    picture.replace('\n', "⏎")
}

/// A kind of field by name, or by Android's `inputType`, `imeOptions` and `actionId` in hexadecimal and then its package.
fn kind_of(description: &str) -> Field {
    Field::named(description).unwrap_or_else(|| {
        let hex = |number| i32::from_str_radix(number, 16).expect("a kind of field");
        let (package, numbers): (Vec<&str>, Vec<&str>) = description.split(' ').partition(|word| word.contains('.'));
        let numbers: Vec<i32> = numbers.into_iter().map(hex).collect();
        Field::from_app(&package.concat(), numbers[0], numbers.get(1).copied().unwrap_or(0), numbers.get(2).copied())
    })
}

fn check(holds: bool, found: impl std::fmt::Debug) -> Result<(), String> {
    if holds { Ok(()) } else { Err(format!("found {found:?}")) }
}

struct Run {
    session: Session,
    field: Field,
    /// Whether the keyboard hears of outside changes before the next key, even from a late editor.
    settles: bool,
}

impl Run {
    fn step(&mut self, verb: &str, argument: &str) -> Result<(), String> {
        let session = &mut self.session;
        match verb {
            "lang" | "editor" => {}
            "field" => self.field = kind_of(argument),
            "set" => set(session, argument),
            "shortcut" => {
                let (shortcut, phrase) = argument.split_once(' ').ok_or("no phrase")?;
                let mut user = session.engine().user_data();
                user.shortcuts.insert(shortcut, phrase).map_err(|error| error.to_string())?;
                session.engine_mut().set_user_data(&user);
            }
            "start" => session.open(self.field, field_of(argument)),
            "app" => {
                session.change(|text| *text = field_of(argument));
                if self.settles {
                    session.settle();
                }
            }
            "rotate" => session.restart(),
            "wait" => session.wait(argument.parse().map_err(|_| "not a number")?),
            "text" | "offers" | "lacks" | "enters" | "emoji" | "shift" | "preview" | "actions" => {
                return self.expect(verb, argument);
            }
            _ => return self.act(verb, argument),
        }
        Ok(())
    }

    fn act(&mut self, verb: &str, argument: &str) -> Result<(), String> {
        let session = &mut self.session;
        let bar: Vec<String> = session.response().bar.iter().map(|shown| shown.text.clone()).collect();
        let event = match verb {
            "type" => {
                let mut touches = argument.chars().map(Action::from);
                return touches.try_for_each(|touch| session.touch(&touch)).map_err(|error| error.to_string());
            }
            "hardware" => {
                argument.chars().for_each(|c| session.send(Event::HardwareKey(c)));
                return Ok(());
            }
            "pick" => return check(session.pick(argument), bar),
            "forget" => Event::Forget(bar.iter().position(|text| text == argument).ok_or(format!("found {bar:?}"))?),
            "graze" => {
                let keys: Vec<Point> = argument.chars().map(|c| centre(session, c)).collect();
                Event::Tap(edge_towards(session, keys[0], keys[1]))
            }
            "glide" => Event::Stroke(stroke_through(session, argument)),
            "gliding" => Event::Gliding(stroke_through(session, argument)),
            "paste" => Event::Text(argument.replace('⏎', "\n")),
            "hold-enter" => Event::OtherEnter,
            "command" => Event::Command(serde_json::from_value(argument.into()).map_err(|error| error.to_string())?),
            "slide" => Event::MoveCursor(argument.parse().map_err(|_| "not a number")?),
            "delete-words" => Event::DeleteWords(argument.parse().map_err(|_| "not a number")?),
            _ => return crate::modes::step(session, verb, argument),
        };
        session.send(event);
        Ok(())
    }

    fn expect(&self, verb: &str, wanted: &str) -> Result<(), String> {
        let response = self.session.response();
        let bar: Vec<&str> = response.bar.iter().map(|shown| shown.text.as_str()).collect();
        let found = match verb {
            "offers" if wanted.is_empty() => return check(bar.is_empty(), bar),
            "offers" => return check(bar.contains(&wanted), bar),
            "lacks" => return check(!bar.contains(&wanted), bar),
            "text" => picture_of(self.session.text()),
            "enters" => response.bar.iter().filter(|shown| shown.entered_by_space).map(|shown| &*shown.text).collect(),
            "emoji" => response.emoji.unwrap_or_default().to_owned(),
            "preview" => response.preview.clone().unwrap_or_default(),
            "shift" => format!("{:?}", response.shift).to_lowercase(),
            _ => self.session.text().actions().iter().map(|id| format!("{id:x}")).collect::<Vec<_>>().join(" "),
        };
        check(found == wanted, found)
    }
}

/// The last point on the way from one key to its neighbour that is still on the first.
fn edge_towards(session: &Session, from: Point, to: Point) -> Point {
    let geometry = session.engine().geometry();
    let way = (0..100_u8).map(|percent| {
        let t = f32::from(percent) / 100.0;
        Point { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t }
    });
    way.take_while(|&point| geometry.nearest(point).centre() == from).last().unwrap_or(from)
}

impl Scenario<'_> {
    fn argument(&self, verb: &str) -> Option<&str> {
        self.steps.iter().find(|step| step.verb == verb).map(|step| step.argument.as_str())
    }

    fn run(&self) -> Result<(), String> {
        let named = self.argument("editor");
        let editors = named.map_or(EDITORS.to_vec(), |names| names.split(", ").collect());
        let languages: Vec<&str> = self.argument("lang").unwrap_or("en").split_whitespace().collect();
        for name in editors {
            let mut run = Run { session: keyboard(&languages), field: Field::default(), settles: named.is_none() };
            run.session.set_quirks(editor(name));
            for Step { line, verb, argument } in &self.steps {
                let title = self.title;
                let failed = |cause| format!("{line}: {title} ({name} editor): {verb} {argument:?}: {cause}");
                run.step(verb, argument).map_err(failed)?;
            }
        }
        Ok(())
    }
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).expect("a folder of scenarios");
    let paths = entries.map(|entry| entry.expect("a readable folder").path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// `DEFT_SCENARIO=text` runs only the files whose path holds that text.
#[test]
fn every_scenario_holds() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/scenarios");
    let only = std::env::var("DEFT_SCENARIO").unwrap_or_default();
    let (mut count, mut failures) = (0, Vec::new());
    for path in files_under(&root) {
        let name = path.strip_prefix(&root).expect("found under the root").display().to_string();
        let text = fs::read_to_string(&path).expect("a scenario file in UTF-8");
        for scenario in parse(&text).iter().filter(|_| name.contains(&only)) {
            count += 1;
            failures.extend(scenario.run().err().map(|failure| format!("{name}:{failure}")));
        }
    }
    failures.sort();
    assert!(count > 0, "no scenario was found");
    assert!(failures.is_empty(), "{} of {count} scenarios failed:\n{}", failures.len(), failures.join("\n"));
}

#[test]
fn a_wrong_expectation_or_step_fails_with_its_line() {
    for step in ["text b", "offers zzz", "lacks thaml", "shift locked", "tipe a"] {
        let text = format!("= wrong\nstart so␣\ntype thaml\n{step}");
        assert!(parse(&text)[0].run().is_err_and(|failure| failure.starts_with("4: wrong")), "{step}");
    }
}
