//! Logistic regression with a normal prior on each weight, solved by Newton steps with conjugate gradients.

pub struct Example {
    /// The weights that it has a value for, and those values.
    pub values: Vec<(u32, f32)>,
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
        self.values.iter().map(|&(column, value)| weights[column as usize] * f64::from(value)).sum()
    }

    fn add_to(&self, sums: &mut [f64], scale: impl Fn(f64) -> f64) {
        self.values.iter().for_each(|&(column, value)| sums[column as usize] += scale(value.into()));
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The most probable weights. The same examples in the same order always give the same result.
pub fn fit(examples: &[Example], priors: &[Prior]) -> Vec<f64> {
    let loss = |weights: &[f64]| {
        let of_examples = examples.iter().map(|example| {
            let against = if example.is_valid { -example.dot(weights) } else { example.dot(weights) };
            example.importance * (against.max(0.0) + (-against.abs()).exp().ln_1p())
        });
        of_examples
            .chain(
                weights.iter().zip(priors).map(|(weight, prior)| (weight - prior.mean).powi(2) / prior.variance / 2.0),
            )
            .sum::<f64>()
    };
    let mut weights: Vec<f64> = priors.iter().map(|prior| prior.mean).collect();
    for _ in 0..50 {
        let mut gradient: Vec<f64> =
            weights.iter().zip(priors).map(|(weight, prior)| (weight - prior.mean) / prior.variance).collect();
        let curvatures = examples.iter().map(|example| {
            let probability = logistic(example.dot(&weights));
            example.add_to(&mut gradient, |value| {
                value * example.importance * (probability - f64::from(example.is_valid))
            });
            example.importance * probability * (1.0 - probability)
        });
        let curvatures: Vec<f64> = curvatures.collect();
        let step = newton_step(examples, priors, &curvatures, &gradient);
        if dot(&gradient, &step) < 1e-6 {
            break;
        }
        let before = loss(&weights);
        let mut shorter = (0..30).map(|halvings| {
            weights.iter().zip(&step).map(|(weight, step)| weight - step / 2f64.powi(halvings)).collect::<Vec<_>>()
        });
        let Some(better) = shorter.find(|tried| loss(tried) < before) else { break };
        weights = better;
    }
    weights
}

/// Solves Hessian · step = gradient, roughly, without forming the Hessian.
fn newton_step(examples: &[Example], priors: &[Prior], curvatures: &[f64], gradient: &[f64]) -> Vec<f64> {
    let mut diagonal: Vec<f64> = priors.iter().map(|prior| 1.0 / prior.variance).collect();
    examples
        .iter()
        .zip(curvatures)
        .for_each(|(example, curvature)| example.add_to(&mut diagonal, |value| value * value * curvature));
    let scaled = |residual: &[f64]| {
        residual.iter().zip(&diagonal).map(|(residual, diagonal)| residual / diagonal).collect::<Vec<_>>()
    };
    let (mut step, mut residual, mut direction) = (vec![0.0; priors.len()], gradient.to_vec(), scaled(gradient));
    let mut size = dot(&residual, &direction);
    let enough = size * 1e-3;
    for _ in 0..100 {
        if size <= enough {
            break;
        }
        let mut bent: Vec<f64> =
            direction.iter().zip(priors).map(|(direction, prior)| direction / prior.variance).collect();
        for (example, curvature) in examples.iter().zip(curvatures) {
            let along = curvature * example.dot(&direction);
            example.add_to(&mut bent, |value| value * along);
        }
        let length = size / dot(&direction, &bent);
        step.iter_mut().zip(&direction).for_each(|(step, direction)| *step += length * direction);
        residual.iter_mut().zip(&bent).for_each(|(residual, bent)| *residual -= length * bent);
        let next = scaled(&residual);
        let keep = dot(&residual, &next) / size;
        direction.iter_mut().zip(&next).for_each(|(direction, next)| *direction = next + keep * *direction);
        size *= keep;
    }
    step
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wide_prior_gives_the_observed_odds_and_no_examples_give_the_prior() {
        // Without the second feature 1 of 4 is valid, and with it 3 of 4.
        let example = |place: u32| Example {
            values: vec![(0, 1.0), (1, (place / 4) as f32)],
            is_valid: matches!(place, 0 | 4..=6),
            importance: 1.0,
        };
        let priors = [Prior { mean: 2.0, variance: 1e9 }; 2];
        let weights = fit(&(0..8).map(example).collect::<Vec<_>>(), &priors);
        assert!((weights[0] + 3f64.ln()).abs() < 1e-2 && (weights[1] - 9f64.ln()).abs() < 1e-2, "{weights:?}");
        assert_eq!(fit(&[], &priors), [2.0, 2.0]);
    }
}
