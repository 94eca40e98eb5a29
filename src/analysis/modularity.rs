//! Newman and Girvan's modularity, and Leicht and Newman's for directed links.

use crate::codelength::Partition;
use crate::network::Network;

/// The share of all weight that lies inside modules, less the share that the degrees would put
/// there by chance.
pub fn modularity(network: &Network, partition: &Partition) -> f64 {
    // As shares of the largest, so that their sums cannot overflow.
    let largest = network.links.iter().map(|link| link.weight).fold(0.0, f64::max);
    let mut degrees = vec![[0.0; 2]; partition.module_count as usize + 1];
    let (mut total, mut inside) = (0.0, 0.0);
    for link in &network.links {
        let weight = link.weight / largest;
        let [from, to] = [link.source, link.target].map(|node| partition.modules[node as usize]);
        degrees[from as usize][0] += weight;
        degrees[to as usize][1] += weight;
        total += weight;
        inside += if from == to { weight } else { 0.0 };
    }
    let by_chance = |&[out, into]: &[f64; 2]| match network.directed {
        true => out * into,
        false => (out + into) * (out + into) / 4.0,
    };
    inside / total - degrees.iter().map(by_chance).sum::<f64>() / (total * total)
}
