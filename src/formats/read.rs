use super::detect::drafts;
use super::error::{Fault, listed};
use super::table::{plain, read_partition_table, read_tables};
use super::{ReadError, ReadOptions, join::join};
use crate::network::{Attribute, Dataset};

/// A file's name and content. The name is for messages and for naming networks.
#[derive(Debug, Clone, PartialEq)]
pub struct InputFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl InputFile {
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }
}

/// Reads one network or more, and any node tables, in any order and any format.
///
/// ```
/// use etascope::formats::{InputFile, ReadOptions, read};
/// let files = [
///     InputFile::new("nodes.csv", "Id;Club\nZoë;chess\nAnn;choir"),
///     InputFile::new("friends.txt", "Ann Zoë 2"),
/// ];
/// let dataset = read(&files, &ReadOptions::page())?;
/// assert_eq!(dataset.ids, ["Ann", "Zoë"]);
/// assert_eq!(dataset.attribute("Club").unwrap().value(1), "chess");
/// # Ok::<(), etascope::formats::ReadError>(())
/// ```
pub fn read(files: &[InputFile], options: &ReadOptions) -> Result<Dataset, ReadError> {
    join(drafts(files, options, read_tables)?, options.limits)
}

/// Reads as [`read`] does, and also each node's module from `partition`: a node table, a `.clu`,
/// a `.tree`, or any network with an attribute called "module".
pub fn read_with_partition(
    files: &[InputFile],
    partition: &InputFile,
    options: &ReadOptions,
) -> Result<(Dataset, Attribute), ReadError> {
    /// No attribute has this name, since theirs are trimmed.
    const MODULES: &str = " modules";
    let mut all = drafts(files, options, read_tables)?;
    let plain_options = ReadOptions { limits: options.limits, ..ReadOptions::page() };
    let given = drafts(std::slice::from_ref(partition), &plain_options, read_partition_table)?;
    let fail =
        |found: String| Fault::new("a column called \"module\"", found).in_file(&partition.name);
    let mut given = given.into_iter().next_back().ok_or_else(|| fail("none".to_string()))?;
    let names: Vec<String> = given.data.attribute_names().map(str::to_string).collect();
    let usual =
        ["module", "community", "cluster", "partition", "modularityclass", "group", "column2"];
    let named = usual.iter().find_map(|word| names.iter().find(|name| plain(name) == *word));
    let column = named.or(names.first().filter(|_| names.len() == 1));
    let column = column.ok_or_else(|| fail(format!("the attributes [{}]", listed(&names))))?;
    for node in 0..given.data.node_count() as u32 {
        let module = given.data.label(node, column).unwrap_or_default().to_string();
        given.data.set_label(node, MODULES, &module);
    }
    names.iter().for_each(|name| given.data.remove_attribute(name));
    given.data.networks.clear();
    given.is_partition = true;
    all.push(given);
    let mut dataset = join(all, options.limits)?;
    let modules = dataset.attributes.pop().ok_or_else(|| fail("no nodes".to_string()))?;
    Ok((dataset, Attribute { name: column.clone(), ..modules }))
}
