//! Modules within modules, to any depth.

use super::model::first_seen_numbers;
use super::{Model, NO_MODULE, Partition};
use crate::network::order_by;
use std::sync::Arc;

/// The parent of the top modules.
pub(crate) const ROOT: u32 = 0;

/// With two levels `parents` is empty, and the root holds every module.
#[inline]
pub(crate) fn parent_of(parents: &[u32], module: u32) -> u32 {
    parents.get(module as usize).copied().unwrap_or(ROOT)
}

/// Checks parents that came from outside: every module leads to the root, and no leaf is a parent.
#[cfg(any(feature = "formats", feature = "wasm"))]
pub(crate) fn is_tree(leaves: &[u32], parents: &[u32]) -> bool {
    const DEEPEST: usize = 1000;
    if parents.is_empty() {
        return true;
    }
    if leaves.iter().chain(parents).any(|&module| module as usize >= parents.len()) {
        return false;
    }
    let mut is_leaf = vec![false; parents.len()];
    leaves.iter().for_each(|&leaf| is_leaf[leaf as usize] = leaf != NO_MODULE);
    parents.iter().all(|&parent| {
        let mut upwards =
            std::iter::successors(Some(parent), |&module| Some(parents[module as usize]))
                .take(DEEPEST);
        !is_leaf[parent as usize] && upwards.any(|module| module == ROOT)
    })
}

/// A scored tree of modules, each of which holds either nodes or modules. Branches may differ in
/// depth. A [`Partition`] is the hierarchy with two levels. Cloning is cheap.
#[derive(Debug, Clone, PartialEq)]
pub struct Hierarchy {
    leaves: Arc<Partition>,
    parents: Arc<[u32]>,
}

impl From<Arc<Partition>> for Hierarchy {
    fn from(leaves: Arc<Partition>) -> Self {
        Self { leaves, parents: Arc::default() }
    }
}

impl From<Partition> for Hierarchy {
    fn from(leaves: Partition) -> Self {
        Arc::new(leaves).into()
    }
}

impl Hierarchy {
    /// The modules that hold nodes. Its code length is that of the whole tree.
    pub fn leaves(&self) -> &Partition {
        &self.leaves
    }

    /// Each module's parent, by its number, or nothing with two levels. The leaves come first, and
    /// 0 is the root.
    pub(crate) fn parents(&self) -> &[u32] {
        &self.parents
    }

    /// For each leaf by its number, the modules from the top down to it. Entry 0 is empty.
    pub(crate) fn branches(&self) -> Vec<Vec<u32>> {
        let branch = |leaf: u32| {
            let upwards =
                std::iter::successors(Some(leaf), |&inner| Some(parent_of(&self.parents, inner)));
            let mut modules: Vec<u32> = upwards.take_while(|&module| module != ROOT).collect();
            modules.reverse();
            modules
        };
        (0..=self.leaves.module_count).map(branch).collect()
    }
}

impl Model {
    /// Scores the hierarchy in which each node has a path of groups, from the top down. Where some
    /// paths end in a module and others go on, those that end share a leaf inside it.
    ///
    /// ```
    /// # use etascope::codelength::{Model, Settings};
    /// # use etascope::formats::{InputFile, ReadOptions, read};
    /// let links = InputFile::new("links.csv", "source,target\n1,2\n2,3\n3,4\n4,5\n5,6");
    /// let model = Model::new(&read(&[links], &ReadOptions::page())?, &Settings::default())?;
    /// let tree = model.score_paths(&[&[7, 1][..], &[7, 1], &[7, 2], &[7, 2], &[8], &[8]]);
    /// assert_eq!(model.paths(&tree)[0], [1, 2]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Panics
    /// If there is not one path for each node.
    pub fn score_paths(&self, paths: &[impl AsRef<[u32]>]) -> Hierarchy {
        assert_eq!(paths.len(), self.node_count(), "a hierarchy needs one path for each node");
        let (mut module_of, mut parents) = (vec![ROOT; paths.len()], vec![ROOT]);
        let mut open: Vec<usize> = (0..paths.len()).filter(|&node| self.has_module(node)).collect();
        let mut depth = 0;
        while !open.is_empty() {
            let group = |node: usize| paths[node].as_ref().get(depth).copied();
            let mut goes_on = vec![depth == 0; parents.len()];
            open.iter()
                .for_each(|&node| goes_on[module_of[node] as usize] |= group(node).is_some());
            open.retain(|&node| goes_on[module_of[node] as usize]);
            let children =
                first_seen_numbers(open.iter().map(|&node| (module_of[node], group(node))));
            let first = parents.len() as u32;
            for (&node, child) in open.iter().zip(children) {
                if first + child == parents.len() as u32 {
                    parents.push(module_of[node]);
                }
                module_of[node] = first + child;
            }
            depth += 1;
        }
        self.score_tree(&module_of, &parents)
    }

