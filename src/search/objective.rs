//! What one module adds to equation (1), from totals that a move updates in constant time.

use super::logarithm::plogp;
use crate::flow::{FlowModel, share_of_jumps_leaving};

/// The totals of a set of nodes.
#[derive(Debug, Clone, Copy, Default)]
pub struct Totals {
    pub flow: f64,
    /// The flow that leaves along links.
    pub exit: f64,
    /// Under `Teleport` the flow that jumps, and under `Directed` enter − exit. In both cases a
    /// set's value is the sum of its nodes' values.
    pub extra: f64,
    pub size: u32,
    /// Only sets of one class may join. All have class 0 unless η = ∞.
    pub class: u32,
}

impl Totals {
    /// `between` is the flow between the two sets, both ways together.
    #[inline(always)]
    pub fn with(&self, other: &Self, between: f64) -> Self {
        Self {
            flow: self.flow + other.flow,
            exit: self.exit + other.exit - between,
            extra: self.extra + other.extra,
            size: self.size + other.size,
            class: other.class,
        }
    }

    /// `between` is the flow between `part` and what remains, both ways together.
    #[inline(always)]
    pub fn without(&self, part: &Self, between: f64) -> Self {
        Self {
            flow: self.flow - part.flow,
            exit: self.exit + between - part.exit,
            extra: self.extra - part.extra,
            size: self.size - part.size,
            class: self.class,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Objective {
    pub flow: FlowModel,
    pub node_count: f64,
    /// The factor on f(P) in L: η times the summed weights of the attributes with no unknown label.
    pub metadata_weight: f64,
    /// η times the summed weights of all attributes.
    pub total_weight: f64,
    /// The Markov time, which the totals include already.
    pub time: f64,
}

impl Objective {
    /// A smaller change in L may be rounding, and following it could go round in circles.
    pub fn least_gain(&self) -> f64 {
        1e-13 * (self.time.max(1.0) + self.total_weight)
    }

    #[inline(always)]
    pub fn enter(&self, module: &Totals) -> f64 {
        match self.flow {
            FlowModel::Undirected => module.exit,
            FlowModel::Directed => module.exit + module.extra,
            FlowModel::Teleport => {
                let leaving = share_of_jumps_leaving(module.size.into(), self.node_count);
                module.exit + module.extra * leaving
            }
        }
    }

    /// The exit and the enter flow, rounded as all flows are, so that their sums are exact.
    #[inline(always)]
    pub fn border(&self, module: &Totals) -> (f64, f64) {
        let enter = self.enter(module);
        if self.flow == FlowModel::Teleport {
            let large = 16.0 * power_of_two_below(self.time);
            return ((enter + large) - large, (enter + large) - large);
        }
        (module.exit, enter)
    }

    /// f(exit + P) − f(exit) − f(enter).
    #[inline(always)]
    pub fn structure(&self, module: &Totals) -> f64 {
        let enter = self.enter(module);
        if self.flow == FlowModel::Directed {
            plogp(module.exit + module.flow) - plogp(module.exit) - plogp(enter)
        } else {
            plogp(enter + module.flow) - 2.0 * plogp(enter)
        }
    }
}

pub fn quantized(flow: f64, quantum: f64) -> f64 {
    (flow / quantum + 0.5) as i64 as f64 * quantum
}

pub fn power_of_two_below(x: f64) -> f64 {
    f64::from_bits(x.to_bits() >> 52 << 52)
}
