//! How firmly each node belongs: the least that the code would grow if it alone moved.

use super::equation::with_exit;
use super::module_flow::around;
use super::{Hierarchy, Model, ModuleFlow, NO_MODULE, ROOT, parent_of, plogp};
use crate::flow::share_of_jumps_leaving;
use rustc_hash::FxHashMap;

impl Model {
    /// For each node, the least rise in L at `eta` when it moves to another leaf module that it has
    /// a link with or, unless it is alone, to a new one under the same parent. It is infinite
    /// where no move is allowed, and negative where one would shorten the code.
    pub fn margins(&self, hierarchy: &Hierarchy, eta: f64) -> Vec<f64> {
        let mut links = vec![Vec::new(); self.node_count()];
        for (link, &flow) in self.network.links.iter().zip(&self.flow.links) {
            if link.source != link.target {
                links[link.source as usize].push((link.target, [flow, 0.0]));
                links[link.target as usize].push((link.source, [0.0, flow]));
            }
        }
        let sums = Sums::new(self, hierarchy);
        links.iter().enumerate().map(|(node, links)| sums.margin(node, links, eta)).collect()
    }
}

/// The flow from a node, and the flow to it.
type Flows = [f64; 2];

/// By module number, what the equation's terms are made of. The last module is new and empty.
struct Sums<'a> {
    model: &'a Model,
    leaves: &'a [u32],
    parents: &'a [u32],
    along_links: Vec<ModuleFlow>,
    jumps: Vec<f64>,
    encoded: Vec<ModuleFlow>,
    enter_children: Vec<f64>,
    /// By attribute, leaf and label.
    label_flows: FxHashMap<(usize, u32, u32), f64>,
    /// By leaf and class.
    class_sizes: FxHashMap<(u32, u32), u32>,
}

impl<'a> Sums<'a> {
    fn new(model: &'a Model, hierarchy: &'a Hierarchy) -> Self {
        let (leaves, parents) = (&hierarchy.leaves().modules[..], hierarchy.parents());
        let mut along_links = model.link_flows(leaves, hierarchy.leaves().module_count, parents);
        let mut encoded = model.hierarchy_flows(hierarchy);
        let mut enter_children = vec![0.0; encoded.len()];
        for (module, flow) in (0..).zip(&encoded).skip(1) {
            enter_children[parent_of(parents, module) as usize] += flow.enter;
        }
        along_links.push(ModuleFlow::default());
        encoded.push(ModuleFlow::default());
        let mut jumps = vec![0.0; encoded.len()];
        for (&leaf, jump) in leaves.iter().zip(&model.flow.jumps) {
            around(parents, leaf).for_each(|module| jumps[module as usize] += jump);
        }
        let (mut label_flows, mut class_sizes) = (FxHashMap::default(), FxHashMap::default());
        for (node, &leaf) in leaves.iter().enumerate() {
            *class_sizes.entry((leaf, model.classes()[node])).or_default() += 1;
            for (index, each) in model.metadata.iter().enumerate() {
                let key = (index, leaf, each.attribute.labels[node]);
                *label_flows.entry(key).or_default() += model.flow.nodes[node];
            }
        }
        Self {
            model,
            leaves,
            parents,
            along_links,
            jumps,
            encoded,
            enter_children,
            label_flows,
            class_sizes,
        }
    }

    fn margin(&self, node: usize, links: &[(u32, Flows)], eta: f64) -> f64 {
        let home = self.leaves[node];
        if home == NO_MODULE {
            return f64::INFINITY;
        }
        // The root's entry has all of the node's links.
        let mut shared: FxHashMap<u32, Flows> = FxHashMap::default();
        for &(other, [out, into]) in links {
            for module in around(self.parents, self.leaves[other as usize]).chain([ROOT]) {
                let sum = shared.entry(module).or_default();
                *sum = [sum[0] + out, sum[1] + into];
            }
        }
        let mut targets: Vec<u32> = links.iter().map(|link| self.leaves[link.0 as usize]).collect();
        targets.sort_unstable();
        targets.dedup();
        targets.retain(|&leaf| leaf != home);
        targets.extend((self.along_links[home as usize].size > 1).then_some(self.new_leaf()));
        let rise = |&target: &u32| {
            let structure = self.structure_change(node, target, &shared);
            if eta.is_finite() {
                return structure + eta * self.metadata_change(node, target);
            }
            let alike = self.class_sizes.get(&(target, self.model.classes()[node]));
            let stays_pure = *alike.unwrap_or(&0) == self.along_links[target as usize].size;
            if stays_pure { structure } else { f64::INFINITY }
        };
        targets.iter().map(rise).fold(f64::INFINITY, f64::min)
    }

