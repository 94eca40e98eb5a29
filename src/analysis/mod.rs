//! What is measured on partitions once they are found.

mod ami;

pub use ami::{ami, ami_with_labels};
