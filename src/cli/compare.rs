use crate::arguments::Common;
use crate::comparison::{Comparison, Table, Work};
use crate::comparison_text::write_text;
use crate::failure::Failure;
use crate::flat_records::{Record, write_csv};
use crate::output::write_json;
use crate::progress::Progress;
use crate::settings::{ModuleCount, SearchOptions, eta};
use clap::{Args, ValueEnum};
use etascope::codelength::AttributeChoice;
use etascope::formats::Reading;
use etascope::network::Dataset;
use etascope::run::Options;
use etascope::search::{Query, search};
use serde_json::json;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The pairs grow with the square of this.
const MOST_UNNAMED_ATTRIBUTES: usize = 12;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// A summary for people
    Text,
    Json,
    Csv,
}

#[derive(Args)]
#[command(
    mut_arg("attributes", |flag| flag.value_name("NAME").help("An attribute to compare. Repeat it for several [default: all whose labels nodes share]")),
    mut_arg("network", |flag| flag.help("Which network, where the files hold several [default: all]")),
)]
pub struct Arguments {
    #[command(flatten)]
    common: Common<Format>,
    #[command(flatten)]
    count: ModuleCount,
    #[command(flatten)]
    search: SearchOptions,
    /// Where the summary shows the AMI matrix, beside eta 0
    #[arg(long, default_value = "1", allow_hyphen_values = true, value_parser = eta)]
    eta: f64,
    /// How often the shuffle test shuffles each attribute, or 0 for no test
    #[arg(long, value_name = "N", default_value_t = 99, allow_negative_numbers = true, value_parser = clap::value_parser!(u32).range(0..=9999))]
    shuffles: u32,
    /// Write this table as CSV [default with --format csv: entropies]
    #[arg(long, value_enum)]
    table: Option<Table>,
}

impl Arguments {
    pub fn run(self) -> Result<(), Failure> {
        let table = self.table.or((self.common.format == Format::Csv).then_some(Table::Entropies));
        if self.table.is_some() && self.common.format == Format::Json {
            return Err(Failure::Usage("--table writes CSV, and JSON has every table".into()));
        }
        let tests = table.is_none_or(|table| [Table::Shuffles, Table::Band].contains(&table));
        if tests && table.is_some() && self.shuffles == 0 {
            return Err(Failure::Usage("--shuffles must be from 1 up for that table".into()));
        }
        self.search.start_threads()?;
        let (Reading { mut dataset, .. }, options, destination) = self.common.open()?;
        let mut options = options.fitted(&mut dataset)?;
        options.effort = self.search.effort;
        let mut notes = dataset.notes.clone();
        if options.settings.attributes.is_empty() {
            options.settings.attributes =
                shared_attributes(&dataset, self.common.model.bins, &mut notes)?;
        }
        options.modules = self.count.modules;
        if options.modules.is_some() {
            notes.push(find_markov_time(&dataset, &mut options)?);
        }
        let shuffles = if tests { self.shuffles } else { 0 };
        let found = Self::compare(&dataset, &options, shuffles, &mut notes)?;

        let rows = |table| found.iter().flat_map(|each| each.rows(table)).collect::<Vec<_>>();
        destination.write(&notes, |out| match table {
            Some(table) => write_csv(&rows(table), out),
            None if self.common.format == Format::Json => {
                let tables = Table::value_variants().iter().filter_map(|&table| {
                    Some((table.to_possible_value()?.get_name().to_string(), json!(rows(table))))
                });
                let mut settings = json!(options.record());
                settings["shuffles"] = json!(shuffles);
                let rest = [("notes".into(), json!(notes)), ("settings".into(), settings)];
                write_json(&tables.chain(rest).collect::<Record>(), out)
            }
            None => write_text(&found, self.eta, out),
        })
    }

    fn compare(
        dataset: &Dataset,
        options: &Options,
        shuffles: u32,
        notes: &mut Vec<String>,
    ) -> Result<Vec<Comparison>, Failure> {
        let Options { ref settings, seed, effort, .. } = *options;
        let networks = match settings.network.as_deref() {
            Some(name) => vec![dataset.network(Some(name))?],
            None => dataset.networks.iter().collect(),
        };
        let each = if shuffles > 0 { shuffles as usize + 2 } else { 1 };
        let paths = (networks.len() * settings.attributes.len() * each) as f64;
        let (progress, done) = (Progress::bar("Comparing"), AtomicUsize::new(1));
        let on_path = || progress.set(done.fetch_add(1, Ordering::Relaxed) as f64 / paths);
        let (mut found, several) = (Vec::new(), networks.len() > 1);
        for list in networks {
            let model = |choice: &AttributeChoice| {
                let mut one = options.clone();
                (one.settings.network, one.settings.attributes) =
                    (Some(list.name.clone()), vec![choice.clone()]);
                one.model(dataset)
            };
            let models = settings.attributes.iter().map(model).collect::<Result<Vec<_>, _>>()?;
            for model in &models {
                for note in &model.notes {
                    let of_one = several && model.network.notes.contains(note);
                    let note = if of_one { format!("{}: {note}", list.name) } else { note.clone() };
                    notes.extend((!notes.contains(&note)).then_some(note));
                }
            }
            let work = Work { seed, effort, shuffles, on_path: &on_path };
            found.push(Comparison::new(&list.name, &models, &work));
        }
        Ok(found)
    }
}

/// All paths share one time, so that they can be compared. The first attribute decides it.
fn find_markov_time(dataset: &Dataset, options: &mut Options) -> Result<String, Failure> {
    let mut first = options.clone();
    first.settings.attributes.truncate(1);
    let mut model = first.model(dataset)?;
    first.find_markov_time(&mut model, Options::ETA_OF_A_PATH)?;
    options.markov_time = first.markov_time;
    let query =
        Query { seed: first.seed, effort: first.effort, ..Query::new(Options::ETA_OF_A_PATH) };
    let missed = first.module_count_note(&model, &search(&model, query));
    let (time, name) = (first.markov_time, &first.settings.attributes[0].name);
    Ok(missed.unwrap_or(format!("Used the Markov time {time}, found with \"{name}\" at eta 1.")))
}

/// The attributes that group the nodes at all: neither one label nor a label for each.
fn shared_attributes(
    dataset: &Dataset,
    bins: Option<u32>,
    notes: &mut Vec<String>,
) -> Result<Vec<AttributeChoice>, Failure> {
    let mut chosen = Vec::new();
    for attribute in &dataset.attributes {
        let used = bins.map_or_else(|| Ok(attribute.clone()), |bins| attribute.binned(bins))?;
        let reason = if used.values.len() < 2 {
            "it has one label"
        } else if used.is_nearly_unique() {
            "almost every node has a label of its own"
        } else if chosen.len() == MOST_UNNAMED_ATTRIBUTES {
            "there are many; name it with --attribute"
        } else {
            chosen.push(AttributeChoice { bins, ..AttributeChoice::new(&attribute.name) });
            continue;
        };
        notes.push(format!("Left out the attribute \"{}\": {reason}.", attribute.name));
    }
    if chosen.is_empty() {
        let message =
            "there is no attribute to compare: give a node table with labels that nodes share";
        return Err(Failure::Input(message.into()));
    }
    Ok(chosen)
}
