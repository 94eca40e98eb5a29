use super::{Flow, FlowModel, scaled_weights};
use crate::network::Network;

/// Flow in proportion to weight. A self-loop counts once.
pub(super) fn flow(network: &Network) -> Flow {
    let mut links = scaled_weights(network);
    let mut nodes = vec![0.0; network.node_count];
    for (link, weight) in network.links.iter().zip(&links) {
        nodes[link.source as usize] += weight;
        if link.source != link.target {
            nodes[link.target as usize] += weight;
        }
    }
    let total: f64 = nodes.iter().sum();
    for flow in nodes.iter_mut().chain(&mut links) {
        *flow /= total;
    }
    Flow { model: FlowModel::Undirected, tau: 0.0, nodes, links, jumps: Vec::new() }
}
