use serde::{Deserialize, Serialize};

/// How deep archives, XML elements, GML lists and JSON values may nest.
pub const MAX_NESTING: usize = 64;

/// The most that is read. Input past a limit is refused before memory is taken for it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Limits {
    /// The size of one file.
    pub file_bytes: u64,
    /// The size of all that one archive or workbook unpacks to.
    pub unpacked_bytes: u64,
    pub nodes: u64,
    pub links: u64,
    /// Nodes times attributes.
    pub labels: u64,
}

impl Limits {
    pub const PAGE: Self = Self {
        file_bytes: 200_000_000,
        unpacked_bytes: 200_000_000,
        nodes: 500_000,
        links: 5_000_000,
        labels: 50_000_000,
    };
    pub const COMMAND_LINE: Self = Self {
        file_bytes: u64::MAX,
        unpacked_bytes: 4_000_000_000,
        nodes: 20_000_000,
        links: 200_000_000,
        labels: 500_000_000,
    };
}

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
    /// One for each column: a source and a target for links, or an id for nodes.
    pub roles: Vec<Role>,
}

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Source,
    Target,
    Weight,
    Id,
    Name,
    Attribute,
    Ignore,
}
