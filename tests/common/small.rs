//! Networks small enough to write down, and to solve by trying every partition.

use etascope::codelength::{Model, Partition, Settings};
use etascope::flow::FlowModel;
use etascope::network::{Attribute, Dataset, LinkList};

/// Unweighted links between nodes counted from 1, with one letter a node as the attribute `label`.
pub fn dataset(links: &[(u32, u32)], labels: &str) -> Dataset {
    let (sources, targets) = links.iter().map(|(a, b)| (a - 1, b - 1)).unzip();
    Dataset {
        ids: (1..=labels.len()).map(|id| id.to_string()).collect(),
        attributes: vec![Attribute::from_cells("label", labels.chars().map(String::from))],
        networks: vec![LinkList { sources, targets, ..LinkList::default() }],
        ..Dataset::default()
    }
}

pub fn labelled(dataset: &Dataset, flow: FlowModel) -> Model {
    Model::new(dataset, &Settings { flow, ..Settings::with_attribute("label") }).unwrap()
}

/// Two triangles joined by the link 3-4. Node 3 has the label of the other triangle.
pub fn triangles() -> Dataset {
    dataset(&[(1, 2), (1, 3), (2, 3), (3, 4), (4, 5), (4, 6), (5, 6)], "aabbbb")
}

/// The complete bipartite graph K(3,3), labelled by side.
pub fn bipartite() -> Dataset {
    let links: Vec<_> = (1..=3).flat_map(|a| (4..=6).map(move |b| (a, b))).collect();
    dataset(&links, "aaabbb")
}

/// Every partition of the model's nodes, scored: 21,147 of them for nine nodes.
pub fn every_partition(model: &Model) -> Vec<Partition> {
    fn extend(model: &Model, groups: &mut Vec<u32>, used: u32, all: &mut Vec<Partition>) {
        if groups.len() == model.node_count() {
            return all.push(model.score(groups));
        }
        for group in 0..=used {
            groups.push(group);
            extend(model, groups, used.max(group + 1), all);
            groups.pop();
        }
    }
    let mut all = Vec::new();
    extend(model, &mut Vec::new(), 0, &mut all);
    all
}

pub fn shortest(partitions: &[Partition], eta: f64) -> &Partition {
    partitions.iter().min_by(|a, b| a.cost(eta).total_cmp(&b.cost(eta))).unwrap()
}
