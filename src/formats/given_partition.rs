//! A file of modules to score.

use super::archive::Member;
use super::detect::drafts;
use super::draft::Draft;
use super::error::{Fault, listed};
use super::join::join;
use super::table::{plain, read_partition_table};
use super::{Limits, ReadError, ReadOptions};
use crate::network::{Attribute, Dataset};

const USUAL_NAMES: [&str; 7] =
    ["module", "community", "cluster", "partition", "modularityclass", "group", "column2"];
/// No attribute has this name, since theirs are trimmed.
const MODULES: &str = " modules";

/// The dataset of `data`, and the module of each of its nodes in `given`.
pub(super) fn join_with(
    mut data: Vec<Draft>,
    file: &str,
    given: &[Member],
    limits: Limits,
) -> Result<(Dataset, Vec<Attribute>), ReadError> {
    let given =
        drafts(given, &ReadOptions { limits, ..ReadOptions::page() }, read_partition_table)?;
    let fail = |found: String| Fault::new("a column called \"module\"", found).in_file(file);
    let mut given = given.into_iter().next_back().ok_or_else(|| fail("none".to_string()))?;
    let names: Vec<String> = given.data.attribute_names().map(str::to_string).collect();
    let named = USUAL_NAMES.iter().find_map(|word| names.iter().find(|name| plain(name) == *word));
    let column = named.or(names.first().filter(|_| names.len() == 1));
    let column = column.ok_or_else(|| fail(format!("the attributes [{}]", listed(&names))))?;
    for node in 0..given.data.node_count() as u32 {
        let module = given.data.label(node, column).unwrap_or_default().to_string();
        given.data.set_label(node, MODULES, &module);
    }
    names.iter().for_each(|name| given.data.remove_attribute(name));
    given.data.networks.clear();
    given.is_partition = true;
    data.push(given);
    let (mut dataset, _) = join(data, limits)?;
    let modules = dataset.attributes.pop().ok_or_else(|| fail("no nodes".to_string()))?;
    Ok((dataset, vec![Attribute { name: column.clone(), ..modules }]))
}
