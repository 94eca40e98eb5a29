//! With layers, a single state seldom gains by moving, since its node's other states hold it back.
//! So states also move in groups: those of a node, those of a layer, and linked ones.

use super::descent::{Found, descend, descend_groups};
use super::effort::Run;
use super::graph::Graph;
use super::groups::overlay;
use super::refinement::refine;
use super::watcher::Unwatched;
use crate::codelength::Model;
use crate::network::whole_engine_only;

/// How each module is cut into groups.
#[derive(Debug, Clone, Copy)]
pub enum Grouping {
    /// By layer, and by label where labels count.
    ByLayer,
    ByNode,
    /// Into the sub-modules of refinement.
    Linked,
}

pub struct StateGroups {
    by_layer: Vec<u32>,
    pub by_node: Vec<u32>,
}

impl StateGroups {
    /// None without layers.
    pub fn new(model: &Model, graph: &Graph) -> Option<Self> {
        let (states, all) = (model.states()?, || 0..graph.nodes.len());
        let layers = all().map(|state| states.layer(state).map_or(0, |layer| layer as u32));
        let labels = model.classes().iter().map(|&it| if graph.has_metadata() { it } else { 0 });
        let by_node = all().map(|state| states.node(state) as u32).collect();
        Some(Self { by_layer: overlay(layers, labels), by_node })
    }

    pub fn groups(
        &self,
        graph: &Graph,
        way: Grouping,
        module_of: &[u32],
        run: &mut Run,
    ) -> Vec<u32> {
        let within = |groups: &[u32]| overlay(module_of.iter().copied(), groups.iter().copied());
        match way {
            Grouping::ByLayer => within(&self.by_layer),
            Grouping::ByNode => within(&self.by_node),
            Grouping::Linked => refine(graph, module_of, run, &mut Unwatched),
        }
    }

    /// One pass from single states up, and then one with each kind of group that is not linked.
    pub fn descend(&self, graph: &Graph, module_of: Vec<u32>, run: &mut Run) -> Found {
        whole_engine_only();
        let found = descend(graph, module_of, 1, run);
        [Grouping::ByLayer, Grouping::ByNode].into_iter().fold(found, |found, way| {
            let groups = self.groups(graph, way, &found.module_of, run);
            descend_groups(graph, groups, &found.module_of, run)
        })
    }
}
