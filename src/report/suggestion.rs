use super::{Methods, RunSettings, model_notes, percent};
use crate::analysis::Suggestion;
use crate::codelength::Model;
use crate::network::Dataset;
use serde::Serialize;

/// The η at which modules best predict hidden labels.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct SuggestionReport {
    #[serde(flatten)]
    pub suggestion: Suggestion,
    pub attribute: String,
    /// Why, in words.
    pub reason: String,
    /// A paragraph for a paper.
    pub methods: String,
    pub notes: Vec<String>,
    pub settings: RunSettings,
    /// Left to the caller, who has the clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub search_ms: Option<f64>,
}

impl SuggestionReport {
    /// `model` is that of `dataset` and `settings`, and has an attribute.
    pub(crate) fn new(
        dataset: &Dataset,
        settings: RunSettings,
        model: &Model,
        suggestion: Suggestion,
    ) -> Self {
        let attribute = model.metadata[0].attribute.name.clone();
        let reason = reason(&suggestion);
        let etas: Vec<String> = suggestion.scores.iter().map(|it| it.eta.to_string()).collect();
        let result = format!(
            "We chose η by five-fold cross-validation: we hid each fifth of the {} known values of \
             \"{attribute}\" in turn, and guessed them from the modules at η = {}. We took the least η whose \
             score was within one standard error of the best, or 0 if the best score was not 2.5 standard \
             errors above the baseline. This gave η = {}. {}",
            suggestion.nodes,
            etas.join(", "),
            suggestion.eta,
            reason.replace("eta ", "η = "),
        );
        let methods = Methods { model, settings: &settings }.with(&result);
        let notes = model_notes(dataset, settings.network.as_deref(), model);
        Self { suggestion, attribute, reason, methods, notes, settings, search_ms: None }
    }
}

fn reason(suggestion: &Suggestion) -> String {
    let Suggestion { eta, predicts, baseline, numbers, ref scores, .. } = *suggestion;
    let achieve = |score: f64| match numbers {
        true => {
            format!("remove {} of the squared error of guessing the mean", percent(score.max(0.0)))
        }
        false => format!("guess {} of the hidden labels correctly", percent(score)),
    };
    let plain = match numbers {
        true => String::new(),
        false => format!(" Always guessing the most common label gets {}.", percent(baseline)),
    };
    let chosen = scores.iter().find(|each| each.eta == eta).map_or(0.0, |each| each.score);
    if !predicts {
        let (things, best) =
            (if numbers { "numbers" } else { "labels" }, achieve(suggestion.best().score));
        format!(
            "The modules do not predict these {things}. At best they {best}, which chance could explain.{plain}"
        )
    } else if eta == 0.0 {
        format!(
            "The links alone are enough. At eta 0 the modules {}, and no higher value does clearly better.{plain}",
            achieve(chosen)
        )
    } else {
        let (now, at_zero) = (achieve(chosen), percent(scores[0].score.max(0.0)));
        format!(
            "At eta {eta} the modules {now}, against {at_zero} with the links alone. No higher value does clearly better.{plain}"
        )
    }
}
