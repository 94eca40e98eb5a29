//! Rough partitions to descend from, made from the links alone and differently each time.

use super::effort::Run;
use super::graph::Graph;
use super::rows::Tally;

/// A start need not be good, so it gets this many sweeps over its nodes at most.
const SWEEPS: usize = 6;

#[derive(Debug, Clone, Copy)]
pub enum Rough {
    /// Every node alone.
    Singletons,
    /// As many parts as the links suggest.
    Cluster,
    /// Two to four parts.
    Split,
}

impl Rough {
    pub const ALL: [Self; 3] = [Self::Singletons, Self::Cluster, Self::Split];

    pub fn partition(self, graph: &Graph, run: &mut Run) -> Vec<u32> {
        let count = graph.nodes.len();
        let parts = match self {
            Self::Singletons => graph.singletons(),
            Self::Cluster => {
                let resolution = run.random.pick(&[0.5, 1.0, 1.0, 2.0]);
                cluster(graph, graph.singletons(), resolution, run)
            }
            Self::Split => {
                let parts = run.random.pick(&[2, 2, 3, 4]).min(count);
                let scattered = (0..count).map(|_| run.random.below(parts) as u32).collect();
                cluster(graph, scattered, 1.0, run)
            }
        };
        graph.allowed(&parts)
    }
}

/// Local moving by modularity. Under the map equation, all nodes of a random split would soon move
/// to its larger part. Modularity keeps the parts until they follow the links.
fn cluster(graph: &Graph, mut part_of: Vec<u32>, resolution: f64, run: &mut Run) -> Vec<u32> {
    let links = |node: usize| graph.links.row(node);
    let strengths: Vec<f64> =
        (0..graph.nodes.len()).map(|node| links(node).map(|l| l.1).sum()).collect();
    let expected = resolution / strengths.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    let mut part_strengths = vec![0.0; graph.nodes.len()];
    for (&part, strength) in part_of.iter().zip(&strengths) {
        part_strengths[part as usize] += strength;
    }
    let mut between = Tally::new(graph.nodes.len());
    let order = run.random.order(graph.nodes.len());
    for _ in 0..SWEEPS {
        let mut moved = false;
        for &node in &order {
            let (own, strength) = (part_of[node as usize], strengths[node as usize]);
            between.clear();
            between
                .add_all(links(node as usize).map(|(other, flow)| (part_of[other as usize], flow)));
            part_strengths[own as usize] -= strength;
            let excess =
                |part: u32| between.get(part) - expected * strength * part_strengths[part as usize];
            let better =
                |best: u32, &part: &u32| if excess(part) > excess(best) { part } else { best };
            let best = between.keys().iter().fold(own, better);
            part_strengths[best as usize] += strength;
            part_of[node as usize] = best;
            moved |= best != own;
        }
        run.work += graph.work() / 2;
        if !moved {
            break;
        }
    }
    part_of
}
