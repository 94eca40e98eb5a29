//! Local moving: each node goes to the module that shortens the code most.

use super::delta::Lifted;
use super::effort::Run;
use super::graph::{Graph, NODE_WORK};
use super::rows::Tally;
use super::state::{Move, State};
use super::watcher::{Choice, Watcher};
use crate::flow::FlowModel;
use std::collections::VecDeque;

/// Under `Teleport`, jumps link every node to every module. In a graph up to this size all modules are tried.
const ALL_TARGETS: usize = 24;
/// In a larger graph, the modules of this many random nodes are tried besides the linked ones.
const RANDOM_TARGETS: usize = 3;

/// Visits every node, and again whenever a neighbour moves. Returns the bits gained.
pub fn move_nodes(
    graph: &Graph,
    state: &mut State,
    run: &mut Run,
    watcher: &mut impl Watcher,
) -> f64 {
    move_nodes_until(graph, state, u64::MAX, run, watcher)
}

/// The same, but it ends once the run's work reaches `until`.
pub fn move_nodes_until(
    graph: &Graph,
    state: &mut State,
    until: u64,
    run: &mut Run,
    watcher: &mut impl Watcher,
) -> f64 {
    let mut mover = Mover { until, ..Mover::new(graph, run.random.order(graph.nodes.len()), 0.0) };
    mover.move_waiting(graph, state, None, run, watcher)
}

/// A queue of nodes that wait for their turn to move.
pub struct Mover {
    queue: VecDeque<u32>,
    is_waiting: Vec<bool>,
    /// A move calls a neighbour only if their link has this share of the neighbour's exit flow.
    least_share: f64,
    /// No node gets a turn once the run has done this much work.
    until: u64,
    between: Tally,
    savings: Tally,
    with_unlinked: Vec<u32>,
}

impl Mover {
    /// `waiting` has all nodes, or none.
    pub fn new(graph: &Graph, waiting: Vec<u32>, least_share: f64) -> Self {
        let count = graph.nodes.len();
        let is_waiting = vec![!waiting.is_empty(); count];
        Self {
            queue: waiting.into(),
            is_waiting,
            least_share,
            until: u64::MAX,
            between: Tally::new(count),
            savings: graph.savings_tally(count),
            with_unlinked: Vec::new(),
        }
    }

    /// Adds those of a node's neighbours that are in other modules, and so might follow it.
    #[inline(always)]
    pub fn add_neighbours(&mut self, graph: &Graph, state: &State, node: usize) {
        let own = state.module_of[node];
        for (other, flow) in graph.links.row(node) {
            if !self.is_waiting[other as usize]
                && state.module_of[other as usize] != own
                && flow >= self.least_share * graph.nodes[other as usize].exit
            {
                self.add(other);
            }
        }
    }

    #[inline(always)]
    pub fn add(&mut self, node: u32) {
        if !std::mem::replace(&mut self.is_waiting[node as usize], true) {
            self.queue.push_back(node);
        }
    }

    /// Empties the queue. A node that moves adds its neighbours to it, and is noted in `moves`.
    /// Returns the bits gained.
    pub fn move_waiting(
        &mut self,
        graph: &Graph,
        state: &mut State,
        mut moves: Option<&mut Vec<Move>>,
        run: &mut Run,
        watcher: &mut impl Watcher,
    ) -> f64 {
        let mut gain = 0.0;
        while run.work < self.until
            && let Some(node) = self.queue.pop_front()
        {
            let Self { is_waiting, between, savings, with_unlinked, .. } = self;
            let node = node as usize;
            is_waiting[node] = false;
            run.work += graph.visit_work(node);
            between.sum_by_group(&graph.links, node, &state.module_of);
            let (own, mut targets) = (state.module_of[node], between.keys());
            if let Some(shared) = &graph.shared {
                let are_few = state.codewords.are_few(shared, node);
                let wanted = |module| are_few || between.get(module) > 0.0;
                run.work += state.codewords.savings(shared, (node, own), wanted, savings);
                with_unlinked.clear();
                with_unlinked.extend_from_slice(targets);
                with_unlinked.extend(savings.keys().iter().filter(|&&it| between.get(it) == 0.0));
                targets = with_unlinked;
            } else if graph.objective.flow == FlowModel::Teleport {
                with_unlinked.clear();
                with_unlinked.extend_from_slice(targets);
                unlinked_targets(graph, &state.module_of, with_unlinked, run);
                targets = with_unlinked;
            }
            let inside = between.get(own);
            let (best, delta) =
                Lifted::new(graph, state, node, inside).best(targets, between, savings);
            let target = best.unwrap_or_else(|| state.module_apart(node));
            watcher.node_chooses(Choice { graph, state, node, targets, between, chosen: target });
            if target == own {
                continue;
            }
            let flows = (inside, between.get(target));
            state.relocate(graph, node, target, flows);
            if let Some(moves) = &mut moves {
                moves.push(Move { node: node as u32, from: own, flows });
            }
            gain -= delta;
            run.work += (NODE_WORK + graph.links.columns(node).len() / 2) as u64;
            self.add_neighbours(graph, state, node);
        }
        gain
    }
}

/// Adds the modules to try besides those of a node's neighbours.
pub fn unlinked_targets(graph: &Graph, module_of: &[u32], targets: &mut Vec<u32>, run: &mut Run) {
    match graph.objective.flow {
        FlowModel::Teleport if module_of.len() <= ALL_TARGETS => {
            targets.extend_from_slice(module_of)
        }
        FlowModel::Teleport => {
            targets.extend((0..RANDOM_TARGETS).map(|_| run.random.pick(module_of)))
        }
        _ => {}
    }
}
