//! Chains of moves. Some nodes shorten the code only if they move together, so local moving never
//! moves the first of them. A chain forces a few linked nodes into one module, one after another,
//! and then lets their neighbours respond. Unless the code is shorter after that, all is undone.

use super::delta::force_move;
use super::effort::{Run, saves_work};
use super::graph::{Graph, NODE_WORK};
use super::moving::Mover;
use super::rows::Tally;
use super::state::{Move, State};
use super::watcher::Unwatched;
use crate::flow::FlowModel;
use crate::network::stop::end_if_stopped;

/// A graph has only so many different chains, so more than this many for each node would repeat.
const MOST_CHAINS_PER_NODE: usize = 30;
/// A chain has up to 2, 4, 8, … nodes. Each limit is half as likely as the one before.
const LONGEST: usize = 64;
/// How often a chain goes to a new module, though a neighbour's module was there to join.
const NEW_MODULE_PERCENT: usize = 35;
/// A node that has less than this share of its links with a chain neither joins it nor responds
/// to it. It would hardly ever move, and a visit to a node with many links is slow.
const LEAST_SHARE: f64 = 0.06;
/// How often a chain on a large graph begins in the weakest module of [`CANDIDATES`] random nodes.
const WEAK_MODULE_PERCENT: usize = 40;
const CANDIDATES: usize = 32;

/// Tries chains from random nodes until the run's work reaches `until`. Returns the bits gained.
pub fn try_chains(graph: &Graph, state: &mut State, until: u64, run: &mut Run) -> f64 {
    let mut chain = Chain {
        mover: Mover::new(graph, Vec::new(), LEAST_SHARE),
        moves: Vec::new(),
        linked: Tally::new(graph.nodes.len()),
    };
    let (mut gain, mut left) = (0.0, MOST_CHAINS_PER_NODE * graph.nodes.len());
    while run.work < until && left > 0 {
        end_if_stopped();
        left -= 1;
        let first = random_first(graph, state, run);
        let target = random_target(graph, state, first, run);
        let forced = chain.force(graph, state, first, target, run);
        gain += chain.finish(graph, state, forced, run);
    }
    gain
}

/// The node at which a chain begins. Most mistakes are in weak modules, which the walk soon leaves.
fn random_first(graph: &Graph, state: &State, run: &mut Run) -> usize {
    let count = state.module_of.len();
    let totals = |node: usize| &state.modules[state.module_of[node] as usize].totals;
    let mut first = run.random.below(count);
    if saves_work(graph) && run.random.percent(WEAK_MODULE_PERCENT) {
        for _ in 1..CANDIDATES {
            let other = run.random.below(count);
            if totals(other).exit * totals(first).flow > totals(first).exit * totals(other).flow {
                first = other;
            }
        }
    }
    first
}

/// A module that the node is linked to, or a new one.
fn random_target(graph: &Graph, state: &mut State, node: usize, run: &mut Run) -> u32 {
    let (neighbours, own) = (graph.links.columns(node), state.module_of[node]);
    let mut random_module = || match graph.objective.flow {
        // Jumps link every node to every other.
        FlowModel::Teleport if run.random.percent(25) => run.random.pick(&state.module_of),
        _ if neighbours.is_empty() => own,
        _ => state.module_of[run.random.pick(neighbours) as usize],
    };
    // Most neighbours are in the node's own module, so it gets a second try.
    let other = Some(random_module()).filter(|&it| it != own).unwrap_or_else(random_module);
    let may_join = state.modules[other as usize].totals.class == graph.nodes[node].class;
    let joins = other != own && may_join && !run.random.percent(NEW_MODULE_PERCENT);
    if joins { other } else { state.module_apart(node) }
}

struct Chain {
    mover: Mover,
    /// Every move since the chain began.
    moves: Vec<Move>,
    /// The flow between the chain and each node that is linked to it.
    linked: Tally,
}

impl Chain {
    /// Moves `first` to `target`, and then the nodes that are most closely linked to those moved.
    /// Keeps the moves up to the most promising one, and returns the change in L so far.
    fn force(
        &mut self,
        graph: &Graph,
        state: &mut State,
        first: usize,
        target: u32,
        run: &mut Run,
    ) -> f64 {
        let mut length = 2;
        while length < LONGEST && run.random.percent(50) {
            length *= 2;
        }
        let (mut node, mut change, mut flow) = (first, 0.0, 0.0);
        let (mut kept_moves, mut kept_change, mut least_cost) = (0, 0.0, f64::INFINITY);
        for count in 1..=length {
            run.work += NODE_WORK as u64 + graph.visit_work(node);
            if state.module_of[node] != target {
                change += force_move(graph, state, node, target, &mut self.moves);
                flow += graph.nodes[node].flow;
                // A loss is judged by the flow that was moved, or the shortest chain would always win.
                let cost = if change < 0.0 { change } else { change / flow };
                if cost < least_cost {
                    (kept_moves, kept_change, least_cost) = (self.moves.len(), change, cost);
                }
            }
            if count == length {
                break;
            }
            self.linked.add_all(graph.links.row(node));
            run.work += (graph.links.columns(node).len() + self.linked.keys().len()) as u64;
            let Some(next) = self.most_closely_linked(graph, state, first, target) else { break };
            node = next;
        }
        self.linked.clear();
        self.undo_after(kept_moves, graph, state);
        kept_change
    }

    /// Of the nodes that could join `target`, the one with the greatest share of its links in the
    /// chain. The exit flow of `first` is added to the divisor, so that a node with one link does
    /// not always win.
    fn most_closely_linked(
        &self,
        graph: &Graph,
        state: &State,
        first: usize,
        target: u32,
    ) -> Option<usize> {
        let (first, mut closest, mut greatest_share) = (&graph.nodes[first], None, 0.0);
        for &node in self.linked.keys() {
            let (between, node) = (self.linked.get(node), node as usize);
            let totals = &graph.nodes[node];
            let share = between / (totals.exit + first.exit);
            if share > greatest_share
                && state.module_of[node] != target
                && between >= LEAST_SHARE * totals.exit
                && totals.class == first.class
            {
                (closest, greatest_share) = (Some(node), share);
            }
        }
        closest
    }

    /// Lets the neighbours respond to the forced moves, which changed L by `forced`. Returns the
    /// bits gained, which are zero if the chain was undone.
    fn finish(&mut self, graph: &Graph, state: &mut State, forced: f64, run: &mut Run) -> f64 {
        for made in &self.moves {
            self.mover.add_neighbours(graph, state, made.node as usize);
            run.work += graph.links.columns(made.node as usize).len() as u64;
        }
        // The chain's own nodes come last. If they came first, they would just go back.
        self.moves.iter().for_each(|made| self.mover.add(made.node));
        let moves = Some(&mut self.moves);
        let gain = self.mover.move_waiting(graph, state, moves, run, &mut Unwatched) - forced;
        run.work += (self.moves.len() * NODE_WORK / 2) as u64;
        if gain > 10.0 * graph.objective.least_gain() {
            self.moves.clear();
            return gain;
        }
        self.undo_after(0, graph, state);
        0.0
    }

    fn undo_after(&mut self, kept: usize, graph: &Graph, state: &mut State) {
        self.moves.drain(kept..).rev().for_each(|made| state.undo(graph, made));
    }
}
