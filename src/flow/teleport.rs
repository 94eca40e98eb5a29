use super::stationary::Surfer;
use super::{Flow, FlowError, FlowModel};
use crate::network::Network;

/// The paper's surfer: a jump lands on any other node with equal chance, and is encoded.
pub(super) fn flow(network: &Network, tau: f64) -> Result<Flow, FlowError> {
    let surfer = Surfer::new(network, tau);
    let n = network.node_count as f64;
    let uniform = vec![1.0 / n; network.node_count];
    let nodes = surfer.stationary(uniform, |_, own, all| (all - own) / (n - 1.0).max(1.0))?;
    let links = surfer.link_flows(&nodes, 1.0 - tau).collect();
    Ok(Flow { model: FlowModel::Teleport, tau, jumps: surfer.jumps(&nodes), nodes, links })
}
