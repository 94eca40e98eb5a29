use super::{RunSettings, all_notes};
use crate::codelength::Settings;
use crate::network::{Attribute, Dataset, LinkList, Network, OptionError};
use serde::Serialize;

/// What was read.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Inspection {
    pub nodes: usize,
    /// Distinct links of the chosen network, self-loops included.
    pub links: usize,
    pub attributes: Vec<AttributeSummary>,
    pub networks: Vec<NetworkSummary>,
    pub notes: Vec<String>,
    pub settings: RunSettings,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct AttributeSummary {
    pub name: String,
    /// How many distinct labels it has, "missing" included.
    pub values: usize,
    /// The first few of them.
    pub examples: Vec<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct NetworkSummary {
    pub name: String,
    pub links: usize,
    pub weighted: bool,
    /// Whether the file declares its links directed.
    pub directed: bool,
}

impl Inspection {
    /// With `bins`, numeric attributes are counted after they are cut into so many.
    pub fn new(
        dataset: &Dataset,
        settings: &Settings,
        bins: Option<u32>,
    ) -> Result<Self, OptionError> {
        let merge = |list: &LinkList| {
            Network::new(dataset.ids.len(), list, settings.flow.is_directed(), settings.repeats)
        };
        let chosen = dataset.network(settings.network.as_deref())?;
        let network = merge(chosen);
        let networks = dataset.networks.iter().map(|list| NetworkSummary {
            name: list.name.clone(),
            links: if list.name == chosen.name {
                network.links.len()
            } else {
                merge(list).links.len()
            },
            weighted: list.weights.is_some(),
            directed: list.directed,
        });
        let summary = |attribute: &Attribute| AttributeSummary {
            name: attribute.name.clone(),
            values: attribute.values.len(),
            examples: attribute.values.iter().take(5).cloned().collect(),
        };
        let attributes = dataset.attributes.iter().map(|attribute| match bins {
            Some(bins) => attribute.binned(bins).map(|binned| summary(&binned)),
            None => Ok(summary(attribute)),
        });
        Ok(Self {
            nodes: dataset.ids.len(),
            links: network.links.len(),
            attributes: attributes.collect::<Result<_, _>>()?,
            networks: networks.collect(),
            notes: all_notes(dataset, settings.network.as_deref(), &network.notes),
            settings: RunSettings::new(settings),
        })
    }
}
