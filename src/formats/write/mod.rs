//! Results for spreadsheets, Gephi, R, Python and Infomap's tools.

mod columns;
mod gexf;
mod graphml;
mod infomap;
mod tables;
mod xml;

pub use tables::{write_links, write_nodes, write_nodes_along_path, write_path, write_row};

use crate::codelength::{Model, Partition};
use crate::network::Dataset;
use serde::{Deserialize, Serialize};
use std::io::{self, Write};

/// A partitioned network, to be written.
///
/// ```
/// use etascope::codelength::{Model, Settings};
/// use etascope::formats::{Export, ExportFormat, InputFile, ReadOptions, read};
///
/// let dataset = read(&[InputFile::new("links.csv", "a,b\nb,=1+1")], &ReadOptions::page())?;
/// let model = Model::new(&dataset, &Settings::default())?;
/// let mut csv = Vec::new();
/// Export::new(&dataset, &model, &model.one_module(), 0.0).write(ExportFormat::Csv, &mut csv)?;
/// assert_eq!(csv, b"id,module,flow\n'=1+1,1,0.25\na,1,0.25\nb,1,0.5\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Export<'a> {
    pub dataset: &'a Dataset,
    pub model: &'a Model,
    pub partition: &'a Partition,
    pub eta: f64,
    /// Red, green and blue for each node, or empty.
    pub colours: &'a [[u8; 3]],
    /// x and y for each node, with y upwards as in Gephi, or empty.
    pub positions: &'a [[f32; 2]],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ExportFormat {
    /// The nodes, with their labels, module and flow.
    Csv,
    Graphml,
    Gexf,
    Clu,
    Tree,
    /// The links, with the node numbers that `Clu` and `Tree` use.
    Pajek,
}

impl<'a> Export<'a> {
    pub fn new(dataset: &'a Dataset, model: &'a Model, partition: &'a Partition, eta: f64) -> Self {
        Self { dataset, model, partition, eta, colours: &[], positions: &[] }
    }

    pub fn write(&self, format: ExportFormat, out: &mut dyn Write) -> io::Result<()> {
        match format {
            ExportFormat::Csv => tables::write_table(self.dataset, &self.columns(&[]), out),
            ExportFormat::Graphml => graphml::write(self, out),
            ExportFormat::Gexf => gexf::write(self, out),
            ExportFormat::Clu => infomap::write_clu(self, out),
            ExportFormat::Tree => infomap::write_tree(self, out),
            ExportFormat::Pajek => infomap::write_pajek(self, out),
        }
    }

    fn has_weights(&self) -> bool {
        self.model.network.links.iter().any(|link| link.weight != 1.0)
    }

    fn direction(&self) -> &'static str {
        if self.model.network.directed { "directed" } else { "undirected" }
    }

    fn description(&self) -> String {
        let (eta, total) = (self.eta, self.partition.codelength.total(self.eta));
        format!("Etascope: the best partition found at eta {eta}, {total} bits per step")
    }
}

/// The shortest text that reads back as the same number.
fn number(value: f64) -> String {
    let is_moderate = value == 0.0 || (1e-5..1e15).contains(&value.abs());
    if is_moderate { value.to_string() } else { format!("{value:e}") }
}
