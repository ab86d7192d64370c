//! Learning on one thread while another stores.

use deft_engine::keyboard::Keyboard;
use deft_engine::profile::{Exchange, Profile, Request};
use deft_engine::{Event, Field, Selection, Surroundings};

fn unlocked(folder: &std::path::Path) -> Exchange {
    let exchange = Exchange::default();
    exchange.open(Profile::new(folder));
    ask(&exchange, Request::Load { private: Some(folder.join("private")), locales: Vec::new() });
    exchange
}

fn ask(exchange: &Exchange, request: Request) {
    exchange.with_profile(|profile| profile.answer(request, &[], 0)).unwrap().unwrap();
}

fn type_an_address(keyboard: &mut Keyboard) {
    let field = Field::from_android(0x21, 0, None);
    let text = Surroundings { before: Some(String::new()), after: Some(String::new()), selected_units: 0 };
    keyboard.engine().handle(Event::Start { field, selection: Selection::from_android(0, 0), text }, 0);
    "sam@example.org ".chars().for_each(|c| _ = keyboard.engine().handle(Event::Char(c), 0));
}

fn addresses(exchange: &Exchange) -> usize {
    exchange.with_profile(|profile| profile.data().emails.iter().count()).unwrap()
}

#[test]
fn what_a_keyboard_learns_reaches_the_profile() {
    let folder = tempfile::tempdir().unwrap();
    let (exchange, mut keyboard) = (unlocked(folder.path()), Keyboard::default());
    let checkout = exchange.check_out(&mut keyboard);
    type_an_address(&mut keyboard);
    exchange.hand_in(&mut keyboard, checkout);
    assert_eq!(addresses(&exchange), 1);
}

#[test]
fn an_older_copy_cannot_undo_an_edit() {
    let folder = tempfile::tempdir().unwrap();
    let (exchange, mut keyboard) = (unlocked(folder.path()), Keyboard::default());
    let checkout = exchange.check_out(&mut keyboard);
    type_an_address(&mut keyboard);
    ask(&exchange, Request::ForgetLearning);
    exchange.hand_in(&mut keyboard, checkout);
    assert_eq!(addresses(&exchange), 0);
}
