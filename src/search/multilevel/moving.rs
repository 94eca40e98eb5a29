//! Local moving in a tree: each unit goes where the whole code is shortest.

use super::state::{Module, TreeState, border, border_terms};
use super::tree::Units;
use crate::codelength::ROOT;
use crate::network::whole_engine_only;
use crate::search::effort::Run;
use crate::search::graph::{Graph, NODE_WORK};
use crate::search::groups::Numbering;
use crate::search::logarithm::plogp;
use crate::search::moving::unlinked_targets;
use crate::search::rows::Tally;
use std::collections::VecDeque;

/// The work of pricing one module for a unit, in visits of a link.
const MODULE_WORK: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Place {
    In(u32),
    /// In a new module of its own, inside this one.
    AloneIn(u32),
}

/// A module as it would be with the unit somewhere inside it.
#[derive(Clone, Copy, Default)]
struct Reached {
    /// Its parent's place in the list.
    parent: u32,
    /// The flow between the unit and everything in the module.
    between: f64,
    /// How often its codebook is used, before the unit adds a word or changes one.
    rate: f64,
    /// The change in L in this module and in all that hold it, without the term f of that rate.
    change: f64,
}

/// Moves one unit at a time. Its tables are as large as the graph, so it is kept between moves.
pub struct Mover {
    room: usize,
    between: Tally,
    /// What shared codewords save in each leaf.
    savings: Tally,
    numbering: Numbering,
    /// Parents come before their children.
    reached: Vec<Reached>,
    /// The unit's own branch before it was lifted out.
    saved: Vec<(u32, Module)>,
}

impl Mover {
    pub fn new(graph: &Graph, state: &TreeState) -> Self {
        let room = TreeState::room(graph, state.modules.len());
        let (between, numbering) = (Tally::new(room), Numbering::new(room));
        Self {
            room,
            between,
            savings: graph.savings_tally(room),
            numbering,
            reached: Vec::new(),
            saved: Vec::new(),
        }
    }

    /// Moves the unit to the best place in or around its neighbours' modules and `others`, and
    /// returns the bits gained.
    pub fn improve(
        &mut self,
        graph: &Graph,
        state: &mut TreeState,
        unit: usize,
        others: &[u32],
    ) -> f64 {
        let (own, totals) = (state.module_of[unit], graph.nodes[unit]);
        self.list_modules(graph, state, unit, others);
        self.saved.clear();
        let Self { numbering, reached, saved, .. } = self;
        let between = |module| numbering.get(module).map_or(0.0, |at| reached[at as usize].between);
        state.change_branch(graph, own, -totals.flow, |number, module| {
            saved.push((number, *module));
            module.totals.without(&totals, between(number))
        });
        let (place, gain) = self.best_place(graph, state, unit);
        let target = match place {
            Place::In(module) => Some(module).filter(|&module| module != own),
            Place::AloneIn(parent) => state.module_inside(parent, self.room),
        };
        let Some(target) = target else {
            self.saved.iter().for_each(|&(number, module)| state.modules[number as usize] = module);
            return 0.0;
        };
        let Self { numbering, reached, .. } = self;
        let between = |module| numbering.get(module).map_or(0.0, |at| reached[at as usize].between);
        state.change_branch(graph, target, totals.flow, |number, module| {
            module.totals.with(&totals, between(number))
        });
        state.assign(graph, unit, target);
        gain
    }

    fn list_modules(&mut self, graph: &Graph, state: &TreeState, unit: usize, others: &[u32]) {
        self.between.sum_by_group(&graph.links, unit, &state.module_of);
        self.numbering.clear();
        self.reached.clear();
        let (Self { between, savings, numbering, reached, .. }, own) =
            (self, state.module_of[unit]);
        if let Some(shared) = &graph.shared {
            let are_few = state.codewords.are_few(shared, unit);
            let wanted = |leaf| are_few || between.get(leaf) > 0.0 || others.contains(&leaf);
            state.codewords.savings(shared, (unit, own), wanted, savings);
        }
        for &module in [own].iter().chain(between.keys()).chain(others).chain(savings.keys()) {
            let at = list(state, module, numbering, reached);
            reached[at as usize].between = between.get(module);
        }
        for at in (1..reached.len()).rev() {
            let Reached { parent, between, .. } = reached[at];
            reached[parent as usize].between += between;
        }
    }

