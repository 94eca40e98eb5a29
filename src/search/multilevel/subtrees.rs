//! What lies inside a module changes no codebook outside it. So each module's inside can be cut
//! out as a graph of its own and searched alone, and its gain is the real one.

use super::descent::{FoundTree, measure};
use super::state::TreeState;
use super::tree::{Tree, Units};
use crate::codelength::ROOT;
use crate::network::{sorted_by_group, whole_engine_only};
use crate::search::codewords::NodeFlows;
use crate::search::effort::Run;
use crate::search::graph::Graph;
use crate::search::groups::NONE;
use crate::search::parallel;
use crate::search::rows::Rows;
use rustc_hash::FxHashMap;

/// Which parts of a tree are cut out.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Cut {
    /// The inside of each module that holds no module.
    Lowest,
    /// In each other module, its own units and its lowest modules.
    AboveLowest,
    /// The whole inside of each module at this depth. The root's is 0.
    AtDepth(u32),
}

impl Cut {
    /// For each module, the one whose part its units belong to, or [`NONE`].
    fn owners(self, tree: &Tree) -> Vec<u32> {
        let (lowest, mut depths, mut owners) = (tree.lowest(), Vec::<u32>::new(), Vec::new());
        for (module, (&parent, is_lowest)) in (0..).zip(tree.parents.iter().zip(lowest)) {
            let depth = depths.get(parent as usize).map_or(0, |above| above + 1);
            depths.push(depth);
            owners.push(match self {
                Self::Lowest if is_lowest => module,
                Self::AboveLowest if !is_lowest => module,
                Self::AboveLowest if module != ROOT => parent,
                Self::AtDepth(wanted) if depth == wanted => module,
                Self::AtDepth(wanted) if depth > wanted => owners[parent as usize],
                _ => NONE,
            });
        }
        owners
    }
}

/// Looks for a shorter tree of a part, given the present one.
pub type PartSearch<'a> = &'a (dyn Fn(&Graph, &FoundTree, &mut Run) -> FoundTree + Sync);

/// Searches every part, keeps what is shorter, and returns the bits gained.
pub fn search_parts(
    graph: &Graph,
    tree: &mut Tree,
    units: Units,
    cut: Cut,
    search: PartSearch,
    run: &mut Run,
) -> f64 {
    whole_engine_only();
    let parts = Parts::new(graph, tree, cut, run);
    let owner_of = |unit: u32| parts.owner_of[unit as usize];
    let members = parts.units.chunk_by(|&a, &b| owner_of(a) == owner_of(b));
    let jobs: Vec<_> =
        members.filter(|members| members.len() > 1).map(|members| (members, run.fork())).collect();
    let tried = parallel::map(jobs, |(members, mut run)| {
        let part = parts.graph(graph, members);
        run.work += 2 * part.work();
        let present = measure(&part, parts.tree(tree, members), units, &mut run);
        let found = search(&part, &present, &mut run);
        (members, present.length - found.length, found.tree, run.work)
    });
    let mut gain = 0.0;
    for (members, gained, found, work) in tried {
        run.work += work;
        if gained > 10.0 * graph.objective.least_gain() {
            gain += gained;
            let (owner, offset) = (owner_of(members[0]), tree.parents.len() as u32 - 1);
            let outside = |module: u32| if module == ROOT { owner } else { module + offset };
            tree.parents.extend(found.parents[1..].iter().map(|&parent| outside(parent)));
            for (&unit, &module) in members.iter().zip(&found.module_of) {
                tree.module_of[unit as usize] = outside(module);
            }
        }
    }
    *tree = Tree::new(std::mem::take(&mut tree.module_of), &tree.parents);
    gain
}

struct Parts {
    /// The units that are in a part, part after part.
    units: Vec<u32>,
    owner_of: Vec<u32>,
    /// Each unit's number within its part.
    numbers: Vec<u32>,
    /// For each owner, how often its codebook is used for what is not in its part.
    elsewhere: Vec<f64>,
}

