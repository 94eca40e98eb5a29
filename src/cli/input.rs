//! The files of a command, and how to read them.

use crate::failure::Failure;
use crate::progress::Progress;
use crate::read_advice::advised;
use clap::Args;
use clap::builder::BoolishValueParser;
use etascope::formats::{
    ColumnChoices, InputFile, Layout, ReadChoices, ReadOptions, Reader, Reading, TableLayout,
    is_clutter,
};
use std::io::Read;
use std::path::{Path, PathBuf};

const READING: &str = "Reading";
const COLUMNS: &str = "Columns, by name or by number from 1";

#[derive(Args)]
pub struct Input {
    /// A network and any node table, in either order; a folder of them; or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// How a table holds its data, if not as guessed: links, contacts, layers, two-mode-links,
    /// nodes, matrix, two-mode-matrix, adjacency-list, nominations or skip
    #[arg(long = "layout", value_name = "[FILE=]LAYOUT", value_parser = table_layout, help_heading = READING)]
    layouts: Vec<TableLayout>,
    /// Leave out the links of less weight, such as negative correlations
    #[arg(long, value_name = "WEIGHT", value_parser = threshold, allow_negative_numbers = true, help_heading = READING)]
    threshold: Option<f64>,
    /// Keep one side of two-mode data, linked by shared neighbours: a label of the attribute "mode"
    #[arg(long, value_name = "SIDE", help_heading = READING)]
    project: Option<String>,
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
    /// Whether a first row without any usual column name is a header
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
        let (mut used, mut groups) = (Vec::new(), Vec::new());
        for path in &self.files {
            let paths = match path.is_dir() {
                true => files_in(path).map_err(|error| Failure::of_file("read", path, &error))?,
                false => vec![path.clone()],
            };
            // The reader leaves clutter out by its name.
            let is_data = |each: &PathBuf| each == path || !is_clutter(&each.to_string_lossy());
            let file = |path: &PathBuf| match is_data(path) {
                true => load(path),
                false => Ok(InputFile::new(path.to_string_lossy(), [])),
            };
            groups.push((paths.iter().map(file).collect::<Result<Vec<_>, _>>()?, path.is_dir()));
            used.extend(paths.into_iter().filter(is_data));
        }
        let given = partition.map(load).transpose()?;
        let mut reader =
            Reader::new(ReadOptions { columns: self.columns(), ..ReadOptions::command_line() })
                .choices(self.choices());
        for (files, is_folder) in &groups {
            reader = if *is_folder { reader.folder(files) } else { reader.files(files) };
        }
        let _progress = Progress::spinner("Reading");
        let reader = given.iter().fold(wanted.fold(reader, Reader::wanting), Reader::partition);
        let reading = reader.read().map_err(|error| Failure::Input(advised(&error, &reader)))?;
        let is_left_out =
            |path: &PathBuf| reading.left_out.iter().any(|name| *name == path.to_string_lossy());
        used.retain(|path| self.files.contains(path) || !is_left_out(path));
        used.extend(partition.map(Path::to_path_buf));
        Ok((reading, used))
    }

    pub fn choices(&self) -> ReadChoices {
        let mut choices = ReadChoices::default();
        choices.layouts.clone_from(&self.layouts);
        (choices.threshold, choices.project) = (self.threshold, self.project.clone());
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

fn table_layout(text: &str) -> Result<TableLayout, String> {
    let (file, name) = text.rsplit_once('=').unwrap_or(("", text));
    let layout = Layout::ALL.iter().find(|layout| layout.name() == name);
    let names = || Layout::ALL.iter().map(|layout| layout.name()).collect::<Vec<_>>().join(", ");
    layout
        .map(|&layout| TableLayout::new(file, layout))
        .ok_or_else(|| format!("expected one of {}", names()))
}

fn threshold(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|it: &f64| it.is_finite() && *it >= 0.0)
        .ok_or("expected a number from 0 up")
}

fn files_in(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in folder.read_dir()? {
        let entry = entry?;
        if entry.path().is_file() {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

fn load(path: &Path) -> Result<InputFile, Failure> {
    let failure = |error| Failure::of_file("read", path, &error);
    if path == Path::new("-") {
        let mut bytes = Vec::new();
        std::io::stdin().read_to_end(&mut bytes).map_err(failure)?;
        return Ok(InputFile::new("standard input", bytes));
    }
    Ok(InputFile::new(path.to_string_lossy(), std::fs::read(path).map_err(failure)?))
}