    /// For a unit that is lifted out: where it costs least, and how much less than where it was.
    fn best_place(&mut self, graph: &Graph, state: &TreeState, unit: usize) -> (Place, f64) {
        let (own, totals) = (state.module_of[unit], &graph.nodes[unit]);
        let (unit_exit, unit_enter) = graph.objective.border(totals);
        let least_metadata = graph.least_metadata(unit);
        let alone =
            plogp(unit_exit + totals.flow) - border_terms(unit_exit, unit_enter) + least_metadata;
        let (mut stay, mut best, mut least) = (0.0, Place::In(own), f64::INFINITY);
        for (at, &number) in self.numbering.keys.iter().enumerate() {
            let (module, Reached { parent, between, .. }) =
                (&state.modules[number as usize], self.reached[at]);
            if module.is_leaf && module.totals.class != totals.class {
                continue;
            }
            let (exit, enter) = border(graph, number, &module.totals.with(totals, between));
            let mut change = -border_terms(exit, enter) - module.structure;
            if number != ROOT {
                let parent = &self.reached[parent as usize];
                change += parent.change + plogp(parent.rate + (enter - module.enter));
            }
            let rate = exit + module.inner;
            (self.reached[at].rate, self.reached[at].change) = (rate, change);
            if module.is_leaf || state.units == Units::Modules {
                let mut cost = change + plogp(rate + totals.flow);
                if graph.shared.is_some() {
                    cost -= self.savings.get(number);
                }
                if number == own || cost + least_metadata < least {
                    cost += graph.metadata_cost(
                        unit,
                        module.totals.flow,
                        (&state.label_flows, &state.moments),
                        number,
                        number == own,
                    );
                    stay = if number == own { cost } else { stay };
                    if cost < least {
                        (best, least) = (Place::In(number), cost);
                    }
                }
            }
            let cost =
                if module.is_leaf { least } else { change + plogp(rate + unit_enter) + alone };
            if cost < least {
                (best, least) = (Place::AloneIn(number), cost);
            }
        }
        if least < stay - 4.0 * graph.objective.least_gain() {
            (best, stay - least)
        } else {
            (Place::In(own), 0.0)
        }
    }
}

/// Puts a module on the list after the modules that hold it, and returns its place.
fn list(
    state: &TreeState,
    module: u32,
    numbering: &mut Numbering,
    reached: &mut Vec<Reached>,
) -> u32 {
    numbering.get(module).unwrap_or_else(|| {
        let parent = match module {
            ROOT => 0,
            _ => list(state, state.modules[module as usize].parent, numbering, reached),
        };
        reached.push(Reached { parent, ..Reached::default() });
        numbering.number(module)
    })
}

/// Visits every unit, and again whenever a neighbour moves. Returns the bits gained.
pub fn move_units(graph: &Graph, state: &mut TreeState, run: &mut Run) -> f64 {
    whole_engine_only();
    let mut queue = VecDeque::from(run.random.order(graph.nodes.len()));
    let mut waiting = vec![true; graph.nodes.len()];
    let (mut mover, mut others, mut gain) = (Mover::new(graph, state), Vec::new(), 0.0);
    while let Some(unit) = queue.pop_front() {
        let unit = unit as usize;
        waiting[unit] = false;
        others.clear();
        unlinked_targets(graph, &state.module_of, &mut others, run);
        let gained = mover.improve(graph, state, unit, &others);
        let neighbours = graph.links.columns(unit);
        run.work += (NODE_WORK + neighbours.len() + MODULE_WORK * mover.reached.len()) as u64;
        if gained > 0.0 {
            gain += gained;
            for &other in neighbours {
                if !waiting[other as usize]
                    && state.module_of[other as usize] != state.module_of[unit]
                {
                    waiting[other as usize] = true;
                    queue.push_back(other);
                }
            }
        }
    }
    gain
}
