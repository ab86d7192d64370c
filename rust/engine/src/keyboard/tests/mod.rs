//! The keyboard driven as the phone drives it: raw pointers in, edits applied to a text.

mod controls;
mod languages;
mod pages;
mod touches;

use deft_decoder::Point;
use serde_json::{Value, json};

use super::Keyboard;
use super::key::Page;
use super::protocol::{Change, Frame};
use super::scene::{Scene, SceneKey, View};
use crate::settings::Settings;

/// `InputType` values: text without automatic capitals, and a password.
const TEXT: i32 = 1;
const PASSWORD: i32 = 0x81;

/// A keyboard, a clock and an honest text field.
struct Phone {
    keyboard: Keyboard,
    ms: u64,
    wake_ms: Option<u64>,
    text: Vec<u16>,
    cursor: usize,
    scene: Option<Scene>,
    view: Option<View>,
    commands: Vec<Value>,
    /// The edits whose effect only an editor knows.
    sent: Vec<Value>,
}

impl Phone {
    fn new(input_type: i32) -> Self {
        let mut phone = Self {
            keyboard: Keyboard::default(),
            ms: 0,
            wake_ms: None,
            text: Vec::new(),
            cursor: 0,
            scene: None,
            view: None,
            commands: Vec::new(),
            sent: Vec::new(),
        };
        phone.start(input_type, false);
        phone
    }

    fn with(change: impl FnOnce(&mut Settings)) -> Self {
        let mut settings = Settings::default();
        change(&mut settings);
        let mut phone = Self::new(TEXT);
        phone.keyboard.configure(&settings, Vec::new());
        phone.send(json!({"type": "resume"}));
        phone
    }

    fn start(&mut self, input_type: i32, restarting: bool) {
        self.send(json!({"type": "start", "input_type": input_type, "ime_options": 0,
            "start": self.cursor, "end": self.cursor, "text": self.read(), "restarting": restarting}));
    }

    fn speak(&mut self, codes: &[&str]) {
        let languages = Vec::from_iter(codes.iter().map(|code| json!({"code": code, "name": code})));
        self.send(json!({"type": "languages", "languages": languages}));
    }

    fn read(&self) -> Value {
        let (before, after) = self.text.split_at(self.cursor);
        let [before, after] = [before, after].map(String::from_utf16_lossy);
        json!({"before": before, "after": after, "selected": 0})
    }

    fn send(&mut self, mut request: Value) {
        request["ms"] = self.ms.into();
        let frame: Frame = self.keyboard.handle(serde_json::from_value(request).unwrap());
        frame.edits.iter().for_each(|edit| self.apply(edit));
        self.commands.extend(frame.commands.iter().map(|command| json!(command)));
        self.wake_ms = frame.wake_ms.map(|wait| self.ms + wait);
        self.scene = frame.scene.or(self.scene.take());
        self.view = frame.view.or(self.view.take());
        if frame.reread {
            self.send(json!({"type": "surroundings", "text": self.read()}));
        } else if frame.more {
            self.send(json!({"type": "resume"}));
        } else if !frame.edits.is_empty() {
            self.send(json!({"type": "selection", "start": self.cursor, "end": self.cursor}));
        }
    }

    fn apply(&mut self, edit: &Change) {
        match *edit {
            Change::Insert { ref text } => {
                self.text.splice(self.cursor..self.cursor, text.encode_utf16());
                self.cursor += text.encode_utf16().count();
            }
            Change::Delete { before, after } => {
                let end = self.text.len().min(self.cursor + after as usize);
                self.cursor = self.cursor.saturating_sub(before as usize);
                self.text.drain(self.cursor..end);
            }
            Change::Select { start, .. } => self.cursor = self.text.len().min(start as usize),
            Change::Key { code: 67, .. } => self.apply(&Change::Delete { before: 1, after: 0 }),
            Change::Key { .. } | Change::Action { .. } | Change::Menu { .. } => self.sent.push(json!(edit)),
        }
    }

    fn text(&self) -> String {
        String::from_utf16_lossy(&self.text)
    }

    fn keys(&self) -> &[SceneKey] {
        &self.scene.as_ref().unwrap().keys
    }

    fn page(&self) -> Page {
        self.scene.as_ref().unwrap().page
    }

    fn view(&self) -> &View {
        self.view.as_ref().unwrap()
    }

    /// The key with this role, or else this label.
    fn find(&self, name: &str) -> Option<&SceneKey> {
        self.keys().iter().find(|key| key.face.role.unwrap_or(&key.face.label) == name)
    }

    fn at(&self, name: &str) -> Point {
        self.find(name).unwrap_or_else(|| panic!("no key {name}")).rect.centre()
    }

    fn wait(&mut self, ms: u64) {
        let end = self.ms + ms;
        while let Some(wake) = self.wake_ms.filter(|&wake| wake <= end) {
            self.ms = wake;
            self.send(json!({"type": "tick"}));
        }
        self.ms = end;
    }

    fn down(&mut self, id: i32, at: Point) {
        self.send(json!({"type": "down", "sample": [id, at.x, at.y, 0]}));
        self.wait(30);
    }

    fn slide(&mut self, id: i32, to: Point) {
        self.send(json!({"type": "move", "samples": [[id, to.x, to.y, 0]]}));
        self.wait(10);
    }

    fn up(&mut self, id: i32, at: Point) {
        self.send(json!({"type": "up", "sample": [id, at.x, at.y, 0]}));
        self.wait(30);
    }

    fn tap(&mut self, name: &str) {
        let at = self.at(name);
        self.down(0, at);
        self.up(0, at);
    }

    fn write(&mut self, text: &str) {
        for c in text.chars() {
            self.tap(&if c == ' ' { "space".into() } else { c.to_string() });
        }
    }

    /// Holds a key, then slides to the choice with this label and lifts.
    fn choose(&mut self, name: &str, label: &str) {
        let at = self.at(name);
        self.down(0, at);
        self.wait(700);
        let popup = &self.view().popup;
        let cell = popup.iter().find(|cell| cell.face.label == label);
        let cell = cell.unwrap_or_else(|| panic!("{name} does not offer {label}")).rect.centre();
        let lift = (popup[0].rect.centre().y - at.y).max(0.0);
        self.up(0, Point { y: cell.y - lift, ..cell });
    }
}

fn moved(point: Point, dx: f32, dy: f32) -> Point {
    Point { x: point.x + dx, y: point.y + dy }
}
