//! A network that another program holds, under the same rules as one from a file.

use super::{check_size, drop_empty_networks, project};
use crate::formats::draft::Draft;
use crate::formats::error::{Fault, quoted};
use crate::formats::symmetry::settle_matrix;
use crate::formats::text::numbers::WEIGHT;
use crate::formats::{Limits, ReadChoices, ReadError};
use crate::network::{Dataset, LinkList};

/// Nodes and links that need no parsing. Ids are taken as they are, so `7` and `07` stay apart.
///
/// ```
/// use etascope::formats::{InMemory, Limits, ReadChoices};
/// let mut graph = InMemory::default();
/// graph.ids = vec!["b".into(), "a".into()];
/// (graph.links.sources, graph.links.targets) = (vec![0], vec![1]);
/// let dataset = graph.read("The graph", Limits::PAGE, &ReadChoices::default())?;
/// assert_eq!((&*dataset.ids[0], dataset.networks[0].sources[0]), ("a", 1));
/// # Ok::<(), etascope::formats::ReadError>(())
/// ```
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct InMemory {
    pub ids: Vec<String>,
    /// Each attribute's name, and its label for each of `ids`.
    pub attributes: Vec<(String, Vec<String>)>,
    /// Its ends are indices into `ids`.
    pub links: LinkList,
    /// Whether the links are the entries of a matrix, whose symmetry decides their direction.
    pub is_matrix: bool,
}

impl InMemory {
    /// Errors and notes begin with `subject`, as those of a file do with its name.
    pub fn read(
        &self,
        subject: &str,
        limits: Limits,
        choices: &ReadChoices,
    ) -> Result<Dataset, ReadError> {
        choices.check()?;
        let mut draft = Draft::new(subject, limits, choices.threshold);
        let in_subject = |fault: Fault| fault.in_file(subject);
        self.add_nodes(&mut draft).map_err(in_subject)?;
        self.add_links(&mut draft)?;
        if self.is_matrix {
            settle_matrix(&mut draft);
        }
        draft.note_threshold();
        check_size(&draft, limits).map_err(in_subject)?;
        drop_empty_networks(&mut draft).map_err(in_subject)?;
        project(&mut draft, choices)?;
        Ok(draft.data.finish())
    }

    fn add_nodes(&self, draft: &mut Draft) -> Result<(), Fault> {
        for (node, id) in (0..).zip(&self.ids) {
            if draft.data.node(id) != node {
                return Err(Fault::new("each id once", format!("{} twice", quoted(id))));
            }
        }
        for (name, labels) in &self.attributes {
            if labels.len() != self.ids.len() {
                let expected = format!("{} labels in {}", self.ids.len(), quoted(name));
                return Err(Fault::new(expected, labels.len()));
            }
            (0..).zip(labels).try_for_each(|(node, label)| draft.label(node, name, label))?;
        }
        Ok(())
    }

    fn add_links(&self, draft: &mut Draft) -> Result<(), ReadError> {
        let LinkList { name, sources, targets, weights, directed, mutual } = &self.links;
        let (count, nodes) = (sources.len(), self.ids.len());
        let is_whole = targets.len() == count
            && weights.as_ref().is_none_or(|weights| weights.len() == count)
            && sources.iter().chain(targets).all(|&node| (node as usize) < nodes);
        if !is_whole {
            let expected = "two of the nodes for each link, and a weight for all or none";
            return Err(Fault::new(expected, "other lists").in_file(&draft.file));
        }
        draft.start_network(Some(name));
        (draft.network().directed, draft.network().mutual) = (*directed, *mutual);
        for (at, (&source, &target)) in sources.iter().zip(targets).enumerate() {
            let added = match weights.as_ref().map(|weights| weights[at]) {
                Some(weight) if !weight.is_finite() => Err(Fault::new(WEIGHT, weight)),
                weight => draft.link(source, target, weight),
            };
            added.map_err(|fault| {
                let [from, to] = [source, target].map(|node| quoted(&self.ids[node as usize]));
                fault.in_file(&format!("{}, from {from} to {to}", draft.file))
            })?;
        }
        Ok(())
    }
}
