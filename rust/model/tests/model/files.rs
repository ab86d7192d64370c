//! Making and opening model files, sound and damaged.

use std::io::Write;

use deft_model::{Model, Session};

use crate::toy;

fn refusal(bytes: &[u8]) -> String {
    Model::from_bytes(bytes).unwrap_err().to_string()
}

fn first_probabilities(model: &Model) -> Vec<f32> {
    Session::new(model).next(&[&model.language("en").unwrap().prompt], &[97, 98, 256, 258]).remove(0)
}

#[test]
fn a_file_keeps_its_source_licence_and_languages() {
    let model = toy::model();
    assert_eq!((model.source(), model.licence()), ("random numbers", "none"));
    let english = model.language("en-GB").unwrap();
    assert_eq!((english.weight, english.prompt.as_slice()), (0.5, [259, 260, 261, 262, 256].as_slice()));
    assert!(model.language("de").is_none(), "its weight is zero");
    assert!(model.language("fr").is_none());
}

#[test]
fn a_file_of_version_1_still_gives_the_same_answers() {
    let kept = Model::from_bytes(include_bytes!("../../../../fuzz/seeds/model/version-1-random-weights")).unwrap();
    for (kept, fresh) in first_probabilities(&kept).iter().zip(first_probabilities(&toy::model())) {
        assert!((kept - fresh).abs() < 0.01, "{kept} and {fresh}");
    }
}

#[test]
fn a_model_is_mapped_from_the_middle_of_an_archive() {
    let (bytes, mut archive) = (toy::file(), tempfile::tempfile().unwrap());
    archive.write_all(&[&[7; 4100], bytes.as_slice(), &[7], &bytes].concat()).unwrap();
    let len = bytes.len() as u64;
    let model = Model::map(&archive, 4100, len).unwrap();
    model.verify().unwrap();
    assert_eq!(first_probabilities(&model), first_probabilities(&toy::model()));
    assert!(Model::map(&archive, 4101 + len, len).is_err(), "it is not aligned");
    assert!(Model::map(&archive, 4104 + len, len).unwrap_err().to_string().contains("should have"));
}

#[test]
fn each_kind_of_damage_is_named() {
    let sound = toy::file();
    let changed = |at: usize| {
        let mut bytes = sound.clone();
        bytes[at] ^= 2;
        refusal(&bytes)
    };
    assert!(refusal(b"").contains("not a Deft model"));
    assert!(changed(0).contains("not a Deft model"));
    assert!(changed(8).contains("version 3"));
    assert!(changed(24).contains("description"));
    assert!(changed(sound.len() / 2).contains("checksum"));
    assert!(refusal(&sound[..sound.len() - 1]).contains("copy it again"));
    (0..200).for_each(|len| _ = refusal(&sound[..len]));
    assert!(Model::open(env!("CARGO_MANIFEST_DIR")).unwrap_err().to_string().contains("not a Deft model"));
}

#[test]
fn a_bad_checkpoint_is_named() {
    let (weights, tokenizer) = (toy::weights("nothing"), toy::tokenizer());
    let refused = |weights: &[u8], tokenizer: &[u8], languages, cause| {
        let error = toy::file_of(weights, tokenizer, languages).unwrap_err();
        assert!(error.contains(cause), "{error}");
    };
    refused(&weights[..1000], &tokenizer, "", "model.safetensors");
    refused(&toy::weights("embed_tokens"), &tokenizer, "", "not a Whisper model");
    refused(&toy::weights("encoder_attn.v_proj"), &tokenizer, "", "encoder_attn.v_proj");
    refused(&weights, b"{}", "", "tokenizer.json");
    refused(&weights, &tokenizer, "\nen\ten\t2\ta", "line 2: the weight");
    refused(&weights, &tokenizer, "fr\tfr\t1\ta", "<|fr|>");
}
