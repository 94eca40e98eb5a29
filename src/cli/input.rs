//! The files of a command, and how to read them.

use super::failure::Failure;
use super::paths::Loaded;
use super::progress::Progress;
use crate::formats::{
    ColumnChoices, Layout, ReadChoices, Reading, RoleChoice, Span, TableLayout, TableLine,
};
use clap::Args;
use clap::builder::BoolishValueParser;
use std::path::{Path, PathBuf};

const READING: &str = "Reading";
const COLUMNS: &str = "Columns, by name or by number from 1";

#[derive(Args)]
pub struct Input {
    /// A network and any node table, in either order; a folder of them; or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The layout of a table, in place of the guess: links, contacts, layers, two-mode-links,
    /// nodes, matrix, two-mode-matrix, adjacency-list, nominations, groups or skip
    #[arg(long = "layout", value_name = "[FILE=]LAYOUT", value_parser = table_layout, help_heading = READING)]
    layouts: Vec<TableLayout>,
    /// The line of a table's header, or 0 if it has none
    #[arg(long = "header-line", value_name = "[FILE=]LINE", help_heading = READING)]
    header_lines: Vec<TableLine>,
    /// The line on which a table's rows of data begin
    #[arg(long = "body-line", value_name = "[FILE=]LINE", help_heading = READING)]
    body_lines: Vec<TableLine>,
    /// Leave out the links whose weight is below this number, such as negative correlations
    #[arg(long, value_name = "WEIGHT", value_parser = threshold, allow_negative_numbers = true, help_heading = READING)]
    threshold: Option<f64>,
    /// Keep one side of two-mode data, and link its nodes if they share a neighbour. Name the side by its label in the attribute "mode"
    #[arg(long, value_name = "SIDE", help_heading = READING)]
    project: Option<String>,
    /// Cut timed contacts into layers of this length: 3600, 20m, 1h or 1d
    #[arg(long, value_name = "SPAN", value_parser = span, allow_hyphen_values = true, help_heading = READING)]
    slice: Option<String>,
    /// What a column holds: source, target, weight, layer, time, id, name, attribute, people or
    /// unused. Repeat it for more columns
    #[arg(long = "role", value_name = "[FILE:]COLUMN=ROLE", help_heading = COLUMNS)]
    roles: Vec<RoleChoice>,
    /// Where each link starts
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    source_column: Option<String>,
    /// Where each link ends
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    target_column: Option<String>,
    /// Each link's weight, or "none"
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    weight_column: Option<String>,
    /// Each node's id in the node table
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    id_column: Option<String>,
    /// Whether the first row is a header, when it has none of the usual column names
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true, help_heading = COLUMNS)]
    header: Option<bool>,
}

impl Input {
    /// What the files hold, and the paths of those that gave any of it.
    pub fn read<'a>(
        &self,
        partition: Option<&Path>,
        wanted: impl Iterator<Item = &'a str>,
    ) -> Result<(Reading, Vec<PathBuf>), Failure> {
        let loaded = Loaded::new(&self.files, partition)?;
        let _progress = Progress::spinner("Reading");
        let reading = loaded.read(self.columns(), self.choices(), wanted)?;
        let mut used = loaded.paths;
        let is_left_out =
            |path: &PathBuf| reading.left_out.iter().any(|name| *name == path.to_string_lossy());
        used.retain(|path| self.files.contains(path) || !is_left_out(path));
        used.extend(partition.map(Path::to_path_buf));
        Ok((reading, used))
    }

    pub fn choices(&self) -> ReadChoices {
        let mut choices = ReadChoices::default();
        choices.layouts.clone_from(&self.layouts);
        choices.roles.clone_from(&self.roles);
        choices.header_lines.clone_from(&self.header_lines);
        choices.body_lines.clone_from(&self.body_lines);
        (choices.threshold, choices.project) = (self.threshold, self.project.clone());
        choices.slice.clone_from(&self.slice);
        choices
    }

    pub fn columns(&self) -> ColumnChoices {
        ColumnChoices {
            source: self.source_column.clone(),
            target: self.target_column.clone(),
            weight: self.weight_column.clone(),
            id: self.id_column.clone(),
            header: self.header,
        }
    }
}

pub fn table_layout(text: &str) -> Result<TableLayout, String> {
    let (file, name) = text.rsplit_once('=').unwrap_or(("", text));
    let layout = Layout::ALL.iter().find(|layout| layout.name() == name);
    let names = || Layout::ALL.iter().map(|layout| layout.name()).collect::<Vec<_>>().join(", ");
    layout
        .map(|&layout| TableLayout::new(file, layout))
        .ok_or_else(|| format!("expected one of {}", names()))
}

fn span(text: &str) -> Result<String, String> {
    Span::new(text).map(|_| text.to_string()).map_err(|_| format!("expected {}", Span::ALLOWED))
}

fn threshold(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|it: &f64| it.is_finite() && *it >= 0.0)
        .ok_or("expected a number that is at least 0")
}
