use super::stationary::Surfer;
use super::{Flow, FlowError, FlowModel};
use crate::network::Network;

/// A jump lands in proportion to outgoing weight, and only steps along links are encoded.
pub(super) fn flow(network: &Network, tau: f64) -> Result<Flow, FlowError> {
    let surfer = Surfer::new(network, tau);
    let total: f64 = surfer.strength.iter().sum();
    let landing: Vec<f64> = surfer.strength.iter().map(|s| s / total).collect();
    let visits = surfer.stationary(landing.clone(), |node, _, all| all * landing[node])?;
    // 1 − D: the visits to nodes that have a link to follow.
    let moving: f64 = visits.iter().zip(&landing).filter(|(_, s)| **s > 0.0).map(|(p, _)| p).sum();
    let links: Vec<f64> = surfer.link_flows(&visits, 1.0 / moving).collect();
    let mut nodes = vec![0.0; network.node_count];
    for (link, flow) in network.links.iter().zip(&links) {
        nodes[link.target as usize] += flow;
    }
    Ok(Flow { model: FlowModel::Directed, tau, nodes, links, jumps: Vec::new() })
}