    /// Scores leaves and parents under any numbering in which 0 is the root.
    pub(crate) fn score_tree(&self, leaf_of: &[u32], given_parents: &[u32]) -> Hierarchy {
        if given_parents.is_empty() {
            return self.score(leaf_of).into();
        }
        let (modules, count) = self.number_by_flow(leaf_of);
        let mut given = vec![ROOT; count as usize + 1];
        modules
            .iter()
            .zip(leaf_of)
            .filter(|pair| *pair.0 != NO_MODULE)
            .for_each(|(&module, &leaf)| given[module as usize] = leaf);
        // The other modules are numbered as they are met from the leaves up, which is the same for equal trees.
        let (mut numbers, mut parents) = (vec![ROOT; given_parents.len()], vec![ROOT]);
        while let Some(&module) = given.get(parents.len()) {
            let parent = given_parents[module as usize];
            if parent != ROOT && numbers[parent as usize] == ROOT {
                numbers[parent as usize] = given.len() as u32;
                given.push(parent);
            }
            parents.push(numbers[parent as usize]);
        }
        if parents.len() == count as usize + 1 {
            parents.clear();
        }
        Hierarchy {
            leaves: Arc::new(self.scored(modules, count, &parents)),
            parents: parents.into(),
        }
    }

    /// Each node's modules from the top down, each counted from 1 by falling flow within its
    /// parent. A node without a module has an empty path.
    pub fn paths(&self, hierarchy: &Hierarchy) -> Vec<Vec<u32>> {
        let (ranks, branches) = (self.ranks(hierarchy), hierarchy.branches());
        let path = |&leaf: &u32| {
            branches[leaf as usize].iter().map(|&module| ranks[module as usize]).collect()
        };
        hierarchy.leaves.modules.iter().map(path).collect()
    }

    /// Each module's place among its parent's children, from 1 by falling flow.
    pub(crate) fn ranks(&self, hierarchy: &Hierarchy) -> Vec<u32> {
        let flows = self.hierarchy_flows(hierarchy);
        let (mut ranks, mut children) = (vec![0; flows.len()], vec![0; flows.len()]);
        for module in order_by(flows.len(), &|a, b| flows[b].flow.total_cmp(&flows[a].flow)) {
            if module != ROOT as usize {
                let count = &mut children[parent_of(&hierarchy.parents, module as u32) as usize];
                *count += 1;
                ranks[module] = *count;
            }
        }
        ranks
    }

    /// From the top down, the modules at each depth, among which a shallower leaf stands for
    /// itself. Each is scored as a partition of its own.
    pub fn levels(&self, hierarchy: &Hierarchy) -> Vec<Partition> {
        let branches = hierarchy.branches();
        let level = |depth: usize| {
            let module = |&leaf: &u32| branches[leaf as usize].get(depth).copied().unwrap_or(leaf);
            self.score(&hierarchy.leaves.modules.iter().map(module).collect::<Vec<_>>())
        };
        (0..branches.iter().map(Vec::len).max().unwrap_or(0)).map(level).collect()
    }
}
