use super::draft::Draft;
use super::error::{Fault, listed};
use super::table_choices::{TableReading, stands_for};
use super::{Layout, Limits, ReadError, Role, RoleChoice, TableLayout, TableLine};
use serde::{Deserialize, Serialize};

/// How to read files. The default has the page's limits, and guesses the role of each column.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ReadOptions {
    pub limits: Limits,
    /// Columns picked by name or number, in whichever table holds the links or the nodes.
    pub columns: ColumnChoices,
    /// Every role of particular tables, as the answer to a [`Preview`](crate::formats::Preview).
    pub tables: Vec<TableRoles>,
    /// Stops with a preview of each link list or node table that `tables` does not answer for,
    /// even if its columns are not in doubt.
    pub review: bool,
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self::page()
    }
}

impl ReadOptions {
    pub fn page() -> Self {
        let columns = ColumnChoices::default();
        Self { limits: Limits::PAGE, columns, tables: Vec::new(), review: false }
    }

    pub fn command_line() -> Self {
        Self { limits: Limits::COMMAND_LINE, ..Self::page() }
    }
}

/// Each column is a name in the header, or a number from 1.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default)]
pub struct ColumnChoices {
    pub source: Option<String>,
    pub target: Option<String>,
    /// Also a link attribute of GraphML, GEXF, GML or JSON. "none" leaves the weights out.
    pub weight: Option<String>,
    pub id: Option<String>,
    /// Whether a first row without any known column name is a header.
    pub header: Option<bool>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct TableRoles {
    /// The table, as [`Preview::file`](crate::formats::Preview::file) names it.
    pub file: String,
    pub header: bool,
    /// One for each column: a source and a target for links, or an id for nodes. With a
    /// [`Layout`] chosen for the table, a survey has an id and a target for each column of names.
    pub roles: Vec<Role>,
}

/// More about how to read files than [`ReadOptions`] has room for.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct ReadChoices {
    /// For the tables whose layout is not to be guessed.
    pub layouts: Vec<TableLayout>,
    /// Leaves out the links of less weight than this, such as negative correlations.
    pub threshold: Option<f64>,
    /// The side of two-mode data to keep: a label of the attribute `mode`.
    pub project: Option<String>,
    /// For the columns whose role is not to be guessed. The roles also imply a layout.
    pub roles: Vec<RoleChoice>,
    /// Where a table has its header. The line 0 says that it has none.
    pub header_lines: Vec<TableLine>,
    /// Where a table's rows of data begin.
    pub body_lines: Vec<TableLine>,
    /// Cuts timed links into a network for each span of this length: `3600`, `20m`, `1h` or `1d`.
    pub slice: Option<String>,
}

impl ReadChoices {
    pub(crate) fn check(&self) -> Result<(), ReadError> {
        match self.threshold.filter(|it| !(it.is_finite() && *it >= 0.0)) {
            Some(bad) => {
                Err(Fault::new("a number that is at least 0", bad).in_file("The threshold"))
            }
            None => Ok(()),
        }
    }
}

/// All that the user has said about reading.
#[derive(Debug, Clone)]
pub(crate) struct Request {
    pub options: ReadOptions,
    pub choices: ReadChoices,
    /// As the page gives them. The lines and roles in `choices` join them once the tables are known.
    pub readings: Vec<TableReading>,
    /// Whether to record how each table was read, which takes a second look at its top.
    pub describes_tables: bool,
    /// The attributes that will be needed, in lower case.
    pub wanted: Vec<String>,
}

impl std::ops::Deref for Request {
    type Target = ReadOptions;

    fn deref(&self) -> &ReadOptions {
        &self.options
    }
}

impl Request {
    pub fn new(options: ReadOptions, choices: ReadChoices) -> Self {
        Self { options, choices, readings: Vec::new(), describes_tables: false, wanted: Vec::new() }
    }

    /// Nothing but limits.
    pub fn plain(limits: Limits) -> Self {
        Self::new(ReadOptions { limits, ..ReadOptions::page() }, ReadChoices::default())
    }

    pub fn draft(&self, file: &str) -> Draft {
        let mut draft = Draft::new(file, self.limits, self.choices.threshold);
        draft.wanted.clone_from(&self.wanted);
        draft
    }

    /// What the user has said of the table's lines and columns.
    pub fn reading_of(&self, table: &str) -> Option<&TableReading> {
        self.readings.iter().find(|reading| reading.file == table)
    }

    pub fn reading_mut(&mut self, table: &str) -> &mut TableReading {
        let at = self.readings.iter().position(|reading| reading.file == table);
        let at = at.unwrap_or_else(|| {
            self.readings.push(TableReading { file: table.into(), ..TableReading::default() });
            self.readings.len() - 1
        });
        &mut self.readings[at]
    }

    /// The last choice for a table counts.
    pub fn layout_of(&self, table: &str) -> Option<Layout> {
        let chosen = self.choices.layouts.iter().rfind(|chosen| chosen.is_for(table));
        chosen.map(|chosen| chosen.layout).or_else(|| self.reading_of(table)?.layout)
    }

    pub fn check_layouts<'a>(
        &self,
        tables: impl Iterator<Item = &'a str> + Clone,
    ) -> Result<(), ReadError> {
        self.choices.layouts.iter().try_for_each(|chosen| {
            let choice = format!("The layout {}", chosen.layout.name());
            check_table_name(&chosen.file, &choice, tables.clone())
        })
    }
}

/// Refuses a choice that is for no table, or does not say for which of several.
pub(crate) fn check_table_name<'a>(
    name: &str,
    choice: &str,
    tables: impl Iterator<Item = &'a str> + Clone,
) -> Result<(), ReadError> {
    let count = tables.clone().filter(|table| stands_for(name, table)).count();
    if count == 0 || (count > 1 && name.is_empty()) {
        let expected = format!("the name of a table, one of [{}]", listed(tables));
        return Err(Fault::text(expected, name).in_file(choice));
    }
    Ok(())
}
