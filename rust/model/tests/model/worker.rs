//! The thread that keeps the model off the touch thread.

use std::sync::mpsc::channel;

use deft_model::Worker;

#[test]
fn asking_never_waits_and_only_the_latest_question_is_answered() {
    let mut worker = Worker::start(Vec::new()).unwrap();
    let ((started, has_started), (release, gate)) = (channel(), channel());
    worker.ask(move |asked| {
        started.send(()).unwrap();
        gate.recv().unwrap();
        asked.push(1);
        asked.clone()
    });
    has_started.recv().unwrap();
    for question in [2, 3] {
        worker.ask(move |asked| {
            asked.push(question);
            asked.clone()
        });
    }
    assert_eq!((worker.poll(), worker.is_busy()), (None, true));
    release.send(()).unwrap();
    assert_eq!(worker.wait(), Some(vec![1, 3]));
    assert_eq!((worker.wait(), worker.is_busy()), (None, false));
}

#[test]
fn a_cancelled_question_gives_no_answer() {
    let mut worker = Worker::start(0).unwrap();
    worker.ask(|_| 1);
    worker.cancel();
    assert_eq!(worker.wait(), None);
    worker.then(|state| *state = 2);
    worker.ask(|state| *state);
    assert_eq!(worker.wait(), Some(2));
}

#[test]
fn after_a_panic_there_are_no_answers_and_no_waiting() {
    let mut worker = Worker::<(), u8>::start(()).unwrap();
    worker.ask(|()| panic!("on purpose"));
    assert_eq!(worker.wait(), None);
    worker.ask(|()| 1);
    assert_eq!((worker.wait(), worker.is_busy()), (None, false));
}
