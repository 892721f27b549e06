//! Logistic regression with a normal prior on each weight, solved by Newton steps with conjugate gradients.

const MOST_NEWTON_STEPS: usize = 50;
/// The fit is done when gradient · step, which is twice the loss that a step expects to save, is below this.
const LEAST_DESCENT: f64 = 1e-6;
/// How often a step that raises the loss is halved before giving up.
const MOST_HALVINGS: i32 = 30;

const MOST_CONJUGATE_STEPS: usize = 100;
/// Conjugate gradients stop when the squared residual has shrunk to this share of its start.
const RESIDUAL_SHARE: f64 = 1e-3;

/// The value that an example has for the weight in one column.
#[derive(Clone, Copy)]
pub struct Value {
    pub column: u32,
    pub value: f32,
}

pub struct Example {
    /// Columns that are left out have the value 0.
    pub values: Vec<Value>,
    pub is_valid: bool,
    pub importance: f64,
}

#[derive(Clone, Copy)]
pub struct Prior {
    pub mean: f64,
    pub variance: f64,
}

pub fn logistic(logit: f64) -> f64 {
    1.0 / (1.0 + (-logit).exp())
}

impl Example {
    fn dot(&self, weights: &[f64]) -> f64 {
        self.values.iter().map(|&Value { column, value }| weights[column as usize] * f64::from(value)).sum()
    }

    /// Adds `term(value)` to the sum in each of its columns.
    fn add_to(&self, sums: &mut [f64], term: impl Fn(f64) -> f64) {
        for &Value { column, value } in &self.values {
            sums[column as usize] += term(value.into());
        }
    }

    /// −ln of the probability of its label, in a form that cannot overflow.
    fn loss(&self, weights: &[f64]) -> f64 {
        let logit = self.dot(weights);
        let against = if self.is_valid { -logit } else { logit };
        self.importance * (against.max(0.0) + (-against.abs()).exp().ln_1p())
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The most probable weights. The same examples in the same order always give the same result.
pub fn fit(examples: &[Example], priors: &[Prior]) -> Vec<f64> {
    let objective = Objective { examples, priors };
    let mut weights: Vec<f64> = priors.iter().map(|prior| prior.mean).collect();

    for _ in 0..MOST_NEWTON_STEPS {
        let derivatives = objective.derivatives(&weights);
        let step = objective.newton_step(&derivatives);
        if dot(&derivatives.gradient, &step) < LEAST_DESCENT {
            break;
        }
        let Some(better) = objective.line_search(&weights, &step) else { break };
        weights = better;
    }
    weights
}

/// The loss that is minimised: −ln of the weights' posterior probability, less a constant.
struct Objective<'a> {
    examples: &'a [Example],
    priors: &'a [Prior],
}

struct Derivatives {
    /// For each weight.
    gradient: Vec<f64>,
    /// For each example, the second derivative of its loss by its logit. The Hessian follows from these.
    curvatures: Vec<f64>,
}

impl Objective<'_> {
    fn loss(&self, weights: &[f64]) -> f64 {
        let of_examples = self.examples.iter().map(|example| example.loss(weights));
        let of_priors =
            weights.iter().zip(self.priors).map(|(weight, prior)| (weight - prior.mean).powi(2) / prior.variance / 2.0);
        of_examples.chain(of_priors).sum()
    }

    fn derivatives(&self, weights: &[f64]) -> Derivatives {
        let mut gradient: Vec<f64> =
            weights.iter().zip(self.priors).map(|(weight, prior)| (weight - prior.mean) / prior.variance).collect();
        let mut curvatures = Vec::with_capacity(self.examples.len());

        for example in self.examples {
            let probability = logistic(example.dot(weights));
            let error = probability - f64::from(example.is_valid);
            example.add_to(&mut gradient, |value| value * example.importance * error);
            curvatures.push(example.importance * probability * (1.0 - probability));
        }
        Derivatives { gradient, curvatures }
    }

    /// The weights after the first of the whole step, half of it and so on that lowers the loss.
    fn line_search(&self, weights: &[f64], step: &[f64]) -> Option<Vec<f64>> {
        let loss_before = self.loss(weights);
        for halvings in 0..MOST_HALVINGS {
            let divisor = 2f64.powi(halvings);
            let tried: Vec<f64> = weights.iter().zip(step).map(|(weight, step)| weight - step / divisor).collect();
            if self.loss(&tried) < loss_before {
                return Some(tried);
            }
        }
        None
    }

    /// Solves Hessian · step = gradient, roughly, by conjugate gradients with the diagonal as preconditioner.
    fn newton_step(&self, derivatives: &Derivatives) -> Vec<f64> {
        let diagonal = self.hessian_diagonal(&derivatives.curvatures);
        let precondition = |residual: &[f64]| -> Vec<f64> {
            residual.iter().zip(&diagonal).map(|(residual, diagonal)| residual / diagonal).collect()
        };

        let mut step = vec![0.0; self.priors.len()];
        let mut residual = derivatives.gradient.clone();
        let mut direction = precondition(&residual);
        let mut residual_size = dot(&residual, &direction);
        let small_enough = residual_size * RESIDUAL_SHARE;

        for _ in 0..MOST_CONJUGATE_STEPS {
            if residual_size <= small_enough {
                break;
            }

            let product = self.hessian_times(&derivatives.curvatures, &direction);
            let length = residual_size / dot(&direction, &product);
            for column in 0..step.len() {
                step[column] += length * direction[column];
                residual[column] -= length * product[column];
            }

            let preconditioned = precondition(&residual);
            let shrinkage = dot(&residual, &preconditioned) / residual_size;
            for (direction, preconditioned) in direction.iter_mut().zip(preconditioned) {
                *direction = preconditioned + shrinkage * *direction;
            }
            residual_size *= shrinkage;
        }
        step
    }

    fn hessian_diagonal(&self, curvatures: &[f64]) -> Vec<f64> {
        let mut diagonal: Vec<f64> = self.priors.iter().map(|prior| 1.0 / prior.variance).collect();
        for (example, curvature) in self.examples.iter().zip(curvatures) {
            example.add_to(&mut diagonal, |value| value * value * curvature);
        }
        diagonal
    }

    /// Hessian · vector, without forming the Hessian.
    fn hessian_times(&self, curvatures: &[f64], vector: &[f64]) -> Vec<f64> {
        let mut product: Vec<f64> =
            vector.iter().zip(self.priors).map(|(value, prior)| value / prior.variance).collect();
        for (example, curvature) in self.examples.iter().zip(curvatures) {
            let scale = curvature * example.dot(vector);
            example.add_to(&mut product, |value| value * scale);
        }
        product
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_prior_gives_the_observed_odds_and_no_examples_give_the_prior() {
        // Without the second feature 1 of 4 is valid, and with it 3 of 4.
        let example = |place: u32| Example {
            values: vec![Value { column: 0, value: 1.0 }, Value { column: 1, value: (place / 4) as f32 }],
            is_valid: matches!(place, 0 | 4..=6),
            importance: 1.0,
        };
        let priors = [Prior { mean: 2.0, variance: 1e9 }; 2];
        let weights = fit(&(0..8).map(example).collect::<Vec<_>>(), &priors);
        assert!((weights[0] + 3f64.ln()).abs() < 1e-2 && (weights[1] - 9f64.ln()).abs() < 1e-2, "{weights:?}");
        assert_eq!(fit(&[], &priors), [2.0, 2.0]);
    }
}
