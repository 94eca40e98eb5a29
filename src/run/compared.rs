//! Each attribute on its own, on each network.

use super::{Options, RunError};
use crate::codelength::{AttributeChoice, Model, NumbersChoice, first_seen_numbers};
use crate::network::{Dataset, OptionError, counted};
use crate::report::label_advice;
use crate::search::{Query, search};

/// The pairs grow with the square of this.
const MOST_UNNAMED_ATTRIBUTES: usize = 12;

pub(crate) struct Compared {
    dataset: Dataset,
    /// With the attributes and the Markov time that are used.
    pub options: Options,
    /// For each node, its group by the attributes of `within`.
    pub groups: Vec<u32>,
    notes: Vec<String>,
}

impl Compared {
    /// Where the options name no attribute, it takes those that nodes share, cut into `bins`.
    pub fn new(
        mut dataset: Dataset,
        options: &Options,
        bins: Option<u32>,
    ) -> Result<Self, RunError> {
        let mut options = options.fitted(&mut dataset)?;
        let mut notes = dataset.notes.clone();
        if options.settings.attributes.is_empty() {
            options.settings.attributes = shared_attributes(&dataset, &options, bins, &mut notes)?;
        }
        options.of_model().check_numbers_are_chosen()?;
        let groups = groups_within(&dataset, &options, bins, &mut notes)?;
        for NumbersChoice { name, .. } in &options.extensions.numbers {
            notes.push(format!(
                "The shuffle test measures the price of modules with equal \"{name}\", so it cannot use the order of the numbers. It may miss that they go with the links. Test them with --bins too."
            ));
        }
        if options.modules.is_some() {
            notes.push(find_markov_time(&dataset, &mut options)?);
        }
        dataset.network(options.settings.network.as_deref())?;
        Ok(Self { dataset, options, groups, notes })
    }

    /// The names of the networks to compare on. Layers are one network, which has no name.
    fn networks(&self) -> Vec<Option<&str>> {
        let chosen = self.options.settings.network.as_deref();
        if chosen.is_some() || !self.options.extensions.layers.is_empty() {
            return vec![chosen];
        }
        self.dataset.networks.iter().map(|list| Some(list.name.as_str())).collect()
    }

    pub fn model_count(&self) -> usize {
        self.networks().len() * self.options.settings.attributes.len()
    }

    /// What `work` makes of each network's name and its model for each attribute, and all notes.
    pub fn map_networks<T>(
        &self,
        mut work: impl FnMut(&str, &[Model]) -> T,
    ) -> Result<(Vec<T>, Vec<String>), RunError> {
        let (mut found, mut notes) = (Vec::new(), self.notes.clone());
        let several = self.networks().len() > 1;
        for network in self.networks() {
            let name =
                network.map_or_else(|| self.options.extensions.layers.join(","), str::to_string);
            let model = |choice: &AttributeChoice| {
                let one = self.options.of_model().derived(network, vec![choice.clone()]);
                Model::with_options(&self.dataset, &one)
            };
            let choices = self.options.settings.attributes.iter();
            let models = choices.map(model).collect::<Result<Vec<_>, _>>()?;
            for model in &models {
                for note in model.notes.iter().chain(&label_advice(model)) {
                    let of_one = several && model.network.notes.contains(note);
                    let note = if of_one { format!("{name}: {note}") } else { note.clone() };
                    notes.extend((!notes.contains(&note)).then_some(note));
                }
            }
            found.push(work(&name, &models));
        }
        Ok((found, notes))
    }
}

/// All paths share one time, so that they can be compared. The first attribute decides it.
fn find_markov_time(dataset: &Dataset, options: &mut Options) -> Result<String, RunError> {
    let attribute = options.settings.attributes[..1].to_vec();
    let mut first = options.clone().with_model(options.of_model().derived(None, attribute));
    let mut model = first.model(dataset)?;
    first.find_markov_time(&mut model, Options::ETA_OF_A_PATH)?;
    options.markov_time = first.markov_time;
    let query =
        Query { seed: first.seed, effort: first.effort, ..Query::new(Options::ETA_OF_A_PATH) };
    let missed = first.module_count_note(&model, &search(&model, query));
    let (time, name) = (first.markov_time, &first.settings.attributes[0].name);
    Ok(missed.unwrap_or(format!(
        "Used the Markov time {time}, which was found with \"{name}\" at eta 1."
    )))
}

/// An empty cell is a value like any other here.
fn groups_within(
    dataset: &Dataset,
    options: &Options,
    bins: Option<u32>,
    notes: &mut Vec<String>,
) -> Result<Vec<u32>, OptionError> {
    let mut groups = vec![0; dataset.ids.len()];
    for name in &options.within {
        if options.settings.attributes.iter().any(|choice| choice.name == *name) {
            let found =
                format!("\"{name}\". Shuffling an attribute within its own groups changes nothing");
            return Err(OptionError::new("within", "an attribute that is not tested", found));
        }
        let attribute = dataset.attribute(name)?;
        let attribute =
            bins.map_or_else(|| Ok(attribute.clone()), |bins| attribute.binned(bins))?;
        groups = first_seen_numbers(groups.iter().zip(&attribute.labels));
    }
    if !options.within.is_empty() {
        let count = groups.iter().max().map_or(0, |last| *last as usize + 1);
        let names = options.within.join("\" and \"");
        let mut note =
            format!("Shuffled the labels within the {} by \"{names}\".", counted(count, "group"));
        if 2 * count > groups.len() {
            note += " Most groups have one or two nodes, so a shuffle changes little, and the test is weak.";
        }
        notes.push(note);
    }
    Ok(groups)
}

/// The attributes that group the nodes at all: neither one label nor a label for each.
fn shared_attributes(
    dataset: &Dataset,
    options: &Options,
    bins: Option<u32>,
    notes: &mut Vec<String>,
) -> Result<Vec<AttributeChoice>, RunError> {
    let mut chosen = Vec::new();
    for attribute in dataset.attributes.iter().filter(|each| !options.within.contains(&each.name)) {
        let used = bins.map_or_else(|| Ok(attribute.clone()), |bins| attribute.binned(bins))?;
        let used = options.extensions.missing.applied_to(used);
        let is_numbers = options.extensions.numbers.iter().any(|each| each.name == used.name);
        let reason = if is_numbers {
            chosen.push(AttributeChoice::new(&attribute.name));
            continue;
        } else if used.values.len() - usize::from(used.unknown().is_some()) < 2 {
            "it has one label"
        } else if used.is_nearly_unique() {
            "almost every node has a label of its own"
        } else if chosen.len() >= MOST_UNNAMED_ATTRIBUTES {
            "there are too many attributes to compare all. To compare this one, name it with --attribute"
        } else {
            chosen.push(AttributeChoice { bins, ..AttributeChoice::new(&attribute.name) });
            continue;
        };
        notes.push(format!("Left out the attribute \"{}\": {reason}.", attribute.name));
    }
    if chosen.is_empty() {
        let message = "there is no attribute to compare: give a node table in which several nodes have the same label";
        return Err(RunError::Data(message.into()));
    }
    Ok(chosen)
}
