//! One partition at one η, searched for or given.

use super::options::find_attribute;
use super::{Options, RunError};
use crate::codelength::{Model, Partition, Settings, check_eta};
use crate::formats::Export;
use crate::network::{Attribute, Dataset, OptionError};
use crate::report::{PartitionReport, RunSettings, check_given};
use crate::search::{Query, Search};

/// Where the modules to score come from.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Given {
    /// The dataset's attributes of these names.
    Columns(Vec<String>),
    /// A file of this name, as [`Reading::partition`](crate::formats::Reading::partition) has it.
    File(String, Vec<Attribute>),
}

/// A dataset with a partition, from which reports and files are made.
#[derive(Debug, Clone)]
pub struct Partitioned {
    dataset: Dataset,
    settings: Settings,
    model: Model,
    partition: Partition,
    eta: f64,
    record: RunSettings,
    notes: Vec<String>,
}

/// Searches at the options' η. `on_progress` hears the share that is done.
pub fn partition(
    mut dataset: Dataset,
    options: &Options,
    mut on_progress: impl FnMut(f64),
) -> Result<Partitioned, RunError> {
    let (eta, options) = (check_eta(options.eta)?, options.fitted(&mut dataset)?);
    let model = options.model(&dataset)?;
    let query = Query { seed: options.seed, effort: options.effort, ..Query::new(eta) };
    let mut search = Search::new(&model, query);
    while !search.step(&model) {
        on_progress(search.progress());
    }
    let (partition, record) =
        (search.best().clone(), RunSettings { eta: Some(eta), ..options.record() });
    Ok(Partitioned {
        dataset,
        settings: options.settings,
        model,
        partition,
        eta,
        record,
        notes: Vec::new(),
    })
}

/// Measures a partition that the user gives.
pub fn score(
    mut dataset: Dataset,
    options: &Options,
    given: Given,
) -> Result<Partitioned, RunError> {
    let (file, columns) = match given {
        Given::File(name, columns) => (Some(name), columns),
        Given::Columns(names) => {
            let columns = names.iter().map(|name| find_attribute(&mut dataset, name).cloned());
            let columns: Result<Vec<_>, _> = columns.collect();
            (None, columns.map_err(|error| OptionError { option: "partition-column", ..error })?)
        }
    };
    let (eta, options) = (check_eta(options.eta)?, options.fitted(&mut dataset)?);
    let model = options.model(&dataset)?;
    let [groups] = &columns[..] else {
        return Err(OptionError::new(
            "partition-column",
            "given once",
            format!("given {} times", columns.len()),
        )
        .into());
    };
    let notes = Vec::from_iter(
        check_given(&dataset, &model, groups, file.as_deref()).map_err(RunError::Data)?,
    );
    let partition_columns =
        columns.iter().filter(|_| file.is_none()).map(|each| each.name.clone()).collect();
    let record = RunSettings {
        eta: Some(eta),
        seed: None,
        effort: None,
        partition_columns,
        ..options.record()
    };
    let partition = model.score(&groups.labels);
    Ok(Partitioned { dataset, settings: options.settings, model, partition, eta, record, notes })
}

impl Partitioned {
    pub fn report(&self) -> PartitionReport {
        let Self { dataset, settings, model, partition, eta, .. } = self;
        let mut report = PartitionReport::new(dataset, settings, model, partition, *eta);
        report.settings = self.record.clone();
        report.notes.extend_from_slice(&self.notes);
        report
    }

    pub fn export(&self) -> Export<'_> {
        let mut export = Export::new(&self.dataset, &self.model, &self.partition, self.eta);
        // Only a search has an effort.
        (export.settings, export.given) = (Some(&self.record), self.record.effort.is_none());
        export
    }
}