impl Parts {
    fn new(graph: &Graph, tree: &Tree, cut: Cut, run: &mut Run) -> Self {
        let owners = cut.owners(tree);
        let modules = TreeState::new(graph, tree.clone(), Units::Modules).modules;
        run.work += graph.work();
        let mut elsewhere: Vec<f64> = modules.iter().map(|module| module.exit).collect();
        for (module, &owner) in modules.iter().zip(&owners).skip(1) {
            if owner != module.parent {
                elsewhere[module.parent as usize] += module.enter;
            }
        }
        let none = owners.len() as u32;
        let owner_of: Vec<u32> =
            tree.module_of.iter().map(|&module| owners[module as usize].min(none)).collect();
        let mut units = sorted_by_group(0..owner_of.len() as u32, &owner_of);
        units.retain(|&unit| owner_of[unit as usize] != none);
        let (mut numbers, mut counts) = (vec![0; owner_of.len()], vec![0; owners.len()]);
        for &unit in &units {
            let count = &mut counts[owner_of[unit as usize] as usize];
            (numbers[unit as usize], *count) = (*count, *count + 1);
        }
        Self { units, owner_of, numbers, elsewhere }
    }

    fn graph(&self, graph: &Graph, members: &[u32]) -> Graph {
        let (count, owner) = (members.len(), self.owner_of[members[0] as usize]);
        let entries = members.iter().map(|&unit| graph.links.columns(unit as usize).len()).sum();
        let (mut links, mut labels) =
            (Rows::with_capacity(count, entries), Rows::with_capacity(count, count));
        let (mut label_numbers, mut label_weights) = (FxHashMap::default(), Vec::new());
        for &unit in members {
            for (other, flow) in graph.links.row(unit as usize) {
                if self.owner_of[other as usize] == owner {
                    links.push(self.numbers[other as usize], flow);
                }
            }
            links.end_row();
            for (label, flow) in graph.labels.row(unit as usize) {
                let number = label_numbers.entry(label).or_insert_with(|| {
                    label_weights.push(graph.label_weights[label as usize]);
                    label_weights.len() as u32 - 1
                });
                labels.push(*number, flow);
            }
            labels.end_row();
        }
        let nodes = members.iter().map(|&unit| graph.nodes[unit as usize]).collect();
        let mut moments = graph.moments.zeros(count);
        (0..)
            .zip(members)
            .for_each(|(row, &it)| moments.add(row, &graph.moments, it as usize, 1.0));
        let enter_elsewhere = self.elsewhere[owner as usize];
        let shared = graph.shared.as_ref().map(|shared| shared_by(shared, members));
        Graph { nodes, links, labels, label_weights, moments, shared, enter_elsewhere, ..*graph }
    }

    /// The present tree of a part, whose root is its owner.
    fn tree(&self, tree: &Tree, members: &[u32]) -> Tree {
        let owner = self.owner_of[members[0] as usize];
        let (mut numbers, mut given) = (FxHashMap::default(), vec![owner]);
        numbers.insert(owner, ROOT);
        let mut number = |module: u32, given: &mut Vec<u32>| {
            *numbers.entry(module).or_insert_with(|| {
                given.push(module);
                given.len() as u32 - 1
            })
        };
        let module_of =
            members.iter().map(|&unit| number(tree.module_of[unit as usize], &mut given)).collect();
        let mut parents = vec![ROOT];
        while let Some(&module) = given.get(parents.len()) {
            parents.push(number(tree.parents[module as usize], &mut given));
        }
        Tree::new(module_of, &parents)
    }
}

/// Only the units of one leaf share codewords, and a part has its leaves whole.
fn shared_by(shared: &NodeFlows, members: &[u32]) -> NodeFlows {
    let (mut rows, mut numbers) = (Rows::with_capacity(members.len(), 0), FxHashMap::default());
    for &unit in members {
        for (node, flow) in shared.rows.row(unit as usize) {
            let next = numbers.len() as u32;
            rows.push(*numbers.entry(node).or_insert(next), flow);
        }
        rows.end_row();
    }
    NodeFlows::new(&rows, members.len(), numbers.len())
}
