use super::{Methods, RunSettings, module_or_none, number_or_inf};
use crate::analysis::{STABLE, Stability};
use crate::codelength::{Model, Partition};
use crate::network::{Dataset, counted};
use serde::Serialize;

/// How much of each module comes back when a tenth of the links is dropped.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct StabilityReport {
    /// The mean over modules, by flow. This and the others are null where no repeat kept a link.
    pub stability: Option<f64>,
    #[serde(serialize_with = "number_or_inf")]
    pub eta: f64,
    pub resamples: u32,
    pub modules: Vec<ModuleStability>,
    pub nodes: Vec<NodeStability>,
    /// What the numbers say, in words.
    pub reason: String,
    /// A paragraph for a paper.
    pub methods: String,
    pub notes: Vec<String>,
    pub settings: RunSettings,
    /// Left to the caller, who has the clock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub search_ms: Option<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct ModuleStability {
    pub module: u32,
    pub nodes: u32,
    pub flow: f64,
    /// The mean Jaccard index with its match. From 0.75 up, the module is called stable.
    pub stability: Option<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct NodeStability {
    pub id: String,
    pub module: Option<u32>,
    /// The share of the repeats in which it is in its module's match.
    pub stability: Option<f64>,
}

impl StabilityReport {
    /// `methods` has the settings that gave `partition`, at their η.
    pub(crate) fn new(
        dataset: &Dataset,
        methods: Methods,
        partition: &Partition,
        found: &Stability,
        resamples: u32,
        mut notes: Vec<String>,
    ) -> Self {
        let (model, eta) = (methods.model, methods.settings.eta.unwrap_or(0.0));
        let mut sizes = vec![0; partition.module_count as usize + 1];
        model.shares(partition).iter().flatten().for_each(|it| sizes[it.module as usize] += 1);
        let modules = (1..).zip(model.module_flows(partition)).zip(found.modules());
        let modules: Vec<_> = modules
            .map(|((module, it), stability)| ModuleStability {
                module,
                nodes: sizes[module as usize],
                flow: it.flow,
                stability,
            })
            .collect();
        let by_node = model.by_node(partition);
        let nodes = dataset.ids.iter().zip(&by_node.modules).zip(found.of_nodes(model));
        let nodes = nodes.map(|((id, &module), stability)| NodeStability {
            id: id.clone(),
            module: module_or_none(module),
            stability,
        });
        let stable = modules.iter().filter(|each| each.stability >= Some(STABLE)).count();
        let share = format!("{stable} of {}", counted(modules.len(), "module"));
        let whole = found.whole().map_or("unknown".to_string(), |whole| format!("{whole:.2}"));
        let result = format!(
            "{} To measure stability, we dropped each link with probability 0.1 and searched again, in {}. \
             A module's stability is its mean Jaccard index with the most similar module of each repeat \
             (Hennig, 2007). It was {STABLE} or more for {share}, and its mean, weighted by flow, was {whole}.",
            methods.result(partition, eta),
            counted(resamples as usize, "repeat"),
        );
        notes.extend(labels_note(model, eta));
        Self {
            stability: found.whole(),
            eta,
            resamples,
            reason: reason(found.whole(), stable, modules.len()),
            modules,
            nodes: nodes.collect(),
            methods: methods.with(&result),
            notes,
            settings: methods.settings.clone(),
            search_ms: None,
        }
    }
}

fn reason(whole: Option<f64>, stable: usize, count: usize) -> String {
    let share = format!(
        "{stable} of the {count} modules {} stable.",
        if stable == 1 { "is" } else { "are" }
    );
    match whole {
        None => "No repeat kept a link, so stability could not be measured.".to_string(),
        Some(_) if count == 1 => {
            "There is only one module, so its stability says nothing about groups.".to_string()
        }
        Some(STABLE..) => format!(
            "{share} Mostly, the same modules are found again when a tenth of the links is dropped."
        ),
        Some(_) => format!(
            "{share} The modules change a lot when a tenth of the links is dropped, so do not rely on their borders."
        ),
    }
}

fn labels_note(model: &Model, eta: f64) -> Option<String> {
    let note = "The repeats drop links but keep every label. So a high eta raises stability, even if the labels are random.";
    (eta > 0.0 && model.weighted_metadata().next().is_some()).then(|| note.to_string())
}
