//! Modules that the user gives, in one column or in one for each level.

use super::RunError;
use super::given_states::StateRows;
use super::options::find_attribute;
use crate::codelength::{Hierarchy, Model};
use crate::formats::{GivenStates, is_level_column};
use crate::network::{Attribute, Dataset, MISSING, OptionError, counted};
use crate::report::check_given;
use rustc_hash::FxHashMap;

/// Where the modules to score come from.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Given {
    /// The dataset's attributes of these names. Several are the levels of a hierarchy, from the top.
    Columns(Vec<String>),
    /// A file of this name, as [`Reading::partition`](crate::formats::Reading::partition) has it.
    File(String, Vec<Attribute>),
    /// Such a file with its [`Reading::states`](crate::formats::Reading::states) too.
    States(String, Vec<Attribute>, GivenStates),
}

/// What a model has been given to score.
pub(super) struct Scored {
    pub hierarchy: Hierarchy,
    /// The names of the attributes that had the modules. A file has none.
    pub attributes: Vec<String>,
    pub note: Option<String>,
}

impl Given {
    /// A file of modules, from the `partition` and the `states` that reading it gave.
    pub fn of_file(name: String, partition: Vec<Attribute>, states: Option<GivenStates>) -> Self {
        match states {
            Some(states) => Self::States(name, partition, states),
            None => Self::File(name, partition),
        }
    }

    pub(super) fn score(
        self,
        dataset: &mut Dataset,
        model: &Model,
        multilevel: bool,
    ) -> Result<Scored, RunError> {
        let (file, columns) = match self {
            Self::States(file, by_node, given) => {
                let in_file = |rest| RunError::Data(format!("{file} {rest}"));
                match score_states(dataset, model, &given, multilevel, by_node.is_empty()) {
                    Ok(Some((hierarchy, unused))) => {
                        let rows = counted(unused, "row");
                        let note = format!(
                            "{file} has {rows} for a node without links in that layer, or for a layer that is not chosen. Such rows were left out."
                        );
                        let note = (unused > 0).then_some(note);
                        return Ok(Scored { hierarchy, attributes: Vec::new(), note });
                    }
                    Ok(None) => (Some(file), levels_of(&by_node, multilevel).to_vec()),
                    Err(rest) => return Err(in_file(rest)),
                }
            }
            Self::File(file, columns) => (Some(file), levels_of(&columns, multilevel).to_vec()),
            Self::Columns(names) => {
                let columns = names.iter().map(|name| find_attribute(dataset, name).cloned());
                let columns: Result<Vec<_>, _> = columns.collect();
                (
                    None,
                    columns.map_err(|error| OptionError { option: "partition-column", ..error })?,
                )
            }
        };
        if columns.is_empty() || columns.len() > 1 && !multilevel {
            let found = format!("given {} times", columns.len());
            return Err(OptionError::new(
                "partition-column",
                "given once, or with multilevel once for each level",
                found,
            )
            .into());
        }
        let note = check_given(dataset, model, &columns[0], file.as_deref());
        let attributes = columns.iter().filter(|_| file.is_none()).map(|it| it.name.clone());
        let by_state: Vec<_> = columns.iter().map(|it| model.attribute_for_states(it)).collect();
        Ok(Scored {
            note: note.map_err(RunError::Data)?,
            hierarchy: score_columns(model, &by_state),
            attributes: attributes.collect(),
        })
    }
}

/// Of a file's modules and levels, the levels if they are wanted and there.
fn levels_of(columns: &[Attribute], multilevel: bool) -> &[Attribute] {
    let (modules, levels) = columns.split_at(columns.len().min(1));
    if multilevel && !levels.is_empty() { levels } else { modules }
}

/// The modules, and how many rows are for no state. None if no row is for a state, and the file
/// can be taken by node instead.
fn score_states(
    dataset: &Dataset,
    model: &Model,
    given: &GivenStates,
    multilevel: bool,
    is_only_by_layer: bool,
) -> Result<Option<(Hierarchy, usize)>, String> {
    let count = given.ids.len();
    let mut lengths = given.columns.iter().map(|it| it.labels.len()).chain([given.layers.len()]);
    if given.columns.is_empty() || lengths.any(|length| length != count) {
        return Err("needs an id, a layer and a module in each row".into());
    }
    let Some(states) = model.states() else {
        let advice = "gives a node a module in each layer, so it needs --layers";
        return if is_only_by_layer { Err(advice.into()) } else { Ok(None) };
    };
    let rows = StateRows::new(dataset, states, given)?;
    if rows.unused == count && !is_only_by_layer {
        return Ok(None);
    }
    let columns = rows.columns(dataset, states, levels_of(&given.columns, multilevel))?;
    Ok(Some((score_columns(model, &columns), rows.unused)))
}

/// The columns are by the model's own nodes. A path ends where a lower level has no value.
fn score_columns(model: &Model, columns: &[Attribute]) -> Hierarchy {
    let path = |node: usize| -> Vec<u32> {
        let levels = columns.iter().enumerate();
        let filled =
            levels.take_while(|(depth, column)| *depth == 0 || column.value(node) != MISSING);
        filled.map(|(_, column)| column.labels[node]).collect()
    };
    let mut paths: Vec<Vec<u32>> = (0..model.node_count()).map(path).collect();
    if (1..).zip(columns).all(|(depth, column)| is_level_column(&column.name, depth)) {
        (1..columns.len()).rev().for_each(|depth| drop_repeated_leaves(&mut paths, depth));
    }
    model.score_paths(&paths)
}

/// In Etascope's own columns a shallow leaf stands for itself again, and is not its own child.
fn drop_repeated_leaves(paths: &mut [Vec<u32>], depth: usize) {
    let mut only_child: FxHashMap<Vec<u32>, Option<Vec<u32>>> = FxHashMap::default();
    for (above, below) in paths.iter().filter_map(|path| path.split_at_checked(depth)) {
        let only = only_child.entry(above.to_vec()).or_insert_with(|| Some(below.to_vec()));
        only.take_if(|only| only != below || below.len() > 1);
    }
    for path in paths.iter_mut().filter(|path| path.len() > depth) {
        if only_child[&path[..depth]].is_some() {
            path.truncate(depth);
        }
    }
}
