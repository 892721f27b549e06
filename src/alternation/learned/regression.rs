//! Logistic regression over options that exclude each other, with a normal prior on each weight.
//! It is solved by Newton steps with conjugate gradients.

const MOST_NEWTON_STEPS: usize = 50;
/// The fit is done when gradient · step, which is twice the loss that a step expects to save, is below this.
const LEAST_DESCENT: f64 = 1e-6;
/// How often a step that raises the loss is halved before giving up.
const MOST_HALVINGS: i32 = 30;

const MOST_CONJUGATE_STEPS: usize = 100;
/// Conjugate gradients stop when the squared residual has shrunk to this share of its start.
const RESIDUAL_SHARE: f64 = 1e-3;

/// The value that an option has for the weight in one column.
#[derive(Clone, Copy)]
pub struct Value {
    pub column: u32,
    pub value: f32,
}

/// Which of an example's options is valid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    This(usize),
    NoneOfThem,
    /// Another, or none.
    NotTheFirst,
}

impl Outcome {
    fn allows(self, option: usize) -> bool {
        match self {
            Self::This(valid) => option == valid,
            Self::NoneOfThem => false,
            Self::NotTheFirst => option > 0,
        }
    }

    fn allows_none(self) -> bool {
        !matches!(self, Self::This(_))
    }
}

/// At most one option is valid. The odds of each against none are e to its weighted sum.
pub struct Example {
    /// Columns that are left out have the value 0.
    pub options: Vec<Vec<Value>>,
    pub outcome: Outcome,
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

fn weighted_sum(option: &[Value], weights: &[f64]) -> f64 {
    let mut sum = 0.0;
    for value in option {
        sum += weights[value.column as usize] * f64::from(value.value);
    }
    sum
}

/// Adds each value, times `factor`, to the sum in its column.
fn add_scaled(sums: &mut [f64], option: &[Value], factor: f64) {
    for value in option {
        sums[value.column as usize] += factor * f64::from(value.value);
    }
}

/// An example under given weights.
struct Odds {
    /// For each option. All are scaled alike, so that none overflows.
    options: Vec<f64>,
    /// The sum over the options and none of them.
    total: f64,
    /// The same over what the outcome allows.
    allowed: f64,
}

impl Example {
    fn odds(&self, weights: &[f64]) -> Odds {
        let scores: Vec<f64> = self.options.iter().map(|option| weighted_sum(option, weights)).collect();
        let highest = scores.iter().copied().fold(0.0, f64::max);
        let none = (-highest).exp();

        let mut odds = Odds { options: Vec::with_capacity(scores.len()), total: none, allowed: f64::MIN_POSITIVE };
        if self.outcome.allows_none() {
            odds.allowed += none;
        }
        for (place, score) in scores.into_iter().enumerate() {
            let of_option = (score - highest).exp();
            odds.options.push(of_option);
            odds.total += of_option;
            if self.outcome.allows(place) {
                odds.allowed += of_option;
            }
        }
        odds
    }

    /// −ln of the probability of its outcome.
    fn loss(&self, weights: &[f64]) -> f64 {
        let odds = self.odds(weights);
        self.importance * (odds.total.ln() - odds.allowed.ln())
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
    /// For each option of each example. The Hessian follows from these.
    probabilities: Vec<Vec<f64>>,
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
        let mut probabilities = Vec::with_capacity(self.examples.len());

        for example in self.examples {
            let odds = example.odds(weights);
            for (place, option) in example.options.iter().enumerate() {
                let observed = if example.outcome.allows(place) { odds.options[place] / odds.allowed } else { 0.0 };
                let error = odds.options[place] / odds.total - observed;
                add_scaled(&mut gradient, option, example.importance * error);
            }
            probabilities.push(odds.options.iter().map(|of_option| of_option / odds.total).collect());
        }
        Derivatives { gradient, probabilities }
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
        let diagonal = self.hessian_diagonal(&derivatives.probabilities);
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

            let product = self.hessian_times(&derivatives.probabilities, &direction);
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

    /// Roughly: it takes each option as if it had no rivals.
    fn hessian_diagonal(&self, probabilities: &[Vec<f64>]) -> Vec<f64> {
        let mut diagonal: Vec<f64> = self.priors.iter().map(|prior| 1.0 / prior.variance).collect();
        for (example, probabilities) in self.examples.iter().zip(probabilities) {
            for (option, probability) in example.options.iter().zip(probabilities) {
                let curvature = example.importance * probability * (1.0 - probability);
                for &Value { column, value } in option {
                    diagonal[column as usize] += f64::from(value * value) * curvature;
                }
            }
        }
        diagonal
    }

    /// Hessian · vector, without forming the Hessian.
    fn hessian_times(&self, probabilities: &[Vec<f64>], vector: &[f64]) -> Vec<f64> {
        let mut product: Vec<f64> =
            vector.iter().zip(self.priors).map(|(value, prior)| value / prior.variance).collect();

        let mut sums = Vec::new();
        for (example, probabilities) in self.examples.iter().zip(probabilities) {
            sums.clear();
            sums.extend(example.options.iter().map(|option| weighted_sum(option, vector)));
            let mean = dot(&sums, probabilities);
            for (place, option) in example.options.iter().enumerate() {
                add_scaled(&mut product, option, example.importance * probabilities[place] * (sums[place] - mean));
            }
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
            options: vec![vec![Value { column: 0, value: 1.0 }, Value { column: 1, value: (place / 4) as f32 }]],
            outcome: if matches!(place, 0 | 4..=6) { Outcome::This(0) } else { Outcome::NoneOfThem },
            importance: 1.0,
        };
        let priors = [Prior { mean: 2.0, variance: 1e9 }; 2];
        let weights = fit(&(0..8).map(example).collect::<Vec<_>>(), &priors);
        assert!((weights[0] + 3f64.ln()).abs() < 1e-2 && (weights[1] - 9f64.ln()).abs() < 1e-2, "{weights:?}");
        assert_eq!(fit(&[], &priors), [2.0, 2.0]);
    }

    #[test]
    fn rival_options_get_their_observed_odds_against_none() {
        let options = vec![vec![Value { column: 0, value: 1.0 }], vec![Value { column: 1, value: 1.0 }]];
        let outcomes = [[Outcome::This(0); 4].as_slice(), &[Outcome::This(1); 2], &[Outcome::NoneOfThem]].concat();
        let example = |outcome| Example { options: options.clone(), outcome, importance: 1.0 };
        let examples: Vec<_> = outcomes.into_iter().map(example).collect();
        let weights = fit(&examples, &[Prior { mean: 0.0, variance: 1e9 }; 2]);
        assert!((weights[0] - 4f64.ln()).abs() < 1e-2 && (weights[1] - 2f64.ln()).abs() < 1e-2, "{weights:?}");
    }
}
