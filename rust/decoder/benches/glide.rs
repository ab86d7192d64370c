//! The time and the heap that reading a simulated glide takes: `cargo bench -p deft-decoder --bench glide`.

#[path = "../tests/gliding/finger.rs"]
mod finger;

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Instant;

use deft_decoder::{Case, Decoder, Position, StrokePoint};

use self::finger::{Finger, qwerty};

/// Each stroke is timed this often and its best time kept, which leaves out other processes.
const RUNS: usize = 5;

static HEAP_BYTES: AtomicUsize = AtomicUsize::new(0);
static PEAK_BYTES: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call is passed on to the system's allocator unchanged.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK_BYTES.fetch_max(HEAP_BYTES.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        HEAP_BYTES.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(block, layout) }
    }
}

fn measure<T>(name: &str, strokes: &[Vec<StrokePoint>], mut read: impl FnMut(&[StrokePoint]) -> T) {
    let mut times_ms = Vec::with_capacity(strokes.len());
    let resting = HEAP_BYTES.load(Relaxed);
    PEAK_BYTES.store(resting, Relaxed);
    for stroke in strokes {
        let run = |_| {
            let start = Instant::now();
            black_box(read(stroke));
            start.elapsed().as_secs_f64() * 1e3
        };
        times_ms.push((0..RUNS).map(run).fold(f64::INFINITY, f64::min));
    }
    let mean = times_ms.iter().sum::<f64>() / times_ms.len() as f64;
    let worst = times_ms.iter().copied().fold(0.0, f64::max);
    println!("{name}: mean {mean:.2} ms, worst {worst:.2} ms, heap {} kB", (PEAK_BYTES.load(Relaxed) - resting) / 1000);
}

fn main() {
    let (pack, geometry) = (Arc::new(deft_packs::shipped("en").expect("English is shipped")), qwerty());
    let finger = Finger { scatter: 0.3, ..Finger::EXACT };
    let words = (0..pack.word_count()).step_by(7).map(|id| pack.word(id));
    let common = words.filter(|word| word.bits < 15.0 && word.spelling.bytes().all(|c| c.is_ascii_lowercase()));
    let words: Vec<_> = common.zip(0..).map(|(word, seed)| finger.glide(&word.spelling, &geometry, seed)).collect();
    let scribble = |seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        finger.glide(&(0..45).map(|_| random.lowercase()).collect::<String>(), &geometry, seed)
    };
    let scribbles: Vec<_> = (0..20).map(scribble).collect();
    let dense = [words[0].iter().flat_map(|&at| std::iter::repeat_n(at, 1_000_000 / words[0].len())).collect()];

    let mut decoder = Decoder::new(vec![pack.clone()], geometry.clone());
    decoder.begin(&Position::default());
    measure("common words", &words, |stroke| decoder.enter_stroke(stroke, Case::Own));
    measure("their previews", &words, |stroke| decoder.preview(stroke, Case::Own));
    measure("scribbles over 45 keys", &scribbles, |stroke| decoder.enter_stroke(stroke, Case::Own));
    measure("a million points", &dense, |stroke| decoder.enter_stroke(stroke, Case::Own));
}
