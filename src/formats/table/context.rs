//! What a table is read beside. One file often says what another is.

use super::Table;
use super::words::{end_columns, plain};
use crate::formats::draft::Draft;
use crate::formats::options::Request;
use rustc_hash::FxHashSet;

/// A folder may hold thousands of networks, and the first few show what ids are like.
const MOST_CONSULTED: usize = 20;

pub(super) struct Context<'a> {
    pub request: &'a Request,
    pub tables: &'a [Table<'a>],
    /// The files that are read by now.
    pub drafts: Vec<&'a Draft>,
}

impl Context<'_> {
    pub fn networks(&self) -> impl Iterator<Item = &Draft> {
        let all = self.drafts.iter().copied();
        all.filter(|draft| !draft.data.networks.is_empty()).take(MOST_CONSULTED)
    }

    pub fn has_network(&self) -> bool {
        self.networks().next().is_some()
    }

    /// Whether a network that is read by now has this node.
    pub fn knows(&self, id: &str) -> bool {
        self.networks().any(|draft| draft.data.find(id).is_some())
    }

    pub fn node_count(&self) -> usize {
        self.networks().map(|draft| draft.data.node_count()).max().unwrap_or(0)
    }

    /// Those of `cells` that a node table beside `table` has as an id or a name.
    pub fn listed_nodes<'c>(
        &self,
        table: &Table,
        cells: &FxHashSet<&'c str>,
    ) -> FxHashSet<&'c str> {
        let mut found = FxHashSet::default();
        let others = self.tables.iter().filter(|other| other.file != table.file);
        for other in others.take(MOST_CONSULTED) {
            let id = other.id_column(self.request).unwrap_or_default();
            if end_columns(other.names()).is_some() || !other.is_distinct(id) {
                continue;
            }
            let name = other.names().position(|name| ["name", "label"].contains(&&*plain(name)));
            let columns = [0, id, name.unwrap_or(id)];
            other.scan(|row| {
                found.extend(columns.iter().filter_map(|&at| cells.get(row.cell(at)).copied()));
                true
            });
        }
        found
    }
}
