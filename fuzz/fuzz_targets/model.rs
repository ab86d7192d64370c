#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    deft_fuzz::model(input);
});
