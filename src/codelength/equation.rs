//! The three terms, written to be read beside the paper. Every reported number comes from here.

use super::{Model, NO_MODULE, Partition};
use crate::flow::{FlowModel, share_of_jumps_leaving};
use serde::{Deserialize, Serialize};

/// f(x) = x log₂ x, with f(0) = 0. `libm` gives the same bits natively and in WebAssembly.
pub fn plogp(x: f64) -> f64 {
    if x > 0.0 { x * libm::log2(x) } else { 0.0 }
}

/// The terms of equation (1), in bits per step.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Codelength {
    /// The inter-module codebook.
    pub inter: f64,
    /// The intra-module codebooks.
    pub intra: f64,
    /// The metadata codebooks, summed with the attributes' weights but without η.
    pub metadata: f64,
}

impl Codelength {
    /// The traditional map equation, inter + intra.
    pub fn topological(&self) -> f64 {
        self.inter + self.intra
    }

    /// L at `eta`. At η = ∞ it is finite only if the metadata term is zero.
    pub fn total(&self, eta: f64) -> f64 {
        self.topological() + if self.metadata > 0.0 { eta * self.metadata } else { 0.0 }
    }
}

/// How often the walk is in a module, enters it and leaves it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
pub struct ModuleFlow {
    pub size: u32,
    pub flow: f64,
    pub enter: f64,
    pub exit: f64,
}

impl Model {
    /// The flow of each module: module 1 first.
    pub fn module_flows(&self, partition: &Partition) -> Vec<ModuleFlow> {
        self.flows_of(&partition.modules, partition.module_count)
    }

    /// Each attribute's metadata term, before its weight.
    pub fn metadata_terms(&self, partition: &Partition) -> Vec<f64> {
        let term = |labels| self.metadata_term(&partition.modules, labels);
        self.metadata.iter().map(|each| term(&each.attribute.labels)).collect()
    }

    pub(super) fn codelength(&self, modules: &[u32], count: u32) -> Codelength {
        let flows = self.flows_of(modules, count);
        let sum = |term: fn(&ModuleFlow) -> f64| flows.iter().map(term).sum::<f64>();
        let inter = plogp(sum(|m| m.enter)) - sum(|m| plogp(m.enter));
        let intra = sum(|m| plogp(m.exit + m.flow) - plogp(m.exit))
            - self.flow.nodes.iter().map(|&p| plogp(p)).sum::<f64>();
        let metadata = self.metadata.iter().fold(0.0, |sum, each| {
            sum + each.weight * self.metadata_term(modules, &each.attribute.labels)
        });
        Codelength { inter, intra, metadata }
    }

    fn flows_of(&self, modules: &[u32], count: u32) -> Vec<ModuleFlow> {
        let mut flows = vec![ModuleFlow::default(); count as usize + 1];
        for (&module, p) in modules.iter().zip(&self.flow.nodes) {
            flows[module as usize].size += 1;
            flows[module as usize].flow += p;
        }
        for (link, flow) in self.network.links.iter().zip(&self.flow.links) {
            let from = modules[link.source as usize] as usize;
            let to = modules[link.target as usize] as usize;
            if from != to {
                flows[from].exit += flow;
                flows[to].enter += flow;
            }
        }
        for (&module, jump) in modules.iter().zip(&self.flow.jumps) {
            let module = &mut flows[module as usize];
            module.exit += jump * share_of_jumps_leaving(module.size.into(), modules.len() as f64);
        }
        for module in &mut flows {
            (module.exit, module.enter) = match self.flow.model {
                FlowModel::Undirected => (module.exit + module.enter, module.exit + module.enter),
                FlowModel::Teleport => (module.exit, module.exit),
                FlowModel::Directed => (module.exit, module.enter),
            };
        }
        flows.remove(NO_MODULE as usize);
        flows
    }

    /// Σᵢ [f(Pᵢ) − Σᵤ f(rᵢᵤ)]. A module with one label adds exactly zero.
    fn metadata_term(&self, modules: &[u32], labels: &[u32]) -> f64 {
        let mut nodes: Vec<(u32, u32, u32)> =
            (0..modules.len()).map(|node| (modules[node], labels[node], node as u32)).collect();
        nodes.sort_unstable();
        let mut term = 0.0;
        for module in nodes.chunk_by(|a, b| a.0 == b.0) {
            let (mut flow, mut label_terms) = (0.0, 0.0);
            for label in module.chunk_by(|a, b| a.1 == b.1) {
                let r: f64 = label.iter().map(|node| self.flow.nodes[node.2 as usize]).sum();
                flow += r;
                label_terms += plogp(r);
            }
            term += (plogp(flow) - label_terms).max(0.0);
        }
        term
    }
}
