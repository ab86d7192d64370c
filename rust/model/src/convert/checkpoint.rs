//! The arrays of a `model.safetensors` file.

use rten_gemm::{BiasVector, GemmExecutor, GemmInputA, GemmInputB, GemmOptions};
use rten_tensor::Matrix;
use safetensors::{Dtype, SafeTensors};

use super::{ConvertError, Result};
use crate::linear::Linear;

fn fault(cause: impl std::fmt::Display) -> ConvertError {
    ConvertError(format!("model.safetensors: {cause}"))
}

/// The product of `a` and `b`, with `bias` added to each row.
pub(super) fn product(a: Matrix<f32>, b: Matrix<f32>, bias: Option<&[f32]>) -> Vec<f32> {
    let (a, b) = (GemmInputA::Unpacked(a), GemmInputB::Unpacked(b));
    let mut product = vec![0.0; a.rows() * b.cols()];
    let options = GemmOptions { bias: bias.map(BiasVector::Row), ..GemmOptions::default() };
    GemmExecutor::<f32>::default().gemm(&mut product, a, b, options).expect("the shapes agree");
    product
}

/// A linear layer before it is rounded, with a row of weights for each output.
pub(super) struct Dense {
    weights: Vec<f32>,
    bias: Vec<f32>,
}

impl Dense {
    pub(super) fn scaled(mut self, factor: f32) -> Self {
        self.weights.iter_mut().chain(&mut self.bias).for_each(|x| *x *= factor);
        self
    }

    /// A layer that gives this one's outputs and then the other's.
    pub(super) fn joined(self, other: Self) -> Self {
        Self { weights: [self.weights, other.weights].concat(), bias: [self.bias, other.bias].concat() }
    }

    pub(super) fn apply(&self, rows: &[f32]) -> Vec<f32> {
        let inputs = self.weights.len() / self.bias.len();
        let weights = Matrix::from_data([self.bias.len(), inputs], self.weights.as_slice());
        product(Matrix::from_data([rows.len() / inputs, inputs], rows), weights.transposed(), Some(&self.bias))
    }

    pub(super) fn put(&self, arrays: &mut Vec<u8>) {
        Linear::put(arrays, &self.weights, &self.bias);
    }
}

pub(super) struct Checkpoint<'a>(SafeTensors<'a>);

impl<'a> Checkpoint<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Result<Self> {
        SafeTensors::deserialize(bytes).map(Self).map_err(fault)
    }

    /// How many layers the `encoder` or the `decoder` has.
    pub(super) fn layers(&self, half: &str) -> usize {
        (0..).take_while(|layer| self.0.tensor(&format!("model.{half}.layers.{layer}.fc1.weight")).is_ok()).count()
    }

    pub(super) fn dimensions<const N: usize>(&self, name: &str) -> Result<[usize; N]> {
        let array =
            self.0.tensor(name).map_err(|_| fault(format!("it has no {name}, so it is not a Whisper model")))?;
        let dimensions = array.shape().try_into().ok().filter(|dimensions: &[usize; N]| !dimensions.contains(&0));
        dimensions.ok_or_else(|| fault(format!("{name} has the wrong shape")))
    }

    /// The first `rows` rows of an array.
    pub(super) fn rows(&self, name: &str, rows: usize, width: usize) -> Result<Vec<f32>> {
        let array = self.0.tensor(name).map_err(fault)?;
        if array.dtype() != Dtype::F32 {
            return Err(fault(format!("{name} is {:?}, and only F32 is read", array.dtype())));
        }
        let fits = array.shape().iter().skip(1).product::<usize>() == width;
        let numbers = array.data().as_chunks().0.get(..rows * width).filter(|_| fits);
        let numbers = numbers.ok_or_else(|| fault(format!("{name} has the wrong shape")))?;
        Ok(numbers.iter().copied().map(f32::from_le_bytes).collect())
    }

    /// The gain and the bias of a layer norm.
    pub(super) fn norm(&self, name: &str, width: usize) -> Result<[Vec<f32>; 2]> {
        Ok([self.rows(&format!("{name}.weight"), width, 1)?, self.rows(&format!("{name}.bias"), width, 1)?])
    }

    pub(super) fn dense(&self, name: &str, inputs: usize, outputs: usize) -> Result<Dense> {
        let weights = self.rows(&format!("{name}.weight"), outputs, inputs)?;
        // Keys have no bias, since it would add the same to every score.
        let bias =
            if name.ends_with("k_proj") { vec![0.0; outputs] } else { self.rows(&format!("{name}.bias"), outputs, 1)? };
        Ok(Dense { weights, bias })
    }
}
