//! A [`Tree`] with each module's totals. The change in L of a move is then a sum over the
//! modules that the unit leaves and enters.

use super::tree::{Tree, Units};
use crate::codelength::ROOT;
use crate::network::whole_engine_only;
use crate::search::codewords::Codewords;
use crate::search::graph::Graph;
use crate::search::label_flows::LabelFlows;
use crate::search::logarithm::{log2, plogp};
use crate::search::moments::Moments;
use crate::search::objective::Totals;

#[derive(Debug, Clone, Copy, Default)]
pub struct Module {
    pub totals: Totals,
    pub exit: f64,
    pub enter: f64,
    /// How often its codebook names what it holds: the units' flow, and the children's enter flow.
    pub inner: f64,
    /// f(exit + inner) − f(exit) − f(enter).
    pub structure: f64,
    pub parent: u32,
    /// Whether it holds nodes of the network, and so no module.
    pub is_leaf: bool,
}

impl Module {
    #[inline]
    fn price(&mut self) {
        self.structure = plogp(self.exit + self.inner) - border_terms(self.exit, self.enter);
    }
}

/// f(exit) + f(enter).
#[inline(always)]
pub fn border_terms(exit: f64, enter: f64) -> f64 {
    if exit == enter { 2.0 * plogp(exit) } else { plogp(exit) + plogp(enter) }
}

/// A module's exit and enter flow. The root's exit stands for the words that the graph leaves out.
#[inline(always)]
pub fn border(graph: &Graph, module: u32, totals: &Totals) -> (f64, f64) {
    if module == ROOT { (graph.enter_elsewhere, 0.0) } else { graph.objective.border(totals) }
}

pub struct TreeState {
    pub units: Units,
    pub module_of: Vec<u32>,
    pub modules: Vec<Module>,
    pub label_flows: LabelFlows,
    pub moments: Moments,
    pub codewords: Codewords,
    /// Empty leaves, and some that have filled again.
    emptied: Vec<u32>,
}

impl TreeState {
    pub fn new(graph: &Graph, tree: Tree, units: Units) -> Self {
        whole_engine_only();
        let count = tree.parents.len();
        let mut modules = vec![Module::default(); count];
        let mut label_flows = LabelFlows::new(Self::room(graph, count), graph);
        for (unit, &own) in tree.module_of.iter().enumerate() {
            let module = &mut modules[own as usize];
            module.totals = module.totals.with(&graph.nodes[unit], 0.0);
            module.inner += graph.nodes[unit].flow;
            module.is_leaf = units == Units::Nodes;
            for (label, flow) in graph.labels.row(unit) {
                label_flows.add(own, label, flow);
            }
            for (other, flow) in graph.links.row(unit).filter(|link| link.0 < unit as u32) {
                let holding = tree.holding(own, tree.module_of[other as usize]);
                modules[holding as usize].totals.exit -= flow;
            }
        }
        for number in (0..count).rev() {
            let module = &mut modules[number];
            module.parent = tree.parents[number];
            (module.exit, module.enter) = border(graph, number as u32, &module.totals);
            module.price();
            let Module { totals, enter, parent, .. } = *module;
            if number != ROOT as usize {
                let parent = &mut modules[parent as usize];
                (parent.totals, parent.inner) =
                    (parent.totals.with(&totals, 0.0), parent.inner + enter);
            }
        }
        let moments = graph.moments.grouped(Self::room(graph, count), &tree.module_of);
        Self {
            units,
            codewords: Codewords::new(graph.shared.as_ref(), &tree.module_of),
            module_of: tree.module_of,
            modules,
            label_flows,
            moments,
            emptied: Vec::new(),
        }
    }

    /// The most modules that there can be after moves, if there are `count` now.
    pub fn room(graph: &Graph, count: usize) -> usize {
        count + graph.nodes.len() + 1
    }

    pub fn into_tree(self) -> Tree {
        let parents: Vec<u32> = self.modules.iter().map(|module| module.parent).collect();
        Tree::new(self.module_of, &parents)
    }

    /// L, without the terms that are the same for every tree of the graph.
    pub fn length(&self, graph: &Graph) -> f64 {
        let mut length = 0.0;
        for module in &self.modules {
            let flow = if module.is_leaf { module.totals.flow } else { 0.0 };
            length += module.structure + graph.objective.metadata_weight * plogp(flow);
        }
        for (unit, &module) in self.module_of.iter().enumerate() {
            for (label, flow) in graph.labels.row(unit) {
                let weight = graph.label_weights[label as usize];
                length -= weight * flow * log2(self.label_flows.get(module, label));
            }
        }
        length + self.moments.total_cost() - self.codewords.total(graph.shared.as_ref())
    }

    /// An empty module inside `parent`, or `None` where the tables have no room for one.
    pub fn module_inside(&mut self, parent: u32, room: usize) -> Option<u32> {
        let empty = Module { parent, is_leaf: self.units == Units::Nodes, ..Module::default() };
        while let Some(leaf) = self.emptied.pop() {
            if self.modules[leaf as usize].totals.size == 0 {
                self.modules[leaf as usize] = empty;
                return Some(leaf);
            }
        }
        (self.modules.len() < room).then(|| {
            self.modules.push(empty);
            self.modules.len() as u32 - 1
        })
    }

    /// Changes the totals of `module` and of all that hold it. `flow` comes into it, or leaves.
    #[inline]
    pub fn change_branch(
        &mut self,
        graph: &Graph,
        mut module: u32,
        mut flow: f64,
        mut totals_of: impl FnMut(u32, &Module) -> Totals,
    ) {
        loop {
            let changed = &mut self.modules[module as usize];
            let enter_before = changed.enter;
            changed.totals = totals_of(module, changed);
            changed.inner += flow;
            (changed.exit, changed.enter) = border(graph, module, &changed.totals);
            changed.price();
            if module == ROOT {
                return;
            }
            (module, flow) = (changed.parent, changed.enter - enter_before);
        }
    }

    /// Records a move whose totals are changed already.
    pub fn assign(&mut self, graph: &Graph, unit: usize, target: u32) {
        let own = std::mem::replace(&mut self.module_of[unit], target);
        for (label, flow) in graph.labels.row(unit) {
            self.label_flows.add(own, label, -flow);
            self.label_flows.add(target, label, flow);
        }
        self.moments.add(own, &graph.moments, unit, -1.0);
        self.moments.add(target, &graph.moments, unit, 1.0);
        if let Some(shared) = &graph.shared {
            self.codewords.relocate(shared, unit, own, target);
        }
        let left = &self.modules[own as usize];
        if left.is_leaf && left.totals.size == 0 {
            self.emptied.push(own);
        }
    }
}