    fn new_leaf(&self) -> u32 {
        self.encoded.len() as u32 - 1
    }

    /// The change in inter + intra. Only the modules below the one that holds both leaves change.
    fn structure_change(&self, node: usize, target: u32, shared: &FxHashMap<u32, Flows>) -> f64 {
        let home = self.leaves[node];
        let mut left: Vec<u32> = around(self.parents, home).collect();
        let mut entered: Vec<u32> = around(self.parents, target).collect();
        if target == self.new_leaf() {
            entered.extend(&left[1..]);
        }
        let mut above = ROOT;
        while let Some(module) = left.pop_if(|last| entered.last() == Some(last)) {
            (above, _) = (module, entered.pop());
        }
        let (mut change, mut enter_change) = (0.0, 0.0);
        for (branch, sign) in [(left, -1.0), (entered, 1.0)] {
            let mut child_change = None;
            for module in branch {
                let (old, new) =
                    (self.encoded[module as usize], self.changed(module, node, sign, shared));
                let words = child_change.map_or([old.flow, new.flow], |change| {
                    let children = self.enter_children[module as usize];
                    [children, children + change]
                });
                change += with_exit(new.exit, words[1]) - with_exit(old.exit, words[0]);
                change -= plogp(new.enter) - plogp(old.enter);
                child_change = Some(new.enter - old.enter);
            }
            enter_change += child_change.unwrap_or(0.0);
        }
        let (exit, children) =
            (self.encoded[above as usize].exit, self.enter_children[above as usize]);
        change + with_exit(exit, children + enter_change) - with_exit(exit, children)
    }

    /// A module's encoded flows once the node has entered it, with `sign` 1, or left it, with −1.
    fn changed(
        &self,
        module: u32,
        node: usize,
        sign: f64,
        shared: &FxHashMap<u32, Flows>,
    ) -> ModuleFlow {
        let (old, flow) = (self.along_links[module as usize], &self.model.flow);
        let [[out, into], [to_module, from_module]] =
            [ROOT, module].map(|each| shared.get(&each).copied().unwrap_or_default());
        let size = f64::from(old.size) + sign;
        if size == 0.0 {
            return ModuleFlow::default();
        }
        let jumps = self.jumps[module as usize] + sign * flow.jumps.get(node).unwrap_or(&0.0);
        let leaving = jumps * share_of_jumps_leaving(size, self.leaves.len() as f64);
        self.model.encoded(ModuleFlow {
            size: size as u32,
            flow: old.flow + sign * flow.nodes[node],
            enter: old.enter + sign * (into - to_module - from_module),
            exit: old.exit + sign * (out - to_module - from_module) + leaving,
        })
    }

    /// The change in the metadata term. Between modules of one label it is exactly zero.
    fn metadata_change(&self, node: usize, target: u32) -> f64 {
        let p = self.model.flow.nodes[node];
        let change = |index: usize, leaf: u32, by: f64| {
            let label = self.model.metadata[index].attribute.labels[node];
            let (all, alike) = (
                self.along_links[leaf as usize].flow,
                *self.label_flows.get(&(index, leaf, label)).unwrap_or(&0.0),
            );
            (plogp(all + by) - plogp(alike + by)) - (plogp(all) - plogp(alike))
        };
        let terms = self.model.metadata.iter().enumerate();
        terms
            .map(|(index, each)| {
                each.weight * (change(index, self.leaves[node], -p) + change(index, target, p))
            })
            .sum()
    }
}
