//! Linear interpolation of models into one back-off model.

use crate::model::{Model, backoff_factor};
use crate::trie::{ROOT, Trie};

/// How far a model's weight after a history follows how often it has met that history: 0 gives
/// fixed weights, 1 is like pooling the counts.
const FAMILIARITY_POWER: f32 = 0.5;

/// Stands in for the share of a history that a model has never met.
const UNMET_SHARE: f32 = 1e-20;

/// Mixes models over the same symbols, each with a positive weight.
///
/// A model counts for more after histories that it knows well. One with no context, such as a
/// frequency list, shapes only the unigrams, so it does not dilute the others' predictions.
pub fn mix(mut parts: Vec<(Model, f32)>) -> Model {
    if parts.len() == 1 {
        return parts.remove(0).0;
    }
    let mut trie = Trie::default();
    for (model, _) in &parts {
        let mut place = vec![ROOT; model.trie.len()];
        for (index, node) in model.trie.iter() {
            place[index] = trie.insert(place[node.parent()], node.symbol);
        }
    }
    let mut p = vec![0.0; trie.len()];
    let mut weights = vec![0.0; trie.len()];
    for (model, weight) in parts {
        add(&trie, &model, weight, &mut p, &mut weights);
    }
    for (index, node) in trie.iter() {
        p[index] /= weights[node.parent()];
    }
    let mut model = Model { trie, p, backoff: Vec::new() };
    model.backoff = model.listed_sums().into_iter().map(|sums| backoff_factor(sums) as f32).collect();
    model
}

/// Adds one model's weighted probability to each n-gram of `union`, and its weight to each history.
fn add(union: &Trie, model: &Model, weight: f32, sums: &mut [f32], weights: &mut [f32]) {
    let own_shares = model.history_shares();
    let mut own = vec![Some(ROOT as u32); union.len()];
    let mut p = vec![0.0; union.len()];
    let mut shares = vec![1.0f32; union.len()];
    let mut weight_after = vec![0.0; union.len()];
    weight_after[ROOT] = weight;
    weights[ROOT] += weight;
    for (index, node) in union.iter() {
        let history = own[node.parent()].map(|history| history as usize);
        let listed = history.and_then(|history| model.trie.child(history, node.symbol));
        own[index] = listed.map(|listed| listed as u32);
        (p[index], shares[index]) = match listed {
            Some(listed) => (model.p[listed], own_shares[listed]),
            None => {
                let p = history.map_or(1.0, |history| model.backoff[history]) * p[node.suffix()];
                (p, shares[node.parent()] * p)
            }
        };
        sums[index] += weight_after[node.parent()] * p[index];
        if model.trie.order() > 1 {
            weight_after[index] = weight * shares[index].max(UNMET_SHARE).powf(FAMILIARITY_POWER);
            weights[index] += weight_after[index];
        }
    }
}
