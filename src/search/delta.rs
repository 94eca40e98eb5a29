//! The change in L when one node moves. Computing it takes the same time however large the
//! modules are, and however many labels the network has.

use super::graph::Graph;
use super::logarithm::{log2, plogp};
use super::objective::Totals;
use super::rows::Tally;
use super::state::{Module, Move, State};
use crate::flow::FlowModel;
use crate::network::whole_engine_only;
use std::f64::consts::LOG2_E;

/// A group with thousands of labels and of neighbours would take their product in time. So a visit
/// ends after this many labels in all. A neighbour that it skips can still join the group itself.
const MOST_LABELS_PRICED: usize = 4096;

/// A node, as if it were taken out of its module. The cost of a place is L with the node put there,
/// without the terms that are the same for every place.
pub struct Lifted<'a> {
    graph: &'a Graph,
    state: &'a State,
    node: usize,
    totals: Totals,
    /// The flow that enters the modules, with the node taken out of them.
    enter: f64,
    /// The cost of putting it back.
    pub stay: f64,
}

impl<'a> Lifted<'a> {
    /// `inside` is the flow between the node and the rest of its module.
    #[inline(always)]
    pub fn new(graph: &'a Graph, state: &'a State, node: usize, inside: f64) -> Self {
        let (objective, totals) = (&graph.objective, graph.nodes[node]);
        let own = state.module_of[node];
        let module = &state.modules[own as usize];
        let rest = module.totals.without(&totals, inside);
        let enter = state.enter - objective.enter(&module.totals) + objective.enter(&rest);
        let stay = plogp(state.enter) + module.structure - objective.structure(&rest)
            + graph.metadata_cost(node, rest.flow, (&state.label_flows, &state.moments), own, true);
        Self { graph, state, node, totals, enter, stay }
    }

    /// The cost of joining a module, with `between` the flow between the two. Like `stay`, it
    /// leaves out what shared codewords save.
    #[inline(always)]
    pub fn join(&self, target: u32, between: f64) -> f64 {
        let module = &self.state.modules[target as usize];
        self.structure(module, between) + self.metadata_in(target, module)
    }

    /// The cheapest of `targets`, or `None` for a module apart, and the change in L if the node
    /// went there. The change is zero where staying is as good. `savings` are those of
    /// [`Codewords`](super::codewords::Codewords), and count only with layers.
    #[inline(always)]
    pub fn best(&self, targets: &[u32], between: &Tally, savings: &Tally) -> (Option<u32>, f64) {
        match self.graph.shared {
            None => self.best_with(targets, between, |_| 0.0),
            Some(_) => {
                whole_engine_only();
                self.best_with(targets, between, |module| savings.get(module))
            }
        }
    }

    #[inline(never)]
    fn best_with(
        &self,
        targets: &[u32],
        between: &Tally,
        saving: impl Fn(u32) -> f64,
    ) -> (Option<u32>, f64) {
        let (objective, node) = (&self.graph.objective, &self.totals);
        let own = self.state.module_of[self.node];
        let enter_apart = self.enter + objective.enter(node);
        let log_enter = log2(enter_apart);
        let least_metadata = self.graph.least_metadata(self.node);
        let floor = enter_apart * log_enter + least_metadata;
        let stay = self.stay - saving(own);
        let (mut best, mut least) = (Some(own), stay - objective.least_gain());
        let apart = floor + objective.structure(node);
        if apart < least {
            (best, least) = (None, apart);
        }
        let mut labels_priced = 0;
        for &target in targets {
            let (module, between) = (&self.state.modules[target as usize], between.get(target));
            let saving = saving(target);
            // Logarithms are slow, so a lower bound on the cost rules out most targets first. It
            // uses that f(x + d) lies above the tangent at x, by at most d² / (x ln 2).
            let (d, exit) = (node.exit - between, module.totals.exit);
            let rising =
                (d + node.flow) * (module.log_use + LOG2_E) - between * (log_enter + LOG2_E);
            let leaving = d * (module.log_exit + LOG2_E);
            let margin = floor + rising - leaving - saving - least;
            let is_ruled_out = match objective.flow {
                FlowModel::Undirected => (margin - leaving) * exit > 2.0 * LOG2_E * d * d,
                FlowModel::Directed => {
                    let (e, enter) = (d + node.extra, exit + module.totals.extra);
                    let margin = margin - e * (log2(enter) + LOG2_E);
                    margin * exit * enter > LOG2_E * (d * d * enter + e * e * exit)
                }
                FlowModel::Teleport => false,
            };
            // One branch and not three, since the processor cannot predict which of them holds.
            if is_ruled_out | (target == own) | (module.totals.class != node.class) {
                continue;
            }
            let structure = self.structure(module, between) - saving;
            if structure + least_metadata < least {
                let cost = structure + self.metadata_in(target, module);
                if cost < least {
                    (best, least) = (Some(target), cost);
                }
                labels_priced += self.graph.labels.columns(self.node).len();
                if labels_priced > MOST_LABELS_PRICED {
                    break;
                }
            }
        }
        (best, if best == Some(own) { 0.0 } else { least - stay })
    }

    #[inline(always)]
    fn structure(&self, module: &Module, between: f64) -> f64 {
        let objective = &self.graph.objective;
        let joined = module.totals.with(&self.totals, between);
        let enter = self.enter - objective.enter(&module.totals) + objective.enter(&joined);
        plogp(enter) + objective.structure(&joined) - module.structure
    }

    #[inline(always)]
    fn metadata_in(&self, target: u32, module: &Module) -> f64 {
        self.graph.metadata_cost(
            self.node,
            module.totals.flow,
            (&self.state.label_flows, &self.state.moments),
            target,
            false,
        )
    }
}

/// Moves a node to any module, notes that in `moves`, and returns the change in L.
pub fn force_move(
    graph: &Graph,
    state: &mut State,
    node: usize,
    target: u32,
    moves: &mut Vec<Move>,
) -> f64 {
    let own = state.module_of[node];
    if own == target {
        return 0.0;
    }
    let mut between = (0.0, 0.0);
    for (other, flow) in graph.links.row(node) {
        let module = state.module_of[other as usize];
        between.0 += if module == own { flow } else { 0.0 };
        between.1 += if module == target { flow } else { 0.0 };
    }
    let lifted = Lifted::new(graph, state, node, between.0);
    let delta = lifted.join(target, between.1) - lifted.stay;
    moves.push(Move { node: node as u32, from: own, flows: between });
    delta - state.relocate(graph, node, target, between)
}
